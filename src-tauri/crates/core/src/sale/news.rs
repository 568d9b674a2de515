//! Tells what is news in a customer that was read from a file or from Adobe.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::{
    Entry, Ledger, Statement, StatementSource,
    difference::{counterparts, to},
    seat_changes,
    statement::{Fact, changed_details},
};
use crate::{Customer, Subscription, is_same_anniversary};

/// Whether a source lists all of a customer's subscriptions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// What it leaves out has ended.
    All,
    /// What it leaves out stays.
    Some,
    /// A row of it could not be read. What it leaves out stays, and no product loses seats.
    Doubtful,
}

impl Ledger {
    /// Enters what a source says now, and gives that entry's place; nothing where the source only repeats itself.
    pub fn take_in(
        &mut self,
        source: StatementSource,
        read: &Customer,
        extent: Extent,
        date: Date,
    ) -> Option<usize> {
        let statement = self.statement(source, read, extent, date)?;
        if let Some((place, date)) = self.undone_twin(&statement) {
            self.entries[place] = Entry::Statement(Statement { date, ..statement }.into());
            return Some(place);
        }
        self.entries.push(Entry::Statement(statement.into()));
        Some(self.entries.len() - 1)
    }

    /// The place and the day of the same statement, where that has been undone. A file that comes again is as old as
    /// it was, and knows nothing of the sales since, unless those have brought the customer to just its seats.
    fn undone_twin(&self, statement: &Statement) -> Option<(usize, Date)> {
        let own = self.entries.iter().enumerate().rev().filter_map(|(place, entry)| match entry {
            Entry::Statement(earlier) if earlier.source == statement.source => Some((place, earlier)),
            _ => None,
        });
        let (place, twin) = own.take_while(|(_, it)| it.undone).find(|(_, it)| it.says == statement.says)?;
        let held = self.on(statement.date).customer.subscriptions;
        let changes = seat_changes(&held, &statement.says.subscriptions, |held| held.quantity);
        changes.iter().any(|change| statement.states_seats(&change.product)).then_some((place, twin.date))
    }

    /// Each product is news by itself, so that a change to one undoes no sale of another.
    /// With another anniversary, all of it is news: it speaks of another term.
    fn statement(
        &self,
        source: StatementSource,
        read: &Customer,
        extent: Extent,
        date: Date,
    ) -> Option<Statement> {
        let last = self.statements().rfind(|earlier| earlier.source == source);
        let before = last.map_or_else(|| self.without_sales(), |last| last.says.clone());
        let read = &believed(read, &before, extent);
        let says = completed(read, &before, source, extent);
        let is_new_term = is_new_term(&before, &says);
        let mut news = changed_details(&before, &says);
        let mut seen = BTreeSet::new();
        for product in says.subscriptions.iter().chain(&before.subscriptions).map(|it| it.offer_id.product())
        {
            if !seen.insert(product.clone()) {
                continue;
            }
            let is_restated = is_new_term && read.subscription(&product).is_some();
            let rows = [to(&says.subscriptions, &product), to(&before.subscriptions, &product)];
            let mut sites: BTreeSet<_> = rows.iter().flatten().map(|it| it.deployment_id()).collect();
            let is_global = sites.iter().any(Option::is_some);
            sites.retain(|site| seats(&rows[0], *site) != seats(&rows[1], *site));
            if is_restated || (!is_global && !sites.is_empty()) {
                news.push(Fact::Subscription(product));
            } else if !sites.is_empty() {
                news.extend(
                    sites.into_iter().map(|site| Fact::Deployed(product.clone(), site.map(String::from))),
                );
            } else if rows[0].iter().any(|it| !before.subscriptions.contains(it)) {
                news.push(Fact::Labels(product));
            }
        }
        if is_new_term {
            news.extend(read.licences.level.map(|_| Fact::LicenceLevel));
            news.extend(read.consumables.level.map(|_| Fact::ConsumableLevel));
            news.extend((extent == Extent::All).then_some(Fact::NoOthers));
        }
        let has_seats = news.iter().any(|fact| matches!(fact, Fact::Subscription(_) | Fact::Deployed(..)));
        if has_seats || last.is_none() || says.dates() != before.dates() {
            news.extend(read.anniversary.map(|_| Fact::Anniversary));
        }
        (!news.is_empty() || last.is_none()).then_some(Statement { date, source, says, news, undone: false })
    }

    pub(super) fn statements(&self) -> impl DoubleEndedIterator<Item = &Statement> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Statement(statement) if !statement.undone => Some(&**statement),
            _ => None,
        })
    }

    /// What the other sources have said. A source's first statement is compared with this, so that the file from
    /// which a customer was once typed undoes no sale.
    fn without_sales(&self) -> Customer {
        let mut customer = self.opening.clone();
        for statement in self.statements() {
            statement.news.iter().for_each(|fact| customer.take_fact(fact, &statement.says));
        }
        customer
    }
}

/// Whether `says` speaks of another term than what was said `before`.
pub(super) fn is_new_term(before: &Customer, says: &Customer) -> bool {
    before.due_date().zip(says.due_date()).is_some_and(|(old, new)| !is_same_anniversary(old, new))
}

