//! E-mail addresses as people type and paste them.

use mailparse::{MailAddr, addrparse};

use super::text::one_line;
use crate::{Error, Result};

/// The addresses in a text, bare and in ASCII. Each may be `Name <address>`, and commas, semicolons, spaces or line
/// breaks may part them.
pub fn mail_addresses(typed: &str) -> Result<Vec<String>> {
    let mut all = Vec::new();
    let lines =
        typed.lines().map(|line| line.trim_matches(|it: char| it.is_whitespace() || ",;".contains(it)));
    for line in lines {
        for entry in addrparse(&with_commas(line)).map_err(|_| refusal(line))?.iter() {
            let MailAddr::Single(single) = entry else { return Err(refusal(line)) };
            all.push(in_ascii(single.addr.trim()).ok_or_else(|| refusal(&single.addr))?);
        }
    }
    Ok(all)
}

/// Puts a comma where only a space follows an address, as the parser needs one.
fn with_commas(line: &str) -> String {
    let (mut words, mut parted, mut quoted) = (line.split_whitespace().peekable(), String::new(), false);
    while let Some(word) = words.next() {
        quoted ^= word.matches('"').count() % 2 == 1;
        let is_name = |next: &str| next.starts_with('<') && !word.ends_with('>');
        let goes_on = words.peek().is_none_or(|next| next.starts_with(['(', ',', ';']) || is_name(next));
        let ends = word.contains('@') && !quoted && !goes_on && !word.ends_with([',', ';', '"']);
        parted.extend([word, if ends { ", " } else { " " }]);
    }
    parted
}

/// A header holds only ASCII. A domain has such a form; the part before the @ has none.
fn in_ascii(address: &str) -> Option<String> {
    let (user, domain) = address.split_once('@')?;
    let allowed = |letter: char| letter.is_ascii_alphanumeric() || "!#$%&'*+-/=^_`{|}~.".contains(letter);
    let domain = idna::domain_to_ascii_strict(domain).ok().filter(|domain| domain.contains('.'))?;
    ((1..=64).contains(&user.len()) && user.chars().all(allowed)).then(|| format!("{user}@{domain}"))
}

fn refusal(entry: &str) -> Error {
    let entry = one_line(entry);
    Error::new("invalid-email", format!("“{entry}” is not an e-mail address. Correct it, or leave it empty."))
}
