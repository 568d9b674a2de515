//! What a file holds, and the files that are refused.

use std::io::{self, Cursor, Write};

use pricedesk_app::core::{Scope, ScopedRule};
use serde_json::{Value, json};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::*;

pub fn records(file: &Path) -> String {
    let mut archive = ZipArchive::new(fs::File::open(file).unwrap()).unwrap();
    io::read_to_string(archive.by_name("records.jsonl").unwrap()).unwrap()
}

/// The records of each kind.
fn by_kind(records: &str) -> Value {
    let mut all = json!({"customer": [], "quote": [], "sale": [], "sender": []});
    for (kind, record) in records.lines().map(|line| serde_json::from_str::<(String, Value)>(line).unwrap()) {
        all[kind].as_array_mut().unwrap().push(record);
    }
    all
}

fn as_lines(by_kind: &Value) -> String {
    let kinds = by_kind.as_object().unwrap().iter();
    let lines = kinds.flat_map(|(kind, all)| all.as_array().unwrap().iter().map(move |it| json!([kind, it])));
    lines.map(|line| line.to_string() + "\n").collect()
}

fn packed(format: &str, records: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("pricedesk-format", format), ("records.jsonl", records)] {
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
    let text = records(&file);
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    for count in 0..lines.len() {
        assert_eq!(refusal(&desk, &packed("1", &lines[..count].concat())), "share-damaged");
    }
    assert_eq!(refusal(&desk, &packed("1", &format!("{text}{}", lines[lines.len() - 1]))), "share-damaged");
    fs::write(desk.path("sound.desk"), packed("1", &text)).unwrap();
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
    let (desk, sound) = (Desk::bare(), by_kind(&records(&sample())));
    let faults = [
        ("/customer/0/book/items/0/statement/says/name", json!(" ")),
        ("/customer/0/book/items/1/sale", json!("0".repeat(32))),
        ("/customer/0/rules/0/rule/value", json!("100")),
        ("/customer/0/entry_ids", json!([])),
        ("/customer/0/uids", json!([])),
        ("/quote/0/number/prefix", json!("A/B")),
        ("/quote/0/contents/options", json!([])),
        ("/quote/0/contents/options/0/revision", json!(0)),
        ("/quote/0/contents/options/0/record/demo", json!(true)),
        ("/quote/0/contents/options/0/record/won", Value::Null),
        ("/quote/0/contents/options/0/record/draft/customer", json!(99)),
        ("/quote/0/contents/life/note", json!("x".repeat(10_001))),
        ("/sale/0/sale/quote", json!(99)),
        ("/sale", json!([])),
    ];
    for (place, value) in faults {
        let mut records = sound.clone();
        *records.pointer_mut(place).unwrap_or_else(|| panic!("{place}")) = value;
        assert_eq!(refusal(&desk, &packed("1", &as_lines(&records))), "share-damaged", "{place}");
    }
    fs::write(desk.path("sound.desk"), packed("1", &as_lines(&sound))).unwrap();
    assert_eq!(desk.takes(&desk.path("sound.desk")).added, 3);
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
    let all = by_kind(&text);
    assert_eq!(["customer", "quote", "sale"].map(|kind| all[kind].as_array().unwrap().len()), [2, 1, 0]);
    let refused = desk.app.export_share(Some(&[renewing]), &desk.path("demo.desk"), &Job::default());
    assert_eq!(refused.unwrap_err().code, "demo-and-real");
}
