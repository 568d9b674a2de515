//! The quotes that wait for an answer, and what they would cost on their supplier's newer list.

use std::collections::{BTreeMap, HashMap};

use pricedesk_core::{
    Catalogue, Figures, Money, Month, Paid, QuoteKind,
    today::{DeclinedQuote, NewCost, WaitingQuote},
};
use rayon::prelude::*;
use rusqlite::Connection;

use super::{
    Among, QuoteState, QuoteSummary, is_three_year, listing,
    record::{self, QuoteRecord},
};
use crate::{
    App, Result,
    lists::{ListSummary, in_force, whole_lists},
    store,
};

/// As much of an open option as tells whether a newer list may concern it.
struct OptionList {
    id: u32,
    list: u32,
    priced_on: Option<String>,
}

impl App {
    /// Of the demo's or the real quotes that have lines: those that are neither won nor lost, and the renewals' that
    /// are lost. The latest come first.
    pub(crate) fn unwon_quotes(
        &self,
        among: Among,
        demo: bool,
    ) -> Result<(Vec<WaitingQuote>, Vec<DeclinedQuote>)> {
        let mut quotes = self.quotes_among(among, "")?;
        quotes.retain(|quote| quote.demo == demo && quote.gist.lines > 0);
        let mut uids = self.store.read(|db| uids(db))?;
        let undecided = quotes.iter().filter(|quote| quote.state.is_undecided());
        let undecided = undecided.filter_map(|quote| Some(waiting(quote, uids.remove(&quote.quote)?)));
        Ok((undecided.collect(), quotes.iter().filter_map(declined).collect()))
    }

    /// The cost of each option on the list that holds on the last day on which it may be ordered. Only options whose
    /// list may have changed are read, and each list is loaded once.
    pub(crate) fn new_costs<'a>(
        &self,
        quotes: &[&'a WaitingQuote],
    ) -> Result<Vec<(&'a WaitingQuote, NewCost)>> {
        let (lists, mut by_list) = (self.lists()?, BTreeMap::<_, Vec<_>>::new());
        let mut newer = HashMap::new();
        self.store.read(|db| {
            for quote in quotes {
                let month = Month::of(quote.renews.unwrap_or(quote.last_day.max(self.today())));
                for option in open_options(db, quote.id)? {
                    let list = match lists.iter().find(|list| list.id == option.list) {
                        Some(own) => {
                            *newer.entry((own.id, month)).or_insert_with(|| successor(&lists, own, month))
                        }
                        None => record::one(db, option.id).ok().and_then(|it| stand_in(&lists, &it, month)),
                    };
                    // A corrected file takes the place of its list under the same id.
                    let may_differ = |list: &&ListSummary| {
                        list.id != option.list
                            || option.priced_on.as_ref().is_none_or(|day| list.stored_at >= *day)
                    };
                    if let Some(list) = list.filter(may_differ) {
                        by_list.entry(list.id).or_default().push((*quote, option.id));
                    }
                }
            }
            Ok(())
        })?;
        let mut costs = Vec::new();
        for (id, options) in by_list {
            let list = self.load_list(id)?;
            let (catalogue, month) = (list.catalogue(), list.month.unwrap_or(Month::of(self.today())));
            costs.par_extend(options.into_par_iter().filter_map(|(quote, option)| {
                // One that is damaged, or was removed meanwhile, must not hide the others.
                let saved = self.store.read(|db| record::one(db, option)).ok()?;
                let (quoted_cost, figures) = on_list(&saved, &catalogue)?;
                Some((quote, NewCost { list: id, list_name: list.name.clone(), month, quoted_cost, figures }))
            }));
        }
        Ok(costs)
    }
}

/// The list of the same series that holds in `month`, unless it is older than `own`. It may be `own`.
fn successor<'a>(lists: &'a [ListSummary], own: &ListSummary, month: Month) -> Option<&'a ListSummary> {
    in_force(whole_lists(lists, own.supplier, &own.market()), Some(month))
        .filter(|list| list.month_in_effect() >= own.month_in_effect())
}

