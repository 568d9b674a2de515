//! The adviser against a plain enumeration, and each of its ways against the quote made of it and the simulator.

use std::collections::BTreeMap;

use fastrand::Rng;
use pricedesk_app::{
    Date,
    adviser::ChosenWay,
    core::{self, DraftLine, PreviewKind, PreviewLine, PreviewRequest, QuoteDraft, QuoteKind, adviser::Way},
    promotions::PromotionSource,
    quotes::QuoteView,
};
use pricedesk_partner::{Adobe, AdobeAccount, Options};
use pricedesk_simulator::{self as simulator, CLIENT_ID, CLIENT_SECRET, Data, Simulator};
use serde_json::{from_value, json};

use super::{
    Shop, TODAY,
    enumeration::least_cost,
    random::{Case, Code, Discount, Market, OFFERS, PRODUCTS, Prices, SUPPLIERS, band, dollars},
};

const MARKETS: u64 = 40;
const CASES_EACH: usize = 25;
/// Most of the time goes to waiting for the disk, which many markets can do together.
const THREADS: usize = 8;

fn rows(prices: &Prices) -> Vec<(String, &'static str, String)> {
    let of_product = |((product, name), row): ((&str, &'static str), &[Option<i64>; 10])| {
        let listed = OFFERS.iter().zip(row).filter_map(|(offer, price)| Some((offer, (*price)?)));
        listed.map(|(offer, price)| (format!("{product}{offer}12"), name, dollars(price))).collect::<Vec<_>>()
    };
    PRODUCTS.into_iter().zip(prices).flat_map(of_product).collect()
}

fn base_id(product: usize) -> String {
    format!("{}01A12", PRODUCTS[product].0)
}

impl Code {
    fn stored(&self) -> core::Promotion {
        let values = |cents| json!([{"country": "US", "currency": "USD", "amount": dollars(cents)}]);
        let outcome = match self.discount {
            Discount::Percent(percent) => json!({"kind": "percentage", "percent": percent.to_string()}),
            Discount::Amount(cents) => json!({"kind": "fixed-discount", "values": values(cents)}),
            Discount::Price(cents) => json!({"kind": "fixed-price", "values": values(cents)}),
        };
        core::Promotion {
            category: if self.intro { core::Category::Intro } else { core::Category::Standard },
            start: Some(self.start),
            end: Some(self.end),
            lock_end: self.lock_end,
            products: self.products.iter().map(|product| base_id(*product).parse().unwrap()).collect(),
            ..core::Promotion::new(&self.name, from_value(outcome).unwrap())
        }
    }

    fn simulated(&self) -> simulator::Promotion {
        let name = &self.name;
        let plain = match self.discount {
            Discount::Percent(percent) => simulator::Promotion::percent(name, &percent.to_string()),
            Discount::Amount(cents) => {
                simulator::Promotion::fixed_discount(name, "US", "USD", &dollars(cents))
            }
            Discount::Price(cents) => simulator::Promotion::fixed_price(name, "US", "USD", &dollars(cents)),
        };
        let dated = plain.between(self.start, self.end).covering(self.products.iter().copied().map(base_id));
        let locked = self.lock_end.into_iter().fold(dated, simulator::Promotion::locked_until);
        if self.intro { locked.intro() } else { locked }
    }
}

impl Case {
    fn subscriptions(&self) -> impl Iterator<Item = (usize, u32)> {
        let seats = self.held.into_iter().map(|seats| u32::try_from(seats).unwrap());
        seats.enumerate().filter(|(_, seats)| *seats > 0)
    }

    fn level(&self) -> String {
        format!("0{}", band(self.counted_held()) + 1)
    }

    fn quoted(&self, shop: &Shop, list: u32, name: String) -> QuoteView {
        let held = |(product, seats)| core::Subscription::new(base_id(product).parse().unwrap(), seats);
        let mut customer = core::Customer {
            name,
            country: "US".parse().ok(),
            anniversary: self.anniversary,
            subscriptions: self.subscriptions().map(held).collect(),
            ..core::Customer::default()
        };
        customer.licences.level = self.level().parse().ok();
        let draft = QuoteDraft {
            kind: if self.renewal { QuoteKind::Renewal } else { QuoteKind::Order },
            customer: Some(shop.app.save_customer(customer).unwrap()),
            lines: self
                .lines
                .iter()
                .map(|(product, seats)| DraftLine::new(PRODUCTS[*product].0, seats))
                .collect(),
            ..QuoteDraft::default()
        };
        shop.app.create_quote(list, draft).unwrap()
    }

    /// The customer at Adobe, once they have done what the way asks of them; and the preview of its order.
    /// A renewal on the anniversary is the automatic one, so there the subscriptions say what renews.
    fn at_adobe(&self, id: &str, made: &QuoteView) -> (simulator::Customer, PreviewRequest) {
        let automatic = self.renewal && !made.quote.early;
        let mut customer = simulator::Customer::new(id, id).level(&self.level());
        customer = self.anniversary.into_iter().fold(customer, simulator::Customer::anniversary);
        let line_of =
            |product: usize| made.draft.lines.iter().find(|line| line.product == PRODUCTS[product].0);
        for (product, seats) in self.subscriptions() {
            let mut held = simulator::Subscription::new(PRODUCTS[product].0, &base_id(product), seats);
            if let Some(line) = line_of(product).filter(|_| automatic) {
                held = held.renewing(line.quantity.parse().unwrap());
                held = line.code.as_deref().into_iter().fold(held, simulator::Subscription::opted_into);
                held = line.high_growth.into_iter().fold(held, simulator::Subscription::high_growth);
            }
            customer = customer.subscribed(held);
        }
        if let Some((minimum, commitment)) = made.draft.commit.zip(made.quote.commitment.as_ref()) {
            customer = customer.accepted(commitment.start.unwrap(), minimum);
        }
        let lines = made.quote.lines.iter().filter(|_| !automatic).map(|line| {
            let offer_id = line.offer_id.clone().unwrap();
            let subscription_id = self.renewal.then(|| offer_id.product().to_string());
            PreviewLine {
                number: line.number,
                offer_id,
                quantity: line.quantity.unwrap(),
                code: line.code.clone(),
                subscription_id,
            }
        });
        let kind = if self.renewal { PreviewKind::Renewal } else { PreviewKind::Order };
        (
            customer,
            PreviewRequest {
                kind,
                customer: id.into(),
                currency: core::Currency::USD,
                lines: lines.collect(),
            },
        )
    }
}

#[track_caller]
fn assert_same_figures(way: &Way, made: &QuoteView) {
    let (quote, three_years) = (&made.quote, made.quote.three_years.unwrap());
    assert_eq!(quote.mistakes(), []);
    assert_eq!((made.list, quote.level), (way.list, way.level));
    assert_eq!(
        (quote.totals.cost, quote.totals.customer),
        (Some(way.first_year.cost), Some(way.first_year.customer))
    );
    assert_eq!((three_years.cost, three_years.customer), (way.three_years.cost, way.three_years.customer));
}

/// Previews each quote at a simulator that has this list's prices and lives on the day of the order.
async fn assert_adobe_agrees(market: &Market, prices: &Prices, day: Date, made: &[(Case, QuoteView)]) {
    let at_adobe =
        made.iter().enumerate().map(|(place, (case, made))| case.at_adobe(&format!("10050{place:05}"), made));
    let (customers, requests): (Vec<_>, Vec<_>) = at_adobe.unzip();
    let offers = rows(prices).into_iter().map(|(id, name, price)| simulator::Offer::new(&id, name, &price));
    let data = Data::empty(day).with_offers(offers).with_promotions(market.codes.iter().map(Code::simulated));
    let vendor = Simulator::start(data.with_customers(customers)).unwrap();
    let account = AdobeAccount {
        url: vendor.url(),
        token_url: vendor.token_url(),
        client_id: CLIENT_ID.into(),
        client_secret: CLIENT_SECRET.into(),
    };
    let adobe = Adobe::new(&account, Options::default()).unwrap();
    for ((case, made), request) in made.iter().zip(requests) {
        let preview = adobe
            .preview(&request)
            .await
            .unwrap_or_else(|error| panic!("{error}: {case:?} {:?}", made.draft));
        let mut theirs: Vec<_> = preview
            .lines
            .iter()
            .map(|it| (Some(&it.offer_id), Some(it.quantity), it.applied_code(), it.total()))
            .collect();
        let mut ours: Vec<_> = made
            .quote
            .lines
            .iter()
            .map(|it| (it.offer_id.as_ref(), it.quantity, it.code.as_deref(), it.cost))
            .collect();
        theirs.sort();
        ours.sort();
        assert_eq!(ours, theirs, "{case:?} {:?}", made.draft);
    }
}

/// Checks one market's cases, and gives what their best ways changed.
#[tokio::main(flavor = "current_thread")]
async fn check_market(seed: u64) -> Vec<String> {
    let mut random = Rng::with_seed(seed);
    let (market, shop) = (Market::random(&mut random), Shop::new());
    let mut lists = BTreeMap::new();
    for (supplier, (december, january)) in SUPPLIERS.iter().zip(&market.lists) {
        for (month, prices) in [("2026-12", Some(december)), ("2027-01", january.as_ref())] {
            lists.extend(prices.map(|prices| (shop.store(supplier, month, "USD", &rows(prices)), prices)));
        }
    }
    let codes: Vec<_> = market.codes.iter().map(Code::stored).collect();
    shop.app.store_promotions(&codes, PromotionSource::File, false, None).unwrap();
    shop.app.set_price_rise(market.rise.to_string().parse().unwrap()).unwrap();

    let (mut changes, mut made) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for number in 0..CASES_EACH {
        let case = Case::random(&mut random);
        let quote = case.quoted(&shop, *lists.keys().next().unwrap(), format!("Customer {number}"));
        let advice = shop.app.advise_quote(quote.id).unwrap();
        let best = &advice.ways[0];
        assert_eq!(
            best.three_years.cost.to_string(),
            dollars(least_cost(&market, &case)),
            "seed {seed}: {case:?} {best:#?}"
        );
        assert!(advice.ways.len() <= 6 && advice.ways.last().unwrap().asked);
        assert!(advice.ways.is_sorted_by_key(|way| way.three_years.cost));
        changes.extend(best.changes.iter().map(|change| change.code.clone()));

        for way in advice.ways.iter().filter(|way| !way.asked) {
            let copy = shop.app.duplicate_quote(quote.id).unwrap();
            let taken = shop.app.take_way(copy.id, ChosenWay::new(&advice, way)).unwrap();
            assert_same_figures(way, &taken);
            made.entry((way.list, way.draft.order_date.unwrap_or(TODAY)))
                .or_default()
                .push((case.clone(), taken));
        }
    }
    for ((list, day), made) in made {
        assert_adobe_agrees(&market, lists[&list], day, &made).await;
    }
    changes
}

#[test]
fn on_a_thousand_random_cases_the_best_way_is_the_cheapest_and_every_way_holds() {
    let share = |first| {
        std::thread::spawn(move || {
            (first..MARKETS).step_by(THREADS).flat_map(check_market).collect::<Vec<_>>()
        })
    };
    let threads: Vec<_> = (0..).take(THREADS).map(share).collect();
    let changes: Vec<_> = threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect();
    for change in ["commit", "more-seats", "high-growth", "early", "supplier", "codes"] {
        let times = changes.iter().filter(|made| *made == change).count();
        assert!(times >= 20, "only {times} best ways have the change {change}");
    }
}
