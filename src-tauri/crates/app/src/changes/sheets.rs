//! A comparison as a workbook: every difference, the families, and the quotes and renewals that are hit.

use std::path::Path;

use pricedesk_core::{Difference, FamilyChange, Severity};
use pricedesk_sheets::write::{Cell, Column, Format, Sheet};

use super::Changes;
use crate::{
    App, Job, Result,
    export::{self, Exported},
    lists::LoadedList,
    quotes::Impact,
};

impl App {
    /// Saves a comparison. A CSV file holds the differences alone.
    pub fn export_changes(
        &self,
        changes: &Changes,
        path: &Path,
        decimal_comma: bool,
        job: &Job,
    ) -> Result<Exported> {
        let (families, impacts);
        let mut sheets = vec![changes.headed(changes.sheet(), "Price changes")];
        if Format::of(path)? == Format::Xlsx {
            (families, impacts) = (changes.comparison.families(), self.change_impacts(changes)?);
            sheets.push(changes.headed(family_sheet(&families), "Changes by product family"));
            if !impacts.is_empty() {
                sheets.push(changes.headed(impact_sheet(&impacts), "Quotes and renewals that are hit"));
            }
        }
        export::save(path, &sheets, decimal_comma, job)?;
        Ok(Exported { path: path.to_owned(), rows: changes.comparison.differences.len() })
    }
}

impl Changes {
    /// Every difference, a row each.
    pub fn sheet(&self) -> Sheet<'_> {
        let (currency, differences) = (self.comparison.currency, &self.comparison.differences);
        let columns = vec![
            Column::text("Change"),
            Column::text("Offer ID"),
            Column::text("Product"),
            Column::text("Level"),
            Column::money("Old cost", currency),
            Column::money("New cost", currency),
            Column::money("Difference", currency).formula("ROUND({5}-{4},4)"),
            Column::markup("Difference %", 4, 5),
            Column::text("High-volume code"),
            Column::date("First order date"),
            Column::date("Last order date"),
            Column::date("Withdrawn on"),
        ];
        Sheet::new("Changes", columns, differences.len(), |place, row| {
            let difference @ Difference { offer, .. } = &differences[place];
            row.push(difference.kind.label()).push(offer.id.as_str()).push(self.description(difference));
            row.push(offer.id.level_label());
            row.push(difference.old_cost)
                .push(difference.new_cost)
                .push(difference.amount())
                .push(difference.percent());
            row.push(offer.discount_code.as_deref()).push(offer.first_order_date).push(offer.last_order_date);
            row.push(difference.withdrawn_on);
        })
    }

    fn headed<'a>(&'a self, sheet: Sheet<'a>, title: &str) -> Sheet<'a> {
        let sheet = sheet
            .title(export::title(title, self.old.demo || self.new.demo))
            .fact("Old list", named(&self.old))
            .fact("New list", named(&self.new))
            .fact("Currency", self.comparison.currency.as_str())
            .fact("Date", self.today);
        // Above the table, since they change how its rows are to be read.
        let warnings = self.comparison.notes.iter().filter(|note| note.severity == Severity::Warning);
        warnings.fold(sheet, |sheet, note| sheet.fact("Warning", note.message.as_str()))
    }
}

fn named(list: &LoadedList) -> String {
    match &list.stored {
        Some(stored) => format!("{} ({})", list.name, stored.supplier_name),
        None => list.name.clone(),
    }
}

fn family_sheet(families: &[FamilyChange]) -> Sheet<'_> {
    let mut columns = vec![Column::text("Family"), Column::percent("Average change")];
    columns.extend(["Dearer", "Cheaper", "Added", "Removed"].map(Column::integer));
    Sheet::new("By family", columns, families.len(), |place, row| {
        let FamilyChange { family, tally } = &families[place];
        row.push(family.as_str()).push(tally.average);
        for count in [tally.dearer, tally.cheaper, tally.added, tally.removed] {
            row.push(Cell::Number(count.into()));
        }
    })
}

/// Amounts carry no currency sign here, as each row names its own.
fn impact_sheet(impacts: &[Impact]) -> Sheet<'_> {
    let mut columns =
        vec![Column::text("Quote"), Column::text("Customer"), Column::date("Date"), Column::text("Currency")];
    let amount = |heading| Column::general(heading).shown_as("#,##0.00#");
    columns.extend(["Old cost", "New cost", "Old customer price", "New customer price"].map(amount));
    columns.extend(["Old margin", "Margin at the old price", "Margin when repriced"].map(Column::percent));
    columns.push(Column::text("Withdrawn"));
    Sheet::new("Quotes and renewals", columns, impacts.len(), |place, row| {
        let impact @ Impact { before, after, .. } = &impacts[place];
        row.push(impact.name.as_str())
            .push(impact.customer_name.as_str())
            .push(impact.date)
            .push(impact.currency.as_str());
        row.push(before.cost).push(after.cost).push(before.customer).push(after.customer);
        row.push(before.margin).push(impact.margin_at_old_price).push(after.margin);
        row.push(impact.withdrawn.join("; "));
    })
}
