use std::{fmt::Debug, str::FromStr};

use jiff::civil::{Date, date};
use pricedesk_core::*;

pub const TODAY: Date = date(2026, 12, 1);
pub const IN_90_DAYS: Date = date(2027, 3, 1);
pub const ACROBAT: &str = "65304578CA";
pub const PHOTOSHOP: &str = "65305158CA";
pub const ASSISTANT: &str = "30006208CA";
pub const SIGN: &str = "65322435CA";

pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

/// The value as text; a dash where it is unknown.
pub fn shown(value: Option<impl ToString>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

pub fn codes(notes: &[Note]) -> Vec<&str> {
    notes.iter().map(|note| note.code.as_str()).collect()
}

pub fn offer(id: &str, name: &str, price: &str) -> Offer {
    Offer::new(parse(id), name, Some(parse(price)))
}

fn offers() -> Vec<Offer> {
    let acrobat = [
        ("01A", "380"),
        ("02A", "365"),
        ("03A", "340"),
        ("04A", "320"),
        ("12A", "350"),
        ("13A", "330"),
        ("14A", "300"),
        ("06A", "290"),
    ];
    let products = [
        (ACROBAT, "Acrobat Pro for teams", &acrobat[..]),
        (PHOTOSHOP, "Photoshop for enterprise", &[("01A", "400"), ("02A", "390")]),
        (ASSISTANT, "AI Assistant for Acrobat", &[("01A", "50"), ("02A", "48")]),
        (SIGN, "Sign transactions", &[("T10", "2.00"), ("T20", "1.80"), ("T30", "1.70")]),
    ];
    let rows = products.into_iter().flat_map(|(product, name, prices)| {
        prices.iter().map(move |(level, price)| offer(&format!("{product}{level}12"), name, price))
    });
    rows.collect()
}

pub fn percent_off(code: &str, percent: &str) -> Promotion {
    Promotion::new(code, Outcome::Percentage { percent: parse(percent) })
}

pub fn dollars_off(code: &str, amount: &str) -> Promotion {
    let values = vec![FixedValue { country: parse("US"), currency: Currency::USD, amount: parse(amount) }];
    Promotion::new(code, Outcome::FixedDiscount { values })
}

pub fn used(code: &str, product: &str, day: Date) -> Redemption {
    Redemption { code: code.into(), product: Some(parse(product)), date: Some(day), on_switch: false }
}

pub fn holding(product: &str, quantity: u32) -> Subscription {
    Subscription::new(parse(&format!("{product}01A12")), quantity)
}

/// A draft and all that it is priced on. The rule is a 20% markup.
pub struct Case {
    pub list: PriceList,
    pub locked: Vec<Offer>,
    pub earlier: Vec<Offer>,
    pub policy: Policy,
    pub customer: Option<Customer>,
    pub promotions: Vec<Promotion>,
    pub draft: QuoteDraft,
    pub today: Date,
}

impl Case {
    pub fn new(lines: &[(&str, u32)]) -> Self {
        let lines = lines.iter().map(|(product, quantity)| DraftLine::new(*product, quantity)).collect();
        let mut draft = QuoteDraft { country: Some(parse("US")), lines, ..QuoteDraft::default() };
        draft.number_lines();
        Self {
            list: PriceList::new(Currency::USD, offers()),
            locked: Vec::new(),
            earlier: Vec::new(),
            policy: Policy::with_rule(Rule::Markup(parse("20"))),
            customer: None,
            promotions: Vec::new(),
            draft,
            today: TODAY,
        }
    }

    pub fn customer(&mut self) -> &mut Customer {
        self.customer.get_or_insert_default()
    }

    pub fn at_level(mut self, level: &str) -> Self {
        self.customer().licences.level = Some(parse(level));
        self
    }

    pub fn mid_term(mut self) -> Self {
        self.draft.anniversary = Some(IN_90_DAYS);
        self
    }

    pub fn renewal(mut self) -> Self {
        self.draft.kind = QuoteKind::Renewal;
        self.mid_term()
    }

    /// Makes the promotion known, and types its code on the first line.
    pub fn with_code(mut self, promotion: Promotion) -> Self {
        self.draft.lines[0].code = Some(promotion.code.clone());
        self.promotions.push(promotion);
        self
    }

    pub fn basis(&self) -> QuoteBasis {
        let mut basis =
            QuoteBasis::new(&self.list, self.policy.clone(), self.today).for_customer(self.customer.clone());
        let others = [(RowSource::Locked, &self.locked), (RowSource::Earlier, &self.earlier)];
        basis.take_rows(&self.draft, &Catalogue::new(&self.list), RowSource::List);
        for (source, offers) in others {
            basis.take_rows(
                &self.draft,
                &Catalogue::new(&PriceList::new(Currency::USD, offers.clone())),
                source,
            );
        }
        basis.take_promotions(&self.draft, &self.promotions);
        basis
    }

    pub fn quote(&self) -> Quote {
        self.basis().price(&self.draft, &self.promotions, None).unwrap()
    }

    pub fn line(&self) -> QuoteLine {
        self.quote().lines.remove(0)
    }

    pub fn level(&self) -> String {
        shown(self.quote().level)
    }

    /// The quote's cost and customer price.
    pub fn totals(&self) -> String {
        let totals = self.quote().totals;
        format!("{} {}", shown(totals.cost), shown(totals.customer))
    }
}
