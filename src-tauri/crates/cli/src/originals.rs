use std::path::Path;

use pricedesk_app::{Result, billing::keep_original};

/// Refuses an `--out` that is one of the lists that the command reads.
pub fn keep_originals<'a>(lists: impl IntoIterator<Item = &'a String>, out: &Path) -> Result<()> {
    lists.into_iter().try_for_each(|list| Ok(keep_original(Path::new(list), out)?))
}
