//! Random sequences of a reseller's steps, through the real `App`, held against a model after each one.

mod model;
mod sources;
mod steps;

use std::{fs, path::Path, thread};

use jiff::civil::date;
use pricedesk_app::{
    App, Date,
    core::{Currency, Offer, Policy, PriceList, Rule},
    lists::{ListSource, NewList},
};
use pricedesk_simulator::{Customer, Data, Simulator, Subscription};
use tempfile::TempDir;

use self::{
    model::{Next, Product, anniversary},
    steps::Run,
};

const SEQUENCES: u64 = 2_000;
const STEPS: usize = 30;

const START: Date = date(2025, 12, 12);
const PRODUCTS: [&str; 2] = ["65304578CA", "65305158CA"];
const ADOBE_ID: &str = "1005000001";

/// What Adobe may say: the year of the anniversary, and the products. No file gives so many seats.
const AT_ADOBE: [(i16, [Product; 2]); 3] = [
    (2025, [Product::new(40, Next::AsHeld), Product::new(0, Next::AsHeld)]),
    (2025, [Product::new(41, Next::Seats(35)), Product::new(50, Next::Ends)]),
    (2026, [Product::new(42, Next::AsHeld), Product::new(51, Next::AsHeld)]),
];

#[test]
fn no_seat_is_lost_or_counted_twice_and_no_figure_moves_unasked() {
    let template = template();
    let vendors = AT_ADOBE.map(|(year, products)| vendor(year, products));
    let threads = thread::available_parallelism().map_or(2, usize::from);
    thread::scope(|scope| {
        for first in 0..threads as u64 {
            let (template, vendors) = (&template, &vendors);
            scope.spawn(move || {
                let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
                for seed in (first..SEQUENCES).step_by(threads) {
                    let folder = scratch();
                    fs::write(folder.path().join("pricedesk.db"), template).unwrap();
                    let mut run = Run::new(seed, folder.path(), vendors, &runtime);
                    (0..STEPS).for_each(|_| run.step());
                }
            });
        }
    });
}

/// In memory where the system has such a folder, since every step waits for the disk.
fn scratch() -> TempDir {
    TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap()
}

/// A store with one list and a rule.
fn template() -> Vec<u8> {
    let folder = scratch();
    let app = open(folder.path(), START);
    app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
    assert_eq!(store_list(&app, 1), 1);
    drop(app);
    fs::read(folder.path().join("pricedesk.db")).unwrap()
}

fn open(folder: &Path, today: Date) -> App {
    App::new(Some(folder.into()), Some(today)).unwrap()
}

/// Every level has the same price, so that the model need not know levels.
fn store_list(app: &App, daily_cost: u32) -> u32 {
    let offers = PRODUCTS.iter().zip([("Acrobat Pro", 365), ("Photoshop", 730)]).flat_map(
        |(product, (name, yearly))| {
            let price = format!("{}.00", yearly * daily_cost).parse().ok();
            ["01", "02", "03", "04"]
                .map(|level| Offer::new(format!("{product}{level}A12").parse().unwrap(), name, price))
        },
    );
    let new = NewList::new(format!("List {daily_cost}"), ListSource::File, "list.csv");
    app.store_list(&PriceList::new(Currency::USD, offers.collect()), &new).unwrap().id
}

fn vendor(year: i16, products: [Product; 2]) -> Simulator {
    let mut customer = Customer::new(ADOBE_ID, "Paper Lantern").anniversary(anniversary(year));
    for (id, product) in PRODUCTS.iter().zip(products).filter(|(_, product)| product.held > 0) {
        let held = Subscription::new(id, &format!("{id}01A12"), product.held);
        customer = customer.subscribed(held.renewing(product.renewing()));
    }
    Simulator::start(Data::empty(START).with_customers([customer])).unwrap()
}
