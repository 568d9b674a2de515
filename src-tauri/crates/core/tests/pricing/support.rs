use std::{fmt::Debug, str::FromStr};

use jiff::civil::{Date, date};
use pricedesk_core::*;

pub const TODAY: Date = date(2026, 12, 1);

pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn markup(percent: &str) -> Policy {
    Policy::with_rule(Rule::Markup(parse(percent)))
}

pub fn percent_off(percent: &str) -> Promotion {
    Promotion::new("CODE", Outcome::Percentage { percent: parse(percent) })
}

pub fn in_us_dollars(amount: &str) -> Vec<FixedValue> {
    vec![FixedValue { country: parse("US"), currency: Currency::USD, amount: parse(amount) }]
}

/// One offer, priced.
pub struct Case {
    pub list: PriceList,
    pub policy: Policy,
    pub customer: Option<CustomerId>,
    pub promotions: Vec<Promotion>,
    pub buyer: Buyer,
    pub today: Date,
}

impl Case {
    pub fn new(list_price: &str, policy: Policy) -> Self {
        let offer = Offer::new(parse("65304578CA02A12"), "Acrobat Pro", list_price.parse().ok());
        Self {
            list: PriceList::new(Currency::USD, vec![offer]),
            policy,
            customer: None,
            promotions: Vec::new(),
            buyer: Buyer { country: Some(parse("US")), history: None },
            today: TODAY,
        }
    }

    pub fn street(mut self, street: &str) -> Self {
        self.list.offers[0].street = Some(parse(street));
        self
    }

    pub fn with(mut self, promotion: Promotion) -> Self {
        self.promotions.push(promotion);
        self
    }

    pub fn pricer(&self) -> Pricer {
        let pricer = Pricer::new(&self.list, &self.policy, self.customer).unwrap();
        pricer.with_promotions(self.promotions.clone(), &self.buyer, self.today)
    }

    pub fn price(&self) -> Price {
        self.pricer().price(&self.list.offers[0])
    }

    /// Cost, customer price, markup and margin; a dash for a blank.
    pub fn standard(&self) -> String {
        shown(self.price().standard)
    }

    pub fn promo(&self) -> String {
        self.price().promo.map_or("none".into(), |promo| shown(promo.figures))
    }

    pub fn notes(&self) -> Vec<String> {
        self.pricer().notes(&self.list.offers[0], &self.price()).into_iter().map(|note| note.code).collect()
    }
}

fn shown(figures: Figures) -> String {
    let money = [figures.cost, figures.customer].map(|amount| amount.map(|amount| amount.to_string()));
    let shares = [figures.markup(), figures.margin()].map(|share| share.map(|share| share.to_string()));
    money.into_iter().chain(shares).map(|text| text.unwrap_or("-".into())).collect::<Vec<_>>().join(" ")
}
