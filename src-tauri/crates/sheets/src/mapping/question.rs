use pricedesk_core::{Message, Parts};
use serde::Serialize;
use ts_rs::TS;

use crate::Error;

/// Something that a file leaves open, and that only its user can settle.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "ImportQuestion")]
pub struct Question {
    pub topic: Topic,
    /// What is unclear, as a sentence.
    pub cause: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub cause_parts: Parts,
    /// The likely answers, each as the choice that settles the question would be written.
    pub answers: Vec<String>,
}

/// The choice that a question is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[ts(rename = "ImportTopic")]
pub enum Topic {
    Column { field: &'static str },
    Sheet,
    DecimalMark,
    DateOrder,
    Currency,
    PricePer,
}

/// Why a file gave no result.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Halt {
    /// It will once this is answered.
    Ask(Question),
    Fail(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Fail(error)
    }
}

impl From<Question> for Halt {
    fn from(question: Question) -> Self {
        Self::Ask(question)
    }
}

impl From<Halt> for Error {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Ask(question) => question.into_error(),
            Halt::Fail(error) => error,
        }
    }
}

impl Question {
    /// A question with its likely answers.
    pub fn new(
        topic: Topic,
        cause: impl Into<Message>,
        answers: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        let Message { text: cause, parts: cause_parts } = cause.into();
        Self {
            topic,
            cause,
            cause_parts,
            answers: answers.into_iter().map(|answer| answer.to_string()).collect(),
        }
    }

    /// The question as an error: the cause, and for the command line the flag that settles it.
    pub fn into_error(self) -> Error {
        let example = self.answers.first();
        let (code, remedy) = match self.topic {
            Topic::Column { field } => {
                let heading = example.map_or("HEADING", String::as_str);
                (
                    "column-needed",
                    format!(
                        "Name the column by its heading or letter, as in --column \"{field}={heading}\"."
                    ),
                )
            }
            Topic::Sheet => {
                let sheet = example.map_or("NAME", String::as_str);
                ("sheet-needed", format!("Choose with --sheet, as in --sheet \"{sheet}\"."))
            }
            Topic::DecimalMark => (
                "decimal-mark-needed",
                "Add --decimal-mark point (1,234.56) or --decimal-mark comma (1.234,56).".into(),
            ),
            Topic::DateOrder => {
                ("date-order-needed", "Add --date-order day-first or --date-order month-first.".into())
            }
            Topic::PricePer => ("price-per-needed", "Add --price-per month or --price-per year.".into()),
            Topic::Currency => {
                let currency = example.map_or("USD", String::as_str);
                (
                    "currency-needed",
                    format!("Give the currency to read with --currency, as in --currency {currency}."),
                )
            }
        };
        Error::new(code, Message::of(&self.cause, &self.cause_parts).advise(remedy, ""))
    }
}

/// Names in quotation marks, as a sentence lists them: “A”, “B” and “C”.
pub(crate) fn listed(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    const MOST: usize = 12;
    let mut names: Vec<String> = names.into_iter().map(|name| format!("“{}”", name.as_ref())).collect();
    if names.len() > MOST + 1 {
        let more = names.split_off(MOST).len();
        names.push(format!("{more} more"));
    }
    match names.pop() {
        Some(last) if !names.is_empty() => format!("{} and {last}", names.join(", ")),
        last => last.unwrap_or_default(),
    }
}
