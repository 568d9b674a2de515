use super::DraftLine;
use crate::OfferId;

const QUANTITY_HEADINGS: [&str; 7] = ["quantity", "qty", "seats", "licences", "licenses", "menge", "anzahl"];
const CODE_HEADINGS: [&str; 4] = ["code", "promo", "promo code", "promotion"];

/// The lines in rows copied from a spreadsheet: a product, a quantity and perhaps a code.
///
/// A first row of headings says which column is which. No row is dropped: what cannot be read is named when the
/// quote is priced.
pub fn pasted_lines(text: &str) -> Vec<DraftLine> {
    let mut rows = text
        .split(['\n', '\r'])
        .map(cells)
        .filter(|cells| cells.iter().any(|cell| !cell.is_empty()))
        .peekable();
    let column = |row: &[&str], names: &[&str]| {
        row.iter().position(|cell| names.contains(&cell.to_lowercase().as_str()))
    };
    let headings = rows.next_if(|first| column(first, &QUANTITY_HEADINGS).is_some());
    let columns =
        headings.and_then(|row| Some((column(&row, &QUANTITY_HEADINGS)?, column(&row, &CODE_HEADINGS))));
    rows.map(|row| line(&row, columns)).collect()
}

fn cells(row: &str) -> Vec<&str> {
    let cells: Vec<_> = match ['\t', ';'].into_iter().find(|mark| row.contains(*mark)) {
        Some(mark) => row.split(mark).collect(),
        // Typed by hand: "Acrobat Pro, 12" or "Acrobat Pro 12".
        None if row.contains(',') => row.split(',').collect(),
        None => match row.trim().rsplit_once(' ').filter(|(_, last)| is_number(last)) {
            Some((product, quantity)) => vec![product, quantity],
            None => vec![row],
        },
    };
    cells.into_iter().map(|cell| cell.trim().trim_matches('"').trim()).collect()
}

fn line(row: &[&str], columns: Option<(usize, Option<usize>)>) -> DraftLine {
    let is_id = |cell: &&str| cell.parse::<OfferId>().is_ok_and(|id| id.is_adobe());
    let (quantity_at, code_at) = match columns {
        Some((quantity, code)) => (Some(quantity), code),
        None => {
            let first_number = |from| row.iter().enumerate().skip(from).find(|(_, cell)| is_number(cell));
            let quantity =
                first_number(1).or_else(|| first_number(0).filter(|_| row.len() > 1)).map(|(place, _)| place);
            let is_code = |place: &usize| {
                row.get(*place).is_some_and(|cell| !is_number(cell) && !is_id(cell) && !cell.contains(' '))
            };
            (quantity, quantity.filter(|place| *place > 0).map(|place| place + 1).filter(is_code))
        }
    };
    let others = || {
        row.iter()
            .enumerate()
            .filter(|(place, cell)| !cell.is_empty() && ![quantity_at, code_at].contains(&Some(*place)))
            .map(|(_, cell)| *cell)
    };
    let cell = |place: Option<usize>| {
        place.and_then(|place| row.get(place)).copied().filter(|cell| !cell.is_empty())
    };
    let product =
        others().find(is_id).or_else(|| others().find(|cell| !is_number(cell))).or_else(|| others().next());
    let quantity = cell(quantity_at).unwrap_or_default();
    // A cell formatted with decimals. Three zeros could be a thousand, and are left to be questioned.
    let whole = [".00", ",00", ".0", ",0"].iter().find_map(|zeros| quantity.strip_suffix(zeros));
    DraftLine {
        code: cell(code_at).map(String::from),
        ..DraftLine::new(product.unwrap_or_default(), whole.unwrap_or(quantity))
    }
}

fn is_number(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
        && cell.bytes().all(|byte| byte.is_ascii_digit() || b"-.,".contains(&byte))
}
