use jiff::civil::Date;
use pricedesk_core::{
    Commitment, Currency, Customer, Deployment, LinkedMembership, Standing, SubSegment, Subscription,
};

use super::{Object, Unreadable};

/// A reseller or a customer, as Adobe lists them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Account {
    pub id: String,
    /// The company's name; may be empty.
    pub name: String,
}

/// A customer's subscriptions, and what they tell about the customer.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Holdings {
    /// A deployment's country is not among what Adobe says here.
    pub subscriptions: Vec<Subscription>,
    /// The days on which the active ones renew.
    pub renewal_dates: Vec<Date>,
    /// The currency of those in no deployment.
    pub home_currency: Option<Currency>,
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
    let large_agency = benefits.iter().any(|benefit| benefit.is("type", "LARGE_GOVERNMENT_AGENCY"));
    let membership = account.object("linkedMembership")?;
    let membership = LinkedMembership { id: membership.value("id")?, name: membership.string("name") };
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
        recommitment_request: commitment(&benefits, "recommitmentRequest")?,
        sub_segments: profile
            .strings("marketSubSegments")
            .iter()
            .filter_map(|name| SubSegment::read(name))
            .collect(),
        large_agency,
        linked_membership: Some(membership).filter(|it| it.id.is_some() || !it.name.is_empty()),
        left: account.is("status", "1004"),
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

/// The subscriptions that are active or scheduled, or that can still be renewed late.
pub(crate) fn holdings(items: &[String]) -> Result<Holdings, Unreadable> {
    let mut holdings = Holdings::default();
    for item in items {
        let held = Object::parse(item)?;
        let lapsed = held.is("status", "1004");
        if lapsed
            && !held
                .strings("allowedActions")
                .iter()
                .any(|action| action.eq_ignore_ascii_case("MANUAL_RENEWAL"))
        {
            continue;
        }
        let subscription = subscription(&held, lapsed)?;
        holdings.renewal_dates.extend(held.date("renewalDate")?.filter(|_| !lapsed));
        if subscription.deployment.is_none() {
            holdings.home_currency = holdings.home_currency.or(held.value("currencyCode").ok().flatten());
        }
        holdings.subscriptions.push(subscription);
    }
    Ok(holdings)
}

fn subscription(held: &Object, lapsed: bool) -> Result<Subscription, Unreadable> {
    let renewal = held.object("autoRenewal")?;
    let quantity = held.value("currentQuantity")?.unwrap_or_default();
    let currency = held.value("currencyCode").ok().flatten();
    let high_growth = renewal.string("renewalCode").to_uppercase().strip_prefix("MOQ_").map(str::parse);
    Ok(Subscription {
        adobe_id: held.value("subscriptionId")?,
        // What has lapsed is due for a late renewal, whatever became of its automatic one.
        renews: lapsed || !renewal.is("enabled", "false"),
        renewal_quantity: renewal
            .value("renewalQuantity")?
            .filter(|renewing| *renewing != quantity && !lapsed),
        opted_code: renewal.strings("flexDiscountCodes").into_iter().next(),
        high_growth: high_growth.and_then(Result::ok),
        renewed_quantity: held.value("renewedQuantity")?.unwrap_or_default(),
        deployment: held.value("deploymentId")?.map(|id| Deployment { id, country: None, currency }),
        lapsed,
        ..Subscription::new(held.required("offerId")?, quantity)
    })
}

/// A deployment, without its currency: only its subscriptions name that.
pub(crate) fn deployment(json: &str) -> Result<Deployment, Unreadable> {
    let deployment = Object::parse(json)?;
    let country = deployment.object("companyProfile")?.object("address")?.value("country").ok().flatten();
    Ok(Deployment { id: deployment.required("deploymentId")?, country, currency: None })
}
