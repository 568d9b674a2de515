use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// How much the detector sees from the first byte that is not ASCII. It takes seconds over a whole large file.
const SAMPLE_BYTES: usize = 64 * 1024;

/// A text file's characters, in the encoding that its byte order mark names or that the library detects.
pub fn decode_text(mut bytes: Vec<u8>) -> String {
    let sample = bytes.len().min(Encoding::ascii_valid_up_to(&bytes) + SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..sample], sample == bytes.len());
    match detector.guess(None, Utf8Detection::Allow).decode(&bytes).0 {
        Cow::Owned(text) => text,
        // The bytes after any mark are the text already, and a copy would double the memory.
        Cow::Borrowed(text) => {
            bytes.drain(..bytes.len() - text.len());
            String::from_utf8(bytes).unwrap_or_default()
        }
    }
}
