//! The pricing rules as their editor sees them: each with its names, and the rows that it decides.

use std::collections::HashMap;

use pricedesk_core::{RuleIndex, Scope, ScopedRule};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Page, Result, customers::cards, page::holds_words};

/// The stored rules, against one list.
#[derive(Debug, Clone, Serialize, TS)]
pub struct RuleOverview {
    /// Those for every customer first; within each customer, from the general to the specific.
    pub rules: Vec<RuleView>,
    /// How many of the list's rows no rule for every customer decides.
    pub undecided: usize,
}

/// The rules in view, in the order of [`RuleOverview`].
#[derive(Debug, Clone, Serialize, TS)]
pub struct RulePage {
    #[serde(flatten)]
    pub page: Page<RuleView>,
    /// How many there are without the search.
    pub stored: usize,
    /// How many of the list's rows no rule for every customer decides. Nothing where there is a default rule.
    pub undecided: Option<usize>,
}

/// One stored rule.
#[derive(Debug, Clone, Serialize, TS)]
pub struct RuleView {
    pub rule: ScopedRule,
    /// The name of the rule's product, where the list has it.
    pub product: Option<String>,
    /// The name of the rule's customer, unless that has been removed.
    pub customer: Option<String>,
    /// How many of the list's rows it decides, for its own customer.
    pub rows: usize,
}

impl App {
    /// The stored rules, with the rows that each decides in a stored list.
    pub fn rule_overview(&self, list: Option<u32>) -> Result<RuleOverview> {
        let policy = self.policy()?;
        let list = list.map(|id| self.load_list(id)).transpose()?;
        let offers = list.as_ref().map_or(&[][..], |list| &list.offers);
        let rows = list.as_ref().map(|list| policy.rows_decided(list)).unwrap_or_default();
        let catalogue = list.as_ref().map(|list| (list, list.catalogue()));
        let cards = self.store.read(|db| cards::all(db))?.into_iter();
        let customers: HashMap<_, _> = cards.map(|card| (Some(card.id), card.name)).collect();

        let view = |(place, rule): (usize, ScopedRule)| RuleView {
            product: match (&rule.scope, &catalogue) {
                (Scope::Product(id), Some((list, catalogue))) => (catalogue.offers(id).next())
                    .map(|(row, _)| list.descriptions().product_line(list, row).into_owned()),
                _ => None,
            },
            customer: customers.get(&rule.customer).cloned(),
            rows: rows.get(place).copied().unwrap_or(0),
            rule,
        };
        let mut rules: Vec<_> = policy.rules.into_iter().enumerate().map(view).collect();
        rules.sort_by_cached_key(RuleView::standing);
        let decided: usize =
            rules.iter().filter(|view| view.rule.customer.is_none()).map(|view| view.rows).sum();
        Ok(RuleOverview { rules, undecided: offers.len() - decided })
    }

    /// Up to `count` of the rules whose customer, family or product holds every word of the search, from `start`.
    pub fn rule_page(&self, list: Option<u32>, search: &str, start: usize, count: usize) -> Result<RulePage> {
        let RuleOverview { mut rules, undecided } = self.rule_overview(list)?;
        let (stored, has_default) = (rules.len(), rules.iter().any(|view| view.rule.is_default()));
        let search = search.to_lowercase();
        rules.retain(|view| search.is_empty() || holds_words(&view.words(), &search));
        let undecided = (!has_default).then_some(undecided);
        Ok(RulePage { page: Page::of(rules.into_iter(), start, count), stored, undecided })
    }

    /// Removes some rules and sets others in one step, and returns all that it took away.
    /// Removing `set` and setting those undoes it.
    pub fn change_rules(&self, remove: &[ScopedRule], set: Vec<ScopedRule>) -> Result<Vec<ScopedRule>> {
        let mut displaced = Vec::new();
        self.change_policy(|policy| {
            let (removed, newest) = (RuleIndex::new(remove), RuleIndex::new(&set));
            let place = |index: &RuleIndex, rule: &ScopedRule| index.place(rule.customer, &rule.scope);
            let goes = |rule: &mut ScopedRule| place(&removed, rule).or(place(&newest, rule)).is_some();
            displaced = policy.rules.extract_if(.., goes).collect();
            let standing =
                set.into_iter().enumerate().filter(|(own, rule)| place(&newest, rule) == Some(*own));
            policy.rules.extend(standing.map(|(_, rule)| rule));
        })?;
        Ok(displaced)
    }
}

impl RuleView {
    fn words(&self) -> String {
        let subject = match &self.rule.scope {
            Scope::All => "everything",
            Scope::Family(family) => family,
            Scope::Product(id) => id.as_str(),
        };
        let names = [&self.product, &self.customer].map(|name| name.as_deref().unwrap_or_default());
        format!("{subject} {}", names.join(" ")).to_lowercase()
    }

    fn standing(&self) -> impl Ord + use<> {
        let (rank, subject) = match &self.rule.scope {
            Scope::All => (0, ""),
            Scope::Family(family) => (1, family.as_str()),
            Scope::Product(id) => (2, self.product.as_deref().unwrap_or(id.as_str())),
        };
        let customer = self.rule.customer.map(|id| (self.customer.as_deref().map(str::to_lowercase), id));
        (customer, rank, subject.to_lowercase())
    }
}
