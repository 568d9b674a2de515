//! The customers as a table that imports again: a row for each subscription, or for a customer who has none.

use std::{collections::HashMap, path::Path};

use pricedesk_core::{Commitment, Customer, Money, Subscription, TaxKind};
use pricedesk_sheets::write::{self, Cell, Column, Sheet};

use super::{CustomerRecord, customers_for};
use crate::{App, Date, Result};

/// So many columns, up to the seats, are written even where they are empty.
const ALWAYS_WRITTEN: usize = 8;

/// What one row is about.
struct Line<'a> {
    customer: &'a Customer,
    held: Option<&'a Subscription>,
    supplier: Option<&'a str>,
    last_price: Option<Money>,
}

impl<'a> Line<'a> {
    fn commitment(&self) -> Option<&'a Commitment> {
        self.customer.commitment.as_ref().or(self.customer.commitment_request.as_ref())
    }

    fn recommitment(&self) -> Option<&'a Commitment> {
        self.customer.recommitment_request.as_ref()
    }
}

type Value = for<'a> fn(&Line<'a>) -> Cell<'a>;

fn text(value: Option<impl ToString>) -> Cell<'static> {
    value.map(|value| value.to_string()).into()
}

fn yes(is_so: bool) -> Cell<'static> {
    is_so.then_some("yes").into()
}

fn columns() -> Vec<(Column, Value)> {
    let of = |column: Column, value: Value| (column, value);
    let words = |heading: &str, value: Value| (Column::text(heading), value);
    vec![
        words("Customer number", |it| it.customer.profile.number.as_str().into()),
        words("Customer", |it| it.customer.name.as_str().into()),
        words("Adobe customer ID", |it| it.customer.adobe_id.as_deref().into()),
        of(Column::date("Anniversary"), |it| it.customer.anniversary.into()),
        words("Level", |it| text(it.customer.licences.level)),
        words("Offer ID", |it| it.held.map(|held| held.offer_id.as_str()).into()),
        words("Product", |it| it.held.map(|held| held.name.as_str()).into()),
        of(Column::integer("Seats"), |it| it.held.map(|held| held.quantity).into()),
        words("Renews", |it| it.held.map(|held| if held.renews { "yes" } else { "no" }).into()),
        of(Column::integer("Renewal quantity"), |it| it.held.and_then(|held| held.renewal_quantity).into()),
        of(Column::general("Last year's price"), |it| it.last_price.into()),
        words("Contact", |it| it.customer.profile.contact.as_str().into()),
        words("E-mail", |it| it.customer.profile.email.as_str().into()),
        words("Street", |it| it.customer.profile.address.street.as_str().into()),
        words("Postcode", |it| it.customer.profile.address.postcode.as_str().into()),
        words("City", |it| it.customer.profile.address.city.as_str().into()),
        words("State or region", |it| it.customer.profile.address.region.as_str().into()),
        words("Country", |it| text(it.customer.country)),
        words("Segment", |it| text(it.customer.segment)),
        words("VAT ID", |it| it.customer.profile.vat_id.as_str().into()),
        words("Language", |it| text(it.customer.profile.language)),
        words("Quote currency", |it| text(it.customer.profile.currency)),
        words("Tax", |it| match &it.customer.profile.tax {
            Some(tax) if tax.kind == TaxKind::ReverseCharge => "reverse charge".into(),
            Some(tax) if tax.kind == TaxKind::None => "no tax".into(),
            tax => text(tax.as_ref().and_then(|tax| tax.rate).map(|rate| rate.spoken())),
        }),
        words("Tax sentence", |it| it.customer.profile.tax.as_ref().map(|tax| tax.sentence.as_str()).into()),
        words("Supplier", |it| it.supplier.into()),
        words("Owner", |it| it.customer.profile.owner.as_str().into()),
        words("Notes", |it| it.customer.profile.notes.as_str().into()),
        words("Subscription ID", |it| it.held.and_then(|held| held.adobe_id.as_deref()).into()),
        words("Commitment status", |it| it.commitment().map(|made| made.status.as_str()).into()),
        of(Column::date("Commitment start"), |it| it.commitment().and_then(|made| made.start).into()),
        of(Column::date("Commitment end"), |it| it.commitment().and_then(|made| made.end).into()),
        of(Column::integer("Committed quantity"), |it| it.commitment().and_then(|made| made.licences).into()),
        of(Column::integer("Committed transactions"), |it| {
            it.commitment().and_then(|made| made.consumables).into()
        }),
        words("Recommitment status", |it| it.recommitment().map(|next| next.status.as_str()).into()),
        of(Column::date("Recommitment start"), |it| it.recommitment().and_then(|next| next.start).into()),
        of(Column::integer("Recommitted quantity"), |it| {
            it.recommitment().and_then(|next| next.licences).into()
        }),
        of(Column::integer("High-growth offer"), |it| it.held.and_then(|held| held.high_growth).into()),
        of(Column::integer("Renewed quantity"), |it| {
            it.held.map(|held| held.renewed_quantity).filter(|seats| *seats > 0).into()
        }),
        of(Column::date("Renewal date"), |it| it.customer.renewed_early_for().into()),
        words("Lapsed", |it| yes(it.held.is_some_and(|held| held.lapsed))),
        words("Extended term", |it| yes(it.customer.extended_term)),
        words("Linked membership", |it| {
            let group = it.customer.linked_membership.as_ref();
            group.map(|group| if group.name.is_empty() { "yes" } else { group.name.as_str() }).into()
        }),
        words("Large agency", |it| yes(it.customer.large_agency)),
        words("Sub-segment", |it| {
            Vec::from_iter(it.customer.sub_segments.iter().map(|part| part.name())).join(", ").into()
        }),
        words("Deployment ID", |it| it.held.and_then(Subscription::deployment_id).into()),
        words("Deployment country", |it| text(it.held.and_then(|held| held.deployment.as_ref()?.country))),
        words("Deployment currency", |it| {
            let site = it.held.and_then(|held| held.deployment.as_ref());
            text(site.map_or(it.customer.home_currency, |site| site.currency))
        }),
        words("Has left", |it| yes(it.customer.left)),
    ]
}

