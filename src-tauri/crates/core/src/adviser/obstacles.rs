//! Why a priced draft is no way to buy.

use super::Supply;
use crate::{Message, Note, Quote, QuoteLine};

/// Warnings that a price is a guess, or that the offer cannot be ordered. Where the quote as asked has the same
/// one, the user has accepted it.
const DOUBTS: [&str; 7] = [
    "last-known-price",
    "lock-missing",
    "offer-deleted",
    "offer-struck",
    "outside-order-dates",
    "high-growth-minimum",
    "other-segment",
];

pub(super) enum Obstacle {
    /// Adobe would not take the order.
    NotAllowed,
    /// It costs more than a way that asks less of the customer.
    Dearer,
    Unpriced(Note),
}

pub(super) fn obstacle(quote: &Quote, asked: &Quote, supply: &Supply) -> Option<Obstacle> {
    let unpriced = |code, reason: Message| {
        let list = match supply.list_name.as_str() {
            "" => "The list".into(),
            name => message!("“{name}”"),
        };
        Some(Obstacle::Unpriced(Note::info(code, message!("{list} {reason}"))))
    };
    let lines = || quote.lines.iter().zip(&asked.lines);
    let is_unknown =
        |line: &QuoteLine| line.fault.as_ref().is_some_and(|fault| fault.code == "product-unknown");
    if let Some((_, asked)) = lines().find(|(line, _)| is_unknown(line)) {
        return unpriced("way-unpriced", message!("does not have {}.", asked.description()));
    }
    if !quote.faults.is_empty() || quote.lines.iter().any(|line| line.fault.is_some()) {
        return Some(Obstacle::NotAllowed);
    }
    for (line, asked) in lines() {
        let product = || asked.description();
        if line.cost.is_none() {
            let level = line.level.map(|level| message!(" at level {level}")).unwrap_or_default();
            return unpriced("way-unpriced", message!("has no price for {}{level}.", product()));
        }
        if line.customer.is_none() {
            return unpriced(
                "way-unpriced",
                message!("gives no customer price for {} under your rules.", product()),
            );
        }
        if line.later_years.is_none() && !line.credit {
            return unpriced(
                "way-unpriced",
                message!("has no price for the next renewals of {}.", product()),
            );
        }
        // Two suppliers' guesses at a locked price say nothing about which is cheaper.
        let is_accepted =
            |code: &str| asked.has_note(code) && !(supply.other_supplier && code == "lock-missing");
        let is_new = |note: &&Note| DOUBTS.contains(&note.code.as_str()) && !is_accepted(&note.code);
        if let Some(doubt) = line.notes.iter().find(is_new) {
            return unpriced("way-doubtful", message!("leaves a doubt about {}: {doubt}", product()));
        }
    }
    None
}

impl QuoteLine {
    pub(super) fn has_note(&self, code: &str) -> bool {
        self.notes.iter().any(|note| note.code == code)
    }
}
