//! `orders`: a customer's orders at Adobe's prices.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{Date, Result, core::Note, customers::OrderHistory, write};

use crate::{
    Outcome,
    connection::ConnectionArgs,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Args)]
pub struct Orders {
    /// Adobe's id of the customer
    #[arg(long, value_name = "ID")]
    customer: String,
    /// Only this order
    #[arg(long, value_name = "ID")]
    order: Option<String>,
    /// The orders from this day on, in place of the current term's
    #[arg(long, value_name = "DATE", conflicts_with = "order")]
    since: Option<Date>,
    /// Also write the lines to an .xlsx or .csv file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    connection: ConnectionArgs,
}

impl Orders {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        self.out.as_deref().map(write::Format::of).transpose()?;
        let target = self.connection.required()?;
        let history = context.block_on(context.app.fetch_orders(
            &target,
            &self.customer,
            self.order.as_deref(),
            self.since,
        ))?;
        if let Some(path) = &self.out {
            history.save(&self.customer, path)?;
        }
        let of_orders = history.orders.iter().flat_map(|order| {
            order.notes.iter().map(|note| Note {
                message: format!("Order {}: {}", order.order_id, note.message),
                ..note.clone()
            })
        });
        let notes: Vec<_> = of_orders.chain(history.notes.iter().cloned()).collect();
        output::show(context.format, &history, &notes, || rows(&history))?;
        Ok(Outcome::Done)
    }
}

fn rows(history: &OrderHistory) -> Rows {
    let mut rows =
        Rows::new(["Order", "Date", "Type", "Offer ID", "Quantity", "Days", "Code", "Currency", "Cost"]);
    for order in &history.orders {
        for line in &order.lines {
            let what =
                [order.order_id.clone(), cell(order.date), order.kind.clone(), line.offer_id.to_string()];
            let amounts = [
                line.quantity.to_string(),
                cell(line.days),
                cell(line.code.as_ref()),
                cell(order.currency),
                cell(line.cost),
            ];
            rows.push([&what[..], &amounts].concat());
        }
    }
    for total in &history.totals {
        rows.push(
            [
                &["Total".into()][..],
                &<[String; 6]>::default(),
                &[cell(total.currency), total.cost.to_string()],
            ]
            .concat(),
        );
    }
    rows
}
