//! Credit notes as suppliers write them: for days, without dates, for an upgrade, and for what has no sale.

use crate::*;

/// Checks each document in turn. Gives what is claimed on each as it comes, and on the first at the end.
fn claims(desk: &Desk, documents: &[&[String]]) -> String {
    let claim = |place: usize| desk.check_as(&format!("R-100{place}"), documents[place]).report.claimed()[2];
    let claims = Vec::from_iter((0..documents.len()).chain([0]).map(|place| claim(place).to_string()));
    (0..documents.len()).for_each(|place| _ = desk.app.forget_invoice(&format!("R-100{place}")).unwrap());
    claims.join(" ").replace(".00", "")
}

#[test]
fn a_credit_for_days_outside_the_term_takes_no_seat_back() {
    let desk = Desk::new();
    // 10 × 0.90 a day for the 77 days to 1 March.
    desk.win(desk.holder("Moon Cheese", "2027-03-01"), PHOTOSHOP, 10);
    let line = |days: &str, seats: i32, count: i32| {
        [format!("Q-0001,Moon Cheese,{PHOTOSHOP}02A12,{days},{seats},328.50,{}", seats * count * 9 / 10)]
    };
    let (early, late) = (line("2026-12-04,2027-02-28", 10, 87), line("2026-12-14,2027-03-10", 10, 87));
    assert_eq!(claims(&desk, &[&early, &line("2026-12-04,2026-12-13", -10, 10)]), "90 0 0");
    assert_eq!(claims(&desk, &[&early, &line("2026-12-04,2026-12-09", -10, 6)]), "90 36 36");
    assert_eq!(claims(&desk, &[&late, &line("2027-03-01,2027-03-10", -10, 10)]), "90 0 0");
}

#[test]
fn a_credit_finds_a_renewal_without_a_quote_and_a_line_that_was_not_sold() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 1);
    desk.holder("Moon Cheese", "2026-12-14");
    let line = |product: &str, days: &str, seats: i32, unit: i32| {
        [format!("1,Moon Cheese,{product}02A12,{days},{seats},{unit},{}", seats * unit)]
    };
    // 12 seats renew at 90.
    let dear = line(ACROBAT, YEAR, 12, 95);
    assert_eq!(claims(&desk, &[&dear, &line(ACROBAT, ",", -12, 5)]), "60 0 0");
    assert_eq!(claims(&desk, &[&dear, &line(ACROBAT, "2026-12-20,2027-12-13", -1, 50)]), "60 0 10");
    let unsold = line(PHOTOSHOP, YEAR, 2, 400);
    assert_eq!(claims(&desk, &[&unsold, &line(PHOTOSHOP, YEAR, -2, 400)]), "800 0 0");
    assert_eq!(claims(&desk, &[&unsold, &line(PHOTOSHOP, YEAR, -1, 400)]), "800 0 400");
}

#[test]
fn an_upgrades_credit_can_be_cancelled_and_topped_up() {
    let desk = Desk::new();
    let customer = desk.holder("Moon Cheese", "2027-02-25");
    let line = json!({"product": PHOTOSHOP, "quantity": "10", "upgrade_from": ACROBAT});
    desk.win_from(desk.north, json!({"kind": "upgrade", "customer": customer, "lines": [line]}));
    // 73 days are a fifth of the year. The new seats cost 657.00, and the old ones give back 180.00.
    let line = |product: &str, seats: i32, unit: &str, amount: i32| {
        format!("1,Moon Cheese,{product}02A12,2026-12-14,2027-02-24,{seats},{unit},{amount}")
    };
    let dear = [line(PHOTOSHOP, 10, "365", 730), line(ACROBAT, -10, "90", -180)];
    let cancelled = [line(PHOTOSHOP, -10, "365", -730), line(ACROBAT, 10, "90", 180)];
    let right = [line(PHOTOSHOP, 10, "328.50", 657), line(ACROBAT, -10, "90", -180)];
    assert_eq!(claims(&desk, &[&dear, &cancelled, &right]), "73 0 0 0");
    let mean = [right[0].clone(), line(ACROBAT, -10, "80", -160)];
    assert_eq!(claims(&desk, &[&mean, &[line(ACROBAT, -10, "10", -20)]]), "20 0 0");
}

#[test]
fn a_lump_sum_that_falls_short_leaves_the_rest_to_claim() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, 5);
    let line =
        |seats: i32, unit: i32| [format!("1,First,{ACROBAT}01A12,{YEAR},{seats},{unit},{}", seats * unit)];
    assert_eq!(claims(&desk, &[&line(5, 120), &line(-1, 80)]), "100 0 20");
}

#[test]
fn a_credit_counts_where_the_quote_was_won_at_another_suppliers_prices() {
    let desk = Desk::new();
    let holder = desk.holder("Moon Cheese", "2026-12-14");
    let lines = json!([{"product": ACROBAT, "quantity": "12"}]);
    desk.win_from(desk.south, json!({"kind": "renewal", "customer": holder, "lines": lines}));
    desk.win_from(desk.south, json!({"customer_name": "First", "lines": lines}));
    for name in ["Moon Cheese", "First"] {
        let line = |seats: i32, unit: i32| {
            [format!("1,{name},{ACROBAT}02A12,{YEAR},{seats},{unit},{}", seats * unit)]
        };
        // North lists them at 90.
        assert_eq!(claims(&desk, &[&line(12, 95), &line(-12, 5)]), "60 0 0", "{name}");
    }
}
