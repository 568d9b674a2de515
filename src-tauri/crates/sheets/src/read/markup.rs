//! What calamine does not tell about an XLSX sheet as it streams: merged cells, and hidden rows and columns.
//!
//! Parsing a sheet twice would double the time to read it. So these few tags are picked out of its bytes while they
//! pass by for their checksum.

use std::ops::{Range, RangeInclusive};

use memchr::{memchr, memmem, memrchr};
use quick_xml::{escape::unescape, events::BytesStart};

use super::look::Visibility;

/// How many bytes may wait for the end of a cell. Outside the cells there is none to wait for.
const LONGEST_WAIT: usize = 1 << 20;

/// A row and a column, both from 0.
pub(super) type Place = (u32, u32);

/// The markup of one part of a workbook. Each list is in order.
#[derive(Debug, Clone, Default)]
pub(super) struct Markup {
    /// The first and the last cell of each merged range.
    merges: Vec<(Place, Place)>,
    /// Each row that is not shown, and whether it is in a group.
    unshown_rows: Vec<(u32, bool)>,
    pub(super) hidden_columns: Vec<Range<usize>>,
    /// The formulas that have no stored result.
    unsaved: Vec<Place>,
    filter_rows: Option<RangeInclusive<u32>>,
    /// Whether a filter has a condition. One without hides nothing.
    pub(super) filters: bool,
    has_tables: bool,
}

impl Markup {
    /// The last cell of the merged range that starts at `place`.
    pub(super) fn merged_to(&self, place: Place) -> Option<Place> {
        let found = self.merges.binary_search_by_key(&place, |(first, _)| *first).ok()?;
        Some(self.merges[found].1)
    }

    pub(super) fn lacks_result(&self, place: Place) -> bool {
        self.unsaved.binary_search(&place).is_ok()
    }

    pub(super) fn visibility(&self, row: u32) -> Visibility {
        let filtered = || self.filters && self.filter_rows.as_ref().is_some_and(|rows| rows.contains(&row));
        match self.unshown_rows.binary_search_by_key(&row, |(row, _)| *row) {
            Err(_) => Visibility::Shown,
            Ok(found) if self.unshown_rows[found].1 || filtered() => Visibility::Folded,
            Ok(_) => Visibility::Hidden,
        }
    }

    /// A formatted table keeps its filter in a part of its own, which may account for any row of its sheet.
    pub(super) fn allow_for_filtered_table(&mut self) {
        if self.has_tables {
            (self.filters, self.filter_rows) = (true, Some(0..=u32::MAX));
        }
    }

    /// Roughly the memory that it takes.
    pub(super) fn bytes(&self) -> usize {
        let marks =
            self.merges.len() + self.unshown_rows.len() + self.hidden_columns.len() + self.unsaved.len();
        marks * size_of::<(Place, Place)>()
    }
}

/// Gathers a part's markup from its bytes, in chunks of any size.
#[derive(Default)]
pub(super) struct Scanner {
    pub(super) markup: Markup,
    waiting: Vec<u8>,
    /// The namespace prefix of the sheet's tags, with its colon. Most programs write none.
    prefix: Option<String>,
    /// How many of the two tags around the cells have passed.
    edges: usize,
}

impl Scanner {
    pub(super) fn feed(&mut self, chunk: &[u8]) {
        let mut xml = std::mem::take(&mut self.waiting);
        xml.extend_from_slice(chunk);
        self.prefix = self.prefix.take().or_else(|| prefix_of(&xml, "worksheet"));
        let cell_end = self.tag("</", "c>");
        let whole = memmem::rfind(&xml, &cell_end).map(|at| at + cell_end.len());
        let whole = whole.or_else(|| memrchr(b'<', &xml).filter(|_| xml.len() > LONGEST_WAIT)).unwrap_or(0);
        self.scan(&xml[..whole]);
        xml.drain(..whole);
        self.waiting = xml;
    }

    pub(super) fn finish(mut self) -> Markup {
        let rest = std::mem::take(&mut self.waiting);
        self.scan(&rest);
        self.markup.merges.sort_unstable();
        self.markup.unshown_rows.sort_unstable();
        self.markup.unsaved.sort_unstable();
        self.markup
    }

    fn tag(&self, opening: &str, name: &str) -> Vec<u8> {
        [opening, self.prefix.as_deref().unwrap_or_default(), name].concat().into_bytes()
    }

    fn scan(&mut self, xml: &[u8]) {
        self.find_hidden(xml);
        self.find_unsaved(xml);
        let edges = memmem::find_iter(xml, b"sheetData").count();
        if self.edges != 1 || edges > 0 {
            self.find_ranges(xml);
        }
        self.edges += edges;
    }

