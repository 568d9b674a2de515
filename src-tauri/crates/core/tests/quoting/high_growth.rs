use jiff::civil::date;

use crate::{programme::*, support::*};

fn with_offers(case: Case) -> Case {
    let prices = [("A", "210"), ("X", "150"), ("Y", "140"), ("Z", "130")];
    prices.iter().fold(case, |case, (letter, price)| {
        case.listing(&format!("{ACROBAT}14{letter}12"), "Acrobat Pro", price)
    })
}

fn on_the_offer(seats: u32) -> Case {
    let mut case = with_offers(Case::new(&[(ACROBAT, 3)])).at_level("14").holding(&[(ACROBAT, seats)]);
    case.customer().subscriptions[0].high_growth = Some(100);
    case
}

#[test]
fn a_subscription_renews_at_its_offer_and_at_no_less_than_the_minimum() {
    for seats in [100, 5] {
        let case = on_the_offer(seats).renewing();
        assert_eq!([shown(case.line().offer_id), case.cost()], ["65304578CA14X12", "15000.00"]);
    }
    let mut fewer = on_the_offer(100).renewing();
    fewer.draft.lines[0].quantity = "90".into();
    assert_eq!(fewer.mistakes(), "high-growth-minimum");
}

#[test]
fn added_seats_keep_its_price_once_it_has_begun() {
    assert_eq!([100, 5].map(|seats| shown(on_the_offer(seats).line().unit_cost)), ["150.00", "210.00"]);
    assert_eq!(on_the_offer(100).mistakes(), "");
}

#[test]
fn it_ends_with_the_commitment() {
    let mut case = on_the_offer(100);
    case.customer().commitment = commitment("COMMITTED", date(2024, 3, 1), 100);
    let case = case.renewing();
    assert_eq!([shown(case.line().offer_id), case.cost()], ["65304578CA04A12", "32000.00"]);
    assert!(case.notes("high-growth-ended"));
}

fn taking(minimum: u32, held: u32) -> Case {
    let mut case = with_offers(Case::new(&[(ACROBAT, minimum)])).holding(&[(ACROBAT, held)]).renewal();
    case.draft.lines[0].high_growth = Some(minimum);
    case.committing(minimum)
}

#[test]
fn with_110_seats_a_customer_may_take_250_or_500() {
    assert_eq!(
        [100, 250, 500].map(|minimum| taking(minimum, 110).mistakes()),
        ["high-growth-ineligible", "", ""]
    );
    assert_eq!(taking(250, 110).yearly_costs(), ["35000.00"; 3]);
    assert_eq!([50, 51].map(|held| taking(100, held).mistakes()), ["", "high-growth-ineligible"]);
}

#[test]
fn acrobat_standard_counts_toward_those_seats_and_its_assistant_does_not() {
    for (other, mistake) in [("65304581CA", "high-growth-ineligible"), (ASSISTANT, "")] {
        let mut case = taking(100, 30).listing("65304581CA01A12", "Acrobat Standard for teams", "200");
        case.customer().subscriptions.push(holding(other, 30));
        assert_eq!(case.mistakes(), mistake);
    }
}

#[test]
fn a_new_offer_needs_a_commitment_as_large_and_the_right_product() {
    assert_eq!(taking(250, 20).committing(100).mistakes(), "high-growth-uncommitted");
    let mut other = taking(100, 20);
    other.draft.lines[0].product = PHOTOSHOP.into();
    assert_eq!(other.mistakes(), "high-growth-unknown");
}
