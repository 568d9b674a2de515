//! Customers, their ledgers and their rules.

use std::fs;

use jiff::ToSpan;
use pricedesk_app::{
    core::{Customer, Language, RenewalOutcome, Rule, Scope, ScopedRule, TaxKind, TaxTreatment},
    share::{ShareEffect, SharePreview, ShareSide},
};

use crate::*;

fn set_markup(desk: &Desk, name: &str, percent: &str) {
    let rule = Rule::Markup(percent.parse().unwrap());
    let rule = ScopedRule { customer: Some(desk.id(name)), scope: Scope::All, rule };
    desk.app.change_policy(|policy| policy.set_rule(rule)).unwrap();
}

fn rule_of(desk: &Desk, name: &str) -> Option<String> {
    let rules = desk.app.policy().unwrap().rules;
    rules.iter().find(|rule| rule.customer == Some(desk.id(name))).map(|it| it.rule.to_string())
}

#[test]
fn only_the_chosen_customer_goes_with_quotes_sales_and_rules() {
    let (first, second) = (Desk::with_customers(), Desk::new());
    second.app.set_default_rule(Some(Rule::Markup("33".parse().unwrap()))).unwrap();
    set_markup(&first, HARBOUR, "5");
    set_markup(&first, LANTERN, "10");
    first.quote(HARBOUR, 1);
    first.app.win_quote(first.quote(LANTERN, 2).id).unwrap();
    let file = first.sends_only(Some(&[first.id(LANTERN)]));

    assert_eq!((second.previews(&file).added, second.names().len()), (3, 0));
    second.takes(&file);
    assert_eq!((second.names(), second.numbers()), (vec![LANTERN.to_owned()], vec!["Q-0002".to_owned()]));
    assert_eq!((second.seats(LANTERN), rule_of(&second, LANTERN).unwrap()), (vec![10], "10% markup".into()));
    let policy = second.app.policy().unwrap();
    assert_eq!((policy.rules.len(), policy.default_rule().unwrap().to_string()), (2, "33% markup".into()));
    assert_eq!(second.takes(&file), SharePreview::default());
    assert_eq!(first.takes(&second.sends()), SharePreview::default());
}

#[test]
fn changes_to_different_things_merge_and_one_to_the_same_is_asked_about() {
    let (first, second) = Desk::pair();
    first.edit(LANTERN, |it| it.profile.contact = "Purchasing".into());
    second.edit(LANTERN, |it| it.profile.email = "it@lantern.example".into());
    second.app.win_quote(second.quote(LANTERN, 2).id).unwrap();
    second.takes(&first.sends());
    first.takes(&second.sends());
    for desk in [&first, &second] {
        let profile = desk.customer(LANTERN).profile;
        assert_eq!(
            (&*profile.contact, &*profile.email, desk.seats(LANTERN)),
            ("Purchasing", "it@lantern.example", vec![10])
        );
    }

    first.edit(LANTERN, |it| (it.profile.contact, it.profile.vat_id) = ("Accounts".into(), "GB1".into()));
    second.edit(LANTERN, |it| it.profile.contact = "Studio".into());
    first.edit(HARBOUR, |it| it.subscriptions[0].quantity = 4);
    let file = first.sends();
    assert_eq!(second.questions(&file), ["Paper Lantern: The contact goes from “Studio” to “Accounts”."]);
    assert_eq!(
        (second.imports(&file, None).unwrap_err().code, second.seats(HARBOUR)),
        ("share-conflict".into(), vec![3])
    );
    second.imports(&file, Some(ShareSide::Mine)).unwrap();
    assert_eq!(second.takes(&file), SharePreview::default());
    first.takes(&second.sends());
    for desk in [&first, &second] {
        let profile = desk.customer(LANTERN).profile;
        assert_eq!((&*profile.contact, &*profile.vat_id, desk.seats(HARBOUR)), ("Studio", "GB1", vec![4]));
    }
}

