//! The Tauri commands, a file for each area.

mod adviser;
mod backup;
mod batch;
mod billing;
mod changes;
mod company;
mod connections;
mod customers;
mod edits;
mod environment;
mod export;
mod fetch;
mod handover;
mod import;
mod lists;
mod promotions;
mod quote_life;
mod quotes;
mod reports;
mod rules;
mod services;
mod share;
mod suppliers;
mod table;
mod today;

use tauri::{State, ipc::Invoke};

use crate::{bindings::Bindings, call::Jobs};

pub(crate) const AREAS: &[Area] = &[
    // One for each file.
    connections::AREA,
    adviser::AREA,
    backup::AREA,
    batch::AREA,
    billing::AREA,
    company::AREA,
    customers::AREA,
    edits::AREA,
    environment::AREA,
    changes::AREA,
    export::AREA,
    fetch::AREA,
    handover::AREA,
    import::AREA,
    lists::AREA,
    promotions::AREA,
    quote_life::AREA,
    quotes::AREA,
    reports::AREA,
    rules::AREA,
    services::AREA,
    share::AREA,
    suppliers::AREA,
    table::AREA,
    today::AREA,
];

/// What `commands!` makes of a file.
pub(crate) struct Area {
    names: &'static [&'static str],
    handle: fn(Invoke) -> bool,
    pub(crate) describe: fn(&mut Bindings),
}

pub(crate) fn dispatch(invoke: Invoke) -> bool {
    let area = AREAS.iter().find(|area| area.names.contains(&invoke.message.command()));
    let cancel: fn(Invoke) -> bool = tauri::generate_handler![cancel_job];
    let handle = area.map_or(cancel, |area| area.handle);
    handle(invoke)
}

#[tauri::command]
fn cancel_job(jobs: State<Jobs>, job: String) {
    if let Some(job) = jobs.running().get(&job) {
        job.cancel();
    }
}
