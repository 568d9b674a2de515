//! A customer's account.

use jiff::civil::{Date, date};

use super::{Commitment, OfferId, Order, OrderLine, Promotion, Subscription};
use crate::calendar::{add_days, add_months, days_between, term_around};

const DAYS_TO_RENEW_EARLY: i64 = 30;
const DAYS_TO_RENEW_LATE: i64 = 14;

/// The resellers' ids and names.
pub(crate) const RESELLERS: [(&str, &str); 2] =
    [("5005000001", "Example Software Supply"), ("5005000002", "Example Public Sector IT")];

/// A customer: commercial, in the United States and billed in dollars unless the fields say otherwise.
#[derive(Clone, Debug)]
pub struct Customer {
    /// Adobe's customer number.
    pub id: String,
    /// The company's name.
    pub name: String,
    /// The reseller that lists the customer.
    pub reseller_id: String,
    /// `COM`, `EDU` or `GOV`.
    pub segment: String,
    /// Two letters.
    pub country: String,
    /// The currency of renewals and past orders.
    pub currency: String,
    /// The licence level, such as `02`.
    pub level: Option<String>,
    /// The tier for transactions, such as `T2`.
    pub tier: Option<String>,
    /// A high-volume code, which selects rows of the price list.
    pub discount_code: Option<String>,
    /// The end of the current term. A customer who has never ordered has none.
    pub anniversary: Option<Date>,
    /// A three-year commitment.
    pub commitment: Option<Commitment>,
    /// A request for a commitment, or for a larger minimum.
    pub commitment_request: Option<Commitment>,
    /// A request for the commitment that follows the present one.
    pub recommitment_request: Option<Commitment>,
    /// The day of the automatic renewal, where an early renewal has moved the anniversary past it.
    pub renewal_date: Option<Date>,
    /// The name of a linked membership. Customers with the same one pool their seats.
    pub linked_membership: Option<String>,
    /// Whether it is a large government agency. A level from 06 to 09 says so too.
    pub large_agency: bool,
    /// In education, `K_12`, `HIGHER_ED` or `NON_PROFIT`.
    pub sub_segment: Option<String>,
    /// Where a global customer buys, besides their own country.
    pub deployments: Vec<Deployment>,
    /// What the customer holds.
    pub subscriptions: Vec<Subscription>,
    /// Past orders, which also tell the codes used and the products once owned.
    pub orders: Vec<Order>,
}

/// A place in another country for which a global customer buys.
#[derive(Clone, Debug)]
pub struct Deployment {
    /// Adobe's deployment id.
    pub id: String,
    /// Two letters.
    pub country: String,
    /// The currency that its seats are billed in.
    pub currency: String,
}

/// A time in which Adobe takes a manual renewal, with the day from which that renewal runs.
pub(crate) enum Window {
    Early(Date),
    Late(Date),
}

impl Customer {
    /// A customer who has never ordered.
    pub fn new(id: &str, name: &str) -> Self {
        Self {
            id: id.to_owned(),
            name: name.to_owned(),
            reseller_id: RESELLERS[0].0.to_owned(),
            segment: "COM".to_owned(),
            country: "US".to_owned(),
            currency: "USD".to_owned(),
            level: None,
            tier: None,
            discount_code: None,
            anniversary: None,
            commitment: None,
            commitment_request: None,
            recommitment_request: None,
            renewal_date: None,
            linked_membership: None,
            large_agency: false,
            sub_segment: None,
            deployments: Vec::new(),
            subscriptions: Vec::new(),
            orders: Vec::new(),
        }
    }

    /// Sets the licence level.
    pub fn level(mut self, level: &str) -> Self {
        self.level = Some(level.to_owned());
        self
    }

    /// Sets the end of the current term.
    pub fn anniversary(mut self, anniversary: Date) -> Self {
        self.anniversary = Some(anniversary);
        self
    }

