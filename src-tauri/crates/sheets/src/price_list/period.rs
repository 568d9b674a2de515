//! Whether a list's prices are a month's or a year's.

use pricedesk_core::{Note, twelve_months};

use super::offers::Offers;
use crate::mapping::PricePer;

/// Makes every price a year's.
pub(super) fn settle(sheets: &mut [Offers<'_>], chosen: Option<PricePer>) -> Option<Note> {
    let remembered = sheets.iter().find_map(|sheet| sheet.table.header.layout.price_per);
    if chosen.or(remembered)? == PricePer::Year {
        return None;
    }
    for offer in sheets.iter_mut().flat_map(|sheet| &mut sheet.offers) {
        offer.list_price = offer.list_price.and_then(twelve_months);
        offer.street = offer.street.and_then(twelve_months);
        offer.per_month = true;
    }
    let message = "The prices are taken as a month's, as those of the last file with these headings were.";
    chosen.is_none().then(|| Note::info("price-per-remembered", message))
}
