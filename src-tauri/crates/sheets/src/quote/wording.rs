use pricedesk_core::{Currency, Money};
use serde::Serialize;

use super::{
    CommitmentTerms, DocumentLine, Occasion, QuoteDocument, Section, Supplement, notation::Notation,
};

/// Every word and figure of a quote as it is printed. The workbook takes its sentences from here too.
#[derive(Debug, Serialize)]
pub(super) struct Wording {
    pub title: String,
    pub number: String,
    pub seller: String,
    pub seller_details: Vec<String>,
    pub customer: String,
    pub customer_details: Vec<String>,
    pub subject: String,
    date: String,
    valid_until: String,
    pub currency: String,
    pub message: String,
    pub occasion: Option<String>,
    pub sections: Vec<SectionWording>,
    pub commitment: Option<CommitmentWording>,
    pub terms: String,
    pub demo: Option<&'static str>,
}

#[derive(Debug, Serialize)]
pub(super) struct SectionWording {
    /// Only where there are several.
    pub heading: Option<String>,
    pub lines: Vec<LineWording>,
    pub subtotal: String,
    /// The tax's name with its rate, and its amount.
    pub tax: Option<(String, String)>,
    pub total_label: &'static str,
    pub total: String,
    pub saving: Option<String>,
    pub next_year: Option<String>,
}

#[derive(Debug, Serialize)]
pub(super) struct CommitmentWording {
    pub heading: &'static str,
    pub promise: String,
    pub price_heading: &'static str,
    /// Each product with its price.
    pub prices: Vec<(String, String)>,
    pub acceptance: &'static str,
}

#[derive(Debug, Serialize)]
pub(super) struct LineWording {
    pub product: String,
    offer_id: String,
    period: Option<String>,
    days: Option<String>,
    quantity: String,
    unit_price: String,
    amount: String,
    saving: Option<String>,
    next_year: Option<String>,
}

impl Wording {
    pub(super) fn of(quote: &QuoteDocument, supplement: &Supplement) -> Self {
        let notation = Notation::of(&quote.locale);
        let sections = supplement.sections(quote);
        let currencies: Vec<_> = sections.iter().map(|section| section.currency.to_string()).collect();
        let seller = &quote.seller;
        let tax_id = Some(seller.tax_id.trim()).filter(|id| !id.is_empty()).map(|id| format!("Tax ID {id}"));
        let number = printable(&quote.number);
        let mut addressee = rows([&quote.customer]).into_iter();
        Self {
            title: format!("Quote {number}").trim_end().into(),
            number,
            seller: printable(&seller.name),
            seller_details: rows([&seller.address].into_iter().chain(&seller.contact).chain(&tax_id)),
            customer: addressee.next().unwrap_or_default(),
            customer_details: addressee.collect(),
            subject: printable(&quote.subject),
            date: notation.date(quote.date),
            valid_until: notation.date(quote.valid_until),
            currency: currencies.join(", "),
            message: printable(&quote.message),
            occasion: supplement.occasion.map(|occasion| explained(occasion, &notation)),
            sections: sections
                .iter()
                .map(|it| SectionWording::of(it, sections.len() > 1, &notation))
                .collect(),
            commitment: supplement.commitment.as_ref().map(|terms| CommitmentWording::of(terms, &notation)),
            terms: printable(&quote.terms),
            demo: quote.demo.then_some("Demo: made-up prices. This is not an offer."),
        }
    }
}

fn explained(occasion: Occasion, notation: &Notation) -> String {
    match occasion {
        Occasion::Upgrade { licences } => format!(
            "This upgrade moves {} to the new product. The unused part of the old one is credited, and your anniversary stays the same.",
            licences_in_words(licences, notation)
        ),
        Occasion::EarlyRenewal { ordered } => format!(
            "This is an early renewal: it is ordered and invoiced on {}, at that day’s prices.",
            notation.date(ordered)
        ),
    }
}

fn licences_in_words(count: u32, notation: &Notation) -> String {
    format!("{} {}", notation.number(count.into()), if count == 1 { "licence" } else { "licences" })
}

impl SectionWording {
    fn of(section: &Section, is_one_of_several: bool, notation: &Notation) -> Self {
        let money = |amount| notation.money(amount, section.currency);
        Self {
            heading: is_one_of_several.then(|| format!("Payable in {}", section.currency)),
            lines: section
                .lines
                .iter()
                .map(|line| LineWording::of(line, section.currency, notation))
                .collect(),
            subtotal: money(section.subtotal),
            tax: section.tax.as_ref().map(|tax| {
                (format!("{} {}", printable(&tax.label), notation.percent(tax.rate)), money(tax.amount))
            }),
            total_label: if section.tax.is_some() { "Total" } else { "Total before tax" },
            total: money(section.total),
            saving: section.saving.map(|saving| format!("You save {} with promotions.", money(saving))),
            next_year: section.next_year.map(|amount| {
                format!("Next year, a full term comes to {} at today’s prices, before tax.", money(amount))
            }),
        }
    }
}

impl CommitmentWording {
    fn of(terms: &CommitmentTerms, notation: &Notation) -> Self {
        let (first, last) = (notation.date(terms.term.first), notation.date(terms.term.last));
        let minimum = licences_in_words(terms.licences, notation);
        let locked =
            if terms.prices.is_empty() { "" } else { " In return, these prices are locked until then." };
        let prices = terms.prices.iter();
        Self {
            heading: "Three-year commitment",
            promise: format!("You commit to keeping at least {minimum} from {first} to {last}.{locked}"),
            price_heading: "Price a year",
            prices: prices
                .map(|it| (printable(&it.product), notation.money(it.unit_price, it.currency)))
                .collect(),
            acceptance: "Prices are for one licence, before tax and any promotion. The commitment has to be accepted in the Adobe Admin Console before the order is placed.",
        }
    }
}

impl LineWording {
    fn of(line: &DocumentLine, currency: Currency, notation: &Notation) -> Self {
        let figure = |amount: Money| notation.number(currency.pad(amount).decimal());
        let money = |amount| notation.money(amount, currency);
        Self {
            product: printable(&line.product),
            offer_id: printable(&line.offer_id),
            period: line.period.map(|period| {
                format!("{}\u{a0}– {}", notation.date(period.first), notation.date(period.last))
            }),
            days: line.period.map(|period| match (period.last - period.first).get_days() + 1 {
                1 => "1 day".into(),
                days => format!("{days} days"),
            }),
            quantity: notation.number(line.quantity.into()),
            unit_price: figure(line.unit_price),
            amount: figure(line.amount),
            saving: line.saving.as_ref().map(|saving| {
                format!("Includes {} off with {}", money(saving.amount), printable(&saving.code))
            }),
            next_year: line.next_year.map(|amount| format!("Next year {}", money(amount))),
        }
    }
}

/// Text without the control characters that come along when it is pasted.
fn printable(text: &str) -> String {
    let lines = text.trim().replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
    let unwanted = |character: char| (character != '\n' && character.is_control()) || turns_text(character);
    lines.replace(unwanted, "")
}

/// Whether this is an invisible mark that sets the direction of what follows it, in the next field too.
fn turns_text(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The lines of some texts, without the empty ones.
fn rows<'a>(texts: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    texts.into_iter().flat_map(|text| text.lines()).map(printable).filter(|row| !row.is_empty()).collect()
}
