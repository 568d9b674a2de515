//! The rules that one row of a price file must meet by itself.

use super::{
    Column, Entry, Gravity, Mode, PRICE_PLACES, Row, Vocabulary, period, prices::Combination,
    tier::hinted_level,
};
use crate::{Currency, LevelKind, Message, Money};

/// What MPN and Product ID read on the row of a subscription period's own fee.
const PERIOD_FEE: &str = "period";

/// The currencies of ISO 4217 that are in circulation.
const CURRENCIES: &str = "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN \
    BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD \
    GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR \
    LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP \
    PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP \
    TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG";

type Fault = (Column, Gravity, Message);

struct Inspection<'a> {
    row: &'a Row,
    faults: Vec<Fault>,
}

/// The row's faults, from left to right. `tiered` says whether any row of the same fee has a lower limit.
pub(super) fn faults(row: &Row, mode: Mode, vocabulary: &Vocabulary, tiered: bool) -> Vec<Fault> {
    let mut inspection = Inspection { row, faults: Vec::new() };
    inspection.identifiers(mode);
    inspection.tier(tiered);
    inspection.words(vocabulary);
    inspection.date();
    inspection.currency();
    inspection.prices();
    inspection.faults.sort_by_key(|(column, ..)| *column);
    inspection.faults
}

