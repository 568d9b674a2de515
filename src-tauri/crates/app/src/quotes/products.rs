use pricedesk_core::{
    Catalogue, Currency, CustomerId, Level, Money, Offer, OfferId, Pricer, ProductId, UncountedProduct,
};
use serde::Serialize;
use ts_rs::TS;

use super::list_for_segment;
use crate::{App, Result, settings};

const MOST_MATCHES: usize = 30;
const UNCOUNTED: &str = "uncounted-products";

/// A product that can be added to a quote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ProductMatch {
    /// What a draft line names it by.
    pub product: ProductId,
    /// Its offer at the customer's level, or at its lowest.
    pub offer_id: OfferId,
    pub name: String,
    /// The customer's price for one unit of that offer and a full term.
    pub unit_price: Option<Money>,
    pub currency: Currency,
}

impl App {
    /// The products whose name or id holds every word; first those that the customer holds, then those of their segment.
    pub fn search_products(
        &self,
        list: u32,
        text: &str,
        customer: Option<CustomerId>,
    ) -> Result<Vec<ProductMatch>> {
        let customer = self.customer_if_any(customer)?.map(|record| record.customer).unwrap_or_default();
        let id = list_for_segment(&self.lists()?, &*self.load_list(list)?, customer.segment).unwrap_or(list);
        let list = self.load_list(id)?;
        let pricer = Pricer::new(&list, &self.policy()?, customer.id)?;
        let catalogue = Catalogue::new(&list);
        let level = customer.licences.level.unwrap_or(Level::BASE);
        let rank = |offer: &&Offer| {
            let special = offer.discount_code.is_some() || offer.id.high_growth_minimum().is_some();
            (special, offer.id.level() != Some(level), offer.id.level())
        };
        let mut firsts = catalogue.search(text, customer.segment);
        firsts.sort_by_key(|offer| customer.subscription(&offer.id.product()).is_none());
        let found = firsts.into_iter().take(MOST_MATCHES).map(|first| {
            let product = first.id.product();
            let offer = catalogue.offers(&product).map(|(_, offer)| offer).min_by_key(rank).unwrap_or(first);
            ProductMatch {
                product,
                offer_id: offer.id.clone(),
                name: offer.product.to_string(),
                unit_price: pricer.standard_price(offer).standard.customer,
                currency: pricer.currency(),
            }
        });
        Ok(found.collect())
    }

    /// The products whose licences do not count toward the level.
    pub fn uncounted_products(&self) -> Result<Vec<UncountedProduct>> {
        let edited: Option<_> = self.store.read(|db| settings::get(db, UNCOUNTED))?;
        Ok(edited.unwrap_or_else(UncountedProduct::defaults))
    }

    /// Replaces those products; with nothing, by Adobe's. Saved quotes follow when they are repriced.
    pub fn set_uncounted_products(
        &self,
        mut products: Option<Vec<UncountedProduct>>,
    ) -> Result<Vec<UncountedProduct>> {
        if let Some(products) = &mut products {
            products.retain(|product| !product.text.trim().is_empty());
        }
        self.store.write(|db| settings::set(db, UNCOUNTED, &products))?;
        self.uncounted_products()
    }
}
