use std::sync::Arc;

use pricedesk_core::{
    Change, Level, Mark, Money, Note, Offer, OfferId, Percent, Price, ProductId, Segment, Setting,
};
use serde::Serialize;
use ts_rs::TS;

use super::{OtherCost, Table};
use crate::Date;

/// One row of the price table. An unknown figure is `null`, and a note says why.
#[derive(Debug, Clone, Serialize, TS)]
pub struct PriceRow {
    /// The row's place in its list: its identity through searching and sorting.
    pub row: u32,
    pub offer_id: OfferId,
    pub product_id: ProductId,
    pub product: Arc<str>,
    /// What tells the offer from others of that name.
    pub marks: Vec<Mark>,
    /// The product at any level: its name, with its language and segment where they matter.
    pub product_description: String,
    pub family: String,
    pub level: Option<Level>,
    /// The level as a band of quantities: "10–49", or "250+ HGO".
    pub level_label: Option<String>,
    /// The least quantity of a high-growth offer.
    pub minimum_quantity: Option<u32>,
    pub segment: Option<Segment>,
    pub discount_code: Option<Arc<str>>,
    #[ts(type = "string | null")]
    pub first_order_date: Option<Date>,
    #[ts(type = "string | null")]
    pub last_order_date: Option<Date>,
    pub change: Option<Change>,
    #[ts(type = "string | null")]
    pub change_date: Option<Date>,
    pub street: Option<Money>,
    pub cost: Option<Money>,
    pub customer: Option<Money>,
    pub markup: Option<Percent>,
    pub margin: Option<Percent>,
    /// Empty unless the view asks for the other suppliers.
    pub other_costs: Vec<OtherCost>,
    /// Whether `cost` is the lowest among those.
    pub cheapest: bool,
    /// The names of the suppliers with the lowest cost. Empty where all take the same.
    pub cheapest_suppliers: Vec<String>,
    pub promo: Option<PromoFigures>,
    /// Why the code does not apply, in a few words.
    pub refusal: Option<&'static str>,
    pub notes: Vec<Note>,
    pub favourite: bool,
    /// The values of the list's further columns, in their order.
    pub attributes: Vec<String>,
}

/// A row's figures with a code applied.
#[derive(Debug, Clone, Serialize, TS)]
pub struct PromoFigures {
    pub code: String,
    pub cost: Option<Money>,
    pub customer: Option<Money>,
    pub markup: Option<Percent>,
    pub margin: Option<Percent>,
}

impl Table {
    /// Everything the user should know about an offer and its price.
    pub(crate) fn notes_on(&self, offer: &Offer, price: &Price) -> Vec<Note> {
        let mut notes = self.pricer.notes(offer, price);
        if self.is_outside_order_dates(offer) {
            notes.extend(offer.order_date_note(self.inputs.today));
        }
        notes.extend(self.inputs.segment.and_then(|segment| offer.segment_note(segment)));
        notes
    }

    /// The dates of a price that a commitment locks are those of the commitment's start, and say nothing of today.
    pub(crate) fn is_outside_order_dates(&self, offer: &Offer) -> bool {
        let is_locked = || {
            let three_year =
                self.list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"));
            three_year || (offer.id.level().is_some_and(Level::is_committed) && self.list.is_windowed())
        };
        offer.is_unavailable_on(self.inputs.today) && !is_locked()
    }

    /// Prices the offer at a place in the list.
    pub fn row(&self, row: u32) -> PriceRow {
        let offer = self.offer(row);
        let price = self.pricer.price(offer);
        let descriptions = self.list.descriptions();
        PriceRow {
            row,
            offer_id: offer.id.clone(),
            product_id: offer.id.product(),
            product: offer.product.clone(),
            marks: descriptions.marks(&self.list, row as usize, Setting::default()),
            product_description: descriptions.product_line(&self.list, row as usize).into_owned(),
            family: offer.family().to_owned(),
            level: offer.id.level(),
            level_label: offer.id.level_label(),
            minimum_quantity: offer.id.high_growth_minimum(),
            segment: offer.id.segment(),
            discount_code: offer.discount_code.clone(),
            first_order_date: offer.first_order_date,
            last_order_date: offer.last_order_date,
            change: offer.change,
            change_date: offer.change_date,
            street: price.street,
            cost: price.standard.cost,
            customer: price.standard.customer,
            markup: price.standard.markup(),
            margin: price.standard.margin(),
            other_costs: self.other_costs(row),
            cheapest: self.is_cheapest(row),
            cheapest_suppliers: self.cheapest_suppliers(row).map(String::from).collect(),
            promo: price.promo.map(|promo| PromoFigures {
                code: self.pricer.promotion(&promo).code.clone(),
                cost: promo.figures.cost,
                customer: promo.figures.customer,
                markup: promo.figures.markup(),
                margin: promo.figures.margin(),
            }),
            refusal: price.refusal.map(|(_, refusal)| refusal.label()),
            notes: self.notes_on(offer, &price),
            favourite: self.is_favourite(offer),
            attributes: self
                .list
                .attributes
                .iter()
                .map(|attribute| attribute.get(row as usize).to_owned())
                .collect(),
        }
    }
}
