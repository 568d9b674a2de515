//! Credits, invoices that are written again, and what is billed on two invoices.

use serde_json::json;

use crate::*;

fn line(seats: i32, unit: i32) -> String {
    format!("1,First,{ACROBAT}01A12,{YEAR},{seats},{unit},{}", seats * unit)
}

/// A desk that has sold five seats at 100.00.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    desk
}

fn found(desk: &Desk, number: &str, lines: &[String]) -> Vec<String> {
    problems(&desk.check_as(number, lines).report)
}

#[test]
fn what_is_taken_back_and_billed_again_is_held_against_the_sale() {
    for first in [5, 7] {
        let desk = desk();
        desk.check_as("R-1000", &[line(first, 100)]);
        assert_eq!(found(&desk, "R-2000", &[line(-first, 100), line(5, 100)]), NONE);
        let dearer = [line(-first, 100), line(5, 110)];
        assert_eq!(found(&desk, "R-2000", &dearer), ["4 Other price: 550.00 500.00"]);
    }
}

#[test]
fn a_credit_note_counts_whenever_it_is_checked() {
    let desk = desk();
    desk.check_as("R-1000", &[line(7, 100)]);
    assert_eq!(found(&desk, "R-2000", &[line(5, 100)]), ["3 Duplicate: 500.00 0.00"]);
    assert_eq!(found(&desk, "G-1000", &[line(-7, 100)]), NONE);
    assert_eq!(found(&desk, "R-2000", &[line(5, 100)]), NONE);
    let first = desk.check_as("R-1000", &[line(7, 100)]).report;
    assert_eq!((problems(&first).len(), note_codes(&first)), (0, vec!["credited-since"]));
    desk.app.forget_invoice("R-2000").unwrap();
    desk.check_as("G-1000", &[line(-1, 100)]);
    let first = desk.check_as("R-1000", &[line(7, 100)]).report;
    assert!(first.problems[0].message.ends_with("G-1000 has taken back 1 of the seats since."));
}

#[test]
fn a_cancellation_that_comes_last_leaves_the_claim_with_the_new_invoice() {
    let desk = desk();
    let (first, second) = ([line(7, 100)], [line(5, 110)]);
    desk.check_as("R-1000", &first);
    desk.check_as("R-2000", &second);
    assert_eq!(found(&desk, "G-1000", &[line(-7, 100)]), NONE);
    assert_eq!(found(&desk, "R-1000", &first), NONE);
    assert_eq!(found(&desk, "R-2000", &second), ["3 Other price: 550.00 500.00"]);
}

#[test]
fn a_short_credit_makes_no_later_one_too_small_and_is_settled_by_a_top_up() {
    let desk = desk();
    desk.check_as("R-1000", &[line(7, 100)]);
    assert_eq!(found(&desk, "G-1000", &[line(-1, 80)]), ["3 Overcharge: -80.00 -100.00"]);
    assert_eq!(found(&desk, "G-2000", &[line(-1, 100)]), NONE);
    assert_eq!(found(&desk, "G-3000", &[line(-1, 15)]), NONE);
    assert_eq!(found(&desk, "G-1000", &[line(-1, 80)]), ["3 Overcharge: -80.00 -85.00"]);
    desk.check_as("G-3000", &[line(-1, 20)]);
    assert_eq!(found(&desk, "G-1000", &[line(-1, 80)]), NONE);
}

#[test]
fn a_lump_sum_of_all_that_was_too_much_settles_the_invoice() {
    let dated = format!("1,First,{ACROBAT}01A12,2027-01-20,2027-12-13,-1,80,-80");
    for (invoice, credit) in [
        (line(5, 116), vec![line(-1, 80)]),
        (line(5, 116), vec![dated]),
        (line(7, 116), vec![line(-2, 116), line(-1, 80)]),
        (line(7, 116), vec![line(-1, 312)]),
        (line(7, 100), vec![line(-1, 200)]),
    ] {
        let desk = desk();
        desk.check_as("R-1000", &[&invoice]);
        assert_eq!(found(&desk, "G-1000", &credit), NONE, "{credit:?}");
        assert_eq!(found(&desk, "R-1000", &[invoice]), NONE, "{credit:?}");
        assert_eq!(found(&desk, "R-2000", &[line(-5, 100), line(5, 100)]), NONE);
        assert!(
            desk.check_as("R-3000", &[line(1, 100)]).report.problems[0].message.contains("billed 5 already")
        );
    }
}

#[test]
fn a_credit_for_an_invoice_that_was_never_checked_makes_no_more_seats_due() {
    let desk = desk();
    desk.check_as("G-1000", &[line(-7, 100)]);
    assert_eq!(found(&desk, "R-2000", &[line(5, 100)]), NONE);
    assert_eq!(found(&desk, "R-2000", &[line(12, 100)]), ["3 Other seats: 1200.00 500.00"]);
}

