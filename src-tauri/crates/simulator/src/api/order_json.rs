//! An order as previews and the history both write it.

use serde_json::{Value, json};

use crate::{Amount, Customer, Data, Order, calendar::during_day, ordering::Charge};

pub(super) struct Line<'a> {
    pub number: i64,
    pub offer_id: String,
    pub quantity: u32,
    pub subscription_id: &'a str,
    pub status: &'a str,
    /// The code asked for, and whether it applied.
    pub code: Option<(&'a str, bool)>,
    pub charge: Option<Charge>,
}

/// `order` gives the heading alone: its lines come priced, in `lines`.
pub(super) fn order_json(
    data: &Data,
    customer: &Customer,
    currency: &str,
    order: &Order,
    lines: &[Line],
) -> Value {
    let mut reply = json!({
        "referenceOrderId": order.reference.as_deref().unwrap_or_default(),
        "externalReferenceId": "",
        "orderId": order.id,
        "customerId": customer.id,
        "currencyCode": currency,
        "orderType": order.order_type,
        "creationDate": during_day(order.date),
        "status": order.status,
        "lineItems": lines.iter().map(|line| line_json(data, line, currency)).collect::<Value>(),
    });
    let totals = lines.iter().filter_map(|line| Some(line.charge.as_ref()?.total));
    if let Some(total) = totals.reduce(Amount::plus) {
        reply["pricingSummary"] =
            json!([{"totalLineItemPartnerPrice": total.number(), "currencyCode": currency}]);
    }
    reply
}

fn line_json(data: &Data, line: &Line, currency: &str) -> Value {
    let mut item = json!({
        "extLineItemNumber": line.number,
        "offerId": line.offer_id,
        "quantity": line.quantity,
        "subscriptionId": line.subscription_id,
        "status": line.status,
        "currencyCode": currency,
    });
    if let Some((code, applied)) = line.code {
        let id = data.promotion(code).map(|promotion| promotion.id());
        let result = if applied { "SUCCESS" } else { "FAILURE" };
        item["flexDiscounts"] = json!([{"id": id, "code": code, "result": result}]);
    }
    if let Some(charge) = &line.charge {
        if let Some(days) = charge.days {
            item["proratedDays"] = days.into();
        }
        item["pricing"] = json!({
            "partnerPrice": charge.list.number(),
            "discountedPartnerPrice": charge.discounted.number(),
            "netPartnerPrice": charge.net.number(),
            "lineItemPartnerPrice": charge.total.number(),
        });
    }
    item
}
