//! Prices, costs and discounts that were typed before the quote's currency changed. No rate converts them by itself,
//! so the draft remembers their currency, and the quote has a fault until the user says what becomes of them.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Discount, DraftLine, Quote, QuoteBasis, QuoteDraft};
use crate::{Currency, ExchangeRate, Money, Note, Precision, Rate};

const FAULT: &str = "currency-changed";

/// An amount in a draft, with its currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct TypedAmount {
    pub field: AmountField,
    pub amount: Money,
    /// The rate of that time, from the list's currency to the amount's.
    pub sold_at: ExchangeRate,
}

/// Where an amount stands. A line is named by its number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(tag = "kind", content = "line", rename_all = "kebab-case")]
pub enum AmountField {
    Price(u32),
    Cost(u32),
    LineDiscount(u32),
    OwnPrice(u32),
    OwnCost(u32),
    OwnDiscount(u32),
    Discount,
}

impl TypedAmount {
    /// The amount where the quote is sold at another rate; nothing where neither rate leads to the other.
    fn converted(&self, now: ExchangeRate) -> Option<Money> {
        let (then, amount) = (self.sold_at, self.amount.0);
        let exact = if then.from == now.from {
            amount.checked_mul(now.rate.decimal())?.checked_div(then.rate.decimal())?
        } else if then.to == now.from {
            amount.checked_mul(now.rate.decimal())?
        } else if then.from == now.to {
            amount.checked_div(then.rate.decimal())?
        } else {
            return None;
        };
        Money::new(exact).map(|exact| Precision::of(self.amount, then.to).round(exact.0, now.to))
    }
}

impl QuoteDraft {
    /// Every amount that is typed, but for 0, which is the same in any currency.
    fn amounts_mut(&mut self) -> impl Iterator<Item = (AmountField, &mut Money)> {
        use AmountField as Field;
        fn off(discount: &mut Option<Discount>) -> Option<&mut Money> {
            if let Some(Discount::Amount(amount)) = discount { Some(amount) } else { None }
        }
        let licences = self.lines.iter_mut().flat_map(|line| {
            [
                (Field::Price(line.number), line.unit_price.as_mut()),
                (Field::Cost(line.number), line.unit_cost.as_mut()),
                (Field::LineDiscount(line.number), off(&mut line.discount)),
            ]
        });
        let own = self.own_lines.iter_mut().flat_map(|line| {
            [
                (Field::OwnPrice(line.number), line.unit_price.as_mut()),
                (Field::OwnCost(line.number), line.unit_cost.as_mut()),
                (Field::OwnDiscount(line.number), off(&mut line.discount)),
            ]
        });
        let all = licences.chain(own).chain([(Field::Discount, off(&mut self.discount))]);
        all.filter_map(|(field, amount)| Some((field, amount.filter(|it| **it != Money::ZERO)?)))
    }
}

/// The amounts of a draft before a change, to hold against those after it.
#[derive(Debug)]
pub struct AmountsBefore {
    counted: HashMap<AmountField, TypedAmount>,
    remembered: Vec<TypedAmount>,
}

impl QuoteBasis {
    /// What [`QuoteBasis::remember_currencies`] needs to know of a quote that is about to change.
    pub fn amounts_before(&self, draft: &QuoteDraft, quote: &Quote) -> AmountsBefore {
        AmountsBefore {
            counted: self.counted_amounts(draft, quote.currency),
            remembered: draft.earlier_amounts.clone(),
        }
    }

    /// Notes in the draft each amount that a change has left standing under another currency, and forgets those whose
    /// currency is back. No figure changes.
    pub fn remember_currencies(&self, before: &AmountsBefore, draft: &mut QuoteDraft, quote: &mut Quote) {
        let counted = self.counted_amounts(draft, quote.currency);
        let mut moved: Vec<_> = before.counted.values().collect();
        moved.retain(|was| {
            counted
                .get(&was.field)
                .is_some_and(|now| now.amount == was.amount && now.sold_at.to != was.sold_at.to)
        });
        moved.sort_by_key(|was| was.field);
        for was in moved {
            let is_it = |other: &TypedAmount| (other.field, other.amount) == (was.field, was.amount);
            draft.earlier_amounts.retain(|other| !is_it(other));
            draft.earlier_amounts.push(before.remembered.iter().copied().find(is_it).unwrap_or(*was));
        }
        // One that has been typed over stays, as Undo may bring it back.
        draft
            .earlier_amounts
            .retain(|it| counted.get(&it.field).is_none_or(|now| now.sold_at.to != it.sold_at.to));
        quote.faults.retain(|fault| fault.code != FAULT);
        quote.faults.extend(self.currency_fault(draft, quote.currency));
    }