/// The same for a quote whose list has been removed, or was a file: its supplier's in the same currency.
pub(super) fn stand_in<'a>(
    lists: &'a [ListSummary],
    saved: &QuoteRecord,
    month: Month,
) -> Option<&'a ListSummary> {
    let fits = |list: &&ListSummary| {
        Some(list.supplier) == saved.basis.supplier
            && list.currency == saved.basis.currency
            && list.month_in_effect() >= Some(Month::of(saved.basis.date))
            && !list.filtered
            && !is_three_year(list)
    };
    in_force(lists.iter().filter(fits), Some(month))
}

/// Pricedesk's own cost as quoted, and the list's cost against the quoted customer price.
pub(super) fn on_list(saved: &QuoteRecord, catalogue: &Catalogue) -> Option<(Money, Figures)> {
    let (quoted, draft) = (saved.figures.totals, &saved.draft);
    let cost = saved.basis.on_list(draft, catalogue).price_briefly(draft, &[]).ok()?.totals.cost;
    Some((quoted.local_cost.or(quoted.cost)?, Figures { cost, customer: quoted.costed_price() }))
}

pub(super) fn waiting(quote: &QuoteSummary, uid: String) -> WaitingQuote {
    let QuoteSummary { gist, number, .. } = quote;
    WaitingQuote {
        id: quote.id,
        uid,
        number: number.clone(),
        name: match gist.customer_name.as_str() {
            "" => number.clone(),
            customer => format!("{number} for {customer}"),
        },
        customer: gist.customer,
        renews: gist.starts.filter(|_| gist.kind == QuoteKind::Renewal),
        sent: quote.sent,
        last_day: quote.last_day,
        follow_up: quote.follow_up,
        amounts: amounts(quote),
    }
}

fn declined(quote: &QuoteSummary) -> Option<DeclinedQuote> {
    let is_declined = quote.state == QuoteState::Lost && quote.gist.kind == QuoteKind::Renewal;
    let (customer, anniversary) = quote.gist.customer.zip(quote.gist.starts).filter(|_| is_declined)?;
    Some(DeclinedQuote { number: quote.number.clone(), customer, anniversary, amounts: amounts(quote) })
}

fn amounts(quote: &QuoteSummary) -> Vec<Paid> {
    let amounts = listing::amounts(&quote.gist).unwrap_or_default().into_iter();
    amounts.map(|(currency, amount)| Paid { currency, amount }).collect()
}

/// The uid of each quote's first option, whose row stays through revisions and even if the option is removed.
fn uids(db: &Connection) -> Result<HashMap<u32, String>> {
    let mut query = db.prepare_cached("SELECT id, uid FROM quote_gists WHERE id = quote_id AND won IS NULL AND uid NOT NULL
         UNION ALL
         SELECT id, uid FROM quotes WHERE uid NOT NULL AND id IN (
             SELECT quote_id FROM quote_gists WHERE won IS NULL AND quote_id NOT IN (SELECT id FROM quote_gists)
         )")?;
    Ok(store::readable(query.query_map([], |row| row.try_into())?)?.into_iter().collect())
}

/// The current options of the quote that has this one.
fn open_options(db: &Connection, id: u32) -> Result<Vec<OptionList>> {
    let mut query = db.prepare_cached(
        "SELECT id, list_id, CASE WHEN json_valid(gist) THEN gist ->> '$.priced_on' END FROM quote_gists
         WHERE quote_id = (SELECT quote_id FROM quote_gists WHERE id = ?) AND copy_of IS NULL
         ORDER BY id",
    )?;
    let read =
        |row: &rusqlite::Row| Ok(OptionList { id: row.get(0)?, list: row.get(1)?, priced_on: row.get(2)? });
    store::readable(query.query_map([id], read)?)
}
