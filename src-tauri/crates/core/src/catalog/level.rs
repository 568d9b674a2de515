use std::str::FromStr;

use ts_rs::TS;

use crate::{Invalid, text_type::capitals};

/// A volume level: characters 11 and 12 of an offer id. Any two letters or digits, as Adobe adds levels.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Level([u8; 2]);

ascii_code!(Level);

/// The ladders that levels stand on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LevelKind {
    /// 01 to 04.
    Licences,
    /// 12 to 14: licences under a three-year commitment.
    CommittedLicences,
    /// 06 to 09: large government agencies.
    LargeGovernment,
    /// T1 to T7.
    Transactions,
    /// TA to TG: transactions under a three-year commitment.
    CommittedTransactions,
    /// A level that Pricedesk does not know.
    Other,
}

const LICENCE_BANDS: [u32; 4] = [1, 10, 50, 100];
const AGENCY_BANDS: [u32; 4] = [100, 1_000, 5_000, 10_000];
const TRANSACTION_BANDS: [u32; 7] = [1, 1_000, 2_500, 5_000, 15_000, 50_000, 100_000];

impl LevelKind {
    /// The ladder's first character, the second character of its lowest level, and where each band starts.
    fn ladder(self) -> Option<(u8, u8, &'static [u32])> {
        match self {
            Self::Licences => Some((b'0', b'1', &LICENCE_BANDS)),
            Self::CommittedLicences => Some((b'1', b'2', &LICENCE_BANDS[1..])),
            Self::Transactions => Some((b'T', b'1', &TRANSACTION_BANDS)),
            Self::CommittedTransactions => Some((b'T', b'A', &TRANSACTION_BANDS)),
            Self::LargeGovernment | Self::Other => None,
        }
    }

    /// The least quantity of each of its levels.
    pub(crate) fn starts(self) -> &'static [u32] {
        match self {
            Self::LargeGovernment => &AGENCY_BANDS,
            _ => self.ladder().map_or(&[], |(_, _, bands)| bands),
        }
    }

    /// The level that `quantity` reaches on this ladder (its lowest, at least); nothing where quantity plays no part.
    pub fn level_for(self, quantity: u32) -> Option<Level> {
        let (first, lowest, bands) = self.ladder()?;
        let rung = bands.iter().rposition(|start| quantity >= *start).unwrap_or(0);
        Some(Level([first, lowest + rung as u8]))
    }
}

impl Level {
    /// Level 01: one to nine licences.
    pub const BASE: Self = Self(*b"01");

    /// The level that a large government agency with so many licences renews at.
    pub fn for_large_agency(licences: u32) -> Self {
        let rung = AGENCY_BANDS.iter().rposition(|start| licences >= *start).unwrap_or(0);
        Self([b'0', b'6' + rung as u8])
    }

    /// The ladder that this level is on.
    pub fn kind(self) -> LevelKind {
        match self.0 {
            [b'0', b'1'..=b'4'] => LevelKind::Licences,
            [b'1', b'2'..=b'4'] => LevelKind::CommittedLicences,
            [b'0', b'6'..=b'9'] => LevelKind::LargeGovernment,
            [b'T', b'1'..=b'7'] => LevelKind::Transactions,
            [b'T', b'A'..=b'G'] => LevelKind::CommittedTransactions,
            _ => LevelKind::Other,
        }
    }

    /// Whether the level needs a three-year commitment.
    pub fn is_committed(self) -> bool {
        matches!(self.kind(), LevelKind::CommittedLicences | LevelKind::CommittedTransactions)
    }

    /// The band's least quantity and, unless it is the top band, its greatest.
    pub fn band(self) -> Option<(u32, Option<u32>)> {
        let (_, lowest, bands) = self.kind().ladder()?;
        let rung = usize::from(self.0[1] - lowest);
        Some((*bands.get(rung)?, bands.get(rung + 1).map(|next| next - 1)))
    }

    /// The level as the trade says it: "10–49", "100+ 3YC".
    pub fn label(self) -> String {
        let band = match self.band() {
            Some((from, Some(to))) => format!("{from}–{to}"),
            Some((from, None)) => format!("{from}+"),
            None if self.kind() == LevelKind::LargeGovernment => format!("LGA {self}"),
            None => self.to_string(),
        };
        if self.is_committed() { band + " 3YC" } else { band }
    }
}

impl FromStr for Level {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        capitals(text, u8::is_ascii_alphanumeric).map(Self).ok_or_else(|| {
            Invalid::new(
                "invalid-level",
                format!("“{text}” is not a level. Use its two characters, such as 01, 02, 12 or T1."),
            )
        })
    }
}
