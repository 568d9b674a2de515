use parking_lot::Mutex;
use pricedesk_simulator::{CLIENT_ID, CLIENT_SECRET, Data, Simulator};

use super::{Client, Connection, DEMO, Secrets, SecretsPlace, Service};
use crate::{Date, Error, Result};

/// The simulator behind the demo connection. It starts on first use, and again when the day changes.
#[derive(Default)]
pub(super) struct DemoServer(Mutex<Option<Running>>);

struct Running {
    day: Date,
    client: Client,
    _stops_when_dropped: Simulator,
}

impl DemoServer {
    pub fn client(&self, today: Date) -> Result<Client> {
        let mut running = self.0.lock();
        if let Some(running) = running.as_ref().filter(|running| running.day == today) {
            return Ok(running.client.clone());
        }
        let simulator = Simulator::start(Data::demo(today)).map_err(|error| {
            Error::service(
                "demo-unavailable",
                format!(
                    "The demo connection cannot start ({error}). Let Pricedesk open a port on this computer."
                ),
            )
        })?;
        let service = Service::Adobe {
            url: simulator.url().to_string(),
            token_url: simulator.token_url().to_string(),
            client_id: CLIENT_ID.into(),
        };
        let client = Client::new(
            &service,
            &Secrets { client_secret: Some(CLIENT_SECRET.into()), ..Secrets::default() },
            pricedesk_partner::Route::Direct,
        )?;
        *running = Some(Running { day: today, client: client.clone(), _stops_when_dropped: simulator });
        Ok(client)
    }
}

/// The demo connection as it is listed. Its addresses change with every start, and are left blank.
pub(super) fn view() -> Connection {
    let service = Service::Adobe { url: String::new(), token_url: String::new(), client_id: String::new() };
    Connection { name: DEMO.into(), service, demo: true, secrets: SecretsPlace::Session }
}
