use serde_json::json;

use crate::*;

fn line(name: &str, seats: i32) -> String {
    format!("1,{name},{ACROBAT}01A12,{YEAR},{seats},100,{seats}00")
}

#[test]
fn an_invoice_covers_the_sales_of_its_own_month() {
    let mut desk = Desk::new();
    desk.win("December", ACROBAT, 5);
    let holder = desk.holder("Moon Cheese", "2027-01-20");
    desk.win_from(
        desk.north,
        json!({"kind": "renewal", "customer": holder, "lines": [{"product": ACROBAT, "quantity": "12"}]}),
    );
    assert_eq!(
        problems(&desk.check(&[line("December", 5)])),
        NONE,
        "the renewal is won early, and billed in January"
    );

    desk.go_to("2027-01-05");
    desk.win("January", ACROBAT, 2);
    let january = [format!("2,January,{ACROBAT}01A12,2027-01-05,2028-01-04,2,100,200")];
    assert_eq!(problems(&desk.check_as("R-2000", &january).report), NONE, "its anniversary is still to come");
    desk.go_to("2027-02-02");
    assert_eq!(problems(&desk.check_as("R-2000", &january).report), ["0 Not billed: 0.00 1080.00"]);
}

#[test]
fn what_one_invoice_bills_the_next_need_not_and_must_not() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    desk.win("Second", ACROBAT, 3);
    let (one, other) = ([line("First", 5)], [line("Second", 3), line("First", 5)]);
    assert_eq!(problems(&desk.check_as("R-1000", &one).report), ["0 Not billed: 0.00 300.00"]);
    assert_eq!(problems(&desk.check_as("R-2000", &other[..1]).report), NONE);
    for _ in 0..2 {
        let report = desk.check_as("R-2000", &other).report;
        assert_eq!(problems(&report), ["4 Duplicate: 500.00 0.00"]);
        assert!(report.problems[0].message.contains("Invoice R-1000 has billed 5 already"));
        assert_eq!(problems(&desk.check_as("R-1000", &one).report), NONE);
    }
    desk.app.forget_invoice("R-1000").unwrap();
    assert_eq!(problems(&desk.check_as("R-2000", &other).report), NONE);
    assert_eq!(desk.app.forget_invoice("R-1000").unwrap_err().code, "invoice-unknown");
}

#[test]
fn the_same_lines_in_another_file_are_the_same_invoice() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    let text = format!("{HEADINGS}\n{},EUR\n", line("First", 5));
    for name in ["scan.csv", "scan (1).csv", "scan.csv"] {
        let checked = desk.check_file(name, &text, json!({})).unwrap();
        assert_eq!((checked.supplier.as_deref(), problems(&checked.report)), (Some("North"), vec![]));
    }
}

#[test]
fn a_credit_note_makes_room_for_the_corrected_invoice() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    assert_eq!(
        problems(&desk.check_as("R-1000", &[line("First", 7)]).report),
        ["3 Other seats: 700.00 500.00"]
    );
    let note = format!("North Ltd - Credit note for invoice R-1000\n{HEADINGS}\n{},EUR\n", line("First", 7));
    let report = desk.check_file("credit.csv", &note, json!({})).unwrap().report;
    assert_eq!((report.total.to_string(), problems(&report)), ("-700.00".into(), vec![]));
    assert_eq!(problems(&desk.check_as("R-2000", &[line("First", 5)]).report), NONE);
}

#[test]
fn last_months_sale_does_not_excuse_this_months_seats() {
    let mut desk = Desk::new();
    let customer = desk.customer(json!({"name": "Nova"}));
    desk.win(customer, PHOTOSHOP, 3);
    desk.go_to("2027-01-04");
    desk.win(customer, PHOTOSHOP, 2);
    // Ordered a day after the win: 343 days at 1.00 for three seats, against 344 for two.
    let line = format!("1,Nova,{PHOTOSHOP}01A12,2027-01-05,2027-12-13,3,365,1029");
    assert_eq!(problems(&desk.check(&[line])), ["3 Other seats, Other days: 1029.00 686.00"]);
}

