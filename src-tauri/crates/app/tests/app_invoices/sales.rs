use serde_json::{from_value, json};

use crate::*;

#[test]
fn more_seats_than_won_and_a_lower_level_are_flagged_with_their_amounts() {
    let desk = Desk::new();
    desk.win("Paper Lantern", ACROBAT, 20);
    let holder = desk.holder("Moon Cheese", "2026-12-18");
    let lines = [
        format!("1,Paper Lantern,{ACROBAT}02A12,{YEAR},22,90.00,1980.00"),
        format!("2,Moon Cheese,{ACROBAT}01A12,2026-12-18,2027-12-17,12,100.00,1200.00"),
    ];
    let expected = ["3 Other seats: 1980.00 1800.00", "4 Other level: 1200.00 1080.00"];
    assert_eq!(problems(&desk.check(&lines)), expected, "renewed without a quote");

    desk.win_from(
        desk.north,
        json!({"kind": "renewal", "customer": holder, "lines": [{"product": ACROBAT, "quantity": "12"}]}),
    );
    let report = desk.check(&lines);
    assert_eq!(problems(&report), expected, "renewed by a quote");
    assert_eq!(report.problems[0].message, "Seats: 22 billed, 20 agreed. Won as Q-0001.");
    assert_eq!(report.problems[1].message, "Level: 01 billed, 02 agreed. Won as Q-0002.");
    assert_eq!(report.overcharged.to_string(), "300.00");
}

#[test]
fn other_days_and_another_price_are_told_apart() {
    let desk = Desk::new();
    // 10 × 0.90 a day for the 77 days to 1 March.
    desk.win(desk.holder("Moon Cheese", "2027-03-01"), PHOTOSHOP, 10);
    let check = |rest: &str| problems(&desk.check(&[format!("1,Moon Cheese,{PHOTOSHOP}02A12,{rest}")]));
    assert_eq!(check("2026-12-14,2027-02-28,10,328.50,693.00"), NONE);
    assert_eq!(
        check("2026-12-14,2027-03-01,10,69.30,693.00"),
        NONE,
        "to the anniversary, at the days' price"
    );
    assert_eq!(check("2026-12-04,2027-02-28,10,328.50,783.00"), ["3 Other days: 783.00 693.00"]);
    assert_eq!(check("2026-03-01,2027-02-28,10,328.50,3285.00"), ["3 Other days: 3285.00 693.00"]);
    assert_eq!(check("2026-12-14,2027-02-28,10,365.00,770.00"), ["3 Other price: 770.00 693.00"]);
    let whole =
        desk.check(&[format!("1,Moon Cheese,{PHOTOSHOP}02A12,2026-12-14,2027-02-28,10,328.50,3285.00")]);
    assert!(whole.problems[0].message.starts_with("Not prorated: a seat is billed at 328.50 for a year"));
    let fewer = "3 Other price, Other seats: 385.00 346.50";
    assert_eq!(check("2026-12-14,2027-02-28,5,365.00,385.00"), [fewer]);
    let all = "3 Other seats, Other days, Other price: 957.00 693.00";
    assert_eq!(check("2026-12-04,2027-02-28,11,365.00,957.00"), [all]);
}

#[test]
fn one_sale_may_be_billed_on_several_lines() {
    let desk = Desk::new();
    desk.win("Paper Lantern", PHOTOSHOP, 20);
    let check = |rests: &[&str]| {
        let lines: Vec<_> =
            rests.iter().map(|rest| format!("1,Paper Lantern,{PHOTOSHOP}02A12,{rest}")).collect();
        problems(&desk.check(&lines))
    };
    let [ten, twenty, more] =
        ["10,328.50,3285.00", "20,328.50,6570.00", "22,328.50,7227.00"].map(|it| format!("{YEAR},{it}"));
    assert_eq!(check(&[&ten, &ten]), NONE);
    // 18 days and 347 days.
    assert_eq!(
        check(&["2026-12-14,2026-12-31,20,328.50,324.00", "2027-01-01,2027-12-13,20,328.50,6246.00"]),
        NONE
    );
    assert_eq!(
        check(&[&more, &format!("{YEAR},-22,328.50,-7227.00"), &twenty]),
        NONE,
        "billed, credited, billed again"
    );
    assert_eq!(check(&[&more, &format!("{YEAR},2,-328.50,-657.00")]), NONE, "two seats returned");
    assert_eq!(check(&[&ten, &ten, &ten]), ["5 Other seats: 9855.00 6570.00"]);
    assert_eq!(check(&[&twenty, &twenty]), ["4 Duplicate: 13140.00 6570.00"]);
    assert_eq!(check(&[&ten]), ["3 Other seats: 3285.00 6570.00"]);
}

