use pricedesk_app::{
    Job,
    quotes::batch::{ChangedQuotes, Repricing},
};
use serde_json::json;

use super::{ACROBAT, Desk, PHOTOSHOP, cancelled_under_way, causes, open, stock};

impl Desk {
    /// With a quote of 250.00 from North for each name, and North's January list at 110 stored early.
    fn quoted(names: &[&str]) -> (Self, Vec<u32>) {
        let desk = Self::new();
        desk.customers(names);
        let quotes = desk.quote_all().quotes;
        stock(&desk.app, "North", "2027-01", ACROBAT, "110");
        (desk, quotes)
    }

    fn in_january(&self, quotes: &[u32]) -> Repricing {
        self.app.preview_repricing(quotes, "2027-01".parse().ok(), &Job::default()).unwrap()
    }

    fn apply(&self, table: &Repricing, job: &Job) -> pricedesk_app::Result<ChangedQuotes> {
        let seen: Vec<_> = table.quotes.iter().map(|row| row.seen.clone()).collect();
        self.app.reprice_quotes(&seen, "2027-01".parse().ok(), job)
    }
}

#[test]
fn the_table_shows_what_would_move_and_stores_nothing_until_it_is_applied() {
    let (desk, _) = Desk::quoted(&["Atelier", "Bakery", "Cannery"]);
    desk.customer("Dairy", json!({"supplier": desk.south.supplier}));
    let quotes = desk.quote_all().quotes;
    desk.app.mark_sent(quotes[1]).unwrap();
    desk.app.win_quote(quotes[2]).unwrap();
    assert_eq!(desk.app.preview_repricing(&quotes, None, &Job::default()).unwrap().unchanged, 3);

    let (before, table) = (desk.quotes(), desk.in_january(&quotes));
    // 2 × 10 × 1.25 more for each. South has no January list.
    let differences: Vec<_> = table.quotes.iter().map(|row| row.difference.unwrap().to_string()).collect();
    assert_eq!((differences, table.unchanged), (vec!["25.00".to_owned(); 2], 1));
    assert_eq!(causes(&table.skipped), ["Q-0003 Cannery: quote-won"]);
    assert_eq!(desk.quotes(), before);

    desk.apply(&table, &Job::default()).unwrap();
    let after = ["Q-0001 open 275.00", "Q-0002.2 open 275.00", "Q-0003 won 250.00", "Q-0004 open 500.00"];
    assert_eq!(desk.quotes(), after);
    assert_eq!(desk.app.undo_batch(None).unwrap().undone, 2);
    assert_eq!(desk.quotes(), before);
}

#[test]
fn only_what_the_table_showed_is_applied() {
    let (desk, quotes) = Desk::quoted(&["Atelier", "Bakery"]);
    let table = desk.in_january(&quotes);
    desk.set_seats(quotes[0], 4);
    let applied = desk.apply(&table, &Job::default()).unwrap();
    assert_eq!(causes(&applied.skipped), ["Q-0001 Atelier: quote-changed"]);
    assert_eq!(desk.apply(&table, &Job::default()).unwrap().changed, 0);

    let table = desk.in_january(&quotes);
    desk.app.change_policy(|policy| policy.uplift = "1".parse().unwrap()).unwrap();
    assert_eq!(desk.apply(&table, &Job::default()).unwrap().skipped.len(), 1);
    assert_eq!(desk.quotes(), ["Q-0001 open 500.00", "Q-0002 open 275.00"]);
}

#[test]
fn an_undo_spares_what_was_edited_sent_or_won_since_and_keeps_a_note() {
    let (desk, quotes) = Desk::quoted(&["Atelier", "Bakery", "Cannery", "Dairy"]);
    let batch = desk.apply(&desk.in_january(&quotes), &Job::default()).unwrap().batch;
    desk.set_seats(quotes[0], 4);
    desk.app.mark_sent(quotes[1]).unwrap();
    desk.app.win_quote(quotes[2]).unwrap();
    desk.app.set_quote_note(quotes[3], "Call first").unwrap();
    assert_eq!(desk.app.undo_batch(Some(&batch)).unwrap().kept.len(), 3);
    let left = ["Q-0001 open 550.00", "Q-0002 sent 275.00", "Q-0003 won 275.00", "Q-0004 open 250.00"];
    assert_eq!(desk.quotes(), left);
    assert_eq!(desk.app.get_quote(quotes[3]).unwrap().note, "Call first");
}

