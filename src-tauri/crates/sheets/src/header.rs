use crate::{Result, read::Workbook};

/// How far down a sheet its headings may stand.
const ROWS_SEARCHED: usize = 30;

/// The row of headings in a workbook of a vendor's fixed form.
#[derive(Debug)]
pub(crate) struct Header {
    pub(crate) sheet: usize,
    pub(crate) row: u32,
    pub(crate) headings: Vec<String>,
}

/// The first row with the most `known` headings, if it has at least `fewest`. A hidden sheet comes last.
pub(crate) fn find_header(
    book: &mut Workbook,
    fewest: usize,
    known: impl Fn(&str) -> bool,
) -> Result<Option<Header>> {
    let mut best: Option<((bool, usize), Header)> = None;
    let visible: Vec<_> = book.sheets().iter().map(|sheet| !sheet.hidden).collect();
    for (sheet, visible) in visible.into_iter().enumerate() {
        for row in book.head(sheet, ROWS_SEARCHED)?.iter() {
            let headings: Vec<_> = (0..row.len()).map(|place| row.cell(place).text().into_owned()).collect();
            let found = headings.iter().filter(|heading| known(heading)).count();
            if found >= fewest && best.as_ref().is_none_or(|(rank, _)| (visible, found) > *rank) {
                best = Some(((visible, found), Header { sheet, row: row.number, headings }));
            }
        }
    }
    Ok(best.map(|(_, header)| header))
}

/// Columns for a sentence: `column “A”`, or `columns “A”, “B” and “C”`.
pub(crate) fn name_columns(headings: &[&str]) -> String {
    match headings {
        [others @ .., last] if !others.is_empty() => {
            format!("columns “{}” and “{last}”", others.join("”, “"))
        }
        _ => format!("column “{}”", headings.concat()),
    }
}
