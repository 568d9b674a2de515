use pricedesk_core::{Customer, Extent, Note, StatementSource};
use rusqlite::{Connection, OptionalExtension};
use serde::Serialize;
use ts_rs::TS;

use super::{
    merge::{CustomerChange, Merge},
    record,
};
use crate::{App, Error, Job, Result, store};

/// More changes than anyone would read. Those that end something come first.
const CHANGES_LISTED: usize = 1_000;

/// How many customers an import added, and how many it knew.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct CustomerImport {
    pub added: usize,
    pub updated: usize,
}

/// What an import adds, changes and ends.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct ImportEffect {
    pub added: usize,
    /// The known customers that it changes.
    pub changed: usize,
    pub unchanged: usize,
    /// The subscriptions that it ends.
    pub ended: usize,
    /// The first thousand.
    pub changes: Vec<CustomerChange>,
    /// Contradicted sales, and customers that are left out.
    pub notes: Vec<Note>,
}

/// An import that has been undone.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UndoneImport {
    pub file: String,
    /// The customers that it had added. One that has been edited or sold to since stays.
    pub removed: usize,
}

impl App {
    /// Stores all of these customers or none. One with a known Adobe id, or else a known name, updates that customer.
    pub fn import_customers(&self, customers: Vec<Customer>) -> Result<CustomerImport> {
        let read: Vec<_> = customers.iter().map(|customer| (customer, Extent::All)).collect();
        let (_, effect) = self.store_import(&read, "", &Job::default(), |_| Ok(()))?;
        Ok(CustomerImport { added: effect.added, updated: effect.changed + effect.unchanged })
    }

    /// Undoes the latest import of customers. With an `import`, only if it is that one.
    pub fn undo_customer_import(&self, import: Option<u32>) -> Result<UndoneImport> {
        self.store.write(|db| {
            let latest = "SELECT id, file FROM customer_imports ORDER BY id DESC LIMIT 1";
            let latest: Option<(u32, String)> = db.query_row(latest, [], |row| row.try_into()).optional()?;
            let Some((id, file)) = latest.filter(|(id, _)| import.is_none_or(|wanted| wanted <= *id)) else {
                return Err(Error::input("nothing-to-undo", "There is no import of customers left to undo."));
            };
            if import.is_some_and(|wanted| wanted != id) {
                let message =
                    message!("Customers have been imported since, from {file}. Undo that import first.");
                return Err(Error::input("import-superseded", message));
            }
            db.execute("DELETE FROM customer_imports WHERE id = ?", [id])?;
            record::undo_statements(db, id)?;
            let removed = db.execute(
                "UPDATE customers SET removed_at = ? WHERE import_id = ? AND removed_at IS NULL
                 AND id NOT IN (SELECT customer_id FROM entries WHERE customer_id NOT NULL)",
                (store::now(), id),
            )?;
            Ok(UndoneImport { file, removed })
        })
    }

    /// What importing would do.
    pub(crate) fn import_effect(
        &self,
        db: &Connection,
        read: &[(&Customer, Extent)],
    ) -> Result<ImportEffect> {
        self.effect_of(self.merge_import(db, read, &Job::default())?)
    }

    /// Imports in one write, in which `also` has a part, and gives the id by which that can be undone.
    pub(crate) fn store_import(
        &self,
        read: &[(&Customer, Extent)],
        file: &str,
        job: &Job,
        also: impl Fn(&Connection) -> Result<()>,
    ) -> Result<(u32, ImportEffect)> {
        let (merge, id) = self.write_planned(
            |db| self.merge_import(db, read, job),
            |db, merge| {
                also(db)?;
                let insert = "INSERT INTO customer_imports (file) VALUES (?) RETURNING id";
                let id = db.query_row(insert, [file], |row| row.get(0))?;
                merge.store(db, Some(id)).map(|_| id)
            },
        )?;
        Ok((id, self.effect_of(merge)?))
    }

    fn effect_of(&self, merge: Merge) -> Result<ImportEffect> {
        let mut effect = ImportEffect::from(merge);
        let seats = effect.changes.iter_mut().flat_map(|it| it.seats.iter_mut().chain(&mut it.renewing));
        self.name_changes(seats, false)?;
        Ok(effect)
    }

    fn merge_import(&self, db: &Connection, read: &[(&Customer, Extent)], job: &Job) -> Result<Merge> {
        let mut checked = Vec::new();
        for &(customer, extent) in read {
            customer
                .validate(self.today())
                .map_err(|fault| Error::input(fault.code, message!("{}: {fault}", customer.name)))?;
            // A row with a name and nothing else ends no subscription.
            checked.push((customer, if customer.subscriptions.is_empty() { Extent::Some } else { extent }));
        }
        Merge::new(db, &checked, StatementSource::Imported, false, self.today(), job)
    }
}

impl From<Merge> for ImportEffect {
    fn from(merge: Merge) -> Self {
        let (added, known) = merge.counts();
        let mut changes: Vec<_> = merge.steps.into_iter().filter_map(|step| step?.change).collect();
        let ends = |change: &CustomerChange| change.seats.iter().filter(|seats| seats.after == 0).count();
        let (changed, ended) = (changes.len() - added, changes.iter().map(ends).sum());
        changes.sort_by_key(|change| (ends(change) == 0, change.added));
        changes.truncate(CHANGES_LISTED);
        Self { added, changed, unchanged: known - changed, ended, changes, notes: merge.notes }
    }
}
