use pricedesk_app::{
    Look, Reach,
    core::Month,
    customers::{RenewalFilter, RenewalKey, RenewalPage, Renewals},
    quotes::batch::{
        BatchId, ChangedQuotes, FileRequest, QuotedRenewals, Repricing, Review, SavedFiles, SeenRepricing,
        UndoneBatch,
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
    fn review_quotes(app, quotes: Vec<u32>) -> Review { app.review_quotes(&quotes) }
    fn save_quote_files(app, request: FileRequest; job) -> SavedFiles { app.save_quote_files(&request, &job) }
    fn mark_all_sent(app, quotes: Vec<u32>; job) -> ChangedQuotes { app.mark_all_sent(&quotes, &job) }
    fn preview_repricing(app, quotes: Vec<u32>, month: Option<Month>; job) -> Repricing {
        app.preview_repricing(&quotes, month, &job)
    }
    fn reprice_quotes(app, seen: Vec<SeenRepricing>, month: Option<Month>; job) -> ChangedQuotes {
        app.reprice_quotes(&seen, month, &job)
    }
    fn undo_batch(app, batch: BatchId) -> UndoneBatch { app.undo_batch(Some(&batch)) }
}
