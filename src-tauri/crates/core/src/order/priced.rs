use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::{Currency, Money, OfferId};

/// An order or a preview, as Adobe priced it. All amounts exclude tax.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Order {
    /// Empty in a preview.
    pub id: String,
    /// Adobe's order type: NEW, RENEWAL, RETURN, SWITCH, PREVIEW and so on.
    pub kind: String,
    /// Adobe's status: 1000 is complete. Empty in a preview.
    pub status: String,
    /// The day it was made, in Los Angeles.
    pub date: Option<Date>,
    pub currency: Option<Currency>,
    pub lines: Vec<OrderLine>,
    /// Adobe's own totals, one a currency.
    pub summaries: Vec<OrderSummary>,
    /// The order that a return takes back.
    #[serde(default)]
    pub reference: Option<String>,
    /// The seats that a switch takes away. Adobe writes their amounts with either sign.
    #[serde(default)]
    pub cancelled: Vec<OrderLine>,
    /// Whether it is the preview of an automatic renewal, whose lines Adobe chose and numbered.
    #[serde(default)]
    pub automatic: bool,
    /// The high-growth offers that a renewal's preview says are open to the customer.
    #[serde(default)]
    pub eligible_offers: Vec<OfferId>,
}

/// One line of an [`Order`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrderLine {
    /// The number that the request gave the line.
    pub number: u32,
    /// May be at another level than was asked for.
    pub offer_id: OfferId,
    pub quantity: u32,
    pub subscription_id: Option<String>,
    /// Adobe's status: in a renewal, 1004 is a retired product. May be empty.
    pub status: String,
    pub currency: Option<Currency>,
    /// The days charged for.
    pub days: Option<u32>,
    /// What became of each code, including one that Adobe refused with an error.
    pub codes: Vec<CodeResult>,
    pub pricing: Option<LinePricing>,
}

/// Adobe's verdict on a promo code.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct CodeResult {
    pub code: String,
    pub applied: bool,
    /// Why it was refused, where Adobe says.
    pub reason: Option<String>,
}

/// A line's amounts. They are positive in a return too.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LinePricing {
    /// One unit for a full term, before the code (`partnerPrice`).
    pub list: Option<Money>,
    /// One unit for a full term, after the code (`discountedPartnerPrice`).
    pub discounted: Option<Money>,
    /// One unit for the days charged (`netPartnerPrice`).
    pub prorated: Option<Money>,
    /// The whole line (`lineItemPartnerPrice`).
    pub total: Option<Money>,
}

/// Adobe's total for one currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrderSummary {
    pub currency: Option<Currency>,
    pub total: Money,
}

impl Order {
    /// Whether Adobe has fulfilled it.
    pub fn is_complete(&self) -> bool {
        self.status == "1000"
    }

    /// Adds the answer to a question in another currency, so that one order holds them all.
    pub fn join(mut self, other: Self) -> Self {
        let own = self.currency;
        self.lines.iter_mut().for_each(|line| line.currency = line.currency.or(own));
        let theirs = other
            .lines
            .into_iter()
            .map(|line| OrderLine { currency: line.currency.or(other.currency), ..line });
        self.lines.extend(theirs);
        self.summaries.extend(other.summaries);
        self
    }

    /// Whether it was wholly returned.
    pub fn is_cancelled(&self) -> bool {
        self.status == "1008"
    }

    /// Its lines, and then what a switch takes away.
    pub fn all_lines(&self) -> impl Iterator<Item = &OrderLine> {
        self.lines.iter().chain(&self.cancelled)
    }

    /// Whether it gives licences back.
    pub fn is_return(&self) -> bool {
        self.kind.eq_ignore_ascii_case("RETURN")
    }
}

impl OrderLine {
    /// The code that Adobe applied.
    pub fn applied_code(&self) -> Option<&str> {
        self.codes.iter().find(|result| result.applied).map(|result| result.code.as_str())
    }

    /// What the whole line costs.
    pub fn total(&self) -> Option<Money> {
        self.pricing?.total
    }

    /// Whether, in a renewal preview, the product is retired and will not renew.
    pub fn is_retired(&self) -> bool {
        self.status == "1004"
    }
}
