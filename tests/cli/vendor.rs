//! A simulated vendor, and the program run against it.

use pricedesk_simulator::{APPXITE_KEY, APPXITE_TOKEN, CLIENT_ID, CLIENT_SECRET, Data, Offer, Simulator};
use serde_json::Value;

use crate::support::{Desk, Ran, TODAY};

pub const PRICES: &str = "fetch prices --region NA --segment COM --currency USD --month 202612";
pub const PROMOTIONS: &str = "fetch promotions --segment COM --country US";

pub fn serve(data: impl FnOnce(Data) -> Data) -> Simulator {
    let acrobat = Offer::new("65304578CA01A12", "Acrobat Pro", "365.00").street("455.88");
    Simulator::start(data(Data::empty(TODAY.parse().unwrap()).with_offers([acrobat]))).unwrap()
}

pub fn adobe(vendor: &Simulator) -> String {
    format!("--adobe-url {} --token-url {}", vendor.url(), vendor.token_url())
}

pub fn appxite(vendor: &Simulator) -> String {
    format!("--appxite-url {} --referer https://portal.example", vendor.url())
}

/// Runs a line with the simulator's credentials, then `variables`, in the environment.
pub fn run_with(desk: &Desk, line: &str, variables: &[(&str, &str)]) -> Ran {
    let credentials = [
        ("PRICEDESK_CLIENT_ID", CLIENT_ID),
        ("PRICEDESK_CLIENT_SECRET", CLIENT_SECRET),
        ("PRICEDESK_APPXITE_KEY", APPXITE_KEY),
        ("PRICEDESK_APPXITE_TOKEN", APPXITE_TOKEN),
    ];
    let mut command = desk.command();
    command.envs(credentials).envs(variables.iter().copied()).args(line.split_whitespace());
    command.output().unwrap().into()
}

/// Runs a line that must succeed against the simulator, with `--format json`.
#[track_caller]
pub fn json(desk: &Desk, line: &str) -> Value {
    run_with(desk, &format!("{line} --format json"), &[]).exits(0).json()
}
