use jiff::{ToSpan, civil::Date};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Level, LevelKind};

/// The two kinds of offer that have levels, and commitments, of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goods {
    Licences,
    Consumables,
}

impl Goods {
    /// What is sold at this level; nothing for a level that Pricedesk does not know.
    pub fn at(level: Level) -> Option<Self> {
        match level.kind() {
            LevelKind::Licences | LevelKind::CommittedLicences | LevelKind::LargeGovernment => {
                Some(Self::Licences)
            }
            LevelKind::Transactions | LevelKind::CommittedTransactions => Some(Self::Consumables),
            LevelKind::Other => None,
        }
    }
}

/// A three-year commitment (3YC).
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Commitment {
    /// Adobe's word for it. Only COMMITTED and ACTIVE lock prices.
    pub status: String,
    #[ts(type = "string | null")]
    pub start: Option<Date>,
    /// The last day; three years from the start where it is not known.
    #[ts(type = "string | null")]
    pub end: Option<Date>,
    /// The least number of licences. With neither minimum known, the commitment is taken to be for licences.
    pub licences: Option<u32>,
    /// The least number of transactions.
    pub consumables: Option<u32>,
}

impl Commitment {
    /// A commitment for licences, in force from `start`.
    pub fn from_start(start: Date) -> Self {
        Self { status: "COMMITTED".into(), start: Some(start), end: None, licences: None, consumables: None }
    }

    /// Whether it locks prices on `day`.
    pub fn in_force(&self, day: Date) -> bool {
        let end = self.end.or_else(|| self.start?.checked_add(3.years()).ok()?.yesterday().ok());
        ["COMMITTED", "ACTIVE"].iter().any(|status| status.eq_ignore_ascii_case(self.status.trim()))
            && self.start.is_none_or(|start| start <= day)
            && end.is_none_or(|end| day <= end)
    }

    /// Whether it was made for these goods.
    pub fn covers(&self, goods: Goods) -> bool {
        self.minimum(goods).is_some() || (goods == Goods::Licences && self.consumables.is_none())
    }

    /// The quantity committed to.
    pub fn minimum(&self, goods: Goods) -> Option<u32> {
        match goods {
            Goods::Licences => self.licences,
            Goods::Consumables => self.consumables,
        }
    }

    pub(super) fn ends_before_it_starts(&self) -> bool {
        self.start.zip(self.end).is_some_and(|(start, end)| end < start)
    }
}
