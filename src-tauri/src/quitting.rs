//! Makes Quit on macOS close the window, so that the page saves first.
//!
//! The standard item sends `terminate:`, which ends the program without any event that could delay it.

use tauri::{
    AppHandle, Builder, Manager, Wry,
    menu::{Menu, MenuItem},
};

const QUIT: &str = "quit";

/// The program ends with its only window. Other systems have no menu, and no other way to quit.
pub(crate) fn by_closing(builder: Builder<Wry>) -> Builder<Wry> {
    if !cfg!(target_os = "macos") {
        return builder;
    }
    builder.menu(menu).on_menu_event(|shell, event| {
        if let Some(window) = shell.get_webview_window("main").filter(|_| event.id() == QUIT) {
            let _ = window.close();
        }
    })
}

/// Tauri's own menu, in which Quit is the last item of the first submenu.
fn menu(shell: &AppHandle) -> tauri::Result<Menu<Wry>> {
    let menu = Menu::default(shell)?;
    if let Some(first) = menu.items()?.first().and_then(|item| item.as_submenu()) {
        first.remove_at(first.items()?.len().saturating_sub(1))?;
        first.append(&MenuItem::with_id(shell, QUIT, "Quit Pricedesk", true, Some("CmdOrCtrl+Q"))?)?;
    }
    Ok(menu)
}