/// That of the last sale, or else the one in the customer's details. The column is in the customer's currency.
fn last_price(record: &CustomerRecord, held: &Subscription, today: Date) -> Option<Money> {
    let profile = &record.customer.profile;
    match record.ledger.last_price(held, today) {
        Some((price, currency)) => profile.currency.is_none_or(|own| own == currency).then_some(price),
        None => profile.last_price(&held.offer_id.product()).map(|last| last.unit_price),
    }
}

impl App {
    /// Writes the real customers, or else the demo's, as `.xlsx` or `.csv`, and gives how many they are.
    pub fn export_customers(&self, demo: bool, path: &Path) -> Result<usize> {
        let records = self.store.read(|db| customers_for(db, demo, self.today()))?;
        let suppliers: HashMap<_, _> = self.suppliers()?.into_iter().map(|it| (it.id, it.name)).collect();
        let mut lines = Vec::new();
        for record @ CustomerRecord { customer, .. } in &records {
            let supplier = customer.supplier.and_then(|id| suppliers.get(&id)).map(String::as_str);
            let nothing = customer.subscriptions.is_empty().then_some(None);
            let all = customer.subscriptions.iter().map(Some).chain(nothing);
            let last_price = |held| last_price(record, held, self.today());
            lines.extend(all.map(|held| Line {
                customer,
                held,
                supplier,
                last_price: held.and_then(last_price),
            }));
        }
        // Most resellers have no use for most columns.
        let is_used = |value: &Value| lines.iter().any(|line| !value(line).to_string().is_empty());
        let (columns, values): (Vec<_>, Vec<_>) = columns()
            .into_iter()
            .enumerate()
            .filter(|(place, it)| *place < ALWAYS_WRITTEN || is_used(&it.1))
            .map(|it| it.1)
            .unzip();
        let sheet = Sheet::new("Customers", columns, lines.len(), |place, row| {
            for cell in lines.get(place).iter().flat_map(|line| values.iter().map(|value| value(line))) {
                row.push(cell);
            }
        });
        write::save(path, &[sheet])?;
        Ok(records.len())
    }
}
