//! Quotes and their sales.

use pricedesk_app::{
    company::Company,
    core::Month,
    quotes::QuoteState,
    share::{SharePreview, ShareSide},
};

use crate::*;

#[test]
fn a_quote_arrives_with_its_options_revisions_and_life() {
    let (first, second) = Desk::pair();
    second.app.set_quote_prefix("B").unwrap();
    second.app.add_option(second.quote(HARBOUR, 1).id, "Other").unwrap();
    first.app.set_company(&Company { name: "North Licensing".into(), ..Company::default() }).unwrap();
    let id = first.quote(LANTERN, 2).id;
    let option = first.app.add_option(id, "More").unwrap().id;
    first.app.mark_sent(id).unwrap();
    first.set_seats("Q-0001", 5);
    first.app.set_quote_note(id, "Call in January").unwrap();
    first.app.win_quote(option).unwrap();
    second.takes(&first.sends());

    let (sent, won) = (second.numbered("Q-0001"), second.numbered("Q-0001.2"));
    assert_eq!(
        (sent.state, &*sent.draft.lines[0].quantity, sent.sent),
        (QuoteState::Superseded, "2", Some(TODAY))
    );
    assert_eq!(
        (won.state, &*won.note, won.draft.customer),
        (QuoteState::Won, "Call in January", Some(second.id(LANTERN)))
    );
    assert_eq!(
        Vec::from_iter(won.options.iter().map(|it| (&*it.name, it.chosen))),
        [("", false), ("More", true)]
    );
    // 27 days to the anniversary, at 1.00 a day and 20% markup.
    assert_eq!(won.options[1].totals.customer.unwrap().to_string(), "64.80");
    assert_eq!((won.list, won.list_removed, second.seats(LANTERN)), (second.list, false, vec![10]));
    assert!(files::records(&second.sends()).contains("North Licensing"));

    second.app.take_back_win(won.id).unwrap();
    first.takes(&second.sends());
    assert_eq!((first.numbered("Q-0001.2").state, first.seats(LANTERN)), (QuoteState::Open, vec![8]));
}

#[test]
fn a_colleague_without_the_list_can_edit_and_win_and_the_quote_returns_to_its_list() {
    let (first, second) = (Desk::with_customers(), Desk::bare());
    first.quote(LANTERN, 2);
    assert!(codes(&second.takes(&first.sends())).contains(&"list-missing"));
    second.set_seats("Q-0001", 3);
    second.app.win_quote(second.numbered("1").id).unwrap();
    first.takes(&second.sends());
    let quote = first.numbered("Q-0001");
    assert_eq!((quote.list, quote.quote.totals.customer.unwrap().to_string()), (first.list, "97.20".into()));
    let sale = first.app.get_customer(first.id(LANTERN), None).unwrap().sales.remove(0).sale;
    assert_eq!(sale.supplier, first.app.supplier_of_list(first.list).unwrap());
}

#[test]
fn a_purchase_order_number_follows_a_sale_that_has_gone_before() {
    let (first, second) = Desk::pair();
    let id = first.app.win_quote(first.quote(LANTERN, 2).id).unwrap().id;
    second.takes(&first.sends());
    first.app.export_order(id, "PO 4711", &first.path("order.csv")).unwrap();
    second.takes(&first.sends());
    assert!(files::records(&second.sends()).contains("PO 4711"));
}

#[test]
fn a_quote_that_both_changed_is_shown_and_opposite_answers_are_asked_about_again() {
    let (first, second) = Desk::pair();
    first.quote(LANTERN, 2);
    second.takes(&first.sends());
    first.set_seats("Q-0001", 3);
    second.set_seats("Q-0001", 4);
    let (of_first, of_second) = (first.sends(), second.sends());
    assert_eq!(
        second.questions(&of_first),
        [
            "Q-0001 Paper Lantern: The quantity of Acrobat Pro goes from 4 to 3. The total before tax goes from 129.60 USD to 97.20 USD."
        ]
    );
    first.imports(&of_second, Some(ShareSide::Mine)).unwrap();
    second.imports(&of_first, Some(ShareSide::Mine)).unwrap();
    assert_eq!(second.imports(&first.sends(), Some(ShareSide::Theirs)).unwrap().questions.len(), 1);
    first.takes(&second.sends());
    assert_eq!([&first, &second].map(|desk| desk.numbered("1").draft.lines[0].quantity.clone()), ["3", "3"]);
}

