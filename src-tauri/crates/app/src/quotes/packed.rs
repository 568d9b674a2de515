//! A quote with all its options and revisions, as it travels to a colleague.

use std::collections::{BTreeMap, HashMap, HashSet};

use pricedesk_core::{CustomerId, HasLocalIds, Message, Translation};
use rusqlite::{Connection, OptionalExtension, types::ValueRef};
use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_128;

use super::{
    differences,
    edit::MOST_SAVED_LINES,
    life::{LONGEST_NOTE, LONGEST_REASON, Life, limited},
    options::{LONGEST_NAME, MOST_OPTIONS},
    record::{self, Filing, NO_LIST, QuoteRecord, SELECT},
    row::QuoteRow,
    whole::WholeQuote,
};
use crate::{Error, Result, store};

const MOST_REVISIONS: u32 = 100_000;

/// All of a quote. One that is removed has none, unless it is won: its sale still counts.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct PackedQuote {
    life: Life,
    /// In the order of their ids.
    options: Vec<PackedOption>,
    pub(crate) removed: bool,
    /// The uid of the sale that counts.
    pub(crate) sale: Option<String>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct PackedOption {
    record: QuoteRecord,
    revision: u32,
    name: String,
    copy_of: Option<u32>,
    removed: bool,
}

/// A [`PackedQuote`] that is ready to be stored.
#[derive(Serialize, Deserialize)]
pub(crate) struct QuoteRows {
    life: Life,
    /// Each with whether it is removed.
    options: Vec<(QuoteRow, bool)>,
    removed: bool,
}

/// Where a received quote goes in this store.
pub(crate) struct Place<'a> {
    pub(crate) quote: u32,
    pub(crate) number: &'a str,
    /// The quote as it is here, if it is.
    pub(crate) held: Option<&'a PackedQuote>,
    /// The next id that is free for a further option.
    pub(crate) further_id: &'a mut u32,
    /// The stored list that the sender's list with this id is.
    pub(crate) lists: &'a HashMap<u32, u32>,
}

/// The condition under which a row belongs to a [`PackedQuote`].
const COUNTS: &str = "quote_id = ?1 AND (removed_at IS NULL OR EXISTS (SELECT 1 FROM quotes WHERE quote_id = ?1 AND won NOT NULL))";

impl PackedQuote {
    pub(crate) fn load(db: &Connection, quote: u32) -> Result<Option<Self>> {
        let mut query = db.prepare_cached(&format!("{SELECT} WHERE {COUNTS} ORDER BY id"))?;
        let mut is_removed = false;
        let options = query.query_map([quote], |row| {
            is_removed = row.get_ref("removed_at")? != ValueRef::Null;
            let record = record::read(row)?;
            let Filing { revision, name, copy_of, .. } = record.filing.clone();
            Ok(PackedOption { record, revision, name, copy_of, removed: row.get("option_removed")? })
        })?;
        let options: Vec<_> =
            store::if_readable(options.collect())?.ok_or_else(|| record::damaged(db, quote))?;
        if options.is_empty() {
            return Ok(None);
        }
        Ok(Some(Self { life: Life::of(db, quote)?, options, removed: is_removed, sale: sale_of(db, quote)? }))
    }

    /// Changes whenever the stored quote does; nothing where [`PackedQuote::load`] gives nothing.
    pub(crate) fn fingerprint(db: &Connection, quote: u32) -> Result<Option<u128>> {
        let mut query = db.prepare_cached(&format!(
            "SELECT json_array(id, list_id, won, removed_at IS NULL, revision, option_name, option_removed, copy_of),
                    draft, basis, adobe_check, figures, (SELECT life FROM quote_lives WHERE id = quote_id)
             FROM quotes WHERE {COUNTS} ORDER BY id"
        ))?;
        let (mut rows, mut hasher) = (query.query([quote])?, None);
        while let Some(row) = rows.next()? {
            let hasher = hasher.get_or_insert_with(XxHash3_128::new);
            for column in 0..row.as_ref().column_count() {
                hasher.write(row.get_ref(column)?.as_bytes().unwrap_or_default());
            }
        }
        let Some(mut hasher) = hasher else { return Ok(None) };
        hasher.write(sale_of(db, quote)?.unwrap_or_default().as_bytes());
        Ok(Some(hasher.finish_128()))
    }

