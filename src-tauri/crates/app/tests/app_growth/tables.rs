use pricedesk_app::{
    core::{Rule, Scope, ScopedRule},
    customers::RenewalFilter,
    quotes::QuoteQuery,
};

use crate::{Desk, order, product};

#[test]
fn a_page_of_quotes_has_the_sums_of_them_all_and_follows_each_change() {
    let desk = Desk::new();
    let app = &desk.app;
    assert!(!app.has_quotes(false).unwrap());
    let ids = ["A", "B", "C", "D", "E"].map(|name| app.create_quote(desk.list, order(name)).unwrap().id);
    assert!(app.has_quotes(false).unwrap() && !app.has_quotes(true).unwrap());
    let seen = || {
        let all = app.quote_page(&QuoteQuery::default(), 1, 2).unwrap();
        let names = String::from_iter(all.page.rows.iter().map(|row| row.gist.customer_name.as_str()));
        (all.page.total, names, all.sums[0].customer.to_string(), all.undecided.len(), all.has_options)
    };
    assert_eq!(seen(), (5, "DC".into(), "600.00".into(), 5, false));

    app.remove_quote(ids[3]).unwrap();
    app.win_quote(ids[0]).unwrap();
    let option = app.add_option(ids[1], "More").unwrap().id;
    assert_eq!(seen(), (4, "CB".into(), "480.00".into(), 3, true));
    assert!(app.has_quotes(true).unwrap());

    app.restore_quote(ids[3]).unwrap();
    app.take_back_win(ids[0]).unwrap();
    app.remove_option(option).unwrap();
    assert_eq!(seen(), (5, "DC".into(), "600.00".into(), 5, false));
}

#[test]
fn a_page_of_renewals_leads_with_those_asked_for_and_follows_a_save() {
    let desk = Desk::new();
    let ids = ["A", "B", "C"].map(|name| desk.add(name));
    let page = |first: &[_]| desk.app.renewal_page(&RenewalFilter::default(), first, 0, 2).unwrap();
    let names = |first: &[_]| String::from_iter(page(first).page.rows.into_iter().map(|row| row.name));
    let all = page(&[]);
    assert_eq!(
        (all.page.total, all.open.len(), all.all.customer.unwrap().to_string()),
        (3, 3, "720.00".into())
    );
    assert_eq!((names(&[]), names(&[all.open[2].key])), ("AB".into(), "CA".into()));

    desk.app.win_quote(desk.app.quote_renewal(ids[0], desk.list).unwrap().id).unwrap();
    assert_eq!(Vec::from_iter(page(&[]).open.iter().map(|it| it.key.customer)), ids[1..]);
}

#[test]
fn rules_are_found_by_customer_product_and_family() {
    let desk = Desk::new();
    let rule = |customer, scope| ScopedRule { customer, scope, rule: Rule::Markup("5".parse().unwrap()) };
    let own = rule(Some(desk.add("Oak Mill")), Scope::Product(product(7).parse().unwrap()));
    let family = rule(None, Scope::Family("Family 1".into()));
    desk.app.change_rules(&[], vec![own.clone(), family.clone(), family.clone()]).unwrap();
    let found = |search| {
        let page = desk.app.rule_page(Some(desk.list), search, 0, 10).unwrap();
        assert_eq!((page.stored, page.undecided), (3, None));
        Vec::from_iter(page.page.rows.into_iter().map(|view| (view.rule, view.rows)))
    };
    assert_eq!(found("OAK product 7"), [(own, 2)]);
    assert_eq!(found("family"), [(family, 8)]);
}
