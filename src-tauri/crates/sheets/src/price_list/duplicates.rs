//! Offers that a file has twice, at different prices.

use std::hash::BuildHasher;

use foldhash::{HashMap, HashMapExt, fast::FixedState};
use jiff::civil::Date;
use pricedesk_core::{Note, Offer, OfferId};

use super::offers::Offers;
use crate::mapping::{Question, Topic};

/// What two rows share if they are the same offer.
pub(super) fn key(offer: &Offer) -> (&OfferId, Option<&str>, Option<Date>, Option<Date>) {
    (&offer.id, offer.discount_code.as_deref(), offer.first_order_date, offer.last_order_date)
}

/// Two sheets that disagree are two lists, such as two months. Within one sheet it is worth a warning.
pub(super) fn check(sheets: &[Offers<'_>]) -> Result<Option<Note>, Question> {
    if !may_repeat_an_id(sheets) {
        return Ok(None);
    }
    let mut seen = HashMap::with_capacity(sheets.iter().map(|sheet| sheet.offers.len()).sum());
    let (mut first, mut count) = (None, 0);
    for sheet in sheets {
        for offer in &sheet.offers {
            let (earlier_sheet, earlier) = *seen.entry(key(offer)).or_insert((sheet.table, offer));
            if earlier.list_price == offer.list_price || earlier.change != offer.change {
                continue;
            }
            if earlier_sheet.index != sheet.table.index {
                let (one, other) = (&earlier_sheet.sheet.name, &sheet.table.sheet.name);
                let cause = format!("Sheets “{one}” and “{other}” give different prices for {}.", offer.id);
                return Err(Question::new(
                    Topic::Sheet,
                    cause,
                    sheets.iter().map(|sheet| &sheet.table.sheet.name),
                ));
            }
            first.get_or_insert(&offer.id);
            count += 1;
        }
    }
    Ok(first.map(|id| {
        let others = if count > 1 { message!(" So do {} more rows.", count - 1) } else { "".into() };
        Note::warning(
            "offer-repeated",
            message!("{id} comes again with a different price.{others} All are kept."),
        )
    }))
}

/// Most lists have each id once, which sorted hashes show in a fraction of the time that a map of rows takes.
fn may_repeat_an_id(sheets: &[Offers<'_>]) -> bool {
    let offers = sheets.iter().flat_map(|sheet| &sheet.offers);
    let mut hashes: Vec<_> = offers.map(|offer| FixedState::default().hash_one(offer.id.as_str())).collect();
    hashes.sort_unstable();
    hashes.windows(2).any(|pair| pair[0] == pair[1])
}
