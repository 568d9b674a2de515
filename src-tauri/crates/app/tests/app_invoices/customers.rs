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
        ["3 Unclear: 500.00 -", "0 Not billed: 0.00 500.00"]
    );
    let twice = desk.check(&[five_seats("1", "Müller GmbH"), five_seats("2", "Maier")].concat());
    assert_eq!(problems(&twice)[..2], ["3 Unclear: 500.00 -", "4 Not sold: 500.00 0.00"]);
    assert_eq!(twice.claimed()[2].to_string(), "500.00");

    let desk = Desk::new();
    desk.win("Kanzlei Dr. Nova", ACROBAT, 5);
    assert_eq!(problems(&desk.check(&five_seats("1", "Kanzlei Nova"))), NONE);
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

#[test]
fn a_row_may_name_the_customer_of_the_lines_below_it() {
    let desk = Desk::new();
    desk.win("Paper Lantern", ACROBAT, 20);
    desk.win("Nova", ACROBAT, 5);
    let text = format!(
        "North Ltd - Invoice R-1000\nSKU,From,To,Qty,Line Total,Currency\nEnd customer: Paper Lantern\n\
         {ACROBAT}02A12,{YEAR},22,1980.00,EUR\nEnd customer:,Nova\n{ACROBAT}01A12,{YEAR},5,500.00,EUR\n\
         Handling,,,,25.00,EUR\n"
    );
    let report = desk.check_file("bill.csv", &text, json!({})).unwrap().report;
    assert_eq!(problems(&report), ["4 Other seats: 1980.00 1800.00"]);
    assert_eq!(note_codes(&report), ["fee"]);
}