#[test]
fn a_cancelled_repricing_changes_nothing() {
    let (desk, quotes) = Desk::quoted(&["Atelier"]);
    let before = desk.app.get_quote(quotes[0]).unwrap();
    assert_eq!(desk.apply(&desk.in_january(&quotes), &cancelled_under_way()).unwrap_err().code, "cancelled");
    assert_eq!(desk.app.get_quote(quotes[0]).unwrap(), before);
}

#[test]
fn every_option_moves_as_when_the_quote_is_repriced_alone() {
    let (desk, quotes) = Desk::quoted(&["Atelier", "Bakery"]);
    for quote in &quotes {
        desk.set_seats(desk.app.add_option(*quote, "More").unwrap().id, 4);
    }
    let table = desk.in_january(&quotes[..1]);
    assert_eq!(table.quotes[0].moved.len(), 2);
    desk.apply(&table, &Job::default()).unwrap();
    desk.app.reprice_quote(quotes[1], Some(desk.app.lists().unwrap()[0].id)).unwrap();
    for quote in quotes {
        let options = desk.app.get_quote(quote).unwrap().options;
        let amounts: Vec<_> = options.iter().map(|it| it.totals.customer.unwrap().to_string()).collect();
        assert_eq!(amounts, ["275.00", "550.00"]);
    }
}

#[test]
fn a_quote_that_would_lose_its_price_is_left_and_an_expired_one_holds_again() {
    let mut desk = Desk::new();
    let list = desk.app.lists().unwrap()[0].id;
    let draft = json!({"customer_name": "Atelier", "lines": [{"product": ACROBAT, "quantity": "1"}]});
    let quotes = [list, desk.south.id]
        .map(|list| desk.app.create_quote(list, serde_json::from_value(draft.clone()).unwrap()).unwrap().id);
    stock(&desk.app, "North", "2027-01", PHOTOSHOP, "110");
    desk.app = open(&desk.folder, "2027-01-20");
    let table = desk.in_january(&quotes);
    assert!(table.skipped[0].cause.message.starts_with("Reprice this one by itself."));
    assert_eq!(table.quotes[0].notes[0].message, "It had expired. Repriced, it holds until 2027-02-19.");
    desk.apply(&table, &Job::default()).unwrap();
    assert_eq!(desk.quotes(), ["Q-0001 expired 125.00", "Q-0002 open 250.00"]);
}

#[test]
fn a_renewal_that_is_repriced_after_its_anniversary_holds_only_while_adobe_takes_it() {
    let (mut desk, quotes) = Desk::quoted(&["Atelier", "Bakery"]);
    desk.app = open(&desk.folder, "2027-02-13");
    let table = desk.in_january(&quotes[..1]);
    // 14 days from 10 February.
    assert_eq!(table.quotes[0].notes[0].message, "It had expired. Repriced, it holds until 2027-02-24.");
    desk.apply(&table, &Job::default()).unwrap();
    desk.app.reprice_quote(quotes[1], None).unwrap();
    for quote in quotes {
        assert_eq!(desk.app.get_quote(quote).unwrap().valid_until.to_string(), "2027-02-24");
    }
}

#[test]
fn a_renewal_that_adobe_no_longer_takes_is_left_out() {
    let (mut desk, quotes) = Desk::quoted(&["Atelier"]);
    desk.app = open(&desk.folder, "2027-02-25");
    let table = desk.in_january(&quotes);
    assert_eq!((table.quotes.len(), table.skipped[0].cause.code.as_str()), (0, "renewal-too-late"));
}

