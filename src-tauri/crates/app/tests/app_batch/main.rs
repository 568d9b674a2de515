//! Many quotes at once.

mod files;
mod quoting;
mod repricing;
mod review;

use std::sync::{Arc, OnceLock};

use pricedesk_app::{
    App, Job,
    core::{Currency, Customer, CustomerId, Offer, Policy, PriceList, Rule},
    customers::{Renewal, RenewalFilter, RenewalKey},
    lists::{ListSource, ListSummary, NewList},
    quotes::batch::{QuotedRenewals, Skipped},
};
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

const ACROBAT: &str = "65304578CA01A12";
/// In no list.
const PHOTOSHOP: &str = "65304479CA01A12";

/// On 15 December 2026. Acrobat costs 100 at North, whose list is in force, and 200 at South. The markup is 25%.
struct Desk {
    app: App,
    south: ListSummary,
    folder: TempDir,
}

impl Desk {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = open(&folder, "2026-12-15");
        app.set_policy(Policy::with_rule(Rule::Markup("25".parse().unwrap()))).unwrap();
        let south = stock(&app, "South", "2026-12", ACROBAT, "200");
        stock(&app, "North", "2026-12", ACROBAT, "100");
        Self { app, south, folder }
    }

    /// A customer with two seats of Acrobat that renew on 10 February, unless `more` says otherwise.
    fn customer(&self, name: &str, more: Value) -> CustomerId {
        let mut customer =
            json!({"name": name, "anniversary": "2027-02-10", "subscriptions": [held(ACROBAT)]});
        customer.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    fn edit(&self, id: CustomerId, change: impl FnOnce(&mut Customer)) {
        let mut customer = self.app.get_customer(id, None).unwrap().customer;
        change(&mut customer);
        self.app.save_customer(customer).unwrap();
    }

    fn customers(&self, names: &[&str]) {
        for name in names {
            self.customer(name, json!({}));
        }
    }

    /// The overdue renewals, and those of the next 90 days.
    fn due(&self) -> Vec<RenewalKey> {
        self.app.find_renewals(&RenewalFilter::default()).unwrap().rows.iter().map(Renewal::key).collect()
    }

    fn quote_all(&self) -> QuotedRenewals {
        self.app.quote_renewals(&self.due(), None, &Job::default()).unwrap()
    }

    /// Each quote's number, state and amount before tax, the oldest first.
    fn quotes(&self) -> Vec<String> {
        let quotes = self.app.list_quotes("").unwrap().into_iter().rev();
        quotes
            .map(|it| format!("{} {} {}", it.number, it.state.as_str(), it.gist.before_tax.unwrap()))
            .collect()
    }

    fn set_seats(&self, quote: u32, seats: u32) {
        let mut draft = self.app.get_quote(quote).unwrap().draft;
        draft.lines[0].quantity = seats.to_string();
        self.app.save_quote(quote, draft).unwrap();
    }
}

fn open(folder: &TempDir, today: &str) -> App {
    App::new(Some(folder.path().join("data")), today.parse().ok()).unwrap()
}

fn stock(app: &App, supplier: &str, month: &str, offer: &str, cost: &str) -> ListSummary {
    let offers = vec![Offer::new(offer.parse().unwrap(), "Acrobat Pro", cost.parse().ok())];
    let list = PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, offers) };
    app.store_list(&list, &NewList::new(format!("{supplier} {month}"), ListSource::Fetch, supplier)).unwrap()
}

fn held(offer: &str) -> Value {
    json!({"offer_id": offer, "name": "", "quantity": 2, "renews": true})
}

fn causes(skipped: &[Skipped]) -> Vec<String> {
    let mut causes: Vec<_> = skipped.iter().map(|it| format!("{}: {}", it.name, it.cause.code)).collect();
    causes.sort();
    causes
}

/// A job that is cancelled as soon as it reports progress.
fn cancelled_under_way() -> Job {
    let own = Arc::new(OnceLock::<Job>::new());
    let heard = own.clone();
    own.get_or_init(|| Job::new(move |_, _| heard.get().unwrap().cancel())).clone()
}
