use pricedesk_core::*;

use crate::support::*;

fn level_with(segment: &str, name: &str) -> String {
    let product = format!("70000001{segment}");
    Case::new(&[(&product, 10)]).listing(&format!("{product}01A12"), name, "100").level()
}

#[test]
fn the_products_that_adobe_leaves_out_do_not_count() {
    for (segment, name) in [
        ("CA", "Stock Credit Pack for teams, 40 credits"),
        ("CB", "Adobe Stock credit pack"),
        ("CA", "Acrobat Services API (25,000)"),
        ("CA", "Acrobat Classic for teams"),
        ("CA", "Acrobat Pro 2024"),
        ("CC", "AI Assistant for Acrobat"),
        ("CA", "Acrobat Sign, 500 transactions"),
        ("CC", "Acrobat Sign Solutions for business"),
        ("CB", "Express, student licence"),
        ("CA", "Premiere Elements"),
    ] {
        assert_eq!(level_with(segment, name), "01", "{name}");
    }
}

#[test]
fn their_lookalikes_do() {
    for (segment, name) in [
        ("CA", "Lightroom with Classic for teams"),
        ("CC", "InDesign for enterprise"),
        ("CA", "Acrobat Sign Solutions for business"),
        ("CA", "Stock for teams, 10 assets a month"),
        ("CA", "Generative Credits Add-on, 7,000 credits a month"),
        ("CC", "Express for teams"),
        ("CA", "Acrobat Premium"),
    ] {
        assert_eq!(level_with(segment, name), "02", "{name}");
    }
}

#[test]
fn five_seats_and_five_credit_packs_stay_at_level_01_and_the_packs_are_not_prorated() {
    let case = Case::new(&[(PHOTOSHOP, 5), ("70000001CA", 5)]).listing(
        "70000001CA01A12",
        "Stock Credit Pack",
        "150",
    );
    let quote = case.mid_term().quote();
    assert_eq!(
        [shown(quote.level), shown(quote.lines[1].cost), shown(quote.lines[1].days)],
        ["01", "750.00", "-"]
    );
}

#[test]
fn an_offer_that_the_list_sells_by_the_transaction_does_not_count() {
    let mut case =
        Case::new(&[("70000001CA", 500)]).listing("70000001CA01A12", "Acrobat Sign Solutions", "2");
    let mut unit = AttributeBuilder::new("Unit");
    unit.set(case.list.offers.len() - 1, "Transaction");
    case.list.attributes.extend(unit.finish());
    assert_eq!(case.level(), "01");
    let known = Case::new(&[("65327460CA", 500)]).listing("65327460CA01A12", "Acrobat Sign Solutions", "2");
    assert_eq!(known.level(), "01");
}

#[test]
fn an_agencys_transactions_still_reach_their_own_tier() {
    let case =
        Case::new(&[("70000001CC", 1000)]).listing("70000001CCT2A12", "Acrobat Sign transactions", "2");
    assert_eq!(case.cost(), "2000.00");
}

#[test]
fn a_list_from_the_first_release_gains_the_later_defaults_unless_it_was_cut_down() {
    let own = UncountedProduct { text: "Captivate".into(), segment: None };
    let first = &UncountedProduct::defaults()[..4];
    let extended = UncountedProduct::brought_up_to_date([first, std::slice::from_ref(&own)].concat());
    assert!(extended.contains(&own) && UncountedProduct::defaults().iter().all(|it| extended.contains(it)));
    assert_eq!(UncountedProduct::brought_up_to_date(first[..1].to_vec()), first[..1]);
}
