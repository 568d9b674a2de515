//! An invisible mark that turns text around reaches no further than its own field.

use pricedesk_sheets::quote::QuoteDocument;

use crate::support::*;

#[test]
fn a_quote_reads_the_same_with_such_a_mark_in_every_text() {
    let text = |document: &QuoteDocument| pages(&written(document, "quote.pdf").path);
    for mark in ['\u{202e}', '\u{202b}', '\u{2067}', '\u{200f}'] {
        let mut marked = sample();
        let line = &mut marked.lines[0];
        let texts = [
            &mut marked.seller.name,
            &mut marked.customer,
            &mut marked.subject,
            &mut marked.tax.as_mut().unwrap().label,
            &mut line.product,
            &mut line.offer_id,
            &mut line.saving.as_mut().unwrap().code,
        ];
        texts.into_iter().for_each(|text| text.push(mark));
        assert_eq!(text(&marked), text(&sample()), "{mark:?}");
    }
}