#[test]
fn changes_on_either_side_of_an_entry_that_both_made_are_asked_about() {
    for (side, contact) in [(ShareSide::Mine, "Studio"), (ShareSide::Theirs, "Accounts")] {
        let (first, second) = Desk::pair();
        first.edit(LANTERN, |it| it.profile.contact = "Accounts".into());
        for desk in [&first, &second] {
            desk.app.settle_renewal(desk.id(LANTERN), ANNIVERSARY, RenewalOutcome::Lost).unwrap();
        }
        second.edit(LANTERN, |it| it.profile.contact = "Studio".into());
        assert_eq!(second.imports(&first.sends(), Some(side)).unwrap().questions.len(), 1);
        assert_eq!(second.customer(LANTERN).profile.contact, contact);
    }
}

#[test]
fn an_answer_does_not_hold_for_a_record_that_has_changed_again() {
    let (first, second) = Desk::pair();
    set_markup(&first, LANTERN, "10");
    set_markup(&second, LANTERN, "12");
    let file = first.sends();
    assert_eq!(
        second.questions(&file),
        ["Paper Lantern, all products: The rule goes from 12% markup to 10% markup."]
    );
    let answer = || {
        let each = [(second.previews(&file).questions.remove(0).id, ShareSide::Theirs)].into();
        ShareAnswers { each, others: None }
    };
    let stale = answer();
    set_markup(&second, LANTERN, "14");
    assert_eq!(second.app.import_share(&file, &stale, &Job::default()).unwrap_err().code, "share-conflict");
    second.app.import_share(&file, &answer(), &Job::default()).unwrap();
    assert_eq!(rule_of(&second, LANTERN).unwrap(), "10% markup");
}

#[test]
fn a_spreadsheet_that_both_imported_gives_one_customer_and_undoes_no_sale() {
    let (first, mut second) = (Desk::with_customers(), Desk::new());
    first.app.win_quote(first.quote(LANTERN, 2).id).unwrap();
    second.on(TODAY + 3.days());
    second.import_customers(BOTH);
    let done = second.takes(&first.sends());
    assert!(codes(&done).contains(&"customers-recognised"));
    assert_eq!((done.added, done.changed), (1, 1));
    first.takes(&second.sends());
    for desk in [&first, &second] {
        assert_eq!((desk.names(), desk.seats(LANTERN)), (vec![HARBOUR.to_owned(), LANTERN.into()], vec![10]));
    }
    first.edit(LANTERN, |it| it.name = "Lantern Group".into());
    second.takes(&first.sends());
    assert_eq!(second.names(), [HARBOUR, "Lantern Group"]);
}

#[test]
fn an_adobe_id_or_a_number_tells_who_is_who() {
    let add = |desk: &Desk, name: &str, adobe_id: Option<&str>, number: &str| {
        let mut customer =
            Customer { name: name.into(), adobe_id: adobe_id.map(String::from), ..Customer::default() };
        customer.profile.number = number.into();
        desk.app.save_customer(customer).unwrap();
    };
    let (first, second) = (Desk::bare(), Desk::bare());
    for (desk, suffix, own) in [(&first, "Ltd", "1"), (&second, "Limited", "2")] {
        add(desk, &format!("Anvil {suffix}"), Some("P100"), "");
        add(desk, &format!("Birch {suffix}"), None, "K-7");
        add(desk, "Cedar", Some(&format!("P20{own}")), "");
        add(desk, "Dune", None, &format!("K-9{own}"));
    }
    let done = second.imports(&first.sends(), Some(ShareSide::Theirs)).unwrap();
    assert_eq!(done.questions.len(), 2);
    assert_eq!(second.names(), ["Anvil Ltd", "Birch Ltd", "Cedar", "Cedar", "Dune", "Dune"]);
}

