//! Finds the row that a line is priced from: a locked one, the list's, or the last one known.

use jiff::civil::Date;

use super::{
    QuoteBasis, RowSource, calculation::Calculation, item::Item, line::Source, rows::Wanted,
    warnings::on_request,
};
use crate::{Commitment, Goods, Level, Money, Month, Note, Offer};

impl Calculation<'_> {
    /// The item's offer at `level` for an order that takes effect on `day`.
    pub(super) fn source(&self, item: &Item, level: Option<Level>, day: Date) -> Source {
        let mut source = self.listed(item, level, day).unwrap_or_else(|| {
            let id = item.named.as_ref().unwrap_or(&item.sample.id);
            let id = level.map_or_else(|| id.clone(), |level| id.at_level(level));
            let id = id.with_high_growth(self.high_growth(item, day));
            let note = match level {
                _ if item.rows.is_empty() && item.basis.currency != self.basis.currency => Note::warning(
                    "offer-unlisted",
                    message!("No stored list in {} has this offer. Import or fetch one and reprice, or type the cost.", item.basis.currency),
                ),
                _ if !item.rows.is_empty() && id.high_growth_minimum().is_some() => Note::warning(
                    "level-missing",
                    format!("The list has no high-growth offer {id}. Type the cost."),
                ),
                Some(level) if !item.rows.is_empty() => Note::warning(
                    "level-missing",
                    format!("The list has no offer at level {level} ({}). Type the cost.", level.label()),
                ),
                _ if id.segment().zip(self.basis.segment).is_some_and(|(own, listed)| own != listed) => Note::warning(
                    "offer-unlisted",
                    "This offer is of another segment than the price list. Fetch or open that segment's list.",
                ),
                _ => Note::warning(
                    "offer-unlisted",
                    "This offer is not in the price list. Check with Adobe, or type the cost.",
                ),
            };
            let like = &item.sample;
            let offer = Offer {
                family: like.family.clone(),
                annual: like.annual,
                ..Offer::new(id, like.product.clone(), None)
            };
            Source { offer, unlisted: true, typed: false, locked: false, notes: vec![note] }
        });
        let for_this_level =
            item.line.cost_level.is_none_or(|typed_at| Some(typed_at) == source.offer.id.level());
        if let Some(cost) = item.line.unit_cost.filter(|_| source.unlisted && for_this_level) {
            (source.offer.list_price, source.offer.per_month) = (Some(cost), false);
            source.offer.street =
                source.offer.street.filter(|_| self.pricer_of(item, false).currency() == item.basis.currency);
            source.typed = true;
            source.notes.retain(|note| note.code == "outside-order-dates");
            source.notes.push(Note::info(
                "cost-typed",
                "The list has no price for this offer, so the typed cost is used.",
            ));
        }
        source
    }

    /// The list whose prices hold on `day`. An early renewal escapes a later list for its own term only, unless it
    /// begins a commitment before that list's month.
    pub(super) fn list_for(
        &self,
        basis: &QuoteBasis,
        day: Date,
        commitment: Option<&Commitment>,
    ) -> RowSource {
        let later = basis.later_month.filter(|_| self.is_early() && day > self.start());
        let locks_before =
            |month| commitment.is_some_and(|it| it.start.is_none_or(|start| Month::of(start) < month));
        if later.is_some_and(|month| !locks_before(month)) { RowSource::Later } else { RowSource::List }
    }

    pub(super) fn listed(&self, item: &Item, level: Option<Level>, day: Date) -> Option<Source> {
        let customer = &self.basis.customer;
        let goods = item.goods.unwrap_or(Goods::Licences);
        let discount_code = customer.standing(goods).discount_code.as_deref();
        let high_growth = self.high_growth(item, day);
        let ordered = self.day_of_order_for(day);
        let wanted = Wanted { level, named: item.named.as_ref(), high_growth, discount_code, day: ordered };
        let commitment = self.commitments.on(day, goods);
        let start = commitment.and_then(|commitment| commitment.start);
        let standard = wanted.choose(&item.rows, self.list_for(item.basis, day, commitment));
        let is_new = commitment.is_some_and(|commitment| self.commitments.is_new(commitment));
        let at_start = start.filter(|_| !(is_new && standard.is_some())).map(|day| Wanted { day, ..wanted });
        let in_locked_list = at_start.and_then(|wanted| wanted.choose(&item.rows, RowSource::Locked));
        let kept = at_start.filter(|_| in_locked_list.is_none()).and_then(|wanted| item.kept_offer(&wanted));
        let locked = in_locked_list.or(kept.as_ref().map(|offer| (offer, false)));
        let (offer, repeated) =
            locked.or(standard).or_else(|| wanted.choose(&item.rows, RowSource::Earlier))?;

        let mut notes = Vec::new();
        let earlier = locked.or(standard).is_none();
        match (locked, start) {
            _ if earlier => notes.push(Note::warning(
                "last-known-price",
                "This product has left the price list, so this is its last known price. Check with Adobe, or type the cost.",
            )),
            _ if is_new => {}
            (Some(_), Some(start)) => notes.push(Note::info("price-locked", message!("The price is locked by the commitment that started on {start}."))),
            (None, Some(start)) => notes.push(Note::warning(
                "lock-missing",
                message!("No stored list has the price that the commitment locks on {start}, so this list's applies. Import the supplier's list for that month or the 3YC list, or check with Adobe."),
            )),
            _ if commitment.is_some() => notes.push(Note::warning(
                "lock-missing",
                "The commitment's start is not known, so this list's price applies in place of the locked one. Give the customer's start date.",
            )),
            _ => {}
        }
        if repeated {
            notes.push(Note::warning(
                "offer-repeated",
                "The list has this offer more than once, at different prices. The first is used.",
            ));
        }
        let mut offer = offer.clone();
        if let Some((standard, _)) = standard {
            offer.street = offer.street.or(standard.street);
            offer.annual = offer.annual.or(standard.annual);
            if kept.is_some() {
                (offer.change, offer.change_date) = (standard.change, standard.change_date);
            }
        }
        if offer.is_on_request() {
            (offer.list_price, offer.street) = (None, offer.street.filter(|street| *street != Money::ZERO));
            notes.push(on_request());
        }
        // A locked row's dates are those of the commitment's start, and an earlier list's are out of date anyway.
        if locked.is_none() && !earlier {
            notes.extend(offer.order_date_note(ordered));
        }
        Some(Source {
            unlisted: earlier || offer.list_price.is_none(),
            offer,
            typed: false,
            locked: locked.is_some(),
            notes,
        })
    }
}
