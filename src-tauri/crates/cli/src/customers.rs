//! `customers`: who they are, and what they hold today.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Result,
    backup::RecordKind,
    core::{Customer, Subscription},
};
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Args)]
pub struct Customers {
    /// Write them to a .xlsx or .csv file that import-customers reads again
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl Customers {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let Some(file) = &self.out else { return show(context) };
        let count = context.app.export_customers(false, file)?;
        let notes = unreadable_notes(&context.app, Some(RecordKind::Customer))?;
        let sentence = format!("Customers written to {}: {count}.", file.display());
        output::done(
            context.format,
            &json!({"file": file, "count": count, "notes": notes}),
            &notes,
            &sentence,
        )?;
        Ok(Outcome::Done)
    }
}

fn show(Context { app, format }: &Context) -> Result<Outcome> {
    let accounts = app.customer_accounts()?;
    let mut notes = unreadable_notes(app, Some(RecordKind::Customer))?;
    notes.extend(accounts.iter().flat_map(|account| account.contradictions.clone()));
    let subscription = |held: &Subscription| {
        json!({
            "offer_id": held.offer_id,
            "product": held.name,
            "quantity": held.quantity,
            "renewal_quantity": held.renewing(),
            "renewed_quantity": held.renewed_quantity,
            "high_growth": held.high_growth,
            "deployment": held.deployment,
            "lapsed": held.lapsed,
        })
    };
    let customers = accounts.iter().map(|account| {
        let customer = &account.customer;
        json!({
            "id": customer.id,
            "uid": account.uid,
            "name": customer.name,
            "adobe_id": customer.adobe_id,
            "profile": customer.profile,
            "level": customer.licences.level,
            "anniversary": customer.anniversary,
            "overdue": customer.overdue.as_ref().map(|overdue| overdue.anniversary),
            "renewal_date": customer.renewed_early_for(),
            "commitment": customer.commitment_on(app.today()),
            "linked": customer.linked_membership.is_some(),
            "large_agency": customer.large_agency,
            "left": customer.left,
            "demo": account.demo,
            "subscriptions": Vec::from_iter(customer.subscriptions.iter().map(subscription)),
        })
    });
    let json = json!({"customers": Vec::from_iter(customers), "notes": notes});
    output::show(*format, &json, &notes, || rows(accounts.iter().map(|account| &account.customer)))?;
    Ok(Outcome::Done)
}

fn rows<'a>(customers: impl Iterator<Item = &'a Customer>) -> Rows {
    let mut rows =
        Rows::new(["Customer", "Adobe ID", "Level", "Anniversary", "Offer ID", "Seats", "Renewing"]);
    for customer in customers {
        let nothing = customer.subscriptions.is_empty().then_some(None);
        for held in customer.subscriptions.iter().map(Some).chain(nothing) {
            rows.push([
                customer.name.clone(),
                cell(customer.adobe_id.as_ref()),
                cell(customer.licences.level),
                cell(customer.anniversary),
                cell(held.map(|held| &held.offer_id)),
                cell(held.map(|held| held.quantity)),
                cell(held.map(Subscription::renewing)),
            ]);
        }
    }
    rows
}
