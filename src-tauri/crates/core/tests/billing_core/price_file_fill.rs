use pricedesk_core::{
    Change, Offer, PriceList,
    cloudblue::{
        Column::{self, *},
        Fill, Mode, PriceRules, Settings, export, fill,
    },
};

use crate::support::{EFFECTIVE, file, list, markup, offer, pricer, settings};

fn acrobat() -> PriceList {
    list([
        offer("65304578CA01A12", "365"),
        offer("65304578CA02A12", "340"),
        offer("65304578CA04A12", "300"),
        offer("65304578CA14A12", "280"),
        offer("65304578CA14Y12", "240"),
        Offer { discount_code: Some("HVD_L18_POST".into()), ..offer("65304578CA14A12", "200") },
        Offer { change: Some(Change::Delete), ..offer("44444444CA01A12", "10") },
    ])
}

fn filled_with(settings: &Settings, rows: &[&[(Column, &str)]]) -> Fill {
    fill(file(settings.mode, rows), &acrobat(), &pricer(&acrobat(), settings), settings, EFFECTIVE)
}

fn filled(rows: &[&[(Column, &str)]]) -> Fill {
    filled_with(&settings(Mode::Account), rows)
}

fn column(fill: &Fill, column: Column) -> Vec<String> {
    fill.file.rows.iter().map(|row| row.get(column).to_string()).collect()
}

#[test]
fn a_row_is_matched_on_lower_limit_attribute_and_hint() {
    let fill = filled(&[
        &[],
        &[(LowerLimit, "0")],
        &[(LowerLimit, "10"), (LevelHint, "2")],
        &[(LowerLimit, "100")],
        &[(LowerLimit, "100"), (LevelHint, "14")],
        &[(LowerLimit, "100"), (LevelHint, "14"), (RatingAttribute, "3yc")],
        &[(LowerLimit, "100"), (LevelHint, "14"), (RatingAttribute, "MOQ_250")],
        &[(LowerLimit, "250"), (RatingAttribute, "MOQ_250")],
        &[(LowerLimit, "100"), (LevelHint, "14"), (RatingAttribute, "HVD18POS")],
        &[(Mpn, "65304578CA02A12"), (LowerLimit, "")],
    ]);
    assert_eq!(
        column(&fill, Wholesale),
        ["383.25", "383.25", "357", "315", "294", "294", "252", "252", "210", "357"]
    );
    assert_eq!(column(&fill, EffectiveDate), ["4/1/2026"; 10]);
}

#[test]
fn a_row_that_does_not_match_stays_whole_and_is_listed_with_the_cell_at_fault() {
    let cases: [(&[_], Column); 12] = [
        (&[(Mpn, "99999999CA")], Mpn),
        (&[(Mpn, "44444444CA")], Mpn),
        (&[(LowerLimit, "50")], LowerLimit),
        (&[(LowerLimit, "10"), (LevelHint, "14")], LowerLimit),
        (&[(LowerLimit, "100"), (LevelHint, "14"), (RatingAttribute, "MOQ_500")], LowerLimit),
        (&[(Currency, "EUR")], Currency),
        (&[(FeeType, "Setup")], FeeType),
        (&[(BillingPeriod, "1 month(s)")], BillingPeriod),
        (&[(BillingPeriod, "3 month(s)")], BillingPeriod),
        (&[(Wholesale, "")], Wholesale),
        (&[(Retail, "ask")], Retail),
        (&[(Wholesale, ""), (RecommendedRetail, "4")], RecommendedRetail),
    ];
    for (cells, at_fault) in cases {
        let fill = filled(&[cells]);
        assert_eq!(fill.file, file(Mode::Account, &[cells]));
        let listed: Vec<_> = fill.unmatched.iter().map(|row| (row.row, row.column)).collect();
        assert_eq!(listed, [(2, at_fault)], "{cells:?}");
    }
}

#[test]
fn only_prices_that_are_there_and_have_a_rule_change() {
    let prices = PriceRules { retail: markup("20"), recommended_retail: markup("30"), ..PriceRules::NONE };
    let fill = filled_with(&Settings { prices, ..settings(Mode::Account) }, &[&[(Retail, "400")]]);
    assert_eq!(Column::PRICES.map(|price| column(&fill, price).concat()), ["3.5000", "438", "", ""]);
    assert_eq!(fill.filled[0].prices[0].change.unwrap().to_string(), "9.50");
    assert_eq!(fill.notes[0].code, "price-kept");
}

#[test]
fn a_monthly_row_takes_a_twelfth_to_four_places_when_asked() {
    for (mode, period) in [(Mode::Account, BillingPeriod), (Mode::Direct, SubscriptionPeriod)] {
        let settings = Settings { monthly_twelfth: true, ..settings(mode) };
        let fill = filled_with(&settings, &[&[(period, "1 month(s)")], &[(period, "12 month(s)")]]);
        assert_eq!(column(&fill, Wholesale), ["31.9375", "383.25"]);
    }
}

#[test]
fn filling_an_export_from_its_own_list_changes_nothing() {
    let (list, settings) = (acrobat(), settings(Mode::Template));
    let pricer = pricer(&list, &settings);
    let exported = export(&list, &pricer, &settings, EFFECTIVE).unwrap().file;
    let fill = fill(exported.clone(), &list, &pricer, &settings, EFFECTIVE);
    assert_eq!((fill.filled.len(), fill.file), (6, exported));
}
