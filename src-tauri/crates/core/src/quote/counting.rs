//! Which seats count toward a level, and toward a commitment's minimum.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{QuoteBasis, rows::Row};
use crate::{Goods, Offer, Segment, Subscription};

/// A product whose licences do not count toward the level.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UncountedProduct {
    /// A part of the product's name, or its id.
    pub text: String,
    /// Nothing means every segment.
    pub segment: Option<Segment>,
}

/// In the order in which they were added.
const DEFAULTS: [(&str, Option<Segment>); 10] = [
    ("AI Assistant", None),
    ("Acrobat Pro 2024", None),
    ("Elements", None),
    ("Express", Some(Segment::EDUCATION)),
    ("Acrobat Classic", None),
    ("Credit Pack", None),
    ("Services API", None),
    ("Transaction", None),
    ("Acrobat Sign", Some(Segment::GOVERNMENT)),
    ("Adobe Sign", Some(Segment::GOVERNMENT)),
];
const IN_FIRST_RELEASE: usize = 4;

impl UncountedProduct {
    /// The products that Adobe leaves out.
    pub fn defaults() -> Vec<Self> {
        DEFAULTS.map(|(text, segment)| Self { text: text.into(), segment }).into()
    }

    /// A list that the first release saved. One that follows that release's defaults gains the later ones;
    /// one from which the user has taken any is their own, and stays.
    pub fn brought_up_to_date(mut saved: Vec<Self>) -> Vec<Self> {
        let mut first = Self::defaults();
        let mut later = first.split_off(IN_FIRST_RELEASE);
        let has =
            |default: &Self| saved.iter().any(|old| old.text.trim().eq_ignore_ascii_case(&default.text));
        if first.iter().all(has) {
            later.retain(|default| !has(default));
            saved.append(&mut later);
        }
        saved
    }

    /// `name` is the offer's, in lower case.
    fn matches(&self, offer: &Offer, name: &str, list_segment: Option<Segment>) -> bool {
        let text = self.text.trim().to_lowercase();
        let named = name.contains(&text) || text.parse() == Ok(offer.id.product());
        !text.is_empty()
            && named
            && self.segment.is_none_or(|only| Some(only) == offer.id.segment().or(list_segment))
    }
}

impl QuoteBasis {
    /// Whether the licences of this offer's product count.
    pub(super) fn counts(&self, offer: &Offer, rows: &[&Row]) -> bool {
        let name = offer.product.to_lowercase();
        !rows.iter().any(|row| row.conditions.by_transaction)
            && !self.uncounted.iter().any(|uncounted| uncounted.matches(offer, &name, self.segment))
    }

    /// The sum of `seats` over the customer's subscriptions that count.
    pub fn counted_seats(&self, seats: impl Fn(&Subscription) -> u32) -> u32 {
        let counted = self.customer.subscriptions.iter().filter(|held| seats(held) > 0).filter(|held| {
            let product = held.offer_id.product();
            let rows: Vec<_> = self.rows_of(&product).collect();
            let unlisted = Offer::new(held.offer_id.clone(), held.label(), None);
            let offer = rows.first().map_or(&unlisted, |row| &row.offer);
            offer.id.level().and_then(Goods::at) == Some(Goods::Licences) && self.counts(offer, &rows)
        });
        counted.map(&seats).fold(0, u32::saturating_add)
    }
}
