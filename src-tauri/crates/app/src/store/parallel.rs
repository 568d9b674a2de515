use rayon::prelude::*;

use crate::Result;

/// So many rows are read ahead, which bounds the memory that they take.
const AT_ONCE: usize = 256;
/// Fewer rows than this stay on the caller's thread, so that a save never queues behind a long job's work.
const FEW: usize = 16;

/// Works on rows with all cores while the next ones are read, and keeps their order.
pub(crate) fn in_parallel<Row: Send, T: Send>(
    rows: impl Iterator<Item = Result<Row>>,
    work: impl Fn(Row) -> Option<T> + Sync,
) -> Result<Vec<T>> {
    let mut rows = rows.fuse();
    let mut read = || rows.by_ref().take(AT_ONCE).collect::<Result<Vec<_>>>();
    let (mut next, mut done) = (read()?, Vec::new());
    if next.len() < FEW {
        return Ok(next.into_iter().filter_map(work).collect());
    }
    while !next.is_empty() {
        let (ready, done, work) = (next, &mut done, &work);
        next = rayon::in_place_scope(|scope| {
            scope.spawn(move |_| done.par_extend(ready.into_par_iter().filter_map(work)));
            read()
        })?;
    }
    Ok(done)
}
