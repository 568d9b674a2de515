//! Pricedesk's arithmetic against the simulator's, and what the simulator is asked on the way.

mod programme;
mod situations;

use fastrand::Rng;
use jiff::{ToSpan, civil::date};
use pricedesk_app::{
    Date,
    connections::Target,
    core::{DraftLine, QuoteDraft, QuoteKind},
};
use pricedesk_simulator::{Customer, Data, Offer, Promotion, Subscription};

use crate::{Desk, TODAY, order};

const PRODUCTS: [&str; 5] = ["70000001CA", "70000002CA", "70000003CA", "70000004CA", "70000005CA"];
const TRANSACTIONS: &str = "70000009CA";
const CODES: [&str; 6] = ["PERCENT", "AMOUNT", "PRICE", "SOME", "INTRO", "KEPT"];
const CUSTOMERS: usize = 20;

fn amount(random: &mut Rng, most_cents: u32) -> String {
    let cents = random.u32(1..most_cents);
    format!("{}.{:02}", cents / 100, cents % 100)
}

fn market(random: &mut Rng, today: Date) -> Data {
    let mut offers = Vec::new();
    let days = |count: i32| today + count.days();
    for product in PRODUCTS {
        for level in ["01", "02", "03", "04", "12", "13", "14"] {
            let mut offer = || Offer::new(&format!("{product}{level}A12"), product, &amount(random, 200_000));
            offers.push(offer());
            if level > "10" {
                offers.extend([
                    offer().committed(days(-900), days(-400)),
                    offer().committed(days(-399), days(400)),
                ]);
            }
        }
    }
    for tier in 1..=7 {
        offers.push(
            Offer::new(&format!("{TRANSACTIONS}T{tier}012"), "Sign", &amount(random, 300)).unprorated(),
        );
    }
    let base = |product: &str| format!("{product}01A12");
    let promotions = [
        Promotion::percent("PERCENT", &amount(random, 6_000)),
        Promotion::fixed_discount("AMOUNT", "US", "USD", &amount(random, 30_000)),
        Promotion::fixed_price("PRICE", "US", "USD", &amount(random, 90_000)).covering([base(PRODUCTS[0])]),
        Promotion::percent("SOME", "12.5").covering(PRODUCTS[..2].iter().map(|product| base(product))),
        Promotion::percent("INTRO", "33").intro(),
        Promotion::percent("KEPT", "7").between(days(-200), days(-20)).locked_until(days(600)),
    ];
    let customer = |number: usize| {
        let mut customer = Customer::new(&format!("10050000{number:02}"), &format!("Customer {number}"));
        if number == 0 {
            return customer;
        }
        customer = customer.anniversary(days(random.i32(1..365)));
        for product in PRODUCTS.iter().take(random.usize(1..4)) {
            let id = format!("{number}-{product}");
            customer = customer.subscribed(Subscription::new(&id, &base(product), random.u32(1..45)));
        }
        if random.bool() {
            customer =
                customer.redeemed(random.choice(["PERCENT", "KEPT"]).unwrap(), &base(PRODUCTS[0]), days(-30));
        }
        if number.is_multiple_of(4) {
            let start = days(-random.i32(100..700));
            let (level, seats) = random.choice([("12", 10), ("13", 50), ("14", 100)]).unwrap();
            customer.level(level).commitment(start, start + 3.years(), seats)
        } else {
            customer.level(random.choice(["01", "02", "03", "04"]).unwrap())
        }
    };
    let customers: Vec<_> = (0..CUSTOMERS).map(customer).collect();
    Data::empty(today).with_offers(offers).with_promotions(promotions).with_customers(customers)
}

