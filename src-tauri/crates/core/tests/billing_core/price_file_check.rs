use jiff::civil::date;
use pricedesk_core::cloudblue::{
    Check,
    Column::{self, *},
    Gravity::{self, Error, Warning},
    Mode::{self, Account, Direct, Template},
    PriceFile, Vocabulary, check,
};

use crate::support::file;

fn checked(file: &PriceFile) -> Check {
    check(file, &Vocabulary::default(), date(2024, 12, 1))
}

fn problems(file: &PriceFile) -> Vec<(u32, String, Gravity)> {
    let problems = checked(file).problems.into_iter();
    problems.map(|problem| (problem.row, problem.column.unwrap_or_default(), problem.severity)).collect()
}

fn at(row: u32, column: Column, severity: Gravity) -> (u32, String, Gravity) {
    (row, column.heading().to_owned(), severity)
}

#[test]
fn all_sixteen_price_combinations_follow_cloudblues_table() {
    // Wholesale, retail, recommended wholesale, recommended retail.
    let table = [
        ("x---", None),
        ("-x--", None),
        ("xx--", None),
        ("x-x-", None),
        ("x-xx", None),
        ("xx-x", None),
        ("xxx-", None),
        ("xxxx", None),
        ("----", Some(Error)),
        ("--x-", Some(Error)),
        ("---x", Some(Error)),
        ("-xx-", Some(Error)),
        ("-x-x", Some(Error)),
        ("--xx", Some(Error)),
        ("-xxx", Some(Error)),
        ("x--x", Some(Warning)),
    ];
    for mode in [Direct, Template, Account] {
        for (given, verdict) in table {
            let prices = given.chars().map(|mark| if mark == 'x' { "3.5000" } else { "" });
            let cells: Vec<_> = Column::PRICES.into_iter().zip(prices).collect();
            let found: Vec<_> =
                problems(&file(mode, &[&cells])).into_iter().map(|problem| problem.2).collect();
            assert_eq!(found, Vec::from_iter(verdict), "{given} in {mode} mode");
        }
    }
}

#[test]
fn rows_made_of_cloudblues_example_values_pass_in_each_mode() {
    let monthly: &[_] =
        &[(BillingPeriod, "1 month(s)"), (SubscriptionPeriod, "1 month(s)"), (Retail, "3.5000")];
    let committed: &[_] = &[(LowerLimit, "100"), (RatingAttribute, "MOQ_100"), (LevelHint, "14")];
    let high_volume: &[_] = &[(LowerLimit, "100"), (RatingAttribute, "HVD18POS"), (LevelHint, "14")];
    let at_once: &[_] = &[(EffectiveDate, "")];
    for mode in [Direct, Template, Account] {
        let check = checked(&file(mode, &[&[], monthly, committed, high_volume, at_once]));
        assert_eq!((check.mode, check.problems), (mode, vec![]));
    }
    let period_fee: &[_] = &[(Mpn, "period"), (ProductId, "period"), (LowerLimit, "")];
    assert_eq!(problems(&file(Direct, &[period_fee, &[(Mpn, ""), (ProductId, "1042")]])), []);
}

#[test]
fn a_faulty_cell_is_named_by_its_row_and_column() {
    let cases: [(Mode, Column, &str, Gravity); 24] = [
        (Direct, PlanId, "", Error),
        (Direct, PlanId, "7.5", Error),
        (Direct, ProductId, "abc", Error),
        (Direct, Mpn, "", Error),
        (Template, TemplateId, "", Error),
        (Template, VendorId, "", Error),
        (Account, VendorId, "", Error),
        (Account, Mpn, "", Error),
        (Account, Mpn, "period", Error),
        (Account, BillingPeriod, "yearly", Error),
        (Account, SubscriptionPeriod, "1.5 year(s)", Error),
        (Account, FeeType, "", Error),
        (Account, FeeType, "Overuse", Warning),
        (Account, LowerLimit, "-1", Error),
        (Account, RatingAttribute, "MOQ_750", Warning),
        (Account, LevelHint, "99", Warning),
        (Account, EffectiveDate, "31/12/2024", Error),
        (Account, EffectiveDate, "12/4/24", Error),
        (Account, Currency, "US$", Error),
        (Account, Currency, "XYZ", Warning),
        (Account, Wholesale, "3,50", Error),
        (Account, Wholesale, "-1", Error),
        (Account, Retail, "3.50001", Error),
        (Account, RetailSku, "SKU-1", Warning),
    ];
    for (mode, column, text, severity) in cases {
        let found = problems(&file(mode, &[&[(Mpn, "11111111CA")], &[(column, text)]]));
        assert_eq!(found, [at(3, column, severity)], "“{text}” as {column}");
    }
}

