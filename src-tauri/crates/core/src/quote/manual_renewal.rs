//! Renewals that are ordered by hand: early, before the anniversary, or late, after it.

use jiff::{ToSpan, civil::Date};

use super::{QuoteKind, calculation::Calculation, item::Item, warnings::LIST_TOO_LATE};
use crate::{EARLY_DAYS, Month, Note, Subscription, last_late_day};

/// How many days before the anniversary Adobe last takes a change to the automatic renewal.
pub(super) const NOTICE_DAYS: i32 = 3;

impl Calculation<'_> {
    fn is_late(&self) -> bool {
        self.draft.kind == QuoteKind::Renewal && self.start() < self.date
    }

    /// The day on which the term that begins on `start` is ordered. An offer has to be on sale then.
    pub(super) fn day_of_order_for(&self, start: Date) -> Date {
        if start == self.start() && (self.is_early() || self.is_late()) { self.date } else { start }
    }

    /// The seats of a subscription that were renewed early for this quote's anniversary.
    fn renewed_early(&self, held: &Subscription) -> u32 {
        let is_for_it = self.basis.customer.due_date() == Some(self.start());
        if is_for_it { held.renewed_quantity } else { 0 }
    }

    /// The licences that count and that have renewed before this renewal: early, or by themselves before a late one.
    pub(super) fn count_renewed(&self) -> u32 {
        let some_lapsed = || self.basis.customer.subscriptions.iter().any(|held| held.lapsed);
        match self.draft.kind {
            QuoteKind::Renewal if self.is_late() && some_lapsed() => {
                self.basis.counted_seats(Subscription::active)
            }
            QuoteKind::Renewal => self.basis.counted_seats(|held| self.renewed_early(held)),
            _ => 0,
        }
    }

    /// The seats of a subscription that an early renewal leaves to the automatic one.
    fn left_over(&self, held: &Subscription) -> u32 {
        if !self.is_early() {
            return 0;
        }
        let quoted = self.quoted(|item| item.subscription == Some(held));
        let seats = self.basis.customer.seats_after(held, self.start());
        seats.saturating_sub(self.renewed_early(held)).saturating_sub(quoted)
    }

    /// The same for all licences that count.
    pub(super) fn renewing_later(&self) -> u32 {
        self.basis.counted_seats(|held| self.left_over(held))
    }

    /// All the seats that a subscription has in the new term.
    pub(super) fn renewing_of(&self, item: &Item, held: &Subscription) -> u32 {
        self.quantity_of(item).saturating_add(self.renewed_early(held)).saturating_add(self.left_over(held))
    }

    pub(super) fn renewal_fault(&self) -> Option<Note> {
        self.leaves_commitment_early().then(|| {
            let message = message!(
                "Adobe takes no early renewal in a commitment's last term, unless the customer commits again."
            )
            .advise(
                "Add --commit, or renew on the anniversary.",
                "Add a commitment, or renew on the anniversary.",
            );
            Note::warning("early-in-last-term", message)
        })
    }

    /// An early order holds either seats that the customer has, or further ones.
    pub(super) fn early_objection(&self, item: &Item) -> Option<Note> {
        if !self.is_early() || !self.basis.knows_holdings() {
            return None;
        }
        let unrenewed = |item: &Item| {
            item.subscription.map_or(0, |held| held.active().saturating_sub(self.renewed_early(held)))
        };
        let message = match unrenewed(item) {
            0 if self.sound_items().any(|other| unrenewed(other) > 0) => message!(
                "Adobe takes new seats in an early renewal only as a second order. Move this line to another quote, or renew on the anniversary."
            ),
            open if open > 0 && self.quantity_of(item) > open => message!(
                "Only {open} seats can be renewed early in this order. Put the others on a second quote, or renew on the anniversary."
            ),
            _ => return None,
        };
        Some(Note::warning("early-more-seats", message))
    }

    /// Further seats cost the same in a second order, so a late renewal that has them can still be quoted and won.
    pub(super) fn late_objection(&self, item: &Item) -> Option<Note> {
        if !self.is_late() || !self.basis.knows_holdings() {
            return None;
        }
        let had = item.subscription.map_or(0, |held| held.quantity);
        let more = self.quantity_of(item).checked_sub(had).filter(|more| *more > 0)?;
        let message = message!(
            "A late renewal takes only the {had} seats that the customer had. Order the other {more} separately; Adobe prorates them and gives them that order's level."
        );
        Some(Note::warning("late-more-seats", message))
    }

    pub(super) fn renewal_notes(&self) -> Vec<Note> {
        if self.draft.kind != QuoteKind::Renewal || self.period().is_none() {
            return Vec::new();
        }
        let (day, customer) = (self.start(), &self.basis.customer);
        let sum = |seats: &dyn Fn(&Subscription) -> u32| {
            customer.subscriptions.iter().map(seats).fold(0, u32::saturating_add)
        };
        let (done, left) = (sum(&|held| self.renewed_early(held)), sum(&|held| self.left_over(held)));
        let mut notes = Vec::new();
        if done > 0 {
            notes.push(Note::info(
                "renewed-early",
                message!("{done} seats were renewed early, and are not on this quote."),
            ));
        }
        if self.is_early() {
            let message = message!(
                "This is an early renewal: Adobe invoices it on {}, at that day's prices.",
                self.date
            );
            notes.push(Note::info("renewal-early", message));
        } else if self.draft.order_date.is_some_and(|ordered| ordered < day) {
            let first = day.saturating_sub(EARLY_DAYS.days());
            let message = message!(
                "Adobe takes an early renewal from {first}, so this one renews on {day}, at that day's prices."
            );
            notes.push(Note::warning("renewal-too-early", message));
        }
        notes.extend(self.too_late_list(day));
        if left > 0 {
            notes.push(Note::info(
                "renewal-rest",
                message!("The other {left} seats renew by themselves on {day}."),
            ));
        }
        let last_change = day.saturating_sub(NOTICE_DAYS.days());
        let is_changed = || self.basis.knows_holdings() && !customer.renews_by_itself_as(self.draft);
        if !self.is_early() && last_change < self.date && self.date < day && is_changed() {
            let message = message!(
                "The automatic renewal could be changed until {last_change}. Order this as an early renewal, or check what Adobe will renew."
            );
            notes.push(Note::warning("renewal-notice-passed", message));
        }
        notes
    }

    /// Says so where the list is for a month after the anniversary's, which Adobe never bills from.
    fn too_late_list(&self, anniversary: Date) -> Option<Note> {
        let (billed, is_taken) = (Month::of(anniversary), self.date <= last_late_day(anniversary));
        let month =
            self.basis.month.filter(|month| *month > billed && is_taken && self.draft.commit.is_none())?;
        let message = message!(
            "This renewal is billed at the prices of {billed}, but its list is for {month}. Import the list of {billed}, and reprice."
        );
        Some(Note::warning(LIST_TOO_LATE, message))
    }
}
