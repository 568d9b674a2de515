use std::{fs::File, io::Read, path::Path};

use imagesize::ImageType;
use pricedesk_typeset::is_damaged_picture;

use crate::{Error, Result};

const JPEG: &str = "image/jpeg";
const MOST_MEGABYTES: u64 = 5;
const MOST_PIXELS_A_SIDE: usize = 8000;

/// A PNG or JPEG picture that has been decoded once, so that it cannot spoil a quote later.
#[derive(Debug, Clone)]
pub struct Logo {
    bytes: Vec<u8>,
    media_type: &'static str,
}

impl Logo {
    /// Reads a logo from a file. The content decides the format, not the extension.
    pub fn read(path: &Path) -> Result<Self> {
        let most = MOST_MEGABYTES << 20;
        let mut bytes = Vec::new();
        File::open(path).and_then(|file| file.take(most + 1).read_to_end(&mut bytes)).map_err(|cause| {
            refusal(&format!("could not be opened: {}. Choose the file again", cause.kind())).in_file(path)
        })?;
        if bytes.len() as u64 > most {
            return Err(
                refusal(&format!("is larger than {MOST_MEGABYTES} MB. Choose a smaller copy")).in_file(path)
            );
        }
        Self::new(bytes).map_err(|error| error.in_file(path))
    }

    /// Checks that the bytes are a whole picture of a kind that both PDF and Excel can show.
    pub fn new(bytes: Vec<u8>) -> Result<Self> {
        let media_type = match imagesize::image_type(&bytes) {
            Ok(ImageType::Png) => "image/png",
            Ok(ImageType::Jpeg) => JPEG,
            _ => return Err(refusal("is not a PNG or JPEG picture. Save it as one, and choose that")),
        };
        let damaged = || refusal("is damaged. Save it again as PNG or JPEG, and choose that");
        // The header alone is read first: a small file can unpack to gigabytes.
        let size = imagesize::blob_size(&bytes).map_err(|_| damaged())?;
        if size.width.max(size.height) > MOST_PIXELS_A_SIDE {
            return Err(refusal(&format!(
                "is more than {MOST_PIXELS_A_SIDE} pixels wide or high. Choose a smaller copy"
            )));
        }
        if (media_type == JPEG && is_cut_short(&bytes)) || is_damaged_picture(&bytes) {
            return Err(damaged());
        }
        Ok(Self { bytes, media_type })
    }

    /// The picture's file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// `image/png` or `image/jpeg`.
    pub fn media_type(&self) -> &'static str {
        self.media_type
    }
}

/// The JPEG decoder fills a missing end with grey, so look for the end marker after the last scan.
fn is_cut_short(bytes: &[u8]) -> bool {
    let last = |marker: u8| memchr::memmem::rfind(bytes, &[0xFF, marker]);
    last(0xD9) <= last(0xDA)
}

fn refusal(fault: &str) -> Error {
    Error::new("invalid-logo", format!("The logo {fault}."))
}
