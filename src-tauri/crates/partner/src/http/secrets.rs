use std::sync::{Arc, Mutex, PoisonError};

use reqwest::header::HeaderValue;
use secrecy::{ExposeSecret, SecretString};

use crate::Error;

/// Every secret that a client has sent, so that a server's echo of one can be taken out of its words.
#[derive(Clone, Default)]
pub(crate) struct Secrets(Arc<Mutex<Vec<SecretString>>>);

impl Secrets {
    pub fn add(&self, secret: &str) {
        let in_a_form: String = url::form_urlencoded::byte_serialize(secret.as_bytes()).collect();
        let mut secrets = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        secrets.extend([secret.into(), in_a_form.into()]);
        // One secret may hold another, and the longer has to go first to go whole.
        secrets.sort_by_key(|secret| std::cmp::Reverse(secret.expose_secret().len()));
    }

    /// A server's words, fit to show: one short line without secrets or control characters.
    pub fn scrub(&self, text: &str) -> String {
        const LONGEST: usize = 300;
        let secrets = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = secrets.iter().map(ExposeSecret::expose_secret).filter(|secret| !secret.is_empty());
        let clean = known.fold(text.to_owned(), |text, secret| text.replace(secret, "[hidden]"));
        clean.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).take(LONGEST).collect()
    }
}

/// A header's value, hidden from debug output. `what` names it in the error, which never quotes it.
pub(crate) fn header(what: &str, value: &str) -> Result<HeaderValue, Error> {
    let mut header = HeaderValue::from_str(value).ok().filter(|_| value.is_ascii() && !value.is_empty());
    header.iter_mut().for_each(|header| header.set_sensitive(true));
    header.ok_or_else(|| {
        Error::input(
            "invalid-credentials",
            format!("The {what} is empty or holds a line break or a special character. Enter it again."),
        )
    })
}
