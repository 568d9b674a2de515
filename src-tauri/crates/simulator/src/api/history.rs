//! One past order, and a customer's order history.

use std::cmp::Reverse;

use axum::{
    Json,
    extract::{Path, State},
};
use serde_json::Value;

use super::{
    Answer, Refusal, Vendor, accounts,
    order_json::{Line, order_json},
    paging::{Limits, Page, links},
    query::{Params, passes},
};
use crate::{
    Customer, Data, Order,
    calendar::term_around,
    ordering::{Charge, Period, row_for},
};

const LIMITS: Limits = Limits { default: 25, largest: 100, strict: false };
#[rustfmt::skip]
const PARAMETERS: [&str; 8] = [
    "fetch-price", "order-type", "status", "offer-id", "reseller-id", "reference-order-id", "start-date", "end-date",
];

pub(super) async fn order(
    State(vendor): Vendor,
    Path((customer, order)): Path<(String, String)>,
    params: Params,
) -> Answer {
    let data = &vendor.data;
    let found = data.customer(&customer).and_then(|customer| Some((customer, find(customer, &order)?)));
    let (customer, order) = found.ok_or(Refusal::new(404, "2115", "Invalid Customer or Order ID"))?;
    Ok(Json(past_order(data, customer, order, params.flag("fetch-price")?)))
}

pub(super) async fn orders(State(vendor): Vendor, Path(id): Path<String>, params: Params) -> Answer {
    params.allow(&PARAMETERS)?;
    let data = &vendor.data;
    let customer = accounts::find(data, &id)?;
    let term_start = customer.anniversary.map(|anniversary| term_around(data.today, anniversary).0);
    let (from, until) = (params.date("start-date")?.or(term_start), params.date("end-date")?);
    let wanted = |order: &&Order| {
        let reference = order.reference.as_deref().unwrap_or_default();
        from.is_none_or(|from| from <= order.date)
            // A date alone means midnight, which is before that day's orders.
            && until.is_none_or(|until| order.date < until)
            && passes(&params.all("order-type"), &order.order_type)
            && passes(&params.all("status"), &order.status)
            && passes(&params.all("reseller-id"), &customer.reseller_id)
            && passes(&params.all("reference-order-id"), reference)
            && order.lines.iter().any(|line| passes(&params.all("offer-id"), &line.offer_id))
    };
    let mut orders: Vec<_> = customer.orders.iter().filter(wanted).collect();
    orders.sort_by_key(|order| Reverse(order.date));

    let page = Page::cut(&orders, &params, &LIMITS)?;
    if page.offset > page.total {
        return Err(Refusal::new(400, "1133", "Offset out of range"));
    }
    let with_prices = params.flag("fetch-price")?;
    let mut reply = page.json("items", |order| past_order(data, customer, order, with_prices));
    reply["links"] = links(&params.uri);
    Ok(Json(reply))
}

fn find<'a>(customer: &'a Customer, id: &str) -> Option<&'a Order> {
    customer.orders.iter().find(|order| order.id == id)
}

fn past_order(data: &Data, customer: &Customer, order: &Order, with_prices: bool) -> Value {
    // A return gives back what its order cost.
    let day = order.reference.as_ref().and_then(|id| find(customer, id)).unwrap_or(order).date;
    let currency = &customer.currency;
    let offers = data.offers(&customer.segment, currency, day);
    let lines = (1..).zip(&order.lines).map(|(number, line)| {
        let row = row_for(&offers, &line.offer_id, customer, day);
        let charge = row.filter(|_| with_prices && order.is_complete()).map(|row| {
            let promotion = line.code.as_ref().and_then(|code| data.promotion(code));
            let price = promotion.and_then(|own| own.price(row.price, &customer.country, currency));
            Charge::new(row, price, line.quantity, Period::rest_of_term(day, customer), currency)
        });
        Line {
            number,
            offer_id: line.offer_id.clone(),
            quantity: line.quantity,
            subscription_id: customer.subscription_to(&line.offer_id).map_or("", |held| &held.id),
            status: &order.status,
            code: line.code.as_deref().map(|code| (code, true)),
            charge,
        }
    });
    order_json(data, customer, currency, order, &lines.collect::<Vec<_>>())
}
