//! One price list against another: what was added, removed and repriced.

mod difference;
mod families;
mod pairing;
mod suppliers;

use jiff::civil::Date;

pub use difference::{Difference, DifferenceKind};
pub use families::{FamilyChange, Tally};
pub use pairing::counterpart;
pub use suppliers::{cheapest, same_offers};

use crate::{Change, Currency, Invalid, Money, Month, Note, Offer, PriceList};

/// What changed from one list to another. Costs are the lists' own, before any uplift or exchange.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Comparison {
    pub currency: Currency,
    /// Added and repriced offers in the new list's order, then removed ones in the old list's.
    pub differences: Vec<Difference>,
    pub unchanged: usize,
    pub notes: Vec<Note>,
}

impl Comparison {
    /// Compares two lists as they stand `today`. Refuses lists in different currencies.
    pub fn new(old: &PriceList, new: &PriceList, today: Date) -> Result<Self, Invalid> {
        let currency = new.currency;
        if old.currency != currency {
            let message = format!(
                "The old list is in {} and the new one in {currency}, so their prices cannot be compared. \
                 Choose two lists in one currency.",
                old.currency
            );
            return Err(Invalid::new("currency-mismatch", message));
        }
        let old_day = last_day_in_use(old, new).map_or(today, |last| last.min(today));
        let before: Vec<_> = old.offers.iter().filter(|offer| !offer.is_deleted(old_day)).collect();
        let (withdrawn, after): (Vec<_>, Vec<_>) =
            new.offers.iter().partition(|offer| offer.is_deleted(today));
        let by_window = old.has_windows() || new.has_windows();

        let cost = |offer: &Offer| cost(offer, currency);
        let mut comparison = Self { currency, differences: Vec::new(), unchanged: 0, notes: Vec::new() };
        let mut street_moved = 0;
        let (partners, gone) = pairing::pair(&before, &after, by_window);
        for (offer, partner) in after.iter().zip(partners) {
            match partner.map(|place| before[place]) {
                None => comparison.differences.push(Difference::added(in_list(new, offer), cost(offer))),
                Some(earlier) if cost(earlier) != cost(offer) => {
                    // A price that drops to 0 is now "on request", which is no fall of 100%.
                    let now = cost(offer).filter(|_| cost(earlier).is_none() || !offer.is_on_request());
                    comparison.differences.push(Difference::repriced(
                        in_list(new, offer),
                        cost(earlier),
                        now,
                    ));
                }
                Some(earlier) => {
                    comparison.unchanged += 1;
                    street_moved +=
                        usize::from(earlier.street.zip(offer.street).is_some_and(|(a, b)| a != b));
                }
            }
        }
        let (delete_rows, _) = pairing::pair(&withdrawn, &gone, by_window);
        for (offer, delete_row) in gone.iter().zip(delete_rows) {
            let withdrawn_on = delete_row.and_then(|place| withdrawn[place].change_date);
            comparison.differences.push(Difference::removed(in_list(old, offer), cost(offer), withdrawn_on));
        }
        let leaving = after.iter().filter(|offer| offer.change == Some(Change::Delete)).count();
        comparison.notes = comparison.remarks(old, new, leaving, street_moved);
        Ok(comparison)
    }

    /// The differences of one kind.
    pub fn of_kind(&self, kind: DifferenceKind) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(move |difference| difference.kind == kind)
    }

    fn remarks(&self, old: &PriceList, new: &PriceList, leaving: usize, street_moved: usize) -> Vec<Note> {
        let offers = |count: usize| message!("{count} offer{}", if count == 1 { "" } else { "s" });
        let repriced = || self.of_kind(DifferenceKind::Repriced);
        let unknown = repriced().filter(|difference| difference.amount().is_none()).count();
        let unrelated =
            self.unchanged + repriced().count() == 0 && !old.offers.is_empty() && !new.offers.is_empty();
        let backwards = old.month.zip(new.month).filter(|(old, new)| old > new);
        let mut notes = Vec::new();
        if unrelated {
            let message =
                "The lists have no offer in common. Check that they are for the same segment and type.";
            notes.push(Note::warning("nothing-in-common", message));
        }
        if let Some((old, new)) = backwards {
            let message =
                message!("The old list is for {old} and the new one for {new}, so rises show as falls.");
            notes.push(Note::warning("lists-reversed", message));
        }
        if unknown > 0 {
            let message =
                message!("One list has no price for {}, so the change is unknown.", offers(unknown));
            notes.push(Note::warning("price-missing", message));
        }
        if leaving > 0 {
            let message =
                message!("Adobe withdraws {} at a later date: not counted as removed yet.", offers(leaving));
            notes.push(Note::info("withdrawn-later", message));
        }
        if street_moved > 0 {
            let message = message!(
                "Only the street price moved for {}: not counted as repriced.",
                offers(street_moved)
            );
            notes.push(Note::info("street-moved", message));
        }
        notes
    }
}

/// One of the list's offers, with its row.
fn in_list<'a>(list: &PriceList, offer: &'a Offer) -> (usize, &'a Offer) {
    (list.offers.element_offset(offer).unwrap_or_default(), offer)
}

fn cost(offer: &Offer, currency: Currency) -> Option<Money> {
    offer.list_price.map(|price| offer.precision(currency).round(price.0, currency))
}

/// The end of the old list's month: a withdrawal that it only announced is still news in the new list.
fn last_day_in_use(old: &PriceList, new: &PriceList) -> Option<Date> {
    old.month.filter(|_| old.month != new.month).map(Month::first_day).map(Date::last_of_month)
}
