use rust_decimal::Decimal;

use super::{
    DraftLine, QuoteBasis, QuoteLine,
    rows::{Edition, Row},
};
use crate::{Deployment, Goods, MOST_LINES, Money, Note, Offer, OfferId, Subscription};

const MOST_FOR_TEAMS: u32 = 10_000;
const MOST_FOR_ENTERPRISE: u32 = 200_000;
const TYPED_PRICE_LIMIT: i64 = 10_000_000_000;

/// A draft line that makes sense: one product, and a quantity that Adobe takes.
#[derive(Debug, Clone)]
pub(super) struct Item<'a> {
    pub(super) line: &'a DraftLine,
    /// The quote's basis, or for a global customer the one in this line's currency.
    pub(super) basis: &'a QuoteBasis,
    pub(super) deployment: Option<&'a Deployment>,
    /// Any offer of the product, for its id and name.
    pub(super) sample: Offer,
    pub(super) named: Option<OfferId>,
    /// Empty for a subscription whose product is in no list.
    pub(super) rows: Vec<&'a Row>,
    /// Nothing for an offer without levels.
    pub(super) goods: Option<Goods>,
    pub(super) quantity: u32,
    /// Whether the quantity counts toward the level.
    pub(super) counts: bool,
    pub(super) subscription: Option<&'a Subscription>,
    pub(super) notes: Vec<Note>,
}

impl<'a> Item<'a> {
    /// Reads the draft's line at `place`, or gives the line without figures that names its mistake.
    pub(super) fn read(
        basis: &'a QuoteBasis,
        line: &'a DraftLine,
        place: usize,
    ) -> Result<Self, Box<QuoteLine>> {
        let faulty = |product: &str, fault| {
            Box::new(QuoteLine {
                number: line.number,
                product: product.into(),
                fault: Some(fault),
                ..QuoteLine::default()
            })
        };
        let typed = line.product.trim();
        let (basis, deployment) = place_of(basis, line).map_err(|fault| faulty(typed, fault))?;
        let sample = product(basis, typed).map_err(|fault| faulty(typed, fault))?;
        let product = sample.id.product();
        let rows: Vec<_> = basis.rows_of(&product).collect();
        let named =
            line.product.parse::<OfferId>().ok().filter(|id| id.is_adobe() && id.product() == product);
        let levels = rows.iter().map(|row| &row.offer).chain([&sample]).filter_map(|offer| offer.id.level());
        let goods = levels.filter_map(Goods::at).next();
        let edition = rows.iter().find_map(|row| row.edition);
        let most = match (goods, edition) {
            (Some(Goods::Licences), Some(Edition::Teams)) => MOST_FOR_TEAMS,
            _ => MOST_FOR_ENTERPRISE,
        };
        let quantity = within_order(place)
            .and_then(|()| typed_prices(line))
            .and_then(|()| quantity(line.quantity.trim(), most))
            .map_err(|fault| faulty(&sample.product, fault))?;

        let mut notes = Vec::new();
        if goods == Some(Goods::Licences) && edition.is_none() && quantity > MOST_FOR_TEAMS {
            let message =
                message!("If this is a Teams product, Adobe takes at most {MOST_FOR_TEAMS} licences a line.");
            notes.push(Note::warning("quantity-high", message));
        }
        let counts = goods == Some(Goods::Consumables) || basis.counts(&sample, &rows);
        if !counts && goods.is_some() {
            notes.push(Note::info("level-uncounted", "This product does not count toward the level."));
        }
        let subscription = basis.customer.subscription_in(&product, line.deployment.as_deref());
        Ok(Self {
            line,
            basis,
            deployment,
            sample,
            named,
            rows,
            goods,
            quantity,
            counts,
            subscription,
            notes,
        })
    }
}

fn place_of<'a>(
    basis: &'a QuoteBasis,
    line: &DraftLine,
) -> Result<(&'a QuoteBasis, Option<&'a Deployment>), Note> {
    let known = |id| {
        basis.customer.deployment(id).ok_or_else(|| {
            let message = message!(
                "The customer has no deployment “{id}”. Choose one of theirs, or add it to a subscription."
            );
            Note::warning("deployment-unknown", message)
        })
    };
    let deployment = line.deployment.as_deref().map(known).transpose()?;
    let market = basis.market_of(line).map_err(|currency| {
        let message = message!("This line is bought in {currency}, and the quote has no list in it. Import or fetch one, and reprice.");
        Note::warning("list-for-currency-missing", message)
    })?;
    Ok((market, deployment))
}

fn product(basis: &QuoteBasis, text: &str) -> Result<Offer, Note> {
    let held = || basis.customer.subscription(&text.parse().ok()?);
    match basis.meant_by(text).as_slice() {
        [one] => Ok((*one).clone()),
        [] if text.is_empty() => {
            Err(Note::warning("product-unknown", "The line has no product. Type its name or offer id."))
        }
        [] => held().map(|held| Offer::new(held.offer_id.clone(), held.label(), None)).ok_or_else(|| {
            Note::warning(
                "product-unknown",
                format!("“{text}” is not in the price list. Check the name or the offer id."),
            )
        }),
        several => {
            let examples: Vec<_> = several
                .iter()
                .take(3)
                .filter_map(|offer| basis.rows.iter().find(|row| row.offer.id == offer.id))
                .map(|row| format!("{} ({})", row.product_line(), row.offer.id.product()))
                .collect();
            let message =
                format!("“{text}” fits several products, such as {}. Choose one.", examples.join(", "));
            Err(Note::warning("product-ambiguous", message))
        }
    }
}

fn within_order(place: usize) -> Result<(), Note> {
    if place < MOST_LINES {
        return Ok(());
    }
    Err(Note::warning(
        "too-many-lines",
        message!("Adobe takes at most {MOST_LINES} lines in an order. Move this line to another quote."),
    ))
}

fn typed_prices(line: &DraftLine) -> Result<(), Note> {
    let unusable = |amount: &Money| *amount < Money::ZERO || amount.0 >= Decimal::from(TYPED_PRICE_LIMIT);
    match [line.unit_price, line.unit_cost].into_iter().flatten().find(unusable) {
        Some(amount) => Err(Note::warning(
            "price-invalid",
            message!("{amount} cannot be the price of one unit. Type 0 or more, below ten billion."),
        )),
        None => Ok(()),
    }
}

fn quantity(text: &str, most: u32) -> Result<u32, Note> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let problem = match text.parse::<u32>() {
        Ok(quantity) if (1..=most).contains(&quantity) => return Ok(quantity),
        Ok(0) => "The quantity is 0. Give 1 or more, or remove the line.".into(),
        _ if text.is_empty() => "The line has no quantity. Give 1 or more.".into(),
        _ if is_digits(text) => {
            let message = message!(
                "The quantity {text} is above Adobe's limit of {most} a line for this product. Split the order."
            );
            return Err(Note::warning("quantity-above-limit", message));
        }
        _ if text.strip_prefix('-').is_some_and(is_digits) => {
            format!("The quantity {text} is negative. Give 1 or more.")
        }
        _ => super::paste::quantity_question(text).unwrap_or_else(|| {
            format!("The quantity “{text}” is not a whole number. Give digits only, such as 12.")
        }),
    };
    Err(Note::warning("quantity-invalid", problem))
}
