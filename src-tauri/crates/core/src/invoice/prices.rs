//! The unit price that a line should be billed at: the list's, or a promotion's.

use foldhash::HashMap;

use super::{Line, charge::Charge};
use crate::{
    Buyer, Country, Currency, Money, Offer, OfferId, Outcome, Percent, Policy, PriceList, Pricer, Promotion,
};

/// A unit price that a line could rightly have.
#[derive(Debug, Clone)]
pub(super) struct Basis<'a> {
    /// The offer at its price before any promotion.
    pub(super) offer: Offer,
    /// The promotion that lowers it, with the buyer's country.
    pub(super) promotion: Option<(&'a Promotion, Option<Country>)>,
    /// One unit for a full term.
    pub(super) unit: Money,
}

/// The chosen list's rows by offer id, and the promotions that could account for a lower price.
pub(super) struct Prices<'a> {
    offers: HashMap<&'a OfferId, Vec<&'a Offer>>,
    promotions: &'a [Promotion],
    /// A list without offers, for the currency that a pricer needs.
    blank: PriceList,
    /// Adds the supplier's uplift, where there is one.
    uplift: Option<Pricer>,
}

impl<'a> Prices<'a> {
    pub(super) fn new(
        list: Option<&'a PriceList>,
        promotions: &'a [Promotion],
        currency: Currency,
        uplift: Percent,
    ) -> Self {
        let mut offers: HashMap<_, Vec<_>> = HashMap::default();
        for offer in list.iter().flat_map(|list| &list.offers) {
            offers.entry(&offer.id).or_default().push(offer);
        }
        let blank = PriceList::new(currency, Vec::new());
        let uplift = (uplift != Percent::ZERO)
            .then(|| Pricer::new(&blank, &Policy { uplift, ..Policy::default() }, None).ok())
            .flatten();
        Self { offers, promotions, blank, uplift }
    }

    /// The list's prices for the line's offer, the likeliest first: the ordinary row for the day of the order.
    pub(super) fn listed(&self, line: &Line) -> Vec<Basis<'a>> {
        let rows = line.offer_id.as_ref().and_then(|id| self.offers.get(id)).into_iter().flatten();
        // A list's 0 stands for "on request", so a line that costs something is no overcharge.
        let rows = rows.filter(|offer| !offer.is_on_request() || line.unit_price == Some(Money::ZERO));
        let basis = |offer: &&Offer| {
            let unit = self.blank.currency.pad(offer.list_price.filter(|price| *price >= Money::ZERO)?);
            let unit = self.uplift.as_ref().map_or(Some(unit), |pricer| pricer.cost_of(offer))?;
            Some(Basis { offer: Offer { list_price: Some(unit), ..(*offer).clone() }, promotion: None, unit })
        };
        let mut listed: Vec<_> = rows.filter_map(basis).collect();
        listed.sort_by_key(|Basis { offer, .. }| {
            let closed = line.priced_on().is_some_and(|day| {
                offer.first_order_date.is_some_and(|first| day < first)
                    || offer.last_order_date.is_some_and(|last| day > last)
            });
            (offer.discount_code.is_some(), closed)
        });
        listed
    }

    /// The first of `bases`, plain or with a promotion of that day, that gives the line's price and amount.
    pub(super) fn explain(&self, line: &Line, charge: Charge, bases: &[Basis<'a>]) -> Option<Basis<'a>> {
        let billed_unit = line.unit_price?.abs();
        let fits = |basis: &Basis<'_>| {
            // Beside the amount may stand the list price, the promotional one, or that one prorated.
            let prorated = || Charge { quantity: 1, ..charge }.cost(basis.unit);
            let shown = [basis.offer.list_price, Some(basis.unit)].contains(&Some(billed_unit))
                || prorated()
                    .is_some_and(|prorated| (prorated - billed_unit).abs() <= charge.currency.minor_unit());
            shown
                && charge
                    .cost(basis.unit)
                    .is_some_and(|cost| charge.allows(basis.unit, line.amount, line.signed(cost)))
        };
        let promoted = bases.iter().flat_map(|basis| self.promoted(line, basis));
        bases.iter().cloned().chain(promoted).find(fits)
    }

    fn promoted(&self, line: &Line, plain: &Basis<'a>) -> Vec<Basis<'a>> {
        let (Some(day), Ok(pricer)) = (line.priced_on(), Pricer::new(&self.blank, &Policy::default(), None))
        else {
            return Vec::new();
        };
        let price = |(promotion, country): (&'a Promotion, Option<Country>)| {
            let pricer = pricer.clone().with_promotions(
                vec![promotion.clone()],
                &Buyer { country, history: None },
                day,
            );
            let unit = pricer.price(&plain.offer).promo?.list;
            Some(Basis { offer: plain.offer.clone(), promotion: Some((promotion, country)), unit })
        };
        let covering = self.promotions.iter().filter(|promotion| promotion.covers(&plain.offer.id.product()));
        covering
            .flat_map(|promotion| countries(promotion).into_iter().map(move |country| (promotion, country)))
            .filter_map(price)
            .collect()
    }
}

/// An invoice spells its countries out, so a promotion is tried for each one that it names.
fn countries(promotion: &Promotion) -> Vec<Option<Country>> {
    match &promotion.outcome {
        Outcome::FixedDiscount { values } | Outcome::FixedPrice { values } => {
            values.iter().map(|value| Some(value.country)).collect()
        }
        _ => vec![promotion.country],
    }
}
