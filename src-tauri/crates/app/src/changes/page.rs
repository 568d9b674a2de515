use std::{cmp::Reverse, sync::Arc};

use pricedesk_core::{Difference, DifferenceKind, Level, Mark, Money, OfferId, Percent, Setting, described};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Changes;
use crate::Date;

const LONGEST_PAGE: usize = 1_000;

/// The differences to show.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct ChangeQuery {
    pub kind: DifferenceKind,
    pub family: Option<String>,
    /// Words that must all stand in a row's id, product or family.
    pub search: String,
    pub order: ChangeOrder,
}

/// An order of repriced offers, by percentage. Unknown changes come last either way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ChangeOrder {
    List,
    LargestRise,
    LargestFall,
}

/// The differences in view.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ChangePage {
    /// How many differences the query leaves.
    pub total: usize,
    /// The first row's place among them.
    pub start: usize,
    pub rows: Vec<ChangeRow>,
}

/// One offer that was added, removed or repriced. An unknown figure is `null`.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ChangeRow {
    pub offer_id: OfferId,
    pub product: Arc<str>,
    /// What tells the offer from others of that name, beside its id and level.
    pub marks: Vec<Mark>,
    pub level: Option<Level>,
    /// The level as a band of quantities: "10–49", or "250+ HGO".
    pub level_label: Option<String>,
    pub discount_code: Option<Arc<str>>,
    #[ts(type = "string | null")]
    pub first_order_date: Option<Date>,
    #[ts(type = "string | null")]
    pub last_order_date: Option<Date>,
    pub old_cost: Option<Money>,
    pub new_cost: Option<Money>,
    /// The new cost less the old.
    pub difference: Option<Money>,
    pub percent: Option<Percent>,
    /// The date on the Delete row that removed the offer.
    #[ts(type = "string | null")]
    pub withdrawn_on: Option<Date>,
}

impl From<&Difference> for ChangeRow {
    fn from(difference: &Difference) -> Self {
        let Difference { ref offer, old_cost, new_cost, withdrawn_on, .. } = *difference;
        Self {
            offer_id: offer.id.clone(),
            product: offer.product.clone(),
            marks: offer.marks(false).collect(),
            level: offer.id.level(),
            level_label: offer.id.level_label(),
            discount_code: offer.discount_code.clone(),
            first_order_date: offer.first_order_date,
            last_order_date: offer.last_order_date,
            old_cost,
            new_cost,
            difference: difference.amount(),
            percent: difference.percent(),
            withdrawn_on,
        }
    }
}

impl Changes {
    /// One of the comparison's differences, described as its list describes it.
    pub fn row(&self, difference: &Difference) -> ChangeRow {
        ChangeRow { marks: self.marks(difference, false), ..difference.into() }
    }

    /// The offer's name and marks on one line, for a sheet that has its id, level and order dates too.
    pub(super) fn description(&self, difference: &Difference) -> String {
        described(&difference.offer.product, &self.marks(difference, true)).into_owned()
    }

    fn marks(&self, difference: &Difference, beside_order_dates: bool) -> Vec<Mark> {
        let list = if difference.kind == DifferenceKind::Removed { &self.old } else { &self.new };
        let setting =
            Setting { beside_level: true, beside_offer_id: true, beside_order_dates, for_customer: false };
        list.descriptions().marks(list, difference.row, setting)
    }

    /// Up to `count` of the query's rows, from `start`.
    pub fn page(&self, query: &ChangeQuery, start: usize, count: usize) -> ChangePage {
        let places = {
            let mut last = self.arranged.lock();
            last.take_if(|(last, _)| last != query);
            last.get_or_insert_with(|| (query.clone(), self.arrange(query))).1.clone()
        };
        let shown = places.iter().skip(start).take(count.min(LONGEST_PAGE));
        let rows = shown.map(|place| self.row(&self.comparison.differences[*place])).collect();
        ChangePage { total: places.len(), start, rows }
    }

    fn arrange(&self, query: &ChangeQuery) -> Arc<[usize]> {
        let differences = &self.comparison.differences;
        let search = query.search.to_lowercase();
        let wanted = |difference @ Difference { kind, offer, .. }: &Difference| {
            let found = || {
                let text = [offer.id.as_str(), &self.description(difference), offer.family()]
                    .join("\n")
                    .to_lowercase();
                search.split_whitespace().all(|word| text.contains(word))
            };
            *kind == query.kind
                && query.family.as_ref().is_none_or(|family| family == offer.family())
                && (search.is_empty() || found())
        };
        let mut places: Vec<_> =
            (0..differences.len()).filter(|place| wanted(&differences[*place])).collect();
        let percent = |place: &usize| differences[*place].percent();
        match query.order {
            ChangeOrder::List => {}
            ChangeOrder::LargestRise => places.sort_by_cached_key(|place| Reverse(percent(place))),
            ChangeOrder::LargestFall => {
                places.sort_by_cached_key(|place| Reverse(percent(place).map(Reverse)))
            }
        }
        places.into()
    }
}
