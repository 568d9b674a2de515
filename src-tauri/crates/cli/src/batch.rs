//! `quotes reprice-many` and `quotes undo-batch`, and how the outcome of any batch is printed.

use clap::Args;
use pricedesk_app::{
    App, Job, Result,
    core::{Month, Note},
    quotes::{
        QuoteQuery, QuoteState,
        batch::{BatchKind, Repriced, Review, ReviewedQuote, Skipped},
    },
};
use serde_json::{Value, json};

use crate::{
    Outcome,
    context::Context,
    output::{self, Format, Rows, cell},
    quote_output::TotalJson,
};

#[derive(Args)]
pub struct RepriceMany {
    /// The quotes [default: all that are open and not sent]
    #[arg(value_name = "NUMBER", conflicts_with_all = ["owner", "sent", "expired"])]
    numbers: Vec<String>,
    /// Only those for the customers that this person looks after
    #[arg(long, value_name = "NAME")]
    owner: Option<String>,
    /// Also the sent ones. Each that moves becomes its next revision
    #[arg(long)]
    sent: bool,
    /// Also the expired ones
    #[arg(long)]
    expired: bool,
    /// Take each supplier's list for this month, in place of today's
    #[arg(long, value_name = "YYYY-MM")]
    month: Option<Month>,
    /// Store the new prices. Without it, they are only shown
    #[arg(long)]
    apply: bool,
}

impl RepriceMany {
    pub fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let job = Job::default();
        let mut table = app.preview_repricing(&self.quotes(app)?, self.month, &job)?;
        if self.apply {
            let seen: Vec<_> = table.quotes.iter().map(|row| row.seen.clone()).collect();
            let refused = app.reprice_quotes(&seen, self.month, &job)?.skipped;
            table.quotes.retain(|row| refused.iter().all(|it| it.quote != Some(row.seen.quote)));
            table.skipped.extend(refused);
        }
        let notes = notes_of(&table.skipped);
        let json = json!({
            "quotes": Vec::from_iter(table.quotes.iter().map(row_json)),
            "unchanged": table.unchanged,
            "applied": self.apply,
            "skipped": skipped_json(&table.skipped),
            "notes": notes,
        });
        output::show(*format, &json, &notes, || rows(&table.quotes))?;
        if *format != Format::Json {
            let (count, unchanged) = (table.quotes.len(), table.unchanged);
            output::say(&if self.apply {
                format!("Repriced: {count}. Unchanged: {unchanged}.")
            } else {
                format!("To reprice: {count}. Unchanged: {unchanged}. Nothing is stored without --apply.")
            });
        }
        Ok(outcome(&table.skipped))
    }

    fn quotes(&self, app: &App) -> Result<Vec<u32>> {
        if !self.numbers.is_empty() {
            return self.numbers.iter().map(|number| app.quote_numbered(number)).collect();
        }
        let wanted =
            [(QuoteState::Open, true), (QuoteState::Sent, self.sent), (QuoteState::Expired, self.expired)];
        let states = wanted.into_iter().filter_map(|(state, is_wanted)| is_wanted.then_some(state)).collect();
        let query = QuoteQuery { states, owner: self.owner.clone(), ..QuoteQuery::default() };
        Ok(app.find_quotes(&query)?.quotes.iter().rev().map(|quote| quote.quote).collect())
    }
}

fn row_json(row: &Repriced) -> Value {
    let [before, after] = [row.before, row.after]
        .map(|it| json!({"cost": it.cost, "customer": it.customer, "margin": it.margin}));
    json!({
        "number": row.number,
        "customer_name": row.customer_name,
        "list": row.list_name,
        "currency": row.currency,
        "before": before,
        "after": after,
        "difference": row.difference,
        "moved": row.moved,
        "notes": row.notes,
    })
}

fn rows(quotes: &[Repriced]) -> Rows {
    let mut rows =
        Rows::new(["Number", "For", "Currency", "Before", "After", "Difference", "Margin", "What moved"]);
    for row in quotes {
        let moved = row.moved.iter().map(|it| format!("{}: {}.", it.product, it.cause));
        rows.push([
            row.number.clone(),
            row.customer_name.clone(),
            row.currency.to_string(),
            cell(row.before.customer),
            cell(row.after.customer),
            cell(row.difference),
            cell(row.after.margin.map(|margin| format!("{margin}%"))),
            Vec::from_iter(moved.chain(row.notes.iter().map(|note| note.message.clone()))).join(" "),
        ]);
    }
    rows
}

pub fn undo(Context { app, format }: &Context) -> Result<Outcome> {
    let undone = app.undo_batch(None)?;
    let notes = notes_of(&undone.kept);
    let json = json!({"kind": undone.kind, "undone": undone.undone, "kept": skipped_json(&undone.kept), "notes": notes});
    let what = match undone.kind {
        BatchKind::Made => "Renewal quotes removed",
        BatchKind::Sent => "Quotes no longer marked as sent",
        BatchKind::Repriced => "Quotes back at their earlier prices",
    };
    let sentence = format!("{what}: {}. Left as they are: {}.", undone.undone, undone.kept.len());
    output::done(*format, &json, &notes, &sentence)?;
    Ok(outcome(&undone.kept))
}

pub fn reviewed_json(row: &ReviewedQuote) -> Value {
    let gist = &row.summary.gist;
    json!({
        "number": row.summary.number,
        "customer_name": gist.customer_name,
        "state": row.summary.state,
        "list": row.list_name,
        "valid_until": row.valid_until,
        "currency": gist.currency,
        "cost": gist.cost,
        "customer": gist.before_tax,
        "margin": gist.margin,
        "other_totals": Vec::from_iter(gist.other_totals.iter().copied().map(TotalJson::from)),
        "last_year": row.last_year,
        "notes": Vec::from_iter(row.refusal.iter().chain(&row.warnings)),
    })
}

pub fn review_rows(review: &Review) -> Rows {
    let mut rows = Rows::new([
        "Number",
        "For",
        "Valid until",
        "Currency",
        "Last year",
        "This year",
        "Margin",
        "Warnings",
    ]);
    for row in &review.quotes {
        let gist = &row.summary.gist;
        let own = (gist.currency, row.last_year.map(|it| it.amount), gist.before_tax, gist.margin);
        let others =
            gist.other_totals.iter().map(|it| (it.currency, None, it.totals.customer, it.totals.margin));
        let warnings = row.refusal.iter().chain(&row.warnings).map(|note| note.message.as_str());
        let mut warnings = Vec::from_iter(warnings).join(" ");
        for (currency, last_year, this_year, margin) in std::iter::once(own).chain(others) {
            rows.push([
                row.summary.number.clone(),
                gist.customer_name.clone(),
                row.valid_until.to_string(),
                currency.to_string(),
                cell(last_year),
                cell(this_year),
                cell(margin.map(|margin| format!("{margin}%"))),
                std::mem::take(&mut warnings),
            ]);
        }
    }
    rows
}

pub fn notes_of(skipped: &[Skipped]) -> Vec<Note> {
    skipped.iter().map(Skipped::note).collect()
}

pub fn skipped_json(skipped: &[Skipped]) -> Value {
    skipped
        .iter()
        .map(|it| json!({"name": it.name, "code": it.cause.code, "message": it.cause.message}))
        .collect()
}

/// A script must notice that a batch left something out.
pub fn outcome(skipped: &[Skipped]) -> Outcome {
    if skipped.is_empty() { Outcome::Done } else { Outcome::Faults }
}
