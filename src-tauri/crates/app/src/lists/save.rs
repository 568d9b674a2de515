use std::fmt::Write;

use pricedesk_core::PriceList;
use rusqlite::{Connection, named_params};
use twox_hash::XxHash3_128;

use super::{ListSource, ListSummary, offers, summary};
use crate::{
    App, Error, Result,
    store::{self, Json, Text},
};

/// Where a list that is to be stored came from, and which stored list it may replace.
#[derive(Debug, Clone)]
pub struct NewList {
    pub name: String,
    /// Whether the user gave the name. It then replaces the list of that name; otherwise it is numbered.
    pub name_given: bool,
    pub source: ListSource,
    pub source_name: String,
    pub demo: bool,
    /// A filtered list never replaces a full one.
    pub filtered: bool,
    /// Names what was asked for, so that fetching it again replaces it.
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

impl App {
    /// Stores a list whole or not at all. A list that replaces another keeps that one's id.
    pub fn store_list(&self, list: &PriceList, new: &NewList) -> Result<ListSummary> {
        let fingerprint = fingerprint(list);
        self.store.write(|db| {
            let stored = summary::all(db)?;
            let old = replaced(&stored, new, &fingerprint)?;
            let name = old.map_or_else(|| free_name(&stored, &new.name, None), |old| old.name.clone());
            let id = write_summary(db, old.map(|old| old.id), &name, list, new, &fingerprint)?;
            if old.is_none_or(|old| old.fingerprint != fingerprint) {
                offers::replace(db, id, list)?;
            }
            summary::one(db, id)
        })
    }
}

fn replaced<'a>(
    stored: &'a [ListSummary],
    new: &NewList,
    fingerprint: &str,
) -> Result<Option<&'a ListSummary>> {
    let old = stored.iter().find(|old| match &new.slot {
        _ if new.name_given => old.name.eq_ignore_ascii_case(new.name.trim()),
        Some(_) => old.slot == new.slot,
        None => old.slot.is_none() && old.fingerprint == fingerprint,
    });
    match old {
        Some(old) if new.filtered && !old.filtered => Err(Error::input(
            "list-name-taken",
            format!(
                "“{}” is a full list, which a filtered one never replaces. Choose another name.",
                old.name
            ),
        )),
        Some(old) if new.demo && !old.demo => Err(Error::input(
            "list-name-taken",
            format!("“{}” holds real prices, which the demo's never replace. Choose another name.", old.name),
        )),
        _ => Ok(old),
    }
}

/// `wanted`, numbered if a list other than `own` has that name.
pub(super) fn free_name(stored: &[ListSummary], wanted: &str, own: Option<u32>) -> String {
    let wanted = Some(wanted.trim()).filter(|name| !name.is_empty()).unwrap_or("Price list");
    let taken =
        |name: &str| stored.iter().any(|list| Some(list.id) != own && list.name.eq_ignore_ascii_case(name));
    let (mut name, mut number) = (wanted.to_owned(), 1);
    while taken(&name) {
        number += 1;
        name = format!("{wanted} ({number})");
    }
    name
}

fn write_summary(
    db: &Connection,
    id: Option<u32>,
    name: &str,
    list: &PriceList,
    new: &NewList,
    fingerprint: &str,
) -> Result<u32> {
    let sql = "
        INSERT INTO lists (id, name, source, source_name, demo, filtered, slot, fingerprint, currency, origin,
                           month, region, segment, list_type, offer_count, stored_at)
        VALUES (:id, :name, :source, :source_name, :demo, :filtered, :slot, :fingerprint, :currency, :origin,
                :month, :region, :segment, :list_type, :offer_count, :now)
        ON CONFLICT (id) DO UPDATE SET
            source = :source, source_name = :source_name, demo = :demo, filtered = :filtered, slot = :slot,
            fingerprint = :fingerprint, currency = :currency, origin = :origin, month = :month, region = :region,
            segment = :segment, list_type = :list_type, offer_count = :offer_count, stored_at = :now
        RETURNING id";
    let values = named_params! {
        ":id": id, ":name": name, ":source": Json(new.source), ":source_name": new.source_name, ":demo": new.demo,
        ":filtered": new.filtered, ":slot": new.slot, ":fingerprint": fingerprint, ":currency": Text(list.currency),
        ":origin": Json(list.origin), ":month": list.month.map(Text), ":region": list.region,
        ":segment": list.segment.map(Text), ":list_type": list.list_type, ":offer_count": list.offers.len(),
        ":now": store::now(),
    };
    Ok(db.query_row(sql, values, |row| row.get(0))?)
}

/// A hash of all that a list holds.
fn fingerprint(list: &PriceList) -> String {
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