#[test]
fn an_invoice_takes_the_place_of_the_one_that_it_says_it_replaces() {
    for title in ["R-2000 (replaces invoice R-1000)", "R-2000, ersetzt die Rechnung Nr. R-1000"] {
        let desk = desk();
        desk.check_as("R-1000", &[line(7, 100)]);
        assert_eq!(found(&desk, title, &[line(5, 100)]), NONE, "{title}");
        let again = desk.check_as("R-3000", &[line(5, 100)]).report;
        assert!(again.problems[0].message.contains("Invoice R-2000 has billed 5 already"), "{title}");
    }
}

#[test]
fn a_correction_that_names_an_invoice_keeps_its_own_number() {
    let text = format!(
        "North Ltd - Rechnungskorrektur K-2000 zu Rechnung R-1000\n{HEADINGS}\n{},EUR\n",
        line(5, 100)
    );
    assert_eq!(desk().check_file("bill.csv", &text, json!({})).unwrap().report.number, "K-2000");
}

#[test]
fn a_renewal_without_a_quote_is_billed_once_a_year() {
    let desk = Desk::new();
    desk.holder("Moon Cheese", "2026-12-14");
    let renewal =
        |days: &str, seats: i32| [format!("1,Moon Cheese,{ACROBAT}02A12,{days},{seats},90,{}", seats * 90)];
    for _ in 0..2 {
        assert_eq!(found(&desk, "R-1000", &renewal(YEAR, 12)), NONE);
        assert_eq!(found(&desk, "R-2000", &renewal(YEAR, 12)), ["3 Duplicate: 1080.00 0.00"]);
    }
    let out = desk.folder.path().join("claim.csv");
    desk.check_as("R-2000", &renewal(YEAR, 12)).save(&out).unwrap();
    let claim = std::fs::read_to_string(out).unwrap();
    assert!(claim.contains("Billed more than once. Invoice R-1000 has billed 12 already."), "{claim}");

    assert_eq!(found(&desk, "G-1000", &renewal(YEAR, -12)), NONE);
    assert_eq!(found(&desk, "R-2000", &renewal(YEAR, 12)), NONE);
    assert_eq!(found(&desk, "R-3000", &renewal("2027-12-14,2028-12-13", 12)), NONE);
}

#[test]
fn a_credit_gives_back_what_the_seats_were_billed_at() {
    let desk = desk();
    desk.check_as("R-1000", &[line(7, 110)]);
    assert_eq!(found(&desk, "G-1000", &[line(-2, 110)]), NONE);
    assert_eq!(found(&desk, "G-1000", &[line(-2, 100)]), ["3 Overcharge: -200.00 -220.00"]);
    assert_eq!(found(&desk, "G-1000", &[line(-2, 11)]), ["3 Overcharge: -22.00 -220.00"]);
    assert_eq!(found(&desk, "G-1000", &[line(-7, 10)]), NONE, "it lowers the price");
    let out = desk.folder.path().join("claim.csv");
    let checked = desk.check_as("G-1000", &[line(-2, 100)]);
    assert_eq!(checked.report.overcharged.to_string(), "20.00");
    checked.save(&out).unwrap();
    assert!(std::fs::read_to_string(out).unwrap().contains("20.00,The credit is too small."));
    desk.app.forget_invoice("G-1000").unwrap();
    assert_eq!(found(&desk, "R-2000", &[line(-7, 100), line(5, 100)]), ["3 Overcharge: -700.00 -770.00"]);
}

#[test]
fn a_credit_that_lowers_the_price_gives_back_all_that_was_too_much() {
    let desk = desk();
    desk.check_as("R-1000", &[line(5, 110)]);
    // 5 × 10 was too much.
    assert_eq!(found(&desk, "G-1000", &[line(-5, 8)]), ["3 Overcharge: -40.00 -50.00"]);
    assert_eq!(found(&desk, "G-2000", &[line(-5, 2)]), NONE, "a second credit gives the rest");
    assert_eq!(found(&desk, "G-1000", &[line(-5, 8)]), NONE, "also when the first is checked again");
}

#[test]
fn what_has_been_credited_is_not_claimed_again() {
    let desk = desk();
    let claim = || {
        let report = desk.check_as("R-1000", &[line(5, 110)]).report;
        assert_eq!(report.overcharged, report.claimed()[2]);
        report.overcharged.to_string()
    };
    assert_eq!(claim(), "50.00");
    desk.check_as("G-1000", &[line(-5, 8)]);
    assert_eq!(claim(), "10.00");
    desk.check_as("G-2000", &[line(-5, 2)]);
    assert_eq!(claim(), "0.00");

    desk.app.forget_invoice("G-2000").unwrap();
    desk.check_as("G-1000", &[line(-2, 110)]);
    assert_eq!(claim(), "30.00", "the three seats that stay still cost 10.00 too much");
    // One seat goes back for four fifths of the year, which repays 8.00 of its 10.00.
    desk.check_as("G-1000", &[format!("Q-0001,First,{ACROBAT}01A12,2027-02-25,2027-12-13,-1,110,-88")]);
    assert_eq!(claim(), "42.00");
    desk.check_as("G-1000", &[line(-5, 110)]);
    assert_eq!(claim(), "0.00");
}

