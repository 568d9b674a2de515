//! The Pricedesk window.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

fn main() -> std::process::ExitCode {
    pricedesk_shell::run(tauri::generate_context!())
}
