use pricedesk_partner::{Adobe, AdobeAccount, AppXite, AppXiteAccount, Endpoint};
use pricedesk_simulator::{APPXITE_KEY, APPXITE_TOKEN, CLIENT_SECRET, Fault};
use serde_json::json;

use crate::support::*;

#[tokio::test]
async fn one_token_serves_every_page_and_later_calls() {
    let vendor = serve_offers(900);
    let adobe = adobe(&vendor);
    fetch_with(&adobe, &list_query()).await.unwrap();
    adobe.clone().check().await.unwrap();
    assert_eq!(calls_to(&vendor, "token").len(), 1);
}

#[tokio::test]
async fn a_token_that_expires_in_mid_fetch_is_replaced_once_for_all_pages() {
    let vendor = serve_offers(900);
    vendor.inject(Fault::expire_tokens().nth(2));
    assert_whole(&fetch(&vendor).await.unwrap(), 900);
    assert_eq!(calls_to(&vendor, "token").len(), 2);
}

#[tokio::test]
async fn a_token_past_its_lifetime_is_not_sent_again() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::reply(200, json!({"access_token": "brief", "expires_in": "0"})).on("token"));
    vendor.inject(Fault::reply(200, "pong"));
    let adobe = adobe(&vendor);
    adobe.check().await.unwrap();
    adobe.check().await.unwrap();
    let sent: Vec<_> = calls_to(&vendor, "ping")
        .iter()
        .map(|call| call.headers["authorization"] == "Bearer brief")
        .collect();
    assert_eq!(sent, [true, false]);
}

#[tokio::test]
async fn a_second_refused_token_ends_the_call() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::expire_tokens().always());
    assert_eq!(fetch(&vendor).await.unwrap_err().code, "credentials-refused");
    assert_eq!(calls_to(&vendor, "pricelist").len(), 2);
}

#[tokio::test]
async fn wrong_credentials_fail_the_check_with_what_to_do() {
    let vendor = serve_offers(1);
    let adobe =
        Adobe::new(&AdobeAccount { client_secret: "wrong".into(), ..account(&vendor) }, quick()).unwrap();
    assert!(adobe.check().await.unwrap_err().message.contains("Adobe refused the client id or secret"));
    let appxite =
        AppXite::new(&AppXiteAccount { token: "stale".into(), ..appxite_account(&vendor) }, quick()).unwrap();
    assert!(appxite.check().await.unwrap_err().message.contains("Tokens expire"));
}

#[tokio::test]
async fn appxite_passes_the_check_for_a_partner_in_any_country_and_with_a_pasted_prefix() {
    let vendor = serve(|data| data.with_countries(["NO"]));
    let token = format!(" Bearer {APPXITE_TOKEN}\n").into();
    let appxite = AppXite::new(&AppXiteAccount { token, ..appxite_account(&vendor) }, quick()).unwrap();
    assert_eq!(appxite.check().await, Ok(()));
}

#[tokio::test]
async fn no_call_follows_a_redirect() {
    for path in ["token", "pricelist", "get-flexible-discounts"] {
        let (vendor, elsewhere) = (serve_offers(1), serve_offers(1));
        vendor.inject(Fault::redirect(elsewhere.token_url()).on(path));
        let promotions = appxite(&vendor).promotions(&promotions_in("US"), &unwatched).await;
        let error = promotions.err().or(fetch(&vendor).await.err()).unwrap();
        assert_eq!((error.code, elsewhere.calls().len()), ("service-redirected", 0));
    }
}

#[tokio::test]
async fn secrets_that_a_server_echoes_are_in_no_error() {
    let secrets = [CLIENT_SECRET, "simulator-access-token-1", APPXITE_KEY, APPXITE_TOKEN];
    let echo = |words: String| json!({"code": words, "message": words, "additionalDetails": [words]});
    let vendor = serve_offers(1);
    vendor.inject(Fault::reply(400, echo(secrets[..2].join(" "))).on("pricelist"));
    vendor.inject(Fault::reply(200, echo(secrets[2..].join(" "))).on("get-flexible-discounts"));
    let promotions = appxite(&vendor).promotions(&promotions_in("US"), &unwatched).await;
    for error in [fetch(&vendor).await.unwrap_err(), promotions.unwrap_err()] {
        assert!(error.message.contains("[hidden] [hidden]"), "{error}");
        assert!(secrets.iter().all(|secret| !format!("{error:?}").contains(secret)), "{error:?}");
    }
}

#[tokio::test]
async fn a_secret_echoed_as_the_form_wrote_it_is_hidden_too() {
    let vendor = serve_offers(1);
    let echo = json!({"error": "invalid_request", "error_description": "client_secret=p8e%2Fa%2Bb"});
    vendor.inject(Fault::reply(400, echo).on("token"));
    let adobe =
        Adobe::new(&AdobeAccount { client_secret: "p8e/a+b".into(), ..account(&vendor) }, quick()).unwrap();
    assert!(adobe.check().await.unwrap_err().message.ends_with("client_secret=[hidden])"));
}

#[test]
fn a_secret_that_cannot_be_a_header_is_refused_without_being_quoted() {
    let account = AppXiteAccount { token: "first\r\nsecond".into(), ..appxite_account(&serve_offers(1)) };
    let error = AppXite::new(&account, quick()).err().unwrap();
    assert!(error.code == "invalid-credentials" && !error.message.contains("second"), "{error}");
}

#[test]
fn plain_http_is_for_this_computer_only() {
    for url in ["https://partners.example/", "http://127.0.0.1:8080", "http://localhost:1", "http://[::1]:1"]
    {
        assert!(Endpoint::root(url).is_ok(), "{url}");
    }
    for url in [
        "http://partners.example",
        "http://127.0.0.1.example",
        "http://localhost.example",
        "http://192.0.2.1",
    ] {
        assert_eq!(Endpoint::root(url).unwrap_err().code, "insecure-url", "{url}");
    }
}

#[test]
fn a_root_is_a_bare_web_address_and_its_password_is_never_quoted() {
    for url in [
        "",
        "partners.example",
        "ftp://partners.example",
        "https://a.example/v3",
        "https://me:hunter2@a.example",
    ] {
        let error = Endpoint::root(url).unwrap_err();
        assert!(error.code == "invalid-url" && !error.message.contains("hunter2"), "{url}: {error}");
    }
}
