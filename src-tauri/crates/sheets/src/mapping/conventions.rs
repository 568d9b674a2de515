//! The decimal mark and the day-month order of a table's columns.

use super::{Question, Topic};
use crate::read::{Convention, DateOrder, DecimalMark, Undecided, Votes};

/// Each column's convention: the user's, else its own, else a neighbour's, else the fallback's.
fn settle<C: Convention, const N: usize>(
    columns: [&Votes<C>; N],
    chosen: Option<C>,
    fallback: impl Fn(&Undecided) -> Option<C>,
) -> Result<[C; N], Undecided> {
    let mut settled = [chosen.unwrap_or(C::BOTH[0]); N];
    if chosen.is_none() {
        let neighbours = columns.iter().find_map(|votes| votes.majority());
        for (convention, votes) in settled.iter_mut().zip(columns) {
            *convention =
                votes.decide().or_else(|open| neighbours.or_else(|| fallback(&open)).ok_or(open))?;
        }
    }
    Ok(settled)
}

/// The decimal marks of a table's columns. Among `whole` numbers, the mark in 1,234 can only group thousands.
pub(crate) fn settle_decimal_marks<const N: usize>(
    columns: [&Votes<DecimalMark>; N],
    chosen: Option<DecimalMark>,
    remembered: Option<DecimalMark>,
    whole: bool,
) -> Result<[DecimalMark; N], Question> {
    let grouping =
        |open: &Undecided| if open.example.contains(',') { DecimalMark::Point } else { DecimalMark::Comma };
    let fallback = |open: &Undecided| remembered.or((whole && !open.mixed).then(|| grouping(open)));
    settle(columns, chosen, fallback).map_err(|Undecided { example, mixed }| {
        let cause = if mixed {
            format!("As many numbers have a decimal point as a decimal comma, such as “{example}”.")
        } else {
            format!("In “{example}” the mark could group thousands or be the decimal mark, and no other value tells.")
        };
        Question::new(Topic::DecimalMark, cause, ["point", "comma"])
    })
}

/// The day-month orders of a table's columns.
pub(crate) fn settle_date_orders<const N: usize>(
    columns: [&Votes<DateOrder>; N],
    chosen: Option<DateOrder>,
    remembered: Option<DateOrder>,
) -> Result<[DateOrder; N], Question> {
    settle(columns, chosen, |_| remembered).map_err(|Undecided { example, .. }| {
        let cause = format!(
            "Dates such as “{example}” could have the day or the month first, and the others do not tell."
        );
        Question::new(Topic::DateOrder, cause, ["day-first", "month-first"])
    })
}
