use std::cmp::Reverse;

use jiff::civil::Date;
use rust_decimal::{Decimal, RoundingStrategy};

use super::{
    CustomerId, Figures, Limit, PassOn, Policy, Price, PromoPrice, rule_book::RuleBook, shortlist::Shortlist,
};
use crate::{
    Buyer, Candidate, Currency, Invalid, Money, Offer, Origin, Precision, PriceList, Promotion, Rate,
    Refusal, Segment,
};

/// Unit prices stay below this, so that no later product of price, days and quantity can overflow.
const UNIT_PRICE_LIMIT: i64 = 10_000_000_000;

/// Prices the offers of one list by one policy, for one customer, with or without promotions.
#[derive(Debug, Clone)]
pub struct Pricer {
    pub(super) policy: Policy,
    rules: RuleBook,
    pub(super) list_currency: Currency,
    pub(super) origin: Origin,
    segment: Option<Segment>,
    currency: Currency,
    pub(super) rate: Rate,
    pub(super) candidates: Vec<Candidate>,
    shortlist: Shortlist,
    pub(super) buyer: Buyer,
    /// Whether the promotions are tried on the user's behalf, so that one that saves nothing goes unmentioned.
    savings_only: bool,
}

impl Pricer {
    /// A pricer for standard prices. Refuses a policy that is not valid or lacks the exchange rate.
    pub fn new(list: &PriceList, policy: &Policy, customer: Option<CustomerId>) -> Result<Self, Invalid> {
        policy.validate()?;
        let (currency, rate) = policy.conversion(list.currency)?;
        Ok(Self {
            policy: policy.clone(),
            rules: RuleBook::new(&policy.rules, customer),
            list_currency: list.currency,
            origin: list.origin,
            segment: list.segment,
            currency,
            rate,
            candidates: Vec::new(),
            shortlist: Shortlist::default(),
            buyer: Buyer::default(),
            savings_only: false,
        })
    }

    /// Tries these promotions on every offer, and takes the one that gives the lowest cost.
    pub fn with_promotions(mut self, promotions: Vec<Promotion>, buyer: &Buyer, today: Date) -> Self {
        let candidate = |promotion| Candidate::new(promotion, self.list_currency, buyer, today);
        self.candidates = promotions.into_iter().map(candidate).collect();
        self.shortlist = Shortlist::new(&self.candidates);
        self.buyer = buyer.clone();
        self
    }

    /// Like [`Pricer::with_promotions`], but an offer whose cost none of them lowers just has no promotion.
    pub fn with_best_of(self, mut promotions: Vec<Promotion>, buyer: &Buyer, today: Date) -> Self {
        promotions.retain(|promotion| promotion.may_be_suggested_to(buyer));
        Self { savings_only: true, ..self.with_promotions(promotions, buyer, today) }
    }

    /// Whether a promotion applies to the offer.
    pub fn is_covered(&self, offer: &Offer) -> bool {
        offer.list_price.is_some() && self.applying(offer).next().is_some()
    }

    /// The selling currency.
    pub fn currency(&self) -> Currency {
        self.currency
    }

    pub(crate) fn list_currency(&self) -> Currency {
        self.list_currency
    }

    /// The policy that prices follow.
    pub fn policy(&self) -> &Policy {
        &self.policy
    }

    /// The promotion behind a promotional price that this pricer gave.
    pub fn promotion(&self, promo: &PromoPrice) -> &Promotion {
        &self.candidates[promo.promotion].promotion
    }

    /// The place among the policy's rules of the one that decides this offer.
    pub fn rule_for(&self, offer: &Offer) -> Option<usize> {
        self.rules.find(offer)
    }

    /// The offer's standard price, and its promotional one where a promotion applies.
    pub fn price(&self, offer: &Offer) -> Price {
        let mut price = self.standard_price(offer);
        let list = offer.list_price.filter(|_| price.standard.cost.is_some());
        match (self.best_promotion(offer), list) {
            (Some(Ok((promotion, promo_list))), Some(list)) => {
                price.promo = self.promo_price(&price, list, (promotion, promo_list), self.precision(offer))
            }
            (Some(Err(refusal)), _) => price.refusal = Some(refusal),
            _ => {}
        }
        price
    }

    /// The offer's price without any promotion.
    pub fn standard_price(&self, offer: &Offer) -> Price {
        let precision = self.precision(offer);
        let cost = offer.list_price.and_then(|list| self.cost_at(list, precision));
        // Beside a real cost, a street price of 0 only says that there is none.
        let street = offer.street.filter(|street| *street != Money::ZERO || offer.is_on_request());
        let street = street.and_then(|street| self.unit(self.convert(street.0)?, precision));
        let rule = self.rules.find(offer);
        let ended = self.ruled(rule, cost, street, precision).map(|price| self.ended(price, precision));
        let (customer, limit) = self.bounded(ended, cost, street, precision);
        Price { street, standard: Figures { cost, customer }, limit, rule, promo: None, refusal: None }
    }

    /// What a list price costs after uplift and exchange; nothing where it is negative or absurdly large.
    pub fn cost(&self, list: Money) -> Option<Money> {
        self.cost_at(list, Precision::MinorUnit)
    }

    /// The offer's standard cost, with the places that its kind keeps.
    pub fn cost_of(&self, offer: &Offer) -> Option<Money> {
        self.cost_at(offer.list_price?, self.precision(offer))
    }

    pub(crate) fn cost_at(&self, list: Money, precision: Precision) -> Option<Money> {
        self.unit(self.convert(self.uplifted(list)?)?, precision)
    }

    pub(crate) fn precision(&self, offer: &Offer) -> Precision {
        offer.precision(self.list_currency)
    }

