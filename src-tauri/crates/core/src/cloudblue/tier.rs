use jiff::civil::Date;

use super::{Column, Entry, Row, Vocabulary};
use crate::{Level, LevelKind, Offer, PriceList};

/// An offer as CloudBlue names it among the offers of its product.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Tier {
    pub(super) lower_limit: Option<u32>,
    /// Empty for an ordinary licence.
    pub(super) attribute: String,
    /// The level, on every row with an attribute.
    pub(super) hint: Option<Level>,
}

impl Tier {
    /// The offer's tier, or why a price file cannot express the offer.
    pub(super) fn of(offer: &Offer, list: &PriceList, vocabulary: &Vocabulary) -> Result<Self, String> {
        if let Some(months) = offer.id.term_months().filter(|months| *months != 12) {
            return Err(format!(
                "The offer's term is {months} months, and only yearly fees can be expressed."
            ));
        }
        let level = offer.id.level();
        let band = |level: Level| {
            level
                .band()
                .ok_or_else(|| format!("Level {level} has no known quantity band, so no lower limit."))
        };
        let lower_limit = level.map(band).transpose()?.map(|(from, _)| from);
        // Education keeps its ordinary levels under a commitment, so only the list can tell.
        let committed_list = list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"));
        let named = |attribute: &str, what: &str| match attribute.trim() {
            "" => Err(format!("No rating attribute is set for {what}.")),
            attribute => Ok(attribute.to_owned()),
        };
        let attribute = match (offer.id.high_growth_minimum(), offer.discount_code.as_deref(), level) {
            (Some(_), Some(code), _) => {
                return Err(format!(
                    "A row has one rating attribute, and this high-growth offer needs a second for {code}."
                ));
            }
            (Some(minimum), None, _) => format!("MOQ_{minimum}"),
            (None, Some(code), None) => {
                return Err(format!("The rating attribute for {code} needs a level, and the id has none."));
            }
            (None, Some(code), _) => high_volume_attribute(code),
            (None, None, Some(level)) if committed_list || level.is_committed() => {
                named(&vocabulary.commitment_attribute, "three-year commitments")?
            }
            (None, None, Some(level)) if level.kind() == LevelKind::Transactions => {
                named(&vocabulary.consumable_attribute, "consumables")?
            }
            (None, None, _) => String::new(),
        };
        Ok(Self { lower_limit, hint: level.filter(|_| !attribute.is_empty()), attribute })
    }

    /// Whether a row of the user's own file, of the right MPN, means this offer.
    pub(super) fn answers(&self, offer: &Offer, row: &Row) -> bool {
        let (limit, attribute, hint) =
            (row.get(Column::LowerLimit), row.get(Column::RatingAttribute), row.get(Column::LevelHint));
        // Platforms start the first tier at 0, at 1, or leave it blank.
        let from = if limit.is_blank() { Some(1) } else { limit.whole().map(|from| from.max(1)) };
        let starts = [self.lower_limit.or(Some(1)), offer.id.high_growth_minimum()];
        let same_limit = starts.into_iter().flatten().any(|start| Some(u64::from(start)) == from);

        let hinted = hinted_level(hint);
        let same_level = hint.is_blank() || (hinted.is_some() && hinted == offer.id.level());

        // A level such as 14 or T2 says by itself what a commitment's or consumable's attribute would.
        let level_suffices = hinted.is_some_and(|level| level.kind() != LevelKind::Licences)
            && offer.id.high_growth_minimum().is_none()
            && offer.discount_code.is_none();
        let same_attribute = attribute.is(&self.attribute)
            || offer.discount_code.as_deref().is_some_and(|code| attribute.is(code))
            || (attribute.is_blank() && level_suffices);

        same_limit && same_level && same_attribute
    }
}

/// The level in a hint. A spreadsheet stores 04 as the number 4.
pub(super) fn hinted_level(hint: &Entry) -> Option<Level> {
    format!("{:0>2}", hint.to_string()).parse().ok().filter(|_| !hint.is_blank())
}

/// Adobe's HVD_L18_POST is CloudBlue's HVD18POS. A code of another shape stays as it is.
fn high_volume_attribute(code: &str) -> String {
    let code = code.trim().to_ascii_uppercase();
    match code.strip_prefix("HVD_L") {
        Some(rest) => format!("HVD{}", rest.replace('_', "").replace("POST", "POS")),
        None => code,
    }
}

/// Of offers that would share a row, the one that the row stands for; nothing where the list leaves it open.
pub(super) fn preferred<'a>(rivals: &[&'a Offer], effective: Date) -> Option<&'a Offer> {
    let rank = |offer: &Offer| {
        let started = offer.first_order_date.is_none_or(|first| first <= effective);
        let open = started && offer.last_order_date.is_none_or(|last| effective <= last);
        let ordinary = offer.id.as_str().get(12..13) == Some("A");
        (open, started, ordinary, offer.first_order_date, offer.list_price.is_some())
    };
    let best = rivals.iter().map(|offer| rank(offer)).max()?;
    let mut equals = rivals.iter().filter(|offer| rank(offer) == best);
    let first = equals.next()?;
    equals.all(|other| (other.list_price, other.street) == (first.list_price, first.street)).then_some(first)
}

/// Why nothing is [`preferred`].
pub(super) const RIVAL_PRICES: &str = "The list has several prices for this MPN, lower limit and rating attribute, and no date tells them apart.";

/// Why a deleted offer has no row.
pub(super) const WITHDRAWN: &str = "Adobe has withdrawn this offer by the effective date.";
