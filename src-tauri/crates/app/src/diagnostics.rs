//! The log, and a report to send with a question. Neither holds a secret or a price.

use std::{env::consts, fmt::Write, fs, panic};

use tracing::Level;
use tracing_appender::rolling::{Builder, Rotation};
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

use crate::App;

const DAYS_KEPT: usize = 7;
const LINES_REPORTED: usize = 200;

impl App {
    /// Logs to a file a day in the data folder. Where that cannot be written, Pricedesk works without a log.
    pub fn start_log(&self) {
        let folder = self.data_dir().join("logs");
        let files = Builder::new().rotation(Rotation::DAILY).filename_suffix("log").max_log_files(DAYS_KEPT);
        let Some(file) = fs::create_dir_all(&folder).ok().and_then(|()| files.build(&folder).ok()) else {
            return;
        };
        // Only our own events: a library's might quote a header.
        let ours = Targets::new().with_target("pricedesk", Level::INFO);
        let lines = fmt::layer().with_writer(file).with_ansi(false).log_internal_errors(false);
        if tracing::subscriber::set_global_default(tracing_subscriber::registry().with(lines).with(ours))
            .is_ok()
        {
            let earlier = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                // Its place and not its message, which could quote anything.
                tracing::error!(at = panic.location().map(ToString::to_string), "panic");
                earlier(panic);
            }));
        }
    }

    /// The version, the system, the state of the store and the end of the log.
    pub fn diagnostics(&self) -> String {
        let mut report =
            format!("Pricedesk {} on {} {}\n", env!("CARGO_PKG_VERSION"), consts::OS, consts::ARCH);
        let _ = writeln!(report, "Today: {}", self.today());
        let _ = writeln!(report, "Store: {}", self.store_state().unwrap_or_else(|error| error.code));
        let backups = self.backups();
        let latest = backups.first().map_or("none", |backup| &backup.made_at);
        let _ = writeln!(report, "Backups: {}, latest {latest}\n", backups.len());
        report + &self.end_of_log()
    }

    fn store_state(&self) -> crate::Result<String> {
        self.store.read(|db| {
            let sql = "SELECT format('format %d, %d kB, %d lists, %d promotions', user_version, page_count * page_size / 1000,
                              (SELECT count(*) FROM lists), (SELECT count(*) FROM promotions))
                       FROM pragma_user_version, pragma_page_count, pragma_page_size";
            Ok(db.query_row(sql, [], |row| row.get(0))?)
        })
    }

    fn end_of_log(&self) -> String {
        let entries = fs::read_dir(self.data_dir().join("logs")).into_iter().flatten().flatten();
        let mut files: Vec<_> = entries.map(|entry| entry.path()).collect();
        files.sort();
        let log: String = files.iter().filter_map(|file| fs::read_to_string(file).ok()).collect();
        let lines: Vec<_> = log.lines().collect();
        lines[lines.len().saturating_sub(LINES_REPORTED)..].join("\n")
    }
}
