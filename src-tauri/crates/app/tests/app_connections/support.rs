use std::{
    collections::BTreeMap,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::SeqCst},
    },
};

use jiff::civil::date;
use parking_lot::Mutex;
use pricedesk_app::{
    App, Date, Error, Result,
    connections::{ConnectionDraft, Keychain},
    fetch::{PriceListFetch, PromotionsFetch},
};
use pricedesk_simulator::{APPXITE_KEY, CLIENT_ID, CLIENT_SECRET, Data, Simulator};
use secrecy::SecretString;
use serde_json::{from_value, json};
use tempfile::TempDir;

pub const TODAY: Date = date(2026, 12, 1);

/// As small in its entries as the one of Windows, and it can be locked.
#[derive(Default)]
pub struct SmallKeychain {
    pub entries: Mutex<BTreeMap<String, String>>,
    locked: AtomicBool,
}

impl SmallKeychain {
    pub fn lock(&self) {
        self.locked.store(true, SeqCst);
    }

    fn open(&self) -> Result<parking_lot::MutexGuard<'_, BTreeMap<String, String>>> {
        if self.locked.load(SeqCst) {
            Err(Error::service("keychain-unavailable", "Locked."))
        } else {
            Ok(self.entries.lock())
        }
    }
}

impl Keychain for SmallKeychain {
    fn get(&self, entry: &str) -> Result<Option<SecretString>> {
        Ok(self.open()?.get(entry).map(|secret| secret.as_str().into()))
    }

    fn set(&self, entry: &str, secret: &str) -> Result<()> {
        assert!(secret.encode_utf16().count() * 2 <= 2560, "too long for one entry");
        self.open()?.insert(entry.into(), secret.into());
        Ok(())
    }

    fn delete(&self, entry: &str) -> Result<bool> {
        Ok(self.open()?.remove(entry).is_some())
    }

    fn longest_entry(&self) -> usize {
        1200
    }
}

pub struct Desk {
    pub app: App,
    pub keychain: Arc<SmallKeychain>,
    pub vendor: Simulator,
    folder: TempDir,
}

impl Desk {
    pub fn new(data: impl FnOnce(Data) -> Data) -> Self {
        let (folder, keychain) = (TempDir::new().unwrap(), Arc::default());
        let vendor = Simulator::start(data(Data::empty(TODAY).with_numbered_offers(250))).unwrap();
        Self { app: open(&folder, &keychain), keychain, vendor, folder }
    }

    /// With a saved connection named Adobe.
    pub fn connected(data: impl FnOnce(Data) -> Data) -> Self {
        let desk = Self::new(data);
        desk.app.save_connection(&adobe(&desk.vendor)).unwrap();
        desk
    }

    pub fn restart(&mut self) {
        self.app = open(&self.folder, &self.keychain);
    }

    pub fn codes(&self) -> Vec<String> {
        self.app.promotions(false).unwrap().into_iter().map(|promotion| promotion.code).collect()
    }
}

fn open(folder: &TempDir, keychain: &Arc<SmallKeychain>) -> App {
    App::new(Some(folder.path().into()), Some(TODAY)).unwrap().with_keychain(keychain.clone())
}

pub fn adobe(vendor: &Simulator) -> ConnectionDraft {
    let service = json!({"kind": "adobe", "url": vendor.url(), "token_url": vendor.token_url(), "client_id": CLIENT_ID});
    let secrets = json!({"client_secret": CLIENT_SECRET});
    from_value(json!({"name": "Adobe", "service": service, "secrets": secrets, "session_only": false}))
        .unwrap()
}

pub fn appxite(vendor: &Simulator, token: &str) -> ConnectionDraft {
    let service = json!({"kind": "appxite", "url": vendor.url(), "referer": "https://portal.example"});
    let secrets = json!({"appxite_key": APPXITE_KEY, "appxite_token": token});
    from_value(json!({"name": "AppXite", "service": service, "secrets": secrets, "session_only": false}))
        .unwrap()
}

/// `draft` as an edit of the connection of its name, with no secret typed.
pub fn edit(draft: ConnectionDraft) -> ConnectionDraft {
    ConnectionDraft { previous_name: Some(draft.name.clone()), secrets: Default::default(), ..draft }
}

pub fn prices(connection: &str) -> PriceListFetch {
    from_value(json!({
        "connection": connection, "region": "na", "segment": "COM", "currency": "USD", "month": "2026-12",
        "list_type": "STANDARD", "api": "v3", "barcodes": false, "filters": {"product_family": " "},
    }))
    .unwrap()
}

pub fn promotions(connection: &str) -> PromotionsFetch {
    from_value(json!({"connection": connection, "segment": "COM", "country": "US", "filters": {}})).unwrap()
}