#[test]
fn a_credit_is_held_against_the_days_that_were_billed() {
    let desk = desk();
    // The order was placed 73 days late, and 292 days are four fifths of the year.
    let late = |seats: i32, unit: i32| {
        [format!("Q-0001,First,{ACROBAT}01A12,2027-02-25,2027-12-13,{seats},{unit},{}", seats * unit * 4 / 5)]
    };
    // At the agreed price those days cost 400.00.
    assert_eq!(found(&desk, "R-1000", &late(5, 110)), ["3 Other days, Other price: 440.00 400.00"]);
    let claim = |lines: &[String]| desk.check_as("R-1000", lines).report.claimed()[2].to_string();
    assert_eq!(claim(&late(7, 100)), "160.00");
    assert_eq!(claim(&[late(2, 110), late(3, 110)].concat()), "40.00");
    assert_eq!(claim(&late(5, 100).map(|line| line.replace(",400", ",500"))), "100.00");
    assert_eq!(claim(&[line(2, 110), late(3, 110)[0].clone()]), "44.00");
    assert_eq!(claim(&late(5, 100)), "0.00");
    desk.check_as("R-1000", &late(5, 150));
    assert_eq!(found(&desk, "G-1000", &late(-5, 25)), ["3 Overcharge: -100.00 -200.00"]);
    assert_eq!(found(&desk, "G-1000", &late(-5, 50)), NONE);
}

#[test]
fn a_credit_for_some_days_or_down_to_the_agreed_price_is_not_too_small() {
    let desk = desk();
    desk.check_as("R-1000", &[line(5, 200)]);
    assert_eq!(found(&desk, "G-1000", &[line(-5, 100)]), NONE);
    // 292 days are four fifths of the year.
    let later = format!("1,First,{ACROBAT}01A12,2027-02-25,2027-12-13,-1,200,-160");
    assert_eq!(found(&desk, "G-1000", &[later]), NONE);
}

#[test]
fn a_file_of_the_same_name_replaces_only_the_invoice_whose_sales_it_bills() {
    let desk = desk();
    desk.win("Second", ACROBAT, 3);
    let second = format!("2,Second,{ACROBAT}01A12,{YEAR},3,100,300");
    let check = |line: &str| {
        let text = format!("{HEADINGS}\n{line},EUR\n");
        problems(&desk.check_file("download.csv", &text, json!({"supplier": "North"})).unwrap().report)
    };
    assert_eq!(check(&line(7, 100)), ["2 Other seats: 700.00 500.00", "0 Not billed: 0.00 300.00"]);
    for _ in 0..2 {
        assert_eq!(check(&second), NONE);
        assert_eq!(check(&line(5, 100)), NONE);
    }
    assert_eq!(found(&desk, "R-3000", &[line(5, 100), second]).len(), 2, "both are billed already");
}

#[test]
fn a_file_that_replaces_its_namesake_says_so_and_forgetting_a_name_says_how_many_had_it() {
    let desk = desk();
    desk.win("Second", ACROBAT, 3);
    let second = format!("2,Second,{ACROBAT}01A12,{YEAR},3,100,300");
    let replaces = |line: &str| {
        let text = format!("{HEADINGS}\n{line},EUR\n");
        let notes =
            desk.check_file("download.csv", &text, json!({"supplier": "North"})).unwrap().report.notes;
        notes.iter().any(|note| note.code == "invoice-corrected")
    };
    let checked = [&line(7, 100), &line(7, 100), &line(5, 100), &second].map(|line| replaces(line));
    assert_eq!(checked, [false, false, true, false]);
    assert_eq!(desk.app.forget_invoice("download.csv").unwrap(), 2);
    assert_eq!(found(&desk, "R-3000", &[line(5, 100), second]), NONE);
}

#[test]
fn a_quote_that_is_won_again_is_still_found_by_its_purchase_order_number() {
    let desk = desk();
    desk.app.export_order(1, "PO-900", &desk.folder.path().join("order.csv")).unwrap();
    desk.app.take_back_win(1).unwrap();
    desk.app.win_quote(1).unwrap();
    let unnamed = format!("PO-900,,{ACROBAT}01A12,{YEAR},7,100,700");
    assert_eq!(found(&desk, "R-1000", &[unnamed]), ["3 Other seats: 700.00 500.00"]);
}
