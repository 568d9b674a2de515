use std::path::PathBuf;

use pricedesk_app::backup::{Backup, Restored};

commands! {
    fn backups(app) -> Vec<Backup> { Ok(app.backups()) }
    fn back_up(app, path: Option<PathBuf>) -> PathBuf { app.back_up(path.as_deref()) }
    fn restore_backup(app, path: PathBuf) -> Restored { app.restore(Some(&path)) }
    fn start_afresh(app) -> Restored { app.start_afresh() }
    fn diagnostics(app) -> String { Ok(app.diagnostics()) }
}
