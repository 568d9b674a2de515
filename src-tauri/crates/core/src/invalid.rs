use crate::{Message, Parts, message::Argument};

/// Input that cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Invalid {
    /// A stable name for programs, such as `promo-unknown`.
    pub code: &'static str,
    /// A sentence that names the cause and what to do.
    pub message: String,
    pub parts: Parts,
}

impl Invalid {
    /// A refusal with its code and its sentence.
    pub fn new(code: &'static str, message: impl Into<Message>) -> Self {
        let Message { text: message, parts } = message.into();
        Self { code, message, parts }
    }
}

impl Argument for Invalid {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.message, &self.parts);
    }
}
