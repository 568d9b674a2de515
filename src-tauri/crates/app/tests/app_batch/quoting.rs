use std::{sync::Barrier, thread};

use pricedesk_app::{
    Job,
    core::{DraftLine, QuoteDraft},
    customers::RenewalFilter,
};
use serde_json::{from_value, json};

use super::{ACROBAT, Desk, PHOTOSHOP, cancelled_under_way, causes, held, open};

#[test]
fn each_quote_is_the_single_renewal_quote_with_its_anniversary_as_the_last_day() {
    let desk = Desk::new();
    let rates = json!([{"from": "USD", "to": "CHF", "rate": "0.8"}]);
    desk.app.change_policy(|policy| policy.rates = from_value(rates).unwrap()).unwrap();
    desk.app.set_company(&from_value(json!({"tax": "19"})).unwrap()).unwrap();
    let swiss = json!({"language": "fr", "currency": "CHF", "tax": {"kind": "none"}});
    let customers = [
        desk.customer("Atelier", json!({"profile": swiss, "anniversary": "2027-02-01"})),
        desk.customer("Bakery", json!({"supplier": desk.south.supplier})),
        desk.customer("Cannery", json!({})),
    ];
    let made = desk.quote_all().quotes.into_iter().map(|id| desk.app.get_quote(id).unwrap());
    let mut shown = Vec::new();
    for (many, customer) in made.zip(customers) {
        let one = desk.app.quote_renewal(customer, desk.app.lists().unwrap()[0].id).unwrap();
        assert_eq!((&many.quote, many.list, many.valid_until), (&one.quote, one.list, one.valid_until));
        let (quote, total) = (&many.quote, many.quote.totals.total.unwrap());
        shown.push(format!("{} {} {total} {}", quote.language.code(), quote.currency, many.valid_until));
    }
    // 2 × 100 × 0.8 × 1.25; 2 × 200 × 1.25 × 1.19; 2 × 100 × 1.25 × 1.19.
    assert_eq!(shown, ["fr CHF 200.00 2027-02-01", "en USD 595.00 2027-02-10", "en USD 297.50 2027-02-10"]);
}

#[test]
fn a_single_quote_promises_todays_prices_until_the_anniversary_only_if_that_is_near() {
    let mut desk = Desk::new();
    let bakery = desk.customer("Bakery", json!({}));
    let last_days = ["2026-11-11", "2026-11-12", "2027-02-13"].map(|today| {
        desk.app = open(&desk.folder, today);
        let quote = desk.app.quote_renewal(bakery, desk.south.id).unwrap();
        assert_eq!(desk.app.duplicate_quote(quote.id).unwrap().valid_until, quote.valid_until);
        quote.valid_until.to_string()
    });
    // 91 and 90 days before 10 February, and 3 days after it.
    assert_eq!(last_days, ["2026-12-11", "2027-02-10", "2027-02-24"]);
}

#[test]
fn an_overdue_renewal_is_valid_while_adobe_takes_it_and_the_next_one_has_to_wait() {
    let mut desk = Desk::new();
    desk.customers(&["Bakery"]);
    desk.app = open(&desk.folder, "2027-02-13");
    let year = RenewalFilter { within_days: Some(365), ..RenewalFilter::default() };
    let both: Vec<_> = desk.app.find_renewals(&year).unwrap().rows.iter().map(|row| row.key()).collect();
    let quoted = desk.app.quote_renewals(&both, None, &Job::default()).unwrap();
    let quote = desk.app.get_quote(quoted.quotes[0]).unwrap();
    let days = [quote.quote.period.unwrap().from, quote.valid_until].map(|day| day.to_string());
    assert_eq!(days, ["2027-02-10", "2027-02-24"]);
    assert_eq!((quoted.made, causes(&quoted.skipped)), (1, vec!["Bakery: renewal-missing".to_owned()]));
}

