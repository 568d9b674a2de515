use std::{borrow::Cow, fmt, str::FromStr};

use jiff::civil::Date;
use serde::{
    Deserialize, Deserializer,
    de::{MapAccess, Visitor},
};
use serde_json::{error::Category, value::RawValue};

/// What is wrong with a reply, as a clause for a longer sentence.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);

/// A JSON object, read generously: a field may be missing, null or empty, and a number may come as a
/// string. Values stay as written until asked for, so no number passes through a float.
#[derive(Default)]
pub(crate) struct Object<'a>(Vec<(Text<'a>, &'a RawValue)>);

#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'a> Object<'a> {
    pub fn parse(json: &'a str) -> Result<Self, Unreadable> {
        serde_json::from_str(json).map_err(|error| {
            Unreadable(match error.classify() {
                _ if json.trim().is_empty() => "it is empty".into(),
                Category::Eof => "it breaks off before its end".into(),
                Category::Data => "it holds other JSON where an object belongs".into(),
                Category::Syntax | Category::Io => {
                    format!("it is not valid JSON at line {}, column {}", error.line(), error.column())
                }
            })
        })
    }

    fn raw(&self, name: &str) -> Option<&'a RawValue> {
        self.0.iter().find(|(key, value)| key.0 == name && value.get() != "null").map(|(_, value)| *value)
    }

    /// Whether the field is there and not null.
    pub fn has(&self, name: &str) -> bool {
        self.raw(name).is_some()
    }

    /// Every field that holds a string, a number or a truth value.
    pub fn texts(&self) -> impl Iterator<Item = (&str, Cow<'a, str>)> {
        self.0.iter().filter_map(|(key, value)| Some((&*key.0, text_of(value)?)))
    }

    pub fn text(&self, name: &str) -> Option<Cow<'a, str>> {
        text_of(self.raw(name)?)
    }

    /// The field's text, or an empty string.
    pub fn string(&self, name: &str) -> String {
        self.text(name).unwrap_or_default().into_owned()
    }

    /// Whether the field holds this word, in any letter case.
    pub fn is(&self, name: &str, word: &str) -> bool {
        self.text(name).is_some_and(|text| text.eq_ignore_ascii_case(word))
    }

    /// The field as a `T`. Absence is no fault, but a value that is no `T` is one.
    pub fn value<T: FromStr>(&self, name: &str) -> Result<Option<T>, Unreadable> {
        self.read(name, |text| text.parse().ok())
    }

    pub fn required<T: FromStr>(&self, name: &str) -> Result<T, Unreadable> {
        self.value(name)?.ok_or_else(|| Unreadable(format!("“{name}” is missing")))
    }

    /// A timestamp's date as written, whatever its time and zone.
    pub fn date(&self, name: &str) -> Result<Option<Date>, Unreadable> {
        self.read(name, |text| text.split(['T', 't', ' ']).next()?.parse().ok())
    }

    fn read<T>(&self, name: &str, read: impl Fn(&str) -> Option<T>) -> Result<Option<T>, Unreadable> {
        let Some(raw) = self.raw(name) else { return Ok(None) };
        let text = text_of(raw);
        if text.is_none() && raw.get().starts_with('"') {
            return Ok(None);
        }
        // The value itself stays out of the sentence: a server may have echoed a secret into it.
        text.and_then(|text| read(&text))
            .map(Some)
            .ok_or_else(|| Unreadable(format!("“{name}” holds a value of the wrong kind")))
    }

    /// The entries of an array. A lone value counts as an array of one.
    pub fn items(&self, name: &str) -> Vec<&'a RawValue> {
        self.raw(name).map_or_else(Vec::new, |raw| serde_json::from_str(raw.get()).unwrap_or(vec![raw]))
    }

    pub fn strings(&self, name: &str) -> Vec<String> {
        self.items(name).into_iter().filter_map(text_of).map(Cow::into_owned).collect()
    }

    pub fn objects(&self, name: &str) -> Result<Vec<Self>, Unreadable> {
        let present = self.items(name).into_iter().filter(|item| item.get() != "null");
        present.map(|item| Self::within(name, item)).collect()
    }

    /// A nested object; an empty one where it is absent.
    pub fn object(&self, name: &str) -> Result<Self, Unreadable> {
        self.raw(name).map_or_else(|| Ok(Self::default()), |raw| Self::within(name, raw))
    }

    fn within(name: &str, raw: &'a RawValue) -> Result<Self, Unreadable> {
        Self::parse(raw.get()).map_err(|_| Unreadable(format!("“{name}” holds a value of the wrong kind")))
    }
}

fn text_of(raw: &RawValue) -> Option<Cow<'_, str>> {
    let json = raw.get();
    let text = match json.bytes().next()? {
        b'"' => match serde_json::from_str::<Text>(json).ok()?.0 {
            Cow::Borrowed(text) => Cow::Borrowed(text.trim()),
            Cow::Owned(text) => Cow::Owned(text.trim().to_owned()),
        },
        b'{' | b'[' | b'n' => return None,
        _ => Cow::Borrowed(json),
    };
    Some(text).filter(|text| !text.is_empty())
}

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Fields;

        impl<'de> Visitor<'de> for Fields {
            type Value = Object<'de>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Object)
            }
        }

        deserializer.deserialize_map(Fields)
    }
}
