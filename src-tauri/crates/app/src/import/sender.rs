//! A file's supplier, and the earlier answers that may be used to read it.

use pricedesk_core::Note;
use pricedesk_sheets::{mapping::Layout, price_list::Letterhead};
use rusqlite::Connection;

use super::ImportOptions;
use crate::{
    Error, Result,
    lists::file,
    settings,
    suppliers::{SHARED_LAYOUTS, Sender, record},
};

/// The supplier that the user names, or else the one that the file is recognised as.
pub(super) fn of(
    db: &Connection,
    look: &Letterhead,
    file_hash: &str,
    options: &ImportOptions,
) -> Result<Sender> {
    if let Some(name) = &options.supplier {
        return Sender::named(db, name);
    }
    let imported = file::with_hash(db, file_hash)?.into_iter();
    Sender::recognised(db, look, &imported.map(|(list, _)| list.supplier).collect::<Vec<_>>())
}

/// Every supplier's layouts, those of the newest supplier first.
pub(super) fn all_layouts(db: &Connection) -> Result<Vec<Layout>> {
    let theirs = record::all(db)?.into_iter().rev().flat_map(|supplier| supplier.memory.layouts);
    Ok(theirs.chain(settings::get::<Vec<Layout>>(db, SHARED_LAYOUTS).unwrap_or_default()).collect())
}

/// A supplier's own layouts. A file that is new only by its name may well be a known supplier's, and borrows theirs.
pub(super) fn layouts(sender: &Sender, everyones: Vec<Layout>) -> Vec<Layout> {
    match sender {
        Sender::Known(supplier) => supplier.memory.layouts.clone(),
        Sender::New { certain: true, .. } => Vec::new(),
        Sender::New { .. } | Sender::OneOf { .. } => everyones.into_iter().map(Layout::lent).collect(),
    }
}

/// The suppliers among whom the user must choose; none where the file's is clear.
pub(super) fn candidates(sender: &Sender) -> Vec<String> {
    let Sender::OneOf { suppliers, .. } = sender else { return Vec::new() };
    suppliers.iter().map(|supplier| supplier.name.clone()).collect()
}

/// Refuses a file that could be any of several suppliers', where they have uplifts or send files that look the same.
/// Otherwise it counts as a new supplier's, with a warning.
pub(super) fn check(sender: &Sender, look: &Letterhead, storing: bool) -> Result<Option<Note>> {
    let Sender::OneOf { suppliers, name } = sender else { return Ok(None) };
    let names: Vec<String> = candidates(sender).iter().map(|name| format!("“{name}”")).collect();
    let cause = format!("The file looks like those of {}.", names.join(" and of "));
    let terms = |supplier: &record::Record| (supplier.uplift, supplier.memory.layout_of(look).cloned());
    let same_look = suppliers.iter().all(|supplier| supplier.memory.letterheads.contains(look));
    let differ = suppliers.windows(2).any(|pair| terms(&pair[0]) != terms(&pair[1]));
    let has_uplift = suppliers.iter().any(|supplier| supplier.uplift.is_some());
    if has_uplift || (same_look && (storing || differ)) {
        let message = message!("{cause}").advise(
            format!("Say whose it is, as in --supplier \"{}\".", suppliers[0].name),
            "Say whose it is.",
        );
        return Err(Error::input("supplier-needed", message));
    }
    let message =
        format!("{cause} It is stored as a list of “{name}”: correct its supplier if it is theirs.");
    Ok(storing.then(|| Note::warning("supplier-unsure", message)))
}
