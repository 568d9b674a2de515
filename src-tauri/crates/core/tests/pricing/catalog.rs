use pricedesk_core::*;

use crate::support::*;

#[test]
fn an_offer_id_names_product_segment_level_and_term() {
    let id: OfferId = parse(" 65304578cb02x12 ");
    assert_eq!(id.as_str(), "65304578CB02X12");
    assert_eq!(id.product(), parse("65304578CB"));
    assert_eq!(id.segment(), Some(Segment::EDUCATION));
    assert_eq!(id.level(), Some(parse("02")));
    assert_eq!((id.high_growth_minimum(), id.term_months()), (Some(100), Some(12)));
    assert_eq!(id.at_level(parse("14")).as_str(), "65304578CB14X12");
}

#[test]
fn an_id_of_another_shape_is_kept_and_has_no_level() {
    for text in ["acme-1", "65304578CA02A1", "123456789012345", "製品製品製"] {
        let id: OfferId = parse(text);
        assert_eq!((id.as_str(), id.level(), id.segment()), (text, None, None));
    }
    assert!("  ".parse::<OfferId>().is_err());
}

#[test]
fn quantities_reach_adobes_levels() {
    let reached = |kind: LevelKind, quantities: &[u32]| {
        quantities
            .iter()
            .map(|quantity| kind.level_for(*quantity).unwrap().to_string())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(reached(LevelKind::Licences, &[1, 9, 10, 49, 50, 99, 100]), "01 01 02 02 03 03 04");
    assert_eq!(reached(LevelKind::CommittedLicences, &[1, 49, 50, 100]), "12 12 13 14");
    let tiers = [999, 1_000, 2_500, 5_000, 15_000, 50_000, 100_000];
    assert_eq!(reached(LevelKind::Transactions, &tiers), "T1 T2 T3 T4 T5 T6 T7");
    assert_eq!(reached(LevelKind::CommittedTransactions, &tiers), "TA TB TC TD TE TF TG");
    assert_eq!(LevelKind::LargeGovernment.level_for(500), None);
}

#[test]
fn a_level_is_labelled_by_its_band_and_an_unknown_one_by_its_name() {
    let labels = ["02", "04", "13", "T2", "07", "Q9"].map(|level| parse::<Level>(level).label());
    assert_eq!(labels, ["10–49", "100+", "50–99 3YC", "1000–2499", "LGA 07", "Q9"]);
}

#[test]
fn text_that_is_not_a_plain_number_is_no_amount() {
    for text in ["", "abc", "1,5", "1_000", "NaN", "inf", "1e99", "1e-9999999999", "99999999999999999999"] {
        assert!(text.parse::<Money>().is_err(), "{text}");
    }
    assert_eq!(parse::<Money>("1.5e2"), parse("150"));
}

#[test]
fn a_month_is_read_in_both_spellings() {
    assert_eq!(parse::<Month>("202612"), parse("2026-12"));
    for text in ["202613", "2026-1", "-026-12", "20é612"] {
        assert!(text.parse::<Month>().is_err(), "{text}");
    }
}

#[test]
fn money_travels_as_a_string_with_its_places() {
    assert_eq!(serde_json::to_string(&Currency::USD.round(parse("328.5"))).unwrap(), r#""328.50""#);
    assert!(serde_json::from_str::<Money>("328.5").is_err());
}
