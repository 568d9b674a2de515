use fastrand::Rng;
use pricedesk_app::core::*;

use crate::{PRODUCTS, TODAY, prices, product};

#[test]
fn a_rule_decides_the_rows_that_pricing_each_of_them_finds() {
    let (list, mut random) = (prices(), Rng::with_seed(1));
    for _ in 0..200 {
        let mut policy = Policy::default();
        for _ in 0..random.u32(..25) {
            let scope = match random.u32(..6) {
                0 => Scope::All,
                1 | 2 => Scope::Family(format!(" famiLY {}", random.u32(..4))),
                _ => Scope::Product(product(random.u32(..=PRODUCTS)).parse().unwrap()),
            };
            let customer = Some(CustomerId(random.u32(..3))).filter(|id| id.0 > 0);
            policy.set_rule(ScopedRule { customer, scope, rule: Rule::Markup(Percent::ZERO) });
        }
        let decided = |(place, rule): (usize, &ScopedRule)| {
            let pricer = Pricer::new(&list, &policy, rule.customer).unwrap();
            list.offers.iter().filter(|offer| pricer.rule_for(offer) == Some(place)).count()
        };
        assert_eq!(policy.rows_decided(&list), Vec::from_iter(policy.rules.iter().enumerate().map(decided)));
    }
}

#[test]
fn two_spellings_of_one_family_are_two_rules_for_the_same() {
    let rule = |family: &str| ScopedRule {
        customer: None,
        scope: Scope::Family(family.into()),
        rule: Rule::Markup(Percent::ZERO),
    };
    let policy =
        |rules: &[&str]| Policy { rules: rules.iter().map(|it| rule(it)).collect(), ..Policy::default() };
    assert!(policy(&["Acrobat", "Sign"]).validate().is_ok());
    assert!(policy(&["Acrobat", "Sign", " ACROBAT"]).validate().is_err());
}

#[test]
fn the_best_code_is_the_first_with_the_most_off_among_those_that_cover_the_product() {
    let (list, mut random) = (prices(), Rng::with_seed(2));
    for _ in 0..100 {
        let terms: Vec<(u32, Vec<u32>)> = (0..random.u32(..12))
            .map(|_| (random.u32(1..5), (0..random.u32(..4)).map(|_| random.u32(..PRODUCTS)).collect()))
            .collect();
        let promotion = |(off, covered): &(u32, Vec<u32>)| Promotion {
            products: covered.iter().map(|number| product(*number).parse().unwrap()).collect(),
            ..Promotion::new("CODE", Outcome::Percentage { percent: off.to_string().parse().unwrap() })
        };
        let pricer = Pricer::new(&list, &Policy::default(), None).unwrap();
        let pricer = pricer.with_best_of(terms.iter().map(promotion).collect(), &Buyer::default(), TODAY);
        for (number, offer) in (0..).zip(list.offers.iter().step_by(2)) {
            let covering =
                (0..terms.len()).filter(|it| terms[*it].1.is_empty() || terms[*it].1.contains(&number));
            let best = covering.rev().max_by_key(|place| terms[*place].0);
            assert_eq!(pricer.price(offer).promo.map(|promo| promo.promotion), best);
            assert_eq!(pricer.is_covered(offer), best.is_some());
        }
    }
}
