//! What a won upgrade, commitment, early or late renewal does to the customer, and taking each back.

use jiff::civil::date;
use pricedesk_app::{
    Date,
    core::{Currency, Customer, DraftLine, Note, Offer, PriceList, QuoteDraft, QuoteKind},
    import::{
        Choices,
        ImportMode::{self, Add, Replace},
    },
    lists::{ListSource, NewList},
};

use crate::{
    order,
    sales::{ACROBAT, FILE, LANTERN, PHOTOSHOP, Shop},
    shown,
};

impl Shop {
    fn lantern(&self) -> Customer {
        self.app.get_customer(LANTERN, None).unwrap().customer
    }

    fn quote(&self, draft: QuoteDraft) -> u32 {
        self.app.create_quote(self.list, draft).unwrap().id
    }

    fn upgrade(&self, seats: u32) -> u32 {
        let line = DraftLine { upgrade_from: Some(ACROBAT.into()), ..DraftLine::new(PHOTOSHOP, seats) };
        self.quote(QuoteDraft { kind: QuoteKind::Upgrade, lines: vec![line], ..order(LANTERN, &[]) })
    }

    fn early_renewal(&self, seats: u32, day: Date) -> u32 {
        let draft = order(LANTERN, &[(ACROBAT, seats, None)]);
        self.quote(QuoteDraft { kind: QuoteKind::Renewal, order_date: Some(day), ..draft })
    }

    fn import_table(&self, text: &str) {
        self.import_table_as(text, Replace);
    }

    fn import_table_as(&self, text: &str, mode: ImportMode) -> Vec<Note> {
        let path = self.folder.path().join("programme.csv");
        std::fs::write(&path, text).unwrap();
        let imported = self.app.import_customers_as(&path, &Choices::default(), mode).unwrap();
        assert_eq!(imported.report.count, 0, "{:?}", imported.report);
        imported.effect.notes
    }

    /// Takes a list with Acrobat at these costs for level 01, for 02 to 04 and for 12 into use.
    fn list_for(&mut self, month: &str, costs: [&str; 3]) {
        let offer = |(level, cost): (&str, &str)| {
            Offer::new(format!("{ACROBAT}{level}A12").parse().unwrap(), "Acrobat Pro", cost.parse().ok())
        };
        let offers = ["01", "02", "03", "04", "12"]
            .into_iter()
            .zip([0, 1, 1, 1, 2].map(|place| costs[place]))
            .map(offer)
            .collect();
        let list = PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, offers) };
        self.list =
            self.app.store_list(&list, &NewList::new(month, ListSource::File, "list.csv")).unwrap().id;
    }
}

#[test]
fn a_won_upgrade_moves_the_seats_and_the_same_file_does_not_move_them_back() {
    let shop = Shop::new();
    let (some, too_many) = (shop.upgrade(5), shop.upgrade(4));
    shop.app.win_or_ask(some).unwrap();
    shop.import(FILE, Replace);
    assert_eq!(shop.seats(LANTERN), [(3, 3), (5, 5)]);
    assert_eq!(shop.app.win_quote(too_many).unwrap_err().code, "seats-gone");

    let rest = shop.app.win_or_ask(shop.upgrade(3)).unwrap().id;
    assert_eq!((shop.seats(LANTERN), shop.lantern().once_owned.len()), (vec![(8, 8)], 1));
    for quote in [some, rest] {
        shop.app.take_back_win(quote).unwrap();
    }
    assert_eq!((shop.seats(LANTERN), shop.lantern().once_owned.len()), (vec![(8, 8)], 0));
    assert!(shop.lantern().subscriptions[0].offer_id.as_str().starts_with(ACROBAT));
}

#[test]
fn an_upgrade_and_a_renewal_give_the_same_seats_in_either_order() {
    for (upgraded_on, renewed_first) in [(date(2026, 12, 2), true), (date(2027, 1, 2), false)] {
        let mut shop = Shop::new();
        let renewal = shop.renewal(8);
        if renewed_first {
            shop.app.win_or_ask(renewal).unwrap();
        }
        shop.on(upgraded_on);
        shop.app.win_or_ask(shop.upgrade(5)).unwrap();
        if !renewed_first {
            assert_eq!(shop.lantern().overdue.unwrap().subscriptions[0].quantity, 8);
            shop.app.win_or_ask(renewal).unwrap();
        }
        shop.on(date(2027, 2, 1));
        assert_eq!(shop.seats(LANTERN), [(3, 3), (5, 5)]);
    }
}

