use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Figures, Limit, PassOn, Price, Pricer, PromoPrice, Rule, Scope};
use crate::{Currency, Message, Money, Offer, Parts, round_to};

/// One line in the working of a price.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Step {
    pub label: String,
    /// How the amount comes about; may be empty.
    pub detail: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub detail_parts: Parts,
    /// The amount after this step.
    pub amount: Option<Money>,
    pub currency: Currency,
    /// Whether the amount is a result (cost, customer price) and not on the way to one.
    pub result: bool,
}

impl Step {
    /// A step on the way to a result.
    pub(crate) fn new(
        label: &str,
        detail: impl Into<Message>,
        amount: Option<Money>,
        currency: Currency,
    ) -> Self {
        let Message { text: detail, parts: detail_parts } = detail.into();
        Self { label: label.into(), detail, detail_parts, amount, currency, result: false }
    }

    pub(crate) fn set_detail(&mut self, detail: impl Into<Message>) {
        Message { text: self.detail, parts: self.detail_parts } = detail.into();
    }
}

/// The working of a price.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Explanation {
    pub standard: Vec<Step>,
    /// Empty where no promotion applies.
    pub promo: Vec<Step>,
}

impl Pricer {
    /// The steps from the offer's list price to its customer price.
    pub fn explain(&self, offer: &Offer) -> Explanation {
        let price = self.price(offer);
        let promo = price.promo.map(|promo| self.promo_steps(offer, &price, &promo));
        Explanation { standard: self.standard_steps(offer, &price), promo: promo.unwrap_or_default() }
    }

    fn standard_steps(&self, offer: &Offer, price: &Price) -> Vec<Step> {
        let precision = self.precision(offer);
        let mut steps = self.list_steps(offer);
        self.cost_steps(offer.list_price, price.standard.cost, &mut steps);
        if price.rule.is_some_and(|place| matches!(self.policy.rules[place].rule, Rule::OffStreet(_))) {
            steps.push(self.step("Street price", self.street_words(offer), price.street));
        }
        let ruled = self.ruled(price.rule, price.standard.cost, price.street, precision);
        steps.push(self.step("Rule", self.rule_words(price), ruled));
        let ended = ruled.map(|ruled| self.ended(ruled, precision));
        if let Some(ending) = self.policy.ending {
            steps.push(self.step("Ending", message!("Up to the next {}", ending.worded()), ended));
        }
        steps.extend(self.cap_step(ended, price.street));
        self.closing_steps(price.standard, price.limit, &mut steps);
        steps
    }

    /// The list price, after the month's price where it was worked out from that.
    fn list_steps(&self, offer: &Offer) -> Vec<Step> {
        match offer.list_price.filter(|_| offer.per_month) {
            Some(year) => vec![
                self.list_step("Monthly price", "", Some(Money(round_to(year.0 / Decimal::from(12), 6)))),
                self.list_step("List price", "× 12", Some(year)),
            ],
            None => vec![self.list_step("List price", "", offer.list_price)],
        }
    }

    /// How the list's street price was converted; empty where it stands as it is.
    fn street_words(&self, offer: &Offer) -> Message {
        let converted = offer.street.filter(|_| self.currency() != self.list_currency);
        converted.map_or_else(Message::default, |street| {
            message!("{} {} at the same rate", self.list_currency.pad(street), self.list_currency)
        })
    }

    /// The cap has its step even where the floor then overrules it.
    fn cap_step(&self, before: Option<Money>, street: Option<Money>) -> Option<Step> {
        let capped = self.cap(before?, street)?;
        Some(self.step("Cap", "No more than the street price", Some(capped)))
    }

    fn promo_steps(&self, offer: &Offer, price: &Price, promo: &PromoPrice) -> Vec<Step> {
        let promotion = self.promotion(promo);
        let summary = promotion.worded_summary(self.list_currency, self.buyer.country);
        let mut steps = self.list_steps(offer);
        steps.push(self.list_step("Promotion", message!("{}: {summary}", promotion.code), Some(promo.list)));
        self.cost_steps(Some(promo.list), promo.figures.cost, &mut steps);
        let words = match self.policy.pass_on {
            PassOn::SamePercent => "The same percentage",
            PassOn::SameAmount => "The same amount",
            PassOn::None => "None of it",
        };
        let before_limits = || {
            let (_, promo_list) = self.best_promotion(offer)?.ok()?;
            self.passed_on(
                price.standard,
                promo.figures.cost?,
                offer.list_price?,
                promo_list,
                self.precision(offer),
            )
        };
        steps.push(self.step("Saving passed on", words, before_limits().or(promo.figures.customer)));
        steps.extend(self.cap_step(before_limits(), price.street));
        self.closing_steps(promo.figures, promo.limit, &mut steps);
        steps
    }

    fn cost_steps(&self, list: Option<Money>, cost: Option<Money>, steps: &mut Vec<Step>) {
        let uplift = self.policy.uplift;
        if !uplift.decimal().is_zero() {
            let uplifted = list.and_then(|list| Money::new(round_to(self.uplifted(list)?, 6)));
            steps.push(self.list_step(
                "Uplift",
                message!("The distributor adds {}", uplift.worded()),
                uplifted,
            ));
        }
        if self.currency() != self.list_currency {
            steps.push(self.step(
                "Exchange",
                message!("1 {} = {} {}", self.list_currency, self.rate, self.currency()),
                cost,
            ));
        }
        steps.push(Step { result: true, ..self.step("Cost", "", cost) });
    }

    fn closing_steps(&self, figures: Figures, limit: Option<Limit>, steps: &mut Vec<Step>) {
        if let (Some(Limit::Floor), Some(margin)) = (limit, self.policy.min_margin) {
            steps.push(self.step("Floor", message!("At least {} margin", margin.worded()), figures.customer));
        }
        steps.push(Step { result: true, ..self.step("Customer price", "", figures.customer) });
    }

    fn rule_words(&self, price: &Price) -> Message {
        let Some(scoped) = price.rule.map(|place| &self.policy.rules[place]) else {
            return if price.street.is_some() { "None set: the street price" } else { "None set: at cost" }
                .into();
        };
        let offers = match &scoped.scope {
            Scope::All => Message::default(),
            Scope::Family(family) => message!(" on {family}"),
            Scope::Product(_) => " on this product".into(),
        };
        message!(
            "{}{offers}{}",
            scoped.rule,
            if scoped.customer.is_some() { " for this customer" } else { "" }
        )
    }

    fn step(&self, label: &str, detail: impl Into<Message>, amount: Option<Money>) -> Step {
        Step::new(label, detail, amount, self.currency())
    }

    fn list_step(&self, label: &str, detail: impl Into<Message>, amount: Option<Money>) -> Step {
        let currency = self.list_currency;
        Step { currency, ..self.step(label, detail, amount.map(|amount| currency.pad(amount))) }
    }
}