/// All that one product's rows say about the seats in a deployment, or at home, in any order of the rows.
pub(super) fn seats<'a>(rows: &[&'a Subscription], site: Option<&str>) -> Vec<impl Ord + use<'a>> {
    let said = |it: &&'a Subscription| {
        (it.quantity, it.renewing(), it.opted_code.as_deref(), it.high_growth, it.renewed_quantity, it.lapsed)
    };
    let mut seats: Vec<_> = rows.iter().filter(|it| it.deployment_id() == site).map(said).collect();
    seats.sort();
    seats
}

/// `read` without the rows that would end something, where the source may not end anything.
fn believed(read: &Customer, before: &Customer, extent: Extent) -> Customer {
    let mut believed = read.clone();
    believed.subscriptions.retain(|held| {
        let rows = |it: &Customer| it.subscriptions.iter().filter(|other| other.is_like(held)).count();
        let seats = |it: &Customer| -> u64 {
            it.subscriptions.iter().filter(|other| other.is_like(held)).map(|it| u64::from(it.quantity)).sum()
        };
        // Of fewer rows than before, nobody can tell which is which.
        let is_told_apart = held.adobe_id.is_some() || rows(read) >= rows(before);
        match extent {
            Extent::All => true,
            Extent::Some => is_told_apart,
            Extent::Doubtful => rows(read) >= rows(before) && seats(read) >= seats(before),
        }
    });
    believed
}

/// `read`, with what was said `before` wherever it is silent.
fn completed(read: &Customer, before: &Customer, source: StatementSource, extent: Extent) -> Customer {
    let mut says = Customer { id: None, renewed: None, overdue: None, ..read.clone() };
    says.supplier = says.supplier.or(before.supplier);
    says.profile.complete_from(&before.profile);
    if says.anniversary.is_none() {
        (says.anniversary, says.renewal_date) = before.dates();
    }
    // Adobe goes on counting the renewed seats after their renewal date.
    if says.renewed_early_for().is_none() {
        says.subscriptions.iter_mut().for_each(|held| held.renewed_quantity = 0);
    }
    let is_same_term = says.due_date() == before.due_date();
    // A blank cell says nothing, whereas Adobe's silence about a commitment means that there is none.
    if source != StatementSource::Synced {
        says.adobe_id = says.adobe_id.or_else(|| before.adobe_id.clone());
        says.country = says.country.or(before.country);
        says.segment = says.segment.or(before.segment);
        says.commitment = says.commitment.or_else(|| before.commitment.clone());
        // A request that has become the commitment is no request any more.
        if says.commitment == before.commitment {
            says.commitment_request = says.commitment_request.or_else(|| before.commitment_request.clone());
        }
        says.recommitment_request = says.recommitment_request.or_else(|| before.recommitment_request.clone());
        says.linked_membership = says.linked_membership.or_else(|| before.linked_membership.clone());
        says.home_currency = says.home_currency.or(before.home_currency);
        says.large_agency |= before.large_agency;
        says.left |= before.left;
        says.extended_term |= before.extended_term && is_same_term;
        if says.sub_segments.is_empty() {
            says.sub_segments.clone_from(&before.sub_segments);
        }
        for (new, old) in
            [(&mut says.licences, &before.licences), (&mut says.consumables, &before.consumables)]
        {
            new.level = new.level.or(old.level);
            new.discount_code = new.discount_code.take().or_else(|| old.discount_code.clone());
        }
    }
    for (held, old) in counterparts(&mut says.subscriptions, &before.subscriptions) {
        held.label_from(old);
        if source != StatementSource::Synced {
            held.opted_code = held.opted_code.take().or_else(|| old.opted_code.clone());
            held.complete_from(old, is_same_term);
        }
    }
    if extent != Extent::All {
        let is_listed = |old: &Subscription| {
            let has_other_id = |new: &Subscription| {
                new.adobe_id.as_ref().zip(old.adobe_id.as_ref()).is_some_and(|ids| ids.0 != ids.1)
            };
            says.subscriptions.iter().any(|new| new.is_like(old) && !has_other_id(new))
        };
        let left_out: Vec<_> = before.subscriptions.iter().filter(|old| !is_listed(old)).cloned().collect();
        says.subscriptions.extend(left_out);
    }
    says.once_owned.extend(before.once_owned.iter().filter(|it| !read.once_owned.contains(it)).cloned());
    before.used_codes.iter().for_each(|used| says.redeem(used.clone()));
    says
}

impl Subscription {
    /// Takes from `known` what few files have a column for. Seats that were renewed early count only in their term.
    pub(super) fn complete_from(&mut self, known: &Self, is_same_term: bool) {
        self.high_growth = self.high_growth.or(known.high_growth);
        self.deployment = self.deployment.take().or_else(|| known.deployment.clone());
        if is_same_term && self.renewed_quantity == 0 {
            self.renewed_quantity = known.renewed_quantity.min(self.quantity).min(self.renewing());
        }
    }

    /// Takes the name and Adobe's id from `known`, where it has none.
    pub(super) fn label_from(&mut self, known: &Self) {
        self.adobe_id = self.adobe_id.take().or_else(|| known.adobe_id.clone());
        if self.name.is_empty() {
            self.name.clone_from(&known.name);
        }
    }
}
