use pricedesk_app::{Job, changes::ListPair, import::ImportRequest};

use crate::{app, list, store};

#[test]
fn the_export_warns_that_an_unreadable_row_shows_as_removed() {
    let (app, folder) = app();
    let old = store(
        &app,
        &list("202611", &[("65305191CA01A12", "InDesign", "400"), ("65305541CA01A12", "InCopy", "60")]),
    );
    let (path, out) = (folder.path().join("torn.csv"), folder.path().join("changes.csv"));
    let rows =
        "SKU,Product,Cost,Currency\n65305191CA01A12,InDesign,400.00,USD\n65305541CA01A12,InCopy,6o.00,USD\n";
    std::fs::write(&path, rows).unwrap();
    let new = app
        .import_list(&ImportRequest { path, ..ImportRequest::default() }, &Job::default())
        .unwrap()
        .list
        .id;

    app.export_changes(&app.changes(ListPair { old, new }).unwrap(), &out, false, &Job::default()).unwrap();
    let text = std::fs::read_to_string(out).unwrap();
    assert!(text.contains("“torn” lacks 1 row that could not be read, which may show as removed."), "{text}");
}
