//! A reseller's desk for the tests of saved quotes: lists, rules and customers, through the window's use cases.

use pricedesk_app::{
    App,
    core::{CustomerId, DraftLine, Offer, Policy, PriceList, QuoteDraft},
    lists::{ListSource, ListSummary, NewList},
    quotes::QuoteView,
};
use serde_json::{Value, from_value, json};

use crate::support::{Desk, TODAY};

pub const ACROBAT: &str = "65304578CA";
pub const PHOTOSHOP: &str = "65304479CA";
pub const INDESIGN: &str = "65305191CA";

impl Desk {
    /// What the window's commands call, on the command line's data folder.
    pub fn window(&self) -> App {
        self.window_on(TODAY)
    }

    pub fn window_on(&self, day: &str) -> App {
        App::new(Some(self.path("data")), day.parse().ok()).unwrap()
    }
}

/// Stores a list of Acrobat at `cost`, Photoshop at twice and InDesign at three times that, 10% less at level 02.
/// `market` is its supplier, month, currency and segment letters, such as "north 2026-12 EUR CA".
pub fn stock(app: &App, market: &str, cost: u32) -> ListSummary {
    let [supplier, month, currency, segment] = market.split(' ').collect::<Vec<_>>().try_into().unwrap();
    let products = [
        (ACROBAT, "Acrobat Pro", "Documents"),
        (PHOTOSHOP, "Photoshop", "Design"),
        (INDESIGN, "InDesign", "Design"),
    ];
    let mut offers = Vec::new();
    for ((product, name, family), times) in products.into_iter().zip(1..) {
        for (level, tenths) in [("01", 10), ("02", 9)] {
            let id = format!("{}{segment}{level}A12", &product[..8]).parse().unwrap();
            let price = (cost * times * tenths / 10).to_string().parse().ok();
            offers.push(Offer { family: Some(family.into()), ..Offer::new(id, name, price) });
        }
    }
    let list = PriceList { month: month.parse().ok(), ..PriceList::new(currency.parse().unwrap(), offers) };
    app.store_list(&list, &NewList::new(market.replace(' ', "-"), ListSource::Fetch, supplier)).unwrap()
}

/// A markup for "all", a family or a product.
pub fn markup(scope: &str, percent: u32, customer: Option<CustomerId>) -> Value {
    let scope = match scope {
        "all" => json!({"kind": "all"}),
        product if product.starts_with('6') => json!({"kind": "product", "value": product}),
        family => json!({"kind": "family", "value": family}),
    };
    json!({"customer": customer, "scope": scope, "rule": {"kind": "markup", "value": percent.to_string()}})
}

pub fn set_policy(app: &App, policy: Value) {
    app.set_policy(from_value::<Policy>(policy).unwrap()).unwrap();
}

/// A desk with the list `north-2026-12-EUR-CA`, in which Acrobat costs 100, and a markup of 20%.
pub fn shop() -> (Desk, App, u32) {
    let desk = Desk::new();
    let app = desk.window();
    let list = stock(&app, "north 2026-12 EUR CA", 100).id;
    set_policy(&app, json!({"rules": [markup("all", 20, None)]}));
    (desk, app, list)
}

pub fn one_seat(product: &str) -> QuoteDraft {
    QuoteDraft { lines: vec![DraftLine::new(product, 1)], ..QuoteDraft::default() }
}

/// The currency, and each line's customer price.
pub fn prices(view: &QuoteView) -> String {
    let amounts =
        view.quote.lines.iter().map(|line| line.customer.map_or("-".into(), |amount| amount.to_string()));
    format!("{} {}", view.quote.currency, amounts.collect::<Vec<_>>().join(" "))
}
