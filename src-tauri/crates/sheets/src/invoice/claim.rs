//! What is to be claimed from an invoice's sender. It has no customer price, no margin and no other supplier's name.

use std::path::Path;

use pricedesk_core::{
    Money,
    invoice::{Finding, Problem, Report, Terms},
};

use crate::{
    Result,
    write::{self, Cell, Column, Sheet},
};

/// Saves the claim as a workbook or as CSV. `facts` say who claims from whom, and on which invoice.
pub fn write_claim(report: &Report, facts: &[(&str, String)], out: &Path) -> Result<()> {
    let claims: Vec<&Problem> = report.claims().collect();
    let money = |heading| Column::money(heading, report.currency);
    let mut columns = vec![Column::general("Row")];
    columns.extend(["Order", "Customer", "Product", "Offer ID"].map(Column::text));
    columns.extend([
        money("Billed").summed(),
        money("Agreed").summed(),
        money("Difference").summed().accented(),
    ]);
    columns.push(Column::text("Reason"));
    let (open, priced): (Vec<&Problem>, Vec<&Problem>) = claims.iter().partition(|it| it.expected.is_none());
    let sheet = Sheet::new("Claim", columns, priced.len(), |place, row| {
        let problem = priced[place];
        let subject = &problem.subject;
        row.push(Some(problem.row).filter(|row| *row > 0))
            .push(subject.order.as_str())
            .push(subject.customer.as_str());
        row.push(subject.product.as_str());
        row.push(subject.as_billed.as_ref().and_then(|terms| terms.offer_id.as_ref()).map(|id| id.as_str()));
        row.push(problem.billed).push(problem.expected).push(problem.difference).push(reason(problem));
    });
    let totals = [Cell::from("Total")].into_iter().chain([const { Cell::Blank }; 4]);
    let sheet =
        sheet.title("Request to correct an invoice").totals(totals.chain(report.claimed().map(Cell::from)));
    let filled = facts.iter().filter(|(_, value)| !value.is_empty());
    let sheet = filled.fold(sheet, |sheet, (label, value)| sheet.fact(*label, value.clone()));

    let unpriced = open.iter().map(|problem| {
        let (subject, amount) = (&problem.subject, format!("{} {}", problem.billed, report.currency));
        let named = [&subject.order, &subject.customer, &subject.product, &amount].map(String::as_str);
        let named: Vec<&str> = named.into_iter().filter(|text| !text.is_empty()).collect();
        format!("Please also check row {} ({}): {}", problem.row, named.join(", "), reason(problem))
    });
    let stated = report.wrong_totals();
    let stated = stated.map(|problem| format!("Please also check row {}: {}", problem.row, problem.message));
    let remarks = [format!("All amounts are in {}, before tax.", report.currency)]
        .into_iter()
        .chain(unpriced)
        .chain(stated);
    write::save(out, &[remarks.fold(sheet, Sheet::remark)])
}

/// The problem in words for the supplier, who knows nothing of the reseller's quotes.
fn reason(problem: &Problem) -> String {
    let none = Terms::default();
    let [billed, agreed] =
        [&problem.subject.as_billed, &problem.subject.as_agreed].map(|it| it.as_ref().unwrap_or(&none));
    let both = |name: &str, of: &dyn Fn(&Terms) -> Option<String>| {
        let differing = of(billed).zip(of(agreed)).filter(|(billed, agreed)| billed != agreed);
        differing.map_or_else(
            || format!("{name}: not as agreed."),
            |(billed, agreed)| format!("{name}: {billed} billed, {agreed} agreed."),
        )
    };
    let sentence = |finding: &Finding| match finding {
        Finding::Seats => both("Seats", &|terms| Some(terms.quantity?.to_string())),
        Finding::Level => both("Level", &|terms| Some(terms.offer_id.as_ref()?.level()?.to_string())),
        Finding::Days => both("Days", &|terms| Some(format!("{} to {}", terms.start?, terms.end?))),
        Finding::Price => match problem.subject.seat_prices {
            Some((billed, agreed)) => format!("Price of a seat: {billed} billed, {agreed} agreed."),
            None => "The amount is not as agreed.".into(),
        },
        Finding::Duplicate => "Billed more than once.".into(),
        Finding::NotSold | Finding::NotOrdered | Finding::OtherSupplier => {
            "We find no order with you for this.".into()
        }
        Finding::NotBilled => "The credit for the upgraded seats is missing.".into(),
        Finding::Overcharge if problem.billed < Money::ZERO => "The credit is too small.".into(),
        _ => match (billed.quantity, problem.expected) {
            (Some(quantity), Some(expected)) => {
                format!("At the agreed price, a quantity of {quantity} comes to {expected}.")
            }
            _ => "The amount is not as agreed.".into(),
        },
    };
    let is_claimed = |finding: &&Finding| **finding != Finding::Seats || billed.quantity > agreed.quantity;
    let findings = std::iter::once(&problem.finding).chain(problem.also.iter().filter(is_claimed));
    let earlier = problem.subject.billed_before.as_ref();
    let earlier = earlier.map(|(invoice, seats)| format!("Invoice {invoice} has billed {seats} already."));
    let remarks = [problem.subject.together(), problem.subject.deducted()].into_iter().flatten();
    findings.map(sentence).chain(earlier).chain(remarks.map(|it| it.text)).collect::<Vec<_>>().join(" ")
}
