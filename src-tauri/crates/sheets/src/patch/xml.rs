//! Finding and replacing stretches of XML, so that nothing around them is written again.

use std::ops::Range;

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use super::Flaw;
pub(super) use crate::read::attribute;

/// A stretch of the text, and what takes its place.
pub(super) type Splice = (Range<usize>, String);

/// The text with each stretch replaced.
pub(super) fn splice(xml: &str, mut splices: Vec<Splice>) -> Result<String, Flaw> {
    splices.sort_by_key(|(span, _)| (span.start, span.end));
    let overlap = || Flaw("its cells overlap".into());
    let (mut result, mut copied) = (String::with_capacity(xml.len()), 0);
    for (span, replacement) in splices {
        result += xml.get(copied..span.start).ok_or_else(overlap)?;
        result += &replacement;
        copied = span.end;
    }
    Ok(result + xml.get(copied..).ok_or_else(overlap)?)
}

/// Every element of this name, whatever its prefix, with the stretch that it covers.
pub(super) fn elements<'a>(xml: &'a str, name: &str) -> Result<Vec<(Range<usize>, BytesStart<'a>)>, Flaw> {
    let (mut reader, mut found) = (Reader::from_str(xml), Vec::new());
    loop {
        let start = position(&reader);
        match reader.read_event()? {
            Event::Empty(tag) if is(&tag, name) => found.push((start..position(&reader), tag)),
            Event::Start(tag) if is(&tag, name) => {
                reader.read_to_end(tag.name())?;
                found.push((start..position(&reader), tag));
            }
            Event::Eof => return Ok(found),
            _ => {}
        }
    }
}

pub(super) fn position(reader: &Reader<&[u8]>) -> usize {
    reader.buffer_position() as usize
}

pub(super) fn is(tag: &BytesStart<'_>, name: &str) -> bool {
    tag.local_name().into_inner() == name
}

/// The tag's attributes as text, apart from those named.
pub(super) fn attributes_except(tag: &BytesStart<'_>, dropped: &[&str]) -> String {
    let kept = tag.attributes().flatten().filter(|attribute| !dropped.contains(&attribute.key.0));
    kept.map(|attribute| format!(" {}=\"{}\"", attribute.key.0, attribute.value.replace('"', "&quot;")))
        .collect()
}

/// The tag's namespace prefix with its colon; empty where it has none.
pub(super) fn prefix<'a>(tag: &'a BytesStart<'_>) -> &'a str {
    let name = tag.name().into_inner();
    name.strip_suffix(tag.local_name().into_inner()).unwrap_or_default()
}
