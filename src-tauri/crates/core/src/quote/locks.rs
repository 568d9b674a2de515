//! Locked prices for a reseller without Adobe's 3YC list: the supplier's rows for the month of the start.

use jiff::civil::Date;

use super::{Catalogue, QuoteBasis, RowSource, calculation::Calculation, item::Item, rows::Wanted};
use crate::{Currency, Customer, Goods, LockedPrice, Money, Month, Offer, ProductId, SupplierId};

impl Customer {
    /// The days on which the customer's commitments lock their prices.
    pub fn lock_days(&self) -> Vec<Date> {
        let accepted = self.commitment_request.iter().filter(|request| request.is_accepted());
        let made = self.commitments(self.anniversary);
        made.iter().chain(accepted).filter_map(|commitment| commitment.start).collect()
    }

    /// Keeps the rows of the customer's products from a supplier's list for the month of `start`.
    pub fn keep_prices_of(&mut self, catalogue: &Catalogue, supplier: Option<SupplierId>, start: Date) {
        let products: Vec<_> = self.subscriptions.iter().map(|held| held.offer_id.product()).collect();
        self.keep_products(&products, catalogue, supplier, start);
    }

    fn keep_products(
        &mut self,
        products: &[ProductId],
        catalogue: &Catalogue,
        supplier: Option<SupplierId>,
        start: Date,
    ) {
        for product in products {
            let offers: Vec<_> = catalogue.offers(product).map(|(_, offer)| offer).collect();
            let prices = self.prices_among(&offers, (supplier, catalogue.list.currency), start);
            self.keep_prices(&prices);
        }
    }

    /// For each offer id that a commitment can be priced at, the row that is the customer's.
    fn prices_among(
        &self,
        offers: &[&Offer],
        (supplier, currency): (Option<SupplierId>, Currency),
        start: Date,
    ) -> Vec<LockedPrice> {
        let mut prices: Vec<LockedPrice> = Vec::new();
        for offer in offers {
            let level = offer.id.level();
            let Some(goods) = level.and_then(Goods::at) else { continue };
            let wanted = Wanted {
                level,
                named: Some(&offer.id),
                high_growth: offer.id.high_growth_minimum(),
                discount_code: self.standing(goods).discount_code.as_deref(),
                day: start,
            };
            let Some((best, _)) = wanted.best_of(offers.iter().copied()) else { continue };
            let is_new = prices.iter().all(|kept| kept.offer_id != best.id);
            if let Some(list_price) = best.list_price.filter(|price| is_new && *price != Money::ZERO) {
                let (offer_id, product) = (best.id.clone(), best.product.to_string());
                prices.push(LockedPrice {
                    start,
                    supplier,
                    offer_id,
                    product,
                    currency,
                    list_price,
                    street: best.street,
                    agreed: false,
                });
            }
        }
        prices
    }
}

impl QuoteBasis {
    /// Copies the prices of the quote's and the customer's products from the list for the month of `start`.
    pub fn take_locked_prices(&mut self, catalogue: &Catalogue, start: Date) {
        let held = self.customer.subscriptions.iter().map(|held| held.offer_id.product());
        let mut products: Vec<_> = self.rows.iter().map(|row| row.offer.id.product()).chain(held).collect();
        products.sort();
        products.dedup();
        self.customer.keep_products(&products, catalogue, self.supplier, start);
    }

    pub(super) fn month_of(&self, source: RowSource) -> Option<Month> {
        if source == RowSource::Later { self.later_month } else { self.month }
    }

    /// The customer's kept prices that hold with this basis's supplier and currency.
    fn kept_prices(&self, start: Date) -> impl Iterator<Item = &LockedPrice> {
        self.customer.locked_prices.iter().filter(move |kept| {
            (kept.start, kept.currency) == (start, self.currency)
                && kept.supplier.zip(self.supplier).is_none_or(|(one, other)| one == other)
        })
    }
}

impl Item<'_> {
    /// The offer as it was kept for the commitment that began on the wanted day.
    pub(super) fn kept_offer(&self, wanted: &Wanted) -> Option<Offer> {
        let product = self.sample.id.product();
        let kept = self.basis.kept_prices(wanted.day).filter(|kept| kept.offer_id.product() == product);
        let as_offer = |kept: &LockedPrice| Offer {
            family: self.sample.family.clone(),
            annual: self.sample.annual,
            street: kept.street,
            ..Offer::new(kept.offer_id.clone(), self.sample.product.clone(), Some(kept.list_price))
        };
        let offers: Vec<_> = kept.map(as_offer).collect();
        wanted.best_of(offers.iter()).map(|(offer, _)| offer.clone())
    }
}

impl Calculation<'_> {
    /// The prices of the commitment that this order falls under, to be kept when it is won.
    pub(super) fn prices_to_keep(&self) -> Vec<LockedPrice> {
        let under = |goods| self.commitments.on(self.start(), goods);
        let Some(commitment) = under(Goods::Licences).or(under(Goods::Consumables)) else {
            return Vec::new();
        };
        let Some(start) = commitment.start else { return Vec::new() };
        let mut prices = Vec::new();
        for basis in self.basis.markets() {
            if !self.commitments.is_new(commitment) {
                prices.extend(basis.kept_prices(start).cloned());
                continue;
            }
            let source = self.list_for(basis, Date::MAX, Some(commitment));
            // The prices of an earlier month only stand in until the list for the start is stored.
            let agreed = basis.month_of(source).is_none_or(|month| month >= Month::of(start));
            let listed = basis.rows.iter().filter(|row| row.source == source);
            let offers: Vec<_> = listed.map(|row| &row.offer).collect();
            for product in offers.chunk_by(|one, other| one.id.product() == other.id.product()) {
                let listed = basis.customer.prices_among(product, (basis.supplier, basis.currency), start);
                prices.extend(listed.into_iter().map(|price| LockedPrice { agreed, ..price }));
            }
        }
        prices
    }
}