#[test]
fn a_list_that_has_risen_since_the_quote_is_shown_and_not_claimed() {
    let mut desk = Desk::new();
    let holder = desk.holder("Moon Cheese", "2027-01-20");
    let lines = json!([{"product": ACROBAT, "quantity": "12"}]);
    desk.win_from(desk.north, json!({"kind": "renewal", "customer": holder, "lines": lines}));
    let offer = Offer::new(format!("{ACROBAT}02A12").parse().unwrap(), "Acrobat Pro", "95.00".parse().ok());
    let list =
        PriceList { month: "2027-01".parse().ok(), ..PriceList::new("EUR".parse().unwrap(), vec![offer]) };
    desk.app.store_list(&list, &NewList::new("North January", ListSource::Fetch, "North")).unwrap();
    desk.go_to("2027-02-02");
    let check = |seats: u32, unit: u32| {
        let line =
            format!("1,Moon Cheese,{ACROBAT}02A12,2027-01-20,2028-01-19,{seats},{unit},{}", seats * unit);
        let report = desk.check(&[line]);
        assert_eq!(report.overcharged, report.claimed()[2]);
        format!("{}; {}", problems(&report).concat(), report.overcharged)
    };
    assert_eq!(check(12, 90), "; 0.00");
    assert_eq!(check(12, 95), "3 Other price: 1140.00 1080.00; 0.00");
    assert_eq!(check(12, 99), "3 Other price: 1188.00 1140.00; 48.00");
    assert_eq!(check(14, 95), "3 Other seats: 1330.00 1140.00; 190.00");

    // Of 99 billed, 4 are above the risen list.
    check(12, 99);
    let undated = desk.check_as("G-1000", &[format!("1,Moon Cheese,{ACROBAT}02A12,,,-12,4,-48")]);
    assert_eq!(problems(&undated.report), NONE);
    let credit = |unit: i32| {
        let line = format!("1,Moon Cheese,{ACROBAT}02A12,2027-01-20,2028-01-19,-12,{unit},{}", -12 * unit);
        problems(&desk.check_as("G-1000", &[line]).report).concat()
    };
    assert_eq!([credit(4), credit(3)], ["", "3 Overcharge: -36.00 -48.00"]);
}

#[test]
fn a_renewal_is_held_against_the_list_of_its_own_month() {
    let mut desk = Desk::new();
    desk.holder("Moon Cheese", "2026-12-28");
    desk.go_to("2027-01-05");
    desk.win("January", ACROBAT, 2);
    let lines = [
        format!("1,Moon Cheese,{ACROBAT}02A12,2026-12-28,2027-12-27,12,95,1140"),
        format!("2,January,{ACROBAT}01A12,2027-01-05,2028-01-04,2,100,200"),
    ];
    assert_eq!(problems(&desk.check(&lines)), ["3 Other price: 1140.00 1080.00"]);
}

#[test]
fn a_renewal_is_for_twelve_months() {
    let desk = Desk::new();
    let holder = desk.holder("Moon Cheese", "2026-12-14");
    let check =
        |rest: &str| problems(&desk.check(&[format!("1,Moon Cheese,{ACROBAT}02A12,2026-12-14,{rest}")]));
    for _quoted in [false, true] {
        // A year at 1080.00, and 31 of 365 days at 91.73.
        assert_eq!(check("2028-01-13,12,90,1171.73"), ["3 Other days: 1171.73 1080.00"]);
        assert_eq!(check("2027-12-14,12,90,1080"), NONE);
        let lines = json!([{"product": ACROBAT, "quantity": "12"}]);
        desk.win_from(desk.north, json!({"kind": "renewal", "customer": holder, "lines": lines}));
    }
}

#[test]
fn a_renewal_that_is_won_after_its_months_check_is_missed_on_the_next_invoice() {
    let mut desk = Desk::new();
    desk.win("December", ACROBAT, 5);
    let holder = desk.holder("Moon Cheese", "2026-12-28");
    let draft =
        json!({"kind": "renewal", "customer": holder, "lines": [{"product": ACROBAT, "quantity": "12"}]});
    let quote = desk.app.create_quote(desk.north, serde_json::from_value(draft).unwrap()).unwrap().id;
    desk.go_to("2027-01-05");
    assert_eq!(problems(&desk.check(&[line("December", 5)])), NONE);
    desk.app.win_quote(quote).unwrap();
    desk.win("January", ACROBAT, 2);
    let january = format!("2,January,{ACROBAT}01A12,2027-01-05,2028-01-04,2,100,200");
    assert_eq!(problems(&desk.check_as("R-2000", &[&january]).report), ["0 Not billed: 0.00 1080.00"]);
    let renewal = format!("3,Moon Cheese,{ACROBAT}02A12,2026-12-28,2027-12-27,12,90,1080");
    assert_eq!(problems(&desk.check_as("R-2000", &[january, renewal]).report), NONE);
}

#[test]
fn the_order_number_of_a_sale_that_has_long_run_out_still_tells_the_customer() {
    let mut desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    desk.go_to("2030-06-03");
    let report = desk.check(&[format!("Q-0001,,{PHOTOSHOP}01A12,2030-06-03,2031-06-02,1,365,365")]);
    assert_eq!(problems(&report), ["3 Not sold: 365.00 0.00"]);
    assert!(report.problems[0].message.contains("won for First"));
}
