//! Reads all that Adobe says about one customer.

use jiff::ToSpan;
use pricedesk_core::{Category, Customer, Note, Order, Promotion, Redemption, is_same_anniversary};
use pricedesk_partner::{Adobe, Error, Holdings};

use crate::Date;

/// How far back orders are read: past the start of any commitment still in force.
const HISTORY_YEARS: i8 = 4;

/// All that Adobe says about one customer. A part that it did not give is nothing, with a note.
pub(crate) struct Account {
    pub(crate) customer: Customer,
    pub(crate) has_subscriptions: bool,
    pub(crate) orders: Option<Vec<Order>>,
    /// The reusable promotions that the customer holds.
    pub(crate) held: Vec<Promotion>,
    pub(crate) notes: Vec<Note>,
}

pub(crate) async fn read_account(adobe: &Adobe, id: &str, today: Date) -> Result<Account, Error> {
    let customer = adobe.customer(id).await?;
    let since = today.saturating_sub(HISTORY_YEARS.years());
    let (holdings, orders, held) =
        tokio::join!(adobe.holdings(id), adobe.orders(id, Some(since)), adobe.customer_promotions(id));
    let mut account =
        Account { customer, has_subscriptions: false, orders: None, held: Vec::new(), notes: Vec::new() };
    if let Some(holdings) = account.part(holdings, "subscriptions") {
        account.take_holdings(holdings, today);
    }
    if account.customer.subscriptions.iter().any(|held| held.deployment.is_some()) {
        let known = account.part(adobe.deployments(id).await, "deployments").unwrap_or_default();
        for deployment in account.customer.subscriptions.iter_mut().flat_map(|held| &mut held.deployment) {
            deployment.country = known.iter().find(|it| it.id == deployment.id).and_then(|it| it.country);
        }
    }
    let customer = &mut account.customer;
    customer.extended_term =
        customer.renewal_date.is_none() && customer.anniversary > Some(year_after(today));
    account.orders = account.part(orders, "orders");
    account.customer.learn_from(account.orders.as_deref().unwrap_or_default());
    for promotion in account.part(held, "reusable codes").unwrap_or_default() {
        account.take_promotion(promotion);
    }
    Ok(account)
}

impl Account {
    fn part<T>(&mut self, read: Result<T, Error>, what: &str) -> Option<T> {
        let name = &self.customer.name;
        let note = |error| {
            Note::warning("customer-incomplete", message!("The {what} of {name} could not be read. {error}"))
        };
        read.map_err(|error: Error| self.notes.push(note(error))).ok()
    }

    fn take_holdings(&mut self, holdings: Holdings, today: Date) {
        let customer = &mut self.customer;
        // An early renewal has moved the anniversary a year past the day on which the subscriptions renew.
        let was_passed = |day: &Date| {
            *day >= today
                && customer.anniversary.is_some_and(|moved| is_same_anniversary(year_after(*day), moved))
        };
        customer.renewal_date = holdings.renewal_dates.into_iter().find(was_passed);
        let is_global = holdings.subscriptions.iter().any(|held| held.deployment.is_some());
        customer.home_currency = holdings.home_currency.filter(|_| is_global);
        (customer.subscriptions, self.has_subscriptions) = (holdings.subscriptions, true);
    }

    /// Adds a reusable promotion that the customer holds. It stays with the subscription that it was used on.
    fn take_promotion(&mut self, promotion: Promotion) {
        let customer = &mut self.customer;
        if !customer.used_codes.iter().any(|used| promotion.was_used(&used.code, used.date)) {
            let mut covered: Vec<_> =
                customer.subscriptions.iter().map(|held| held.offer_id.product()).collect();
            covered.retain(|product| promotion.covers(product));
            covered.dedup();
            match <[_; 1]>::try_from(covered) {
                Ok([product]) => {
                    let code = promotion.code.clone();
                    customer.redeem(Redemption { code, product: Some(product), date: None, on_switch: false });
                }
                Err(none) if none.is_empty() => {}
                Err(_) => self.notes.push(Note::warning(
                    "code-unplaced",
                    message!(
                        "{} holds the reusable code {}, but no order says for which product, so Pricedesk does not apply it. Check the renewal with Adobe, or add the code to the customer.",
                        customer.name,
                        promotion.code
                    ),
                )),
            }
        }
        // Only Adobe's list of promotions tells that a code is open to others too.
        let category =
            if promotion.category == Category::Standard { Category::Closed } else { promotion.category };
        self.held.push(Promotion {
            category,
            segment: customer.segment,
            country: customer.country,
            ..promotion
        });
    }
}

fn year_after(day: Date) -> Date {
    day.saturating_add(1.year())
}