#[test]
fn a_customer_who_cannot_be_priced_is_named_and_the_others_are_quoted() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"subscriptions": [held(ACROBAT), held(PHOTOSHOP)]}));
    desk.customer("Bakery", json!({"profile": {"currency": "CHF"}}));
    desk.customers(&["Cannery"]);
    let gone = desk.customer("Dairy", json!({}));
    let due = desk.due();
    desk.app.remove_customer(gone).unwrap();
    let quoted = desk.app.quote_renewals(&due, None, &Job::default()).unwrap();
    let named = ["Atelier: quote-unpriced", "Bakery: quote-invalid", "Dairy: customer-missing"];
    assert_eq!(causes(&quoted.skipped), named);
    assert!(quoted.skipped[1].cause.message.contains("no exchange rate from USD to CHF"));
    assert_eq!(desk.quotes(), ["Q-0001 open 250.00"]);
}

#[test]
fn a_second_run_makes_no_quote_for_a_renewal_that_has_one_in_any_state() {
    let desk = Desk::new();
    desk.customers(&["Atelier", "Bakery", "Cannery", "Dairy"]);
    let (due, first) = (desk.due(), desk.quote_all().quotes);
    desk.app.mark_sent(first[0]).unwrap();
    desk.set_seats(first[0], 3);
    desk.app.lose_quote(first[1], "").unwrap();
    desk.app.win_quote(first[2]).unwrap();
    let again = desk.app.quote_renewals(&[&due[..], &due].concat(), None, &Job::default()).unwrap();
    assert_eq!((again.made, again.quotes), (0, vec![first[0], first[3]]));
    assert_eq!(causes(&again.skipped), ["Cannery: renewal-closed", "Q-0002 Bakery: quote-lost"]);
    assert_eq!(desk.quotes().len(), 4);
}

#[test]
fn a_renewal_whose_quote_is_lost_says_so_until_it_is_quoted_again() {
    let desk = Desk::new();
    let bakery = desk.customer("Bakery", json!({}));
    let warnings = || {
        let row = desk.app.renewals_between(&Default::default()).unwrap().rows.remove(0);
        Vec::from_iter(row.warnings.into_iter().map(|note| note.code))
    };
    desk.app.lose_quote(desk.quote_all().quotes[0], "").unwrap();
    assert_eq!(warnings(), ["renewal-declined"]);
    desk.app.quote_renewal(bakery, desk.south.id).unwrap();
    assert!(warnings().is_empty());
}

#[test]
fn two_batches_at_once_make_each_quote_once() {
    let desk = Desk::new();
    (0..20).for_each(|count| desk.customers(&[&format!("Shop {count}")]));
    let (due, start) = (desk.due(), Barrier::new(2));
    let run = || {
        let app = open(&desk.folder, "2026-12-15");
        start.wait();
        app.quote_renewals(&due, None, &Job::default()).unwrap()
    };
    let [one, other] =
        thread::scope(|scope| [scope.spawn(run), scope.spawn(run)].map(|it| it.join().unwrap()));
    assert_eq!((one.made + other.made, desk.quotes().len()), (20, 20));
    assert_eq!(one.quotes, other.quotes);
}

#[test]
fn a_cancelled_batch_leaves_no_quote() {
    let desk = Desk::new();
    desk.customers(&["Atelier", "Bakery"]);
    let error = desk.app.quote_renewals(&desk.due(), None, &cancelled_under_way()).unwrap_err();
    assert_eq!((error.code.as_str(), desk.quotes().len()), ("cancelled", 0));
    assert_eq!(desk.quote_all().made, 2);
}

#[test]
fn an_undo_removes_only_the_quotes_that_nobody_has_touched() {
    let desk = Desk::new();
    desk.customers(&["Atelier"]);
    desk.quote_all();
    desk.customers(&["Bakery", "Cannery", "Dairy", "Foundry", "Gallery"]);
    let quoted = desk.quote_all();
    desk.set_seats(quoted.quotes[1], 3);
    desk.app.mark_sent(quoted.quotes[2]).unwrap();
    desk.app.win_quote(quoted.quotes[3]).unwrap();
    desk.app.set_quote_note(quoted.quotes[4], "Call first").unwrap();
    let undone = desk.app.undo_batch(Some(&quoted.batch)).unwrap();
    assert_eq!((undone.undone, undone.kept.len()), (1, 4));
    let left = [
        "Q-0001 open 250.00",
        "Q-0002 open 375.00",
        "Q-0003 sent 250.00",
        "Q-0004 won 250.00",
        "Q-0005 open 250.00",
    ];
    assert_eq!(desk.quotes(), left);
    assert_eq!(desk.app.undo_batch(Some(&quoted.batch)).unwrap_err().code, "batch-missing");
}

