//! Makes a desk as a reseller would: through `App`, week by week over one year.

use std::{
    fs,
    path::{Path, PathBuf},
};

use fastrand::Rng;
use jiff::{ToSpan, civil::date};
use pricedesk_app::{
    App, Date,
    core::*,
    lists::{ListSource, NewList},
    promotions::PromotionSource,
};
use serde_json::json;
use tempfile::TempDir;

use crate::{Fallible, stopwatch::given};

const FIRST_DAY: Date = date(2026, 1, 1);
pub const TODAY: Date = date(2026, 12, 17);
pub const SUPPLIERS: [&str; 3] = ["North", "South", "West"];
/// With the levels, they make lists of 10,000 rows.
const PRODUCTS: u32 = 1_250;
const LEVELS: [(&str, u32); 8] =
    [("01", 100), ("02", 96), ("03", 92), ("04", 88), ("12", 93), ("13", 89), ("14", 85), ("11", 97)];
/// Customers buy only these, and the codes are for them.
const POPULAR: u32 = 200;
const FAMILIES: u32 = 40;

#[derive(Debug, Clone, Copy)]
pub struct Size {
    pub customers: u32,
    pub rules: u32,
    codes: u32,
    /// Of each supplier, up to December.
    months: i8,
    /// Two for each customer, or none.
    has_quotes: bool,
}

impl Size {
    pub fn whole(scale: u32) -> Self {
        Self { customers: 500 * scale, rules: 250 * scale, codes: 50 * scale, months: 12, has_quotes: true }
    }

    pub fn many_rules(scale: u32) -> Self {
        Self { rules: 500 * scale, months: 2, has_quotes: false, ..Self::whole(1) }
    }

    pub fn many_customers(scale: u32) -> Self {
        Self { customers: 5_000 * scale, months: 1, has_quotes: false, ..Self::whole(1) }
    }
}

/// The desk in `folder`. It is made if it is not there, or was made with other tables.
pub fn kept(folder: &Path, size: Size) -> Fallible<PathBuf> {
    fs::create_dir_all(folder)?;
    let (draft, store) = (TempDir::new_in(folder)?, folder.join("pricedesk.db"));
    App::new(Some(draft.path().into()), None)?.lists()?;
    if !store.exists() || tables(&store)? != tables(&draft.path().join("pricedesk.db"))? {
        eprintln!("Making {}", folder.display());
        make(draft.path(), size)?;
        // With its last connection closed, all of a store is in this one file.
        fs::rename(draft.path().join("pricedesk.db"), store)?;
    }
    Ok(folder.into())
}

fn tables(store: &Path) -> Fallible<String> {
    let query = "SELECT group_concat(sql) FROM (SELECT sql FROM sqlite_schema ORDER BY name)";
    Ok(rusqlite::Connection::open(store)?.query_row(query, [], |row| row.get(0))?)
}

pub fn product(number: u32) -> String {
    format!("{}CA", 65_300_000 + number)
}

/// Every month, a twelfth of the products become dearer.
pub fn list(supplier: u32, month: i8) -> Fallible<PriceList> {
    let mut offers = Vec::new();
    for number in 0..PRODUCTS {
        let rise = if number % 12 < u32::from(month.unsigned_abs()) { 106 } else { 100 };
        let base = (200 + number * 37 % 700 + (number + supplier) % 3 * 4) * rise / 100;
        for (level, share) in LEVELS {
            let price = Money::new(Decimal::new((base * share).into(), 2));
            let id = format!("{}{level}A12", product(number)).parse()?;
            let family = Some(format!("Family {}", number % FAMILIES).into());
            offers.push(Offer { family, ..Offer::new(id, format!("Product {number} for teams"), price) });
        }
    }
    Ok(PriceList { month: Some(Month::of(date(2026, month, 1))), ..PriceList::new(Currency::USD, offers) })
}

fn make(folder: &Path, size: Size) -> Fallible {
    let (app, mut random) = (App::new(Some(folder.into()), Some(FIRST_DAY))?, Rng::with_seed(1));
    for month in 13 - size.months..=12 {
        for (supplier, name) in (0..).zip(SUPPLIERS) {
            app.store_list(
                &list(supplier, month)?,
                &NewList::new(format!("{name} {month}"), ListSource::Fetch, name),
            )?;
        }
    }
    let suppliers = app.suppliers()?;
    let customers = (0..size.customers).map(|number| Customer {
        supplier: Some(suppliers[number as usize % 3].id),
        ..customer(&mut random, number)
    });
    app.import_customers(customers.collect())?;
    app.set_policy(policy(&mut random, size)?)?;
    let codes: Vec<_> = (0..size.codes).map(|number| code(&mut random, number)).collect::<Fallible<_>>()?;
    app.store_promotions(&codes, PromotionSource::File, false, None)?;
    app.set_company(&given(json!({"name": "Example Licensing", "email": "sales@licensing.example"})))?;
    if size.has_quotes { quote_for_a_year(folder, &app.customers()?, &mut random) } else { Ok(()) }
}

