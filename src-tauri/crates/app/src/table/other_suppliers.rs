//! The other suppliers' cost beside the one in use.

use std::sync::Arc;

use pricedesk_core::{Money, Month, Percent, Policy, Pricer, SupplierId, cheapest, same_offers};
use serde::Serialize;
use ts_rs::TS;

use super::Table;
use crate::{
    App, Date, Result,
    lists::{ListSummary, LoadedList},
};

/// A supplier whose costs can stand beside those of a list.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct OtherSupplier {
    pub id: SupplierId,
    pub name: String,
    /// The month of its list, where that is not the month of the list in use.
    pub other_month: Option<Month>,
}

/// What another supplier takes for one row's offer.
#[derive(Debug, Clone, Serialize, TS)]
pub struct OtherCost {
    pub supplier: SupplierId,
    /// After its own uplift, in the selling currency. Nothing where it does not sell the offer.
    pub cost: Option<Money>,
    pub cheapest: bool,
}

/// Another supplier's cost for each row of a list. With these at hand, its own list need not stay in memory.
#[derive(Debug)]
pub struct SupplierCosts {
    pub supplier: OtherSupplier,
    source: Source,
    costs: Vec<Option<Money>>,
}

/// All that the costs depend on.
#[derive(Debug, PartialEq)]
struct Source {
    list: ListSummary,
    /// The list in use.
    beside: ListSummary,
    own_uplift: Option<Percent>,
    /// Without its rules, which change no cost.
    policy: Policy,
    today: Date,
}

/// Tables are compared for every page, so this must not go through the costs.
impl PartialEq for SupplierCosts {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl SupplierCosts {
    pub(crate) fn at(&self, row: u32) -> Option<Money> {
        *self.costs.get(row as usize)?
    }
}

impl OtherSupplier {
    fn beside(own_month: Option<Month>, list: &ListSummary) -> Self {
        let other_month = list.month.filter(|_| list.month != own_month);
        Self { id: list.supplier, name: list.supplier_name.clone(), other_month }
    }
}

impl App {
    /// The suppliers that a stored list can be compared with.
    pub fn other_suppliers(&self, list: u32) -> Result<Vec<OtherSupplier>> {
        let month = self.lists()?.into_iter().find(|own| own.id == list).and_then(|own| own.month);
        Ok(self
            .other_suppliers_lists(list)?
            .iter()
            .map(|other| OtherSupplier::beside(month, other))
            .collect())
    }

    pub(super) fn other_suppliers_costs(&self, list: &LoadedList) -> Result<Vec<Arc<SupplierCosts>>> {
        let Some(own) = &list.stored else { return Ok(Vec::new()) };
        let (suppliers, policy) = (self.suppliers()?, Policy { rules: Vec::new(), ..self.policy()? });
        let others = self.other_suppliers_lists(own.id)?;
        // Held while working, so that callers who arrive together work once.
        let mut known = self.tables.supplier_costs.lock();
        let costs = others.into_iter().map(|other| {
            let own_uplift = suppliers.iter().find(|it| it.id == other.supplier).and_then(|it| it.uplift);
            let source = Source {
                list: other,
                beside: own.clone(),
                own_uplift,
                policy: policy.clone(),
                today: self.today(),
            };
            if let Some(costs) = known.iter().find(|costs| costs.source == source) {
                return Ok(costs.clone());
            }
            let costs = self.costs_beside(list, source)?;
            // Few lists stay in memory, and many suppliers must not push out the one in use.
            self.load_list(own.id)?;
            Ok(Arc::new(costs))
        });
        *known = costs.collect::<Result<_>>()?;
        Ok(known.clone())
    }

    fn costs_beside(&self, list: &LoadedList, source: Source) -> Result<SupplierCosts> {
        let other = self.load_list(source.list.id)?;
        let pricer = Pricer::new(&other, &self.policy_for(&other)?, None)?;
        let offers = same_offers(list, &other, source.today).into_iter();
        let costs = offers.map(|offer| pricer.cost_of(offer?)).collect();
        Ok(SupplierCosts { supplier: OtherSupplier::beside(list.month, &source.list), source, costs })
    }
}

impl Table {
    pub(crate) fn costs_of(&self, supplier: SupplierId) -> Option<&SupplierCosts> {
        self.inputs.other_costs.iter().map(|costs| &**costs).find(|costs| costs.supplier.id == supplier)
    }

    /// The row's cost at the supplier in use, where that is a real price.
    fn own_cost(&self, row: u32) -> Option<Money> {
        Some(self.offer(row))
            .filter(|offer| !offer.is_on_request())
            .and_then(|offer| self.pricer.cost_of(offer))
    }

    fn lowest_cost(&self, row: u32) -> Option<Money> {
        self.inputs.other_costs.first()?;
        cheapest(self.inputs.other_costs.iter().filter_map(|costs| costs.at(row)).chain(self.own_cost(row)))
    }

    /// Whether no other supplier beats the one in use, and one is dearer.
    pub(super) fn is_cheapest(&self, row: u32) -> bool {
        self.lowest_cost(row).is_some_and(|lowest| Some(lowest) == self.own_cost(row))
    }

    pub(super) fn other_costs(&self, row: u32) -> Vec<OtherCost> {
        let lowest = self.lowest_cost(row);
        let at_row = |costs: &Arc<SupplierCosts>| {
            let cost = costs.at(row);
            OtherCost { supplier: costs.supplier.id, cost, cheapest: cost.is_some() && cost == lowest }
        };
        self.inputs.other_costs.iter().map(at_row).collect()
    }

    /// The names of the suppliers with the lowest cost, the one in use first.
    pub(crate) fn cheapest_suppliers(&self, row: u32) -> impl Iterator<Item = &str> {
        let lowest = self.lowest_cost(row);
        let own = self.list.stored.as_ref().filter(|_| self.is_cheapest(row));
        let others =
            self.inputs.other_costs.iter().filter(move |costs| lowest.is_some() && costs.at(row) == lowest);
        own.map(|own| own.supplier_name.as_str())
            .into_iter()
            .chain(others.map(|costs| costs.supplier.name.as_str()))
    }
}
