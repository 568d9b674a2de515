//! `renewals`: what is overdue or coming, what it comes to, and its quotes.

use std::path::{Path, PathBuf, is_separator};

use clap::Args;
use pricedesk_app::{
    App, Date, Error, Job, Result,
    backup::RecordKind,
    core::{Month, Note, RenewalState},
    customers::{Renewal, RenewalFilter},
    quotes::batch::{FileRequest, Skipped},
    write,
};
use serde_json::{Value, json};

use crate::{
    Outcome,
    backup::unreadable_notes,
    batch::{notes_of, outcome, review_rows, reviewed_json, skipped_json},
    context::Context,
    output::{self, Format, Rows, cell},
    quote_output::TotalJson,
};

#[derive(Args)]
pub struct Renewals {
    /// The first anniversary to show [default: the overdue ones, and all from today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    from: Option<Date>,
    /// The last anniversary to show [default: 90 days ahead]
    #[arg(long, value_name = "YYYY-MM-DD")]
    to: Option<Date>,
    /// The stored list to price them from [default: the latest that is in force]
    #[arg(long, value_name = "NAME")]
    list: Option<String>,
    /// Only those of this month
    #[arg(long, value_name = "YYYY-MM", conflicts_with_all = ["from", "to"])]
    month: Option<Month>,
    /// Only those of the customers that this person looks after
    #[arg(long, value_name = "NAME")]
    owner: Option<String>,
    /// Only those that are bought from this supplier
    #[arg(long, value_name = "NAME")]
    supplier: Option<String>,
    /// Save a quote for each that has none, valid until its anniversary
    #[arg(long)]
    quote: bool,
    /// Write the table to an .xlsx or .csv file, or each quote's PDF and e-mail draft into a folder
    #[arg(long, value_name = "FILE|FOLDER")]
    out: Option<PathBuf>,
    /// Replace the PDFs and drafts that are in the folder already
    #[arg(long, requires = "out")]
    overwrite: bool,
    /// Mark the quotes that are written to the folder as sent. Pricedesk sends nothing
    #[arg(long, requires = "out")]
    mark_sent: bool,
}

/// What was done besides listing.
#[derive(Default)]
struct Work {
    json: serde_json::Map<String, Value>,
    sentences: Vec<String>,
    quotes: Vec<u32>,
    skipped: Vec<Skipped>,
}

impl Renewals {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        let (filter, folder) = (self.filter(app)?, self.folder()?);
        let mut found = app.find_renewals(&filter)?;
        let mut notes = unreadable_notes(app, Some(RecordKind::Customer))?;
        notes.extend(unknown_owner(&filter, &found.owners));
        let mut work = Work::default();
        if self.quote {
            work.quote(app, &found.rows, filter.list)?;
            found = app.find_renewals(&filter)?;
        } else {
            notes.extend(found.rows.iter().filter_map(unpriced));
        }
        match (folder, &self.out) {
            (Some(folder), _) => {
                self.save_files(app, folder, &found.rows, &mut work)?;
                notes.extend(app.sender_warning()?);
            }
            (None, Some(file)) => {
                let rows = app.export_renewals(&filter, file, false)?.rows;
                work.json.insert("file".into(), file.display().to_string().into());
                work.sentences.push(format!("Wrote {rows} renewals to {}.", file.display()));
            }
            (None, None) => {}
        }
        notes.extend(notes_of(&work.skipped));
        let review = (self.quote || folder.is_some()).then(|| app.review_quotes(&work.quotes)).transpose()?;
        let mut json = json!({"renewals": Vec::from_iter(found.rows.iter().map(row_json)), "notes": notes});
        if let Some(review) = &review {
            json["quotes"] = review.quotes.iter().map(reviewed_json).collect();
            json["skipped"] = skipped_json(&work.skipped);
        }
        work.json.into_iter().for_each(|(key, value)| json[key] = value);
        output::show(*format, &json, &notes, || {
            review.as_ref().map_or_else(|| rows(&found.rows), review_rows)
        })?;
        if *format != Format::Json {
            work.sentences.iter().for_each(|sentence| output::say(sentence));
        }
        Ok(outcome(&work.skipped))
    }

    fn filter(&self, app: &App) -> Result<RenewalFilter> {
        let named = |name: &str| {
            let message = format!("No stored list is called “{name}”. See “pricedesk-cli lists”.");
            app.list_named(name)?.map(|list| list.id).ok_or_else(|| Error::input("list-missing", message))
        };
        Ok(RenewalFilter {
            list: self.list.as_deref().map(named).transpose()?,
            month: self.month,
            from: self.from,
            to: self.to,
            owner: self.owner.clone(),
            supplier: self
                .supplier
                .as_deref()
                .map(|name| app.supplier_named(name))
                .transpose()?
                .map(|it| it.id),
            ..RenewalFilter::default()
        })
    }

    /// What `--out` names, if that is a folder. A file of the wrong kind is refused before anything is quoted.
    fn folder(&self) -> Result<Option<&Path>> {
        let Some(out) = self.out.as_deref() else { return Ok(None) };
        let extension = out.extension().unwrap_or_default().to_string_lossy();
        let is_like_a_file = (3..=4).contains(&extension.len()) && extension.chars().all(char::is_alphabetic);
        if out.is_dir() || out.to_string_lossy().ends_with(is_separator) || !is_like_a_file {
            return Ok(Some(out));
        }
        write::Format::of(out).map_err(|error| {
            let message = format!("{} For a folder, end it in a slash.", error.message);
            Error::from(error).reworded(message)
        })?;
        if self.mark_sent {
            let message = "--mark-sent is for the quotes that are written to a folder. Give --out a folder.";
            return Err(Error::input("not-a-folder", message));
        }
        Ok(None)
    }

    fn save_files(&self, app: &App, folder: &Path, renewals: &[Renewal], work: &mut Work) -> Result<()> {
        if !self.quote {
            let open = || renewals.iter().filter(|row| row.is_open());
            work.quotes = open().filter_map(|row| row.quote).collect();
            work.skipped.extend(open().filter(|row| row.quote.is_none()).map(|row| Skipped {
                customer: Some(row.customer),
                quote: None,
                name: row.name.clone(),
                cause: Note::warning("renewal-unquoted", "The renewal has no quote yet. Add --quote."),
            }));
        }
        let request = FileRequest {
            quotes: work.quotes.clone(),
            folder: folder.into(),
            replace: self.overwrite,
            locale: None,
        };
        let files = app.save_quote_files(&request, &Job::default())?;
        let listed = files.saved.iter().map(|it| {
            json!({"number": it.number, "pdf": it.pdf.display().to_string(), "eml": it.eml.display().to_string()})
        });
        work.json.insert("files".into(), listed.collect());
        work.sentences.push(format!(
            "PDFs with drafts written to {}: {}.",
            folder.display(),
            files.saved.len()
        ));
        work.skipped.extend(files.existing.into_iter().chain(files.skipped));
        if self.mark_sent {
            let marked =
                app.mark_all_sent(&Vec::from_iter(files.saved.iter().map(|it| it.quote)), &Job::default())?;
            work.sentences.push(format!("Marked as sent: {}.", marked.changed));
            work.skipped.extend(marked.skipped);
        }
        Ok(())
    }
}

