use jiff::civil::date;
use pricedesk_core::*;

use crate::support::*;

fn seats(customer: &Customer) -> Vec<(String, u32)> {
    customer.subscriptions.iter().map(|held| (held.offer_id.product().to_string(), held.quantity)).collect()
}

#[test]
fn an_anniversary_rolls_forward_by_whole_years() {
    for (known, next) in
        [(date(2023, 3, 1), IN_90_DAYS), (date(2025, 12, 1), TODAY), (date(2024, 2, 29), date(2027, 2, 28))]
    {
        let mut customer = Customer { anniversary: Some(known), ..Customer::default() };
        customer.roll_forward(TODAY);
        assert_eq!(customer.anniversary, Some(next));
    }
}

#[test]
fn a_won_first_order_gives_the_customer_seats_a_level_an_anniversary_and_a_used_code() {
    let quote = Case::new(&[(ACROBAT, 6), (ACROBAT, 4)]).with_code(percent_off("TEN", "10")).quote();
    let mut customer = Customer::default();
    customer.record_won(&quote);
    assert_eq!(seats(&customer), [(ACROBAT.into(), 10)]);
    assert_eq!(
        (shown(customer.licences.level), customer.anniversary),
        ("02".into(), Some(date(2027, 12, 1)))
    );
    assert_eq!(customer.used_codes, [used("TEN", ACROBAT, TODAY)]);

    customer.record_won(&Case::new(&[(ACROBAT, 1)]).quote());
    assert_eq!(shown(customer.licences.level), "02", "an older quote lowers no level");
}

#[test]
fn a_won_renewal_takes_effect_once_its_anniversary_has_passed() {
    let mut case = Case::new(&[(ACROBAT, 8)]).at_level("02").renewal();
    case.customer().anniversary = Some(IN_90_DAYS);
    case.customer().subscriptions = vec![holding(ACROBAT, 12), holding(PHOTOSHOP, 3)];
    let quote = case.quote();
    let customer = case.customer();
    customer.record_won(&quote);

    customer.roll_forward(IN_90_DAYS);
    assert_eq!((seats(customer).len(), shown(customer.licences.level)), (2, "02".into()));
    customer.roll_forward(date(2027, 3, 2));
    assert_eq!((seats(customer), shown(customer.licences.level)), (vec![(ACROBAT.into(), 8)], "01".into()));
    assert_eq!(
        (customer.anniversary, &customer.once_owned),
        (Some(date(2028, 3, 1)), &vec![parse(PHOTOSHOP)])
    );
}

#[test]
fn a_typed_customer_is_checked() {
    let refusal = |change: fn(&mut Customer)| {
        let mut customer = Customer { name: "Example".into(), ..Customer::default() };
        change(&mut customer);
        customer.validate(TODAY).err().map(|fault| fault.message).unwrap_or_default()
    };
    assert_eq!(refusal(|_| {}), "");
    assert!(refusal(|customer| customer.name = " ".into()).contains("no name"));
    assert!(refusal(|customer| customer.licences.level = Some(parse("T2"))).contains("T2 is a tier"));
    assert!(refusal(|customer| customer.anniversary = Some(date(2027, 12, 2))).contains("more than a year"));
    assert!(refusal(|customer| customer.subscriptions.push(holding(ACROBAT, 0))).contains("no licences"));
}
