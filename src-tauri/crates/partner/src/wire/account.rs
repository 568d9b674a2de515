use pricedesk_core::{Commitment, Customer, Standing, Subscription};

use super::{Object, Unreadable};

/// A reseller or a customer, as Adobe lists them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Account {
    pub id: String,
    /// The company's name; may be empty.
    pub name: String,
}

/// An entry of a list of resellers or customers, whose id is under `id_field`.
pub(crate) fn listed(json: &str, id_field: &str) -> Result<Account, Unreadable> {
    let account = Object::parse(json)?;
    Ok(Account {
        id: account.required(id_field)?,
        name: account.object("companyProfile")?.string("companyName"),
    })
}

/// The customer with this id, without subscriptions.
pub(crate) fn customer(json: &str, id: &str) -> Result<Customer, Unreadable> {
    let account = Object::parse(json)?;
    if !["customerId", "companyProfile", "discounts", "cotermDate"].iter().any(|name| account.has(name)) {
        return Err(Unreadable("it holds no customer".into()));
    }
    let profile = account.object("companyProfile")?;
    let discounts = account.objects("discounts")?;
    let mut benefits = account.objects("benefits")?;
    benefits.retain(|benefit| benefit.is("type", "THREE_YEAR_COMMIT"));
    Ok(Customer {
        name: profile.value("companyName")?.unwrap_or_else(|| id.to_owned()),
        adobe_id: Some(id.to_owned()),
        country: profile.object("address")?.value("country").ok().flatten(),
        segment: profile.value("marketSegment").ok().flatten(),
        licences: standing(&discounts, "LICENSE")?,
        consumables: standing(&discounts, "CONSUMABLES")?,
        anniversary: account.date("cotermDate")?,
        commitment: commitment(&benefits, "commitment")?,
        commitment_request: commitment(&benefits, "commitmentRequest")?,
        ..Customer::default()
    })
}

fn standing(discounts: &[Object], offer_type: &str) -> Result<Standing, Unreadable> {
    let Some(discount) = discounts.iter().find(|discount| discount.is("offerType", offer_type)) else {
        return Ok(Standing::default());
    };
    Ok(Standing { level: discount.value("level")?, discount_code: discount.value("discountCode")? })
}

fn commitment(benefits: &[Object], field: &str) -> Result<Option<Commitment>, Unreadable> {
    let Some(benefit) = benefits.iter().find(|benefit| benefit.has(field)) else { return Ok(None) };
    let terms = benefit.object(field)?;
    let minimums = terms.objects("minimumQuantities")?;
    if minimums.is_empty() && terms.texts().next().is_none() {
        return Ok(None);
    }
    let minimum = |offer_type| {
        let minimum = minimums.iter().find(|minimum| minimum.is("offerType", offer_type));
        minimum.map_or(Ok(None), |minimum| minimum.value("quantity"))
    };
    Ok(Some(Commitment {
        status: terms.string("status"),
        start: terms.date("startDate")?,
        end: terms.date("endDate")?,
        licences: minimum("LICENSE")?,
        consumables: minimum("CONSUMABLES")?,
    }))
}

/// A subscription, unless it is inactive.
pub(crate) fn subscription(json: &str) -> Result<Option<Subscription>, Unreadable> {
    let held = Object::parse(json)?;
    if held.is("status", "1004") {
        return Ok(None);
    }
    let renewal = held.object("autoRenewal")?;
    let quantity = held.value("currentQuantity")?.unwrap_or_default();
    Ok(Some(Subscription {
        adobe_id: held.value("subscriptionId")?,
        renews: !renewal.is("enabled", "false"),
        renewal_quantity: renewal.value("renewalQuantity")?.filter(|renewing| *renewing != quantity),
        opted_code: renewal.strings("flexDiscountCodes").into_iter().next(),
        ..Subscription::new(held.required("offerId")?, quantity)
    }))
}
