//! Whose sale it is, whatever becomes of the customer, the supplier or the owner.

use pricedesk_app::core::{Customer, CustomerId, report::Grouping};
use serde_json::json;

use crate::{ACROBAT, Desk, EVER, line, renewal};

impl Desk {
    fn edit(&self, id: CustomerId, change: impl FnOnce(&mut Customer)) {
        let mut customer = self.app.get_customer(id, None).unwrap().customer;
        change(&mut customer);
        self.app.save_customer(customer).unwrap();
    }

    fn win_service(&self, customer: CustomerId, price: &str) {
        let service = json!({"text": "Help", "quantity": "1", "unit_price": price, "unit_cost": "0"});
        self.win(json!({"customer": customer, "own_lines": [service]}));
    }

    fn sql(&self, statement: &str) {
        rusqlite::Connection::open(self.folder.path().join("pricedesk.db"))
            .unwrap()
            .execute_batch(statement)
            .unwrap();
    }
}

#[test]
fn a_renamed_customer_stays_one_row_and_namesakes_stay_two() {
    let desk = Desk::new();
    let [lantern, other] = ["Lantern", "Harbour"].map(|name| desk.customer(name, "2027-02-10", 1));
    desk.win_service(lantern, "10");
    desk.edit(lantern, |it| it.name = "Harbour".into());
    desk.win_service(lantern, "20");
    desk.win_service(other, "5");
    desk.win(json!({"lines": [line(ACROBAT, 1)]}));
    let expected = [
        "Harbour: EUR 30.00 0.00 30.00",
        "No customer: EUR 120.00 100.00 20.00",
        "Harbour: EUR 5.00 0.00 5.00",
    ];
    assert_eq!(desk.rows(Grouping::Customer), expected);
}

#[test]
fn a_supplier_keeps_its_sales_under_a_new_name_and_without_a_list() {
    let desk = Desk::new();
    desk.win(json!({"lines": [line(ACROBAT, 1)]}));
    assert_eq!(desk.rows(Grouping::Supplier), ["North: EUR 120.00 100.00 20.00"]);
    desk.app.rename_supplier(desk.app.supplier_named("North").unwrap().id, "Nord").unwrap();
    desk.app.remove_list(desk.list).unwrap();
    assert_eq!(desk.rows(Grouping::Supplier), ["Nord: EUR 120.00 100.00 20.00"]);
}

#[test]
fn a_sale_stays_with_the_owner_who_won_it() {
    let desk = Desk::new();
    let customer = desk.customer("Lantern", "2027-02-10", 1);
    desk.win_service(customer, "1");
    assert_eq!(desk.rows(Grouping::Owner), ["No owner: EUR 1.00 0.00 1.00"]);
    for (owner, price) in [("Team north", "20"), ("team  North", "30"), ("Team South", "4")] {
        desk.edit(customer, |it| it.profile.owner = owner.into());
        desk.win_service(customer, price);
    }
    // The sale that had no owner goes to today's.
    assert_eq!(
        desk.rows(Grouping::Owner),
        ["team North: EUR 50.00 0.00 50.00", "Team South: EUR 5.00 0.00 5.00"]
    );
}

#[test]
fn a_replaced_win_stays_replaced_long_after_its_customer_was_removed() {
    let desk = Desk::new();
    let [lantern, other] = ["Lantern", "Harbour"].map(|name| desk.customer(name, "2027-02-10", 8));
    for quote in [8, 5].map(|seats| desk.quote(renewal(lantern, seats))) {
        desk.app.win_quote(quote).unwrap();
    }
    desk.edit(lantern, |it| it.name = "Lantern Ltd".into());
    desk.app.remove_customer(lantern).unwrap();
    desk.sql("UPDATE customers SET removed_at = datetime('now', '-2 days') WHERE removed_at NOT NULL");
    desk.app.remove_customer(other).unwrap();
    assert_eq!(desk.rows(Grouping::Customer), ["Lantern Ltd: EUR 600.00 500.00 100.00"]);

    // The first release deleted such a customer.
    desk.sql("DELETE FROM statements; DELETE FROM customers");
    assert_eq!(desk.rows(Grouping::Customer), ["Lantern: EUR 600.00 500.00 100.00"]);
}

#[test]
fn a_sale_without_a_price_is_named_and_a_damaged_one_stops_the_report() {
    let desk = Desk::new();
    for seats in [1, 2] {
        desk.win(json!({"lines": [line(ACROBAT, seats)]}));
    }
    desk.sql("UPDATE sales SET details = json_set(details, '$.lines[0].customer', NULL) WHERE quote_id = 2");
    assert_eq!(desk.totals(), ["EUR 120.00 100.00 20.00"]);
    let note = desk.app.earnings(EVER).unwrap().summary.notes[0].clone();
    assert!(note.code == "sale-unpriced" && note.message.contains("Q-0002"), "{note:?}");

    desk.sql("UPDATE sales SET details = json_set(details, '$.lines', 7) WHERE quote_id = 2");
    assert!(desk.app.earnings(EVER).err().unwrap().message.contains("Q-0002 is damaged"));
}
