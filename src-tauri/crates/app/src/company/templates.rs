//! The subject, message and terms that a quote has in each language, unless it has its own.

use pricedesk_core::Language;
use pricedesk_sheets::words::Words;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Company;
use crate::{Error, Result};

/// What a template may name between braces.
pub(crate) const PLACEHOLDERS: [&str; 6] =
    ["greeting", "customer", "contact", "number", "valid_until", "company"];

/// The texts of one language. An empty one stands for the usual one.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Templates {
    pub subject: String,
    pub message: String,
    pub terms: String,
}

impl Templates {
    /// The texts that come with Pricedesk: a message, and neither subject nor terms.
    pub fn built_in(language: Language) -> Self {
        Self::in_words(&Words::new(language, language.code()))
    }

    fn in_words(words: &Words) -> Self {
        Self { message: format!("{{greeting}}\n\n{}", words.say("message")), ..Self::default() }
    }

    pub(super) fn validate(&self) -> Result<()> {
        let texts = [
            ("subject", &self.subject, 200),
            ("message", &self.message, 5_000),
            ("terms", &self.terms, 20_000),
        ];
        for (what, text, most) in texts {
            let fault = if text.chars().count() > most {
                message!("The template of the {what} is longer than {most} characters. Shorten it.")
            } else if let Some(name) = names_in(text).find(|name| !PLACEHOLDERS.contains(name)) {
                let known = PLACEHOLDERS.map(|name| format!("{{{name}}}")).join(", ");
                let name = format!("{{{name}}}");
                message!(
                    "The template of the {what} has {name}, which stands for nothing. Use one of {known}."
                )
            } else {
                continue;
            };
            return Err(Error::input(format!("invalid-template-{what}"), fault));
        }
        Ok(())
    }
}

impl Company {
    /// The texts for a language, with their placeholders filled in. `values` are in the order of [`PLACEHOLDERS`].
    pub(crate) fn texts(
        &self,
        language: Language,
        words: &Words,
        values: [&str; PLACEHOLDERS.len()],
    ) -> Templates {
        let own = self.templates.get(&language).cloned().unwrap_or_default();
        let is_empty = |text: &str| text.trim().is_empty();
        let message = if is_empty(&own.message) { Templates::in_words(words).message } else { own.message };
        Templates {
            subject: fill(&own.subject, &values),
            message: fill(&message, &values),
            // Terms in another language are better than none.
            terms: fill(if is_empty(&own.terms) { &self.terms } else { &own.terms }, &values),
        }
    }
}

/// The words that stand between braces.
fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let braced = text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    braced.filter(|name| {
        !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
    })
}

/// In one pass, so that braces in a customer's name stay as they are.
pub(crate) fn fill(template: &str, values: &[&str]) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let filled = piece.split_once('}').and_then(|(name, rest)| {
            Some([values[PLACEHOLDERS.iter().position(|known| *known == name)?], rest])
        });
        text.extend(filled.unwrap_or(["{", piece]));
    }
    text
}
