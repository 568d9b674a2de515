//! What is read from Adobe, and what is asked of it.

mod checks;
mod codes;
mod history;
mod own_lines;
mod syncing;

use jiff::ToSpan;
use pricedesk_app::{Job, core::Note, customers::CustomerSync};
use pricedesk_simulator::{Customer, Data, Offer, Subscription};

use crate::{Desk, TODAY};

const ACROBAT: &str = "65304578CA01A12";
const PHOTOSHOP: &str = "65305162CA01A12";

/// Two products that cost 365.00 at level 01, and less above it.
fn offers() -> Vec<Offer> {
    let levels = [
        ("01", "365.00"),
        ("02", "345.00"),
        ("03", "330.00"),
        ("04", "210.00"),
        ("12", "335.00"),
        ("14", "210.00"),
    ];
    let product = |(base, name): (&str, &str)| {
        levels.map(|(level, price)| Offer::new(&format!("{}{level}A12", &base[..10]), name, price))
    };
    [(ACROBAT, "Acrobat Pro"), (PHOTOSHOP, "Photoshop")].into_iter().flat_map(product).collect()
}

fn market(customers: impl IntoIterator<Item = Customer>) -> Data {
    Data::empty(TODAY).with_offers(offers()).with_customers(customers)
}

/// A customer whose id is their name, with an anniversary in so many days.
fn due_in(days: i32, name: &str) -> Customer {
    Customer::new(name, name).anniversary(TODAY + days.days())
}

fn seats(offer: &str, quantity: u32) -> Subscription {
    Subscription::new(&format!("held-{offer}"), offer, quantity)
}

fn codes(notes: &[Note]) -> Vec<&str> {
    notes.iter().map(|note| note.code.as_str()).collect()
}

impl Desk {
    async fn sync_again(&self) -> CustomerSync {
        self.app.sync_customers("Adobe", &Job::default()).await.unwrap()
    }

    fn stored(&self, name: &str) -> pricedesk_app::core::Customer {
        self.app.customers().unwrap().into_iter().find(|customer| customer.name == name).unwrap()
    }
}
