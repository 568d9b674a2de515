//! `quotes`: the saved quotes, and what becomes of them.

use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};
use pricedesk_app::{
    App, Date, Error, Result,
    backup::RecordKind,
    core::{Currency, Money},
    quotes::{QuoteState, QuoteSummary, QuoteView, quote_id},
    write,
};
use serde::Serialize;
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Format, Rows, cell},
    quote_output,
};

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Quotes {
    /// List only the quotes in this state
    #[arg(long)]
    state: Option<State>,
    #[command(subcommand)]
    action: Option<Action>,
}

#[derive(Clone, Copy, ValueEnum)]
enum State {
    Open,
    Won,
    Expired,
}

#[derive(Subcommand)]
enum Action {
    /// Show a quote with the figures that it was saved with
    Show { number: String },
    /// Mark a quote as won. Nothing is ordered from Adobe
    Win {
        number: String,
        /// Win it although it ends newer seats or replaces an earlier win
        #[arg(long, alias = "force")]
        yes: bool,
    },
    /// Take a win back, with its sale
    Reopen { number: String },
    /// Price a quote afresh, and say what moved
    Reprice {
        number: String,
        /// A stored list, in place of today's from the quote's supplier
        #[arg(long, value_name = "NAME")]
        list: Option<String>,
    },
    /// Write the customer's copy
    Export(Export),
}

#[derive(Args)]
struct Export {
    number: String,
    /// The kind of file; the one that its name ends in, unless given
    #[arg(long = "as", value_parser = ["pdf", "xlsx"])]
    kind: Option<String>,
    /// The file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Give the quote this last valid day first
    #[arg(long, value_name = "DATE")]
    valid_until: Option<Date>,
    /// Export it although its last valid day has passed
    #[arg(long, conflicts_with = "valid_until")]
    expired: bool,
}

#[derive(Serialize)]
struct SummaryJson<'a> {
    number: &'a str,
    customer_name: &'a str,
    title: &'a str,
    state: QuoteState,
    created: Date,
    currency: Currency,
    cost: Option<Money>,
    /// Before tax.
    customer: Option<Money>,
    total: Option<Money>,
    demo: bool,
}

impl Quotes {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let Context { app, format } = context;
        let view = match &self.action {
            None => return list(context, self.state),
            Some(Action::Export(export)) => return export.run(context),
            Some(Action::Show { number }) => app.get_quote(quote_id(number)?)?,
            Some(Action::Win { number, yes: true }) => app.win_quote(quote_id(number)?)?,
            Some(Action::Win { number, yes: false }) => app.win_or_ask(quote_id(number)?)?,
            Some(Action::Reopen { number }) => app.take_back_win(quote_id(number)?)?,
            Some(Action::Reprice { number, list }) => reprice(app, quote_id(number)?, list.as_deref())?,
        };
        if *format != Format::Json {
            output::say(&heading(&view));
        }
        quote_output::show(*format, &view.quote, Some(&view), view.draft.price_rise.is_some())?;
        Ok(if view.quote.require_prices().is_ok() { Outcome::Done } else { Outcome::Faults })
    }
}

fn list(Context { app, format }: &Context, state: Option<State>) -> Result<Outcome> {
    let wanted = state.map(|state| match state {
        State::Open => QuoteState::Open,
        State::Won => QuoteState::Won,
        State::Expired => QuoteState::Expired,
    });
    let mut saved = app.list_quotes("")?;
    saved.retain(|quote| wanted.is_none_or(|wanted| quote.state == wanted));
    let quotes: Vec<_> = saved.iter().map(SummaryJson::from).collect();
    let notes = unreadable_notes(app, Some(RecordKind::Quote))?;
    output::show(*format, &json!({"quotes": quotes, "notes": notes}), &notes, || {
        let mut rows =
            Rows::new(["Number", "Made", "For", "Subject", "State", "Currency", "Cost", "Customer"]);
        for quote in &quotes {
            rows.push([
                format!("{}{}", quote.number, if quote.demo { " (demo)" } else { "" }),
                quote.created.to_string(),
                quote.customer_name.into(),
                quote.title.into(),
                quote.state.as_str().into(),
                quote.currency.to_string(),
                cell(quote.cost),
                cell(quote.customer),
            ]);
        }
        rows
    })?;
    Ok(Outcome::Done)
}

fn reprice(app: &App, id: u32, list: Option<&str>) -> Result<QuoteView> {
    let Some(name) = list else { return app.reprice_quote(id, app.newer_list_for_quote(id)?) };
    let list = app.list_named(name)?.ok_or_else(|| {
        Error::input(
            "list-missing",
            format!("No stored list is named “{name}”. Import it first, or check the name."),
        )
    })?;
    app.reprice_quote(id, Some(list.id))
}

fn heading(view: &QuoteView) -> String {
    let customer =
        if view.customer_name.is_empty() { String::new() } else { format!(" for {}", view.customer_name) };
    let demo = if view.demo { " Demo: these prices are made up." } else { "" };
    format!(
        "Quote {}{customer} is {}. It was priced on {} from “{}”.{demo}",
        view.number,
        view.state.as_str(),
        view.priced_on,
        view.list_name
    )
}

impl Export {
    fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let id = quote_id(&self.number)?;
        match self.kind.as_deref() {
            Some(kind) => write::extension(&self.out, &[kind]).map(drop)?,
            None => write::extension(&self.out, &["pdf", "xlsx"]).map(drop)?,
        }
        let view = app.get_quote(id)?;
        view.quote.require_fit_for_customer()?;
        if let Some(day) = self.valid_until {
            app.extend_quote(id, day)?;
        }
        if self.expired {
            app.export_expired_quote(id, &self.out, None)?;
        } else {
            app.export_quote(id, &self.out, None)?;
        }
        let (file, notes) = (self.out.display().to_string(), &view.export_warnings);
        let json = json!({"number": view.number, "file": file, "notes": notes});
        output::done(*format, &json, notes, &format!("Wrote {} to {file}.", view.number))?;
        Ok(Outcome::Done)
    }
}

impl<'a> From<&'a QuoteSummary> for SummaryJson<'a> {
    fn from(quote: &'a QuoteSummary) -> Self {
        Self {
            number: &quote.number,
            customer_name: &quote.gist.customer_name,
            title: &quote.gist.title,
            state: quote.state,
            created: quote.created,
            currency: quote.gist.currency,
            cost: quote.gist.cost,
            customer: quote.gist.before_tax,
            total: quote.gist.total,
            demo: quote.demo,
        }
    }
}
