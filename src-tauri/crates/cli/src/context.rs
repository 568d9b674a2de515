use pricedesk_app::{App, Error, Result};

use crate::output::Format;

/// What every command works with.
pub struct Context {
    pub app: App,
    pub format: Format,
}

impl Context {
    /// Runs a use case that calls a service.
    pub fn block_on<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        let runtime = tokio::runtime::Runtime::new().map_err(|error| {
            Error::service("runtime", format!("Pricedesk could not start its network client: {error}."))
        })?;
        runtime.block_on(work)
    }
}
