use std::fs;

use crate::support::Desk;

/// A desk with one stored list, `first`, and a file for a second.
fn desk() -> Desk {
    let desk = Desk::new();
    let list = |price| format!("SKU,Description,Cost,Currency\n65304578CA01A12,Acrobat Pro,{price},USD\n");
    desk.write("first.csv", list("365.00")).write("second.csv", list("380.00"));
    desk.json("import first.csv --name first");
    desk
}

fn stored(desk: &Desk, name: &str) -> bool {
    desk.run(&format!("price {name}")).code == 0
}

fn reasons(desk: &Desk) -> Vec<String> {
    let listed = desk.json("backup --list");
    listed["backups"]
        .as_array()
        .unwrap()
        .iter()
        .map(|backup| backup["reason"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn one_backup_is_made_a_day_and_five_of_a_kind_are_kept() {
    let desk = desk();
    desk.json("import second.csv --name second");
    assert_eq!(reasons(&desk), ["daily"]);
    for _ in 0..7 {
        desk.json("backup");
    }
    assert_eq!(reasons(&desk), ["manual", "manual", "manual", "manual", "manual", "daily"]);
}

#[test]
fn a_restore_goes_back_and_can_itself_be_undone() {
    let desk = desk();
    desk.json("backup --out mine.db");
    desk.json("import second.csv --name second");

    desk.json("restore mine.db");
    assert!(stored(&desk, "first") && !stored(&desk, "second"));
    desk.json("restore");
    assert!(stored(&desk, "first") && stored(&desk, "second"));
}

#[test]
fn a_file_that_is_no_backup_changes_nothing() {
    let desk = desk();
    desk.json("backup --out whole.db");
    desk.write("cut.db", &fs::read(desk.path("whole.db")).unwrap()[..9000]).write("empty.db", "");
    for file in ["first.csv", "cut.db", "empty.db", "nowhere.db", "data/pricedesk.db"] {
        desk.run(&format!("restore {file}")).exits(2).says("Nothing was changed");
    }
    desk.run("backup --out data/pricedesk.db").exits(2).says("the data file itself");
    assert!(stored(&desk, "first"));
}

#[test]
fn a_damaged_store_is_set_aside_and_the_last_backup_is_offered() {
    let damages: [fn(&mut Vec<u8>); 4] = [
        |store| store.fill(b'x'),
        |store| store.truncate(5000),
        |store| store[4096..].fill(0xFF),
        Vec::clear,
    ];
    for damage in damages {
        let desk = desk();
        let mut bytes = fs::read(desk.path("data/pricedesk.db")).unwrap();
        damage(&mut bytes);
        desk.write("data/pricedesk.db", &bytes);

        desk.run("import second.csv").exits(2).says("damaged").says("pricedesk-cli restore");
        let restored = desk.json("restore");
        assert_eq!(desk.json("price first")["rows"][0]["cost"], "365.00");
        assert_eq!(
            fs::read(format!("{}/pricedesk.db", restored["earlier"].as_str().unwrap())).unwrap(),
            bytes
        );
    }
}

#[test]
fn without_a_backup_a_damaged_store_can_make_way_for_an_empty_one() {
    let desk = desk();
    fs::remove_dir_all(desk.path("data/backups")).unwrap();
    desk.write(
        "data/pricedesk.db",
        "This is no database, though it is long enough to be taken for one.".repeat(9),
    );
    desk.run("price demo").exits(2).says("restore --empty");
    desk.run("restore").exits(2).says("no backup");
    assert_eq!(desk.json("restore --empty")["damaged"], true);
    assert!(stored(&desk, "demo") && !stored(&desk, "first"));
}

#[test]
fn a_store_from_a_newer_version_is_refused_untouched() {
    let desk = desk();
    let mut bytes = fs::read(desk.path("data/pricedesk.db")).unwrap();
    // SQLite keeps the format version in the header's bytes 60 to 63.
    bytes[63] = 99;
    desk.write("data/pricedesk.db", &bytes);
    for line in ["price first", "import second.csv", "restore", "restore --empty"] {
        desk.run(line).exits(2).says("newer Pricedesk");
    }
    assert_eq!(fs::read(desk.path("data/pricedesk.db")).unwrap(), bytes);
}

#[test]
fn diagnostics_hold_the_version_and_recent_failures_but_no_prices() {
    let desk = desk();
    desk.run("price first --code NOTHING").exits(2);
    let report = desk.run("diagnostics").exits(0).out;
    assert!(
        report.contains(env!("CARGO_PKG_VERSION"))
            && report.contains("1 lists")
            && report.contains("promo-unknown"),
        "{report}"
    );
    assert!(!report.contains("365.00") && !report.contains("Acrobat"));
}

#[test]
fn the_log_keeps_a_week() {
    let desk = desk();
    for day in 10..25 {
        desk.write(&format!("data/logs/2020-01-{day}.log"), "old\n");
    }
    desk.run("diagnostics").exits(0);
    assert!(fs::read_dir(desk.path("data/logs")).unwrap().count() <= 7);
}