#[test]
fn several_sales_of_one_product_are_paired_or_else_summed() {
    let desk = Desk::new();
    let customer = desk.customer(json!({"name": "Paper Lantern"}));
    desk.win(customer, ACROBAT, 5);
    desk.win(customer, ACROBAT, 3);
    let check = |lines: &[(&str, u32)]| {
        let line = |(order, seats): &(&str, u32)| {
            format!("{order},Paper Lantern,{ACROBAT}01A12,{YEAR},{seats},100,{seats}00")
        };
        problems(&desk.check(&lines.iter().map(line).collect::<Vec<_>>()))
    };
    assert_eq!(check(&[("a", 3), ("b", 5)]), NONE);
    assert_eq!(check(&[("a", 8)]), NONE);
    assert_eq!(check(&[("a", 5)]), ["0 Not billed: 0.00 300.00"]);
    assert_eq!(check(&[("a", 4), ("b", 5)]), ["3 Other seats: 400.00 300.00"]);
    assert_eq!(check(&[("a", 4)]), ["3 Other seats: 400.00 800.00"], "it could be either");
    assert_eq!(check(&[("Q-0001", 4)]), ["3 Other seats: 400.00 500.00", "0 Not billed: 0.00 300.00"]);
}

#[test]
fn an_upgrade_that_is_billed_without_its_credit_is_claimed() {
    let desk = Desk::new();
    let customer = desk.holder("Moon Cheese", "2027-02-25");
    let line = json!({"product": PHOTOSHOP, "quantity": "10", "upgrade_from": ACROBAT});
    desk.win_from(desk.north, json!({"kind": "upgrade", "customer": customer, "lines": [line]}));
    // 73 days are a fifth of the year.
    let charge = format!("1,Moon Cheese,{PHOTOSHOP}02A12,2026-12-14,2027-02-24,10,328.50,657.00");
    let credit = format!("1,Moon Cheese,{ACROBAT}02A12,2026-12-14,2027-02-24,-10,90.00,-180.00");
    assert_eq!(problems(&desk.check(&[&charge, &credit])), NONE);
    let report = desk.check(&[&charge]);
    assert_eq!(problems(&report), ["0 Not billed: 0.00 -180.00"]);
    assert_eq!([report.claimed()[2], report.overcharged].map(|it| it.to_string()), ["180.00"; 2]);
    desk.win("First", ACROBAT, 5);
    let other = desk.check_as("R-2000", &[format!("2,First,{ACROBAT}01A12,{YEAR},5,100,500")]);
    assert_eq!(problems(&other.report), NONE, "it is claimed once");
}

#[test]
fn the_cost_is_the_suppliers_with_its_uplift_and_in_its_currency() {
    let desk = Desk::new();
    let rates = [json!({"from": "EUR", "to": "CHF", "rate": "0.9371"})];
    desk.app.set_policy(from_value(json!({"rates": rates})).unwrap()).unwrap();
    desk.app.set_supplier_uplift(desk.app.supplier_named("North").unwrap().id, "2".parse().ok()).unwrap();
    desk.win(desk.customer(json!({"name": "Alpen AG", "profile": {"currency": "CHF"}})), ACROBAT, 5);
    desk.holder("Moon Cheese", "2026-12-14");
    let check = |sold: &str, renewed: &str| {
        problems(&desk.check(&[
            format!("1,Alpen AG,{ACROBAT}01A12,{YEAR},5,{sold}"),
            format!("2,Moon Cheese,{ACROBAT}02A12,{YEAR},12,{renewed}"),
        ]))
    };
    assert_eq!(check("102.00,510.00", "91.80,1101.60"), NONE);
    assert_eq!(
        check("103.00,515.00", "92.00,1104.00"),
        ["3 Other price: 515.00 510.00", "4 Other price: 1104.00 1101.60"]
    );
}