#[test]
fn a_sent_quote_gets_no_revision_for_what_its_customer_does_not_read() {
    let (desk, quotes) = Desk::quoted(&["Atelier", "Bakery"]);
    for quote in &quotes {
        let mut draft = desk.app.get_quote(*quote).unwrap().draft;
        draft.lines[0].unit_price = "130".parse().ok();
        desk.app.save_quote(*quote, draft).unwrap();
    }
    let sent = desk.app.mark_sent(quotes[0]).unwrap();
    desk.edit(sent.draft.customer.unwrap(), |it| it.profile.email = "new@atelier.example".into());
    assert_eq!(desk.app.preview_repricing(&quotes, None, &Job::default()).unwrap().unchanged, 2);

    let table = desk.in_january(&quotes);
    assert_eq!(causes(&table.skipped), ["Q-0001 Atelier: only-cost-moves"]);
    assert_eq!(desk.apply(&table, &Job::default()).unwrap().changed, 1);
    assert_eq!(desk.quotes(), ["Q-0001 sent 260.00", "Q-0002 open 260.00"]);
}

#[test]
fn a_table_stays_as_it_was_shown_until_another_is_worked_out() {
    let (desk, quotes) = Desk::quoted(&["Atelier", "Bakery", "Cannery"]);
    let outline = |job: &Job| desk.app.outline_repricing(&quotes, "2027-01".parse().ok(), job);
    let first = outline(&Job::default()).unwrap();
    desk.set_seats(quotes[2], 4);
    assert_eq!(outline(&cancelled_under_way()).unwrap_err().code, "cancelled");
    let last_row = |table: &str| desk.app.repricing_page(table, 2, 5).map(|page| page.rows[0].clone());
    let shown = last_row(&first.table).unwrap();
    assert_eq!((shown.difference.unwrap().to_string(), &shown.seen), ("25.00".into(), &first.seen[2]));

    let second = outline(&Job::default()).unwrap();
    assert_eq!(last_row(&second.table).unwrap().difference.unwrap().to_string(), "50.00");
    assert_eq!(last_row(&first.table).unwrap_err().code, "table-replaced");
}

#[test]
fn changes_names_a_renewal_once_and_none_that_is_billed_before_the_new_list() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    desk.customers(&["Bakery"]);
    desk.quote_all();
    desk.customer("Cannery", json!({"anniversary": "2026-12-29"}));
    desk.customers(&["Dairy"]);
    let new = desk.app.load_list(stock(&desk.app, "North", "2027-01", ACROBAT, "125").id).unwrap();
    let hit = desk.app.quote_impacts(&desk.app.list_before_this(&new).unwrap(), &new).unwrap();
    let names = hit.iter().map(|it| format!("{} {}", it.name, it.customer_name));
    assert_eq!(Vec::from_iter(names), ["Q-0002 Bakery", "Renewal Dairy"]);

    // The rise of 25% takes all of the markup.
    let tasks = serde_json::to_string(&desk.app.todays_tasks(None).unwrap()).unwrap();
    assert!(tasks.contains("it earns nothing"), "{tasks}");
}

#[test]
fn a_list_hits_no_commitment_or_early_renewal_that_is_billed_before_its_month() {
    let desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-28"}));
    desk.customer("Bakery", json!({"anniversary": "2027-01-10"}));
    desk.customers(&["Cannery"]);
    let quotes = desk.quote_all().quotes;
    for (quote, more) in [(0, json!({"commit": 10})), (1, json!({"order_date": "2026-12-20"}))] {
        let mut draft = json!(desk.app.get_quote(quotes[quote]).unwrap().draft);
        draft.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        desk.app.save_quote(quotes[quote], serde_json::from_value(draft).unwrap()).unwrap();
    }
    let new = desk.app.load_list(stock(&desk.app, "North", "2027-01", ACROBAT, "125").id).unwrap();
    let hit = desk.app.quote_impacts(&desk.app.list_before_this(&new).unwrap(), &new).unwrap();
    assert_eq!(Vec::from_iter(hit.iter().map(|it| it.customer_name.as_str())), ["Cannery"]);
}

#[test]
fn a_renewal_stays_on_its_months_list_when_adobe_no_longer_takes_it() {
    let mut desk = Desk::new();
    desk.customer("Atelier", json!({"anniversary": "2026-12-16"}));
    let quote = desk.quote_all().quotes[0];
    desk.app = open(&desk.folder, "2027-01-04");
    let january = stock(&desk.app, "North", "2027-01", ACROBAT, "125").id;
    let view = desk.app.reprice_quote(quote, Some(january)).unwrap();
    assert_eq!((view.list_name.as_str(), view.newer_list, view.past_month), ("North 2026-12", None, None));
}