#[test]
fn marks_as_sent_and_then_the_quotes_are_undone_in_turn() {
    let desk = Desk::new();
    desk.customers(&["Atelier", "Bakery"]);
    let quotes = desk.quote_all().quotes;
    desk.app.mark_sent(quotes[0]).unwrap();
    assert_eq!(desk.app.mark_all_sent(&quotes, &Job::default()).unwrap().changed, 1);
    desk.app.undo_batch(None).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 sent 250.00", "Q-0002 open 250.00"]);
    desk.app.undo_batch(None).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 sent 250.00"]);
}

#[test]
fn renewals_are_filtered_by_month_owner_and_supplier() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2027-01-31", "profile": {"owner": "Sales"}}));
    desk.customer("Bakery", json!({"anniversary": "2027-02-01", "profile": {"owner": "sales"}}));
    desk.customer("Cannery", json!({"anniversary": "2027-02-28", "supplier": desk.south.supplier}));
    let found = |filter| {
        let rows = desk.app.find_renewals(&from_value(filter).unwrap()).unwrap().rows;
        rows.into_iter().map(|row| row.name).collect::<Vec<_>>()
    };
    assert_eq!(found(json!({"month": "2027-02"})), ["Bakery", "Cannery"]);
    assert_eq!(found(json!({"owner": " SALES"})), ["Atelier", "Bakery"]);
    assert_eq!(found(json!({"owner": ""})), ["Cannery"]);
    assert_eq!(found(json!({"supplier": desk.south.supplier})), ["Cannery"]);
    let north = desk.app.lists().unwrap()[0].supplier;
    assert_eq!(found(json!({"month": "2027-02", "supplier": north})), ["Bakery"]);
}

#[test]
fn last_year_is_what_was_sold_for_the_whole_term_or_else_the_seats_at_last_years_prices() {
    let mut desk = Desk::new();
    let stated = json!({"profile": {"last_prices": [{"product": "65304578CA", "unit_price": "100"}]}});
    let sold = desk.customer("Atelier", json!({}));
    desk.customer("Bakery", stated);
    desk.customers(&["Cannery"]);
    let added = desk.customer("Dairy", json!({}));
    let list = desk.app.lists().unwrap()[0].id;
    desk.app.win_quote(desk.app.quote_renewal(sold, desk.south.id).unwrap().id).unwrap();
    desk.app = open(&desk.folder, "2027-12-15");
    let seat = QuoteDraft {
        customer: Some(added),
        lines: vec![DraftLine::new(ACROBAT, 1)],
        ..QuoteDraft::default()
    };
    desk.app.win_quote(desk.app.create_quote(list, seat).unwrap().id).unwrap();

    let review = desk.app.review_quotes(&desk.quote_all().quotes).unwrap();
    let shown = |row: &pricedesk_app::quotes::batch::ReviewedQuote| {
        row.last_year.map_or("-".into(), |it| format!("{} {} {}", it.amount, it.sold, it.change.unwrap()))
    };
    // 2 × 250 was sold; 2 × 100 is stated; the seat that was added for 57 days gives the price of all three.
    let last_year = ["500.00 true -50.00", "200.00 false 25.00", "-", "375.00 false 0.00"];
    assert_eq!(review.quotes.iter().map(shown).collect::<Vec<_>>(), last_year);
    assert_eq!(review.sums[0].customer.to_string(), "1125.00");
}

