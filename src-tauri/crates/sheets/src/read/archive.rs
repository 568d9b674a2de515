//! The ZIP container of XLSX and ODS, checked before a parser sees what is inside.

use std::{
    collections::HashMap,
    io::{Cursor, Read},
    sync::Arc,
};

use zip::ZipArchive;

use super::{
    limits::{MAX_RUN, MAX_UNPACKED, MEGABYTE},
    markup::{Markup, Scanner},
    refusal::Refusal,
};

/// The most that a part may hold if it is kept in memory whole, as the shared text is.
const MAX_RESIDENT_PART: u64 = 256 * MEGABYTE;

/// A file's bytes, shared between the readers of its parts.
#[derive(Clone)]
pub(super) struct Bytes(Arc<Vec<u8>>);

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

pub(super) type Source = Cursor<Bytes>;
pub(super) type Archive = ZipArchive<Source>;

pub(super) fn source(bytes: Vec<u8>) -> Source {
    Cursor::new(Bytes(Arc::new(bytes)))
}

/// Opens an archive whose parts are whole and within the limits, and gives each part's markup by its name in small letters.
///
/// A parser stops at a sheet's last row, before the checksum, so a changed digit would go unnoticed there.
pub(super) fn open(source: Source) -> Result<(Archive, HashMap<String, Markup>), Refusal> {
    let mut archive =
        ZipArchive::new(source).map_err(|_| Refusal::damaged("its table of contents is missing"))?;
    let (mut declared, mut parsed) = (0u64, Vec::new());
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(Refusal::damaged)?;
        if part.encrypted() {
            return Err(Refusal::Password);
        }
        declared = declared.saturating_add(part.size());
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        if name.ends_with(".xml") || name.ends_with(".rels") {
            let resident = name.ends_with("sharedstrings.xml") || name.ends_with("styles.xml");
            let scanned = !resident && name != super::ods::CONTENT;
            parsed.push((index, scanned.then_some(name), resident && part.size() > MAX_RESIDENT_PART));
        }
    }
    if declared > MAX_UNPACKED {
        return Err(Refusal::UnpacksTooLarge);
    }
    if parsed.iter().any(|(.., too_large)| *too_large) {
        return Err(Refusal::PartTooLarge);
    }
    if is_encrypted_document(&mut archive) {
        return Err(Refusal::Password);
    }
    let mut markup = HashMap::new();
    for (index, name, _) in parsed {
        let mut scanner = name.is_some().then(Scanner::default);
        verify(archive.by_index(index).map_err(Refusal::damaged)?, scanner.as_mut())?;
        markup.extend(name.zip(scanner.map(Scanner::finish)));
    }
    Ok((archive, markup))
}

/// The start of the part whose name ends so, in any letter case. Nothing where there is no such part.
pub(super) fn small_part(archive: &mut Archive, ending: &str) -> Vec<u8> {
    let is_wanted = |name: &[u8]| name.to_ascii_lowercase().ends_with(ending.as_bytes());
    let index = archive.file_names_raw().position(is_wanted);
    let mut bytes = Vec::new();
    if let Some(part) = index.and_then(|index| archive.by_index(index).ok()) {
        // Damage is for the part's checksum to report.
        let _ = part.take(16 * MEGABYTE).read_to_end(&mut bytes);
    }
    bytes
}

/// OpenDocument encrypts inside the archive, and says so in its manifest.
fn is_encrypted_document(archive: &mut Archive) -> bool {
    memchr::memmem::find(&small_part(archive, "meta-inf/manifest.xml"), b"encryption-data").is_some()
}

/// Unpacks a part to its end, where the library compares its size and checksum with the declared ones.
fn verify(mut part: impl Read, mut scanner: Option<&mut Scanner>) -> Result<(), Refusal> {
    let mut chunk = vec![0; 128 * 1024];
    let mut without_tag = 0;
    loop {
        let read = part.read(&mut chunk).map_err(|error| match error.to_string() {
            cause if cause.contains("larger than its declared") => Refusal::HidesItsSize,
            cause => Refusal::damaged(cause),
        })?;
        if read == 0 {
            return Ok(());
        }
        without_tag =
            if memchr::memchr(b'<', &chunk[..read]).is_some() { 0 } else { without_tag + read as u64 };
        if without_tag > MAX_RUN {
            return Err(Refusal::RunTooLong);
        }
        if let Some(scanner) = &mut scanner {
            scanner.feed(&chunk[..read]);
            if scanner.markup.bytes() as u64 > MAX_RESIDENT_PART {
                return Err(Refusal::PartTooLarge);
            }
        }
    }
}
