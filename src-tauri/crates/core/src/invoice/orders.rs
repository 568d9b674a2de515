//! Finds an invoice line in Adobe's order history.

use foldhash::{HashMap, HashSet};

use super::{Finding, Line, Problem};
use crate::{Order, OrderLine};

/// The orders by id, and which of their lines an invoice line has claimed.
pub(super) struct OrderBook<'a> {
    orders: HashMap<&'a str, &'a Order>,
    claimed: HashSet<(&'a str, usize)>,
}

/// A spreadsheet drops an id's leading zeros.
fn bare(id: &str) -> &str {
    id.trim().trim_start_matches('0')
}

impl<'a> OrderBook<'a> {
    pub(super) fn new(orders: &'a [Order]) -> Self {
        Self {
            orders: orders.iter().map(|order| (bare(&order.id), order)).collect(),
            claimed: HashSet::default(),
        }
    }

    /// The order line that `line` bills. Each is given out once.
    pub(super) fn claim(&mut self, line: &Line) -> Result<(&'a Order, &'a OrderLine), Box<Problem>> {
        let unordered = |message: String| {
            Box::new(Problem::new(line.row, Finding::NotOrdered, line.amount, None, message))
        };
        let order = *self.orders.get(bare(&line.order)).ok_or_else(|| {
            unordered(format!(
                "Adobe's order history for customer {} has no order {}.",
                line.customer.id, line.order
            ))
        })?;
        let product = line.offer_id.as_ref().map(|id| id.product());
        let (place, ordered) = order
            .all_lines()
            .enumerate()
            .filter(|(place, _)| !self.claimed.contains(&(order.id.as_str(), *place)))
            .filter(|(_, ordered)| Some(ordered.offer_id.product()) == product)
            .min_by_key(|(_, ordered)| {
                (Some(&ordered.offer_id) != line.offer_id.as_ref(), Some(ordered.quantity) != line.quantity)
            })
            .ok_or_else(|| {
                unordered(format!(
                    "Order {} has no line for this product that is not billed already.",
                    order.id
                ))
            })?;
        self.claimed.insert((&order.id, place));
        Ok((order, ordered))
    }
}
