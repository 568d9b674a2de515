//! Several options in one quote. A seat of Acrobat costs 365.00 and sells at 438.00.

use pricedesk_app::{
    core::{Currency, Offer, PriceList, QuoteDraft},
    customers::RenewalSpan,
    edits::Edit,
    lists::{ListSource, NewList},
    quotes::{QuoteState, QuoteView},
};

use crate::{
    life::changes,
    sales::{ACROBAT, LANTERN, Shop},
    shown,
};

fn amounts(view: &QuoteView) -> Vec<String> {
    view.options.iter().map(|it| format!("{}:{}", it.name, shown(it.totals.customer))).collect()
}

impl Shop {
    fn option(&self, id: u32, name: &str, seats: u32) -> u32 {
        self.set_seats(self.app.add_option(id, name).unwrap().id, seats).id
    }

    fn acrobat_list(&self, supplier: &str, month: &str, cost: &str) -> u32 {
        let offer = Offer::new(format!("{ACROBAT}01A12").parse().unwrap(), "Acrobat Pro", cost.parse().ok());
        let list = PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, vec![offer]) };
        let new = NewList::new(format!("{supplier} {month}"), ListSource::Fetch, supplier);
        self.app.store_list(&list, &new).unwrap().id
    }
}

#[test]
fn options_have_their_own_lines_and_share_the_rest() {
    let shop = Shop::new();
    let first = shop.offer(2).id;
    let second = shop.option(first, " More\nseats ", 5);
    let draft = QuoteDraft {
        title: "Seats".into(),
        tax: "10".parse().ok(),
        ..shop.app.get_quote(second).unwrap().draft
    };
    assert_eq!(amounts(&shop.app.save_quote(second, draft).unwrap()), [":876.00", "More seats:2190.00"]);
    let view = shop.app.get_quote(first).unwrap();
    assert_eq!((view.draft.title.as_str(), shown(view.quote.totals.total)), ("Seats", "963.60".into()));

    assert_eq!(shop.app.add_option(first, "more SEATS").unwrap_err().code, "option-name-taken");
    shop.app.add_option(second, "").unwrap();
    assert_eq!(shop.app.add_option(first, "").unwrap_err().code, "too-many-options");
    assert_eq!(shop.listed(), ["Q-0001 open 876.00"]);
    assert_eq!(shop.offer(1).number, "Q-0002");
}

#[test]
fn a_removed_option_comes_back_to_its_place_and_catches_up() {
    let shop = Shop::new();
    let first = shop.offer(2).id;
    let second = shop.option(first, "More", 5);
    let left = shop.app.remove_option(first).unwrap();
    assert_eq!((left.id, shop.app.get_quote(first).unwrap().id), (second, second));
    assert_eq!(shop.app.win_quote(first).unwrap_err().code, "option-missing");
    assert_eq!(shop.app.remove_option(second).unwrap_err().code, "last-option");
    shop.app.save_quote(second, QuoteDraft { title: "Seats".into(), ..left.draft }).unwrap();
    let back = shop.app.restore_option(first).unwrap();
    assert_eq!(amounts(&back), [":876.00", "More:2190.00"]);
    assert_eq!(back.draft.title, "Seats");
}

#[test]
fn only_the_chosen_option_is_sold_and_taking_it_back_opens_them_all() {
    let shop = Shop::new();
    let first = shop.renewal(8);
    let second = shop.option(first, "Fewer", 6);
    let renewals = || {
        let renewals = shop.app.renewals_between(&RenewalSpan::default()).unwrap();
        (renewals.rows.len(), renewals.rows[0].quote, shown(renewals.customer))
    };
    assert_eq!(renewals(), (1, Some(first), "3504.00".into()));
    shop.app.win_or_ask(second).unwrap();
    assert_eq!(renewals(), (1, Some(second), "2628.00".into()));
    assert_eq!(shop.listed(), ["Q-0001 won 2628.00"]);
    assert_eq!(shop.app.win_quote(first).unwrap_err().code, "quote-won");
    assert_eq!(shop.app.main_option(first).unwrap().id, second);

    shop.app.take_back_win(first).unwrap();
    assert!(shop.app.quote_options(first).unwrap().iter().all(|option| option.state == QuoteState::Open));
    assert_eq!(shop.listed(), ["Q-0001 open 3504.00"]);
    shop.app.restore_win(first).unwrap();
    assert_eq!(shop.listed(), ["Q-0001 won 2628.00"]);
    shop.app.take_back_win(second).unwrap();
    shop.app.win_or_ask(first).unwrap();
    let sales = shop.app.get_customer(LANTERN, None).unwrap().sales;
    assert_eq!(sales.iter().map(|it| shown(it.sale.totals.customer)).collect::<Vec<_>>(), ["3504.00"]);
}

