use std::path::Path;

use base64::{Engine, prelude::BASE64_STANDARD};
use pricedesk_sheets::quote::Logo;
use rusqlite::Connection;
use twox_hash::XxHash3_128;

use crate::{App, Result, settings};

/// Holds a `data:` URL, which the window can show as it is, so that a backup has the logo too.
pub(super) const KEY: &str = "logo";
/// Stands for the logo, which may have megabytes, where it only has to be told from another.
pub(super) const FINGERPRINT_KEY: &str = "logo-fingerprint";

impl App {
    /// The logo as a `data:` URL.
    pub fn logo(&self) -> Result<Option<String>> {
        self.store.read(|db| settings::get(db, KEY))
    }

    /// Keeps a copy of a PNG or JPEG file as the logo. A file that is refused leaves the old logo.
    pub fn set_logo(&self, path: &Path) -> Result<()> {
        self.replace_logo(Some(&Logo::read(path)?)).map(drop)
    }

    /// Removes the logo, and returns it for [`App::restore_logo`].
    pub fn remove_logo(&self) -> Result<Option<String>> {
        self.replace_logo(None)
    }

    /// Undoes a removal.
    pub fn restore_logo(&self, url: &str) -> Result<()> {
        self.replace_logo(Some(&decode(url)?)).map(drop)
    }

    fn replace_logo(&self, logo: Option<&Logo>) -> Result<Option<String>> {
        let url = logo.map(|logo| {
            format!("data:{};base64,{}", logo.media_type(), BASE64_STANDARD.encode(logo.bytes()))
        });
        self.store.write(|db| {
            let earlier = settings::get(db, KEY)?;
            settings::set(db, KEY, &url)?;
            settings::set(db, FINGERPRINT_KEY, &url.as_deref().map(hash))?;
            Ok(earlier)
        })
    }
}

/// Nothing without a logo.
pub(super) fn fingerprint(db: &Connection) -> Result<Option<String>> {
    match settings::get::<Option<String>>(db, FINGERPRINT_KEY)? {
        None => Ok(settings::get::<Option<String>>(db, KEY)?.as_deref().map(hash)),
        stored => Ok(stored),
    }
}

fn hash(url: &str) -> String {
    format!("{:032x}", XxHash3_128::oneshot(url.as_bytes()))
}

/// Text that is no picture decodes to nothing, which `Logo` refuses.
pub(crate) fn decode(url: &str) -> Result<Logo> {
    let bytes = url.split_once(',').and_then(|(_, encoded)| BASE64_STANDARD.decode(encoded).ok());
    Ok(Logo::new(bytes.unwrap_or_default())?)
}
