//! `POST /v3/customers/{id}/orders`: previews of an order, a renewal and a switch. Nothing else is taken.

mod order;
mod pricing;
mod renewal;
mod request;
mod switch;
mod wanted;

use std::borrow::Cow;

use axum::{
    Json,
    body::Bytes,
    extract::{Path, State},
};
use serde_json::{Value, json};

use self::request::{Kind, PreviewRequest};
use super::{Answer, Refusal, Vendor, accounts, order_json::order_json, query::Params};
use crate::{
    Customer, Data, Offer, Order,
    data::{OfferId, main_country, segment_letters},
    ordering::growth,
};

/// Followed by a segment, this id stands for a customer who does not exist yet.
const STAND_IN: &str = "1234567890";

/// What every kind of preview is answered from.
struct Preview<'a> {
    data: &'a Data,
    customer: &'a Customer,
    currency: &'a str,
    offers: Cow<'a, [Offer]>,
    /// Whether a code that fails is marked on its line, and does not stop the preview.
    refuse_in_reply: bool,
}

pub(super) async fn preview(
    State(vendor): Vendor,
    Path(id): Path<String>,
    params: Params,
    body: Bytes,
) -> Answer {
    let data = &vendor.data;
    let request = PreviewRequest::read(&body)?;
    let (kind, with_prices) = (request.kind()?, params.flag("fetch-price")?);
    let named_currency = request.currency()?;
    let mut customer = buyer(data, &id, named_currency)?;
    if kind == Kind::Renewal && customer.is_in_last_committed_term(data.today) {
        // A high-growth offer ends with the commitment.
        customer.to_mut().subscriptions.iter_mut().for_each(|held| held.growth_minimum = None);
    }
    request.check_discount_codes(customer.discount_code.as_deref())?;
    let automatic = kind == Kind::Renewal && request.line_items.is_empty();
    let currency = match named_currency {
        _ if automatic => renewal::automatic_currency(&customer, with_prices)?,
        named => named.unwrap_or(&customer.currency),
    };
    let preview = Preview {
        data,
        customer: &customer,
        currency,
        offers: data.offers(&customer.segment, currency, data.today),
        // Nobody is there to mend an automatic renewal, so a code that fails does not stop it.
        refuse_in_reply: automatic || *vendor.refuse_codes_in_reply.lock(),
    };

    let mut lines = match kind {
        Kind::Order => preview.order(&request.line_items)?,
        Kind::Renewal if automatic => preview.automatic_renewal()?,
        Kind::Renewal => preview.manual_renewal(&request.line_items)?,
        Kind::Switch => preview.switch(&request)?,
    };
    if !with_prices {
        lines.iter_mut().for_each(|line| line.charge = None);
    }
    let heading = Order { status: String::new(), ..Order::new("", &request.order_type, data.today) };
    let mut reply = order_json(data, &customer, currency, &heading, &lines);
    reply["externalReferenceId"] = request.external_reference_id.as_deref().unwrap_or_default().into();
    let eligible = growth::eligible(&customer, &preview.offers);
    if kind == Kind::Renewal && !eligible.is_empty() {
        reply["eligibleOffers"] = eligible.into_iter().map(eligible_offer).collect();
    }
    Ok(Json(reply))
}

fn buyer<'a>(data: &'a Data, id: &str, currency: Option<&str>) -> Result<Cow<'a, Customer>, Refusal> {
    match id.strip_prefix(STAND_IN).filter(|segment| segment_letters(segment).is_some()) {
        Some(segment) => Ok(Cow::Owned(Customer {
            segment: segment.to_owned(),
            country: currency.and_then(main_country).unwrap_or("US").to_owned(),
            ..Customer::new(id, "")
        })),
        None => accounts::find(data, id).map(Cow::Borrowed),
    }
}

fn eligible_offer(id: &str) -> Value {
    let minimum = OfferId(id).growth_minimum().unwrap_or_default();
    json!({
        "offerId": id,
        "renewalCode": format!("MOQ_{minimum}"),
        "eligibilityCriteria": {"minQuantity": minimum, "additionalCriteria": ["THREE_YEAR_COMMIT"]},
    })
}
