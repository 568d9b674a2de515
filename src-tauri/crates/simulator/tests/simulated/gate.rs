use pricedesk_simulator::{CLIENT_SECRET, Data};
use reqwest::Method;

use crate::client::*;

async fn call(client: &Client, path: &str, changes: &[(&str, &str)]) -> (u16, serde_json::Value) {
    send(client.request(Method::GET, path, changes)).await
}

#[tokio::test]
async fn a_token_needs_the_right_secret_and_scopes() {
    let client = Client::to(Data::empty(TODAY)).await;
    let (status, body) = client.ask_for_token("wrong", "openid,AdobeID,read_organizations").await;
    assert_eq!((status, body["error"].as_str()), (400, Some("invalid_client")));
    assert_eq!(client.ask_for_token(CLIENT_SECRET, "openid").await.1["error"], "invalid_scope");
}

#[tokio::test]
async fn each_missing_or_wrong_header_has_adobes_code() {
    let client = Client::to(Data::empty(TODAY)).await;
    assert_eq!(client.get("/v3/resellers").await.0, 200);
    for (change, expected) in [
        (("x-api-key", ""), "403 4115"),
        (("x-api-key", "other"), "403 4115"),
        (("authorization", ""), "403 4117"),
        (("authorization", "Bearer simulator-access-token-2"), "401 4116"),
        (("x-correlation-id", ""), "400 4119"),
        (("accept", "text/html"), "400 1117"),
        (("content-type", ""), "400 1117"),
    ] {
        assert_eq!(refusal(call(&client, "/v3/resellers", &[change]).await), expected, "{change:?}");
    }
}

#[tokio::test]
async fn an_expired_token_is_refused_and_a_new_one_works() {
    let mut client = Client::to(Data::empty(TODAY)).await;
    client.simulator.expire_tokens();
    assert_eq!(refusal(client.get("/v3/resellers").await), "401 4116");
    client.sign_in().await;
    assert_eq!(client.get("/v3/resellers").await.0, 200);
}

#[tokio::test]
async fn a_correlation_id_replays_even_an_error() {
    let client = Client::to(Data::empty(TODAY)).await;
    let same = [("x-correlation-id", "same")];
    assert_eq!(refusal(call(&client, "/v3/resellers?limit=51", &same).await), "400 1117");
    assert_eq!(refusal(call(&client, "/v3/resellers?limit=50", &same).await), "400 1117");
    assert_eq!(client.get("/v3/resellers?limit=50").await.0, 200);
}

#[tokio::test]
async fn a_request_id_works_once_unless_the_call_is_a_replay() {
    let client = Client::to(Data::empty(TODAY)).await;
    let ids = [("x-request-id", "once"), ("x-correlation-id", "first")];
    assert_eq!(call(&client, "/v3/resellers", &ids).await.0, 200);
    assert_eq!(call(&client, "/v3/resellers", &ids).await.0, 200);
    assert_eq!(refusal(call(&client, "/v3/resellers", &ids[..1]).await), "400 4120");
}
