use std::{fs, process::Command};

use pricedesk_sheets::quote::{self, DocumentLine, Paper, QuoteDocument, Seller};

use crate::support::*;

fn text(document: &QuoteDocument) -> String {
    pages(&written(document, "quote.pdf").path).join(" ")
}

#[test]
fn a_quote_says_who_offers_what_to_whom_and_until_when() {
    assert_holds(
        &text(&sample()),
        &[
            "Q-0007",
            "Example Licensing Ltd",
            "Exampleton EX1 2AB",
            "sales@licensing.example",
            "Tax ID EX123456789",
            "Fictional Studios",
            "More seats for the design team",
            "Valid until Apr 15, 2026",
            "Thank you for your enquiry.",
            "Acrobat Pro for teams Mar 16, 2026 – Jun 13, 2026 10 97.20 972.00",
            "90 days",
            "Includes a discount of USD 108.00 with code SAVE_10",
            "Subtotal USD 1,196.88",
            "VAT 7.5% USD 89.77",
            "Total USD 1,286.65",
            "You save USD 108.00",
            "USD 5,292.00",
            "Payment within 30 days.",
            "Page 1 of 1",
        ],
    );
}

#[test]
fn what_a_quote_lacks_leaves_no_heading_behind() {
    let bare = DocumentLine { period: None, saving: None, next_year: None, ..line() };
    let text = text(&QuoteDocument {
        seller: Seller::default(),
        customer: String::new(),
        number: String::new(),
        lines: vec![bare],
        saving: None,
        tax: None,
        total: money("972.00"),
        next_year: None,
        terms: String::new(),
        ..sample()
    });
    assert_holds(&text, &["Total before tax USD 972.00"]);
    for absent in ["FROM", "PREPARED", "PERIOD", "TERMS", "Subtotal", "save", "Next year", "Tax ID", "Demo"] {
        assert!(!text.contains(absent), "“{absent}” is in: {text}");
    }
}

#[test]
fn numbers_and_dates_follow_the_locale() {
    for (locale, total, date) in [
        ("de-DE", "1.286,65 USD", "15.04.2026"),
        ("de_DE.UTF-8", "1.286,65 USD", "15.04.2026"),
        ("de", "1.286,65 USD", "15.04.2026"),
        ("de-CH", "USD 1’286.65", "15.04.2026"),
        ("fr-FR", "1 286,65 USD", "15/04/2026"),
        ("sv-SE", "1 286,65 USD", "2026-04-15"),
        ("en-GB", "USD 1,286.65", "15 Apr 2026"),
        ("ja-JP", "USD 1,286.65", "2026-04-15"),
        ("C", "USD 1,286.65", "Apr 15, 2026"),
    ] {
        assert_holds(&text(&QuoteDocument { locale: locale.into(), ..sample() }), &[total, date]);
    }
}

#[test]
fn yen_have_no_decimals() {
    let quote = QuoteDocument { currency: "JPY".parse().unwrap(), total: money("1234567"), ..sample() };
    assert_holds(&text(&quote), &["Total JPY 1,234,567 "]);
}

#[test]
fn the_page_is_a4_or_letter() {
    for (paper, size) in [(Paper::A4, "(A4)"), (Paper::Letter, "612 x 792 pts (letter)")] {
        let file = written(&QuoteDocument { paper, ..sample() }, "quote.pdf");
        assert_holds(&output(Command::new("pdfinfo").arg(&file.path)), &[size]);
    }
    assert_eq!(
        ["en-US", "fr_CA.UTF-8", "en-GB"].map(Paper::usual_in),
        [Paper::Letter, Paper::Letter, Paper::A4]
    );
}

#[test]
fn every_page_of_a_long_quote_has_the_headings_its_number_and_the_demo_mark() {
    let lines = (1..=40).map(|number| DocumentLine { product: format!("Product {number:02}"), ..line() });
    let pages =
        pages(&written(&QuoteDocument { lines: lines.collect(), demo: true, ..sample() }, "q.pdf").path);
    assert!(pages.len() > 2);
    for (place, page) in pages.iter().enumerate() {
        assert_holds(page, &[&format!("Page {} of {}", place + 1, pages.len()), "Quote Q-0007", "Demo"]);
        assert_eq!(page.contains("Product "), page.contains("QUANTITY UNIT PRICE AMOUNT"), "{page}");
    }
    let all = pages.join(" ");
    assert!((1..=40).all(|number| all.matches(&format!("Product {number:02}")).count() == 1));
}

#[test]
fn names_print_in_european_scripts_and_japanese() {
    for name in
        ["Żółć Şirketi Ærø", "Παράδειγμα Α.Ε.", "ТОВ «Їжак і приклад»", "Օրինակ მაგალითი", "株式会社サンプル"]
    {
        assert_holds(&text(&QuoteDocument { customer: name.into(), ..sample() }), &[name]);
    }
}

#[test]
fn latin_greek_and_cyrillic_need_no_font_of_the_system() {
    let file = written(&QuoteDocument { customer: "Żółć Δείγμα Пример".into(), ..sample() }, "quote.pdf");
    let fonts = output(Command::new("pdffonts").arg(&file.path));
    let embedded: Vec<_> = fonts.lines().skip(2).collect();
    assert!(embedded.len() == 2 && embedded.iter().all(|font| font.contains("+NotoSans")), "{fonts}");
}

#[test]
fn a_character_that_no_font_has_is_named_and_the_old_file_stays() {
    let file = scratch("quote.pdf");
    fs::write(&file.path, "earlier").unwrap();
    let quote = QuoteDocument { customer: "Unassigned \u{50000}".into(), ..sample() };
    let error = quote::write(&quote, &file.path).unwrap_err();
    assert_eq!(error.code, "font-missing");
    assert_holds(&error.message, &["U+50000", "Install a font"]);
    assert_eq!(fs::read_to_string(&file.path).unwrap(), "earlier");
}

#[test]
fn text_that_looks_like_markup_is_printed_as_typed() {
    let typed = r#"#panic("x") *b* _i_ $y$ <z> @r \ ] -- // "q""#;
    let mut quote = QuoteDocument { message: typed.into(), terms: typed.into(), ..sample() };
    quote.customer = "#h(1fr) A\u{7}&\tB".into();
    let text = text(&quote);
    assert_eq!(text.matches(typed).count(), 2, "{text}");
    assert_holds(&text, &["#h(1fr) A& B"]);
}

#[test]
fn a_word_wider_than_its_column_wraps_and_loses_nothing() {
    let lines = vec![DocumentLine { product: "W".repeat(200), ..line() }];
    assert_eq!(text(&QuoteDocument { lines, ..sample() }).matches('W').count(), 200);
}

#[test]
fn only_pdf_and_xlsx_are_written() {
    let file = scratch("quote.docx");
    assert_holds(&quote::write(&sample(), &file.path).unwrap_err().message, &[".pdf or .xlsx"]);
    assert!(!file.path.exists());
}
