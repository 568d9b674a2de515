//! Quote lines from rows that were copied from a spreadsheet, or typed in an e-mail.

use super::DraftLine;
use crate::OfferId;

const QUANTITY_HEADINGS: [&str; 7] = ["quantity", "qty", "seats", "licences", "licenses", "menge", "anzahl"];
const CODE_HEADINGS: [&str; 5] = ["code", "promo", "promo code", "promotion", "aktionscode"];
const PRODUCT_HEADINGS: [&str; 5] = ["product", "product name", "description", "produkt", "bezeichnung"];
/// Joins the numbers of a row that has several, so that the user sees them all in the line's quantity.
const OR: &str = " or ";

/// The columns that a row of headings names.
#[derive(Clone, Copy)]
struct Columns {
    quantity: usize,
    code: Option<usize>,
    product: Option<usize>,
    count: usize,
}

/// The lines in rows copied from a spreadsheet: a product, a quantity and perhaps a code.
///
/// A row of headings says which column is which. No other row is dropped: what cannot be read, or can be read in two
/// ways, stays in the line as text and is asked about when the quote is priced.
pub fn pasted_lines(text: &str) -> Vec<DraftLine> {
    let mut columns = None;
    let mut lines = Vec::new();
    for record in records(text, b'\t') {
        let row = match &record[..] {
            [typed] => typed_cells(typed, columns),
            _ => record,
        };
        let row: Vec<_> =
            row.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
        match headings(&row) {
            Some(named) => columns = Some(named),
            None if row.iter().all(String::is_empty) => {}
            None => lines.push(line(&row, columns)),
        }
    }
    lines
}

/// The question to ask about a quantity that can be read in several ways.
pub(super) fn quantity_question(text: &str) -> Option<String> {
    if text.contains(OR) && text.split(OR).all(is_number) {
        return Some(format!(
            "The pasted row has several numbers. Is the quantity “{text}”? Type the right one."
        ));
    }
    let (first, rest) = text.split_once([',', '.', ' ', '\''])?;
    (is_digits(first) && rest.len() == 3 && is_digits(rest)).then(|| {
        format!("The quantity “{text}” is not a whole number as it stands: it could be {first}{rest}, or {first} and a further figure. Give digits only.")
    })
}

fn records(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    // Only a spreadsheet's rows, or a single row, can be trusted to use quotes for cells. A stray one would swallow
    // the rows below it.
    let quoting = text.matches('"').count().is_multiple_of(2) && (delimiter != b'\t' || text.contains('\t'));
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter).quoting(quoting);
    let cells = |record: csv::StringRecord| record.iter().map(String::from).collect();
    // Nothing can fail here: the text is UTF-8 already, and rows may have any length.
    reader.from_reader(text.as_bytes()).into_records().flatten().map(cells).collect()
}

/// The cells of a row without tabs: `Acrobat Pro;12`, `Acrobat Pro, 12` or `Acrobat Pro 12`.
fn typed_cells(row: &str, columns: Option<Columns>) -> Vec<String> {
    let cells = records(row, b';').concat();
    if cells.len() > 1 && (headings(&cells).is_some() || cells.iter().any(|cell| is_number(cell.trim()))) {
        return cells;
    }
    let mut cells = records(row, b',').concat();
    if columns.is_none_or(|columns| cells.len() > columns.count) {
        cells = with_numbers_whole(cells);
    }
    let [only] = &cells[..] else { return cells };
    let words: Vec<_> = only.split_whitespace().collect();
    let numbers = words.iter().skip(1).rev().take_while(|word| is_number(word)).count();
    // "Acrobat Classic 2024" and "Photoshop Edition 4" end in a part of the name.
    let (name, numbers) = words.split_at(words.len() - numbers);
    let in_name = numbers.first().is_some_and(|first| {
        (first.len() == 4 && first.starts_with("20") && *first != "2000")
            || name.last().is_some_and(|last| last.eq_ignore_ascii_case("edition"))
    });
    let (name, numbers) = words.split_at(name.len() + usize::from(in_name));
    std::iter::once(name.join(" ")).chain(numbers.iter().map(|number| number.to_string())).collect()
}

