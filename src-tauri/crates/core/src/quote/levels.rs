//! The level that an order or a renewal reaches.

use jiff::civil::Date;

use super::{QuoteKind, RowSource, calculation::Calculation, item::Item};
use crate::{Commitment, Goods, Level, LevelKind, Note, Segment};

impl Calculation<'_> {
    /// The level of this order, if it has these items.
    pub(super) fn level<'i>(&self, items: impl Iterator<Item = &'i Item<'i>>, goods: Goods) -> Option<Level> {
        let seats = match self.draft.kind {
            QuoteKind::Upgrade => 0,
            _ => self.seats_in(items, goods),
        };
        self.level_on(self.start(), self.draft.kind, goods, self.own_level(goods), seats)
    }

    /// The seats that count. A renewal has those with it that are renewed already.
    pub(super) fn seats_in<'i>(&self, items: impl Iterator<Item = &'i Item<'i>>, goods: Goods) -> u32 {
        let done = if goods == Goods::Licences { self.renewed_already } else { 0 };
        let counting = items.filter(|item| item.counts && item.goods == Some(goods));
        counting.map(|item| item.quantity).fold(done, u32::saturating_add)
    }

    fn own_level(&self, goods: Goods) -> Option<Level> {
        let typed = self.draft.level.filter(|level| Goods::at(*level).unwrap_or(Goods::Licences) == goods);
        typed.or(self.basis.customer.standing(goods).level)
    }

    /// The level of so many seats on `day`, for a customer who comes from the level `own`.
    pub(super) fn level_on(
        &self,
        day: Date,
        kind: QuoteKind,
        goods: Goods,
        own: Option<Level>,
        seats: u32,
    ) -> Option<Level> {
        let customer = &self.basis.customer;
        let (renewal, linked) = (kind == QuoteKind::Renewal, customer.linked_membership.is_some());
        let of_agency = own.filter(|level| level.kind() == LevelKind::LargeGovernment);
        if goods == Goods::Licences && (customer.large_agency || of_agency.is_some()) {
            // Without the benefit on record, the level may come from a group that we know nothing of.
            let kept = of_agency.filter(|_| !renewal || linked || !customer.large_agency);
            return kept.max(Some(Level::for_large_agency(if renewal { seats } else { 0 })));
        }
        let commitment = self.commitments.on(day, goods);
        // Adobe takes a commitment's level away when the commitment ends.
        let ended = commitment.is_none() && self.commitments.is_known(goods);
        let own = own.filter(|level| !(level.is_committed() && ended));
        let ladder = self.ladder(goods, own, commitment);
        let promised = commitment.and_then(|commitment| ladder.level_for(commitment.minimum(goods)?));
        let stays = |level: &Level| {
            !renewal
                || linked
                || level.band().is_none()
                || (promised.is_none() && (level.is_committed() || commitment.is_some()))
        };
        // Of two in the same band the later wins, so that 12 beats 02.
        let open = [own.filter(stays), promised, ladder.level_for(seats)];
        open.into_iter().flatten().max_by_key(|level| level.band())
    }

    fn ladder(&self, goods: Goods, own: Option<Level>, commitment: Option<&Commitment>) -> LevelKind {
        let (ordinary, committed) = kinds(goods);
        let own = own.map(Level::kind);
        let keeps_levels = goods == Goods::Licences && self.segment() == Some(Segment::EDUCATION);
        // With neither a level nor a minimum to go by, the locked list shows which levels the commitment has.
        let locked = || {
            let rows = self.basis.rows.iter().filter(|row| row.source == RowSource::Locked);
            rows.filter_map(|row| row.offer.id.level())
        };
        let has_own_levels = |commitment: &Commitment| match commitment.minimum(goods) {
            Some(_) => own.is_none_or(|own| own == ordinary),
            None => {
                own.is_none()
                    && locked().any(Level::is_committed)
                    && !locked().any(|level| level == Level::BASE)
            }
        };
        if !keeps_levels && commitment.is_some_and(has_own_levels) {
            committed
        } else {
            own.unwrap_or(ordinary)
        }
    }

    /// What to know about the level of a renewal.
    pub(super) fn level_note(&self) -> Option<Note> {
        let seats = self.seats_in(self.sound_items(), Goods::Licences);
        if self.draft.kind != QuoteKind::Renewal || seats == 0 {
            return None;
        }
        let (before, now) =
            (self.own_level(Goods::Licences)?, self.level(self.sound_items(), Goods::Licences)?);
        let of_agency = now.kind() == LevelKind::LargeGovernment;
        let falls =
            if of_agency { before.kind() == now.kind() && now < before } else { now.band() < before.band() };
        if falls {
            let message = format!("At renewal the level falls from {} to {}.", before.label(), now.label());
            return Some(Note::warning("level-falls", message));
        }
        self.basis.customer.linked_membership.as_ref().map(|_| {
            let message = message!(
                "The linked membership's seats are pooled, so the level is taken to stay at least {before}. Adobe works it out on the group's anniversary."
            );
            Note::info("level-pooled", message)
        })
    }
}

fn kinds(goods: Goods) -> (LevelKind, LevelKind) {
    match goods {
        Goods::Licences => (LevelKind::Licences, LevelKind::CommittedLicences),
        Goods::Consumables => (LevelKind::Transactions, LevelKind::CommittedTransactions),
    }
}
