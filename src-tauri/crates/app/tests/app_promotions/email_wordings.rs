//! E-mails as suppliers word them, against a list whose names resemble each other and ordinary words.

use pricedesk_app::{
    App,
    core::{Offer, PriceList},
    lists::{ListSource, NewList},
    promotion_screen::EmailTerms,
};

use crate::{desk, text};

/// Each product's id, its name, and the short name by which the tests expect it.
const PRODUCTS: [(&str, &str, &str); 15] = [
    ("65300001CA", "Acrobat for Teams", "standard"),
    ("65300002CA", "Acrobat Pro for Teams", "pro"),
    ("65300002CB", "Acrobat Pro for Teams", "pro-edu"),
    ("65300003CA", "Acrobat Pro for Enterprise", "pro-ent"),
    ("65300004CA", "AI Assistant for Acrobat for Teams", "assistant"),
    ("65300005CA", "Acrobat Sign Solutions for Business (AWS)", "sign"),
    ("65300006CA", "After Effects for Teams", "effects"),
    ("65300007CA", "ADOBE Photoshop for Teams; English - Europe; Multi", "photoshop"),
    ("65300008CA", "Photoshop Pro for Teams", "photoshop-pro"),
    ("65300009CA", "Illustrator ALL MLP License Subscription", "illustrator"),
    ("65300010CA", "Adobe Sign ALL MLP Hosted", "old-sign"),
    ("65300011CA", "Express for Teams", "express"),
    ("65300012CA", "Creative Cloud All Apps for Teams", "apps"),
    ("65300013CA", "Creative Cloud All Apps for Teams with Adobe Stock (10 assets per month)", "apps-stock"),
    ("65300014CA", "Stock for Teams (Small)", "stock"),
];

fn reader() -> impl Fn(&str) -> EmailTerms {
    let (app, _, folder): (App, _, _) = desk();
    let offers = PRODUCTS
        .map(|(id, name, _)| Offer::new(format!("{id}01A12").parse().unwrap(), name, "100".parse().ok()));
    let list = PriceList::new("EUR".parse().unwrap(), offers.into());
    let list = app.store_list(&list, &NewList::new("Euros", ListSource::File, "euros.csv")).unwrap().id;
    move |email| {
        let _keep = &folder;
        app.read_promotion_email(email, Some(list)).unwrap()
    }
}