/// With one to five subscriptions. Every tenth has a commitment, which began on one of their last three anniversaries.
fn customer(random: &mut Rng, number: u32) -> Customer {
    let anniversary = FIRST_DAY + random.i32(1..365).days();
    let first = random.u32(..POPULAR - 5);
    let held = (first..first + random.u32(1..=5)).map(|number| {
        let (id, name) = (format!("{}02A12", product(number)), format!("Product {number} for teams"));
        json!({"offer_id": id, "name": name, "quantity": random.u32(10..30), "renews": true})
    });
    let held: Vec<_> = held.collect();
    let start = anniversary - random.i32(1..=3).years();
    let commitment =
        json!({"status": "COMMITTED", "start": start, "end": start + 3.years() - 1.day(), "licences": 10});
    let words = ["Alder", "Birch", "Cedar", "Fir", "Hazel", "Larch", "Maple", "Oak", "Rowan", "Willow"];
    given(json!({
        "name": format!("{} {} {number}", words[random.usize(..10)], ["Mill", "Studio", "Print"][random.usize(..3)]),
        "adobe_id": format!("P{}", 1_005_000_000 + number),
        "country": "US",
        "anniversary": anniversary,
        "licences": {"level": "02"},
        "commitment": number.is_multiple_of(10).then_some(commitment),
        "subscriptions": held,
        "profile": {
            "number": format!("C{number}"),
            "email": format!("buyer@customer{number}.example"),
            "owner": format!("Desk {}", number % 5),
            "address": {"street": "1 High Street", "postcode": "10001", "city": "New York"},
        },
    }))
}

/// A default rule, one for each family, and the others for products: half for everyone, and half for one customer.
fn policy(random: &mut Rng, size: Size) -> Fallible<Policy> {
    let mut policy = Policy { min_margin: "4".parse().ok(), ..Policy::with_rule(Rule::Markup("8".parse()?)) };
    while policy.rules.len() < size.rules as usize {
        let number = policy.rules.len() as u32;
        let (customer, scope) = match number / 2 {
            _ if number <= FAMILIES => (None, Scope::Family(format!("Family {}", number - 1))),
            half if number.is_multiple_of(2) && half < PRODUCTS => {
                (None, Scope::Product(product(half).parse()?))
            }
            _ => (
                Some(CustomerId(random.u32(1..=size.customers))),
                Scope::Product(product(random.u32(..POPULAR)).parse()?),
            ),
        };
        policy.set_rule(ScopedRule {
            customer,
            scope,
            rule: Rule::Markup(random.u32(5..12).to_string().parse()?),
        });
    }
    Ok(policy)
}

/// All are live. One in ten is for every product, and the others are for up to twenty.
fn code(random: &mut Rng, number: u32) -> Fallible<Promotion> {
    let outcome = Outcome::Percentage { percent: random.u32(2..25).to_string().parse()? };
    let count = if number.is_multiple_of(10) { 0 } else { random.u32(1..=20) };
    let products = (0..count).map(|_| product(random.u32(..POPULAR)).parse()).collect::<Result<_, _>>()?;
    Ok(Promotion { products, ..Promotion::new(&format!("CODE_{number}"), outcome) })
}

/// Each customer gets a renewal a month before their anniversary, and an order in any week.
fn quote_for_a_year(folder: &Path, customers: &[Customer], random: &mut Rng) -> Fallible {
    let last_week = (TODAY - FIRST_DAY).get_days() / 7;
    let renewal_week = |customer: &Customer| {
        let day = (customer.anniversary.unwrap_or(TODAY) - FIRST_DAY).get_days();
        ((day - 28).rem_euclid(365) / 7).min(last_week)
    };
    let weeks: Vec<_> =
        customers.iter().map(|it| (it.id, renewal_week(it), random.i32(0..=last_week))).collect();
    for week in 0..=last_week {
        let day = FIRST_DAY + week.weeks();
        let app = App::new(Some(folder.into()), Some(day))?;
        let list = app.list_named(&format!("{} {}", SUPPLIERS[0], day.month()))?.ok_or("no list")?.id;
        for &(customer, renewal, order) in &weeks {
            if let Some(customer) = customer.filter(|_| renewal == week) {
                follow_up(&app, app.quote_renewal(customer, list)?.id, last_week - week, random)?;
            }
            if order == week {
                let first = random.u32(..POPULAR - 3);
                let lines =
                    (first..first + random.u32(1..=3)).map(|it| DraftLine::new(product(it), 1 + it % 9));
                let draft = QuoteDraft { customer, lines: lines.collect(), ..QuoteDraft::default() };
                follow_up(&app, app.create_quote(list, draft)?.id, last_week - week, random)?;
            }
        }
    }
    Ok(())
}

/// Nine in ten are sent. But for those of the last two weeks, about six are then won and two lost.
fn follow_up(app: &App, quote: u32, weeks_ago: i32, random: &mut Rng) -> Fallible {
    let (shape, fate) = (random.u32(..20), random.u32(..10));
    if shape == 0 {
        app.add_option(quote, "More")?;
    }
    if fate > 0 {
        app.mark_sent(quote)?;
    }
    if shape == 1 && fate > 0 {
        app.revise_quote(quote)?;
    }
    match fate {
        _ if weeks_ago < 2 => {}
        1..=6 => drop(app.win_quote(quote)?),
        7 | 8 => drop(app.lose_quote(quote, "Price")?),
        _ => {}
    }
    Ok(())
}
