use jiff::{ToSpan, civil::Date};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Customer, is_in_early_window};
use crate::{Level, LevelKind};

/// The fewest licences that Adobe takes a commitment for.
pub const LEAST_COMMITTED_LICENCES: u32 = 10;

/// How many days after accepting a commitment the customer has to reach its minimum.
pub(crate) const DAYS_TO_COMPLY: i32 = 30;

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
    /// The last day. Where it is not known, [`Commitment::last_day`] works it out.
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
        self.is_binding()
            && self.start.is_none_or(|start| start <= day)
            && self.last_day(None).is_none_or(|end| day <= end)
    }

    /// Adobe's end date, or else the end of the second term after the one in which it starts. Begun shortly before
    /// an anniversary, it has three full terms from there. `anniversary` is the customer's, in any year.
    pub fn last_day(&self, anniversary: Option<Date>) -> Option<Date> {
        self.end.or_else(|| {
            let start = self.start?;
            let known = anniversary.unwrap_or(start);
            let after = |years: i16| known.checked_add(years.years()).ok();
            let apart = start.year() - known.year();
            let next = (apart..=apart + 1).find(|years| after(*years).is_some_and(|day| day > start))?;
            let terms = if is_in_early_window(after(next)?, start) { 3 } else { 2 };
            after(next + terms)?.yesterday().ok()
        })
    }

    /// Whether the customer has accepted it, and Adobe waits for its minimum or its start.
    pub fn is_accepted(&self) -> bool {
        self.has_status("ACCEPTED")
    }

    fn is_binding(&self) -> bool {
        self.has_status("COMMITTED") || self.has_status("ACTIVE")
    }

    fn has_status(&self, status: &str) -> bool {
        status.eq_ignore_ascii_case(self.status.trim())
    }

    /// The same as a commitment that is made, with its last day.
    pub(crate) fn made(&self, anniversary: Option<Date>) -> Self {
        Self { status: "COMMITTED".into(), end: self.last_day(anniversary), ..self.clone() }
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

impl Customer {
    /// The commitment that is in force on `day`, with its last day: the present one, or the recommitment after it.
    pub fn commitment_on(&self, day: Date) -> Option<Commitment> {
        self.commitments(self.anniversary).into_iter().find(|commitment| commitment.in_force(day))
    }

    /// The commitments that are made, in their order, each with its last day.
    pub(crate) fn commitments(&self, anniversary: Option<Date>) -> Vec<Commitment> {
        let present = self.commitment.as_ref();
        let next = self.recommitment_request.as_ref().filter(|next| next.is_accepted() || next.is_binding());
        let next = next.and_then(|next| {
            let after_present = present.and_then(|it| it.last_day(anniversary)?.tomorrow().ok());
            let start = next.start.max(after_present)?;
            Some(Commitment { start: Some(start), ..next.clone() }.made(anniversary))
        });
        present.filter(|it| it.is_binding()).map(|it| it.made(anniversary)).into_iter().chain(next).collect()
    }

    /// Records a commitment that was agreed on `day`. One that follows the present one waits as a recommitment.
    pub fn enter_commitment(&mut self, commitment: &Commitment, day: Date) {
        let present = self.commitment_on(day);
        let follows = present
            .as_ref()
            .and_then(|it| it.end)
            .zip(commitment.start)
            .is_some_and(|(end, start)| end < start);
        if follows {
            self.commitment = present;
            self.recommitment_request = Some(Commitment { status: "ACCEPTED".into(), ..commitment.clone() });
        } else {
            self.commitment = Some(commitment.clone());
            (self.commitment_request, self.recommitment_request) = (None, None);
        }
    }
}
