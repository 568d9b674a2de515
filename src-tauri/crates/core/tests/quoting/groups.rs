use pricedesk_core::*;

use crate::support::*;

#[test]
fn linked_members_renew_at_the_level_of_their_pooled_seats() {
    for (seats, cost) in [(70, "22400.00"), (31, "9920.00")] {
        let mut case = Case::new(&[]).at_level("04").holding(&[(ACROBAT, seats)]).renewing();
        case.customer().linked_membership = Some(LinkedMembership::default());
        assert_eq!((case.level(), case.cost()), ("04".into(), cost.into()));
        assert_eq!(codes(&case.quote().notes), ["level-pooled"]);
    }
}

#[test]
fn a_large_agencys_level_moves_only_at_renewal() {
    for (seats, level) in
        [(50, "06"), (999, "06"), (1_200, "07"), (5_000, "08"), (9_999, "08"), (10_000, "09")]
    {
        let mut case = Case::new(&[(ACROBAT, seats)]).at_level("07").holding(&[(ACROBAT, seats)]);
        case.customer().large_agency = true;
        assert_eq!(case.level(), "07");
        assert_eq!(case.renewing().level(), level, "{seats}");
    }
}

fn for_schools(name: &str, detail: &str, seats: u32, own: &[SubSegment]) -> Case {
    let mut case = Case::new(&[("70000001CB", seats)]).listing("70000001CB04A12", name, "5");
    let mut column = AttributeBuilder::new("Additional Detail");
    column.set(case.list.offers.len() - 1, detail);
    case.list.attributes.extend(column.finish());
    (case.customer().segment, case.customer().sub_segments) = (Some(Segment::EDUCATION), own.to_vec());
    case
}

#[test]
fn an_offer_for_one_sub_segment_is_refused_to_another() {
    for (name, detail) in
        [("All Apps", "K-12 Site Licence (250+)"), ("All Apps (K-12: site licence (min. 250))", "")]
    {
        assert_eq!(for_schools(name, detail, 250, &[SubSegment::K12]).mistakes(), "");
        assert_eq!(
            for_schools(name, detail, 250, &[SubSegment::HigherEducation]).mistakes(),
            "other-sub-segment"
        );
        let short = for_schools(name, detail, 249, &[SubSegment::K12]);
        assert_eq!(
            (short.mistakes() == "offer-minimum", short.notes("offer-minimum")),
            (!detail.is_empty(), detail.is_empty())
        );
        assert_eq!(
            codes(&for_schools(name, detail, 250, &[]).quote().export_warnings()),
            ["sub-segment-unknown"]
        );
    }
    assert_eq!(
        for_schools("All Apps", "HED Lab", 100, &[SubSegment::NonProfit]).mistakes(),
        "other-sub-segment"
    );
    assert_eq!(for_schools("All Apps", "Named licence", 100, &[SubSegment::NonProfit]).mistakes(), "");
}

#[test]
fn a_line_abroad_is_never_priced_from_the_list_at_home() {
    let mut case = Case::new(&[]).holding(&[(ACROBAT, 10), (ACROBAT, 20)]);
    let site = Deployment { id: "west".into(), country: None, currency: Some(parse("EUR")) };
    case.customer().subscriptions[1].deployment = Some(site);
    let mut case = case.renewing();
    assert_eq!((case.mistakes(), case.cost()), ("list-for-currency-missing".into(), "-".into()));
    case.draft.lines[1].deployment = Some("east".into());
    assert_eq!(case.mistakes(), "deployment-unknown");
}

#[test]
fn a_deployments_list_prices_the_seats_at_home_only_with_a_warning() {
    let mut case = Case::new(&[(ACROBAT, 1)]).holding(&[(ACROBAT, 10)]);
    let site = Deployment { id: "west".into(), country: None, currency: Some(Currency::USD) };
    case.customer().subscriptions[0].deployment = Some(site);
    assert!(case.notes("home-currency-unknown"));
    case.customer().home_currency = Some(Currency::USD);
    assert!(!case.notes("home-currency-unknown"));
}

#[test]
fn nothing_renews_for_a_customer_who_has_left() {
    let mut case = Case::new(&[(ACROBAT, 1)]).holding(&[(ACROBAT, 10)]);
    case.customer().left = true;
    assert!(case.notes("customer-left") && case.renewing().draft.lines.is_empty());
}
