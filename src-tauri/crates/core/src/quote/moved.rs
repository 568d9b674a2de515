use super::{Movement, Quote, QuoteLine};
use crate::Message;

impl Quote {
    /// The lines of both quotes whose cost or customer price is no longer what it was in `before`.
    pub fn moved_since(&self, before: &Self) -> Vec<Movement> {
        let pairs = self.lines.iter().filter_map(|new| {
            Some((before.lines.iter().find(|old| (old.number, old.credit) == (new.number, new.credit))?, new))
        });
        pairs
            .filter(|(old, new)| (old.cost, old.customer) != (new.cost, new.customer))
            .map(|(old, new)| {
                let cause = if before.currency == self.currency {
                    cause(old, new)
                } else {
                    message!("{} in place of {}", self.currency, before.currency)
                };
                Movement {
                    line: new.number,
                    product: if new.fault.is_some() { old } else { new }.description(),
                    old_cost: old.cost,
                    new_cost: new.cost,
                    old_customer: old.customer,
                    new_customer: new.customer,
                    cause: cause.text,
                    cause_parts: cause.parts,
                }
            })
            .collect()
    }
}

fn cause(old: &QuoteLine, new: &QuoteLine) -> Message {
    if new.cost.is_none() {
        return "No price now".into();
    }
    let mut causes = Vec::new();
    if let Some((from, to)) = old.level.zip(new.level).filter(|(from, to)| from != to) {
        causes.push(message!("level {from} to {to}"));
    }
    match (&old.code, &new.code) {
        (Some(code), None) => causes.push(message!("{code} no longer applies")),
        (before, Some(code)) if before.as_ref() != Some(code) => causes.push(message!("{code} now applies")),
        _ => {}
    }
    if causes.is_empty() && old.unit_cost != new.unit_cost {
        causes.push("another unit cost".into());
    } else if causes.is_empty() && old.unit_price != new.unit_price {
        causes.push("another pricing rule or street price".into());
    }
    if old.days != new.days {
        let span = |days: Option<u32>| days.map_or("a full term".into(), |days| message!("{days} days"));
        causes.push(message!("{} in place of {}", span(new.days), span(old.days)));
    }
    if old.adobe.is_some() && new.adobe.is_none() {
        causes.push("Adobe's check no longer holds".into());
    }
    Message::join(causes, "; ").capitalised()
}
