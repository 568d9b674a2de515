use std::{num::NonZero, ops::Range, sync::mpsc::sync_channel, thread};

/// Enough rows to outweigh handing them over, and few enough to stay in the processor's cache.
const CHUNK_ROWS: usize = 512;
/// More makers than this only wait for the one writer.
const MOST_MAKERS: usize = 4;
const CHUNKS_AHEAD: usize = 4;

/// Makes something of each run of rows on other threads, and takes the results in order on this one.
pub(super) fn in_chunks<T: Send, E>(
    rows: usize,
    make: impl Fn(Range<usize>) -> T + Sync,
    mut take: impl FnMut(T, usize) -> Result<(), E>,
) -> Result<(), E> {
    if rows <= CHUNK_ROWS {
        return take(make(0..rows), rows);
    }
    let chunks = || (0..rows).step_by(CHUNK_ROWS).map(|start| start..rows.min(start + CHUNK_ROWS));
    let makers = thread::available_parallelism().map_or(1, NonZero::get).min(MOST_MAKERS);
    thread::scope(|scope| {
        let start = |maker| {
            let (sender, receiver) = sync_channel(CHUNKS_AHEAD);
            let (make, mut own) = (&make, chunks().skip(maker).step_by(makers));
            // Sending fails once the taker has given up, which ends the maker too.
            scope.spawn(move || own.all(|chunk| sender.send((chunk.len(), make(chunk))).is_ok()));
            receiver
        };
        let receivers: Vec<_> = (0..makers).map(start).collect();
        let mut in_order = receivers.iter().cycle().map_while(|receiver| receiver.recv().ok());
        in_order.try_for_each(|(rows, made)| take(made, rows))
    })
}
