//! The invoices that have been checked, with the sales that each has billed.

use std::collections::HashSet;

use pricedesk_core::{
    Note, SupplierId,
    invoice::{BilledSeats, Invoice, OtherInvoice},
};
use rusqlite::Connection;
use twox_hash::XxHash3_128;

use crate::{
    App, Error, Result,
    store::{self, Json},
};

/// What tells an invoice from all others, however often it is checked.
pub(super) struct Identity {
    supplier: SupplierId,
    number: String,
    file: String,
    fingerprint: String,
    month: String,
    replaces: String,
    /// The ids of those that only have its file's name.
    namesakes: Vec<u32>,
}

/// A corrected invoice keeps its number, or else its file's name, its month and its sales, or says which it replaces.
/// A credit note may give the number of the invoice that it corrects, and has no month.
const IS_SAME: &str = "(fingerprint = ?4 AND (number = ?2 OR number = '' OR ?2 = ''))
    OR (supplier_id = ?1 AND number = ?2 AND (month = '') = (?5 = '') AND (?2 != '' OR (file = ?3 AND id NOT IN (SELECT value FROM json_each(?7)) AND (month = ?5 OR '?' IN (month, ?5)))))
    OR (supplier_id = ?1 AND number = ?6 AND ?6 != '' AND month != '' AND ?5 != '')";

/// The month of an invoice whose charges have no dates, or none until the user has chosen their columns.
const UNDATED: &str = "?";

impl Identity {
    pub(super) fn new(supplier: SupplierId, invoice: &Invoice, file: String) -> Self {
        let mut hasher = XxHash3_128::new();
        for line in &invoice.lines {
            let charge = (&line.order, &line.offer_id, line.quantity, line.amount, line.start, line.end);
            hasher.write(&serde_json::to_vec(&(&line.customer.name, charge)).unwrap_or_default());
        }
        let no_month = if invoice.has_charges() { UNDATED } else { "" };
        let month = invoice.month().map_or(no_month.to_owned(), |month| month.to_string());
        let fingerprint = format!("{:032x}", hasher.finish_128());
        Self {
            supplier,
            number: invoice.number.clone(),
            file,
            fingerprint,
            month,
            replaces: invoice.replaces.clone(),
            namesakes: Vec::new(),
        }
    }

    fn values(&self) -> (u32, &str, &str, &str, &str, &str, Json<&[u32]>) {
        let Self { supplier, number, file, fingerprint, month, replaces, namesakes } = self;
        (supplier.0, number, file, fingerprint, month, replaces, Json(namesakes))
    }

    /// Suppliers give every download the same name. So an invoice without a number is no correction of one that
    /// bills other sales than its own, `billed`. Says whether there is such a one, which then counts among the others.
    pub(super) fn tell_from_namesakes(&mut self, db: &Connection, billed: &[BilledSeats]) -> Result<bool> {
        let own: HashSet<_> = billed.iter().map(|it| (&it.sale, it.line)).collect();
        let mut query = db.prepare(&format!(
            "SELECT id, billed FROM checked_invoices WHERE number = '' AND fingerprint != ?4 AND ({IS_SAME})"
        ))?;
        let alike = query.query_map(self.values(), |row| <(u32, Json<Vec<BilledSeats>>)>::try_from(row))?;
        let is_another = |theirs: &[BilledSeats]| {
            let shared = theirs.iter().filter(|it| own.contains(&(&it.sale, it.line))).count();
            !theirs.is_empty() && 2 * shared < theirs.len().min(own.len()).max(1)
        };
        let alike = store::readable(alike)?.into_iter();
        self.namesakes = alike.filter(|(_, theirs)| is_another(&theirs.0)).map(|(id, _)| id).collect();
        Ok(!self.namesakes.is_empty())
    }

    /// Says so where nothing but its file's name makes the invoice a correction of an earlier one.
    pub(super) fn correction_note(&self, db: &Connection) -> Result<Option<Note>> {
        let query = format!(
            "SELECT EXISTS (SELECT 1 FROM checked_invoices WHERE number = '' AND file = ?3 AND fingerprint != ?4 AND ({IS_SAME}))"
        );
        let message = message!(
            "It has no number, and is taken for a correction of the “{}” that was checked before. If it is another \
             invoice, check that one again, and then this one under another file name.",
            self.file
        );
        let corrects: bool = db.query_row(&query, self.values(), |row| row.get(0))?;
        Ok(corrects.then(|| Note::warning("invoice-corrected", message)))
    }

    fn own_id(&self, db: &Connection) -> Result<Option<u32>> {
        let query = format!("SELECT min(id) FROM checked_invoices WHERE {IS_SAME}");
        Ok(db.query_row(&query, self.values(), |row| row.get(0))?)
    }

    /// The supplier's other invoices, the earliest first. Those of one month count in the order of their first check.
    pub(super) fn others(&self, db: &Connection) -> Result<Vec<OtherInvoice>> {
        let own = self.own_id(db)?.unwrap_or(u32::MAX);
        let mut query = db.prepare(&format!(
            "SELECT id, month, iif(number = '', file, number), billed FROM checked_invoices
             WHERE supplier_id = ?1 AND NOT ({IS_SAME}) ORDER BY id"
        ))?;
        let others = query.query_map(self.values(), |row| {
            let (id, month, name, Json(billed)) = <(u32, String, String, Json<_>)>::try_from(row)?;
            let by_check =
                month == self.month || [&month, &self.month].iter().any(|it| it.is_empty() || *it == UNDATED);
            let earlier = if by_check { id < own } else { month < self.month };
            Ok(OtherInvoice { name, earlier, month: month.parse().ok(), billed })
        })?;
        store::readable(others)
    }

    /// Keeps what the invoice bills, in the place of what its last check found.
    pub(super) fn remember(&self, db: &Connection, billed: &[BilledSeats]) -> Result<()> {
        let own = self.own_id(db)?;
        db.execute(&format!("DELETE FROM checked_invoices WHERE {IS_SAME}"), self.values())?;
        let (supplier, number, file, fingerprint, month, ..) = self.values();
        db.execute(
            "INSERT INTO checked_invoices (id, supplier_id, number, file, fingerprint, month, billed)
             VALUES (?, ?, ?, ?, ?, ?, ?)",
            (own, supplier, number, file, fingerprint, month, Json(billed)),
        )?;
        Ok(())
    }
}

impl App {
    /// Forgets what a checked invoice has billed, as for one that was cancelled. `name` is its number, or else its
    /// file's name. Gives how many had that name. Checking one again brings it back.
    pub fn forget_invoice(&self, name: &str) -> Result<usize> {
        let forget = "DELETE FROM checked_invoices WHERE iif(number = '', file, number) = ?";
        let forgotten = self.store.write(|db| Ok(db.execute(forget, [name.trim()])?))?;
        if forgotten == 0 {
            let message =
                message!("No checked invoice is called “{name}”. Give its number, or else its file's name.");
            return Err(Error::input("invoice-unknown", message));
        }
        Ok(forgotten)
    }
}
