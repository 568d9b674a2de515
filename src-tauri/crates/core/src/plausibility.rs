//! Whether a list's costs are of a believable size. This is the net under every way of misreading a file.

use foldhash::HashMap;
use rust_decimal::Decimal;

use crate::{Money, Offer, OfferId, PriceList};

/// No rise and no discount comes near this factor, while a month's price taken for a year's is well past it.
const FAR_OFF: u32 = 8;

/// Costs below this are a transaction's, which have no monthly price and move by larger factors: they must be ten times off.
const SMALL_COST: Decimal = Decimal::TEN;

/// A month taken for a year, cents for whole units, and a thousands mark for a decimal mark.
const USUAL_MISTAKES: [u32; 3] = [12, 100, 1_000];

/// What a list's costs are held against.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Yardstick {
    /// The same offers in the supplier's previous list.
    Previous,
    /// The list's own street prices.
    Street,
}

/// Costs that are hard to believe.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Doubt {
    pub yardstick: Yardstick,
    /// Whether the costs are above the yardstick.
    pub too_high: bool,
    /// About how many times they are off; nothing where they are only dearer than street.
    pub factor: Option<u32>,
    /// How many offers are off, and how many could be held against the yardstick.
    pub offers: usize,
    pub compared: usize,
    /// A typical one: its id, its cost and the yardstick's price.
    pub example: (OfferId, Money, Money),
}

/// A cost beside its yardstick, both above 0.
type Pair<'a> = (&'a Offer, Decimal, Decimal);

impl Doubt {
    /// The gravest doubt about a list, if there is any.
    pub fn about(list: &PriceList, previous: Option<&PriceList>) -> Option<Self> {
        let mut earlier = HashMap::default();
        for offer in previous.into_iter().flat_map(|previous| &previous.offers) {
            earlier.entry(identity(offer)).or_insert(offer.list_price);
        }
        let to_previous =
            previous.map(|_| pairs(list, |offer| *earlier.get(&identity(offer))?)).unwrap_or_default();
        let to_street = pairs(list, |offer| offer.street);
        let doubts = [
            far_off(&to_previous, Yardstick::Previous),
            far_off(&to_street, Yardstick::Street),
            dearer_than_street(&to_street),
        ];
        doubts.into_iter().flatten().min_by_key(|doubt| !doubt.is_widespread())
    }

    /// Whether the file is likely misread: most of it is off, or a whole part such as one sheet. A few rows are not.
    pub fn is_widespread(&self) -> bool {
        self.offers * 2 > self.compared || (self.offers >= 10 && self.offers * 10 >= self.compared)
    }
}

impl PriceList {
    /// Where a month's costs stood beside a year's street prices, takes the "× 12" off the street prices again.
    pub fn keep_yearly_street_prices(&mut self) {
        let monthly = pairs(self, |offer| offer.street.filter(|_| offer.per_month));
        let doubt = far_off(&monthly, Yardstick::Street).filter(|it| it.offers * 2 > it.compared);
        if doubt.is_some_and(|doubt| !doubt.too_high && doubt.factor == Some(12)) {
            let yearly = |street: Money| self.currency.pad(Money(street.0 / Decimal::from(12)));
            for offer in self.offers.iter_mut().filter(|offer| offer.per_month) {
                offer.street = offer.street.map(yearly);
            }
        }
    }
}

fn identity(offer: &Offer) -> (&OfferId, Option<&str>) {
    (&offer.id, offer.discount_code.as_deref())
}

fn pairs<'a>(list: &'a PriceList, yardstick: impl Fn(&'a Offer) -> Option<Money>) -> Vec<Pair<'a>> {
    let pair = |offer: &'a Offer| Some((offer, offer.list_price?.0, yardstick(offer)?.0));
    list.offers
        .iter()
        .filter_map(pair)
        .filter(|(_, cost, other)| !cost.is_zero() && !other.is_zero())
        .collect()
}

fn far_off(pairs: &[Pair<'_>], yardstick: Yardstick) -> Option<Doubt> {
    let far = |(_, cost, other): &&Pair<'_>| {
        let (low, high) = (*cost.min(other), *cost.max(other));
        high >= low * if high < SMALL_COST { Decimal::TEN } else { Decimal::from(FAR_OFF) }
    };
    let (high, low): (Vec<Pair<'_>>, Vec<_>) =
        pairs.iter().filter(far).partition(|(_, cost, other)| cost > other);
    let too_high = high.len() > low.len();
    let mut off = if too_high { high } else { low };
    let ratio = |(_, cost, other): &Pair<'_>| cost.max(other).checked_div(*cost.min(other));
    off.sort_by_cached_key(ratio);
    let typical = off.get(off.len() / 2)?;
    Some(Doubt {
        yardstick,
        too_high,
        factor: Some(roughly(ratio(typical).unwrap_or(Decimal::MAX))),
        offers: off.len(),
        compared: pairs.len(),
        example: example(typical),
    })
}

/// The usual mistake that a ratio is within half of, or else the ratio in whole numbers.
fn roughly(ratio: Decimal) -> u32 {
    let whole = u32::try_from(ratio.round()).unwrap_or(u32::MAX);
    let near = |mistake: &u32| (mistake * 2 / 3..=mistake * 3 / 2).contains(&whole);
    USUAL_MISTAKES.into_iter().find(near).unwrap_or(whole)
}

/// One dear row is an offer's own matter, and has its note in the table. Nearly all of them is the wrong column.
fn dearer_than_street(pairs: &[Pair<'_>]) -> Option<Doubt> {
    let mut dearer = pairs.iter().filter(|(_, cost, street)| cost > street);
    let offers = dearer.clone().count();
    let first = dearer.next().filter(|_| offers >= 2 && offers * 10 >= pairs.len() * 9)?;
    Some(Doubt {
        yardstick: Yardstick::Street,
        too_high: true,
        factor: None,
        offers,
        compared: pairs.len(),
        example: example(first),
    })
}

fn example((offer, cost, other): &Pair<'_>) -> (OfferId, Money, Money) {
    (offer.id.clone(), Money(*cost), Money(*other))
}
