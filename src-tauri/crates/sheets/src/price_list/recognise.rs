//! What a price list's columns hold, where their headings alone do not settle it.

use pricedesk_core::{Currency, Level, OfferId};

use super::{currency, fields::*};
use crate::{
    mapping::{Content, Field, Header, Period, PricePer, Table, level_in, months_in, period_in},
    read::{Cell, Rows, is_among, words},
};

/// Chooses among columns of prices for several currencies and periods, and keeps those for several levels.
pub(super) fn prices(header: &mut Header, head: &Rows, currency: Option<Currency>, per: Option<PricePer>) {
    let period = |header: &Header, column: usize| period_in(header.heading(column));
    for field in [COST, STREET] {
        currency::choose_column(header, head, &field, currency);
        let monthly = match header.column(&COST) {
            Some(cost) => period(header, cost) == Period::Month,
            None => per == Some(PricePer::Month),
        };
        if header
            .rivals(&field)
            .iter()
            .any(|it| matches!(period(header, *it), Period::Month | Period::Unclear))
        {
            let wanted = [monthly.then_some(Period::Month), Some(Period::Year), Some(Period::Unsaid)];
            for wanted in wanted.into_iter().flatten() {
                header.prefer(&field, |header, column| period(header, column) == wanted);
            }
        }
        if header.shared(&field).is_empty()
            && (field == COST || !header.shared(&COST).is_empty())
            && let Some(columns) = by_level(header, head, &field)
        {
            header.share(&field, columns);
        }
    }
}

/// The field's column for each level, if it has such a set and nothing else could be the field.
fn by_level(header: &Header, head: &Rows, field: &Field) -> Option<Vec<usize>> {
    let first = header.column(field).or(header.rivals(field).first().copied())?;
    let level = |column: usize| level_in(header.heading(column));
    level(first)?;
    // Where the rows are the levels, "Level 2" over a price is the reseller's own standing.
    let ids = header.cells(head, header.column(&OFFER_ID)?).filter(|cell| Content::OfferId.fits(*cell));
    let levels: Vec<Option<Level>> = ids.map(|id| id.text().parse::<OfferId>().ok()?.level()).collect();
    if levels.iter().flatten().any(|level| *level != Level::BASE) || (levels.is_empty() && !head.is_empty()) {
        return None;
    }
    let period = |column| period_in(header.heading(column));
    let currency = currency::of_column(header, head, first);
    // Accountants put the sign in the first column only.
    let same_currency = |column| {
        currency::of_column(header, head, column)
            .is_none_or(|it| currency.as_ref().is_none_or(|own| *own == it))
    };
    let is_sibling = |column: &usize| {
        level(*column).is_some()
            && !header.hidden.contains(column)
            && header.field_at(*column).is_none_or(|held| held == field.key)
            && header.are_alike(first, *column)
            && period(*column) == period(first)
            && same_currency(*column)
    };
    let mut columns: Vec<usize> = (0..header.headings.len()).filter(is_sibling).collect();
    columns.sort_by_cached_key(|column| level(*column));
    let distinct = columns.windows(2).all(|pair| level(pair[0]) != level(pair[1]));
    let complete =
        columns.contains(&first) && header.rivals(field).iter().all(|rival| columns.contains(rival));
    (distinct && complete && (columns.len() > 1 || levels.iter().all(Option::is_none))).then_some(columns)
}

/// Finds the names, the currency and the billing period under unknown headings, by what their cells hold.
pub(super) fn by_values(table: &mut Table) {
    let Some(ids) = table.header.column(&OFFER_ID) else { return };
    let only = |table: &Table, column: usize, fits: fn(&str) -> bool| {
        let offers = table.body().filter(|row| Content::OfferId.fits(row.shown(ids)));
        let mut cells = offers.map(|row| row.shown(column)).filter(|cell| !cell.is_unknown()).peekable();
        cells.peek().is_some() && cells.all(|cell| fits(&cell.text()))
    };
    let is_open = |header: &Header, field: &Field| !header.is_chosen(field) && header.column(field).is_none();
    let columns = 0..table.header.headings.len();
    if is_open(&table.header, &CURRENCY) {
        let is_code = |text: &str| crate::currency::is_sign(text) && !text.contains(char::is_lowercase);
        // "EUR" is Europe too.
        let is_free = |column: usize| {
            table.header.field_at(column).is_none()
                && !is_about(&table.header, column, "region zone area market language sprache")
        };
        let found = columns.clone().find(|it| is_free(*it) && only(table, *it, is_code));
        table.header.set(&CURRENCY, found);
    }
    if is_open(&table.header, &PERIOD) {
        let has_month = |column: usize| table.cells(column).any(|cell| months_in(&cell.text()) == Some(1));
        let is_free = |column: usize| {
            table.header.field_at(column).is_none_or(|field| field == TYPE_DETAIL.key)
                && !is_about(&table.header, column, "lead delivery notice trial lieferzeit kundigungsfrist")
        };
        let found = columns
            .clone()
            .find(|it| is_free(*it) && only(table, *it, |text| months_in(text).is_some()) && has_month(*it));
        table.header.set(&PERIOD, found);
    }
    if is_open(&table.header, &PRODUCT) && table.header.column(&FAMILY).is_none() {
        let names = wordiest(table, ids);
        table.header.set(&PRODUCT, names);
    }
}

fn is_about(header: &Header, column: usize, subjects: &str) -> bool {
    words(header.heading(column)).iter().any(|word| is_among(word, subjects))
}

/// The unclaimed column with the most words, if it has enough for names.
fn wordiest(table: &Table, ids: usize) -> Option<usize> {
    let header = &table.header;
    let letters = |column: usize| -> usize {
        let count = |cell: Cell<'_>| cell.text().chars().filter(|c| c.is_alphabetic()).count();
        table.cells(column).map(count).sum()
    };
    let offers = table.cells(ids).filter(|cell| !cell.is_empty()).count();
    let is_free = |column: &usize| {
        let contested = [COST, STREET].iter().any(|field| header.rivals(field).contains(column));
        header.field_at(*column).is_none() && !contested && !Content::Amount.fills(table.cells(*column))
    };
    let wordiest = (0..header.headings.len()).filter(is_free).max_by_key(|column| letters(*column));
    wordiest.filter(|column| letters(*column) > offers * 4)
}
