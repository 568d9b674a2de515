use pricedesk_app::core::{
    Commitment, Customer, Subscription,
    today::TaskKind::{CommitmentEnd, CommitmentToReach},
};

use crate::{Desk, WINDOW, customer, day};

fn commitment(status: &str, start: &str) -> Option<Commitment> {
    Some(Commitment { status: status.into(), licences: Some(10), ..Commitment::from_start(day(start)) })
}

#[test]
fn an_accepted_commitment_shows_for_thirty_days_or_until_it_is_reached() {
    let desk = Desk::new();
    let mut buyer = customer("Moon Cheese", "2027-08-01", 6);
    let uncounted = Subscription::new("30006208CA01A12".parse().unwrap(), 20);
    buyer.subscriptions.push(Subscription { name: "AI Assistant for Acrobat".into(), ..uncounted });
    let id = desk.add(Customer { commitment_request: commitment("ACCEPTED", "2026-12-01"), ..buyer });
    let asked = commitment("REQUESTED", "2026-12-01");
    desk.add(Customer { commitment_request: asked, ..customer("Only asked", "2027-08-01", 6) });

    assert_eq!(
        desk.shows(CommitmentToReach, ["2026-12-01", "2026-12-31", "2027-01-01"]),
        [true, true, false]
    );
    let detail = || desk.row("2026-12-10", CommitmentToReach).task.detail;
    assert_eq!(detail(), "They accepted 10 licences. Order 4 more by 2026-12-31, or it lapses.");
    let order = |seats| desk.on("2026-12-10").win_quote(desk.quote("2026-12-10", Some(id), seats)).unwrap();
    order(3);
    assert!(detail().contains("Order 1 more"));
    order(1);
    assert_eq!(desk.rows("2026-12-10", CommitmentToReach), []);
}

#[test]
fn a_commitments_end_shows_for_sixty_days_unless_another_follows() {
    let desk = Desk::new();
    // Adobe's own example: begun on 14 May 2024 with an anniversary of 12 April, it ends on 11 April 2027.
    let made = commitment("COMMITTED", "2024-05-14");
    desk.add(Customer { commitment: made, ..customer("Moon Cheese", "2027-04-12", 12) });
    assert_eq!(desk.shows(CommitmentEnd, ["2027-02-09", "2027-02-10", "2027-04-11", "2027-04-12"]), WINDOW);

    let app = desk.on("2027-03-20");
    let next = commitment("ACCEPTED", "2027-04-12");
    app.save_customer(Customer { recommitment_request: next, ..app.customers().unwrap().remove(0) }).unwrap();
    assert_eq!(desk.rows("2027-03-20", CommitmentEnd), []);
}
