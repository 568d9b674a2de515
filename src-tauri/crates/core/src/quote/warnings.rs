//! What deserves a second look before a quote goes to the customer.

use super::{Quote, QuoteLine, calculation::Calculation, line::below_cost};
use crate::{Figures, Money, Note, Offer, Segment};

pub(super) const ON_REQUEST: &str = "price-on-request";
pub(super) const LIST_TOO_LATE: &str = "list-too-late";
const SHOWS_COST: &str = "shows-cost";
const FREE: &str = "price-zero";

/// The warnings of a line that the customer's copy does not show, and that it should not go out without.
const BEFORE_EXPORT: [&str; 14] = [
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
    "promo-unknown",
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
        let licences = self.offered().flat_map(|(line, place)| {
            let notes = line.notes.iter().filter(|note| BEFORE_EXPORT.contains(&note.code.as_str())).cloned();
            let figures = Figures { cost: line.cost, customer: line.customer };
            let is_named = line.credit || line.notes.iter().any(|note| note.code == FREE);
            notes.chain(loss(figures).filter(|_| !is_named)).map(move |note| (note, place as usize))
        });
        let own = self.own_lines.iter().zip(self.lines.len() + 1..).filter_map(|(line, place)| {
            // Giving a service away is usual, and is worth a word only where it costs something.
            let unit = Figures { cost: line.unit_cost, customer: line.unit_price };
            let shown = telling_price(unit).filter(|note| note.code == SHOWS_COST);
            Some((loss(Figures { cost: line.cost, customer: line.customer }).or(shown)?, place))
        });
        let of_lines = licences
            .chain(own)
            .map(|(note, place)| Note::warning(&note.code, message!("Line {place}: {note}")));
        let of_sums = self.all_totals().filter_map(|sums| {
            let (lost, currency) =
                (-sums.totals.profit.filter(|profit| *profit < Money::ZERO)?, sums.currency);
            let message = if sums.totals.partial_margin {
                message!("The lines with a cost make a loss of {lost} {currency}.")
            } else {
                message!("The quote makes a loss of {lost} {currency}.")
            };
            Some(Note::warning("quote-below-cost", message))
        });
        let of_list = self.notes.iter().filter(|note| note.code == LIST_TOO_LATE).cloned();
        of_lines.chain(of_sums).chain(of_list).collect()
    }
}

fn loss(figures: Figures) -> Option<Note> {
    figures.profit().filter(|profit| *profit < Money::ZERO).map(|_| below_cost())
}
