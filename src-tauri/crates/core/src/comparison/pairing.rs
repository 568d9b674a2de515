//! Which row of one list is which row of another. An offer id alone does not say: it repeats for each
//! high-volume code, and in a 3YC list for each window of commitment dates.

use foldhash::HashMap;
use jiff::civil::Date;

use crate::{Money, Offer, OfferId, PriceList};

type Detail = (Option<Date>, Option<Date>, Option<Money>);

/// What two rows must share besides their id and code, from the surest likeness to the loosest.
const LIKENESSES: [fn(&Offer) -> Detail; 5] = [
    |offer| (offer.first_order_date, offer.last_order_date, offer.list_price),
    |offer| (offer.first_order_date, offer.last_order_date, None),
    // A window's last date moves when the next window opens.
    |offer| (offer.first_order_date, None, None),
    |offer| (None, None, offer.list_price),
    |_| (None, None, None),
];

/// For each row of `after`, the place in `before` of the same row; and the rows of `before` that are left over.
pub(super) fn pair<'a>(
    before: &[&'a Offer],
    after: &[&Offer],
    by_window: bool,
) -> (Vec<Option<usize>>, Vec<&'a Offer>) {
    let mut partners = vec![None; after.len()];
    let mut taken = vec![false; before.len()];
    for likeness in LIKENESSES {
        // Backwards, so that popping pairs rows that are alike in their lists' order.
        let mut waiting = HashMap::<_, Vec<usize>>::default();
        for (place, offer) in before.iter().enumerate().rev().filter(|(place, _)| !taken[*place]) {
            waiting.entry((identity(offer), likeness(offer))).or_default().push(place);
        }
        for (offer, partner) in after.iter().zip(&mut partners).filter(|(_, partner)| partner.is_none()) {
            let alike = waiting.get_mut(&(identity(offer), likeness(offer)));
            *partner = alike
                .and_then(|alike| alike.pop_if(|place| !by_window || windows_meet(before[*place], offer)));
            if let Some(place) = *partner {
                taken[place] = true;
            }
        }
    }
    let left = before.iter().zip(taken).filter_map(|(offer, taken)| (!taken).then_some(*offer));
    (partners, left.collect())
}

/// The row of `list` that stands for the same offer, code and window as a row of another list.
pub fn counterpart<'a>(offer: &Offer, list: &'a PriceList) -> Option<&'a Offer> {
    let rows: Vec<_> = list.offers.iter().filter(|other| identity(other) == identity(offer)).collect();
    let by_window = is_committed(list) || rows.len() > 1;
    let (partners, _) = pair(&rows, &[offer], by_window);
    partners[0].map(|place| rows[place])
}

impl PriceList {
    /// Whether order dates tell the list's rows apart. A file does not always say that it is a 3YC list.
    pub fn has_windows(&self) -> bool {
        let mut starts = HashMap::default();
        let mut dated =
            self.offers.iter().filter_map(|offer| Some((identity(offer), offer.first_order_date?)));
        is_committed(self)
            || dated.any(|(row, start)| starts.insert(row, start).is_some_and(|other| other != start))
    }
}

fn is_committed(list: &PriceList) -> bool {
    list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"))
}

fn identity(offer: &Offer) -> (&OfferId, Option<&str>) {
    (&offer.id, offer.discount_code.as_deref())
}

fn windows_meet(one: &Offer, other: &Offer) -> bool {
    let ends_before = |a: &Offer, b: &Offer| {
        a.last_order_date.zip(b.first_order_date).is_some_and(|(end, start)| end < start)
    };
    !ends_before(one, other) && !ends_before(other, one)
}
