use std::{fmt::Write, path::Path};

use pricedesk_core::{PriceList, SupplierId};
use pricedesk_sheets::price_list::Letterhead;
use rusqlite::{Connection, named_params};
use serde::Serialize;
use ts_rs::TS;
use twox_hash::XxHash3_128;

use super::{ListSource, ListSummary, SourceFile, offers, series, summary, undo};
use crate::{
    App, Error, Result,
    store::{self, Json, Text},
    suppliers::{Memories, Sender, record},
};

/// Where a list that is to be stored came from, and which stored list it may replace.
#[derive(Debug, Clone)]
pub struct NewList {
    pub name: String,
    /// Whether the user gave the name. It then replaces the list of that name; otherwise it is numbered.
    pub name_given: bool,
    pub source: ListSource,
    /// The file's or the connection's name, which also tells the supplier.
    pub source_name: String,
    pub demo: bool,
    /// A filtered list never replaces a full one.
    pub filtered: bool,
    /// Names what was asked of the supplier, so that fetching it again replaces it.
    /// Without one, only a list with the same contents is taken to be the same.
    pub slot: Option<String>,
}

impl NewList {
    /// A whole, real list with a name that Pricedesk chose.
    pub fn new(name: impl Into<String>, source: ListSource, source_name: impl Into<String>) -> Self {
        let (name, source_name) = (name.into(), source_name.into());
        Self { name, name_given: false, source, source_name, demo: false, filtered: false, slot: None }
    }
}

/// A list that has been stored or corrected.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ListChange {
    pub list: ListSummary,
    /// The stored list whose place it took, as that was.
    pub earlier: Option<ListSummary>,
    /// The number by which [`App::undo_list_change`] undoes it.
    pub change: u32,
}

/// A list with all that is stored about it.
pub(crate) struct Entry<'a> {
    pub(crate) list: &'a PriceList,
    pub(crate) fingerprint: String,
    pub(crate) new: &'a NewList,
    pub(crate) supplier: SupplierId,
    pub(crate) file: Option<SourceFile>,
    pub(crate) stored_at: String,
}

impl App {
    /// Stores a list whole or not at all. A list that replaces another keeps that one's id.
    pub fn store_list(&self, list: &PriceList, new: &NewList) -> Result<ListSummary> {
        Ok(self.store_list_undoably(list, new)?.list)
    }

    /// The same, with what it replaced and the way to undo it.
    pub(crate) fn store_list_undoably(&self, list: &PriceList, new: &NewList) -> Result<ListChange> {
        let fingerprint = fingerprint(list);
        self.store.write(|db| {
            let before = Memories::now(db)?;
            let supplier = supplier_of(db, new)?;
            let old = summary::all(db)?.into_iter().find(|old| match &new.slot {
                _ if new.name_given => old.is_named(&new.name),
                _ if old.supplier != supplier => false,
                Some(_) => old.slot == new.slot,
                None => old.slot.is_none() && old.fingerprint == fingerprint,
            });
            if let Some(old) = old.as_ref().filter(|old| old.month != list.month) {
                self.keep_locked_prices(db, old)?;
            }
            let new =
                &NewList { name: old.as_ref().map_or(&new.name, |old| &old.name).clone(), ..new.clone() };
            Entry { list, fingerprint, new, supplier, file: None, stored_at: store::now() }
                .write(db, old, before)
        })
    }
}

fn supplier_of(db: &Connection, new: &NewList) -> Result<SupplierId> {
    match new.source {
        _ if new.demo => record::of_demo(db),
        ListSource::Fetch => record::of_connection(db, &new.source_name),
        ListSource::File | ListSource::Demo => {
            let letterhead = Letterhead::of_name(Path::new(&new.source_name));
            let mut supplier = Sender::recognised(db, &letterhead, &[])?.stored(db)?;
            supplier.memory.learn_letterhead(&letterhead);
            record::put(db, &supplier).map(|()| supplier.id)
        }
    }
}

