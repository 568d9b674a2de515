//! The command line, run as its users run it.

mod backup;
mod compare;
mod disk;
mod export;
mod fetch;
mod keychain;
mod price;
mod support;
