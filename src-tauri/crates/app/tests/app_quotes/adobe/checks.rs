//! "Check with Adobe": what is asked on which day, and what is said of the answer.

use jiff::civil::date;
use pricedesk_app::{
    core::{DraftLine, QuoteDraft, QuoteKind},
    quotes::QuoteView,
};
use pricedesk_simulator::{Fault, Promotion, SwitchPath};
use serde_json::json;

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

fn with_high_growth_offer(customer: Customer) -> Data {
    market([customer])
        .with_offers([offers(), vec![Offer::new("65304578CA14X12", "Acrobat Pro", "150.00")]].concat())
}

fn figures(view: &QuoteView) -> [String; 2] {
    [shown(view.quote.lines[0].offer_id.as_ref()), shown(view.quote.totals.cost)]
}

#[tokio::test]
async fn a_high_growth_renewal_has_its_own_offer_before_and_after_a_check() {
    let customer = due_in(90, "Acme").level("14").commitment(date(2026, 3, 1), date(2029, 2, 28), 100);
    let desk =
        Desk::new(TODAY, with_high_growth_offer(customer.subscribed(seats(ACROBAT, 100).high_growth(100))))
            .await;
    let local = desk.renewal_of("Acme", 100);
    let checked = desk.check(&local).await;
    assert_eq!([figures(&local), figures(&checked)], [["65304578CA14X12", "15000.00"]; 2]);
    assert_eq!(verdict(&checked), AGREES);
}

#[tokio::test]
async fn a_check_brings_the_high_growth_offer_that_the_record_lacks() {
    let customer = due_in(90, "Acme").level("14").commitment(date(2026, 3, 1), date(2029, 2, 28), 100);
    let desk =
        Desk::new(TODAY, with_high_growth_offer(customer.subscribed(seats(ACROBAT, 100).high_growth(100))))
            .await;
    let mut stale = desk.stored("Acme");
    stale.subscriptions[0].high_growth = None;
    desk.app.save_customer(stale).unwrap();
    let local = desk.renewal_of("Acme", 100);
    assert_eq!(figures(&local), ["65304578CA14A12", "21000.00"]);
    let checked = desk.check(&local).await;
    assert_eq!(figures(&checked), ["65304578CA14X12", "15000.00"]);
    assert_eq!(shown(checked.quote.totals.customer), "18000.00");
}

#[tokio::test]
async fn a_renewals_check_names_the_high_growth_offers_that_are_open() {
    let desk =
        Desk::new(TODAY, with_high_growth_offer(due_in(90, "Acme").subscribed(seats(ACROBAT, 46)))).await;
    let checked = desk.check(&desk.renewal_of("Acme", 46)).await;
    let note = checked.quote.notes.iter().find(|note| note.code == "high-growth-open").unwrap();
    assert!(note.message.contains("from 100 licences"), "{note:?}");
}

#[tokio::test]
async fn a_commitment_can_be_checked_only_once_it_is_accepted() {
    let holder = |name| due_in(73, name).subscribed(seats(ACROBAT, 6));
    let desk = Desk::new(TODAY, market([holder("Acme"), holder("Other").accepted(TODAY, 10)])).await;
    let quote = |name| {
        let draft = QuoteDraft { commit: Some(10), ..order(desk.customer(name), &[(ACROBAT, 4, None)]) };
        desk.app.create_quote(desk.list, draft).unwrap()
    };
    assert_eq!(
        desk.app.preview_order(quote("Acme").id, None).await.unwrap_err().code,
        "commitment-not-accepted"
    );
    let checked = desk.check(&quote("Other")).await;
    assert_eq!(
        (verdict(&checked), figures(&checked)),
        (AGREES, ["65304578CA12A12", "268.00"].map(String::from))
    );
}

