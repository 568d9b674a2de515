//! What tells one price list from another.

use jiff::civil::Date;

use crate::Offer;

/// Which list is meant.
pub(crate) struct Heading<'a> {
    pub region: &'a str,
    pub segment: &'a str,
    pub currency: &'a str,
    pub month: Date,
    pub list_type: &'a str,
}

impl Heading<'_> {
    /// A standard row may be ordered during its list's month.
    pub(super) fn order_dates(&self, offer: &Offer) -> (Date, Date) {
        offer.window.unwrap_or((self.month, self.month.last_of_month()))
    }
}
