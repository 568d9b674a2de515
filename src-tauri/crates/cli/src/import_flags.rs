use clap::Args;
use pricedesk_app::{Result, core::Currency, import::ImportOptions};

/// How to read a list's file.
#[derive(Args)]
pub struct ImportFlags {
    /// The list's currency, where it names none
    #[arg(long, value_name = "USD")]
    currency: Option<Currency>,
}

impl ImportFlags {
    pub fn options(&self) -> Result<ImportOptions> {
        Ok(ImportOptions { currency: self.currency })
    }
}
