use std::path::PathBuf;

use pricedesk_app::{
    adviser::ChosenWay,
    export::Exported,
    quotes::{QuoteListing, QuotePage, QuoteQuery, QuoteView},
};

/// A day, or nothing to clear it.
#[derive(serde::Deserialize, ts_rs::TS)]
struct FollowUp {
    #[ts(type = "string | null")]
    day: Option<pricedesk_app::Date>,
}

commands! {
    fn add_option(app, id: u32, name: String) -> QuoteView { app.add_option(id, &name) }
    fn add_way_as_option(app, id: u32, way: ChosenWay, name: String) -> QuoteView {
        app.add_way_as_option(id, way, &name)
    }
    fn rename_option(app, id: u32, name: String) -> QuoteView { app.rename_option(id, &name) }
    fn remove_option(app, id: u32) -> QuoteView { app.remove_option(id) }
    fn restore_option(app, id: u32) -> QuoteView { app.restore_option(id) }
    fn mark_sent(app, id: u32) -> QuoteView { app.mark_sent(id) }
    fn take_back_sending(app, id: u32, revision: u32) -> QuoteView { app.take_back_sending(id, revision) }
    fn revise_quote(app, id: u32) -> QuoteView { app.revise_quote(id) }
    fn lose_quote(app, id: u32, reason: String) -> QuoteView { app.lose_quote(id, &reason) }
    fn reopen_quote(app, id: u32) -> QuoteView { app.reopen_quote(id) }
    fn set_follow_up(app, id: u32, follow_up: FollowUp) -> QuoteView { app.set_follow_up(id, follow_up.day) }
    fn set_quote_note(app, id: u32, note: String) -> QuoteView { app.set_quote_note(id, &note) }
    fn find_quotes(app, query: QuoteQuery) -> QuoteListing { app.find_quotes(&query) }
    fn quote_page(app, query: QuoteQuery, start: usize, count: usize) -> QuotePage { app.quote_page(&query, start, count) }
    fn has_quotes(app, won: bool) -> bool { app.has_quotes(won) }
    fn export_quotes(app, query: QuoteQuery, path: PathBuf, decimal_comma: bool) -> Exported {
        app.export_quotes(&query, &path, decimal_comma)
    }
}
