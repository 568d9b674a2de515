//! Names for a quote's files that every system takes, whichever system makes them.

use std::collections::HashSet;

/// In bytes. It leaves room for a folder within the 260 characters that Windows allows a path.
const LONGEST: usize = 100;

/// What Windows keeps for its devices, whatever follows a dot.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];

/// The names given out for one folder.
#[derive(Default)]
pub(super) struct FileNames(HashSet<String>);

impl FileNames {
    /// A name without its extension. The number comes first, so that namesakes differ and a cut never takes it.
    pub(super) fn next(&mut self, number: &str, customer: &str) -> String {
        let name = safe(&format!("{number} {customer}"));
        let mut free = name.clone();
        for count in 2_u32.. {
            if self.0.insert(folded(&free)) {
                break;
            }
            free = format!("{name} ({count})");
        }
        free
    }
}

/// Windows and macOS take names that differ only in letter case for the same.
pub(super) fn folded(name: &str) -> String {
    name.to_lowercase()
}

fn safe(text: &str) -> String {
    // A mark that turns the text around would show “fdp.exe” as “exe.pdf”.
    let is_invisible = |letter| matches!(letter, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}');
    let is_forbidden = |letter: char| letter.is_control() || r#"<>:"/\|?*"#.contains(letter);
    let plain = text.replace(is_invisible, "").replace(is_forbidden, " ");
    let words = plain.split_whitespace().collect::<Vec<_>>().join(" ");
    let name = words[..words.floor_char_boundary(LONGEST)].trim_matches([' ', '.']);
    let stem = folded(name.split('.').next().unwrap_or_default().trim_end());
    let is_port = stem.chars().count() == 4 && (stem.starts_with("com") || stem.starts_with("lpt"));
    if stem.is_empty() || is_port || DEVICES.contains(&stem.as_str()) {
        format!("_{name}")
    } else {
        name.into()
    }
}
