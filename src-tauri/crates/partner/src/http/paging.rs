use std::{
    collections::HashSet,
    hash::BuildHasher,
    ops::Range,
    sync::{Mutex, PoisonError},
};

use futures_util::{StreamExt, TryStreamExt, stream};

use super::{Service, Transport};
use crate::{
    Error,
    wire::{Object, Unreadable},
};

/// The most entries that a list may have.
pub const MOST_ITEMS: usize = 200_000;
/// The most pages that are asked for in one fetch.
pub const MOST_PAGES: usize = 5_000;
const MOST_LIST_BYTES: usize = 512 * 1024 * 1024;

/// Hears how many entries have come, and how many the list counts.
pub type Progress<'a> = &'a (dyn Fn(usize, Option<usize>) + Send + Sync);

/// The [`Progress`] of a list that nobody watches.
pub(crate) fn silently(_: usize, _: Option<usize>) {}

/// One reply's part of a list, each entry as its JSON.
pub(crate) struct Page {
    pub body: String,
    pub total: Option<usize>,
    pub items: Vec<String>,
}

/// A list that is being fetched: how its pages look, and how much has come.
pub(crate) struct Listing<'a> {
    service: Service,
    parallel: usize,
    /// The names that the array of entries goes by.
    arrays: &'a [&'a str],
    page_size: usize,
    progress: Progress<'a>,
    tally: Mutex<Tally>,
}

#[derive(Default)]
struct Tally {
    pages: usize,
    bytes: usize,
    items: usize,
    fingerprints: HashSet<u64>,
}

/// Whether the error is how the services answer an offset past the end.
pub(crate) fn is_past_the_end(error: &Error) -> bool {
    error.status() == Some(404) || matches!(error.vendor_code(), "1133" | "1162")
}

