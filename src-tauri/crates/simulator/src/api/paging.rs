//! Cutting a list into pages, honestly or not.

use serde_json::{Value, json};

use super::{Refusal, query::Params};

const ENDLESS_TOTAL: usize = 1_000_000_000;

/// An endpoint's page sizes.
pub(super) struct Limits {
    pub default: usize,
    pub largest: usize,
    /// Whether a larger request is refused, or only cut down.
    pub strict: bool,
}

/// The limits of promotions, resellers and customers.
pub(super) const UP_TO_FIFTY: Limits = Limits { default: 20, largest: 50, strict: true };

pub(super) struct Page<'a, T> {
    pub items: Vec<&'a T>,
    pub offset: usize,
    pub total: usize,
    limit: usize,
}

impl<'a, T> Page<'a, T> {
    pub fn whole(items: Vec<&'a T>) -> Self {
        Self { offset: 0, total: items.len(), limit: items.len(), items }
    }

    pub fn cut(all: &[&'a T], params: &Params, limits: &Limits) -> Result<Self, Refusal> {
        let offset: usize = params.parsed("offset")?.unwrap_or(0);
        let asked = params.parsed("limit")?.unwrap_or(limits.default);
        if asked == 0 || (limits.strict && asked > limits.largest) {
            return Err(Refusal::invalid("limit"));
        }
        let (paging, limit) = (params.paging, asked.min(limits.largest));
        let size = limit.min(paging.most.unwrap_or(limit));
        let (items, total) = if paging.endless {
            let start = offset.checked_rem(all.len()).unwrap_or(0);
            (all.iter().cycle().skip(start).take(size).copied().collect(), ENDLESS_TOTAL)
        } else {
            let total = all.len().saturating_add_signed(paging.miscount as isize);
            (all.iter().skip(offset).take(size).copied().collect(), total)
        };
        Ok(Self { items, offset, total, limit })
    }

    /// The counts, and the items under `name`.
    pub fn json(&self, name: &str, item: impl Fn(&T) -> Value) -> Value {
        let mut page = json!({
            "totalCount": self.total,
            "count": self.items.len(),
            "limit": self.limit,
            "offset": self.offset,
        });
        page[name] = self.items.iter().map(|own| item(own)).collect();
        page
    }
}

pub(super) fn links(uri: &str) -> Value {
    json!({"self": {"uri": uri, "method": "GET", "headers": []}})
}
