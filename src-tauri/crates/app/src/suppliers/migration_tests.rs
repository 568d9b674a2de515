//! A store of format 1 is made from that format's own migration, which only a test inside the crate can reach.

use rusqlite::Connection;
use tempfile::TempDir;

use crate::{App, Job, import::ImportRequest, store};

/// Lists given as file or connection, month, slot and further column.
fn stored_by_format_1(lists: &[(&str, &str, Option<&str>, &str)]) -> (App, TempDir) {
    let folder = TempDir::new().unwrap();
    let mut db = Connection::open(folder.path().join("pricedesk.db")).unwrap();
    store::create_format(&mut db, 1).unwrap();
    for (id, (source_name, month, slot, column)) in (1..).zip(lists) {
        let source = if slot.is_some() { r#""fetch""# } else { r#""file""# };
        db.execute(
            r#"INSERT INTO lists VALUES (?1, ?1, ?2, ?3, 0, 0, ?4, 'f', 'USD', '"adobe"', ?5, NULL, NULL, NULL, 1, '2026-12-01T00:00:00Z', NULL)"#,
            (id, source, source_name, slot, month),
        )
        .unwrap();
        let offer = "INSERT INTO offers (list_id, position, offer_id, product, list_price) VALUES (?, 0, '65304578CA01A12', 'Acrobat', '100.00')";
        db.execute(offer, [id]).unwrap();
        db.execute(r#"INSERT INTO list_attributes VALUES (?, 0, ?, '["x"]', x'01000000')"#, (id, column))
            .unwrap();
    }
    (App::new(Some(folder.path().into()), "2027-01-05".parse().ok()).unwrap(), folder)
}

#[test]
fn stored_lists_are_sorted_into_series_that_the_next_files_join() {
    let slot = Some(r#"["büro","NA COM USD 2026-12",null,[null,null,null,null,null,null]]"#);
    let (app, folder) = stored_by_format_1(&[
        ("North_Adobe_2026-11.xlsx", "2026-11", None, "Language"),
        ("South_Preisliste_2026-11.xlsx", "2026-11", None, "Language"),
        ("North_Adobe_2026-12 (1).xlsx", "2026-12", None, "Language"),
        ("november.csv", "2026-11", None, "Pool"),
        ("pricelist.csv", "2026-11", None, "Staffel"),
        ("december.csv", "2026-12", None, "Pool"),
        ("Büro", "2026-12", slot, "Language"),
    ]);
    let mut lists = app.lists().unwrap();
    lists.sort_by_key(|list| list.id);
    assert_eq!(
        lists.iter().map(|list| &list.supplier_name).collect::<Vec<_>>(),
        ["North", "South", "North", "My supplier", "My supplier (2)", "My supplier", "Büro"]
    );
    assert_eq!(app.usual_pair(3).unwrap().map(|pair| pair.old), Some(1));
    assert_eq!(
        lists[6].slot.as_deref(),
        Some(r#"["NA COM USD 2026-12",null,[null,null,null,null,null,null]]"#)
    );

    for (name, title, column, supplier) in [
        ("South_Preisliste_2027-01.csv", "South Software AG", "Language", "South"),
        ("january.csv", "", "Pool", "My supplier"),
    ] {
        let path = folder.path().join(name);
        std::fs::write(&path, format!("{title}\nSKU,Cost USD,{column}\n65304578CA01A12,101.00,x\n")).unwrap();
        let imported =
            app.import_list(&ImportRequest { path, ..Default::default() }, &Job::default()).unwrap();
        assert_eq!(imported.list.supplier_name, supplier);
    }
}

#[test]
fn damaged_answers_about_files_do_not_keep_the_store_from_opening() {
    let (app, folder) = stored_by_format_1(&[("North.xlsx", "2026-11", None, "Language")]);
    let garbled = "INSERT INTO settings VALUES ('import.sources', 'x{}'), ('import.list-layouts', 'x[]')";
    Connection::open(folder.path().join("pricedesk.db")).unwrap().execute(garbled, []).unwrap();
    assert_eq!(app.lists().unwrap()[0].supplier_name, "North");
}
