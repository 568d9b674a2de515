//! Gathers what an invoice is held against: the customers, their sales, and the supplier's lists.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    sync::Arc,
};

use jiff::ToSpan;
use pricedesk_core::{
    CustomerId, Month, Sale, SupplierId,
    invoice::{Account, Invoice, Line, Purchase, Records},
};
use rusqlite::Connection;

use crate::{
    App, Date, Result,
    customers::{self, CustomerRecord},
    lists::LoadedList,
    quotes,
    store::{self, Json},
};

/// A sale that was due so long before an invoice's first charge is not priced again in the invoice's currency.
const DAYS_OF_LAG: i64 = 92;

/// Every sale, taken back or not, with `customers` and any others who have one. The supplier is still open.
pub(super) fn load(
    db: &Connection,
    customers: Vec<CustomerRecord>,
    demo: bool,
    today: Date,
) -> Result<Records> {
    let mut places: HashMap<_, _> = customers.iter().enumerate().map(|(place, it)| (it.id, place)).collect();
    let mut accounts: Vec<Account> = customers.into_iter().map(account).collect();
    let mut query = db.prepare_cached(
        "SELECT details, customer_id, taken_back IS NULL, quote_id, purchase_orders.number
         FROM sales LEFT JOIN purchase_orders ON sale_uid = uid WHERE demo = ? ORDER BY sales.rowid",
    )?;
    let (mut rows, mut purchases) = (query.query([demo])?, Vec::new());
    while let Some(row) = rows.next()? {
        let stands: bool = row.get(2)?;
        let sale = match store::if_readable(row.get::<_, Json<Sale>>(0))? {
            Some(Json(sale)) => sale,
            // Without it, its line would be claimed as never ordered.
            None if stands => {
                return Err(store::unreadable(&format!("The sale of {}", quotes::number(db, row.get(3)?)?)));
            }
            None => continue,
        };
        let id = row.get::<_, Option<u32>>(1)?.map(CustomerId);
        let account = match id.and_then(|id| places.get(&id).copied()) {
            Some(place) => place,
            None => {
                let removed = id.and_then(|id| customers::record::even_if_removed(db, id, today).ok()?);
                let by_name = || Account { name: sale.customer_name.clone(), ..Account::default() };
                places.extend(id.map(|id| (id, accounts.len())));
                accounts.push(removed.map_or_else(by_name, account));
                accounts.len() - 1
            }
        };
        let (quote, order) = (quotes::sold_number(&sale), row.get(4)?);
        purchases.push(Purchase { quote, order, account, counts: stands, sale });
    }
    let ledgers = accounts.iter().filter_map(|account| account.ledger.as_ref());
    let replaced: HashSet<_> = ledgers.flat_map(|it| it.replaced_sales()).map(|sale| &sale.uid).collect();
    purchases.iter_mut().for_each(|it| it.counts &= !replaced.contains(&it.sale.uid));
    Ok(Records { today, supplier: None, month: None, accounts, purchases, others: Vec::new() })
}

fn account(CustomerRecord { uid, customer, ledger, .. }: CustomerRecord) -> Account {
    let adobe_id = customer.adobe_id.unwrap_or_default();
    Account { uid, name: customer.name, adobe_id, number: customer.profile.number, ledger: Some(ledger) }
}

impl App {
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
