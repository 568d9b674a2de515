//! The pricing rules in a quote's basis: those that can decide one of its products, and no others.

use super::{QuoteBasis, QuoteDraft};
use crate::{Policy, ProductId, RuleIndex, Scope};

impl Policy {
    /// The same costs, sold by the rules and limits of `other`.
    pub fn selling_by(&self, other: &Self) -> Self {
        let Self { uplift, sell_currency, .. } = *self;
        Self { uplift, sell_currency, rates: self.rates.clone(), ..other.clone() }
    }
}

impl QuoteBasis {
    /// The same basis without any rule. [`QuoteBasis::take_rules`] then copies those that it can use.
    pub fn without_rules(mut self) -> Self {
        self.policy.rules.clear();
        self.ruled = Some(Vec::new());
        self
    }

    /// Copies the rules for this customer and the draft's products, once their rows are taken.
    ///
    /// Each product and each family is looked up once, so a rule that is made later moves no line that the quote
    /// had. A basis that was made with a whole policy takes nothing more.
    pub fn take_rules(&mut self, draft: &QuoteDraft, policy: &Policy) {
        self.take_indexed_rules(draft, policy, &RuleIndex::new(&policy.rules));
    }

    /// The same for one of many drafts, which share the `index` of the policy's rules.
    pub fn take_indexed_rules(&mut self, draft: &QuoteDraft, policy: &Policy, index: &RuleIndex) {
        let Some(ruled) = &self.ruled else { return };
        let mut wanted = self.scopes(draft);
        wanted.retain(|scope| !ruled.iter().any(|known| known.is_same(scope)));
        let customers = std::iter::once(None).chain(self.customer.id.map(Some));
        let usable = customers.flat_map(|id| wanted.iter().filter_map(move |scope| index.place(id, scope)));
        let mut places: Vec<_> = usable.collect();
        places.sort_unstable();
        self.policy.rules.extend(places.into_iter().filter_map(|place| policy.rules.get(place)).cloned());
        self.ruled.get_or_insert_default().append(&mut wanted);
    }

    /// The whole policy that it was made with, as by the command line's flags. Nothing where it takes stored rules.
    pub fn own_policy(&self) -> Option<&Policy> {
        self.ruled.is_none().then_some(&self.policy)
    }

    /// Sells by all the rules and limits of `own`. What makes the cost, the uplift and the rates, stays.
    pub fn sell_by(&mut self, own: &Policy) {
        self.policy = self.policy.selling_by(own);
        self.ruled = None;
        self.abroad.iter_mut().for_each(|basis| basis.sell_by(own));
    }

    /// Every scope that one of the quote's products falls under, each once.
    fn scopes(&self, draft: &QuoteDraft) -> Vec<Scope> {
        let listed = self.rows.iter().map(|row| (row.offer.id.product(), row.offer.family().to_owned()));
        // A subscription that no list has is priced under its own name, which then stands for its family.
        let unlisted = self.unlisted_subscriptions(draft).into_iter().filter_map(|product| {
            let name = self.customer.subscription(&product)?.label().to_string();
            Some((product, name))
        });
        let mut products: Vec<(ProductId, String)> = listed.chain(unlisted).collect();
        products.dedup();
        let mut scopes = vec![Scope::All];
        for (product, family) in products {
            for scope in [Scope::Product(product), Scope::Family(family)] {
                if !scopes.iter().any(|known| known.is_same(&scope)) {
                    scopes.push(scope);
                }
            }
        }
        scopes
    }
}
