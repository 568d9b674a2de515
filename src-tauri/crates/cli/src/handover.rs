//! After a win: the order for the supplier, and the invoice lines of one sale or, with `accounts`, of a period.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use pricedesk_app::{
    App, Date, Error, Result,
    handover::{AccountsLayout, DayOrder, SaleSelection, TaxCase},
};
use serde_json::json;

use crate::{Outcome, context::Context, output};

#[derive(Args)]
pub struct Accounts {
    /// The first day on which a quote was won
    #[arg(long, value_name = "DATE")]
    from: Date,
    /// The last day
    #[arg(long, value_name = "DATE")]
    to: Date,
    /// A plain table, or Xero's layout
    #[arg(long = "as", value_parser = ["accounts", "xero"], default_value = "accounts")]
    kind: String,
    /// The file to write: .csv, or for the plain table also .xlsx
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    settings: AccountsFlags,
}

/// Each is remembered for the next time.
#[derive(Args)]
#[command(next_help_heading = "Invoice lines (each is remembered)")]
pub struct AccountsFlags {
    /// The account that sales are booked to
    #[arg(long, value_name = "CODE")]
    account_code: Option<String>,
    /// Another account for your own lines
    #[arg(long, value_name = "CODE")]
    own_account_code: Option<String>,
    /// The accounts' name for the tax. Where the sales are taxed in several ways, TAX is a rate, reverse-charge or none
    #[arg(long, value_name = "[TAX=]NAME")]
    tax_type: Vec<String>,
    /// How Xero reads a date
    #[arg(long)]
    date_order: Option<Dates>,
    /// The days until an invoice is due
    #[arg(long, value_name = "DAYS")]
    payment_days: Option<u16>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Dates {
    Ymd,
    Dmy,
    Mdy,
}

impl Accounts {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let period = SaleSelection::Period { from: self.from, to: self.to };
        self.settings.export(context, period, &self.kind, &self.out)
    }
}

/// Writes a won quote's order.
pub fn export_order(context: &Context, quote: u32, purchase_order: &str, out: &Path) -> Result<Outcome> {
    let Context { app, format } = context;
    let notes = app.export_order(quote, purchase_order, out)?;
    let (number, file) = (app.get_quote(quote)?.number, out.display().to_string());
    let json = json!({"number": number, "file": file, "notes": notes});
    output::done(
        *format,
        &json,
        &notes,
        &format!("Wrote the order for {number} to {file}. Nothing was sent."),
    )?;
    Ok(Outcome::Done)
}

impl AccountsFlags {
    /// Writes invoice lines in the layout that `--as` names.
    pub fn export(
        &self,
        context: &Context,
        selection: SaleSelection,
        kind: &str,
        out: &Path,
    ) -> Result<Outcome> {
        let Context { app, format } = context;
        self.remember(app, selection)?;
        let layout = if kind == "xero" { AccountsLayout::Xero } else { AccountsLayout::Table };
        let written = app.export_invoices(selection, layout, out)?;
        let (file, count) = (out.display().to_string(), written.invoices);
        let mut json =
            json!({"file": file, "invoices": count, "totals": written.totals, "notes": written.notes});
        if let SaleSelection::Quote { id } = selection {
            json["number"] = app.get_quote(id)?.number.into();
        }
        let totals: Vec<_> =
            written.totals.iter().map(|sum| format!("{} {}", sum.total, sum.currency)).collect();
        let noun = if count == 1 { "invoice" } else { "invoices" };
        let said = format!("Wrote {count} {noun} for {} to {file}.", totals.join(" and "));
        output::done(*format, &json, &written.notes, &said)?;
        Ok(Outcome::Done)
    }

    fn remember(&self, app: &App, selection: SaleSelection) -> Result<()> {
        let (stored, cases) = (app.accounts_settings()?, app.preview_invoices(selection)?.tax_cases);
        let mut accounts = stored.clone();
        accounts.account_code = self.account_code.clone().unwrap_or(accounts.account_code);
        accounts.own_lines_account_code =
            self.own_account_code.clone().unwrap_or(accounts.own_lines_account_code);
        accounts.payment_days = self.payment_days.unwrap_or(accounts.payment_days);
        accounts.date_order = match self.date_order {
            Some(Dates::Ymd) => DayOrder::YearFirst,
            Some(Dates::Dmy) => DayOrder::DayFirst,
            Some(Dates::Mdy) => DayOrder::MonthFirst,
            None => accounts.date_order,
        };
        for given in &self.tax_type {
            let keyed = given.split_once('=').and_then(|(key, name)| Some((TaxCase::with_key(key)?, name)));
            match (keyed, &cases[..]) {
                (Some((case, name)), _) => accounts.set_tax_type(case, name),
                (None, []) => {}
                (None, [only]) => accounts.set_tax_type(*only, given),
                (None, several) => {
                    let flags: Vec<_> =
                        several.iter().map(|case| format!("--tax-type {}=NAME", case.key())).collect();
                    let message =
                        format!("These sales are taxed in several ways. Give {}.", flags.join(" and "));
                    return Err(Error::input("tax-type-ambiguous", message));
                }
            }
        }
        if accounts != stored {
            app.set_accounts_settings(accounts)?;
        }
        Ok(())
    }
}
