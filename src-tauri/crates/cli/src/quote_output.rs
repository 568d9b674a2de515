//! A priced quote as JSON or as rows.

use pricedesk_app::{
    Date, Result,
    core::{
        Commitment, Currency, CurrencyTotals, Language, Level, Money, Movement, Note, OfferId, Percent,
        PricedOwnLine, Quote, QuoteKind, QuoteLine, QuotePeriod, QuoteTotals, Reduction, TaxTreatment,
        ThreeYears,
    },
    quotes::{Loss, QuoteRevision, QuoteState, QuoteView},
};
use serde::Serialize;

use crate::output::{self, Format, Rows, cell};

#[derive(Serialize)]
struct QuoteJson<'a> {
    number: Option<&'a str>,
    #[serde(flatten)]
    saved: Option<SavedJson<'a>>,
    currency: Currency,
    level: Option<Level>,
    period: Option<QuotePeriod>,
    cost: Option<Money>,
    subtotal: Option<Money>,
    discount: Option<Money>,
    customer: Option<Money>,
    markup: Option<Percent>,
    margin: Option<Percent>,
    saving: Option<Money>,
    tax: Option<Money>,
    total: Option<Money>,
    next_year: Option<Money>,
    three_years: Option<ThreeYears>,
    tax_treatment: Option<&'a TaxTreatment>,
    language: Language,
    kind: QuoteKind,
    early: bool,
    /// The commitment that the order begins or raises.
    commitment: Option<&'a Commitment>,
    /// One for each currency, the quote's own first.
    totals: Vec<TotalJson>,
    notes: &'a [Note],
    lines: &'a [LineJson<'a>],
    own_lines: Vec<OwnLineJson<'a>>,
}

/// The sums in one currency.
#[derive(Serialize)]
pub struct TotalJson {
    currency: Currency,
    cost: Option<Money>,
    subtotal: Option<Money>,
    discount: Option<Money>,
    customer: Option<Money>,
    margin: Option<Percent>,
    tax: Option<Money>,
    total: Option<Money>,
    next_year: Option<Money>,
    three_years: Option<ThreeYears>,
}

impl From<CurrencyTotals> for TotalJson {
    fn from(CurrencyTotals { currency, totals, three_years }: CurrencyTotals) -> Self {
        let QuoteTotals { cost, customer, margin, tax, total, next_year, .. } = totals;
        let (subtotal, discount) = (totals.subtotal.or(customer), amount_of(totals.discount));
        Self { currency, cost, subtotal, discount, customer, margin, tax, total, next_year, three_years }
    }
}

/// What only a saved quote has.
#[derive(Serialize)]
struct SavedJson<'a> {
    uid: &'a str,
    state: QuoteState,
    customer_name: &'a str,
    list: &'a str,
    priced_on: Date,
    valid_until: Date,
    moved: &'a [Movement],
    revision: u32,
    revisions: &'a [QuoteRevision],
    /// Since the revision before.
    changes: &'a [Note],
    sent: Option<Date>,
    lost: Option<&'a Loss>,
    follow_up: Option<Date>,
    note: &'a str,
    options: Vec<OptionJson<'a>>,
}

#[derive(Serialize)]
struct OptionJson<'a> {
    name: &'a str,
    /// Whether the other fields are this option's.
    shown: bool,
    chosen: bool,
    list: &'a str,
    level: Option<Level>,
    cost: Option<Money>,
    customer: Option<Money>,
    total: Option<Money>,
    three_years: Option<ThreeYears>,
}

fn options(view: &QuoteView) -> Vec<OptionJson<'_>> {
    let described = view.options.iter().map(|option| OptionJson {
        name: &option.name,
        shown: option.id == view.id,
        chosen: option.chosen,
        list: &option.list_name,
        level: option.level,
        cost: option.totals.cost,
        customer: option.totals.customer,
        total: option.totals.total,
        three_years: option.three_years,
    });
    described.collect()
}

#[derive(Serialize)]
struct LineJson<'a> {
    offer_id: Option<&'a OfferId>,
    product: &'a str,
    description: String,
    quantity: Option<u32>,
    days: Option<u32>,
    code: Option<&'a str>,
    source: &'static str,
    cost: Option<Money>,
    customer: Option<Money>,
    margin: Option<Percent>,
    discount: Option<Money>,
    last_price: Option<Money>,
    /// Pricedesk's own figure, whatever the source.
    local_cost: Option<Money>,
    next_year: Option<Money>,
    locked_price: Option<Money>,
    currency: Currency,
    deployment: Option<&'a str>,
    credit: bool,
    retired: bool,
    notes: Vec<Note>,
}

