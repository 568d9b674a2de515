//! The reports as tables, for a workbook and for the command line.

use std::path::PathBuf;

use pricedesk_core::{
    Currency, Decimal, Money, Note,
    report::{Earned, EarningsRow, Grouping},
};
use pricedesk_sheets::write::{Cell, Column, Format, Sheet};
use serde::Deserialize;
use ts_rs::TS;

use super::{EarningsReport, ForecastReport, ReportSpan, RetentionReport, RiskReport};
use crate::{
    App, Job, Result,
    export::{self, Exported},
};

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
    /// Saves every report as one workbook. Each currency's earnings have sheets of their own, so no column mixes two.
    pub fn export_report(&self, request: &ReportExport, job: &Job) -> Result<Exported> {
        let ReportExport { path, span, by, list, decimal_comma } = request;
        let (format, earnings) = (Format::of(path)?, self.earnings(*span)?);
        let exported = Exported { path: path.clone(), rows: earnings.rows(*by).len() };
        if format == Format::Csv {
            export::save(path, &[earnings.sheet(*by)], *decimal_comma, job)?;
            return Ok(exported);
        }
        let retention = job.check().and_then(|()| self.retention(*span))?;
        let forecast = job.check().and_then(|()| self.forecast())?;
        let risk = job.check().and_then(|()| self.risk(*list))?;

        let groupings = [*by].into_iter().chain(Grouping::ALL.into_iter().filter(|other| other != by));
        let mut sheets = vec![earnings.totals_sheet()];
        sheets.extend(groupings.flat_map(|by| earnings.sheets(by)));
        // Made-up sales do not share a file with real customers.
        if earnings.summary.totals.is_empty() || earnings.summary.demo == forecast.demo {
            sheets.extend([in_span(retention.sheet(), *span), in_span(retention.reasons_sheet(), *span)]);
            sheets.push(forecast.sheet());
            sheets.extend(risk.summary.list.is_some().then(|| risk.sheet()));
        }
        export::save(path, &sheets, *decimal_comma, job)?;
        Ok(exported)
    }
}

impl EarningsReport {
    /// One grouping in all currencies.
    pub fn sheet(&self, by: Grouping) -> Sheet<'_> {
        rows_sheet(by, self.rows(by), "")
    }

    fn sheets(&self, by: Grouping) -> Vec<Sheet<'_>> {
        let totals = &self.summary.totals;
        let sheets = totals.iter().filter_map(|total| {
            let currency = total.earned.currency;
            let mut by_currency =
                self.rows(by).chunk_by(|one, other| one.earned.currency == other.earned.currency);
            let rows = by_currency.find(|rows| rows[0].earned.currency == currency)?;
            let suffix = if totals.len() > 1 { format!(" {currency}") } else { String::new() };
            let lead = ["Total".into(), Cell::Blank, Cell::Blank, total.sales.into(), Cell::Blank];
            let sheet = rows_sheet(by, rows, &suffix).totals(lead.into_iter().chain(cells(&total.earned)));
            Some(self.headed(sheet, &format!("Earnings by {}", by.label().to_lowercase())))
        });
        sheets.collect()
    }

    fn totals_sheet(&self) -> Sheet<'_> {
        let totals = &self.summary.totals;
        let lead = vec![Column::text("Earned with")];
        let columns = with_earned(lead, only(totals.iter().map(|total| total.earned.currency)));
        let sheet = Sheet::new("Earnings", columns, 3 * totals.len(), move |place, row| {
            let total = &totals[place / 3];
            let (label, earned) =
                [("Licences", total.licences), ("Own lines", total.own_lines), ("All sales", total.earned)]
                    [place % 3];
            cells(&earned).into_iter().fold(row.push(label), |row, cell| row.push(cell));
        });
        let sheet =
            sheet.remark("Revenue is before tax and after discounts. A sale counts on the day of its win.");
        noted(self.headed(sheet, "Earnings"), &self.summary.notes)
    }

    fn headed<'a>(&self, sheet: Sheet<'a>, title: &str) -> Sheet<'a> {
        in_span(sheet.title(export::title(title, self.summary.demo)), self.summary.span)
    }
}

