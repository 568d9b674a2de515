use std::path::PathBuf;

use pricedesk_app::backup::{Backup, RecordKind, Restored, UnreadableRecord};

commands! {
    fn backups(app) -> Vec<Backup> { Ok(app.backups()) }
    fn unreadable_records(app, kind: Option<RecordKind>) -> Vec<UnreadableRecord> { app.unreadable_records(kind) }
    fn last_sound_backup(app) -> Option<Backup> { Ok(app.last_sound_backup()) }
    fn back_up(app, path: Option<PathBuf>) -> PathBuf { app.back_up(path.as_deref()) }
    fn restore_backup(app, path: PathBuf) -> Restored { app.restore(Some(&path)) }
    fn start_afresh(app) -> Restored { app.start_afresh() }
    fn diagnostics(app) -> String { Ok(app.diagnostics()) }
}
