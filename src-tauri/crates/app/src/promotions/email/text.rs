//! An e-mail as sentences of words, which remember where they stand so that they can be quoted.
//!
//! A `phrases` argument lists phrases in small letters, parted by a comma and a space.

use std::ops::Range;

use super::dates::month_named;

/// Each of these is a word by itself, also where it touches a number.
const SIGNS: &str = "%$€£¥&–—";
const BULLETS: [char; 5] = ['-', '*', '•', '·', '–'];
const ABBREVIATIONS: &str =
    "incl, excl, approx, inkl, exkl, zzgl, ca, bzw, mind, max, min, ges, gesetzl, einschl, nr";
/// Words of a sentence that is about the promotion, and not about other news.
const OFFER_WORDS: &str = "%, off, save, discount, discounted, code, promo, promotion, promotional, offer, deal, \
    valid, applies, apply, eligible, qualifying, covers, products, product, rabatt, nachlass, sparen, günstiger, \
    aktion, aktionscode, rabattcode, gutscheincode, promocode, aktionspreis, angebot, gilt, gültig, produkte, produkt";
pub(super) const NEGATIONS: &str = "not, no, without, excl, isn't, isn’t, doesn't, doesn’t, aren't, aren’t, cannot, \
    won't, won’t, nicht, kein, keine, keinen, ohne, exkl";
const LONGEST_QUOTE: usize = 160;

pub(super) struct Word<'a> {
    pub(super) text: &'a str,
    pub(super) lower: String,
    /// The spaces and punctuation up to the next word.
    pub(super) gap: &'a str,
    start: usize,
}

/// A sentence, a line that stands alone, or a heading with the list below it.
pub(super) struct Sentence<'a> {
    email: &'a str,
    pub(super) words: Vec<Word<'a>>,
}

impl Word<'_> {
    pub(super) fn is(&self, phrases: &str) -> bool {
        phrases.split(", ").any(|phrase| phrase == self.lower)
    }

    pub(super) fn is_capitalised(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }

    /// Whether nothing but spaces parts it from the next word on its line.
    pub(super) fn runs_on(&self) -> bool {
        self.gap.chars().all(|c| c.is_whitespace() && c != '\n')
    }
}

impl Sentence<'_> {
    /// Whether the word at this place is one of these.
    pub(super) fn has_at(&self, at: usize, phrases: &str) -> bool {
        self.words.get(at).is_some_and(|word| word.is(phrases))
    }

    /// The places of the first of these phrases that stands within `range`.
    pub(super) fn find(&self, range: Range<usize>, phrases: &str) -> Option<Range<usize>> {
        let end = range.end.min(self.words.len());
        (range.start..end).find_map(|start| {
            let rest = &self.words[start..end];
            let mut lengths = phrases
                .split(", ")
                .filter(|phrase| phrase.starts_with(&rest[0].lower))
                .filter_map(|phrase| {
                    let length = phrase.split(' ').count();
                    phrase
                        .split(' ')
                        .eq(rest.get(..length)?.iter().map(|word| word.lower.as_str()))
                        .then_some(length)
                });
            lengths.next().map(|length| start..start + length)
        })
    }

    pub(super) fn before(&self, at: usize, reach: usize, phrases: &str) -> Option<Range<usize>> {
        self.find(at.saturating_sub(reach)..at, phrases)
    }

    pub(super) fn says(&self, phrases: &str) -> bool {
        self.find(0..self.words.len(), phrases).is_some()
    }

    pub(super) fn is_about_the_offer(&self) -> bool {
        self.says(OFFER_WORDS)
    }

    /// These words as they were written, on one line.
    pub(super) fn quote_of(&self, range: Range<usize>) -> String {
        let words = &self.words[range.start..range.end.min(self.words.len())];
        let Some((first, last)) = words.first().zip(words.last()) else { return String::new() };
        let written = &self.email[first.start..last.start + last.text.len()];
        let line = written.split_whitespace().collect::<Vec<_>>().join(" ");
        match line.char_indices().nth(LONGEST_QUOTE) {
            Some((cut, _)) => format!("{}…", &line[..cut]),
            None => line,
        }
    }

    pub(super) fn quote(&self) -> String {
        self.quote_of(0..self.words.len())
    }
}

