//! `pricedesk-cli`: the window's use cases from a shell.

mod advise;
mod backup;
mod batch;
mod cloudblue;
mod compare;
mod connection;
mod context;
mod customers;
mod fetch;
mod findings;
mod handover;
mod import;
mod import_customers;
mod import_flags;
mod invoice;
mod lists;
mod orders;
mod originals;
mod output;
mod own_lines;
mod price;
mod pricing_flags;
mod promotions;
mod proxy;
mod quote;
mod quote_list;
mod quote_options;
mod quote_output;
mod quotes;
mod renewals;
mod report;
mod saved_connections;
mod share;
mod suppliers;
mod today;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};
use pricedesk_app::{App, Date, Fault, Result};

use crate::{context::Context, output::Format};

/// Prices, promotions and quotes for Adobe resellers.
#[derive(Parser)]
#[command(name = "pricedesk-cli", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The folder for Pricedesk's data, in place of the user's own
    #[arg(long, global = true, env = "PRICEDESK_DATA_DIR", value_name = "DIR", help_heading = "General")]
    data_dir: Option<PathBuf>,
    /// The date to work at, in place of today's in Los Angeles
    #[arg(long, global = true, env = "PRICEDESK_TODAY", value_name = "YYYY-MM-DD", help_heading = "General")]
    today: Option<Date>,
    /// How results are printed
    #[arg(long, global = true, default_value = "table", help_heading = "General")]
    format: Format,
}

#[derive(Subcommand)]
enum Command {
    /// Price a list, with or without a promo code
    Price(Box<price::Price>),
    /// Store a price list from a file, and remember the choices for its supplier
    Import(import::ImportList),
    /// Add or update customers and their subscriptions from a spreadsheet
    ImportCustomers(import_customers::ImportCustomers),
    /// Show what needs you today, and save the deadlines as a calendar
    Today(today::Today),
    /// Show the customers, with what they hold today
    Customers(customers::Customers),
    /// Show the renewals that are overdue or coming, or quote them all
    Renewals(renewals::Renewals),
    /// Price an order or a renewal, and check it with Adobe
    Quote(Box<quote::Quote>),
    /// Find the ways to buy that cost less over three years; --save and --out take the cheapest
    Advise(Box<advise::Advise>),
    /// List, show, win, reopen, reprice or export saved quotes
    Quotes(Box<quotes::Quotes>),
    /// Write the invoice lines of the quotes that were won in a period
    Accounts(Box<handover::Accounts>),
    /// Show revenue, cost and profit; the renewals kept and lost; the coming year; or what a new list puts at risk
    Report(report::Report),
    /// Show a customer's orders at Adobe's prices
    Orders(orders::Orders),
    /// Compare two price lists: added, removed and repriced offers
    Compare(Box<compare::Compare>),
    /// Export, fill or check a CloudBlue Commerce price file
    #[command(subcommand)]
    Cloudblue(cloudblue::CloudBlue),
    /// Check a supplier's invoice line by line, and hold it against the sales
    Invoice(Box<invoice::Invoice>),
    /// Fetch a price list or promotions, and store them
    #[command(subcommand)]
    Fetch(fetch::Fetch),
    /// Show, rename, correct or remove stored price lists, or undo an import
    Lists {
        #[command(subcommand)]
        action: Option<lists::Lists>,
    },
    /// Show or rename suppliers, or set their uplift
    Suppliers {
        #[command(subcommand)]
        action: Option<suppliers::Suppliers>,
    },
    /// Show, import or remove stored promotions
    Promotions {
        #[command(subcommand)]
        action: Option<promotions::Promotions>,
    },
    /// Show, add, edit, test or remove connections to Adobe and AppXite
    Connections {
        #[command(subcommand)]
        action: Option<saved_connections::Connections>,
    },
    /// Show or set the proxy through which Adobe and AppXite are reached
    Proxy {
        #[command(subcommand)]
        action: Option<proxy::Proxy>,
    },
    /// Hand customers over to a colleague, or merge a colleague's file
    #[command(subcommand)]
    Share(share::Share),
    /// Back up everything that is stored, or list the backups
    Backup(backup::BackUp),
    /// Replace everything that is stored with a backup; what was there is kept
    Restore(backup::Restore),
    /// Print the version, the state of the store and the end of the log
    Diagnostics,
    /// Print a shell's completions
    Completions { shell: clap_complete::Shell },
}

/// How a command that ran to its end came out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Done,
    /// A check found faults, or a quote has a line without a price.
    Faults,
}

fn main() -> ExitCode {
    ExitCode::from(match run(Cli::parse()) {
        Ok(Outcome::Done) => 0,
        Ok(Outcome::Faults) => 1,
        Err(error) => {
            output::say(&format!("error[{}]: {}", error.code, error.message));
            if error.fault == Fault::Service { 3 } else { 2 }
        }
    })
}

fn run(cli: Cli) -> Result<Outcome> {
    let context = Context { app: App::new(cli.data_dir, cli.today)?, format: cli.format };
    context.app.start_log();
    let outcome = dispatch(cli.command, &context);
    match &outcome {
        Ok(_) if context.app.has_stored() => context.app.back_up_daily(),
        Ok(_) => {}
        Err(error) => tracing::warn!(code = error.code, "a command failed"),
    }
    outcome
}

fn dispatch(command: Command, context: &Context) -> Result<Outcome> {
    match command {
        Command::Price(command) => command.run(context),
        Command::Accounts(command) => command.run(context),
        Command::Import(command) => command.run(context),
        Command::ImportCustomers(command) => command.run(context),
        Command::Today(command) => command.run(context),
        Command::Customers(command) => command.run(context),
        Command::Renewals(command) => command.run(context),
        Command::Compare(command) => command.run(context),
        Command::Quote(command) => command.run(context),
        Command::Advise(command) => command.run(context),
        Command::Quotes(command) => command.run(context),
        Command::Report(command) => command.run(context),
        Command::Orders(command) => command.run(context),
        Command::Cloudblue(command) => command.run(context),
        Command::Invoice(command) => command.run(context),
        Command::Fetch(command) => command.run(context),
        Command::Lists { action } => action.unwrap_or_default().run(context),
        Command::Suppliers { action } => action.unwrap_or_default().run(context),
        Command::Promotions { action } => action.unwrap_or_default().run(context),
        Command::Connections { action } => action.unwrap_or_default().run(context),
        Command::Proxy { action } => action.unwrap_or_default().run(context),
        Command::Share(command) => command.run(context),
        Command::Backup(command) => command.run(context),
        Command::Restore(command) => command.run(context),
        Command::Diagnostics => backup::diagnostics(context),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "pricedesk-cli", &mut script);
            output::print(|out| out.write_all(&script)).map(|()| Outcome::Done)
        }
    }
}
