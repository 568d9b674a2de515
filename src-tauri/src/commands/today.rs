use std::path::PathBuf;

use pricedesk_app::{Look, Reach, today::TodaysTasks};

commands! {
    fn has_customers_or_quotes(app) -> bool { app.has_customers_or_quotes() }
    fn todays_tasks(app, owner: Option<String>, reach: Option<Reach>) -> Look<TodaysTasks> {
        app.look_at_today(owner.as_deref(), reach.unwrap_or_default())
    }
    fn mark_tasks(app, keys: Vec<String>, done: bool) -> () { app.mark_tasks(&keys, done) }
    fn export_calendar(app, owner: Option<String>, path: PathBuf) -> usize {
        app.export_calendar(owner.as_deref(), &path)
    }
}
