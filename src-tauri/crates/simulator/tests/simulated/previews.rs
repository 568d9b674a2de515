use jiff::civil::{Date, date};
use pricedesk_simulator::{Customer, Data, Offer, Promotion};
use serde_json::json;

use crate::client::*;

const TOTAL: &str = "/pricing/lineItemPartnerPrice";
const IN_90_DAYS: Date = date(2026, 6, 14);

fn customer() -> Customer {
    Customer::new("1", "Example").anniversary(IN_90_DAYS)
}

fn shop(customer: Customer) -> Data {
    let last_year = |code| Promotion::percent(code, "10").between(date(2025, 1, 1), date(2025, 12, 31));
    Data::empty(TODAY).with_offers(two_products()).with_customers([customer]).with_promotions([
        Promotion::percent("TEN", "10"),
        Promotion::fixed_discount("TWENTY", "US", "USD", "20"),
        Promotion::fixed_discount("HUGE", "US", "USD", "999"),
        Promotion::fixed_discount("EURO", "DE", "EUR", "20"),
        Promotion::fixed_price("NEW", "US", "USD", "99").covering([PHOTOSHOP]).intro(),
        Promotion::percent("SOON", "10").between(date(2026, 3, 17), date(2026, 4, 1)),
        Promotion::percent("LAST_DAY", "10").between(date(2026, 3, 1), TODAY),
        last_year("OVER"),
        last_year("KEPT").locked_until(TODAY),
    ])
}

#[tokio::test]
async fn adobes_printed_preview_comes_out_to_the_cent() {
    let client = Client::to(shop(customer())).await;
    let (_, reply) = client.preview("1", &[(ACROBAT, 10, "TEN"), (PHOTOSHOP, 10, "TWENTY")]).await;
    let lines = &reply["lineItems"];
    assert_eq!(each(lines, "/offerId"), ["65304578CA02A12", "65305162CA02A12"]);
    assert_eq!(each(lines, "/proratedDays"), ["90", "90"]);
    assert_eq!(each(lines, "/pricing/discountedPartnerPrice"), ["328.5", "345"]);
    assert_eq!(each(lines, "/pricing/netPartnerPrice"), ["81", "85.068"]);
    assert_eq!(each(lines, TOTAL), ["810", "850.68"]);
    assert_eq!(each(&reply["pricingSummary"], "/totalLineItemPartnerPrice"), ["1660.68"]);
}

#[tokio::test]
async fn proration_follows_adobes_examples_in_common_and_leap_years() {
    for (today, anniversary, days, total) in [
        (date(2022, 7, 25), date(2023, 3, 10), "228", "108.24"),
        (date(2019, 5, 20), date(2020, 3, 10), "295", "139.67"),
    ] {
        let offers =
            [Offer::new(ACROBAT, "Acrobat Pro", "173.28"), Offer::new(PHOTOSHOP, "Pack", "50").unprorated()];
        let data =
            Data::empty(today).with_offers(offers).with_customers([customer().anniversary(anniversary)]);
        let (_, reply) = Client::to(data).await.preview("1", &[(ACROBAT, 1, ""), (PHOTOSHOP, 1, "")]).await;
        assert_eq!(each(&reply["lineItems"], "/proratedDays"), [days, "null"]);
        assert_eq!(each(&reply["lineItems"], TOTAL), [total, "50"]);
    }
}

#[tokio::test]
async fn a_stand_in_customer_pays_a_whole_year_at_adobes_rounding() {
    let prices = [
        ("11111111CA01A12", "89.99"),
        ("22222222CA01A12", "87.99"),
        ("33333333CA01A12", "75.99"),
        ("44444444CA01A12", "0.05"),
    ];
    let data = Data::empty(TODAY)
        .with_offers(prices.map(|(id, price)| Offer::new(id, "Product", price)))
        .with_promotions([Promotion::percent("OFF", "20"), Promotion::percent("HALF", "50")]);
    let lines = prices.map(|(id, price)| (id, 1, if price == "0.05" { "HALF" } else { "OFF" }));
    let (_, reply) = Client::to(data).await.preview("1234567890COM", &lines).await;
    assert_eq!(each(&reply["lineItems"], TOTAL), ["71.99", "70.39", "60.79", "0.03"]);
}

#[tokio::test]
async fn the_level_is_the_higher_of_the_customers_and_the_orders() {
    let offers = [two_products(), at_all_levels("30000001CA01A12", "AI Assistant", "50")].concat();
    for (held, second, quantities, level) in [
        (None, PHOTOSHOP, (5, 4), "01"),
        (None, PHOTOSHOP, (6, 4), "02"),
        (None, "30000001CA01A12", (6, 40), "01"),
        (Some("03"), PHOTOSHOP, (1, 1), "03"),
        (Some("12"), PHOTOSHOP, (59, 1), "13"),
        (Some("14"), PHOTOSHOP, (1, 1), "14"),
    ] {
        let customer = Customer { level: held.map(str::to_owned), ..customer() };
        let client = Client::to(shop(customer).with_offers(offers.clone())).await;
        let (_, reply) =
            client.preview("1", &[(ACROBAT, quantities.0, ""), (second, quantities.1, "")]).await;
        assert_eq!(
            reply["lineItems"][0]["offerId"],
            format!("65304578CA{level}A12"),
            "{held:?} {quantities:?}"
        );
    }
}

