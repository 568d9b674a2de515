//! Lets a debug build take the UI from the folder in `PRICEDESK_UI_DIR`, so that changing it needs no Rust build.

use std::{borrow::Cow, path::PathBuf};

use tauri::{
    Assets, Context, Wry,
    utils::assets::{AssetKey, AssetsIter, CspHash},
};

pub(crate) fn serve_if_asked(mut context: Context) -> Context {
    if let Some(folder) = std::env::var_os("PRICEDESK_UI_DIR") {
        context.set_assets(Box::new(UiFolder(folder.into())));
    }
    context
}

struct UiFolder(PathBuf);

impl Assets<Wry> for UiFolder {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        let name = Some(key.as_ref().trim_start_matches('/')).filter(|name| !name.contains(".."))?;
        std::fs::read(self.0.join(name)).ok().map(Cow::Owned)
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}
