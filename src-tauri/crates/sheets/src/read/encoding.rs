use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// How much the detector sees from the first byte that is not ASCII. It takes seconds over a whole large file.
const SAMPLE_BYTES: usize = 64 * 1024;
/// The letters before that byte, which the detector judges it by.
const CONTEXT_BYTES: usize = 16;
/// In every Windows code page.
const NO_BREAK_SPACE: u8 = 0xA0;

/// A text file's characters, in the encoding that its byte order mark names or that the library detects.
pub fn decode_text(mut bytes: Vec<u8>) -> String {
    let start = Encoding::ascii_valid_up_to(&bytes).saturating_sub(CONTEXT_BYTES);
    let mut sample = bytes[start..bytes.len().min(start + SAMPLE_BYTES)].to_vec();
    // Prices are written "365,00 €" with a no-break space, and a column of those looks like Cyrillic words.
    for place in 1..sample.len() {
        if sample[place] == NO_BREAK_SPACE && sample[place - 1].is_ascii_digit() {
            sample[place] = b' ';
        }
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, start + sample.len() == bytes.len());
    match detector.guess(None, Utf8Detection::Allow).decode(&bytes).0 {
        Cow::Owned(text) => text,
        // The bytes after any mark are the text already, and a copy would double the memory.
        Cow::Borrowed(text) => {
            bytes.drain(..bytes.len() - text.len());
            String::from_utf8(bytes).unwrap_or_default()
        }
    }
}
