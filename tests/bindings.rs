//! Keeps the TypeScript types in step with the Rust ones.

use std::{env, fs};

#[test]
fn the_typescript_bindings_are_up_to_date() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/ui/src/ipc/bindings.ts");
    let fresh = pricedesk_shell::bindings::typescript();
    if env::var_os("UPDATE_BINDINGS").is_some() {
        fs::write(path, &fresh).unwrap();
    }
    let stored = fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(stored == fresh, "ui/src/ipc/bindings.ts is stale: run scripts/bindings");
}
