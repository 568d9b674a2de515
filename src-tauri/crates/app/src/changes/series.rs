//! Which stored lists are other months of the same list.

use super::ListPair;
use crate::{App, Result, lists::ListSummary};

impl App {
    /// The pair to compare until the user chooses: this list against the one before it, else against the one
    /// after it. Nothing where no other list is like it.
    pub fn usual_pair(&self, list: u32) -> Result<Option<ListPair>> {
        let series = self.series(list)?;
        let Some(place) = series.iter().position(|other| other.id == list) else { return Ok(None) };
        let (earlier, later) = (series[..place].iter().rev(), series[place + 1..].iter());
        let own = &series[place];
        let before = nearest(earlier, own).map(|old| ListPair { old, new: list });
        Ok(before.or_else(|| nearest(later, own).map(|new| ListPair { old: list, new })))
    }

    /// A list and those like it, the oldest first.
    pub(super) fn series(&self, list: u32) -> Result<Vec<ListSummary>> {
        let mut lists = self.lists()?;
        let own = lists.iter().find(|other| other.id == list).cloned();
        lists.retain(|other| own.as_ref().is_some_and(|own| other.id == own.id || are_alike(own, other)));
        lists.reverse();
        Ok(lists)
    }
}

/// The first list that came in the same way, since a distributor's prices are not Adobe's; else the first.
fn nearest<'a>(lists: impl Iterator<Item = &'a ListSummary>, own: &ListSummary) -> Option<u32> {
    lists.min_by_key(|other| other.origin != own.origin).map(|other| other.id)
}

fn are_alike(one: &ListSummary, other: &ListSummary) -> bool {
    fn agree<T: PartialEq>(one: &Option<T>, other: &Option<T>) -> bool {
        one.is_none() || other.is_none() || one == other
    }
    let kind = |list: &ListSummary| list.list_type.as_deref().unwrap_or("STANDARD").to_uppercase();
    (one.currency, one.demo, one.filtered, kind(one))
        == (other.currency, other.demo, other.filtered, kind(other))
        && agree(&one.region, &other.region)
        && agree(&one.segment, &other.segment)
}
