//! The promotions that Pricedesk knows: fetched, opened from a saved reply, typed in, or the demo's.

mod effect;
mod email;
mod file;
mod listing;
mod save;

pub use effect::PromotionEffect;
pub use email::{EmailSource, EmailSources, EmailTerms};
pub use file::read_promotions_file;
use jiff::Timestamp;
pub use listing::ListedPromotion;
use pricedesk_core::{Category, Promotion, same_code};
use rusqlite::{Connection, Row};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    App, Result,
    store::{self, Json},
};

/// A promotion, and where it came from.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct KnownPromotion {
    /// Nothing for the demo's own, which cannot be edited.
    pub id: Option<u32>,
    pub source: PromotionSource,
    /// A demo promotion applies to demo lists only.
    pub demo: bool,
    /// When it was stored, as an ISO timestamp.
    pub stored_at: Option<String>,
    pub terms: Promotion,
}

/// How a promotion came in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum PromotionSource {
    Fetch,
    /// A closed code, found by asking for it.
    Lookup,
    File,
    Typed,
    Demo,
}

impl App {
    /// The stored promotions and, if `demo` is set, the demo's too.
    pub fn known_promotions(&self, demo: bool) -> Result<Vec<KnownPromotion>> {
        let mut known = self.store.read(|db| stored(db))?;
        let built_in = if demo { self.demo_promotions()? } else { Vec::new() };
        // A copy fetched from the demo connection grows old; the built-in one does not.
        let superseded = |code: &str| built_in.iter().any(|terms| same_code(&terms.code, code));
        known.retain(|promotion| !promotion.demo || (demo && !superseded(&promotion.terms.code)));
        known.extend(built_in.into_iter().map(|terms| KnownPromotion {
            id: None,
            source: PromotionSource::Demo,
            demo: true,
            stored_at: None,
            terms,
        }));
        self.read_clock(known.iter_mut().map(|known| &mut known.terms));
        Ok(known)
    }

    /// Lets the clock decide which promotions apply today. A day that the user gives has no time, and counts whole.
    pub fn read_clock<'a>(&self, promotions: impl IntoIterator<Item = &'a mut Promotion>) {
        if self.today.is_none() {
            let (now, today) = (Timestamp::now(), self.today());
            promotions.into_iter().for_each(|promotion| promotion.read_clock(now, today));
        }
    }

    /// The promotions that can apply to a real list, or to a demo list.
    pub fn promotions(&self, demo: bool) -> Result<Vec<Promotion>> {
        Ok(self.known_promotions(demo)?.into_iter().map(|known| known.terms).collect())
    }
}

fn stored(db: &Connection) -> Result<Vec<KnownPromotion>> {
    let mut query = db.prepare_cached(
        "SELECT id, source, demo, stored_at, terms FROM promotions WHERE removed_at IS NULL ORDER BY id",
    )?;
    store::readable(query.query_map([], read)?)
}

/// The names of the promotions that cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = "SELECT *, format('The promotion %s', coalesce(iif(json_valid(terms), terms ->> 'code'),
                                                               'stored on ' || substr(stored_at, 1, 10))) AS label
                 FROM promotions WHERE removed_at IS NULL";
    store::unreadable_names(db, query, read)
}

fn read(row: &Row) -> rusqlite::Result<KnownPromotion> {
    let mut known = KnownPromotion {
        id: row.get("id")?,
        source: row.get::<_, Json<_>>("source")?.0,
        demo: row.get("demo")?,
        stored_at: row.get("stored_at")?,
        terms: row.get::<_, Json<_>>("terms")?.0,
    };
    // Earlier releases did not mark a closed code, which is the only kind that Adobe gives without a name.
    let terms = &mut known.terms;
    if known.source == PromotionSource::Lookup
        && terms.category == Category::Standard
        && terms.name.is_empty()
    {
        terms.category = Category::Closed;
    }
    Ok(known)
}
