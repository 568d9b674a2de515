use std::collections::{BTreeMap, BTreeSet};

use pricedesk_core::{
    Contradiction, Customer, CustomerId, Message, Note, Parts, ProductId, QuoteLine, SeatChange, Settlement,
    Severity, StatementSource, Subscription, promotions_with_code,
};
use serde::Serialize;
use ts_rs::TS;

use super::{CustomerRecord, Renewal, merge::contradiction_note, renewals::Occasion};
use crate::{
    App, Date, Result,
    quotes::OTHER_LISTS,
    sales::{self, SaleView},
};

/// One customer, with what their renewal will bring.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CustomerDetail {
    pub customer: Customer,
    pub demo: bool,
    /// The connection that the customer was last synced through.
    pub connection: Option<String>,
    /// When that was, as an ISO timestamp.
    pub synced_at: Option<String>,
    /// Nothing without a list, an anniversary or anything that renews.
    pub renewal: Option<Renewal>,
    /// The renewal before it, while that is still open.
    pub overdue: Option<Renewal>,
    pub sales: Vec<SaleView>,
    pub settlements: Vec<Settlement>,
    /// Where a statement gives other seats than a sale before it. It is a warning unless the user typed it.
    pub contradictions: Vec<Note>,
    /// One for each of the customer's subscriptions.
    pub outlooks: Vec<SubscriptionOutlook>,
    /// The names of the products in the customer's history, by product id, where a list has them.
    pub names: BTreeMap<String, String>,
}

/// What becomes of a subscription at the anniversary.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SubscriptionOutlook {
    pub name: String,
    /// The code that it renews with.
    pub code: Option<String>,
    /// That code's terms in a few words, where they are known.
    pub terms: Option<String>,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub terms_parts: Parts,
    /// The day until which the customer keeps that code.
    #[ts(type = "string | null")]
    pub locked_until: Option<Date>,
    /// Its line in the renewal.
    pub line: Option<QuoteLine>,
}

/// A customer as they stand today.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CustomerAccount {
    /// Unique beyond this computer.
    pub uid: String,
    pub customer: Customer,
    pub demo: bool,
    pub sales: Vec<SaleView>,
    /// As in [`CustomerDetail`].
    pub contradictions: Vec<Note>,
}

impl CustomerRecord {
    fn contradiction_notes(&self) -> Vec<Note> {
        let note = |it: &Contradiction| Note {
            severity: if it.source == StatementSource::Typed { Severity::Info } else { Severity::Warning },
            ..contradiction_note(&self.customer.name, it)
        };
        self.contradictions.iter().map(note).collect()
    }
}

impl App {
    /// Every customer with all that they hold, by name.
    pub fn customer_accounts(&self) -> Result<Vec<CustomerAccount>> {
        let account = |record: CustomerRecord| CustomerAccount {
            contradictions: record.contradiction_notes(),
            sales: sales::sales_in(&record.ledger),
            uid: record.uid,
            customer: record.customer,
            demo: record.demo,
        };
        Ok(self.customer_records()?.into_iter().map(account).collect())
    }

