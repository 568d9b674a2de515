use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use pricedesk_core::{AttributeBuilder, Change, Currency, Money, Note, Offer, OfferId, PriceList};

use super::{Object, Unreadable};

/// A price list, and what the user should know about how it was read.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ListWithNotes {
    pub list: PriceList,
    pub notes: Vec<Note>,
}

/// The fields that [`Offer`] holds itself. Every other one becomes an attribute.
const OWN_FIELDS: [&str; 10] = [
    "offerId",
    "partNumber",
    "productFamily",
    "partnerPrice",
    "estimatedStreetPrice",
    "discountCode",
    "firstOrderDate",
    "lastOrderDate",
    "acdIndicator",
    "acdEffectiveDate",
];

/// Gathers the offers of a v3 reply, or the products of a v1 reply, into one list.
pub(crate) struct ListBuilder {
    list: PriceList,
    attributes: Vec<AttributeBuilder>,
    attribute_of_field: HashMap<String, usize>,
    names: HashSet<Arc<str>>,
    unpriced: Vec<OfferId>,
    undated: Vec<OfferId>,
}

impl ListBuilder {
    /// An empty list with the month, region, segment and type that the reply names.
    pub fn new(reply: &Object, currency: Currency) -> Self {
        let mut list = PriceList::new(currency, Vec::new());
        list.month = reply.value("priceListMonth").ok().flatten();
        list.segment = reply.value("marketSegment").ok().flatten();
        list.region = reply.text("region").map(|region| region.to_uppercase());
        list.list_type = reply
            .text("priceListType")
            .or_else(|| reply.text("discountType"))
            .map(|kind| kind.to_uppercase());
        Self {
            list,
            attributes: Vec::new(),
            attribute_of_field: HashMap::new(),
            names: HashSet::new(),
            unpriced: Vec::new(),
            undated: Vec::new(),
        }
    }

    /// Adds a v3 offer, or every price of a v1 product.
    pub fn add(&mut self, item: &str) -> Result<(), Unreadable> {
        let mut add = || {
            let item = Object::parse(item)?;
            if item.has("offerId") || !(item.has("prices") || item.has("sku")) {
                return self.add_offer(item.required("offerId")?, &item, &Object::default());
            }
            let prices = item.objects("prices")?;
            prices.iter().try_for_each(|price| self.add_offer(price.required("partNumber")?, price, &item))
        };
        add().map_err(|fault| Unreadable(format!("in offer {}, {fault}", self.list.offers.len() + 1)))
    }

    fn add_offer(&mut self, id: OfferId, price: &Object, product: &Object) -> Result<(), Unreadable> {
        let text = |name| price.text(name).or_else(|| product.text(name));
        let currency = self.list.currency;
        let amount = |name| {
            let amount = price.value::<Money>(name).ok().flatten();
            amount.filter(|amount| *amount >= Money::ZERO).map(|amount| currency.pad(amount))
        };
        let dates = ["firstOrderDate", "lastOrderDate", "acdEffectiveDate"].map(|name| price.date(name));
        if dates.iter().any(Result::is_err) {
            self.undated.push(id.clone());
        }
        let [first_order_date, last_order_date, change_date] = dates.map(|date| date.ok().flatten());
        let name = self.shared(text("productFamily").as_deref().unwrap_or(id.as_str()));
        let offer = Offer {
            street: amount("estimatedStreetPrice"),
            discount_code: text("discountCode").map(|code| self.shared(&code)),
            annual: text("productTypeDetail").and_then(|detail| pricedesk_core::is_prorated(&detail)),
            first_order_date,
            last_order_date,
            change: text("acdIndicator").and_then(|indicator| Change::read(&indicator)),
            change_date,
            ..Offer::new(id, name, amount("partnerPrice"))
        };
        if offer.list_price.is_none() {
            self.unpriced.push(offer.id.clone());
        }
        for (field, value) in product.texts().chain(price.texts()) {
            if !OWN_FIELDS.contains(&field) {
                self.set_attribute(field, &value)?;
            }
        }
        self.list.offers.push(offer);
        Ok(())
    }

    fn shared(&mut self, name: &str) -> Arc<str> {
        self.names.get(name).cloned().unwrap_or_else(|| {
            let name = Arc::<str>::from(name);
            self.names.insert(name.clone());
            name
        })
    }

    fn set_attribute(&mut self, field: &str, value: &str) -> Result<(), Unreadable> {
        // A column takes memory for every row, so new field names without end would exhaust it.
        const MOST_COLUMNS: usize = 200;
        let place = match self.attribute_of_field.get(field) {
            Some(place) => *place,
            None if self.attributes.len() == MOST_COLUMNS => {
                return Err(Unreadable(format!("the list has more than {MOST_COLUMNS} different fields")));
            }
            None => {
                self.attribute_of_field.insert(field.to_owned(), self.attributes.len());
                self.attributes.push(AttributeBuilder::new(heading(field)));
                self.attributes.len() - 1
            }
        };
        let midnight = ["T00:00:00.000Z", "T00:00:00Z"].iter().find_map(|time| value.strip_suffix(time));
        self.attributes[place].set(self.list.offers.len(), midnight.unwrap_or(value));
        Ok(())
    }

    pub fn finish(mut self) -> ListWithNotes {
        self.list.attributes = self.attributes.into_iter().filter_map(AttributeBuilder::finish).collect();
        let note = |code, offers: &[OfferId], fault| {
            let which = match offers {
                [] => return None,
                [only] => message!("Offer {only} has"),
                [first, ..] => message!("{} offers, the first of them {first}, have", offers.len()),
            };
            Some(Note::warning(code, message!("{which} {fault}.")))
        };
        let notes = [
            note("price-unreadable", &self.unpriced, "no readable partner price, so the cost is left blank"),
            note("date-unreadable", &self.undated, "a date that cannot be read, which is left blank"),
        ];
        ListWithNotes { list: self.list, notes: notes.into_iter().flatten().collect() }
    }
}

/// A field's name as Adobe's workbook heads it: `productTypeDetail` is "Product Type Detail".
fn heading(field: &str) -> String {
    let mut spaced = String::new();
    for letter in field.chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    let words = spaced.split(' ').map(|word| match word.to_lowercase().as_str() {
        "acd" | "rma" | "sku" | "gtin" | "upc" | "ean" => word.to_uppercase(),
        _ => word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect(),
    });
    words.collect::<Vec<_>>().join(" ").replace("UPC EAN", "UPC/EAN")
}
