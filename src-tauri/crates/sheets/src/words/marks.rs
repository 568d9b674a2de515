//! An offer's marks in the customer's language. Saved quotes hold them in English, so they are known by that wording.

use pricedesk_core::{Language, Mark, MarkKind};

use super::Words;

impl Words {
    /// A product's name and its marks on one line. What a vendor wrote stays as it is.
    pub fn described(&self, name: &str, marks: &[Mark]) -> String {
        marks.iter().fold(name.to_owned(), |line, mark| {
            line + " · " + self.translated(mark).as_deref().unwrap_or(&mark.text)
        })
    }

    fn translated(&self, Mark { kind, text, .. }: &Mark) -> Option<String> {
        if self.language == Language::En {
            return None;
        }
        let after = |start: &str, id, name| Some(self.with(id, &[(name, text.strip_prefix(start)?)]));
        match kind {
            MarkKind::Detail => after("Family: ", "mark-family", "name").or_else(|| {
                let months = text.strip_suffix(" months").or(text.strip_suffix(" month"))?;
                Some(self.count("mark-months", months.parse().ok()?))
            }),
            MarkKind::VolumeCode => after("Code ", "mark-code", "code"),
            MarkKind::Variant => after("Variant ", "mark-variant", "number"),
            MarkKind::Withdrawn => Some(self.say("mark-withdrawn")),
            MarkKind::OrderDates => self.order_dates(text),
            MarkKind::Language | MarkKind::Segment | MarkKind::Level | MarkKind::OfferId => None,
        }
    }

    fn order_dates(&self, text: &str) -> Option<String> {
        let date = |text: &str| text.parse().ok().map(|date| self.date(date));
        Some(match text.split(' ').collect::<Vec<_>>()[..] {
            ["From", day] => self.with("mark-from", &[("date", &date(day)?)]),
            ["Until", day] => self.with("mark-until", &[("date", &date(day)?)]),
            [first, "to", last] => {
                self.with("mark-between", &[("first", &date(first)?), ("last", &date(last)?)])
            }
            _ => return None,
        })
    }
}
