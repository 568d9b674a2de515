//! What is remembered of a supplier's files.

use pricedesk_sheets::{mapping::Layout, price_list::Letterhead};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::record::{self, Record};
use crate::{Result, core::SupplierId};

/// A file name that never repeats would otherwise add one every month.
const LETTERHEADS_KEPT: usize = 24;

/// How a supplier's files look, and what the user has answered about them.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Memory {
    /// The latest last.
    pub(crate) letterheads: Vec<Letterhead>,
    pub(crate) layouts: Vec<Layout>,
    /// The same for its invoices, once there is something to remember.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) invoices: Option<Box<Memory>>,
}

impl Memory {
    pub(crate) fn learn_letterhead(&mut self, letterhead: &Letterhead) {
        self.letterheads.retain(|known| known != letterhead);
        self.letterheads.push(letterhead.clone());
        self.letterheads.drain(..self.letterheads.len().saturating_sub(LETTERHEADS_KEPT));
    }

    /// Keeps a layout in the place of any with the same headings.
    pub(crate) fn learn_layout(&mut self, layout: Layout) {
        self.layouts.retain(|known| known.signature != layout.signature);
        self.layouts.push(layout);
    }

    pub(crate) fn layout_of(&self, letterhead: &Letterhead) -> Option<&Layout> {
        self.layouts.iter().find(|layout| layout.signature == letterhead.signature)
    }
}

/// Every supplier's memory at one moment.
pub(crate) struct Memories(Vec<Record>);

/// A supplier's memory before and after a change to a list.
#[derive(Serialize, Deserialize)]
pub(crate) struct Lesson {
    supplier: SupplierId,
    before: Memory,
    after: Memory,
}

impl Memories {
    pub(crate) fn now(db: &Connection) -> Result<Self> {
        record::all(db).map(Self)
    }

    /// What has been learnt or forgotten since.
    pub(crate) fn lessons(self, db: &Connection) -> Result<Vec<Lesson>> {
        let lesson = |now: Record| {
            let then = self.0.iter().find(|then| then.id == now.id);
            let before = then.map(|then| then.memory.clone()).unwrap_or_default();
            (before != now.memory).then_some(Lesson { supplier: now.id, before, after: now.memory })
        };
        Ok(record::all(db)?.into_iter().filter_map(lesson).collect())
    }
}

impl Lesson {
    /// Takes the lesson back, unless a later file has added to it.
    pub(crate) fn unlearn(self, db: &Connection) -> Result<()> {
        let supplier = record::one(db, self.supplier)?;
        if supplier.memory == self.after {
            record::put(db, &Record { memory: self.before, ..supplier })?;
        }
        Ok(())
    }
}
