use pricedesk_core::*;

use crate::support::*;

fn lines(steps: &[Step]) -> Vec<String> {
    steps.iter().map(|step| format!("{} {} {}", step.label, step.amount.unwrap(), step.currency)).collect()
}

#[test]
fn a_price_is_explained_from_list_price_to_customer_price() {
    let policy = Policy {
        uplift: parse("3.5"),
        sell_currency: Some(parse("EUR")),
        rates: vec![ExchangeRate { from: Currency::USD, to: parse("EUR"), rate: parse("0.92") }],
        ending: Some(Ending::Five),
        cap_at_street: true,
        ..markup("20")
    };
    let case = Case::new("365", policy).street("455.88").with(percent_off("10"));
    let explanation = case.pricer().explain(&case.list.offers[0]);
    assert_eq!(
        lines(&explanation.standard),
        [
            "List price 365.00 USD",
            "Uplift 377.775 USD",
            "Exchange 347.55 EUR",
            "Cost 347.55 EUR",
            "Rule 417.06 EUR",
            "Ending 420.00 EUR",
            "Cap 419.41 EUR",
            "Customer price 419.41 EUR",
        ]
    );
    assert_eq!(
        lines(&explanation.promo),
        [
            "List price 365.00 USD",
            "Promotion 328.50 USD",
            "Uplift 339.9975 USD",
            "Exchange 312.80 EUR",
            "Cost 312.80 EUR",
            "Saving passed on 377.47 EUR",
            "Customer price 377.47 EUR",
        ]
    );
    assert_eq!(explanation.standard[4].detail, "20% markup");
    assert_eq!(explanation.promo[1].detail, "CODE: 10% off");
}