    /// The draft with its amounts of other currencies converted. Nothing where it has none, or no rate fits one.
    pub fn with_amounts_converted(&self, draft: &QuoteDraft, quote: &Quote) -> Option<QuoteDraft> {
        let foreign = self.foreign_amounts(draft, quote.currency);
        let converted = foreign.iter().map(|(typed, now)| Some((typed.field, typed.converted(*now)?)));
        let converted = converted.collect::<Option<HashMap<_, _>>>().filter(|all| !all.is_empty())?;
        let mut draft = QuoteDraft { earlier_amounts: Vec::new(), ..draft.clone() };
        for (field, amount) in draft.amounts_mut() {
            *amount = converted.get(&field).copied().unwrap_or(*amount);
        }
        Some(draft)
    }

    /// `currency` is the quote's.
    pub(super) fn currency_fault(&self, draft: &QuoteDraft, currency: Currency) -> Option<Note> {
        let foreign = self.foreign_amounts(draft, currency);
        let (typed, now) = foreign.first()?;
        let (amount, from, to) = (typed.sold_at.to.pad(typed.amount), typed.sold_at.to, now.to);
        let which = match foreign.len() {
            1 => message!("{amount} {from} was typed before the currency became {to}."),
            count => message!(
                "{count} amounts were typed before the currency became {to}, such as {amount} {from}."
            ),
        };
        let choice = match typed.converted(*now) {
            Some(converted) => {
                message!("At the rate, that is {converted} {to}. Convert, or keep the figures.")
            }
            None => message!("Retype in {to}, or keep the figures."),
        };
        Some(Note::warning(
            FAULT,
            message!("{which} {choice}").advise("Open the quote in the window to choose.", ""),
        ))
    }

    /// The remembered amounts that still stand, each with the rate that its field is sold at now.
    fn foreign_amounts(&self, draft: &QuoteDraft, currency: Currency) -> Vec<(TypedAmount, ExchangeRate)> {
        if draft.earlier_amounts.is_empty() {
            return Vec::new();
        }
        let counted = self.counted_amounts(draft, currency);
        let standing = draft.earlier_amounts.iter().filter_map(|typed| {
            let now = counted.get(&typed.field).filter(|now| now.amount == typed.amount)?;
            (now.sold_at.to != typed.sold_at.to).then_some((*typed, now.sold_at))
        });
        standing.collect()
    }

    /// Each amount in the currency that pricing takes it for. A global customer's line may have one of its own.
    fn counted_amounts(&self, draft: &QuoteDraft, currency: Currency) -> HashMap<AmountField, TypedAmount> {
        let from = self.currency;
        let (to, rate) = self.policy_for(draft).conversion(from).unwrap_or((from, Rate::ONE));
        let abroad = |line: &DraftLine| {
            Some((line.number, self.customer.currency_of(line).filter(|own| *own != from)?))
        };
        let abroad: HashMap<_, _> = draft.lines.iter().filter_map(abroad).collect();
        let typed = |(field, amount): (AmountField, &mut Money)| {
            let own = match field {
                AmountField::Price(line) | AmountField::Cost(line) | AmountField::LineDiscount(line) => {
                    abroad.get(&line).copied().unwrap_or(to)
                }
                _ => currency,
            };
            let (from, rate) = if own == to { (from, rate) } else { (own, Rate::ONE) };
            (field, TypedAmount { field, amount: *amount, sold_at: ExchangeRate { from, to: own, rate } })
        };
        draft.clone().amounts_mut().map(typed).collect()
    }
}