    fn find_hidden(&mut self, xml: &[u8]) {
        const HIDDEN: &[u8] = b"hidden=";
        let mut passed = 0;
        for at in memmem::find_iter(xml, HIDDEN) {
            // LibreOffice writes hidden="false" on every row.
            if at < passed || !matches!(xml.get(at + HIDDEN.len() + 1), Some(b'1' | b't')) {
                continue;
            }
            let start = memrchr(b'<', &xml[passed..at]).map(|start| passed + start);
            passed = memchr(b'<', &xml[at..]).map_or(xml.len(), |next| at + next);
            let Some(tag) = start.and_then(|start| opening_tag(&xml[start..])) else { continue };
            let number = |name| attribute(&tag, name)?.parse::<u32>().ok()?.checked_sub(1);
            match (tag.local_name().into_inner(), number("r"), number("min").zip(number("max"))) {
                ("row", Some(row), _) => {
                    self.markup.unshown_rows.push((row, number("outlineLevel").is_some()))
                }
                ("col", _, Some((first, last))) => {
                    self.markup.hidden_columns.push(first as usize..last as usize + 1);
                }
                _ => {}
            }
        }
    }

    fn find_unsaved(&mut self, xml: &[u8]) {
        let (formula, result) = (self.tag("<", "f"), self.tag("<", "v>"));
        let (cell_start, cell_end) = (self.tag("<", "c "), self.tag("</", "c>"));
        let (results, cell_ends) = (memmem::Finder::new(&result), memmem::Finder::new(&cell_end));
        let mut passed = 0;
        for at in memmem::find_iter(xml, &formula) {
            if at < passed || !matches!(xml.get(at + formula.len()), Some(b'>' | b' ' | b'/')) {
                continue;
            }
            let Some(length) = cell_ends.find(&xml[at..]) else { return };
            let rest = &xml[at..at + length];
            if results.find(rest).is_none_or(|value| rest.get(value + result.len()) == Some(&b'<')) {
                let cell = memmem::rfind(&xml[passed..at], &cell_start)
                    .and_then(|it| opening_tag(&xml[passed + it..]));
                self.markup.unsaved.extend(cell.and_then(|cell| place(&attribute(&cell, "r")?)));
            }
            passed = at + length;
        }
    }

    fn find_ranges(&mut self, xml: &[u8]) {
        let ranges = |name: &str| -> Vec<(Place, Place)> {
            let range = |tag: BytesStart<'_>| {
                let reference = attribute(&tag, "ref")?;
                let (first, last) = reference.split_once(':')?;
                place(first).zip(place(last))
            };
            tags(xml, &self.tag("<", name)).filter_map(range).collect()
        };
        let (merges, filters) = (ranges("mergeCell "), ranges("autoFilter "));
        let markup = &mut self.markup;
        markup.merges.extend(merges);
        markup.filter_rows =
            markup.filter_rows.take().or(filters.first().map(|(first, _)| first.0..=u32::MAX));
        markup.filters |= memmem::find(xml, b"filterColumn ").is_some();
        markup.has_tables |= memmem::find(xml, b"tablePart ").is_some();
    }
}

/// The prefix that the first element of this name has, with its colon.
pub(super) fn prefix_of(xml: &[u8], name: &str) -> Option<String> {
    const LONGEST_PREFIX: usize = 32;
    memmem::find_iter(xml, format!("{name} ").as_bytes()).find_map(|at| {
        let before = &xml[at.saturating_sub(LONGEST_PREFIX)..at];
        let prefix = str::from_utf8(&before[memrchr(b'<', before)? + 1..]).ok()?;
        (prefix.is_empty() || prefix.ends_with(':')).then(|| prefix.to_owned())
    })
}

/// Each tag that begins with `start`.
pub(super) fn tags<'a>(xml: &'a [u8], start: &'a [u8]) -> impl Iterator<Item = BytesStart<'a>> {
    memmem::find_iter(xml, start).filter_map(|at| opening_tag(&xml[at..]))
}

/// The tag that `xml` begins with.
fn opening_tag(xml: &[u8]) -> Option<BytesStart<'_>> {
    // A value may hold a ">", but never a "<".
    let xml = xml.get(1..)?;
    let xml = &xml[..memchr(b'<', xml).unwrap_or(xml.len())];
    let content = str::from_utf8(&xml[..memrchr(b'>', xml)?]).ok()?.trim_end_matches('/');
    Some(BytesStart::from_content(content, content.find(char::is_whitespace)?))
}

/// An attribute's value, whatever its prefix.
pub(crate) fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found =
        tag.attributes().flatten().find(|attribute| attribute.key.local_name().into_inner() == name)?;
    Some(unescape(&found.value).ok()?.into_owned())
}

/// The place of a cell such as "AB12".
fn place(reference: &str) -> Option<Place> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| c.is_ascii_digit())?);
    let append = |column: u32, letter: char| column.checked_mul(26)?.checked_add(letter.to_digit(36)? - 9);
    let column = letters.chars().try_fold(0, append)?;
    digits.parse::<u32>().ok()?.checked_sub(1).zip(column.checked_sub(1))
}
