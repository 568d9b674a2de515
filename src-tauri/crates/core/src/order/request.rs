use std::collections::BTreeMap;

use crate::{Currency, OfferId};

/// The most lines that Adobe takes in one order.
pub const MOST_LINES: usize = 499;

/// What can be asked of Adobe. Any other order type at the same address buys or returns licences.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PreviewKind {
    Order,
    /// Without lines, the automatic renewal; with lines, a manual one.
    Renewal,
    /// An upgrade: one line, whose seats are taken from the subscription that it names.
    Switch,
}

impl PreviewKind {
    /// Adobe's `orderType`.
    pub fn order_type(self) -> &'static str {
        match self {
            Self::Order => "PREVIEW",
            Self::Renewal => "PREVIEW_RENEWAL",
            Self::Switch => "PREVIEW_SWITCH",
        }
    }
}

/// A question to Adobe: what would this cost?
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PreviewRequest {
    pub kind: PreviewKind,
    /// Adobe's customer id.
    pub customer: String,
    pub currency: Currency,
    pub lines: Vec<PreviewLine>,
}

/// One line of a [`PreviewRequest`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PreviewLine {
    /// Joins the reply to the request (`extLineItemNumber`). Not a position: numbers may have gaps.
    pub number: u32,
    pub offer_id: OfferId,
    pub quantity: u32,
    pub code: Option<String>,
    /// Needed in a renewal. In a switch, the subscription that gives up the seats.
    pub subscription_id: Option<String>,
}

/// A request, with the deployments that a global customer's lines are for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Question {
    pub request: PreviewRequest,
    /// Adobe's deployment ids, by the lines' numbers.
    pub deployments: BTreeMap<u32, String>,
}

impl From<PreviewRequest> for Question {
    fn from(request: PreviewRequest) -> Self {
        Self { request, deployments: BTreeMap::new() }
    }
}
