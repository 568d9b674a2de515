//! The figures of one option, as far as they are the customer's to see. Nothing is worked out here.

use pricedesk_core::{CurrencyTotals, Percent, PricedOwnLine, Quote, QuoteLine};
use pricedesk_sheets::{
    quote::{
        Alternative, CommitmentTerms, Line, LockedLine, Occasion, Period, Saving, Section, Span, TaxLine,
    },
    words::Words,
};

use crate::{Error, Result};

/// `tax` is its name and its rate.
pub(super) fn alternative(quote: &Quote, tax: Option<(&str, Percent)>, words: &Words) -> Result<Alternative> {
    let sections = quote.all_totals().map(|sums| section(quote, sums, tax, words));
    let mut sections = sections.collect::<Option<Vec<_>>>().ok_or_else(|| {
        Error::input("quote-unpriced", "A line has no price. Reprice the quote, or remove the line.")
    })?;
    // All of a global customer's lines may be in other currencies than the quote's.
    if sections.len() > 1 {
        sections.retain(|section| !section.lines.is_empty());
    }
    Ok(Alternative {
        occasion: occasion(quote),
        sections,
        commitment: commitment(quote, words),
        odd_term: quote.period.is_some_and(|period| period.days != period.year_days),
        ..Alternative::default()
    })
}

/// The lines in one currency.
fn section(
    quote: &Quote,
    sums: CurrencyTotals,
    tax: Option<(&str, Percent)>,
    words: &Words,
) -> Option<Section> {
    let CurrencyTotals { currency, totals, three_years } = sums;
    let lines = quote
        .lines
        .iter()
        .filter(|line| !line.retired && line.currency.unwrap_or(quote.currency) == currency);
    let own_lines = quote.own_lines.iter().filter(|_| currency == quote.currency);
    Some(Section {
        currency,
        lines: lines
            .map(|line| product_line(line, quote, words))
            .chain(own_lines.map(own_line))
            .collect::<Option<_>>()?,
        subtotal: totals.subtotal.or(totals.customer)?,
        discount: totals.discount,
        net: totals.customer?,
        tax: tax.zip(totals.tax).map(|((label, rate), amount)| TaxLine { label: label.into(), rate, amount }),
        total: totals.total?,
        saving: totals.saving,
        next_year: totals.next_year.filter(|amount| !quote.hide_next_year && !amount.decimal().is_zero()),
        three_years: three_years.map(|years| years.customer),
    })
}

fn occasion(quote: &Quote) -> Option<Occasion> {
    let upgraded = quote.lines.iter().find(|line| line.credit).and_then(|line| line.quantity);
    let early = quote.early.then_some(Occasion::EarlyRenewal { ordered: quote.date });
    upgraded.map(|licences| Occasion::Upgrade { licences }).or(early)
}

fn commitment(quote: &Quote, words: &Words) -> Option<CommitmentTerms> {
    let agreed = quote.commitment.as_ref()?;
    let mut prices = Vec::new();
    for line in quote.lines.iter().filter(|line| !line.retired) {
        let currency = line.currency.unwrap_or(quote.currency);
        let locked = line.locked_price.map(|unit_price| LockedLine {
            product: name_of(line, words),
            currency,
            unit_price,
        });
        prices.extend(locked.filter(|locked| !prices.contains(locked)));
    }
    Some(CommitmentTerms {
        licences: agreed.licences?,
        term: Period { first: agreed.start?, last: agreed.end? },
        prices,
    })
}

/// The line's description, with the country of its deployment.
fn name_of(line: &QuoteLine, words: &Words) -> String {
    let description = words.described(&line.product, &line.marks);
    match line.deployment.as_ref().and_then(|deployment| deployment.country) {
        Some(country) => format!("{description} · {}", words.country(country)),
        None => description,
    }
}

fn product_line(line: &QuoteLine, quote: &Quote, words: &Words) -> Option<Line> {
    // In mid-term, what is not prorated is not bought by the day.
    let period = quote.period.filter(|period| line.days.is_some() || period.days == period.year_days);
    let name = name_of(line, words);
    Some(Line {
        product: if line.credit { words.with("credit", &[("product", &name)]) } else { name },
        offer_id: line.offer_id.as_ref().map(ToString::to_string).unwrap_or_default(),
        quantity: line.quantity?.into(),
        span: period.map(|period| Span::Days(Period { first: period.from, last: period.to })),
        unit_price: line.period_price?,
        discount: line.discount,
        amount: line.customer?,
        // A code whose saving the reseller keeps is the reseller's business.
        saving: line.code.clone().zip(line.saving).map(|(code, amount)| Saving { code, amount }),
        next_year: None,
    })
}

fn own_line(line: &PricedOwnLine) -> Option<Line> {
    Some(Line {
        product: line.text.clone(),
        offer_id: String::new(),
        quantity: line.quantity?,
        span: Some(if line.yearly { Span::Yearly } else { Span::Once }),
        unit_price: line.unit_price?,
        discount: line.discount,
        amount: line.customer?,
        saving: None,
        next_year: None,
    })
}
