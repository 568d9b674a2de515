//! What is left once every line has its verdict: the sales that are not billed, and what to say of the whole.

use foldhash::HashSet;

use super::{SalesCheck, agreed::Agreed, verdicts::Verdicts};
use crate::{
    Money, Month, Note,
    invoice::{Finding, Invoice, Line, Problem, Subject},
};

/// Something to know about a line that is no problem.
#[derive(Clone, Copy)]
pub(super) struct Remark {
    pub(super) code: &'static str,
    pub(super) of_line: &'static str,
    /// Stands before the number of such lines.
    of_invoice: &'static str,
}

pub(super) const BEFORE_SALES: Remark = Remark {
    code: "before-sales",
    of_line: "No sale with this supplier was on record yet.",
    of_invoice: "Lines from before your first won quote with this supplier, which therefore have no sale",
};
pub(super) const RENEWED: Remark = Remark {
    code: "renewed-without-sale",
    of_line: "It renewed without a quote.",
    of_invoice: "Lines that renewed without a quote, and are held against the customer's subscriptions",
};
pub(super) const CREDIT: Remark = Remark {
    code: "credit-without-sale",
    of_line: "No sale accounts for this credit.",
    of_invoice: "Lines that are credited without a sale to account for it",
};
pub(super) const REPAID: Remark = Remark {
    code: "credited-since",
    of_line: "It billed too much, and that has been credited since.",
    of_invoice: "Lines that billed too much, which has been credited since",
};
pub(super) const UNNAMED: Remark = Remark {
    code: "customer-unnamed",
    of_line: "It names no customer and no order of yours.",
    of_invoice: "Lines that name no customer and no order of yours, so that their sale cannot be found",
};
pub(super) const STRANGER: Remark = Remark {
    code: "customer-not-stored",
    of_line: "It is for none of your customers.",
    of_invoice: "Lines for somebody who is not among your customers, which are held against no sale",
};
pub(super) const NOT_ADOBES: Remark = Remark {
    code: "other-product",
    of_line: "It is no product of Adobe's.",
    of_invoice: "Lines without an offer ID of Adobe's, of which only the arithmetic is checked",
};
pub(super) const FEE: Remark = Remark {
    code: "fee",
    of_line: "It is a charge without a product.",
    of_invoice: "Charges without a product, such as fees, which no sale accounts for",
};
pub(super) const COST_UNKNOWN: Remark = Remark {
    code: "cost-unknown",
    of_line: "The sale has no cost in the invoice's currency.",
    of_invoice: "Lines whose sale has no cost in the invoice's currency, so that their price is not compared",
};

/// What the sales add to a report, beside the verdicts on its lines.
pub(in crate::invoice) struct Held {
    pub(in crate::invoice) check: SalesCheck,
    pub(in crate::invoice) unbilled: Vec<Problem>,
    pub(in crate::invoice) notes: Vec<Note>,
}

pub(super) fn of(verdicts: Verdicts<'_>, sold: &[Agreed<'_>], invoice: &Invoice) -> Held {
    let unbilled = unbilled(&verdicts, sold, invoice);
    let lines = &*verdicts.lines;
    let note = |remark: Remark| {
        let count = lines.iter().filter(|it| it.notes.iter().any(|note| note.code == remark.code)).count();
        let message = match (remark.code == BEFORE_SALES.code, verdicts.first_month) {
            (true, None) => {
                "You have won no quote at this supplier's prices yet, so there are no sales to compare."
                    .into()
            }
            _ => message!("{}: {count} of {}.", remark.of_invoice, lines.len()),
        };
        match remark.code == UNNAMED.code {
            _ if count == 0 => None,
            true => Some(Note::warning(remark.code, message)),
            false => Some(Note::info(remark.code, message)),
        }
    };
    let remarks = [BEFORE_SALES, UNNAMED, STRANGER, COST_UNKNOWN, RENEWED, CREDIT, REPAID, NOT_ADOBES, FEE];
    let notes = undated(&verdicts, invoice).into_iter().chain(remarks.into_iter().filter_map(note)).collect();
    let costs = unbilled.iter().filter_map(|problem| problem.expected).filter(|cost| *cost > Money::ZERO);
    let check = SalesCheck {
        month: verdicts.records.month,
        matched: lines.iter().filter(|checked| checked.quote.is_some()).count() as u32,
        unbilled: invoice.currency.pad(costs.sum()),
        earlier: verdicts.earlier.into_iter().collect(),
        billed: verdicts.billed,
    };
    Held { check, unbilled, notes }
}

