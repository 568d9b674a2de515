//! A scratch folder with a data folder of its own, and the program run inside it.

use std::{
    fs,
    path::PathBuf,
    process::{Command, Output},
};

use serde_json::Value;
use tempfile::TempDir;

/// The date that commands run at, unless they give `--today`.
pub const TODAY: &str = "2026-12-01";

pub struct Desk(TempDir);

pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    /// The program, in the scratch folder, with the data folder `data`.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pricedesk-cli"));
        command
            .current_dir(self.0.path())
            .env("PRICEDESK_DATA_DIR", self.path("data"))
            .env("PRICEDESK_TODAY", TODAY);
        command
    }

    /// Runs a command line, split at spaces.
    pub fn run(&self, line: &str) -> Ran {
        self.command().args(line.split_whitespace()).output().unwrap().into()
    }

    /// Runs a command line that must succeed, with `--format json`.
    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        self.run(&format!("{line} --format json")).exits(0).json()
    }
}

impl Desk {
    /// The named fields of each row that `price` gives for a list and its flags.
    #[track_caller]
    pub fn priced(&self, list: &str, names: &str) -> Vec<String> {
        fields(&self.json(&format!("price {list}"))["rows"], names)
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap_or(-1), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}{}", self.out, self.err);
        self
    }

    /// Checks that standard error holds `words`.
    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.err.contains(words), "“{words}” is not in: {}", self.err);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

/// The codes of a JSON object's notes.
pub fn note_codes(noted: &Value) -> Vec<&str> {
    noted["notes"].as_array().unwrap().iter().map(|note| note["code"].as_str().unwrap()).collect()
}

/// The named fields of each object in a JSON list, joined by spaces. `null` shows as a dash.
pub fn fields(list: &Value, names: &str) -> Vec<String> {
    let shown = |value: &Value| match value {
        Value::String(text) => text.clone(),
        Value::Null => "-".into(),
        other => other.to_string(),
    };
    let row = |item: &Value| names.split(' ').map(|name| shown(&item[name])).collect::<Vec<_>>().join(" ");
    list.as_array().unwrap_or_else(|| panic!("not a list: {list}")).iter().map(row).collect()
}
