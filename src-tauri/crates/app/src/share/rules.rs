//! Merges a customer's own rules, each by itself.

use pricedesk_core::{CustomerId, Message, Scope, ScopedRule};

use super::{
    file::SentRule,
    history::{History, Key, Standing, fingerprint},
    plan::Planner,
    preview::{Encounter, SharedKind},
};

impl Planner<'_> {
    pub(super) fn merge_rule(&mut self, sent: &SentRule, customer: CustomerId, (uid, name): (&str, &str)) {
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