pub(super) fn sentences(email: &str) -> Vec<Sentence<'_>> {
    let mut sentences: Vec<Sentence<'_>> = Vec::new();
    for word in words(email) {
        match sentences.last_mut().filter(|sentence| !ends_before(sentence, &word)) {
            Some(sentence) => sentence.words.push(word),
            None => sentences.push(Sentence { email, words: vec![word] }),
        }
    }
    sentences
}

fn ends_before(sentence: &Sentence<'_>, next: &Word<'_>) -> bool {
    let Some(last) = sentence.words.last() else { return false };
    let breaks = last.gap.matches('\n').count();
    if breaks > 0 && (last.gap.contains(':') || last.gap.contains(BULLETS) || next.text == "–") {
        return false;
    }
    // German writes "1. Januar" and "01.01. bis".
    let is_number = |word: &Word<'_>| word.text.starts_with(|c: char| c.is_ascii_digit());
    let within_date = (is_number(last)
        && (month_named(&next.lower).is_some() || next.is("bis, und, –") || last.gap.contains('-')))
        || (month_named(&last.lower).is_some() && is_number(next));
    let goes_on = within_date || last.is(ABBREVIATIONS) || next.text.starts_with(char::is_lowercase);
    if last.gap.contains(['!', '?', ';', '…']) || (last.gap.contains('.') && !goes_on) {
        return true;
    }
    // Mail programs wrap long lines, so a single line break ends only a short line, or comes before a label.
    let line = sentence.email[..last.start + last.text.len()].rsplit('\n').next().unwrap_or_default();
    let is_short = line.len() < 55 && next.is_capitalised() && !last.text.starts_with(char::is_lowercase);
    let is_listed = sentence.words.iter().any(|word| word.gap.contains(':') && word.gap.contains('\n'));
    breaks > 1 || (breaks == 1 && (next.gap.starts_with(':') || (is_short && !is_listed)))
}

pub(super) fn words(text: &str) -> Vec<Word<'_>> {
    let mut places: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    let parts = |c: char| c.is_whitespace() || SIGNS.contains(c) || "…:()".contains(c);
    for piece in text.split_inclusive(parts) {
        let word = piece.trim_matches(|c: char| !c.is_alphanumeric());
        let at = start + piece.find(char::is_alphanumeric).unwrap_or(0);
        places.extend((!word.is_empty()).then_some(at..at + word.len()));
        start += piece.len();
        if let Some(sign) = piece.chars().next_back().filter(|c| SIGNS.contains(*c)) {
            places.push(start - sign.len_utf8()..start);
        }
    }
    let word = |(index, place): (usize, &Range<usize>)| Word {
        text: &text[place.clone()],
        lower: text[place.clone()].to_lowercase(),
        gap: &text[place.end..places.get(index + 1).map_or(text.len(), |next| next.start)],
        start: place.start,
    };
    places.iter().enumerate().flat_map(|place| split_compound(word(place))).collect()
}

/// Parts "Photoshop-Lizenzen", "seat/month" and "01.01.-31.03.2027", but neither a code nor a date.
fn split_compound(word: Word<'_>) -> Vec<Word<'_>> {
    let is_prose = word.text.contains(char::is_lowercase)
        && !word.text.contains(|c: char| c.is_ascii_digit() || "@_.".contains(c));
    let is_range = word.text.matches('-').count() == 1 && !word.text.contains(char::is_alphabetic);
    let marks: &[char] = match (is_prose, is_range) {
        (true, _) => &['-', '/'],
        (_, true) => &['-'],
        _ => return vec![word],
    };
    let mut start = word.start;
    let mut parts = Vec::new();
    for piece in word.text.split_inclusive(marks) {
        let text = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let gap = if text.len() == piece.len() { word.gap } else { &piece[text.len()..] };
        parts.extend((!text.is_empty()).then(|| Word { text, lower: text.to_lowercase(), gap, start }));
        start += piece.len();
    }
    parts
}
