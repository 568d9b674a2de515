use pricedesk_app::core::{CustomerId, Rule, Scope, ScopedRule};

use crate::{app, list, store};

fn rule(customer: Option<u32>, scope: Scope, margin: &str) -> ScopedRule {
    ScopedRule { customer: customer.map(CustomerId), scope, rule: Rule::Margin(margin.parse().unwrap()) }
}

#[test]
fn each_row_counts_for_the_one_rule_that_decides_it() {
    let (app, _folder) = app();
    let offers = [
        ("65304578CA01A12", "Acrobat", "1"),
        ("65304578CA02A12", "Acrobat", "1"),
        ("65304579CA01A12", "Acrobat", "1"),
        ("65304580CA01A12", "Sign", "1"),
    ];
    let list = store(&app, &list("", &offers));
    let family = || Scope::Family("acrobat".into());
    let product = Scope::Product("65304578CA".parse().unwrap());
    app.change_rules(
        &[],
        vec![rule(Some(7), family(), "1"), rule(None, product, "2"), rule(None, family(), "3")],
    )
    .unwrap();

    let overview = app.rule_overview(Some(list)).unwrap();
    let decided: Vec<_> =
        overview.rules.iter().map(|view| format!("{}: {}", view.rule.rule, view.rows)).collect();
    assert_eq!(decided, ["3% margin: 1", "2% margin: 2", "1% margin: 3"]);
    assert_eq!((overview.undecided, overview.rules[1].product.as_deref()), (1, Some("Acrobat")));
}

#[test]
fn a_change_of_rules_can_be_undone_and_a_refused_one_changes_nothing() {
    let (app, _folder) = app();
    let [first, second, impossible] = ["10", "20", "100"].map(|margin| vec![rule(None, Scope::All, margin)]);
    app.change_rules(&[], first.clone()).unwrap();
    let displaced = app.change_rules(&[], second.clone()).unwrap();
    assert_eq!(app.change_rules(&second, impossible).unwrap_err().code, "invalid-rule");
    assert_eq!(app.policy().unwrap().rules, second);

    app.change_rules(&second, displaced).unwrap();
    assert_eq!(app.policy().unwrap().rules, first);
}