/// A warning where nothing tells which month's sales the invoice should bill.
fn undated(verdicts: &Verdicts<'_>, invoice: &Invoice) -> Option<Note> {
    (invoice.has_charges() && verdicts.records.month.is_none()).then(|| {
        let message =
            message!("The lines have no dates, so they are held against the last few weeks' sales.");
        let message = message.advise("Give the invoice's month with --month.", "Choose the invoice's month.");
        Note::warning("month-unknown", message)
    })
}

/// The supplier's sales of the invoice's month that no invoice bills. One that is still to come is not missed.
/// Nor is a renewal of last month forgotten, which may have been won or due only after that month's check.
fn unbilled(verdicts: &Verdicts<'_>, sold: &[Agreed<'_>], invoice: &Invoice) -> Vec<Problem> {
    let records = verdicts.records;
    let here: HashSet<(&str, usize)> = verdicts.billed.iter().map(|it| (it.sale.as_str(), it.line)).collect();
    let is_in_month = |day| Some(Month::of(day)) == records.month;
    let days = invoice.lines.iter().filter_map(Line::first_day).filter(|day| is_in_month(*day));
    let until = days.fold(records.today, std::cmp::max);
    let last_month = records.month.and_then(|month| month.first_day().yesterday().ok()).map(Month::of);
    let last_month = last_month.filter(|_| records.others.iter().any(|other| other.month == last_month));
    let problem = |agreed: &Agreed<'_>| {
        let (purchase, _, place) = agreed.source?;
        let (sale, due) = (&purchase.sale, purchase.due());
        let is_billed = agreed.past.is_billed() || here.contains(&(sale.uid.as_str(), place));
        let is_left_over = sale.renews().is_some() && Some(Month::of(due)) == last_month;
        let is_due = purchase.counts
            && sale.supplier == records.supplier
            && (is_in_month(due) || is_left_over)
            && due <= until;
        // A global customer's other currencies come on invoices of their own.
        let is_for_this = agreed.cost.is_some() || sale.lines[place].deployment.is_none();
        if is_billed || !is_due || !is_for_this || verdicts.in_doubt.contains(&agreed.offer_id.product()) {
            return None;
        }
        // An upgrade's credit is owed on the invoice that charges for it, and on no other.
        if agreed.credit && !(0..sale.lines.len()).any(|line| here.contains(&(sale.uid.as_str(), line))) {
            return None;
        }
        let (quote, seats) = (&purchase.quote, agreed.seats);
        let message = match agreed.credit {
            true => {
                message!("The upgrade {quote} has a credit for the old seats ({seats}), which no line gives.")
            }
            false => message!(
                "{quote} was to be billed from {due} (seats: {seats}), and is on no checked invoice."
            ),
        };
        let subject = Subject {
            order: purchase.order.clone().unwrap_or_else(|| quote.clone()),
            customer: records.accounts[purchase.account].name.clone(),
            product: sale.lines[place].product.clone(),
            quote: Some(quote.clone()),
            as_agreed: Some(agreed.terms()),
            ..Subject::default()
        };
        let nothing = invoice.currency.pad(Money::ZERO);
        Some(Problem { subject, ..Problem::new(0, Finding::NotBilled, nothing, agreed.cost, message) })
    };
    sold.iter().filter_map(problem).collect()
}
