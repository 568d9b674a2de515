//! The window and the command line give the same figures and documents for the same random drafts.

use std::{collections::BTreeSet, fs};

use fastrand::Rng;
use pricedesk_app::{
    App,
    company::Company,
    core::{CustomerId, DraftLine, QuoteDraft, QuoteKind},
    lists::ListSummary,
    quotes::QuoteView,
};
use serde_json::{Value, from_value, json, to_value};

use crate::{
    shop::*,
    support::{Desk, fields},
};

const DRAFTS: usize = 60;
const NAMES: [&str; 3] = ["Acrobat", "Photoshop", "InDesign"];
const SEGMENTS: [(&str, &str); 3] = [("COM", "CA"), ("EDU", "CB"), ("GOV", "CC")];

fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

/// Two suppliers with a list for each segment, two codes, and a customer for each segment and usual supplier.
fn set_up(app: &App, rng: &mut Rng) -> (Vec<ListSummary>, Vec<CustomerId>) {
    let mut lists = Vec::new();
    for supplier in ["north", "south"] {
        for (_, letters) in SEGMENTS {
            lists.push(stock(app, &format!("{supplier} 2026-12 EUR {letters}"), rng.u32(50..400)));
        }
    }
    app.set_supplier_uplift(lists[3].supplier, "2.5".parse().ok()).unwrap();
    for (code, category, percent) in [("TEN", "standard", "10"), ("FIRST", "intro", "25")] {
        let outcome = json!({"kind": "percentage", "percent": percent});
        let terms = json!({"code": code, "name": code, "description": "", "category": category, "products": [], "outcome": outcome});
        app.save_promotion(None, &from_value(terms).unwrap()).unwrap();
    }
    let mut customers = Vec::new();
    for (segment, letters) in SEGMENTS {
        for supplier in [None, Some(lists[0].supplier), Some(lists[3].supplier)] {
            let held = [ACROBAT, INDESIGN].map(|product| {
                let offer_id = format!("{}{letters}01A12", &product[..8]);
                json!({"offer_id": offer_id, "name": "", "quantity": rng.u32(1..9), "renews": true})
            });
            let customer = json!({
                "name": format!("Buyer-{}", customers.len()), "segment": segment, "supplier": supplier, "country": "DE",
                "anniversary": format!("2027-0{}-15", rng.u32(1..9)), "subscriptions": held,
            });
            customers.push(app.save_customer(from_value(customer).unwrap()).unwrap());
        }
    }
    (lists, customers)
}

fn change_settings(app: &App, rng: &mut Rng, customers: &[CustomerId]) {
    let mut rules = vec![markup("all", rng.u32(5..30), None)];
    for scope in ["all", "Design", "Documents", ACROBAT, "65304479CB"] {
        rules.push(markup(scope, rng.u32(5..30), Some(pick(rng, customers))));
        if scope != "all" && rng.bool() {
            rules.push(markup(scope, rng.u32(5..30), None));
        }
    }
    let policy = json!({
        "rules": rules, "ending": pick(rng, &[None, Some("x.99")]), "sell_currency": pick(rng, &[None, Some("CHF")]),
        "rates": [{"from": "EUR", "to": "CHF", "rate": "0.9371"}],
    });
    set_policy(app, policy);
    let tax = pick(rng, &["", "19", "8.1"]).parse().ok();
    app.set_company(&Company { name: "Example Licensing".into(), tax, ..Company::default() }).unwrap();
}

