use pricedesk_core::{Currency, DraftLine, Offer, PriceList, QuoteDraft};
use tempfile::TempDir;

use crate::{
    App, Date,
    lists::{ListSource, NewList},
};

fn store_list(app: &App, name: &str, cost: &str) -> u32 {
    let offers = vec![Offer::new("65304578CA01A12".parse().unwrap(), "Acrobat Pro", cost.parse().ok())];
    let new = NewList { slot: Some(name.into()), ..NewList::new(name, ListSource::Fetch, name) };
    app.store_list(&PriceList::new(Currency::USD, offers), &new).unwrap().id
}

fn desk() -> (App, TempDir) {
    let folder = TempDir::new().unwrap();
    (App::new(Some(folder.path().into()), Some(Date::constant(2026, 12, 1))).unwrap(), folder)
}

/// Makes every removal from the table two days old.
fn age(app: &App, table: &str) {
    let sql =
        format!("UPDATE {table} SET removed_at = datetime('now', '-2 days') WHERE removed_at IS NOT NULL");
    app.store.write(|db| Ok(db.execute(&sql, [])?)).unwrap();
}

#[test]
fn a_removed_quote_is_deleted_after_a_day_unless_it_was_won() {
    let (app, _folder) = desk();
    let list = store_list(&app, "North", "100");
    let draft = QuoteDraft { lines: vec![DraftLine::new("Acrobat", 1)], ..QuoteDraft::default() };
    let [open, won, recent] = [(); 3].map(|()| app.create_quote(list, draft.clone()).unwrap().id);
    app.win_quote(won).unwrap();
    [open, won].into_iter().for_each(|id| app.remove_quote(id).unwrap());
    age(&app, "quotes");
    app.remove_quote(recent).unwrap();
    assert_eq!([open, won, recent].map(|id| app.restore_quote(id).is_ok()), [false, true, true]);
}

#[test]
fn a_replaced_list_outlives_the_removed_ones_so_that_its_replacement_can_be_undone() {
    let (app, _folder) = desk();
    let [old, recent, _] = ["South", "West", "North"].map(|name| store_list(&app, name, "100"));
    let north = store_list(&app, "North", "110");
    app.remove_list(old).unwrap();
    age(&app, "lists");
    app.remove_list(recent).unwrap();
    assert_eq!([old, recent].map(|id| app.restore_list(id).is_ok()), [false, true]);
    app.undo_list_change(None).unwrap();
    assert_eq!(app.load_list(north).unwrap().offers[0].list_price, "100".parse().ok());
}