/// Joins again what a comma within a number, as in 1,200 or 2,5, has parted.
fn with_numbers_whole(cells: Vec<String>) -> Vec<String> {
    let mut whole: Vec<String> = Vec::new();
    for cell in cells {
        let ends_in_number = |last: &&mut String| {
            last.rsplit([' ', ',']).next().is_some_and(|group| is_digits(group) && group.len() <= 3)
        };
        let (digits, decimals) = cell.trim_end().split_once('.').unwrap_or((cell.trim_end(), ""));
        let goes_on = is_digits(digits) && (digits.len() == 3 || decimals.is_empty());
        match whole.last_mut().filter(ends_in_number).filter(|_| goes_on) {
            Some(last) => *last = format!("{last},{cell}"),
            None => whole.push(cell),
        }
    }
    whole
}

fn headings(row: &[String]) -> Option<Columns> {
    let column =
        |names: &[&str]| row.iter().position(|cell| names.contains(&cell.trim().to_lowercase().as_str()));
    // "Acrobat Pro, Licences, 12" is a line.
    let quantity = column(&QUANTITY_HEADINGS).filter(|_| !row.iter().any(|cell| is_number(cell.trim())))?;
    Some(Columns {
        quantity,
        code: column(&CODE_HEADINGS),
        product: column(&PRODUCT_HEADINGS),
        count: row.len(),
    })
}

fn line(row: &[String], columns: Option<Columns>) -> DraftLine {
    let cell = |place: usize| row.get(place).map(String::as_str).filter(|cell| !cell.is_empty());
    let places = || (0..row.len()).filter(|place| cell(*place).is_some());
    let (numbers, code_at) = match columns {
        Some(columns) => (vec![columns.quantity], columns.code),
        None => {
            let numbers: Vec<_> = places().filter(|place| row.len() > 1 && is_number(&row[*place])).collect();
            let code = code_place(row, &numbers);
            (numbers, code)
        }
    };
    let others = || places().filter(|place| !numbers.contains(place) && code_at != Some(*place));
    let named = others().find(|place| is_id(&row[*place])).or(columns.and_then(|columns| columns.product));
    let product = match named.and_then(cell) {
        Some(product) => product.to_owned(),
        // Any of these may be the product, or a part of its name.
        None => others()
            .filter_map(cell)
            .filter(|cell| !is_number(cell) && !is_price(cell))
            .collect::<Vec<_>>()
            .join(" "),
    };
    let mut numbers: Vec<_> = numbers.iter().copied().filter_map(cell).collect();
    // A list may have ids that are all digits.
    let product =
        if product.is_empty() && numbers.len() > 1 { numbers.remove(0).to_owned() } else { product };
    let product = if product.is_empty() { others().find_map(cell).unwrap_or_default() } else { &product };
    DraftLine {
        code: code_at.and_then(cell).map(String::from),
        ..DraftLine::new(product, quantity(&numbers))
    }
}

/// A code follows both the product and the quantity: directly, or after a price if it is in capitals.
fn code_place(row: &[String], numbers: &[usize]) -> Option<usize> {
    let product = row.iter().position(|cell| !cell.is_empty() && !is_number(cell))?;
    let quantity = *numbers.first()?;
    (product.max(quantity) + 1..row.len()).find(|place| {
        let cell = &row[*place];
        let is_word = cell.contains(char::is_alphabetic) && !cell.contains(' ') && !is_id(cell);
        is_word && (*place == quantity + 1 || (cell.len() > 3 && !cell.contains(char::is_lowercase)))
    })
}

fn quantity(numbers: &[&str]) -> String {
    let has_cents = |number: &&str| number.rsplit_once(['.', ',']).is_some_and(|(_, cents)| cents.len() == 2);
    match numbers {
        // A cell formatted with decimals. Three zeros could be a thousand, and are left to be questioned.
        [only] => [".00", ",00", ".0", ",0"]
            .iter()
            .find_map(|zeros| only.strip_suffix(zeros))
            .unwrap_or(only)
            .into(),
        [first, prices @ ..] if is_digits(first) && prices.iter().all(has_cents) => (*first).into(),
        _ => numbers.join(OR),
    }
}

fn is_id(cell: &str) -> bool {
    let whole = if cell.len() == 10 && cell.get(..8).is_some_and(is_digits) {
        format!("{cell}01A12")
    } else {
        cell.into()
    };
    whole.parse::<OfferId>().is_ok_and(|id| id.is_adobe())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_number(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
        && cell.bytes().all(|byte| byte.is_ascii_digit() || b"-.,' ".contains(&byte))
}

fn is_price(cell: &str) -> bool {
    cell.contains(['$', '€', '£', '¥']) && !cell.contains(char::is_alphabetic)
}
