//! The styles of an OpenDocument spreadsheet that change what it means: hidden sheets and struck cells.

use std::collections::HashMap;

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use super::markup::attribute;

/// How many parents a style may inherit from. A damaged file could have them in a ring.
const DEEPEST: usize = 16;

#[derive(Default)]
struct Style {
    parent: Option<String>,
    struck: Option<bool>,
    hides_sheet: bool,
}

/// The styles by their names.
#[derive(Default)]
pub(super) struct Styles {
    named: HashMap<String, Style>,
    /// The style whose properties come next.
    open: String,
    strikes_any: bool,
}

impl Styles {
    /// Starts from the named styles, which are a part of their own.
    pub(super) fn named_in(xml: &[u8]) -> Self {
        let (mut styles, mut reader) = (Self::default(), Reader::from_reader(xml));
        loop {
            match reader.read_event() {
                Ok(Event::Start(tag) | Event::Empty(tag)) => styles.observe(&tag),
                Ok(Event::Eof) | Err(_) => return styles,
                Ok(_) => {}
            }
        }
    }

    /// Takes in any tag, in the order of the document.
    pub(super) fn observe(&mut self, tag: &BytesStart<'_>) {
        match tag.name().0 {
            "style:style" => {
                self.open = attribute(tag, "name").unwrap_or_default();
                let style = Style { parent: attribute(tag, "parent-style-name"), ..Style::default() };
                self.named.insert(self.open.clone(), style);
            }
            "style:text-properties" if let Some(style) = self.named.get_mut(&self.open) => {
                let struck = attribute(tag, "text-line-through-style").map(|line| line != "none");
                style.struck = style.struck.or(struck);
                self.strikes_any |= struck == Some(true);
            }
            "style:table-properties" if let Some(style) = self.named.get_mut(&self.open) => {
                style.hides_sheet = attribute(tag, "display").as_deref() == Some("false");
            }
            _ => {}
        }
    }

    pub(super) fn hides_sheet(&self, name: &str) -> bool {
        self.named.get(name).is_some_and(|style| style.hides_sheet)
    }

    pub(super) fn strikes(&self, name: &str) -> bool {
        let parent = |style: &&Style| self.named.get(style.parent.as_ref()?);
        self.strikes_any
            && std::iter::successors(self.named.get(name), parent)
                .take(DEEPEST)
                .find_map(|style| style.struck)
                == Some(true)
    }
}
