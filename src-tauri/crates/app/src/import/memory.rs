//! The choices that are remembered for each layout of a customer file. A price list's belong to its supplier.

use pricedesk_sheets::mapping::Layout;
use rusqlite::Connection;

use crate::{Result, settings};

pub(super) const CUSTOMER_LAYOUTS: &str = "import.customer-layouts";
/// For invoices whose supplier is not known.
pub(crate) const INVOICE_LAYOUTS: &str = "import.invoice-layouts";

pub(crate) fn layouts(db: &Connection, key: &str) -> Result<Vec<Layout>> {
    settings::get(db, key)
}

/// Keeps each of `new` in the place of any layout with the same headings.
pub(crate) fn remember_layouts(db: &Connection, key: &str, new: Vec<Layout>) -> Result<()> {
    let mut known = layouts(db, key)?;
    for layout in new {
        known.retain(|old| old.signature != layout.signature);
        known.push(layout);
    }
    settings::set(db, key, &known)
}