    /// Commits to so many licences.
    pub fn commitment(mut self, start: Date, end: Date, licences: u32) -> Self {
        let status = "COMMITTED".to_owned();
        self.commitment = Some(Commitment { status, start, end, licences, transactions: 0 });
        self
    }

    /// Accepts a commitment to so many licences on that day. Set the anniversary first: the end follows from it.
    pub fn accepted(mut self, day: Date, licences: u32) -> Self {
        self.commitment_request = Some(Commitment::accepted(day, self.anniversary, licences));
        self
    }

    /// Accepts a commitment to so many licences that follows the present one.
    pub fn recommitted(mut self, licences: u32) -> Self {
        let next = |made: &Commitment| Commitment::accepted(add_days(made.end, 1), None, licences);
        self.recommitment_request = self.commitment.as_ref().map(next);
        self
    }

    /// Moves the anniversary on a year, as the first early renewal does. The renewal date stays.
    pub fn renewed_early(mut self) -> Self {
        self.renewal_date = self.anniversary;
        self.anniversary = self.anniversary.map(|day| add_months(day, 12));
        self
    }

    /// Joins a linked membership.
    pub fn linked(mut self, membership: &str) -> Self {
        self.linked_membership = Some(membership.to_owned());
        self
    }

    /// Makes it a large government agency.
    pub fn large_agency(mut self) -> Self {
        (self.segment, self.large_agency) = ("GOV".to_owned(), true);
        self
    }

    /// Makes it an education customer of this sub-segment.
    pub fn education(mut self, sub_segment: &str) -> Self {
        (self.segment, self.sub_segment) = ("EDU".to_owned(), Some(sub_segment.to_owned()));
        self
    }

    /// Adds a deployment, which makes it a global customer.
    pub fn deploying(mut self, id: &str, country: &str, currency: &str) -> Self {
        self.deployments.push(Deployment {
            id: id.into(),
            country: country.into(),
            currency: currency.into(),
        });
        self
    }

    /// Adds a subscription.
    pub fn subscribed(mut self, subscription: Subscription) -> Self {
        self.subscriptions.push(subscription);
        self
    }

    /// Adds an order to the history.
    pub fn ordered(mut self, order: Order) -> Self {
        self.orders.push(order);
        self
    }

    /// Adds an order of one seat that used this code.
    pub fn redeemed(self, code: &str, offer_id: &str, day: Date) -> Self {
        let order = self.next_order("NEW", day).line(offer_id, 1, Some(code));
        self.ordered(order)
    }

    /// Adds an order of one seat, long ago.
    pub fn once_owned(self, offer_id: &str) -> Self {
        let order = self.next_order("NEW", date(2020, 1, 15)).line(offer_id, 1, None);
        self.ordered(order)
    }

    /// Adds a return of the last order's lines, at most so many seats of each. An order with nothing left is cancelled.
    pub fn returning(mut self, seats: u32, day: Date) -> Self {
        let back = self.next_order("RETURN", day);
        let Some(last) = self.orders.last_mut() else { return self };
        if last.lines.iter().all(|line| line.quantity <= seats) {
            last.status = "1008".to_owned();
        }
        let lines =
            last.lines.iter().map(|line| OrderLine { quantity: line.quantity.min(seats), ..line.clone() });
        let back = Order { reference: Some(last.id.clone()), lines: lines.collect(), ..back };
        self.ordered(back)
    }

    pub(crate) fn next_order(&self, order_type: &str, day: Date) -> Order {
        let tail = self.id.get(3..).unwrap_or(&self.id);
        Order::new(&format!("9{tail}{:02}", self.orders.len() + 1), order_type, day)
    }

    /// The commitment that locks prices on that day. An accepted recommitment takes over from its own start.
    pub(crate) fn commitment_on(&self, day: Date) -> Option<&Commitment> {
        let next = self.recommitment_request.iter().filter(|next| next.is_accepted() && next.start <= day);
        self.commitment.iter().filter(|made| made.is_made()).chain(next).find(|made| day <= made.end)
    }

