//! Sums by reseller and by customer.

use std::collections::BTreeMap;

use super::{CheckedLine, Line, Party, PartyTotal};
use crate::{Figures, Money, Percent};

/// One total for each reseller, or for each party that `customer` names under it, the largest first.
/// `comparable` says whether the invoice and the bills are in one currency.
pub(super) fn by_party(
    lines: &[CheckedLine],
    customer: fn(&Line) -> Option<&Party>,
    comparable: bool,
) -> Vec<PartyTotal> {
    let mut groups: BTreeMap<_, Vec<&CheckedLine>> = BTreeMap::new();
    for checked in lines {
        let key = (checked.line.reseller.key(), customer(&checked.line).map(Party::key));
        groups.entry(key).or_default().push(checked);
    }
    let total = |lines: &Vec<&CheckedLine>| {
        let first = &lines.first()?.line;
        let billed = lines.iter().map(|checked| checked.line.amount).sum();
        let bill_on = lines.iter().map(|checked| checked.bill_on).sum();
        Some(PartyTotal {
            reseller: first.reseller.clone(),
            customer: customer(first).cloned(),
            lines: lines.len() as u32,
            problems: lines.iter().filter(|checked| checked.finding.is_some()).count() as u32,
            billed,
            bill_on,
            margin: margin(billed, bill_on, comparable),
        })
    };
    let mut totals: Vec<_> = groups.values().filter_map(total).collect();
    totals.sort_by_key(|total| std::cmp::Reverse(total.billed));
    totals
}

pub(super) fn margin(billed: Money, bill_on: Option<Money>, comparable: bool) -> Option<Percent> {
    Figures { cost: Some(billed), customer: bill_on }.margin().filter(|_| comparable)
}
