//! What deserves a second look before a quote goes to the customer.

use super::{Quote, QuoteLine, calculation::Calculation};
use crate::{Figures, Money, Note, Offer, Segment};

pub(super) const ON_REQUEST: &str = "price-on-request";
const SHOWS_COST: &str = "shows-cost";
const FREE: &str = "price-zero";

/// The warnings of a line that the customer's copy does not show, and that it should not go out without.
const BEFORE_EXPORT: [&str; 13] = [
    SHOWS_COST,
    FREE,
    "other-segment",
    "sub-segment-unknown",
    "offer-minimum",
    "high-growth-minimum",
    "high-growth-uncommitted",
    "upgrade-unconfirmed",
    "outside-order-dates",
    "offer-struck",
    "offer-deleted",
    "promo-expired",
    "promo-not-started",
];

pub(super) fn on_request() -> Note {
    Note::warning(
        ON_REQUEST,
        "The list gives 0, which usually stands for “on request”. Type the cost, or 0 if it really is free.",
    )
}

/// The warning for a customer price that is nothing, or that is the cost.
pub(super) fn telling_price(unit: Figures) -> Option<Note> {
    match unit.customer? {
        price if price == Money::ZERO => Some(Note::warning(FREE, "The customer gets this for nothing.")),
        price if Some(price) == unit.cost => {
            Some(Note::warning(SHOWS_COST, "The customer price is your cost, so the customer will see it."))
        }
        _ => None,
    }
}

impl Calculation<'_> {
    /// The warning for an offer that the customer cannot buy. Where their segment is not known, it is for
    /// an offer that not everyone can buy, unless the whole list is of that segment.
    pub(super) fn segment_note(&self, offer: &Offer) -> Option<Note> {
        if let Some(segment) = self.basis.customer.segment {
            return offer.segment_note(segment);
        }
        let own = offer
            .id
            .segment()
            .filter(|own| *own != Segment::COMMERCIAL && Some(*own) != self.basis.segment)?;
        let message = format!("Only a customer in the {} segment can buy this offer.", own.name());
        Some(Note::warning("segment-unknown", message))
    }
}

impl QuoteLine {
    /// Whether the list's 0 has been neither replaced nor confirmed.
    pub(super) fn is_on_request(&self) -> bool {
        self.notes.iter().any(|note| note.code == ON_REQUEST)
    }
}

impl Quote {
    /// What to check before the customer's copy is sent, each with its line's place.
    pub fn export_warnings(&self) -> Vec<Note> {
        let of_lines = self.offered().flat_map(|(line, place)| {
            let warnings = line.notes.iter().filter(|note| BEFORE_EXPORT.contains(&note.code.as_str()));
            warnings.map(move |note| Note::warning(&note.code, message!("Line {place}: {note}")))
        });
        of_lines.collect()
    }
}
