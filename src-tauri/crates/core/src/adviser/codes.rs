//! The few codes that are worth pricing a line with.

use jiff::{ToSpan, civil::Date};

use crate::{DraftLine, Effect, Promotion, same_code};

/// What to try in place of a line's own code: none, and each usable one that no other is sure to beat.
/// `anniversary` is the day of the first renewal.
pub(super) fn worth_trying(
    line: &DraftLine,
    usable: &[(&Promotion, Effect)],
    anniversary: Option<Date>,
) -> Vec<Option<String>> {
    let renewals = [anniversary, anniversary.map(|day| day.saturating_add(1.year()))];
    let lasts =
        |promotion: &Promotion| renewals.map(|day| promotion.lock_end.is_some_and(|end| day <= Some(end)));
    let is_as_good = |(one, effect): &(&Promotion, Effect), (other, other_effect): &(&Promotion, Effect)| {
        match (effect, other_effect) {
            (Effect::Times(factor), Effect::Times(than)) => factor <= than && lasts(one) >= lasts(other),
            (Effect::Less(amount), Effect::Less(than)) => amount >= than && lasts(one) >= lasts(other),
            // A fixed price can be above the list's in a later year, so lasting longer need not be better.
            (Effect::Becomes(price), Effect::Becomes(than)) => price <= than && lasts(one) == lasts(other),
            _ => false,
        }
    };
    let mut best = Vec::new();
    for code in usable {
        if !best.iter().any(|kept| is_as_good(kept, code)) {
            best.retain(|kept| !is_as_good(code, kept));
            best.push(*code);
        }
    }
    let typed = line.typed_code();
    best.retain(|(promotion, _)| typed.is_none_or(|typed| !same_code(typed, &promotion.code)));
    let others = best.into_iter().map(|(promotion, _)| Some(promotion.code.clone()));
    typed.map(|_| None).into_iter().chain(others).collect()
}