    /// The first id that is free for a further option.
    pub(crate) fn further_id(db: &Connection) -> Result<u32> {
        record::next_further_id(db)
    }

    pub(crate) fn rows(&self) -> Result<QuoteRows> {
        let options = self.options.iter().map(|option| Ok((option.record.row()?, option.removed)));
        Ok(QuoteRows {
            life: self.life.clone(),
            options: options.collect::<Result<_>>()?,
            removed: self.removed,
        })
    }

    /// Removes the stored quote, as one that is not won.
    pub(crate) fn remove(db: &Connection, quote: u32) -> Result<()> {
        let hide = "UPDATE quotes SET won = NULL, removed_at = coalesce(removed_at, ?) WHERE quote_id = ?";
        if db.prepare_cached(hide)?.execute((store::now(), quote))? > 0 {
            Life { chosen: None, ..Life::of(db, quote)? }.put(db, quote)?;
        }
        Ok(())
    }

    /// Gives a received quote, which is valid, the ids that it has in this store.
    pub(crate) fn move_to(&mut self, Place { quote, number, held, further_id, lists }: Place) {
        let held: HashMap<_, _> =
            held.iter().flat_map(|it| &it.options).map(|it| (it.record.uid.as_str(), &it.record)).collect();
        let mut ids = HashMap::new();
        for (place, PackedOption { record, .. }) in self.options.iter_mut().enumerate() {
            let own = held.get(record.uid.as_str());
            let id = match own {
                _ if place == 0 => quote,
                Some(own) if own.id != quote => own.id,
                _ => std::mem::replace(further_id, further_id.saturating_add(1)),
            };
            ids.insert(std::mem::replace(&mut record.id, id), id);
            // A colleague who lacks the list cannot name it, but has not changed it.
            let same = held.values().find(|own| own.list != NO_LIST && own.list_name == record.list_name);
            record.list = lists.get(&record.list).copied().or(same.map(|own| own.list)).unwrap_or(NO_LIST);
        }
        let moved = |id: Option<u32>| ids.get(&id?).copied();
        (self.life.chosen, self.life.last_chosen) = (moved(self.life.chosen), moved(self.life.last_chosen));
        for PackedOption { record, revision, name, copy_of, .. } in &mut self.options {
            *copy_of = moved(*copy_of);
            let (number, name) = (number.into(), name.clone());
            record.filing = Filing { quote, number, revision: *revision, name, copy_of: *copy_of };
        }
    }

    /// Refuses what no edit could have made.
    pub(crate) fn validate(&self) -> Result<()> {
        let mut revisions = BTreeMap::<_, Vec<_>>::new();
        for option in self.options.iter().filter(|option| !option.removed) {
            revisions.entry(option.revision).or_default().push(option);
        }
        let (latest, current) = revisions.last_key_value().ok_or_else(unsound)?;
        let ids: HashSet<_> = self.options.iter().map(|option| option.record.id).collect();
        let uids: HashSet<_> = self.options.iter().map(|option| &option.record.uid).collect();
        let won = current[0].record.won;
        let is_in_place = |option: &&PackedOption| match option.copy_of {
            Some(origin) => option.revision < *latest && ids.contains(&origin),
            None => option.revision == *latest && option.record.won == won,
        };
        let is_sound = ids.len() == self.options.len()
            && uids.len() == self.options.len()
            && revisions.keys().all(|revision| (1..=MOST_REVISIONS).contains(revision))
            && revisions
                .values()
                .all(|options| options.len() <= MOST_OPTIONS && options.iter().all(is_in_place))
            && self.life.chosen.is_none_or(|id| current.iter().any(|option| option.record.id == id))
            && self
                .life
                .sendings
                .iter()
                .all(|sending| revisions.contains_key(&sending.revision) || sending.revision > *latest)
            && (won.is_some() || (self.sale.is_none() && !self.removed));
        if !is_sound {
            return Err(unsound());
        }
        for PackedOption { record, name, .. } in &self.options {
            if record.demo || record.draft.lines.len() + record.draft.own_lines.len() > MOST_SAVED_LINES {
                return Err(unsound());
            }
            limited(name, "option's name", LONGEST_NAME)?;
            record.basis.policy.validate()?;
        }
        limited(self.life.lost.as_ref().map_or("", |loss| &loss.reason), "reason", LONGEST_REASON)?;
        limited(&self.life.note, "note", LONGEST_NOTE).map(drop)
    }

