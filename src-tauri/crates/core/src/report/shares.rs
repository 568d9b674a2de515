//! A sale line by line, each line with its share of the discount on the whole quote.

use super::Earned;
use crate::{Currency, Money, PricedOwnLine, Reduction, Sale, SaleLine};

#[derive(Debug, Clone, Copy)]
pub(super) enum Line<'a> {
    Licence(&'a SaleLine),
    Own(&'a PricedOwnLine),
}

/// What one line of a sale earned.
#[derive(Debug, Clone, Copy)]
pub(super) struct Share<'a> {
    pub(super) line: Line<'a>,
    pub(super) earned: Earned,
}

impl Line<'_> {
    fn cost(self) -> Option<Money> {
        match self {
            Self::Licence(line) => line.cost,
            Self::Own(line) => line.cost,
        }
    }

    fn customer(self) -> Option<Money> {
        match self {
            Self::Licence(line) => line.customer,
            Self::Own(line) => line.customer,
        }
    }

    /// Negative for an upgrade's credit. An own line has none.
    pub(super) fn seats(self) -> Option<i64> {
        let Self::Licence(line) = self else { return None };
        Some(i64::from(line.quantity) * if line.credit { -1 } else { 1 })
    }
}

impl Sale {
    /// The shares add up to the sale's own sums, to the cent. Nothing where a price is unknown.
    pub(super) fn shares(&self) -> Option<Vec<Share<'_>>> {
        let mut shares = Vec::new();
        for (currency, totals) in self.all_totals() {
            let licences =
                self.lines.iter().filter(|line| line.currency.unwrap_or(self.currency) == currency);
            let own = self.own_lines.iter().filter(|_| currency == self.currency);
            let lines = licences.map(Line::Licence).chain(own.map(Line::Own)).collect();
            shares.extend(shared(lines, totals.discount, currency)?);
        }
        Some(shares)
    }
}

/// Rounding the running sum keeps each line within a cent of its exact share, and loses no cent.
fn shared(
    mut lines: Vec<Line<'_>>,
    discount: Option<Reduction>,
    currency: Currency,
) -> Option<Vec<Share<'_>>> {
    // The quote rounded the share of the lines with a cost as one. With those first, the profit is the quote's.
    lines.sort_by_key(|line| line.cost().is_none());
    let (mut before, mut after, mut shares) = (Money::ZERO, Money::ZERO, Vec::new());
    for line in lines {
        before = before + line.customer()?;
        let so_far = discount.map_or(before, |discount| discount.left_of(before, currency));
        shares.push(Share { line, earned: Earned::of_line(currency, so_far - after, line.cost()) });
        after = so_far;
    }
    Some(shares)
}
