//! A check with Adobe, summed up.

use crate::{Message, Note, Quote, QuoteLine};

impl Quote {
    /// What came of the check with Adobe that this quote was priced with. It agrees only where nothing differs.
    pub fn verdict(&self) -> Note {
        let mut findings = Vec::new();
        for line in &self.lines {
            let refused = line.notes.iter().any(|note| note.code == "promo-refused");
            let finding = match &line.adobe {
                _ if line.retired => "has retired the product",
                None => "gave no price",
                Some(_) if refused => "refused the code",
                Some(check) if check.difference.is_some() || !check.causes.is_empty() => "has other figures",
                Some(_) => continue,
            };
            match findings.iter_mut().find(|(known, _)| *known == finding) {
                Some((_, lines)) => Vec::push(lines, line),
                None => findings.push((finding, vec![line])),
            }
        }
        let mut sentences: Vec<_> = findings
            .iter()
            .map(|(finding, lines)| message!("Adobe {} on {}.", Message::from(*finding), count(lines)))
            .collect();
        let has_note = |code| self.notes.iter().any(|note| note.code == code);
        if has_note("preview-extra-line") {
            sentences.push("Adobe renews more than this quote has.".into());
        }
        if has_note("summary-differs") {
            sentences.push("Adobe's total is not the sum of its lines.".into());
        }
        match sentences.is_empty() {
            true => Note::info("adobe-agrees", "Adobe agrees with every line."),
            false => Note::warning("adobe-differs", Message::join(&sentences, " ")),
        }
    }
}

fn count(lines: &[&QuoteLine]) -> Message {
    if lines.len() == 1 { "1 line".into() } else { message!("{} lines", lines.len()) }
}
