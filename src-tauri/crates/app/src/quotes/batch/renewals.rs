//! Quoting many renewals, each as [`App::quote_renewal`] would.

use std::{collections::HashMap, sync::Arc};

use pricedesk_core::{CustomerId, QuoteKind, is_same_anniversary};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{
    AT_ONCE, BatchId, Skipped, cause, each_once, latest,
    undo::{self, Change},
};
use crate::{
    App, Date, Error, Job, Result,
    customers::RenewalKey,
    lists::LoadedList,
    quotes::{QuoteGist, life::Life, record::QuoteRecord},
    store::{self, Json},
};

/// What came of quoting renewals.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuotedRenewals {
    pub batch: BatchId,
    /// The quote of each renewal that has one now, whether it was made or was there.
    pub quotes: Vec<u32>,
    pub made: usize,
    pub skipped: Vec<Skipped>,
}

/// What became of one renewal.
enum Fate {
    Made(u32),
    Had(u32),
    Skipped(Skipped),
}

impl App {
    /// Saves a quote for each renewal that has none, valid until its anniversary. The prices are from `list`, or else
    /// the latest in force, or from the customer's usual supplier. A renewal that cannot go to its customer as it is
    /// gets no quote, and is named with the cause.
    pub fn quote_renewals(
        &self,
        renewals: &[RenewalKey],
        list: Option<u32>,
        job: &Job,
    ) -> Result<QuotedRenewals> {
        let (renewals, list) = (each_once(renewals), self.list_to_renew_from(list)?);
        if list.stored.is_none() {
            return Err(Error::input(
                "list-missing",
                "There is no price list to quote from. Import or fetch one.",
            ));
        }
        let before = self.store.read(|db| RenewalQuotes::of(db, &renewals))?;
        let (mut quotes, mut made, mut skipped) = (Vec::new(), 0, Vec::new());
        let batch = self.run_batch(&renewals, AT_ONCE, job, |batch, some| {
            let unquoted: Vec<_> = some.iter().copied().filter(|key| before.find(key).is_none()).collect();
            let priced = self.price_for_customers(&unquoted, &list)?;
            for fate in self.store.write(|db| self.store_unquoted(db, batch, some, priced))? {
                made += usize::from(matches!(fate, Fate::Made(_)));
                match fate {
                    Fate::Made(quote) | Fate::Had(quote) => quotes.push(quote),
                    Fate::Skipped(left_out) => skipped.push(left_out),
                }
            }
            Ok(())
        })?;
        Ok(QuotedRenewals { batch, quotes, made, skipped })
    }

    fn price_for_customers(
        &self,
        renewals: &[RenewalKey],
        list: &Arc<LoadedList>,
    ) -> Result<HashMap<RenewalKey, Result<QuoteRecord>>> {
        let currency = self.policy()?.sell_currency.unwrap_or(list.currency);
        let stored = self.lists()?;
        let wanted = renewals.iter().map(|key| {
            let record = self.customer_record(key.customer)?.for_prices(list.demo)?;
            let draft = record.renewal_until(key.anniversary, self.today())?;
            let draft = record.with_yearly_lines(draft, key.anniversary, currency);
            let other = self.list_for_renewal(&stored, list, &record.customer, key.anniversary);
            self.new_quote(
                other.map_or_else(|| Ok(list.clone()), |id| self.load_list(id))?,
                draft,
                Some(record.customer),
            )
        });
        let priced = self.all_priced(wanted.collect())?.into_iter().map(|quote| fit_to_go(quote?));
        Ok(renewals.iter().copied().zip(priced).collect())
    }

    /// Looks again within the write, since another process may have quoted the same renewals meanwhile.
    fn store_unquoted(
        &self,
        db: &Connection,
        batch: &BatchId,
        renewals: &[RenewalKey],
        mut priced: HashMap<RenewalKey, Result<QuoteRecord>>,
    ) -> Result<Vec<Fate>> {
        let known = RenewalQuotes::of(db, renewals)?;
        priced.retain(|key, _| known.find(key).is_none());
        let count = priced.values().filter(|quote| quote.is_ok()).count();
        let mut filings = self.file_new_quotes(db, count.try_into().unwrap_or(u32::MAX))?.into_iter();
        let fate = |key: &RenewalKey| -> Result<Fate> {
            let error = match (priced.remove(key), known.find(key)) {
                (Some(Ok(quote)), _) => {
                    let filing = filings.next().map_or_else(|| self.file_new_quote(db), Ok)?;
                    let id = self.put_new(db, filing, vec![quote])?.id();
                    return undo::note(db, batch, id, &Change::Made).map(|()| Fate::Made(id));
                }
                (Some(Err(error)), _) => error,
                (None, Some(had)) if had.lost => {
                    let message = "It was lost. Reopen it, or quote this renewal by itself.";
                    let error = Error::input("quote-lost", message);
                    return Ok(Fate::Skipped(Skipped::quote(&latest(db, had.quote)?, &error)));
                }
                (None, Some(had)) => return Ok(Fate::Had(had.quote)),
                (None, None) => {
                    Error::input("quote-changed", "Its quote has just been won or removed. Look again.")
                }
            };
            let name =
                db.query_row("SELECT name FROM customers WHERE id = ?", [key.customer.0], |row| row.get(0));
            let name = name.unwrap_or_else(|_| String::from("A customer"));
            Ok(Fate::Skipped(Skipped {
                customer: Some(key.customer),
                quote: None,
                name,
                cause: cause(&error),
            }))
        };
        renewals.iter().map(fate).collect()
    }
}

fn fit_to_go(quote: QuoteRecord) -> Result<QuoteRecord> {
    let Err(fault) = quote.figures.require_fit_for_customer() else { return Ok(quote) };
    let message = message!("{fault}");
    Err(Error::input(fault.code, message.advise("To edit the quote, make it in the window.", "")))
}

/// The renewal quotes of some customers that are not won, the latest first.
struct RenewalQuotes(HashMap<CustomerId, Vec<RenewalQuote>>);

struct RenewalQuote {
    quote: u32,
    starts: Date,
    lost: bool,
}

impl RenewalQuotes {
    fn of(db: &Connection, renewals: &[RenewalKey]) -> Result<Self> {
        let mut query = db.prepare_cached(
            "SELECT quote_id, gist, (SELECT life FROM quote_lives WHERE id = quote_id) FROM quote_gists
             WHERE customer_id IN (SELECT value FROM json_each(?)) AND won IS NULL AND copy_of IS NULL
             ORDER BY id DESC",
        )?;
        let customers: Vec<_> = renewals.iter().map(|key| key.customer).collect();
        let rows = query.query_map([Json(customers)], |row| {
            Ok((row.get::<_, u32>(0)?, row.get::<_, Json<QuoteGist>>(1)?.0, row.get::<_, Json<Life>>(2)?.0))
        })?;
        let mut found = HashMap::<_, Vec<_>>::new();
        for (quote, gist, life) in store::readable(rows)? {
            if let (QuoteKind::Renewal, Some(customer), Some(starts)) =
                (gist.kind, gist.customer, gist.starts)
            {
                found.entry(customer).or_default().push(RenewalQuote {
                    quote,
                    starts,
                    lost: life.lost.is_some(),
                });
            }
        }
        Ok(Self(found))
    }

    /// The renewal's open quote, or else its lost one.
    fn find(&self, key: &RenewalKey) -> Option<&RenewalQuote> {
        let own = self.0.get(&key.customer)?.iter();
        own.filter(|it| is_same_anniversary(it.starts, key.anniversary)).min_by_key(|it| it.lost)
    }
}
