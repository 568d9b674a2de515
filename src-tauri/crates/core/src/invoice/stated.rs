//! Holds the totals that an invoice states against the sums of its lines.

use foldhash::{HashMap, HashSet};

use super::{CheckedLine, Finding, Line, Problem, SumRow};
use crate::{Message, Money};

/// One problem for each stated figure that is not the sum of its lines, which add up to `total`.
pub(super) fn problems(lines: &[CheckedLine], total: Money) -> Vec<Problem> {
    let mut problems = order_problems(lines);
    let line_taxes: Money = lines.iter().filter_map(|checked| checked.line.tax).sum();
    let mut seen = HashSet::default();
    for Line { row, stated, .. } in lines.iter().map(|checked| &checked.line) {
        let tax = stated.tax_total.unwrap_or(line_taxes);
        let mut report = |name: &'static str, billed: Money, expected: Money, tax_note: Message| {
            if billed != expected && seen.insert((name, billed)) {
                let message =
                    message!("The {name} says {billed}, and the lines add up to {expected}{tax_note}.");
                problems.push(Problem::new(*row, Finding::Total, billed, Some(expected), message));
            }
        };
        // A Sub Total that only repeats the Grand Total's fault is not a second one.
        if let Some(sub_total) =
            stated.sub_total.filter(|sub_total| stated.grand_total != Some(*sub_total + tax))
        {
            report("Sub Total", sub_total, total, Message::default());
        }
        if let Some(grand_total) = stated.grand_total {
            let tax_note =
                if tax == Money::ZERO { Message::default() } else { message!(" with {tax} of tax") };
            report("Grand Total", grand_total, total + tax, tax_note);
        }
    }
    problems
}

/// One problem for each row of sums that is neither that of all lines above it, nor of the last few, nor the `total`.
pub(super) fn sum_problems(lines: &[Line], sums: &[SumRow], total: Money) -> Vec<Problem> {
    let (mut lines, mut so_far) = (lines.iter().peekable(), Money::ZERO);
    let problem = |sum: &SumRow| {
        let above = std::iter::from_fn(|| lines.next_if(|line| line.row < sum.row));
        let last_few: Money = above.map(|line| line.amount).sum();
        so_far = so_far + last_few;
        let fits = |net: Money| net == sum.amount || net + sum.tax == sum.amount;
        let net = if lines.peek().is_some() { last_few } else { so_far };
        let expected = net + sum.tax;
        (![last_few, so_far, total].into_iter().any(fits)).then(|| {
            let message = message!("The total says {}, and the rows above add up to {expected}.", sum.amount);
            Problem::new(sum.row, Finding::Total, sum.amount, Some(expected), message)
        })
    };
    sums.iter().filter_map(problem).collect()
}

/// An order with a faulty line is left out: that line already accounts for its total.
fn order_problems(lines: &[CheckedLine]) -> Vec<Problem> {
    let mut orders: HashMap<_, Vec<&CheckedLine>> = HashMap::default();
    for checked in lines {
        orders.entry((&checked.line.order, &checked.line.invoice_number)).or_default().push(checked);
    }
    let mut problems: Vec<_> = orders
        .values()
        .filter(|lines| lines.iter().all(|checked| checked.finding.is_none()))
        .filter_map(|lines| {
            let sum: Money = lines.iter().map(|checked| checked.line.amount).sum();
            let (line, stated) = lines.iter().find_map(|CheckedLine { line, .. }| {
                line.stated.order_total.filter(|stated| *stated != sum).map(|stated| (line, stated))
            })?;
            let message = message!(
                "The Extended Price of order {} says {stated}, and its lines add up to {sum}.",
                line.order
            );
            Some(Problem::new(line.row, Finding::Total, stated, Some(sum), message))
        })
        .collect();
    problems.sort_by_key(|problem| problem.row);
    problems
}
