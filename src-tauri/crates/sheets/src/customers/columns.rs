//! A second look at the columns, by their values: a billing platform's export has ids of its own beside Adobe's.

use pricedesk_core::OfferId;

use super::{fields::*, values};
use crate::{
    mapping::{Field, Table},
    read::{Cell, normalize_header, words},
};

/// Adobe's ids for these look like a customer's.
const OTHER_HOLDERS: [&str; 7] =
    ["reseller", "distributor", "partner", "order", "subscription", "bestellung", "handler"];

/// Whether a cell could hold a field's value.
type Fits = fn(Cell<'_>) -> bool;

/// Moves each field that the user has not placed to the column whose values bear it out.
pub(super) fn judge_by_values(table: &mut Table) {
    let adobe_id = adobe_id_column(table);
    place(table, &ADOBE_ID, adobe_id);
    let offer_id = offer_id_column(table);
    place(table, &OFFER_ID, offer_id);

    // A bare "Deployment" may as well say Cloud or Desktop. One of Adobe's has a currency or a country.
    let is_bare = |column| words(table.header.heading(column)).len() == 1;
    let is_placed = [CURRENCY, DEPLOYMENT_COUNTRY].iter().any(|field| table.header.column(field).is_some());
    if table.header.column(&DEPLOYMENT).is_some_and(is_bare) && !is_placed {
        place(table, &DEPLOYMENT, None);
    }

    let tests: [(&Field, Fits); 5] = [
        (&NAME, |cell| cell.text().contains(char::is_alphabetic) && !is_record_id(cell)),
        (&LEVEL, |cell| values::level(cell).is_ok()),
        (&COUNTRY, |cell| values::country(cell).is_ok()),
        (&SEGMENT, |cell| values::segment(cell).is_ok()),
        (&RENEWS, |cell| values::yes_or_no(cell).is_ok()),
    ];
    for (field, fits) in tests {
        let headed = candidates(table, field)
            .find(|column| field.is_headed(table.header.heading(*column)) && holds(table, *column, fits));
        // "Level 2" says what it is under any heading.
        let says_level = |cell: Cell<'_>| cell.text().to_lowercase().starts_with("level") && fits(cell);
        let spelled_out =
            || candidates(table, field).find(|column| *field == LEVEL && holds(table, *column, says_level));
        // Where no column fits, the one with the heading stays, and its rows are reported.
        if let Some(column) = headed.or_else(spelled_out) {
            place(table, field, Some(column));
        }
    }
    for (field, headings) in BY_WHOLE_HEADING {
        let headed = |wanted| {
            candidates(table, field).find(|it| normalize_header(table.header.heading(*it)) == wanted)
        };
        let column = headings.split_whitespace().find_map(headed);
        place(table, field, column);
    }
}

fn place(table: &mut Table, field: &Field, column: Option<usize>) {
    if !table.header.is_chosen(field) {
        table.header.set(field, column);
    }
}

/// The field's own column, and then those that mean nothing yet.
fn candidates<'a>(table: &'a Table, field: &Field) -> impl Iterator<Item = usize> + use<'a> {
    let free = (0..table.header.headings.len()).filter(|column| table.header.field_at(*column).is_none());
    table.header.column(field).into_iter().chain(free)
}

/// Whether half of the column's values or more fit.
fn holds(table: &Table, column: usize, fits: impl Fn(Cell<'_>) -> bool) -> bool {
    let known: Vec<_> = table.cells(column).filter(|cell| !cell.is_unknown()).collect();
    !known.is_empty() && known.iter().filter(|cell| fits(**cell)).count() * 2 >= known.len()
}

fn adobe_id_column(table: &Table) -> Option<usize> {
    let says = |column: usize, wanted: &[&str]| {
        words(table.header.heading(column)).iter().any(|word| wanted.contains(&word.as_str()))
    };
    let is_headed = |column: usize| ADOBE_ID.is_headed(table.header.heading(column));
    let names_adobe = |column: usize| says(column, &["adobe", "vip", "vipmp"]);
    let fitting =
        candidates(table, &ADOBE_ID).filter(|column| !says(*column, &OTHER_HOLDERS)).filter(|column| {
            let column = *column;
            let starts_so = |start: &str| {
                holds(table, column, |cell| is_adobe_id(cell) && cell.text().starts_with(start))
            };
            (names_adobe(column) && is_headed(column))
                || ((names_adobe(column) || is_headed(column)) && starts_so(""))
                || starts_so("P100")
        });
    fitting.min_by_key(|column| (!names_adobe(*column), !is_headed(*column)))
}

/// A distributor's own article numbers may be the ids of its price list, but a platform's record ids never are.
fn offer_id_column(table: &Table) -> Option<usize> {
    let is_adobes = |cell: Cell<'_>| {
        let text = cell.text();
        let whole = if text.len() == 10 { format!("{text}01A12") } else { text.into_owned() };
        whole.starts_with(|c: char| c.is_ascii_digit())
            && whole.parse::<OfferId>().is_ok_and(|id| id.is_adobe())
    };
    candidates(table, &OFFER_ID)
        .find(|column| holds(table, *column, is_adobes))
        .or(table.header.column(&OFFER_ID).filter(|column| !holds(table, *column, is_record_id)))
}

/// Ten digits, perhaps after a P.
fn is_adobe_id(cell: Cell<'_>) -> bool {
    let text = super::values::as_typed(&ADOBE_ID, cell.text().into_owned());
    let digits = text.strip_prefix('P').unwrap_or(&text);
    digits.len() == 10 && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// An id such as PRD-123-456, or a UUID.
fn is_record_id(cell: Cell<'_>) -> bool {
    let text = cell.text();
    let is_group = |group: &str| group.len() >= 3 && group.bytes().all(|byte| byte.is_ascii_hexdigit());
    text.split('-').count() >= 3 && text.split('-').skip(1).all(is_group)
}