#[tokio::test]
async fn six_hundred_random_orders_agree_with_the_simulator_to_the_cent() {
    let mut random = Rng::with_seed(4);
    let (mut discounted, mut prorated) = (0, 0);
    // Terms with and without a 29 February.
    for today in [TODAY, date(2027, 10, 9), date(2028, 2, 29), date(2028, 6, 30)] {
        let desk = Desk::new(today, market(&mut random, today)).await;
        desk.fetch("3YC", today).await;
        for _ in 0..150 {
            let number = random.usize(..CUSTOMERS);
            let customer = desk.customer(&format!("Customer {number}"));
            let local = if number > 0 && random.u8(..8) == 0 {
                desk.app.quote_renewal(customer, desk.list).unwrap()
            } else {
                let mut products = [&PRODUCTS[..], &[TRANSACTIONS]].concat();
                random.shuffle(&mut products);
                products.truncate(random.usize(1..4));
                let line = |product| {
                    let most =
                        if product == TRANSACTIONS { 6_000 } else { random.choice([6, 40, 120]).unwrap() };
                    (product, random.u32(1..most), random.choice(CODES).filter(|_| random.bool()))
                };
                let lines: Vec<_> = products.into_iter().map(line).collect();
                desk.app.create_quote(desk.list, order(customer, &lines)).unwrap()
            };
            let checked = desk.app.preview_order(local.id, None).await.unwrap();
            assert!(checked.checked.is_some(), "{:?}", checked.unconfirmed);
            for (own, adobe) in local.quote.lines.iter().zip(&checked.quote.lines) {
                let case =
                    format!("customer {number} on {today}: {:?}\n{own:#?}\n{:?}", local.draft, adobe.adobe);
                assert!(own.cost.is_some() && own.adobe.is_none() && adobe.adobe.is_some(), "{case}");
                assert_eq!(
                    (own.cost, &own.offer_id, &own.code),
                    (adobe.cost, &adobe.offer_id, &adobe.code),
                    "{case}"
                );
                discounted += usize::from(own.code.is_some());
                prorated += usize::from(own.days.is_some() && local.quote.kind == QuoteKind::Order);
            }
        }
    }
    assert!(discounted > 200 && prorated > 500, "{discounted} discounted and {prorated} prorated lines");
}

#[tokio::test]
async fn no_flow_sends_an_order_that_buys_or_a_call_that_changes_anything() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let (app, adobe) = (&desk.app, Target::Saved("Adobe".into()));
    let customer = desk.customer("Paper Lantern Studio");
    let product = app.search_products(desk.list, "photoshop", None).unwrap()[0].product.to_string();
    let added = app.create_quote(desk.list, order(customer, &[(&product, 3, Some("ONE_TIME_30"))])).unwrap();
    let renewal = app.quote_renewal(customer, desk.list).unwrap();
    let mut fewer = app.duplicate_quote(renewal.id).unwrap();
    fewer.draft.lines.pop();
    app.save_quote(fewer.id, fewer.draft).unwrap();
    let held = "65304578CA";
    let paths = app.upgrade_paths(customer, &held.parse().unwrap()).await.unwrap().targets.unwrap();
    let line = DraftLine { upgrade_from: Some(held.into()), ..DraftLine::new(paths[0].product.as_str(), 2) };
    let draft = QuoteDraft { kind: QuoteKind::Upgrade, lines: vec![line], ..order(customer, &[]) };
    let upgrade = app.create_quote(desk.list, draft).unwrap();
    for id in [upgrade.id, added.id, renewal.id, fewer.id] {
        assert!(app.preview_order(id, None).await.unwrap().checked.is_some());
        app.win_quote(id).unwrap();
        app.remove_quote(id).unwrap();
    }
    let history = app.fetch_orders(&adobe, "1005000001", None, None).await.unwrap();
    app.fetch_orders(&adobe, "1005000001", Some(&history.orders[0].order_id), None).await.unwrap();
    app.look_up_code_anywhere("PARTNER_ONLY_18").await.unwrap();
    app.sync_customer(customer).await.unwrap();
    app.remove_customer(customer).unwrap();

    let not_reading = desk.vendor.calls().into_iter().filter(|call| call.method != "GET");
    let mut kinds: Vec<_> = not_reading
        .map(|call| format!("{} {} {}", call.method, call.path, call.order_type.unwrap_or_default()))
        .collect();
    kinds.sort();
    kinds.dedup();
    let expected = [
        "POST /ims/token/v3 ",
        "POST /v3/customers/1005000001/orders PREVIEW",
        "POST /v3/customers/1005000001/orders PREVIEW_RENEWAL",
        "POST /v3/customers/1005000001/orders PREVIEW_SWITCH",
        "POST /v3/pricelist ",
    ];
    assert_eq!(kinds, expected);
}
