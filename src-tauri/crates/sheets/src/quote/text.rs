//! Typed text, made fit to print.

/// Text without the control characters that come along when it is pasted.
pub(super) fn printable(text: &str) -> String {
    let lines = text.trim().replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
    let unwanted = |character: char| (character != '\n' && character.is_control()) || turns_text(character);
    lines.replace(unwanted, "")
}

/// Whether this is an invisible mark that sets the direction of what follows it, in the next field too.
fn turns_text(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The lines of some texts, without the empty ones.
pub(super) fn rows<'a>(texts: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    texts.into_iter().flat_map(|text| text.lines()).map(printable).filter(|row| !row.is_empty()).collect()
}

/// Text on one line, with single spaces.
pub fn one_line(text: &str) -> String {
    printable(text)
        .split([' ', '\n', '\u{2028}', '\u{2029}'])
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}
