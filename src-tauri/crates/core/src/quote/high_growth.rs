//! Which high-growth offer a line is priced at, and whether Adobe would give it.

use jiff::civil::Date;

use super::{QuoteKind, calculation::Calculation, item::Item};
use crate::{Goods, HIGH_GROWTH_MINIMUMS, Note, OfferId, has_high_growth_offers};

impl Item<'_> {
    fn held_high_growth(&self) -> Option<u32> {
        self.subscription.and_then(|held| held.high_growth.or(held.offer_id.high_growth_minimum()))
    }

    /// The minimum that the line asks for, by itself or by its offer id.
    fn asked_high_growth(&self) -> Option<u32> {
        self.line.high_growth.or(self.named.as_ref().and_then(OfferId::high_growth_minimum))
    }
}

impl Calculation<'_> {
    /// The minimum of the item's offer on `day`: the one that it asks for, or else the one that the customer has.
    pub(super) fn high_growth(&self, item: &Item, day: Date) -> Option<u32> {
        let ended =
            self.commitments.is_known(Goods::Licences) && self.commitments.on(day, Goods::Licences).is_none();
        let renews = self.draft.kind == QuoteKind::Renewal || day > self.start();
        // An offer that is only chosen for the renewal does not price the seats that are added before it.
        let has_begun = |minimum: &u32| item.subscription.is_some_and(|held| held.quantity >= *minimum);
        let held = item.held_high_growth().filter(|minimum| !ended && (renews || has_begun(minimum)));
        let is_new = |minimum: &u32| Some(*minimum) != item.held_high_growth();
        let asked =
            item.asked_high_growth().filter(|minimum| !ended || (day == self.start() && is_new(minimum)));
        asked.or(held)
    }

    /// What Adobe would object to in the item's high-growth offer.
    pub(super) fn high_growth_objection(&self, item: &Item) -> Option<Note> {
        let minimum = self.high_growth(item, self.start())?;
        let (held, renewal) = (item.held_high_growth(), self.draft.kind == QuoteKind::Renewal);
        let is_new = held != Some(minimum);
        let customer = &self.basis.customer;
        let seats = match item.subscription {
            Some(held) if renewal => self.renewing_of(item, held),
            Some(held) if !is_new && held.quantity >= minimum => held.quantity,
            _ => self.quantity_of(item),
        };
        let committed =
            self.commitments.on(self.start(), Goods::Licences).map(|it| it.licences.unwrap_or(minimum));
        let is_offered = has_high_growth_offers(&item.sample.product)
            || item.rows.iter().any(|row| row.offer.id.high_growth_minimum().is_some());
        let (code, message) = if !HIGH_GROWTH_MINIMUMS.contains(&minimum) {
            let message =
                message!("There is no high-growth offer from {minimum} licences. Choose 100, 250 or 500.");
            ("high-growth-unknown", message)
        } else if seats < minimum {
            let missing = minimum - seats;
            let message =
                message!("This high-growth offer needs at least {minimum} licences. Add {missing}.");
            ("high-growth-minimum", message)
        } else if !is_new {
            return None;
        } else if !is_offered {
            (
                "high-growth-unknown",
                "Only Acrobat Pro has high-growth offers. Take the ordinary offer.".into(),
            )
        } else if !customer.high_growth_choices().contains(&minimum) {
            let message = message!(
                "The offer from {minimum} licences is for customers with up to {} of Acrobat Pro and Standard, and this one has {}. Take a larger minimum, or the ordinary offer.",
                minimum / 2,
                customer.acrobat_seats()
            );
            ("high-growth-ineligible", message)
        } else if committed.is_none_or(|committed| committed < minimum) {
            let message = message!(
                "This high-growth offer needs a three-year commitment to at least {minimum} licences."
            )
            .advise(message!("Add --commit {minimum}."), "Add one to the quote.");
            ("high-growth-uncommitted", message)
        } else {
            return None;
        };
        Some(Note::warning(code, message))
    }

    /// Says so where a subscription's offer has ended with its commitment.
    pub(super) fn high_growth_note(&self, item: &Item) -> Option<Note> {
        item.held_high_growth()?;
        let ended = self.draft.kind == QuoteKind::Renewal && self.high_growth(item, self.start()).is_none();
        ended.then(|| {
            Note::warning(
                "high-growth-ended",
                "The high-growth offer ends with the commitment, so this is the ordinary price.",
            )
        })
    }
}
