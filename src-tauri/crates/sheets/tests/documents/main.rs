//! The quote that the customer receives. PDFs are read back with Poppler, workbooks with calamine and LibreOffice.

mod catalogue;
mod direction;
mod logo;
mod pdf;
mod support;
mod xlsx;