#[test]
fn only_this_suppliers_standing_sales_count() {
    let desk = Desk::new();
    for name in ["Elsewhere", "Not here"] {
        desk.win_from(
            desk.south,
            json!({"customer_name": name, "lines": [{"product": ACROBAT, "quantity": "5"}]}),
        );
    }
    desk.app.take_back_win(desk.win("Second Thoughts", ACROBAT, 5)).unwrap();
    let holder = desk.holder("Moon Cheese", "2026-12-14");
    for seats in ["12", "15"] {
        desk.win_from(desk.north, json!({"kind": "renewal", "customer": holder, "lines": [{"product": ACROBAT, "quantity": seats}]}));
    }
    let mut lines = ["Elsewhere", "Second Thoughts", "Nobody"]
        .map(|name| format!("1,{name},{ACROBAT}01A12,{YEAR},5,100,500"))
        .to_vec();
    lines.push(format!("2,Moon Cheese,{ACROBAT}02A12,{YEAR},12,90,1080"));
    let report = desk.check(&lines);
    let expected = [
        "3 Other supplier: 500.00 -",
        "4 Not sold: 500.00 0.00",
        "5 Not sold: 500.00 0.00",
        "6 Other seats: 1080.00 1350.00",
    ];
    assert_eq!(problems(&report), expected);
    assert!(report.problems[1].message.contains("Q-0003 has been taken back"));
}

#[test]
fn a_renewal_without_a_quote_is_held_against_the_subscriptions() {
    let desk = Desk::new();
    desk.holder("Moon Cheese", "2026-12-14");
    let held = json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 12, "renews": false});
    desk.customer(json!({"name": "Leaving", "anniversary": "2026-12-14", "subscriptions": [held]}));
    let check = |name: &str, seats: u32| {
        desk.check(&[format!("1,{name},{ACROBAT}02A12,{YEAR},{seats},90,{}", seats * 90)])
    };
    let report = check("Moon Cheese", 12);
    assert_eq!((problems(&report), note_codes(&report)), (vec![], vec!["renewed-without-sale"]));
    assert_eq!(problems(&check("Moon Cheese", 14)), ["3 Other seats: 1260.00 1080.00"]);
    assert_eq!(problems(&check("Leaving", 12)), ["3 Not sold: 1080.00 0.00"]);
}

#[test]
fn a_desk_without_sales_gets_one_note_and_no_problems() {
    let lines: Vec<_> = (0..40).map(|n| format!("{n},Buyer {n},{ACROBAT}01A12,{YEAR},5,100,500")).collect();
    let report = Desk::new().check(&lines);
    assert_eq!((problems(&report), note_codes(&report)), (vec![], vec!["before-sales"]));
}

#[test]
fn adobes_own_form_is_held_against_the_sales_only_once_its_supplier_is_named() {
    let desk = Desk::new();
    desk.win(desk.customer(json!({"name": "Paper Lantern", "adobe_id": "1005100001"})), ACROBAT, 20);
    let headings = "Order Number,Ship To Customer ID,Ship To Name,Charge Type,SKU,Charge Start Date,Charge End Date,\
                    Quantity,Product Price,Ext Price,Currency";
    let line = format!("R8m1UqeJxk,INVOICE,{ACROBAT}02A12,{YEAR},22,90,1980,EUR");
    let text = format!("{headings}\n9001,1005100001,{line}\n9002,1005100002,{line}\n");
    let report = desk.check_file("recon.csv", &text, json!({"supplier": "North"})).unwrap().report;
    assert_eq!(problems(&report), ["2 Other seats: 1980.00 1800.00"]);
    assert_eq!(note_codes(&report), ["customer-not-stored"]);

    desk.win("Not on it", ACROBAT, 5);
    let unasked = desk.check_file("recon.csv", &text, json!({})).unwrap().report;
    assert_eq!((problems(&unasked), note_codes(&unasked)), (vec![], vec!["sales-not-compared"]));
}

#[test]
fn a_renewal_is_recognised_on_a_line_without_its_days() {
    let mut desk = Desk::new();
    desk.win("Paper Lantern", ACROBAT, 5);
    desk.holder("Moon Cheese", "2026-12-18");
    desk.go_to("2027-01-05");
    let check = |day: &str, seats: u32, options| {
        let line = format!("Moon Cheese,{ACROBAT}02A12,{day},{seats},{},EUR", seats * 90);
        let other = format!("Paper Lantern,{ACROBAT}01A12,{day},5,500,EUR");
        let text = format!(
            "North Ltd - Invoice R-1000\nCustomer,SKU,Date,Qty,Line Total,Currency\n{line}\n{other}\n"
        );
        desk.check_file("bill.csv", &text, options).unwrap().report
    };
    assert_eq!(problems(&check("2026-12-21", 12, json!({}))), NONE);
    assert_eq!(problems(&check("", 12, json!({"month": "2026-12"}))), NONE);
    assert_eq!(problems(&check("2026-12-15", 12, json!({}))), ["3 Not sold: 1080.00 0.00"]);
    let undated = check("", 14, json!({}));
    assert_eq!(problems(&undated), ["3 Other seats: 1260.00 1080.00"]);
    assert_eq!(note_codes(&undated)[0], "month-unknown");
}
