use foldhash::{HashMap, HashSet};
use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::{Column, Mode, PriceFile, Row, Vocabulary, cell_rules, period, tier::hinted_level};
use crate::{Message, Note, Parts};

/// Whether a problem stops the import.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "PriceFileSeverity")]
pub enum Gravity {
    Error,
    Warning,
}

/// A fault in a price file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "PriceFileProblem")]
pub struct Problem {
    /// The number that a spreadsheet shows.
    pub row: u32,
    /// The column's heading; nothing for a fault of the whole file.
    pub column: Option<String>,
    pub severity: Gravity,
    pub message: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub parts: Parts,
}

/// The verdict on a price file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "PriceFileCheck")]
pub struct Check {
    pub mode: Mode,
    /// How many price rows the file has.
    pub rows: usize,
    pub errors: usize,
    pub warnings: usize,
    pub problems: Vec<Problem>,
    /// What depends on the platform or on the day of the import.
    pub notes: Vec<Note>,
}

/// Applies CloudBlue's rules to a file.
pub fn check(file: &PriceFile, vocabulary: &Vocabulary, today: Date) -> Check {
    let (mode, columns) = (file.mode(), file.columns());
    let mut problems = layout_problems(file, mode, &columns);

    let tiered: HashSet<_> =
        file.rows.iter().filter(|row| row.has(Column::LowerLimit)).map(|row| fee_key(row, mode)).collect();
    let mut first_rows = HashMap::default();
    for row in &file.rows {
        let fee = fee_key(row, mode);
        let mut faults = cell_rules::faults(row, mode, vocabulary, tiered.contains(&fee));
        // A missing column is reported once, not again on every row.
        faults.retain(|(column, ..)| columns.contains(column));
        let first = *first_rows.entry((fee, tier_key(row))).or_insert(row.number);
        if first != row.number {
            let message = format!("Row {first} sets the same price for the same day. Remove one of the two.");
            faults.push((Column::Mpn, Gravity::Error, message.into()));
        }
        problems.extend(faults.into_iter().map(|(column, severity, message)| Problem {
            row: row.number,
            column: Some(column.heading().into()),
            severity,
            message: message.text,
            parts: message.parts,
        }));
    }

    let errors = problems.iter().filter(|problem| problem.severity == Gravity::Error).count();
    let notes = platform_notes(&file.rows, mode, today);
    Check { mode, rows: file.rows.len(), errors, warnings: problems.len() - errors, problems, notes }
}

fn layout_problems(file: &PriceFile, mode: Mode, columns: &[Column]) -> Vec<Problem> {
    use Gravity::{Error, Warning};
    let mut problems = Vec::new();
    let mut report = |column: Option<&str>, severity, message| {
        let column = column.map(str::to_owned);
        problems.push(Problem { row: file.header_row, column, severity, message, parts: Parts::default() })
    };
    if !file.other_sheets.is_empty() {
        let others = file.other_sheets.join("”, “");
        report(None, Error, format!("A price file has a single sheet. Remove “{others}”."));
    }
    if file.header_row != 1 {
        report(None, Error, "The headings belong in row 1. Remove the rows above them.".into());
    }
    if file.rows.is_empty() {
        report(None, Error, "The file has headings and no prices.".into());
    }
    for column in mode.columns().filter(|column| !columns.contains(column)) {
        let (severity, advice) = match column.is_optional() {
            true => (Warning, "Add it, unless your platform has that feature off."),
            false => (Error, "Add it, even if it stays empty."),
        };
        report(Some(column.heading()), severity, format!("The column “{column}” is missing. {advice}"));
    }
    let mut seen: Vec<Column> = Vec::new();
    for heading in file.headings.iter().filter(|heading| !heading.is_empty()) {
        let Some(column) = Column::headed(heading).filter(|column| mode.has(*column)) else {
            report(Some(heading), Warning, format!("“{heading}” is not a column of {mode} mode. Remove it."));
            continue;
        };
        let name = Some(column.heading());
        if seen.contains(&column) {
            report(name, Error, format!("The column “{column}” stands twice. Remove one."));
            continue;
        }
        if heading != column.heading() {
            report(name, Warning, format!("CloudBlue spells this heading “{column}”, not “{heading}”."));
        }
        if let Some(before) = seen.last().filter(|before| **before > column) {
            report(name, Error, format!("The columns are out of order: “{column}” comes before “{before}”."));
        }
        seen.push(column);
    }
    problems
}

/// What names a fee, apart from its tier. Spellings that mean the same give the same key.
fn fee_key(row: &Row, mode: Mode) -> String {
    let product =
        if mode == Mode::Direct && row.has(Column::ProductId) { Column::ProductId } else { Column::Mpn };
    let part = |column: Column| {
        let entry = row.get(column);
        let meaning = match column {
            Column::BillingPeriod | Column::SubscriptionPeriod => {
                period::months(entry).map(|n| n.to_string())
            }
            Column::EffectiveDate => entry.date().map(|date| date.to_string()),
            _ => None,
        };
        meaning.unwrap_or_else(|| entry.to_string().to_uppercase()) + "\n"
    };
    [
        Column::PlanId,
        Column::TemplateId,
        Column::BillingPeriod,
        Column::SubscriptionPeriod,
        product,
        Column::VendorId,
        Column::FeeType,
        Column::EffectiveDate,
        Column::Currency,
    ]
    .into_iter()
    .filter(|column| mode.has(*column))
    .map(part)
    .collect()
}

fn tier_key(row: &Row) -> [String; 3] {
    let written = |column| row.get(column).to_string().to_uppercase();
    let level = hinted_level(row.get(Column::LevelHint)).map(|level| level.to_string());
    [
        written(Column::LowerLimit),
        written(Column::RatingAttribute),
        level.unwrap_or_else(|| written(Column::LevelHint)),
    ]
}

fn platform_notes(rows: &[Row], mode: Mode, today: Date) -> Vec<Note> {
    let mut notes = Vec::new();
    let level = |row: &Row| (fee_key(row, mode), row.get(Column::LowerLimit).whole());
    let plain: HashSet<_> = rows.iter().filter(|row| !row.has(Column::RatingAttribute)).map(level).collect();
    let mut note = |make: fn(&str, Message) -> Note, code, applies: &dyn Fn(&Row) -> bool, advice: &str| {
        let mut found = rows.iter().filter(|row| applies(row));
        if let Some(first) = found.next() {
            let place = match found.count() {
                0 => message!("Row {}", first.number.to_string()),
                more => message!("Row {} and {more} more", first.number.to_string()),
            };
            notes.push(make(code, message!("{place}: {advice}")));
        }
    };
    note(
        Note::warning,
        "date-past",
        &|row| row.get(Column::EffectiveDate).date().is_some_and(|date| date < today),
        "the effective date has passed, and CloudBlue does not import a price for a past day.",
    );
    note(
        Note::info,
        "plain-tier-missing",
        &|row| {
            row.has(Column::RatingAttribute) && row.has(Column::LowerLimit) && !plain.contains(&level(row))
        },
        "a price with a rating attribute needs the same lower limit without one. This file has none, so your platform must have it already.",
    );
    note(
        Note::info,
        "needs-recommended-prices",
        &|row| row.has(Column::RecommendedWholesale) || row.has(Column::RecommendedRetail),
        "recommended prices need that feature switched on in your platform.",
    );
    note(
        Note::info,
        "needs-skus",
        &|row| row.has(Column::WholesaleSku) || row.has(Column::RetailSku),
        "SKUs need that feature switched on in your platform.",
    );
    notes
}
