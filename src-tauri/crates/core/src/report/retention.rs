//! How many renewals were kept and lost, and what they were worth.

use std::{cmp::Reverse, collections::BTreeMap};

use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::Party;
use crate::{CustomerId, Money, Paid, Percent};

/// A renewal that was kept or lost.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct DecidedRenewal {
    pub customer: Option<CustomerId>,
    pub name: String,
    #[ts(type = "string")]
    pub anniversary: Date,
    pub kept: bool,
    /// The numbers of the quotes that were won for it, or of the one that was lost.
    pub quotes: Vec<String>,
    /// Before tax, in each currency. Empty where nothing says what it was worth.
    pub amounts: Vec<Paid>,
    pub valuation: Valuation,
    /// Why it was lost; may be empty.
    pub reason: String,
}

/// Where a renewal's amounts come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Valuation {
    Sold,
    Quoted,
    /// The sales of the term that ended.
    LastYear,
    Unknown,
}

/// Some renewals, counted and added up.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct RenewalTally {
    pub count: u32,
    pub amounts: Vec<Paid>,
    /// How many have no amount, and so are only counted.
    pub unvalued: u32,
}

/// The renewals that were lost for one reason, which is empty where none was given.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct LossReason {
    pub reason: String,
    #[serde(flatten)]
    pub tally: RenewalTally,
}

/// The renewals of a period, kept and lost.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct Retention {
    pub kept: RenewalTally,
    pub lost: RenewalTally,
    /// The share of the renewals that were kept, by their number.
    pub rate: Option<Percent>,
    /// The most frequent first.
    pub reasons: Vec<LossReason>,
}

impl Valuation {
    /// The words for it in a table.
    pub fn label(self) -> &'static str {
        match self {
            Self::Sold => "As sold",
            Self::Quoted => "As quoted",
            Self::LastYear => "Last year’s sales",
            Self::Unknown => "Not known",
        }
    }
}

impl RenewalTally {
    fn add(&mut self, renewal: &DecidedRenewal) {
        self.count += 1;
        self.unvalued += u32::from(renewal.amounts.is_empty());
        renewal.amounts.iter().for_each(|paid| paid.add_to(&mut self.amounts));
    }
}

impl Retention {
    pub fn of(renewals: &[DecidedRenewal]) -> Self {
        let (mut kept, mut lost) = (RenewalTally::default(), RenewalTally::default());
        let mut reasons = BTreeMap::new();
        for renewal in renewals {
            if renewal.kept {
                kept.add(renewal);
                continue;
            }
            lost.add(renewal);
            let Party { key, name: reason, .. } = Party::named(&renewal.reason);
            reasons.entry(key).or_insert(LossReason { reason, ..LossReason::default() }).tally.add(renewal);
        }
        let mut reasons: Vec<_> = reasons.into_values().collect();
        reasons.sort_by_key(|it| (Reverse(it.tally.count), it.reason.is_empty()));
        let rate = Percent::of(Money(kept.count.into()), Money((kept.count + lost.count).into()));
        Self { kept, lost, rate, reasons }
    }
}
