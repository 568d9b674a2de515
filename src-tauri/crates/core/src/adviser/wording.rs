//! How a way differs from the one asked for, and what it binds the customer to.

use jiff::civil::Date;

use super::{Holds, Question, Supply, search::Found};
use crate::{Message, Note, Phase, Promotion, Quote, QuoteLine, Severity, same_code};

/// More codes than this are counted, not named.
const MOST_NAMED: usize = 3;

pub(super) struct Comparison<'a> {
    pub(super) found: &'a Found,
    pub(super) quote: &'a Quote,
    pub(super) supply: &'a Supply,
    pub(super) question: &'a Question<'a>,
    pub(super) asked: &'a Quote,
}

impl Comparison<'_> {
    pub(super) fn changes(&self) -> Vec<Note> {
        let Found { plan, other_supplier, early, .. } = self.found;
        let mut changes = Vec::new();
        let mut say = |code, words: Message| changes.push(Note::info(code, words));
        if let Some(minimum) = plan.commit {
            say("commit", message!("Commit to {minimum} licences"));
        }
        for (place, least) in &plan.high_growth {
            let product = &self.quote.lines[*place].product;
            say("high-growth", message!("Take {product} as a high-growth offer from {least} seats"));
        }
        for (line, added) in self.added_seats() {
            say("more-seats", message!("Add {} of {}", seats(added), line.product));
        }
        if *early {
            say("early", "Renew early".into());
        }
        if *other_supplier {
            say("supplier", message!("Buy from {}", self.supply.supplier));
        }
        match self.new_codes().as_slice() {
            [] => {}
            many if many.len() > MOST_NAMED => say("codes", message!("Use {} codes", many.len())),
            few => say("codes", message!("Use {}", Message::join(few, ", "))),
        }
        for (line, asked) in self.found.draft.lines.iter().zip(&self.question.draft.lines) {
            if let (None, Some(code)) = (line.typed_code(), asked.typed_code()) {
                say("code-dropped", message!("Leave out {code}"));
            }
        }
        changes.dedup();
        changes
    }

    pub(super) fn strings(&self) -> Vec<Note> {
        let mut strings = Vec::new();
        let mut say = |code, words: Message| strings.push(Note::info(code, words));
        if let Some(minimum) = self.found.plan.commit {
            let end = self.quote.commitment.as_ref().and_then(|commitment| commitment.end);
            let term = end.map_or("for three years".into(), |end| message!("until {end}"));
            say(
                "commit",
                message!(
                    "The customer must keep {minimum} licences {term}, and accept that in Adobe's Admin Console first."
                ),
            );
        }
        for (place, least) in &self.found.plan.high_growth {
            let product = &self.quote.lines[*place].product;
            say(
                "high-growth",
                message!("At least {least} seats of {product} renew while the commitment lasts."),
            );
            if self.supply.basis.customer.subscriptions.is_empty() {
                say(
                    "high-growth-open",
                    message!("It is for customers with up to {} seats of Acrobat so far.", least / 2),
                );
            }
        }
        match self.added_seats().map(|(_, added)| added).sum() {
            0 => {}
            added => say("more-seats", message!("The customer pays for {} more, every year.", seats(added))),
        }
        if self.supply.holds == Holds::UnderNewCommitment {
            let last = self.question.today.last_of_month();
            say("commit-by", message!("To lock these prices, they must accept it by {last}."));
        }
        if let Some(first) = self.supply.early {
            let days = match self.last_early_day(first) {
                last if last > first => message!("between {first} and {last}"),
                _ => message!("on {first}"),
            };
            say("early", message!("Order it {days}. Adobe invoices an early renewal at once."));
        }
        if self.found.other_supplier && !self.supply.basis.customer.subscriptions.is_empty() {
            say("supplier", message!("The customer's account must be with {} first.", self.supply.supplier));
        }
        if let Some(words) = self.code_terms() {
            say("codes", words);
        }
        for (own, asked) in self.quote.other_totals.iter().zip(&self.asked.other_totals) {
            let saving = own.three_years.zip(asked.three_years).map(|(own, asked)| asked.cost - own.cost);
            if let Some(saving) = saving.filter(|saving| !saving.decimal().is_zero()) {
                say("other-currency", message!("It also costs {saving} {} less.", own.currency));
            }
        }
        strings.extend(self.supply.notes.iter().cloned());
        for warning in self.new_warnings() {
            if strings.iter().all(|said| said.code != warning.code) {
                strings.push(warning);
            }
        }
        strings
    }

    fn added_seats(&self) -> impl Iterator<Item = (&QuoteLine, u32)> {
        let lines = self.quote.lines.iter().zip(&self.asked.lines);
        let added =
            lines.filter_map(|(line, asked)| Some((line, line.quantity?.checked_sub(asked.quantity?)?)));
        added.filter(|(_, added)| *added > 0)
    }

    /// Each once, in the order of the lines.
    fn new_codes(&self) -> Vec<&str> {
        let mut codes = Vec::new();
        for (line, asked) in self.found.draft.lines.iter().zip(&self.question.draft.lines) {
            let new =
                line.typed_code().filter(|code| Some(*code) != asked.typed_code() && !codes.contains(code));
            codes.extend(new);
        }
        codes
    }

    fn new_promotions(&self) -> impl Iterator<Item = &Promotion> {
        let lasting = || self.question.codes.iter().filter(|it| it.phase(self.quote.date) != Phase::Expired);
        self.new_codes().into_iter().filter_map(move |code| lasting().find(|it| same_code(&it.code, code)))
    }

    fn code_terms(&self) -> Option<Message> {
        if self.new_codes().len() > MOST_NAMED {
            return Some("A code lowers a later year only while it is locked.".into());
        }
        let once: Vec<_> =
            self.new_promotions().filter(|it| it.lock_end.is_none()).map(|it| &it.code).collect();
        let once = match once.len() {
            0 => None,
            1 => Some(message!("{} is for this order only.", once[0])),
            _ => Some(message!("{} are for this order only.", Message::join(once, " and "))),
        };
        let locked = self
            .new_promotions()
            .filter_map(|it| Some(message!("{} holds until {}.", it.code, it.lock_end?)));
        let terms: Vec<_> = once.into_iter().chain(locked).collect();
        (!terms.is_empty()).then(|| Message::join(terms, " "))
    }

    /// The way's prices hold until the month ends, the anniversary comes or one of its codes runs out.
    fn last_early_day(&self, first: Date) -> Date {
        let eve = self.quote.period.and_then(|period| period.from.yesterday().ok());
        let ends = self.new_promotions().filter_map(|promotion| promotion.end).filter(|end| *end >= first);
        ends.chain(eve).fold(first.last_of_month(), Date::min)
    }

    fn new_warnings(&self) -> impl Iterator<Item = Note> {
        let is_warning = |note: &&Note| note.severity == Severity::Warning;
        let of_quote = self.quote.notes.iter().filter(is_warning);
        let of_quote =
            of_quote.filter(|note| self.asked.notes.iter().all(|asked| asked.code != note.code)).cloned();
        let of_lines = self.quote.lines.iter().zip(&self.asked.lines).flat_map(move |(line, asked)| {
            let new = line.notes.iter().filter(is_warning).filter(|note| !asked.has_note(&note.code));
            new.map(|note| note.reworded(message!("{}: {note}", line.product)))
        });
        of_quote.chain(of_lines)
    }
}

fn seats(count: u32) -> Message {
    if count == 1 { message!("{count} seat") } else { message!("{count} seats") }
}
