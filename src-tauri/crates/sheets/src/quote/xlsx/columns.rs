//! The columns of a quote's lines in the workbook.

use crate::quote::{Line, Proposal};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    Product,
    OfferId,
    From,
    To,
    Quantity,
    UnitPrice,
    Discount,
    Amount,
    Promotion,
    Saving,
    NextYear,
}

impl Column {
    /// The columns that a quote has a use for.
    pub(super) fn of(quote: &Proposal) -> Vec<Self> {
        use Column::*;
        let any = |has: fn(&Line) -> bool| quote.sections().flat_map(|section| &section.lines).any(has);
        let mut columns = vec![Product, OfferId, From, To, Quantity, UnitPrice];
        columns.extend(any(|line| line.discount.is_some()).then_some(Discount));
        columns.push(Amount);
        if any(|line| line.saving.is_some()) {
            columns.extend([Promotion, Saving]);
        }
        columns.extend(any(|line| line.next_year.is_some()).then_some(NextYear));
        columns
    }

    /// The heading's id in the catalogue, and the width.
    pub(super) fn look(self) -> (&'static str, usize) {
        match self {
            Self::Product => ("product", 42),
            Self::OfferId => ("offer-id", 20),
            Self::From => ("first-day", 17),
            Self::To => ("last-day", 17),
            Self::Quantity => ("quantity", 14),
            Self::UnitPrice => ("unit-price", 20),
            Self::Discount => ("discount", 19),
            Self::Amount => ("amount", 19),
            Self::Promotion => ("promotion", 22),
            Self::Saving => ("saving", 16),
            Self::NextYear => ("next-year", 19),
        }
    }

    pub(super) fn width(self) -> usize {
        self.look().1
    }

    pub(super) fn is_text(self) -> bool {
        matches!(self, Self::Product | Self::OfferId | Self::From | Self::To | Self::Promotion)
    }
}
