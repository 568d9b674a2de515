//! Messages keep their arguments for the window, and their flags for the command line.

use std::{fs, path::Path};

use pricedesk_app::{
    App, Date, Job,
    core::{Currency, Message, Money, Month, Note, Parts, Percent, message, message::PartKind},
    import::{Choices, ImportOptions, ImportRequest, Obstacle},
};
use serde_json::json;

use crate::{app, list, store};

/// The window's wording, with each argument marked by its kind.
fn marked(parts: &Parts) -> String {
    let mark = |part: &message::Part| match part.kind {
        PartKind::Words => part.text.to_string(),
        kind => format!("<{kind:?} {}>", part.text),
    };
    parts.iter().map(mark).collect()
}

fn for_window(parts: &Parts) -> String {
    parts.iter().map(|part| part.text.as_str()).collect()
}

#[test]
fn each_argument_keeps_its_kind_and_the_text_is_as_format_gives_it() {
    let (cost, rise): (Money, Percent) = ("1234.50".parse().unwrap(), "2.5".parse().unwrap());
    let (day, name) = (Date::constant(2027, 2, 28), "Prices 2027-02-01 (2.75% up)");
    let inner = message!("{cost} {} on {day}", Currency::USD);
    let whole = message!("“{name}”: {} rows rise by {rise}% in {}, to {inner}.", 1200, Month::of(day));

    assert_eq!(
        whole.text,
        "“Prices 2027-02-01 (2.75% up)”: 1200 rows rise by 2.5% in 2027-02, to 1234.50 USD on 2027-02-28."
    );
    assert_eq!(
        marked(&whole.parts),
        "“<Name Prices 2027-02-01 (2.75% up)>”: <Count 1200> rows rise by <Percent 2.5> in <Month 2027-02>, \
         to <Amount 1234.50> <Name USD> on <Date 2027-02-28>."
    );
}

#[test]
fn advice_stays_apart_inside_a_longer_message() {
    let note = Note::warning("no-rate", Message::from("No rate.").advise("Give --rate.", "Add one."));
    let longer = message!("Line {}: {note}", 3).advise("See --help.", "");
    assert_eq!(longer.text, "Line 3: No rate. Give --rate. See --help.");
    assert_eq!(marked(&longer.parts), "Line <Count 3>: No rate. Add one.");
}

#[test]
fn json_holds_the_parts_only_where_they_are_asked_for_and_reads_without_them() {
    let note = Note::info("ends", message!("Until {}", Date::constant(2027, 2, 28)));
    let plain = json!({"code": "ends", "message": "Until 2027-02-28", "severity": "info"});

    let whole: Note = serde_json::from_value(Parts::included(|| json!(note))).unwrap();
    assert_eq!(marked(&whole.parts), "Until <Date 2027-02-28>");
    assert_eq!(json!(note), plain);

    let released: Note = serde_json::from_value(plain).unwrap();
    assert!(released.parts.is_empty());
    assert_eq!(released, note);
}

#[test]
fn an_import_names_its_flags_to_the_command_line_alone() {
    let (app, folder) = app();
    let in_euros = ImportOptions { currency: "EUR".parse().ok(), ..Default::default() };
    let choices = Choices { sheets: vec!["Prices".into()], ..Default::default() };
    let of_sheet = ImportOptions { choices, ..Default::default() };
    for (rows, options, flag) in [
        ("SKU,Cost,Currency\n65304578CA01A12,10.00,USD", in_euros, "--currency"),
        ("SKU,Cost,Currency\n65304578CA01A12,10.00,USD", of_sheet, "--sheet"),
        ("SKU,Cost\n65304578CA01A12,10.00", Default::default(), "--currency"),
        ("SKU,Cost USD\n65304578CA01A12,1.234", Default::default(), "--decimal-mark"),
    ] {
        let path = folder.path().join("list.csv");
        fs::write(&path, rows).unwrap();
        let request = ImportRequest { path, options, ..Default::default() };
        let error = app.import_list(&request, &Job::default()).err().unwrap();
        let (cause, shown) = (error.message, for_window(&error.parts));
        assert!(cause.contains(flag), "{cause}");
        assert!(shown.ends_with('.') && cause.starts_with(&shown) && !shown.contains("--"), "{shown}");
    }
}

#[test]
fn a_name_that_looks_like_a_flag_stays_in_what_the_window_shows() {
    let (app, folder) = app();
    let path = folder.path().join("list.csv");
    fs::write(&path, "SKU,Cost USD\n65304578CA01A12,on --request\n").unwrap();
    let preview = app.preview_list(&ImportRequest { path, ..Default::default() }, &Job::default()).unwrap();
    let Some(Obstacle::Fault { parts, .. }) = preview.obstacle else { panic!("{:?}", preview.obstacle) };
    assert!(for_window(&parts).contains("“on --request”"), "{parts:?}");
}

#[test]
fn a_damaged_store_sends_the_window_to_settings_alone() {
    let (app, _folder) = app();
    store(&app, &list("202612", &[("65305191CA01A12", "InDesign", "400.00")]));
    let data = app.data_dir().to_owned();
    drop(app);
    fs::write(data.join("pricedesk.db"), "not a database, however long one reads it").unwrap();

    let error = App::new(Some(data), None).unwrap().lists().unwrap_err();
    assert!(error.message.contains("pricedesk-cli restore"), "{error}");
    let shown = for_window(&error.parts);
    assert!(shown.contains("in Settings.") && !shown.contains("pricedesk-cli"), "{shown}");
}

/// Covers the messages that no test provokes, and those yet to be written.
#[test]
fn outside_the_command_line_a_flag_is_named_only_as_advice_for_it() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut paths = Vec::from(["app", "core", "partner", "sheets"].map(|name| crates.join(name).join("src")));
    let names_flag = |line: &str| {
        let is_flag =
            |(at, _): (usize, &str)| line[at + 3..].starts_with(|letter: char| letter.is_ascii_lowercase());
        !line.trim_start().starts_with("//")
            && [" --", "\"--", "(--"].into_iter().any(|start| line.match_indices(start).any(is_flag))
    };
    let mut advised = 0;
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(&path).unwrap();
            for function in source.split("fn ").filter(|function| function.lines().any(names_flag)) {
                assert!(function.contains(".advise("), "{}: fn {function}", path.display());
                advised += 1;
            }
        }
    }
    assert!(advised > 0);
}
