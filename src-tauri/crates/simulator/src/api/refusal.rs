//! Adobe's error replies.

use axum::{
    Json,
    http::StatusCode,
    response::{IntoResponse, Response},
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

#[derive(Debug)]
pub(crate) struct Refusal {
    status: u16,
    code: &'static str,
    message: &'static str,
    details: Vec<String>,
}

impl Refusal {
    pub fn new(status: u16, code: &'static str, message: &'static str) -> Self {
        Self { status, code, message, details: Vec::new() }
    }

    pub fn invalid(field: &str) -> Self {
        Self::new(400, "1117", "Some Fields are Invalid").detail(field)
    }

    pub fn missing(field: &str) -> Self {
        Self::new(400, "1122", "Request is missing required fields").detail(field)
    }

    pub fn detail(mut self, detail: impl Into<String>) -> Self {
        self.details.push(detail.into());
        self
    }

    pub fn body(&self) -> Value {
        json!({"code": self.code, "message": self.message, "additionalDetails": self.details})
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::BAD_REQUEST);
        (status, Json(self.body())).into_response()
    }
}

/// Reads a request's body, telling unexpected, missing and invalid fields apart as Adobe does.
pub(super) fn read_body<T: DeserializeOwned>(body: &[u8]) -> Result<T, Refusal> {
    serde_json::from_slice(body).map_err(|error| match error.to_string() {
        cause if cause.starts_with("unknown field") => {
            Refusal::new(400, "1121", "Request contains additional unexpected fields").detail(cause)
        }
        cause if cause.starts_with("missing field") => Refusal::missing(&cause),
        cause => Refusal::invalid(&cause),
    })
}
