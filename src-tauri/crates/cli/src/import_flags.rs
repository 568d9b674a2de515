//! The flags that say how to read a spreadsheet.

use clap::{Args, ValueEnum};
use pricedesk_app::{
    Error, Result,
    core::Currency,
    import::{Choices, DateOrder, DecimalMark, ImportOptions, PricePer},
};

const HEADING: &str = "Reading the file";

/// How to read a list's file.
#[derive(Args)]
pub struct ImportFlags {
    /// The list's currency, where it names none or several
    #[arg(long, value_name = "USD", help_heading = HEADING)]
    currency: Option<Currency>,
    /// Whether the file's prices are a month's or a year's. A month's are multiplied by 12
    #[arg(long, value_name = "PERIOD", help_heading = HEADING)]
    price_per: Option<Period>,
    /// Whose file it is: a stored supplier, or a new one [default: recognised from the file]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    supplier: Option<String>,
    /// Use costs as they are that are far from the street prices or from the supplier's previous list
    #[arg(long, help_heading = HEADING)]
    accept_prices: bool,
    #[command(flatten)]
    table: TableFlags,
}

/// Where a spreadsheet's table is, and how it is written.
#[derive(Args)]
pub struct TableFlags {
    /// Read only this sheet, by its name or number; may be repeated
    #[arg(long = "sheet", value_name = "NAME", help_heading = HEADING)]
    sheets: Vec<String>,
    /// The row that holds the headings; 0 if there are none
    #[arg(long, value_name = "N", help_heading = HEADING)]
    header_row: Option<u32>,
    /// A field's column, by its heading or letter, as in "cost=Net price" or street=none; may be repeated
    #[arg(long = "column", value_name = "FIELD=COLUMN", help_heading = HEADING)]
    columns: Vec<String>,
    /// The decimal mark of numbers written as text
    #[arg(long, value_name = "MARK", help_heading = HEADING)]
    decimal_mark: Option<Mark>,
    /// How to read a date such as 01/02/2026
    #[arg(long, value_name = "ORDER", help_heading = HEADING)]
    date_order: Option<Order>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    #[value(aliases = [".", "dot"])]
    Point,
    #[value(alias = ",")]
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
enum Order {
    #[value(alias = "dmy")]
    DayFirst,
    #[value(alias = "mdy")]
    MonthFirst,
}

#[derive(Clone, Copy, ValueEnum)]
enum Period {
    Month,
    Year,
}

impl ImportFlags {
    pub fn options(&self) -> Result<ImportOptions> {
        let price_per = self.price_per.map(|period| match period {
            Period::Month => PricePer::Month,
            Period::Year => PricePer::Year,
        });
        let choices = Choices { price_per, ..self.table.choices()? };
        Ok(ImportOptions {
            currency: self.currency,
            choices,
            supplier: self.supplier.clone(),
            accept_prices: self.accept_prices,
            skip_attributes: false,
        })
    }
}

impl TableFlags {
    pub fn choices(&self) -> Result<Choices> {
        Ok(Choices {
            sheets: self.sheets.clone(),
            header_row: self.header_row,
            columns: self.columns.iter().map(|flag| column(flag)).collect::<Result<_>>()?,
            decimal_mark: self.decimal_mark.map(|mark| match mark {
                Mark::Point => DecimalMark::Point,
                Mark::Comma => DecimalMark::Comma,
            }),
            date_order: self.date_order.map(|order| match order {
                Order::DayFirst => DateOrder::DayFirst,
                Order::MonthFirst => DateOrder::MonthFirst,
            }),
            price_per: None,
        })
    }
}

fn column(flag: &str) -> Result<(String, Option<String>)> {
    let (field, column) = flag.split_once('=').ok_or_else(|| {
        let message = format!(
            "--column takes a field and its column, as in --column \"cost=Net price\", not “{flag}”."
        );
        Error::input("invalid-column", message)
    })?;
    let column = Some(column.trim()).filter(|column| !column.is_empty() && *column != "none");
    Ok((field.trim().to_lowercase().replace(['_', ' '], "-"), column.map(str::to_owned)))
}
