//! Merges a file's customers. Both sides' entries are kept; the user is asked where their order matters.

use std::collections::HashSet;

use pricedesk_core::{Customer, CustomerId, HasLocalIds, Ledger, Message};

use super::{
    book::{Book, Item},
    differences,
    file::SentCustomer,
    history::{History, Ids, Key, Standing, fingerprint},
    plan::{NewBook, Planner},
    preview::{Encounter, ShareSide, SharedKind},
    sales::Sales,
    weave::{self, Strand, Thread},
};
use crate::{Date, Job, Result};

/// A customer's book with its entries' ids.
#[derive(Clone)]
struct Version {
    opening: Customer,
    threads: Vec<Thread>,
}

impl Version {
    fn new(Book { opening, items }: Book, ids: impl Iterator<Item = Ids>) -> Self {
        Self {
            opening,
            threads: items.into_iter().zip(ids).map(|(item, ids)| Thread { item, ids }).collect(),
        }
    }

    fn book(&self) -> Book {
        Book { opening: self.opening.clone(), items: self.threads.iter().map(|it| it.item.clone()).collect() }
    }

    /// Compares two orders of the same entries.
    fn rank(&self, sales: &Sales) -> Result<Vec<(Option<Date>, &Ids)>> {
        self.threads.iter().map(|it| Ok((sales.date_of(&it.item)?, &it.ids))).collect()
    }
}

