use std::{
    io::{BufRead, BufReader},
    process::{Command, Stdio},
};

use pricedesk_simulator::{Data, Simulator};
use serde_json::Value;

use crate::client::*;

const PROGRAM: &str = env!("CARGO_BIN_EXE_pricedesk-simulator");

#[tokio::test]
async fn the_program_prints_credentials_that_work() {
    let mut program =
        Command::new(PROGRAM).args(["--port", "0", "--json"]).stdout(Stdio::piped()).spawn().unwrap();
    let line = BufReader::new(program.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let printed: Value = serde_json::from_str(&line).unwrap();
    let field = |name: &str| printed[name].as_str().unwrap();
    let reply = (reqwest::Client::builder().no_proxy().build().unwrap())
        .get(format!("{}/adobe/get-flexible-discounts?market-segment=COM&country=US", field("url")))
        .bearer_auth(field("appxite_token"))
        .header("ocp-apim-subscription-key", field("appxite_key"))
        .header("x-referer", field("appxite_referer"))
        .header("api-version", "1.0");
    let (_, reply) = send(reply).await;
    program.kill().unwrap();
    program.wait().unwrap();
    assert_eq!(reply["flexDiscounts"][0]["code"], "SAVE_10");
}

#[test]
fn a_port_in_use_is_named() {
    let running = Simulator::start(Data::empty(TODAY)).unwrap();
    let port = running.url().rsplit(':').next().unwrap().to_owned();
    let output = Command::new(PROGRAM).args(["--port", &port]).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains(&format!("Port {port} cannot be opened")));
}

#[tokio::test]
async fn dropping_the_simulator_ends_its_connections() {
    let client = Client::to(Data::empty(TODAY)).await;
    client.simulator.inject(pricedesk_simulator::Fault::endless_reply());
    let reply = client.request(reqwest::Method::GET, "/v3/resellers", &[]).send().await.unwrap();
    drop(client.simulator);
    assert!(reply.bytes().await.is_err());
}
