use std::fs;

use pricedesk_app::{
    Job,
    quotes::batch::{FileRequest, SavedFiles},
};
use serde_json::{from_value, json};

use super::{Desk, cancelled_under_way, causes, open};

impl Desk {
    fn save(&self, quotes: &[u32], replace: bool, job: &Job) -> SavedFiles {
        let folder = self.folder.path().join("out");
        let request = FileRequest { quotes: quotes.into(), folder, replace, locale: Some("en-US".into()) };
        self.app.save_quote_files(&request, job).unwrap()
    }

    fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(self.folder.path().join("out")).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

#[test]
fn any_name_gives_two_files_that_windows_takes_and_namesakes_keep_apart() {
    let desk = Desk::new();
    desk.customers(&["../A\\B: \"C\"? <D>|*", "Con.", "CON.", "Evil\u{202e}fdp.exe", &"ü".repeat(120)]);
    assert_eq!(desk.save(&desk.quote_all().quotes, false, &Job::default()).saved.len(), 5);
    // The last is cut to 100 bytes: seven for the number, and two for each letter.
    let long = format!("Q-0005 {}", "ü".repeat(46));
    let names = ["Q-0001 .. A B C D", "Q-0002 Con", "Q-0003 CON", "Q-0004 Evilfdp.exe", &long];
    assert_eq!(desk.files(), names.map(|name| [format!("{name}.eml"), format!("{name}.pdf")]).concat());
}

#[test]
fn a_draft_has_the_template_of_its_language_and_the_same_pdf_as_a_single_export() {
    let desk = Desk::new();
    let company = json!({"name": "Reseller", "templates": {"fr": {"subject": "Licences de {customer}"}}});
    desk.app.set_company(&from_value(company).unwrap()).unwrap();
    desk.customer("Atelier", json!({"profile": {"language": "fr", "email": "achat@atelier.example"}}));
    desk.customer("Bakery", json!({"profile": {"language": "de"}}));
    let saved = desk.save(&desk.quote_all().quotes, false, &Job::default()).saved;
    let subjects = ["Devis Q-0001 – Licences de Atelier", "Angebot Q-0002 – Verlängerung"];
    assert_eq!(saved.len(), 2);
    for (files, subject) in saved.iter().zip(subjects) {
        let (eml, pdf) = (fs::read(&files.eml).unwrap(), fs::read(&files.pdf).unwrap());
        let mail = mailparse::parse_mail(&eml).unwrap();
        assert_eq!(mailparse::MailHeaderMap::get_first_value(&mail.headers[..], "Subject").unwrap(), subject);
        assert_eq!(mail.subparts[1].get_body_raw().unwrap(), pdf);
        let alone = desk.folder.path().join("alone.pdf");
        desk.app.export_quote(files.quote, &alone, Some("en-US".into())).unwrap();
        assert!(fs::read(alone).unwrap() == pdf);
    }
}

#[test]
fn a_file_that_is_there_in_any_letter_case_is_replaced_only_on_request() {
    let desk = Desk::new();
    desk.customers(&["Atelier", "Bakery"]);
    let (quotes, own) = (desk.quote_all().quotes, desk.folder.path().join("out/q-0001 ATELIER.PDF"));
    fs::create_dir(own.parent().unwrap()).unwrap();
    fs::write(&own, "signed").unwrap();
    assert_eq!(causes(&desk.save(&quotes, false, &Job::default()).existing), ["Q-0001 Atelier: file-exists"]);
    assert_eq!(desk.files(), ["Q-0002 Bakery.eml", "Q-0002 Bakery.pdf", "q-0001 ATELIER.PDF"]);
    assert_eq!(fs::read(&own).unwrap(), b"signed");

    desk.save(&quotes[..1], true, &Job::default());
    assert!(fs::read(&own).unwrap().starts_with(b"%PDF"));
    assert_eq!(desk.files().len(), 4);
}

#[test]
fn a_quote_that_cannot_go_out_is_named_in_the_review_and_gets_no_file() {
    let mut desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-20"}));
    desk.customers(&["Bakery", "Cannery"]);
    let quotes = desk.quote_all().quotes;
    desk.set_seats(quotes[1], 0);
    desk.app = open(&desk.folder, "2026-12-21");
    let review = desk.app.review_quotes(&quotes).unwrap().quotes;
    let refusals: Vec<_> = review.iter().map(|row| row.refusal.as_ref().map(|it| it.code.as_str())).collect();
    assert_eq!(refusals, [Some("quote-expired"), Some("quote-invalid"), None]);
    let skipped = desk.save(&quotes, false, &Job::default()).skipped;
    assert_eq!(causes(&skipped), ["Q-0001 Atelier: quote-expired", "Q-0002 Bakery: quote-invalid"]);
    assert_eq!(desk.files(), ["Q-0003 Cannery.eml", "Q-0003 Cannery.pdf"]);
}

#[test]
fn a_cancel_leaves_whole_pairs_and_says_which() {
    let desk = Desk::new();
    (0..12).for_each(|count| desk.customers(&[&format!("Shop {count}")]));
    let files = desk.save(&desk.quote_all().quotes, false, &cancelled_under_way());
    assert!(files.cancelled && (1..12).contains(&files.saved.len()));
    assert_eq!(desk.files().len(), 2 * files.saved.len());
}