#[test]
fn a_quote_that_both_won_counts_once() {
    for side in [ShareSide::Mine, ShareSide::Theirs] {
        let (first, second) = Desk::pair();
        first.quote(LANTERN, 2);
        second.takes(&first.sends());
        for desk in [&first, &second] {
            desk.app.win_quote(desk.numbered("1").id).unwrap();
        }
        let file = first.sends();
        assert_eq!(
            second.questions(&file),
            ["Q-0001 Paper Lantern: It was won at both desks, and only one of the two sales can count."]
        );
        second.imports(&file, Some(side)).unwrap();
        first.takes(&second.sends());
        let sales =
            [&first, &second].map(|desk| desk.app.get_customer(desk.id(LANTERN), None).unwrap().sales);
        assert_eq!((sales[0].len(), sales[1].len(), &sales[0][0].sale.uid), (1, 1, &sales[1][0].sale.uid));
        assert_eq!([first.seats(LANTERN), second.seats(LANTERN)], [[10], [10]]);
    }
}

#[test]
fn a_renewal_that_both_won_with_quotes_of_their_own_is_asked_about() {
    let (first, second) = Desk::pair();
    for (desk, prefix) in [(&first, "A"), (&second, "B")] {
        desk.app.set_quote_prefix(prefix).unwrap();
        desk.app.win_quote(desk.app.quote_renewal(desk.id(LANTERN), desk.list).unwrap().id).unwrap();
    }
    let file = first.sends();
    // 8 seats at 365.00 and 20% markup.
    assert_eq!(
        second.questions(&file),
        [
            "Paper Lantern: The renewal of 2026-12-28 goes from won with B-0001 at 3504.00 USD to won with A-0001 at 3504.00 USD."
        ]
    );
    second.imports(&file, Some(ShareSide::Mine)).unwrap();
    first.takes(&second.sends());
    let sales = first.app.get_customer(first.id(LANTERN), None).unwrap().sales;
    assert_eq!(
        Vec::from_iter(sales.iter().map(|it| (&*it.number, it.replaced))),
        [("B-0001", false), ("A-0001", true)]
    );
}

#[test]
fn a_removal_travels_and_a_removed_win_still_counts() {
    let (first, second) = Desk::pair();
    let (open, won) = (first.quote(LANTERN, 1).id, first.quote(LANTERN, 2).id);
    first.app.win_quote(won).unwrap();
    let older = first.sends();
    second.takes(&older);
    for id in [open, won] {
        first.app.remove_quote(id).unwrap();
    }
    assert_eq!(second.takes(&first.sends_only(Some(&[first.id(LANTERN)]))).removed, 2);
    assert_eq!(second.takes(&older), SharePreview::default());
    assert_eq!((second.numbers().len(), second.seats(LANTERN)), (0, vec![10]));

    first.app.restore_quote(open).unwrap();
    first.app.take_back_sale(won).unwrap();
    assert!(codes(&second.takes(&first.sends())).contains(&"share-brings-back"));
    assert_eq!((second.numbers(), second.seats(LANTERN)), (vec!["Q-0001".to_owned()], vec![8]));
}

#[test]
fn a_quote_that_moved_to_another_customer_does_not_go_with_the_first() {
    let (first, second) = (Desk::with_customers(), Desk::new());
    let mut quote = first.quote(LANTERN, 2);
    first.app.win_quote(quote.id).unwrap();
    first.app.take_back_win(quote.id).unwrap();
    quote.draft.customer = Some(first.id(HARBOUR));
    first.app.save_quote(quote.id, quote.draft).unwrap();
    let file = first.sends_only(Some(&[first.id(LANTERN)]));
    assert!(!files::records(&file).contains(HARBOUR));
    second.takes(&file);
    assert!(second.numbers().is_empty());
    second.takes(&first.sends_only(Some(&[first.id(HARBOUR)])));
    assert_eq!(second.numbered("Q-0001").draft.customer, Some(second.id(HARBOUR)));
}