#[tokio::test]
async fn an_upgrade_is_checked_with_its_credit_and_a_cent_is_allowed() {
    let offers = [Offer::new(ACROBAT, "Acrobat Pro", "180.00"), Offer::new(PHOTOSHOP, "Photoshop", "300.00")];
    let data = market([due_in(100, "Acme").subscribed(seats(ACROBAT, 2))]).with_offers(offers);
    let desk = Desk::new(TODAY, data.with_switch_paths([SwitchPath::new(ACROBAT, PHOTOSHOP)])).await;
    let line = DraftLine { upgrade_from: Some("Acrobat".into()), ..DraftLine::new("Photoshop", 1) };
    let draft =
        QuoteDraft { kind: QuoteKind::Upgrade, lines: vec![line], ..order(desk.customer("Acme"), &[]) };
    let local = desk.app.create_quote(desk.list, draft).unwrap();
    assert!(codes(&local.quote.lines[0].notes).contains(&"upgrade-unconfirmed"));
    let checked = desk.check(&local).await;
    assert_eq!((verdict(&checked), shown(checked.quote.totals.cost)), (AGREES, "32.87".into()));
    assert!(!codes(&checked.quote.lines[0].notes).contains(&"upgrade-unconfirmed"));

    let item = |offer, total| json!([{"extLineItemNumber": 1, "offerId": offer, "quantity": 1, "pricing": {"lineItemPartnerPrice": total}}]);
    for (credit, summary, said, cost) in [
        ("49.32", "32.88", AGREES, "32.87"),
        ("-49.31", "32.88", AGREES, "32.88"),
        ("40.00", "42.19", "Adobe has other figures on 1 line.", "42.19"),
    ] {
        let reply = json!({
            "currencyCode": "USD", "pricingSummary": [{"totalLineItemPartnerPrice": summary}],
            "lineItems": item(PHOTOSHOP, "82.19"), "cancellingItems": item(ACROBAT, credit),
        });
        desk.vendor.inject(Fault::reply(200, reply).on("/orders"));
        let checked = desk.check(&local).await;
        assert_eq!((verdict(&checked), shown(checked.quote.totals.cost)), (said, cost.into()));
    }
}

/// Four seats at home, and six in a deployment that is billed in euros.
async fn global_desk(days: i32) -> Desk {
    let customer = (due_in(days, "Acme").subscribed(seats(ACROBAT, 4)).deploying("berlin", "DE", "EUR"))
        .subscribed(Subscription::new("abroad", ACROBAT, 6).deployed("berlin"));
    let in_euros = [(ACROBAT, "310.00"), ("65304578CA02A12", "300.00")]
        .map(|(id, price)| Offer::new(id, "Acrobat Pro", price).only_in("EUR"));
    let in_dollars = offers().into_iter().map(|offer| offer.only_in("USD"));
    let desk = Desk::new(TODAY, market([customer]).with_offers(in_dollars.chain(in_euros))).await;
    desk.fetch_market("STANDARD", TODAY, ["WE", "COM", "EUR"]).await;
    desk
}

#[tokio::test]
async fn a_global_renewal_is_checked_a_currency_at_a_time_and_only_in_its_window() {
    let desk = global_desk(20).await;
    let checked = desk.check(&desk.renewal_of("Acme", 4)).await;
    assert_eq!(verdict(&checked), AGREES);
    assert_eq!(
        [checked.quote.totals.cost, checked.quote.other_totals[0].totals.cost].map(shown),
        ["1380.00", "1800.00"]
    );

    let desk = global_desk(90).await;
    let error = desk.app.preview_order(desk.renewal_of("Acme", 4).id, None).await.unwrap_err();
    assert!(error.code == "renewal-not-previewable" && error.message.contains("2027-01-30"), "{error}");
}

#[tokio::test]
async fn a_preview_of_one_currency_does_not_lower_the_level_that_all_reach_together() {
    let desk = global_desk(365).await;
    let mut draft = order(desk.customer("Acme"), &[(ACROBAT, 5, None), (ACROBAT, 5, None)]);
    draft.lines[1].deployment = Some("berlin".into());
    let checked = desk.check(&desk.app.create_quote(desk.list, draft).unwrap()).await;
    assert_eq!(verdict(&checked), "Adobe gave no price on 2 lines.");
    assert_eq!(figures(&checked), ["65304578CA02A12", "1725.00"]);
}
