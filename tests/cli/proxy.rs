//! Fetching through a real proxy: tinyproxy, on this computer.
#![cfg(target_os = "linux")]

use std::{
    fs::File,
    io::{BufRead, BufReader},
    net::TcpListener,
    process::{Child, Command, Stdio},
    thread,
};

use crate::{
    https::{Secured, secured_as},
    keychain::{every_file, keychain, on_a_private_desktop},
    support::{Desk, Ran},
    vendor::*,
};

const PASSWORD: &str = "right-word-4711";

struct Proxy {
    process: Child,
    address: String,
    log: Option<thread::JoinHandle<Vec<String>>>,
}

impl Proxy {
    /// Another test may take a free port first, and the next one is then tried.
    fn start(desk: &Desk, rules: &str) -> Self {
        (0..5).find_map(|_| Self::on_a_free_port(desk, rules)).expect("tinyproxy starts")
    }

    fn on_a_free_port(desk: &Desk, rules: &str) -> Option<Self> {
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        desk.write(
            "proxy.conf",
            format!("Listen 127.0.0.1\nPort {}\nLogLevel Info\n{rules}\n", address.port()),
        );
        let mut command = Command::new("tinyproxy");
        command.args(["-d", "-c"]).arg(desk.path("proxy.conf")).stdout(Stdio::piped()).stderr(Stdio::null());
        let process = command.spawn().expect("tinyproxy is installed");
        let mut proxy = Self { process, address: address.to_string(), log: None };
        let mut lines = BufReader::new(proxy.process.stdout.take().unwrap()).lines().map_while(Result::ok);
        lines.find(|line| line.contains("Accepting connections"))?;
        proxy.log = Some(thread::spawn(|| lines.collect()));
        Some(proxy)
    }

    /// Stops the proxy, and gives how many tunnels it was asked for.
    fn tunnels(mut self) -> usize {
        self.process.kill().unwrap();
        let log = self.log.take().unwrap().join().unwrap();
        log.iter().filter(|line| line.contains("Request") && line.contains("CONNECT 127.0.0.1")).count()
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

fn fetch(desk: &Desk, server: &Secured, password: &str) -> Ran {
    desk.write("roots.pem", &server.certificate);
    let variables =
        [("SSL_CERT_FILE", "roots.pem"), ("SSL_CERT_DIR", ""), ("PRICEDESK_PROXY_PASSWORD", password)];
    run_with(desk, &format!("{PRICES} {}", server.flags), &variables)
}

#[test]
fn a_login_is_asked_for_kept_in_the_keychain_alone_and_removed_with_the_setting() {
    on_a_private_desktop(|| {
        let (desk, server) = (Desk::new(), secured_as("127.0.0.1"));
        let proxy = Proxy::start(&desk, &format!("BasicAuth office {PASSWORD}"));
        desk.run(&format!("proxy set {}", proxy.address)).exits(0);
        fetch(&desk, &server, "").exits(3).says("wants a login").says("pricedesk-cli proxy");
        assert!(server.vendor.calls().is_empty());

        let set = format!("proxy set {} --user office", proxy.address);
        desk.run(&set).exits(2).says("Enter the password");
        desk.write("typed", format!("{PASSWORD}\n"));
        let typed = File::open(desk.path("typed")).unwrap();
        Ran::from(desk.command().args(set.split(' ')).stdin(typed).output().unwrap()).exits(0);
        assert!(fetch(&desk, &server, "").exits(0).out.contains("Adobe NA COM USD"));
        assert!(keychain().contains(PASSWORD));
        assert!(!(every_file(&desk.path("data")) + &desk.json("proxy").to_string()).contains(PASSWORD));

        // The password is for one address only.
        desk.run("proxy set 127.0.0.1:1 --user office").exits(2).says("Enter the password");
        desk.run("proxy none").exits(0);
        assert!(!keychain().contains(PASSWORD));
        drop(proxy);
        fetch(&desk, &server, "").exits(0);
    });
}

#[test]
fn a_wrong_password_is_tried_once() {
    let (desk, server) = (Desk::new(), secured_as("127.0.0.1"));
    let proxy = Proxy::start(&desk, &format!("BasicAuth office {PASSWORD}"));
    let set = format!("proxy set {} --user office", proxy.address);
    run_with(&desk, &set, &[("PRICEDESK_PROXY_PASSWORD", "wrong")]).exits(0);
    fetch(&desk, &server, "wrong").exits(3).says("The proxy http://127.0.0.1").says("pricedesk-cli proxy");
    assert_eq!(proxy.tunnels(), 1);
}

#[test]
fn a_proxy_that_forbids_the_address_or_is_gone_is_named_and_plain_http_never_passes_it() {
    let (desk, server) = (Desk::new(), secured_as("127.0.0.1"));
    let proxy = Proxy::start(&desk, "ConnectPort 443");
    desk.run(&format!("proxy set {}", proxy.address)).exits(0);
    fetch(&desk, &server, "").exits(3).says("did not connect to https://127.0.0.1").says("IT department");
    drop(proxy);
    fetch(&desk, &server, "").exits(3).says("cannot be reached. Check its address");
    run_with(&desk, &format!("{PRICES} {}", adobe(&server.vendor)), &[]).exits(0);
}

#[test]
fn an_address_is_taken_as_windows_shows_it_and_a_script_is_explained() {
    let desk = Desk::new();
    for typed in
        ["Gate.example:3128", "http://gate.example:3128/", "http=other.example:80;https=gate.example:3128"]
    {
        assert_eq!(desk.json(&format!("proxy set {typed}"))["proxy"]["address"], "http://gate.example:3128");
    }
    for (typed, said) in [
        ("http://gate.example/proxy.pac", "setup script"),
        ("office:hidden-word@gate.example:3128", "Give those by themselves"),
        ("socks5://gate.example:1080", "not a proxy's address"),
        ("ftp=gate.example:21", "not a proxy's address"),
    ] {
        assert!(!desk.run(&format!("proxy set {typed}")).exits(2).says(said).err.contains("hidden-word"));
    }
    assert_eq!(desk.json("proxy")["proxy"]["address"], "http://gate.example:3128");
    assert!(!every_file(&desk.path("data")).contains("hidden-word"));
}
