//! The body of a preview, and the rules for its shape.

use std::collections::HashSet;

use serde::Deserialize;

use crate::api::{Refusal, refusal::read_body};

const MOST_LINES: usize = 499;
const HIGHEST_LINE_NUMBER: i64 = 999_999;
const LONGEST_REFERENCE: usize = 35;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct PreviewRequest {
    pub order_type: String,
    pub external_reference_id: Option<String>,
    currency_code: Option<String>,
    #[serde(default)]
    pub line_items: Vec<RequestLine>,
    #[serde(default)]
    pub cancelling_items: Vec<CancellingItem>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Order,
    Renewal,
    Switch,
}

/// The seats that a switch takes away.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct CancellingItem {
    #[serde(rename = "extLineItemNumber")]
    pub number: i64,
    /// The number of the line that takes their place.
    #[serde(rename = "referenceLineItemNumber")]
    pub reference: i64,
    pub subscription_id: String,
    pub quantity: i64,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct RequestLine {
    #[serde(rename = "extLineItemNumber")]
    pub number: i64,
    pub offer_id: String,
    pub quantity: Option<i64>,
    pub subscription_id: Option<String>,
    #[serde(default)]
    pub flex_discount_codes: Vec<String>,
    currency_code: Option<String>,
    pub deployment_id: Option<String>,
    discount_code: Option<String>,
}

impl PreviewRequest {
    pub fn read(body: &[u8]) -> Result<Self, Refusal> {
        let request: Self = read_body(body)?;
        let kind = request.kind()?;
        if request.line_items.is_empty() && kind != Kind::Renewal {
            return Err(Refusal::missing("lineItems"));
        }
        match (kind, request.cancelling_items.is_empty()) {
            (Kind::Switch, true) => return Err(Refusal::missing("cancellingItems")),
            (Kind::Order | Kind::Renewal, false) => return Err(Refusal::invalid("cancellingItems")),
            _ => {}
        }
        if request.line_items.len() > MOST_LINES {
            return Err(Refusal::new(400, "2119", "Too many line items"));
        }
        if request.external_reference_id.as_ref().is_some_and(|id| id.len() > LONGEST_REFERENCE) {
            return Err(Refusal::new(400, "2126", "externalReferenceId exceeds maximum character limit"));
        }
        let mut numbers = HashSet::new();
        for line in &request.line_items {
            if !(0..=HIGHEST_LINE_NUMBER).contains(&line.number) {
                return Err(at_line(line.number, "2123", "extLineItemNumber out of range"));
            }
            if !numbers.insert(line.number) {
                return Err(at_line(line.number, "2121", "Duplicate line item numbers"));
            }
            if line.flex_discount_codes.len() > 1 {
                return Err(at_line(
                    line.number,
                    "2147",
                    "Only one Flexible Discount Code is allowed per line item",
                ));
            }
        }
        Ok(request)
    }

    pub fn kind(&self) -> Result<Kind, Refusal> {
        match self.order_type.as_str() {
            "PREVIEW" => Ok(Kind::Order),
            "PREVIEW_RENEWAL" => Ok(Kind::Renewal),
            "PREVIEW_SWITCH" => Ok(Kind::Switch),
            _ => {
                Err(Refusal::new(403, "4121", "You are not allowed to perform that action on this resource")
                    .detail("The simulator answers previews only"))
            }
        }
    }

    /// The one currency named, on the order or on every line. Only a renewal may name none.
    pub fn currency(&self) -> Result<Option<&str>, Refusal> {
        let on_lines: Vec<_> =
            self.line_items.iter().filter_map(|line| line.currency_code.as_deref()).collect();
        let deployed = self.line_items.iter().any(|line| line.deployment_id.is_some());
        match (self.currency_code.as_deref(), on_lines.first()) {
            (Some(_), Some(_)) => Err(Refusal::new(
                400,
                "2140",
                "Order contains order level currency and line-item level currency",
            )),
            (Some(_), None) if deployed => Err(Refusal::new(400, "2137", "Currency code not aligned")),
            (Some(currency), None) => Ok(Some(currency)),
            (None, None) if self.kind()? == Kind::Renewal => Ok(None),
            (None, Some(first)) if on_lines.iter().any(|other| other != first) => {
                Err(Refusal::new(400, "2148", "Invalid pricing request for multiple currencies."))
            }
            (None, Some(first)) if on_lines.len() == self.line_items.len() => Ok(Some(first)),
            (None, _) => Err(Refusal::missing("currencyCode")),
        }
    }

    /// Refuses a high-volume code that is not the customer's own.
    pub fn check_discount_codes(&self, held: Option<&str>) -> Result<(), Refusal> {
        let foreign =
            |line: &&RequestLine| line.discount_code.as_deref().is_some_and(|code| Some(code) != held);
        match self.line_items.iter().find(foreign) {
            Some(line) => Err(at_line(line.number, "5135", "Invalid Discount Code")),
            None => Ok(()),
        }
    }
}

pub(super) fn at_line(number: i64, code: &'static str, message: &'static str) -> Refusal {
    Refusal::new(400, code, message).detail(format!("Line Item: {number}"))
}
