//! A restored connection's secrets work, or are asked for.

use pricedesk_app::{
    Job,
    connections::{ConnectionDraft, SecretsPlace},
};

use crate::support::*;

async fn state(desk: &Desk) -> (SecretsPlace, Option<String>) {
    let fetched = desk.app.fetch_promotions(&promotions("Adobe"), &Job::default()).await;
    (desk.app.connection("Adobe").unwrap().secrets, fetched.err().map(|error| error.code))
}

#[tokio::test]
async fn a_connection_that_was_edited_since_the_backup_still_works() {
    let mut desk = Desk::connected(|data| data);
    let backup = desk.app.back_up(None).unwrap();
    desk.app.save_connection(&edit(adobe(&desk.vendor))).unwrap();
    let undo = desk.app.restore(Some(&backup)).unwrap().earlier;
    desk.restart();
    assert_eq!(state(&desk).await, (SecretsPlace::Keychain, None));
    desk.app.restore(Some(&undo)).unwrap();
    assert_eq!(state(&desk).await, (SecretsPlace::Keychain, None));
}

#[tokio::test]
async fn one_that_was_removed_since_asks_for_its_secret() {
    let desk = Desk::connected(|data| data);
    let backup = desk.app.back_up(None).unwrap();
    desk.app.remove_connection("Adobe").unwrap();
    desk.app.restore(Some(&backup)).unwrap();
    assert_eq!(state(&desk).await, (SecretsPlace::Missing, Some("secrets-needed".into())));

    let typed = ConnectionDraft { previous_name: Some("Adobe".into()), ..adobe(&desk.vendor) };
    desk.app.save_connection(&typed).unwrap();
    assert_eq!(state(&desk).await, (SecretsPlace::Keychain, None));
}
