use pricedesk_core::{
    Decimal,
    report::{EarningsRow, Grouping},
};
use pricedesk_sheets::write::{Cell, Column, Sheet};

use super::parts::{cells, in_span, noted, only, with_earned};
use crate::{export, reports::EarningsReport};

impl EarningsReport {
    /// One grouping in all currencies.
    pub fn sheet(&self, by: Grouping) -> Sheet<'_> {
        rows_sheet(by, self.rows(by), "")
    }

    /// One grouping, on a sheet for each currency.
    pub(super) fn sheets(&self, by: Grouping) -> Vec<Sheet<'_>> {
        let totals = &self.summary.totals;
        let sheets = totals.iter().filter_map(|total| {
            let currency = total.earned.currency;
            let mut by_currency =
                self.rows(by).chunk_by(|one, other| one.earned.currency == other.earned.currency);
            let rows = by_currency.find(|rows| rows[0].earned.currency == currency)?;
            let suffix = if totals.len() > 1 { format!(" {currency}") } else { String::new() };
            let mut lead = vec![Cell::from("Total")];
            lead.extend(detail_heading(by).map(|_| Cell::Blank));
            lead.extend([Cell::Blank, total.sales.into(), Cell::Blank]);
            let sheet = rows_sheet(by, rows, &suffix).totals(lead.into_iter().chain(cells(&total.earned)));
            Some(self.headed(sheet, &format!("Earnings by {}", by.label().to_lowercase())))
        });
        sheets.collect()
    }

    pub(super) fn totals_sheet(&self) -> Sheet<'_> {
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
    let mut lead = vec![Column::text(by.label())];
    lead.extend(detail_heading(by).map(Column::text));
    lead.push(Column::date(if by == Grouping::Sale { "Won on" } else { "Latest sale" }));
    lead.extend(["Sales", "Seats"].map(Column::integer));
    let columns = with_earned(lead, only(rows.iter().map(|row| row.earned.currency)));
    Sheet::new(format!("By {}{suffix}", by.label().to_lowercase()), columns, rows.len(), move |place, row| {
        let EarningsRow { name, detail, sales, seats, last_sale, earned } = &rows[place];
        row.push(name.as_str());
        if detail_heading(by).is_some() {
            row.push(Some(detail.as_str()).filter(|it| !it.is_empty()));
        }
        row.push(*last_sale).push(*sales).push(seats.map(Decimal::from));
        cells(earned).into_iter().fold(row, |row, cell| row.push(cell));
    })
}

fn detail_heading(by: Grouping) -> Option<&'static str> {
    match by {
        Grouping::Customer => Some("Number"),
        Grouping::Product => Some("Product ID"),
        Grouping::Sale => Some("Customer"),
        Grouping::Month | Grouping::Supplier | Grouping::Owner => None,
    }
}
