//! The renewals as a table. It holds costs, so it is not for customers.

use std::path::Path;

use pricedesk_core::{Currency, QuoteTotals, RenewalState};
use pricedesk_sheets::write::{Column, Sheet};

use super::{Renewal, RenewalFilter};
use crate::{
    App, Job, Result,
    export::{self, Exported},
};

impl App {
    /// Saves the renewals that fit as a workbook or a CSV file, with a row for each currency of each.
    pub fn export_renewals(
        &self,
        filter: &RenewalFilter,
        path: &Path,
        decimal_comma: bool,
    ) -> Result<Exported> {
        let renewals = self.find_renewals(filter)?.rows;
        let title = export::title("Renewals", self.list_to_renew_from(filter.list)?.demo);
        let sheet = sheet(&renewals).title(title).fact("Date", self.today());
        export::save(path, &[sheet], decimal_comma, &Job::default())?;
        Ok(Exported { path: path.to_owned(), rows: renewals.len() })
    }
}

fn sheet(renewals: &[Renewal]) -> Sheet<'_> {
    let mut rows: Vec<(&Renewal, Currency, QuoteTotals)> = Vec::new();
    for renewal in renewals {
        rows.push((renewal, renewal.currency, renewal.totals));
        rows.extend(renewal.other_totals.iter().map(|other| (renewal, other.currency, other.totals)));
    }
    let mut columns = Vec::from(["Customer", "Owner", "Supplier"].map(Column::text));
    columns.extend([Column::date("Anniversary"), Column::text("State"), Column::text("Currency")]);
    let amounts = ["Sold last year", "Cost", "Customer price"];
    columns.extend(amounts.map(|heading| Column::general(heading).shown_as("#,##0.00#")));
    columns.extend([Column::percent("Margin"), Column::text("Warnings")]);
    Sheet::new("Renewals", columns, rows.len(), move |place, row| {
        let (renewal, currency, totals) = rows[place];
        row.push(renewal.name.as_str()).push(renewal.owner.as_str()).push(renewal.supplier.as_str());
        row.push(renewal.anniversary).push(word(renewal.state)).push(currency.to_string());
        row.push(renewal.last_year.iter().find(|paid| paid.currency == currency).map(|paid| paid.amount));
        row.push(totals.cost).push(totals.customer).push(totals.margin);
        row.push(Vec::from_iter(renewal.warnings.iter().map(|note| note.message.as_str())).join(" "));
    })
}

fn word(state: RenewalState) -> &'static str {
    match state {
        RenewalState::Due => "due",
        RenewalState::Quoted => "quoted",
        RenewalState::Overdue => "overdue",
        RenewalState::Won => "won",
        RenewalState::Lost => "lost",
    }
}