#[test]
fn a_renewal_that_was_quoted_before_an_upgrade_is_asked_about() {
    let shop = Shop::new();
    let renewal = shop.renewal(8);
    shop.app.win_or_ask(shop.upgrade(5)).unwrap();
    assert_eq!(shop.app.win_or_ask(renewal).unwrap_err().code, "win-differs");
}

/// Adobe's example: of 100 seats with an anniversary on 1 October, 40 are renewed on 10 September.
#[test]
fn an_early_renewal_of_some_seats_moves_the_anniversary_and_leaves_the_rest_due() {
    let (day, due, next) = (date(2027, 9, 10), date(2027, 10, 1), date(2028, 10, 1));
    for rest_won_on in [None, Some(date(2027, 9, 20)), Some(date(2027, 10, 5))] {
        let mut shop = Shop::new();
        shop.on(day);
        let file = "Paper Lantern,,2027-10-01,65304578CA01A12,100\n";
        shop.import(file, Replace);
        shop.list_for("2027-09", ["365.00"; 3]);
        let early = shop.early_renewal(40, day);
        assert!(shop.app.preview_win(early).unwrap().leaves_rest);
        shop.app.win_or_ask(early).unwrap();
        shop.import(file, Replace);
        let customer = shop.lantern();
        assert_eq!((customer.anniversary, customer.renewal_date), (Some(next), Some(due)));

        if let Some(won_on) = rest_won_on {
            shop.on(won_on);
            let rest = shop.app.quote_renewal(LANTERN, shop.list).unwrap();
            assert_eq!((rest.quote.lines[0].quantity, rest.quote.period.unwrap().from), (Some(60), due));
            shop.app.win_or_ask(rest.id).unwrap();
        }
        shop.on(date(2027, 11, 1));
        let customer = shop.lantern();
        assert_eq!((customer.anniversary, customer.renewal_date), (Some(next), None));
        assert_eq!((shop.seats(LANTERN), customer.subscriptions[0].renewed_quantity), (vec![(100, 100)], 0));
    }
}

#[test]
fn an_early_renewal_of_all_seats_settles_the_renewal_until_it_is_taken_back() {
    let mut shop = Shop::new();
    let before = shop.lantern();
    let quote = shop.app.win_or_ask(shop.early_renewal(8, crate::TODAY)).unwrap().id;
    assert_eq!(shop.lantern().anniversary, Some(date(2027, 12, 28)));
    shop.app.save_customer(Customer { name: "Lantern Ltd".into(), ..shop.lantern() }).unwrap();
    shop.app.take_back_win(quote).unwrap();
    assert_eq!(shop.lantern(), Customer { name: "Lantern Ltd".into(), ..before });

    shop.app.win_or_ask(quote).unwrap();
    shop.on(date(2027, 1, 2));
    assert_eq!((shop.seats(LANTERN), shop.lantern().overdue), (vec![(8, 8)], None));
}

#[test]
fn a_won_commitment_keeps_its_prices_when_their_list_is_gone() {
    let mut shop = Shop::new();
    shop.list_for("2026-12", ["365.00", "345.00", "335.00"]);
    let december = shop.list;
    let quote = shop.quote(QuoteDraft { commit: Some(10), ..order(LANTERN, &[(ACROBAT, 2, None)]) });
    shop.app.win_or_ask(quote).unwrap();
    // Begun within 30 days of the anniversary, it has three full terms from there.
    let commitment = shop.lantern().commitment.unwrap();
    assert_eq!((commitment.licences, commitment.end), (Some(10), Some(date(2029, 12, 27))));

    shop.on(date(2028, 12, 1));
    shop.import(FILE, Replace);
    shop.list_for("2028-12", ["400.00", "380.00", "370.00"]);
    shop.app.remove_list(december).unwrap();
    let cost = |shop: &Shop| shown(shop.app.quote_renewal(LANTERN, shop.list).unwrap().quote.totals.cost);
    assert_eq!(cost(&shop), "3350.00");
    shop.app.take_back_win(quote).unwrap();
    assert_eq!((cost(&shop), shop.lantern().commitment), ("3200.00".into(), None));
}

