//! Suppliers: the distributors and connections that price lists come from.

mod memory;
mod migration;
#[cfg(test)]
mod migration_tests;
mod recognition;
pub(crate) mod record;

pub(crate) use memory::{Lesson, Memories, Memory};
pub(crate) use migration::{SHARED_LAYOUTS, sort_lists};
use pricedesk_core::{Percent, Policy, SupplierId};
pub(crate) use recognition::Sender;
use record::Record;
use rusqlite::OptionalExtension;
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Error, Result, lists::LoadedList};

/// A distributor whose files come monthly, or a connection.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Supplier {
    pub id: SupplierId,
    pub name: String,
    /// Whether its prices are made up.
    pub demo: bool,
    /// The connection that its lists are fetched through.
    pub connection: Option<String>,
    /// What it adds to its list prices. Nothing means the pricing rules' own uplift.
    pub uplift: Option<Percent>,
    pub list_count: usize,
}

impl From<Record> for Supplier {
    fn from(Record { id, name, demo, connection, uplift, list_count, .. }: Record) -> Self {
        Self { id, name, demo, connection, uplift, list_count }
    }
}

impl App {
    /// The suppliers that have a stored list, by name.
    pub fn suppliers(&self) -> Result<Vec<Supplier>> {
        let mut all = self.store.read(|db| record::all(db))?;
        all.retain(|supplier| supplier.list_count > 0);
        all.sort_by_cached_key(|supplier| (supplier.demo, supplier.name.to_lowercase()));
        Ok(all.into_iter().map(Supplier::from).collect())
    }

    /// The supplier of this name, in any letter case.
    pub fn supplier_named(&self, name: &str) -> Result<Supplier> {
        let suppliers = self.suppliers()?;
        let wanted = name.trim().to_lowercase();
        suppliers.iter().find(|supplier| supplier.name.to_lowercase() == wanted).cloned().ok_or_else(|| {
            let names: Vec<_> = suppliers.iter().map(|supplier| format!("“{}”", supplier.name)).collect();
            let advice = match &names[..] {
                [] => "Import or fetch a price list first.".into(),
                _ => format!("Choose one of: {}.", names.join(", ")),
            };
            Error::input("supplier-missing", format!("No supplier is named “{name}”. {advice}"))
        })
    }

    /// Gives a supplier another name. Its lists, its uplift and how its files are recognised stay.
    pub fn rename_supplier(&self, id: SupplierId, name: &str) -> Result<Supplier> {
        let name = record::checked_name(name)?;
        self.store.write(|db| {
            let all = record::all(db)?;
            if let Some(other) = all.iter().find(|other| other.id != id && other.is_named(name)) {
                if other.list_count > 0 {
                    let message = format!(
                        "There is already a supplier named “{}”. Choose another name, or give it these lists by correcting each.",
                        other.name
                    );
                    return Err(Error::input("supplier-exists", message));
                }
                record::put(db, &Record { name: record::free_name(&all, name), ..other.clone() })?;
            }
            let renamed = Record { name: name.into(), ..record::one(db, id)? };
            record::put(db, &renamed).map(|()| renamed.into())
        })
    }

    /// Sets what a supplier adds to its list prices; nothing means the pricing rules' own uplift.
    pub fn set_supplier_uplift(&self, id: SupplierId, uplift: Option<Percent>) -> Result<Supplier> {
        Policy { uplift: uplift.unwrap_or_default(), ..Policy::default() }.validate()?;
        self.store.write(|db| {
            let changed = Record { uplift, ..record::one(db, id)? };
            record::put(db, &changed).map(|()| changed.into())
        })
    }

    /// The stored pricing rules, with the uplift of this list's supplier.
    pub fn policy_for(&self, list: &LoadedList) -> Result<Policy> {
        let supplier = list.supplier.map(|id| self.store.read(|db| record::one(db, id))).transpose()?;
        let policy = self.policy()?;
        Ok(Policy { uplift: supplier.and_then(|it| it.uplift).unwrap_or(policy.uplift), ..policy })
    }

    /// The supplier of a list that is stored, or that has been removed but not yet forgotten.
    pub fn supplier_of_list(&self, list: u32) -> Result<Option<SupplierId>> {
        self.store.read(|db| {
            let mut query = db.prepare_cached("SELECT supplier_id FROM lists WHERE id = ?")?;
            Ok(query.query_row([list], |row| row.get(0)).optional()?.map(SupplierId))
        })
    }
}