#[test]
fn next_months_list_prices_no_renewal_of_this_month() {
    let desk = Desk::new();
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    let december = desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    desk.customers(&["Bakery"]);
    // 2 × 100 × 1.25, and 2 × 120 × 1.25.
    let rows = desk.app.find_renewals(&RenewalFilter { list: Some(january), ..RenewalFilter::default() });
    let amounts = rows.unwrap().rows.into_iter().map(|row| row.totals.customer.unwrap().to_string());
    assert_eq!(Vec::from_iter(amounts), ["250.00", "300.00"]);
    desk.app.quote_renewals(&desk.due(), Some(january), &Job::default()).unwrap();
    desk.app.quote_renewal(december, january).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 open 250.00", "Q-0002 open 300.00", "Q-0003 open 250.00"]);
}

#[test]
fn next_months_list_prices_another_suppliers_customers_for_that_month_too() {
    let desk = Desk::new();
    super::stock(&desk.app, "South", "2027-01", ACROBAT, "220");
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    let customers = [("Atelier", "2026-12-28"), ("Bakery", "2027-01-10")]
        .map(|(name, day)| desk.customer(name, json!({"anniversary": day, "supplier": desk.south.supplier})));
    let rows = desk.app.find_renewals(&RenewalFilter { list: Some(january), ..RenewalFilter::default() });
    let amounts = rows.unwrap().rows.into_iter().map(|row| row.totals.customer.unwrap().to_string());
    // 2 × 200 × 1.25, and 2 × 220 × 1.25.
    assert_eq!(Vec::from_iter(amounts), ["500.00", "550.00"]);
    desk.app.quote_renewals(&desk.due(), Some(january), &Job::default()).unwrap();
    desk.app.quote_renewal(customers[1], january).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 open 500.00", "Q-0002 open 550.00", "Q-0003 open 550.00"]);
    let advised = customers.map(|customer| {
        let advice = desk.app.advise_renewal(customer, january).unwrap().unwrap();
        advice.ways.into_iter().find(|way| way.asked).unwrap().list
    });
    assert_eq!(advised, [1, 2].map(|quote| desk.app.get_quote(quote).unwrap().list));
}

#[test]
fn an_early_renewal_is_offered_for_no_day_that_has_passed() {
    let mut desk = Desk::new();
    desk.customers(&["Bakery"]);
    let quote = desk.quote_all().quotes[0];
    let first_days = ["2026-12-15", "2027-01-20", "2027-02-10"].map(|today| {
        desk.app = open(&desk.folder, today);
        desk.app.get_quote(quote).unwrap().choices.early_from
    });
    // The first is 30 days before 10 February.
    assert_eq!(first_days, ["2027-01-11".parse().ok(), "2027-01-20".parse().ok(), None]);
}

#[test]
fn repricing_takes_no_renewal_to_a_list_that_begins_after_its_anniversary() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    desk.customers(&["Bakery"]);
    let (quotes, job) = (desk.quote_all().quotes, Job::default());
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120");
    let table = desk.app.preview_repricing(&quotes, january.month, &job).unwrap();
    assert_eq!(
        (table.unchanged, Vec::from_iter(table.quotes.iter().map(|it| it.seen.quote))),
        (1, vec![quotes[1]])
    );
    for quote in quotes {
        desk.app.reprice_quote(quote, Some(january.id)).unwrap();
    }
    // 2 × 100 × 1.25, and 2 × 120 × 1.25.
    assert_eq!(desk.quotes(), ["Q-0001 open 250.00", "Q-0002 open 300.00"]);
}

#[test]
fn a_renewal_warns_of_a_dearer_list_that_holds_by_its_anniversary_until_it_is_repriced() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    desk.customers(&["Bakery"]);
    let quotes = desk.quote_all().quotes;
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    let warning = |quote| {
        let warnings = desk.app.get_quote(quote).unwrap().export_warnings;
        warnings.into_iter().find(|note| note.code == "list-dearer").map(|note| note.message)
    };
    assert_eq!(warning(quotes[0]), None);
    // 2 × 20 more.
    assert!(warning(quotes[1]).unwrap().contains("costs you 40.00 USD more"));
    desk.app.reprice_quote(quotes[1], Some(january)).unwrap();
    assert_eq!(warning(quotes[1]), None);

    // The customer gets all options, whichever is on show.
    let (other, south) = (desk.app.add_option(quotes[1], "South").unwrap().id, desk.south.id);
    let draft = desk.app.get_quote(other).unwrap().draft;
    desk.app.save_quote(other, QuoteDraft { supplier: Some(desk.south.supplier), ..draft }).unwrap();
    desk.app.reprice_quote(other, Some(south)).unwrap();
    super::stock(&desk.app, "South", "2027-01", ACROBAT, "205");
    assert!(warning(quotes[1]).unwrap().contains("an option costs you 10.00 USD more"));
}

