use super::{Movement, Quote, QuoteLine};
use crate::Message;

impl Quote {
    /// The lines of both quotes whose cost or customer price is no longer what it was in `before`. After a change of
    /// currency also those with a typed price, which stays the same number.
    pub fn moved_since(&self, before: &Self) -> Vec<Movement> {
        let converted = (before.currency != self.currency)
            .then(|| message!("{} in place of {}", self.currency, before.currency));
        let unconverted =
            |change: &Message| message!("{change}; check the typed price, which is not converted");
        let pairs = self.lines.iter().filter_map(|new| {
            Some((before.lines.iter().find(|old| (old.number, old.credit) == (new.number, new.credit))?, new))
        });
        let own = self.own_lines.iter().filter_map(|new| {
            let cause = unconverted(converted.as_ref()?);
            let old = before.own_lines.iter().find(|old| old.number == new.number)?;
            Some(Movement {
                line: new.number,
                product: new.text.clone(),
                old_cost: old.cost,
                new_cost: new.cost,
                old_customer: old.customer,
                new_customer: new.customer,
                cause: cause.text,
                cause_parts: cause.parts,
            })
        });
        let is_typed = |line: &QuoteLine| line.notes.iter().any(|note| note.code == "price-typed");
        pairs
            .filter(|(old, new)| {
                (old.cost, old.customer) != (new.cost, new.customer) || (converted.is_some() && is_typed(new))
            })
            .map(|(old, new)| {
                let cause = match &converted {
                    Some(change) if is_typed(new) && old.unit_price == new.unit_price => unconverted(change),
                    Some(change) => change.clone(),
                    None => cause(old, new),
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
            .chain(own)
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
        causes.push(match old.unit_cost.zip(new.unit_cost) {
            Some((old, new)) if new > old => "a higher unit cost".into(),
            Some(_) => "a lower unit cost".into(),
            None => "another unit cost".into(),
        });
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
