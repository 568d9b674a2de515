//! Changes a few cells in a copy of an XLSX workbook, and keeps the rest of it byte for byte.

mod package;
mod worksheet;
mod xml;

use std::{collections::BTreeMap, path::Path};

use jiff::civil::Date;
use rust_decimal::Decimal;

use self::package::Package;
use crate::{Error, Result, write};

/// A cell's new content. The cell keeps its format.
#[derive(Debug, Clone)]
pub(crate) enum Content {
    Number(Decimal),
    Text(String),
    /// Takes the format of the same column's cell in `shown_like`, a row that holds a date.
    Date {
        date: Date,
        shown_like: u32,
    },
}

/// New contents by row (from 1) and column (from 0).
pub(crate) type Edits = BTreeMap<u32, BTreeMap<usize, Content>>;

/// What became of the sheet's formulas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Formulas {
    /// Stood in a changed cell, which now holds a plain value.
    pub replaced: usize,
    /// Still stand, with the results that they had before.
    pub kept: usize,
}

/// Why a workbook cannot be patched: the end of a sentence.
#[derive(Debug)]
struct Flaw(String);

impl<E: std::error::Error> From<E> for Flaw {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// Writes `source` to `out` with the edits made to one sheet.
pub(crate) fn save(source: &Path, sheet: &str, edits: &Edits, out: &Path) -> Result<Formulas> {
    write::extension(out, &["xlsx"])?;
    keep_original(source, out)?;
    let patched = || {
        let mut package = Package::open(source)?;
        let part = package.sheet_part(sheet)?;
        let (xml, formulas) = worksheet::patch(&package.read(&part)?, edits, package.epoch()?)?;
        package.replace(part, xml);
        if formulas.replaced > 0 {
            package.drop_calculation_chain()?;
        }
        if formulas.kept > 0 {
            package.recalculate_on_load()?;
        }
        Ok((package.pack()?, formulas))
    };
    let (bytes, formulas) = patched().map_err(|Flaw(cause)| {
        let message = format!(
            "“{}” cannot be filled: {cause}. Save it again as an ordinary Excel workbook (.xlsx), and try that.",
            source.display()
        );
        Error::new("file-unfillable", message).in_file(source)
    })?;
    write::save_bytes(out, &bytes)?;
    Ok(formulas)
}

/// Refuses an output that is the user's own file, under any of its names.
pub fn keep_original(original: &Path, out: &Path) -> Result<()> {
    match (original.canonicalize(), out.canonicalize()) {
        (Ok(one), Ok(other)) if one == other => {
            let message = format!(
                "“{}” is your own file, which Pricedesk never changes. Choose another name.",
                out.display()
            );
            Err(Error::new("would-overwrite", message).in_file(out))
        }
        _ => Ok(()),
    }
}
