//! The benchmark's floor for starting up: a Tauri window of the same size that shows one word.

use std::borrow::Cow;

use tauri::{
    Assets, Wry,
    utils::assets::{AssetKey, AssetsIter, CspHash},
};

struct OneWord;

impl Assets<Wry> for OneWord {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        Some(Cow::Borrowed(match key.as_ref() {
            "/shown.js" => b"requestAnimationFrame(() => setTimeout(() => performance.mark('shown')));",
            _ => b"<!doctype html><p>Empty</p><script src='/shown.js'></script>",
        }))
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}

fn main() -> tauri::Result<()> {
    tauri::Builder::default().run(tauri::generate_context!(assets = OneWord))
}
