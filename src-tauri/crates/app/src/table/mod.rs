//! The price table: a list, searched, filtered, sorted and priced. The window asks for the rows in view.

mod arrange;
mod column;
mod detail;
mod facets;
mod favourites;
mod other_suppliers;
mod page;
mod query;
mod row;

use std::sync::Arc;

pub use column::Column;
pub use detail::RowDetail;
pub use facets::{Facet, ListFacets};
pub use other_suppliers::{OtherCost, OtherSupplier, SupplierCosts};
pub(crate) use page::TableCache;
pub use page::{AvailablePromotion, TablePage, UnknownCode};
use pricedesk_core::{
    Buyer, Note, Offer, Policy, Pricer, ProductId, Promotion, Segment, promotions_with_code,
};
pub use query::{CodeChoice, Filter, Sort, TableQuery, TableView};
use rayon::prelude::*;
pub use row::{PriceRow, PromoFigures};

use crate::{
    App, Date, Result,
    lists::{BATCH, LoadedList},
};

/// All that a table's rows and figures depend on, apart from its list.
#[derive(Debug, Clone, PartialEq)]
pub struct TableInputs {
    pub view: TableView,
    pub policy: Policy,
    /// The promotions that a code is looked for among.
    pub promotions: Vec<Promotion>,
    pub buyer: Buyer,
    /// The chosen customer's.
    pub segment: Option<Segment>,
    /// Sorted.
    pub favourites: Vec<ProductId>,
    pub today: Date,
    /// Empty unless the view asks for the other suppliers.
    pub other_costs: Vec<Arc<SupplierCosts>>,
}

/// A list's rows as the user has arranged them. Rows are priced when they are asked for.
#[derive(Clone)]
pub struct Table {
    pub list: Arc<LoadedList>,
    pub inputs: TableInputs,
    pub pricer: Pricer,
    /// The rows shown, in order, as places in the list.
    pub order: Vec<u32>,
    /// The promotions with the typed code, or all that were tried for the best one.
    pub promotions: Vec<Promotion>,
    /// How many of the rows shown a promotion applies to.
    pub covered: usize,
    /// What holds for the whole table.
    pub notes: Vec<Note>,
}

impl App {
    /// The inputs for a view of a list, from the store.
    pub fn table_inputs(&self, list: &LoadedList, view: TableView) -> Result<TableInputs> {
        let mut promotions =
            if view.code == CodeChoice::None { Vec::new() } else { self.promotions(list.demo)? };
        let customer = self.customer_for_prices(view.customer, list.demo)?;
        customer.iter().for_each(|customer| customer.narrow(&mut promotions, self.today()));
        let buyer = match customer.as_ref().map(|customer| customer.buyer()) {
            Some(buyer) => Buyer { country: buyer.country.or(view.country), ..buyer },
            None => Buyer { country: view.country, history: None },
        };
        Ok(TableInputs {
            other_costs: if view.other_suppliers { self.other_suppliers_costs(list)? } else { Vec::new() },
            view,
            policy: self.policy_for(list)?,
            promotions,
            buyer,
            segment: customer.and_then(|customer| customer.segment),
            favourites: self.favourites()?,
            today: self.today(),
        })
    }
}

impl Table {
    /// Arranges a list. Refuses an unknown code, and rules that give no price.
    pub fn new(list: Arc<LoadedList>, inputs: TableInputs) -> Result<Self> {
        let promotions = match &inputs.view.code {
            CodeChoice::None => Vec::new(),
            CodeChoice::Code(code) => promotions_with_code(&inputs.promotions, code)?,
            CodeChoice::Best => inputs.promotions.clone(),
        };
        let pricer = Pricer::new(&list, &inputs.policy, inputs.view.customer)?;
        let pricer = match inputs.view.code {
            CodeChoice::Best => pricer.with_best_of(promotions.clone(), &inputs.buyer, inputs.today),
            _ => pricer.with_promotions(promotions.clone(), &inputs.buyer, inputs.today),
        };
        let mut table =
            Self { list, inputs, pricer, order: Vec::new(), promotions, covered: 0, notes: Vec::new() };
        table.order = arrange::rows(&table);
        if !table.promotions.is_empty() {
            table.covered = table.count(|offer| table.pricer.is_covered(offer));
        }
        table.notes = table.general_notes();
        Ok(table)
    }

    /// The table for `inputs`, if they differ from this one's in the sort alone: its rows need no second count.
    fn resorted(&self, inputs: &TableInputs) -> Option<Self> {
        let view = TableView { sort: self.inputs.view.sort.clone(), ..inputs.view.clone() };
        if self.inputs != (TableInputs { view, ..inputs.clone() }) {
            return None;
        }
        let mut shown = vec![false; self.list.offers.len()];
        self.order.iter().for_each(|row| shown[*row as usize] = true);
        let rows = (0..).zip(shown).filter_map(|(row, shown)| shown.then_some(row)).collect();
        let table = Self { inputs: inputs.clone(), ..self.clone() };
        Some(Self { order: arrange::in_order(&table, rows), ..table })
    }

    /// The offer at a place in the list, as `order` names it.
    pub fn offer(&self, row: u32) -> &Offer {
        &self.list.offers[row as usize]
    }

    /// How many of the rows shown would give their cost away as the customer price.
    pub fn rows_at_cost(&self) -> usize {
        self.count(|offer| {
            self.pricer.rule_for(offer).is_none() && self.pricer.standard_price(offer).reveals_cost()
        })
    }

    pub(crate) fn count(&self, wanted: impl Fn(&Offer) -> bool + Sync) -> usize {
        self.order.par_iter().with_min_len(BATCH).filter(|row| wanted(self.offer(**row))).count()
    }

    fn general_notes(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        if self.list.demo {
            notes.push(Note::info("demo", "Demo: these prices and promotions are made up."));
        }
        let unruled = |row: &u32| self.pricer.rule_for(self.offer(*row)).is_none();
        if self.inputs.policy.default_rule().is_none() && self.order.iter().any(unruled) {
            notes.push(Note::info(
                "rule-default",
                "No default rule is set: the customer price is the street price, or the cost where there is no street price.",
            ));
        }
        if self.covered == 0 && matches!(self.inputs.view.code, CodeChoice::Code(_)) {
            let refusals =
                self.order.par_iter().filter_map(|row| self.pricer.best_promotion(self.offer(*row))?.err());
            let nearest = refusals.max_by_key(|(_, refusal)| *refusal);
            notes.extend(nearest.map(|refusal| self.pricer.refusal_note(refusal)));
        }
        notes
    }
}
