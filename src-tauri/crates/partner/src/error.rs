use pricedesk_core::{Invalid, Message, Parts, message::Argument};

/// Why a call or a saved reply gave no result. It never holds a secret.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub blame: Blame,
    /// A stable name for programs, such as `service-timeout`.
    pub code: &'static str,
    /// A sentence that names the cause and what to do.
    pub message: String,
    pub parts: Parts,
    /// The vendor's own account, where it answered with one.
    pub refusal: Option<Box<Refusal>>,
}

/// Which side has to change for the call to work.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Blame {
    /// What the user gave cannot be used.
    Input,
    /// The service failed or refused.
    Service,
}

/// An error reply, whichever of the vendors' shapes it came in.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Refusal {
    /// The HTTP status.
    pub status: u16,
    /// The vendor's code, such as 1178; empty where it gave none.
    pub code: String,
    pub message: String,
    pub details: Vec<String>,
}

impl Error {
    pub(crate) fn input(code: &'static str, message: impl Into<Message>) -> Self {
        let Message { text: message, parts } = message.into();
        Self { blame: Blame::Input, code, message, parts, refusal: None }
    }

    pub(crate) fn service(code: &'static str, message: impl Into<Message>) -> Self {
        Self { blame: Blame::Service, ..Self::input(code, message) }
    }

    /// The vendor's error code, such as 1178; empty where there is none.
    pub fn vendor_code(&self) -> &str {
        self.refusal.as_ref().map_or("", |refusal| &refusal.code)
    }

    /// The HTTP status, where a reply came.
    pub fn status(&self) -> Option<u16> {
        self.refusal.as_ref().map(|refusal| refusal.status)
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        Self::input(invalid.code, message!("{invalid}"))
    }
}

impl Argument for Error {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.message, &self.parts);
    }
}
