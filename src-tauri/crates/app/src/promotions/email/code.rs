//! The promo code.

use super::{
    Reading, names,
    text::{Sentence, Word},
};

const LABELS: &str =
    "code, codes, promocode, coupon, voucher, aktionscode, rabattcode, gutscheincode, promotioncode";
/// Before "code", these make it another kind of code.
const OTHER_KINDS: &str = "zip, post, postal, area, country, tax, vat, swift, bic, sort, qr, access, meeting, product, \
    reseller, customer, partner";

pub(super) fn read(sentences: &[Sentence<'_>]) -> Reading<String> {
    let mut labelled = Vec::new();
    // Adobe's codes have underscores, which ordinary words lack.
    let mut underscored = Vec::new();
    for sentence in sentences {
        for (at, word) in sentence.words.iter().enumerate().filter(|(_, word)| could_be_code(word)) {
            let mention = |from| Reading::found(word.text.to_owned(), vec![sentence.quote_of(from..at + 1)]);
            if let Some(label) = label_of(sentence, at) {
                labelled.push(mention(label));
            } else if word.text.contains('_') && is_in_capitals(word) {
                underscored.push(mention(at));
            }
        }
    }
    Reading::agreed(if labelled.is_empty() { underscored } else { labelled }, "The e-mail has several codes.")
}

fn could_be_code(word: &Word<'_>) -> bool {
    word.text.len() >= 4
        && word.text.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
        && word.text.contains(char::is_alphabetic)
        && (is_in_capitals(word) || !is_all_letters(word))
        && names::product_id(word).is_none()
}

/// The place of the word that announces a code at `at`.
fn label_of(sentence: &Sentence<'_>, at: usize) -> Option<usize> {
    let words = &sentence.words;
    let mut label = at.checked_sub(1)?;
    if words[label].is("is, lautet, ist") {
        label = label.checked_sub(1)?;
    } else if words[label].is("or, and, oder, und") && label >= 2 && could_be_code(&words[label - 1]) {
        label -= 2;
    }
    // In a line of capitals, any word would pass for a code.
    let shouted =
        is_in_capitals(&words[label]) && is_all_letters(&words[at]) && !words[label].gap.contains(':');
    (words[label].is(LABELS) && !shouted && sentence.before(label, 1, OTHER_KINDS).is_none()).then_some(label)
}

fn is_in_capitals(word: &Word<'_>) -> bool {
    !word.text.contains(char::is_lowercase)
}

fn is_all_letters(word: &Word<'_>) -> bool {
    word.text.chars().all(char::is_alphabetic)
}
