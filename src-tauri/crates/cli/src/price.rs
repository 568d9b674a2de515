//! `price`: a list's price table.

use std::{path::PathBuf, sync::Arc};

use clap::Args;
use pricedesk_app::{
    Result,
    core::{Currency, Level, Money, Note, OfferId, Percent},
    table::{CodeChoice, PriceRow, PromoFigures, Table, TableInputs, TableView},
};
use serde::{Serialize, Serializer};

use crate::{
    Outcome,
    context::Context,
    import_flags::ImportFlags,
    output::{self, Rows, cell},
    pricing_flags::PricingFlags,
};

#[derive(Args)]
pub struct Price {
    /// A price list's file, a stored list's name, or "demo"
    list: String,
    /// Only rows that hold all of these words
    #[arg(long, value_name = "TEXT")]
    search: Option<String>,
    /// Apply to every row the live promotion that lowers its cost most
    #[arg(long, conflicts_with = "code")]
    best_code: bool,
    /// Write the rows to an .xlsx or .csv file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Leave out cost, markup, margin and rules
    #[arg(long)]
    customer_copy: bool,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    pricing: PricingFlags,
}

impl Price {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let (table, notes) = self.table(context)?;
        let json = TableJson { currency: table.pricer.currency(), notes: &notes, rows: RowsJson(&table) };
        output::show(context.format, &json, &notes, || text_rows(&table))?;
        Ok(Outcome::Done)
    }

    fn table(&self, Context { app, .. }: &Context) -> Result<(Table, Vec<Note>)> {
        let mut opened = app.open_list(&self.list, &self.import.options()?)?;
        let code = match &self.pricing.code {
            Some(code) => CodeChoice::Code(code.clone()),
            None if self.best_code => CodeChoice::Best,
            None => CodeChoice::None,
        };
        let search = self.search.clone().unwrap_or_default();
        let view = TableView { code, search, country: self.pricing.country, ..TableView::default() };
        let inputs = TableInputs {
            policy: self.pricing.policy(app, &opened.list)?,
            promotions: self.pricing.promotions(app, &opened.list)?,
            ..app.table_inputs(&opened.list, view)?
        };
        let table = Table::new(opened.list, inputs)?;
        opened.notes.extend(table.notes.iter().cloned());
        Ok((table, opened.notes))
    }
}

#[derive(Serialize)]
struct TableJson<'a> {
    currency: Currency,
    notes: &'a [Note],
    rows: RowsJson<'a>,
}

/// Prices each row as it is written, so that a long list is not held twice.
struct RowsJson<'a>(&'a Table);

impl Serialize for RowsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.order.iter().map(|row| RowJson::from(self.0.row(*row))))
    }
}

#[derive(Serialize)]
struct RowJson {
    offer_id: OfferId,
    product: Arc<str>,
    level: Option<Level>,
    street: Option<Money>,
    cost: Option<Money>,
    customer: Option<Money>,
    markup: Option<Percent>,
    margin: Option<Percent>,
    promo: Option<PromoFigures>,
    notes: Vec<Note>,
}

impl From<PriceRow> for RowJson {
    fn from(row: PriceRow) -> Self {
        let PriceRow {
            offer_id, product, level, street, cost, customer, markup, margin, promo, notes, ..
        } = row;
        Self { offer_id, product, level, street, cost, customer, markup, margin, promo, notes }
    }
}

fn text_rows(table: &Table) -> Rows {
    let with_code = table.inputs.view.code != CodeChoice::None;
    let promo = ["Code", "Promo cost", "Promo customer", "Promo markup", "Promo margin"]
        .into_iter()
        .filter(|_| with_code);
    let standard = ["Offer id", "Product", "Level", "Street", "Cost", "Customer", "Markup", "Margin"];
    let mut rows = Rows::new(standard.into_iter().chain(promo).chain(["Notes"]));
    let percent = |percent: Option<Percent>| cell(percent.map(|percent| format!("{percent}%")));
    for row in table.order.iter().map(|row| table.row(*row)) {
        let mut cells =
            vec![row.offer_id.to_string(), row.product.to_string(), cell(row.level_label), cell(row.street)];
        cells.extend([cell(row.cost), cell(row.customer), percent(row.markup), percent(row.margin)]);
        match row.promo {
            Some(promo) => cells.extend([
                promo.code,
                cell(promo.cost),
                cell(promo.customer),
                percent(promo.markup),
                percent(promo.margin),
            ]),
            None if with_code => cells.extend(<[String; 5]>::default()),
            None => {}
        }
        cells.push(row.notes.into_iter().map(|note| note.message).collect::<Vec<_>>().join(" "));
        rows.push(cells);
    }
    rows
}
