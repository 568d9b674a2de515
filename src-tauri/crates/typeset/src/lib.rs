//! Pages from a template and its data. The only crate that knows Typst, which is slow to build.
//! Without the feature `pdf` it is left out, and every document is refused.

#[cfg(feature = "pdf")]
mod fonts;
#[cfg_attr(not(feature = "pdf"), path = "left_out.rs")]
mod typesetter;

pub use typesetter::{Typesetter, is_damaged_picture};

/// All that a document is made of.
pub struct Manuscript<'a> {
    /// Typst's markup. It reads the two below as the files `data.json` and `logo`, so no text can act as markup.
    pub template: &'static str,
    pub data: String,
    pub logo: Option<&'a [u8]>,
}

/// The first pages of a document, to look at.
#[derive(Debug, Clone)]
pub struct Pictures {
    /// Each an SVG image, in which the letters are shapes.
    pub pages: Vec<String>,
    /// How many pages the whole document has.
    pub count: usize,
}

/// Why a document could not be made.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fault {
    /// No font on this computer has the character.
    Unprintable(char),
    /// In the typesetter's words.
    Other(String),
}
