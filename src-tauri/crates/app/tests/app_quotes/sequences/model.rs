//! What the desk should show, in plain integers and without Pricedesk's code.
//!
//! Paper Lantern renews every 28 December, and there are two products.

use jiff::civil::{Date, date};

pub type Seats = [u32; 2];

pub fn anniversary(year: i16) -> Date {
    date(year, 12, 28)
}

/// The year of the first anniversary that is not before `day`.
pub fn coming_year(day: Date) -> i16 {
    day.year() + i16::from(day > anniversary(day.year()))
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub enum Next {
    #[default]
    AsHeld,
    Seats(u32),
    Ends,
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Product {
    pub held: u32,
    pub next: Next,
}

impl Product {
    pub fn renewing(self) -> u32 {
        match self.next {
            Next::AsHeld => self.held,
            Next::Seats(seats) => seats,
            Next::Ends => 0,
        }
    }

    fn exists(self) -> bool {
        self.held + self.renewing() > 0
    }

    fn renewed(self) -> Self {
        Self { held: self.renewing(), next: Next::AsHeld }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Event {
    /// A file or Adobe gave other seats than the time before. Nothing for a product stands for silence.
    Stated {
        import: Option<usize>,
        year: i16,
        products: [Option<Product>; 2],
    },
    Typed {
        place: usize,
        product: Product,
    },
    Order {
        quote: u32,
        ordered: Date,
        seats: Seats,
    },
    /// Without a quote, it is lost.
    Renewal {
        quote: Option<u32>,
        year: i16,
        seats: Seats,
    },
}

#[derive(Debug, Clone, Default)]
pub struct History(pub Vec<(Date, Event)>);

#[derive(Debug)]
pub struct Account {
    pub products: [Product; 2],
    /// The year of the coming anniversary.
    pub year: i16,
    /// Whether the one before it passed without a word.
    unconfirmed: bool,
}

impl Account {
    fn live_until(&mut self, day: Date) {
        if self.year < coming_year(day) {
            *self = Self {
                products: self.products.map(Product::renewed),
                year: coming_year(day),
                unconfirmed: true,
            };
        }
    }
}

impl History {
    pub fn is_closed(&self, wanted: i16) -> bool {
        self.0.iter().any(|(_, event)| matches!(event, Event::Renewal { year, .. } if *year == wanted))
    }

    /// The seats ordered in the terms from this anniversary on.
    fn ordered_since(&self, year: i16) -> Seats {
        let mut sum = [0, 0];
        for (won, event) in &self.0 {
            if let Event::Order { ordered, seats, .. } = event
                && *won > anniversary(year)
                && *ordered >= anniversary(year)
            {
                sum = [sum[0] + seats[0], sum[1] + seats[1]];
            }
        }
        sum
    }

    pub fn overdue(&self, today: Date) -> Option<i16> {
        let account = self.account(today);
        let year = account.year - 1;
        let since = self.ordered_since(year);
        let is_left = (0..2).any(|place| account.products[place].held > since[place]);
        let is_in_time = (today - anniversary(year)).get_days() <= 14;
        (account.unconfirmed && is_in_time && is_left && !self.is_closed(year)).then_some(year)
    }

    pub fn account(&self, today: Date) -> Account {
        let mut account =
            Account { products: Default::default(), year: coming_year(self.0[0].0), unconfirmed: false };
        let mut past = Self::default();
        for (place, (day, event)) in self.0.iter().enumerate() {
            if matches!(event, Event::Renewal { year, .. } if Self(self.0[place + 1..].to_vec()).is_closed(*year))
            {
                continue;
            }
            account.live_until(*day);
            for place in 0..2 {
                account.products[place] = past.after(event, place, &account);
            }
            match event {
                Event::Stated { year, .. } => account.unconfirmed = *year < account.year,
                Event::Renewal { year, .. } => account.unconfirmed = *year < account.year - 1,
                _ => {}
            }
            past.0.push((*day, event.clone()));
        }
        account.live_until(today);
        account
    }

    fn after(&self, event: &Event, place: usize, account: &Account) -> Product {
        let old = account.products[place];
        match *event {
            Event::Stated { import, year, products } => match products[place] {
                None => old,
                Some(new) if import.is_some() && self.is_closed(account.year) => match old.next {
                    Next::Ends if new.held == 0 => new,
                    next => Product { next, ..new },
                },
                Some(new) if year < account.year => new.renewed(),
                Some(new) => new,
            },
            Event::Typed { place: typed, .. } if typed != place => old,
            Event::Typed { product, .. } if old.exists() => Product { held: product.held, ..old },
            Event::Typed { product, .. } => product,
            Event::Order { seats, .. } => {
                let next = if let Next::Seats(next) = old.next {
                    Next::Seats(next + seats[place])
                } else {
                    old.next
                };
                Product { held: old.held + seats[place], next }
            }
            Event::Renewal { year, seats, .. } if year < account.year => {
                Product { held: seats[place] + self.ordered_since(year)[place], next: Next::AsHeld }
            }
            Event::Renewal { seats, .. } if seats[place] > 0 => {
                Product { next: Next::Seats(seats[place]), ..old }
            }
            Event::Renewal { .. } if old.exists() => Product { next: Next::Ends, ..old },
            Event::Renewal { .. } => old,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Order,
    Renewal(i16),
    /// A first order for the typed name Moon Cheese.
    Stranger,
}

#[derive(Debug, Clone)]
pub struct Quote {
    pub id: u32,
    pub kind: Kind,
    pub seats: Seats,
    pub priced_on: Date,
    /// Whole dollars a day for a seat of the first product. The second costs twice as much.
    pub daily_cost: u32,
    pub won: bool,
    pub removed: bool,
    /// The orders that were won after this quote was written.
    pub later_orders: Vec<u32>,
}

impl Quote {
    /// The cost and the price at 20% markup.
    pub fn figures(&self) -> [String; 2] {
        let left = (anniversary(coming_year(self.priced_on)) - self.priced_on).get_days().unsigned_abs();
        let days = if self.kind == Kind::Order && left > 0 { left } else { 365 };
        let dollars = (self.seats[0] + 2 * self.seats[1]) * self.daily_cost * days;
        [dollars * 100, dollars * 120].map(|cents| format!("{}.{:02}", cents / 100, cents % 100))
    }
}
