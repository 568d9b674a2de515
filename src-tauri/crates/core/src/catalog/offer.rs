use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{OfferId, Segment};
use crate::{Currency, Goods, Money, Note, Precision};

/// One row of a price list, with the fields that prices depend on. The rest are the list's attributes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Offer {
    pub id: OfferId,
    /// The product's name.
    pub product: Arc<str>,
    /// The product family, where the list gives one apart from the name.
    pub family: Option<Arc<str>>,
    /// The partner price, or a distributor's cost. Unknown is not 0.
    pub list_price: Option<Money>,
    /// Adobe's estimated street price.
    pub street: Option<Money>,
    /// The high-volume code that a customer needs for this row.
    pub discount_code: Option<Arc<str>>,
    /// Whether the product type detail is "Annual"; nothing where the list does not say.
    pub annual: Option<bool>,
    pub first_order_date: Option<Date>,
    pub last_order_date: Option<Date>,
    /// Adobe's ACD indicator.
    pub change: Option<Change>,
    /// The day from which `change` holds.
    pub change_date: Option<Date>,
    /// Whether the list gave a month's prices. `list_price` and `street` are then twelve times those.
    pub per_month: bool,
    /// Whether the row is struck through in its file.
    pub struck: bool,
}

/// What happened to an offer, according to its list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "OfferChange")]
pub enum Change {
    Add,
    Change,
    Delete,
}

impl Change {
    /// Reads an ACD indicator, as a word or its initial, in any letter case.
    pub fn read(text: &str) -> Option<Self> {
        let is = |spellings: [&str; 3]| spellings.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
        [
            (Self::Add, ["add", "added", "a"]),
            (Self::Change, ["change", "changed", "c"]),
            (Self::Delete, ["delete", "deleted", "d"]),
        ]
        .into_iter()
        .find_map(|(change, spellings)| is(spellings).then_some(change))
    }

    /// The indicator as Adobe writes it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Add => "Add",
            Self::Change => "Change",
            Self::Delete => "Delete",
        }
    }
}

impl Offer {
    /// An offer of which nothing else is known.
    pub fn new(id: OfferId, product: impl Into<Arc<str>>, list_price: Option<Money>) -> Self {
        Self {
            id,
            product: product.into(),
            family: None,
            list_price,
            street: None,
            discount_code: None,
            annual: None,
            first_order_date: None,
            last_order_date: None,
            change: None,
            change_date: None,
            per_month: false,
            struck: false,
        }
    }

    /// The family that rules and charts group by: the product's name where the list has no other.
    pub fn family(&self) -> &str {
        self.family.as_deref().unwrap_or(&self.product)
    }

    /// Whether the offer has been withdrawn by `today`.
    pub fn is_deleted(&self, today: Date) -> bool {
        self.change == Some(Change::Delete) && self.change_date.is_none_or(|from| from <= today)
    }

    /// Whether the list gives 0, which suppliers write where the price has to be asked for.
    pub fn is_on_request(&self) -> bool {
        self.list_price == Some(Money::ZERO)
    }

    /// Whether it is a pack of Stock credits, which runs for twelve months from its order.
    pub fn is_credit_pack(&self) -> bool {
        let name = self.product.to_lowercase();
        name.contains("credit pack") || name.contains("credits pack")
    }

    /// Whether `day` is within the offer's order dates.
    pub fn can_be_ordered(&self, day: Date) -> bool {
        self.first_order_date.is_none_or(|first| first <= day)
            && self.last_order_date.is_none_or(|last| day <= last)
    }

    /// Whether its order dates rule out an order on `day`. Dates that span just one calendar month are those of the
    /// list's prices, and the offer comes again in the next list.
    pub fn is_unavailable_on(&self, day: Date) -> bool {
        let dates = self.first_order_date.zip(self.last_order_date);
        let past_month = dates
            .is_some_and(|(first, last)| first.day() == 1 && last == first.last_of_month() && last < day);
        !self.can_be_ordered(day) && !past_month
    }

    /// How far its unit prices are rounded. Where the id does not say what is sold, the list price does.
    pub fn precision(&self, list_currency: Currency) -> Precision {
        match (self.id.level().and_then(Goods::at), self.list_price) {
            (Some(Goods::Consumables), _) => Precision::Fine,
            (None, Some(list)) => Precision::of(list, list_currency),
            _ => Precision::MinorUnit,
        }
    }

    /// The warning for an order on a day outside the offer's order dates.
    pub fn order_date_note(&self, day: Date) -> Option<Note> {
        let message = match (self.first_order_date, self.last_order_date) {
            (Some(first), _) if day < first => message!("This offer cannot be ordered before {first}."),
            (_, Some(last)) if self.is_unavailable_on(day) => {
                message!("This offer could be ordered only until {last}.")
            }
            _ => return None,
        };
        Some(Note::warning("outside-order-dates", message))
    }

    /// The warning for a customer of another segment than the offer's.
    pub fn segment_note(&self, customer: Segment) -> Option<Note> {
        let own = self.id.segment().filter(|own| *own != customer)?;
        let message = format!(
            "This offer is for the {} segment, and the customer is in {}. Choose the offer for theirs.",
            own.name(),
            customer.name()
        );
        Some(Note::warning("other-segment", message))
    }
}
