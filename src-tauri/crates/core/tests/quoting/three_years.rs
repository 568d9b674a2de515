use jiff::civil::date;
use pricedesk_core::*;

use crate::{programme::*, support::*};

fn renewal_of(seats: u32, commit: Option<u32>, rise: &str) -> Case {
    let prices = [("02", "345"), ("03", "330"), ("12", "335"), ("13", "320")];
    let mut case = prices.iter().fold(Case::new(&[(ACROBAT, seats)]).renewal(), |case, (level, price)| {
        case.listing(&format!("{ACROBAT}{level}A12"), "Acrobat Pro", price)
    });
    (case.draft.commit, case.draft.price_rise) = (commit, Some(parse(rise)));
    case
}

#[test]
fn a_locked_price_stays_and_any_other_rises_rounded_each_year() {
    for (seats, commit, rise, cost) in [
        (46, None, "0", "47610.00"),
        (46, None, "5", "50030.06"),
        (46, Some(46), "5", "46230.00"),
        (50, Some(50), "5", "48000.00"),
    ] {
        assert_eq!(renewal_of(seats, commit, rise).quote().three_years.unwrap().cost.to_string(), cost);
    }
    // 46 × (414.00 + 434.70 + 456.43)
    assert_eq!(renewal_of(46, None, "5").quote().three_years.unwrap().customer, parse("60035.98"));
}

#[test]
fn a_code_counts_again_only_while_it_is_locked() {
    for (lock_end, costs) in
        [(None, ["342.00", "380.00", "380.00"]), (Some(date(2028, 6, 1)), ["342.00", "342.00", "380.00"])]
    {
        let case = Case::new(&[(ACROBAT, 1)]).with_code(Promotion { lock_end, ..percent_off("TEN", "10") });
        assert_eq!(case.yearly_costs(), costs);
    }
}

#[test]
fn after_a_commitment_the_level_is_worked_out_afresh_at_the_risen_price() {
    let mut case = Case::new(&[]).at_level("12").holding(&[(ACROBAT, 10)]).renewing();
    case.customer().commitment = commitment("COMMITTED", date(2026, 3, 1), 10);
    case.draft.price_rise = Some(parse("10"));
    // Level 02 goes from 365.00 to 401.50 to 441.65.
    assert_eq!(case.yearly_costs(), ["3500.00", "3500.00", "4416.50"]);
}

#[test]
fn added_seats_renew_at_the_level_of_all_that_the_customer_has() {
    let known = Case::new(&[(ACROBAT, 4)]).at_level("01").holding(&[(PHOTOSHOP, 6)]);
    assert_eq!(known.yearly_costs(), ["374.79", "1460.00", "1460.00"]);
    let stranger = Case::new(&[(ACROBAT, 4)]).at_level("03").mid_term();
    assert_eq!(stranger.yearly_costs(), ["335.34", "1360.00", "1360.00"]);
}

#[test]
fn an_unknown_price_or_an_impossible_rise_gives_no_figure() {
    assert_eq!(Case::new(&[(PHOTOSHOP, 50)]).quote().three_years, None);
    for rise in ["-1", "999999999999999"] {
        let case = renewal_of(46, None, rise);
        assert_eq!((case.mistakes(), case.quote().three_years), ("price-rise-invalid".into(), None));
    }
}

#[test]
fn pricing_briefly_gives_the_same_figures() {
    let case = renewal_of(50, Some(50), "3").with_code(percent_off("TEN", "10"));
    let (full, brief) = (case.quote(), case.basis().price_briefly(&case.draft, &case.promotions).unwrap());
    assert_eq!((brief.totals, brief.three_years), (full.totals, full.three_years));
}
