//! `advise`: the ways to buy that beat an order or a renewal, the cheapest first.

use clap::Args;
use pricedesk_app::{
    Date, Result,
    core::{
        Currency, Level, Money, Note, Percent, YearTotals,
        adviser::{Way, WayLine},
    },
    quotes::UnsavedAdvice,
};
use serde::Serialize;

use crate::{
    Outcome,
    context::Context,
    output::{self, Rows, cell},
    quote::Quote,
};

#[derive(Args)]
pub struct Advise {
    #[command(flatten)]
    quote: Quote,
}

#[derive(Serialize)]
struct AdviceJson<'a> {
    /// Of the cheapest way, once it is saved.
    number: Option<String>,
    currency: Currency,
    price_rise: Percent,
    ways: Vec<WayJson<'a>>,
    notes: &'a [Note],
}

#[derive(Serialize)]
struct WayJson<'a> {
    asked: bool,
    description: String,
    supplier: &'a str,
    list: &'a str,
    level: Option<Level>,
    commit: Option<u32>,
    order_date: Option<Date>,
    lines: &'a [WayLine],
    cost: Money,
    customer: Money,
    three_years: YearTotals,
    saving: Option<YearTotals>,
    profit: Money,
    running_cost: [Money; 3],
    notes: &'a [Note],
}

impl Advise {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let app = &context.app;
        let (request, mut notes, demo) = self.quote.request(app)?;
        let UnsavedAdvice { advice, cheapest, notes: of_request } =
            context.block_on(app.advise_once(request, &self.quote.pricing.overrides()))?;
        notes.extend(of_request);
        let priced = !advice.ways.is_empty();
        let out = self.quote.out.as_deref().filter(|_| priced);
        let saved = self.quote.save_and_write(app, &cheapest, out, demo)?;
        if out.is_some() {
            notes.extend(app.sender_warning()?);
        }

        notes.extend(
            advice.left_out.iter().map(|reason| reason.reworded(format!("Left out: {}", reason.message))),
        );
        if priced && advice.best().is_none() {
            notes.push(Note::info("nothing-cheaper", "No way to buy this costs less over three years."));
        }
        if let Some(path) = self.quote.out.as_ref().filter(|_| !priced) {
            output::say(&format!("{} was not written, as no way has a price.", path.display()));
        }
        if demo {
            notes.push(Note::info("demo", "Demo: these prices are made up."));
        }
        let number = saved.map(|saved| saved.number);
        notes.extend(number.iter().map(|number| Note::info("quote-saved", format!("Saved as {number}."))));
        let ways = advice.ways.iter().map(WayJson::from).collect();
        let json = AdviceJson {
            number,
            currency: advice.currency,
            price_rise: advice.price_rise,
            ways,
            notes: &notes,
        };
        let of_ways = advice.ways.iter().zip(1..).flat_map(|(way, place)| {
            way.strings.iter().map(move |note| note.reworded(format!("Way {place}: {}", note.message)))
        });
        let all_notes: Vec<_> = of_ways.chain(notes.iter().cloned()).collect();
        output::show(context.format, &json, &all_notes, || rows(&json))?;
        Ok(if priced { Outcome::Done } else { Outcome::Faults })
    }
}

impl<'a> From<&'a Way> for WayJson<'a> {
    fn from(way: &'a Way) -> Self {
        let changes: Vec<_> = way.changes.iter().map(|change| change.message.as_str()).collect();
        Self {
            asked: way.asked,
            description: if way.asked { "As asked".into() } else { changes.join("; ") },
            supplier: &way.supplier,
            list: &way.list_name,
            level: way.level,
            commit: way.draft.commit,
            order_date: way.draft.order_date,
            lines: &way.lines,
            cost: way.first_year.cost,
            customer: way.first_year.customer,
            three_years: way.three_years,
            saving: way.saving,
            profit: way.profit,
            running_cost: way.running,
            notes: &way.strings,
        }
    }
}

fn rows(advice: &AdviceJson) -> Rows {
    let cost = format!("Cost {}", advice.currency);
    let mut rows = Rows::new([
        "No.",
        "Way",
        "Supplier",
        "Level",
        &cost,
        "Cost in 3 years",
        "Customer saves",
        "Profit in 3 years",
    ]);
    for (way, place) in advice.ways.iter().zip(1_u32..) {
        rows.push([
            place.to_string(),
            way.description.clone(),
            way.supplier.into(),
            cell(way.level),
            way.cost.to_string(),
            way.three_years.cost.to_string(),
            cell(way.saving.map(|saving| saving.customer)),
            way.profit.to_string(),
        ]);
    }
    rows
}