    pub(crate) fn customer(&self) -> Option<CustomerId> {
        self.current().next()?.draft.customer
    }

    /// Whom its options and revisions were for.
    pub(crate) fn all_customers(&self) -> impl Iterator<Item = CustomerId> {
        self.options.iter().filter_map(|option| option.record.draft.customer)
    }

    pub(crate) fn customer_name(&self) -> &str {
        self.current().next().map_or("", QuoteRecord::customer_name)
    }

    /// The ids of the stationery that its revisions went out on.
    pub(crate) fn stationery(&self) -> impl Iterator<Item = u64> {
        self.life.sendings.iter().filter_map(|sending| sending.stationery)
    }

    /// Whether an option was priced from a list that is not stored here.
    pub(crate) fn lacks_list(&self) -> bool {
        self.current().any(|option| option.list == NO_LIST && option.won.is_none())
    }

    /// Whether both hold the same. Which list it names aside, since a colleague may lack that.
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        let contents = |quote: &Self| {
            let mut quote = quote.clone();
            quote.options.iter_mut().for_each(|option| option.record.list = NO_LIST);
            serde_json::to_value(quote).ok()
        };
        contents(self) == contents(other)
    }

    /// What would change if `other` took its place, in words.
    pub(crate) fn changes_to(&self, other: &Self) -> Vec<Message> {
        let (Some(mut old), Some(mut new)) = (self.whole(), other.whole()) else { return Vec::new() };
        old.options.iter_mut().chain(&mut new.options).for_each(|option| option.list = NO_LIST);
        let mut changes = differences::of_life(&old, &new);
        changes.extend(differences::between(&old, &new).iter().map(|change| message!("{change}")));
        changes
    }

    /// What would become of the sales if `new` took the place of `old`.
    pub(crate) fn change_of_sale(old: Option<&Self>, new: Option<&Self>) -> Option<Message> {
        let [was, now] = [old, new].map(|quote| quote.filter(|quote| quote.sale.is_some()));
        let amount = |quote: &Self| {
            let whole = quote.whole()?;
            let figures = &whole.main().figures;
            Some(differences::amount(figures.totals.customer, figures.currency.as_str()))
        };
        match (was, now) {
            (Some(was), Some(now)) if was.sale != now.sale => {
                Some("It was won at both desks, and only one of the two sales can count.".into())
            }
            (Some(was), None) => amount(was).map(|amount| message!("The sale of {amount} is taken back.")),
            (None, Some(now)) => amount(now).map(|amount| message!("A sale of {amount} is added.")),
            _ => None,
        }
    }

    fn current(&self) -> impl Iterator<Item = &QuoteRecord> {
        self.options.iter().filter(|it| !it.removed && it.copy_of.is_none()).map(|option| &option.record)
    }

    fn whole(&self) -> Option<WholeQuote> {
        let options: Vec<_> = self.current().cloned().collect();
        (!options.is_empty()).then(|| WholeQuote { life: self.life.clone(), options })
    }
}

impl QuoteRows {
    /// Puts them in the place of the stored quote.
    pub(crate) fn put(&self, db: &Connection, quote: u32) -> Result<()> {
        db.prepare_cached("DELETE FROM quotes WHERE quote_id = ?")?.execute([quote])?;
        self.life.put(db, quote)?;
        for (row, is_removed) in &self.options {
            row.put(db)?;
            if *is_removed || self.removed {
                let mut hide =
                    db.prepare_cached("UPDATE quotes SET option_removed = ?, removed_at = ? WHERE id = ?")?;
                hide.execute((is_removed, self.removed.then(store::now), row.id))?;
            }
        }
        Ok(())
    }
}

impl HasLocalIds for PackedQuote {
    fn translate(&mut self, to: &mut dyn Translation) {
        for PackedOption { record, .. } in &mut self.options {
            record.draft.translate(to);
            record.basis.translate(to);
            record.figures.translate(to);
        }
    }
}

fn sale_of(db: &Connection, quote: u32) -> Result<Option<String>> {
    let mut query = db.prepare_cached("SELECT uid FROM sales WHERE quote_id = ? AND taken_back IS NULL")?;
    Ok(query.query_row([quote], |row| row.get(0)).optional()?)
}

fn unsound() -> Error {
    Error::input("invalid-quote", "Its options and revisions do not fit together.")
}
