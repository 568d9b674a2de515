use std::path::Path;

use pricedesk_core::{Country, Hours, Promotion, Segment, same_code};
use rusqlite::Connection;

use super::{KnownPromotion, PromotionSource, read_promotions_file, stored};
use crate::{
    App, Error, Result,
    store::{self, Json, Removable},
};

impl App {
    /// Stores a vendor's promotions, each in the place of any with its code.
    /// `complete_for` says that they are all there is for a segment and country: others fetched for it go.
    pub fn store_promotions(
        &self,
        promotions: &[Promotion],
        source: PromotionSource,
        demo: bool,
        complete_for: Option<(Segment, Country)>,
    ) -> Result<()> {
        let withdrawn = |old: &KnownPromotion| {
            old.source == PromotionSource::Fetch
                && complete_for.is_some()
                && old.terms.segment.zip(old.terms.country) == complete_for
        };
        self.store.write(|db| {
            for old in stored(db)?.iter().filter(|old| old.demo == demo) {
                if withdrawn(old) || promotions.iter().any(|new| overlap(new, &old.terms)) {
                    db.execute("DELETE FROM promotions WHERE id = ?", [old.id])?;
                }
            }
            promotions.iter().try_for_each(|terms| write(db, None, terms, source, demo).map(drop))
        })
    }

    /// Stores the promotions of a saved reply, and returns how many it held.
    pub fn import_promotions(&self, path: &Path) -> Result<usize> {
        let promotions = read_promotions_file(path)?;
        self.store_promotions(&promotions, PromotionSource::File, false, None)?;
        Ok(promotions.len())
    }

    /// Adds a promotion that the user typed in, or changes the one with this id. Returns its id.
    pub fn save_promotion(&self, id: Option<u32>, terms: &Promotion) -> Result<u32> {
        terms.validate()?;
        let terms =
            Promotion { code: terms.code.trim().to_owned(), hours: Hours::default(), ..terms.clone() };
        self.store.write(|db| {
            let all = stored(db)?;
            let demo = all.iter().any(|old| old.id == id && old.demo);
            if all.iter().any(|other| other.id != id && other.demo == demo && overlap(&other.terms, &terms)) {
                let message =
                    format!("There is already a promotion with the code {}. Edit that one.", terms.code);
                return Err(Error::input("promo-exists", message));
            }
            write(db, id, &terms, PromotionSource::Typed, demo)
        })
    }

    /// Removes a promotion. [`App::restore_promotion`] undoes it for a day.
    pub fn remove_promotion(&self, id: u32) -> Result<()> {
        self.store.write(|db| Removable::Promotion.remove(db, id))
    }

    /// Undoes a removal, unless another promotion has taken the code since.
    pub fn restore_promotion(&self, id: u32) -> Result<()> {
        self.store.write(|db| {
            Removable::Promotion.restore(db, id)?;
            require_own_code(db, id)
        })
    }
}

fn require_own_code(db: &Connection, id: u32) -> Result<()> {
    let all = stored(db)?;
    let Some(back) = all.iter().find(|known| known.id == Some(id)) else { return Ok(()) };
    if all
        .iter()
        .any(|other| other.id != back.id && other.demo == back.demo && overlap(&other.terms, &back.terms))
    {
        let message = format!(
            "Another promotion has the code {} by now, so the removed one stays removed. Edit the new one.",
            back.terms.code
        );
        return Err(Error::input("promo-exists", message));
    }
    Ok(())
}

/// Whether some buyer could mean either promotion by its code. A code can come back for a later promotion.
fn overlap(one: &Promotion, other: &Promotion) -> bool {
    let is_before = |first: &Promotion, next: &Promotion| {
        first.end.zip(next.start).is_some_and(|(end, start)| end < start)
    };
    same_code(&one.code, &other.code)
        && !is_before(one, other)
        && !is_before(other, one)
        && one.segment.zip(other.segment).is_none_or(|(one, other)| one == other)
        && one.country.zip(other.country).is_none_or(|(one, other)| one == other)
}

fn write(
    db: &Connection,
    id: Option<u32>,
    terms: &Promotion,
    source: PromotionSource,
    demo: bool,
) -> Result<u32> {
    let mut insert = db.prepare_cached(
        "REPLACE INTO promotions (id, source, demo, terms, stored_at) VALUES (?, ?, ?, ?, ?) RETURNING id",
    )?;
    Ok(insert.query_row((id, Json(source), demo, Json(terms), store::now()), |row| row.get(0))?)
}
