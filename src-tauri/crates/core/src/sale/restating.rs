//! What a statement does to the customer that the entries before it have left.

use std::borrow::Cow;

use super::{
    Contradiction, Statement, StatementSource, difference::counterparts, holdings::Replay, seat_changes,
    statement::Fact,
};
use crate::{Customer, QuoteKind, Subscription, is_same_anniversary};

impl Replay<'_> {
    pub(super) fn state(&mut self, statement: &Statement) {
        self.pass_to(statement.date);
        let before = self.customer.clone();
        // A file may still give an anniversary that has passed. That confirms nothing.
        let mut says = statement.says.clone();
        if statement.news.contains(&Fact::Anniversary) {
            let is_open = |day: &_| !self.settled.iter().any(|it| is_same_anniversary(*it, *day));
            let last = says.last_due_date(statement.date);
            self.passed = last.filter(is_open).map(|day| (day, says.subscriptions.clone()));
            says.roll_forward(statement.date);
        }
        let statement = &self.without_old_term(statement);
        statement.news.iter().for_each(|fact| self.customer.take_fact(fact, &says));

        let same = before.due_date().zip(self.customer.due_date());
        let same = same.filter(|(old, new)| is_same_anniversary(*old, *new));
        match same {
            Some((_, day)) => self.customer.renewed.iter_mut().for_each(|it| it.anniversary = day),
            None => (self.closed, self.customer.renewed) = (false, None),
        }
        if statement.source == StatementSource::Imported {
            self.keep_what_a_file_leaves_out(&before, same.is_some());
            if self.closed {
                self.keep_renewal(statement, &before);
            }
        }
        if matches!(statement.source, StatementSource::Imported | StatementSource::Synced) {
            self.keep_history(&before);
        }
        self.note_contradictions(statement, &before);
        if same.is_none() {
            self.renewing_by.clear();
        }
    }

    fn keep_what_a_file_leaves_out(&mut self, before: &Customer, is_same_term: bool) {
        let customer = &mut self.customer;
        if is_same_term && customer.renewed_early_for().is_none() && before.renewed_early_for().is_some() {
            (customer.anniversary, customer.renewal_date) = (before.anniversary, before.renewal_date);
        }
        for (held, old) in counterparts(&mut customer.subscriptions, &before.subscriptions) {
            held.complete_from(old, is_same_term);
        }
    }

    /// A file that still gives the anniversary of a renewal that has been won or lost speaks of the term before it.
    /// As on a day before that anniversary, it says nothing against the renewal.
    fn without_old_term<'s>(&self, statement: &'s Statement) -> Cow<'s, Statement> {
        let is_stated = |day| statement.says.due_date().is_some_and(|said| is_same_anniversary(said, day));
        let is_old_file = statement.source == StatementSource::Imported
            && statement.says.due_date().is_some_and(|said| said < statement.date);
        let Some((_, decided)) = self.last_renewal.as_ref().filter(|(day, _)| is_old_file && is_stated(*day))
        else {
            return Cow::Borrowed(statement);
        };
        let mut current = statement.clone();
        current.news.retain(|fact| match fact {
            Fact::Subscription(product) | Fact::Deployed(product, _) => !decided.contains(product),
            Fact::NoOthers | Fact::LicenceLevel | Fact::ConsumableLevel => false,
            _ => true,
        });
        Cow::Owned(current)
    }

    /// A file that gives only the seats held says nothing against a renewal that is won or lost.
    fn keep_renewal(&mut self, statement: &Statement, before: &Customer) {
        let is_explicit = |held: &Subscription| !held.renews || held.renewal_quantity.is_some();
        let all = &mut self.customer.subscriptions;
        for old in &before.subscriptions {
            let is_stated = statement.states_seats(&old.offer_id.product());
            if !is_explicit(old)
                || !is_stated
                || all.iter().any(|held| held.is_like(old) && is_explicit(held))
            {
                continue;
            }
            let agreed =
                before.subscriptions.iter().filter(|other| other.is_like(old)).map(Subscription::renewing);
            let mut seats = Some(agreed.fold(0, u32::saturating_add)).filter(|seats| *seats > 0);
            // The first of the product's rows gets them all.
            for held in all.iter_mut().filter(|held| held.is_like(old)) {
                (held.renews, held.renewal_quantity) = (seats.is_some(), seats.take());
            }
            if seats.is_some() {
                all.push(Subscription { quantity: 0, renews: true, renewal_quantity: seats, ..old.clone() });
            }
        }
    }

    fn keep_history(&mut self, before: &Customer) {
        let customer = &mut self.customer;
        counterparts(&mut customer.subscriptions, &before.subscriptions)
            .for_each(|(held, old)| held.label_from(old));
        before.subscriptions.iter().for_each(|old| customer.remember_if_ended(old.offer_id.product()));
    }

    fn note_contradictions(&mut self, statement: &Statement, before: &Customer) {
        let (old, new) = (&before.subscriptions, &self.customer.subscriptions);
        let held = seat_changes(old, new, |held| held.quantity).into_iter().map(|change| (change, false));
        let renewing =
            seat_changes(old, new, Subscription::renewing).into_iter().map(|change| (change, true));
        for (change, renewing) in held.chain(renewing) {
            self.contradictions.retain(|it| (&it.product, it.renewing) != (&change.product, renewing));
            let sales = if renewing { &mut self.renewing_by } else { &mut self.held_by };
            let Some(sale) = sales.remove(&change.product) else { continue };
            // More seats than an order left are further orders, made elsewhere.
            if sale.kind == QuoteKind::Renewal || change.after < change.before {
                self.contradictions.push(Contradiction {
                    name: sale.line_for(&change.product).map_or(change.name, |line| line.product),
                    product: change.product,
                    quote: sale.quote,
                    number: sale.number.clone(),
                    renewing,
                    sold: change.before,
                    stated: change.after,
                    source: statement.source,
                    date: statement.date,
                });
            }
        }
        self.held_by.retain(|product, _| !statement.states_seats(product));
    }
}
