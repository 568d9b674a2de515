use std::fs;

use mailparse::{DispositionType, MailHeaderMap, ParsedMail, parse_mail};
use serde_json::json;

use super::{Office, assert_holds};

fn header_names(mail: &ParsedMail) -> Vec<String> {
    mail.headers.iter().map(|header| header.get_key()).collect()
}

const HEADERS: [&str; 5] = ["X-Unsent", "To", "Subject", "MIME-Version", "Content-Type"];

#[test]
fn a_draft_is_unsent_and_has_the_whole_pdf_attached() {
    let office = Office::new();
    let quote = office.quote(json!({"title": "Verlängerung für 2027"}));
    let eml = fs::read(office.export(quote, "quote.eml")).unwrap();
    let lines = str::from_utf8(&eml).unwrap().split("\r\n");
    assert!(
        lines.into_iter().all(|line| line.is_ascii() && line.len() <= 998 && !line.contains(['\r', '\n']))
    );

    let mail = parse_mail(&eml).unwrap();
    assert_eq!(header_names(&mail), HEADERS);
    let values = ["X-Unsent", "To", "Subject"].map(|name| mail.headers.get_first_value(name).unwrap());
    assert_eq!(values, ["1", "einkauf@musterwerk.example", "Angebot Q-0001 – Verlängerung für 2027"]);
    let [text, attachment] = &mail.subparts[..] else { panic!("{} parts", mail.subparts.len()) };
    assert_holds(
        &text.get_body().unwrap(),
        &[
            "Guten Tag Einkauf Software,",
            "bis zum 31.12.2026 gültig",
            "Mit freundlichen Grüßen",
            "Beispiel Lizenzen GmbH",
        ],
    );
    let disposition = attachment.get_content_disposition();
    assert_eq!(disposition.disposition, DispositionType::Attachment);
    assert_eq!(
        [&attachment.ctype.mimetype, &disposition.params["filename"]],
        ["application/pdf", "Angebot Q-0001.pdf"]
    );
    assert!(attachment.get_body_raw().unwrap() == fs::read(office.export(quote, "quote.pdf")).unwrap());
}

#[test]
fn a_subject_stays_text() {
    let office = Office::new();
    let long = format!("Q-0003{}", " seats and more seats".repeat(9));
    for (typed, read) in [
        ("Q-0001\r\nBcc: other@elsewhere.example\n\nBody", "Q-0001 Bcc: other@elsewhere.example Body"),
        ("Q-0002 =?utf-8?B?QmNj?=", "Q-0002 =?utf-8?B?QmNj?="),
        (long.as_str(), long.as_str()),
        (
            "Q-0004 ライセンス更新のお見積りについてのご案内",
            "Q-0004 ライセンス更新のお見積りについてのご案内",
        ),
    ] {
        let eml = fs::read(office.export(office.quote(json!({"title": typed})), "quote.eml")).unwrap();
        let mail = parse_mail(&eml).unwrap();
        assert_eq!(header_names(&mail), HEADERS);
        assert_eq!(mail.headers.get_first_value("Subject").unwrap(), read);
    }
}

#[test]
fn an_address_is_one_or_is_refused() {
    let office = Office::new();
    let to = |email| {
        let quote = office.quote(json!({"addressee": {"email": email}}));
        office.app.draft_quote_mail(quote, None, false).map(|draft| draft.to).map_err(|error| error.code)
    };
    assert_eq!(to("a@one.example; Desk <b@two.example>").unwrap(), ["a@one.example", "b@two.example"]);
    for pasted in [
        "\"Müller, Einkauf\" <a@one.example>; \"b@two.example\" <b@two.example>;",
        "a@one.example\r\nb@two.example",
        "a@one.example b@two.example",
        "<a@one.example> <b@two.example>",
        "a@one.example Desk <b@two.example>",
    ] {
        assert_eq!(to(pasted).unwrap(), ["a@one.example", "b@two.example"], "{pasted}");
    }
    assert_eq!(to("info@müller.example").unwrap(), ["info@xn--mller-kva.example"]);
    assert!(to(" ").unwrap().is_empty());
    for wrong in [
        "a@one.example\r\nBcc: b@two.example",
        "a@one.example\nb",
        "one.example",
        "a@",
        "a@one,example",
        "ü@one.example",
    ] {
        assert_eq!(to(wrong).unwrap_err(), "invalid-email");
    }
}

#[test]
fn the_draft_of_a_revision_takes_the_place_of_the_one_before() {
    let office = Office::new();
    let quote = office.quote(json!({}));
    let first = office.app.draft_quote_mail(quote, None, false).unwrap();
    let mut draft = office.app.mark_sent(quote).unwrap().draft;
    draft.lines[0].quantity = "21".into();
    office.app.save_quote(quote, draft).unwrap();
    let second = office.app.draft_quote_mail(quote, None, false).unwrap();
    assert!(second.pdf.ends_with("Angebot Q-0001.2.pdf") && second.pdf.exists() && second.eml.exists());
    assert!(!first.pdf.exists() && !first.eml.exists());
}
