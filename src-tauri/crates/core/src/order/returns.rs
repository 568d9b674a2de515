//! The prices of orders that were wholly returned.

use std::collections::HashMap;

use super::{LinePricing, Order, OrderLine};
use crate::Money;

/// The orders, with prices on those that were wholly returned.
///
/// Adobe drops the prices of such an order and keeps them on its returns, so the history alone would add up to a
/// refund of money that was never paid. A return is at its order's price, which gives them back.
pub fn with_returned_prices(orders: &[Order]) -> Vec<Order> {
    let mut returned: HashMap<&str, Vec<&OrderLine>> = HashMap::new();
    for order in orders.iter().filter(|order| order.is_return()) {
        if let Some(reference) = &order.reference {
            returned.entry(reference).or_default().extend(&order.lines);
        }
    }
    let mut priced = orders.to_vec();
    for order in priced.iter_mut().filter(|order| order.is_cancelled()) {
        let Some(returned) = returned.get(order.id.as_str()) else { continue };
        for line in order.lines.iter_mut().filter(|line| line.total().is_none()) {
            let parts =
                returned.iter().filter(|part| part.number == line.number && part.offer_id == line.offer_id);
            line.take_prices(&parts.copied().collect::<Vec<_>>());
        }
    }
    priced
}

impl OrderLine {
    /// Takes the prices of the returns that together give the whole line back.
    fn take_prices(&mut self, parts: &[&Self]) {
        let seats: u64 = parts.iter().map(|part| u64::from(part.quantity)).sum();
        let total: Option<Money> = parts.iter().map(|part| part.total().map(Money::abs)).sum();
        if let Some(first) = parts.first().filter(|_| seats == u64::from(self.quantity)) {
            self.pricing = first.pricing.map(|pricing| LinePricing { total, ..pricing });
            self.days = self.days.or(first.days);
        }
    }
}
