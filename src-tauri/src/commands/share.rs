use std::path::PathBuf;

use pricedesk_app::{
    core::CustomerId,
    share::{ShareAnswers, SharePreview, SharedFile},
};

commands! {
    fn quote_prefix(app) -> String { app.quote_prefix() }
    fn set_quote_prefix(app, prefix: String) -> String { app.set_quote_prefix(&prefix) }
    fn export_share(app, customers: Option<Vec<CustomerId>>, path: PathBuf; job) -> SharedFile {
        app.export_share(customers.as_deref(), &path, &job)
    }
    fn preview_share(app, path: PathBuf, answers: ShareAnswers; job) -> SharePreview { app.preview_share(&path, &answers, &job) }
    fn import_share(app, path: PathBuf, answers: ShareAnswers; job) -> SharePreview { app.import_share(&path, &answers, &job) }
}
