//! The promotions call, which Adobe and AppXite share.

use jiff::civil::Date;
use pricedesk_core::{Country, Promotion, Segment};

use crate::{
    Error, Progress,
    http::{Listing, Transport},
    wire::promotion,
};

pub(crate) const PAGE_SIZE: usize = 50;

/// Which promotions to fetch.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PromotionQuery {
    pub segment: Segment,
    pub country: Country,
    /// Promotions available on or after this day.
    pub start_date: Option<Date>,
    /// Promotions available on or before this day.
    pub end_date: Option<Date>,
    /// The only way to find a closed code.
    pub code: Option<String>,
    /// Adobe's id of one promotion. It goes with no other filter.
    pub id: Option<String>,
    pub offer_ids: Vec<String>,
    /// STANDARD, INTRO.
    pub categories: Vec<String>,
    /// Whether reusable promotions past their end come too.
    pub reusable: bool,
}

impl PromotionQuery {
    /// Every open promotion for a segment and country, the reusable ones included.
    pub fn new(segment: Segment, country: Country) -> Self {
        Self {
            segment,
            country,
            start_date: None,
            end_date: None,
            code: None,
            id: None,
            offer_ids: Vec::new(),
            categories: Vec::new(),
            reusable: true,
        }
    }

    fn parameters(&self) -> Result<Vec<(&'static str, String)>, Error> {
        let invalid = |advice| Err(Error::input("invalid-filter", advice));
        if self.start_date.zip(self.end_date).is_some_and(|(start, end)| end < start) {
            return invalid("The end date is before the start date. Check both.");
        }
        let joined = |values: &[String]| Some(values.join(",")).filter(|text| !text.is_empty());
        let mut filters = vec![
            ("start-date", self.start_date.map(|date| date.to_string())),
            ("end-date", self.end_date.map(|date| date.to_string())),
            ("flex-discount-code", self.code.clone()),
            ("offer-ids", joined(&self.offer_ids)),
            ("categories", joined(&self.categories)),
        ];
        match &self.id {
            Some(_) if filters.iter().any(|(_, value)| value.is_some()) => {
                return invalid("A promotion's id goes with no other filter. Leave the others out.");
            }
            Some(id) => filters.push(("flex-discount-id", Some(id.clone()))),
            None => {
                filters.push(("include-eligible-reusable-discounts", self.reusable.then(|| "true".into())))
            }
        }
        let required = [("market-segment", self.segment.to_string()), ("country", self.country.to_string())];
        Ok(required
            .into_iter()
            .chain(filters.into_iter().filter_map(|(name, value)| Some((name, value?))))
            .collect())
    }
}

/// Pages by offset, never by the reply's links: AppXite's point at Adobe's paths.
pub(crate) async fn fetch<F, Reply>(
    transport: &Transport,
    query: &PromotionQuery,
    progress: Progress<'_>,
    get: F,
) -> Result<Vec<Promotion>, Error>
where
    F: Fn(Vec<(&'static str, String)>) -> Reply,
    Reply: Future<Output = Result<String, Error>>,
{
    let parameters = query.parameters()?;
    let page = |offset: usize, limit: usize| {
        let mut parameters = parameters.clone();
        if query.id.is_none() {
            parameters.extend([("limit", limit.to_string()), ("offset", offset.to_string())]);
        }
        get(parameters)
    };
    let items = match Listing::new(transport, &["flexDiscounts"], PAGE_SIZE, progress).fetch_all(page).await {
        // The documents do not say how a code that does not exist is answered.
        Err(error)
            if query.code.is_some() && (error.status() == Some(404) || error.vendor_code() == "2146") =>
        {
            Vec::new()
        }
        pages => pages?.items,
    };
    let read = items.iter().map(|item| {
        let terms = promotion::read(item).map_err(|fault| transport.service.unreadable(fault))?;
        Ok(Promotion { segment: Some(query.segment), country: Some(query.country), ..terms })
    });
    read.collect()
}
