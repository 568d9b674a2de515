//! Records that wait in a temporary file, since a large desk's do not fit in memory all at once.

use std::{
    cell::OnceCell,
    env,
    fmt::Display,
    fs::File,
    io::{self, Read, Seek, SeekFrom, Write},
    marker::PhantomData,
};

use pricedesk_core::Parts;
use serde::{Serialize, de::DeserializeOwned};

use crate::{Error, Result};

/// The file has no name, so nothing is left of it however the program ends.
#[derive(Default)]
pub(super) struct Spool(OnceCell<File>);

/// Where a `T` waits.
pub(super) struct Spooled<T> {
    start: u64,
    length: usize,
    kind: PhantomData<T>,
}

impl<T> Clone for Spooled<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Spooled<T> {}

impl Spool {
    pub(super) fn put<T: Serialize>(&self, record: &T) -> Result<Spooled<T>> {
        self.put_json(&Parts::included(|| serde_json::to_string(record)).map_err(failure)?)
    }

    /// `json` is known to be a `T`.
    pub(super) fn put_json<T>(&self, json: &str) -> Result<Spooled<T>> {
        let put = || {
            let mut file = self.file()?;
            let start = file.seek(SeekFrom::End(0))?;
            file.write_all(json.as_bytes()).map(|()| start)
        };
        Ok(Spooled { start: put().map_err(failure)?, length: json.len(), kind: PhantomData })
    }

    pub(super) fn get<T: DeserializeOwned>(&self, place: Spooled<T>) -> Result<T> {
        serde_json::from_str(&self.json(place)?).map_err(failure)
    }

    pub(super) fn json<T>(&self, Spooled { start, length, .. }: Spooled<T>) -> Result<String> {
        let get = || {
            let (mut file, mut bytes) = (self.file()?, vec![0; length]);
            file.seek(SeekFrom::Start(start))?;
            file.read_exact(&mut bytes).map(|()| bytes)
        };
        String::from_utf8(get().map_err(failure)?).map_err(failure)
    }

    fn file(&self) -> io::Result<&File> {
        match self.0.get() {
            Some(file) => Ok(file),
            None => tempfile::tempfile().map(|file| self.0.get_or_init(|| file)),
        }
    }
}

fn failure(error: impl Display) -> Error {
    let message = message!(
        "Pricedesk cannot use the temporary folder {} ({error}). Nothing was changed. Free some space there, and try again.",
        env::temp_dir().display()
    );
    Error::input("temporary-folder", message)
}
