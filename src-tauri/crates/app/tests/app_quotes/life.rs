//! Sending, revising, losing and listing quotes. A seat of Acrobat sells at 438.00, one of Photoshop at 876.00.

use std::thread;

use jiff::civil::date;
use pricedesk_app::{
    App,
    company::Company,
    core::{DraftLine, Policy, QuoteDraft, RenewalState, Rule},
    customers::RenewalSpan,
    edits::Edit,
    quotes::{QuoteQuery, QuoteState, QuoteView},
};
use serde_json::json;

use crate::{
    TODAY,
    sales::{ACROBAT, Shop},
    shown,
};

impl Shop {
    /// A first order for a typed name.
    pub fn offer(&self, seats: u32) -> QuoteView {
        let lines = vec![DraftLine::new(ACROBAT, seats)];
        let draft = QuoteDraft { customer_name: "Moon Cheese".into(), lines, ..QuoteDraft::default() };
        self.app.create_quote(self.list, draft).unwrap()
    }

    pub fn set_seats(&self, id: u32, seats: u32) -> QuoteView {
        let mut draft = self.app.get_quote(id).unwrap().draft;
        draft.lines[0].quantity = seats.to_string();
        self.app.save_quote(id, draft).unwrap()
    }

    pub fn set_markup(&self, percent: &str) {
        self.app.set_policy(Policy::with_rule(Rule::Markup(percent.parse().unwrap()))).unwrap();
    }

    /// Every revision of every quote, with its state and its amount before tax.
    pub fn listed(&self) -> Vec<String> {
        let quotes = self.app.find_quotes(&QuoteQuery::default()).unwrap().quotes.into_iter();
        quotes
            .map(|it| format!("{} {} {}", it.number, it.state.as_str(), shown(it.gist.before_tax)))
            .collect()
    }

    fn sent(&self, seats: u32) -> QuoteView {
        self.app.mark_sent(self.offer(seats).id).unwrap()
    }
}

pub fn changes(view: &QuoteView) -> Vec<&str> {
    view.changes.iter().map(|change| change.message.as_str()).collect()
}

#[test]
fn two_edits_of_a_sent_quote_make_one_revision_and_what_was_sent_stays() {
    let shop = Shop::new();
    let sent = shop.sent(2);
    shop.set_seats(sent.id, 3);
    let revised = shop.set_seats(sent.id, 4);
    assert_eq!(shop.listed(), ["Q-0001.2 open 1752.00", "Q-0001 superseded 876.00"]);
    assert_eq!(
        changes(&revised),
        [
            "The quantity of Acrobat Pro goes from 2 to 4.",
            "The total before tax goes from 876.00 USD to 1752.00 USD."
        ]
    );

    let kept = shop.app.get_quote(shop.app.quote_numbered("Q-0001").unwrap()).unwrap();
    assert_eq!((&kept.quote, &kept.draft, kept.sent), (&sent.quote, &sent.draft, Some(TODAY)));
    shop.app.export_quote(kept.id, &shop.folder.path().join("sent.xlsx"), None).unwrap();
    let refusals = [
        shop.app.save_quote(kept.id, revised.draft),
        shop.app.win_quote(kept.id),
        shop.app.mark_sent(kept.id),
        shop.app.lose_quote(kept.id, ""),
        shop.app.reopen_quote(kept.id),
        shop.app.add_option(kept.id, ""),
    ];
    assert_eq!(refusals.map(|it| it.unwrap_err().code), ["quote-superseded"; 6]);

    shop.app.mark_sent(sent.id).unwrap();
    assert_eq!(shop.set_seats(sent.id, 2).number, "Q-0001.3");
    assert_eq!(shop.app.quote_numbered("q-0001.3"), Ok(sent.id));
    assert_eq!(shop.app.quote_numbered("Q-0001.4").unwrap_err().code, "quote-missing");
    assert_eq!((shop.offer(1).number.as_str(), shop.app.list_quotes("").unwrap().len()), ("Q-0002", 2));
}

