//! `POST /v3/customers/{id}/orders`: previews of an order and of a renewal. Nothing else is taken.

use std::borrow::Cow;

use axum::{
    Json,
    body::Bytes,
    extract::{Path, State},
};
use jiff::civil::Date;

use super::{
    Answer, Refusal, Vendor, accounts,
    order_json::{Line, order_json},
    preview_request::{PreviewRequest, RequestLine, at_line},
    query::Params,
};
use crate::{
    Amount, Customer, Data, Offer, Order, Subscription,
    data::{OfferId, main_country, segment_letters},
    ordering::{
        Charge, Period,
        levels::{Levels, Volume},
        promotional_price, renewal_code, row_for,
    },
};

/// Followed by a segment, this id stands for a customer who does not exist yet.
const STAND_IN: &str = "1234567890";
const MOST_TEAM_LICENCES: i64 = 10_000;
const MOST_ENTERPRISE_LICENCES: i64 = 200_000;

pub(super) async fn preview(
    State(vendor): Vendor,
    Path(id): Path<String>,
    params: Params,
    body: Bytes,
) -> Answer {
    let data = &vendor.data;
    let request = PreviewRequest::read(&body)?;
    let named_currency = request.currency()?;
    let customer = buyer(data, &id, named_currency)?;
    request.check_discount_codes(customer.discount_code.as_deref())?;
    let currency = named_currency.unwrap_or(&customer.currency);
    let automatic = request.line_items.is_empty();
    let start = customer.anniversary.filter(|_| request.is_renewal()).unwrap_or(data.today);
    let preview = Preview {
        data,
        customer: &customer,
        currency,
        offers: data.offers(&customer.segment, currency, data.today),
        renewal: request.is_renewal(),
        start,
        code_day: if automatic { start } else { data.today },
        // Nobody is there to mend an automatic renewal, so a code that fails does not stop it.
        refuse_in_reply: automatic || *vendor.refuse_codes_in_reply.lock(),
    };

    let wanted = if automatic {
        preview.renewing()?
    } else {
        request.line_items.iter().map(|line| preview.wanted(line)).collect::<Result<_, _>>()?
    };
    let mut lines = preview.price(&wanted)?;
    if !params.flag("fetch-price")? {
        lines.iter_mut().for_each(|line| line.charge = None);
    }
    let heading = Order { status: String::new(), ..Order::new("", &request.order_type, data.today) };
    let mut reply = order_json(data, &customer, currency, &heading, &lines);
    reply["externalReferenceId"] = request.external_reference_id.as_deref().unwrap_or_default().into();
    Ok(Json(reply))
}

fn buyer<'a>(data: &'a Data, id: &str, currency: Option<&str>) -> Result<Cow<'a, Customer>, Refusal> {
    match id.strip_prefix(STAND_IN).filter(|segment| segment_letters(segment).is_some()) {
        Some(segment) => Ok(Cow::Owned(Customer {
            segment: segment.to_owned(),
            country: currency.and_then(main_country).unwrap_or("US").to_owned(),
            ..Customer::new(id, "")
        })),
        None => accounts::find(data, id).map(Cow::Borrowed),
    }
}

struct Preview<'a> {
    data: &'a Data,
    customer: &'a Customer,
    currency: &'a str,
    offers: Cow<'a, [Offer]>,
    renewal: bool,
    /// The first day that is paid for.
    start: Date,
    /// The day on which codes must be valid.
    code_day: Date,
    refuse_in_reply: bool,
}

/// A line that has passed its checks and awaits its level and price.
struct Wanted<'a> {
    number: i64,
    offer_id: &'a str,
    quantity: u32,
    code: Option<&'a str>,
    subscription: Option<&'a Subscription>,
}

impl Wanted<'_> {
    fn is_retired(&self) -> bool {
        self.subscription.is_some_and(|held| held.retired)
    }
}

