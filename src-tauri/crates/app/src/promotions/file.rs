use std::{
    fs::File,
    io::{ErrorKind, Read},
    path::Path,
};

use pricedesk_core::Promotion;

use crate::{Error, Result};

const LARGEST_REPLY: u64 = 200 * 1024 * 1024;

/// Reads a saved promotions reply from Adobe or AppXite. Stores nothing.
pub fn read_promotions_file(path: &Path) -> Result<Vec<Promotion>> {
    let refuse = |code, cause: &str| Error::input(code, format!("{}: {cause}", path.display())).in_file(path);
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(LARGEST_REPLY + 1).read_to_end(&mut bytes)).map_err(
        |error| match error.kind() {
            ErrorKind::NotFound => refuse("file-missing", "there is no such file. Check the path."),
            _ => refuse(
                "file-unreadable",
                &format!("the file cannot be read ({error}). Check that you may open it."),
            ),
        },
    )?;
    if bytes.len() as u64 > LARGEST_REPLY {
        return Err(refuse(
            "file-too-large",
            "the file is above the limit of 200 MB. Check that it is a promotions reply.",
        ));
    }
    pricedesk_partner::read_promotions(&bytes).map_err(|error| {
        let error = Error::from(error);
        Error::input(&error.code, message!("{}: {error}", path.display())).in_file(path)
    })
}
