//! What changed from one revision of a quote to the next, in words.

use pricedesk_core::{Message, Money, Note, Quote, QuoteLine};

use super::{record::QuoteRecord, whole::WholeQuote};

pub(super) fn between(sent: &WholeQuote, now: &WholeQuote) -> Vec<Note> {
    let mut changes = of_heading(sent.first(), now.first());
    for (place, old) in sent.options.iter().enumerate() {
        if now.options.iter().all(|new| new.origin() != old.origin()) {
            changes.push(message!("{} is removed.", sent.option_label(place)));
        }
    }
    for (place, new) in now.options.iter().enumerate() {
        let label = now.option_label(place);
        let Some(old_place) = sent.options.iter().position(|old| old.origin() == new.origin()) else {
            changes.push(message!("{label} is added."));
            continue;
        };
        let old = &sent.options[old_place];
        if old.filing.name != new.filing.name {
            changes.push(message!("{} is now called {label}.", sent.option_label(old_place)));
        }
        let placed =
            |change: Message| if now.options.len() > 1 { message!("{label}: {change}") } else { change };
        changes.extend(of_option(old, new).into_iter().map(placed));
    }
    if changes.is_empty() && !now.is_same_as(sent) {
        changes.push("A detail has changed that moves no price.".into());
    }
    changes.into_iter().map(|change| Note::info("changed-since-sent", change)).collect()
}

/// What differs in what has become of two versions of a quote.
pub(super) fn of_life(old: &WholeQuote, new: &WholeQuote) -> Vec<Message> {
    let state = |quote: &WholeQuote| match (quote.first().won, &quote.life.lost, quote.sending()) {
        (Some(day), ..) if quote.options.len() > 1 => {
            message!("won on {day} with {}", quote.option_label(quote.place_of(quote.main().id).unwrap_or(0)))
        }
        (Some(day), ..) => message!("won on {day}"),
        (_, Some(loss), _) if loss.reason.is_empty() => message!("lost on {}", loss.date),
        (_, Some(loss), _) => message!("lost on {} (“{}”)", loss.date, loss.reason),
        (_, _, Some(sending)) => message!("sent on {}", sending.date),
        _ => "open".into(),
    };
    let follow_up = |quote: &WholeQuote| quote.life.follow_up.map_or("none".into(), |day| message!("{day}"));
    let note = |quote: &WholeQuote| match quote.life.note.trim() {
        "" => "none".into(),
        note => message!("“{note}”"),
    };
    let parts: [(_, Message, Message); 4] = [
        ("It", state(old), state(new)),
        ("The revision", message!("{}", old.revision()), message!("{}", new.revision())),
        ("The follow-up", follow_up(old), follow_up(new)),
        ("The note", note(old), note(new)),
    ];
    let differing = parts.into_iter().filter(|(_, was, now)| was != now);
    differing.map(|(what, was, now)| message!("{} goes from {was} to {now}.", Message::from(what))).collect()
}

/// The changes to what all options share.
fn of_heading(old: &QuoteRecord, new: &QuoteRecord) -> Vec<Message> {
    let (was, now) = (&old.draft, &new.draft);
    let mut changes = changed([
        ("The customer", old.customer_name() != new.customer_name()),
        ("The subject", was.title != now.title),
        ("The message", was.remarks != now.remarks),
        ("The tax", old.figures.tax_treatment != new.figures.tax_treatment),
        ("The language", old.figures.language != new.figures.language),
        (
            "The address or contact",
            old.customer_name() == new.customer_name() && old.figures.addressee != new.figures.addressee,
        ),
    ]);
    if was.valid_until != now.valid_until {
        changes.push(match now.valid_until {
            Some(day) => message!("It is now valid until {day}."),
            None => "It is now valid for the usual number of days.".into(),
        });
    }
    changes
}

fn of_option(old: &QuoteRecord, new: &QuoteRecord) -> Vec<Message> {
    let (was, now) = (&old.figures, &new.figures);
    let mut changes = changed([
        ("The kind of order", was.kind != now.kind),
        ("The term", was.period != now.period),
        ("The commitment", old.draft.commit != new.draft.commit),
        ("The discount", old.draft.discount != new.draft.discount),
    ]);
    if (old.list, old.basis.date) != (new.list, new.basis.date) {
        changes.push(message!("Repriced on {} from {}.", new.basis.date, new.list_name));
    }
    if let Some(day) = new.checked().filter(|day| old.checked() != Some(*day)) {
        changes.push(message!("Checked with Adobe on {day}."));
    }
    changes.extend(of_lines(&rows(was), &rows(now)));
    if (was.currency, was.totals.customer) != (now.currency, now.totals.customer) {
        let total = |quote: &Quote| amount(quote.totals.customer, quote.currency.as_str());
        changes.push(message!("The total before tax goes from {} to {}.", total(was), total(now)));
    }
    changes
}

fn changed<const N: usize>(parts: [(&'static str, bool); N]) -> Vec<Message> {
    let differing = parts.into_iter().filter(|(_, differs)| *differs);
    differing.map(|(part, _)| message!("{} has changed.", Message::from(part))).collect()
}

/// A line as the customer reads it.
struct Row {
    /// Its number, and whether it is an upgrade's credit.
    key: (u32, bool),
    text: String,
    quantity: String,
    amount: Option<Money>,
    currency: String,
}

fn rows(quote: &Quote) -> Vec<Row> {
    let row = |line: &QuoteLine| Row {
        key: (line.number, line.credit),
        text: if line.credit { format!("Credit for {}", line.description()) } else { line.description() },
        quantity: line.quantity.unwrap_or_default().to_string(),
        amount: line.customer,
        currency: line.currency.unwrap_or(quote.currency).to_string(),
    };
    let own = quote.own_lines.iter().map(|line| Row {
        key: (line.number, false),
        text: line.text.clone(),
        quantity: line.quantity.unwrap_or_default().to_string(),
        amount: line.customer,
        currency: quote.currency.to_string(),
    });
    quote.lines.iter().filter(|line| !line.retired).map(row).chain(own).collect()
}

fn of_lines(was: &[Row], now: &[Row]) -> Vec<Message> {
    let is_same = |one: &Row, other: &Row| one.key == other.key && one.text == other.text;
    let gone = was.iter().filter(|old| !now.iter().any(|new| is_same(old, new)));
    let mut changes: Vec<_> =
        gone.map(|old| message!("{} × {} is removed.", old.quantity, old.text)).collect();
    let price = |row: &Row| amount(row.amount, &row.currency);
    for new in now {
        changes.push(match was.iter().find(|old| is_same(old, new)) {
            None => message!("{} × {} is added.", new.quantity, new.text),
            Some(old) if old.quantity != new.quantity => {
                message!("The quantity of {} goes from {} to {}.", new.text, old.quantity, new.quantity)
            }
            Some(old) if (old.amount, &old.currency) != (new.amount, &new.currency) => {
                message!("{} goes from {} to {}.", new.text, price(old), price(new))
            }
            Some(_) => continue,
        });
    }
    changes
}

pub(super) fn amount(amount: Option<Money>, currency: &str) -> Message {
    amount.map_or("no price".into(), |amount| message!("{amount} {currency}"))
}