fn rows_sheet<'a>(by: Grouping, rows: &'a [EarningsRow], suffix: &str) -> Sheet<'a> {
    let (detail, day) = match by {
        Grouping::Sale => ("Customer", "Won on"),
        _ => ("Detail", "Latest sale"),
    };
    let mut lead = vec![Column::text(by.label()), Column::text(detail), Column::date(day)];
    lead.extend(["Sales", "Seats"].map(Column::integer));
    let columns = with_earned(lead, only(rows.iter().map(|row| row.earned.currency)));
    Sheet::new(format!("By {}{suffix}", by.label().to_lowercase()), columns, rows.len(), move |place, row| {
        let EarningsRow { name, detail, sales, seats, last_sale, earned } = &rows[place];
        row.push(name.as_str()).push(Some(detail.as_str()).filter(|it| !it.is_empty())).push(*last_sale);
        row.push(*sales).push(seats.map(Decimal::from));
        cells(earned).into_iter().fold(row, |row, cell| row.push(cell));
    })
}

impl RetentionReport {
    /// A row for each renewal and currency.
    pub fn sheet(&self) -> Sheet<'_> {
        let rows: Vec<_> = (self.renewals.iter())
            .flat_map(|it| (0..it.amounts.len().max(1)).map(move |place| (it, it.amounts.get(place))))
            .collect();
        let currency = only(rows.iter().filter_map(|(_, paid)| paid.map(|paid| paid.currency)));
        let mut columns = vec![Column::text("Customer"), Column::date("Anniversary")];
        columns.extend(["Outcome", "Quote", "Currency"].map(Column::text));
        columns.extend([amount("Before tax", currency), Column::text("Valued"), Column::text("Why lost")]);
        let sheet = Sheet::new("Renewals", columns, rows.len(), move |place, row| {
            let (renewal, paid) = rows[place];
            row.push(renewal.name.as_str()).push(renewal.anniversary);
            row.push(if renewal.kept { "Kept" } else { "Lost" }).push(renewal.quotes.join(", "));
            row.push(paid.map(|paid| paid.currency.to_string())).push(paid.map(|paid| paid.amount));
            row.push(renewal.valuation.label()).push(renewal.reason.as_str());
        });
        let retention = &self.summary.retention;
        let sheet = sheet.title(export::title("Renewals kept and lost", self.summary.demo));
        let sheet = [("Kept", &retention.kept), ("Lost", &retention.lost)].into_iter().fold(
            sheet,
            |sheet, (label, tally)| {
                let counted = sheet.fact(label, tally.count);
                tally
                    .amounts
                    .iter()
                    .fold(counted, |sheet, it| sheet.fact(format!("{label}, {}", it.currency), it.amount))
            },
        );
        noted(sheet.fact("Share kept", retention.rate), &self.summary.notes)
    }

    /// The count stands in a reason's first row, so that the column adds up.
    fn reasons_sheet(&self) -> Sheet<'_> {
        let rows: Vec<_> = (self.summary.retention.reasons.iter())
            .flat_map(|it| (0..it.tally.amounts.len().max(1)).map(move |place| (it, place)))
            .collect();
        let currency = only(self.summary.retention.lost.amounts.iter().map(|paid| paid.currency));
        let columns = vec![
            Column::text("Reason"),
            Column::integer("Renewals"),
            Column::text("Currency"),
            amount("Before tax", currency),
        ];
        let sheet = Sheet::new("Why lost", columns, rows.len(), move |place, row| {
            let (lost, nth) = rows[place];
            let paid = lost.tally.amounts.get(nth);
            row.push(if lost.reason.is_empty() { "No reason given" } else { lost.reason.as_str() });
            row.push((nth == 0).then_some(lost.tally.count));
            row.push(paid.map(|paid| paid.currency.to_string())).push(paid.map(|paid| paid.amount));
        });
        sheet.title(export::title("Why renewals were lost", self.summary.demo))
    }
}

