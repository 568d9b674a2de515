//! Tells the page when another process, such as the command line, has stored something.

use std::{sync::Arc, thread, time::Duration};

use pricedesk_app::App;
use tauri::{AppHandle, Emitter, Manager};

const INTERVAL: Duration = Duration::from_millis(300);

pub(crate) fn watch_the_store(shell: AppHandle) {
    let app = shell.state::<Arc<App>>().inner().clone();
    let mut seen = app.outside_version();
    thread::spawn(move || {
        loop {
            thread::sleep(INTERVAL);
            let Some(version) = app.outside_version() else { continue };
            if seen.replace(version).is_some_and(|earlier| earlier != version) {
                let _ = shell.emit("stored-elsewhere", ());
            }
        }
    });
}