#[test]
fn a_quoted_renewal_shows_its_quotes_price_beside_todays() {
    let desk = Desk::new();
    desk.customers(&["Bakery"]);
    let prices = || {
        let row = desk.app.find_renewals(&Default::default()).unwrap().rows.remove(0);
        (row.totals.customer.unwrap().to_string(), row.quoted.map(|it| it.amount.to_string()))
    };
    assert_eq!(prices(), ("250.00".into(), None));
    let quote = desk.quote_all().quotes[0];
    desk.set_seats(quote, 3);
    assert_eq!(prices(), ("250.00".into(), Some("375.00".into())));
    // 375 for three seats that will cost 110 each.
    super::stock(&desk.app, "North", "2027-01", ACROBAT, "110");
    let shown = desk.app.renewal_page(&Default::default(), &[], 0, 10).unwrap();
    assert_eq!(shown.page.rows[0].quoted_margin, "12".parse().ok());
    desk.app.win_quote(quote).unwrap();
    assert_eq!(prices(), ("375.00".into(), None));
}

#[test]
fn a_last_day_that_went_by_the_anniversary_follows_it_and_a_typed_one_stays() {
    let desk = Desk::new();
    let (late, soon) =
        (desk.customer("Bakery", json!({})), desk.customer("Atelier", json!({"anniversary": "2026-12-18"})));
    let quote = desk.app.quote_renewal(late, desk.south.id).unwrap().id;
    let last_day_after = |change: &dyn Fn(&mut QuoteDraft)| {
        let mut draft = desk.app.get_quote(quote).unwrap().draft;
        change(&mut draft);
        desk.app.save_quote(quote, draft).unwrap().valid_until.to_string()
    };
    assert_eq!(last_day_after(&|draft| draft.customer = Some(soon)), "2026-12-18");
    assert_eq!(last_day_after(&|draft| draft.customer = Some(late)), "2027-02-10");
    assert_eq!(last_day_after(&|draft| draft.valid_until = "2026-12-17".parse().ok()), "2026-12-17");
    assert_eq!(last_day_after(&|draft| draft.customer = Some(soon)), "2026-12-17");
}

#[test]
fn a_renewal_that_is_overdue_from_last_month_keeps_that_months_list_everywhere() {
    let mut desk = Desk::new();
    let customer = desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    let first = desk.quote_all().quotes[0];
    desk.app = open(&desk.folder, "2027-01-04");
    let (app, january) = (&desk.app, super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id);
    let row = app.find_renewals(&RenewalFilter::default()).unwrap().rows.remove(0);
    assert_eq!(row.totals.customer.unwrap().to_string(), "250.00");
    let view = app.reprice_quote(first, Some(january)).unwrap();
    assert_eq!((view.newer_list, view.past_month), (None, None));
    assert_eq!(app.review_quotes(&[first]).unwrap().quotes[0].dearer_list, None);
    app.duplicate_quote(first).unwrap();
    app.quote_renewal(customer, january).unwrap();
    // 2 × 100 × 1.25.
    assert_eq!(desk.quotes(), ["Q-0001 open 250.00", "Q-0002 open 250.00", "Q-0003 open 250.00"]);
}

