//! The parts of an offer's description: its product's name, and the marks that follow it.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Change, Offer, Segment};
use crate::{Message, Parts};

/// A few words after a product's name that tell an offer from others.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Mark {
    pub kind: MarkKind,
    pub text: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub parts: Parts,
}

/// What a [`Mark`] tells.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum MarkKind {
    Language,
    /// The term, the family, or a further column that describes the product.
    Detail,
    /// Any but the commercial one.
    Segment,
    /// The level, or a high-growth offer's minimum.
    Level,
    VolumeCode,
    Withdrawn,
    OfferId,
    OrderDates,
    /// Tells apart rows that repeat one offer at different prices.
    Variant,
}

/// Where a description stands. What has a column of its own there is not said twice.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Setting {
    pub beside_level: bool,
    pub beside_offer_id: bool,
    pub beside_order_dates: bool,
    /// Leaves out the list's columns that could give a cost away.
    pub for_customer: bool,
}

impl Mark {
    pub(super) fn new(kind: MarkKind, text: impl Into<Message>) -> Self {
        let Message { text, parts } = text.into();
        Self { kind, text, parts }
    }
}

impl Offer {
    /// The marks that the offer has whatever else is in its list.
    pub fn marks(&self, with_level: bool) -> impl Iterator<Item = Mark> + use<> {
        let segment = self.id.segment().filter(|segment| *segment != Segment::COMMERCIAL);
        let level = with_level.then(|| self.id.level_label()).flatten();
        [
            segment.map(|segment| Mark::new(MarkKind::Segment, segment.as_str())),
            level.map(|level| Mark::new(MarkKind::Level, level)),
            self.discount_code.as_ref().map(|code| Mark::new(MarkKind::VolumeCode, format!("Code {code}"))),
            (self.change == Some(Change::Delete)).then(|| Mark::new(MarkKind::Withdrawn, "Withdrawn")),
        ]
        .into_iter()
        .flatten()
    }
}

/// A name and its marks on one line: "Acrobat Pro · English · EDU".
pub fn described<'a>(name: &'a str, marks: &[Mark]) -> Cow<'a, str> {
    marks.iter().fold(Cow::Borrowed(name), |mut line, mark| {
        line.to_mut().extend([" · ", &mark.text]);
        line
    })
}
