//! One damaged record, and what a restore must not lose or repeat.

use std::fs;

use pricedesk_app::{App, company::Company, core::QuoteDraft};
use serde_json::{from_value, json};

use crate::{
    shop::*,
    support::{Desk, fields, note_codes},
};

/// Overwrites the first byte of `text` wherever the closed store has it.
fn garble(desk: &Desk, text: &str, byte: u8) {
    let mut bytes = fs::read(desk.path("data/pricedesk.db")).unwrap();
    let places: Vec<_> =
        (0..bytes.len()).filter(|place| bytes[*place..].starts_with(text.as_bytes())).collect();
    assert!(!places.is_empty(), "{text} is not stored");
    places.into_iter().for_each(|place| bytes[place] = byte);
    desk.write("data/pricedesk.db", bytes);
}

/// A closed desk with two quotes, two promotions, two lists, a company and two preferences.
fn filled() -> Desk {
    let (desk, app, list) = shop();
    stock(&app, "south 2026-11 SEK CA", 1000);
    for (title, code, end) in [("First", "SPRING", "2027-05-31"), ("Second", "AUTUMN", "2027-11-29")] {
        app.create_quote(list, QuoteDraft { title: title.into(), ..one_seat(ACROBAT) }).unwrap();
        let outcome = json!({"kind": "percentage", "percent": "10"});
        let terms = json!({"code": code, "name": "", "description": "", "category": "standard", "end": end, "products": [], "outcome": outcome});
        app.save_promotion(None, &from_value(terms).unwrap()).unwrap();
        app.set_preference(code, &json!({"chosen": title})).unwrap();
    }
    app.set_company(&Company { name: "Example Licensing".into(), ..Company::default() }).unwrap();
    desk
}

fn named(app: &App) -> Vec<String> {
    app.unreadable_records(None).unwrap().into_iter().map(|record| record.name).collect()
}

#[test]
fn a_damaged_quote_is_named_and_the_others_load() {
    for byte in [b'?', 0xFF] {
        let desk = filled();
        garble(&desk, r#""First","#, byte);
        let listed = desk.run("quotes --format json").exits(0).says("Q-0001 is damaged").json();
        assert_eq!(fields(&listed["quotes"], "number"), ["Q-0002"]);
        desk.run("quotes show 1").exits(2).says("Q-0001 is damaged");

        let app = desk.window();
        let list = app.load_list(1).unwrap();
        assert_eq!(app.quote_impacts(&list, &list).unwrap(), []);
        app.remove_quote(1).unwrap();
        assert_eq!(named(&app), [""; 0]);
    }
}

#[test]
fn so_are_a_promotion_and_a_list() {
    let desk = filled();
    garble(&desk, "2027-05-31", b'x');
    garble(&desk, "SEK", b'?');
    let promotions = desk.run("promotions --format json").exits(0).says("SPRING is damaged").json();
    assert_eq!(promotions["promotions"].as_array().unwrap().len(), 1);
    let lists = desk.json("lists");
    assert_eq!(fields(&lists["lists"], "name"), ["north-2026-12-EUR-CA"]);
    assert_eq!(note_codes(&lists), ["record-unreadable"]);
    assert_eq!(desk.json(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1:AUTUMN"))["cost"], "90.00");
}

#[test]
fn a_damaged_setting_is_named_and_no_default_prices_in_its_place() {
    let desk = filled();
    garble(&desk, r#""Example Licensing""#, b'?');
    garble(&desk, r#"{"chosen":"First"}"#, b'?');
    desk.run(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1"))
        .exits(2)
        .says("company's details is damaged");
    let app = desk.window();
    assert_eq!(Vec::from_iter(app.preferences().unwrap().into_keys()), ["AUTUMN"]);
    assert_eq!(app.list_quotes("").unwrap().len(), 2);
    app.set_company(&Company::default()).unwrap();
    assert_eq!(named(&app), [""; 0]);
}

#[test]
fn backups_of_a_damaged_record_do_not_push_the_last_sound_one_out() {
    // The first is no JSON any more; the second still is, and holds no date.
    for text in [r#""First","#, "2027-05-31"] {
        let desk = filled();
        let sound = desk.json("backup")["file"].as_str().unwrap().to_owned();
        garble(&desk, text, b'x');
        for _ in 0..7 {
            desk.run("backup").exits(0).says("is damaged").says(&sound);
        }
        assert_eq!(desk.window().backups().len(), 6);

        let app = desk.window();
        app.restore(None).unwrap();
        assert_eq!(named(&app), [""; 0]);
        desk.json("backup");
        assert!(!fs::exists(&sound).unwrap());
    }
}

/// Damages the store in a way that an open window does not notice.
#[cfg(unix)]
fn damage_under(desk: &Desk) {
    use std::process::Command;
    // In another process: closing the file in this one would release the window's locks on it.
    let page = "dd if=/dev/zero of=data/pricedesk.db bs=4096 seek=2 count=1 conv=notrunc";
    assert!(
        Command::new("sh").args(["-c", page]).current_dir(desk.path("")).output().unwrap().status.success()
    );
}

#[cfg(unix)]
#[test]
fn what_the_window_saves_after_a_restore_beside_it_is_kept() {
    let desk = filled();
    desk.json("backup");
    let window = desk.window();
    let draft = window.get_quote(2).unwrap().draft;
    damage_under(&desk);
    assert_eq!(desk.json("restore")["damaged"], true);

    window.save_quote(2, QuoteDraft { title: "Typed after".into(), ..draft }).unwrap();
    drop(window);
    assert_eq!(fields(&desk.json("quotes")["quotes"], "title"), ["Typed after", "First"]);
}

#[test]
fn no_restore_makes_a_quote_number_free_again() {
    let desk = filled();
    desk.json("backup --out two.db");
    let next = || desk.json(&format!("quote demo --line {ACROBAT}:1 --markup 9 --save"))["number"].clone();
    assert_eq!(next(), "Q-0003");
    // A store from the first release has no note of its last number beside it.
    fs::remove_file(desk.path("data/last-quote-number")).unwrap();
    desk.json("restore two.db");
    assert_eq!(next(), "Q-0004");

    desk.write("data/pricedesk.db", "No database at all. ".repeat(99));
    desk.json("restore two.db");
    assert_eq!(next(), "Q-0005");
    desk.json("restore --empty");
    assert_eq!(next(), "Q-0006");
}