#[test]
fn no_way_of_making_a_renewal_leaves_it_on_a_list_after_its_billing_month() {
    let desk = Desk::new();
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    let december = desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    let later = desk.customer("Bakery", json!({"anniversary": "2027-01-10"}));
    let draft = |customer, kind| QuoteDraft {
        customer: Some(customer),
        kind,
        lines: vec![DraftLine::new(ACROBAT, 2)],
        ..QuoteDraft::default()
    };
    let edited = |first, change: &dyn Fn(&mut QuoteDraft)| {
        let mut view = desk.app.create_quote(january, first).unwrap();
        assert_eq!(view.list, january);
        change(&mut view.draft);
        desk.app.save_quote(view.id, view.draft).unwrap()
    };
    let renewal = pricedesk_app::core::QuoteKind::Renewal;
    desk.app.create_quote(january, draft(december, renewal)).unwrap();
    let switched = edited(draft(december, Default::default()), &|draft| draft.kind = renewal);
    assert_eq!(switched.valid_until.to_string(), "2026-12-28");
    edited(draft(later, renewal), &|draft| draft.customer = Some(december));
    let early = edited(draft(later, renewal), &|draft| draft.order_date = "2026-12-20".parse().ok());
    desk.app.reprice_quote(early.id, Some(january)).unwrap();
    // Each is 2 × 100 × 1.25.
    assert_eq!(desk.quotes(), [1, 2, 3, 4].map(|number| format!("Q-000{number} open 250.00")));
}

#[test]
fn a_renewal_made_by_hand_takes_the_list_that_a_batch_would() {
    let desk = Desk::new();
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    super::stock(&desk.app, "South", "2027-01", ACROBAT, "240");
    for anniversary in ["2026-12-28", "2027-01-10"] {
        let customer =
            desk.customer(anniversary, json!({"anniversary": anniversary, "supplier": desk.south.supplier}));
        let draft = desk.app.quote_renewal(customer, january).unwrap().draft;
        desk.app.create_quote(january, draft).unwrap();
    }
    // 2 × 200 × 1.25, and 2 × 240 × 1.25.
    let expected = ["Q-0001 open 500.00", "Q-0002 open 500.00", "Q-0003 open 600.00", "Q-0004 open 600.00"];
    assert_eq!(desk.quotes(), expected);
}

#[test]
fn the_copy_of_an_overdue_renewal_stays_on_the_list_of_its_anniversary() {
    let mut desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    let quote = desk.quote_all().quotes[0];
    desk.app = super::open(&desk.folder, "2027-01-04");
    super::stock(&desk.app, "North", "2027-01", ACROBAT, "120");
    desk.app.duplicate_quote(quote).unwrap();
    desk.app.win_quote(quote).unwrap();
    // Once it is won, a copy is for next year's renewal: 2 × 120 × 1.25.
    desk.app.duplicate_quote(quote).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 won 250.00", "Q-0002 open 250.00", "Q-0003 open 300.00"]);
}

#[test]
fn a_tax_treatment_chosen_for_one_customer_does_not_pass_to_the_next() {
    let desk = Desk::new();
    let [first, second] = ["Atelier", "Bakery"].map(|name| Some(desk.customer(name, json!({}))));
    let draft = json!({"tax": "19", "tax_treatment": {"kind": "none"}, "lines": [{"product": ACROBAT, "quantity": "1"}]});
    let mut view = desk.app.create_quote(desk.south.id, serde_json::from_value(draft).unwrap()).unwrap();
    let totals = [first, second].map(|customer| {
        view = desk.app.save_quote(view.id, QuoteDraft { customer, ..view.draft.clone() }).unwrap();
        view.quote.totals.total.unwrap().to_string()
    });
    // 200 × 1.25 for 57 of 365 days, and that with 19%.
    assert_eq!(totals, ["39.04", "46.46"]);
}

#[test]
fn a_win_says_when_the_first_day_that_is_charged_has_passed() {
    let mut desk = Desk::new();
    let customer = Some(desk.customer("Atelier", json!({})));
    let quotes = [customer, None].map(|customer| {
        let draft = QuoteDraft { customer, lines: vec![DraftLine::new(ACROBAT, 1)], ..QuoteDraft::default() };
        desk.app.create_quote(desk.south.id, draft).unwrap().id
    });
    let noted = |desk: &Desk| quotes.map(|id| desk.app.preview_win(id).unwrap().notes);
    assert_eq!(noted(&desk), [[], []]);
    desk.app = super::open(&desk.folder, "2026-12-18");
    let [added, first] = noted(&desk).map(|notes| notes[0].message.clone());
    assert!(added.starts_with("It charges the days from 2026-12-15"), "{added}");
    assert!(first.contains("the anniversary is recorded as 2027-12-15"), "{first}");
}

