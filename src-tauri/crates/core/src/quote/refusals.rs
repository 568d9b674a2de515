//! Names at each line what Adobe would refuse. Such a line keeps its figures, and the quote cannot go out.

use super::{QuoteKind, QuoteLine, calculation::Calculation, item::Item};
use crate::{Goods, Note, SubSegment, Subscription};

impl Calculation<'_> {
    pub(super) fn name_refusals(&self, items: &[Result<Item, Box<QuoteLine>>], lines: &mut [QuoteLine]) {
        for (item, line) in items.iter().zip(lines.iter_mut()) {
            let Some(item) = item.as_ref().ok().filter(|_| !line.retired) else { continue };
            // Where we know too little of the customer or the offer to be certain, an objection is only a warning.
            let is_stated = item.rows.iter().all(|row| !row.conditions.minimum_by_name);
            let objections = [
                (self.early_objection(item), true),
                (
                    self.high_growth_objection(item),
                    self.basis.knows_holdings() || item.line.high_growth.is_some(),
                ),
                (self.sub_segment_objection(item), !self.basis.customer.sub_segments.is_empty()),
                (self.minimum_objection(item), is_stated && self.knows_seats()),
                (self.late_objection(item), false),
            ];
            for (objection, is_certain) in objections {
                if is_certain {
                    line.fault = line.fault.take().or(objection);
                } else {
                    line.notes.extend(objection);
                }
            }
            line.notes.extend(self.high_growth_note(item));
        }
        self.judge_upgrade(lines);
        // While a line has a mistake, its seats are not counted, and a shortfall may be none.
        if let Some(shortfall) = self.shortfall().filter(|_| items.iter().all(Result::is_ok)) {
            let counts = |item: &Item| item.counts && item.goods == Some(Goods::Licences);
            let place = self.sound_items().position(counts).unwrap_or_default();
            if let Some(line) = lines.get_mut(place) {
                line.fault.get_or_insert(shortfall);
            }
        }
    }

    /// Whether all the seats that the customer will have are known.
    fn knows_seats(&self) -> bool {
        let is_first = self.draft.anniversary.or(self.basis.customer.anniversary).is_none();
        self.basis.knows_holdings() || is_first || self.draft.kind == QuoteKind::Renewal
    }

    /// The seats of the item's product on all lines for the same deployment.
    pub(super) fn quantity_of(&self, item: &Item) -> u32 {
        let product = item.sample.id.product();
        self.quoted(|other| other.sample.id.product() == product && other.deployment == item.deployment)
    }

    pub(super) fn quoted(&self, is_meant: impl Fn(&Item) -> bool) -> u32 {
        self.sound_items()
            .filter(|item| is_meant(item))
            .map(|item| item.quantity)
            .fold(0, u32::saturating_add)
    }

    fn minimum_objection(&self, item: &Item) -> Option<Note> {
        let minimum = item.rows.iter().find_map(|row| row.conditions.minimum)?;
        let seats = match item.subscription {
            Some(held) if self.draft.kind == QuoteKind::Renewal => self.renewing_of(item, held),
            held => self.quantity_of(item).saturating_add(held.map_or(0, Subscription::active)),
        };
        let missing = minimum.checked_sub(seats).filter(|missing| *missing > 0)?;
        let message =
            message!("This offer is sold from {minimum} licences. Add {missing}, or choose another.");
        Some(Note::warning("offer-minimum", message))
    }

    fn sub_segment_objection(&self, item: &Item) -> Option<Note> {
        let only = item.rows.iter().find_map(|row| row.conditions.sub_segment)?;
        let own = &self.basis.customer.sub_segments;
        let buyers = if only == SubSegment::K12 { "K-12 schools" } else { "higher education" };
        match own.first() {
            _ if own.contains(&only) => None,
            Some(own) => Some(Note::warning(
                "other-sub-segment",
                message!(
                    "This offer is only for {buyers}, and the customer is in {}. Choose the offer for theirs.",
                    own.name()
                ),
            )),
            None => Some(Note::warning(
                "sub-segment-unknown",
                message!("This offer is only for {buyers}. Check that the customer can buy it."),
            )),
        }
    }
}