#[test]
fn duplicating_repricing_and_removing_take_all_options() {
    let shop = Shop::new();
    let first = shop.offer(2);
    let second = shop.option(first.id, "More", 4);
    shop.app.mark_sent(second).unwrap();
    shop.set_markup("50");
    let copy = shop.app.duplicate_quote(second).unwrap();
    assert_eq!(amounts(&copy), [":1095.00", "More:2190.00"]);

    let kept = shop.app.keep_pricing(first.id).unwrap();
    let repriced = shop.app.reprice_quote(first.id, None).unwrap();
    assert_eq!(amounts(&repriced), [":1095.00", "More:2190.00"]);
    assert_eq!(changes(&repriced)[2], "“More”: Acrobat Pro goes from 1752.00 USD to 2190.00 USD.");
    shop.app.remove_quote(second).unwrap();
    assert_eq!(shop.listed(), ["Q-0002 open 1095.00"]);
    shop.app.restore_quote(first.id).unwrap();
    assert_eq!(shop.listed().len(), 3);

    let back = shop.app.restore_pricing(first.id, &kept, Edit::new(repriced.draft, first.draft)).unwrap();
    assert_eq!(
        (amounts(&back), back.state),
        (vec![":876.00".into(), "More:1752.00".into()], QuoteState::Sent)
    );
}

#[test]
fn another_customer_and_its_undoing_reach_every_option() {
    let shop = Shop::new();
    let first = shop.offer(2);
    let second = shop.option(first.id, "More", 4);
    let before = shop.app.quote_options(first.id).unwrap();
    shop.set_markup("50");
    let kept = shop.app.keep_pricing(first.id).unwrap();
    let after =
        shop.app.save_quote(first.id, QuoteDraft { customer: Some(LANTERN), ..first.draft.clone() }).unwrap();
    assert_eq!(shop.app.get_quote(second).unwrap().customer_name, "Paper Lantern");
    shop.app.restore_pricing(first.id, &kept, Edit::new(after.draft, first.draft)).unwrap();
    assert_eq!(shop.app.quote_options(first.id).unwrap(), before);
}

#[test]
fn each_option_is_repriced_from_its_own_supplier_and_changes_names_the_quote_once() {
    let mut shop = Shop::new();
    shop.list = shop.acrobat_list("north", "2026-11", "100.00");
    let south = shop.acrobat_list("south", "2026-11", "200.00");
    let first = shop.offer(1).id;
    let second = shop.app.add_edited_option(first, "South", Some(south), |_| {}).unwrap().id;
    shop.option(first, "Two", 2);
    shop.app.lose_quote(shop.offer(1).id, "").unwrap();
    shop.app.mark_sent(first).unwrap();
    shop.app.revise_quote(first).unwrap();

    let north = shop.acrobat_list("north", "2026-12", "110.00");
    shop.acrobat_list("south", "2026-12", "210.00");
    let [old, new] = [shop.list, north].map(|id| shop.app.load_list(id).unwrap());
    let impacts = shop.app.quote_impacts(&old, &new).unwrap();
    let quotes: Vec<_> = impacts.iter().filter(|it| it.quote.is_some()).map(|it| it.name.as_str()).collect();
    assert_eq!(quotes, ["Q-0001.2"]);
    assert_eq!(
        amounts(&shop.app.reprice_quote(second, Some(north)).unwrap()),
        [":132.00", "South:252.00", "Two:264.00"]
    );
}