#[test]
fn what_is_taken_out_stays_out_when_an_older_file_arrives() {
    let (first, second) = Desk::pair();
    set_markup(&first, LANTERN, "10");
    first.import_customers(&BOTH.replace(",8", ",9"));
    first.app.settle_renewal(first.id(LANTERN), ANNIVERSARY, RenewalOutcome::Lost).unwrap();
    let older = first.sends();
    second.takes(&older);
    assert_eq!((second.seats(LANTERN), second.customer(LANTERN).subscriptions[0].renewing()), (vec![9], 0));

    first.app.reopen_renewal(first.id(LANTERN), ANNIVERSARY).unwrap();
    first.app.undo_customer_import(None).unwrap();
    first.app.change_policy(|policy| policy.rules.retain(|rule| rule.customer.is_none())).unwrap();
    first.app.remove_customer(first.id(HARBOUR)).unwrap();
    second.edit(LANTERN, |it| it.profile.owner = "Sales".into());
    let (newer, third) = (first.sends(), Desk::bare());
    assert!(codes(&second.takes(&newer)).contains(&"share-removes"));
    third.takes(&newer);
    for desk in [&first, &second, &third] {
        assert_eq!(desk.takes(&older), SharePreview::default());
        let renewing = desk.customer(LANTERN).subscriptions[0].renewing();
        assert_eq!((desk.seats(LANTERN), renewing, rule_of(desk, LANTERN)), (vec![8], 8, None));
        assert!(!desk.names().contains(&HARBOUR.into()));
    }
}

#[test]
fn a_customer_who_was_removed_here_and_changed_there_is_asked_about() {
    let (first, second) = Desk::pair();
    first.app.remove_customer(first.id(HARBOUR)).unwrap();
    second.edit(HARBOUR, |it| it.subscriptions[0].quantity = 5);
    let file = second.sends_only(Some(&[second.id(HARBOUR)]));
    assert!(first.questions(&file)[0].starts_with("Harbour Print: It comes back."));
    let done = first.imports(&file, Some(ShareSide::Theirs)).unwrap();
    assert_eq!((done.changes[0].effect, first.seats(HARBOUR)), (ShareEffect::BroughtBack, vec![5]));
}

#[test]
fn an_import_can_be_taken_back_and_a_restored_store_catches_up() {
    let (first, second) = Desk::pair();
    first.app.win_quote(first.quote(LANTERN, 2).id).unwrap();
    let file = first.sends();
    let backup = second.takes(&file).backup.unwrap();
    second.edit(LANTERN, |it| it.profile.owner = "Sales".into());
    first.takes(&second.sends());

    second.app.restore(Some(&backup)).unwrap();
    assert_eq!((second.seats(LANTERN), second.numbers().len()), (vec![8], 0));
    assert_eq!(first.takes(&second.sends()), SharePreview::default());
    second.edit(LANTERN, |it| it.profile.contact = "Studio".into());
    second.takes(&first.sends());
    let profile = second.customer(LANTERN).profile;
    assert_eq!((second.seats(LANTERN), &*profile.owner, &*profile.contact), (vec![10], "Sales", "Studio"));
}

#[test]
fn a_copied_data_folder_is_one_more_colleague() {
    let first = Desk::with_customers();
    first.quote(LANTERN, 1);
    let mut second = Desk { folder: TempDir::new().unwrap(), ..Desk::new() };
    fs::create_dir(second.path("data")).unwrap();
    first.app.back_up(Some(&second.path("data/pricedesk.db"))).unwrap();
    second.on(TODAY);
    for (desk, seats) in [(&first, 2), (&second, 3)] {
        desk.app.win_quote(desk.quote(LANTERN, seats).id).unwrap();
    }
    second.takes(&first.sends());
    first.takes(&second.sends());
    for desk in [&first, &second] {
        assert_eq!((desk.names().len(), desk.numbers().len(), desk.seats(LANTERN)), (2, 3, vec![8 + 2 + 3]));
    }
}

#[test]
fn spreadsheets_that_differ_in_a_cell_undo_neither_side_s_sales_and_edits() {
    let (first, mut second) = (Desk::with_customers(), Desk::new());
    second.on(TODAY + 1.day());
    second.import_customers(&BOTH.replace("Lantern,,", "Lantern,P100,"));
    for (desk, seats) in [(&first, 5), (&second, 2)] {
        desk.app.win_quote(desk.quote(LANTERN, seats).id).unwrap();
    }
    first.edit(LANTERN, |it| it.profile.contact = "Purchasing".into());
    second.takes(&first.sends());
    first.takes(&second.sends());
    for desk in [&first, &second] {
        let customer = desk.customer(LANTERN);
        assert_eq!(
            (desk.seats(LANTERN), customer.adobe_id.as_deref(), &*customer.profile.contact),
            (vec![8 + 5 + 2], Some("P100"), "Purchasing")
        );
    }
}

