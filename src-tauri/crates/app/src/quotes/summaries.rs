//! Reads what lists show of quotes, from `quote_gists`: never a draft, a basis or the figures.

use pricedesk_core::CustomerId;
use rusqlite::Row;

use super::{QuoteGist, QuoteState, QuoteSummary, life::Life, number::revision_number, validity::Validity};
use crate::{
    App, Date, Result,
    store::{self, Json, Text},
};

/// Which quotes to read. Any option decides for its whole quote, so a few more may come.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Among<'a> {
    All,
    /// Those that are not won.
    Open,
    Renewals,
    RenewalsOf(&'a [CustomerId]),
    /// By the quotes' ids.
    These(&'a [u32]),
}

/// As much of an option as the list needs. `gist` and `life` are JSON at first.
struct Listed<Gist = QuoteGist, Lived = Life> {
    option: Filed,
    gist: Gist,
    life: Lived,
}

struct Filed {
    id: u32,
    quote: u32,
    revision: u32,
    superseded: bool,
    demo: bool,
    created: Date,
    won: Option<Date>,
    number: String,
    /// Empty unless there is a search.
    words: String,
}

impl App {
    /// The latest revision of each of these quotes, the latest quote first. They have no owner.
    pub(crate) fn quotes_among(&self, among: Among, search: &str) -> Result<Vec<QuoteSummary>> {
        self.summaries(among, "copy_of IS NULL", search)
    }

    /// Every revision of every quote that has all the words of the search.
    pub(super) fn all_revisions(&self, search: &str) -> Result<Vec<QuoteSummary>> {
        self.summaries(Among::All, "TRUE", search)
    }

    fn summaries(&self, among: Among, revisions: &str, search: &str) -> Result<Vec<QuoteSummary>> {
        let (search, validity) = (search.trim().to_lowercase(), self.validity());
        let any_option =
            |condition| format!("quote_id IN (SELECT quote_id FROM quote_gists WHERE {condition})");
        let (quotes, ids) = match among {
            Among::All => ("TRUE".into(), None),
            Among::Open => ("won IS NULL".into(), None),
            Among::Renewals => (any_option("kind = 'renewal'"), None),
            Among::RenewalsOf(customers) => (
                any_option("kind = 'renewal' AND customer_id IN (SELECT value FROM json_each(?))"),
                Some(customers.iter().map(|id| id.0).collect()),
            ),
            Among::These(ids) => ("quote_id IN (SELECT value FROM json_each(?))".into(), Some(ids.to_vec())),
        };
        let words = if search.is_empty() { "''" } else { "words" };
        let options = self.store.read(|db| {
            let mut query = db.prepare_cached(&format!(
                "SELECT gists.id, quote_id, revision, copy_of NOT NULL, demo, created, won, number, {words}, gist, life
                 FROM quote_gists AS gists
                 CROSS JOIN quote_lives ON quote_lives.id = quote_id
                 CROSS JOIN quote_numbers ON quote_numbers.id = quote_id
                 WHERE {quotes} AND {revisions} ORDER BY quote_id DESC, revision DESC, gists.id"
            ))?;
            let rows = query.query_map(rusqlite::params_from_iter(ids.map(Json)), Listed::read)?;
            let readable = rows.filter_map(|row| store::if_readable(row).transpose());
            store::in_parallel(readable.map(|row| Ok(row?)), Listed::parsed)
        })?;
        let revision = |it: &Listed| (it.option.quote, it.option.revision);
        let revisions = options.chunk_by(|one, other| revision(one) == revision(other));
        Ok(revisions.filter_map(|options| summary(options, &search, validity)).collect())
    }
}

impl Listed<String, String> {
    fn read(row: &Row) -> rusqlite::Result<Self> {
        let (id, quote, revision, superseded, demo, Text(created), won, number, words, gist, life) =
            row.try_into()?;
        let won = Option::map(won, |Text(day)| day);
        Ok(Self {
            option: Filed { id, quote, revision, superseded, demo, created, won, number, words },
            gist,
            life,
        })
    }

    /// Nothing for a damaged one, which [`App::unreadable_records`] names.
    fn parsed(self) -> Option<Listed> {
        let (gist, life) = (serde_json::from_str(&self.gist).ok()?, serde_json::from_str(&self.life).ok()?);
        Some(Listed { option: self.option, gist, life })
    }
}

/// One revision, if it has every word of the search.
fn summary(options: &[Listed], search: &str, validity: Validity) -> Option<QuoteSummary> {
    let chosen = options.iter().find(|it| it.life.chosen == Some(it.option.id));
    let Listed { option: main, gist, life } = chosen.or(options.first())?;
    let number = revision_number(&main.number, main.revision);
    if !search.is_empty() {
        let own_words = format!("{number} {}", life.note).to_lowercase();
        let has =
            |word: &str| own_words.contains(word) || options.iter().any(|it| it.option.words.contains(word));
        search.split_whitespace().all(has).then_some(())?;
    }
    let sending = life.sending_of(main.revision);
    let last_day =
        |it: &Listed| validity.last_day(it.gist.priced_on.unwrap_or(it.option.created), it.gist.valid_until);
    let last_day = sending.map(|it| it.valid_until).or(options.iter().map(last_day).min())?;
    let state = QuoteState::of(main.superseded, main.won, life, sending, last_day < validity.today);
    let is_waiting = state.is_undecided();
    Some(QuoteSummary {
        id: main.id,
        quote: main.quote,
        number,
        state,
        demo: main.demo,
        created: main.created,
        won: main.won,
        last_day,
        sent: sending.map(|sending| sending.date),
        lost: life.lost.clone().filter(|_| state == QuoteState::Lost),
        follow_up: life.follow_up.filter(|_| is_waiting),
        follow_up_due: is_waiting && life.follow_up.is_some_and(|day| day <= validity.today),
        note: life.note.clone(),
        owner: String::new(),
        options: options.len(),
        replaced: false,
        gist: gist.clone(),
    })
}
