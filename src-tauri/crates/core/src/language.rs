use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Invalid;

/// A language that a customer's documents can be written in.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    #[default]
    En,
    De,
    Fr,
    Es,
    It,
    Nl,
    Pt,
    Ja,
}

impl Language {
    pub const ALL: [Self; 8] =
        [Self::En, Self::De, Self::Fr, Self::Es, Self::It, Self::Nl, Self::Pt, Self::Ja];

    /// Its two-letter code, such as `de`.
    pub fn code(self) -> &'static str {
        self.names()[0]
    }

    /// Its code, its English name and its own.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::En => ["en", "english", "english"],
            Self::De => ["de", "german", "deutsch"],
            Self::Fr => ["fr", "french", "français"],
            Self::Es => ["es", "spanish", "español"],
            Self::It => ["it", "italian", "italiano"],
            Self::Nl => ["nl", "dutch", "nederlands"],
            Self::Pt => ["pt", "portuguese", "português"],
            Self::Ja => ["ja", "japanese", "日本語"],
        }
    }
}

impl FromStr for Language {
    type Err = Invalid;

    /// Reads a code, a locale such as `de-CH`, or a name.
    fn from_str(text: &str) -> Result<Self, Invalid> {
        let lower = text.trim().to_lowercase();
        let name = lower.split(['-', '_']).next().unwrap_or_default();
        Self::ALL.into_iter().find(|language| language.names().contains(&name)).ok_or_else(|| {
            let codes = Self::ALL.map(Self::code).join(", ");
            Invalid::new(
                "invalid-language",
                message!("Pricedesk writes no documents in “{text}”. Give one of {codes}."),
            )
        })
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}
