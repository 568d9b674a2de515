use super::Cell;

/// One of two ways to read a column: its decimal mark, or the order of day and month.
pub trait Convention: Copy + Eq {
    /// Both ways. The first serves where it makes no difference.
    const BOTH: [Self; 2];

    /// What one cell tells about its column.
    fn evidence(cell: Cell<'_>) -> Evidence<Self>;
}

/// What one cell tells about its column's convention.
pub enum Evidence<C> {
    /// It means the same either way, or nothing at all.
    Indifferent,
    /// It can be read in this way alone.
    For(C),
    /// It has two meanings.
    Ambiguous,
}

impl<C: Convention> Evidence<C> {
    /// The evidence of a cell that has these values under [`Convention::BOTH`].
    pub(super) fn of<T: PartialEq>(readings: [Option<T>; 2]) -> Self {
        match readings {
            [Some(_), None] => Self::For(C::BOTH[0]),
            [None, Some(_)] => Self::For(C::BOTH[1]),
            [first, second] if first == second => Self::Indifferent,
            _ => Self::Ambiguous,
        }
    }
}

/// Decides a column's convention from all its values.
#[derive(Debug, Clone)]
pub struct Votes<C> {
    counts: [(C, usize); 2],
    ambiguous: Option<String>,
    first_decisive: Option<String>,
}

/// A column whose values do not settle how to read it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Undecided {
    /// A value whose meaning depends on the answer.
    pub example: String,
    /// Whether the values contradict each other, rather than all having two meanings.
    pub mixed: bool,
}

impl<C: Convention> Default for Votes<C> {
    fn default() -> Self {
        Self { counts: C::BOTH.map(|convention| (convention, 0)), ambiguous: None, first_decisive: None }
    }
}

impl<C: Convention> Votes<C> {
    /// Counts one cell of the column.
    pub fn observe(&mut self, cell: Cell<'_>) {
        self.record(C::evidence(cell), cell);
    }

    pub(crate) fn record(&mut self, evidence: Evidence<C>, cell: Cell<'_>) {
        let example = match evidence {
            Evidence::Indifferent => return,
            Evidence::Ambiguous => &mut self.ambiguous,
            Evidence::For(convention) => {
                self.counts[usize::from(convention != C::BOTH[0])].1 += 1;
                &mut self.first_decisive
            }
        };
        example.get_or_insert_with(|| cell.excerpt());
    }

    /// The convention that most of the cells with only one meaning follow.
    pub fn majority(&self) -> Option<C> {
        let [(first, for_first), (second, for_second)] = self.counts;
        (for_first != for_second).then_some(if for_first > for_second { first } else { second })
    }

    /// The column's convention, unless its values leave it open and it matters.
    pub fn decide(&self) -> Result<C, Undecided> {
        match (self.majority(), self.ambiguous.as_ref().or(self.first_decisive.as_ref())) {
            (Some(convention), _) => Ok(convention),
            (None, Some(example)) => {
                Err(Undecided { example: example.clone(), mixed: self.first_decisive.is_some() })
            }
            (None, None) => Ok(C::BOTH[0]),
        }
    }
}
