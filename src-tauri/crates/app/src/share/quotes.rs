//! Merges a file's quotes and sales. A quote is taken or kept as a whole, since its figures hang together.

use std::collections::{HashMap, HashSet};

use pricedesk_core::HasLocalIds;

use super::{
    file::SentSale,
    history::{History, Key, Standing},
    parcel::ListedQuote,
    plan::{NewNumber, NewQuote, NewSale, Planner},
    preview::{Encounter, SharedKind},
};
use crate::{
    Job, Result,
    quotes::{PackedQuote, Place},
};

/// A file's quote in this store.
struct Filed {
    id: u32,
    number: String,
    is_new: bool,
}

impl Planner<'_> {
    /// `last_id` is the highest id that a quote has had here.
    pub(super) fn merge_quotes(&mut self, last_id: u32, job: &Job) -> Result<()> {
        let filed = self.file_quotes(last_id);
        let mut further_id = PackedQuote::further_id(self.db)?;
        for (done, (sent, filed)) in self.parcel.quotes.iter().zip(&filed).enumerate() {
            job.check()?;
            job.report(done, Some(self.parcel.quotes.len()));
            self.merge_quote(sent, filed, &mut further_id)?;
        }
        self.add_sales(&filed, last_id)?;
        self.add_purchase_orders();
        Ok(())
    }

    fn file_quotes(&mut self, mut last_id: u32) -> Vec<Filed> {
        let held: HashMap<_, _> = self.stock.quotes.iter().map(|it| (&it.uid, it)).collect();
        let mut taken: HashSet<_> = self.stock.quotes.iter().map(|it| it.number.clone()).collect();
        let file = |sent: &ListedQuote| {
            if let Some(held) = held.get(&sent.uid) {
                return Filed { id: held.id, number: held.number.clone(), is_new: false };
            }
            let number = sent.number.free_among(&sent.uid, |number| taken.contains(number));
            taken.insert(number.clone());
            last_id += 1;
            let (uid, given) = (sent.uid.clone(), sent.number.clone());
            self.plan.numbers.push(NewNumber { id: last_id, uid, given, number: number.clone() });
            Filed { id: last_id, number, is_new: true }
        };
        self.parcel.quotes.iter().map(file).collect()
    }

    fn merge_quote(&mut self, sent: &ListedQuote, filed: &Filed, further_id: &mut u32) -> Result<()> {
        let Filed { id, number, is_new } = filed;
        let key = Key::Quote(*id);
        let history = match is_new {
            true => History::default(),
            false => self.stock.histories.up_to(&key, PackedQuote::fingerprint(self.db, *id)?),
        };
        if sent.versions.standing_to(&history.versions) == Standing::Known {
            self.plan.histories.extend(is_new.then_some((key, history)));
            return Ok(());
        }
        let (mine, mut theirs) =
            (PackedQuote::load(self.db, *id)?, self.parcel.spool.get(sent.whole)?.contents);
        if let Some(theirs) = &mut theirs {
            theirs.translate(&mut self.matches);
            theirs.move_to(Place {
                quote: *id,
                number,
                held: mine.as_ref(),
                further_id,
                lists: &self.matches.lists,
            });
        }
        let is_held = |quote: &Option<PackedQuote>| quote.as_ref().is_some_and(|quote| !quote.removed);
        let customer = mine.iter().chain(&theirs).next().map_or("", PackedQuote::customer_name);
        let met = Encounter {
            kind: SharedKind::Quote,
            name: format!("{number} {customer}").trim_end().into(),
            uid: &sent.uid,
            mine: &history,
            theirs: &sent.versions,
            is_held: (is_held(&mine), is_held(&theirs)),
        };
        let both = mine.as_ref().zip(theirs.as_ref());
        let is_same =
            both.map_or(mine.is_none() && theirs.is_none(), |(mine, theirs)| mine.is_same_as(theirs));
        let differences = || {
            let mut changes = both.map(|(mine, theirs)| mine.changes_to(theirs)).unwrap_or_default();
            changes.extend(PackedQuote::change_of_sale(mine.as_ref(), theirs.as_ref()));
            changes
        };
        let takes = !is_same && self.plan.preview.takes(&met, differences(), self.answers);
        let standing = if takes { &theirs } else { &mine };
        let customer = standing.as_ref().and_then(PackedQuote::customer).or(history.customer);
        self.plan
            .histories
            .push((key, History { versions: met.versions(is_same), customer, ..History::default() }));
        if takes {
            let new = theirs.map(|quote| self.new_quote(quote)).transpose()?;
            self.plan.quotes.insert(*id, new);
        }
        Ok(())
    }

    fn new_quote(&mut self, quote: PackedQuote) -> Result<NewQuote> {
        for id in quote.stationery() {
            if let Some(stationery) = self.parcel.sender.stationery.get(&id) {
                self.plan.stationery.entry(id).or_insert_with(|| stationery.clone());
            }
        }
        Ok(NewQuote {
            rows: self.spool.put(&quote.rows()?)?,
            lacks_list: quote.lacks_list(),
            sale: quote.sale,
        })
    }

    /// So that the supplier's invoice can be matched with a sale that the colleague ordered.
    fn add_purchase_orders(&mut self) {
        let ordered = self.stock.sales.iter().filter(|sale| sale.purchase_order.is_some());
        let ordered: HashSet<_> = ordered.map(|sale| &sale.uid).collect();
        for sent in self.parcel.sales.iter().filter(|sent| !ordered.contains(&sent.uid)) {
            self.plan
                .purchase_orders
                .extend(sent.purchase_order.clone().map(|number| (sent.uid.clone(), number)));
        }
    }

    /// A sale never changes, so the new ones are simply added.
    fn add_sales(&mut self, filed: &[Filed], last_id: u32) -> Result<()> {
        let sent = &self.parcel.quotes;
        let held: HashSet<_> = self.stock.sales.iter().map(|sale| &sale.uid).collect();
        // Up to each of the file's quotes, the highest id here. The user's own were written without knowing of the sale.
        let newest: Vec<_> = filed
            .iter()
            .scan(last_id, |newest, quote| {
                *newest = quote.id.max(*newest);
                Some(*newest)
            })
            .collect();
        for listed in self.parcel.sales.iter().filter(|it| !held.contains(&it.uid)) {
            let Ok(place) = sent.binary_search_by_key(&listed.quote, |quote| quote.id) else { continue };
            let SentSale { mut customer, taken_back, mut sale, .. } = self.parcel.spool.get(listed.whole)?;
            let known = sent.partition_point(|quote| quote.id <= sale.newest_quote).max(place + 1);
            sale.newest_quote = newest[known - 1];
            (sale.quote, sale.number) = (filed[place].id, filed[place].number.clone());
            customer.translate(&mut self.matches);
            sale.translate(&mut self.matches);
            let (uid, quote, sale) = (listed.uid.clone(), sale.quote, self.spool.put(&sale)?);
            self.plan.sales.push(NewSale { uid, quote, customer, taken_back, sale });
        }
        Ok(())
    }
}
