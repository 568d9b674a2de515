//! What each documented failure means, and what to do about it.

use super::Service;
use crate::{Error, Refusal};

const REPORT: &str =
    "Adobe did not accept the form of Pricedesk's request. Update Pricedesk, or report this.";

/// Adobe's error codes, with Pricedesk's own name and sentence for them.
#[rustfmt::skip]
const CODES: &[(&[&str], &str, &str)] = &[
    (&["1114", "2124"], "partner-not-allowed", "Your Adobe contract does not cover this. Ask your Adobe partner manager."),
    (&["1115"], "reseller-unknown", "Adobe does not know this reseller under your contract. Check the reseller's id."),
    (&["1116"], "customer-unknown", "Adobe does not know this customer under your contract. Check the customer's id."),
    (&["1117"], "request-refused", "Adobe found values that it cannot use. Check the ones that it names."),
    (&["1121", "1122", "2121", "2123", "2126", "2140", "4119"], "request-refused", REPORT),
    (&["1132"], "request-refused", "Adobe cannot search by these values. Check the dates and filters."),
    (&["1133"], "list-short", "Adobe's list changed while it was read. Try again."),
    (&["1139", "1140", "1142"], "global-sales-off", "Sales to other countries are not enabled for this partner, customer or segment. Quote without a deployment."),
    (&["1159"], "contract-inactive", "Your partner contract with Adobe is not active. Ask your Adobe partner manager."),
    (&["1160"], "segment-not-allowed", "Your Adobe contract does not cover this market segment. Choose another segment."),
    (&["1161"], "region-not-allowed", "Your Adobe contract does not cover this region or currency. Choose the pair that your contract names."),
    (&["1162"], "list-not-found", "Adobe has no such price list. Check the month, region, currency and type: a coming month may not be published yet."),
    (&["1169", "1170"], "offer-not-allowed", "A large government agency cannot order this offer or quantity. Use the offers at levels 06 to 09 and their minimum."),
    (&["1178"], "promotions-not-offered", "Promotions are not offered to you in this country, as your contract does not let you sell there. Standard prices still apply; check the country."),
    (&["2115"], "order-unknown", "Adobe does not know this order for this customer. Check both ids."),
    (&["2119"], "too-many-lines", "An order holds at most 499 lines. Split the quote."),
    (&["2120", "3116", "3117", "3118"], "quantity-out-of-range", "A quantity is outside Adobe's limits: 10,000 a line for Teams products and 200,000 for Enterprise. Change it."),
    (&["2122"], "offer-unknown", "Adobe does not sell one of these offers. Fetch this month's price list and choose the product again."),
    (&["2125", "2128", "2137"], "currency-not-allowed", "Adobe does not sell these offers to this customer in this currency. Use a price list in the customer's currency."),
    (&["2129"], "offer-not-allowed", "This customer may not buy one of these offers. Check the segment, that each add-on has its base product, and that no two products exclude each other."),
    (&["2136"], "nothing-to-renew", "Nothing is set to renew for this customer. Turn on auto-renewal at Adobe, or add the lines to renew."),
    (&["2138", "2139"], "deployment-unknown", "Adobe does not accept this deployment for this customer. Check its id, or leave it out."),
    (&["2141"], "promo-refused", "The customer does not qualify for this code. Check its terms, or choose another."),
    (&["2142"], "promo-spent", "This one-time code has already been used. Ask Adobe for a new one."),
    (&["2144"], "promo-refused", "This code cannot be combined with the customer's other discounts. Quote without it."),
    (&["2145"], "promo-refused", "Codes apply only to base products, not to add-ons. Quote this line without it."),
    (&["2146"], "promo-refused", "Adobe does not know this code. Check its spelling."),
    (&["2147"], "promo-refused", "A line takes only one code. Keep the better one."),
    (&["2166"], "promo-refused", "This code is only for customers with a three-year commitment. Choose another."),
    (&["2148"], "several-currencies", "Adobe prices a preview in one currency only. Make a quote for each currency."),
    (&["2149", "2152", "2153"], "request-refused", REPORT),
    (&["2150"], "upgrade-refused", "Adobe has no such upgrade, or allows it only for all of the seats. Choose one of the upgrades that it lists."),
    (&["2151"], "upgrade-refused", "The customer holds fewer seats at Adobe than are to be upgraded. Sync the customer, or upgrade fewer."),
    (&["2154"], "upgrade-refused", "Adobe allows no upgrade from a high-growth offer, a credit pack or Sign, and none that ends in a refund. Choose another product, or leave the code out."),
    (&["2164"], "nothing-to-renew", "All of this customer's subscriptions are already renewed. Quote added seats as a new order."),
    (&["3115"], "subscription-unknown", "Adobe does not know one of these subscriptions. Sync the customer and try again."),
    (&["3120"], "renewal-refused", "Adobe does not allow this renewal. Check that it keeps the minimum of the customer's commitment."),
    (&["3123"], "renewal-refused", "Adobe does not allow this renewal. Sync the customer and check each product."),
    (&["3121"], "renewal-refused", "A subscription cannot be renewed this way. Renew its current quantity in full before adding other lines."),
    (&["3122"], "renewal-refused", "Adobe takes a renewal only from 30 days before the anniversary to about 14 days after it. Check the anniversary, or quote a new order."),
    (&["3131"], "renewal-refused", "An early renewal is under way for this customer. Try again once it is complete."),
    (&["3132"], "renewal-refused", "One of these products cannot be renewed or upgraded. Take it off the quote."),
    (&["3133"], "renewal-refused", "A customer in the last year of a three-year commitment cannot renew early. Recommit, or wait for the anniversary."),
    (&["4115"], "credentials-refused", "Adobe refused the client id. Check it, and that its project has the Commerce Partner API."),
    (&["4120", "4122"], "service-busy", "Adobe took this call for one that it already has. Try again in a moment."),
    (&["4121"], "partner-not-allowed", "These credentials may not see this. Check that the customer or reseller is yours."),
    (&["5122"], "request-refused", "Adobe cannot serve this request now. Check the filters and leave the barcodes out, or try again later."),
    (&["5135"], "offer-not-allowed", "Adobe refused a line's volume discount code. Sync the customer and choose the product again."),
    (&["5136", "5137"], "request-refused", "Adobe does not serve this country or language. Check the customer's details at Adobe."),
];