impl<'a> Preview<'a> {
    /// The lines of the automatic renewal.
    fn renewing(&self) -> Result<Vec<Wanted<'a>>, Refusal> {
        let renewing = self.customer.subscriptions.iter().filter(|held| held.renewal_quantity > 0);
        let lines = (1..).zip(renewing).map(|(number, held)| Wanted {
            number,
            offer_id: &held.offer_id,
            quantity: held.renewal_quantity,
            code: renewal_code(self.data, self.customer, held),
            subscription: Some(held),
        });
        let message =
            "Please review the renewal settings. Auto-renewal needs to be turned on for at least 1 quantity";
        Some(lines.collect::<Vec<_>>())
            .filter(|lines| !lines.is_empty())
            .ok_or(Refusal::new(400, "2136", message))
    }

    fn wanted(&self, line: &'a RequestLine) -> Result<Wanted<'a>, Refusal> {
        let subscription = self.renewal.then(|| self.subscription(line)).transpose()?;
        if OfferId(&line.offer_id).segment() != self.customer.segment {
            let refusal = Refusal::new(400, "2129", "Customer is not eligible to purchase Offer ID");
            return Err(
                refusal.detail(format!("Line Item: {}, Reason: INELIGIBLE_MARKET_SEGMENT", line.number))
            );
        }
        let offer = self.product(&line.offer_id).filter(|offer| offer.listed || self.renewal);
        let offer = offer.ok_or_else(|| unknown_offer(line.number))?;
        let large = offer.is_enterprise() || OfferId(&offer.id).is_consumable();
        let most = if large { MOST_ENTERPRISE_LICENCES } else { MOST_TEAM_LICENCES };
        let quantity = line.quantity.or(subscription.map(|held| held.quantity.into()));
        let quantity = quantity.ok_or_else(|| Refusal::missing("quantity"))?;
        if !(1..=most).contains(&quantity) {
            return Err(at_line(line.number, "2120", "Line item quantity out of range"));
        }
        Ok(Wanted {
            number: line.number,
            offer_id: &line.offer_id,
            quantity: quantity as u32,
            code: line.flex_discount_codes.first().map(String::as_str),
            subscription,
        })
    }

    fn subscription(&self, line: &RequestLine) -> Result<&'a Subscription, Refusal> {
        let id = line.subscription_id.as_ref().ok_or_else(|| Refusal::missing("subscriptionId"))?;
        let product = OfferId(&line.offer_id).product();
        (self.customer.subscriptions.iter())
            .find(|held| held.id == *id && OfferId(&held.offer_id).product() == product)
            .ok_or_else(|| at_line(line.number, "3115", "Invalid Customer or Subscription ID"))
    }

    /// Any row of the product that an id names.
    fn product(&self, offer_id: &str) -> Option<&Offer> {
        let product = OfferId(offer_id).product();
        self.offers.iter().find(|offer| OfferId(&offer.id).product() == product)
    }

    fn price(&self, wanted: &[Wanted<'a>]) -> Result<Vec<Line<'a>>, Refusal> {
        let mut volume = Volume::default();
        for line in wanted.iter().filter(|line| !line.is_retired()) {
            if let Some(offer) = self.product(line.offer_id) {
                volume.add(offer, line.quantity);
            }
        }
        let levels = match self.renewal {
            true => Levels::at_renewal(self.customer, volume, self.start),
            false => Levels::in_term(self.customer, volume, self.start),
        };
        wanted.iter().map(|line| self.price_line(line, levels.offer_id(line.offer_id))).collect()
    }

    fn price_line(&self, line: &Wanted<'a>, offer_id: String) -> Result<Line<'a>, Refusal> {
        let row = row_for(&self.offers, &offer_id, self.customer, self.start);
        if row.is_none() && !line.is_retired() {
            return Err(unknown_offer(line.number));
        }
        let promotional = match (row, line.code) {
            (Some(row), Some(code)) => self.promotional(line.number, row, code)?,
            _ => None,
        };
        let period = Period::rest_of_term(self.start, self.customer);
        Ok(Line {
            number: line.number,
            offer_id,
            quantity: line.quantity,
            subscription_id: line.subscription.map_or("", |held| &held.id),
            status: line.subscription.map_or("", |held| if held.retired { "1004" } else { "1000" }),
            code: line.code.map(|code| (code, promotional.is_some())),
            charge: row.map(|row| Charge::new(row, promotional, line.quantity, period, self.currency)),
        })
    }

    fn promotional(&self, number: i64, row: &Offer, code: &str) -> Result<Option<Amount>, Refusal> {
        let promotion = self.data.promotion(code);
        let price = promotion
            .and_then(|own| promotional_price(own, row, self.customer, self.currency, self.code_day));
        if price.is_some() || self.refuse_in_reply {
            return Ok(price);
        }
        let (code, message, reason) = match promotion {
            Some(_) => {
                ("2141", "Customer is not qualified for the Flexible Discount", "Invalid Flexible Discount")
            }
            None => ("2146", "Invalid Flexible Discount Code", "NOT_FOUND"),
        };
        Err(Refusal::new(400, code, message).detail(format!("Line Item: {number}, Reason: {reason}")))
    }
}

fn unknown_offer(number: i64) -> Refusal {
    at_line(number, "2122", "Line item Offer ID is invalid")
}