impl<'a> LineJson<'a> {
    fn of(line: &'a QuoteLine, quote: &Quote) -> Self {
        let check = line.adobe.as_ref();
        let mut notes = line.notes.clone();
        notes.extend(check.into_iter().flat_map(|check| &check.causes).map(|cause| {
            let own = check
                .and_then(|check| check.local_cost)
                .map(|cost| format!(" Pricedesk's own cost was {cost}."));
            Note { message: format!("{}{}", cause.message, own.unwrap_or_default()), ..cause.clone() }
        }));
        notes.extend(line.suggestion.iter().map(|better| {
            Note::info(
                "promo-better",
                format!("{} ({}) would cost {} less.", better.code, better.summary, better.saving),
            )
        }));
        Self {
            offer_id: line.offer_id.as_ref(),
            product: &line.product,
            description: line.description(),
            quantity: line.quantity,
            days: check.and_then(|check| check.days).or(line.days),
            code: line.code.as_deref(),
            source: if check.is_some() { "adobe" } else { "local" },
            cost: line.cost,
            customer: line.customer,
            margin: line.margin,
            discount: amount_of(line.discount),
            last_price: line.last_price,
            local_cost: check.map_or(line.cost, |check| check.local_cost),
            next_year: line.next_year,
            locked_price: line.locked_price,
            currency: line.currency.unwrap_or(quote.currency),
            deployment: line.deployment.as_ref().map(|deployment| deployment.id.as_str()),
            credit: line.credit,
            retired: line.retired,
            notes,
        }
    }
}

#[derive(Serialize)]
struct OwnLineJson<'a> {
    text: &'a str,
    quantity: Option<String>,
    yearly: bool,
    unit_price: Option<Money>,
    cost: Option<Money>,
    discount: Option<Money>,
    customer: Option<Money>,
    margin: Option<Percent>,
    next_year: Option<Money>,
    notes: &'a [Note],
}

impl<'a> From<&'a PricedOwnLine> for OwnLineJson<'a> {
    fn from(line: &'a PricedOwnLine) -> Self {
        let PricedOwnLine { yearly, unit_price, cost, customer, margin, next_year, .. } = *line;
        let (quantity, discount) = (line.quantity.map(|it| it.to_string()), amount_of(line.discount));
        let (text, notes) = (line.text.as_str(), line.notes.as_slice());
        Self { text, quantity, yearly, unit_price, cost, discount, customer, margin, next_year, notes }
    }
}

fn amount_of(discount: Option<Reduction>) -> Option<Money> {
    discount.map(|discount| discount.amount)
}

/// The rows show three years under a new commitment, or `with_rise` in prices. The JSON always has them.
pub fn show(format: Format, quote: &Quote, saved: Option<&QuoteView>, with_rise: bool) -> Result<()> {
    let lines: Vec<_> = quote.lines.iter().map(|line| LineJson::of(line, quote)).collect();
    let mut notes = [quote.mistakes(), quote.notes.clone()].concat();
    notes.extend(saved.into_iter().flat_map(|view| &view.moved).map(moved_note));
    notes.extend(quote.hint.map(|hint| {
        let message = format!(
            "{} more on line {} would reach level {}, and the whole order would cost {} less.",
            hint.seats, hint.line, hint.level, hint.saving
        );
        Note::info("more-seats", message)
    }));
    let totals = quote.totals;
    let json = QuoteJson {
        number: saved.map(|view| view.number.as_str()),
        saved: saved.map(|view| SavedJson {
            uid: &view.uid,
            state: view.state,
            customer_name: &view.customer_name,
            list: &view.list_name,
            priced_on: view.priced_on,
            valid_until: view.valid_until,
            moved: &view.moved,
            revision: view.revision,
            revisions: &view.revisions,
            changes: &view.changes,
            sent: view.sent,
            lost: view.lost.as_ref(),
            follow_up: view.follow_up,
            note: &view.note,
            options: options(view),
        }),
        currency: quote.currency,
        level: quote.level,
        period: quote.period,
        cost: totals.cost,
        subtotal: totals.subtotal.or(totals.customer),
        discount: amount_of(totals.discount),
        customer: totals.customer,
        markup: totals.markup,
        margin: totals.margin,
        saving: totals.saving,
        tax: totals.tax,
        total: totals.total,
        next_year: totals.next_year,
        three_years: quote.three_years,
        tax_treatment: quote.tax_stated.then_some(&quote.tax_treatment),
        language: quote.language,
        kind: quote.kind,
        early: quote.early,
        commitment: quote.commitment.as_ref(),
        totals: quote.all_totals().map(TotalJson::from).collect(),
        notes: &notes,
        lines: &lines,
        own_lines: quote.own_lines.iter().map(OwnLineJson::from).collect(),
    };
    let of_lines = lines.iter().zip(1..).flat_map(|(line, place)| {
        line.notes
            .iter()
            .map(move |note| Note { message: format!("Line {place}: {}", note.message), ..note.clone() })
    });
    let of_own_lines = quote.own_lines.iter().zip(lines.len() + 1..).flat_map(|(line, place)| {
        line.notes.iter().map(move |note| note.reworded(format!("Line {place}: {}", note.message)))
    });
    let all_notes: Vec<_> = of_lines.chain(of_own_lines).chain(notes.iter().cloned()).collect();
    let with_three_years = quote.commitment.is_some() || with_rise;
    output::show(format, &json, &all_notes, || rows(&json, with_three_years))
}

