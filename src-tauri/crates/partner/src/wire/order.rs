use jiff::{Timestamp, civil::Date};
use pricedesk_core::{CodeResult, LinePricing, Money, Order, OrderLine, OrderSummary};

use super::{Object, Unreadable};

/// An order or a preview, under the present field names or the older ones.
pub(crate) fn read(json: &str) -> Result<Order, Unreadable> {
    let order = Object::parse(json)?;
    if !order.has("lineItems") && !order.has("orderType") && !order.has("orderId") {
        return Err(Unreadable("it holds no order".into()));
    }
    let mut summaries = Vec::new();
    for summary in order.objects("pricingSummary")? {
        if let Some(total) = amount(&summary, "totalLineItemPartnerPrice", "totalLineItemPrice")? {
            summaries.push(OrderSummary { currency: summary.value("currencyCode")?, total });
        }
    }
    Ok(Order {
        id: order.string("orderId"),
        kind: order.string("orderType"),
        status: order.string("status"),
        date: day_in_los_angeles(&order)?,
        currency: order.value("currencyCode")?,
        lines: order.objects("lineItems")?.iter().map(line).collect::<Result<_, _>>()?,
        summaries,
    })
}

fn day_in_los_angeles(order: &Object) -> Result<Option<Date>, Unreadable> {
    let moment = order.value::<Timestamp>("creationDate").ok().flatten();
    match moment.and_then(|moment| moment.in_tz("America/Los_Angeles").ok()) {
        Some(moment) => Ok(Some(moment.date())),
        None => order.date("creationDate"),
    }
}

fn line(line: &Object) -> Result<OrderLine, Unreadable> {
    let prices = line.objects("pricing")?.into_iter().next().unwrap_or_default();
    let pricing = LinePricing {
        list: prices.value("partnerPrice")?,
        discounted: prices.value("discountedPartnerPrice")?,
        prorated: amount(&prices, "netPartnerPrice", "proratedPartnerPrice")?,
        total: amount(&prices, "lineItemPartnerPrice", "lineItemPrice")?,
    };
    let mut verdicts = line.objects("flexDiscounts")?;
    if verdicts.is_empty() {
        verdicts = line.objects("promotions")?;
    }
    let codes = verdicts.iter().filter(|verdict| verdict.text("code").is_some()).map(|verdict| CodeResult {
        code: verdict.string("code"),
        applied: verdict.text("result").is_none() || verdict.is("result", "SUCCESS"),
        reason: None,
    });
    Ok(OrderLine {
        number: line.value("extLineItemNumber")?.unwrap_or_default(),
        offer_id: line.required("offerId")?,
        quantity: line.required("quantity")?,
        subscription_id: line.value("subscriptionId")?,
        status: line.string("status"),
        currency: line.value("currencyCode")?,
        days: line.value("proratedDays")?.or(prices.value("proratedDays")?),
        codes: codes.collect(),
        pricing: Some(pricing).filter(|pricing| *pricing != LinePricing::default()),
    })
}

fn amount(object: &Object, name: &str, older_name: &str) -> Result<Option<Money>, Unreadable> {
    Ok(object.value(name)?.or(object.value(older_name)?))
}
