use std::{collections::BTreeMap, path::PathBuf};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// What the window cannot find out by itself.
#[derive(Serialize, TS)]
struct Environment {
    /// The user's locale, as a BCP 47 tag.
    locale: String,
    today: String,
    version: &'static str,
    data_dir: String,
    home_dir: Option<String>,
}

/// Any JSON that the window wants remembered.
#[derive(Serialize, Deserialize, TS)]
#[ts(type = "unknown")]
struct Preference(serde_json::Value);

commands! {
    fn environment(app) -> Environment {
        Ok(Environment {
            locale: locale(),
            today: app.today().to_string(),
            version: env!("CARGO_PKG_VERSION"),
            data_dir: app.data_dir().display().to_string(),
            home_dir: std::env::home_dir().map(|home| home.display().to_string()),
        })
    }
    fn file_exists(_app, path: PathBuf) -> bool { Ok(path.exists()) }
    fn preferences(app) -> BTreeMap<String, Preference> {
        Ok(app.preferences()?.into_iter().map(|(key, value)| (key, Preference(value))).collect())
    }
    fn set_preference(app, key: String, value: Preference) -> () { app.set_preference(&key, &value.0) }
}

fn locale() -> String {
    let named = sys_locale::get_locales().find(|locale| !matches!(locale.as_str(), "C" | "POSIX"));
    named.unwrap_or_else(|| "en-US".into())
}
