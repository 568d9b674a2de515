use std::{
    cmp::Reverse,
    collections::{BTreeSet, HashMap},
    sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError},
};

use typst::{
    foundations::Bytes,
    text::{Font, FontFlags, FontInfo, is_default_ignorable},
};
use typst_kit::fonts::{self, FontPath, FontStore};

use crate::Fault;

/// The usual sans fonts for Japanese. A Chinese font has the same characters, in shapes that look wrong in Japan.
const JAPANESE: [&str; 5] = ["Yu Gothic", "Hiragino Sans", "Meiryo", "Noto Sans CJK JP", "IPAexGothic"];

static BUILT_IN: LazyLock<Vec<Font>> = LazyLock::new(|| {
    let files = [notosans::REGULAR_TTF, notosans::BOLD_TTF];
    files.into_iter().flat_map(|data| Font::iter(Bytes::new(data))).collect()
});

/// The fonts of one run of documents. The next run looks afresh, and so finds a font installed after an error.
#[derive(Default)]
pub(super) struct Fonts {
    system: OnceLock<Vec<(FontPath, FontInfo)>>,
    /// By the system's families that they hold beside the built-in one.
    stores: Mutex<HashMap<Vec<String>, Arc<FontStore>>>,
}

impl Fonts {
    /// The fonts that can print a text: the built-in one, and only if that falls short some of the system's.
    pub(super) fn for_text(&self, text: &str) -> Result<Arc<FontStore>, Fault> {
        let families = self.families_for(text)?;
        let mut stores = self.stores.lock().unwrap_or_else(PoisonError::into_inner);
        Ok(stores.entry(families).or_insert_with_key(|families| Arc::new(self.store(families))).clone())
    }

    fn families_for(&self, text: &str) -> Result<Vec<String>, Fault> {
        let mut missing: BTreeSet<char> = text
            .chars()
            .filter(|character| !character.is_whitespace() && !is_default_ignorable(*character))
            .collect();
        missing.retain(|character| !BUILT_IN.iter().any(|font| has(font.info(), *character)));
        let mut families = Vec::new();
        while let Some(&needed) = missing.first() {
            let able = self.system().iter().map(|(_, info)| info).filter(|info| has(info, needed));
            let best = able.min_by_key(|info| rank(info, &missing)).ok_or(Fault::Unprintable(needed))?;
            missing.retain(|character| !has(best, *character));
            if !families.contains(&best.family) {
                families.push(best.family.clone());
            }
        }
        Ok(families)
    }

    fn store(&self, families: &[String]) -> FontStore {
        let mut store = FontStore::new();
        store.extend(BUILT_IN.iter().map(|font| (font.clone(), font.info().clone())));
        for family in families {
            for (file, info) in self.system().iter().filter(|(_, info)| info.family == *family) {
                store.push((FontPath { path: file.path.clone(), index: file.index }, info.clone()));
            }
        }
        store
    }

    fn system(&self) -> &[(FontPath, FontInfo)] {
        self.system.get_or_init(|| fonts::system().filter(|(_, info)| !info.is_last_resort()).collect())
    }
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
