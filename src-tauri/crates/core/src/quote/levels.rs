use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::QuoteKind;
use crate::{Commitment, Goods, Level, LevelKind, Offer, Segment};

/// A product whose licences do not count toward the level.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UncountedProduct {
    /// A part of the product's name, or its id.
    pub text: String,
    /// Nothing means every segment.
    pub segment: Option<Segment>,
}

impl UncountedProduct {
    /// The products that Adobe leaves out.
    pub fn defaults() -> Vec<Self> {
        [
            ("AI Assistant", None),
            ("Acrobat Pro 2024", None),
            ("Elements", None),
            ("Express", Some(Segment::EDUCATION)),
        ]
        .map(|(text, segment)| Self { text: text.into(), segment })
        .into()
    }

    pub(super) fn matches(&self, offer: &Offer, list_segment: Option<Segment>) -> bool {
        let text = self.text.trim().to_lowercase();
        let named = offer.product.to_lowercase().contains(&text)
            || text.parse() == Ok(offer.id.product())
            || text.eq_ignore_ascii_case(offer.id.product().as_str());
        !text.is_empty()
            && named
            && self.segment.is_none_or(|only| Some(only) == offer.id.segment().or(list_segment))
    }
}

/// The levels open to one customer for one kind of goods.
#[derive(Debug, Clone, Copy)]
pub(super) struct Ladder {
    kind: LevelKind,
    /// The level that the customer has whatever the order's size.
    floor: Option<Level>,
}

/// What a [`Ladder`] depends on.
pub(super) struct Position<'a> {
    pub(super) goods: Goods,
    pub(super) level: Option<Level>,
    pub(super) commitment: Option<&'a Commitment>,
    /// Whether a commitment brings levels of its own: education keeps 02 to 04.
    pub(super) own_levels: bool,
}

impl Ladder {
    pub(super) fn new(position: &Position, kind: QuoteKind, day: Date) -> Self {
        let (ordinary, committed) = kinds(position.goods);
        let made = position.commitment.filter(|commitment| commitment.covers(position.goods));
        let in_force = made.filter(|commitment| commitment.in_force(day));
        // Adobe takes a commitment's level away when the commitment ends.
        let level =
            position.level.filter(|level| !(level.is_committed() && made.is_some() && in_force.is_none()));
        let ladder = match level {
            Some(level) => level.kind(),
            None if in_force.is_some() && position.own_levels => committed,
            None => ordinary,
        };
        let promised = in_force.and_then(|commitment| ladder.level_for(commitment.minimum(position.goods)?));
        let floor = match kind {
            _ if ladder.level_for(0).is_none() => level,
            QuoteKind::Order | QuoteKind::Upgrade => level.or(promised),
            QuoteKind::Renewal => {
                promised.or(level.filter(|level| level.is_committed() || in_force.is_some()))
            }
        };
        Self { kind: ladder, floor }
    }

    /// The level of an order of this size.
    pub(super) fn reached(self, quantity: u32) -> Option<Level> {
        let start = |level: &Level| level.band().map(|(least, _)| least);
        self.kind.level_for(quantity).into_iter().chain(self.floor).max_by_key(start)
    }
}

fn kinds(goods: Goods) -> (LevelKind, LevelKind) {
    match goods {
        Goods::Licences => (LevelKind::Licences, LevelKind::CommittedLicences),
        Goods::Consumables => (LevelKind::Transactions, LevelKind::CommittedTransactions),
    }
}

/// The level of the same quantities without a commitment.
pub(super) fn uncommitted(level: Level) -> Level {
    let ordinary = || kinds(Goods::at(level)?).0.level_for(level.band()?.0);
    ordinary().unwrap_or(level)
}
