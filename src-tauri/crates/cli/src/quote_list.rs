//! `quotes` without an action: the list, its filters and its sums.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use pricedesk_app::{
    Date, Result,
    backup::RecordKind,
    core::{Currency, Money, Note},
    quotes::{Loss, QuoteListing, QuoteQuery, QuoteState, QuoteSummary},
};
use serde::Serialize;
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Format, Rows, cell},
};

#[derive(Args)]
pub struct QuoteList {
    /// List only the quotes in this state
    #[arg(long)]
    state: Vec<State>,
    /// Only those for the customers that this person looks after
    #[arg(long, value_name = "NAME")]
    owner: Option<String>,
    /// Only those made on this day or later
    #[arg(long, value_name = "DATE")]
    from: Option<Date>,
    /// Only those made on this day or earlier
    #[arg(long, value_name = "DATE")]
    to: Option<Date>,
    /// Write the list to an .xlsx or .csv file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum State {
    Open,
    Sent,
    Won,
    Lost,
    Expired,
    Superseded,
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
    owner: &'a str,
    /// How many there are. The amounts are the chosen one's, or else the first's.
    options: usize,
    sent: Option<Date>,
    lost: Option<&'a Loss>,
    follow_up: Option<Date>,
}

impl QuoteList {
    pub fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let query = QuoteQuery {
            states: self.state.iter().map(|state| QuoteState::from(*state)).collect(),
            owner: self.owner.clone(),
            from: self.from,
            to: self.to,
            ..QuoteQuery::default()
        };
        let notes = unreadable_notes(app, Some(RecordKind::Quote))?;
        let listing = app.find_quotes(&query)?;
        let quotes: Vec<_> = listing.quotes.iter().map(SummaryJson::from).collect();
        let mut json =
            json!({"quotes": quotes, "sums": listing.sums, "unpriced": listing.unpriced, "notes": notes});
        if let Some(path) = &self.out {
            let rows = app.export_quotes(&query, path, false)?.rows;
            json["file"] = path.display().to_string().into();
            output::done(*format, &json, &notes, &format!("Wrote {rows} rows to {}.", path.display()))?;
            return Ok(Outcome::Done);
        }
        output::show(*format, &json, &notes, || rows(&quotes))?;
        if *format == Format::Table {
            output::say_notes(&sum_notes(&listing));
        }
        Ok(Outcome::Done)
    }
}

fn rows(quotes: &[SummaryJson]) -> Rows {
    let mut rows = Rows::new(["Number", "Made", "For", "Subject", "State", "Currency", "Cost", "Customer"]);
    for quote in quotes {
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
}

fn sum_notes(listing: &QuoteListing) -> Vec<Note> {
    let sums = listing.sums.iter().map(|sum| {
        let demo = if sum.demo { " at the demo's prices" } else { "" };
        Note::info("sum", format!("{} {} before tax{demo}.", sum.customer, sum.currency))
    });
    let unpriced = Note::info("sum", format!("Left out for want of a price: {}.", listing.unpriced));
    sums.chain((listing.unpriced > 0).then_some(unpriced)).collect()
}

impl From<State> for QuoteState {
    fn from(state: State) -> Self {
        match state {
            State::Open => Self::Open,
            State::Sent => Self::Sent,
            State::Won => Self::Won,
            State::Lost => Self::Lost,
            State::Expired => Self::Expired,
            State::Superseded => Self::Superseded,
        }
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
            owner: &quote.owner,
            options: quote.options,
            sent: quote.sent,
            lost: quote.lost.as_ref(),
            follow_up: quote.follow_up,
        }
    }
}
