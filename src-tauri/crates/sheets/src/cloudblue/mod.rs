//! CloudBlue Commerce price files: reading any, writing a new one, and saving a filled copy.

mod read;
mod write;

pub use read::{Source, read};
pub use write::{write, write_filled};
