//! The reseller's own yearly lines, which renew with the licences that they were sold beside.

use jiff::{ToSpan, civil::Date};

use super::{Entry, Ledger, Sale};
use crate::{Currency, OwnLine, PricedOwnLine, is_same_anniversary};

impl Ledger {
    /// Those that were sold in `currency` for the whole term that ends at `anniversary`, without their discount.
    /// One that was sold in mid-term is paid beyond that day, and one that an early renewal took is not due again.
    pub fn yearly_lines(&self, anniversary: Date, currency: Currency) -> Vec<OwnLine> {
        let is_it = |day: Date| is_same_anniversary(day, anniversary);
        let sales = || self.standing().filter_map(Entry::sale);
        let ends = |sale: &&Sale| {
            let whole = sale.term.filter(|term| term.from.saturating_add(1.year()) <= term.anniversary);
            sale.currency == currency && whole.is_some_and(|term| is_it(term.anniversary))
        };
        let is_renewed = |line: &PricedOwnLine| {
            let early = sales().filter(|sale| sale.leaves_rest && sale.renews().is_some_and(is_it));
            early.flat_map(|sale| &sale.own_lines).any(|sold| sold.text == line.text)
        };
        let again = |line: &PricedOwnLine| OwnLine {
            text: line.text.clone(),
            quantity: line.quantity.unwrap_or_default().to_string(),
            unit_price: line.unit_price,
            unit_cost: line.unit_cost,
            yearly: true,
            ..OwnLine::default()
        };
        let lines = sales().filter(ends).flat_map(|sale| &sale.own_lines);
        lines.filter(|line| line.yearly && !is_renewed(line)).map(again).collect()
    }
}
