//! A list's 0 stands for "on request" in every command, and never turns into a figure.

use serde_json::Value;

use crate::support::{Desk, note_codes};

fn desk() -> Desk {
    let list = |term: &str, animate: &str| {
        format!(
            "Part Number,Product,Cost,Currency\n70000003CA01A12,Term licence,{term},EUR\n70000002CA01A12,Animate,{animate},EUR\n"
        )
    };
    let desk = Desk::new();
    desk.write("before.csv", list("180.00", "300.00")).write("list.csv", list("0", "315.00"));
    desk
}

#[test]
fn no_ending_makes_a_price_of_it() {
    let desk = desk();
    for (ending, animate) in [("x.99", "346.99"), ("0.05", "346.50"), ("1", "347.00"), ("5", "350.00")] {
        let flags = format!("list.csv --markup 10 --ending {ending}");
        let copy = desk.json(&format!("price {flags} --customer-copy"));
        assert_eq!(copy["rows"][0]["customer"], Value::Null, "{ending}");
        assert_eq!(copy["rows"][1]["customer"], animate);
        let free = desk.json(&format!("quote {flags} --line 70000003CA:5 --cost 70000003CA:0"));
        assert_eq!(free["customer"], "0.00", "{ending}");
    }
}

#[test]
fn a_price_file_warns_of_it() {
    let desk = desk();
    let notes = |list| {
        let flags = "--mode direct --plan-id 1 --effective 2030-01-01 --retail-markup 10 --out file.xlsx";
        note_codes(&desk.json(&format!("cloudblue export {list} {flags}"))).contains(&"price-on-request")
    };
    assert_eq!((notes("list.csv"), notes("before.csv")), (true, false));
}

#[test]
fn it_is_no_fall_in_price() {
    let changes = desk().json("compare before.csv list.csv");
    assert_eq!(changes["repriced"][0]["percent"], Value::Null);
    assert_eq!(changes["repriced"][0]["old_cost"], "180.00");
    assert_eq!(changes["repriced"][1]["percent"], "5.00");
    assert_eq!(note_codes(&changes), ["price-missing"]);
}

#[test]
fn an_invoices_line_is_not_held_against_it() {
    let desk = desk();
    desk.write(
        "invoice.csv",
        "Order Number,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Charge Type,Currency
1,70000003CA01A12,2,190.00,380.00,2026-03-10,2027-03-09,INVOICE,EUR",
    );
    desk.run("invoice invoice.csv --list list.csv").exits(0).says("not-in-list");
    desk.run("invoice invoice.csv --list before.csv").exits(1);
}
