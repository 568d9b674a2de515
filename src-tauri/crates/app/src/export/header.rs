//! What a file says about itself in its header block.

use pricedesk_core::{PassOn, Policy};
use pricedesk_sheets::{words::Words, write::Sheet};

use crate::table::{CodeChoice, Table};

/// Heads the reseller's own copy.
pub(super) fn internal<'a>(sheet: Sheet<'a>, table: &Table, customer: Option<String>) -> Sheet<'a> {
    sheet
        .title(super::title("Prices and margins, for internal use", table.list.demo))
        .fact("List", list(table))
        .fact("Customer", customer)
        .fact("Currency", currency(table))
        .fact("Rule", rule(table))
        .fact("Code", code(table, false))
        .fact("Date", table.inputs.today)
}

/// Heads a customer's copy. They are told neither the list's name nor a code's terms: either can give a cost away.
pub(super) fn for_customer<'a>(
    sheet: Sheet<'a>,
    table: &Table,
    customer: Option<String>,
    words: &Words,
) -> Sheet<'a> {
    sheet
        .title(words.say(if table.list.demo { "price-list-demo" } else { "price-list" }))
        .fact(words.say("list"), table.list.month.map(|month| words.month(month)))
        .fact(words.say("customer"), customer)
        .fact(words.say("currency"), table.pricer.currency().to_string())
        .fact(words.say("code"), code(table, true))
        .fact(words.say("date"), table.inputs.today)
        .paged_in(words)
}

fn list(table: &Table) -> String {
    let (name, shown, all) = (&table.list.name, table.order.len(), table.list.offers.len());
    if shown < all { format!("{name} ({shown} of {all} rows)") } else { name.clone() }
}

fn currency(table: &Table) -> String {
    let from = table.list.currency;
    match table.inputs.policy.conversion(from) {
        Ok((to, rate)) if to != from => format!("{to}, at {rate} to the {from}"),
        _ => from.to_string(),
    }
}

fn rule(table: &Table) -> String {
    let policy = &table.inputs.policy;
    let Policy { uplift, ending, cap_at_street, min_margin, rules, .. } = policy;
    let in_force =
        rules.iter().filter(|rule| rule.customer.is_none() || rule.customer == table.inputs.view.customer);
    let parts = [
        Some(
            policy.default_rule().map_or("Street price, or cost without one".into(), |rule| rule.to_string()),
        ),
        match in_force.filter(|rule| !rule.is_default()).count() {
            0 => None,
            1 => Some("1 more specific rule".into()),
            many => Some(format!("{many} more specific rules")),
        },
        (!uplift.decimal().is_zero()).then(|| format!("{} uplift", uplift.spoken())),
        ending.map(|ending| format!("rounded up to {}", ending.label())),
        cap_at_street.then(|| "capped at street".into()),
        min_margin.map(|margin| format!("at least {} margin", margin.spoken())),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn code(table: &Table, for_customer: bool) -> Option<String> {
    let passed_on = match table.inputs.policy.pass_on {
        PassOn::SamePercent => "the same percentage is passed on",
        PassOn::SameAmount => "the same amount is passed on",
        PassOn::None => "nothing is passed on",
    };
    if table.inputs.view.code == CodeChoice::Best {
        return (!for_customer).then(|| format!("The best for each row; {passed_on}"));
    }
    // To name a code that lowers no price would promise the customer something.
    let promotion = table.typed_promotion().filter(|_| !for_customer || table.covered > 0)?;
    let terms = promotion.summary(table.list.currency, table.inputs.buyer.country);
    Some(if for_customer {
        promotion.code.clone()
    } else if table.covered == 0 {
        format!("{} ({terms}); it applies to none of these rows", promotion.code)
    } else {
        format!("{} ({terms}); {passed_on}", promotion.code)
    })
}