#[test]
fn every_road_to_a_change_makes_the_revision() {
    let mut shop = Shop::new();
    let roads: [fn(&App, u32) -> pricedesk_app::Result<QuoteView>; 6] = [
        |app, id| app.paste_quote_lines(id, "Photoshop\t1"),
        |app, id| app.reprice_quote(id, None),
        |app, id| app.extend_quote(id, date(2027, 2, 1)),
        |app, id| app.add_option(id, ""),
        |app, id| app.rename_option(id, "Teams"),
        |app, id| app.revise_quote(id),
    ];
    let sent = roads.map(|_| shop.sent(2).id);
    shop.on(date(2026, 12, 2));
    for (id, road) in sent.into_iter().zip(roads) {
        let view = road(&shop.app, id).unwrap();
        assert_eq!((view.revision, view.state, view.revisions.len()), (2, QuoteState::Open, 2), "{id}");
    }
}

#[test]
fn what_changes_nothing_for_the_customer_makes_no_revision() {
    let mut shop = Shop::new();
    let sent = shop.sent(2);
    shop.app.save_quote(sent.id, sent.draft.clone()).unwrap();
    shop.app.reprice_quote(sent.id, None).unwrap();
    shop.app.set_quote_note(sent.id, "Asks for a call").unwrap();
    shop.app.set_follow_up(sent.id, Some(date(2026, 12, 2))).unwrap();
    assert!(!shop.app.list_quotes("").unwrap()[0].follow_up_due);
    shop.on(date(2026, 12, 2));
    assert_eq!(shop.app.mark_sent(sent.id).unwrap().sent, Some(TODAY));
    assert_eq!(shop.listed(), ["Q-0001 sent 876.00"]);
    assert!(shop.app.list_quotes("call").unwrap()[0].follow_up_due);
    assert_eq!(
        shop.app.set_follow_up(sent.id, Some(date(226, 12, 2))).unwrap_err().code,
        "invalid-follow-up"
    );
}

#[test]
fn undoing_the_only_change_makes_it_the_sent_quote_again() {
    let shop = Shop::new();
    let sent = shop.sent(2);
    shop.set_seats(sent.id, 3);
    assert_eq!(shop.set_seats(sent.id, 2), sent);

    shop.set_markup("50");
    let kept = shop.app.keep_pricing(sent.id).unwrap();
    let repriced = shop.app.reprice_quote(sent.id, None).unwrap();
    assert_eq!(shop.listed(), ["Q-0001.2 open 1095.00", "Q-0001 superseded 876.00"]);
    shop.app.restore_pricing(sent.id, &kept, Edit::new(repriced.draft, sent.draft.clone())).unwrap();
    assert_eq!(shop.listed(), ["Q-0001 sent 876.00"]);

    shop.app.remove_option(shop.app.add_option(sent.id, "").unwrap().id).unwrap();
    assert_eq!(shop.listed(), ["Q-0001 sent 876.00"]);

    shop.app.revise_quote(sent.id).unwrap();
    shop.app.revise_quote(sent.id).unwrap();
    shop.set_seats(sent.id, 3);
    assert_eq!(shop.set_seats(sent.id, 2).number, "Q-0001.2");
}

#[test]
fn a_change_that_fails_leaves_the_sent_quote_alone() {
    let shop = Shop::new();
    let sent = shop.sent(2);
    assert!(shop.app.reprice_quote(sent.id, Some(99)).is_err());
    assert_eq!(shop.listed(), ["Q-0001 sent 876.00"]);
    shop.app.unmark_sent(sent.id).unwrap();
    assert_eq!(shop.set_seats(sent.id, 3).number, "Q-0001");
}

#[test]
fn two_programs_that_edit_a_sent_quote_at_once_make_one_revision() {
    let shop = Shop::new();
    let sent = shop.sent(2);
    let drafts = [
        QuoteDraft { title: "Seats".into(), ..sent.draft.clone() },
        QuoteDraft { remarks: "Thank you".into(), ..sent.draft.clone() },
    ];
    thread::scope(|scope| {
        for draft in drafts {
            let app = App::new(Some(shop.folder.path().into()), Some(TODAY)).unwrap();
            let edit = Edit::new(sent.draft.clone(), draft);
            scope.spawn(move || app.edit_quote(sent.id, edit).unwrap());
        }
    });
    assert_eq!(shop.listed(), ["Q-0001.2 open 876.00", "Q-0001 superseded 876.00"]);
    let view = shop.app.get_quote(sent.id).unwrap();
    assert_eq!(changes(&view), ["The subject has changed.", "The message has changed."]);
}

