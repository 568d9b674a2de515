use std::iter::successors;

use jiff::ToSpan;

use crate::Month;

/// Every month from the first to the last.
pub(super) fn between(first: Month, last: Month) -> impl Iterator<Item = Month> {
    let next = |month: &Month| month.first_day().checked_add(1.month()).ok().map(Month::of);
    successors(Some(first), next).take_while(move |month| *month <= last)
}
