//! `price`: a list's price table.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use clap::Args;
use pricedesk_app::{
    App, Job, Result,
    core::{Currency, Level, Money, Note, OfferId, Percent, Setting},
    export::{ExportRequest, offered_price},
    import::ImportOptions,
    lists::OpenedList,
    table::{CodeChoice, PriceRow, PromoFigures, Table, TableInputs, TableView},
    write,
};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use crate::{
    Outcome,
    connection::ConnectionArgs,
    context::Context,
    import_flags::ImportFlags,
    originals::keep_originals,
    output::{self, Format},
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
    #[command(flatten)]
    connection: ConnectionArgs,
}

impl Price {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        // Before a long list is read for nothing.
        if let Some(out) = &self.out {
            write::Format::of(out)?;
            keep_originals([&self.list], out)?;
        }
        let (table, mut notes) = self.table(context)?;
        if self.out.is_some() || self.customer_copy {
            notes.extend(table.export_warnings(self.customer_copy));
        }
        match (&self.out, context.format) {
            (Some(path), _) => self.export(context, &table, path, &notes)?,
            (None, Format::Json) => self.print_json(&table, notes)?,
            (None, format) => {
                table.with_sheet(self.customer_copy, |sheet| output::sheet(format, sheet))?;
                output::say_notes(&notes);
            }
        }
        Ok(Outcome::Done)
    }

    fn export(&self, context: &Context, table: &Table, path: &Path, notes: &[Note]) -> Result<()> {
        let request = ExportRequest {
            path: path.into(),
            customer_copy: self.customer_copy,
            ..ExportRequest::default()
        };
        let rows = context.app.export_table(table, &request, &Job::default())?.rows;
        let file = path.display().to_string();
        let json =
            json!({"currency": table.pricer.currency(), "notes": notes, "file": file, "row_count": rows});
        let sentence = format!("Wrote {rows} row{} to {file}.", if rows == 1 { "" } else { "s" });
        output::done(context.format, &json, notes, &sentence)
    }

    fn print_json(&self, table: &Table, mut notes: Vec<Note>) -> Result<()> {
        if self.customer_copy {
            table.check_customer_copy()?;
            // Any other note may speak of rules or quote the file, so it is for the reseller alone.
            output::say_notes(&notes);
            notes.retain(|note| note.code == "demo");
        } else {
            output::say_warnings(&notes);
        }
        let rows = RowsJson { table, customer_copy: self.customer_copy };
        let json = TableJson { currency: table.pricer.currency(), notes: &notes, rows };
        output::print(|out| output::write_json(out, &json))
    }

    /// Reads a file's columns that describe no product only where they may say why an offer has two prices.
    fn open(&self, app: &App) -> Result<OpenedList> {
        let can_read_again = Path::new(&self.list).is_file();
        let options = ImportOptions { skip_attributes: can_read_again, ..self.import.options()? };
        let opened = app.open_list(&self.list, &options)?;
        if can_read_again && opened.list.descriptions().has_variants() {
            drop(opened);
            return app.open_list(&self.list, &ImportOptions { skip_attributes: false, ..options });
        }
        Ok(opened)
    }

    fn table(&self, context: &Context) -> Result<(Table, Vec<Note>)> {
        let app = &context.app;
        let mut opened = self.open(app)?;
        let mut promotions = self.pricing.promotions(app, opened.list.demo)?;
        let code = match &self.pricing.code {
            Some(code) => {
                let not_offered = self.connection.look_up(
                    context,
                    code,
                    &mut promotions,
                    &opened.list,
                    self.pricing.country,
                )?;
                let choice =
                    if not_offered.is_some() { CodeChoice::None } else { CodeChoice::Code(code.clone()) };
                opened.notes.extend(not_offered);
                choice
            }
            None if self.best_code => CodeChoice::Best,
            None => CodeChoice::None,
        };
        let search = self.search.clone().unwrap_or_default();
        let view = TableView { code, search, country: self.pricing.country, ..TableView::default() };
        let inputs = TableInputs {
            policy: self.pricing.policy(app, &opened.list)?,
            promotions,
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
struct RowsJson<'a> {
    table: &'a Table,
    customer_copy: bool,
}

impl Serialize for RowsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = self.table.order.iter().map(|row| (self.table.row(*row), self.description(*row)));
        if self.customer_copy {
            serializer.collect_seq(rows.map(|(row, description)| customer_row(self.table, row, description)))
        } else {
            serializer.collect_seq(rows.map(|(row, description)| RowJson { description, ..row.into() }))
        }
    }
}

impl RowsJson<'_> {
    /// Nothing where the name, the id and the level say it all.
    fn description(&self, row: u32) -> Option<String> {
        let (list, offer) = (&self.table.list, self.table.offer(row));
        let setting = Setting {
            beside_level: offer.id.high_growth_minimum().is_none(),
            beside_offer_id: true,
            beside_order_dates: false,
            for_customer: self.customer_copy,
        };
        let line = list.descriptions().line(list, row as usize, setting);
        (*line != *offer.product).then(|| line.into_owned())
    }
}

#[derive(Serialize)]
struct RowJson {
    offer_id: OfferId,
    product: Arc<str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    description: Option<String>,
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
        Self {
            offer_id,
            product,
            description: None,
            level,
            street,
            cost,
            customer,
            markup,
            margin,
            promo,
            notes,
        }
    }
}

fn customer_row(table: &Table, row: PriceRow, description: Option<String>) -> Value {
    let offered = |price| offered_price(table.offer(row.row), price);
    let mut json = json!({
        "offer_id": row.offer_id,
        "product": row.product,
        "level": row.level,
        "street": offered(row.street),
        "customer": offered(row.customer),
        "promo": row.promo.map(|promo| json!({"code": promo.code, "customer": offered(promo.customer)})),
        "notes": [],
    });
    if let Some(description) = description {
        json["description"] = description.into();
    }
    json
}
