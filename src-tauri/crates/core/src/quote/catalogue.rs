use std::{borrow::Cow, sync::OnceLock};

use foldhash::HashMap;

use crate::{Descriptions, Mark, Offer, PriceList, ProductId, Segment};

/// A price list, looked up by product. The index is built when it is first needed.
#[derive(Debug)]
pub struct Catalogue<'a> {
    pub(super) list: &'a PriceList,
    index: OnceLock<Cow<'a, ProductIndex>>,
    descriptions: OnceLock<Cow<'a, Descriptions>>,
}

/// Where each product stands in one list.
#[derive(Debug, Clone, Default)]
pub struct ProductIndex {
    places: HashMap<ProductId, usize>,
    /// Each product's rows, in the list's order.
    products: Vec<Vec<usize>>,
}

impl ProductIndex {
    /// Goes through the list once.
    pub fn new(list: &PriceList) -> Self {
        let mut index = Self::default();
        for (row, offer) in list.offers.iter().enumerate() {
            let place = *index.places.entry(offer.id.product()).or_insert(index.products.len());
            match index.products.get_mut(place) {
                Some(rows) => rows.push(row),
                None => index.products.push(vec![row]),
            }
        }
        index
    }
}

impl<'a> Catalogue<'a> {
    /// The month of its list.
    pub fn month(&self) -> Option<crate::Month> {
        self.list.month
    }

    /// The list's products.
    pub fn new(list: &'a PriceList) -> Self {
        Self { list, index: OnceLock::new(), descriptions: OnceLock::new() }
    }

    /// The same, for a list whose descriptions are at hand.
    pub fn described(list: &'a PriceList, descriptions: &'a Descriptions) -> Self {
        Self { descriptions: Cow::Borrowed(descriptions).into(), ..Self::new(list) }
    }

    /// The same catalogue, with its list's index at hand.
    pub fn indexed(self, index: &'a ProductIndex) -> Self {
        Self { index: Cow::Borrowed(index).into(), ..self }
    }

    fn descriptions(&self) -> &Descriptions {
        self.descriptions.get_or_init(|| Cow::Owned(Descriptions::new(self.list)))
    }

    pub(super) fn details(&self, row: usize) -> Vec<Mark> {
        self.descriptions().details(self.list, row)
    }

    fn index(&self) -> &ProductIndex {
        self.index.get_or_init(|| Cow::Owned(ProductIndex::new(self.list)))
    }

    /// A product's offers, each with its row in the list.
    pub fn offers(&self, product: &ProductId) -> impl Iterator<Item = (usize, &'a Offer)> + use<'a, '_> {
        let rows = self.index().places.get(product).and_then(|place| self.index().products.get(*place));
        rows.into_iter().flatten().filter_map(|row| Some((*row, self.list.offers.get(*row)?)))
    }

    /// The first offer of each product, with its row.
    fn products(&self) -> impl Iterator<Item = (usize, &'a Offer)> {
        let firsts = self.index().products.iter().filter_map(|rows| rows.first());
        firsts.filter_map(|row| Some((*row, self.list.offers.get(*row)?)))
    }

    fn product_line(&self, row: usize) -> Cow<'a, str> {
        self.descriptions().product_line(self.list, row)
    }

    /// One offer of each product whose description or id holds every word, the likeliest first and else in the
    /// list's order.
    pub fn search(&self, text: &str, segment: Option<Segment>) -> Vec<&'a Offer> {
        let wanted = text.trim().to_lowercase();
        let by_id = text.parse::<ProductId>().ok();
        let mut found: Vec<_> = self
            .products()
            .filter_map(|(row, offer)| {
                let name = offer.product.to_lowercase();
                let words = format!("{} {}", self.product_line(row), offer.id).to_lowercase();
                let fits = holds_words(&words, &wanted) || by_id == Some(offer.id.product());
                fits.then(|| ((!is_for(offer, segment), !name.starts_with(&wanted), name != wanted), offer))
            })
            .collect();
        found.sort_by_key(|(rank, _)| *rank);
        found.into_iter().map(|(_, offer)| offer).collect()
    }

    /// One offer of each product that `text` could mean.
    pub fn meant_by(&self, text: &str, segment: Option<Segment>) -> Vec<&'a Offer> {
        let by_id = text.parse().ok().and_then(|product| self.offers(&product).next());
        let products = || self.products().map(|(row, offer)| (offer, self.product_line(row)));
        by_id.map_or_else(|| named(products(), text, segment), |(_, offer)| vec![offer])
    }
}

/// One offer of each product that a name could mean, among offers with their products' descriptions.
/// The buyer's segment beats any other; then the whole name beats its words, and those the description's.
pub(super) fn named<'a>(
    offers: impl Iterator<Item = (&'a Offer, impl AsRef<str>)>,
    text: &str,
    segment: Option<Segment>,
) -> Vec<&'a Offer> {
    let wanted = text.trim().to_lowercase();
    let ranked = offers.filter(|_| !wanted.is_empty()).filter_map(|(offer, description)| {
        let description = description.as_ref().trim().to_lowercase();
        holds_words(&description, &wanted).then(|| {
            let name = offer.product.trim().to_lowercase();
            let whole = name == wanted || description == wanted;
            ((!is_for(offer, segment), !whole, !holds_words(&name, &wanted)), offer)
        })
    });
    let mut found: Vec<_> = ranked.collect();
    let best = found.iter().map(|(rank, _)| *rank).min();
    let mut seen = foldhash::HashSet::default();
    found.retain(|(rank, offer)| Some(*rank) == best && seen.insert(offer.id.product()));
    found.into_iter().map(|(_, offer)| offer).collect()
}

fn holds_words(text: &str, words: &str) -> bool {
    words.split_whitespace().all(|word| text.contains(word))
}

fn is_for(offer: &Offer, segment: Option<Segment>) -> bool {
    segment.zip(offer.id.segment()).is_none_or(|(wanted, offered)| wanted == offered)
}
