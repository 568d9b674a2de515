//! What a file holds, and the files that are refused.

use std::io::{self, Cursor, Write};

use pricedesk_app::core::{Scope, ScopedRule};
use serde_json::{Value, json};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::*;

pub fn records(file: &Path) -> String {
    let mut archive = ZipArchive::new(fs::File::open(file).unwrap()).unwrap();
    io::read_to_string(archive.by_name("records.json").unwrap()).unwrap()
}

fn packed(format: &str, records: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("pricedesk-format", format), ("records.json", records)] {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Paper Lantern with a rule and a won quote.
fn sample() -> Sent {
    let desk = Desk::with_customers();
    let rule = ScopedRule {
        customer: Some(desk.id(LANTERN)),
        scope: Scope::All,
        rule: Rule::Margin("9".parse().unwrap()),
    };
    desk.app.change_policy(|policy| policy.set_rule(rule)).unwrap();
    desk.app.win_quote(desk.quote(LANTERN, 2).id).unwrap();
    desk.sends_only(Some(&[desk.id(LANTERN)]))
}

#[track_caller]
fn refusal(desk: &Desk, bytes: &[u8]) -> String {
    fs::write(desk.path("theirs.desk"), bytes).unwrap();
    let error = desk.imports(&desk.path("theirs.desk"), Some(ShareSide::Theirs)).unwrap_err();
    assert!(desk.names().is_empty() && desk.numbers().is_empty() && desk.app.backups().is_empty());
    error.code
}

#[test]
fn a_damaged_or_newer_file_is_refused_whole() {
    let (desk, file) = (Desk::bare(), sample());
    let whole = fs::read(&**file).unwrap();
    for tenth in 0..10 {
        assert_eq!(refusal(&desk, &whole[..whole.len() * tenth / 10]), "share-damaged");
    }
    for tenth in 2..9 {
        let mut flipped = whole.clone();
        flipped[whole.len() * tenth / 10] ^= 4;
        assert_eq!(refusal(&desk, &flipped), "share-damaged");
    }
    assert_eq!(refusal(&desk, b"Customer,Seats\nPaper Lantern,8\n"), "share-damaged");
    assert_eq!(refusal(&desk, &packed("2", "another layout")), "share-newer");
    fs::write(desk.path("sound.desk"), packed("1", &records(&file))).unwrap();
    assert_eq!(desk.takes(&desk.path("sound.desk")).added, 3);
}

#[test]
fn a_file_beyond_the_limit_is_refused_unread() {
    let mut bytes = packed("1", "{}");
    // The unpacked size of the last part stands 24 bytes into its entry in the archive's directory.
    let entry = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&500_000_001u32.to_le_bytes());
    assert_eq!(refusal(&Desk::bare(), &bytes), "share-too-large");
}

#[test]
fn a_record_that_no_edit_could_have_made_is_refused() {
    let (desk, sound): (_, Value) = (Desk::bare(), serde_json::from_str(&records(&sample())).unwrap());
    let faults = [
        ("/customers/0/book/items/0/statement/says/name", json!(" ")),
        ("/customers/0/book/items/1/sale", json!("0".repeat(32))),
        ("/customers/0/rules/0/rule/value", json!("100")),
        ("/customers/0/entry_ids", json!([])),
        ("/customers/0/uids", json!([])),
        ("/quotes/0/number/prefix", json!("A/B")),
        ("/quotes/0/contents/options", json!([])),
        ("/quotes/0/contents/options/0/revision", json!(0)),
        ("/quotes/0/contents/options/0/record/demo", json!(true)),
        ("/quotes/0/contents/options/0/record/won", Value::Null),
        ("/quotes/0/contents/options/0/record/draft/customer", json!(99)),
        ("/quotes/0/contents/life/note", json!("x".repeat(10_001))),
        ("/sales/0/sale/quote", json!(99)),
        ("/sales", json!([])),
    ];
    for (place, value) in faults {
        let mut records = sound.clone();
        *records.pointer_mut(place).unwrap_or_else(|| panic!("{place}")) = value;
        assert_eq!(refusal(&desk, &packed("1", &records.to_string())), "share-damaged", "{place}");
    }
}

#[tokio::test]
async fn a_file_holds_no_secret_connection_or_demo_record() {
    let desk = Desk::with_customers();
    let service = json!({"kind": "adobe", "url": "https://partner.example", "token_url": "https://token.example", "client_id": "the-client"});
    let connection = json!({"name": "Head office", "service": service, "secrets": {"client_secret": "the-secret"}, "session_only": true});
    desk.app.save_connection(&serde_json::from_value(connection).unwrap()).unwrap();
    desk.app.start_demo().await.unwrap();
    let made_up: Vec<_> = desk.app.list_customers().unwrap().into_iter().filter(|it| it.demo).collect();
    let list = desk.app.lists().unwrap().into_iter().find(|list| list.demo).unwrap().id;
    let renewing = made_up.iter().find(|it| it.anniversary.is_some()).unwrap().id;
    desk.app.win_quote(desk.app.quote_renewal(renewing, list).unwrap().id).unwrap();
    desk.quote(LANTERN, 2);

    let text = records(&desk.sends());
    let private = ["the-secret", "the-client", "partner.example", "Head office", "Demo"];
    assert!(made_up.iter().map(|it| it.name.as_str()).chain(private).all(|word| !text.contains(word)));
    let all: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(["customers", "quotes", "sales"].map(|kind| all[kind].as_array().unwrap().len()), [2, 1, 0]);
    let refused = desk.app.export_share(Some(&[renewing]), &desk.path("demo.desk"), &Job::default());
    assert_eq!(refused.unwrap_err().code, "demo-and-real");
}
