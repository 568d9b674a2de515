use super::ListPair;
use crate::{App, Result};

impl App {
    /// The pair to compare until the user chooses: this list against the one before it in its series, else against
    /// the one after it. Nothing where its supplier has no other month.
    pub fn usual_pair(&self, list: u32) -> Result<Option<ListPair>> {
        Ok(match self.previous_list(list)? {
            Some(old) => Some(ListPair { old: old.id, new: list }),
            None => self.following_list(list)?.map(|new| ListPair { old: list, new: new.id }),
        })
    }
}
