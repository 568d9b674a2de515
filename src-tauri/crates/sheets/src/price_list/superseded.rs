//! Rows that a person passes over, because the sheet has a better one for the same offer.

use foldhash::HashMap;
use pricedesk_core::{AttributeBuilder, Note, Offer};

use super::{duplicates::key, offers::Offers};

/// Leaves out a row that is struck through, has a month's price or is filtered away, if its offer has one that is not.
pub(super) fn remove(sheet: &mut Offers<'_>) -> Option<Note> {
    let folded = &sheet.folded;
    let flaws = |(place, offer): (usize, &Offer)| {
        (offer.struck, offer.per_month, folded.binary_search(&place).is_ok())
    };
    let ranks = || sheet.offers.iter().enumerate().map(flaws);
    if ranks().min() == ranks().max() {
        return None;
    }
    let mut best = HashMap::default();
    // A row without a price is no better than one that has a flaw.
    for (offer, rank) in sheet.offers.iter().zip(ranks()).filter(|(offer, _)| offer.list_price.is_some()) {
        best.entry(key(offer)).and_modify(|best| *best = rank.min(*best)).or_insert(rank);
    }
    let is_kept = |(offer, rank): (&Offer, _)| best.get(&key(offer)).is_none_or(|best| rank <= *best);
    let kept: Vec<bool> = sheet.offers.iter().zip(ranks()).map(is_kept).collect();
    let first = kept.iter().position(|kept| !kept)?;
    let (count, id) = (kept.iter().filter(|kept| !**kept).count(), &sheet.offers[first].id);
    let message = message!(
        "Struck, monthly or filtered rows left out because their offer has another row: {count}. The first is for {id}."
    );

    let mut keeps = kept.iter();
    sheet.offers.retain(|_| keeps.next() == Some(&true));
    for builder in &mut sheet.attributes {
        let fresh = AttributeBuilder::new(builder.name());
        let Some(old) = std::mem::replace(builder, fresh).finish() else { continue };
        for (row, old_row) in (0..old.rows.len()).filter(|row| kept[*row]).enumerate() {
            builder.set(row, old.get(old_row));
        }
    }
    Some(Note::info("rows-superseded", message))
}