    /// Whether a commitment ends before the next renewal, with no other to follow it.
    pub(crate) fn is_in_last_committed_term(&self, today: Date) -> bool {
        self.commitment_on(today).is_some()
            && self.renews_on().is_some_and(|day| self.commitment_on(day).is_none())
    }

    pub(crate) fn is_agency(&self) -> bool {
        self.large_agency || matches!(self.level.as_deref(), Some("06" | "07" | "08" | "09"))
    }

    /// Neither kind of customer can commit.
    pub(crate) fn is_linked_or_agency(&self) -> bool {
        self.linked_membership.is_some() || self.is_agency()
    }

    /// The day of the next automatic renewal.
    pub(crate) fn renews_on(&self) -> Option<Date> {
        self.renewal_date.or(self.anniversary)
    }

    /// The anniversary at which what has lapsed ended.
    pub(crate) fn last_anniversary(&self, today: Date) -> Option<Date> {
        self.anniversary.map(|anniversary| term_around(today, anniversary).0)
    }

    pub(crate) fn window_on(&self, today: Date) -> Option<Window> {
        let (next, last) = (self.renews_on()?, self.last_anniversary(today)?);
        let has_lapsed = self.subscriptions.iter().any(|held| held.lapsed);
        if (1..=DAYS_TO_RENEW_EARLY).contains(&days_between(today, next)) {
            Some(Window::Early(next))
        } else {
            (has_lapsed && days_between(last, today) <= DAYS_TO_RENEW_LATE).then_some(Window::Late(last))
        }
    }

    pub(crate) fn active(&self) -> impl Iterator<Item = &Subscription> {
        self.subscriptions.iter().filter(|held| !held.lapsed)
    }

    pub(crate) fn deployment(&self, id: &str) -> Option<&Deployment> {
        self.deployments.iter().find(|deployment| deployment.id == id)
    }

    pub(crate) fn currency_of(&self, held: &Subscription) -> &str {
        let deployment = held.deployment.as_ref().and_then(|id| self.deployment(id));
        deployment.map_or(&self.currency, |deployment| &deployment.currency)
    }

    pub(crate) fn purchases(&self) -> impl Iterator<Item = (&Order, &OrderLine)> {
        (self.orders.iter())
            .filter(|order| order.is_complete() && order.order_type != "RETURN")
            .flat_map(|order| order.lines.iter().map(move |line| (order, line)))
    }

    pub(crate) fn subscription_to(&self, offer_id: &str) -> Option<&Subscription> {
        self.subscriptions.iter().find(|held| held.is_to(offer_id))
    }

    pub(crate) fn has_owned(&self, offer_id: &str) -> bool {
        let product = OfferId(offer_id).product();
        self.subscription_to(offer_id).is_some()
            || self.purchases().any(|(_, line)| OfferId(&line.offer_id).product() == product)
    }

    /// An order from before the promotion began used an earlier one with the same code.
    fn uses_of(&self, promotion: &Promotion) -> impl Iterator<Item = (&Order, &OrderLine)> {
        self.purchases().filter(|(order, line)| {
            promotion.start <= order.date && line.code.as_ref().is_some_and(|code| promotion.answers_to(code))
        })
    }

    pub(crate) fn first_use_of(&self, promotion: &Promotion) -> Option<&Order> {
        self.uses_of(promotion).map(|(order, _)| order).min_by_key(|order| order.date)
    }

    pub(crate) fn has_used_on(&self, promotion: &Promotion, offer_id: &str) -> bool {
        self.uses_of(promotion)
            .any(|(_, line)| OfferId(&line.offer_id).product() == OfferId(offer_id).product())
    }

    /// Whether the customer used this reusable promotion in time and still has it on that day.
    pub(crate) fn holds(&self, promotion: &Promotion, day: Date) -> bool {
        promotion.is_locked_on(day)
            && self.first_use_of(promotion).is_some_and(|order| order.date <= promotion.end)
    }
}
