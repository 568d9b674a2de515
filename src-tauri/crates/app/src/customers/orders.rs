use std::path::Path;

use pricedesk_core::{
    Currency, CustomerId, Money, Note, OfferId, Order, OrderCost, total_cost, with_returned_prices,
};
use pricedesk_sheets::write::{self, Column, Sheet};
use serde::Serialize;
use ts_rs::TS;

use super::record;
use crate::{App, Date, Result, connections::Target};

/// A customer's orders at Adobe's prices, before tax. A return's amounts are negative.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct OrderHistory {
    pub orders: Vec<OrderView>,
    /// What the priced orders come to; nothing where they are in several currencies, or none has a price.
    pub cost: Option<Money>,
    pub totals: Vec<CurrencyTotal>,
    pub notes: Vec<Note>,
}

/// What the orders in one currency come to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct CurrencyTotal {
    pub currency: Option<Currency>,
    pub cost: Money,
}

/// One order of an [`OrderHistory`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct OrderView {
    pub order_id: String,
    #[serde(rename = "type")]
    pub kind: String,
    #[ts(type = "string | null")]
    pub date: Option<Date>,
    pub currency: Option<Currency>,
    pub cost: Option<Money>,
    /// The sum of the lines, where that is not Adobe's own total.
    pub lines_cost: Option<Money>,
    pub lines: Vec<OrderLineView>,
    pub notes: Vec<Note>,
}

/// One line of an [`OrderView`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct OrderLineView {
    pub offer_id: OfferId,
    /// Nothing where no stored list has the product.
    pub product: Option<String>,
    pub quantity: u32,
    pub days: Option<u32>,
    pub code: Option<String>,
    /// One unit for a full term, after the code.
    pub unit_cost: Option<Money>,
    pub cost: Option<Money>,
}

impl App {
    /// A stored customer's orders, as they were at the last sync.
    pub fn order_history(&self, customer: CustomerId) -> Result<OrderHistory> {
        let demo = self.customer_record(customer)?.demo;
        self.history_of(&self.store.read(|db| record::orders(db, customer))?, demo)
    }

    /// Writes a stored customer's orders as `.xlsx` or `.csv`.
    pub fn export_orders(&self, customer: CustomerId, path: &Path) -> Result<()> {
        self.order_history(customer)?.save(&self.customer_record(customer)?.customer.name, path)
    }

    /// Asks Adobe for one order, or for the orders from `since` on, or of the current term. Stores nothing.
    pub async fn fetch_orders(
        &self,
        target: &Target,
        customer: &str,
        order: Option<&str>,
        since: Option<Date>,
    ) -> Result<OrderHistory> {
        let adobe = self.adobe(target).await?;
        let orders = match order {
            Some(order) => vec![adobe.order(customer, order).await?],
            None => adobe.orders(customer, since).await?,
        };
        self.history_of(&orders, target.is_demo())
    }

    fn history_of(&self, orders: &[Order], demo: bool) -> Result<OrderHistory> {
        let orders = with_returned_prices(orders);
        let products = orders.iter().flat_map(Order::all_lines).map(|line| line.offer_id.product());
        let names = self.names_of_products(products, demo)?;
        let costs: Vec<_> = orders.iter().map(Order::cost).collect();
        let totals: Vec<_> =
            total_cost(&costs).into_iter().map(|(currency, cost)| CurrencyTotal { currency, cost }).collect();
        let mut notes = Vec::new();
        let unpriced = costs.iter().filter(|order| order.cost.is_none()).count();
        if unpriced > 0 {
            notes.push(Note::warning(
                "orders-unpriced",
                message!("The total leaves out the orders without prices: {unpriced} of {}.", costs.len()),
            ));
        }
        let cost = match totals.as_slice() {
            [] => orders.is_empty().then(|| Currency::USD.pad(Money::ZERO)),
            [only] => Some(only.cost),
            _ => {
                notes.push(Note::info(
                    "orders-currencies",
                    "The orders are in several currencies, so there is a total for each.",
                ));
                None
            }
        };
        let view = |(order, OrderCost { currency, cost, lines_cost, notes }): (&Order, OrderCost)| {
            let lines = order.all_lines().map(|line| OrderLineView {
                offer_id: line.offer_id.clone(),
                product: names.get(&line.offer_id.product()).cloned(),
                quantity: line.quantity,
                days: line.days,
                code: line.applied_code().map(String::from),
                unit_cost: line
                    .pricing
                    .and_then(|pricing| pricing.discounted.or(pricing.list))
                    .map(|unit| currency.map_or(unit, |currency| currency.pad(unit)).abs()),
                cost: order.line_cost(line),
            });
            OrderView {
                order_id: order.id.clone(),
                kind: order.kind.clone(),
                date: order.date,
                currency,
                cost,
                lines_cost,
                lines: lines.collect(),
                notes,
            }
        };
        Ok(OrderHistory { orders: orders.iter().zip(costs).map(view).collect(), cost, totals, notes })
    }
}

impl OrderHistory {
    /// Writes a row for each line of each order, as `.xlsx` or `.csv`.
    pub fn save(&self, customer: &str, path: &Path) -> Result<()> {
        let lines: Vec<_> =
            self.orders.iter().flat_map(|order| order.lines.iter().map(move |line| (order, line))).collect();
        let currency = match self.totals.as_slice() {
            [CurrencyTotal { currency: Some(only), .. }] => Some(*only),
            _ => None,
        };
        let amount = |heading| {
            currency.map_or_else(|| Column::general(heading), |currency| Column::money(heading, currency))
        };
        let columns = vec![
            Column::text("Order"),
            Column::date("Date"),
            Column::text("Type"),
            Column::text("Offer ID"),
            Column::text("Product"),
            Column::integer("Quantity"),
            Column::integer("Days"),
            Column::text("Code"),
            Column::text("Currency"),
            amount("Unit cost"),
            amount("Cost").summed(),
            Column::text("Notes"),
        ];
        let mut sheet = Sheet::new("Orders", columns, lines.len(), |place, row| {
            let Some((order, line)) = lines.get(place) else { return };
            let notes: Vec<_> = order.notes.iter().map(|note| note.message.as_str()).collect();
            row.push(order.order_id.as_str()).push(order.date).push(order.kind.as_str());
            row.push(line.offer_id.as_str())
                .push(line.product.as_deref())
                .push(line.quantity)
                .push(line.days)
                .push(line.code.as_deref());
            row.push(order.currency.map(|currency| currency.to_string()))
                .push(line.unit_cost)
                .push(line.cost)
                .push(notes.join(" "));
        })
        .title("Order history")
        .fact("Customer", customer)
        .remark("Adobe's prices, before tax. Returns, and the seats that an upgrade replaces, are negative.");
        if currency.is_some() {
            let cost: Money = lines.iter().filter_map(|(_, line)| line.cost).sum();
            if let Some(stated) = self.cost.filter(|stated| *stated != cost) {
                sheet = sheet.remark(format!(
                    "The total is that of the lines. Adobe's summaries of these orders come to {stated}."
                ));
            }
            let blanks = std::iter::repeat_n(write::Cell::Blank, 9);
            sheet = sheet.totals(std::iter::once("Total".into()).chain(blanks).chain([cost.into()]));
        }
        Ok(write::save(path, &[sheet])?)
    }
}
