use super::secrets::Secrets;
use crate::{Refusal, wire::Object};

impl Refusal {
    /// The refusal that a reply holds, if it is one. AppXite sends some with status 200.
    pub(super) fn read(status: u16, body: &str, secrets: &Secrets) -> Option<Self> {
        const LONGEST_ERROR: usize = 64 * 1024;
        let succeeded = (200..300).contains(&status);
        if succeeded && body.len() > LONGEST_ERROR {
            return None;
        }
        let outer = Object::parse(body).unwrap_or_default();
        let wrapped = ["details", "error"].iter().find_map(|name| {
            outer.object(name).ok().filter(|inner| inner.has("code") || inner.has("message"))
        });
        let names_an_error = wrapped.is_some()
            || outer.text("error").is_some_and(|error| error != "false")
            || outer.has("error_code")
            || (outer.has("code") && outer.has("message"));
        if succeeded && !names_an_error {
            return None;
        }

        let error = wrapped.as_ref().unwrap_or(&outer);
        let first = |names: &[&str]| names.iter().find_map(|name| error.text(name).or(outer.text(name)));
        let code = first(&["code", "error_code"]).unwrap_or_default();
        let is_number = code.len() <= 6 && code.bytes().all(|byte| byte.is_ascii_digit());
        let mut words = vec![first(&["message", "error"]), first(&["error_description"])];
        words.dedup();
        Some(Self {
            status,
            code: if is_number { code.into_owned() } else { secrets.scrub(&code) },
            message: secrets.scrub(&words.into_iter().flatten().collect::<Vec<_>>().join(": ")),
            details: error.strings("additionalDetails").iter().map(|detail| secrets.scrub(detail)).collect(),
        })
    }

    /// Whether the same call may well work a moment later.
    pub(super) fn is_passing(&self) -> bool {
        matches!(self.status, 429 | 500 | 502..=504) || matches!(self.code.as_str(), "4118" | "1124")
    }

    /// The vendor's code and words, for the end of a sentence and for the vendor's support.
    pub(crate) fn quote(&self) -> String {
        let number = if self.code.is_empty() { format!("HTTP {}", self.status) } else { self.code.clone() };
        let words = std::iter::once(&self.message).chain(self.details.iter().take(5));
        let words: Vec<_> = words.filter(|words| !words.is_empty()).map(String::as_str).collect();
        if words.is_empty() { format!("({number})") } else { format!("({number}: {})", words.join("; ")) }
    }
}