#[test]
fn of_spreadsheets_that_differ_in_one_product_only_that_is_asked_about() {
    for (side, photoshop) in [(ShareSide::Mine, 6), (ShareSide::Theirs, 4)] {
        let (first, second) = (Desk::new(), Desk::new());
        for (desk, photoshop, sold) in [(&first, 4, 5), (&second, 6, 2)] {
            desk.import_customers(&format!(
                "{LANTERN},,2026-12-28,{ACROBAT}01A12,8\n{LANTERN},,2026-12-28,{PHOTOSHOP}01A12,{photoshop}\n"
            ));
            desk.app.win_quote(desk.quote(LANTERN, sold).id).unwrap();
        }
        let done = second.imports(&first.sends(), Some(side)).unwrap();
        assert_eq!((done.questions.len(), done.questions[0].differences.len()), (1, 1));
        first.takes(&second.sends());
        assert_eq!([first.seats(LANTERN), second.seats(LANTERN)], [[8 + 5 + 2, photoshop]; 2]);
    }
}

#[test]
fn a_spreadsheet_that_is_undone_and_imported_again_leaves_one_of_each_customer() {
    for undoer_sends_first in [true, false] {
        let (first, second) = Desk::pair();
        set_markup(&second, HARBOUR, "5");
        second.app.win_quote(second.quote(LANTERN, 2).id).unwrap();
        first.app.undo_customer_import(None).unwrap();
        first.import_customers(BOTH);
        let (one, other) = if undoer_sends_first { (&first, &second) } else { (&second, &first) };
        for _ in 0..2 {
            assert_eq!(other.takes(&one.sends()).removed, 0);
            assert_eq!(one.takes(&other.sends()).removed, 0);
        }
        for desk in [&first, &second] {
            assert_eq!(desk.names(), [HARBOUR, LANTERN, "Quay Studio"]);
            assert_eq!(
                (desk.seats(LANTERN), rule_of(desk, HARBOUR).unwrap()),
                (vec![10], "5% markup".into())
            );
            assert_eq!(desk.numbered("1").draft.customer, Some(desk.id(LANTERN)));
        }
        first.app.remove_customer(first.id(HARBOUR)).unwrap();
        second.takes(&first.sends());
        assert_eq!(second.names(), [LANTERN, "Quay Studio"]);
    }
}

#[test]
fn a_removal_is_asked_about_where_the_colleague_has_not_seen_a_quote() {
    let (first, second) = Desk::pair();
    second.quote(HARBOUR, 1);
    first.app.remove_customer(first.id(HARBOUR)).unwrap();
    let file = first.sends();
    assert!(second.questions(&file)[0].ends_with("that your colleague has not seen."));
    second.imports(&file, Some(ShareSide::Mine)).unwrap();
    assert_eq!(second.takes(&file), SharePreview::default());
    first.takes(&second.sends());
    assert_eq!([first.seats(HARBOUR), second.seats(HARBOUR)], [[3], [3]]);
}

#[test]
fn a_question_gives_both_values() {
    let (first, second) = Desk::pair();
    for (desk, kind, language) in
        [(&first, TaxKind::ReverseCharge, Language::Fr), (&second, TaxKind::Rate, Language::De)]
    {
        let rate = (kind == TaxKind::Rate).then(|| "19".parse().unwrap());
        let tax = TaxTreatment { kind, rate, sentence: String::new() };
        desk.edit(LANTERN, |it| (it.profile.tax, it.profile.language) = (Some(tax), Some(language)));
    }
    assert_eq!(
        second.questions(&first.sends()),
        ["Paper Lantern: The language goes from “de” to “fr”. The tax goes from 19% to reverse charge."]
    );
}
