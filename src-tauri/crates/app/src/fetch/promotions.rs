use pricedesk_core::{Country, Note, Promotion, Segment};
use pricedesk_partner::PromotionQuery;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    App, Date, Job, Result,
    connections::{Target, filled},
    promotions::PromotionSource,
};

/// Which promotions to fetch.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct PromotionsFetch {
    /// The saved connection that the window fetches through.
    pub connection: String,
    pub segment: Segment,
    pub country: Country,
    pub filters: PromotionFilters,
}

/// Narrows promotions to those that match every filter given. A blank one is no filter.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct PromotionFilters {
    #[ts(type = "string | null")]
    pub start_date: Option<Date>,
    #[ts(type = "string | null")]
    pub end_date: Option<Date>,
    /// Finds a closed code too.
    pub code: Option<String>,
    /// Adobe's id of one promotion. It goes with no other filter.
    pub id: Option<String>,
    pub offer_ids: Vec<String>,
    /// STANDARD, INTRO.
    pub categories: Vec<String>,
    /// Leaves out reusable promotions that are past their end.
    pub skip_reusable: bool,
}

/// Promotions that have been fetched and stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct FetchedPromotions {
    pub promotions: Vec<Promotion>,
    pub notes: Vec<Note>,
}

impl PromotionsFetch {
    fn query(&self) -> PromotionQuery {
        let filters = &self.filters;
        let capitals = |values: &[String]| {
            values.iter().map(|value| value.trim().to_uppercase()).filter(|value| !value.is_empty()).collect()
        };
        PromotionQuery {
            start_date: filters.start_date,
            end_date: filters.end_date,
            code: filled(&filters.code),
            id: filled(&filters.id),
            offer_ids: capitals(&filters.offer_ids),
            categories: capitals(&filters.categories),
            reusable: !filters.skip_reusable,
            ..PromotionQuery::new(self.segment, self.country)
        }
    }
}

impl App {
    /// Fetches promotions through the request's connection and stores them. The choices are remembered.
    pub async fn fetch_promotions(&self, request: &PromotionsFetch, job: &Job) -> Result<FetchedPromotions> {
        self.remember_fetch(|last| last.promotions = Some(request.clone()))?;
        self.fetch_promotions_from(&Target::Saved(request.connection.clone()), request, job).await
    }

    /// Fetches promotions from `target` and stores them. Only an unfiltered fetch drops the ones withdrawn since.
    pub async fn fetch_promotions_from(
        &self,
        target: &Target,
        request: &PromotionsFetch,
        job: &Job,
    ) -> Result<FetchedPromotions> {
        let (query, market) = (request.query(), (request.segment, request.country));
        let fetch = async {
            self.client(target).await?.promotions(&query, &|done, total| job.report(done, total)).await
        };
        let promotions = job.run(fetch).await?;
        job.check()?;

        let complete = query == PromotionQuery::new(request.segment, request.country);
        // A closed code is in no full fetch, so it is stored as one that a full fetch leaves alone.
        let by_name = query.code.is_some() || query.id.is_some();
        let source = if by_name { PromotionSource::Lookup } else { PromotionSource::Fetch };
        self.remember_market(target, market)?;
        self.store_promotions(&promotions, source, target.is_demo(), complete.then_some(market))?;

        let none = promotions.is_empty().then(|| {
            let which =
                if complete { "There are no open promotions" } else { "No promotion matches these filters" };
            Note::info("promotions-none", format!("{which} for {} in {}.", request.segment, request.country))
        });
        Ok(FetchedPromotions { promotions, notes: none.into_iter().collect() })
    }
}
