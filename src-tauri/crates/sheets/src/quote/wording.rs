use std::collections::BTreeMap;

use pricedesk_core::{Country, Currency, Money, Reduction};
use serde::Serialize;

use super::{
    Alternative, CommitmentTerms, Line, Occasion, Proposal, Section, Span,
    comparison::Comparison,
    text::{one_line, printable, rows},
};
use crate::words::Words;

/// The catalogue's words that the PDF's template places by itself.
const LABELS: [&str; 10] = [
    "quote",
    "prepared-for",
    "seller",
    "product",
    "period",
    "quantity",
    "unit-price",
    "discount",
    "amount",
    "terms",
];

/// Every word and figure of a quote as it is printed. The workbook takes its sentences from here too.
#[derive(Debug, Serialize)]
pub(super) struct Wording {
    labels: BTreeMap<&'static str, String>,
    /// With `{page}` and `{pages}` for the typesetter to fill in.
    page: String,
    pub title: String,
    pub number: String,
    pub seller: String,
    pub seller_details: Vec<String>,
    pub customer: String,
    pub customer_details: Vec<String>,
    pub facts: Vec<Fact>,
    pub subject: String,
    pub message: String,
    pub comparison: Option<Comparison>,
    pub options: Vec<OptionWording>,
    pub terms: String,
    pub demo: Option<String>,
}

/// A line of the block beside the addresses.
#[derive(Debug, Serialize)]
pub(super) struct Fact {
    pub id: &'static str,
    pub label: String,
    pub value: String,
}

#[derive(Debug, Serialize)]
pub(super) struct OptionWording {
    /// Only where there are several.
    pub heading: Option<String>,
    pub occasion: Option<String>,
    pub sections: Vec<SectionWording>,
    pub commitment: Option<CommitmentWording>,
}

#[derive(Debug, Serialize)]
pub(super) struct SectionWording {
    /// Only where there are several.
    pub heading: Option<String>,
    pub lines: Vec<LineWording>,
    /// The steps from the lines to the total, which is the last.
    pub sums: Vec<Sum>,
    pub tax_note: Option<String>,
    pub saving: Option<String>,
    pub next_year: Option<String>,
}

#[derive(Debug, Serialize)]
pub(super) struct Sum {
    pub label: String,
    #[serde(skip)]
    pub amount: Money,
    text: String,
}

#[derive(Debug, Serialize)]
pub(super) struct CommitmentWording {
    pub heading: String,
    pub promise: String,
    pub price_heading: String,
    /// Each product with its price.
    pub prices: Vec<(String, String)>,
    pub acceptance: String,
}

#[derive(Debug, Serialize)]
pub(super) struct LineWording {
    pub product: String,
    pub offer_id: String,
    /// The first and the last day.
    period: Option<(String, String)>,
    /// The number of days, or how often it is paid.
    pub duration: Option<String>,
    quantity: String,
    unit_price: String,
    discount: Option<String>,
    discount_rate: Option<String>,
    amount: String,
    saving: Option<String>,
}

impl Wording {
    pub(super) fn of(quote: &Proposal, words: &Words) -> Self {
        let labelled = |words: &Words, id, name, text: &str| {
            Some(one_line(text)).filter(|text| !text.is_empty()).map(|text| words.with(id, &[(name, &text)]))
        };
        // An ID goes by the name that it has where it was given out.
        let tax_id = |id, text: &str| labelled(&words.as_in(Country::of_tax_id(text)), id, "id", text);
        let (seller, to) = (&quote.seller, &quote.recipient);
        let contact = labelled(words, "attention", "name", &to.contact);
        let mut name = rows([&to.name]).into_iter();
        // Japanese honours the company or the person, and never both.
        let customer = name.next().and_then(|name| {
            if contact.is_some() { Some(name) } else { labelled(words, "addressee", "name", &name) }
        });
        let customer_details =
            name.chain(contact).chain(rows([&to.address])).chain(tax_id("customer-tax-id", &to.vat_id));
        let tax_id = tax_id("seller-tax-id", &seller.tax_id);
        Self {
            labels: LABELS.into_iter().map(|id| (id, words.say(id))).collect(),
            page: words.with("page", &[("page", "{page}"), ("pages", "{pages}")]),
            title: title(quote, words),
            number: one_line(&quote.number),
            seller: printable(&seller.name),
            seller_details: rows([&seller.address].into_iter().chain(&seller.contact).chain(&tax_id)),
            customer: customer.unwrap_or_default(),
            customer_details: customer_details.collect(),
            facts: facts(quote, words),
            subject: printable(&quote.subject),
            message: printable(&quote.message),
            comparison: Comparison::of(&quote.options, words),
            options: (1..)
                .zip(&quote.options)
                .map(|(place, it)| OptionWording::of(it, place, quote, words))
                .collect(),
            terms: printable(&quote.terms),
            demo: quote.demo.then(|| words.say("demo")),
        }
    }
}

/// Such as "Quote Q-0004".
pub(super) fn title(quote: &Proposal, words: &Words) -> String {
    one_line(&format!("{} {}", words.say("quote"), quote.number))
}

fn facts(quote: &Proposal, words: &Words) -> Vec<Fact> {
    let mut currencies = Vec::new();
    for currency in quote.sections().map(|section| section.currency.to_string()) {
        if !currencies.contains(&currency) {
            currencies.push(currency);
        }
    }
    let facts = [
        ("date", words.date(quote.date)),
        ("valid-until", words.date(quote.valid_until)),
        ("revision", quote.revision.map(|revision| revision.to_string()).unwrap_or_default()),
        ("customer-number", one_line(&quote.recipient.number)),
        ("currency", currencies.join(", ")),
    ];
    let stated = facts.into_iter().filter(|(_, value)| !value.is_empty());
    stated.map(|(id, value)| Fact { id, label: words.say(id), value }).collect()
}

