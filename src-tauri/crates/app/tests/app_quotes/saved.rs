use jiff::civil::date;
use pricedesk_app::{
    core::{Policy, PriceList, Rule},
    lists::{ListSource, NewList},
};
use pricedesk_simulator::{Customer, Data, Fault, Offer, Promotion, Subscription};

use crate::{Desk, TODAY, order, shown};

pub const ACROBAT: &str = "65304578CA";

/// Paper Lantern has 4 seats and renews in 90 days; Moon Cheese has 2, used a reusable code, and renews in 20.
pub async fn desk() -> Desk {
    let offers =
        ["01", "02"].map(|level| Offer::new(&format!("{ACROBAT}{level}A12"), "Acrobat Pro", "365.00"));
    let kept = Promotion::percent("KEPT", "20")
        .between(date(2026, 1, 1), date(2026, 6, 30))
        .locked_until(date(2027, 6, 30));
    let holder = |id: &str, name, seats| {
        Customer::new(id, name).subscribed(Subscription::new(id, "65304578CA01A12", seats))
    };
    let customers = [
        holder("1005000001", "Paper Lantern", 4).anniversary(date(2027, 3, 1)),
        holder("1005000002", "Moon Cheese", 2).anniversary(date(2026, 12, 21)).redeemed(
            "KEPT",
            "65304578CA01A12",
            date(2026, 5, 1),
        ),
    ];
    let data = Data::empty(TODAY).with_offers(offers).with_customers(customers);
    Desk::new(TODAY, data.with_promotions([Promotion::percent("TEN", "10"), kept])).await
}

fn ten_seats(desk: &Desk) -> pricedesk_app::quotes::QuoteView {
    desk.app
        .create_quote(desk.list, order(desk.customer("Paper Lantern"), &[(ACROBAT, 10, Some("TEN"))]))
        .unwrap()
}

/// The list again with every price at 401.50, which is 10% more.
fn dearer_list(desk: &Desk) -> u32 {
    let mut list = PriceList::clone(&desk.app.load_list(desk.list).unwrap());
    list.offers.iter_mut().for_each(|offer| offer.list_price = "401.50".parse().ok());
    desk.app.store_list(&list, &NewList::new("January", ListSource::File, "january.csv")).unwrap().id
}

#[tokio::test]
async fn a_quote_keeps_its_figures_until_it_is_repriced() {
    let mut desk = desk().await;
    let saved = ten_seats(&desk);
    assert_eq!(
        (shown(saved.quote.totals.cost), shown(saved.quote.totals.customer)),
        ("810.00".into(), "972.00".into())
    );
    let january = dearer_list(&desk);
    desk.app.set_policy(Policy::with_rule(Rule::Markup("10".parse().unwrap()))).unwrap();
    desk.app.remove_list(desk.list).unwrap();
    desk.reopen(TODAY);
    assert_eq!(desk.app.get_quote(saved.id).unwrap().quote, saved.quote);

    // 361.35 × 90 ÷ 365 = 89.10 a seat; 441.65 less 10% is 397.49, and 98.01 for those days.
    let [moved] = desk.app.reprice_quote(saved.id, Some(january)).unwrap().moved.try_into().unwrap();
    assert_eq!(
        [moved.old_cost, moved.new_cost, moved.new_customer].map(shown),
        ["810.00", "891.00", "980.10"]
    );
}

#[tokio::test]
async fn an_open_quote_says_when_the_month_of_its_list_has_passed() {
    let mut desk = desk().await;
    let (open, won) = (ten_seats(&desk).id, ten_seats(&desk).id);
    desk.app.win_quote(won).unwrap();
    let past_month = |desk: &Desk, id| shown(desk.app.get_quote(id).unwrap().past_month);

    desk.reopen(date(2026, 12, 31));
    assert_eq!(past_month(&desk, open), "-");
    desk.reopen(date(2027, 1, 1));
    assert_eq!([open, won].map(|id| past_month(&desk, id)), ["2026-12", "-"]);
}

#[tokio::test]
async fn quotes_are_numbered_and_found_by_customer_product_or_code() {
    let desk = desk().await;
    let first = ten_seats(&desk);
    let second = desk.app.quote_renewal(desk.customer("Moon Cheese"), desk.list).unwrap();
    let found =
        |search| desk.app.list_quotes(search).unwrap().iter().map(|quote| quote.id).collect::<Vec<_>>();
    assert_eq!(
        [found("lantern TEN"), found("acrobat"), found(&second.number), found("%")],
        [vec![1], vec![2, 1], vec![2], vec![]]
    );
    desk.app.remove_quote(second.id).unwrap();
    assert_eq!(desk.app.duplicate_quote(first.id).unwrap().id, 3);
}

#[tokio::test]
async fn a_check_that_fails_leaves_the_local_figures_and_an_edit_ends_a_confirmation() {
    let desk = desk().await;
    let mut saved = ten_seats(&desk);
    desk.vendor.inject(Fault::reply(504, "").retry_after(0).on("/orders").always());
    let failed = desk.app.preview_order(saved.id, None).await.unwrap();
    assert!(failed.unconfirmed.unwrap().contains("did not answer in time"));
    assert_eq!((failed.checked, failed.quote), (None, saved.quote));

    desk.vendor.clear_faults();
    assert_eq!(desk.app.preview_order(saved.id, None).await.unwrap().checked, Some(TODAY));
    saved.draft.lines[0].quantity = "11".into();
    assert_eq!(desk.app.save_quote(saved.id, saved.draft).unwrap().checked, None);
}

#[tokio::test]
async fn winning_adds_seats_and_uses_the_code_up() {
    let desk = desk().await;
    let won = desk.app.win_quote(ten_seats(&desk).id).unwrap();
    assert_eq!(desk.app.win_quote(won.id).unwrap_err().code, "quote-won");
    let customer = desk.app.get_customer(desk.customer("Paper Lantern"), None).unwrap().customer;
    assert_eq!((customer.subscriptions[0].quantity, shown(customer.licences.level)), (14, "02".into()));
    let again = ten_seats(&desk).quote;
    assert_eq!(shown(again.totals.cost), "900.00");
    assert!(again.lines[0].notes.iter().any(|note| note.code == "promo-already-used"));
}

#[tokio::test]
async fn a_new_list_names_the_quotes_and_renewals_that_it_hits() {
    let desk = desk().await;
    let quote = ten_seats(&desk);
    let [old, new] = [desk.list, dearer_list(&desk)].map(|id| desk.app.load_list(id).unwrap());
    let hits = desk.app.quote_impacts(&old, &new).unwrap();
    let told = hits.iter().map(|hit| {
        format!(
            "{} {} {} {}",
            hit.name,
            hit.customer_name,
            shown(hit.after.cost),
            shown(hit.margin_at_old_price)
        )
    });
    // At 20% markup, a cost 10% higher leaves (1.2 − 1.1) ÷ 1.2 of the old price.
    let expected = [
        format!("{} Paper Lantern 891.00 8.33", quote.number),
        "Renewal Moon Cheese 642.40 8.33".into(),
        "Renewal Paper Lantern 1606.00 8.33".into(),
    ];
    assert_eq!(told.collect::<Vec<_>>(), expected);
}
