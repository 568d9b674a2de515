use super::{Order, OrderLine};
use crate::{Currency, Money, Note};

/// What an order cost. A return's amounts are negative.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct OrderCost {
    /// Nothing where the order names none, or several.
    pub currency: Option<Currency>,
    /// Adobe's summary, or the sum of the lines where it gives none.
    pub cost: Option<Money>,
    /// The sum of the lines, where that is not Adobe's summary.
    pub lines_cost: Option<Money>,
    pub notes: Vec<Note>,
}

impl Order {
    /// What the order cost, or why that is not known.
    pub fn cost(&self) -> OrderCost {
        let currencies = self.currencies();
        let single = currencies.len() <= 1;
        let sum = self.all_lines().map(|line| self.line_cost(line)).sum::<Option<Money>>();
        let sum = sum.filter(|_| single && !self.lines.is_empty());
        let stated = self.summaries.first().filter(|_| single).map(|summary| self.signed(summary.total));
        // One of Adobe's pages gives a switch's net amount as its summary, another the charge alone.
        let charged = self.lines.iter().map(|line| self.line_cost(line)).sum::<Option<Money>>();
        let stated = stated.filter(|stated| self.cancelled.is_empty() || Some(*stated) != charged);
        let mut notes = Vec::new();
        // Adobe's pages round a switch both line by line and as a whole.
        let slack = currencies
            .first()
            .filter(|_| !self.cancelled.is_empty())
            .map_or(Money::ZERO, |it| it.minor_unit());
        let lines_cost = sum.filter(|sum| stated.is_some_and(|stated| (stated - *sum).abs() > slack));
        if let (Some(summary), Some(sum)) = (stated, lines_cost) {
            let message =
                message!("Adobe's summary says {summary}, and its lines add up to {sum}. Check the invoice.");
            notes.push(Note::warning("summary-differs", message));
        }
        let cost = stated.or(sum);
        if cost.is_none() {
            notes.push(Note::info("prices-missing", self.why_unpriced(single)));
        } else if self.is_cancelled() {
            notes.push(Note::info(
                "order-returned",
                "This order was wholly returned. With its return it comes to 0.",
            ));
        }
        OrderCost { currency: currencies.first().copied().filter(|_| single), cost, lines_cost, notes }
    }

    /// What one of the order's lines cost; negative in a return, and for what a switch takes away.
    pub fn line_cost(&self, line: &OrderLine) -> Option<Money> {
        let total = line.total().map(|total| self.signed(total))?;
        Some(if self.cancelled.contains(line) { -total.abs() } else { total })
    }

    /// Every currency that the order names.
    pub fn currencies(&self) -> Vec<Currency> {
        let lines = self.lines.iter().map(|line| line.currency.or(self.currency));
        let mut all: Vec<_> =
            lines.chain(self.summaries.iter().map(|summary| summary.currency)).flatten().collect();
        all.sort();
        all.dedup();
        if all.is_empty() { self.currency.into_iter().collect() } else { all }
    }

    fn signed(&self, amount: Money) -> Money {
        let amount = self.currencies().first().map_or(amount, |currency| currency.pad(amount));
        if self.is_return() { -amount.abs() } else { amount }
    }

    fn why_unpriced(&self, single_currency: bool) -> String {
        match self.status.as_str() {
            _ if !single_currency => "Adobe gives no prices for an order in several currencies.".into(),
            _ if self.lines.iter().all(|line| line.total().is_some()) && !self.cancelled.is_empty() => {
                "Adobe gives no price for the seats that this upgrade replaces.".into()
            }
            "1000" | "" => {
                "Adobe gives no prices for this order: it is older than Adobe's order pricing.".into()
            }
            "1008" => {
                "This order was wholly returned (status 1008), and Adobe gives no prices for it.".into()
            }
            "1002" => "Adobe gives prices once the order is complete. It is still open.".into(),
            status => format!("Adobe gives prices for completed orders only. This one has status {status}."),
        }
    }
}

/// What the priced orders cost together, one sum a currency.
pub fn total_cost(costs: &[OrderCost]) -> Vec<(Option<Currency>, Money)> {
    let mut totals = std::collections::BTreeMap::new();
    for (currency, cost) in costs.iter().filter_map(|order| Some((order.currency, order.cost?))) {
        let total = totals.entry(currency).or_insert(Money::ZERO);
        *total = *total + cost;
    }
    totals.into_iter().collect()
}
