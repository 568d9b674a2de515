use pricedesk_app::{
    Look, Page, Reach,
    core::{Month, Paid},
    customers::{RenewalFilter, RenewalKey, RenewalPage, Renewals},
    quotes::batch::{
        BatchId, ChangedQuotes, FileRequest, QuotedRenewals, Repriced, RepricingOutline, ReviewPage,
        SavedFiles, SeenRepricing, UndoneBatch,
    },
};

commands! {
    fn find_renewals(app, filter: RenewalFilter) -> Renewals { app.find_renewals(&filter) }
    fn renewal_page(
        app, filter: RenewalFilter, first: Vec<RenewalKey>, start: usize, count: usize, reach: Option<Reach>
    ) -> Look<RenewalPage> {
        app.look_at_renewals(&filter, &first, start, count, reach.unwrap_or_default())
    }
    fn quote_renewals(app, renewals: Vec<RenewalKey>, list: u32; job) -> QuotedRenewals {
        app.quote_renewals(&renewals, Some(list), &job)
    }
    fn review_page(app, quotes: Vec<u32>, start: usize, count: usize) -> ReviewPage {
        app.review_page(&quotes, start, count)
    }
    fn save_quote_files(app, request: FileRequest; job) -> SavedFiles { app.save_quote_files(&request, &job) }
    fn mark_all_sent(app, quotes: Vec<u32>; job) -> ChangedQuotes { app.mark_all_sent(&quotes, &job) }
    fn outline_repricing(app, quotes: Vec<u32>, month: Option<Month>; job) -> RepricingOutline {
        app.outline_repricing(&quotes, month, &job)
    }
    fn repricing_page(app, table: String, start: usize, count: usize) -> Page<Repriced> {
        app.repricing_page(&table, start, count)
    }
    fn repricing_difference(app, table: String, quotes: Vec<u32>) -> Vec<Paid> {
        app.repricing_difference(&table, &quotes)
    }
    fn reprice_quotes(app, seen: Vec<SeenRepricing>, month: Option<Month>; job) -> ChangedQuotes {
        app.reprice_quotes(&seen, month, &job)
    }
    fn undo_batch(app, batch: BatchId) -> UndoneBatch { app.undo_batch(Some(&batch)) }
}
