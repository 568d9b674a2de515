//! What a list says about an offer in words alone: who may buy it, how many at least, and by what unit.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Offer, PriceList, Segment, SubSegment};

/// Sign products that are sold by the transaction under a licence level. Their names are those of the seats.
const SIGN_TRANSACTIONS: RangeInclusive<&str> = "65327452CA"..="65327465CA";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Conditions {
    pub(super) sub_segment: Option<SubSegment>,
    pub(super) minimum: Option<u32>,
    /// Whether the minimum is only in the name, which a supplier words freely.
    pub(super) minimum_by_name: bool,
    /// Sold by the transaction, although its id has a licence level.
    pub(super) by_transaction: bool,
}

impl Conditions {
    pub(super) fn of(list: &PriceList, place: usize, offer: &Offer) -> Self {
        let column = |headings: &[&str]| {
            let headed = list.attributes.iter().find(|column| {
                let letters: String = column.name.to_lowercase().matches(char::is_alphabetic).collect();
                headings.contains(&letters.as_str())
            });
            headed.map(|column| column.get(place).trim().to_lowercase()).unwrap_or_default()
        };
        let by_transaction = column(&["unit", "metric", "unitofmeasure"]).contains("transaction")
            || SIGN_TRANSACTIONS.contains(&offer.id.product().as_str());
        if offer.id.segment().or(list.segment) != Some(Segment::EDUCATION) {
            return Self { by_transaction, ..Self::default() };
        }
        // A list without Adobe's column has the same words in the name, in brackets.
        let (detail, name) =
            (column(&["additionaldetail", "additionaldetails"]), offer.product.to_lowercase());
        let sub_segment = sub_segment(&detail).or_else(|| name.split('(').skip(1).find_map(sub_segment));
        let (stated, named) = (minimum(&detail), minimum(&name));
        let minimum_by_name = stated.is_none() && named.is_some();
        Self { sub_segment, minimum: stated.or(named), minimum_by_name, by_transaction }
    }

    pub(super) fn are_none(&self) -> bool {
        *self == Self::default()
    }
}

fn sub_segment(text: &str) -> Option<SubSegment> {
    let starts =
        |word| text.strip_prefix(word).is_some_and(|rest: &str| !rest.starts_with(char::is_alphanumeric));
    let starts_with = [
        ("k-12", SubSegment::K12),
        ("hed", SubSegment::HigherEducation),
        ("higher education", SubSegment::HigherEducation),
    ];
    starts_with.into_iter().find_map(|(word, sub_segment)| starts(word).then_some(sub_segment))
}

/// The number in "(100+)" or "(min. 1,000)".
fn minimum(text: &str) -> Option<u32> {
    text.rsplit('(').find_map(|part| {
        let inside = part.split_once(')')?.0.trim();
        let number = inside.strip_suffix('+').or_else(|| inside.strip_prefix("min."))?;
        number.trim().replace(',', "").parse().ok()
    })
}
