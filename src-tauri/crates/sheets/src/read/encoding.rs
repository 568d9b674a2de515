use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A text file's characters: UTF-8 or UTF-16, with or without a byte order mark, Shift JIS or Windows-1252.
pub fn decode_text(mut bytes: Vec<u8>) -> String {
    match Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0))) {
        Some((encoding, mark)) if encoding == UTF_8 => drop(bytes.drain(..mark)),
        Some((encoding, mark)) => return encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned(),
        None => {}
    }
    String::from_utf8(bytes)
        .unwrap_or_else(|error| japanese(error.as_bytes()).unwrap_or_else(|| western(error.as_bytes())))
}

/// In UTF-16, every other byte of Latin text is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(2048)].chunks_exact(2);
    let mostly_zero = |zero: usize| {
        pairs.clone().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() * 2 > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(zero, _)| mostly_zero(*zero))
        .map(|(_, encoding)| encoding)
}

/// Western text can be valid Shift JIS by chance, but then has no kana and no word for price, product or number.
fn japanese(bytes: &[u8]) -> Option<String> {
    let text = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes)?;
    let telling = text.chars().filter(|c| matches!(c, 'ぁ'..='ヶ' | '価' | '品' | '番' | '名'));
    (telling.take(2).count() == 2).then(|| text.into_owned())
}

/// Windows-1252, keeping any stretch that is UTF-8: files are pasted together from both.
fn western(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 8);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
