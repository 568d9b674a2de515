//! New contents for some cells of one sheet's XML.

use std::{collections::BTreeMap, ops::Range};

use foldhash::HashMap;
use jiff::civil::Date;
use quick_xml::{
    Reader,
    escape::{escape, unescape},
    events::{BytesStart, Event},
};

use super::{
    Content, Edits, Flaw, Formulas,
    xml::{Splice, attribute, attributes_except, is, position, prefix, splice},
};
use crate::read::column_letter;

/// Cells by row (from 1) and column (from 0).
type Grid<'a> = BTreeMap<u32, BTreeMap<usize, Cell<'a>>>;

struct Cell<'a> {
    span: Range<usize>,
    tag: BytesStart<'a>,
    formula: Option<Box<Formula<'a>>>,
}

struct Formula<'a> {
    span: Range<usize>,
    tag: BytesStart<'a>,
    /// Empty in a cell that shares another's formula.
    text: String,
}

/// The sheet with the edits made. `epoch` is the day that the workbook counts dates from.
pub(super) fn patch(xml: &str, edits: &Edits, epoch: Date) -> Result<(String, Formulas), Flaw> {
    let grid = scan(xml)?;
    let mut splices = Vec::new();
    for (&row, contents) in edits {
        let missing = || Flaw(format!("its row {row} is missing"));
        let cells = grid.get(&row).ok_or_else(missing)?;
        let (_, last) = cells.last_key_value().ok_or_else(missing)?;
        for (&column, content) in contents {
            let old = cells.get(&column);
            let model = match content {
                Content::Date { shown_like, .. } => grid.get(shown_like).and_then(|cells| cells.get(&column)),
                Content::Number(_) | Content::Text(_) => old,
            };
            let gap = cells.range(column..).next().map_or(last.span.end, |(_, next)| next.span.start);
            let reference = format!("{}{row}", column_letter(column));
            let new = cell_xml(prefix(&last.tag), &reference, model, content, epoch);
            splices.push((old.map_or(gap..gap, |old| old.span.clone()), new));
        }
    }
    let formulas = settle_formulas(&grid, edits, &mut splices)?;
    Ok((splice(xml, splices)?, formulas))
}

/// A cell in the format of `model`.
fn cell_xml(
    prefix: &str,
    reference: &str,
    model: Option<&Cell<'_>>,
    content: &Content,
    epoch: Date,
) -> String {
    let of_model = |name| model.and_then(|model| attribute(&model.tag, name));
    let style = of_model("s").map(|style| format!(" s=\"{}\"", escape(style))).unwrap_or_default();
    let value = |value: String| format!("<{prefix}v>{value}</{prefix}v>");
    let (kind, inside) = match content {
        Content::Number(number) => ("", value(number.normalize().to_string())),
        Content::Text(text) => (
            " t=\"inlineStr\"",
            format!("<{prefix}is><{prefix}t>{}</{prefix}t></{prefix}is>", escape(text.as_str())),
        ),
        Content::Date { date, .. } if of_model("t").as_deref() == Some("d") => {
            (" t=\"d\"", value(date.to_string()))
        }
        Content::Date { date, .. } => ("", value((*date - epoch).get_days().to_string())),
    };
    format!("<{prefix}c r=\"{reference}\"{style}{kind}>{inside}</{prefix}c>")
}

/// Counts the formulas. Where a replaced cell held one that others share, gives each of those its own copy.
fn settle_formulas(grid: &Grid<'_>, edits: &Edits, splices: &mut Vec<Splice>) -> Result<Formulas, Flaw> {
    let mut formulas = Formulas::default();
    let mut lost = HashMap::default();
    for (&row, cells) in grid {
        for (&column, formula) in
            cells.iter().filter_map(|(column, cell)| Some((column, cell.formula.as_ref()?)))
        {
            let place = (row.saturating_sub(1), column as u32);
            let kind = attribute(&formula.tag, "t").unwrap_or_default();
            let group = attribute(&formula.tag, "si").filter(|_| kind == "shared");
            if edits.get(&row).is_some_and(|contents| contents.contains_key(&column)) {
                formulas.replaced += 1;
                if kind == "array" && attribute(&formula.tag, "ref").is_some_and(|cells| cells.contains(':'))
                {
                    return Err(Flaw(format!(
                        "an array formula covers {}{row} and other cells",
                        column_letter(column)
                    )));
                }
                lost.extend(
                    group.filter(|_| !formula.text.is_empty()).map(|group| (group, (place, &formula.text))),
                );
                continue;
            }
            formulas.kept += 1;
            if let Some((origin, text)) = group.and_then(|group| lost.get(&group)) {
                let own = calamine::expand_shared_formula(text, *origin, place)?;
                let (name, kept) =
                    (formula.tag.name().into_inner(), attributes_except(&formula.tag, &["t", "si", "ref"]));
                splices.push((formula.span.clone(), format!("<{name}{kept}>{}</{name}>", escape(own))));
            }
        }
    }
    Ok(formulas)
}

/// Finds every cell. A row or cell that does not give its place follows the one before.
fn scan(xml: &str) -> Result<Grid<'_>, Flaw> {
    let (mut reader, mut grid) = (Reader::from_str(xml), Grid::new());
    let (mut row, mut next_column) = (0_u32, 0_usize);
    loop {
        let start = position(&reader);
        let (tag, has_content) = match reader.read_event()? {
            Event::Start(tag) => (tag, true),
            Event::Empty(tag) => (tag, false),
            Event::End(tag) if tag.local_name().into_inner() == "sheetData" => return Ok(grid),
            Event::Eof => return Ok(grid),
            _ => continue,
        };
        if is(&tag, "row") {
            row =
                attribute(&tag, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
            next_column = 0;
        } else if is(&tag, "c") {
            let column =
                attribute(&tag, "r").and_then(|reference| column_of(&reference)).unwrap_or(next_column);
            next_column = column + 1;
            let formula = if has_content { formula_in_cell(&mut reader)? } else { None };
            grid.entry(row)
                .or_default()
                .insert(column, Cell { span: start..position(&reader), tag, formula });
        }
    }
}

/// Reads to the end of a cell.
fn formula_in_cell<'a>(reader: &mut Reader<&'a [u8]>) -> Result<Option<Box<Formula<'a>>>, Flaw> {
    let mut formula = None;
    loop {
        let start = position(reader);
        let (tag, text) = match reader.read_event()? {
            Event::Empty(tag) if is(&tag, "f") => (tag, String::new()),
            Event::Start(tag) if is(&tag, "f") => {
                let text = unescape(&reader.read_text(tag.name())?.into_inner())?.into_owned();
                (tag, text)
            }
            Event::End(tag) if tag.local_name().into_inner() == "c" => return Ok(formula),
            Event::Eof => return Err(Flaw("it ends in the middle of a cell".into())),
            _ => continue,
        };
        formula = Some(Box::new(Formula { span: start..position(reader), tag, text }));
    }
}

/// The column of a reference such as AB12, from 0.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_alphabetic).take(3);
    letters
        .fold(0, |column: usize, letter| column * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1)
        .checked_sub(1)
}
