use serde::Serialize;
use ts_rs::TS;

use super::{Line, Party};
use crate::{Currency, Message, Money, Note, Parts, Percent};

/// What the check of an invoice found. All amounts exclude tax, apart from a stated grand total.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceReport")]
pub struct Report {
    pub currency: Currency,
    /// The sum of the lines.
    pub total: Money,
    /// What the faulty lines charge too much, duplicates included.
    pub overcharged: Money,
    /// What the faulty lines charge too little.
    pub undercharged: Money,
    /// The currency of every `bill_on`.
    pub bill_on_currency: Currency,
    /// What to bill on for all lines; nothing while that is unknown for one.
    pub bill_on: Option<Money>,
    pub margin: Option<Percent>,
    pub lines: Vec<CheckedLine>,
    /// The lines' problems in their order, then those of the stated totals.
    pub problems: Vec<Problem>,
    pub resellers: Vec<PartyTotal>,
    pub customers: Vec<PartyTotal>,
    pub notes: Vec<Note>,
}

/// A line with what the check makes of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "CheckedInvoiceLine")]
pub struct CheckedLine {
    #[serde(flatten)]
    pub line: Line,
    /// The days charged for.
    pub days: Option<u32>,
    /// The right amount, where it can be worked out.
    pub expected: Option<Money>,
    /// Nothing where the line is in order.
    pub finding: Option<Finding>,
    /// The promotion that accounts for a lower price.
    pub code: Option<String>,
    /// The line at the user's pricing rules.
    pub bill_on: Option<Money>,
    pub notes: Vec<Note>,
}

/// The kinds of problem.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "InvoiceFinding")]
pub enum Finding {
    Overcharge,
    Undercharge,
    Duplicate,
    /// The amount is right, and the unit price beside it is not.
    UnitPrice,
    /// The order history has no such order or line.
    NotOrdered,
    /// The line's own cells make no sense.
    Unclear,
    /// A stated total is not the sum of its lines.
    Total,
}

/// Something to take up with Adobe.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceProblem")]
pub struct Problem {
    /// The number that a spreadsheet shows. For a total, the first row that states it.
    pub row: u32,
    pub finding: Finding,
    pub message: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub parts: Parts,
    pub billed: Money,
    pub expected: Option<Money>,
    /// Billed less expected.
    pub difference: Option<Money>,
}

/// The lines of one reseller, or of one of a reseller's customers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoicePartyTotal")]
pub struct PartyTotal {
    pub reseller: Party,
    /// Nothing in a reseller's total.
    pub customer: Option<Party>,
    pub lines: u32,
    /// How many of the lines have a problem.
    pub problems: u32,
    pub billed: Money,
    pub bill_on: Option<Money>,
    /// Of `bill_on` over `billed`; nothing where their currencies differ.
    pub margin: Option<Percent>,
}

impl Problem {
    pub(super) fn new(
        row: u32,
        finding: Finding,
        billed: Money,
        expected: Option<Money>,
        message: impl Into<Message>,
    ) -> Self {
        let Message { text: message, parts } = message.into();
        Self {
            row,
            finding,
            message,
            parts,
            billed,
            expected,
            difference: expected.map(|expected| billed - expected),
        }
    }

    /// An overcharge or an undercharge, unless the line's amount is the expected one.
    pub(super) fn of_amount(line: &Line, expected: Money, why: impl FnOnce() -> Message) -> Option<Self> {
        let difference = line.amount - expected;
        let (finding, side) = match difference.cmp(&Money::ZERO) {
            std::cmp::Ordering::Equal => return None,
            std::cmp::Ordering::Greater => (Finding::Overcharge, "much"),
            std::cmp::Ordering::Less => (Finding::Undercharge, "little"),
        };
        let message = message!("Billed {} too {side}. {}", difference.abs(), why());
        Some(Self::new(line.row, finding, line.amount, Some(expected), message))
    }
}

impl Finding {
    /// The finding in a word or two.
    pub fn label(self) -> &'static str {
        match self {
            Self::Overcharge => "Overcharge",
            Self::Undercharge => "Undercharge",
            Self::Duplicate => "Duplicate",
            Self::UnitPrice => "Unit price",
            Self::NotOrdered => "Not ordered",
            Self::Unclear => "Unclear",
            Self::Total => "Total",
        }
    }
}
