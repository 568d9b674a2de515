//! A calendar file (RFC 5545) of all-day events with a reminder.

use jiff::{Timestamp, ToSpan, civil::Date};

/// The most bytes on a line, without its line break.
const LINE_BYTES: usize = 75;

/// A reminder rings at this hour of its day.
const REMINDER_HOUR: u32 = 9;

/// A calendar needs at least one component, so this stands in where there are no events.
const UNIVERSAL_TIME: [&str; 8] = [
    "BEGIN:VTIMEZONE",
    "TZID:UTC",
    "BEGIN:STANDARD",
    "DTSTART:19700101T000000",
    "TZOFFSETFROM:+0000",
    "TZOFFSETTO:+0000",
    "END:STANDARD",
    "END:VTIMEZONE",
];

/// Something that falls on one day.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Event {
    /// A calendar program replaces the event that has the same one.
    pub uid: String,
    pub day: Date,
    pub summary: String,
    pub description: String,
    /// How many days before it to remind, at least 1.
    pub reminder_days: u32,
}

/// The file's text, as written at the moment `now`.
pub fn text(events: &[Event], now: Timestamp) -> String {
    let mut lines = Vec::from(
        ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Pricedesk//Deadlines//EN", "CALSCALE:GREGORIAN"]
            .map(String::from),
    );
    if events.is_empty() {
        lines.extend(UNIVERSAL_TIME.map(String::from));
    }
    lines.extend(events.iter().flat_map(|event| event.lines(now)));
    lines.push("END:VCALENDAR".into());
    lines.iter().map(|line| folded(line)).collect()
}

impl Event {
    fn lines(&self, now: Timestamp) -> Vec<String> {
        let summary = escaped(&self.summary);
        vec![
            "BEGIN:VEVENT".into(),
            format!("UID:{}", escaped(&self.uid)),
            format!("DTSTAMP:{}", now.strftime("%Y%m%dT%H%M%SZ")),
            // Programs take a moved event only if this has grown. In minutes it stays within their 32 bits.
            format!("SEQUENCE:{}", now.as_second() / 60),
            format!("DTSTART;VALUE=DATE:{}", self.day.strftime("%Y%m%d")),
            format!("DTEND;VALUE=DATE:{}", self.day.saturating_add(1.day()).strftime("%Y%m%d")),
            format!("SUMMARY:{summary}"),
            format!("DESCRIPTION:{}", escaped(&self.description)),
            "TRANSP:TRANSPARENT".into(),
            "BEGIN:VALARM".into(),
            "ACTION:DISPLAY".into(),
            format!("DESCRIPTION:{summary}"),
            format!("TRIGGER:-PT{}H", 24 * self.reminder_days.max(1) - REMINDER_HOUR),
            "END:VALARM".into(),
            "END:VEVENT".into(),
        ]
    }
}

/// Text in which no character has a meaning to the format.
fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.replace("\r\n", "\n").chars() {
        match character {
            '\\' | ';' | ',' => safe.extend(['\\', character]),
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => safe.push_str("\\n"),
            _ if character.is_control() => safe.push(' '),
            _ => safe.push(character),
        }
    }
    safe
}

/// The line with its break. A long one goes on after a break and a space, never in the middle of a character.
fn folded(line: &str) -> String {
    let (mut folded, mut length) = (String::with_capacity(line.len() + 2), 0);
    for character in line.chars() {
        if length + character.len_utf8() > LINE_BYTES {
            folded.push_str("\r\n ");
            length = 1;
        }
        folded.push(character);
        length += character.len_utf8();
    }
    folded + "\r\n"
}
