//! Connections and fetching, with a keychain in memory. The command line's tests use the system's.

mod connections;
mod fetching;
mod lookup;
mod restoring;
mod suppliers;
mod support;
