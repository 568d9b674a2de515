//! Runs the simulator alone, to try a connection without an account.

use std::{num::NonZeroUsize, process::ExitCode, time::Duration};

use clap::Parser;
use jiff::{Timestamp, civil::Date};
use pricedesk_simulator::{
    APPXITE_KEY, APPXITE_REFERER, APPXITE_TOKEN, CLIENT_ID, CLIENT_SECRET, Data, Fault, Simulator,
};
use serde_json::json;

/// Adobe's and AppXite's services on this computer, with made-up prices and credentials.
#[derive(Parser)]
#[command(name = "pricedesk-simulator", version)]
struct Options {
    /// The port on 127.0.0.1; 0 takes a free one
    #[arg(long, default_value_t = 8787)]
    port: u16,
    /// The date to price on [default: today in Los Angeles]
    #[arg(long, value_name = "YYYY-MM-DD")]
    today: Option<Date>,
    /// Make every call take this long
    #[arg(long, value_name = "MILLISECONDS", default_value_t = 0)]
    delay_ms: u32,
    /// Send at most this many items a page
    #[arg(long, value_name = "N")]
    page_limit: Option<NonZeroUsize>,
    /// Answer every Nth call with 504
    #[arg(long, value_name = "N")]
    fail_every: Option<NonZeroUsize>,
    /// Hang up on every Nth call
    #[arg(long, value_name = "N")]
    drop_every: Option<NonZeroUsize>,
    /// Serve this many numbered offers in place of the demo's
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    offers: Option<u32>,
    /// Print the addresses and credentials as one line of JSON
    #[arg(long)]
    json: bool,
}

fn main() -> ExitCode {
    let options = Options::parse();
    match start(&options) {
        Ok(simulator) => {
            announce(&simulator, options.json);
            loop {
                std::thread::park();
            }
        }
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::from(2)
        }
    }
}

fn start(options: &Options) -> Result<Simulator, String> {
    let today = match options.today {
        Some(today) => today,
        None => (Timestamp::now().in_tz("America/Los_Angeles"))
            .map_err(|error| format!("Today's date is unknown ({error}). Give it with --today."))?
            .date(),
    };
    let mut data = Data::demo(today);
    if let Some(count) = options.offers {
        data = data.with_numbered_offers(count as usize);
    }
    let port = options.port;
    let simulator = Simulator::start_on(port, data)
        .map_err(|error| format!("Port {port} cannot be opened: {error}. Choose another with --port."))?;

    simulator.set_delay(Duration::from_millis(options.delay_ms.into()));
    if let Some(items) = options.page_limit {
        simulator.set_page_limit(items.get());
    }
    if let Some(nth) = options.fail_every {
        let body = json!({"error_code": "504001", "message": "Gateway Timeout"});
        simulator.inject(Fault::reply(504, body).every(nth.get()));
    }
    if let Some(nth) = options.drop_every {
        simulator.inject(Fault::drop_connection().every(nth.get()));
    }
    Ok(simulator)
}

fn announce(simulator: &Simulator, as_json: bool) {
    let (url, token_url) = (simulator.url(), simulator.token_url());
    if as_json {
        let details = json!({
            "url": url,
            "token_url": token_url,
            "client_id": CLIENT_ID,
            "client_secret": CLIENT_SECRET,
            "appxite_key": APPXITE_KEY,
            "appxite_token": APPXITE_TOKEN,
            "appxite_referer": APPXITE_REFERER,
        });
        println!("{details}");
    } else {
        println!(
            "The simulator is running. Everything in it is made up. Ctrl+C stops it.

Adobe
  API address       {url}
  Token address     {token_url}
  Client ID         {CLIENT_ID}
  Client secret     {CLIENT_SECRET}

AppXite
  API address       {url}
  Platform address  {APPXITE_REFERER}
  Subscription key  {APPXITE_KEY}
  Token             {APPXITE_TOKEN}"
        );
    }
}