fn moved_note(moved: &Movement) -> Note {
    let shown = |amount: Option<Money>| amount.map_or("unknown".into(), |amount| amount.to_string());
    let [old_cost, new_cost, old_price, new_price] =
        [moved.old_cost, moved.new_cost, moved.old_customer, moved.new_customer].map(shown);
    let Movement { product, cause, .. } = moved;
    let message = format!(
        "{product}: cost {old_cost} to {new_cost}, customer price {old_price} to {new_price}. {cause}."
    );
    Note::info("line-moved", message)
}

fn rows(quote: &QuoteJson, with_three_years: bool) -> Rows {
    let percent = |percent: Option<Percent>| cell(percent.map(|percent| format!("{percent}%")));
    let mut rows = Rows::new([
        "Offer ID",
        "Product",
        "Quantity",
        "Days",
        "Code",
        "Source",
        "Cost",
        "Customer",
        "Margin",
        "Next year",
    ]);
    for line in quote.lines {
        let source = if line.retired { "retired" } else { line.source };
        let what = [
            cell(line.offer_id),
            match line.credit {
                true => format!("Credit: {}", line.description),
                false if quote.totals.len() > 1 => format!("{} ({})", line.description, line.currency),
                false => line.description.clone(),
            },
            cell(line.quantity),
            cell(line.days),
            cell(line.code),
            source.into(),
        ];
        rows.push(
            [&what[..], &[cell(line.cost), cell(line.customer), percent(line.margin), cell(line.next_year)]]
                .concat(),
        );
    }
    for line in &quote.own_lines {
        let source = if line.yearly { "own, yearly" } else { "own" };
        let what =
            ["", line.text, line.quantity.as_deref().unwrap_or_default(), "", "", source].map(String::from);
        let figures = [cell(line.cost), cell(line.customer), percent(line.margin), cell(line.next_year)];
        rows.push([&what[..], &figures].concat());
    }
    let mut sum = |label: String, figures: [String; 4]| {
        rows.push([&[label][..], &<[String; 5]>::default(), &figures].concat())
    };
    for total in &quote.totals {
        if let Some(discount) = total.discount {
            for (label, amount) in [("Subtotal", total.subtotal), ("Discount", Some(-discount))] {
                sum(label.into(), [String::new(), cell(amount), String::new(), String::new()]);
            }
        }
        sum(
            format!("Total {}", total.currency),
            [cell(total.cost), cell(total.customer), percent(total.margin), cell(total.next_year)],
        );
        if total.tax.is_some() {
            for (label, amount) in [("Tax", total.tax), ("With tax", total.total)] {
                sum(label.into(), [String::new(), cell(amount), String::new(), String::new()]);
            }
        }
        if let Some(three) = total.three_years.filter(|_| with_three_years) {
            sum(
                "Three years".into(),
                [three.cost.to_string(), three.customer.to_string(), String::new(), String::new()],
            );
        }
    }
    rows
}
