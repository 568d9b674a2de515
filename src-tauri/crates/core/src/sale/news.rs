//! Tells what is news in a customer that was read from a file or from Adobe.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::{
    Entry, Ledger, Statement, StatementSource,
    difference::{count, counterparts, to},
    statement::{Fact, changed_details},
};
use crate::{Customer, ProductId, Subscription, is_same_anniversary};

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
        let latest = self.entries.iter_mut().enumerate().rev().find_map(|(place, entry)| match entry {
            Entry::Statement(earlier) if earlier.source == source => Some((place, earlier)),
            _ => None,
        });
        // A file that was undone and comes again is as old as it was: it knows nothing of the sales since.
        if let Some((place, earlier)) = latest.filter(|(_, it)| it.undone && it.says == statement.says) {
            earlier.undone = false;
            return Some(place);
        }
        self.entries.push(Entry::Statement(statement.into()));
        Some(self.entries.len() - 1)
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
        let is_new_term = match (before.due_date(), says.due_date()) {
            (Some(old), Some(new)) => !is_same_anniversary(old, new),
            _ => false,
        };
        let mut news = changed_details(&before, &says);
        let mut seen = BTreeSet::new();
        for product in says.subscriptions.iter().chain(&before.subscriptions).map(|it| it.offer_id.product())
        {
            if !seen.insert(product.clone()) {
                continue;
            }
            let is_restated = is_new_term && read.subscription(&product).is_some();
            if is_restated || seats(&says, &product) != seats(&before, &product) {
                news.push(Fact::Subscription(product));
            } else if to(&says.subscriptions, &product).iter().any(|it| !before.subscriptions.contains(it)) {
                news.push(Fact::Labels(product));
            }
        }
        if is_new_term {
            news.extend(read.licences.level.map(|_| Fact::LicenceLevel));
            news.extend(read.consumables.level.map(|_| Fact::ConsumableLevel));
            news.extend((extent == Extent::All).then_some(Fact::NoOthers));
        }
        let has_seats = news.iter().any(|fact| matches!(fact, Fact::Subscription(_)));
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

/// All that a customer's rows say about the seats of one product, in any order of the rows.
fn seats<'a>(customer: &'a Customer, product: &ProductId) -> Vec<impl Ord + use<'a>> {
    let said = |it: &'a Subscription| {
        let special = (it.high_growth, it.renewed_quantity, it.lapsed);
        (it.deployment_id(), it.quantity, it.renewing(), it.opted_code.as_deref(), special)
    };
    let mut seats: Vec<_> = to(&customer.subscriptions, product).into_iter().map(said).collect();
    seats.sort();
    seats
}

/// `read` without the products that have fewer rows or seats than `before`, where a row that could not be read may be why.
fn believed(read: &Customer, before: &Customer, extent: Extent) -> Customer {
    let mut believed = read.clone();
    believed.subscriptions.retain(|held| {
        let product = held.offer_id.product();
        let rows = |it: &Customer| to(&it.subscriptions, &product).len();
        let seats = |it: &Customer| count(&it.subscriptions, &product, false);
        extent != Extent::Doubtful || (rows(read) >= rows(before) && seats(read) >= seats(before))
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
            let is_another = |new: &&Subscription| {
                (new.adobe_id.is_some() && old.adobe_id.is_some() && new.adobe_id != old.adobe_id)
                    || (new.deployment.is_some() && new.deployment_id() != old.deployment_id())
            };
            !to(&read.subscriptions, &old.offer_id.product()).iter().all(is_another)
        };
        says.subscriptions.extend(before.subscriptions.iter().filter(|old| !is_listed(old)).cloned());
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
