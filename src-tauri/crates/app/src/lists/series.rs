//! A series: one supplier's lists of one market (currency, type, region and segment), month after month.

use std::sync::Arc;

use pricedesk_core::{Currency, Customer, LevelKind, Month, Offer, PriceList, Segment, SupplierId};

use super::{ListSummary, LoadedList};
use crate::{App, Error, Result};

const STANDARD: &str = "STANDARD";
const FOR_AGENCIES: &str = "STD-LGA";

/// What lists must share for their prices to be comparable.
#[derive(Debug, Clone)]
pub(crate) struct Market {
    pub(crate) currency: Currency,
    /// STANDARD, 3YC or STD-LGA.
    pub(crate) list_type: String,
    pub(crate) region: Option<String>,
    pub(crate) segment: Option<Segment>,
}

impl Market {
    pub(crate) fn of(list: &PriceList) -> Self {
        Self::new(list.currency, list.list_type.as_deref(), &list.region, segment_of(list))
    }

    fn new(
        currency: Currency,
        list_type: Option<&str>,
        region: &Option<String>,
        segment: Option<Segment>,
    ) -> Self {
        Self {
            currency,
            list_type: list_type.unwrap_or(STANDARD).to_uppercase(),
            region: region.clone(),
            segment,
        }
    }

    /// Whether a stored list is of this market. A region or a segment that is not known is no obstacle.
    pub(crate) fn holds(&self, list: &ListSummary) -> bool {
        fn agree<T: PartialEq>(one: &Option<T>, other: &Option<T>) -> bool {
            one.is_none() || other.is_none() || one == other
        }
        let other = list.market();
        (self.currency, &self.list_type) == (other.currency, &other.list_type)
            && agree(&self.region, &other.region)
            && agree(&self.segment, &other.segment)
    }
}

/// The segment that a list states, or else the one that all its offers are for.
pub(super) fn segment_of(list: &PriceList) -> Option<Segment> {
    list.segment.or_else(|| {
        let first = list.offers.first()?.id.segment();
        list.offers.iter().all(|offer: &Offer| offer.id.segment() == first).then_some(first)?
    })
}

impl ListSummary {
    pub(crate) fn market(&self) -> Market {
        Market::new(self.currency, self.list_type.as_deref(), &self.region, self.market_segment)
    }

    /// The list's month, or else the one in which it was stored.
    pub(crate) fn month_in_effect(&self) -> Option<Month> {
        self.month.or_else(|| self.stored_at.get(.."2026-12".len())?.parse().ok())
    }
}

/// Among lists with the latest first, the one that holds in `month`: the latest that is not for a later one.
pub(crate) fn in_force<'a>(
    lists: impl IntoIterator<Item = &'a ListSummary>,
    month: Option<Month>,
) -> Option<&'a ListSummary> {
    lists.into_iter().find(|list| list.month.zip(month).is_none_or(|(own, wanted)| own <= wanted))
}

/// A supplier's whole lists of a market, the latest first.
pub(crate) fn whole_lists<'a>(
    stored: &'a [ListSummary],
    supplier: SupplierId,
    market: &Market,
) -> impl Iterator<Item = &'a ListSummary> + Clone {
    stored.iter().filter(move |list| list.supplier == supplier && !list.filtered && market.holds(list))
}

impl App {
    /// A list and the others of its series, the oldest first.
    pub(crate) fn series(&self, list: u32) -> Result<Vec<ListSummary>> {
        let mut lists = self.lists()?;
        let Some(own) = lists.iter().find(|other| other.id == list).cloned() else { return Ok(Vec::new()) };
        let market = own.market();
        lists.retain(|other| {
            (other.supplier, other.filtered) == (own.supplier, own.filtered) && market.holds(other)
        });
        lists.reverse();
        Ok(lists)
    }

    /// The list before this one in its series. A second list for the same month is not the month before.
    pub(crate) fn previous_list(&self, list: u32) -> Result<Option<ListSummary>> {
        Ok(next_month_in(self.series(list)?.into_iter().rev(), list))
    }

    /// The stored list before this one, which may be a file of a stored supplier's. Refuses where there is none.
    pub fn list_before_this(&self, list: &LoadedList) -> Result<Arc<LoadedList>> {
        let (stored, market) = (self.lists()?, Market::of(list));
        let earlier =
            |other: &&ListSummary| other.month.zip(list.month).is_none_or(|(other, own)| other < own);
        let before = match &list.stored {
            Some(own) => self.previous_list(own.id)?,
            None => list.supplier.and_then(|it| whole_lists(&stored, it, &market).find(earlier)).cloned(),
        };
        let before = before.ok_or_else(|| {
            let message = format!(
                "No earlier list of the same supplier and market as “{}” is stored. Import one, or name two lists.",
                list.name
            );
            Error::input("no-earlier-list", message)
        })?;
        self.load_list(before.id)
    }

    /// The list after this one in its series.
    pub(crate) fn following_list(&self, list: u32) -> Result<Option<ListSummary>> {
        Ok(next_month_in(self.series(list)?.into_iter(), list))
    }

