use pricedesk_core::{Category, FixedValue, Hours, Outcome, Percent, Promotion};

use super::{Object, Unreadable};

/// One entry of `flexDiscounts`, in its full form or in the short form of a closed code.
pub(crate) fn read(item: &str) -> Result<Promotion, Unreadable> {
    let item = Object::parse(item)?;
    let code: String = item.required("code")?;
    terms(&code, &item).map_err(|fault| Unreadable(format!("in the promotion {code}, {fault}")))
}

fn terms(code: &str, item: &Object) -> Result<Promotion, Unreadable> {
    let outcomes = item.objects("outcomes")?;
    let registers_deal = item.is("category", "DEAL_REGISTRATION")
        || (!outcomes.is_empty() && outcomes.iter().all(|outcome| outcome.is("type", "DEAL_REGISTRATION")));
    let qualification = item.object("qualification")?;
    let offers = qualification.strings("baseOfferIds");
    // An empty list means every product, so unreadable entries must not shrink it to that.
    if offers.is_empty() && !qualification.items("baseOfferIds").is_empty() {
        return Err(Unreadable("“baseOfferIds” holds no offer id".into()));
    }
    let mut products = Vec::new();
    for product in offers.iter().filter_map(|offer| offer.parse().ok()) {
        if !products.contains(&product) {
            products.push(product);
        }
    }
    let instant = |name| item.value(name).ok().flatten();
    Ok(Promotion {
        name: item.string("name"),
        description: item.string("description"),
        category: match item.is("category", "INTRO") {
            _ if registers_deal => Category::DealRegistration,
            true => Category::Intro,
            false if item.has("codeExpiryDate") => Category::Closed,
            false => Category::Standard,
        },
        start: item.date("startDate")?,
        end: item.date("endDate")?.or(item.date("codeExpiryDate")?),
        lock_end: item.date("discountLockEndDate")?,
        hours: Hours::new(
            instant("startDate"),
            instant("endDate").or(instant("codeExpiryDate")),
            instant("discountLockEndDate"),
        ),
        products,
        ..Promotion::new(code, outcome(&outcomes)?)
    })
}

/// Outcomes of one type add up to one list of values. No document says how different types combine.
fn outcome(outcomes: &[Object]) -> Result<Outcome, Unreadable> {
    let mut types: Vec<_> = outcomes.iter().map(|outcome| outcome.string("type").to_uppercase()).collect();
    types.dedup();
    let name = types.join(" and ");
    let mut values = Vec::new();
    for outcome in outcomes {
        values.extend(outcome.objects("discountValues")?);
    }
    Ok(match name.as_str() {
        "PERCENTAGE_DISCOUNT" => {
            let mut percents =
                values.iter().map(|value| value.required("value")).collect::<Result<Vec<Percent>, _>>()?;
            percents.dedup();
            match percents[..] {
                [percent] => Outcome::Percentage { percent },
                _ => Outcome::Unsupported { name: format!("{name} with {} values", percents.len()) },
            }
        }
        "FIXED_DISCOUNT" => Outcome::FixedDiscount { values: fixed_values(&values)? },
        "FIXED_PRICE" => Outcome::FixedPrice { values: fixed_values(&values)? },
        "" => Outcome::Unsupported { name: "none".into() },
        _ => Outcome::Unsupported { name },
    })
}

/// A value that names no country or currency can match no buyer, and is left out.
fn fixed_values(values: &[Object]) -> Result<Vec<FixedValue>, Unreadable> {
    let mut fixed = Vec::new();
    for value in values {
        if let (Ok(Some(country)), Ok(Some(currency)), Some(amount)) =
            (value.value("country"), value.value("currency"), value.value("value")?)
        {
            fixed.push(FixedValue { country, currency, amount });
        }
    }
    Ok(fixed)
}