#[test]
fn a_late_renewal_brings_back_what_lapsed_and_leaves_the_rest() {
    let mut shop = Shop::new();
    shop.on(date(2027, 1, 5));
    shop.import_table(
        "Customer,Coterm date,SKU,Seats,Allowed actions\n\
         Paper Lantern,2027-12-28,65304578CA01A12,8,MANUAL_RENEWAL\n\
         Paper Lantern,2027-12-28,65305158CA01A12,3,\n",
    );
    let renewal = shop.renewal(6);
    shop.app.win_or_ask(renewal).unwrap();
    shop.on(date(2027, 3, 1));
    assert_eq!(shop.seats(LANTERN), [(6, 6), (3, 3)]);
    shop.app.take_back_win(renewal).unwrap();
    assert_eq!(shop.seats(LANTERN), [(8, 0), (3, 3)]);
    shop.win_order(ACROBAT, 2);
    assert_eq!(shop.seats(LANTERN), [(8, 0), (3, 3), (2, 2)], "an order brings no lapsed seat back");
}

#[test]
fn a_file_gives_every_fact_of_the_programme_and_a_plainer_one_takes_none_away() {
    let shop = Shop::new();
    shop.import_table(
        "Customer;cotermDate;renewalDate;SKU;Seats;renewedQuantity;renewalCode;Deployment ID;Country;Currency;\
         3YC status;3YC start;3YC end;3YC minimum;Recommitment;Recommitted quantity;Sub-segment\n\
         Paper Lantern;2027-12-28;2026-12-28;65304578CA01A12;120;40;MOQ_100;;US;USD;Committed;2024-12-28;2027-12-27;100;accepted;150;K_12\n\
         Paper Lantern;2027-12-28;2026-12-28;65304578CA01A12;20;;;Berlin;Germany;€;;;;;;;\n",
    );
    let check = |seats| {
        let customer = shop.lantern();
        let [home, berlin] = customer.subscriptions.clone().try_into().unwrap();
        assert_eq!((home.quantity, home.renewed_quantity, home.high_growth), (seats, 40, Some(100)));
        let site = berlin.deployment.unwrap();
        assert_eq!([site.id, shown(site.country), shown(site.currency)], ["Berlin", "DE", "EUR"]);
        assert_eq!([shown(customer.country), shown(customer.home_currency)], ["US", "USD"]);
        assert_eq!([customer.renewal_date, customer.anniversary].map(shown), ["2026-12-28", "2027-12-28"]);
        let (present, next) = (customer.commitment.unwrap(), customer.recommitment_request.unwrap());
        assert_eq!((present.licences, present.end), (Some(100), Some(date(2027, 12, 27))));
        assert_eq!((next.is_accepted(), next.licences, customer.sub_segments.len()), (true, Some(150), 1));
    };
    check(120);
    shop.import(&[FILE.replace(",8", ",125"), FILE.replace(",8", ",20")].concat(), Replace);
    check(125);
}

#[test]
fn a_file_tells_groups_requests_long_terms_and_who_has_left() {
    let shop = Shop::new();
    shop.import_table(
        "Customer,Anniversary,Linked membership,LGA,Extended term,Has left,Commitment status,Committed quantity\n\
         Agency,2027-03-01,no,Yes,,,none,\n\
         Asking,2027-03-01,,,,,ACCEPTED,10\n\
         Gone,2027-03-01,,,,x,,\n\
         Long,2029-03-01,,,yes,,,\n\
         Member,2027-03-01,Valley Schools,,,,,\n",
    );
    let [agency, asking, gone, long, member, _] = shop.app.customers().unwrap().try_into().unwrap();
    assert_eq!((agency.large_agency, agency.linked_membership, agency.commitment), (true, None, None));
    assert_eq!((asking.commitment, asking.commitment_request.unwrap().licences), (None, Some(10)));
    assert_eq!((gone.left, long.extended_term, member.left), (true, true, false));
    assert_eq!(member.linked_membership.unwrap().name, "Valley Schools");
}

