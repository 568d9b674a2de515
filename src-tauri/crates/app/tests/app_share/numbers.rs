//! Quote numbers and their prefixes.

use pricedesk_app::{company::Company, handover::SaleSelection};

use crate::*;

#[test]
fn a_prefix_holds_for_new_quotes_and_received_ones_use_up_no_number() {
    let (first, second) = Desk::pair();
    first.quote(LANTERN, 1);
    assert_eq!(first.app.set_quote_prefix(" an- ").unwrap(), "AN");
    second.app.set_quote_prefix("B2").unwrap();
    for desk in [&first, &first, &second] {
        desk.quote(LANTERN, 1);
    }
    let backup = second.takes(&first.sends()).backup.unwrap();
    second.quote(LANTERN, 1);
    assert_eq!(second.numbers(), ["B2-0001", "Q-0001", "AN-0002", "AN-0003", "B2-0002"]);
    let found = ["1", "2", "3", "q-1", "an-0002"].map(|typed| second.numbered(typed).number);
    assert_eq!(found, ["B2-0001", "B2-0002", "AN-0003", "Q-0001", "AN-0002"]);

    second.app.restore(Some(&backup)).unwrap();
    assert_eq!(second.quote(LANTERN, 1).number, "B2-0003");
    second.takes(&first.sends());
    second.app.set_quote_prefix("C").unwrap();
    assert_eq!(
        second.app.quote_numbered("1").unwrap_err().message,
        "“1” fits B2-0001, Q-0001. Give the whole number."
    );
}

#[test]
fn a_prefix_that_could_not_be_read_back_is_refused() {
    let desk = Desk::bare();
    for typed in ["7", "A-B", "A.B", "A/B", "Ö", "TOOLONG"] {
        assert_eq!(desk.app.set_quote_prefix(typed).unwrap_err().code, "invalid-prefix", "{typed}");
    }
    assert_eq!(desk.app.set_quote_prefix("").unwrap(), "Q");
}

#[test]
fn two_quotes_with_one_number_are_told_apart_and_the_customer_reads_the_given_one() {
    let (first, second) = Desk::pair();
    second.app.set_company(&Company { name: "North Licensing".into(), ..Company::default() }).unwrap();
    for (desk, name) in [(&first, LANTERN), (&second, HARBOUR)] {
        desk.app.win_quote(desk.quote(name, 2).id).unwrap();
    }
    assert_eq!(codes(&second.takes(&first.sends()))[..2], ["number-taken", "prefix-shared"]);
    let marked = second.numbers().remove(1);
    assert!(marked.starts_with("Q-0001-") && marked.len() == 11, "{marked}");
    assert_eq!([&marked, "Q-0001"].map(|number| second.numbered(number).customer_name), [LANTERN, HARBOUR]);

    let (period, path) = (SaleSelection::Period { from: TODAY, to: TODAY }, second.path("invoices.csv"));
    second.app.export_invoices(period, pricedesk_app::handover::AccountsLayout::Table, &path).unwrap();
    let invoices = fs::read_to_string(path).unwrap();
    assert!(
        invoices.lines().skip(1).all(|line| line.contains(&marked) == line.contains(LANTERN)),
        "{invoices}"
    );
    assert_eq!(invoices.lines().count(), 3);

    let third = Desk::bare();
    third.takes(&second.sends_only(Some(&[second.id(LANTERN)])));
    assert_eq!(third.numbers(), ["Q-0001"]);
}
