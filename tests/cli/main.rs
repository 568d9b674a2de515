//! The command line, run as its users run it.

mod backup;
mod cloudblue;
mod compare;
mod crash;
mod descriptions;
mod disk;
mod export;
mod export_warnings;
mod fetch;
mod formats;
mod https;
mod import;
mod import_limits;
mod invoice;
mod keychain;
mod office;
mod orders;
mod places;
mod price;
mod quote;
mod saving;
mod support;
mod vendor;
mod workbook;
