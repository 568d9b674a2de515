//! `renewals`: what is overdue or coming, and what it comes to.

use clap::Args;
use pricedesk_app::{
    Date, Error, Result,
    backup::RecordKind,
    core::{Note, RenewalState},
    customers::{Renewal, RenewalSpan},
};
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Rows, cell},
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
}

impl Renewals {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        let named = |name: String| {
            let message = format!("No stored list is called “{name}”. See “pricedesk-cli lists”.");
            app.list_named(&name)?.map(|list| list.id).ok_or_else(|| Error::input("list-missing", message))
        };
        let span = RenewalSpan { list: self.list.map(named).transpose()?, from: self.from, to: self.to };
        let renewals = app.renewals_between(&span)?.rows;
        let mut notes = unreadable_notes(app, Some(RecordKind::Customer))?;
        let is_unpriced = |row: &&Renewal| row.totals.customer.is_none() && row.state != RenewalState::Lost;
        notes.extend(renewals.iter().filter(is_unpriced).map(|row| {
            let message = format!(
                "The renewal of {} has no price. Import a list with its products, or name one with --list.",
                row.name
            );
            Note::warning("renewal-unpriced", message)
        }));
        let listed = renewals.iter().map(|row| {
            json!({
                "name": row.name,
                "anniversary": row.anniversary,
                "state": row.state,
                "currency": row.totals.cost.map(|_| row.currency),
                "cost": row.totals.cost,
                "customer": row.totals.customer,
                "other_totals": Vec::from_iter(row.other_totals.iter().copied().map(TotalJson::from)),
                "last_year": row.last_year,
                "late_until": row.late_until,
                "notes": row.warnings,
            })
        });
        let json = json!({"renewals": Vec::from_iter(listed), "notes": notes});
        output::show(*format, &json, &notes, || rows(&renewals))?;
        Ok(Outcome::Done)
    }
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