/// The reasons that come with 2141. Of two that start alike, the longer stands first.
#[rustfmt::skip]
const REASONS: &[(&str, &str)] = &[
    ("INELIGIBLE_COMMITMENT_STATUS_OR_PERCENT_SEATS", "This code needs a three-year commitment and a larger share of the seats. Check its terms."),
    ("INELIGIBLE_COMMITMENT_STATUS_OR_COMMIT_QUANTITY", "This code needs a three-year commitment to a larger quantity. Check its terms."),
    ("INELIGIBLE_COMMITMENT_STATUS", "This code needs a three-year commitment that the customer does not have. Check its terms."),
    ("SEAT_UPGRADE_PERCENTAGE_NOT_MET", "This code needs a larger share of the seats to be upgraded. Check its terms."),
];

fn by_code(refusal: &Refusal) -> Option<(&'static str, &'static str)> {
    let known = CODES.iter().find(|(codes, ..)| codes.contains(&refusal.code.as_str()));
    known.map(|(_, name, sentence)| (*name, *sentence))
}

/// Why a promo code was refused, from the one `detail` that is about its line.
pub(crate) fn code_refusal(refusal: &Refusal, detail: &str) -> String {
    let reason = REASONS.iter().find(|(reason, _)| detail.contains(reason)).map(|(_, sentence)| *sentence);
    let sentence = reason.or(by_code(refusal).map(|(_, sentence)| sentence));
    format!("{} (Adobe's error {})", sentence.unwrap_or("Adobe refused this code."), refusal.code)
}

fn by_status(service: Service, status: u16) -> (&'static str, String) {
    let credentials = |sentence: &str| ("credentials-refused", sentence.to_owned());
    match (service, status) {
        (_, 300..=399) => (
            "service-redirected",
            format!(
                "{service} answered with a redirect, which Pricedesk does not follow, so that credentials go \
                 nowhere else. Check the connection's address."
            ),
        ),
        (_, 408 | 504) => ("service-timeout", format!("{service} did not answer in time. Try again later.")),
        (_, 429) => {
            ("service-busy", format!("{service} is getting too many calls. Wait a while and try again."))
        }
        (_, 500..) => ("service-failed", format!("{service} has a fault on its side. Try again later.")),
        (_, 407) => (
            "service-unreachable",
            "A proxy on the way wants a login. Give it in Pricedesk's proxy setting.".into(),
        ),
        (_, 404 | 405) => (
            "service-not-found",
            format!(
                "{service} has nothing at this address. Check the connection's address and what you asked for."
            ),
        ),
        (Service::Token, _) => credentials(
            "Adobe refused the client id or secret. Copy both again from the Adobe Developer Console, and check \
             whether they are for production or the sandbox.",
        ),
        (Service::Adobe, 401 | 403) => credentials(
            "Adobe refused the credentials. Check that they and both addresses are for the same environment, \
             production or sandbox.",
        ),
        (Service::AppXite, 401 | 403) => credentials(
            "AppXite refused the subscription key, the token or the platform's address. Tokens expire: enter a \
             new one, from a distributor or seller admin.",
        ),
        _ => ("request-refused", format!("{service} refused the request. Check what you asked for.")),
    }
}

impl Refusal {
    pub(super) fn into_error(self, service: Service) -> Error {
        let status = match self.code.as_str() {
            "4116" | "4117" => 401,
            "4118" => 429,
            "1124" => 500,
            "504001" => 504,
            _ => self.status,
        };
        let known = by_code(&self).map(|(code, sentence)| (code, sentence.to_owned()));
        let (code, sentence) = known.unwrap_or_else(|| by_status(service, status));
        let message = format!("{sentence} {}", self.quote());
        Error { refusal: Some(Box::new(self)), ..Error::service(code, message) }
    }
}
