use jiff::civil::date;
use pricedesk_core::{
    Buyer, Change, Ending, Money, Offer, Outcome, Policy, PriceList, Promotion, Rule,
    cloudblue::{Export, FilePricer, Mode, PriceRule, PriceRules, Row, Settings, check, export},
};
use proptest::{prelude::*, test_runner::RngSeed};

use crate::support::{EFFECTIVE, list, markup, money, offer, pricer, settings};

fn exported(list: &PriceList) -> Export {
    let settings = settings(Mode::Account);
    export(list, &pricer(list, &settings), &settings, EFFECTIVE).unwrap()
}

/// Each row from `Lower limit` to `Price level hint`.
fn tiers(export: &Export) -> Vec<String> {
    lines(export).iter().map(|line| line.split('|').collect::<Vec<_>>()[5..8].join("|")).collect()
}

fn lines(export: &Export) -> Vec<String> {
    let columns = export.file.columns();
    let line =
        |row: &Row| columns.iter().map(|column| row.get(*column).to_string()).collect::<Vec<_>>().join("|");
    export.file.rows.iter().map(line).collect()
}

fn prices(export: &Export) -> Vec<String> {
    let row = |prices: [Option<Money>; 4]| {
        prices.map(|price| price.map_or("-".into(), |price| price.to_string())).join(" ")
    };
    export.rows.iter().map(|exported| row(exported.prices)).collect()
}

#[test]
fn each_mode_has_its_own_first_cells() {
    let list = list([offer("65304578CA02A12", "365.00")]);
    let rest = "Recurring|10|||4/1/2026|USD|383.25|438||||";
    for (mode, first) in [
        (Mode::Direct, "7|1 year(s)|65304578CA|"),
        (Mode::Template, "31|1 year(s)|1 year(s)|65304578CA|VA-100"),
        (Mode::Account, "1 year(s)|1 year(s)|65304578CA|VA-100"),
    ] {
        let settings = settings(mode);
        let export = export(&list, &pricer(&list, &settings), &settings, EFFECTIVE).unwrap();
        assert_eq!(lines(&export), [format!("{first}|{rest}")]);
    }
}

#[test]
fn levels_commitments_high_growth_and_consumables_each_get_their_own_tier() {
    let ids = ["01A", "02A", "03A", "04A", "12A", "14A", "14X", "14Y", "14Z", "T2A", "TBA"];
    let high_volume = Offer { discount_code: Some("HVD_L18_POST".into()), ..offer("65304578CA14A12", "90") };
    let offers = ids.map(|id| offer(&format!("65304578CA{id}12"), "100")).into_iter().chain([high_volume]);
    let expected = [
        "1||",
        "10||",
        "50||",
        "100||",
        "10|3YC|12",
        "100|3YC|14",
        "100|MOQ_100|14",
        "100|MOQ_250|14",
        "100|MOQ_500|14",
        "1000|CONSUMABLE|T2",
        "1000|3YC|TB",
        "100|HVD18POS|14",
    ];
    let export = exported(&list(offers));
    assert_eq!(tiers(&export), expected);
    assert_eq!(export.notes[0].code, "attribute-assumed");
}

#[test]
fn education_in_a_commitment_list_is_told_from_its_ordinary_level() {
    let list = PriceList { list_type: Some("3YC".into()), ..list([offer("65304578CB02A12", "100")]) };
    assert_eq!(tiers(&exported(&list)), ["10|3YC|02"]);
}

#[test]
fn offers_that_cannot_be_expressed_are_listed_with_their_reasons() {
    let export = exported(&list([
        offer("11111111CA01A12", "n/a"),
        offer("22222222CC06A12", "10"),
        offer("33333333CA01A36", "10"),
        Offer { change: Some(Change::Delete), ..offer("44444444CA01A12", "10") },
        offer("55555555CA01A12", "10"),
        offer("55555555CA01A12", "11"),
        offer("66666666CA01V12", "9"),
        offer("66666666CA01A12", "10"),
    ]));
    assert_eq!(prices(&export), ["10.5000 12.0000 - -"]);
    let causes =
        ["no usable cost", "Level 06", "36 months", "withdrawn", "several", "several", "66666666CA01A12"];
    assert_eq!(export.left_out.len(), causes.len());
    for (left_out, cause) in export.left_out.iter().zip(causes) {
        assert!(left_out.reason.contains(cause), "{left_out:?}");
    }
}

#[test]
fn of_several_date_windows_the_one_that_holds_the_effective_date_is_exported() {
    let window = |price, first, last| Offer {
        first_order_date: Some(first),
        last_order_date: Some(last),
        ..offer("65304578CA12A12", price)
    };
    let export = exported(&list([
        window("100", date(2025, 1, 1), date(2026, 3, 31)),
        window("200", date(2026, 4, 1), date(2026, 9, 30)),
        window("300", date(2026, 10, 1), date(2027, 9, 30)),
    ]));
    assert_eq!((prices(&export), export.left_out.len()), (vec!["210.0000 240.0000 - -".to_owned()], 2));
}

