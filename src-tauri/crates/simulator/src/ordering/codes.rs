//! Whether a customer may use a promo code.

use jiff::civil::Date;

use crate::{Amount, Customer, Data, Offer, Promotion, Subscription, data::OfferId};

/// The unit price with the promotion, or nothing if the customer does not qualify on that day.
pub(crate) fn promotional_price(
    promotion: &Promotion,
    row: &Offer,
    customer: &Customer,
    (country, currency): (&str, &str),
    day: Date,
) -> Option<Amount> {
    let open_to_customer = (promotion.start..=promotion.end).contains(&day)
        && !promotion.spent
        && customer.first_use_of(promotion).is_none()
        && !(promotion.intro && customer.has_owned(&row.id));
    // Once a reusable promotion has ended, it stays only with the subscription that it was used on.
    let kept =
        customer.holds(promotion, day) && (day <= promotion.end || customer.has_used_on(promotion, &row.id));
    let qualifies = (open_to_customer || kept)
        && promotion.customer.as_ref().is_none_or(|only| *only == customer.id)
        && promotion.covers(&row.id)
        && promotion.is_for(&customer.segment);
    promotion.price(row.price, country, currency).filter(|_| qualifies)
}

/// The code that an automatic renewal tries: the one opted into, else the reusable one used last.
pub(crate) fn renewal_code<'a>(
    data: &'a Data,
    customer: &Customer,
    held: &'a Subscription,
) -> Option<&'a str> {
    let product = OfferId(&held.offer_id).product();
    let reusable = customer
        .purchases()
        .filter(|(_, line)| OfferId(&line.offer_id).product() == product)
        .filter_map(|(order, line)| Some((order.date, data.promotion(line.code.as_ref()?, order.date)?)))
        .filter(|(_, promotion)| {
            let first = customer.first_use_of(promotion);
            promotion.lock_end.is_some() && first.is_some_and(|order| order.order_type != "SWITCH")
        })
        .max_by_key(|(day, _)| *day);
    held.code.as_deref().or(reusable.map(|(_, promotion)| promotion.code.as_str()))
}