impl<'a> Listing<'a> {
    pub fn new(
        transport: &Transport,
        arrays: &'a [&'a str],
        page_size: usize,
        progress: Progress<'a>,
    ) -> Self {
        let (service, parallel) = (transport.service, transport.options.parallel.max(1));
        Self { service, parallel, arrays, page_size, progress, tally: Mutex::default() }
    }

    /// The first page, with the entries of all pages in order. `fetch` takes an offset and a limit.
    pub async fn fetch_all<F, Reply>(&self, fetch: F) -> Result<Page, Error>
    where
        F: Fn(usize, usize) -> Reply,
        Reply: Future<Output = Result<String, Error>>,
    {
        let mut list = self.read(fetch(0, self.page_size).await?)?;
        let step = list.items.len();
        self.is_new(&list);
        self.advance(step, list.total);
        let Some(total) = list.total else { return self.fetch_uncounted(list, &fetch).await };
        if step > total && step >= self.page_size {
            return Err(self.changed());
        }
        if step >= total {
            return Ok(list);
        }
        if step == 0 {
            return Err(self.short(total));
        }
        if total.div_ceil(step) > MOST_PAGES {
            return Err(self.endless());
        }

        let spans = stream::iter((step..total).step_by(step));
        let spans = spans.map(|start| self.fetch_span(start..total.min(start + step), total, &fetch));
        let mut spans: Vec<_> = spans.buffer_unordered(self.parallel).try_collect().await?;
        spans.sort_by_key(|(start, _)| *start);
        list.items.extend(spans.into_iter().flat_map(|(_, items)| items));
        Ok(list)
    }

    /// The entries at these offsets, in as many calls as short pages make it take.
    async fn fetch_span<F, Reply>(
        &self,
        span: Range<usize>,
        total: usize,
        fetch: &F,
    ) -> Result<(usize, Vec<String>), Error>
    where
        F: Fn(usize, usize) -> Reply,
        Reply: Future<Output = Result<String, Error>>,
    {
        let mut items = Vec::new();
        while items.len() < span.len() {
            let (offset, wanted) = (span.start + items.len(), span.len() - items.len());
            // Asking past the end shows up a list that is longer than it counts.
            let limit = if span.end == total { self.page_size } else { wanted };
            let mut page = match fetch(offset, limit).await {
                Err(error) if is_past_the_end(&error) => return Err(self.short(total)),
                reply => self.read(reply?)?,
            };
            if page.total.is_some_and(|now| now != total) {
                return Err(self.changed());
            }
            if !self.is_new(&page) {
                return Err(self.short(total));
            }
            if offset + page.items.len() > total {
                return Err(self.changed());
            }
            page.items.truncate(wanted);
            self.advance(page.items.len(), Some(total));
            items.append(&mut page.items);
        }
        Ok((span.start, items))
    }

    /// Without a count, only a page with nothing new marks the end.
    async fn fetch_uncounted<F, Reply>(&self, mut list: Page, fetch: &F) -> Result<Page, Error>
    where
        F: Fn(usize, usize) -> Reply,
        Reply: Future<Output = Result<String, Error>>,
    {
        while !list.items.is_empty() {
            let mut page = match fetch(list.items.len(), self.page_size).await {
                Err(error) if is_past_the_end(&error) => break,
                reply => self.read(reply?)?,
            };
            if !self.is_new(&page) {
                break;
            }
            self.advance(page.items.len(), None);
            list.items.append(&mut page.items);
        }
        Ok(list)
    }

    /// Reads a page, and counts it against the limits.
    pub fn read(&self, body: String) -> Result<Page, Error> {
        let read = || {
            let reply = Object::parse(&body)?;
            let total = reply.value("totalCount")?.or(reply.value("totalItemCount")?);
            let items = match self.arrays.iter().find(|name| reply.has(name)) {
                Some(name) => reply.items(name).iter().map(|item| item.get().to_owned()).collect(),
                None if total.is_some() => Vec::new(),
                None => return Err(Unreadable(format!("it has no “{}”", self.arrays.join("” or “")))),
            };
            Ok((total, items))
        };
        let (total, items): (Option<usize>, _) = read().map_err(|fault| self.service.unreadable(fault))?;
        let mut tally = self.tally.lock().unwrap_or_else(PoisonError::into_inner);
        tally.pages += 1;
        tally.bytes += body.len();
        let counted = total.unwrap_or(tally.items + items.len());
        if counted > MOST_ITEMS || tally.pages > MOST_PAGES || tally.bytes > MOST_LIST_BYTES {
            return Err(self.endless());
        }
        Ok(Page { body, total, items })
    }

    /// A server that ignores the offset sends one page again and again, which must not fill the count.
    fn is_new(&self, page: &Page) -> bool {
        let fingerprints = &mut self.tally.lock().unwrap_or_else(PoisonError::into_inner).fingerprints;
        let fingerprint = fingerprints.hasher().hash_one(&page.items);
        !page.items.is_empty() && fingerprints.insert(fingerprint)
    }

    fn advance(&self, items: usize, total: Option<usize>) {
        let mut tally = self.tally.lock().unwrap_or_else(PoisonError::into_inner);
        tally.items += items;
        (self.progress)(tally.items, total);
    }

    pub fn short(&self, total: usize) -> Error {
        let service = self.service;
        Error::service(
            "list-short",
            message!("{service} counts {total} entries in this list but sent fewer. Try again later."),
        )
    }

    pub fn changed(&self) -> Error {
        let service = self.service;
        Error::service(
            "list-changed",
            format!("The list at {service} changed while it was read: its count no longer holds. Try again."),
        )
    }

    fn endless(&self) -> Error {
        Error::service(
            "list-too-long",
            message!(
                "The list at {} passes Pricedesk's limit of {MOST_ITEMS} entries, {MOST_PAGES} pages or {} MB. \
                 Narrow it with a filter, or check the connection's address.",
                self.service,
                MOST_LIST_BYTES >> 20
            ),
        )
    }
}
