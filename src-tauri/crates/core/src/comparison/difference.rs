use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Money, Offer, Percent};

/// One row that differs between two lists.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    pub kind: DifferenceKind,
    /// The new list's row, or the old list's where it was removed.
    pub offer: Offer,
    /// The offer's place in that list.
    pub row: usize,
    pub old_cost: Option<Money>,
    pub new_cost: Option<Money>,
    /// The date on the Delete row that removed the offer.
    pub withdrawn_on: Option<Date>,
}

/// How a row differs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DifferenceKind {
    Repriced,
    Added,
    Removed,
}

impl DifferenceKind {
    /// The kind as a heading.
    pub fn label(self) -> &'static str {
        match self {
            Self::Repriced => "Repriced",
            Self::Added => "Added",
            Self::Removed => "Removed",
        }
    }
}

impl Difference {
    pub(super) fn repriced(
        (row, offer): (usize, &Offer),
        old_cost: Option<Money>,
        new_cost: Option<Money>,
    ) -> Self {
        Self {
            kind: DifferenceKind::Repriced,
            offer: offer.clone(),
            row,
            old_cost,
            new_cost,
            withdrawn_on: None,
        }
    }

    pub(super) fn added(offer: (usize, &Offer), cost: Option<Money>) -> Self {
        Self { kind: DifferenceKind::Added, ..Self::repriced(offer, None, cost) }
    }

    pub(super) fn removed(offer: (usize, &Offer), cost: Option<Money>, withdrawn_on: Option<Date>) -> Self {
        Self { kind: DifferenceKind::Removed, withdrawn_on, ..Self::repriced(offer, cost, None) }
    }

    /// The new cost less the old, where both are known.
    pub fn amount(&self) -> Option<Money> {
        Some(self.new_cost? - self.old_cost?)
    }

    /// The change as a share of the old cost; nothing where that was 0.
    pub fn percent(&self) -> Option<Percent> {
        Percent::of(self.amount()?, self.old_cost?)
    }
}
