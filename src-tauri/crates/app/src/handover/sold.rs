//! Reads the sales that count, each with its customer.

use std::{
    collections::{HashMap, HashSet, hash_map},
    rc::Rc,
};

use pricedesk_core::{Addressee, CustomerId, Percent, Sale, TaxTreatment};
use rusqlite::{Connection, Params};

use crate::{
    App, Date, Error, Result,
    customers::{self, CustomerRecord},
    quotes::{self, QuoteState},
    store::{self, Json, Text},
};

pub(crate) struct Sold {
    pub(crate) sale: Sale,
    pub(crate) number: String,
    /// The stored customer as they are today, even if they have been removed.
    pub(crate) buyer: Option<Rc<CustomerRecord>>,
    pub(super) customer: Addressee,
    pub(super) adobe_id: Option<String>,
    pub(crate) demo: bool,
    /// Whether a later sale for the same renewal counts in its place.
    replaced: bool,
}

impl App {
    /// The sale of a won quote, which may be named by any of its options.
    pub(super) fn sold_with(&self, quote: u32) -> Result<Sold> {
        let view = self.get_quote(quote)?;
        if let Some(latest) = view.revisions.last().filter(|_| view.state == QuoteState::Superseded) {
            let message = message!("Quote {} has been revised. Use {}.", view.number, latest.number);
            return Err(Error::input("quote-superseded", message));
        }
        let first = self.store.read(|db| {
            Ok(db.query_row("SELECT quote_id FROM quotes WHERE id = ?", [view.id], |row| {
                row.get::<_, u32>(0)
            })?)
        })?;
        let found = self.store.read(|db| read(db, "sales.quote_id = ?", [first], self.today()))?.pop();
        let Some(sold) = found.filter(|_| view.state == QuoteState::Won) else {
            let message = message!(
                "Quote {} is not won, so it has no order and no invoice. Mark it as won first.",
                view.number
            );
            return Err(Error::input("quote-not-won", message));
        };
        if sold.replaced {
            let message = message!(
                "A later win for the same renewal counts in place of {}. Use that quote.",
                sold.number
            );
            return Err(Error::input("sale-replaced", message));
        }
        Ok(sold)
    }

    /// The sales that were won on these days, the earliest first. The demo's count only while there are no real ones.
    pub(crate) fn sold_between(&self, from: Date, to: Date) -> Result<Vec<Sold>> {
        let condition = "details ->> 'date' BETWEEN ? AND ? AND demo = (SELECT min(demo) FROM sales WHERE taken_back IS NULL)";
        self.sold_where(condition, from, to)
    }

    /// The sales that renew an anniversary on these days. Where that is not known, the day of the win stands for it.
    pub(crate) fn renewed_between(&self, from: Date, to: Date, demo: bool) -> Result<Vec<Sold>> {
        let condition = format!(
            "details ->> 'kind' = 'renewal' AND coalesce(details ->> '$.term.from', details ->> 'date') BETWEEN ? AND ?
             AND demo = {demo}"
        );
        self.sold_where(&condition, from, to)
    }

    fn sold_where(&self, condition: &str, from: Date, to: Date) -> Result<Vec<Sold>> {
        if from > to {
            let message = message!("The first day, {from}, is after the last, {to}. Swap them.");
            return Err(Error::input("invalid-span", message));
        }
        let mut sold = self.store.read(|db| read(db, condition, (Text(from), Text(to)), self.today()))?;
        sold.retain(|sold| !sold.replaced);
        sold.sort_by_key(|sold| (sold.sale.date, sold.sale.quote));
        Ok(sold)
    }
}

fn read(db: &Connection, condition: &str, values: impl Params, today: Date) -> Result<Vec<Sold>> {
    let mut query = db.prepare(&format!(
        "SELECT details, customer_id, demo, quote_id, (SELECT draft ->> 'tax' FROM quotes WHERE id = sales.quote_id),
                (SELECT draft ->> 'addressee' IS NULL FROM quotes WHERE id = sales.quote_id) AS at_usual_address
         FROM sales WHERE taken_back IS NULL AND {condition}"
    ))?;
    let (mut rows, mut all) = (query.query(values)?, Vec::new());
    let (mut records, mut replaced) = (HashMap::<_, Option<Rc<CustomerRecord>>>::new(), HashSet::new());
    while let Some(row) = rows.next()? {
        // Leaving a damaged sale out would leave it unbilled.
        let Some(Json(mut sale)) = store::if_readable(row.get::<_, Json<Sale>>(0))? else {
            return Err(store::unreadable(&format!("The sale of {}", quotes::number(db, row.get(3)?)?)));
        };
        // An older sale has its tax, and only its quote has the rate.
        if sale.tax_treatment.is_none() && sale.totals.tax.is_some() {
            let rate = row.get::<_, Option<String>>(4)?.and_then(|rate| rate.parse::<Percent>().ok());
            let rate = rate.or_else(|| Percent::of(sale.totals.tax?, sale.totals.customer?));
            sale.tax_treatment = Some(TaxTreatment { rate, ..TaxTreatment::default() });
        }
        let id = row.get::<_, Option<u32>>(1)?.map(CustomerId);
        if let (Some(id), hash_map::Entry::Vacant(slot)) = (id, records.entry(id)) {
            let record = customers::record::even_if_removed(db, id, today)?;
            let ledger = match &record {
                Some(record) => &record.ledger,
                None => &customers::record::ledger_left_by(db, id)?,
            };
            replaced.extend(ledger.replaced_sales().map(|sale| sale.uid.clone()));
            slot.insert(record.map(Rc::new));
        }
        let record = records.get(&id).and_then(Option::as_ref);
        // An invoice goes to today's e-mail address, unless its quote had an address of its own.
        if record.is_some() && row.get::<_, Option<bool>>("at_usual_address")? == Some(true) {
            sale.addressee.email.clear();
        }
        all.push(Sold {
            number: quotes::sold_number(&sale),
            customer: completed(
                &sale,
                record.map(|record| Addressee::of(&record.customer)).unwrap_or_default(),
            ),
            adobe_id: record.and_then(|record| record.customer.adobe_id.clone()),
            demo: row.get(2)?,
            replaced: replaced.contains(&sale.uid),
            buyer: record.cloned(),
            sale,
        });
    }
    Ok(all)
}

/// Whom the quote went to. What it left open comes from the customer's details of today.
fn completed(sale: &Sale, today: Addressee) -> Addressee {
    let quoted = sale.addressee.clone();
    let or = |quoted: String, other: String| if quoted.trim().is_empty() { other } else { quoted };
    Addressee {
        name: or(quoted.name, sale.customer_name.clone()),
        number: or(quoted.number, today.number),
        contact: or(quoted.contact, today.contact),
        email: or(quoted.email, today.email),
        address: if quoted.address == Default::default() { today.address } else { quoted.address },
        country: quoted.country.or(today.country),
        vat_id: or(quoted.vat_id, today.vat_id),
    }
}
