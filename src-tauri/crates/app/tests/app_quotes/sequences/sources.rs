//! The steps in which a file or Adobe says what the customer holds.

use std::fs;

use pricedesk_app::{
    core::{Customer, Subscription},
    import::{Choices, ImportMode},
};
use pricedesk_simulator::{CLIENT_ID, CLIENT_SECRET};
use serde_json::{from_value, json};

use super::{
    ADOBE_ID, AT_ADOBE, PRODUCTS,
    model::*,
    steps::{LANTERN, Run},
};

#[derive(Debug, Clone, Copy)]
pub struct File {
    pub year: i16,
    /// 0 leaves the product out, and nothing is a cell that cannot be read.
    pub seats: [Option<u32>; 2],
    pub mode: ImportMode,
}

impl Run<'_> {
    pub fn import_another(&mut self) {
        let second = [Some(0), Some(3), Some(4), None][self.random.usize(..4)];
        let mode = if self.random.u8(..4) == 0 { ImportMode::Add } else { ImportMode::Replace };
        // Some files still give the anniversary that has passed.
        let year = if self.random.u8(..3) == 0 { self.file.year } else { coming_year(self.today) };
        self.file = File { year, seats: [Some(self.random.u32(8..11)), second], mode };
        self.import_again();
    }

    pub fn import_again(&mut self) {
        let File { year, seats, mode } = self.file;
        match seats {
            // Reading a file takes far longer than the rest, so it is done only where a file can say more.
            [Some(first), Some(second)] if mode == ImportMode::Replace => {
                self.import_read(year, [first, second])
            }
            _ => self.import_file(),
        }
        let before = self.imported.last().map(|it| it.0).unwrap_or_default();
        let least = |place: usize| match mode {
            _ if seats.contains(&None) => before.1[place],
            ImportMode::Add => 1,
            ImportMode::Replace => 0,
        };
        let given = [0, 1].map(|place| seats[place].filter(|seats| *seats >= least(place)));
        let now = (year, [0, 1].map(|place| given[place].unwrap_or(before.1[place])));
        self.imported.push((now, now != before));
        if now == before {
            return;
        }
        let news = |place: usize| given[place].filter(|held| year != before.0 || *held != before.1[place]);
        let products = [0, 1].map(|place| news(place).map(|held| Product::new(held, Next::AsHeld)));
        let event = Event::Stated { file: Some(now), year, products };
        // A file that was undone gets its place back, unless the customer has just its seats by now.
        let is_twin = |it: &Event| matches!(it, Event::Undone(undone) if matches!(**undone, Event::Stated { file, .. } if file == Some(now)));
        let twin = self
            .history
            .0
            .iter()
            .rposition(|(_, it)| is_twin(it))
            .filter(|it| Some(*it) > self.latest_file());
        let held = |place: usize| self.history.account(self.today).products[place].held;
        match twin.filter(|_| (0..2).any(|place| news(place).is_some_and(|seats| seats != held(place)))) {
            Some(place) => self.history.0[place].1 = event,
            None => self.happen(event),
        }
    }

    fn latest_file(&self) -> Option<usize> {
        self.history.0.iter().rposition(|(_, event)| matches!(event, Event::Stated { file: Some(_), .. }))
    }

    fn import_read(&self, year: i16, seats: Seats) {
        let rows = PRODUCTS.iter().zip(seats).filter(|row| row.1 > 0);
        let rows =
            rows.map(|(product, seats)| Subscription::new(format!("{product}01A12").parse().unwrap(), seats));
        let customer = Customer {
            name: "Paper Lantern".into(),
            adobe_id: Some(ADOBE_ID.into()),
            anniversary: Some(anniversary(year)),
            subscriptions: rows.collect(),
            ..Customer::default()
        };
        self.app().import_customers(vec![customer]).unwrap();
    }

    fn import_file(&self) {
        let File { year, seats, mode } = self.file;
        let mut text = "Customer,Adobe Customer ID,Anniversary,SKU,Seats\n".to_owned();
        for (product, seats) in PRODUCTS.iter().zip(seats).filter(|row| row.1 != Some(0)) {
            let seats = seats.map_or("n/a".into(), |seats| seats.to_string());
            text += &format!("Paper Lantern,{ADOBE_ID},{},{product}01A12,{seats}\n", anniversary(year));
        }
        let path = self.folder.join("customers.csv");
        fs::write(&path, text).unwrap();
        self.app().import_customers_as(&path, &Choices::default(), mode).unwrap();
    }

    pub fn undo_import(&mut self) {
        if self.imported.len() < 2 {
            return;
        }
        self.app().undo_customer_import(None).unwrap();
        if let (Some((_, true)), Some(place)) = (self.imported.pop(), self.latest_file()) {
            let (day, event) = self.history.0.remove(place);
            let is_sale =
                |event: &Event| matches!(event, Event::Order { .. } | Event::Renewal { quote: Some(_), .. });
            if self.history.0[place..].iter().any(|(_, later)| is_sale(later)) {
                self.history.0.insert(place, (day, Event::Undone(event.into())));
            }
        }
    }

    pub fn sync(&mut self) {
        let place = self.random.usize(..if coming_year(self.today) > 2025 { 3 } else { 2 });
        let (vendor, name) = (&self.vendors[place], "Adobe");
        let service = json!({"kind": "adobe", "url": vendor.url(), "token_url": vendor.token_url(), "client_id": CLIENT_ID});
        let connection = json!({"name": name, "service": service, "secrets": {"client_secret": CLIENT_SECRET}, "session_only": true});
        self.app().save_connection(&from_value(connection).unwrap()).unwrap();
        self.runtime.block_on(self.app().sync_customer(LANTERN)).unwrap();
        self.app().remove_connection(name).unwrap();
        let (year, products) = AT_ADOBE[place];
        let mut products = products.map(Some);
        match self.synced.replace(place) {
            Some(before) if before == place => return,
            Some(_) => {}
            // Adobe's first word is held against the others'. If none knew the second product, its absence is no news.
            None => {
                let said_year = self.history.0.iter().rev().find_map(|(_, event)| match event {
                    Event::Stated { year, .. } => Some(*year),
                    _ => None,
                });
                products[1]
                    .take_if(|it| it.held + self.history.last_stated(1) == 0 && said_year == Some(year));
            }
        }
        self.happen(Event::Stated { file: None, year, products });
    }
}
