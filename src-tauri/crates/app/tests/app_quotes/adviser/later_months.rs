//! Commitments and renewals whose prices come from another month than the quote's.

use jiff::civil::date;
use pricedesk_app::core::{CustomerId, DraftLine, QuoteDraft, QuoteKind};
use serde_json::json;

use super::{ACROBAT, LEVELS, Shop, TODAY, ways};
use crate::{order, shown};

const JANUARY: [(&str, &str); 3] = [("01A", "380.00"), ("02A", "360.00"), ("12A", "350.00")];

fn committed_renewal(customer: CustomerId) -> QuoteDraft {
    QuoteDraft { kind: QuoteKind::Renewal, commit: Some(20), ..order(customer, &[(ACROBAT, 20, None)]) }
}

#[test]
fn a_commitment_that_starts_later_locks_that_months_list_once_it_is_stored() {
    let mut shop = Shop::new();
    let december = shop.acrobat("north", "2026-12", &LEVELS);
    let customer = shop.customer("Paper Lantern", 20, json!({"anniversary": "2027-06-01"}));
    shop.app.win_or_ask(shop.app.create_quote(december, committed_renewal(customer)).unwrap().id).unwrap();
    shop.reopen(date(2028, 5, 10));
    let newest = shop.acrobat("north", "2028-05", &[("12A", "400.00")]);
    let cost = || shown(shop.app.quote_renewal(customer, newest).unwrap().quote.totals.cost);
    assert_eq!(cost(), "6700.00");
    shop.acrobat("north", "2027-06", &JANUARY);
    assert_eq!(cost(), "7000.00");
}

#[test]
fn an_early_renewal_with_a_recommitment_locks_the_list_of_the_anniversary() {
    let shop = Shop::new();
    let december = shop.acrobat("north", "2026-12", &LEVELS);
    shop.acrobat("north", "2027-01", &JANUARY);
    let commitment =
        json!({"status": "COMMITTED", "start": "2024-01-10", "end": "2027-01-09", "licences": 20});
    let customer =
        shop.customer("Paper Lantern", 20, json!({"commitment": commitment, "licences": {"level": "12"}}));
    let draft = QuoteDraft { order_date: Some(TODAY), ..committed_renewal(customer) };
    let quote = shop.app.create_quote(december, draft).unwrap().quote;
    // 20 seats at 335.00, and twice at 350.00, which is 385.00 with the markup.
    assert_eq!(quote.three_years.unwrap().cost.to_string(), "20700.00");
    assert_eq!([quote.lines[0].locked_price, quote.totals.next_year].map(shown), ["385.00", "7700.00"]);
    assert!(quote.notes.iter().all(|note| note.code != "lock-later"));
}

#[test]
fn a_saved_renewal_can_be_made_an_early_one() {
    let shop = Shop::new();
    let december = shop.acrobat("north", "2026-12", &LEVELS);
    let quote = shop.app.quote_renewal(shop.customer("Paper Lantern", 5, json!({})), december).unwrap().id;
    shop.acrobat("north", "2027-01", &JANUARY);
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!(ways(&advice)[0], "Renew early: 1825.00 5625.00");
    shop.app.take_way(quote, pricedesk_app::adviser::ChosenWay::new(&advice, &advice.ways[0])).unwrap();
}

#[test]
fn a_commitment_that_is_won_a_month_later_is_asked_about() {
    let mut shop = Shop::new();
    let december = shop.acrobat("north", "2026-12", &LEVELS);
    let draft = QuoteDraft {
        commit: Some(25),
        ..order(shop.customer("Paper Lantern", 5, json!({})), &[(ACROBAT, 20, None)])
    };
    let quote = shop.app.create_quote(december, draft).unwrap().id;
    assert_eq!(shop.app.preview_win(quote).unwrap().questions, []);
    shop.reopen(date(2027, 1, 4));
    assert_eq!(shop.app.preview_win(quote).unwrap().questions[0].code, "prices-passed");
}

#[test]
fn next_year_is_at_the_level_that_the_renewal_will_have() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let customer = shop.customer("Paper Lantern", 5, json!({"licences": {"level": "03"}}));
    let quote = shop.app.create_quote(list, order(customer, &[(ACROBAT, 2, None)])).unwrap().quote;
    // Seven seats renew at level 01: 365.00 and 10%.
    assert_eq!([quote.lines[0].unit_cost, quote.totals.next_year].map(shown), ["330.00", "803.00"]);
}

#[test]
fn no_other_supplier_is_proposed_for_a_larger_credit_or_on_a_guessed_lock() {
    let shop = Shop::new();
    let rows = |acrobat: &str| {
        let studio = ("65305158CA02A12".to_owned(), "Photoshop", "730.00".to_owned());
        [vec![studio], super::acrobat_rows(&[("02A", acrobat), ("12A", acrobat)])].concat()
    };
    let [north, south] = [("north", "345.00"), ("south", "400.00")]
        .map(|(name, cost)| shop.store(name, "2026-12", "USD", &rows(cost)));
    let customer = shop.customer("Paper Lantern", 20, json!({"licences": {"level": "02"}}));
    let line = DraftLine { upgrade_from: Some(ACROBAT.into()), ..DraftLine::new("65305158CA", 10) };
    let upgrade = QuoteDraft { kind: QuoteKind::Upgrade, lines: vec![line], ..order(customer, &[]) };
    let advice = shop.app.advise_quote(shop.app.create_quote(north, upgrade).unwrap().id).unwrap();
    assert_eq!((advice.ways.len(), advice.best()), (1, None));

    let commitment = json!({"status": "COMMITTED", "start": "2026-02-01", "licences": 20});
    let committed =
        shop.customer("Moon Cheese", 20, json!({"commitment": commitment, "licences": {"level": "12"}}));
    let advice = shop.app.advise_renewal(committed, south).unwrap().unwrap();
    assert_eq!((advice.best(), advice.left_out[0].code.as_str()), (None, "way-doubtful"));
}
