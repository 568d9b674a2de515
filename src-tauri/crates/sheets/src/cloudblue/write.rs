use std::path::Path;

use pricedesk_core::cloudblue::{Column, Entry, Fill, PriceFile};

use super::Source;
use crate::{
    Formulas, Result,
    patch::{self, Content, Edits},
    write::{self as table, Cell, Sheet},
};

/// Writes a new price file: one sheet, its headings in row 1.
pub fn write(file: &PriceFile, out: &Path) -> Result<()> {
    table::extension(out, &["xlsx"])?;
    let columns = file.columns();
    let shown = |column: &Column| match column {
        Column::EffectiveDate => table::Column::date(column.heading()).shown_as("m/d/yyyy"),
        price if Column::PRICES.contains(price) => table::Column::general(price.heading()).shown_as("0.0000"),
        Column::PlanId | Column::TemplateId | Column::ProductId | Column::LowerLimit => {
            table::Column::general(column.heading()).shown_as("0")
        }
        _ => table::Column::text(column.heading()),
    };
    let sheet = Sheet::new("Prices", columns.iter().map(shown).collect(), file.rows.len(), |place, cells| {
        for column in &columns {
            cells.push(match file.rows[place].get(*column) {
                Entry::Blank => None,
                Entry::Text(text) => Some(Cell::from(text.as_str())),
                Entry::Number(number) => Some(Cell::from(*number)),
                Entry::Date(date) => Some(Cell::from(*date)),
            });
        }
    });
    table::save(out, &[sheet])
}

/// Saves a copy of the user's workbook in which only the filled rows' prices and dates differ.
pub fn write_filled(source: &Source, fill: &Fill, out: &Path) -> Result<Formulas> {
    let old = &source.file;
    let places = Column::ALL.map(|column| old.place_of(column));
    let first_dated = old.rows.iter().find(|row| matches!(row.get(Column::EffectiveDate), Entry::Date(_)));
    let mut filled = fill.filled.iter().peekable();
    let mut edits = Edits::new();
    for (before, after) in old.rows.iter().zip(&fill.file.rows) {
        let Some(change) = filled.next_if(|change| change.row == before.number) else { continue };
        // A date stays the kind of cell that it was, and a blank one follows the rest of its column.
        let date = match (after.get(Column::EffectiveDate), before.get(Column::EffectiveDate), first_dated) {
            (&Entry::Date(date), Entry::Date(_), _) => Content::Date { date, shown_like: before.number },
            (&Entry::Date(date), Entry::Blank | Entry::Number(_), Some(model)) => {
                Content::Date { date, shown_like: model.number }
            }
            (date, ..) => Content::Text(date.to_string()),
        };
        let prices = change.prices.iter().map(|price| (price.column, Content::Number(price.new.decimal())));
        let contents = prices.chain([(Column::EffectiveDate, date)]);
        let placed = contents.filter_map(|(column, content)| Some((places[column as usize]?, content)));
        edits.insert(before.number, placed.collect());
    }
    patch::save(&source.path, &source.sheet, &edits, out)
}
