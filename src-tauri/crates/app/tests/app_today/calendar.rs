//! The calendar, as the `ical` crate reads it.

use std::{collections::HashSet, fs};

use ical::{
    IcalParser,
    parser::ical::component::{IcalCalendar, IcalEvent},
    property::Property,
};
use pricedesk_app::core::{Commitment, Customer, today::TaskKind};

use crate::{Desk, customer, day};

fn exported(desk: &Desk, today: &str) -> (String, IcalCalendar) {
    let path = desk.folder.path().join("deadlines.ics");
    let count = desk.on(today).export_calendar(None, &path).unwrap();
    let text = fs::read_to_string(path).unwrap();
    let [calendar] =
        IcalParser::new(text.as_bytes()).map(Result::unwrap).collect::<Vec<_>>().try_into().unwrap();
    assert_eq!(calendar.events.len(), count);
    (text, calendar)
}

fn property<'a>(properties: &'a [Property], name: &str) -> &'a Property {
    let [only] = Vec::from_iter(properties.iter().filter(|it| it.name == name)).try_into().unwrap();
    only
}

fn value(event: &IcalEvent, name: &str) -> String {
    property(&event.properties, name).value.clone().unwrap()
}

fn uids(desk: &Desk, today: &str) -> HashSet<String> {
    exported(desk, today).1.events.iter().map(|event| value(event, "UID")).collect()
}

/// A desk with a deadline of each kind on 10 December.
fn busy_desk() -> (Desk, u32) {
    let desk = Desk::new();
    let made = Commitment { end: Some(day("2028-06-29")), ..Commitment::from_start(day("2025-07-01")) };
    let accepted = Commitment {
        status: "ACCEPTED".into(),
        licences: Some(10),
        ..Commitment::from_start(day("2026-12-01"))
    };
    desk.add(Customer { commitment_request: Some(accepted), ..customer("Late", "2026-12-05", 6) });
    let id = desk.add(Customer { commitment: Some(made), ..customer("Bound", "2027-06-30", 12) });
    let app = desk.on("2026-12-02");
    app.win_quote(desk.quote("2026-12-02", Some(id), 1)).unwrap();
    let quote = desk.quote("2026-12-03", None, 1);
    app.set_follow_up(quote, Some(day("2026-12-14"))).unwrap();
    (desk, quote)
}

#[test]
fn each_deadline_is_an_all_day_event_with_an_alarm() {
    let (_, calendar) = exported(&busy_desk().0, "2026-12-10");
    let told = calendar
        .events
        .iter()
        .map(|it| ["DTSTART", "DTEND", "SUMMARY"].map(|name| value(it, name)).join(" "));
    assert_eq!(
        Vec::from_iter(told),
        [
            "20261214 20261215 Follow up: Q-0002",
            "20261216 20261217 Last day to return the order: Bound",
            "20261219 20261220 Last day to renew late: Late",
            "20261231 20270101 Last day to reach the commitment: Late",
            "20270102 20270103 Quote's last day: Q-0002",
            "20270627 20270628 Last day to change the automatic renewal: Bound",
            "20271202 20271203 Last day to change the automatic renewal: Late",
            "20280629 20280630 Commitment ends: Bound",
        ]
    );
    assert_eq!(property(&calendar.properties, "VERSION").value.as_deref(), Some("2.0"));
    for event in &calendar.events {
        assert_eq!(
            property(&event.properties, "DTSTART").params,
            Some(vec![("VALUE".into(), vec!["DATE".into()])])
        );
        assert!(value(event, "DTSTAMP").ends_with('Z'));
        assert_eq!(property(&event.alarms[0].properties, "ACTION").value.as_deref(), Some("DISPLAY"));
    }
    // From midnight back to 9:00 on the day before.
    assert_eq!(
        property(&calendar.events[0].alarms[0].properties, "TRIGGER").value.as_deref(),
        Some("-PT15H")
    );
}

#[test]
fn uids_outlast_a_new_day_name_and_revision_and_differ_between_computers() {
    let (desk, quote) = busy_desk();
    let before = uids(&desk, "2026-12-10");
    assert_eq!(before.len(), 8);
    assert!(before.is_disjoint(&uids(&busy_desk().0, "2026-12-10")));

    let app = desk.on("2026-12-11");
    app.set_follow_up(quote, Some(day("2026-12-22"))).unwrap();
    let mut sent = app.mark_sent(quote).unwrap();
    sent.draft.lines[0].quantity = "7".into();
    assert_eq!(app.save_quote(quote, sent.draft).unwrap().revision, 2);
    app.save_customer(Customer { name: "Renamed".into(), ..app.customers().unwrap().remove(0) }).unwrap();
    assert_eq!(uids(&desk, "2026-12-12"), before);

    app.mark_tasks(&desk.row("2026-12-12", TaskKind::OverdueRenewal).keys, true).unwrap();
    assert_eq!(uids(&desk, "2026-12-12").len(), 7);
}

#[test]
fn a_name_stays_text_and_is_folded_between_characters() {
    let desk = Desk::new();
    let long = "株式会社Zürich🙂".repeat(6);
    desk.add(customer(&format!("A,B;C\\D\r\nEND:VEVENT\u{7}{long}"), "2027-06-30", 1));
    let (text, calendar) = exported(&desk, "2026-12-01");
    let [event] = calendar.events.try_into().unwrap();
    // The parser trims a line's end, so a space before a fold is left out of the comparison.
    let expected = format!(r"Last day to change the automatic renewal: A\,B\;C\\D\nEND:VEVENT {long}");
    assert_eq!(value(&event, "SUMMARY").replace(' ', ""), expected.replace(' ', ""));
    assert!(text.replace("\r\n ", "").contains(&format!("\r\nSUMMARY:{expected}\r\n")));
    assert!(text.split("\r\n").all(|line| line.len() <= 75 && !line.contains(char::is_control)));
}

#[test]
fn no_deadline_gives_a_calendar_without_events_and_another_ending_is_refused() {
    let desk = Desk::new();
    let (_, calendar) = exported(&desk, "2026-12-01");
    assert_eq!((calendar.events.len(), calendar.timezones.len()), (0, 1));
    let path = desk.folder.path().join("deadlines.xlsx");
    assert_eq!(desk.on("2026-12-01").export_calendar(None, &path).unwrap_err().code, "unknown-extension");
    assert!(!path.exists());
}
