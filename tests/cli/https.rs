//! Fetching over TLS. Only Linux lets a test name the system's roots, in `SSL_CERT_FILE`.
#![cfg(target_os = "linux")]

use std::sync::Arc;

use pricedesk_simulator::Simulator;
use rcgen::{CertifiedKey, generate_simple_self_signed};
use tokio::{
    io::copy_bidirectional,
    net::{TcpListener, TcpStream},
    runtime::Runtime,
};
use tokio_rustls::{
    TlsAcceptor,
    rustls::{ServerConfig, crypto::aws_lc_rs::default_provider},
};

use crate::{
    support::{Desk, Ran},
    vendor::*,
};

/// The simulator behind a certificate of its own.
pub struct Secured {
    pub vendor: Simulator,
    pub flags: String,
    pub certificate: String,
    _runtime: Runtime,
}

pub fn secured_as(name: &str) -> Secured {
    let (vendor, runtime) = (serve(|data| data), Runtime::new().unwrap());
    let CertifiedKey { cert, signing_key } = generate_simple_self_signed([name.to_owned()]).unwrap();
    let key = signing_key.serialize_der().try_into().unwrap();
    let config = ServerConfig::builder_with_provider(default_provider().into())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(vec![cert.der().clone()], key);
    let acceptor = TlsAcceptor::from(Arc::new(config.unwrap()));
    let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
    let flags = adobe(&vendor).replace(&vendor.url(), &format!("https://{}", listener.local_addr().unwrap()));
    let behind = vendor.url().replace("http://", "");
    runtime.spawn(async move {
        while let Ok((socket, _)) = listener.accept().await {
            let (handshake, behind) = (acceptor.accept(socket), behind.clone());
            tokio::spawn(async move {
                copy_bidirectional(&mut handshake.await?, &mut TcpStream::connect(behind).await?).await
            });
        }
    });
    Secured { vendor, flags, certificate: cert.pem(), _runtime: runtime }
}

fn fetch_trusting(roots: &str, flags: &str) -> Ran {
    let desk = Desk::new();
    desk.write("roots.pem", roots);
    run_with(&desk, &format!("{PRICES} {flags}"), &[("SSL_CERT_FILE", "roots.pem"), ("SSL_CERT_DIR", "")])
}

#[test]
fn a_list_comes_from_a_server_that_the_system_trusts() {
    let server = secured_as("127.0.0.1");
    assert!(fetch_trusting(&server.certificate, &server.flags).exits(0).out.contains("Adobe NA COM USD"));
}

#[test]
fn credentials_never_reach_a_server_with_an_unknown_or_another_hosts_certificate() {
    let (unknown, misnamed) = (secured_as("127.0.0.1"), secured_as("other.example"));
    for server in [&unknown, &misnamed] {
        fetch_trusting(&misnamed.certificate, &server.flags).exits(3).says("certificate");
        assert!(server.vendor.calls().is_empty());
    }
}

#[test]
fn a_system_without_roots_is_told_so_and_still_reaches_the_simulator() {
    let server = secured_as("127.0.0.1");
    fetch_trusting("", &server.flags).exits(3).says("Check the system's certificates");
    fetch_trusting("", &adobe(&server.vendor)).exits(0);
}
