//! Adobe's idempotency: a correlation id gets the same reply again, and a request id works once.

use std::collections::{HashSet, VecDeque};

use axum::{body::Bytes, response::Response};

use super::Call;

/// Adobe keeps replies for ten days; a count bounds the memory better.
const REPLIES_KEPT: usize = 500;

#[derive(Default)]
pub(super) struct Replies {
    kept: VecDeque<(String, Response<Bytes>)>,
    request_ids: HashSet<String>,
}

impl Replies {
    pub fn earlier(&self, call: &Call) -> Option<Response<Bytes>> {
        let key = key(call)?;
        self.kept.iter().find(|(own, _)| *own == key).map(|(_, reply)| reply.clone())
    }

    pub fn keep(&mut self, call: &Call, reply: &Response<Bytes>) {
        self.kept.extend(key(call).map(|key| (key, reply.clone())));
        if self.kept.len() > REPLIES_KEPT {
            self.kept.pop_front();
        }
    }

    /// Notes the call's request id, and says whether it had come before.
    pub fn is_duplicate(&mut self, call: &Call) -> bool {
        call.request_id.clone().is_some_and(|id| !self.request_ids.insert(id))
    }
}

fn key(call: &Call) -> Option<String> {
    Some(format!("{} {} {}", call.method, call.path, call.correlation_id.as_ref()?))
}
