//! Starting, steering and stopping the server.

mod exchange;
mod fault;
mod journal;
mod replay;

use std::{
    io,
    net::{Ipv4Addr, SocketAddr},
    sync::Arc,
    thread::JoinHandle,
    time::Duration,
};

use hyper::{server::conn::http1, service::service_fn};
use hyper_util::rt::TokioIo;
use parking_lot::Mutex;
use tokio::{net::TcpListener, sync::oneshot};

pub use fault::Fault;
pub use journal::Call;

use crate::{Data, api, ordering::levels};

/// A running simulator on a thread of its own. Dropping it closes the port and every connection.
pub struct Simulator {
    address: SocketAddr,
    shared: Arc<Shared>,
    running: Option<(oneshot::Sender<()>, JoinHandle<()>)>,
}

/// What the server and the test that steers it both reach.
struct Shared {
    vendor: Arc<api::VendorState>,
    controls: Mutex<Controls>,
    journal: Mutex<journal::Journal>,
    replies: Mutex<replay::Replies>,
}

#[derive(Default)]
struct Controls {
    delay: Duration,
    page_limit: Option<usize>,
    faults: Vec<Fault>,
}

impl Simulator {
    /// Starts on a free loopback port.
    pub fn start(data: Data) -> io::Result<Self> {
        Self::start_on(0, data)
    }

    /// Starts on this loopback port.
    pub fn start_on(port: u16, mut data: Data) -> io::Result<Self> {
        levels::pool(&mut data);
        let listener = std::net::TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        let address = listener.local_addr()?;
        let shared = Arc::new(Shared {
            vendor: Arc::new(api::VendorState {
                data,
                tokens: Default::default(),
                refuse_codes_in_reply: Default::default(),
            }),
            controls: Default::default(),
            journal: Default::default(),
            replies: Default::default(),
        });
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let listener = {
            let _context = runtime.enter();
            TcpListener::from_std(listener)?
        };
        runtime.spawn(serve(listener, Arc::clone(&shared)));
        let (stop, stopped) = oneshot::channel();
        let thread = std::thread::Builder::new()
            .name("simulator".to_owned())
            .spawn(move || runtime.block_on(stopped).unwrap_or_default())?;
        Ok(Self { address, shared, running: Some((stop, thread)) })
    }

    /// The root of both Adobe's and AppXite's API.
    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    /// The address of Adobe's token service.
    pub fn token_url(&self) -> String {
        self.url() + api::TOKEN_PATH
    }

    /// Makes every call take at least this long.
    pub fn set_delay(&self, delay: Duration) {
        self.shared.controls.lock().delay = delay;
    }

    /// Sends at most this many items a page, whatever was asked for.
    pub fn set_page_limit(&self, items: usize) {
        self.shared.controls.lock().page_limit = Some(items);
    }

    /// Answers a refused promo code with 200 and `FAILURE` on its line, in place of an error.
    pub fn refuse_codes_in_reply(&self, in_reply: bool) {
        *self.shared.vendor.refuse_codes_in_reply.lock() = in_reply;
    }

    /// Makes every token issued so far answer 401.
    pub fn expire_tokens(&self) {
        self.shared.vendor.tokens.expire();
    }

    /// Adds a fault. It counts matching calls from now on.
    pub fn inject(&self, fault: Fault) {
        self.shared.controls.lock().faults.push(fault);
    }

    /// Removes every injected fault.
    pub fn clear_faults(&self) {
        self.shared.controls.lock().faults.clear();
    }

    /// Every call so far, in the order of arrival.
    pub fn calls(&self) -> Vec<Call> {
        self.shared.journal.lock().calls.clone()
    }

    /// The most calls that awaited their reply at one time.
    pub fn peak_in_flight(&self) -> usize {
        self.shared.journal.lock().peak_in_flight
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.running.take() {
            drop(stop);
            // A panic on that thread has been printed already, and there is nobody to hand it to.
            let _ = thread.join();
        }
    }
}

/// Serves each connection by hand, because axum's own loop cannot hang up without a reply.
async fn serve(listener: TcpListener, shared: Arc<Shared>) {
    let routes = api::routes(Arc::clone(&shared.vendor));
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // Out of file handles, most likely: give the open connections time to end.
            tokio::time::sleep(Duration::from_millis(50)).await;
            continue;
        };
        let (shared, routes) = (Arc::clone(&shared), routes.clone());
        let service =
            service_fn(move |request| exchange::answer(Arc::clone(&shared), routes.clone(), request));
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}
