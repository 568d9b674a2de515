//! What the review says of quotes that time has overtaken.

use serde_json::json;

use super::{ACROBAT, Desk, PHOTOSHOP, held, open, stock};

impl Desk {
    /// The warnings of each quote, but for the missing e-mail address.
    fn warnings(&self, quotes: &[u32]) -> Vec<String> {
        let rows = self.app.review_quotes(quotes).unwrap().quotes.into_iter();
        let of_rows = rows.map(|row| row.warnings.into_iter().filter(|note| note.code != "email-missing"));
        of_rows.map(|notes| Vec::from_iter(notes.map(|note| note.message)).join(" ")).collect()
    }
}

#[test]
fn a_list_that_comes_after_the_quotes_is_held_against_them() {
    let mut desk = Desk::new();
    desk.customers(&["Atelier"]);
    desk.customer("Bakery", json!({"supplier": desk.south.supplier}));
    desk.customer("Cannery", json!({"anniversary": "2026-12-30"}));
    let quotes = desk.quote_all().quotes;
    assert_eq!(desk.warnings(&quotes), ["", "", ""]);

    let january = stock(&desk.app, "North", "2027-01", ACROBAT, "110");
    // 2 × 10 more, and (250 − 220) / 250. Cannery comes first, and renews before January.
    let dearer = "On “North 2027-01” it costs you 20.00 USD more, and earns 12%.";
    assert_eq!(desk.warnings(&quotes), ["", dearer, ""]);
    assert_eq!(desk.app.review_quotes(&quotes).unwrap().quotes[1].dearer_list, Some(january.id));

    desk.app = open(&desk.folder, "2027-01-04");
    let past = "These are the prices of 2026-12. Import this month's list, and reprice.";
    assert_eq!(desk.warnings(&quotes[1..]), [dearer, past]);
    desk.app.reprice_quote(quotes[1], Some(january.id)).unwrap();
    stock(&desk.app, "South", "2027-01", ACROBAT, "200");
    assert_eq!(desk.warnings(&quotes[1..]), ["", ""]);
}

#[test]
fn a_quote_for_other_seats_than_now_renew_says_so() {
    let desk = Desk::new();
    let customers = ["Atelier", "Bakery", "Cannery", "Dairy"].map(|name| desk.customer(name, json!({})));
    let quotes = desk.quote_all().quotes;
    desk.edit(customers[0], |it| it.subscriptions[0].quantity = 5);
    desk.edit(customers[1], |it| it.subscriptions[0] = serde_json::from_value(held(PHOTOSHOP)).unwrap());
    desk.edit(customers[2], |it| it.profile.owner = "Sales".into());
    desk.edit(customers[3], |it| it.subscriptions.clear());
    let expected = [
        "The customer renews another number of seats: 5, not 2.",
        "The customer renews other products than these.",
        "",
        "Dairy has no subscription that renews. Add one, or sync the customer.",
    ];
    assert_eq!(desk.warnings(&quotes), expected);
    desk.set_seats(quotes[0], 5);
    assert_eq!(desk.warnings(&quotes[..1]), [""]);
}

#[test]
fn a_page_counts_the_rows_outside_it_and_follows_what_is_stored() {
    let desk = Desk::new();
    desk.customers(&["Atelier", "Bakery", "Cannery"]);
    let quotes = desk.quote_all().quotes;
    let second = || desk.app.review_page(&quotes, 1, 1).unwrap();
    let page = second();
    assert_eq!((page.page.total, page.page.rows.len(), page.warned, page.dearer), (3, 1, 3, 0));
    assert_eq!(page.page.rows[0].summary.gist.customer_name, "Bakery");

    desk.app.win_quote(quotes[0]).unwrap();
    let january = stock(&desk.app, "North", "2027-01", ACROBAT, "110");
    let page = second();
    assert_eq!((page.dearer, page.dearer_list), (2, Some(january.id)));
    assert_eq!(Vec::from_iter(page.undecided.iter().map(|it| it.quote)), quotes[1..]);
}

#[test]
fn a_renewal_that_adobe_no_longer_takes_is_not_sent_for_repricing() {
    let mut desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-17"}));
    let quotes = desk.quote_all().quotes;
    stock(&desk.app, "North", "2027-01", ACROBAT, "110");
    desk.app = open(&desk.folder, "2027-01-04");
    let row = desk.app.review_quotes(&quotes).unwrap().quotes.remove(0);
    assert_eq!((row.refusal.unwrap().code.as_str(), row.dearer_list), ("renewal-too-late", None));
    assert_eq!(desk.app.preview_win(quotes[0]).unwrap().notes[0].code, "renewal-too-late");
}