impl ForecastReport {
    /// A row for each month and currency.
    pub fn sheet(&self) -> Sheet<'_> {
        let months: Vec<_> = self.totals.iter().flat_map(|forecast| &forecast.months).collect();
        let currency = only(self.totals.iter().map(|forecast| forecast.earned.currency));
        let mut columns =
            with_earned(vec![Column::text("Month"), Column::integer("Renewals").summed()], currency);
        columns.push(amount("Won already", currency).summed());
        let mut sheet = Sheet::new("Forecast", columns, months.len(), move |place, row| {
            let month = months[place];
            row.push(month.month.to_string()).push(month.renewals);
            cells(&month.earned).into_iter().fold(row, |row, cell| row.push(cell)).push(month.won);
        });
        if let [all] = &self.totals[..] {
            let lead = [Cell::from("Total"), all.renewals.into()];
            sheet = sheet.totals(lead.into_iter().chain(cells(&all.earned)).chain([all.won.into()]));
        }
        sheet = in_span(sheet.title(export::title("The next twelve months’ renewals", self.demo)), self.span);
        for Earned { currency, customer, profit, .. } in self.totals.iter().map(|forecast| forecast.earned) {
            sheet = sheet
                .fact(format!("Revenue, {currency}"), customer)
                .fact(format!("Profit, {currency}"), profit);
        }
        noted(sheet, &self.notes)
    }
}

impl RiskReport {
    /// A row for each quote and renewal.
    pub fn sheet(&self) -> Sheet<'_> {
        let currency = only(self.rows.iter().map(|row| row.exposure.currency));
        let mut columns = vec![
            Column::text("Customer"),
            Column::text("Quote"),
            Column::date("Date"),
            Column::text("Currency"),
        ];
        columns.extend(["Before tax", "Profit", "At risk"].map(|heading| amount(heading, currency)));
        columns.push(Column::percent("Margin left"));
        let sheet = Sheet::new("At risk", columns, self.rows.len(), move |place, row| {
            let hit = &self.rows[place];
            row.push(hit.customer_name.as_str()).push(hit.name.as_str()).push(hit.date);
            row.push(hit.exposure.currency.as_str()).push(hit.exposure.customer).push(hit.exposure.profit);
            row.push(hit.exposure.at_risk).push(hit.exposure.margin_left);
        });
        let list = self.summary.list.as_ref();
        let sheet = (sheet.title(export::title("Profit at risk if customer prices stay", self.summary.demo)))
            .fact("New list", list.map(|list| list.name.as_str()))
            .fact("Old list", list.map(|list| list.old_name.as_str()));
        let totals = self.summary.totals.iter();
        totals.fold(sheet, |sheet, total| sheet.fact(format!("At risk, {}", total.currency), total.at_risk))
    }
}

/// The currency, if there is just one.
fn only(mut currencies: impl Iterator<Item = Currency>) -> Option<Currency> {
    currencies.next().filter(|first| currencies.all(|other| other == *first))
}

/// Without one currency, amounts carry no sign: each row names its own.
fn amount(heading: &str, currency: Option<Currency>) -> Column {
    match currency {
        Some(currency) => Column::money(heading, currency),
        None => Column::general(heading).shown_as("#,##0.00#"),
    }
}

/// Adds the columns for [`cells`]. The profit and the margin are live, so they follow a cost that is typed over.
fn with_earned(mut columns: Vec<Column>, currency: Option<Currency>) -> Vec<Column> {
    let [revenue, uncosted, cost, profit] =
        [1, 2, 3, 4].map(|place| format!("{{{}}}", columns.len() + place));
    let costed = format!("ROUND({revenue}-{uncosted},4)");
    columns.push(Column::text("Currency"));
    columns.extend(["Revenue", "Without a cost", "Cost"].map(|heading| amount(heading, currency).summed()));
    columns.push(amount("Profit", currency).summed().formula(&format!("ROUND({costed}-{cost},4)")));
    columns
        .push(Column::percent("Margin").formula(&format!(r#"IF({costed}=0,"",ROUND({profit}/{costed},4))"#)));
    columns
}

fn cells<'a>(earned: &Earned) -> [Cell<'a>; 6] {
    let Earned { currency, customer, uncosted, cost, profit, margin } = *earned;
    let uncosted = Some(uncosted).filter(|amount| *amount != Money::ZERO);
    [currency.to_string().into(), customer.into(), uncosted.into(), cost.into(), profit.into(), margin.into()]
}

fn in_span(sheet: Sheet<'_>, span: ReportSpan) -> Sheet<'_> {
    sheet.fact("From", span.from).fact("To", span.to)
}

fn noted<'a>(sheet: Sheet<'a>, notes: &[Note]) -> Sheet<'a> {
    notes.iter().fold(sheet, |sheet, note| sheet.remark(note.message.as_str()))
}
