//! A list says what an offer cost in its own month. Another price in another month is no fault of the invoice.

use std::collections::BTreeSet;

use super::{CheckedLine, Line, prices::Basis};
use crate::{Message, Month, Note, PriceList};

const OTHER_PRICE: &str = "price-of-other-month";

/// The month of the line's order and that of the list, where they differ.
fn differing(line: &Line, list: Option<&PriceList>) -> Option<(Month, Month)> {
    // A 3YC list holds the prices of earlier months too.
    let list =
        list.filter(|list| !list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC")))?;
    Some((Month::of(line.priced_on()?), list.month?)).filter(|(ordered, listed)| ordered != listed)
}

/// A note for a line of another month whose unit price is none of the `listed` ones.
pub(super) fn other_price(line: &Line, list: Option<&PriceList>, listed: &[Basis<'_>]) -> Option<Note> {
    let (ordered, month) = differing(line, list)?;
    let (billed, usual) = (line.unit_price?.abs(), listed.first()?.unit);
    let message = message!("Ordered in {ordered} at {billed}. The list is for {month}, and has {usual}.");
    listed.iter().all(|basis| basis.unit != billed).then(|| Note::warning(OTHER_PRICE, message))
}

/// Says once for the whole invoice that its months are not the list's.
pub(super) fn warning(lines: &[CheckedLine], list: Option<&PriceList>) -> Option<Note> {
    let months: Vec<_> = lines.iter().filter_map(|checked| differing(&checked.line, list)).collect();
    let (_, listed) = months.first()?;
    let ordered: BTreeSet<_> = months.iter().map(|(ordered, _)| *ordered).collect();
    let when = match (ordered.first()?, ordered.last()?) {
        (first, last) if first == last => message!("in {first}"),
        (first, last) => message!("between {first} and {last}"),
    };
    let unchecked =
        lines.iter().filter(|line| line.notes.iter().any(|note| note.code == OTHER_PRICE)).count();
    let outcome = match unchecked {
        0 => Message::default(),
        _ => message!(
            " The unit price differs from the list's on {unchecked} of them, which is not counted as a problem."
        ),
    };
    let message = message!(
        "The months differ: the price list is for {listed}, and {} of {} lines were ordered {when}.{outcome} \
         Check them against the list of their own month.",
        months.len(),
        lines.len()
    );
    Some(Note::warning("months-differ", message))
}
