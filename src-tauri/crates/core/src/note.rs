use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Message, Parts, message::Argument};

/// Something the user should know about a figure.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Note {
    /// A stable name for programs, such as `promo-expired`.
    pub code: String,
    pub message: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub parts: Parts,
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
    pub fn info(code: &str, message: impl Into<Message>) -> Self {
        Self::new(code, message, Severity::Info)
    }

    /// A note that asks for a second look.
    pub fn warning(code: &str, message: impl Into<Message>) -> Self {
        Self::new(code, message, Severity::Warning)
    }

    /// A note of either severity.
    pub fn new(code: &str, message: impl Into<Message>, severity: Severity) -> Self {
        let Message { text: message, parts } = message.into();
        Self { code: code.into(), message, parts, severity }
    }

    /// The same note in other words, such as `message!("Line {place}: {note}")`.
    pub fn reworded(&self, message: impl Into<Message>) -> Self {
        Self::new(&self.code, message, self.severity)
    }
}

impl Argument for Note {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.message, &self.parts);
    }
}
