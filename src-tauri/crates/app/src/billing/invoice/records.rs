//! Gathers what an invoice is held against: the customers, their sales, and the supplier's lists.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap, HashSet},
    sync::Arc,
};

use jiff::ToSpan;
use pricedesk_core::{
    CustomerId, Month, Sale, SupplierId,
    invoice::{Account, Invoice, Line, Purchase, Records},
};
use rusqlite::{Connection, OptionalExtension};

use crate::{
    App, Date, Result,
    customers::{
        cards::{self, Card},
        record,
    },
    lists::LoadedList,
    quotes, store,
};

/// A sale that was due so long before an invoice's first charge is not priced again in the invoice's currency.
const DAYS_OF_LAG: i64 = 92;

/// The records, and which stored customer each account is.
pub(super) struct Books {
    pub(super) records: Records,
    /// The customers who are not removed.
    pub(super) by_adobe_id: BTreeMap<String, CustomerId>,
    places: HashMap<CustomerId, usize>,
}

/// A sale's row, with as much of the sale as can matter. Nothing where that cannot be read.
struct Sold {
    sale: Option<Sale>,
    customer: Option<CustomerId>,
    stands: bool,
    quote: u32,
    order: Option<String>,
}

impl Books {
    /// Every customer's names and every sale, taken back or not, for an invoice that charges nothing before `earliest`.
    /// The supplier is still open.
    pub(super) fn load(db: &Connection, demo: bool, today: Date, earliest: Date) -> Result<Self> {
        let mut cards = cards::among(db, demo)?;
        cards.sort_by_cached_key(|card| card.name.to_lowercase());
        let by_adobe_id = cards.iter().filter_map(|it| Some((it.adobe_id.clone()?, it.id))).collect();
        let mut places: HashMap<_, _> = cards.iter().enumerate().map(|(place, it)| (it.id, place)).collect();
        let mut replaced: HashSet<_> = cards.iter().flat_map(|card| &card.replaced).copied().collect();
        let (mut accounts, mut purchases) = (Vec::from_iter(cards.into_iter().map(account)), Vec::new());
        for Sold { sale, customer, stands, quote, order } in sales(db, demo, earliest)? {
            let sale = match sale {
                Some(sale) => sale,
                // Without it, its line would be claimed as never ordered.
                None if stands => {
                    return Err(store::unreadable(&format!("The sale of {}", quotes::number(db, quote)?)));
                }
                None => continue,
            };
            let account = customer.and_then(|id| places.get(&id).copied()).unwrap_or_else(|| {
                let removed =
                    customer.and_then(|id| record::even_if_removed(db, id, today).ok()?).map(Card::of);
                replaced.extend(removed.iter().flat_map(|card| &card.replaced));
                let by_name = || Account { name: sale.customer_name.clone(), ..Account::default() };
                places.extend(customer.map(|id| (id, accounts.len())));
                accounts.push(removed.map_or_else(by_name, account));
                accounts.len() - 1
            });
            let counts = stands && !replaced.contains(&quote);
            purchases.push(Purchase { quote: quotes::sold_number(&sale), order, account, counts, sale });
        }
        let records = Records { today, supplier: None, month: None, accounts, purchases, others: Vec::new() };
        Ok(Self { records, by_adobe_id, places })
    }

    /// Adds what the customers on the invoice held before its charges. The records have their month by now.
    pub(super) fn add_holdings(&mut self, db: &Connection, invoice: &Invoice) -> Result<()> {
        let Self { records, places, .. } = self;
        let lines = records.lines_by_account(invoice);
        let named = places.iter().filter(|(_, place)| lines.contains_key(place));
        let (ids, today) = (Vec::from_iter(named.map(|(id, _)| *id)), records.today);
        let (found, damaged) = record::map_even_if_removed(db, &ids, today, |customer| {
            let place = places[&customer.id];
            (place, records.eves(customer.uid, &customer.ledger, &lines[&place]))
        })?;
        // Without what they hold, their renewal would be claimed as never ordered.
        if let Some(customer) = damaged.first() {
            return Err(store::unreadable(&customer.name));
        }
        found.into_iter().for_each(|(place, eves)| records.accounts[place].eves = eves);
        Ok(())
    }
}