    /// One customer, with the renewal priced from `list`.
    pub fn get_customer(&self, id: CustomerId, list: Option<u32>) -> Result<CustomerDetail> {
        let record = self.customer_record(id)?;
        let customer = &record.customer;
        let list =
            list.map(|list| self.load_list(list)).transpose()?.filter(|list| record.may_meet(list.demo));
        let demo = record.demo;
        let [overdue, rest, coming] = record.open_anniversaries().map(|day| -> Result<_> {
            let Some((list, anniversary)) = list.as_ref().zip(day) else { return Ok(None) };
            Ok(self.price_renewals(list, &[Occasion { record: &record, anniversary }])?.pop())
        });
        let (renewal, lines) = rest?.or(coming?).unzip();
        let due = renewal.as_ref().map(|renewal| renewal.anniversary).or(customer.due_date());
        let sale = due.and_then(|day| record.ledger.closing(day)?.sale());

        let known = self.promotions(demo)?;
        let unnamed = customer
            .subscriptions
            .iter()
            .filter(|held| held.name.is_empty())
            .map(|held| held.offer_id.product());
        let discounted = customer.used_codes.iter().filter_map(|used| used.product.clone());
        let priced = customer.profile.last_prices.iter().map(|last| last.product.clone());
        let past = discounted.chain(priced).chain(customer.once_owned.iter().cloned());
        let names = self.names_of_products(unnamed.chain(past), demo)?;
        let mut lines = lines.unwrap_or_default();
        let outlooks = customer.subscriptions.iter().map(|held| {
            let renews = held.renewing() > 0 && !customer.left;
            let agreed = || sale?.line_of(held);
            let place = lines.iter().position(|line| is_line_of(line, held));
            let line = renews.then(|| place.map(|place| lines.remove(place)).or_else(agreed)).flatten();
            let day = due.unwrap_or(self.today());
            let code = match &line {
                Some(line) if line.cost.is_some() && held.opted_code.is_none() => line.code.clone(),
                _ => customer.renewal_code(held, &known, day).filter(|_| renews),
            };
            let promotion = code.as_ref().and_then(|code| promotions_with_code(&known, code).ok()?.pop());
            let (terms, terms_parts) = Message::unzip(
                promotion
                    .as_ref()
                    .zip(list.as_ref())
                    .map(|(terms, list)| terms.worded_summary(list.currency, customer.country)),
            );
            SubscriptionOutlook {
                name: names.get(&held.offer_id.product()).map_or(held.label(), String::as_str).into(),
                terms,
                terms_parts,
                locked_until: promotion.and_then(|promotion| promotion.lock_end),
                code,
                line,
            }
        });
        Ok(CustomerDetail {
            outlooks: outlooks.collect(),
            names: names.into_iter().map(|(product, name)| (product.to_string(), name)).collect(),
            renewal,
            overdue: overdue?.map(|(renewal, _)| renewal),
            sales: sales::sales_in(&record.ledger),
            settlements: sales::settlements_in(&record.ledger),
            contradictions: record.contradiction_notes(),
            customer: record.customer,
            demo: record.demo,
            connection: record.connection,
            synced_at: record.synced_at,
        })
    }

    /// Adobe names no product in a subscription, so the lists are asked.
    pub(super) fn name_subscriptions<'a>(
        &self,
        customers: impl Iterator<Item = &'a mut Customer>,
        demo: bool,
    ) -> Result<()> {
        let held: Vec<_> = customers.flat_map(|customer| &mut customer.subscriptions).collect();
        let names = self.names_of_products(held.iter().map(|held| held.offer_id.product()), demo)?;
        for held in held {
            held.name = names.get(&held.offer_id.product()).cloned().unwrap_or_default();
        }
        Ok(())
    }

    /// A file need not name its products either, so changes to seats take their names from the lists.
    pub(crate) fn name_changes<'a>(
        &self,
        changes: impl Iterator<Item = &'a mut SeatChange>,
        demo: bool,
    ) -> Result<()> {
        let unnamed: Vec<_> =
            changes.filter(|change| change.name.starts_with(change.product.as_str())).collect();
        let names = self.names_of_products(unnamed.iter().map(|change| change.product.clone()), demo)?;
        for change in unnamed {
            if let Some(name) = names.get(&change.product) {
                change.name.clone_from(name);
            }
        }
        Ok(())
    }

    /// The products' names, each from the latest list that has it.
    pub(super) fn names_of_products(
        &self,
        products: impl Iterator<Item = ProductId>,
        demo: bool,
    ) -> Result<BTreeMap<ProductId, String>> {
        let mut wanted = Vec::from_iter(products.collect::<BTreeSet<_>>());
        let mut names = BTreeMap::new();
        for list in self.lists()?.iter().filter(|list| list.demo == demo).take(OTHER_LISTS) {
            if wanted.is_empty() {
                break;
            }
            let found = wanted.iter().zip(self.product_names(list.id, &wanted)?);
            names.extend(found.filter_map(|(product, name)| Some((product.clone(), name?))));
            wanted.retain(|product| !names.contains_key(product));
        }
        Ok(names)
    }
}

fn is_line_of(line: &QuoteLine, held: &Subscription) -> bool {
    line.offer_id.as_ref().is_some_and(|id| id.product() == held.offer_id.product())
        && line.deployment.as_ref().map(|it| it.id.as_str()) == held.deployment_id()
}
