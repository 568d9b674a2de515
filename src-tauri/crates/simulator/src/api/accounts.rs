//! Resellers, customers and subscriptions.

use axum::{
    Json,
    extract::{Path, State},
};
use serde_json::{Value, json};

use super::{
    Answer, Refusal, Vendor,
    paging::{Limits, Page, UP_TO_FIFTY, links},
    query::Params,
};
use crate::{
    Commitment, Customer, Data,
    calendar::during_day,
    data::{RESELLERS, Window},
};

const DEPLOYMENTS: Limits = Limits { default: 25, largest: 100, strict: true };

pub(super) fn find<'a>(data: &'a Data, id: &str) -> Result<&'a Customer, Refusal> {
    data.customer(id).ok_or(Refusal::new(404, "1116", "Invalid Customer"))
}

pub(super) async fn resellers(State(vendor): Vendor, params: Params) -> Answer {
    let mut ids: Vec<_> = vendor.data.customers.iter().map(|customer| &customer.reseller_id).collect();
    ids.sort();
    ids.dedup();
    Ok(Json(Page::cut(&ids, &params, &UP_TO_FIFTY)?.json("accounts", |id| {
        let name = RESELLERS.iter().find(|(own, _)| own == id).map_or(id.as_str(), |(_, name)| name);
        json!({
            "resellerId": id,
            "status": "1000",
            "companyProfile": {"companyName": name},
            "links": links(&format!("/v3/resellers/{id}")),
        })
    })))
}

pub(super) async fn customers(State(vendor): Vendor, Path(id): Path<String>, params: Params) -> Answer {
    let customers: Vec<_> = vendor.data.customers.iter().filter(|own| own.reseller_id == id).collect();
    if customers.is_empty() {
        return Err(Refusal::new(404, "1115", "Invalid Reseller"));
    }
    let page = Page::cut(&customers, &params, &UP_TO_FIFTY)?;
    Ok(Json(page.json("accounts", |customer| summary(&vendor.data, customer))))
}

pub(super) async fn customer(State(vendor): Vendor, Path(id): Path<String>) -> Answer {
    let customer = find(&vendor.data, &id)?;
    let mut account = summary(&vendor.data, customer);
    account["companyProfile"]["marketSegment"] = customer.segment.as_str().into();
    account["companyProfile"]["address"] = json!({"country": customer.country});
    account["cotermDate"] = customer.anniversary.map(|day| day.to_string()).unwrap_or_default().into();
    account["discounts"] = discounts(customer);
    account["companyProfile"]["marketSubSegments"] = match customer.is_agency() {
        true => json!(["STATE"]),
        false => customer.sub_segment.iter().map(String::as_str).collect(),
    };
    account["benefits"] = benefits(customer);
    account["globalSalesEnabled"] = (!customer.deployments.is_empty()).into();
    if let Some(name) = &customer.linked_membership {
        let owner =
            vendor.data.customers.iter().find(|member| member.linked_membership.as_ref() == Some(name));
        let owner = owner.map_or(&customer.id, |owner| &owner.id);
        let role = if *owner == customer.id { "OWNER" } else { "MEMBER" };
        account["linkedMembership"] = json!({"id": format!("5{owner}"), "name": name, "type": "STANDARD", "linkedMembershipType": role});
    }
    Ok(Json(account))
}

pub(super) async fn subscriptions(State(vendor): Vendor, Path(id): Path<String>) -> Answer {
    let customer = find(&vendor.data, &id)?;
    let today = vendor.data.today;
    let items = customer.subscriptions.iter().map(|held| {
        let enabled = held.renewal_quantity > 0;
        let quantity = if enabled { held.renewal_quantity } else { held.quantity };
        let mut renewal = json!({"enabled": enabled, "renewalQuantity": quantity});
        if let Some(code) = &held.code {
            renewal["flexDiscountCodes"] = json!([code]);
        }
        if let Some(minimum) = held.growth_minimum {
            renewal["renewalCode"] = format!("MOQ_{minimum}").into();
        }
        let mut item = json!({
            "subscriptionId": held.id,
            "offerId": held.offer_id,
            "currentQuantity": held.quantity,
            "usedQuantity": held.quantity,
            "autoRenewal": renewal,
            "renewalDate": if held.lapsed { customer.last_anniversary(today) } else { customer.renews_on() },
            "status": if held.lapsed { "1004" } else { "1000" },
            "currencyCode": customer.currency_of(held),
        });
        if held.renewed > 0 {
            item["renewedQuantity"] = held.renewed.into();
        }
        if let Some(deployment) = &held.deployment {
            item["deploymentId"] = deployment.as_str().into();
        }
        if held.lapsed && matches!(customer.window_on(today), Some(Window::Late(_))) {
            item["allowedActions"] = json!(["MANUAL_RENEWAL"]);
        }
        item
    });
    Ok(Json(json!({"totalCount": items.len(), "items": items.collect::<Value>()})))
}

pub(super) async fn deployments(State(vendor): Vendor, Path(id): Path<String>, params: Params) -> Answer {
    params.allow(&["status"])?;
    let deployments: Vec<_> = find(&vendor.data, &id)?.deployments.iter().collect();
    Ok(Json(Page::cut(&deployments, &params, &DEPLOYMENTS)?.json("items", |deployment| {
        json!({
            "deploymentId": deployment.id,
            "companyProfile": {"address": {"country": deployment.country}},
            "status": "1000",
        })
    })))
}

fn summary(data: &Data, customer: &Customer) -> Value {
    let created = customer.orders.iter().map(|order| order.date).min().unwrap_or(data.today);
    json!({
        "externalReferenceId": "",
        "customerId": customer.id,
        "resellerId": customer.reseller_id,
        "status": "1000",
        "companyProfile": {"companyName": customer.name},
        "creationDate": during_day(created),
        "links": links(&format!("/v3/customers/{}", customer.id)),
    })
}

fn discounts(customer: &Customer) -> Value {
    let licences = customer.level.iter().map(|level| {
        let mut discount = json!({"offerType": "LICENSE", "level": level});
        if let Some(code) = &customer.discount_code {
            discount["discountCode"] = code.as_str().into();
        }
        discount
    });
    let consumables = customer.tier.iter().map(|tier| json!({"offerType": "CONSUMABLES", "level": tier}));
    licences.chain(consumables).collect()
}

fn benefits(customer: &Customer) -> Value {
    let commitments = [&customer.commitment, &customer.commitment_request, &customer.recommitment_request];
    let [made, request, next] = commitments.map(|commitment| commitment.as_ref().map(terms));
    let three_years = commitments.iter().any(|commitment| commitment.is_some()).then(|| {
        json!({"type": "THREE_YEAR_COMMIT", "commitment": made, "commitmentRequest": request, "recommitmentRequest": next})
    });
    let agency = customer.is_agency().then(|| json!({"type": "LARGE_GOVERNMENT_AGENCY"}));
    three_years.into_iter().chain(agency).collect()
}

fn terms(commitment: &Commitment) -> Value {
    let minimums = [("LICENSE", commitment.licences), ("CONSUMABLES", commitment.transactions)]
        .into_iter()
        .filter(|(_, quantity)| *quantity > 0)
        .map(|(kind, quantity)| json!({"offerType": kind, "quantity": quantity}));
    json!({
        "status": commitment.status,
        "startDate": commitment.start,
        "endDate": commitment.end,
        "minimumQuantities": minimums.collect::<Value>(),
    })
}