#[test]
fn an_overdue_renewal_leaves_its_months_list_when_it_becomes_something_else() {
    let mut desk = Desk::new();
    let overdue = desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    let later = desk.customer("Bakery", json!({"anniversary": "2027-01-20"}));
    desk.app = super::open(&desk.folder, "2027-01-04");
    let january = super::stock(&desk.app, "North", "2027-01", ACROBAT, "120").id;
    let is_on_january = |change: &dyn Fn(&mut QuoteDraft)| {
        let mut view = desk.app.quote_renewal(overdue, january).unwrap();
        change(&mut view.draft);
        desk.app.save_quote(view.id, view.draft).unwrap().list == january
    };
    assert!(!is_on_january(&|draft| draft.lines[0].quantity = "3".into()));
    assert!(is_on_january(&|draft| draft.customer = Some(later)));
    assert!(is_on_january(&|draft| draft.kind = Default::default()));
    assert!(is_on_january(&|draft| draft.commit = Some(10)));
}

#[test]
fn a_win_names_the_dearer_list_that_will_bill_it() {
    let desk = Desk::new();
    desk.customers(&["Atelier"]);
    let quote = desk.quote_all().quotes[0];
    super::stock(&desk.app, "North", "2027-01", ACROBAT, "110");
    let notes = desk.app.preview_win(quote).unwrap().notes;
    assert_eq!(notes[0].message, "On “North 2027-01” it costs you 20.00 USD more, and earns 12%.");

    let order = QuoteDraft { lines: vec![DraftLine::new(ACROBAT, 1)], ..QuoteDraft::default() };
    let order = desk.app.create_quote(desk.app.get_quote(quote).unwrap().list, order).unwrap().id;
    assert_eq!(desk.app.preview_win(order).unwrap().notes, [], "it is ordered in December");
}

#[test]
fn a_renewal_warns_where_only_a_later_months_list_is_stored() {
    let mut desk = Desk::new();
    desk.app = super::open(&desk.folder, "2027-01-04");
    let only = super::stock(&desk.app, "West", "2027-01", ACROBAT, "120").id;
    let warns = |anniversary: &str| {
        let customer = desk.customer(anniversary, json!({"anniversary": anniversary}));
        let notes = desk.app.quote_renewal(customer, only).unwrap().export_warnings;
        notes.iter().any(|note| note.code == "list-too-late")
    };
    assert_eq!(["2026-12-28", "2027-01-02"].map(warns), [true, false]);
}

#[test]
fn an_add_on_alone_is_not_last_years_amount_and_no_tax_has_no_sign() {
    let desk = Desk::new();
    let customer = Some(desk.customer("Atelier", json!({})));
    let draft = QuoteDraft { customer, lines: vec![DraftLine::new(ACROBAT, 1)], ..QuoteDraft::default() };
    let quote = desk.app.win_quote(desk.app.create_quote(desk.south.id, draft).unwrap().id).unwrap().id;
    assert_eq!(desk.app.find_renewals(&Default::default()).unwrap().rows[0].last_year, []);

    let (sale, path) = (json!({"kind": "quote", "id": quote}), desk.folder.path().join("accounts.csv"));
    let (sale, form) =
        (serde_json::from_value(sale).unwrap(), serde_json::from_value(json!("table")).unwrap());
    desk.app.export_invoices(sale, form, &path).unwrap();
    let lines = std::fs::read_to_string(path).unwrap();
    assert!(lines.contains(",0.00,") && !lines.contains("-0.00"), "{lines}");
}

