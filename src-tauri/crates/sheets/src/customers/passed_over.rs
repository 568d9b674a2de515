use pricedesk_core::{Message, Note};

use crate::mapping::UnreadRow;

/// The cells that could not be used, in rows that were read without them.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PassedOver {
    /// The first of each column, and how many more it has.
    columns: Vec<(UnreadRow, usize)>,
}

impl PassedOver {
    pub(super) fn add(&mut self, cell: UnreadRow) {
        match self
            .columns
            .iter_mut()
            .find(|(first, _)| (&first.sheet, &first.column) == (&cell.sheet, &cell.column))
        {
            Some((_, more)) => *more += 1,
            None => self.columns.push((cell, 0)),
        }
    }

    /// A warning for each column.
    pub fn notes(&self) -> Vec<Note> {
        let note = |(first, more): &(UnreadRow, usize)| {
            let others =
                if *more > 0 { message!(", like {more} more in that column") } else { Message::from("") };
            Note::warning(
                "cell-passed-over",
                message!("{}. The cell is passed over{others}.", first.worded()),
            )
        };
        self.columns.iter().map(note).collect()
    }
}
