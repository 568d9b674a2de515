//! The program, killed while it changes several records at once: in a win, a batch and an upgrade.

use std::{cell::Cell, fs};

use pricedesk_app::{
    App,
    core::{CustomerId, QuoteDraft},
};
use serde_json::{from_value, json};

use crate::{
    crash::{assert_sound, kill_repeatedly},
    shop::*,
    support::{Desk, fields},
};

fn holder_of_four_seats(app: &App, name: &str) -> CustomerId {
    let held = json!([{"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 4, "renews": true}]);
    let customer = json!({"name": name, "anniversary": "2027-02-01", "subscriptions": held});
    app.save_customer(from_value(customer).unwrap()).unwrap()
}

#[test]
fn a_killed_win_leaves_the_quote_its_sale_and_the_seats_in_agreement() {
    let (desk, app, list) = shop();
    let (customer, quote) = (Some(holder_of_four_seats(&app, "Anvil")), Cell::new(0));
    drop(app);
    let win = |_| {
        let view = desk.window().create_quote(list, QuoteDraft { customer, ..one_seat(ACROBAT) }).unwrap();
        quote.set(view.id);
        format!("quotes win {} --yes", view.number)
    };
    kill_repeatedly(&desk, win, |_, confirmed| {
        let app = desk.window();
        let is_won = app.get_quote(quote.get()).unwrap().won.is_some();
        assert!(is_won || !confirmed);
        assert_eq!(app.customers().unwrap()[0].subscriptions[0].quantity, if is_won { 5 } else { 4 });
        assert_eq!(app.take_back_sale(quote.get()).is_ok(), is_won);
    });
    assert_sound(&desk);
}

#[test]
fn a_killed_batch_leaves_all_its_quotes_or_none_and_gives_no_number_twice() {
    let (desk, app, _) = shop();
    let names = ["Anvil", "Birch", "Cedar", "Delta", "Ember"];
    for name in names {
        holder_of_four_seats(&app, name);
    }
    drop(app);
    let mut given = Vec::new();
    kill_repeatedly(
        &desk,
        |_| "renewals --quote".into(),
        |_, confirmed| {
            let app = desk.window();
            let quotes = app.list_quotes("").unwrap();
            assert!(quotes.len() == names.len() || (quotes.is_empty() && !confirmed), "{}", quotes.len());
            for quote in quotes {
                assert_eq!(quote.gist.before_tax.unwrap().to_string(), "480.00");
                assert!(!given.contains(&quote.number));
                app.remove_quote(quote.id).unwrap();
                given.push(quote.number);
            }
        },
    );
    assert_sound(&desk);
}

#[test]
fn a_killed_upgrade_of_the_store_is_done_whole_at_the_next_start() {
    let desk = Desk::new();
    let released = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tests/formats/1/pricedesk.db");
    let upgrade = |_| {
        fs::remove_dir_all(desk.path("data")).ok();
        fs::create_dir(desk.path("data")).unwrap();
        fs::copy(released, desk.path("data/pricedesk.db")).unwrap();
        "suppliers".into()
    };
    kill_repeatedly(&desk, upgrade, |_, _| {
        let app = desk.window();
        let quotes = serde_json::to_value(app.list_quotes("").unwrap()).unwrap();
        assert_eq!(fields(&quotes, "number won"), ["Q-0002 2026-12-01", "Q-0001 -"]);
        assert_eq!((app.customers().unwrap().len(), app.suppliers().unwrap().len()), (11, 2));
        app.take_back_sale(2).unwrap();
    });
    assert_sound(&desk);
}
