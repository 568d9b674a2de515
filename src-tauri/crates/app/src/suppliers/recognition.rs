//! Whose a file is.

use pricedesk_core::SupplierId;
use pricedesk_sheets::price_list::Letterhead;
use rusqlite::Connection;

use super::record::{self, Record};
use crate::{Error, Result};

/// What a supplier is called whose files say nothing about it.
const NAMELESS: &str = "My supplier";

/// The supplier of a file, as far as it can be told.
#[derive(Debug, Clone)]
pub(crate) enum Sender {
    Known(Record),
    /// One that is not stored yet. `certain` is set where the user or the file's title names it.
    New {
        name: String,
        certain: bool,
    },
    /// The file looks like those of several, and would be stored under `name` unless the user chooses.
    OneOf {
        suppliers: Vec<Record>,
        name: String,
    },
}

impl Sender {
    /// The supplier that the user names, stored or new.
    pub(crate) fn named(db: &Connection, name: &str) -> Result<Self> {
        let name = record::checked_name(name)?;
        match record::all(db)?.into_iter().find(|supplier| supplier.is_named(name)) {
            Some(Record { demo: true, name, .. }) => Err(Error::input(
                "supplier-demo",
                format!("“{name}” supplies the demo's made-up prices. Choose another name."),
            )),
            Some(known) => Ok(Self::Known(known)),
            None => Ok(Self::New { name: name.into(), certain: true }),
        }
    }

    /// The supplier whose files look most like this one. `had_it` are those who have sent this very file before.
    pub(crate) fn recognised(
        db: &Connection,
        letterhead: &Letterhead,
        had_it: &[SupplierId],
    ) -> Result<Self> {
        let all = record::all(db)?;
        let real = || all.iter().filter(|supplier| !supplier.demo);
        let likeness = |supplier: &Record| {
            supplier.memory.letterheads.iter().filter_map(|known| letterhead.likeness(known)).max()
        };
        let best = real().filter_map(likeness).max();
        let mut likely: Vec<&Record> = real().filter(|it| best.is_some() && likeness(it) == best).collect();
        if likely.len() != 1 && !had_it.is_empty() {
            likely = real().filter(|supplier| had_it.contains(&supplier.id)).collect();
        }
        if likely.is_empty() {
            likely = real().filter(|supplier| is_named_by(supplier, letterhead)).collect();
        }
        let name = letterhead.supplier_name().unwrap_or_else(|| NAMELESS.into());
        // An import that was undone leaves its supplier's name free.
        let vacant = |supplier: &&Record| {
            supplier.list_count == 0 && supplier.connection.is_none() && supplier.memory == Default::default()
        };
        let occupied: Vec<Record> = all.iter().filter(|supplier| !vacant(supplier)).cloned().collect();
        let name = record::free_name(&occupied, &name);
        Ok(match likely[..] {
            [] => Self::New { name, certain: letterhead.is_signed() },
            [only] => Self::Known(only.clone()),
            _ => Self::OneOf { suppliers: likely.into_iter().cloned().collect(), name },
        })
    }

    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Known(Record { name, .. }) | Self::New { name, .. } | Self::OneOf { name, .. } => name,
        }
    }

    pub(crate) fn known(&self) -> Option<&Record> {
        if let Self::Known(supplier) = self { Some(supplier) } else { None }
    }

    /// The supplier as it is stored now, added if it is new.
    pub(crate) fn stored(&self, db: &Connection) -> Result<Record> {
        if let Some(known) = self.known() {
            return record::one(db, known.id);
        }
        let same_name = record::all(db)?.into_iter().find(|it| !it.demo && it.is_named(self.name()));
        same_name.map_or_else(|| record::add(db, self.name()), Ok)
    }
}

/// A name is only a hint: it gives way where the supplier's files are signed by another company than this one is.
fn is_named_by(supplier: &Record, letterhead: &Letterhead) -> bool {
    let signed_otherwise =
        letterhead.is_signed() && supplier.memory.letterheads.iter().any(Letterhead::is_signed);
    // A name that was taken from a file may be any word, such as a region that others' files name too.
    let is_guessed = |known: &Letterhead| known.supplier_name().is_some_and(|name| supplier.is_named(&name));
    let is_named = if supplier.memory.letterheads.iter().any(is_guessed) {
        letterhead.builds_on(&supplier.name)
    } else {
        letterhead.names(&supplier.name)
    };
    supplier.list_count > 0 && is_named && !signed_otherwise
}
