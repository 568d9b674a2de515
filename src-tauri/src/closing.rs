//! Lets the page save what is being typed before its window goes.

use std::{
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use tauri::{Emitter, Window, WindowEvent};

/// A second request this soon is granted: it comes from the page that has saved, or from a user who insists.
const SECOND_REQUEST: Duration = Duration::from_secs(15);

/// Passes a first request to close on to the page. A page that hangs cannot keep the window open.
pub(crate) fn ask_the_page() -> impl Fn(&Window, &WindowEvent) + Send + Sync {
    let last_request = Mutex::new(None::<Instant>);
    move |window, event| {
        let WindowEvent::CloseRequested { api, .. } = event else { return };
        let earlier = last_request.lock().unwrap_or_else(PoisonError::into_inner).replace(Instant::now());
        let is_first = earlier.is_none_or(|earlier| earlier.elapsed() > SECOND_REQUEST);
        if is_first && window.emit("closing", ()).is_ok() {
            api.prevent_close();
        }
    }
}
