use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// Something the user should know about a figure.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Note {
    /// A stable name for programs, such as `promo-expired`.
    pub code: String,
    pub message: String,
    pub severity: Severity,
}

/// Whether a note only informs, or points at money that could be lost.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    Info,
    Warning,
}

impl Note {
    /// A note that only informs.
    pub fn info(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into(), severity: Severity::Info }
    }

    /// A note that asks for a second look.
    pub fn warning(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into(), severity: Severity::Warning }
    }
}
