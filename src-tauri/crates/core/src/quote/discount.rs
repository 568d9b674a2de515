//! The reseller's own discounts. They come off the customer's price before tax, and hold for one order.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{QuoteLine, calculation::Calculation};
use crate::{Currency, Figures, Money, Note, Percent};

/// A discount on a line or on a whole quote, as typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
pub enum Discount {
    Percent(Percent),
    /// Off the whole line or quote, not off each unit.
    Amount(Money),
}

/// A discount as worked out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Reduction {
    /// Nothing where an amount was given.
    pub percent: Option<Percent>,
    /// What it comes off.
    pub before: Money,
    /// Above 0.
    pub amount: Money,
}

/// A price with its discount taken off.
#[derive(Debug, Default)]
pub(super) struct Discounted {
    /// Unknown where the price was, or where the discount is at fault.
    pub(super) price: Option<Money>,
    pub(super) reduction: Option<Reduction>,
    pub(super) fault: Option<Note>,
}

impl Discounted {
    pub(super) fn new(price: Option<Money>, discount: Option<Discount>, currency: Currency) -> Self {
        match discount.map_or(Ok(None), |discount| discount.off(price, currency)) {
            Ok(None) => Self { price, ..Self::default() },
            Ok(Some(it)) => Self { price: Some(it.before - it.amount), reduction: Some(it), fault: None },
            Err(fault) => Self { fault: Some(fault), ..Self::default() },
        }
    }
}

impl Discount {
    /// Nothing where the price is unknown, or where nothing comes off it.
    fn off(self, price: Option<Money>, currency: Currency) -> Result<Option<Reduction>, Note> {
        let refuse = |message| Err(Note::warning("discount-invalid", message));
        match self {
            Self::Percent(percent) if !(Percent::ZERO..=Percent::WHOLE).contains(&percent) => {
                return refuse(message!("{} cannot be a discount. Give 0% to 100%.", percent.worded()));
            }
            Self::Amount(amount) if amount < Money::ZERO => {
                return refuse(message!("{amount} cannot be a discount. Give it without the minus."));
            }
            _ => {}
        }
        let Some(before) = price else { return Ok(None) };
        let (percent, amount) = match self {
            Self::Percent(percent) => (Some(percent), currency.round(before.0 * percent.fraction())),
            Self::Amount(amount) => (None, currency.round(amount.0)),
        };
        if amount > before.max(Money::ZERO) {
            return refuse(message!(
                "A discount of {amount} {currency} is more than the {before} {currency} that it comes off. Lower it."
            ));
        }
        Ok((amount > Money::ZERO).then_some(Reduction { percent, before, amount }))
    }
}

impl Reduction {
    /// What is left of a part of the price, once that has borne its share of the discount.
    pub(crate) fn left_of(self, part: Money, currency: Currency) -> Money {
        let share = match part.0.checked_mul(self.amount.0) {
            Some(product) => product / self.before.0,
            None => self.amount.0 / self.before.0 * part.0,
        };
        part - currency.round(share)
    }
}

impl Calculation<'_> {
    /// Takes each line's discount off it. An upgrade's credit comes after the draft's lines, and has none.
    pub(super) fn discount_lines(&self, lines: &mut [QuoteLine]) {
        let discounted = self.draft.lines.iter().zip(lines).filter(|(typed, _)| typed.discount.is_some());
        for (typed, line) in discounted.filter(|(_, line)| !line.retired) {
            let currency = line.currency.unwrap_or(self.pricer.currency());
            let Discounted { price, reduction, fault } =
                Discounted::new(line.customer, typed.discount, currency);
            (line.customer, line.discount) = (price, reduction);
            line.fault = line.fault.take().or(fault);
            line.set_cost(line.cost);
            let figures = Figures { cost: line.cost, customer: price };
            if let Some(warning) = reduction.and_then(|_| self.thin_margin(figures)) {
                line.notes.retain(|note| note.code != warning.code);
                line.notes.push(warning);
            }
        }
    }

    /// The warning for discounted figures that lose money, or give less than the minimum margin.
    pub(super) fn thin_margin(&self, figures: Figures) -> Option<Note> {
        if figures.profit()? < Money::ZERO {
            return Some(Note::warning("below-cost", "With the discount, the customer price is below cost."));
        }
        let least = self.basis.policy.min_margin?;
        let margin = figures.margin()?;
        figures.earns_less_than(least).then(|| {
            let message = message!(
                "The discount leaves a margin of {}, which is below your minimum of {}.",
                margin.worded(),
                least.worded()
            );
            Note::warning("below-min-margin", message)
        })
    }
}
