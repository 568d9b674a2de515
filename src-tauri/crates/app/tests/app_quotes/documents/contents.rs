use std::fs;

use pricedesk_app::{
    Job,
    company::{Company, Templates},
    core::Language,
    export::ExportRequest,
    table::{TableQuery, TableView},
};
use serde_json::json;

use super::{Office, assert_holds};

/// 20 × 982.10 + 600.00 = 20,242.00. 3% of that is 607.26, and 19% of the remaining 19,634.74 is 3,730.60.
#[test]
fn a_german_quote_has_its_addressee_own_line_discount_and_tax() {
    let office = Office::new();
    let text = office.text(office.quote(json!({"discount": {"kind": "percent", "value": "3"}})));
    assert_holds(
        &text,
        &[
            "Angebot Q-0001",
            "Einkauf Software",
            "Musterweg 5",
            "80331 München",
            "USt-IdNr. DE222222222",
            "USt-IdNr. DE111111111",
            "Kundennummer K-1001",
            "Gültig bis 31.12.2026",
            "20 982,10 19.642,00",
            "Onboarding Einmalig 0,5 1.200,00 600,00",
            "Zwischensumme 20.242,00 EUR",
            "Rabatt 3 % -607,26 EUR",
            "Nettobetrag 19.634,74 EUR",
            "USt. 19 % 3.730,60 EUR",
            "Gesamtbetrag 23.365,34 EUR",
        ],
    );
}

#[test]
fn next_year_stands_once_and_can_be_left_out() {
    let office = Office::new();
    for (hidden, times) in [(false, 1), (true, 0)] {
        let quote = office.quote(json!({"language": "en", "hide_next_year": hidden}));
        assert_eq!(office.text(quote).to_lowercase().matches("next year").count(), times);
        assert_eq!(format!("{:?}", office.cells(quote)).to_lowercase().matches("next year").count(), times);
        office.add_option(quote, "", json!({}));
        assert_eq!(office.text(quote).to_lowercase().matches("next year").count(), times);
    }
}

#[test]
fn a_quote_without_tax_says_why() {
    let office = Office::new();
    for (treatment, sentence) in [
        (json!({"kind": "reverse-charge"}), "Steuerschuldnerschaft des Leistungsempfängers"),
        (json!({"kind": "none"}), "Es wird keine Umsatzsteuer berechnet."),
        (json!({"kind": "none", "sentence": "Nicht steuerbar."}), "Nicht steuerbar."),
    ] {
        let text = office.text(office.quote(json!({"tax_treatment": treatment})));
        assert_holds(&text, &[sentence, "Gesamtbetrag 20.242,00 EUR"]);
        assert!(!text.contains("19 %"), "{text}");
    }
}

/// Over three years: 20,242.00 + 2 × 19,642.00, and 3 × 20 × 301.55 + 600.00.
#[test]
fn options_stand_side_by_side_before_their_lines_whichever_is_exported() {
    let office = Office::new();
    let first = office.quote(json!({"language": "en"}));
    let second =
        office.add_option(first, "Lean", json!({"lines": [{"product": "Acrobat Pro", "quantity": "20"}]}));
    let text = office.text(first);
    assert_eq!(text, office.text(second));
    let (comparison, lines) = text.split_once("Option 1").unwrap();
    assert_holds(
        comparison,
        &["First year EUR 20,242.00 EUR 6,631.00", "Three years EUR 59,526.00 EUR 18,693.00"],
    );
    assert_holds(lines, &["20 982.10 19,642.00", "Option 2: Lean", "20 301.55 6,031.00"]);

    office.add_option(first, "", json!({"lines": [{"product": "Nothing like it", "quantity": "1"}]}));
    let refusal = office.app.export_quote(first, &office.folder.path().join("never.pdf"), None).unwrap_err();
    assert_holds(&refusal.to_string(), &["Option 3"]);
}

#[test]
fn a_revision_says_so_and_what_was_sent_keeps_its_figures() {
    let office = Office::new();
    let quote = office.quote(json!({}));
    let (mut draft, sent) = (office.app.mark_sent(quote).unwrap().draft, office.text(quote));
    draft.lines[0].quantity = "21".into();
    let revised = office.app.save_quote(quote, draft).unwrap();
    assert_holds(&office.text(quote), &["Angebot Q-0001.2", "Version 2", "21 982,10 20.624,10"]);
    assert_eq!(office.text(revised.revisions[0].id), sent);
}

#[test]
fn every_language_has_its_own_words_for_a_commitment_and_options() {
    let office = Office::new();
    for (language, title, commitment) in [
        ("en", "Quote", "Three-year commitment"),
        ("de", "Angebot", "Dreijahresvereinbarung (3YC)"),
        ("fr", "Devis", "Engagement de trois ans"),
        ("es", "Presupuesto", "Compromiso de tres años"),
        ("it", "Offerta", "Impegno triennale"),
        ("nl", "Offerte", "Driejarige overeenkomst"),
        ("pt", "Proposta", "Compromisso de três anos"),
        ("ja", "御見積書", "年継続契約"),
    ] {
        let quote = office.quote(json!({"language": language}));
        office.add_option(quote, "", json!({"commit": 20}));
        assert_holds(&office.text(quote), &[title, commitment]);
        assert_holds(&format!("{:?}", office.cells(quote)), &[title, commitment]);
    }
}

