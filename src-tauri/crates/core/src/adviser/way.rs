use serde::Serialize;
use ts_rs::TS;

use super::{Question, Supply, search::Found, wording::Comparison};
use crate::{
    Currency, Invalid, Level, Money, Note, OfferId, Percent, Quote, QuoteDraft, ThreeYears, YearTotals,
};

/// The adviser's answer.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Advice {
    pub currency: Currency,
    pub price_rise: Percent,
    /// The draft that was asked about.
    pub draft: QuoteDraft,
    /// The cheapest first. The way as asked is the last, unless it has no price.
    pub ways: Vec<Way>,
    /// Why ways that might have been cheaper could not be compared.
    pub left_out: Vec<Note>,
}

/// One way to buy, with its figures.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Way {
    /// Whether it is the way that was asked for.
    pub asked: bool,
    /// The list that `draft` is priced from.
    pub list: u32,
    pub list_name: String,
    pub supplier: String,
    pub draft: QuoteDraft,
    /// What it does differently, each in a few words.
    pub changes: Vec<Note>,
    /// What it binds the customer to, and what else to know before choosing it.
    pub strings: Vec<Note>,
    pub level: Option<Level>,
    pub lines: Vec<WayLine>,
    pub first_year: YearTotals,
    pub three_years: YearTotals,
    /// The reseller's, over the three years.
    pub profit: Money,
    /// The cost after one, two and three years.
    pub running: [Money; 3],
    /// How much less it comes to over three years than the way as asked.
    pub saving: Option<YearTotals>,
    /// `running`, less that of the way as asked.
    pub running_difference: Option<[Money; 3]>,
}

/// What a way orders.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct WayLine {
    pub offer_id: Option<OfferId>,
    pub product: String,
    pub quantity: Option<u32>,
    /// The code that applies.
    pub code: Option<String>,
    /// Whether it is an upgrade's credit.
    pub credit: bool,
}

impl Advice {
    /// The cheapest way, unless that is the one asked for.
    pub fn best(&self) -> Option<&Way> {
        self.ways.first().filter(|way| !way.asked)
    }
}

impl Way {
    /// Nothing for a way that has no price.
    pub(super) fn of(
        found: Found,
        supplies: &[Supply],
        question: &Question,
        asked: &Quote,
    ) -> Result<Option<Self>, Invalid> {
        let supply = &supplies[found.supply];
        let quote = supply.basis.price_briefly(&found.draft, &[])?;
        let Some(own) = quote.three_years else { return Ok(None) };
        let comparison = Comparison { found: &found, quote: &quote, supply, question, asked };
        let before = asked.three_years.filter(|_| !found.asked);
        let lines = quote.lines.iter().map(|line| WayLine {
            offer_id: line.offer_id.clone(),
            product: line.description(),
            quantity: line.quantity,
            code: line.code.clone(),
            credit: line.credit,
        });
        Ok(Some(Self {
            asked: found.asked,
            list: supply.list,
            list_name: supply.list_name.clone(),
            supplier: supply.supplier.clone(),
            changes: comparison.changes(),
            strings: comparison.strings(),
            level: quote.level,
            lines: lines.collect(),
            first_year: own.years[0],
            three_years: YearTotals { cost: own.cost, customer: own.customer },
            profit: own.customer - own.cost - quote.uncosted_in_three_years(),
            running: running(own),
            saving: before.map(|before| YearTotals {
                cost: before.cost - own.cost,
                customer: before.customer - own.customer,
            }),
            running_difference: before
                .map(|before| [0, 1, 2].map(|year| running(own)[year] - running(before)[year])),
            draft: found.draft,
        }))
    }
}

fn running(three_years: ThreeYears) -> [Money; 3] {
    let [first, second, third] = three_years.years.map(|year| year.cost);
    [first, first + second, first + second + third]
}
