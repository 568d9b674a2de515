use std::collections::HashMap;

use pricedesk_core::{
    Currency, Customer, CustomerId, Level, MarkKind, Money, Offer, OfferId, Pricer, ProductId, Segment,
    UncountedProduct,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Result, lists::LoadedList, settings};

const MOST_MATCHES: usize = 30;
const UNCOUNTED: &str = "uncounted-products-2";
/// Where the first release kept them. Its defaults were fewer.
const UNCOUNTED_AT_FIRST: &str = "uncounted-products";

/// A product that can be added to a quote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ProductMatch {
    /// What a draft line names it by.
    pub product: ProductId,
    /// Its offer at the customer's level, or at its lowest.
    pub offer_id: OfferId,
    pub name: String,
    /// The name, with its language and segment where they matter.
    pub description: String,
    /// The customer's price for one unit of that offer and a full term.
    pub unit_price: Option<Money>,
    pub currency: Currency,
}

impl App {
    /// The products whose description or id holds every word; first those that the customer holds, then those of their segment.
    pub fn search_products(
        &self,
        list: u32,
        text: &str,
        customer: Option<CustomerId>,
    ) -> Result<Vec<ProductMatch>> {
        let customer = self.customer_if_any(customer)?.map(|record| record.customer).unwrap_or_default();
        let id =
            self.list_for_customer(&self.lists()?, &*self.load_list(list)?, None, &customer).unwrap_or(list);
        let list = self.load_list(id)?;
        let pricer = Pricer::new(&list, &self.policy_for(&list)?.or_unconverted(list.currency), customer.id)?;
        let catalogue = list.catalogue();
        let level = customer.licences.level.unwrap_or(Level::BASE);
        let rank = |(_, offer): &(usize, &Offer)| {
            let special = offer.discount_code.is_some() || offer.id.high_growth_minimum().is_some();
            (special, offer.id.level() != Some(level), offer.id.level())
        };
        let segment = customer.segment.or(list.segment).unwrap_or(Segment::COMMERCIAL);
        let usual_row =
            |offer: &Offer| catalogue.offers(&offer.id.product()).min_by_key(rank).map(|(row, _)| row);
        let mut rows: Vec<_> =
            catalogue.search(text, Some(segment)).into_iter().filter_map(usual_row).collect();
        let held = customer
            .subscriptions
            .iter()
            .filter_map(|held| catalogue.offers(&held.offer_id.product()).next());
        let languages: Vec<_> = held.filter_map(|(row, _)| language(&list, row)).collect();
        own_first(&list, &mut rows, &customer, &languages);
        let found = rows.into_iter().take(MOST_MATCHES).map(|row| {
            let offer = &list.offers[row];
            ProductMatch {
                product: offer.id.product(),
                offer_id: offer.id.clone(),
                name: offer.product.to_string(),
                description: list.descriptions().product_line(&list, row).into_owned(),
                unit_price: pricer.standard_price(offer).standard.customer.filter(|_| !offer.is_on_request()),
                currency: pricer.currency(),
            }
        });
        Ok(found.collect())
    }

    /// The products whose licences do not count toward the level.
    pub fn uncounted_products(&self) -> Result<Vec<UncountedProduct>> {
        let edited = |key| self.store.read(|db| settings::get::<Option<Vec<_>>>(db, key));
        let earlier = edited(UNCOUNTED_AT_FIRST)?.map(UncountedProduct::brought_up_to_date);
        Ok(edited(UNCOUNTED)?.or(earlier).unwrap_or_else(UncountedProduct::defaults))
    }

    /// Replaces those products; with nothing, by Adobe's. Saved quotes follow when they are repriced.
    pub fn set_uncounted_products(
        &self,
        mut products: Option<Vec<UncountedProduct>>,
    ) -> Result<Vec<UncountedProduct>> {
        if let Some(products) = &mut products {
            products.retain(|product| !product.text.trim().is_empty());
        }
        self.store.write(|db| {
            settings::set(db, UNCOUNTED_AT_FIRST, &None::<()>)?;
            settings::set(db, UNCOUNTED, &products)
        })?;
        self.uncounted_products()
    }
}

/// Moves up the products that the customer holds, and among namesakes those in a language that they use.
fn own_first(list: &LoadedList, rows: &mut [usize], customer: &Customer, languages: &[String]) {
    let name = |row: usize| (&list.offers[row].product, list.offers[row].id.segment());
    let first_places: HashMap<_, _> =
        rows.iter().enumerate().rev().map(|(place, row)| (name(*row), place)).collect();
    rows.sort_by_cached_key(|row| {
        let held = customer.subscription(&list.offers[*row].id.product()).is_some();
        let used = language(list, *row).is_some_and(|language| languages.contains(&language));
        (!held, first_places.get(&name(*row)).copied(), !used)
    });
}

fn language(list: &LoadedList, row: usize) -> Option<String> {
    let mut details = list.descriptions().details(list, row).into_iter();
    details.find(|mark| mark.kind == MarkKind::Language).map(|mark| mark.text)
}
