//! Tells what is news in a customer that was read from a file or from Adobe.

use jiff::civil::Date;

use super::{
    Entry, Ledger, Statement, StatementSource,
    difference::products,
    statement::{Fact, changed_details},
};
use crate::{Customer, ProductId, Subscription};

/// Whether a source lists all of a customer's subscriptions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// What it leaves out has ended.
    All,
    /// What it leaves out stays.
    Some,
}

impl Ledger {
    /// The statement to record for what a source says now; nothing where it only repeats itself.
    ///
    /// The anniversary and the seats are one piece of news: if any of them differs, all are the newer fact.
    pub fn statement(
        &self,
        source: StatementSource,
        read: &Customer,
        extent: Extent,
        date: Date,
    ) -> Option<Statement> {
        let last = self.statements().rfind(|earlier| earlier.source == source);
        let before = last.map_or_else(|| self.without_sales(), |last| last.says.clone());
        let says = completed(read, &before, source, extent);
        let mut news = changed_details(&before, &says);
        let differs = says.anniversary != before.anniversary || seats(&says) != seats(&before);
        if differs || last.is_none() {
            news.extend(read.anniversary.map(|_| Fact::Anniversary));
        }
        let mut stated: Vec<_> = Vec::new();
        for product in read.subscriptions.iter().map(|held| held.offer_id.product()) {
            if !stated.contains(&product) {
                stated.push(product);
            }
        }
        if differs {
            news.extend(read.licences.level.map(|_| Fact::LicenceLevel));
            news.extend(read.consumables.level.map(|_| Fact::ConsumableLevel));
            news.extend(stated.into_iter().map(Fact::Subscription));
            news.extend((extent == Extent::All).then_some(Fact::NoOthers));
        } else {
            stated.retain(|product| says.subscription(product) != before.subscription(product));
            news.extend(stated.into_iter().map(Fact::Labels));
        }
        (!news.is_empty() || last.is_none()).then_some(Statement { date, source, says, news })
    }

    pub(super) fn statements(&self) -> impl DoubleEndedIterator<Item = &Statement> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Statement(statement) => Some(&**statement),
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

fn seats(customer: &Customer) -> Vec<(ProductId, u32, u32, Option<&str>)> {
    let held = customer.subscriptions.iter();
    let mut seats: Vec<_> = held
        .map(|it| (it.offer_id.product(), it.quantity, it.renewing(), it.opted_code.as_deref()))
        .collect();
    seats.sort();
    seats
}

/// `read`, with what was said `before` wherever it is silent.
fn completed(read: &Customer, before: &Customer, source: StatementSource, extent: Extent) -> Customer {
    let mut says = Customer { id: None, renewed: None, overdue: None, ..read.clone() };
    says.supplier = says.supplier.or(before.supplier);
    says.anniversary = says.anniversary.or(before.anniversary);
    // A blank cell says nothing, whereas Adobe's silence about a commitment means that there is none.
    if source != StatementSource::Synced {
        says.adobe_id = says.adobe_id.or_else(|| before.adobe_id.clone());
        says.country = says.country.or(before.country);
        says.segment = says.segment.or(before.segment);
        says.commitment = says.commitment.or_else(|| before.commitment.clone());
        says.commitment_request = says.commitment_request.or_else(|| before.commitment_request.clone());
        for (new, old) in
            [(&mut says.licences, &before.licences), (&mut says.consumables, &before.consumables)]
        {
            new.level = new.level.or(old.level);
            new.discount_code = new.discount_code.take().or_else(|| old.discount_code.clone());
        }
    }
    for held in &mut says.subscriptions {
        if let Some(old) = before.subscription(&held.offer_id.product()) {
            held.label_from(old);
            if source != StatementSource::Synced {
                held.opted_code = held.opted_code.take().or_else(|| old.opted_code.clone());
            }
        }
    }
    if extent == Extent::Some {
        let listed = products(&says.subscriptions);
        let others = before.subscriptions.iter().filter(|held| !listed.contains(&held.offer_id.product()));
        says.subscriptions.extend(others.cloned());
    }
    says.once_owned.extend(before.once_owned.iter().filter(|it| !read.once_owned.contains(it)).cloned());
    before.used_codes.iter().for_each(|used| says.redeem(used.clone()));
    says
}

impl Subscription {
    /// Takes the name and Adobe's id from `known`, where it has none.
    pub(super) fn label_from(&mut self, known: &Self) {
        self.adobe_id = self.adobe_id.take().or_else(|| known.adobe_id.clone());
        if self.name.is_empty() {
            self.name.clone_from(&known.name);
        }
    }
}