#[test]
fn each_price_follows_its_own_rule_and_only_the_pricing_rules_take_the_ending() {
    let list = list([Offer { street: Some(money("500")), ..offer("65304578CA01A12", "365") }]);
    let policy = Policy {
        uplift: "2".parse().unwrap(),
        ending: Some(Ending::NinetyNine),
        ..Policy::with_rule(Rule::Markup("20".parse().unwrap()))
    };
    let rules = PriceRules {
        wholesale: markup("5"),
        retail: Some(PriceRule::PricingRules),
        recommended_wholesale: Some(PriceRule::Own(Rule::Margin("10".parse().unwrap()))),
        recommended_retail: Some(PriceRule::Own(Rule::OffStreet("1".parse().unwrap()))),
    };
    let pricer = FilePricer::new(&list, &policy, &rules).unwrap();
    let export = export(&list, &pricer, &settings(Mode::Account), EFFECTIVE).unwrap();
    // Cost 372.30: × 1.05 = 390.915; × 1.2 = 446.76; ÷ 0.9 = 413.666…
    assert_eq!(prices(&export), ["390.9200 446.9900 413.6700 495.0000"]);
}

#[test]
fn a_promotion_is_judged_on_the_effective_date() {
    let list = list([offer("65304578CA01A12", "365"), offer("11111111CA01A12", "100")]);
    let promotion = Promotion {
        start: Some(EFFECTIVE),
        products: vec!["65304578CA".parse().unwrap()],
        ..Promotion::new("TEN", Outcome::Percentage { percent: "10".parse().unwrap() })
    };
    let settings = settings(Mode::Account);
    let on = |day| {
        let pricer = pricer(&list, &settings).with_promotions(
            std::slice::from_ref(&promotion),
            &Buyer::default(),
            day,
        );
        export(&list, &pricer, &settings, day).unwrap()
    };
    assert_eq!(prices(&on(EFFECTIVE)), ["344.9300 394.2000 - -", "105.0000 120.0000 - -"]);
    assert_eq!(on(EFFECTIVE).notes[0].message, "TEN applies to 1 of 2 rows.");
    assert_eq!(prices(&on(date(2026, 3, 31)))[0], "383.2500 438.0000 - -");
    assert_eq!(on(date(2026, 3, 31)).notes[0].code, "promo-not-started");
}

#[test]
fn settings_that_could_not_be_imported_are_refused() {
    let list = list([offer("65304578CA01A12", "365")]);
    let refusal =
        |settings: Settings| export(&list, &pricer(&list, &settings), &settings, EFFECTIVE).unwrap_err().code;
    assert_eq!(refusal(Settings { plan_id: None, ..settings(Mode::Direct) }), "plan-id-missing");
    assert_eq!(refusal(Settings { template_id: None, ..settings(Mode::Template) }), "template-id-missing");
    assert_eq!(refusal(Settings { vendor_id: " ".into(), ..settings(Mode::Account) }), "vendor-id-missing");
    let prices = PriceRules { retail: markup("20"), recommended_retail: markup("30"), ..PriceRules::NONE };
    assert_eq!(refusal(Settings { prices, ..settings(Mode::Account) }), "price-combination");
}

fn any_offer() -> impl Strategy<Value = Offer> {
    let id = "[12]0000000C[AB](01|02|04|06|12|14|T1|TA|ZZ)[AAAXYV0](12|12|12|36)|odd-[aA]";
    (id, proptest::option::weighted(0.2, "HVD_L18_POST|HVD18POS|3yc"), "1[0-2]|n/a")
        .prop_map(|(id, code, price)| Offer { discount_code: code.map(Into::into), ..offer(&id, &price) })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), cases: 100, ..ProptestConfig::default() })]

    #[test]
    fn any_list_gives_a_file_without_errors_and_loses_no_offer(offers in prop::collection::vec(any_offer(), 0..80)) {
        let list = list(offers.into_iter().chain([offer("65304578CA01A12", "365")]));
        for settings in [Mode::Direct, Mode::Template, Mode::Account].map(settings) {
            let export = export(&list, &pricer(&list, &settings), &settings, EFFECTIVE).unwrap();
            prop_assert_eq!(export.rows.len() + export.left_out.len(), list.offers.len());
            let check = check(&export.file, &settings.vocabulary, EFFECTIVE);
            prop_assert_eq!((check.mode, check.errors), (settings.mode, 0), "{:?}", check.problems);
        }
    }
}

#[test]
fn a_retail_price_below_the_wholesale_price_gets_a_warning() {
    let list = list([offer("65304578CA01A12", "100")]);
    let warns = |retail| {
        let prices = PriceRules { wholesale: markup("10"), retail: markup(retail), ..PriceRules::NONE };
        let settings = Settings { prices, ..settings(Mode::Account) };
        let notes = export(&list, &pricer(&list, &settings), &settings, EFFECTIVE).unwrap().notes;
        notes.iter().any(|note| note.code == "retail-below-wholesale")
    };
    assert_eq!(["8", "10"].map(warns), [true, false]);
}
