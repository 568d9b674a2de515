//! Sentences that keep their figures, dates and names apart from their words.
//!
//! ```
//! use pricedesk_core::{Money, message, message::PartKind};
//!
//! let cost: Money = "1234.50".parse()?;
//! let message = message!("It costs {cost}.").advise("Give --rate.", "Add a rate in Settings.");
//!
//! assert_eq!(message.text, "It costs 1234.50. Give --rate.");
//! assert_eq!(message.parts[1].kind, PartKind::Amount);
//! assert_eq!(message.parts[1].text, "1234.50");
//! # Ok::<(), pricedesk_core::Invalid>(())
//! ```

use std::{
    cell::Cell,
    fmt::{self, Display, Write},
    ops::Deref,
};

use compact_str::CompactString;
use jiff::civil::Date;
#[doc(hidden)]
pub use pricedesk_message_macro::build_message;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// Builds a [`Message`] as `format!` builds a string, from `{}` and `{name}`.
///
/// An [`Argument`] keeps its kind, so every whole number is a count. Anything else that prints is a name.
#[macro_export]
macro_rules! message {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::message::build_message!($crate::message, $template, $($argument),*)
    };
}

/// A sentence for the command line and for the window. It dereferences to its text.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Message {
    /// As the command line prints it.
    pub text: String,
    pub parts: Parts,
}

/// A message for the window to word in the user's locale. Without any parts, the text stands as it is.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS)]
#[ts(rename = "MessageParts")]
pub struct Parts(Vec<Part>);

/// Some words, or one argument in its plain form: `1234.50`, `2026-03-09`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "MessagePart")]
pub struct Part {
    pub kind: PartKind,
    #[ts(type = "string")]
    pub text: CompactString,
}

/// What a part of a message is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "MessagePartKind")]
pub enum PartKind {
    Words,
    /// Text from a user or a vendor, which stays as it is.
    Name,
    Amount,
    /// A number that had `%` after it.
    Percent,
    /// Such as an exchange rate.
    Number,
    Count,
    Date,
    Month,
}

impl Message {
    /// Adds what to do about it: once in flags, and once in the window's terms. Either may be empty.
    pub fn advise(self, command_line: impl Into<Self>, window: impl Into<Self>) -> Self {
        let followed_by = |advice: Self| {
            let gap = if self.is_empty() || advice.is_empty() { "" } else { " " };
            Self::join([&self, &advice], gap)
        };
        Self { text: followed_by(command_line.into()).text, parts: followed_by(window.into()).parts }
    }

    /// The items, with `separator` between them.
    pub fn join(items: impl IntoIterator<Item = impl Argument>, separator: &'static str) -> Self {
        let mut joined = Self::default();
        for (place, item) in items.into_iter().enumerate() {
            joined.push_words(if place == 0 { "" } else { separator });
            item.add_to(&mut joined);
        }
        joined
    }

    /// The same, opening with a capital. In the window a name keeps its letters.
    pub fn capitalised(mut self) -> Self {
        let words = self.parts.0.first_mut().filter(|part| part.kind == PartKind::Words);
        for text in [self.text.as_mut_str()].into_iter().chain(words.map(|part| part.text.as_mut_str())) {
            if let Some(initial) = text.get_mut(..1) {
                initial.make_ascii_uppercase();
            }
        }
        self
    }

    /// The same as a clause, to go inside another sentence.
    pub fn without_full_stop(mut self) -> Self {
        self.text.truncate(self.text.trim_end_matches('.').len());
        if let Some(last) = self.parts.0.last_mut().filter(|part| part.kind == PartKind::Words) {
            last.text = last.text.trim_end_matches('.').into();
        }
        self
    }

    /// The two fields that hold a message which may be absent.
    pub fn unzip(message: Option<Self>) -> (Option<String>, Parts) {
        message.map_or_else(Default::default, |message| (Some(message.text), message.parts))
    }

    /// The message that is held in these two fields.
    pub fn of(text: &str, parts: &Parts) -> Self {
        Self { text: text.into(), parts: parts.clone() }
    }