impl Entry<'_> {
    /// Stores the list, in the place of `old` if there is one. `before` is what undoing it takes the suppliers back to.
    pub(crate) fn write(
        self,
        db: &Connection,
        old: Option<ListSummary>,
        before: Memories,
    ) -> Result<ListChange> {
        old.as_ref().map(|old| check_replaceable(old, self.new)).transpose()?;
        let old_id = old.as_ref().map(|old| old.id);
        let new_offers = old.as_ref().is_none_or(|old| old.fingerprint != self.fingerprint);
        let earlier = old_id.map(|id| undo::set_aside(db, id, new_offers)).transpose()?;
        let name = free_name(&summary::all(db)?, &self.new.name, old_id);
        let id = self.write_summary(db, old_id, &name)?;
        if new_offers {
            offers::replace(db, id, self.list)?;
        }
        let renamed = old.as_ref().is_some_and(|old| old.name != name);
        let change = undo::record(db, id, earlier, renamed, before)?;
        Ok(ListChange { list: summary::one(db, id)?, earlier: old, change })
    }

    fn write_summary(&self, db: &Connection, id: Option<u32>, name: &str) -> Result<u32> {
        let Self { list, fingerprint, new, supplier, file, stored_at } = self;
        let sql = "
            INSERT INTO lists (id, name, source, source_name, demo, filtered, slot, fingerprint, currency, origin, month,
                               region, segment, list_type, offer_count, stored_at, supplier_id, market_segment, file)
            VALUES (:id, :name, :source, :source_name, :demo, :filtered, :slot, :fingerprint, :currency, :origin, :month,
                    :region, :segment, :list_type, :offer_count, :stored_at, :supplier, :market_segment, :file)
            ON CONFLICT (id) DO UPDATE SET
                name = :name, source = :source, source_name = :source_name, demo = :demo, filtered = :filtered,
                slot = :slot, fingerprint = :fingerprint, currency = :currency, origin = :origin, month = :month,
                region = :region, segment = :segment, list_type = :list_type, offer_count = :offer_count,
                stored_at = :stored_at, supplier_id = :supplier, market_segment = :market_segment, file = :file
            RETURNING id";
        let values = named_params! {
            ":id": id, ":name": name, ":source": Json(new.source), ":source_name": new.source_name, ":demo": new.demo,
            ":filtered": new.filtered, ":slot": new.slot, ":fingerprint": fingerprint, ":currency": Text(list.currency),
            ":origin": Json(list.origin), ":month": list.month.map(Text), ":region": list.region,
            ":segment": list.segment.map(Text), ":list_type": list.list_type, ":offer_count": list.offers.len(),
            ":stored_at": stored_at, ":supplier": supplier.0, ":market_segment": series::segment_of(list).map(Text),
            ":file": file.as_ref().map(Json),
        };
        Ok(db.query_row(sql, values, |row| row.get(0))?)
    }
}

fn check_replaceable(old: &ListSummary, new: &NewList) -> Result<()> {
    let reason = if new.filtered && !old.filtered {
        "is a full list, which a filtered one never replaces"
    } else if new.demo && !old.demo {
        "holds real prices, which the demo's never replace"
    } else {
        return Ok(());
    };
    Err(Error::input("list-name-taken", format!("“{}” {reason}. Choose another name.", old.name)))
}

/// `wanted`, numbered if a list other than `own` has that name.
pub(super) fn free_name(stored: &[ListSummary], wanted: &str, own: Option<u32>) -> String {
    let wanted = Some(wanted.trim()).filter(|name| !name.is_empty()).unwrap_or("Price list");
    let taken = |name: &str| stored.iter().any(|list| Some(list.id) != own && list.is_named(name));
    let (mut name, mut number) = (wanted.to_owned(), 1);
    while taken(&name) {
        number += 1;
        name = format!("{wanted} ({number})");
    }
    name
}

/// A hash of all that a list holds.
pub(crate) fn fingerprint(list: &PriceList) -> String {
    let mut hasher = XxHash3_128::new();
    let PriceList { currency, origin, month, region, segment, list_type, offers, attributes } = list;
    let mut text = format!("{currency}{origin:?}{month:?}{region:?}{segment:?}{list_type:?}");
    for offer in offers {
        let _ = write!(text, "{offer:?}");
        hasher.write(text.as_bytes());
        text.clear();
    }
    for attribute in attributes {
        hasher.write(format!("{:?}{:?}", attribute.name, attribute.values).as_bytes());
        hasher.write(&offers::number_bytes(attribute));
    }
    format!("{:032x}", hasher.finish_128())
}
