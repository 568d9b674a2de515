//! The working of a quote's line.

use super::{QuoteLine, QuotePeriod, line::Source, term::Share};
use crate::{Explanation, Message, Pricer, Step};

/// The steps from the list price to the line's totals.
pub(super) fn steps(
    pricer: &Pricer,
    source: &Source,
    line: &QuoteLine,
    share: Share,
    price_typed: bool,
) -> Vec<Step> {
    let step = |label: &str, detail: Message, amount, result| Step {
        result,
        ..Step::new(label, detail, amount, share.currency)
    };
    let mut steps = in_one_run(pricer.explain(&source.offer));
    if let Some(first) = steps.first_mut() {
        match line.level {
            _ if source.typed => first.label = "Typed cost".into(),
            Some(level) => first.set_detail(message!("Level {level} ({})", level.label())),
            None => {}
        }
    }
    if price_typed {
        steps.push(step("Typed price", "In place of the rule's".into(), line.unit_price, true));
    }
    let quantity = line.quantity.unwrap_or_default();
    let mut cost_detail = message!("{quantity} × the cost");
    if let Some((period, years)) = share.period.map(QuotePeriod::split) {
        let whole = match years {
            0 => Message::default(),
            1 => ", and a whole year".into(),
            _ => message!(", and {years} whole years"),
        };
        steps.push(step(
            "Prorated price",
            message!("{} of {} days{whole}", period.days, period.year_days),
            line.period_price,
            false,
        ));
        if let Some(daily) = line.unit_cost.and_then(|unit| share.daily(unit)) {
            cost_detail = message!("{quantity} × {} days × {} a day{whole}", period.days, daily.normalize());
        }
    }
    steps.push(step("Line cost", cost_detail, line.cost, true));
    let price_name = if share.period.is_some() { "prorated" } else { "customer" };
    steps.push(step("Line price", message!("{quantity} × the {price_name} price"), line.customer, true));
    steps
}

/// A promotional price starts from the standard one, so its steps follow the standard's.
fn in_one_run(Explanation { mut standard, promo }: Explanation) -> Vec<Step> {
    if promo.is_empty() {
        return standard;
    }
    let in_common = standard.iter().zip(&promo).take_while(|(one, other)| one == other).count();
    for step in standard.iter_mut().filter(|step| step.result) {
        step.result = false;
        step.set_detail("Without the code");
    }
    standard.extend(promo.into_iter().skip(in_common));
    standard
}
