use std::cmp::Reverse;

use foldhash::HashMap;
use rust_decimal::Decimal;
use serde::Serialize;
use ts_rs::TS;

use super::{Comparison, Difference, DifferenceKind};
use crate::{Money, Percent};

/// Differences, counted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct Tally {
    pub added: usize,
    pub removed: usize,
    /// The dearer, the cheaper, and those whose price is unknown in one list.
    pub repriced: usize,
    pub dearer: usize,
    pub cheaper: usize,
    /// The mean of the repriced offers' percentages, each offer counting the same.
    pub average: Option<Percent>,
}

/// What changed in one product family.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct FamilyChange {
    pub family: String,
    pub tally: Tally,
}

impl Tally {
    fn of<'a>(differences: impl IntoIterator<Item = &'a Difference>) -> Self {
        let mut tally = Self::default();
        let (mut sum, mut wholes) = (Decimal::ZERO, Decimal::ZERO);
        for difference in differences {
            match difference.kind {
                DifferenceKind::Added => tally.added += 1,
                DifferenceKind::Removed => tally.removed += 1,
                DifferenceKind::Repriced => tally.repriced += 1,
            }
            tally.dearer += usize::from(difference.amount().is_some_and(|amount| amount > Money::ZERO));
            tally.cheaper += usize::from(difference.amount().is_some_and(|amount| amount < Money::ZERO));
            if let Some(percent) = difference.percent() {
                sum += percent.decimal();
                wholes += Decimal::ONE_HUNDRED;
            }
        }
        Self { average: Percent::of(Money(sum), Money(wholes)), ..tally }
    }
}

impl Comparison {
    /// All the differences, counted.
    pub fn tally(&self) -> Tally {
        Tally::of(&self.differences)
    }

    /// The families in which something changed: the largest average change first, whichever its direction.
    pub fn families(&self) -> Vec<FamilyChange> {
        let mut by_family = HashMap::<&str, Vec<&Difference>>::default();
        for difference in &self.differences {
            by_family.entry(difference.offer.family()).or_default().push(difference);
        }
        let mut families: Vec<_> = by_family
            .into_iter()
            .map(|(family, differences)| FamilyChange {
                family: family.into(),
                tally: Tally::of(differences),
            })
            .collect();
        let size =
            |family: &FamilyChange| Reverse(family.tally.average.map(|average| average.decimal().abs()));
        families
            .sort_by(|one, other| size(one).cmp(&size(other)).then_with(|| one.family.cmp(&other.family)));
        families
    }
}
