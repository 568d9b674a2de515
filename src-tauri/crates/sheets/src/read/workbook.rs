use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::mpsc,
    thread,
};

use calamine::{Xls, Xlsx};

use super::{
    archive::{self, Archive, Source},
    delimited::Delimited,
    excel, limits,
    markup::Markup,
    ods,
    ods_styles::Styles,
    refusal::Refusal,
    rows::{Row, Rows},
    sink::{Sink, Stop},
};
use crate::{Error, Result, contain::contain};

/// How many batches of rows the decoder may be ahead of their reader.
const BATCHES_AHEAD: usize = 8;

/// The kind of file, as its content shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Xlsx,
    Xls,
    Ods,
    /// CSV or TSV.
    Text,
}

/// A sheet of a workbook. A text file has one, whose name is empty.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
}

enum Decoder {
    /// With each sheet's markup, by its name.
    Xlsx(Box<Xlsx<Source>>, HashMap<String, Markup>),
    Xls(Box<Xls<Source>>),
    Ods(Archive, Styles),
    Text(Delimited),
}

/// An open spreadsheet of any format. Its sheets can be read in any order, and more than once.
pub struct Workbook {
    path: PathBuf,
    sheets: Vec<Sheet>,
    decoder: Decoder,
}

impl Workbook {
    /// Opens the file at `path`, whatever its extension says.
    pub fn open(path: &Path) -> Result<Self> {
        Self::from_bytes(path, limits::load(path)?)
    }

    /// Opens a file that is already loaded. `path` names it in messages.
    pub fn from_bytes(path: &Path, bytes: Vec<u8>) -> Result<Self> {
        let (decoder, sheets) = contained(|| recognise(bytes)).map_err(|refusal| refusal.about(path))?;
        Ok(Self { path: path.to_owned(), sheets, decoder })
    }

    /// Where the file is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The kind of file.
    pub fn format(&self) -> Format {
        match self.decoder {
            Decoder::Xlsx(..) => Format::Xlsx,
            Decoder::Xls(_) => Format::Xls,
            Decoder::Ods(..) => Format::Ods,
            Decoder::Text(_) => Format::Text,
        }
    }

    /// Whether it is a text file with commas between its fields.
    pub(crate) fn is_comma_separated(&self) -> bool {
        matches!(&self.decoder, Decoder::Text(text) if text.delimiter == b',')
    }

    /// The sheets, in the order of their tabs. There is at least one.
    pub fn sheets(&self) -> &[Sheet] {
        &self.sheets
    }

    /// All rows of the sheet at index `sheet`.
    pub fn rows(&mut self, sheet: usize) -> Result<Rows> {
        self.head(sheet, usize::MAX)
    }

    /// The first `count` rows that hold a value.
    pub fn head(&mut self, sheet: usize, count: usize) -> Result<Rows> {
        self.decode(sheet, Sink::keeping(count))
    }

    /// Gives `visit` each row while another thread decodes the next. An error from `visit` ends the reading.
    pub fn stream(&mut self, sheet: usize, mut visit: impl FnMut(Row<'_>) -> Result<()>) -> Result<()> {
        let (sender, batches) = mpsc::sync_channel(BATCHES_AHEAD);
        thread::scope(|scope| {
            let decoding = scope.spawn(|| self.decode(sheet, Sink::sending(sender)));
            let visited =
                batches.into_iter().try_for_each(|batch: Rows| batch.iter().try_for_each(&mut visit));
            let decoded = decoding.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            visited.and(decoded.map(drop))
        })
    }

    fn decode(&mut self, sheet: usize, mut sink: Sink) -> Result<Rows> {
        let Some(Sheet { name, .. }) = self.sheets.get(sheet) else {
            let message = format!("The workbook has no sheet number {}.", sheet + 1);
            return Err(Error::new("sheet-missing", message).in_file(&self.path));
        };
        let outcome = contained(|| match &mut self.decoder {
            Decoder::Xlsx(workbook, markup) => {
                excel::decode_xlsx(workbook, name, markup.get(name).unwrap_or(&Markup::default()), &mut sink)
            }
            Decoder::Xls(workbook) => excel::decode_xls(workbook, name, &mut sink),
            Decoder::Ods(archive, styles) => ods::decode(archive, styles, sheet, &mut sink),
            Decoder::Text(text) => text.decode(&mut sink),
        });
        match outcome {
            Ok(()) | Err(Stop::Enough) => Ok(sink.finish()),
            Err(Stop::Refused(refusal)) => Err(refusal.about(&self.path)),
        }
    }
}

/// Runs a library on a file that may be damaged, and makes a refusal of its panic.
fn contained<T, E: From<Refusal>>(work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    contain(work).unwrap_or_else(|| Err(Refusal::damaged("its contents contradict each other").into()))
}

fn recognise(bytes: Vec<u8>) -> Result<(Decoder, Vec<Sheet>), Refusal> {
    let (sheets, decoder) = match bytes.as_slice() {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => return recognise_archive(archive::source(bytes)),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            let workbook = excel::open_xls(archive::source(bytes))?;
            (excel::sheets(&workbook), Decoder::Xls(Box::new(workbook)))
        }
        _ => (vec![Sheet { name: String::new(), hidden: false }], Decoder::Text(Delimited::open(bytes)?)),
    };
    with_a_sheet(decoder, sheets)
}

fn recognise_archive(source: Source) -> Result<(Decoder, Vec<Sheet>), Refusal> {
    let (mut archive, markup) = archive::open(source.clone())?;
    let has = |part: &str| {
        archive.file_names_raw().any(|name| String::from_utf8_lossy(name).to_lowercase().ends_with(part))
    };
    if has("workbook.xml") {
        let workbook = excel::open_xlsx(source)?;
        let sheets = excel::sheets(&workbook);
        with_a_sheet(Decoder::Xlsx(Box::new(workbook), excel::markup_of_sheets(&mut archive, markup)), sheets)
    } else if has("workbook.bin") {
        Err(Refusal::Unrecognised("a binary Excel workbook (XLSB)"))
    } else if archive.index_for_name(ods::CONTENT).is_some() {
        let (sheets, styles) = ods::sheets(&mut archive)?;
        with_a_sheet(Decoder::Ods(archive, styles), sheets)
    } else {
        Err(Refusal::Unrecognised("a ZIP archive or a document, not a spreadsheet"))
    }
}

fn with_a_sheet(decoder: Decoder, sheets: Vec<Sheet>) -> Result<(Decoder, Vec<Sheet>), Refusal> {
    if sheets.is_empty() { Err(Refusal::damaged("it has no sheet")) } else { Ok((decoder, sheets)) }
}
