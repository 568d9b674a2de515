//! A record of every call.

use std::collections::BTreeMap;

use axum::http::request::Parts;
use parking_lot::Mutex;
use serde_json::Value;

/// One call as it arrived.
#[derive(Clone, Debug)]
pub struct Call {
    /// `GET`, `POST` and so on.
    pub method: String,
    /// The path, still percent-encoded.
    pub path: String,
    /// What followed the `?`, still percent-encoded.
    pub query: String,
    /// The headers, by their names in lower case.
    pub headers: BTreeMap<String, String>,
    /// The body as text.
    pub body: String,
    /// The body's `orderType`.
    pub order_type: Option<String>,
    /// The `X-Correlation-Id` header.
    pub correlation_id: Option<String>,
    /// The `X-Request-Id` header.
    pub request_id: Option<String>,
    /// The status of the reply, if one was sent.
    pub status: Option<u16>,
}

impl Call {
    pub(super) fn new(head: &Parts, body: &[u8]) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let headers: BTreeMap<_, _> =
            head.headers.iter().map(|(name, value)| (name.to_string(), text(value.as_bytes()))).collect();
        let json: Value = serde_json::from_slice(body).unwrap_or_default();
        Self {
            method: head.method.to_string(),
            path: head.uri.path().to_owned(),
            query: head.uri.query().unwrap_or_default().to_owned(),
            body: text(body),
            order_type: json["orderType"].as_str().map(str::to_owned),
            correlation_id: headers.get("x-correlation-id").cloned(),
            request_id: headers.get("x-request-id").cloned(),
            headers,
            status: None,
        }
    }
}

#[derive(Default)]
pub(super) struct Journal {
    pub calls: Vec<Call>,
    pub peak_in_flight: usize,
    in_flight: usize,
}

/// Counts a call as in flight until it is answered, or its client gives up.
pub(super) struct Entry<'a> {
    journal: &'a Mutex<Journal>,
    index: usize,
}

impl<'a> Entry<'a> {
    pub fn open(journal: &'a Mutex<Journal>, call: Call) -> Self {
        let mut pages = journal.lock();
        pages.in_flight += 1;
        pages.peak_in_flight = pages.peak_in_flight.max(pages.in_flight);
        pages.calls.push(call);
        Self { journal, index: pages.calls.len() - 1 }
    }

    pub fn answered(self, status: u16) {
        if let Some(call) = self.journal.lock().calls.get_mut(self.index) {
            call.status = Some(status);
        }
    }
}

impl Drop for Entry<'_> {
    fn drop(&mut self) {
        self.journal.lock().in_flight -= 1;
    }
}
