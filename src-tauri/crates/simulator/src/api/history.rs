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
    Customer, Data, Order, OrderLine,
    calendar::{add_months, term_around},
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

fn past_order<'a>(data: &Data, customer: &'a Customer, order: &'a Order, with_prices: bool) -> Value {
    // A return gives back what its order cost.
    let priced_as = order.reference.as_ref().and_then(|id| find(customer, id)).unwrap_or(order);
    let day = priced_as.date;
    let currency = &customer.currency;
    let offers = data.offers(&customer.segment, currency, day);
    // A first term can be longer than a year. The terms of a customer who has renewed are not.
    let renewals = customer.orders.iter().filter(|own| own.order_type == "RENEWAL");
    let is_extended = renewals.count() == 0
        && customer.renewal_date.is_none()
        && customer.anniversary > Some(add_months(data.today, 12));
    let period = match priced_as.order_type.as_str() {
        "RENEWAL" => Period::year_from(day),
        _ if is_extended => Period::to_anniversary(day, customer),
        _ => Period::rest_of_year(day, customer),
    };
    let priced = |number, line: &'a OrderLine| {
        let row = row_for(&offers, &line.offer_id, customer, day);
        let charge = row.filter(|_| with_prices && order.is_complete()).map(|row| {
            let promotion = line.code.as_ref().and_then(|code| data.promotion(code, day));
            let price = promotion.and_then(|own| own.price(row.price, &customer.country, currency));
            Charge::new(row, price, line.quantity, period, currency)
        });
        Line {
            subscription_id: customer.subscription_to(&line.offer_id).map_or("", |held| &held.id),
            status: &order.status,
            code: line.code.as_deref().map(|code| (code, true)),
            charge,
            ..Line::new(number, line.offer_id.clone(), line.quantity)
        }
    };
    let ordered = (1..).zip(&order.lines).map(|(number, line)| priced(number, line));
    let cancelled = (1..)
        .zip(&order.cancelled)
        .map(|(number, line)| Line { cancelled_for: Some(number), ..priced(number, line) });
    order_json(data, customer, currency, order, &ordered.chain(cancelled).collect::<Vec<_>>())
}