#[test]
fn a_revision_that_was_sent_is_not_given_again_after_a_restore() {
    let shop = Shop::new();
    let (sent, open) = (shop.sent(2).id, shop.offer(2).id);
    let backup = shop.folder.path().join("backup.db");
    shop.app.back_up(Some(&backup)).unwrap();
    shop.set_seats(sent, 3);
    for id in [sent, open, shop.offer(1).id] {
        shop.app.mark_sent(id).unwrap();
    }
    shop.app.restore(Some(&backup)).unwrap();
    let numbers = [shop.set_seats(sent, 4), shop.set_seats(open, 4), shop.offer(1)].map(|it| it.number);
    assert_eq!(numbers, ["Q-0001.3", "Q-0002.2", "Q-0004"]);
}

#[test]
fn a_sent_quote_expires_on_the_day_that_the_customer_read_and_can_still_be_won() {
    let mut shop = Shop::new();
    let valid_for =
        |shop: &Shop, valid_days| shop.app.set_company(&Company { valid_days, ..Company::default() });
    valid_for(&shop, 10).unwrap();
    let (sent, open) = (shop.sent(2).id, shop.offer(1).id);
    valid_for(&shop, 11).unwrap();
    shop.on(date(2026, 12, 12));
    assert_eq!(shop.listed(), ["Q-0002 open 438.00", "Q-0001 expired 876.00"]);
    assert_eq!(shop.app.get_quote(sent).unwrap().valid_until, date(2026, 12, 11));
    shop.on(date(2026, 12, 13));
    assert_eq!(shop.app.mark_sent(open).unwrap_err().code, "quote-expired");
    assert_eq!(shop.app.win_or_ask(sent).unwrap().state, QuoteState::Won);
}

#[test]
fn a_lost_renewal_is_due_again_and_can_be_reopened_or_won() {
    let mut shop = Shop::new();
    let id = shop.renewal(8);
    let state = |shop: &Shop| shop.app.renewals_between(&RenewalSpan::default()).unwrap().rows[0].state;
    shop.app.mark_sent(id).unwrap();
    assert_eq!(state(&shop), RenewalState::Quoted);
    shop.app.lose_quote(id, " Too dear ").unwrap();
    shop.on(date(2026, 12, 2));
    let lost = shop.app.lose_quote(id, "").unwrap().lost.unwrap();
    assert_eq!((lost.date, lost.reason.as_str(), state(&shop)), (TODAY, "Too dear", RenewalState::Due));
    assert_eq!(shop.app.reprice_quote(id, None).unwrap_err().code, "quote-lost");
    assert_eq!(shop.app.reopen_quote(id).unwrap().state, QuoteState::Sent);

    shop.app.lose_quote(id, "").unwrap();
    assert_eq!((shop.app.win_or_ask(id).unwrap().lost, state(&shop)), (None, RenewalState::Won));
    assert_eq!(shop.app.lose_quote(id, "").unwrap_err().code, "quote-won");
    assert_eq!(shop.app.reopen_quote(id).unwrap().state, QuoteState::Sent);
    assert_eq!(shop.app.reopen_quote(id).unwrap_err().code, "quote-not-won");
}

#[test]
fn the_changes_name_an_own_line_a_discount_and_the_language() {
    let shop = Shop::new();
    let sent = shop.sent(2);
    let mut draft = serde_json::to_value(&sent.draft).unwrap();
    draft["own_lines"] = json!([{"text": "Training", "quantity": "1", "unit_price": "124.00"}]);
    draft["discount"] = json!({"kind": "percent", "value": "3"});
    draft["language"] = json!("de");
    let revised = shop.app.save_quote(sent.id, serde_json::from_value(draft).unwrap()).unwrap();
    let expected = [
        "The language has changed.",
        "The discount has changed.",
        "1 × Training is added.",
        "The total before tax goes from 876.00 USD to 970.00 USD.",
    ];
    assert_eq!(changes(&revised), expected);
}