#[tokio::test]
async fn transactions_reach_their_own_tier_and_are_not_prorated() {
    let sign = [("65322441CAT1012", "2.50"), ("65322441CAT3012", "2.10")]
        .map(|(id, price)| Offer::new(id, "Sign", price));
    let client = Client::to(shop(customer()).with_offers([two_products(), sign.into()].concat())).await;
    let (_, reply) = client.preview("1", &[("65322441CAT1012", 2500, ""), (ACROBAT, 1, "")]).await;
    assert_eq!(each(&reply["lineItems"], "/offerId"), ["65322441CAT3012", ACROBAT]);
    assert_eq!(each(&reply["lineItems"], TOTAL), ["5250", "90"]);
}

#[tokio::test]
async fn a_commitment_locks_the_price_of_its_start() {
    let row = |price| Offer::new("65304578CA12A12", "Acrobat Pro", price);
    let offers = [
        row("1300.00"),
        row("1206.84").committed(date(2022, 5, 3), date(2023, 11, 1)),
        row("1263.24").committed(date(2023, 11, 2), date(2024, 8, 1)),
        row("1100.00").committed(date(2023, 11, 2), date(2024, 8, 1)).discount_code("HVD"),
    ];
    for (start, code, price) in [
        (date(2023, 11, 1), Some("HVD"), "1206.84"),
        (date(2023, 11, 2), None, "1263.24"),
        (date(2023, 11, 2), Some("HVD"), "1100"),
        (date(2024, 8, 2), None, "1300"),
    ] {
        let committed = customer().level("12").commitment(start, date(2026, 10, 31), 10);
        let committed = Customer { discount_code: code.map(str::to_owned), ..committed };
        let (_, reply) = Client::to(shop(committed).with_offers(offers.clone()))
            .await
            .preview("1", &[(ACROBAT, 1, "")])
            .await;
        assert_eq!(each(&reply["lineItems"], "/pricing/partnerPrice"), [price], "{start} {code:?}");
    }
}

#[tokio::test]
async fn a_code_applies_only_within_its_terms_and_the_customers_history() {
    let used = |code| customer().redeemed(code, ACROBAT, date(2025, 8, 1));
    for (customer, offer, code, result, price) in [
        (customer(), ACROBAT, "last_day", "SUCCESS", "328.5"),
        (customer(), ACROBAT, "HUGE", "SUCCESS", "0"),
        (customer(), PHOTOSHOP, "NEW", "SUCCESS", "99"),
        (used("KEPT"), ACROBAT, "KEPT", "SUCCESS", "328.5"),
        (customer(), ACROBAT, "KEPT", "FAILURE", "365"),
        (customer(), ACROBAT, "NEW", "FAILURE", "365"),
        (customer().once_owned(PHOTOSHOP), PHOTOSHOP, "NEW", "FAILURE", "365"),
        (used("TEN"), PHOTOSHOP, "TEN", "FAILURE", "365"),
        (customer(), ACROBAT, "SOON", "FAILURE", "365"),
        (customer(), ACROBAT, "OVER", "FAILURE", "365"),
        (customer(), ACROBAT, "EURO", "FAILURE", "365"),
    ] {
        let client = Client::to(shop(customer)).await;
        client.simulator.refuse_codes_in_reply(true);
        let (_, reply) = client.preview("1", &[(offer, 1, code)]).await;
        assert_eq!(each(&reply["lineItems"], "/flexDiscounts/0/result"), [result], "{code}");
        assert_eq!(each(&reply["lineItems"], "/pricing/discountedPartnerPrice"), [price], "{code}");
    }
}

#[tokio::test]
async fn each_bad_line_has_adobes_code_and_names_the_line() {
    let client = Client::to(shop(customer())).await;
    for (line, expected) in [
        ((ACROBAT, 1, "OVER"), "400 2141"),
        ((ACROBAT, 1, "NOTHING"), "400 2146"),
        ((ACROBAT, 1, "TEN,TWENTY"), "400 2147"),
        ((ACROBAT, 0, ""), "400 2120"),
        ((ACROBAT, 10_001, ""), "400 2120"),
        (("99999999CA01A12", 1, ""), "400 2122"),
        (("65304578CB01A12", 1, ""), "400 2129"),
    ] {
        let reply = client.preview("1", &[(PHOTOSHOP, 10_000, ""), line]).await;
        assert!(each(&reply.1["additionalDetails"], "")[0].starts_with("Line Item: 2"), "{line:?}");
        assert_eq!(refusal(reply), expected, "{line:?}");
    }
    assert_eq!(client.preview("1", &[(ACROBAT, 1, ""); 499]).await.0, 200);
    assert_eq!(refusal(client.preview("1", &[(ACROBAT, 1, ""); 500]).await), "400 2119");
    assert_eq!(refusal(client.preview("2", &[(ACROBAT, 1, "")]).await), "404 1116");
}

#[tokio::test]
async fn the_currency_goes_on_the_order_or_the_lines_and_nothing_is_sold() {
    let client = Client::to(shop(customer())).await;
    let line = |number, currency| json!({"extLineItemNumber": number, "offerId": ACROBAT, "quantity": 1, "currencyCode": currency});
    let on_lines = json!({"orderType": "PREVIEW", "lineItems": [line(2, "USD"), line(5, "USD")]});
    assert_eq!(
        each(&client.order("1", on_lines.clone()).await.1["lineItems"], "/extLineItemNumber"),
        ["2", "5"]
    );
    for (fields, expected) in [
        (json!({"currencyCode": "USD"}), "400 2140"),
        (json!({"lineItems": [line(1, "USD"), line(2, "EUR")]}), "400 2148"),
        (json!({"lineItems": [line(1, "USD"), line(1, "USD")]}), "400 2121"),
        (json!({"orderType": "NEW"}), "403 4121"),
    ] {
        assert_eq!(refusal(client.order("1", merged(on_lines.clone(), fields)).await), expected);
    }
    assert_eq!(client.simulator.calls().last().unwrap().order_type.as_deref(), Some("NEW"));
}
