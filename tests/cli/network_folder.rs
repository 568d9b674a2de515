//! A data folder on a network, where SQLite's write-ahead log is not safe.

use std::fs;

use crate::{
    shop::*,
    support::{Desk, fields},
};

/// SQLite notes it in the file's header.
fn uses_the_log(desk: &Desk) -> bool {
    fs::read(desk.path("data/pricedesk.db")).unwrap()[18] == 2
}

#[test]
fn a_store_that_is_moved_to_a_network_keeps_what_was_still_in_its_log() {
    let (home, app, list) = shop();
    app.create_quote(list, one_seat(ACROBAT)).unwrap();
    assert!(uses_the_log(&home));

    let moved = Desk::new();
    fs::create_dir(moved.path("data")).unwrap();
    for name in ["data/pricedesk.db", "data/pricedesk.db-wal"] {
        fs::copy(home.path(name), moved.path(name)).unwrap();
        assert!(fs::metadata(moved.path(name)).unwrap().len() > 0);
    }
    moved.write("data/on-a-network", "");
    assert_eq!(fields(&moved.json("quotes")["quotes"], "number customer"), ["Q-0001 120.00"]);
    assert!(!uses_the_log(&moved) && !moved.path("data/pricedesk.db-wal").exists());
}

#[test]
fn the_window_and_the_command_line_share_it_and_a_restore_does_not_bring_the_log_back() {
    let (desk, app, list) = shop();
    app.create_quote(list, one_seat(ACROBAT)).unwrap();
    drop(app);
    desk.json("backup --out copy.db");
    desk.write("data/on-a-network", "");
    let window = desk.window();
    std::thread::scope(|threads| {
        threads.spawn(|| (0..3).for_each(|_| drop(desk.json("quotes note 1 Called"))));
        (0..3).for_each(|_| drop(window.create_quote(list, one_seat(ACROBAT)).unwrap()));
    });
    desk.json("quotes win 1");
    assert_eq!(window.list_quotes("").unwrap().len(), 4);
    desk.json("restore copy.db");
    assert_eq!(window.list_quotes("").unwrap().len(), 1);
    assert!(!uses_the_log(&desk));
}
