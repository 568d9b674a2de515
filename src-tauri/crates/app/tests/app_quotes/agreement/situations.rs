//! A random market with customers in every situation of Adobe's programme.

use fastrand::Rng;
use jiff::ToSpan;
use pricedesk_app::Date;
use pricedesk_simulator::{Customer, Data, Offer, Promotion, Subscription, SwitchPath};

use super::amount;

/// The first four count toward a level, and can be upgraded to one another.
pub const PRODUCTS: [(&str, &str); 6] = [
    ("70000001", "Acrobat Pro"),
    ("70000002", "Acrobat Standard"),
    ("70000003", "Photoshop"),
    ("70000004", "Lightroom with Classic"),
    ("70000005", "AI Assistant"),
    ("70000006", "Stock Credit Pack"),
];
pub const CODES: [&str; 2] = ["PERCENT", "AMOUNT"];
pub const ABROAD: &str = "berlin";

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Situation {
    Ordinary,
    Accepted,
    Committed,
    Recommitted,
    LastCommittedTerm,
    HighGrowth,
    MayGrow,
    Linked,
    Agency,
    Global,
    School,
    ExtendedTerm,
    PartlyRenewed,
    Lapsed,
}
use Situation::*;

#[rustfmt::skip]
pub const SITUATIONS: [Situation; 14] = [
    Ordinary, Accepted, Committed, Recommitted, LastCommittedTerm, HighGrowth, MayGrow, Linked, Agency, Global, School,
    ExtendedTerm, PartlyRenewed, Lapsed,
];

impl Situation {
    /// The letters of the customer's segment in an offer id.
    pub fn letters(self) -> &'static str {
        match self {
            Agency => "CC",
            School => "CB",
            _ => "CA",
        }
    }
}

/// The market, and its customers with their situations. Half of them are in the 30 days before their anniversary.
pub fn market(random: &mut Rng, today: Date) -> (Data, Vec<(Situation, Customer)>) {
    let situations = SITUATIONS.iter().flat_map(|situation| [*situation; 4]);
    let customers: Vec<_> = situations
        .enumerate()
        .map(|(number, situation)| (situation, customer(random, today, number, situation)))
        .collect();
    let promotions = [
        Promotion::percent("PERCENT", &amount(random, 3_000)),
        Promotion::fixed_discount("AMOUNT", "US", "USD", &amount(random, 5_000)),
    ];
    let data = Data::empty(today)
        .with_offers(offers(random, today))
        .with_promotions(promotions)
        .with_switch_paths(paths(random))
        .with_customers(customers.iter().map(|(_, customer)| customer.clone()));
    (data, customers)
}

fn offers(random: &mut Rng, today: Date) -> Vec<Offer> {
    let days = |count: i32| today + count.days();
    let mut offers = Vec::new();
    for (place, (sku, name)) in (1..).zip(PRODUCTS) {
        let mut tails = vec!["CA01A", "CA02A", "CA03A", "CA04A", "CA12A", "CA13A", "CA14A"];
        tails.extend(["CB01A", "CB02A", "CB03A", "CB04A", "CC06A", "CC07A", "CC08A"]);
        tails.extend(["CA14X", "CA14Y"].into_iter().filter(|_| name == "Acrobat Pro"));
        for tail in tails {
            // Later products tend to be dearer, so that most upgrades to them end in no refund.
            let mut offer = || {
                let price = format!("{}.{:02}", 100 * place + random.u32(..150), random.u32(..100));
                Offer::new(&format!("{sku}{tail}12"), name, &price)
            };
            let standard = offer();
            offers.extend([standard.clone().only_in("USD"), offer().only_in("EUR")]);
            if tail.starts_with("CA1") || ["CB02A", "CB03A", "CB04A"].contains(&tail) {
                // A commitment that starts about now locks today's price.
                offers.extend([
                    offer().committed(days(-1200), days(-400)),
                    offer().committed(days(-399), days(-40)),
                    standard.committed(days(-39), days(400)),
                ]);
            }
        }
    }
    offers
}

