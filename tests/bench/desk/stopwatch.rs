use std::{
    fs,
    hint::black_box,
    path::{Path, PathBuf},
    time::Instant,
};

use pricedesk_app::{App, Reach, Result, core::Parts};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Fallible, making::TODAY};

const REPEATS_FOR_A_PROFILER: usize = 10;

/// Times work on a copy of a desk.
pub struct Stopwatch {
    copy: TempDir,
    /// For finding what to work on, and for all work while it is warm.
    pub app: App,
    warm: bool,
    only: Option<String>,
    measures: Vec<Value>,
}

impl Stopwatch {
    pub fn new(desk: &Path, mode: &str) -> Fallible<Self> {
        let copy = TempDir::new_in(desk)?;
        let store = copy.path().join("pricedesk.db");
        fs::copy(desk.join("pricedesk.db"), &store)?;
        // Or the first save would wait for all of the copy to reach the disk.
        fs::File::options().write(true).open(store)?.sync_all()?;
        let app = App::new(Some(copy.path().into()), Some(TODAY))?;
        let only = (!["cold", "warm"].contains(&mode)).then(|| mode.to_owned());
        Ok(Self { copy, app, warm: mode == "warm", only, measures: Vec::new() })
    }

    /// A place for a file that is gone afterwards.
    pub fn file(&self, name: &str) -> PathBuf {
        self.copy.path().join(name)
    }

    pub fn wants_jobs(&self) -> bool {
        self.only.is_none()
    }

    /// An answer that a screen waits for.
    pub fn screen<T: Serialize>(&mut self, name: &str, work: impl Fn(&App) -> Result<T>) -> Fallible {
        let repeats = match &self.only {
            Some(words) if name.contains(words) => REPEATS_FOR_A_PROFILER,
            Some(_) => 0,
            None => 1,
        };
        (0..repeats).try_for_each(|_| self.time("screen", name, &work).map(drop))
    }

    /// A screen that may show its nearest part first. The whole, which the window asks for next, is a job.
    pub fn look<T: Serialize>(&mut self, name: &str, work: impl Fn(&App, Reach) -> Result<T>) -> Fallible {
        self.screen(name, |app| work(app, Reach::Nearest))?;
        if self.wants_jobs() {
            self.job(&format!("{name}, whole"), |app| work(app, Reach::All))?;
        }
        Ok(())
    }

    /// Work whose result grows with the desk.
    pub fn job<T: Serialize>(&mut self, name: &str, work: impl Fn(&App) -> Result<T>) -> Fallible<T> {
        self.time("job", name, work)
    }

    /// A number of bytes that should not grow with the desk.
    pub fn size(&mut self, name: &str, bytes: u32) {
        self.measures.push(json!({"kind": "size", "name": name, "value": bytes}));
    }

    /// The peak of the process so far.
    pub fn memory(&mut self, name: &str) {
        let peak = peak_megabytes().filter(|_| self.warm);
        self.measures.extend(peak.map(|peak| json!({"kind": "memory", "name": name, "value": peak})));
    }

    fn time<T: Serialize>(
        &mut self,
        kind: &str,
        name: &str,
        work: impl Fn(&App) -> Result<T>,
    ) -> Fallible<T> {
        let fresh = App::new(Some(self.copy.path().into()), Some(TODAY))?;
        let start = Instant::now();
        let value =
            work(if self.warm { &self.app } else { &fresh }).map_err(|error| format!("{name}: {error}"))?;
        let reply = black_box(Parts::included(|| serde_json::to_string(&value))?);
        let taken = start.elapsed().as_secs_f64() * 1000.0;
        self.measures.push(json!({"kind": kind, "name": name, "value": taken, "reply": reply.len()}));
        Ok(value)
    }

    pub fn report(&self) -> Value {
        json!({"measures": self.measures})
    }
}

/// An argument as the window sends it.
pub fn given<T: DeserializeOwned>(json: Value) -> T {
    serde_json::from_value(json).expect("the benchmark's own arguments fit")
}

/// Nothing where the system is not Linux.
fn peak_megabytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?;
    Some(kilobytes.parse::<u64>().ok()? * 1024 / 1_000_000)
}
