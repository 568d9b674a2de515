use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::{Form, Line, Party, SalesCheck};
use crate::{Currency, Message, Money, Note, OfferId, Parts, Percent};

/// What the check of an invoice found. All amounts exclude tax, apart from a stated grand total.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceReport")]
pub struct Report {
    pub form: Form,
    /// The invoice's own; may be empty.
    pub number: String,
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
    /// The lines' problems in their order, then those of the stated totals, then the sales that are not billed.
    pub problems: Vec<Problem>,
    pub resellers: Vec<PartyTotal>,
    pub customers: Vec<PartyTotal>,
    /// Nothing where the invoice is not held against the sales.
    pub sales: Option<SalesCheck>,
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
    /// The number of the won quote that it bills.
    pub quote: Option<String>,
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
    /// No sale and no renewal accounts for the line.
    NotSold,
    /// A sale of the invoice's month is on no invoice.
    NotBilled,
    /// The sale was to be bought elsewhere.
    OtherSupplier,
    /// These four differ from what was agreed.
    Seats,
    Level,
    Days,
    Price,
}

/// Something to take up with the sender.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceProblem")]
pub struct Problem {
    /// The number that a spreadsheet shows. For a total, the first row that states it. 0 for a sale not billed.
    pub row: u32,
    pub finding: Finding,
    pub message: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub parts: Parts,
    pub billed: Money,
    pub expected: Option<Money>,
    /// Billed less expected.
    pub difference: Option<Money>,
    /// What else differs, beside `finding`.
    pub also: Vec<Finding>,
    /// Whether the sender has billed by their own list, so that there is nothing to claim.
    #[serde(skip)]
    pub is_as_listed: bool,
    #[serde(flatten)]
    pub subject: Subject,
}

/// What a problem is about. All empty for a stated total.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceSubject")]
pub struct Subject {
    pub order: String,
    pub customer: String,
    pub product: String,
    /// The number of the won quote.
    pub quote: Option<String>,
    /// The further rows whose amounts are in the problem's.
    pub other_rows: Vec<u32>,
    pub as_billed: Option<Terms>,
    pub as_agreed: Option<Terms>,
    /// For another price: that of a seat as billed and as agreed, both for the same time.
    #[serde(skip)]
    pub seat_prices: Option<(Money, Money)>,
    /// For too many seats: the earlier invoice, and how many are billed up to it.
    #[serde(skip)]
    pub billed_before: Option<(String, u32)>,
    /// What later credits have given back of it, which the problem's billed amount is without.
    #[serde(skip)]
    pub credited: Option<Money>,
}

/// What is charged for.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceTerms")]
pub struct Terms {
    pub offer_id: Option<OfferId>,
    pub quantity: Option<u32>,
    pub unit_price: Option<Money>,
    #[ts(type = "string | null")]
    pub start: Option<Date>,
    #[ts(type = "string | null")]
    pub end: Option<Date>,
}

impl Subject {
    /// Says what later credits have taken off the billed amount.
    pub fn deducted(&self) -> Option<Message> {
        self.credited
            .map(|amount| message!("{amount} has been credited since, and is taken off what was billed."))
    }

    /// Says which further rows the amounts include, if any.
    pub fn together(&self) -> Option<Message> {
        let rows: Vec<String> = self.other_rows.iter().map(u32::to_string).collect();
        let noun = if rows.len() == 1 { "row" } else { "rows" };
        (!rows.is_empty()).then(|| message!("The amounts include {noun} {}.", rows.join(", ")))
    }

    pub(super) fn of(line: &Line) -> Self {
        let or = |text: &str, other: &str| if text.is_empty() { other } else { text }.to_owned();
        let Line { quantity, unit_price, start, end, .. } = *line;
        Self {
            order: or(&line.order, &line.reference),
            customer: or(&line.customer.name, &or(&line.customer.id, &line.customer_number)),
            product: or(
                &line.product,
                line.offer_id.as_ref().map_or(line.charge_type.as_str(), OfferId::as_str),
            ),
            as_billed: Some(Terms { offer_id: line.offer_id.clone(), quantity, unit_price, start, end }),
            ..Self::default()
        }
    }
}

impl Report {
    /// What to claim from the sender: each line that bills too much, or that should not be there at all.
    pub fn claims(&self) -> impl Iterator<Item = &Problem> {
        self.problems.iter().filter(|problem| match problem.difference {
            _ if problem.is_as_listed || matches!(problem.finding, Finding::Total | Finding::Unclear) => {
                false
            }
            Some(difference) => difference > Money::ZERO,
            None => problem.billed > Money::ZERO,
        })
    }

    /// The stated totals that are not the sum of their lines. A claim asks about them too.
    pub fn wrong_totals(&self) -> impl Iterator<Item = &Problem> {
        self.problems.iter().filter(|problem| problem.finding == Finding::Total)
    }

    /// What the claims with a known right amount add up to: billed, agreed, and the difference.
    pub fn claimed(&self) -> [Money; 3] {
        let zero = self.currency.pad(Money::ZERO);
        let known = self.claims().filter_map(|problem| Some((problem.billed, problem.expected?)));
        let (billed, agreed) = known.fold((zero, zero), |sums, one| (sums.0 + one.0, sums.1 + one.1));
        [billed, agreed, billed - agreed]
    }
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
    /// Whether later credits have left nothing to take up.
    pub(super) fn is_repaid(&self) -> bool {
        self.subject.credited.is_some() && self.difference == Some(Money::ZERO)
    }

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
            also: Vec::new(),
            is_as_listed: false,
            subject: Subject::default(),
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
            Self::NotSold => "Not sold",
            Self::NotBilled => "Not billed",
            Self::OtherSupplier => "Other supplier",
            Self::Seats => "Other seats",
            Self::Level => "Other level",
            Self::Days => "Other days",
            Self::Price => "Other price",
        }
    }
}
