use jiff::civil::{Date, date};
use pricedesk_core::*;

use crate::support::*;

fn one_seat_at_173_28(today: Date, anniversary: Date) -> Quote {
    let mut case = Case::new(&[(ACROBAT, 1)]);
    case.list.offers[0].list_price = Some(parse("173.28"));
    (case.today, case.draft.anniversary) = (today, Some(anniversary));
    case.quote()
}

#[test]
fn ten_percent_off_for_90_days_costs_810() {
    let quote = Case::new(&[(ACROBAT, 10)]).mid_term().with_code(percent_off("TEN", "10")).quote();
    assert_eq!([quote.totals.cost, quote.totals.customer].map(shown), ["810.00", "972.00"]);
    assert_eq!((quote.lines[0].days, shown(quote.totals.margin)), (Some(90), "16.67".into()));
}

#[test]
fn the_cost_is_rounded_once_and_the_customer_price_by_the_unit() {
    let line = Case::new(&[(ACROBAT, 10)]).mid_term().with_code(dollars_off("OFF", "20.00")).line();
    // 414.00 × 90 ÷ 365 = 102.0822
    assert_eq!([line.cost, line.period_price, line.customer].map(shown), ["850.68", "102.08", "1020.80"]);
}

#[test]
fn a_common_year_has_365_days() {
    let quote = one_seat_at_173_28(date(2022, 7, 25), date(2023, 3, 10));
    let period = quote.period.unwrap();
    assert_eq!((period.days, period.year_days, period.to), (228, 365, date(2023, 3, 9)));
    assert_eq!(shown(quote.totals.cost), "108.24");
}

#[test]
fn a_term_with_a_29_february_has_366_days() {
    let quote = one_seat_at_173_28(date(2019, 5, 20), date(2020, 3, 10));
    assert_eq!(quote.period.map(|period| (period.days, period.year_days)), Some((295, 366)));
    assert_eq!(shown(quote.totals.cost), "139.67");
    let after_the_leap_day = one_seat_at_173_28(date(2020, 3, 5), date(2020, 3, 10));
    assert_eq!(after_the_leap_day.period.unwrap().year_days, 366);
}

#[test]
fn a_first_order_a_renewal_and_an_order_on_the_anniversary_pay_a_full_term() {
    let mut on_the_day = Case::new(&[(ACROBAT, 10)]);
    on_the_day.draft.anniversary = Some(TODAY);
    for case in [Case::new(&[(ACROBAT, 10)]), Case::new(&[(ACROBAT, 10)]).renewal(), on_the_day] {
        assert_eq!((case.totals(), case.line().days), ("3650.00 4380.00".into(), None));
    }
}

#[test]
fn only_annual_offers_are_prorated() {
    assert_eq!(Case::new(&[(SIGN, 100)]).mid_term().totals(), "200.00 240.00");
    let mut case = Case::new(&[(ACROBAT, 10)]).mid_term();
    case.list.offers[1].annual = Some(false);
    assert_eq!(case.totals(), "3650.00 4380.00");
}

#[test]
fn a_line_explains_its_days_and_its_daily_cost() {
    let steps = Case::new(&[(ACROBAT, 10)]).mid_term().with_code(dollars_off("OFF", "20.00")).line().steps;
    let details: Vec<_> = steps.iter().map(|step| step.detail.as_str()).collect();
    for expected in ["Level 02 (10–49)", "90 of 365 days", "10 × 90 days × 0.945205479 a day"] {
        assert!(details.contains(&expected), "{details:?}");
    }
}
