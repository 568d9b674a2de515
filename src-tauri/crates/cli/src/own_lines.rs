//! `--own` and `--own-yearly`.

use pricedesk_app::{
    Error, Result,
    core::{Money, OwnLine},
};

/// The lines that are charged once, and then the yearly ones.
pub fn read(once: &[String], yearly: &[String]) -> Result<Vec<OwnLine>> {
    let once = once.iter().map(|text| line(text, false));
    once.chain(yearly.iter().map(|text| line(text, true))).collect()
}

/// The numbers are read from the end, as the text may have colons of its own.
fn line(given: &str, yearly: bool) -> Result<OwnLine> {
    let parts: Vec<_> = given.split(':').collect();
    let is_number = |part: &str| part.parse::<Money>().is_ok();
    // "0,5" is a quantity with a mistake, and must not pass for the end of the text.
    let looks_numeric = |part: &str| is_number(part) || !part.chars().any(char::is_alphabetic);
    let (text, quantity, price, cost) = match &parts[..] {
        [text @ .., quantity, price, cost] if !text.is_empty() && looks_numeric(quantity) => {
            (text, quantity, price, Some(cost))
        }
        [text @ .., quantity, price] if !text.is_empty() => (text, quantity, price, None),
        _ => {
            let flag = if yearly { "--own-yearly" } else { "--own" };
            let message = format!(
                "{flag} “{given}” needs a text, a quantity and a price. Write it like Onboarding:0.5:1200."
            );
            return Err(Error::input("invalid-line", message));
        }
    };
    let amount = |part: &&str| Some(part.trim()).filter(|part| !part.is_empty()).map(str::parse::<Money>);
    Ok(OwnLine {
        text: text.join(":"),
        quantity: (*quantity).into(),
        unit_price: amount(price).transpose()?,
        unit_cost: cost.and_then(amount).transpose()?,
        yearly,
        ..OwnLine::default()
    })
}
