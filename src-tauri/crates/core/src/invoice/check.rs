use std::collections::BTreeMap;

use super::{
    CheckedLine, Form, Invoice, Problem, Records, Report, Subject, bill_on::Biller, line_check::LineChecker,
    months, sales, stated, totals,
};
use crate::{CustomerId, Decimal, Invalid, Money, Note, Order, Percent, Policy, PriceList, Promotion};

/// What an invoice is held against, and priced by. With none of it, only its own arithmetic is checked.
#[derive(Debug, Clone, Default)]
pub struct Evidence<'a> {
    pub list: Option<&'a PriceList>,
    /// May account for a price below the list's.
    pub promotions: &'a [Promotion],
    /// The order history of every customer on the invoice.
    pub orders: Option<&'a [Order]>,
    pub policy: Policy,
    /// The stored customers by Adobe's id, for their own pricing rules.
    pub customers: BTreeMap<String, CustomerId>,
    /// The sales and the customers.
    pub records: Option<&'a Records>,
    /// The sender's own lists for the invoice's month, which price what has no sale.
    pub senders_lists: Vec<&'a PriceList>,
}

/// Checks every line and every stated total. Refuses a list in another currency than the invoice's.
pub fn check(invoice: &Invoice, evidence: &Evidence<'_>) -> Result<Report, Invalid> {
    let currency = invoice.currency;
    if let Some(other) = evidence.list.map(|list| list.currency).filter(|other| *other != currency) {
        let message = format!(
            "The invoice is in {currency} and the price list in {other}. Choose a list in {currency}, or none."
        );
        return Err(Invalid::new("currency-mismatch", message));
    }
    let form = invoice.form();
    // A supplier's prices have the uplift in them already, and Adobe's have not.
    let (included, to_add) = match form {
        Form::Adobe => (Percent::ZERO, evidence.policy.uplift),
        Form::Supplier => (evidence.policy.uplift, Percent::ZERO),
    };
    let biller =
        Biller::new(currency, &Policy { uplift: to_add, ..evidence.policy.clone() }, &evidence.customers);
    let mut checker = LineChecker::new(currency, evidence, included, biller.as_ref().ok());
    let (mut lines, mut problems): (Vec<_>, Vec<_>) = (Vec::with_capacity(invoice.lines.len()), Vec::new());
    for line in &invoice.lines {
        let (checked, problem) = checker.check(line);
        lines.push(checked);
        problems.push(problem.map(|problem| Box::new(Problem { subject: Subject::of(line), ..problem })));
    }
    let held =
        evidence.records.map(|it| sales::hold(invoice, it, evidence, included, &mut lines, &mut problems));
    let mut problems: Vec<Problem> = problems.into_iter().flatten().map(|problem| *problem).collect();

    let zero = currency.round(Decimal::ZERO);
    let excess =
        |checked: &CheckedLine| checked.expected.map_or(zero, |expected| checked.line.amount - expected);
    let mut overcharged = zero + lines.iter().map(excess).filter(|excess| *excess > zero).sum::<Money>();
    let undercharged = zero - lines.iter().map(excess).filter(|excess| *excess < zero).sum::<Money>();
    let total = zero + lines.iter().map(|checked| checked.line.amount).sum::<Money>();
    problems.extend(stated::problems(&lines, total));
    problems.extend(stated::sum_problems(&invoice.lines, &invoice.sums, total));

    let mut notes = Vec::from_iter(months::warning(&lines, evidence.list));
    notes.extend(summarised_notes(&lines, form));
    let sales = held.map(|held| {
        // An upgrade without its credit is billed too much.
        let credits = held.unbilled.iter().filter_map(|it| it.difference).filter(|it| *it > zero);
        overcharged = overcharged + credits.sum::<Money>();
        problems.extend(held.unbilled);
        notes.extend(held.notes);
        held.check
    });
    if let (Err(refusal), Form::Adobe) = (&biller, form) {
        notes.push(Note::warning(refusal.code, message!("What to bill on is unknown. {refusal}")));
    }
    let bill_on_currency = biller.map_or(currency, |biller| biller.currency());
    let comparable = bill_on_currency == currency;
    let bill_on = lines.iter().map(|checked| checked.bill_on).sum();
    Ok(Report {
        form,
        number: invoice.number.clone(),
        sales,
        currency,
        total,
        overcharged,
        undercharged,
        bill_on_currency,
        bill_on,
        margin: totals::margin(total, bill_on, comparable),
        resellers: totals::by_party(&lines, |_| None, comparable),
        customers: totals::by_party(&lines, |line| Some(&line.customer), comparable),
        lines,
        problems,
        notes,
    })
}

/// Says once for the whole invoice what its lines' notes say one by one.
fn summarised_notes(lines: &[CheckedLine], form: Form) -> Vec<Note> {
    let summaries = [
        ("not-in-list", "The list has no price for", "so only their arithmetic is checked."),
        ("no-rule", "No pricing rule covers", "so they are billed on at cost."),
        ("bill-on-unknown", "Your rules give no price for", "so what to bill on is unknown."),
    ];
    let summary = |(code, opening, closing): (&str, &str, &str)| {
        let count = lines.iter().filter(|line| line.notes.iter().any(|note| note.code == code)).count();
        (count > 0)
            .then(|| Note::warning(code, message!("{opening} {count} of {} lines, {closing}", lines.len())))
    };
    // A reseller bills on from their sales, so the rules matter only with Adobe's own invoice.
    let wanted = if form == Form::Adobe { summaries.len() } else { 1 };
    summaries.into_iter().take(wanted).filter_map(summary).collect()
}