impl Planner<'_> {
    pub(super) fn merge_customers(&mut self, job: &Job) -> Result<()> {
        let sales = Sales::new(self.db, self.stock, self.spool, &self.plan);
        let quoted = self.quoted_here_alone();
        for listed in &self.parcel.customers {
            job.check()?;
            if self.matches.succeeded.contains(&listed.id) {
                continue;
            }
            let sent = &self.parcel.spool.get(listed.whole)?;
            let id = self.matches.customers[&sent.id];
            let uid = self.note_uids(sent, id);
            let held =
                self.stock.customers.get(&id).map(|held| held.name.clone()).filter(|name| !name.is_empty());
            let name = held.or_else(|| Some(sent.book.as_ref()?.stated(self.today).name));
            let name = name.unwrap_or_else(|| "A removed customer".into());
            self.merge_customer(sent, id, (&uid, &name), &sales, quoted.contains(&id))?;
            sent.rules.iter().for_each(|rule| self.merge_rule(rule, id, (&sent.uids[0], &name)));
        }
        Ok(())
    }

    /// The customers for whom the user has a quote that the colleague does not know of.
    fn quoted_here_alone(&self) -> HashSet<CustomerId> {
        let known: HashSet<_> = self.parcel.quotes.iter().map(|quote| &quote.uid).collect();
        let unknown = self.stock.quotes.iter().filter(|quote| !known.contains(&quote.uid));
        unknown.filter_map(|quote| quote.customer).collect()
    }

    /// Notes the uids that are new, and gives the customer's own.
    fn note_uids(&mut self, sent: &SentCustomer, id: CustomerId) -> String {
        let own = self.stock.customers.get(&id).map_or(&sent.uids[0], |held| &held.uids[0]);
        for uid in std::iter::once(own).chain(sent.uids.iter().filter(|uid| *uid != own)) {
            let is_anothers = self.matches.owners.get(uid).is_some_and(|owner| *owner != id);
            // The sender's own uid for them leads to this customer from now on.
            if !is_anothers
                && self.stock.uids.get(uid).is_none_or(|known| *known != id && *uid == sent.uids[0])
            {
                self.plan.uids.push((uid.clone(), id));
            }
        }
        own.clone()
    }

    fn merge_customer(
        &mut self,
        sent: &SentCustomer,
        id: CustomerId,
        (uid, name): (&str, &str),
        sales: &Sales,
        is_quoted: bool,
    ) -> Result<()> {
        let held = self.stock.customers.get(&id);
        if sent.versions.seen.is_empty() {
            self.plan.histories.extend(held.is_none().then(|| (Key::Customer(id), History::default())));
            return Ok(());
        }
        let stored = held.map(|held| held.book(self.db)).transpose()?.flatten();
        let old = stored.as_ref();
        let history = held.map(|_| Book::history(old, id, &self.stock.histories)).unwrap_or_default();
        let is_held = (old.is_some(), sent.book.is_some());
        let met = Encounter {
            kind: SharedKind::Customer,
            name: name.into(),
            uid: &sent.uids[0],
            mine: &history,
            theirs: &sent.versions,
            is_held,
        };
        if met.standing() == Standing::Known {
            return Ok(());
        }
        let mine =
            old.map(|book| Version::new(book.clone(), history.entries.iter().map(|(_, ids)| ids.clone())));
        let theirs = sent.book.clone().map(|mut book| {
            book.translate(&mut self.matches);
            book.opening.id = None;
            let mut theirs = Version::new(book, sent.entry_ids.iter().cloned());
            theirs
                .threads
                .retain(|it| !matches!(&it.item, Item::Sale(uid) if sales.customer_of(uid) != Some(id)));
            theirs
        });
        let is_same = old == theirs.as_ref().map(Version::book).as_ref();
        // A quote is no change to its customer, but whoever removed them did not know of it.
        let is_needed = is_quoted && is_held == (true, false);
        let merged = match (mine, theirs) {
            (mine, _) if is_needed => {
                let why = vec![Message::from("You have a quote for them that your colleague has not seen.")];
                let side = self.plan.preview.ask(&met, why, self.answers);
                mine.filter(|_| side == ShareSide::Mine)
            }
            (_, theirs) if met.standing() == Standing::Newer => theirs,
            (Some(mine), Some(theirs)) => Some(self.weave(&met, mine, theirs, sales)?),
            (mine, _) if is_same => mine,
            (mine, theirs) => match self.plan.preview.ask(&met, Vec::new(), self.answers) {
                ShareSide::Mine => mine,
                ShareSide::Theirs => theirs,
            },
        };
        let book = merged.as_ref().map(Version::book);
        let entries =
            merged.into_iter().flat_map(|it| it.threads).map(|it| (it.item.likeness(), it.ids)).collect();
        let versions =
            if is_needed { history.versions.settled_with(met.theirs) } else { met.versions(is_same) };
        let fingerprint = book.as_ref().map(fingerprint);
        self.plan
            .histories
            .push((Key::Customer(id), History { versions, fingerprint, entries, customer: None }));
        if book.as_ref() == old {
            return Ok(());
        }
        let details = match old.zip(book.as_ref()) {
            Some((old, new)) => self.differences(&sales.before(old)?, &sales.after(new)?),
            None => Vec::new(),
        };
        // An earlier date for one spreadsheet, or a sale that does not count, is nothing that the user would see.
        if is_held != (true, true) || !details.is_empty() {
            self.plan.preview.list(&met, details);
        }
        let new = book.map(|book| {
            let name = book.stated(self.today).name;
            self.spool.put(&book).map(|book| NewBook { uid: uid.into(), name, book })
        });
        self.plan.customers.push((id, new.transpose()?));
        Ok(())
    }

    /// Both sides' entries. Where it matters whose come last, that is the question.
    fn weave(&mut self, met: &Encounter, mine: Version, theirs: Version, sales: &Sales) -> Result<Version> {
        let differ = |ways: weave::BothWays| {
            let [one, other] =
                ways.map(|threads| sales.after(&Version { opening: mine.opening.clone(), threads }.book()));
            Ok(!self.differences(&one?, &other?).is_empty())
        };
        let [mine_last, theirs_last] = weave::both_ways(
            &Strand { threads: &mine.threads, seen: &met.mine.versions.seen },
            &Strand { threads: &theirs.threads, seen: &met.theirs.seen },
            differ,
        )?;
        let fuller = |own: &Customer, other: &Customer| {
            if is_blank(own) && !is_blank(other) { other.clone() } else { own.clone() }
        };
        let mine_last = Version { opening: fuller(&mine.opening, &theirs.opening), threads: mine_last };
        let theirs_last = Version { opening: fuller(&theirs.opening, &mine.opening), threads: theirs_last };
        let (one, other) = (mine_last.book(), theirs_last.book());
        if one == other {
            return Ok(mine_last);
        }
        let differences = self.differences(&sales.after(&one)?, &sales.after(&other)?);
        let takes_theirs = if differences.is_empty() {
            // Every desk comes to the same order by itself: the earlier entries first.
            theirs_last.rank(sales)? < mine_last.rank(sales)?
        } else {
            self.plan.preview.ask(met, differences, self.answers) == ShareSide::Theirs
        };
        Ok(if takes_theirs { theirs_last } else { mine_last })
    }

    fn differences(&self, old: &Ledger, new: &Ledger) -> Vec<Message> {
        differences::between(old, new, self.today, &self.matches.supplier_names)
    }
}

/// Whether only the name is known.
fn is_blank(opening: &Customer) -> bool {
    *opening == Customer { name: opening.name.clone(), ..Customer::default() }
}
