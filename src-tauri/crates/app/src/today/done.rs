//! The tasks that the user has ticked off, since Pricedesk cannot see what was done at Adobe or on the phone.

use std::collections::BTreeMap;

use jiff::ToSpan;

use crate::{App, Date, Result, settings};

const SETTING: &str = "today.done";

/// By then a task's day has long passed.
const KEPT_DAYS: i32 = 400;

/// Each task's key, with the day on which it was ticked off.
type Done = BTreeMap<String, Date>;

impl App {
    /// Takes tasks off the list and out of the calendar, or with `done` false brings them back.
    pub fn mark_tasks(&self, keys: &[String], done: bool) -> Result<()> {
        self.store.write(|db| {
            let mut ticked: Done = settings::get(db, SETTING)?;
            ticked.retain(|_, day| self.today() <= day.saturating_add(KEPT_DAYS.days()));
            for key in keys {
                if done {
                    ticked.insert(key.clone(), self.today());
                } else {
                    ticked.remove(key);
                }
            }
            settings::set(db, SETTING, &ticked)
        })
    }

    pub(super) fn done_tasks(&self) -> Result<Done> {
        self.store.read(|db| settings::get(db, SETTING))
    }
}
