//! Any spreadsheet as rows of typed cells: XLSX, XLS, ODS, CSV and TSV, told apart by their content.

mod archive;
mod cell;
mod date;
mod delimited;
mod encoding;
mod excel;
mod header;
mod limits;
mod look;
mod markup;
mod number;
mod ods;
mod ods_styles;
mod refusal;
mod rows;
mod sink;
mod votes;
mod workbook;

pub use cell::{Cell, Unreadable};
pub use date::DateOrder;
pub(crate) use date::month_named;
pub use encoding::decode_text;
pub use header::{column_letter, normalize_header};
pub(crate) use header::{is_among, tokens, words};
pub use limits::{MAX_COLUMNS, MAX_ROWS, load};
pub(crate) use look::{Look, Visibility};
pub(crate) use markup::attribute;
pub use number::DecimalMark;
pub(crate) use number::Written;
pub use rows::{Row, Rows};
pub use votes::{Convention, Undecided, Votes};
pub use workbook::{Format, Sheet, Workbook};