#[test]
fn templates_fill_in_for_their_language_where_the_quote_has_no_text_of_its_own() {
    let office = Office::new();
    let german = Templates {
        subject: "Lizenzen für {customer} ({number})".into(),
        message: "{greeting} bis {valid_until} { gilt }".into(),
        terms: "Zahlbar an {company}.".into(),
    };
    let mut company = Company {
        terms: "General terms.".into(),
        templates: [(Language::De, german)].into(),
        ..office.app.company().unwrap()
    };
    office.app.set_company(&company).unwrap();

    let text = office.text(office.quote(json!({"addressee": {"name": "A {number} AG"}})));
    let filled = [
        "Lizenzen für A {number} AG (Q-0001)",
        "Herren, bis 31.12.2026 { gilt }",
        "Zahlbar an Beispiel Lizenzen GmbH.",
    ];
    assert_holds(&text, &filled);
    let own = office.text(office.quote(json!({"title": "Eigener Betreff", "remarks": "Eigene Worte"})));
    assert!(own.contains("Eigener Betreff Eigene Worte") && !own.contains("Lizenzen für"), "{own}");
    assert_holds(
        &office.text(office.quote(json!({"language": "fr"}))),
        &["Bonjour Einkauf Software,", "General terms."],
    );

    company.templates.entry(Language::Fr).or_default().subject = "Pour {client}".into();
    assert_holds(&office.app.set_company(&company).unwrap_err().to_string(), &["{client}", "{customer}"]);
}

#[test]
fn the_preview_has_the_pdfs_pages_as_pictures() {
    let office = Office::new();
    let line = json!({"text": "<script>alert(1)</script>", "quantity": "1", "unit_price": "10"});
    let quote = office.quote(json!({"own_lines": vec![line; 30]}));
    let preview = office.app.quote_pages(quote, None).unwrap();
    assert!(preview.count > 1);
    assert_eq!([preview.count, preview.pages.len()], [office.layout(quote).matches('\x0c').count(); 2]);
    assert!(preview.pages.iter().all(|page| page.starts_with("data:image/svg+xml;base64,")));
}

#[test]
fn a_price_list_is_in_its_customers_language_and_the_resellers_own_is_not() {
    let office = Office::new();
    let exported = |customer, customer_copy| {
        let view = TableView { customer, ..TableView::default() };
        let table = office.app.table(&TableQuery { list: office.list, view }).unwrap();
        let request = ExportRequest {
            path: office.folder.path().join("list.csv"),
            customer_copy,
            ..ExportRequest::default()
        };
        office.app.export_table(&table, &request, &Job::default()).unwrap();
        fs::read_to_string(request.path).unwrap()
    };
    assert_holds(&exported(Some(office.customer), true), &["Artikelnummer,Produkt,Staffel,Ihr Preis"]);
    assert_holds(&exported(Some(office.customer), false), &["Offer ID,Product,Level,Cost"]);
    office.app.set_company(&Company { language: Language::Fr, ..Company::default() }).unwrap();
    assert_holds(&exported(None, true), &["Référence,Désignation,Niveau,Votre prix"]);
}

#[test]
fn a_sent_quote_keeps_that_days_company_details_and_its_revision_takes_todays() {
    let office = Office::new();
    let set = |address: &str, terms: &str| {
        let company = office.app.company().unwrap();
        let (address, terms) = (address.into(), terms.into());
        office.app.set_company(&pricedesk_app::company::Company { address, terms, ..company }).unwrap();
    };
    let warnings = |id| office.app.get_quote(id).unwrap().export_warnings.into_iter().map(|it| it.code);
    set("Altweg 1", "Zahlbar in 30 Tagen.");
    let id = office.app.mark_sent(office.quote(json!({}))).unwrap().id;
    assert_eq!(warnings(id).count(), 0);

    set("Neuweg 2", "Nur gegen Vorkasse.");
    assert_holds(&office.text(id), &["Altweg 1", "Zahlbar in 30 Tagen."]);
    assert_eq!(Vec::from_iter(warnings(id)), ["sent-with-earlier-details"]);

    let revised = office.app.revise_quote(id).unwrap();
    assert_holds(&office.text(revised.id), &["Neuweg 2", "Nur gegen Vorkasse."]);
    assert_holds(&office.text(revised.revisions[0].id), &["Altweg 1", "Zahlbar in 30 Tagen."]);
}

#[test]
fn a_sent_quote_tells_whether_the_logo_is_still_the_one_that_it_went_out_with() {
    // One pixel each.
    let black = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";
    let white = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";
    let office = Office::new();
    office.app.restore_logo(black).unwrap();
    let id = office.app.mark_sent(office.quote(json!({}))).unwrap().id;
    let warnings = [Some(white), Some(black), None].map(|logo| {
        logo.map_or_else(|| office.app.remove_logo().map(drop), |url| office.app.restore_logo(url)).unwrap();
        office.app.get_quote(id).unwrap().export_warnings.len()
    });
    assert_eq!(warnings, [1, 0, 1]);
}

#[test]
fn taking_a_sending_back_keeps_the_changes_made_since_under_the_first_number() {
    let office = Office::new();
    let id = office.app.mark_sent(office.quote(json!({}))).unwrap().id;
    assert_eq!(office.edit(id, json!({"title": "Neu"})).number, "Q-0001.2");
    let open = office.app.take_back_sending(id, 1).unwrap();
    assert_eq!(
        (&*open.number, &*open.draft.title, open.sent, open.revisions.len()),
        ("Q-0001", "Neu", None, 1)
    );

    office.app.mark_sent(id).unwrap();
    office.edit(id, json!({"title": "Neuer"}));
    office.app.mark_sent(id).unwrap();
    assert_holds(
        &office.app.take_back_sending(id, 1).unwrap_err().to_string(),
        &["Q-0001.2 has been sent since"],
    );
}
