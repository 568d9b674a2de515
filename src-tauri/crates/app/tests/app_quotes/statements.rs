//! Importing customers: what is news, what ends, who is who, and undoing it.

use jiff::civil::date;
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

#[test]
fn a_row_that_cannot_be_read_takes_no_seats_from_a_product_with_several_rows() {
    let row = |seats| FILE.replace(",8", &format!(",{seats}"));
    for stored in [row("5") + &row("3"), row("8")] {
        for rows in [
            row("5") + &row("n/a"),
            row("n/a") + &row("3"),
            row("5") + &row("3").replace("65304578CA01A12", ""),
        ] {
            let shop = Shop::new();
            shop.import(&stored, Replace);
            let effect = shop.import(&rows, Replace).effect;
            assert_eq!(shop.seats(LANTERN).iter().map(|seats| seats.0).sum::<u32>(), 8, "{rows}");
            assert!(effect.notes[0].message.contains("They keep 8"), "{:?}", effect.notes);
        }
    }
}

#[test]
fn a_change_to_one_product_undoes_no_sale_of_another() {
    let shop = Shop::new();
    shop.win_order(ACROBAT, 5);
    shop.import(&BOTH[FILE.len()..], Add);
    assert_eq!(shop.seats(LANTERN), [(13, 13), (3, 3)]);
    let [note] = shop.import(FILE, Replace).effect.notes.try_into().unwrap();
    assert_eq!(shop.seats(LANTERN), [(13, 13)]);
    assert!(["8 of", "They keep 13"].iter().all(|it| note.message.contains(it)), "{note:?}");
}

#[test]
fn a_file_that_is_undone_and_imported_again_wipes_no_win() {
    let shop = Shop::new();
    shop.win_order(ACROBAT, 5);
    for _ in 0..2 {
        shop.app.undo_customer_import(None).unwrap();
        assert_eq!(shop.seats(LANTERN), [(5, 5)]);
        shop.import(FILE, Replace);
        assert_eq!(shop.seats(LANTERN), [(13, 13)]);
    }
}

#[test]
fn a_file_of_the_old_term_leaves_a_won_renewal_whichever_day_it_is_imported() {
    for day in [date(2026, 12, 20), date(2027, 1, 4), date(2027, 3, 1)] {
        let mut shop = Shop::new();
        let renewal = shop.app.win_quote(shop.renewal(14)).unwrap().id;
        shop.on(day);
        shop.import(&BOTH.replace(",8", ",9"), Replace);
        shop.on(date(2027, 3, 1));
        assert_eq!(shop.seats(LANTERN), [(14, 14), (3, 3)], "{day}");
        shop.app.take_back_win(renewal).unwrap();
        assert_eq!(shop.seats(LANTERN), [(9, 9), (3, 3)], "{day}");
    }
}

#[test]
fn a_stored_customer_is_the_namesake_most_like_them_in_any_order_of_the_rows() {
    let rows = [
        "Paper Lantern,1005000001,2027-05-01,65305158CA01A12,4\n",
        "Paper Lantern,1005000002,2026-12-28,65304578CA01A12,8\n",
    ];
    for rows in [rows.concat(), [rows[1], rows[0]].concat()] {
        let shop = Shop::new();
        shop.win_order(ACROBAT, 5);
        let notes = shop.import(&rows, Replace).effect.notes;
        assert!(notes[0].message.contains("Adobe ID 1005000002"), "{notes:?}");
        assert_eq!([LANTERN, CustomerId(2)].map(|id| shop.seats(id)), [[(13, 13)], [(4, 4)]]);
    }
}

#[test]
fn a_removed_customer_does_not_come_back_beside_another_with_their_adobe_id() {
    let (shop, file) = (Shop::new(), FILE.replace(",,", ",1005000001,"));
    shop.import(&file, Replace);
    shop.app.remove_customer(LANTERN).unwrap();
    shop.import(&file, Replace);
    assert_eq!(shop.app.restore_customer(LANTERN).unwrap_err().code, "customer-exists");
    shop.app.remove_customer(CustomerId(2)).unwrap();
    shop.app.restore_customer(LANTERN).unwrap();
    assert_eq!(Vec::from_iter(shop.app.customers().unwrap().iter().map(|it| it.id)), [Some(LANTERN)]);
}

#[test]
fn either_of_two_undone_files_wipes_no_win_when_it_comes_again() {
    for (again, seats) in [(FILE, vec![(13, 13)]), (BOTH, vec![(13, 13), (3, 3)])] {
        let shop = Shop::new();
        shop.import(BOTH, Replace);
        shop.win_order(ACROBAT, 5);
        for _ in 0..2 {
            shop.app.undo_customer_import(None).unwrap();
        }
        shop.import(again, Replace);
        assert_eq!(shop.seats(LANTERN), seats);
    }
}

#[test]
fn an_undone_file_that_a_later_sale_has_caught_up_with_counts_its_seats_once() {
    let (shop, ahead) = (Shop::new(), FILE.replace(",8", ",13"));
    shop.import(&ahead, Replace);
    shop.win_order(PHOTOSHOP, 2);
    shop.app.undo_customer_import(None).unwrap();
    shop.win_order(ACROBAT, 5);
    shop.import(&ahead, Replace);
    assert_eq!(shop.seats(LANTERN), [(13, 13), (2, 2)]);
}

#[test]
fn a_row_without_an_id_is_given_to_neither_of_two_namesakes() {
    let row = |id, seats| format!("Acme Ltd,{id},,65304578CA01A12,{seats}\n");
    let [first, second, unclear] = [row("1005000001", 4), row("1005000002", 6), row("", 2)];
    for rows in [[&first, &second, &unclear], [&unclear, &first, &second], [&first, &unclear, &second]] {
        let shop = Shop::new();
        let report = shop.import(&rows.map(String::as_str).concat(), Replace).report;
        assert!(report.rows[0].reason.contains("several customers"), "{report:?}");
        assert_eq!([2, 3].map(|id| shop.seats(CustomerId(id))), [[(4, 4)], [(6, 6)]]);
    }
}

#[test]
fn adding_one_of_a_products_two_rows_ends_neither() {
    let shop = Shop::new();
    shop.import(&[FILE, &FILE.replace(",8", ",4")].concat(), Replace);
    shop.import(FILE, Add);
    assert_eq!(shop.seats(LANTERN), [(8, 8), (4, 4)]);
}