/// Holds every e-mail against its expected reading, and names all that differ.
fn check(cases: &[(&str, &str)], told: impl Fn(EmailTerms) -> String) {
    let read = reader();
    let readings = cases.iter().map(|(email, expected)| (email, expected, told(read(email))));
    let wrong: Vec<_> = readings.filter(|(_, expected, got)| got != *expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn products_are_those_named_or_blank_with_a_reason() {
    let cases = [
        ("20% off Acrobat Pro", "pro pro-edu pro-ent"),
        ("20% off acrobat pro for teams", "pro pro-edu"),
        ("20 % Rabatt auf Acrobat Pro DC für Teams und Enterprise", "pro pro-edu pro-ent"),
        ("20% off Acrobat Pro. Commercial customers only.", "pro pro-ent"),
        ("20% off Acrobat Pro for education", "pro-edu"),
        ("20% off Acrobat Pro. Enterprise licences only.", "pro-ent"),
        ("20% off Acrobat for Teams", "standard"),
        ("20% off AI Assistant for Acrobat", "assistant"),
        ("20% off Photoshop, Illustrator and Express.", "photoshop illustrator express"),
        ("15 % Rabatt auf alle Photoshop-Lizenzen", "photoshop"),
        ("10% off Creative Cloud All Apps with code X_1", "apps"),
        ("10% off Creative Cloud All Apps for teams with Adobe Stock", "apps-stock"),
        (
            "10% off Photoshop. After that date prices go up. Sign in to order, while stock lasts.",
            "photoshop",
        ),
        ("Die Aktion gilt für:\n- Photoshop\n- Adobe Illustrator\n\nViele Grüße", "photoshop illustrator"),
        ("Eligible products:\nPhotoshop\nIllustrator", "photoshop illustrator"),
        (
            "We are pleased to tell you that this spring you can save 10% on Acrobat\nPro for enterprise.",
            "pro-ent",
        ),
        ("10% off Acrobat Pro (65300002CA01A12) and Photoshop", "pro photoshop"),
        ("10% off Photoshop. Not valid for renewals.", "photoshop"),
        ("10% off all products", "every"),
        ("10 % auf alle Adobe-Produkte", "every"),
        ("10% off all products. Not valid for Photoshop.", ""),
        ("10% off all products. Not valid for Firefly.", ""),
        ("10% off all products in the Acrobat family", ""),
        ("10% off all products for education", ""),
        ("10 % auf alle Produkte.\nAusgenommen:\n- Photoshop", ""),
        ("10% off. The code does not apply to 65300002CA01A12.", ""),
        ("10% off Acrobat Pro. Not for education.", ""),
        ("10% off Acrobat", ""),
        ("10% off Photoshop for teams and Acrobat Pro", ""),
        ("10% off Photoshop and Acrobat Pro for teams", "pro pro-edu photoshop"),
        ("10% off Photoshop, which works well with Illustrator", ""),
        ("Buy Photoshop and get 10% off Firefly", ""),
        ("Photoshop users get 10% off a second app", ""),
        ("10% off Photoshop (Multi Language only)", ""),
        ("10% off Creative Cloud", ""),
        ("10% off Acrobat Studio", ""),
        ("10% off photoshop elements", ""),
        ("10% off Firefly and Photoshop", ""),
        ("10% off Photoshop for enterprise", ""),
        ("Buy Photoshop and get 10% off Illustrator", ""),
        ("10% off Illustrator. And have you seen what is new in Photoshop?", ""),
        ("10% off Illustrator, 20% off Photoshop", ""),
        ("After that date the code ends. Sign in to see more.", ""),
    ];
    check(&cases, |terms| {
        let named = PRODUCTS.iter().filter(|(id, ..)| terms.products.iter().any(|it| it.as_str() == *id));
        let names: Vec<_> =
            named.map(|(.., short)| *short).chain(terms.every_product.then_some("every")).collect();
        assert_eq!(terms.products.len() + usize::from(terms.every_product), names.len(), "{terms:?}");
        let source = terms.sources.products;
        assert!(if names.is_empty() { source.doubt.is_some() } else { !source.words.is_empty() });
        names.join(" ")
    });
}

#[test]
fn only_a_figure_that_is_called_a_discount_is_one() {
    let cases = [
        ("Now 280.00 EUR a year, plus 19% VAT", ""),
        ("15% off, plus 19% VAT", "15%"),
        ("Sparen Sie 12,5 % (Preise zzgl. 19 % MwSt.)", "12.5%"),
        ("Rabatt: 10 Prozent", "10%"),
        ("Save 20%, now only €280", "20%"),
        ("Earn 8% margin on every seat", ""),
        ("Die Preise steigen um 5 % auf 380 €", ""),
        ("Save up to 40% on Photoshop", ""),
        ("Bis zu 30 % Rabatt", ""),
        ("10-20% off", ""),
        ("10% off for Level 1, and 15% for Level 2", ""),
        ("$20 off", "20"),
        ("US$20 off", "20 USD"),
        ("30,50 € Rabatt pro Lizenz", "30.50 EUR"),
        ("Save £15 a seat", "15 GBP"),
        ("€5 off per user/month", ""),
        ("€100 off your order", ""),
        ("1 200 € Rabatt", ""),
    ];
    check(&cases, |terms| {
        let percent = text(terms.percent.map(|percent| format!("{percent}%")));
        format!("{percent}{} {}", text(terms.amount_off), text(terms.currency)).trim().to_owned()
    });
}

#[test]
fn a_date_is_the_first_or_last_day_only_where_its_words_say_so() {
    let cases = [
        ("Sent: 15 December 2026\nSubject: Offer\n\nValid through 01/31/2027.", "|2027-01-31"),
        ("Gesendet: Dienstag, 15. Dezember 2026 09:14\nDer Code gilt bis zum 31. Jan. 2027.", "|2027-01-31"),
        ("Date: Tue, 15 Dec 2026\nStart date: 2027-01-04\nEnd date: 2027-02-26", "2027-01-04|2027-02-26"),
        ("10% off from 1 January to 31 March 2027", "2027-01-01|2027-03-31"),
        ("10% off from December 1st through January 31st, 2027", "2026-12-01|2027-01-31"),
        ("Aktionszeitraum: 01.01.-31.03.2027", "2027-01-01|2027-03-31"),
        ("Gültig vom 1. bis 28. Februar 2027", "2027-02-01|2027-02-28"),
        ("Gültig vom 01.02. bis einschließlich 15.03.27", "2027-02-01|2027-03-15"),
        ("Valid March 1–31, 2027", "2027-03-01|2027-03-31"),
        ("Valid between 3 May and 4 June 2027", "2027-05-03|2027-06-04"),
        ("Valid 02/01/2027 - 03/31/2027", "2027-02-01|2027-03-31"),
        ("Valid 02/01/2027 - 31/03/2027", "2027-01-02|2027-03-31"),
        ("10% off at Level 2 until 31 March 2027", "|2027-03-31"),
        ("10% off. Only until 5 March 2027!", "|2027-03-05"),
        ("Valid until 5 March 2027, but not for renewals.", "|2027-03-05"),
        ("The offer does not start until 8 February 2027.", "|"),
        ("The code won’t work until 8 February 2027.", "|"),
        ("10% off. Reply by 22 January 2027 and we call you.", "|"),
        ("10% off. Pay by 15 April 2027.", "|"),
        ("Valid until 03/04/2027", "|"),
        ("Valid until 31 March", "|"),
        ("Valid until 31 February 2027", "|"),
        ("München, 15. Dezember 2026\n\n10 % Rabatt", "|"),
        ("10% off. Our office is closed until 6 January 2027.", "|"),
        ("10% off. List prices rise from 1 February 2027.", "|"),
        ("Ends 2027-01-31. For schools the offer ends 2027-02-28.", "|"),
    ];
    check(&cases, |terms| format!("{}|{}", text(terms.start), text(terms.end)));
}

#[test]
fn a_code_is_one_that_is_announced_as_such() {
    let cases = [
        ("Ihr Aktions-Code lautet WINTER27.", "WINTER27"),
        ("Promo code:\nSPRING", "SPRING"),
        ("Use code spring27. Postal code SW1A 1AA", "spring27"),
        ("THIS CODE EXPIRES SOON", ""),
        ("Use code ONE1 or TWO2", ""),
    ];
    check(&cases, |terms| text(terms.code));
}

#[test]
fn each_term_comes_with_its_words_and_each_blank_with_its_reason() {
    let terms = reader()(
        "Hello,\n\nuse the code NEW_YEAR for $20 off Photoshop, starting 4 January 2027 and valid until 03/04/2027.\n\
         Minimum of 5 seats.",
    );
    let sources = terms.sources;
    assert_eq!(sources.code.words, ["code NEW_YEAR"]);
    assert_eq!(sources.discount.words, ["$20 off"]);
    assert_eq!(text(sources.discount.doubt), "Several currencies have this sign. Type the currency.");
    assert_eq!(sources.start.words, ["starting 4 January 2027"]);
    assert_eq!(sources.end.words, ["until 03/04/2027"]);
    assert_eq!(text(sources.end.doubt), "Day and month could be either way round.");
    assert_eq!(sources.products.words, ["Photoshop"]);
    assert_eq!(text(sources.products.doubt), "Not included: Photoshop Pro for Teams.");
    assert_eq!(terms.conditions, ["Minimum of 5 seats"]);
}

#[test]
fn any_jumble_of_its_words_is_read_without_a_panic() {
    let read = reader();
    let pieces: Vec<_> =
        "Adobe|Acrobat|Pro|for|teams|and|Sign|–|-|.|,|:|\n|1|31.|März|2027|bis|%|€|off|code|X_1|İ|/|("
            .split('|')
            .collect();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let email: String = (0..14)
            .flat_map(|_| [pieces[random.usize(..pieces.len())], ["", " ", " "][random.usize(..3)]])
            .collect();
        let terms = read(&email);
        assert!(terms.percent.is_none() || email.contains('%'), "{email}");
    }
}
