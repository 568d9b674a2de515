//! `report`: what the sales earned, the renewals kept and lost, the coming year, and what a new list puts at risk.

use std::path::PathBuf;

use clap::{
    Args, Subcommand,
    builder::{PossibleValuesParser, TypedValueParser},
};
use pricedesk_app::{
    App, Date, Error, Job, Result,
    core::{
        Note,
        report::{Earned, Grouping},
    },
    reports::{EarningsSummary, ReportExport, ReportSpan},
    write::Sheet,
};
use serde_json::{Value, json};

use crate::{
    Outcome,
    context::Context,
    output::{self, Format},
};

#[derive(Args)]
#[command(subcommand_negates_reqs = true)]
pub struct Report {
    #[command(subcommand)]
    other: Option<Other>,
    /// The first day on which a quote was won
    #[arg(long, value_name = "DATE", required = true)]
    from: Option<Date>,
    /// The last day
    #[arg(long, value_name = "DATE", required = true)]
    to: Option<Date>,
    /// What the rows stand for
    #[arg(long, default_value = "month", value_parser = grouping())]
    by: Grouping,
    /// A file to write: .xlsx with every report, or .csv with these rows
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Other {
    /// The renewals that were kept and lost, and why
    Renewals {
        /// The first anniversary
        #[arg(long, value_name = "DATE")]
        from: Date,
        /// The last anniversary
        #[arg(long, value_name = "DATE")]
        to: Date,
    },
    /// The renewals of the next twelve months, at today's prices
    Forecast,
    /// The profit that a new list takes from open quotes and coming renewals, if their prices stay
    Risk {
        /// A supplier's newest list [default: the latest that follows another]
        #[arg(long, value_name = "NAME")]
        list: Option<String>,
    },
}

impl Report {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        if let Some(other) = self.other {
            // Clap's own check for this would refuse --format too.
            if self.from.or(self.to).is_some() || self.out.is_some() || self.by != Grouping::Month {
                let message = "--from, --to, --by and --out are for the earnings here. Leave them out, or the report’s name.";
                return Err(Error::input("usage", message));
            }
            return other.run(app, *format);
        }
        let (from, to) =
            self.from.zip(self.to).ok_or_else(|| Error::input("usage", "Give --from and --to."))?;
        let (span, by) = (ReportSpan { from, to }, self.by);
        let report = app.earnings(span)?;
        let EarningsSummary { totals, notes, demo, .. } = &report.summary;
        let mut json = json!({
            "from": from, "to": to, "by": by, "totals": totals, "rows": report.rows(by), "demo": demo, "notes": notes,
        });
        let said = sums(&report.summary);
        let Some(path) = self.out else { return show(*format, &json, notes, &report.sheet(by), &said) };
        let file = path.display().to_string();
        let request = ReportExport { path, span, by, list: None, decimal_comma: false };
        let notes = [notes.clone(), app.export_report(&request, &Job::default())?].concat();
        (json["file"], json["notes"]) = (json!(file), json!(notes));
        output::done(*format, &json, &notes, &format!("Wrote the report to {file}. {}", said.join(" ")))?;
        Ok(Outcome::Done)
    }
}

impl Other {
    fn run(self, app: &App, format: Format) -> Result<Outcome> {
        match self {
            Self::Renewals { from, to } => {
                let report = app.retention(ReportSpan { from, to })?;
                let (mut json, retention) = (json!(report.summary), &report.summary.retention);
                json["rows"] = json!(report.renewals);
                let said = [("Kept", &retention.kept), ("Lost", &retention.lost)].map(|(label, tally)| {
                    let amounts =
                        tally.amounts.iter().map(|paid| format!(", {} {}", paid.amount, paid.currency));
                    format!("{label}: {}{}.", tally.count, amounts.collect::<String>())
                });
                show(format, &json, &report.summary.notes, &report.sheet(), &said)
            }
            Self::Forecast => {
                let report = app.forecast()?;
                let said = report.totals.iter().map(|it| in_words(&it.earned, it.renewals, "renewal"));
                show(format, &json!(report), &report.notes, &report.sheet(), &Vec::from_iter(said))
            }
            Self::Risk { list } => {
                let named = |name: String| {
                    let message = format!("No stored list is called “{name}”. See “pricedesk-cli lists”.");
                    app.list_named(&name)?
                        .map(|it| it.id)
                        .ok_or_else(|| Error::input("list-missing", message))
                };
                let report = app.risk(list.map(named).transpose()?)?;
                let (mut json, summary) = (json!(report.summary), &report.summary);
                json["rows"] = json!(report.rows);
                let mut said = vec![match &summary.list {
                    Some(list) => format!("“{}” against “{}”.", list.name, list.old_name),
                    None => "No supplier has lists of two months yet. Import the next one.".into(),
                }];
                let totals = summary.totals.iter();
                said.extend(
                    totals.map(|it| format!("At risk: {} of {} {}.", it.at_risk, it.profit, it.currency)),
                );
                show(format, &json, &summary.notes, &report.sheet(), &said)
            }
        }
    }
}

fn grouping() -> impl TypedValueParser<Value = Grouping> {
    PossibleValuesParser::new(["month", "customer", "product", "supplier", "owner", "sale"])
        .try_map(|name| serde_json::from_value::<Grouping>(name.into()))
}

/// The sums go to standard error, so that a script that adds up the rows counts nothing twice.
fn show(format: Format, json: &Value, notes: &[Note], sheet: &Sheet<'_>, sums: &[String]) -> Result<Outcome> {
    if format == Format::Json {
        output::done(format, json, notes, "")?;
    } else {
        output::sheet(format, sheet)?;
        output::say_notes(notes);
        sums.iter().for_each(|sum| output::say(sum));
    }
    Ok(Outcome::Done)
}

fn sums(summary: &EarningsSummary) -> Vec<String> {
    if summary.totals.is_empty() {
        return vec!["No quote was won on these days.".into()];
    }
    summary.totals.iter().map(|total| in_words(&total.earned, total.sales, "sale")).collect()
}

fn in_words(earned: &Earned, count: u32, noun: &str) -> String {
    let profit = earned.profit.map_or("unknown".into(), |profit| format!("{profit} {}", earned.currency));
    let plural = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{plural}: revenue {} {}, profit {profit}.", earned.customer, earned.currency)
}
