//! The sheets about renewals: kept and lost, to come, and at risk.

use pricedesk_core::report::Earned;
use pricedesk_sheets::write::{Cell, Column, Sheet};

use super::parts::{amount, cells, in_span, noted, only, with_earned};
use crate::{
    export,
    reports::{ForecastReport, RetentionReport, RiskReport},
};

impl RetentionReport {
    /// A row for each renewal and currency.
    pub fn sheet(&self) -> Sheet<'_> {
        let rows: Vec<_> = (self.renewals.iter())
            .flat_map(|it| (0..it.amounts.len().max(1)).map(move |place| (it, it.amounts.get(place))))
            .collect();
        let currency = only(rows.iter().filter_map(|(_, paid)| paid.map(|paid| paid.currency)));
        let mut columns = vec![Column::text("Customer"), Column::date("Anniversary")];
        columns.extend(["Outcome", "Quote", "Currency"].map(Column::text));
        columns.extend([amount("Before tax", currency), Column::text("Basis"), Column::text("Why lost")]);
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
    pub(super) fn reasons_sheet(&self) -> Sheet<'_> {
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
        columns.extend([Column::percent("Margin left"), Column::text("Won")]);
        let sheet = Sheet::new("At risk", columns, self.rows.len(), move |place, row| {
            let hit = &self.rows[place];
            row.push(hit.customer_name.as_str()).push(hit.name.as_str()).push(hit.date);
            row.push(hit.exposure.currency.as_str()).push(hit.exposure.customer).push(hit.exposure.profit);
            row.push(hit.exposure.at_risk).push(hit.exposure.margin_left).push(hit.won.then_some("Yes"));
        });
        let list = self.summary.list.as_ref();
        let sheet = (sheet.title(export::title("Profit at risk if customer prices stay", self.summary.demo)))
            .fact("New list", list.map(|list| list.name.as_str()))
            .fact("Old list", list.map(|list| list.old_name.as_str()));
        let totals = self.summary.totals.iter();
        totals.fold(sheet, |sheet, total| sheet.fact(format!("At risk, {}", total.currency), total.at_risk))
    }
}
