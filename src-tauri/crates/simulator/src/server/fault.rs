//! Ways to make the server misbehave.

use std::time::Duration;

use super::Call;
use crate::api::TOKEN_PATH;

/// A misbehaviour and the calls that it strikes: the next one, unless told otherwise.
#[derive(Clone, Debug)]
pub struct Fault {
    effect: Effect,
    target: Option<String>,
    first: usize,
    stride: usize,
    times: usize,
    seen: usize,
}

#[derive(Clone, Debug)]
pub(super) enum Effect {
    Reply { status: u16, body: String, retry_after: Option<u64> },
    Redirect(String),
    Drop,
    ExpireTokens,
    Delay(Duration),
    ShortPage(usize),
    Miscount(i64),
    EndlessPaging,
    EndlessReply,
}

impl Fault {
    fn new(effect: Effect) -> Self {
        Self { effect, target: None, first: 1, stride: 1, times: 1, seen: 0 }
    }

    /// Answers with this status and body.
    pub fn reply(status: u16, body: impl ToString) -> Self {
        Self::new(Effect::Reply { status, body: body.to_string(), retry_after: None })
    }

    /// Answers 307, which asks the client to repeat the call at `url`.
    pub fn redirect(url: impl Into<String>) -> Self {
        Self::new(Effect::Redirect(url.into()))
    }

    /// Does the work, then hangs up without a reply.
    pub fn drop_connection() -> Self {
        Self::new(Effect::Drop)
    }

    /// Expires every token just before the call is looked at.
    pub fn expire_tokens() -> Self {
        Self::new(Effect::ExpireTokens)
    }

    /// Holds the reply back.
    pub fn delay(delay: Duration) -> Self {
        Self::new(Effect::Delay(delay))
    }

    /// Sends at most this many items.
    pub fn short_page(items: usize) -> Self {
        Self::new(Effect::ShortPage(items))
    }

    /// Reports a total that is off by so many items.
    pub fn miscount(by: i64) -> Self {
        Self::new(Effect::Miscount(by))
    }

    /// Counts a billion items and fills a page at every offset, on every call.
    pub fn endless_paging() -> Self {
        Self::new(Effect::EndlessPaging).always()
    }

    /// Sends a body that never ends.
    pub fn endless_reply() -> Self {
        Self::new(Effect::EndlessReply)
    }

    /// Adds a `Retry-After` header to a [`reply`](Self::reply).
    pub fn retry_after(mut self, seconds: u64) -> Self {
        if let Effect::Reply { retry_after, .. } = &mut self.effect {
            *retry_after = Some(seconds);
        }
        self
    }

    /// Strikes only calls with this text in their path or query.
    /// Without it a fault strikes any call but those for a token.
    pub fn on(mut self, text: &str) -> Self {
        self.target = Some(text.to_owned());
        self
    }

    /// Strikes first at the nth matching call, counted from 1.
    pub fn nth(mut self, nth: usize) -> Self {
        self.first = nth;
        self
    }

    /// Strikes so many matching calls in a row.
    pub fn times(mut self, times: usize) -> Self {
        self.times = times;
        self
    }

    /// Never stops once it has begun.
    pub fn always(self) -> Self {
        self.times(usize::MAX)
    }

    /// Strikes every nth matching call.
    pub fn every(mut self, nth: usize) -> Self {
        self.stride = nth;
        self.nth(nth).always()
    }

    /// Counts the call, and says what happens to it.
    pub(super) fn strike(&mut self, call: &Call) -> Option<Effect> {
        let matches = match &self.target {
            Some(text) => format!("{}?{}", call.path, call.query).contains(text),
            None => call.path != TOKEN_PATH,
        };
        if !matches {
            return None;
        }
        self.seen += 1;
        let due = self.seen.checked_sub(self.first)?.is_multiple_of(self.stride);
        self.times = self.times.checked_sub(usize::from(due))?;
        due.then(|| self.effect.clone())
    }
}
