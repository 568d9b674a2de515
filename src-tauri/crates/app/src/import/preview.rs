//! What an import would give, for the user to check first.

use pricedesk_core::{Currency, Money, Month, Note, Offer, OfferId};
use pricedesk_sheets::mapping::{MappingView, Report};
use serde::Serialize;
use ts_rs::TS;

use super::{ImportRequest, Obstacle, PriceDoubt, lists::Prepared, sender};
use crate::lists::ListSummary;

const OFFERS_SHOWN: usize = 50;

/// What an import would give.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct ListPreview {
    /// Nothing for a saved reply.
    pub mapping: Option<MappingView>,
    pub obstacle: Option<Obstacle>,
    /// Set where the file can be read, but its costs are hard to believe.
    pub doubt: Option<PriceDoubt>,
    /// The name that the list gets unless the user gives one.
    pub name: String,
    /// The supplier that it is stored under, recognised or new.
    pub supplier: String,
    /// The suppliers whose files all look like this one, if there are several.
    pub possible_suppliers: Vec<String>,
    /// The stored list whose place it takes.
    pub replaces: Option<ListSummary>,
    /// The supplier's list for the same month and offers, from another file. It stays, unless it is to be replaced.
    pub twin: Option<ListSummary>,
    pub currency: Option<Currency>,
    pub month: Option<Month>,
    /// The first offers.
    pub offers: Vec<PreviewOffer>,
    pub offer_count: usize,
    pub report: Report,
    pub notes: Vec<Note>,
}

/// An offer as it would be imported.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct PreviewOffer {
    pub offer_id: OfferId,
    pub product: String,
    pub level: Option<String>,
    pub cost: Option<Money>,
    pub street: Option<Money>,
}

impl ListPreview {
    pub(super) fn new(request: &ImportRequest, prepared: Prepared) -> Self {
        let Prepared { attempt, placement, verdict, .. } = prepared;
        let preview = Self {
            mapping: attempt.mapping,
            doubt: verdict.doubt,
            name: placement.name(request),
            supplier: attempt.sender.name().into(),
            possible_suppliers: sender::candidates(&attempt.sender),
            ..Self::default()
        };
        let shown = |offer: &Offer| PreviewOffer {
            offer_id: offer.id.clone(),
            product: offer.product.to_string(),
            level: offer.id.level().map(|level| level.label()),
            cost: offer.list_price,
            street: offer.street,
        };
        match attempt.outcome {
            Err(halt) => Self { obstacle: Some(halt.into()), ..preview },
            Ok(reading) => Self {
                currency: Some(reading.list.currency),
                month: placement.month(request, reading.list.month),
                offers: reading.list.offers.iter().take(OFFERS_SHOWN).map(shown).collect(),
                offer_count: reading.list.offers.len(),
                report: reading.report,
                notes: reading.notes,
                replaces: placement.old,
                twin: placement.twin,
                ..preview
            },
        }
    }
}
