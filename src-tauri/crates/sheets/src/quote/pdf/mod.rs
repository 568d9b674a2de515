//! The quote's pages, laid out by the template beside this file.

use pricedesk_typeset::{Fault, Manuscript};
pub use pricedesk_typeset::{Pictures, Typesetter};

use super::{Logo, Proposal, wording::Wording};
use crate::{Error, Result};

pub(super) fn render(quote: &Proposal, typesetter: &Typesetter) -> Result<Vec<u8>> {
    typesetter.pdf(manuscript(quote)).map_err(refusal)
}

/// At most `most` pages, just as the PDF has them.
pub fn pictures(quote: &Proposal, most: usize) -> Result<Pictures> {
    Typesetter::default().pictures(manuscript(quote), most).map_err(refusal)
}

fn manuscript(quote: &Proposal) -> Manuscript<'_> {
    let logo = quote.seller.logo.as_ref().map(Logo::bytes);
    let data = serde_json::json!({
        "words": Wording::of(quote, &quote.words()),
        "language": quote.language.code(),
        "paper": quote.paper,
        "logo": logo.is_some(),
    });
    Manuscript { template: include_str!("quote.typ"), data: data.to_string(), logo }
}

fn refusal(fault: Fault) -> Error {
    match fault {
        Fault::Unprintable(character) => Error::new(
            "font-missing",
            format!(
                "No font on this computer has the character “{character}” (U+{:04X}), so the PDF would show an empty box. \
                 Install a font for that script, take the character out, or export to Excel.",
                u32::from(character)
            ),
        ),
        Fault::Other(cause) => {
            Error::new("pdf-failed", format!("The PDF could not be made: {cause}. Export to Excel instead."))
        }
    }
}
