use jiff::{Timestamp, civil::Date};
use pricedesk_core::{CodeResult, Currency, LinePricing, Money, Order, OrderLine, OrderSummary};

use super::{Object, Unreadable};

/// An order or a preview, under the present field names or the older ones.
pub(crate) fn read(json: &str) -> Result<Order, Unreadable> {
    let order = Object::parse(json)?;
    if !order.has("lineItems") && !order.has("orderType") && !order.has("orderId") {
        return Err(Unreadable("it holds no order".into()));
    }
    let currency = order.value("currencyCode")?;
    let mut summaries = Vec::new();
    for summary in order.objects("pricingSummary")? {
        let own = summary.value("currencyCode")?;
        let total = amount(&summary, &["totalLineItemPartnerPrice", "totalLineItemPrice"], own.or(currency))?;
        summaries.extend(total.map(|total| OrderSummary { currency: own, total }));
    }
    let lines = |name| {
        order.objects(name)?.iter().map(|item| line(item, currency)).collect::<Result<Vec<_>, Unreadable>>()
    };
    let eligible = order.objects("eligibleOffers")?;
    Ok(Order {
        id: order.string("orderId"),
        kind: order.string("orderType"),
        status: order.string("status"),
        date: day_in_los_angeles(&order)?,
        currency,
        lines: lines("lineItems")?,
        summaries,
        reference: order.value("referenceOrderId")?,
        cancelled: lines("cancellingItems")?.into_iter().map(credited).collect(),
        automatic: false,
        eligible_offers: eligible.iter().filter_map(|offer| offer.value("offerId").ok()?).collect(),
    })
}

/// Adobe's pages write 0 as the discounted price of a cancelling item that had no discount.
fn credited(mut line: OrderLine) -> OrderLine {
    if let Some(pricing) = &mut line.pricing {
        pricing.discounted = pricing.discounted.filter(|unit| *unit != Money::ZERO);
    }
    line
}

fn day_in_los_angeles(order: &Object) -> Result<Option<Date>, Unreadable> {
    let moment = order.value::<Timestamp>("creationDate").ok().flatten();
    match moment.and_then(|moment| moment.in_tz("America/Los_Angeles").ok()) {
        Some(moment) => Ok(Some(moment.date())),
        None => order.date("creationDate"),
    }
}

fn line(line: &Object, order_currency: Option<Currency>) -> Result<OrderLine, Unreadable> {
    let prices = line.objects("pricing")?.into_iter().next().unwrap_or_default();
    let currency = line.value("currencyCode")?;
    let price = |names: &[&str]| amount(&prices, names, currency.or(order_currency));
    let pricing = LinePricing {
        list: price(&["partnerPrice"])?,
        discounted: price(&["discountedPartnerPrice"])?,
        prorated: price(&["netPartnerPrice", "proratedPartnerPrice"])?,
        total: price(&["lineItemPartnerPrice", "lineItemPrice"])?,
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
        currency,
        days: line.value("proratedDays")?.or(prices.value("proratedDays")?),
        codes: codes.collect(),
        pricing: Some(pricing).filter(|pricing| *pricing != LinePricing::default()),
    })
}

/// The amount under the first of its names, with the currency's places: JSON may write 810.00 as 810.
fn amount(object: &Object, names: &[&str], currency: Option<Currency>) -> Result<Option<Money>, Unreadable> {
    let amount = names.iter().find_map(|name| object.value(name).transpose()).transpose()?;
    Ok(amount.map(|amount| currency.map_or(amount, |currency| currency.pad(amount))))
}
