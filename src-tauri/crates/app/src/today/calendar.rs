use std::path::Path;

use pricedesk_core::today::Task;
use pricedesk_sheets::{
    calendar::{self, Event},
    write,
};

use crate::{App, Result};

impl App {
    /// Saves every deadline from today on as a calendar, and says how many there are. It holds no amounts.
    pub fn export_calendar(&self, owner: Option<&str>, path: &Path) -> Result<usize> {
        write::extension(path, &["ics"])?;
        let (book, done) = (self.book(owner, super::book::Sight::All)?, self.done_tasks()?);
        let mut tasks = self.dated_tasks(&book)?;
        tasks.retain(|task| task.days_left >= 0 && !done.contains_key(&task.key()));
        tasks.sort_by_key(|task| task.day);
        let events: Vec<_> = tasks.iter().filter_map(|task| event(task, book.demo)).collect();
        write::save_bytes(path, calendar::text(&events, jiff::Timestamp::now()).as_bytes())?;
        Ok(events.len())
    }
}

fn event(task: &Task, demo: bool) -> Option<Event> {
    Some(Event {
        uid: format!("{}@pricedesk", task.id),
        day: task.day,
        summary: format!("{}: {}{}", task.kind.deadline()?, task.name, if demo { " (demo)" } else { "" }),
        description: format!("{}.\n{}", task.title.trim_end_matches('.'), task.detail),
        reminder_days: task.kind.reminder_days(),
    })
}
