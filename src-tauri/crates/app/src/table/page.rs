use std::{collections::BTreeSet, sync::Arc};

use parking_lot::Mutex;
use pricedesk_core::{
    Currency, Message, Note, Parts, Phase, Pricer, Promotion, nearest_codes, promotions_with_code,
};
use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::{CodeChoice, PriceRow, SupplierCosts, Table, TableInputs, TableQuery, TableView};
use crate::{App, Result, lists::LoadedList};

const LONGEST_PAGE: usize = 10_000;

/// The table last arranged, so that scrolling only prices the rows in view.
#[derive(Default)]
pub(crate) struct TableCache {
    last: Mutex<Option<Arc<Table>>>,
    /// The other suppliers' costs that were last worked out.
    pub(super) supplier_costs: Mutex<Vec<Arc<SupplierCosts>>>,
}

/// The rows in view, and what holds for the whole table.
#[derive(Debug, Clone, Serialize, TS)]
pub struct TablePage {
    /// How many rows the search and the filters leave.
    pub total: usize,
    /// The first row's place among them.
    pub start: usize,
    pub rows: Vec<PriceRow>,
    /// Where the row that the cursor is on now stands, if it is shown.
    pub cursor: Option<usize>,
    /// The selling currency.
    pub currency: Currency,
    /// The typed code, as the vendor writes it.
    pub code: Option<String>,
    /// What the typed code does: "10% off".
    pub code_summary: Option<String>,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub code_summary_parts: Parts,
    /// How many rows a code applies to.
    pub covered: usize,
    /// Set where the typed code is not known. Standard prices then stand.
    pub unknown_code: Option<UnknownCode>,
    pub notes: Vec<Note>,
}

/// A code that matches no promotion.
#[derive(Debug, Clone, Serialize, TS)]
pub struct UnknownCode {
    pub message: String,
    pub suggestions: Vec<String>,
}

/// A promotion as "View available promotions" lists it.
#[derive(Debug, Clone, Serialize, TS)]
pub struct AvailablePromotion {
    pub terms: Promotion,
    pub demo: bool,
    /// What it does: "10% off".
    pub summary: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub summary_parts: Parts,
    pub phase: Phase,
    /// How many of the list's offers it applies to, for this buyer today.
    pub covered: usize,
}

impl App {
    /// The table for a query. Refuses an unknown code.
    pub fn table(&self, query: &TableQuery) -> Result<Arc<Table>> {
        let list = self.load_list(query.list)?;
        let inputs = self.table_inputs(&list, query.view.clone())?;
        self.arranged(list, inputs)
    }

    /// The table as the window shows it: with standard prices while the typed code is unknown.
    pub fn shown_table(&self, query: &TableQuery) -> Result<(Arc<Table>, Option<UnknownCode>)> {
        let list = self.load_list(query.list)?;
        let mut inputs = self.table_inputs(&list, query.view.clone())?;
        let mut unknown = None;
        if let CodeChoice::Code(code) = &query.view.code
            && let Err(error) = promotions_with_code(&inputs.promotions, code)
        {
            unknown = Some(UnknownCode {
                message: error.message,
                suggestions: nearest_codes(&inputs.promotions, code),
            });
            (inputs.view.code, inputs.promotions) = (CodeChoice::None, Vec::new());
        }
        Ok((self.arranged(list, inputs)?, unknown))
    }

    /// Up to `count` rows from `start`, and the place of the list's row `cursor` among all that are shown.
    pub fn table_page(
        &self,
        query: &TableQuery,
        start: usize,
        count: usize,
        cursor: Option<u32>,
    ) -> Result<TablePage> {
        let (table, unknown_code) = self.shown_table(query)?;
        let (typed, country) = (table.typed_promotion(), table.inputs.buyer.country);
        let (code_summary, code_summary_parts) =
            Message::unzip(typed.map(|promotion| promotion.worded_summary(table.list.currency, country)));
        Ok(TablePage {
            total: table.order.len(),
            start,
            rows: table
                .order
                .iter()
                .skip(start)
                .take(count.min(LONGEST_PAGE))
                .map(|row| table.row(*row))
                .collect(),
            cursor: cursor.and_then(|cursor| table.order.iter().position(|row| *row == cursor)),
            currency: table.pricer.currency(),
            code: typed.map(|promotion| promotion.code.clone()),
            code_summary,
            code_summary_parts,
            covered: table.covered,
            unknown_code,
            notes: table.notes.clone(),
        })
    }

    /// Every known promotion against a list and a buyer, those that apply first.
    pub fn available_promotions(&self, query: &TableQuery) -> Result<Vec<AvailablePromotion>> {
        let list = self.load_list(query.list)?;
        let view = TableView { code: CodeChoice::None, other_suppliers: false, ..query.view.clone() };
        let TableInputs { buyer, today, .. } = self.table_inputs(&list, view)?;
        let (pricer, catalogue) = (Pricer::new(&list, &Default::default(), None)?, list.catalogue());
        let describe = |(terms, demo): (Promotion, bool)| {
            let pricer = pricer.clone().with_promotions(vec![terms.clone()], &buyer, today);
            let covered = if terms.products.is_empty() {
                list.offers.iter().filter(|offer| pricer.is_covered(offer)).count()
            } else {
                let named =
                    BTreeSet::from_iter(&terms.products).into_iter().flat_map(|id| catalogue.offers(id));
                named.filter(|(_, offer)| pricer.is_covered(offer)).count()
            };
            let Message { text: summary, parts: summary_parts } =
                terms.worded_summary(list.currency, buyer.country);
            AvailablePromotion { demo, summary, summary_parts, phase: terms.phase(today), covered, terms }
        };
        let known = self.known_promotions(list.demo)?.into_par_iter();
        let mut available: Vec<_> = known.map(|known| describe((known.terms, known.demo))).collect();
        available.sort_by_key(|promotion| {
            (promotion.covered == 0, promotion.phase as u8, promotion.terms.code.clone())
        });
        Ok(available)
    }

    fn arranged(&self, list: Arc<LoadedList>, inputs: TableInputs) -> Result<Arc<Table>> {
        let last = self.tables.last.lock().clone().filter(|table| Arc::ptr_eq(&table.list, &list));
        if let Some(table) = last.as_ref().filter(|table| table.inputs == inputs) {
            return Ok(table.clone());
        }
        let resorted = last.and_then(|table| table.resorted(&inputs));
        let table = Arc::new(resorted.map_or_else(|| Table::new(list, inputs), Ok)?);
        *self.tables.last.lock() = Some(table.clone());
        Ok(table)
    }
}

impl Table {
    /// The promotion that the typed code names, for the buyer's country where there is one for each.
    pub fn typed_promotion(&self) -> Option<&Promotion> {
        let for_buyer =
            self.promotions.iter().find(|promotion| promotion.country == self.inputs.buyer.country);
        for_buyer.or(self.promotions.first()).filter(|_| self.inputs.view.code != CodeChoice::Best)
    }
}
