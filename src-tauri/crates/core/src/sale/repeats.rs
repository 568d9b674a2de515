//! Tells what a statement only repeats. One desk records nothing but news, whereas the merged ledger of two
//! colleagues may hold the same news twice, with a sale in between that the second must not undo.

use std::borrow::Cow;

use super::{
    Statement, StatementSource,
    difference::{products, to},
    news::{is_new_term, seats},
    statement::{Fact, changed_details},
};

impl Statement {
    /// Without the facts that its source has said already, and not contradicted since, in the statements `before` it.
    pub(super) fn without_repeats(&self, before: &[&Self]) -> Cow<'_, Self> {
        // To type something again is to mean it again.
        let is_read = matches!(self.source, StatementSource::Imported | StatementSource::Synced);
        let own = || before.iter().rev().filter(|it| is_read && it.source == self.source);
        let Some(last) = own().next() else { return Cow::Borrowed(self) };
        let (mut open, mut repeated) = (Vec::from_iter(&self.news), Vec::new());
        for earlier in own() {
            self.keep_those_said_by(earlier, &mut open);
            let (stated, others): (Vec<_>, Vec<_>) =
                open.into_iter().partition(|fact| earlier.news.contains(fact));
            repeated.extend(stated);
            open = others;
            if open.is_empty() {
                break;
            }
        }
        repeated.append(&mut open);
        if repeated.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut rest = self.clone();
        rest.news.retain(|fact| !repeated.contains(&fact));
        let has_seats = rest.news.iter().any(|it| matches!(it, Fact::Subscription(_) | Fact::Deployed(..)));
        if !has_seats && last.says.dates() == self.says.dates() {
            rest.news.retain(|fact| *fact != Fact::Anniversary);
        }
        Cow::Owned(rest)
    }

    fn keep_those_said_by(&self, earlier: &Self, facts: &mut Vec<&Fact>) {
        let (old, new) = (&earlier.says, &self.says);
        let (is_same_term, changed) = (!is_new_term(old, new), changed_details(old, new));
        facts.retain(|fact| match fact {
            Fact::Subscription(product) | Fact::Deployed(product, _) => {
                let rows = [to(&old.subscriptions, product), to(&new.subscriptions, product)];
                let agree = |site| seats(&rows[0], site) == seats(&rows[1], site);
                is_same_term
                    && match fact {
                        Fact::Deployed(_, site) => agree(site.as_deref()),
                        _ => rows.iter().flatten().all(|held| agree(held.deployment_id())),
                    }
            }
            Fact::NoOthers => is_same_term && products(&old.subscriptions) == products(&new.subscriptions),
            Fact::LicenceLevel | Fact::ConsumableLevel => is_same_term && !changed.contains(fact),
            Fact::Anniversary | Fact::Seats(_) | Fact::Renewing(_) | Fact::Labels(_) => false,
            _ => !changed.contains(fact),
        });
    }
}
