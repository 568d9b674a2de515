use pricedesk_app::{
    Job,
    connections::{ConnectionDraft, SecretsPlace, Service, Target},
};
use pricedesk_simulator::{APPXITE_TOKEN, CLIENT_ID, CLIENT_SECRET, Data, Simulator};

use crate::support::*;

async fn fetch_error(desk: &Desk, connection: &str) -> Option<String> {
    desk.app.fetch_promotions(&promotions(connection), &Job::default()).await.err().map(|error| error.code)
}

#[tokio::test]
async fn a_connection_works_after_a_restart_and_never_shows_its_secret() {
    let mut desk = Desk::connected(|data| data);
    desk.restart();
    assert_eq!(fetch_error(&desk, "adobe").await, None);
    let shown = serde_json::to_string(&desk.app.connections().unwrap()).unwrap()
        + &format!("{:?}", adobe(&desk.vendor));
    assert!(shown.contains(CLIENT_ID) && !shown.contains(CLIENT_SECRET), "{shown}");
}

#[tokio::test]
async fn a_long_token_is_split_sent_whole_and_leaves_no_part_behind() {
    let (desk, token) = (Desk::new(|data| data), "0123456789".repeat(400));
    desk.app.save_connection(&appxite(&desk.vendor, &token)).unwrap();
    assert_eq!(desk.keychain.entries.lock().len(), 4);
    fetch_error(&desk, "AppXite").await;
    assert_eq!(desk.vendor.calls()[0].headers["authorization"], format!("Bearer {token}"));

    let mut renewed = edit(appxite(&desk.vendor, ""));
    renewed.secrets.appxite_token = Some(APPXITE_TOKEN.into());
    desk.app.save_connection(&renewed).unwrap();
    assert_eq!((fetch_error(&desk, "AppXite").await, desk.keychain.entries.lock().len()), (None, 1));
}

#[tokio::test]
async fn without_a_keychain_a_secret_is_held_only_on_request_and_only_until_the_app_closes() {
    let mut desk = Desk::new(|data| data);
    desk.keychain.lock();
    assert_eq!(desk.app.save_connection(&adobe(&desk.vendor)).unwrap_err().code, "keychain-unavailable");
    assert_eq!(desk.app.connections().unwrap().len(), 1);

    let held =
        desk.app.save_connection(&ConnectionDraft { session_only: true, ..adobe(&desk.vendor) }).unwrap();
    assert_eq!((held.secrets, fetch_error(&desk, "Adobe").await), (SecretsPlace::Session, None));
    desk.restart();
    assert_eq!(desk.app.connection("Adobe").unwrap().secrets, SecretsPlace::Missing);
    assert_eq!(fetch_error(&desk, "Adobe").await.unwrap(), "secrets-needed");
}

#[tokio::test]
async fn a_changed_host_gets_no_old_secret() {
    let (desk, other) = (Desk::connected(|data| data), Simulator::start(Data::empty(TODAY)).unwrap());
    for (url, token_url) in [(other.url(), desk.vendor.token_url()), (desk.vendor.url(), other.token_url())] {
        let service = Service::Adobe { url, token_url, client_id: CLIENT_ID.into() };
        let moved = ConnectionDraft { service, ..edit(adobe(&desk.vendor)) };
        assert_eq!(desk.app.test_connection(&moved).await.unwrap_err().code, "secrets-needed");
        assert_eq!(desk.app.save_connection(&moved).unwrap_err().code, "secrets-needed");
    }
    assert_eq!((fetch_error(&desk, "Adobe").await, other.calls().len()), (None, 0));

    desk.app
        .save_connection(&ConnectionDraft { previous_name: Some("Adobe".into()), ..adobe(&other) })
        .unwrap();
    assert_eq!((fetch_error(&desk, "Adobe").await, other.calls().len()), (None, 2));
}

#[tokio::test]
async fn an_address_changed_in_the_store_gets_no_secret() {
    let (desk, other) = (Desk::connected(|data| data), Simulator::start(Data::empty(TODAY)).unwrap());
    let store = rusqlite::Connection::open(desk.app.data_dir().join("pricedesk.db")).unwrap();
    store
        .execute("UPDATE settings SET value = replace(value, ?, ?)", (desk.vendor.url(), other.url()))
        .unwrap();
    assert_eq!(
        (fetch_error(&desk, "Adobe").await.unwrap(), other.calls().len()),
        ("secrets-needed".into(), 0)
    );
}

#[tokio::test]
async fn a_renamed_connection_keeps_its_secret() {
    let desk = Desk::connected(|data| data);
    desk.app
        .save_connection(&ConnectionDraft { name: "Production".into(), ..edit(adobe(&desk.vendor)) })
        .unwrap();
    assert_eq!(fetch_error(&desk, "Production").await, None);
    assert_eq!(fetch_error(&desk, "Adobe").await.unwrap(), "connection-unknown");
}

#[tokio::test]
async fn testing_says_whether_the_credentials_work_and_saves_nothing() {
    let desk = Desk::new(|data| data);
    assert_eq!(
        desk.app.test_connection(&adobe(&desk.vendor)).await.unwrap(),
        "Adobe accepted the credentials."
    );
    assert_eq!(
        desk.app.test_connection(&appxite(&desk.vendor, "stale")).await.unwrap_err().code,
        "credentials-refused"
    );
    assert_eq!((desk.app.connections().unwrap().len(), desk.keychain.entries.lock().len()), (1, 0));
}

#[tokio::test]
async fn removing_empties_the_keychain_and_can_be_undone() {
    let desk = Desk::connected(|data| data);
    desk.app.remove_connection("Adobe").unwrap();
    assert!(desk.keychain.entries.lock().is_empty());
    assert_eq!(fetch_error(&desk, "Adobe").await.unwrap(), "connection-unknown");
    desk.app.restore_connection("Adobe").unwrap();
    assert_eq!(fetch_error(&desk, "Adobe").await, None);
}

#[test]
fn removing_with_a_locked_keychain_says_that_the_secret_is_still_there() {
    let desk = Desk::connected(|data| data);
    desk.keychain.lock();
    assert_eq!(desk.app.remove_connection("Adobe").unwrap().notes[0].code, "secrets-left");
}

#[test]
fn a_refused_connection_leaves_nothing_in_the_keychain() {
    let desk = Desk::connected(|data| data);
    let named = |name: &str| ConnectionDraft { name: name.into(), ..adobe(&desk.vendor) };
    for (draft, code) in [
        (named(" ADOBE "), "connection-exists"),
        (named("Demo"), "invalid-name"),
        (named(" "), "invalid-name"),
        (appxite(&desk.vendor, " "), "secrets-needed"),
        (appxite(&desk.vendor, "two\nlines"), "invalid-credentials"),
    ] {
        assert_eq!(desk.app.save_connection(&draft).unwrap_err().code, code);
    }
    assert_eq!(desk.app.remove_connection("demo").unwrap_err().code, "connection-built-in");
    assert_eq!(desk.keychain.entries.lock().len(), 1);
}

#[tokio::test]
async fn appxite_is_refused_for_what_only_adobe_serves() {
    let desk = Desk::new(|data| data);
    desk.app.save_connection(&appxite(&desk.vendor, APPXITE_TOKEN)).unwrap();
    assert_eq!(
        desk.app.adobe(&Target::Saved("AppXite".into())).await.err().unwrap().code,
        "connection-not-adobe"
    );
}