#[test]
fn a_late_renewal_of_what_lapsed_ends_nothing_once_adobe_has_taken_it() {
    let mut shop = Shop::new();
    shop.on(date(2027, 1, 5));
    let table = "Customer,Anniversary,SKU,Seats,Lapsed\n\
                 Paper Lantern,2027-12-28,65304578CA01A12,8,yes\n\
                 Paper Lantern,2027-12-28,65305158CA01A12,3,\n";
    shop.import_table(table);
    let renewal = shop.renewal(8);
    shop.import_table(&table.replace("yes", ""));
    shop.app.win_or_ask(renewal).unwrap();
    assert_eq!(shop.seats(LANTERN), [(8, 8), (3, 3)]);
}

#[test]
fn seats_that_were_renewed_or_upgraded_in_another_way_meanwhile_are_asked_about() {
    let asked = |shop: &Shop, quote| shop.app.preview_win(quote).unwrap().questions.remove(0).code;
    let shop = Shop::new();
    let (whole, again) = (shop.renewal(8), shop.early_renewal(3, crate::TODAY));
    shop.app.win_or_ask(shop.early_renewal(5, crate::TODAY)).unwrap();
    assert_eq!([whole, again].map(|quote| asked(&shop, quote)), ["seats-held-already"; 2]);

    let shop = Shop::new();
    let upgrade = shop.upgrade(3);
    shop.import(
        &format!("{}Paper Lantern,,2026-12-28,65305158CA01A12,3\n", FILE.replace(",8", ",5")),
        Replace,
    );
    assert_eq!(asked(&shop, upgrade), "seats-held-already");
}

#[test]
fn the_first_part_of_a_renewal_is_taken_back_only_after_the_rest() {
    let shop = Shop::new();
    let [first, rest] =
        [5, 3].map(|seats| shop.app.win_or_ask(shop.early_renewal(seats, crate::TODAY)).unwrap().id);
    assert_eq!(shop.app.take_back_win(first).unwrap_err().code, "win-relied-on");
    for quote in [rest, first] {
        shop.app.take_back_win(quote).unwrap();
    }
    assert_eq!(shop.seats(LANTERN), [(8, 8)]);
}

#[test]
fn two_rows_of_one_product_are_upgraded_and_renewed_early_as_one() {
    let shop = Shop::new();
    shop.import(&[FILE, &FILE.replace(",8", ",4")].concat(), Replace);
    assert!(!shop.app.preview_win(shop.early_renewal(12, crate::TODAY)).unwrap().leaves_rest);
    shop.app.win_or_ask(shop.upgrade(10)).unwrap();
    assert_eq!(shop.seats(LANTERN), [(2, 2), (10, 10)]);
}

#[test]
fn each_deployment_is_news_by_itself() {
    let row = |site, seats| format!("Paper Lantern,2026-12-28,65304578CA01A12,{seats},{site}\n");
    let table = |rows: &[String]| format!("Customer,Anniversary,SKU,Seats,Deployment ID\n{}", rows.concat());
    let shop = Shop::new();
    shop.import_table(&table(&[row("", 8), row("D1", 4)]));
    shop.win_order(ACROBAT, 5);
    shop.import_table(&table(&[row("", 8), row("D1", 6)]));
    assert_eq!(shop.seats(LANTERN), [(13, 13), (6, 6)]);
    shop.import_table_as(&table(&[row("", 14)]), Add);
    assert_eq!(shop.seats(LANTERN), [(14, 14), (6, 6)]);
}

#[test]
fn an_odd_cell_in_a_further_column_is_named_and_costs_the_row_nothing() {
    let odd = [
        ("3YC status", "Pending"),
        ("MOQ", "1"),
        ("LGA", "Parramatta"),
        ("Left", "3"),
        ("3YC end", "03/04/2027"),
    ];
    for (heading, value) in odd {
        let shop = Shop::new();
        let table = format!(
            "Customer,Anniversary,SKU,Seats,3YC start,Deployment,{heading}\n\
             Paper Lantern,2026-12-28,65304578CA01A12,9,2025-12-28,Cloud,{value}\n"
        );
        let [note] = shop.import_table_as(&table, Replace).try_into().unwrap();
        assert!(note.message.contains(heading) && note.message.contains(value), "{note:?}");
        assert_eq!((shop.seats(LANTERN), &shop.lantern().subscriptions[0].deployment), (vec![(9, 9)], &None));
    }
}
