//! Saved connections against a real Secret Service.
#![cfg(target_os = "linux")]

use std::{
    env, fs,
    path::Path,
    process::{Command, Stdio},
};

use pricedesk_app::connections::{Keychain, SystemKeychain};
use pricedesk_simulator::{APPXITE_KEY, CLIENT_ID, CLIENT_SECRET, Fault};
use serde_json::json;

use crate::{
    support::{Desk, Ran},
    vendor::{PRICES, PROMOTIONS, adobe, appxite, run_with, serve},
};

/// Runs `test` where the keychain is a scratch one, so that a developer's own is never touched.
pub fn on_a_private_desktop(test: impl FnOnce()) {
    if env::var_os("PRICEDESK_DESKTOP").is_some() {
        return test();
    }
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../scripts/with-desktop");
    let name = std::thread::current().name().unwrap().to_owned();
    let ran = Ran::from(
        Command::new(script).arg(env::current_exe().unwrap()).args(["--exact", &name]).output().unwrap(),
    );
    assert!(ran.exits(0).out.contains("1 passed"));
}

/// Pricedesk's entries, as the keychain's own tool shows them.
pub fn keychain() -> String {
    let search =
        Command::new("secret-tool").args(["search", "--all", "service", "Pricedesk"]).output().unwrap();
    Ran::from(search).out
}

pub fn every_file(folder: &Path) -> String {
    let read = |entry: fs::DirEntry| match fs::read(entry.path()) {
        Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
        Err(_) => every_file(&entry.path()),
    };
    fs::read_dir(folder).unwrap().flatten().map(read).collect()
}

#[test]
fn secrets_are_stored_read_and_deleted_in_the_keychain_and_turn_up_nowhere_else() {
    on_a_private_desktop(|| {
        let (desk, vendor) = (Desk::new(), serve(|data| data));
        let token = format!("token-of-{}-{}", std::process::id(), "x".repeat(5000));
        let mut said = String::new();
        let mut keep = |ran: Ran, code| {
            let ran = ran.exits(code);
            said += &(ran.out + &ran.err);
        };

        keep(run_with(&desk, &format!("connections add adobe {}", adobe(&vendor)), &[]), 0);
        desk.write("typed", format!("{APPXITE_KEY}\r\n{token}\n"));
        let mut add = desk.command();
        add.args(format!("connections add portal {}", appxite(&vendor)).split_whitespace());
        keep(add.stdin(Stdio::from(fs::File::open(desk.path("typed")).unwrap())).output().unwrap().into(), 0);
        assert!(keychain().contains(CLIENT_SECRET) && keychain().contains(&token));

        keep(desk.run("connections edit adobe --rename live"), 0);
        keep(desk.run("connections test live"), 0);
        keep(desk.run(&format!("{PRICES} --connection live")), 0);
        keep(desk.run("connections --format json"), 0);
        keep(
            desk.run(&format!("connections edit live {}", adobe(&serve(|data| data)))).says("--new-secrets"),
            2,
        );

        vendor.inject(Fault::reply(400, json!({"error": CLIENT_SECRET})).on("token"));
        keep(desk.run("connections test live").says("[hidden]"), 3);
        vendor.inject(Fault::reply(401, json!({"message": format!("{APPXITE_KEY} {token}")})));
        keep(desk.run(&format!("{PROMOTIONS} --connection portal")).says("[hidden] [hidden]"), 3);
        assert_eq!(vendor.calls().pop().unwrap().headers["authorization"], format!("Bearer {token}"));

        let everything = every_file(&desk.path("data")) + &said;
        assert!(everything.contains(CLIENT_ID));
        for secret in [CLIENT_SECRET, APPXITE_KEY, &token[..20], "simulator-access-token"] {
            assert!(!everything.contains(secret), "{secret}");
        }

        desk.run("connections remove live").exits(0);
        desk.run("connections remove portal").exits(0);
        assert!(!keychain().contains(&vendor.url()));
    });
}

#[test]
fn without_a_keychain_nothing_is_saved_and_the_other_way_is_named() {
    let (desk, vendor) = (Desk::new(), serve(|data| data));
    let no_bus = format!("unix:path={}", desk.path("no-bus").display());
    run_with(
        &desk,
        &format!("connections add adobe {}", adobe(&vendor)),
        &[("DBUS_SESSION_BUS_ADDRESS", &no_bus)],
    )
    .exits(3)
    .says("keychain cannot be used")
    .says("secrets in the environment");
    assert_eq!(desk.json("connections")["connections"].as_array().unwrap().len(), 1);
    assert!(!every_file(&desk.path("data")).contains(CLIENT_SECRET));
}

#[test]
fn a_keychain_that_starts_after_pricedesk_is_found_without_a_restart() {
    // The second run of this test is told of a bus that is not there yet.
    let Ok(real_bus) = env::var("PRICEDESK_TEST_BUS") else {
        return on_a_private_desktop(|| {
            let (desk, name) = (Desk::new(), std::thread::current().name().unwrap().to_owned());
            let mut again = Command::new(env::current_exe().unwrap());
            again.env("PRICEDESK_TEST_BUS", env::var("DBUS_SESSION_BUS_ADDRESS").unwrap());
            again.env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}", desk.path("bus").display()));
            let ran = Ran::from(again.args(["--exact", &name]).output().unwrap());
            assert!(ran.exits(0).out.contains("1 passed"));
        });
    };
    let socket =
        |address: &str| address.strip_prefix("unix:path=").unwrap().split(',').next().unwrap().to_owned();
    let refused = SystemKeychain.set("late", "word").unwrap_err();
    assert_eq!(refused.code, "keychain-unavailable");
    std::os::unix::fs::symlink(socket(&real_bus), socket(&env::var("DBUS_SESSION_BUS_ADDRESS").unwrap()))
        .unwrap();
    SystemKeychain.set("late", "word").unwrap();
    assert!(SystemKeychain.delete("late").unwrap());
}