    /// Adds a message that is held as its two fields.
    pub fn push(&mut self, text: &str, parts: &Parts) {
        self.text.push_str(text);
        if parts.is_empty() && !text.is_empty() {
            self.parts.0.push(Part { kind: PartKind::Words, text: text.into() });
        }
        self.parts.0.extend_from_slice(parts);
    }

    /// Room for a template and its arguments, so that a note on each of a million rows allocates twice only.
    #[doc(hidden)]
    pub fn with_room(length: usize, arguments: usize) -> Self {
        let parts = Parts(Vec::with_capacity(2 * arguments + 1));
        Self { text: String::with_capacity(length + 16 * arguments), parts }
    }

    #[doc(hidden)]
    pub fn push_words(&mut self, mut words: &'static str) {
        self.text.push_str(words);
        // Where the sign stands is the locale's choice.
        if let Some(number) = self.parts.0.last_mut().filter(|last| last.kind == PartKind::Number)
            && let Some(rest) = words.strip_prefix('%')
        {
            number.kind = PartKind::Percent;
            words = rest;
        }
        if !words.is_empty() {
            self.parts.0.push(Part { kind: PartKind::Words, text: CompactString::const_new(words) });
        }
    }

    fn push_argument(&mut self, kind: PartKind, value: &dyn Display) {
        let start = self.text.len();
        // Writing to a string cannot fail.
        let _ = write!(self.text, "{value}");
        self.parts.0.push(Part { kind, text: self.text[start..].into() });
    }
}

impl<T: Into<String>> From<T> for Message {
    fn from(text: T) -> Self {
        Self { text: text.into(), parts: Parts::default() }
    }
}

impl Deref for Message {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Deref for Parts {
    type Target = [Part];

    fn deref(&self) -> &[Part] {
        &self.0
    }
}

/// Messages that read the same are the same: a note stored without parts equals the one worked out today.
impl PartialEq for Parts {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Parts {}

thread_local! {
    static PARTS_WANTED: Cell<bool> = const { Cell::new(false) };
}

impl Parts {
    /// Runs `serialize` with the parts in its JSON, for the window or the store. All other JSON holds the text alone.
    pub fn included<T>(serialize: impl FnOnce() -> T) -> T {
        let before = PARTS_WANTED.replace(true);
        let json = serialize();
        PARTS_WANTED.set(before);
        json
    }

    /// Whether the text stands as it is.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// For `skip_serializing_if`.
    pub fn is_left_out(&self) -> bool {
        self.is_empty() || !PARTS_WANTED.get()
    }
}

/// A value that keeps its kind in a message.
pub trait Argument {
    /// Adds itself to the end of `message`.
    fn add_to(&self, message: &mut Message);
}

impl<T: Argument + ?Sized> Argument for &T {
    fn add_to(&self, message: &mut Message) {
        T::add_to(self, message);
    }
}

impl Argument for Message {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.text, &self.parts);
    }
}

macro_rules! arguments {
    ($($kind:ident: $($type:ty),+;)+) => {$($(
        impl Argument for $type {
            fn add_to(&self, message: &mut Message) {
                message.push_argument(PartKind::$kind, &self);
            }
        }
    )+)+};
}

arguments! {
    Name: str, String;
    Amount: crate::Money;
    Number: crate::Percent, crate::Rate, Decimal;
    Count: u32, u64, usize, i32, i64;
    Date: Date;
    Month: crate::Month;
}

/// One argument of [`message!`]. Rust prefers its own `add_to` to that of [`AsName`] wherever it applies.
#[doc(hidden)]
pub struct Given<'a, T: ?Sized>(pub &'a T);

impl<T: Argument + ?Sized> Given<'_, T> {
    pub fn add_to(&self, message: &mut Message) {
        self.0.add_to(message);
    }
}

#[doc(hidden)]
pub trait AsName {
    fn add_to(&self, message: &mut Message);
}

impl<T: Display + ?Sized> AsName for Given<'_, T> {
    fn add_to(&self, message: &mut Message) {
        message.push_argument(PartKind::Name, &self.0);
    }
}