    /// The list that has taken this one's place by today.
    pub fn newer_list_than(&self, list: u32) -> Result<Option<ListSummary>> {
        let own = self.lists()?.into_iter().find(|other| other.id == list);
        own.map_or(Ok(None), |own| self.list_superseding(&own, Month::of(self.today())))
    }

    /// A later list of the same series that already holds in `month`.
    pub(crate) fn list_superseding(&self, list: &ListSummary, month: Month) -> Result<Option<ListSummary>> {
        let (stored, market) = (self.lists()?, list.market());
        let current = in_force(whole_lists(&stored, list.supplier, &market), Some(month));
        Ok(current
            .filter(|current| current.month.zip(list.month_in_effect()).is_some_and(|(it, own)| it > own))
            .cloned())
    }

    /// Each other supplier's list of the same market: for the same month, or else the latest before it.
    pub fn other_suppliers_lists(&self, list: u32) -> Result<Vec<ListSummary>> {
        let stored = self.lists()?;
        let Some(own) = stored.iter().find(|other| other.id == list) else { return Ok(Vec::new()) };
        let market = own.market();
        let others = self.suppliers()?.into_iter().filter(|it| it.id != own.supplier && it.demo == own.demo);
        let theirs = |id| in_force(whole_lists(&stored, id, &market), own.month_in_effect()).cloned();
        Ok(others.filter_map(|supplier| theirs(supplier.id)).collect())
    }

    /// The stored list that a customer with this usual supplier is priced from, if it is not `list`.
    pub(crate) fn list_for_customer(
        &self,
        stored: &[ListSummary],
        list: &LoadedList,
        usual: Option<SupplierId>,
        customer: &Customer,
    ) -> Option<u32> {
        let level = customer.licences.level.map(|level| level.kind());
        let is_agency = customer.large_agency || level == Some(LevelKind::LargeGovernment);
        let of_type = |list_type| self.list_of_type(stored, list, usual, customer.segment, list_type);
        let own_type = list.stored.as_ref().map(|own| own.market().list_type);
        match own_type.map(|own| own == FOR_AGENCIES) {
            Some(false) if is_agency => of_type(Some(FOR_AGENCIES)).or_else(|| of_type(None)),
            Some(true) if !is_agency && *customer != Customer::default() => of_type(Some(STANDARD)),
            _ => of_type(None),
        }
    }

    /// The list for a global customer's lines in another currency: the same supplier's, or else any other's.
    pub(crate) fn list_in_currency(
        &self,
        stored: &[ListSummary],
        list: &LoadedList,
        currency: Currency,
        segment: Option<Segment>,
    ) -> Option<u32> {
        let market = Market::new(currency, None, &None, segment.or_else(|| segment_of(list)));
        let all =
            stored.iter().filter(|other| other.demo == list.demo && !other.filtered && market.holds(other));
        let same_supplier = all.clone().filter(|other| Some(other.supplier) == list.supplier);
        let month = list.month.max(Some(Month::of(self.today())));
        in_force(same_supplier, month).or_else(|| in_force(all, month)).map(|other| other.id)
    }

    /// `other_type` is the list type, where that is not the list's own.
    fn list_of_type(
        &self,
        stored: &[ListSummary],
        list: &LoadedList,
        usual: Option<SupplierId>,
        segment: Option<Segment>,
        other_type: Option<&str>,
    ) -> Option<u32> {
        let own = list.stored.as_ref().map_or_else(|| Market::of(list), ListSummary::market);
        let other_segment = segment.zip(own.segment).is_some_and(|(wanted, has)| wanted != has);
        let list_type = if own.list_type == "3YC" { STANDARD.into() } else { own.list_type };
        let list_type = other_type.map_or(list_type, String::from);
        let segment = segment.or((other_type == Some(FOR_AGENCIES)).then_some(Segment::GOVERNMENT));
        let market = Market { segment: segment.or(own.segment), list_type, ..own };
        let best = |lists: Vec<&ListSummary>, month| {
            in_force(lists.iter().copied(), month).or(lists.last().copied()).map(|other| other.id)
        };
        let lists_of =
            |supplier| whole_lists(stored, supplier, &market).filter(|other| other.demo == list.demo);
        let today = Some(Month::of(self.today()));
        let usual = usual.filter(|usual| Some(*usual) != list.supplier);
        usual.and_then(|usual| best(lists_of(usual).collect(), today)).or_else(|| {
            let theirs = lists_of(list.supplier.filter(|_| other_segment || other_type.is_some())?);
            let fits = |other: &&ListSummary| other_type.is_some() || other.market_segment == segment;
            best(theirs.filter(fits).collect(), list.month.max(today))
        })
    }
}

/// Going through a series in either direction, the first list past `list` that is for another month.
fn next_month_in(series: impl Iterator<Item = ListSummary>, list: u32) -> Option<ListSummary> {
    let mut rest = series.skip_while(|other| other.id != list);
    let own = rest.next()?.month;
    rest.find(|other| own.is_none() || other.month != own)
}