#[test]
fn a_first_order_warns_of_a_code_that_ends_before_it_and_its_win_keeps_the_supplier() {
    use pricedesk_app::core::{Outcome, Promotion};
    let mut desk = Desk::new();
    let quotes = [("SHORT", "2026-12-31"), ("LONG", "2027-06-30")].map(|(code, end)| {
        let terms = Promotion::new(code, Outcome::Percentage { percent: "10".parse().unwrap() });
        desk.app.save_promotion(None, &Promotion { end: end.parse().ok(), ..terms }).unwrap();
        let lines = vec![DraftLine { code: Some(code.into()), ..DraftLine::new(ACROBAT, 1) }];
        let draft = QuoteDraft { customer_name: "Atelier".into(), lines, ..QuoteDraft::default() };
        desk.app.create_quote(desk.south.id, draft).unwrap()
    });
    let warns =
        quotes.each_ref().map(|it| it.export_warnings.iter().any(|note| note.code == "promo-ends-early"));
    assert_eq!(warns, [true, false]);

    desk.app = super::open(&desk.folder, "2027-01-04");
    // 200 in place of 180, against a price of 225.
    let ended =
        "SHORT ended on 2026-12-31. On “South 2026-12” it costs you 20.00 USD more, and earns 11.11%.";
    assert_eq!(desk.app.preview_win(quotes[0].id).unwrap().notes.pop().unwrap().message, ended);

    let customer = desk.app.win_quote(quotes[0].id).unwrap().draft.customer.unwrap();
    assert_eq!(desk.app.get_customer(customer, None).unwrap().customer.supplier, Some(desk.south.supplier));
    let notes = desk.app.export_order(quotes[0].id, "", &desk.folder.path().join("order.csv")).unwrap();
    assert!(notes.iter().any(|note| note.code == "promo-expired"));
}

#[test]
fn a_rival_win_asks_only_about_the_sale_and_each_change_of_sale_warns_of_its_invoice() {
    let mut desk = Desk::new();
    let customer = desk.customer("Atelier", json!({"anniversary": "2026-12-16"}));
    let [first, rival] = [(); 2].map(|()| desk.app.quote_renewal(customer, desk.south.id).unwrap().id);
    desk.set_seats(first, 5);
    desk.app.win_quote(first).unwrap();
    desk.app = super::open(&desk.folder, "2026-12-18");
    desk.app.reprice_quote(rival, None).unwrap();
    let questions = desk.app.preview_win(rival).unwrap().questions;
    assert_eq!(Vec::from_iter(questions.iter().map(|it| it.code.as_str())), ["replaces-sale"]);

    let warning = |desk: &Desk, id| {
        let quote = serde_json::from_value(json!({"kind": "quote", "id": id})).unwrap();
        desk.app.preview_invoices(quote).unwrap().notes.pop().map(|note| note.message)
    };
    desk.app.win_quote(rival).unwrap();
    desk.app.take_back_win(rival).unwrap();
    assert_eq!(warning(&desk, first), None, "a slip that was undone at once");
    desk.app.win_quote(rival).unwrap();
    assert!(warning(&desk, rival).unwrap().contains("the win of Q-0001 on 2026-12-15"));
    desk.app = super::open(&desk.folder, "2026-12-21");
    desk.app.take_back_win(rival).unwrap();
    assert!(warning(&desk, first).unwrap().contains("the win of Q-0002 on 2026-12-18"));
}

#[test]
fn undoing_a_take_back_restores_that_sale_and_not_one_made_since() {
    let mut desk = Desk::new();
    desk.customers(&["Atelier"]);
    let first = desk.quote_all().quotes[0];
    let second = desk.app.add_option(first, "More").unwrap().id;
    desk.set_seats(second, 3);
    desk.app.win_quote(first).unwrap();
    desk.app = super::open(&desk.folder, "2027-01-05");
    let sale = desk.app.take_back_sale(first).unwrap();
    desk.app.win_quote(second).unwrap();
    desk.app.take_back_win(second).unwrap();
    let restored = desk.app.restore_sale(first, sale.as_deref()).unwrap();
    assert_eq!((restored.won, restored.options[0].chosen), ("2026-12-15".parse().ok(), true));
    assert_eq!(desk.quotes(), ["Q-0001 won 250.00"]);
}