/// A draft, and the flags that say the same. A renewal has no lines: it is of all that the customer renews.
fn random_draft(rng: &mut Rng, customers: &[CustomerId]) -> (QuoteDraft, String) {
    let (mut draft, mut flags) = (QuoteDraft::default(), String::new());
    if rng.u32(..4) > 0 {
        let place = rng.usize(..customers.len());
        draft.customer = Some(customers[place]);
        flags += &format!(" --buyer Buyer-{place}");
        if rng.u32(..3) == 0 {
            return (QuoteDraft { kind: QuoteKind::Renewal, ..draft }, flags + " --renewal");
        }
    } else {
        (draft.customer_name, draft.anniversary) = ("Stranger".into(), "2027-04-01".parse().ok());
        flags += " --for Stranger --anniversary 2027-04-01";
    }
    for name in &NAMES[rng.usize(..NAMES.len())..] {
        let (seats, code) = (rng.u32(1..9), pick(rng, &["", "TEN", "FIRST"]));
        draft.lines.push(DraftLine { code: Some(code.into()), ..DraftLine::new(*name, seats) });
        flags += &format!(" --line {name}:{seats}:{code}");
    }
    if rng.u32(..4) == 0 {
        draft.tax = "7".parse().ok();
        flags += " --tax 7";
    }
    (draft, flags)
}

/// As the window makes it: a renewal in one step, an order with or without saving each line as it is typed.
fn in_the_window(app: &App, list: u32, draft: QuoteDraft, line_by_line: bool) -> QuoteView {
    if draft.kind == QuoteKind::Renewal {
        let view = app.quote_renewal(draft.customer.unwrap(), list).unwrap();
        // The command line gives a quote no subject.
        return app.save_quote(view.id, QuoteDraft { title: String::new(), ..view.draft }).unwrap();
    }
    if !line_by_line {
        return app.create_quote(list, draft).unwrap();
    }
    let mut view = app.create_quote(list, QuoteDraft { lines: Vec::new(), ..draft.clone() }).unwrap();
    for line in draft.lines {
        view.draft.lines.push(line);
        view = app.save_quote(view.id, view.draft).unwrap();
    }
    view
}

fn figures(totals: Value, lines: &Value) -> Vec<String> {
    let totals = fields(&json!([totals]), "cost customer margin saving tax total next_year");
    [totals, fields(lines, "offer_id quantity days code cost customer next_year")].concat()
}

#[test]
fn the_window_and_the_command_line_agree() {
    // Each has a desk of its own, so that their quotes get the same numbers.
    let desks = [Desk::new(), Desk::new()];
    let [(lists, customers), _] = desks.each_ref().map(|desk| set_up(&desk.window(), &mut Rng::with_seed(7)));
    let ([ours, theirs], apps) = (&desks, desks.each_ref().map(Desk::window));
    let (mut rng, mut lists_used) = (Rng::with_seed(12), BTreeSet::new());
    for round in 0..DRAFTS {
        let seed = rng.u64(..);
        apps.iter().for_each(|app| change_settings(app, &mut Rng::with_seed(seed), &customers));
        let (list, (draft, flags)) = (pick(&mut rng, &lists), random_draft(&mut rng, &customers));
        let view = in_the_window(&apps[0], list.id, draft, rng.bool());
        // Typesetting is slow in a debug build.
        let file = if round % 15 == 0 { "quote.pdf" } else { "quote.xlsx" };
        let command = format!("quote {}{flags} --save --out {file}", list.name);
        let printed = theirs.json(&command);

        let expected = figures(to_value(view.quote.totals).unwrap(), &to_value(&view.quote.lines).unwrap());
        assert_eq!(figures(printed.clone(), &printed["lines"]), expected, "{command}");
        assert_eq!((&printed["number"], &printed["list"]), (&json!(view.number), &json!(view.list_name)));
        assert_eq!(apps[1].get_quote(view.id).unwrap().quote, view.quote, "{command}");

        apps[0].export_quote(view.id, &ours.path(file), None).unwrap();
        if file.ends_with("pdf") {
            assert!(fs::read(ours.path(file)).unwrap() == fs::read(theirs.path(file)).unwrap(), "{command}");
        } else {
            assert_eq!(ours.sheet(file, 0), theirs.sheet(file, 0), "{command}");
        }
        lists_used.insert(view.list);
    }
    assert_eq!(lists_used.len(), lists.len());
}
