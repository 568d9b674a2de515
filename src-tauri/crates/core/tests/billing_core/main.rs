//! CloudBlue price files and the invoice check.

mod price_file_check;
mod price_file_export;
mod price_file_fill;
mod support;
