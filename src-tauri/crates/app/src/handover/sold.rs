//! Reads the sales that count, each with its customer.

use std::{
    collections::{HashMap, HashSet, hash_map},
    rc::Rc,
};

use pricedesk_core::{Addressee, CustomerId, Percent, Sale, TaxTreatment};
use rusqlite::{Connection, OptionalExtension, Params};

use crate::{
    App, Date, Error, Result,
    customers::{
        self, CustomerRecord,
        cards::{self, Card},
    },
    quotes::{self, QuoteState},
    span::require_in_order,
    store::{self, Text},
};

pub(crate) struct Sold {
    pub(crate) sale: Box<Sale>,
    pub(crate) number: String,
    /// The stored customer as they are today, even if they have been removed.
    pub(crate) buyer: Option<Rc<Card>>,
    /// Blank until the sale is [`App::addressed`].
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
        Ok(self.addressed(vec![sold])?.remove(0))
    }

    /// The sales with what an order or an invoice needs beyond a report: whom they go to, and their tax.
    pub(super) fn addressed(&self, mut all: Vec<Sold>) -> Result<Vec<Sold>> {
        self.store.read(|db| {
            let ids: Vec<_> = all.iter().filter_map(|sold| Some(sold.buyer.as_ref()?.id)).collect();
            let addressee = |record: CustomerRecord| (record.id, Addressee::of(&record.customer));
            let (addressees, _) = customers::record::map_some(db, &ids, self.today(), addressee)?;
            let addressees = HashMap::<_, _>::from_iter(addressees);
            let mut typed = db.prepare_cached(
                "SELECT draft ->> 'tax', draft ->> 'addressee' IS NULL FROM quotes WHERE id = ?",
            )?;
            for Sold { sale, buyer, customer, .. } in &mut all {
                let typed = typed.query_row([sale.quote], |row| row.try_into()).optional()?;
                let (rate, at_usual_address): (Option<String>, bool) = typed.unwrap_or_default();
                // An older sale has its tax, and only its quote has the rate.
                if sale.tax_treatment.is_none() && sale.totals.tax.is_some() {
                    let rate = rate.and_then(|rate| rate.parse::<Percent>().ok());
                    let rate = rate.or_else(|| Percent::of(sale.totals.tax?, sale.totals.customer?));
                    sale.tax_treatment = Some(TaxTreatment { rate, ..TaxTreatment::default() });
                }
                let today = match buyer.as_ref().map(|buyer| (buyer.id, addressees.get(&buyer.id))) {
                    Some((_, Some(known))) => Some(known.clone()),
                    Some((id, None)) => {
                        customers::record::even_if_removed(db, id, self.today())?.map(|it| addressee(it).1)
                    }
                    None => None,
                };
                // An invoice goes to today's e-mail address, unless its quote had an address of its own.
                if today.is_some() && at_usual_address {
                    sale.addressee.email.clear();
                }
                *customer = completed(sale, today.unwrap_or_default());
            }
            Ok(())
        })?;
        Ok(all)
    }

    /// The sales that were won on these days, the earliest first. The demo's count only while there are no real ones.
    pub(crate) fn sold_between(&self, from: Date, to: Date) -> Result<Vec<Sold>> {
        self.sold_where("won", "(SELECT min(demo) FROM sales WHERE taken_back IS NULL)", from, to)
    }

    /// The sales that renew an anniversary on these days. Where that is not known, the day of the win stands for it.
    pub(crate) fn renewed_between(&self, from: Date, to: Date, demo: bool) -> Result<Vec<Sold>> {
        self.sold_where("renews", &demo.to_string(), from, to)
    }

    /// `day` is a column, and `demo` an expression. A damaged sale may be of any day, so it is met and refused.
    fn sold_where(&self, day: &str, demo: &str, from: Date, to: Date) -> Result<Vec<Sold>> {
        require_in_order(from, to)?;
        let condition = &format!("demo = {demo} AND ({day} BETWEEN ? AND ? OR won IS NULL)");
        let mut sold = self.store.read(|db| read(db, condition, (Text(from), Text(to)), self.today()))?;
        sold.retain(|sold| !sold.replaced);
        sold.sort_by_cached_key(|sold| (sold.sale.date, sold.sale.quote));
        Ok(sold)
    }
}

fn read(db: &Connection, condition: &str, values: impl Params, today: Date) -> Result<Vec<Sold>> {
    let mut query = db.prepare(&format!(
        "SELECT details, customer_id, demo, quote_id FROM sales WHERE taken_back IS NULL AND {condition}"
    ))?;
    let rows = query.query_map(values, |row| {
        let id = row.get::<_, Option<u32>>(1)?.map(CustomerId);
        Ok((row.get::<_, String>(0).ok(), id, row.get::<_, bool>(2)?, row.get::<_, u32>(3)?))
    })?;
    let sales = store::in_parallel(rows.map(|row| Ok(row?)), |(json, id, demo, quote)| {
        Some((json.and_then(|json| serde_json::from_str::<Box<Sale>>(&json).ok()), id, demo, quote))
    })?;
    let cards = cards::all(db)?;
    let mut replaced: HashSet<_> = cards.iter().flat_map(|card| &card.replaced).copied().collect();
    let mut buyers: HashMap<_, _> =
        cards.into_iter().map(|card| (Some(card.id), Some(Rc::new(card)))).collect();
    let mut all = Vec::with_capacity(sales.len());
    for (sale, id, demo, quote) in sales {
        // Leaving a damaged sale out would leave it unbilled.
        let Some(sale) = sale else {
            return Err(store::unreadable(&format!("The sale of {}", quotes::number(db, quote)?)));
        };
        if let (Some(id), hash_map::Entry::Vacant(slot)) = (id, buyers.entry(id)) {
            let removed = customers::record::even_if_removed(db, id, today)?.map(Card::of);
            match &removed {
                Some(card) => replaced.extend(&card.replaced),
                None => replaced
                    .extend(customers::record::ledger_left_by(db, id)?.replaced_sales().map(|it| it.quote)),
            }
            slot.insert(removed.map(Rc::new));
        }
        let buyer = buyers.get(&id).cloned().flatten();
        all.push(Sold {
            number: quotes::sold_number(&sale),
            customer: Addressee::default(),
            adobe_id: buyer.as_ref().and_then(|buyer| buyer.adobe_id.clone()),
            demo,
            replaced: replaced.contains(&sale.quote),
            buyer,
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