impl Work {
    fn quote(&mut self, app: &App, renewals: &[Renewal], list: Option<u32>) -> Result<()> {
        let open: Vec<_> = renewals.iter().filter(|row| row.is_open()).map(Renewal::key).collect();
        let quoted = app.quote_renewals(&open, list, &Job::default())?;
        let had = quoted.quotes.len() - quoted.made;
        self.json.insert("made".into(), quoted.made.into());
        self.sentences.push(format!("Quotes made: {}. Renewals that had one: {had}.", quoted.made));
        (self.quotes, self.skipped) = (quoted.quotes, quoted.skipped);
        Ok(())
    }
}

/// A misspelt name would look like a month without renewals.
fn unknown_owner(filter: &RenewalFilter, owners: &[String]) -> Option<Note> {
    let wanted = filter.owner.as_deref().map(str::trim).filter(|owner| !owner.is_empty())?;
    let known = if owners.is_empty() {
        "No customer has one.".into()
    } else {
        format!("There are: {}.", owners.join(", "))
    };
    let message = format!("No customer has the owner “{wanted}”. {known}");
    let is_unknown = owners.iter().all(|owner| owner.to_lowercase() != wanted.to_lowercase());
    is_unknown.then(|| Note::warning("owner-unknown", message))
}

fn unpriced(row: &Renewal) -> Option<Note> {
    (row.totals.customer.is_none() && row.state != RenewalState::Lost).then(|| {
        let message = format!(
            "The renewal of {} has no price. Import a list with its products, or name one with --list.",
            row.name
        );
        Note::warning("renewal-unpriced", message)
    })
}

fn row_json(row: &Renewal) -> Value {
    json!({
        "name": row.name,
        "anniversary": row.anniversary,
        "state": row.state,
        "owner": row.owner,
        "supplier": row.supplier,
        "currency": row.totals.cost.map(|_| row.currency),
        "cost": row.totals.cost,
        "customer": row.totals.customer,
        "other_totals": Vec::from_iter(row.other_totals.iter().copied().map(TotalJson::from)),
        "last_year": row.last_year,
        "late_until": row.late_until,
        "notes": row.warnings,
    })
}

fn rows(renewals: &[Renewal]) -> Rows {
    let mut rows =
        Rows::new(["Customer", "Anniversary", "State", "Currency", "Cost", "Customer price", "Last year"]);
    for row in renewals {
        let paid = row.last_year.iter().map(|paid| format!("{} {}", paid.amount, paid.currency));
        rows.push([
            row.name.clone(),
            row.anniversary.to_string(),
            cell(json!(row.state).as_str()),
            cell(row.totals.cost.map(|_| row.currency)),
            cell(row.totals.cost),
            cell(row.totals.customer),
            Vec::from_iter(paid).join(" + "),
        ]);
        for other in &row.other_totals {
            let occasion = [row.name.clone(), row.anniversary.to_string(), cell(json!(row.state).as_str())];
            let sums = [
                other.currency.to_string(),
                cell(other.totals.cost),
                cell(other.totals.customer),
                String::new(),
            ];
            rows.push([&occasion[..], &sums].concat());
        }
    }
    rows
}