    /// The promotion that applies with the lowest unrounded promotional list price, or the nearest miss.
    /// Nothing where no promotion is being tried.
    pub fn best_promotion(&self, offer: &Offer) -> Option<Result<(usize, Decimal), (usize, Refusal)>> {
        self.candidates.first()?;
        let best = self.applying(offer).min_by_key(|&(place, price)| (price, place));
        if best.is_some() || self.savings_only {
            return best.map(Ok);
        }
        let (product, segment) = (offer.id.product(), offer.id.segment().or(self.segment));
        let refusals = self.candidates.iter().enumerate().filter_map(|(place, candidate)| {
            let is_covered = self.shortlist.covering(&product).any(|covering| covering == place);
            Some((place, candidate.try_on(&product, is_covered, segment, &self.buyer).err()?))
        });
        refusals.min_by_key(|(_, refusal)| Reverse(*refusal)).map(Err)
    }

    /// Each promotion that applies, with its unrounded promotional list price.
    fn applying(&self, offer: &Offer) -> impl Iterator<Item = (usize, Decimal)> {
        let (product, segment) = (offer.id.product(), offer.id.segment().or(self.segment));
        let list = offer.list_price.unwrap_or_default();
        self.shortlist.covering(&product).filter_map(move |place| {
            let price = self.candidates[place].try_on(&product, true, segment, &self.buyer).ok()?.on(list);
            (!self.savings_only || price < list.0).then_some((place, price))
        })
    }

    fn promo_price(
        &self,
        price: &Price,
        list: Money,
        (promotion, promo_list): (usize, Decimal),
        precision: Precision,
    ) -> Option<PromoPrice> {
        if list == Money::ZERO {
            let list = self.list_currency.round(Decimal::ZERO);
            return Some(PromoPrice { promotion, list, figures: price.standard, limit: price.limit });
        }
        // A discounted price has no more places than the list gave it.
        let as_listed =
            if precision == Precision::Fine { Precision::of(list, self.list_currency) } else { precision };
        let rounded = as_listed.round(promo_list, self.list_currency);
        // A list price with fractions of a cent could be rounded up past itself by a tiny discount.
        let cost = self.cost_at(if promo_list <= list.0 { rounded.min(list) } else { rounded }, precision)?;
        let passed_on = self.passed_on(price.standard, cost, list, promo_list, precision);
        let (customer, limit) = self.bounded(passed_on, Some(cost), price.street, precision);
        Some(PromoPrice { promotion, list: rounded, figures: Figures { cost: Some(cost), customer }, limit })
    }

    pub(super) fn passed_on(
        &self,
        standard: Figures,
        promo_cost: Money,
        list: Money,
        promo_list: Decimal,
        precision: Precision,
    ) -> Option<Money> {
        let customer = standard.customer?;
        match self.policy.pass_on {
            PassOn::SamePercent => {
                self.unit(customer.0.checked_mul(promo_list)?.checked_div(list.0)?, precision)
            }
            PassOn::SameAmount => {
                self.unit((customer - (standard.cost? - promo_cost)).0.max(Decimal::ZERO), precision)
            }
            PassOn::None => Some(customer),
        }
    }

    pub(super) fn uplifted(&self, list: Money) -> Option<Decimal> {
        match self.policy.uplift {
            uplift if uplift.decimal().is_zero() => Some(list.0),
            uplift => list.0.checked_mul(Decimal::ONE + uplift.fraction()),
        }
    }

    fn convert(&self, amount: Decimal) -> Option<Decimal> {
        if self.currency == self.list_currency {
            Some(amount)
        } else {
            amount.checked_mul(self.rate.decimal())
        }
    }

    pub(super) fn ruled(
        &self,
        rule: Option<usize>,
        cost: Option<Money>,
        street: Option<Money>,
        precision: Precision,
    ) -> Option<Money> {
        match rule {
            Some(place) => {
                self.unit(self.policy.rules[place].rule.apply(cost, street, self.currency)?, precision)
            }
            None => street.or(cost),
        }
    }

    pub(super) fn ended(&self, price: Money, precision: Precision) -> Money {
        self.policy.ending.map_or(price, |ending| ending.raise(price, self.currency, precision))
    }

    /// The street price, where the cap brings a price down to it.
    pub(super) fn cap(&self, price: Money, street: Option<Money>) -> Option<Money> {
        street.filter(|street| self.policy.cap_at_street && price > *street)
    }

    /// Applies the cap, then the floor, which beats it.
    fn bounded(
        &self,
        price: Option<Money>,
        cost: Option<Money>,
        street: Option<Money>,
        precision: Precision,
    ) -> (Option<Money>, Option<Limit>) {
        let Some(mut price) = price else { return (None, None) };
        let mut limit = None;
        if let Some(street) = self.cap(price, street) {
            (price, limit) = (street, Some(Limit::Cap));
        }
        if let (Some(margin), Some(cost)) = (self.policy.min_margin, cost) {
            let exact = cost.0.checked_div(Decimal::ONE - margin.fraction());
            let up = |exact: Decimal| {
                exact.round_dp_with_strategy(
                    precision.places(self.currency),
                    RoundingStrategy::ToPositiveInfinity,
                )
            };
            match exact.and_then(|exact| self.unit(up(exact), precision)) {
                Some(floor) if price < floor => (price, limit) = (floor, Some(Limit::Floor)),
                Some(_) => {}
                None => return (None, None),
            }
        }
        (Some(price), limit)
    }

    fn unit(&self, amount: Decimal, precision: Precision) -> Option<Money> {
        let usable = (amount.is_sign_positive() || amount.is_zero())
            && crate::money::is_within(amount, UNIT_PRICE_LIMIT);
        usable.then(|| precision.round(amount, self.currency))
    }
}
