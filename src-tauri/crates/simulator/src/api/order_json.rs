//! An order as previews and the history both write it.

use serde_json::{Value, json};

use crate::{Amount, Customer, Data, Deployment, Order, calendar::during_day, ordering::Charge};

pub(super) struct Line<'a> {
    pub number: i64,
    pub offer_id: String,
    pub quantity: u32,
    pub subscription_id: &'a str,
    pub status: &'a str,
    /// The code asked for, and whether it applied.
    pub code: Option<(&'a str, bool)>,
    pub charge: Option<Charge>,
    pub deployment: Option<&'a Deployment>,
    /// In a switch, the number of the line that takes the place of these seats.
    pub cancelled_for: Option<i64>,
}

impl Line<'_> {
    pub fn new(number: i64, offer_id: String, quantity: u32) -> Self {
        Self {
            number,
            offer_id,
            quantity,
            subscription_id: "",
            status: "",
            code: None,
            charge: None,
            deployment: None,
            cancelled_for: None,
        }
    }
}

/// `order` gives the heading alone: its lines come priced, in `lines`.
pub(super) fn order_json(
    data: &Data,
    customer: &Customer,
    currency: &str,
    order: &Order,
    lines: &[Line],
) -> Value {
    let (cancelled, ordered): (Vec<_>, Vec<_>) = lines.iter().partition(|line| line.cancelled_for.is_some());
    let items =
        |lines: &[&Line]| lines.iter().map(|line| line_json(data, line, currency, order)).collect::<Value>();
    let total = |lines: &[&Line]| {
        lines.iter().filter_map(|line| Some(line.charge.as_ref()?.total)).reduce(Amount::plus)
    };
    let mut reply = json!({
        "referenceOrderId": order.reference.as_deref().unwrap_or_default(),
        "externalReferenceId": "",
        "orderId": order.id,
        "customerId": customer.id,
        "currencyCode": currency,
        "orderType": order.order_type,
        "creationDate": during_day(order.date),
        "status": order.status,
        "lineItems": items(&ordered),
    });
    if !cancelled.is_empty() {
        reply["cancellingItems"] = items(&cancelled);
    }
    if let Some(charged) = total(&ordered) {
        let total = charged.less(total(&cancelled).unwrap_or_default());
        reply["pricingSummary"] =
            json!([{"totalLineItemPartnerPrice": total.number(), "currencyCode": currency}]);
    }
    reply
}

fn line_json(data: &Data, line: &Line, currency: &str, order: &Order) -> Value {
    let mut item = json!({
        "extLineItemNumber": line.number,
        "offerId": line.offer_id,
        "quantity": line.quantity,
        "subscriptionId": line.subscription_id,
        "status": line.status,
        "currencyCode": line.deployment.map_or(currency, |deployment| &deployment.currency),
    });
    if let Some(deployment) = line.deployment {
        item["deploymentId"] = deployment.id.as_str().into();
    }
    if let Some(number) = line.cancelled_for {
        item["referenceLineItemNumber"] = number.into();
    }
    if let Some((code, applied)) = line.code {
        let id = data.promotion(code, order.date).map(|promotion| promotion.id());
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
