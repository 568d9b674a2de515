//! Which columns go out, and how each is headed.

use std::collections::{HashMap, HashSet};

use pricedesk_core::{Attribute, Level, Offer, Setting};
use pricedesk_sheets::{words::Words, write};

use super::customer_copy;
use crate::{
    Error, Result,
    table::{CodeChoice, Column, OtherSupplier, Table},
};

/// A table's columns for one export, with what their cells are looked up in.
pub(super) struct Layout<'a> {
    pub(super) table: &'a Table,
    pub(super) columns: Vec<(Column, Option<&'a Attribute>)>,
    pub(super) level_labels: HashMap<Level, String>,
    /// What the descriptions in the Product column may leave unsaid.
    pub(super) setting: Setting,
    /// The reader's, in a file for a customer.
    pub(super) words: Option<Words>,
}

impl<'a> Layout<'a> {
    /// Refuses a customer's copy that would show a cost, and a table without a column.
    pub(super) fn for_copy(table: &'a Table, asked: Option<&[Column]>, for_customer: bool) -> Result<Self> {
        let mut columns = shown(table, asked);
        if for_customer {
            table.check_customer_copy()?;
            columns.retain(|column| customer_copy::may_show(table, column));
        }
        if columns.is_empty() {
            let message =
                "No column is left to export. Show the product and the customer price, then try again.";
            return Err(Error::input("no-columns", message));
        }
        add_product_where_ids_repeat(table, &mut columns);
        let has = |column| columns.contains(&column);
        let setting = Setting {
            beside_level: has(Column::Level),
            beside_offer_id: has(Column::OfferId),
            beside_order_dates: has(Column::FirstOrderDate) && has(Column::LastOrderDate),
            for_customer,
        };
        let mut level_labels = HashMap::new();
        for level in table.list.offers.iter().filter_map(|offer| offer.id.level()) {
            level_labels.entry(level).or_insert_with(|| level.label());
        }
        let with_attribute = |column: Column| {
            let attribute = attribute(table, &column);
            (column, attribute)
        };
        Ok(Self {
            table,
            columns: columns.into_iter().map(with_attribute).collect(),
            level_labels,
            setting,
            words: None,
        })
    }

    /// The column as the writer takes it. A share is live where both of its prices are in the sheet.
    pub(super) fn describe(&self, column: &Column) -> write::Column {
        use Column::*;
        let translated = self.words.as_ref().zip(customer_copy::heading_id(column));
        let heading = translated.map_or_else(|| heading(self.table, column), |(words, id)| words.say(id));
        let place = |wanted| self.columns.iter().position(|(column, _)| *column == wanted);
        let (cost, customer) =
            if is_promotional(column) { (PromoCost, PromoCustomer) } else { (Cost, Customer) };
        let described = match (column, place(cost).zip(place(customer))) {
            (Markup | PromoMarkup, Some((cost, customer))) => write::Column::markup(heading, cost, customer),
            (Margin | PromoMargin, Some((cost, customer))) => write::Column::margin(heading, cost, customer),
            (Markup | PromoMarkup | Margin | PromoMargin, None) => write::Column::percent(heading),
            (Street | Cost | Customer | PromoCost | PromoCustomer | OtherCost(_), _) => {
                write::Column::money(heading, self.table.pricer.currency())
            }
            (FirstOrderDate | LastOrderDate | ChangeDate, _) => write::Column::date(heading),
            _ => write::Column::text(heading),
        };
        if is_promotional(column) { described.accented() } else { described }
    }
}

/// An offer id alone does not tell apart the rows for two volume codes, or for two windows of dates.
fn add_product_where_ids_repeat(table: &Table, columns: &mut Vec<Column>) {
    let ids = columns.iter().position(|column| *column == Column::OfferId);
    if let Some(place) = ids.filter(|_| !columns.contains(&Column::Product)) {
        let mut seen = HashSet::new();
        if !table.order.iter().all(|row| seen.insert(&table.offer(*row).id)) {
            columns.insert(place + 1, Column::Product);
        }
    }
}

/// The columns asked for, or the usual ones, less those that this table cannot fill.
pub(super) fn shown(table: &Table, asked: Option<&[Column]>) -> Vec<Column> {
    let mut columns = asked.map_or_else(|| usual(table), <[Column]>::to_vec);
    columns.retain(|column| match column {
        Column::Attribute(_) => attribute(table, column).is_some(),
        Column::OtherCost(supplier) => table.costs_of(*supplier).is_some(),
        Column::Cheapest => !table.inputs.other_costs.is_empty(),
        _ => !is_promotional(column) || table.inputs.view.code != CodeChoice::None,
    });
    columns
}

/// The figures, and what it takes to tell this list's rows apart.
fn usual(table: &Table) -> Vec<Column> {
    use Column::*;
    let any = |has: fn(&Offer) -> bool| table.list.offers.iter().any(has);
    let mut columns = vec![OfferId, Product, Level];
    columns.extend(any(|offer| offer.discount_code.is_some()).then_some(DiscountCode));
    if table.list.is_windowed() {
        columns.extend([FirstOrderDate, LastOrderDate]);
    }
    columns.extend(any(|offer| offer.street.is_some()).then_some(Street));
    columns.extend([Cost, Customer, Markup, Margin]);
    columns
        .extend(table.inputs.other_costs.iter().map(|costs| OtherCost(costs.supplier.id)).chain([Cheapest]));
    columns.extend((table.inputs.view.code == CodeChoice::Best).then_some(PromoCode));
    columns.extend([PromoCost, PromoCustomer, PromoMarkup, PromoMargin, Notes]);
    columns
}

pub(super) fn attribute<'a>(table: &'a Table, column: &Column) -> Option<&'a Attribute> {
    let Column::Attribute(name) = column else { return None };
    table.list.attributes.iter().find(|attribute| attribute.name == *name)
}

fn is_promotional(column: &Column) -> bool {
    use Column::*;
    matches!(column, PromoCode | PromoCost | PromoCustomer | PromoMarkup | PromoMargin)
}

pub(super) fn heading(table: &Table, column: &Column) -> String {
    let heading = match column {
        Column::OfferId => "Offer ID",
        Column::Product => "Product",
        Column::Family => "Family",
        Column::Level => "Level",
        Column::Segment => "Segment",
        Column::DiscountCode => "High-volume code",
        Column::FirstOrderDate => "First order date",
        Column::LastOrderDate => "Last order date",
        Column::Change => "Change",
        Column::ChangeDate => "Change date",
        Column::Street => "Street",
        Column::Cost => "Cost",
        Column::Customer => "Customer price",
        Column::Markup => "Markup",
        Column::Margin => "Margin",
        Column::PromoCode => "Promo code",
        Column::PromoCost => "Promo cost",
        Column::PromoCustomer => "Promo customer price",
        Column::PromoMarkup => "Promo markup",
        Column::PromoMargin => "Promo margin",
        Column::Notes => "Notes",
        Column::Attribute(name) => name,
        Column::OtherCost(supplier) => {
            return table.costs_of(*supplier).map(|costs| cost_heading(&costs.supplier)).unwrap_or_default();
        }
        Column::Cheapest => "Cheapest",
    };
    heading.into()
}

fn cost_heading(OtherSupplier { name, other_month, .. }: &OtherSupplier) -> String {
    match other_month {
        Some(month) => format!("Cost at {name} ({})", month.first_day().strftime("%B %Y")),
        None => format!("Cost at {name}"),
    }
}