impl OptionWording {
    fn of(option: &Alternative, place: u32, quote: &Proposal, words: &Words) -> Self {
        let (numbered, name) = (words.count("option", place), one_line(&option.name));
        let heading = if name.is_empty() {
            numbered
        } else {
            words.with("named-option", &[("option", &numbered), ("name", &name)])
        };
        let section = |section| SectionWording::of(section, option.sections.len() > 1, quote, words);
        Self {
            heading: (quote.options.len() > 1).then_some(heading),
            occasion: option.occasion.map(|occasion| match occasion {
                Occasion::Upgrade { licences } => {
                    words.with("upgrade", &[("licences", &words.count("licences", licences))])
                }
                Occasion::EarlyRenewal { ordered } => {
                    words.with("early-renewal", &[("date", &words.date(ordered))])
                }
            }),
            sections: option.sections.iter().map(section).collect(),
            commitment: option.commitment.as_ref().map(|terms| CommitmentWording::of(terms, words)),
        }
    }
}

impl SectionWording {
    fn of(section: &Section, is_one_of_several: bool, quote: &Proposal, words: &Words) -> Self {
        let currency = section.currency;
        let about = |id, amount| words.with(id, &[("amount", &words.money(amount, currency))]);
        let tax_note = Some(printable(&quote.tax_note)).filter(|note| !note.is_empty());
        // With options, next year stands in their comparison.
        let next_year = section.next_year.filter(|_| quote.options.len() == 1);
        Self {
            heading: is_one_of_several.then(|| words.with("payable-in", &[("currency", currency.as_str())])),
            lines: section.lines.iter().map(|line| LineWording::of(line, currency, words)).collect(),
            sums: sums(section, tax_note.is_some(), words),
            tax_note,
            saving: section.saving.map(|amount| about("you-save", amount)),
            next_year: next_year.map(|amount| about("next-year-sentence", amount)),
        }
    }
}

fn sums(section: &Section, tax_is_explained: bool, words: &Words) -> Vec<Sum> {
    let mut sums = Vec::new();
    if section.discount.is_some() || section.tax.is_some() {
        sums.push((words.say("subtotal"), section.subtotal));
    }
    if let Some(discount) = &section.discount {
        let rate = discount.percent.map(|percent| words.percent(percent)).unwrap_or_default();
        sums.push((one_line(&format!("{} {rate}", words.say("discount"))), taken_off(discount)));
        sums.extend(section.tax.is_some().then(|| (words.say("net"), section.net)));
    }
    if let Some(tax) = &section.tax {
        sums.push((format!("{} {}", printable(&tax.label), words.percent(tax.rate)), tax.amount));
    }
    let total = match section.tax {
        Some(_) => "total-with-tax",
        None if tax_is_explained => "total",
        None => "total-before-tax",
    };
    sums.push((words.say(total), section.total));
    let sum = |(label, amount)| Sum { label, amount, text: words.money(amount, section.currency) };
    sums.into_iter().map(sum).collect()
}

/// A discount as the negative amount that a reader adds.
pub(super) fn taken_off(discount: &Reduction) -> Money {
    Money::ZERO - discount.amount
}

impl CommitmentWording {
    fn of(terms: &CommitmentTerms, words: &Words) -> Self {
        let (first, last) = (words.date(terms.term.first), words.date(terms.term.last));
        let licences = words.count("licences", terms.licences);
        let promise =
            words.with("commitment-promise", &[("licences", &licences), ("first", &first), ("last", &last)]);
        let prices = terms.prices.iter();
        Self {
            heading: words.say("commitment"),
            promise: if terms.prices.is_empty() {
                promise
            } else {
                words.with("commitment-locks", &[("promise", &promise)])
            },
            price_heading: words.say("price-a-year"),
            prices: prices
                .map(|it| (printable(&it.product), words.money(it.unit_price, it.currency)))
                .collect(),
            acceptance: words.say("commitment-acceptance"),
        }
    }
}

impl LineWording {
    fn of(line: &Line, currency: Currency, words: &Words) -> Self {
        let discount = line.discount.as_ref();
        Self {
            product: printable(&line.product),
            offer_id: printable(&line.offer_id),
            period: match line.span {
                Some(Span::Days(period)) => Some((words.date(period.first), words.date(period.last))),
                _ => None,
            },
            duration: line.span.map(|span| match span {
                Span::Days(period) => {
                    words.count("days", (period.last - period.first).get_days().unsigned_abs() + 1)
                }
                Span::Once => words.say("once"),
                Span::Yearly => words.say("yearly"),
            }),
            quantity: words.number(line.quantity.normalize()),
            unit_price: words.figure(line.unit_price, currency),
            discount: discount.map(|discount| words.figure(taken_off(discount), currency)),
            discount_rate: discount
                .and_then(|discount| discount.percent)
                .map(|percent| words.percent(percent)),
            amount: words.figure(line.amount, currency),
            saving: line.saving.as_ref().map(|saving| {
                let (amount, code) = (words.money(saving.amount, currency), printable(&saving.code));
                words.with("line-saving", &[("amount", &amount), ("code", &code)])
            }),
        }
    }
}
