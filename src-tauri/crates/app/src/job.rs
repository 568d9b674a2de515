use std::sync::Arc;

use tokio_util::sync::CancellationToken;

use crate::{Error, Result};

type Listener = dyn Fn(usize, Option<usize>) + Send + Sync;

/// Long work's line to whoever started it: progress goes out, a cancellation comes in.
/// The default one has nobody listening.
#[derive(Clone, Default)]
pub struct Job {
    listener: Option<Arc<Listener>>,
    cancellation: CancellationToken,
}

impl Job {
    /// A job that tells `listener` how much is done, and of how much where that is known.
    pub fn new(listener: impl Fn(usize, Option<usize>) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), cancellation: CancellationToken::new() }
    }

    /// Reports progress.
    pub fn report(&self, done: usize, total: Option<usize>) {
        if let Some(listener) = &self.listener {
            listener(done, total);
        }
    }

    /// Asks the work to stop.
    pub fn cancel(&self) {
        self.cancellation.cancel();
    }

    /// Fails once the job has been cancelled.
    pub fn check(&self) -> Result<()> {
        if self.cancellation.is_cancelled() { Err(cancelled()) } else { Ok(()) }
    }

    /// Runs `work` until it ends or the job is cancelled.
    pub async fn run<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        self.cancellation.run_until_cancelled(work).await.unwrap_or_else(|| Err(cancelled()))
    }
}

fn cancelled() -> Error {
    Error::service("cancelled", "Cancelled. Nothing was changed.")
}
