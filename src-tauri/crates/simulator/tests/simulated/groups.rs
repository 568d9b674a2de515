//! What counts toward a level, and the customers whose level or offers are special.

use jiff::{ToSpan, civil::date};
use pricedesk_simulator::{Customer, Data, Offer, Subscription};
use serde_json::{Value, json};

use crate::client::*;

fn holder(id: &str, offer: &str, seats: u32) -> Customer {
    Customer::new(id, "Example")
        .anniversary(TODAY + 365.days())
        .subscribed(Subscription::new("a", offer, seats))
}

#[tokio::test]
async fn only_some_products_count_and_a_credit_pack_is_not_prorated() {
    for (name, expected) in [
        ("Stock Credit Pack for Teams (40 credits pack)", "5 × 01A12 = 365, 5 × 01A12 = 500"),
        ("Acrobat Classic 2024 for Teams", "5 × 01A12 = 365, 5 × 01A12 = 100"),
        ("Acrobat Services API for Enterprise", "5 × 01A12 = 365, 5 × 01A12 = 100"),
        ("Lightroom with Classic for Teams", "5 × 02A12 = 365, 5 × 02A12 = 100"),
    ] {
        let offers = [two_products(), at_all_levels("30000001CA01A12", name, "100")].concat();
        let customer = Customer::new("1", "Example").anniversary(TODAY + 73.days());
        let client = Client::to(Data::empty(TODAY).with_offers(offers).with_customers([customer])).await;
        assert_eq!(
            outcome(client.preview("1", &[(PHOTOSHOP, 5, ""), ("30000001CA01A12", 5, "")]).await),
            expected
        );
    }
}

#[tokio::test]
async fn linked_members_pool_their_seats() {
    let members = [
        holder("1", ACROBAT, 70).linked("Group"),
        holder("2", ACROBAT, 31).linked("Group"),
        holder("3", ACROBAT, 31),
    ];
    let client = Client::to(Data::empty(TODAY).with_offers(two_products()).with_customers(members)).await;
    assert_eq!(outcome(client.order("2", renewal_of(&[])).await), "31 × 04A12 = 11315");
    assert_eq!(outcome(client.order("3", renewal_of(&[])).await), "31 × 02A12 = 11315");
    let (_, account) = client.get("/v3/customers/2").await;
    assert_eq!(each(&account["discounts"], "/level"), ["04"]);
    assert_eq!(account["linkedMembership"]["linkedMembershipType"], "MEMBER");
}

#[tokio::test]
async fn a_large_agency_changes_level_only_at_renewal() {
    const OFFER: &str = "65304578CC06A12";
    let offers = [Offer::new(OFFER, "Acrobat Pro", "10"), Offer::new("65304578CC07A12", "Acrobat Pro", "9")];
    let agencies =
        [holder("1", OFFER, 1200).large_agency().level("06"), Customer::new("2", "New").large_agency()];
    let client = Client::to(Data::empty(TODAY).with_offers(offers).with_customers(agencies)).await;
    assert_eq!(outcome(client.preview("1", &[(OFFER, 1000, "")]).await), "1000 × 06A12 = 10000");
    assert_eq!(outcome(client.order("1", renewal_of(&[])).await), "1200 × 07A12 = 10800");
    assert_eq!(outcome(client.preview("2", &[(OFFER, 99, "")]).await), "400 1170");
    assert_eq!(
        each(&client.get("/v3/customers/1").await.1["benefits"], "/type"),
        ["LARGE_GOVERNMENT_AGENCY"]
    );
}

#[tokio::test]
async fn an_education_offer_keeps_to_its_sub_segment_and_its_minimum() {
    const OFFER: &str = "65322715CB04A12";
    let offers = [Offer::new(OFFER, "Shared Device", "10").detail("K-12 Lab (100+)")];
    let schools = [
        Customer::new("1", "School").education("K_12"),
        Customer::new("2", "College").education("HIGHER_ED"),
    ];
    let client = Client::to(Data::empty(TODAY).with_offers(offers).with_customers(schools)).await;
    for (customer, seats, expected) in
        [("1", 100, "100 × 04A12 = 1000"), ("1", 99, "400 2120"), ("2", 100, "400 2129")]
    {
        assert_eq!(outcome(client.preview(customer, &[(OFFER, seats, "")]).await), expected);
    }
}

#[tokio::test]
async fn a_global_customer_has_one_level_and_a_preview_for_each_currency() {
    let row = |price, currency| Offer::new("65304578CA02A12", "Acrobat Pro", price).only_in(currency);
    let customer = (holder("1", ACROBAT, 4).anniversary(date(2026, 4, 1)).deploying("d", "DE", "EUR"))
        .subscribed(Subscription::new("b", ACROBAT, 6).deployed("d"));
    let data =
        Data::empty(TODAY).with_offers([row("345", "USD"), row("300", "EUR")]).with_customers([customer]);
    let client = Client::to(data).await;
    let abroad = |deployment: Value, currency| {
        let line = json!({"extLineItemNumber": 1, "offerId": ACROBAT, "quantity": 6, "subscriptionId": "b", "deploymentId": deployment, "currencyCode": currency});
        client.order("1", json!({"orderType": "PREVIEW_RENEWAL", "lineItems": [line]}))
    };
    assert_eq!(outcome(client.order("1", renewal_of(&[])).await), "400 2148");
    assert_eq!(outcome(client.order("1", renewal_of(&[(ACROBAT, 4, "a")])).await), "4 × 02A12 = 1380");
    assert_eq!(outcome(abroad(json!("d"), "EUR").await), "6 × 02A12 = 1800");
    assert_eq!(outcome(abroad(json!("d"), "USD").await), "400 2137");
    assert_eq!(outcome(abroad(json!("other"), "EUR").await), "404 2138");
    let (_, listed) = client.get("/v3/customers/1/deployments").await;
    assert_eq!(each(&listed["items"], "/companyProfile/address/country"), ["DE"]);
}
