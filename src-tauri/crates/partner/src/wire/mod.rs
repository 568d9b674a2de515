//! The vendors' JSON, turned into the types of `core`.

pub(crate) mod account;
mod object;
pub(crate) mod order;
pub(crate) mod price_list;
pub(crate) mod promotion;
pub(crate) mod switch_path;

pub(crate) use object::{Object, Unreadable};
