use jiff::civil::date;
use pricedesk_core::Change;
use pricedesk_partner::{Blame, read_price_list, read_price_list_with_notes};

use crate::support::*;

const V3: &str = r#"{
  "priceListMonth": "202412", "marketSegment": "COM", "region": "NA", "currency": "USD", "priceListType": "3YC",
  "totalCount": 59, "count": 2, "limit": 100, "offset": 0,
  "offers": [
    {"offerId": "65322435CAT5012", "productFamily": "Sign", "productType": "Transaction New",
     "productTypeDetail": "No Proration", "upcEanCode": "000000000017", "acdIndicator": "Add",
     "firstOrderDate": "2023-10-19T00:00:00.000Z", "lastOrderDate": "2023-10-20T00:00:00.000Z",
     "rmaRequestDeadline": "2024-01-31T00:00:00.000Z",
     "partnerPrice": "3456.78", "estimatedStreetPrice": "3456.78", "discountCode": "ACD2024"},
    {"offerId": "30005893CA01A12", "productFamily": "AI Assistant", "productTypeDetail": "Annual",
     "partnerPrice": "1234.56", "estimatedStreetPrice": "1234.56", "discountCode": "", "metric": null,
     "fieldOfTomorrow": "kept", "nested": {"ignored": true}}
  ]}"#;

const V1: &str = r#"{
  "priceListMonth": "202406", "currency": "USD", "discountType": "STANDARD", "totalItemCount": "2",
  "products": [{"sku": "65322650", "productFamily": "Cloud Services", "language": "EU English", "prices": [
    {"partNumber": "65322650CA12A12", "acdIndicator": "ADD", "partnerPrice": "18.99",
     "estimatedStreetPrice": "22.99", "discountCode": "HVD_L17_PRE"},
    {"partNumber": "65322650CA13A12", "acdIndicator": "DELETE", "partnerPrice": 17}]}]}"#;

fn one_offer(fields: &str) -> Vec<u8> {
    format!(r#"{{"currency": "USD", "offers": [{{"offerId": "{ACROBAT}", {fields}}}]}}"#).into()
}

#[test]
fn a_v3_reply_gives_its_prices_dates_and_further_columns() {
    let list = read_price_list(V3.as_bytes(), None).unwrap();
    let [sign, assistant] = &list.offers[..] else { panic!("{list:?}") };
    assert_eq!(
        [sign.list_price, sign.street, assistant.list_price].map(shown),
        ["3456.78", "3456.78", "1234.56"]
    );
    assert_eq!((sign.annual, assistant.annual), (Some(false), Some(true)));
    assert_eq!(
        (sign.first_order_date, sign.last_order_date),
        (Some(date(2023, 10, 19)), Some(date(2023, 10, 20)))
    );
    assert_eq!((sign.discount_code.as_deref(), assistant.discount_code.as_deref()), (Some("ACD2024"), None));
    assert_eq!((shown(list.month), list.list_type.as_deref()), ("2024-12".into(), Some("3YC")));
    assert_eq!(attribute(&list, "Product Type", 0), "Transaction New");
    assert_eq!(attribute(&list, "UPC/EAN Code", 0), "000000000017");
    assert_eq!(attribute(&list, "RMA Request Deadline", 0), "2024-01-31");
    assert_eq!([0, 1].map(|row| attribute(&list, "Field Of Tomorrow", row)), ["", "kept"]);
}

#[test]
fn a_v1_reply_gives_an_offer_for_each_price() {
    let read = read_price_list_with_notes(V1.as_bytes(), None).unwrap();
    let [first, second] = &read.list.offers[..] else { panic!("{read:?}") };
    assert_eq!([first.list_price, first.street, second.list_price].map(shown), ["18.99", "22.99", "17.00"]);
    assert_eq!((first.change, second.change), (Some(Change::Add), Some(Change::Delete)));
    assert_eq!((&*second.product, attribute(&read.list, "Language", 1)), ("Cloud Services", "EU English"));
    assert_eq!(read.notes, []);
}

#[test]
fn one_page_of_a_longer_list_is_read_with_a_note() {
    let notes = read_price_list_with_notes(V3.as_bytes(), None).unwrap().notes;
    assert!(matches!(&notes[..], [note] if note.message.contains("2 of its list's 59")), "{notes:?}");
}

#[test]
fn a_number_keeps_digits_that_a_float_would_lose() {
    let list = read_price_list(&one_offer(r#""partnerPrice": 9007199254740993.01"#), None).unwrap();
    assert_eq!(shown(list.offers[0].list_price), "9007199254740993.01");
}

#[test]
fn an_unusable_price_is_blank_with_a_note() {
    for price in [r#""""#, "null", r#""1,5""#, "-3", "1e999", "[1]"] {
        let read =
            read_price_list_with_notes(&one_offer(&format!(r#""partnerPrice": {price}"#)), None).unwrap();
        assert_eq!(
            (read.list.offers[0].list_price, &*read.notes[0].code),
            (None, "price-unreadable"),
            "{price}"
        );
    }
}

#[test]
fn an_unreadable_date_is_blank_with_a_note() {
    let reply = one_offer(r#""partnerPrice": "1", "lastOrderDate": "soon""#);
    let read = read_price_list_with_notes(&reply, None).unwrap();
    assert_eq!((read.list.offers[0].last_order_date, &*read.notes[0].code), (None, "date-unreadable"));
}

#[test]
fn a_given_currency_serves_only_where_the_reply_names_none() {
    let unnamed = V3.replace(r#""currency": "USD","#, "");
    let currency =
        |json: &str, given| read_price_list(json.as_bytes(), given).map(|list| list.currency.to_string());
    assert_eq!(currency(V3, Some(parsed("EUR"))).unwrap(), "USD");
    assert_eq!(currency(&unnamed, Some(parsed("EUR"))).unwrap(), "EUR");
    assert_eq!(currency(&unnamed, None).unwrap_err().code, "currency-needed");
}

#[test]
fn a_reply_saved_by_windows_tools_reads_the_same() {
    let marked = format!("\u{feff}{V3}");
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let plain = read_price_list(V3.as_bytes(), None).unwrap();
    assert_eq!(read_price_list(marked.as_bytes(), None).unwrap(), plain);
    assert_eq!(read_price_list(&utf16, None).unwrap(), plain);
}

#[test]
fn a_reply_cut_off_anywhere_is_refused() {
    for length in 1..V3.len() {
        let error = read_price_list(&V3.as_bytes()[..length], None).unwrap_err();
        assert!(error.message.contains("breaks off"), "{length}: {error}");
    }
}

#[test]
fn other_json_is_refused_with_what_it_holds() {
    for (json, cause) in [
        ("", "it is empty"),
        ("[1, 2]", "other JSON"),
        ("<html>", "not valid JSON at line 1"),
        (r#"{"name": "x"}"#, "no “offers”"),
        (r#"{"flexDiscounts": []}"#, "it holds promotions"),
        (r#"{"code": "1162", "message": "Not found"}"#, "the error “Not found”"),
        (r#"{"currency": "USD", "offers": []}"#, "holds no offers"),
        (r#"{"currency": "USD", "offers": [{"partnerPrice": 1}]}"#, "in offer 1, “offerId” is missing"),
    ] {
        let error = read_price_list(json.as_bytes(), None).unwrap_err();
        assert!(error.blame == Blame::Input && error.message.contains(cause), "{json}: {error}");
    }
}
