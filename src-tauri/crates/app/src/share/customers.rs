//! Merges a file's customers and their rules. Both sides' entries are kept; the user is asked where their order matters.

use pricedesk_core::{Customer, CustomerId, HasLocalIds, Message, Scope, ScopedRule};

use super::{
    book::{Book, Item},
    differences,
    file::{SentCustomer, SentRule},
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
        let sales = Sales::new(self.db, self.stock, &self.plan);
        for sent in &self.parcel.customers {
            job.check()?;
            let id = self.matches.customers[&sent.id];
            let uid = self.note_uids(sent, id);
            let held =
                self.stock.customers.get(&id).map(|held| held.name.clone()).filter(|name| !name.is_empty());
            let name = held.or_else(|| Some(sent.book.as_ref()?.stated(self.today).name));
            let name = name.unwrap_or_else(|| "A removed customer".into());
            self.merge_customer(sent, id, (&uid, &name), &sales)?;
            sent.rules.iter().for_each(|rule| self.merge_rule(rule, id, (&sent.uids[0], &name)));
        }
        Ok(())
    }

    /// Notes the uids that are new, and gives the customer's own.
    fn note_uids(&mut self, sent: &SentCustomer, id: CustomerId) -> String {
        let own = self.stock.customers.get(&id).map_or(&sent.uids[0], |held| &held.uids[0]);
        for uid in std::iter::once(own).chain(sent.uids.iter().filter(|uid| *uid != own)) {
            // The sender's own uid for them always leads to this customer from now on.
            if self.stock.uids.get(uid).is_none_or(|known| *known != id && *uid == sent.uids[0]) {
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
    ) -> Result<()> {
        let held = self.stock.customers.get(&id);
        if sent.versions.seen.is_empty() {
            self.plan.histories.extend(held.is_none().then(|| (Key::Customer(id), History::default())));
            return Ok(());
        }
        let old = held.map(|held| held.book()).transpose()?.flatten();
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
        let merged = match (mine, theirs) {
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
        let (versions, fingerprint) = (met.versions(is_same), book.as_ref().map(fingerprint));
        self.plan
            .histories
            .push((Key::Customer(id), History { versions, fingerprint, entries, customer: None }));
        if book.as_ref() == old {
            return Ok(());
        }
        let details = match old.zip(book.as_ref()) {
            Some((old, new)) => differences::between(&sales.before(old)?, &sales.after(new)?, self.today),
            None => Vec::new(),
        };
        // An earlier date for one spreadsheet, or a sale that does not count, is nothing that the user would see.
        if is_held != (true, true) || !details.is_empty() {
            self.plan.preview.list(&met, details);
        }
        let new = book.map(|book| NewBook { uid: uid.into(), name: book.stated(self.today).name, book });
        self.plan.customers.push((id, new));
        Ok(())
    }

    /// Both sides' entries. Where it matters whose come last, that is the question.
    fn weave(&mut self, met: &Encounter, mine: Version, theirs: Version, sales: &Sales) -> Result<Version> {
        let differ = |ways: weave::BothWays| {
            let [one, other] =
                ways.map(|threads| sales.after(&Version { opening: mine.opening.clone(), threads }.book()));
            Ok(!differences::between(&one?, &other?, self.today).is_empty())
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
        let differences = differences::between(&sales.after(&one)?, &sales.after(&other)?, self.today);
        let takes_theirs = if differences.is_empty() {
            // Every desk comes to the same order by itself: the earlier entries first.
            theirs_last.rank(sales)? < mine_last.rank(sales)?
        } else {
            self.plan.preview.ask(met, differences, self.answers) == ShareSide::Theirs
        };
        Ok(if takes_theirs { theirs_last } else { mine_last })
    }

    fn merge_rule(&mut self, sent: &SentRule, customer: CustomerId, (uid, name): (&str, &str)) {
        let key = Key::rule(customer, &sent.scope);
        let (history, mine) = (self.stock.rule_history(&key), self.stock.rules.get(&key).map(|it| it.rule));
        let products = match self.stock.rules.get(&key).map_or(&sent.scope, |it| &it.scope) {
            Scope::All => "all products",
            Scope::Family(family) => family,
            Scope::Product(product) => product.as_str(),
        };
        let met = Encounter {
            kind: SharedKind::Rule,
            name: format!("{name}, {products}"),
            uid: &format!("{uid} {:?}", sent.scope),
            mine: &history,
            theirs: &sent.versions,
            is_held: (mine.is_some(), sent.rule.is_some()),
        };
        if met.standing() == Standing::Known {
            return;
        }
        let difference: Option<Message> = match (mine, sent.rule) {
            (Some(mine), Some(theirs)) => Some(message!("The rule goes from {mine} to {theirs}.")),
            (mine, theirs) => mine.or(theirs).map(|rule| message!("{rule}.").capitalised()),
        };
        let is_same = mine == sent.rule;
        let takes = !is_same && self.plan.preview.takes(&met, Vec::from_iter(difference), self.answers);
        let fingerprint = if takes { sent.rule } else { mine }.as_ref().map(fingerprint);
        self.plan.histories.push((
            key.clone(),
            History { versions: met.versions(is_same), fingerprint, ..History::default() },
        ));
        if takes {
            let scoped = |rule| ScopedRule { customer: Some(customer), scope: sent.scope.clone(), rule };
            self.plan.rules.insert(key, sent.rule.map(scoped));
        }
    }
}

/// Whether only the name is known.
fn is_blank(opening: &Customer) -> bool {
    *opening == Customer { name: opening.name.clone(), ..Customer::default() }
}