fn sales(db: &Connection, demo: bool, earliest: Date) -> Result<Vec<Sold>> {
    let mut query = db.prepare_cached(
        "SELECT details, customer_id, taken_back IS NULL, quote_id, purchase_orders.number
         FROM sales LEFT JOIN purchase_orders ON sale_uid = uid WHERE demo = ? ORDER BY sales.rowid",
    )?;
    let rows = query.query_map([demo], |row| {
        let customer = row.get::<_, Option<u32>>(1)?.map(CustomerId);
        let sold = Sold { sale: None, customer, stands: row.get(2)?, quote: row.get(3)?, order: row.get(4)? };
        Ok((row.get::<_, String>(0).unwrap_or_default(), sold))
    })?;
    store::in_parallel(rows.map(|row| Ok(row?)), |(json, sold)| {
        let sale = serde_json::from_str(&json).ok().map(|sale: Sale| sale.for_invoice(earliest));
        Some(Sold { sale, ..sold })
    })
}

fn account(Card { name, adobe_id, number, .. }: Card) -> Account {
    Account { name, adobe_id: adobe_id.unwrap_or_default(), number, ..Account::default() }
}

impl App {
    pub(crate) fn purchase_order_of(&self, sale: &Sale) -> Result<Option<String>> {
        let query = "SELECT number FROM purchase_orders WHERE sale_uid = ?";
        self.store.read(|db| Ok(db.query_row(query, [&sale.uid], |row| row.get(0)).optional()?))
    }

    /// Keeps the number that a sale was ordered under, by which the supplier's invoice will name it.
    pub(crate) fn remember_purchase_order(&self, sale: &Sale, number: &str) -> Result<()> {
        self.store.write(|db| {
            db.execute("REPLACE INTO purchase_orders (sale_uid, number) VALUES (?, ?)", (&sale.uid, number))?;
            Ok(())
        })
    }

    /// Gives the supplier's recent sales in another currency the costs that they had before the exchange.
    pub(super) fn price_as_bought(&self, records: &mut Records, invoice: &Invoice) {
        let first = invoice.lines.iter().filter_map(Line::first_day).min().unwrap_or(records.today);
        let since = first.saturating_sub(DAYS_OF_LAG.days());
        let is_wanted =
            |it: &&mut Purchase| it.counts && it.sale.supplier == records.supplier && it.due() >= since;
        for Purchase { sale, .. } in records.purchases.iter_mut().filter(is_wanted) {
            // A sale outlives its quote. Its cost then stays unknown, which the report says.
            let figures =
                (sale.currency != invoice.currency).then(|| self.figures_as_bought(sale.quote).ok()?);
            if let Some(figures) = figures.flatten() {
                (sale.lines, sale.currency) = (Sale::of(&figures, sale.date).lines, figures.currency);
            }
        }
    }

    /// The supplier's lists in the invoice's currency, for the months of its charges. `month` is the invoice's.
    pub(super) fn senders_lists(
        &self,
        supplier: SupplierId,
        invoice: &Invoice,
        month: Option<Month>,
    ) -> Result<Vec<Arc<LoadedList>>> {
        let of_line = |line: &Line| line.priced_on().map(Month::of).or(month);
        let months: BTreeSet<_> = invoice.lines.iter().map(of_line).collect();
        let mut lists = self.lists()?;
        lists.retain(|it| {
            (it.supplier, it.currency) == (supplier, invoice.currency) && months.contains(&it.month)
        });
        lists.into_iter().map(|list| self.load_list(list.id)).collect()
    }
}
