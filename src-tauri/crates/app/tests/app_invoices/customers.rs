use serde_json::json;

use crate::*;

fn five_seats(order: &str, name: &str) -> [String; 1] {
    [format!("{order},{name},{ACROBAT}01A12,{YEAR},5,100,500")]
}

#[test]
fn a_name_is_found_as_people_spell_it() {
    let desk = Desk::new();
    desk.win("Müller & Söhne Werbeagentur Süd GmbH", ACROBAT, 5);
    for name in [
        "MUELLER UND SOEHNE WERBEAGENTUR SUED",
        "Muller + Sohne Werbeagentur Sud G.m.b.H.",
        "Werbeagentur Süd Müller & Söhne",
        "Müller & Söhne Werbeagentur S",
    ] {
        assert_eq!(problems(&desk.check(&five_seats("1", name))), NONE, "{name}");
    }
    assert_eq!(
        problems(&desk.check(&five_seats("1", "Müller GmbH"))),
        ["3 Not sold: 500.00 0.00", "0 Not billed: 0.00 500.00"]
    );
}

#[test]
fn between_two_customers_only_an_id_a_number_or_an_order_decides() {
    let desk = Desk::new();
    let first =
        desk.customer(json!({"name": "Nova GmbH", "adobe_id": "1005100001", "profile": {"number": "K-7"}}));
    desk.customer(json!({"name": "Nova AG", "adobe_id": "1005100002"}));
    let quote = desk.win(first, ACROBAT, 5);
    let report = desk.check(&five_seats("PO 4711", "Nova"));
    assert_eq!(problems(&report), ["3 Unclear: 500.00 -"]);
    assert!(report.problems[0].message.contains("Nova AG or Nova GmbH"));

    desk.app.export_order(quote, "PO-4711", &desk.folder.path().join("order.csv")).unwrap();
    assert_eq!(problems(&desk.check(&five_seats("PO 4711", "Nova"))), NONE);
    assert_eq!(problems(&desk.check(&five_seats("PO 4711", "Head office"))), NONE);
    assert_eq!(problems(&desk.check(&five_seats("PO 4711", "Nova AG"))), ["3 Unclear: 500.00 -"]);

    for (heading, value) in [("VIP-Nummer", "1005100001"), ("Customer No.", "k7")] {
        let text = format!(
            "North Ltd - Invoice R-1000\n{HEADINGS},{heading}\n{},EUR,{value}\n",
            five_seats("1", "Nova")[0]
        );
        assert_eq!(
            problems(&desk.check_file("bill.csv", &text, json!({})).unwrap().report),
            NONE,
            "{heading}"
        );
    }
}