#[test]
fn a_question_says_that_a_sale_is_at_stake() {
    let (first, second) = Desk::pair();
    let id = first.quote(LANTERN, 2).id;
    second.takes(&first.sends());
    first.app.remove_quote(id).unwrap();
    second.app.win_quote(second.numbered("1").id).unwrap();
    // 2 seats for 27 days, at 1.00 a day and 20% markup.
    assert!(second.questions(&first.sends())[0].ends_with("The sale of 64.80 USD is taken back."));
    assert!(first.questions(&second.sends())[0].ends_with("A sale of 64.80 USD is added."));
}

#[test]
fn a_quote_that_came_without_its_list_is_repriced_from_its_supplier_s() {
    let (first, second) = (Desk::with_customers(), Desk::bare());
    first.quote(LANTERN, 2);
    second.takes(&first.sends());
    let offer = Offer::new(format!("{ACROBAT}01A12").parse().unwrap(), "Acrobat Pro", "730.00".parse().ok());
    let month = Some(Month::of(TODAY));
    let list = PriceList { month, ..PriceList::new(Currency::USD, vec![offer]) };
    let list =
        second.app.store_list(&list, &NewList::new("Corrected", ListSource::File, "Alpha.csv")).unwrap();
    let id = second.numbered("1").id;
    assert_eq!(second.app.newer_list_for_quote(id).unwrap(), Some(list.id));
    let table = second.app.preview_repricing(&[id], None, &Job::default()).unwrap();
    // 2 seats for 27 days, now at 2.00 a day and 20% markup.
    assert_eq!(table.quotes[0].after.customer.unwrap().to_string(), "129.60");
}

#[test]
fn the_sender_is_told_of_a_revision_that_went_to_a_customer_who_is_not_chosen() {
    let desk = Desk::with_customers();
    let mut quote = desk.quote(HARBOUR, 2);
    desk.app.mark_sent(quote.id).unwrap();
    quote.draft.customer = Some(desk.id(LANTERN));
    desk.app.save_quote(quote.id, quote.draft).unwrap();
    let path = desk.path("out.desk");
    let warns = |chosen: &[CustomerId]| {
        let file = desk.app.export_share(Some(chosen), &path, &Job::default()).unwrap();
        file.notes.iter().any(|note| note.code == "share-reveals" && note.message.contains("Q-0001"))
    };
    assert!(warns(&[desk.id(LANTERN)]) && files::records(&path).contains(HARBOUR));
    assert!(!warns(&[desk.id(LANTERN), desk.id(HARBOUR)]));
}

#[test]
fn a_supplier_under_another_name_is_known_by_a_list_and_else_warned_of() {
    let (first, second, third) = (Desk::with_customers(), Desk::new(), Desk::bare());
    first.app.win_quote(first.quote(LANTERN, 2).id).unwrap();
    let name = first.app.suppliers().unwrap().remove(0).name;
    let offer = Offer::new(format!("{ACROBAT}01A12").parse().unwrap(), "Acrobat Pro", "370.00".parse().ok());
    let list = PriceList::new(Currency::USD, vec![offer]);
    third.app.store_list(&list, &NewList::new("January", ListSource::File, "Beta.csv")).unwrap();
    let rename =
        |desk: &Desk, name| desk.app.rename_supplier(desk.app.suppliers().unwrap()[0].id, name).unwrap();
    let file = first.sends();
    rename(&second, "Beta");
    assert!(codes(&second.previews(&file)).contains(&"supplier-recognised"));

    rename(&third, "Beta");
    assert!(third.previews(&file).notes.iter().any(|note| note.message.contains("give yours this name")));
    rename(&third, &name);
    assert!(!codes(&third.takes(&file)).contains(&"supplier-missing"));
}
