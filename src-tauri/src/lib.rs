//! The desktop shell: a window, its dialogs, and one thin command for each use case.

#[macro_use]
mod command_macro;

pub mod bindings;
mod call;
mod closing;
mod commands;
mod quitting;
#[cfg(debug_assertions)]
mod ui_folder;
mod watching;

use std::{path::PathBuf, process::ExitCode, sync::Arc, thread, time::Duration};

use clap::Parser;
use pricedesk_app::{App, Date};
use tauri::{Context, Manager};

/// Prices, promotions and quotes for Adobe resellers.
#[derive(Parser)]
#[command(name = "pricedesk", version)]
struct Flags {
    /// The folder for Pricedesk's data, in place of the user's own
    #[arg(long, env = "PRICEDESK_DATA_DIR", value_name = "DIR")]
    data_dir: Option<PathBuf>,
    /// The date to work at, in place of today's
    #[arg(long, env = "PRICEDESK_TODAY", value_name = "YYYY-MM-DD")]
    today: Option<Date>,
}

/// Opens the window, and returns when it has closed.
pub fn run(context: Context) -> ExitCode {
    match open(Flags::parse(), context) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("Pricedesk could not start: {error}");
            ExitCode::FAILURE
        }
    }
}

fn open(flags: Flags, context: Context) -> Result<(), Box<dyn std::error::Error>> {
    #[cfg(debug_assertions)]
    let context = ui_folder::serve_if_asked(context);
    let mut builder = quitting::by_closing(tauri::Builder::default());
    if flags.data_dir.is_none() {
        builder = builder.plugin(tauri_plugin_single_instance::init(|shell, _, _| {
            if let Some(window) = shell.get_webview_window("main") {
                let _ = window.unminimize().and_then(|()| window.set_focus());
            }
        }));
    }
    let app = Arc::new(App::new(flags.data_dir.map(std::path::absolute).transpose()?, flags.today)?);
    app.start_log();
    tracing::info!(version = env!("CARGO_PKG_VERSION"), "the window opens");
    prepare_first_screen(app.clone());
    keep_backing_up(app.clone());
    // An absolute name puts the file in the data folder, with everything else that is remembered.
    let placement = app.data_dir().join("window.json").display().to_string();
    builder
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_window_state::Builder::new().with_filename(placement).build())
        .manage(app)
        .manage(call::Jobs::default())
        .setup(|shell| {
            watching::watch_the_store(shell.handle().clone());
            Ok(())
        })
        .on_window_event(closing::ask_the_page())
        .invoke_handler(commands::dispatch)
        .run(context)?;
    Ok(())
}

/// The webview takes longer to start than Today and the list in use to load. A failure is left for the window to meet.
fn prepare_first_screen(app: Arc<App>) {
    thread::spawn(move || {
        let mut preferences = app.preferences().ok()?;
        if app.has_customers_or_quotes().ok()? {
            app.todays_tasks(preferences.get("today-owner").and_then(|owner| owner.as_str())).ok();
        }
        let (lists, chosen) = (app.lists().ok()?, preferences.remove("list"));
        let list = lists.iter().find(|list| chosen == Some(list.id.into())).or(lists.first())?;
        app.load_list(list.id).ok()
    });
}

/// A window can stay open for weeks. The first wait keeps the backup out of the way of the start.
fn keep_backing_up(app: Arc<App>) {
    thread::spawn(move || {
        thread::sleep(Duration::from_secs(5));
        loop {
            app.back_up_daily();
            thread::sleep(Duration::from_secs(600));
        }
    });
}
