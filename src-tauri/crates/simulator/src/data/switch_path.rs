//! The upgrades that Adobe allows during a term.

/// Seats may move from one product to another.
#[derive(Clone, Debug)]
pub struct SwitchPath {
    pub(crate) from: String,
    pub(crate) to: String,
    pub(crate) partial: bool,
}

impl SwitchPath {
    /// Some or all of the seats may move. Both ids are at the base level.
    pub fn new(from: &str, to: &str) -> Self {
        Self { from: from.to_owned(), to: to.to_owned(), partial: true }
    }

    /// Only all of the seats may move.
    pub fn full_only(mut self) -> Self {
        self.partial = false;
        self
    }
}
