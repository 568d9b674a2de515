use pricedesk_app::{Job, changes::ListPair, import::ImportRequest};

use crate::app;

#[test]
fn the_export_warns_that_an_unreadable_row_shows_as_removed() {
    let (app, folder) = app();
    let import = |name: &str, cost: &str| {
        let path = folder.path().join(format!("{name}.csv"));
        let rows = format!("65304578CA01A12,Acrobat,100.50,EUR\n65304479CA01A12,Photoshop,{cost},EUR\n");
        std::fs::write(&path, format!("Offer ID,Product,Partner Price,Currency\n{rows}")).unwrap();
        app.import_list(&ImportRequest { path, ..ImportRequest::default() }, &Job::default()).unwrap().list.id
    };
    let pair = ListPair { old: import("whole", "321.12"), new: import("torn", "3z1.12") };
    let path = folder.path().join("changes.csv");
    app.export_changes(&app.changes(pair).unwrap(), &path, false, &Job::default()).unwrap();
    let text = std::fs::read_to_string(path).unwrap();
    assert!(text.contains("“torn” lacks 1 row that could not be read, which may show as removed."), "{text}");
}