impl Inspection<'_> {
    fn error(&mut self, column: Column, message: impl Into<Message>) {
        self.faults.push((column, Gravity::Error, message.into()));
    }

    fn warning(&mut self, column: Column, message: impl Into<Message>) {
        self.faults.push((column, Gravity::Warning, message.into()));
    }

    fn require(&mut self, column: Column) {
        if !self.row.has(column) {
            self.error(column, format!("{column} is empty, and every row needs it."));
        }
    }

    /// Reports a filled cell that `reads` refuses.
    fn expect(&mut self, column: Column, reads: impl Fn(&Entry) -> bool, form: &str) {
        let entry = self.row.get(column);
        if !entry.is_blank() && !reads(entry) {
            self.error(column, format!("“{entry}” is not {form}."));
        }
    }

    fn identifiers(&mut self, mode: Mode) {
        let row = self.row;
        for column in [Column::PlanId, Column::TemplateId].into_iter().filter(|column| mode.has(*column)) {
            self.require(column);
            self.expect(column, |id| id.whole().is_some(), "a whole number");
        }
        for column in [Column::BillingPeriod, Column::SubscriptionPeriod] {
            if mode.has(column) {
                self.require(column);
                self.expect(
                    column,
                    |entry| period::months(entry).is_some(),
                    "a period such as 1 month(s) or 1 year(s)",
                );
            }
        }
        self.require(Column::FeeType);
        let period_fee = [Column::Mpn, Column::ProductId].map(|column| row.get(column).is(PERIOD_FEE));
        if mode != Mode::Direct {
            self.require(Column::Mpn);
            self.require(Column::VendorId);
            if row.get(Column::Mpn).is(PERIOD_FEE) {
                self.error(Column::Mpn, "A subscription period's fee can be set in direct mode only.");
            }
            return;
        }
        let both = "For a subscription period's fee, MPN and Product ID both read “period”.";
        match period_fee {
            [true, true] => {}
            [true, false] => self.error(Column::ProductId, both),
            [false, true] => self.error(Column::Mpn, both),
            [false, false] if !row.has(Column::Mpn) && !row.has(Column::ProductId) => {
                self.error(Column::Mpn, "The row names no product. Give its MPN or its Product ID.")
            }
            [false, false] => self.expect(Column::ProductId, |id| id.whole().is_some(), "a whole number"),
        }
    }

    fn tier(&mut self, tiered: bool) {
        let row = self.row;
        self.expect(Column::LowerLimit, |limit| limit.whole().is_some(), "a whole quantity of 0 or more");
        if !row.has(Column::LowerLimit) {
            if row.has(Column::RatingAttribute) || row.has(Column::LevelHint) {
                let message =
                    "A rating attribute or level hint belongs to volume pricing, which needs a lower limit.";
                self.error(Column::LowerLimit, message);
            } else if tiered {
                self.error(
                    Column::LowerLimit,
                    "Other rows price this product by volume, so this one needs a lower limit too.",
                );
            }
        }
        let Some(level) = hinted_level(row.get(Column::LevelHint)) else { return };
        if !row.has(Column::RatingAttribute)
            && (level.is_committed() || level.kind() == LevelKind::Transactions)
        {
            let what = if level.is_committed() { "a three-year commitment" } else { "a consumable" };
            self.error(
                Column::RatingAttribute,
                format!("Level {level} is for {what}, which needs a rating attribute."),
            );
        }
    }

    fn words(&mut self, vocabulary: &Vocabulary) {
        let own = [&vocabulary.commitment_attribute, &vocabulary.consumable_attribute];
        self.known(Column::FeeType, vocabulary.fee_types.iter());
        self.known(Column::RatingAttribute, vocabulary.rating_attributes.iter().chain(own));
        let level = hinted_level(self.row.get(Column::LevelHint));
        if level.is_none() || !vocabulary.level_hints.iter().any(|hint| hint.parse().ok() == level) {
            self.known(Column::LevelHint, vocabulary.level_hints.iter());
        }
    }

    fn known<'w>(&mut self, column: Column, mut words: impl Iterator<Item = &'w String>) {
        let entry = self.row.get(column);
        if !entry.is_blank() && !words.any(|word| entry.is(word)) {
            let what = column.heading().to_lowercase();
            self.warning(
                column,
                format!(
                    "“{entry}” is not a known {what}. If your platform uses it, add it to the known values."
                ),
            );
        }
    }

    fn date(&mut self) {
        let form = "a date with the month first, such as 12/4/2024 for 4 December";
        self.expect(Column::EffectiveDate, |date| date.date().is_some(), form);
    }

    fn currency(&mut self) {
        self.require(Column::Currency);
        let written = self.row.get(Column::Currency).to_string();
        match written.parse::<Currency>() {
            Err(_) => self.expect(Column::Currency, |_| false, "a three-letter currency code such as USD"),
            Ok(currency) if !CURRENCIES.contains(currency.as_str()) => self.warning(
                Column::Currency,
                format!("“{written}” is not an ISO 4217 currency that Pricedesk knows."),
            ),
            Ok(currency) if currency.as_str() != written => {
                self.warning(Column::Currency, format!("Write the currency in capitals: {currency}."))
            }
            Ok(_) => {}
        }
    }

    fn prices(&mut self) {
        let row = self.row;
        for column in Column::PRICES {
            self.expect(column, |price| price.amount().is_some(), "a price such as 3.5000");
            match row.get(column).amount() {
                Some(price) if price < Money::ZERO => {
                    self.error(column, message!("The price {price} is below 0."))
                }
                Some(price) if price.decimal().normalize().scale() > PRICE_PLACES => self.error(
                    column,
                    message!("The price {price} has more than four decimal places. Round it."),
                ),
                _ => {}
            }
        }
        match Combination::of(|column| row.has(column)) {
            Combination::Valid => {}
            Combination::NoPrice => {
                self.error(Column::Wholesale, "The row has no price. Give a wholesale price, a retail price or both.")
            }
            Combination::NoWholesale => self.error(
                Column::Wholesale,
                "A recommended price needs a wholesale price. Add it, or clear the recommended prices.",
            ),
            Combination::NotStated => self.warning(
                Column::RecommendedRetail,
                "CloudBlue does not say whether it takes a wholesale price with only a recommended retail price. Add a retail or a recommended wholesale price to be sure.",
            ),
        }
        for (sku, price) in [(Column::WholesaleSku, Column::Wholesale), (Column::RetailSku, Column::Retail)] {
            if row.has(sku) && !row.has(price) {
                self.warning(sku, format!("The row has a {sku} and no {price} for it to stand for."));
            }
        }
    }
}