#[test]
fn a_period_fee_needs_the_word_in_both_columns() {
    let rows: [&[_]; 2] = [&[(Mpn, "period")], &[(ProductId, "period"), (PlanId, "8")]];
    assert_eq!(problems(&file(Direct, &rows)), [at(2, ProductId, Error), at(3, Mpn, Error)]);
}

#[test]
fn volume_pricing_needs_lower_limits_and_commitments_an_attribute() {
    let rows: [&[_]; 4] = [
        &[(LowerLimit, "")],
        &[(LowerLimit, "100"), (LevelHint, "14")],
        &[(LowerLimit, "1000"), (LevelHint, "T2")],
        &[(Mpn, "11111111CA"), (LowerLimit, ""), (RatingAttribute, "MOQ_100")],
    ];
    let expected = [
        at(2, LowerLimit, Error),
        at(3, RatingAttribute, Error),
        at(4, RatingAttribute, Error),
        at(5, LowerLimit, Error),
    ];
    assert_eq!(problems(&file(Account, &rows)), expected);
}

#[test]
fn two_rows_with_one_key_are_an_error_however_they_are_spelled() {
    let same: &[_] = &[(BillingPeriod, "12 month(s)"), (Mpn, "65304578ca"), (EffectiveDate, "12/04/2024")];
    let check = checked(&file(Account, &[&[], &[(EffectiveDate, "1/1/2025")], same]));
    assert_eq!((check.errors, check.problems[0].row), (1, 4));
    assert!(check.problems[0].message.starts_with("Row 2 "));
}

#[test]
fn in_direct_mode_the_product_id_names_the_product() {
    let rows: [&[_]; 3] =
        [&[(ProductId, "1")], &[(ProductId, "2")], &[(ProductId, "1"), (Mpn, "11111111CA")]];
    assert_eq!(problems(&file(Direct, &rows)), [at(4, Mpn, Error)]);
}

#[test]
fn a_missing_column_is_reported_once_and_the_mode_is_still_found() {
    for (mode, column, severity) in [
        (Direct, PlanId, Error),
        (Template, Currency, Error),
        (Account, VendorId, Error),
        (Account, RetailSku, Warning),
    ] {
        let mut file = file(mode, &[&[(column, "")], &[(column, ""), (LowerLimit, "10")]]);
        file.headings.retain(|heading| heading != column.heading());
        assert_eq!((file.mode(), problems(&file)), (mode, vec![at(1, column, severity)]));
    }
}

#[test]
fn faults_of_layout_are_reported_at_the_headings() {
    let with = |change: fn(&mut PriceFile)| {
        let mut file = file(Account, &[&[]]);
        change(&mut file);
        problems(&file)
    };
    assert_eq!(with(|file| file.headings.swap(2, 3)), [at(1, Mpn, Error)]);
    assert_eq!(with(|file| file.headings.push("MPN".into())), [at(1, Mpn, Error)]);
    assert_eq!(with(|file| file.headings[2] = "mpn".into()), [at(1, Mpn, Warning)]);
    assert_eq!(with(|file| file.headings.push("Remark".into())), [(1, "Remark".into(), Warning)]);
    assert_eq!(with(|file| file.other_sheets.push("Notes".into())), [(1, String::new(), Error)]);
    assert_eq!(with(|file| file.header_row = 3), [(3, String::new(), Error)]);
    assert_eq!(with(|file| file.rows.clear()), [(1, String::new(), Error)]);
}

#[test]
fn a_value_that_the_user_added_no_longer_warns() {
    let vocabulary = Vocabulary { fee_types: vec!["Setup".into()], ..Vocabulary::default() };
    let check = check(&file(Account, &[&[(FeeType, "setup")]]), &vocabulary, date(2024, 12, 1));
    assert_eq!(check.problems, []);
}

#[test]
fn a_date_is_read_month_first_and_noted_once_it_has_passed() {
    let notes = |today| check(&file(Account, &[&[]]), &Vocabulary::default(), today).notes;
    assert_eq!(notes(date(2024, 12, 4)), []);
    assert_eq!(notes(date(2024, 12, 5))[0].code, "date-past");
}
