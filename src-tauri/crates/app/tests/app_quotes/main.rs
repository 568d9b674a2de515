//! Saved quotes and customers, against the simulator.

mod adobe;
mod adviser;
mod agreement;
mod customers;
mod documents;
mod edits;
mod life;
mod options;
mod profiles;
mod programme_sales;
mod sales;
mod saved;
mod separation;
mod sequences;
mod statements;
mod suppliers;
mod undo;

use jiff::civil::date;
use pricedesk_app::{
    App, Date, Job,
    core::{CustomerId, DraftLine, Policy, QuoteDraft, Rule},
};
use pricedesk_simulator::{CLIENT_ID, CLIENT_SECRET, Data, Simulator};
use serde_json::{from_value, json};
use tempfile::TempDir;

const TODAY: Date = date(2026, 12, 1);

/// A distributor who has fetched a list, promotions and customers, and sells at 20% markup.
struct Desk {
    app: App,
    vendor: Simulator,
    list: u32,
    folder: TempDir,
}

impl Desk {
    async fn new(today: Date, data: Data) -> Self {
        let desk = Self::unsynced(today, data).await;
        desk.app.sync_customers("Adobe", &Job::default()).await.unwrap();
        desk
    }

    async fn unsynced(today: Date, data: Data) -> Self {
        let (folder, vendor) = (TempDir::new().unwrap(), Simulator::start(data).unwrap());
        let app = App::new(Some(folder.path().into()), Some(today)).unwrap();
        let service = json!({"kind": "adobe", "url": vendor.url(), "token_url": vendor.token_url(), "client_id": CLIENT_ID});
        let connection = json!({"name": "Adobe", "service": service, "secrets": {"client_secret": CLIENT_SECRET}, "session_only": true});
        app.save_connection(&from_value(connection).unwrap()).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
        let mut desk = Self { app, vendor, list: 0, folder };
        desk.list = desk.fetch("STANDARD", today).await;
        let promotions =
            from_value(json!({"connection": "Adobe", "segment": "COM", "country": "US", "filters": {}}));
        desk.app.fetch_promotions(&promotions.unwrap(), &Job::default()).await.unwrap();
        desk
    }

    async fn fetch(&self, list_type: &str, month: Date) -> u32 {
        self.fetch_market(list_type, month, ["NA", "COM", "USD"]).await
    }

    async fn fetch_market(
        &self,
        list_type: &str,
        month: Date,
        [region, segment, currency]: [&str; 3],
    ) -> u32 {
        let request = json!({
            "connection": "Adobe", "region": region, "segment": segment, "currency": currency,
            "month": month.strftime("%Y-%m").to_string(), "list_type": list_type, "api": "v3", "barcodes": false, "filters": {},
        });
        self.app.fetch_price_list(&from_value(request).unwrap(), &Job::default()).await.unwrap().list.id
    }

    fn customer(&self, name: &str) -> CustomerId {
        self.app.list_customers().unwrap().into_iter().find(|customer| customer.name == name).unwrap().id
    }

    fn reopen(&mut self, today: Date) {
        self.app = App::new(Some(self.folder.path().into()), Some(today)).unwrap();
    }
}

fn order(customer: CustomerId, lines: &[(&str, u32, Option<&str>)]) -> QuoteDraft {
    let line = |(product, seats, code): &(&str, u32, Option<&str>)| DraftLine {
        code: code.map(String::from),
        ..DraftLine::new(*product, seats)
    };
    QuoteDraft { customer: Some(customer), lines: lines.iter().map(line).collect(), ..QuoteDraft::default() }
}

fn shown(figure: Option<impl ToString>) -> String {
    figure.map_or("-".into(), |figure| figure.to_string())
}
