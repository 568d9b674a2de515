//! Importing customers: what is news, what ends, who is who, and undoing it.

use pricedesk_app::{
    core::{Customer, CustomerId},
    import::{
        Choices,
        ImportMode::{Add, Replace},
    },
};

use crate::sales::{ACROBAT, FILE, LANTERN, PHOTOSHOP, Shop};

const BOTH: &str =
    "Paper Lantern,,2026-12-28,65304578CA01A12,8\nPaper Lantern,,2026-12-28,65305158CA01A12,3\n";

#[test]
fn the_same_file_again_changes_nothing() {
    let shop = Shop::new();
    shop.app.win_quote(shop.renewal(14)).unwrap();
    shop.win_order(PHOTOSHOP, 2);
    let before = shop.app.customers().unwrap();
    for mode in [Replace, Add, Replace] {
        let effect = shop.import(FILE, mode).effect;
        assert_eq!((effect.unchanged, effect.changes, effect.notes), (1, vec![], vec![]));
    }
    assert_eq!((shop.app.customers().unwrap(), shop.seats(LANTERN)), (before, vec![(8, 14), (2, 2)]));
}

#[test]
fn a_file_that_differs_is_the_newer_fact_and_both_figures_show() {
    let shop = Shop::new();
    shop.app.win_quote(shop.renewal(14)).unwrap();
    let order = shop.win_order(ACROBAT, 5);
    let [note] = shop.import(&FILE.replace(",8", ",9"), Replace).effect.notes.try_into().unwrap();
    assert!(["holds 9", "Q-0002 it is 13"].iter().all(|it| note.message.contains(it)), "{note:?}");
    assert_eq!(shop.seats(LANTERN), [(9, 19)], "the file says nothing of the renewal");
    let contradictions = || shop.app.get_customer(LANTERN, None).unwrap().contradictions;
    assert_eq!(contradictions(), [note]);
    shop.app.take_back_win(order).unwrap();
    assert_eq!((shop.seats(LANTERN), contradictions()), (vec![(9, 14)], vec![]));
}

#[test]
fn a_file_that_has_caught_up_with_a_sale_counts_its_seats_once() {
    let shop = Shop::new();
    shop.win_order(ACROBAT, 5);
    assert_eq!(shop.import(&FILE.replace(",8", ",13"), Replace).effect.notes, []);
    assert_eq!(shop.seats(LANTERN), [(13, 13)]);
}

#[test]
fn a_row_that_cannot_be_read_ends_nothing() {
    let (first, second) = BOTH.split_at(FILE.len());
    for broken in [
        second.replace(",3", ",n/a"),
        second.replace("65305158CA01A12", ""),
        second.replace("12-28", "13-45"),
    ] {
        for rows in [format!("{first}{broken}"), format!("{broken}{first}")] {
            let shop = Shop::new();
            shop.import(BOTH, Replace);
            let imported = shop.import(&rows, Replace);
            assert_eq!((imported.report.count, shop.seats(LANTERN)), (1, vec![(8, 8), (3, 3)]), "{rows}");
        }
    }
}

#[test]
fn the_preview_shows_what_an_import_ends_and_the_import_can_be_undone() {
    let shop = Shop::new();
    let earlier = shop.import(BOTH, Replace).import;
    let before = shop.app.customers().unwrap();
    let rows = format!("Moon Cheese,,2027-03-01,65304578CA01A12,2\n{}", FILE.replace(",8", ",9"));
    let preview =
        |mode| shop.app.preview_customers_as(&shop.file(&rows), &Choices::default(), mode).unwrap().effect;
    let effect = preview(Replace);
    let seats = effect.changes[0].seats.iter().map(|it| (it.before, it.after));
    assert_eq!(
        (effect.added, effect.changed, effect.ended, seats.collect()),
        (1, 1, 1, vec![(8, 9), (3, 0)])
    );
    assert_eq!((preview(Add).ended, shop.app.customers().unwrap()), (0, before.clone()));

    let imported = shop.import(&rows, Replace);
    assert_eq!((imported.effect, shop.seats(LANTERN)), (effect, vec![(9, 9)]));
    assert_eq!(shop.app.undo_customer_import(Some(earlier)).unwrap_err().code, "import-superseded");
    assert_eq!(shop.app.undo_customer_import(Some(imported.import)).unwrap().removed, 1);
    assert_eq!(shop.app.undo_customer_import(Some(imported.import)).unwrap_err().code, "nothing-to-undo");
    assert_eq!(shop.app.customers().unwrap(), before);
}

#[test]
fn two_adobe_ids_are_two_customers_whatever_their_name() {
    let shop = Shop::new();
    shop.app.save_customer(Customer { name: "Acme Ltd".into(), ..Customer::default() }).unwrap();
    let rows = ["Acme Ltd,1005000001,,65304578CA01A12,4\n", "Acme Ltd,1005000002,,65304578CA01A12,6\n"];
    assert_eq!(shop.import(&rows.concat(), Replace).added, 1);
    assert_eq!(shop.import(&[rows[1], rows[0]].concat(), Replace).effect.unchanged, 2);
    let effect = shop.import("Acme Ltd,,,65304578CA01A12,9\n", Replace).effect;
    assert_eq!(effect.notes[0].code, "customer-ambiguous");
    assert_eq!([2, 3].map(|id| shop.seats(CustomerId(id))), [[(4, 4)], [(6, 6)]]);
    let uids = shop.app.customer_accounts().unwrap().into_iter().map(|it| it.uid);
    assert_eq!(uids.collect::<std::collections::HashSet<_>>().len(), 3);
}

#[test]
fn a_damaged_customer_is_named_and_the_rest_load() {
    for table in ["customers", "statements", "sales"] {
        let shop = Shop::new();
        shop.win_order(ACROBAT, 5);
        let store = rusqlite::Connection::open(shop.folder.path().join("pricedesk.db")).unwrap();
        store.execute(&format!("UPDATE {table} SET details = '#' || substr(details, 2)"), []).unwrap();
        let rows = "Moon Cheese,,2027-03-01,65304578CA01A12,2\nPaper Lantern,,2026-12-28,65304578CA01A12,8\n";
        shop.import(rows, Replace);

        assert_eq!(
            Vec::from_iter(shop.app.customers().unwrap().into_iter().map(|it| it.name)),
            ["Moon Cheese"]
        );
        assert_eq!(shop.app.unreadable_customers().unwrap()[0].name, "Paper Lantern");
        assert!(shop.app.get_customer(LANTERN, None).unwrap_err().message.contains("Paper Lantern"));
        shop.app.remove_customer(LANTERN).unwrap();
        assert_eq!(shop.app.unreadable_customers().unwrap(), []);
    }
}
