use std::{cmp::Reverse, collections::BTreeSet};

use typst::{
    foundations::Bytes,
    text::{Font, FontFlags, FontInfo, is_default_ignorable},
};
use typst_kit::fonts::{self, FontStore};

use crate::{Error, Result};

/// The usual sans fonts for Japanese. A Chinese font has the same characters, in shapes that look wrong in Japan.
const JAPANESE: [&str; 5] = ["Yu Gothic", "Hiragino Sans", "Meiryo", "Noto Sans CJK JP", "IPAexGothic"];

/// The fonts that can print a text: the built-in one, and only if that falls short some of the system's.
pub(super) fn for_text(text: &str) -> Result<FontStore> {
    let mut store = FontStore::new();
    let mut missing: BTreeSet<char> = text
        .chars()
        .filter(|character| !character.is_whitespace() && !is_default_ignorable(*character))
        .collect();
    for data in [notosans::REGULAR_TTF, notosans::BOLD_TTF] {
        for font in Font::iter(Bytes::new(data)) {
            let info = font.info().clone();
            missing.retain(|character| !has(&info, *character));
            store.push((font, info));
        }
    }
    if missing.is_empty() {
        return Ok(store);
    }

    // Scanned afresh each time, so that a font installed after an error is found.
    let mut system: Vec<_> = fonts::system().filter(|(_, info)| !info.is_last_resort()).collect();
    while let Some(&needed) = missing.first() {
        let able = system.iter().map(|(_, info)| info).filter(|info| has(info, needed));
        let best = able.min_by_key(|info| rank(info, &missing)).ok_or_else(|| unprintable(needed))?.clone();
        missing.retain(|character| !has(&best, *character));
        store.extend(system.extract_if(.., |(_, info)| info.family == best.family));
    }
    Ok(store)
}

fn has(font: &FontInfo, character: char) -> bool {
    font.coverage.contains(character.into())
}

/// Lowest for the font that prints the most of what is missing, and looks most like the built-in one.
fn rank<'a>(font: &'a FontInfo, missing: &BTreeSet<char>) -> impl Ord + use<'a> {
    (
        Reverse(missing.iter().filter(|character| has(font, **character)).count()),
        !JAPANESE.contains(&font.family.as_str()),
        font.flags.intersects(FontFlags::SERIF | FontFlags::MONOSPACE),
        &font.family,
    )
}

fn unprintable(character: char) -> Error {
    Error::new(
        "font-missing",
        format!(
            "No font on this computer has the character “{character}” (U+{:04X}), so the PDF would show an empty box. \
             Install a font for that script, take the character out, or export to Excel.",
            u32::from(character)
        ),
    )
}
