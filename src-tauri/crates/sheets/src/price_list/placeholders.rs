//! Numbers that stand where a price is missing, because the distributor's system will not take a blank.

use pricedesk_core::{LevelKind, Money, Note, Offer};
use rust_decimal::Decimal;

use super::offers::Offers;

/// Whether the price is written like 99999 or 9999.99.
fn is_all_nines(price: Money) -> bool {
    let mut digits = price.decimal().mantissa();
    if digits < 99_999 {
        return false;
    }
    for _ in 0..price.decimal().scale() {
        if digits % 10 == 0 {
            digits /= 10;
        }
    }
    digits >= 99_999 && digits % 10 == 9 && 10i128.pow((digits + 1).ilog10()) == digits + 1
}

/// Makes such prices unknown: a cent for a licence, unless its street price is tiny too, and a row of nines far above
/// every other price. A 0 stays, for pricing to warn of.
pub(super) fn blank(sheets: &mut [Offers<'_>]) -> Option<Note> {
    let cent = Money::new(Decimal::new(1, 2))?;
    let prices = |offer: &Offer| [offer.list_price, offer.street].into_iter().flatten();
    let all = || sheets.iter().flat_map(|sheet| &sheet.offers).flat_map(prices);
    if !all().any(|price| price == cent || is_all_nines(price)) {
        return None;
    }
    let dearest = all().filter(|price| !is_all_nines(*price)).max().unwrap_or(Money::ZERO);
    let (mut first, mut count) = (None, 0);
    for Offer { id, list_price, street, .. } in sheets.iter_mut().flat_map(|sheet| &mut sheet.offers) {
        let is_licence = id
            .level()
            .is_some_and(|it| matches!(it.kind(), LevelKind::Licences | LevelKind::CommittedLicences));
        let costs_a_cent = is_licence
            && *list_price == Some(cent)
            && street.is_none_or(|street| {
                street <= cent || street.decimal() >= cent.decimal() * Decimal::ONE_THOUSAND
            });
        let is_placeholder = |price: &mut Money| {
            let is_far_above = price.decimal() > dearest.decimal() * Decimal::from(4);
            (*price == cent && costs_a_cent)
                || (is_all_nines(*price) && price.decimal().trunc() >= 9_999.into() && is_far_above)
        };
        for price in [list_price, street].into_iter().filter_map(|price| price.take_if(is_placeholder)) {
            first.get_or_insert_with(|| message!("{price} for {id}"));
            count += 1;
        }
    }
    let message = message!(
        "Prices that look like placeholders and are taken as unknown: {count}. The first is {}.",
        first?
    );
    Some(Note::warning("price-placeholder", message))
}
