//! "Check with Adobe": what is asked on which day, and what is said of the answer.

use jiff::civil::date;
use pricedesk_app::quotes::QuoteView;
use pricedesk_simulator::{Promotion, SwitchPath};

use super::*;
use crate::{order, shown};

impl Desk {
    /// The customer's renewal, with so many seats on its first line.
    fn renewal_of(&self, name: &str, quantity: u32) -> QuoteView {
        let mut view = self.app.quote_renewal(self.customer(name), self.list).unwrap();
        view.draft.lines[0].quantity = quantity.to_string();
        self.app.save_quote(view.id, view.draft).unwrap()
    }

    async fn check(&self, view: &QuoteView) -> QuoteView {
        self.app.preview_order(view.id, None).await.unwrap()
    }

    fn last_question_had_lines(&self) -> bool {
        self.vendor.calls().last().unwrap().body.contains("lineItems")
    }
}

fn verdict(view: &QuoteView) -> &str {
    view.verdict.as_ref().map_or_else(|| view.unconfirmed.as_deref().unwrap(), |note| &note.message)
}

const AGREES: &str = "Adobe agrees with every line.";

#[tokio::test]
async fn a_changed_renewal_goes_by_its_lines_only_where_adobe_takes_them() {
    for (days, quantity, with_lines, said, cost) in [
        (30, 15, true, AGREES, "5175.00"),
        (30, 5, true, AGREES, "1825.00"),
        (30, 25, false, AGREES, "8625.00"),
        (31, 15, false, AGREES, "5175.00"),
        (31, 5, false, "Adobe gave no price on 1 line.", "1825.00"),
    ] {
        let desk = Desk::new(TODAY, market([due_in(days, "Acme").subscribed(seats(ACROBAT, 20))])).await;
        let checked = desk.check(&desk.renewal_of("Acme", quantity)).await;
        let found = (desk.last_question_had_lines(), verdict(&checked), shown(checked.quote.totals.cost));
        assert_eq!(found, (with_lines, said, cost.into()), "{quantity} seats in {days} days");
    }
}

#[tokio::test]
async fn refused_codes_are_no_agreement_even_where_pricedesk_refuses_them_too() {
    let over = |code| Promotion::percent(code, "10").between(date(2025, 1, 1), date(2025, 2, 1));
    let promotions = [Promotion::percent("TEN", "10"), over("OLD"), over("OLDER")];
    let third = Offer::new("65305177CA01A12", "Illustrator", "365.00");
    let data = market([due_in(90, "Acme")])
        .with_offers([offers(), vec![third]].concat())
        .with_promotions(promotions);
    let desk = Desk::new(TODAY, data).await;
    let lines = [(ACROBAT, 1, Some("TEN")), (PHOTOSHOP, 1, Some("OLD")), ("65305177CA", 1, Some("OLDER"))];
    let local = desk.app.create_quote(desk.list, order(desk.customer("Acme"), &lines)).unwrap();
    assert_eq!(verdict(&desk.check(&local).await), "Adobe refused the code on 2 lines.");
}

#[tokio::test]
async fn a_retired_product_is_no_agreement() {
    let customer = due_in(90, "Acme").subscribed(seats(ACROBAT, 2)).subscribed(seats(PHOTOSHOP, 2).retired());
    let desk = Desk::new(TODAY, market([customer])).await;
    assert_eq!(
        verdict(&desk.check(&desk.renewal_of("Acme", 2)).await),
        "Adobe has retired the product on 1 line."
    );
}

#[tokio::test]
async fn the_paths_from_a_subscription_are_asked_for_and_remembered() {
    let data = market([due_in(90, "Acme").subscribed(seats(ACROBAT, 2)).subscribed(seats(PHOTOSHOP, 2))]);
    let mut desk =
        Desk::new(TODAY, data.with_switch_paths([SwitchPath::new(ACROBAT, PHOTOSHOP).full_only()])).await;
    let customer = desk.customer("Acme");
    let targets = async |desk: &Desk, product: &str| {
        let choices = desk.app.upgrade_paths(customer, &product.parse().unwrap()).await.unwrap();
        let targets = choices
            .targets
            .map(|all| all.into_iter().map(|it| (shown(it.name), it.partial)).collect::<Vec<_>>());
        (targets, choices.notes.len())
    };
    let to_photoshop = Some(vec![("Photoshop".to_owned(), false)]);
    assert_eq!(targets(&desk, ACROBAT).await, (to_photoshop.clone(), 0));
    // The connection's secret lasted only for the session, so Adobe cannot be asked again.
    desk.reopen(TODAY);
    assert_eq!(targets(&desk, ACROBAT).await, (to_photoshop, 1));
    assert_eq!(targets(&desk, PHOTOSHOP).await, (None, 1));
}
