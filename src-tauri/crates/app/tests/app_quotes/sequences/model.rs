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
    /// The seats that were ordered on the anniversary itself, and so are paid for in the coming term.
    pub prepaid: u32,
}

impl Product {
    pub const fn new(held: u32, next: Next) -> Self {
        Self { held, next, prepaid: 0 }
    }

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
        Self::new(self.renewing().max(self.prepaid), Next::AsHeld)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Event {
    /// A file or Adobe gave news. Nothing for a product stands for silence, or for the same as the time before.
    Stated {
        /// All that the files had said with this one; nothing for Adobe.
        file: Option<(i16, Seats)>,
        year: i16,
        products: [Option<Product>; 2],
    },
    /// A file's event that is undone, and keeps its place before a sale.
    Undone(Box<Event>),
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

#[derive(Debug, Default)]
pub struct Account {
    pub products: [Product; 2],
    /// The year of the coming anniversary.
    pub year: i16,
    /// Whether the one before it passed without a word.
    unconfirmed: bool,
    /// The seats that were paid for when it passed, with its year.
    prepaid: (i16, Seats),
    /// The year of the renewal that was last won or lost, and the products that there were.
    decided: (i16, [bool; 2]),
}

impl Account {
    fn live_until(&mut self, day: Date) {
        if self.year < coming_year(day) {
            *self = Self {
                products: self.products.map(Product::renewed),
                year: coming_year(day),
                unconfirmed: true,
                prepaid: (self.year, self.products.map(|product| product.prepaid)),
                decided: self.decided,
            };
        }
    }

    fn prepaid_for(&self, year: i16, place: usize) -> u32 {
        if self.prepaid.0 == year { self.prepaid.1[place].min(self.products[place].held) } else { 0 }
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
        let is_left = (0..2)
            .any(|place| account.products[place].held > since[place] + account.prepaid_for(year, place));
        let is_in_time = (today - anniversary(year)).get_days() <= 14;
        (account.unconfirmed && is_in_time && is_left && !self.is_closed(year)).then_some(year)
    }

    pub fn account(&self, today: Date) -> Account {
        let mut account = Account { year: coming_year(self.0[0].0), ..Account::default() };
        let mut past = Self::default();
        for (place, (day, event)) in self.0.iter().enumerate() {
            if matches!(event, Event::Renewal { year, .. } if Self(self.0[place + 1..].to_vec()).is_closed(*year))
            {
                continue;
            }
            account.live_until(*day);
            let before = account.products;
            account.products = [0, 1].map(|place| past.after(*day, event, place, &account));
            match event {
                Event::Stated { year, .. } => account.unconfirmed = *year < account.year,
                Event::Renewal { year, seats, .. } => {
                    account.unconfirmed = *year < account.year - 1;
                    account.decided = (*year, [0, 1].map(|place| before[place].exists() || seats[place] > 0));
                }
                _ => {}
            }
            past.0.push((*day, event.clone()));
        }
        account.live_until(today);
        account
    }

    /// The seats of a product that a file, Adobe or the form last gave.
    pub fn last_stated(&self, wanted: usize) -> u32 {
        let stated = self.0.iter().rev().find_map(|(_, event)| match event {
            Event::Stated { products, .. } => products[wanted],
            Event::Typed { place, product } if *place == wanted => Some(*product),
            _ => None,
        });
        stated.map_or(0, |product| product.held)
    }

    fn after(&self, day: Date, event: &Event, place: usize, account: &Account) -> Product {
        let old = account.products[place];
        match *event {
            Event::Undone(_) => old,
            Event::Stated { file, year, products } => {
                let is_of_old_term =
                    year < account.year && account.decided.0 == year && account.decided.1[place];
                match products[place] {
                    None => old,
                    Some(new) if file.is_none() => {
                        if year < account.year {
                            new.renewed()
                        } else {
                            new
                        }
                    }
                    Some(_) if is_of_old_term => old,
                    Some(new) => {
                        let is_kept =
                            self.is_closed(account.year) && (new.held > 0 || old.next != Next::Ends);
                        let prepaid =
                            if new.held > 0 || !is_kept { old.prepaid.min(new.held) } else { old.prepaid };
                        Product {
                            held: new.held,
                            next: if is_kept { old.next } else { Next::AsHeld },
                            prepaid,
                        }
                    }
                }
            }
            Event::Typed { place: typed, .. } if typed != place => old,
            Event::Typed { product, .. } if old.exists() => Product { held: product.held, ..old },
            Event::Typed { product, .. } => product,
            Event::Order { seats, .. } if seats[place] == 0 => old,
            Event::Order { seats, ordered, .. } => {
                let prepaid =
                    if day == ordered && day == anniversary(account.year) { seats[place] } else { 0 };
                let next = match old.next {
                    Next::Seats(next) => Next::Seats(next + seats[place]),
                    Next::Ends if prepaid > 0 => Next::Seats(prepaid),
                    next => next,
                };
                Product { held: old.held + seats[place], next, prepaid: old.prepaid + prepaid }
            }
            Event::Renewal { year, seats, .. } if year < account.year => {
                let paid = self.ordered_since(year)[place] + account.prepaid_for(year, place);
                Product::new(seats[place] + paid, Next::AsHeld)
            }
            Event::Renewal { seats, .. } if seats[place] + old.prepaid > 0 => {
                Product { next: Next::Seats(seats[place] + old.prepaid), ..old }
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
    /// What the customer held on that day.
    pub knew: Seats,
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
