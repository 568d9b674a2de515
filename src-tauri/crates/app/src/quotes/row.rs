//! An option as its row in the store. A long job makes the rows before its write, which then only has to put them.

use rusqlite::{Connection, named_params};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::{Date, Result, store::Text};

#[derive(Serialize, Deserialize)]
pub(super) struct QuoteRow {
    pub(super) id: u32,
    pub(super) uid: String,
    pub(super) list: u32,
    pub(super) list_name: String,
    pub(super) demo: bool,
    pub(super) created: Date,
    pub(super) won: Option<Date>,
    pub(super) gist: Box<RawValue>,
    pub(super) words: String,
    pub(super) draft: Box<RawValue>,
    pub(super) basis: Box<RawValue>,
    pub(super) check: Option<Box<RawValue>>,
    pub(super) figures: Box<RawValue>,
    pub(super) quote: u32,
    pub(super) revision: u32,
    pub(super) name: String,
    pub(super) copy_of: Option<u32>,
}

impl QuoteRow {
    pub(super) fn put(&self, db: &Connection) -> Result<()> {
        // Not REPLACE, which would delete the row, and with it whatever refers to it.
        let mut upsert = db.prepare_cached(
            "INSERT INTO quotes (id, uid, list_id, list_name, demo, created, won, gist, words, draft, basis, adobe_check, figures,
                                 quote_id, revision, option_name, copy_of)
             VALUES (:id, :uid, :list, :list_name, :demo, :created, :won, :gist, :words, :draft, :basis, :check, :figures,
                     :quote, :revision, :name, :copy_of)
             ON CONFLICT (id) DO UPDATE SET (list_id, list_name, demo, won, gist, words, draft, basis, adobe_check, figures)
                 = (:list, :list_name, :demo, :won, :gist, :words, :draft, :basis, :check, :figures),
                 (revision, option_name, option_removed) = (:revision, :name, FALSE)",
        )?;
        let values = named_params! {
            ":id": self.id,
            ":uid": self.uid,
            ":list": self.list,
            ":list_name": self.list_name,
            ":demo": self.demo,
            ":created": Text(self.created),
            ":won": self.won.map(Text),
            ":gist": self.gist.get(),
            ":words": self.words,
            ":draft": self.draft.get(),
            ":basis": self.basis.get(),
            ":check": self.check.as_deref().map(RawValue::get),
            ":figures": self.figures.get(),
            ":quote": self.quote,
            ":revision": self.revision,
            ":name": self.name,
            ":copy_of": self.copy_of,
        };
        upsert.execute(values)?;
        Ok(())
    }
}
