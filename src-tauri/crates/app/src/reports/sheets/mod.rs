//! The reports as tables, for a workbook and for the command line.

mod earnings;
mod parts;
mod renewals;

use std::path::PathBuf;

use parts::{in_span, noted};
use pricedesk_core::{Note, report::Grouping};
use pricedesk_sheets::write::Format;
use serde::Deserialize;
use ts_rs::TS;

use super::ReportSpan;
use crate::{App, Error, Job, Result, export};

/// Which report goes where.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct ReportExport {
    /// Ends in .xlsx or .csv.
    pub path: PathBuf,
    pub span: ReportSpan,
    /// A CSV file holds this grouping alone. A workbook has it first.
    pub by: Grouping,
    /// The new list whose risk is shown; without one, the latest.
    pub list: Option<u32>,
    pub decimal_comma: bool,
}

impl App {
    /// Saves every report as one workbook, and says what had to be left out of it.
    pub fn export_report(&self, request: &ReportExport, job: &Job) -> Result<Vec<Note>> {
        let ReportExport { path, span, by, list, decimal_comma } = request;
        let (format, earnings) = (Format::of(path)?, self.earnings(*span)?);
        let mut left_out = Vec::new();
        if format == Format::Csv {
            return export::save(path, &[earnings.sheet(*by)], *decimal_comma, job).map(|()| left_out);
        }
        let (mut retention, mut forecast, mut risk) = (None, None, None);
        if earnings.summary.totals.is_empty() || earnings.summary.demo == self.has_only_demo()? {
            retention = unless_refused("Kept and lost", job, &mut left_out, || self.retention(*span))?;
            forecast = unless_refused("Forecast", job, &mut left_out, || self.forecast())?;
            risk = unless_refused("At risk", job, &mut left_out, || self.risk(*list))?;
        } else {
            let message =
                "The file has only the earnings, so that the demo’s figures stay apart from real ones.";
            left_out.push(Note::warning("demo-and-real", message));
        }

        let mut sheets = vec![noted(earnings.totals_sheet(), &left_out)];
        let groupings = [*by].into_iter().chain(Grouping::ALL.into_iter().filter(|other| other != by));
        sheets.extend(groupings.flat_map(|by| earnings.sheets(by)));
        let renewals = retention.iter().flat_map(|report| [report.sheet(), report.reasons_sheet()]);
        sheets.extend(renewals.map(|sheet| in_span(sheet, *span)));
        sheets.extend(forecast.iter().map(|report| report.sheet()));
        sheets
            .extend(risk.iter().filter(|report| report.summary.list.is_some()).map(|report| report.sheet()));
        export::save(path, &sheets, *decimal_comma, job)?;
        Ok(left_out)
    }
}

/// A report that cannot be made, say for want of an exchange rate, must not keep the earnings from being saved.
fn unless_refused<T>(
    title: &str,
    job: &Job,
    left_out: &mut Vec<Note>,
    report: impl FnOnce() -> Result<T>,
) -> Result<Option<T>> {
    job.check()?;
    let note = |error: Error| {
        left_out.push(Note::warning("report-left-out", message!("“{title}” is left out. {error}")))
    };
    Ok(report().map_err(note).ok())
}