fn paths(random: &mut Rng) -> Vec<SwitchPath> {
    let mut paths = Vec::new();
    for letters in ["CA", "CB", "CC"] {
        for (from, to) in [(0, 1), (0, 2), (0, 3), (1, 0), (1, 2), (1, 3), (2, 3)] {
            let id = |place: usize| format!("{}{letters}01A12", PRODUCTS[place].0);
            let path = SwitchPath::new(&id(from), &id(to));
            paths.push(if random.u8(..4) == 0 { path.full_only() } else { path });
        }
    }
    paths
}

fn customer(random: &mut Rng, today: Date, number: usize, situation: Situation) -> Customer {
    let days_left = match situation {
        ExtendedTerm => random.i32(400..1090),
        Lapsed => -random.i32(1..=14),
        PartlyRenewed => random.i32(1..=30),
        _ if number.is_multiple_of(2) => random.i32(1..=30),
        _ => random.i32(31..365),
    };
    let anniversary = today + days_left.days();
    let mut customer = Customer::new(&format!("10060000{number:02}"), &format!("Customer {number}"))
        .anniversary(anniversary)
        .level(random.choice(["01", "02", "03", "04"]).unwrap());
    let most = match situation {
        Agency => 2_500,
        MayGrow => 25,
        _ => 45,
    };
    for (sku, _) in [PRODUCTS[0], PRODUCTS[random.usize(1..3)], PRODUCTS[4]] {
        let offer = format!("{sku}{}01A12", situation.letters());
        customer =
            customer.subscribed(Subscription::new(&format!("{number}-{sku}"), &offer, random.u32(5..most)));
    }
    let counted = customer.subscriptions[0].quantity + customer.subscriptions[1].quantity;
    let committed = |customer: Customer, terms_left: i32, level, minimum| {
        let end = anniversary + (terms_left - 1).years();
        customer.level(level).commitment(end - 3.years(), end - 1.day(), minimum)
    };
    let with_first = |mut customer: Customer, change: &dyn Fn(Subscription) -> Subscription| {
        customer.subscriptions[0] = change(customer.subscriptions[0].clone());
        customer
    };
    match situation {
        Ordinary | ExtendedTerm => customer,
        Accepted => customer.accepted(today - random.i32(0..30).days(), counted + random.u32(..8)),
        Committed => committed(customer, 2, if counted < 50 { "12" } else { "13" }, counted.min(50)),
        Recommitted => committed(customer, 1, "12", 10).recommitted(counted),
        LastCommittedTerm => committed(customer, 1, "12", 10),
        HighGrowth => {
            let seats = random.u32(100..140);
            let grown =
                |held: Subscription| Subscription::new(&held.id, &held.offer_id, seats).high_growth(100);
            with_first(committed(customer, 2, "14", 100), &grown)
        }
        MayGrow => customer.accepted(today, random.choice([100, 250]).unwrap()),
        Linked => customer.linked(if number % 4 < 2 { "North" } else { "South" }),
        Agency => customer.large_agency().level(random.choice(["06", "07"]).unwrap()),
        Global => {
            let there = Subscription::new(&format!("{number}-abroad"), "70000001CA01A12", random.u32(1..45));
            // With the top level, a preview of one currency alone has the level of all of them.
            let level = if number % 4 < 2 { "04" } else { "01" };
            customer.level(level).deploying(ABROAD, "DE", "EUR").subscribed(there.deployed(ABROAD))
        }
        School => committed(customer.education("K_12"), 2, "02", 10),
        PartlyRenewed => with_first(customer.renewed_early(), &|held| held.renewed(4)),
        // Either all has lapsed and the anniversary stands, or the rest has renewed and it has moved on.
        Lapsed if number.is_multiple_of(2) => Customer {
            subscriptions: customer.subscriptions.into_iter().map(Subscription::lapsed).collect(),
            ..customer
        },
        Lapsed => with_first(customer.anniversary(anniversary + 1.year()), &Subscription::lapsed),
    }
}
