//! Going back to the prices that a quote had before it was priced afresh.

use pricedesk_app::{
    App,
    core::{DraftLine, Policy, QuoteDraft, Rule},
    edits::Edit,
    quotes::QuoteView,
};

use crate::{
    TODAY,
    sales::{ACROBAT, Shop},
    shown,
};

/// A quote for 3 seats that cost 365.00 each, at 20% markup. A week later the markup is 50%.
fn week_old_quote() -> (Shop, QuoteView) {
    let mut shop = Shop::new();
    let lines = vec![DraftLine::new(ACROBAT, 3)];
    let draft = QuoteDraft { order_date: Some(TODAY), lines, ..QuoteDraft::default() };
    let id = shop.app.create_quote(shop.list, draft).unwrap().id;
    shop.app = App::new(Some(shop.folder.path().into()), Some(TODAY + jiff::Span::new().days(7))).unwrap();
    shop.app.set_policy(Policy::with_rule(Rule::Markup("50".parse().unwrap()))).unwrap();
    let quote = shop.app.get_quote(id).unwrap();
    assert_eq!(shown(quote.quote.totals.customer), "1314.00");
    (shop, quote)
}

#[test]
fn a_repricing_is_taken_back_whole() {
    let (Shop { app, folder: _folder, .. }, before) = week_old_quote();
    let kept = app.keep_pricing(before.id).unwrap();
    let after = app.reprice_quote(before.id, None).unwrap();
    assert_eq!((shown(after.quote.totals.customer), after.draft.order_date), ("1642.50".into(), None));
    app.restore_pricing(before.id, &kept, Edit::new(after.draft, before.draft.clone())).unwrap();
    assert_eq!(app.get_quote(before.id).unwrap(), before);
}

#[test]
fn what_was_edited_since_stays_at_the_earlier_prices() {
    let (Shop { app, folder: _folder, .. }, before) = week_old_quote();
    let kept = app.keep_pricing(before.id).unwrap();
    let after = app.reprice_quote(before.id, None).unwrap();
    let mut edited = after.draft.clone();
    edited.lines[0].quantity = "5".into();
    app.save_quote(before.id, edited).unwrap();
    let back = app.restore_pricing(before.id, &kept, Edit::new(after.draft, before.draft)).unwrap();
    assert_eq!((shown(back.quote.totals.customer), back.draft.order_date), ("2190.00".into(), Some(TODAY)));
}

#[test]
fn neither_a_won_quote_nor_another_takes_the_kept_prices() {
    let (Shop { app, folder: _folder, .. }, before) = week_old_quote();
    let kept = app.keep_pricing(before.id).unwrap();
    let refusal = |id| {
        let edit = Edit::new(before.draft.clone(), before.draft.clone());
        app.restore_pricing(id, &kept, edit).unwrap_err().code
    };
    assert_eq!(refusal(app.duplicate_quote(before.id).unwrap().id), "pricing-unusable");
    app.win_quote(before.id).unwrap();
    assert_eq!(refusal(before.id), "quote-won");
}
