//! Small random markets and orders, in plain numbers. Amounts are in cents.

use fastrand::Rng;
use jiff::{ToSpan, civil::date};
use pricedesk_app::Date;

use super::TODAY;

pub const PRODUCTS: [(&str, &str); 4] = [
    ("65304578CA", "Acrobat Pro"),
    ("65305158CA", "Photoshop"),
    ("65305186CA", "Illustrator"),
    ("30006208CA", "AI Assistant for Acrobat"),
];
pub const ACROBAT: usize = 0;
/// The product that does not count toward a level.
pub const ASSISTANT: usize = 3;
/// The four ordinary levels, the three committed ones and Acrobat's high-growth offers.
pub const OFFERS: [&str; 10] = ["01A", "02A", "03A", "04A", "12A", "13A", "14A", "14X", "14Y", "14Z"];
pub const SUPPLIERS: [&str; 3] = ["north", "south", "west"];

/// A price for each product and each of [`OFFERS`].
pub type Prices = [[Option<i64>; 10]; 4];

pub struct Market {
    /// Each supplier's December, and their January where it is out. The first is the one that is asked.
    pub lists: Vec<(Prices, Option<Prices>)>,
    pub codes: Vec<Code>,
    /// In percent.
    pub rise: i64,
}

#[derive(Debug, Clone, Copy)]
pub enum Discount {
    Percent(i64),
    Amount(i64),
    Price(i64),
}

pub struct Code {
    pub name: String,
    pub discount: Discount,
    pub products: Vec<usize>,
    pub intro: bool,
    pub start: Date,
    pub end: Date,
    pub lock_end: Option<Date>,
}

#[derive(Debug, Clone)]
pub struct Case {
    /// Nothing before the first order.
    pub anniversary: Option<Date>,
    pub renewal: bool,
    /// The seats held of each product.
    pub held: [i64; 4],
    /// Products and their seats.
    pub lines: Vec<(usize, i64)>,
}

fn prices(random: &mut Rng, gaps: bool) -> Prices {
    let mut product = |place: usize| {
        let mut step = |from: i64, most: i64| from - from * random.i64(0..most) / 1_000;
        let mut row = [0; 10];
        row[0] = step([24_000, 40_000, 36_000, 6_000][place], 80);
        for level in 1..4 {
            row[level] = step(row[level - 1], 160);
            row[level + 3] = step(if level == 1 { row[1] } else { row[level].min(row[level + 2]) }, 50);
        }
        for offer in 7..10 {
            row[offer] = step(row[offer - 1], 600);
        }
        let is_listed = |offer: usize| offer < 7 || place == ACROBAT;
        let missing = random.usize(..30);
        std::array::from_fn(|offer| {
            Some(row[offer]).filter(|_| is_listed(offer) && !(gaps && offer == missing))
        })
    };
    std::array::from_fn(&mut product)
}

fn code(random: &mut Rng, number: usize) -> Code {
    let discount = match random.u8(..3) {
        0 => Discount::Percent(random.i64(1..30)),
        1 => Discount::Amount(random.i64(100..7_000)),
        _ => Discount::Price(random.i64(15_000..38_000)),
    };
    let (start, end) = match random.u8(..8) {
        0 => (date(2026, 10, 1), date(2026, 11, 30)),
        1 => (date(2026, 11, 1), date(2026, 12, 24)),
        2 => (date(2026, 11, 1), date(2027, 1, 5)),
        3 => (date(2026, 12, 20), date(2027, 2, 28)),
        _ => (date(2026, 11, 1), date(2027, 3, 31)),
    };
    let first = random.usize(..PRODUCTS.len());
    Code {
        name: format!("CODE_{number}"),
        discount,
        products: (0..PRODUCTS.len()).filter(|product| *product == first || random.bool()).collect(),
        intro: random.u8(..5) == 0,
        start,
        end,
        lock_end: random.bool().then(|| date(2027, 4, 1) + random.i32(0..800).days()),
    }
}

impl Market {
    pub fn random(random: &mut Rng) -> Self {
        let supplier = |place: usize, random: &mut Rng| {
            let december = prices(random, place > 0);
            let percent = random.i64(98..112);
            let january = december.map(|row| row.map(|price| price.map(|price| price * percent / 100)));
            (december, random.bool().then_some(january))
        };
        Self {
            lists: (0..random.usize(1..=SUPPLIERS.len())).map(|place| supplier(place, random)).collect(),
            codes: (0..random.usize(..7)).map(|number| code(random, number)).collect(),
            rise: random.choice([0, 0, 3, 5, 12]).unwrap(),
        }
    }
}

impl Case {
    pub fn random(random: &mut Rng) -> Self {
        let some_seats = |random: &mut Rng| {
            let mut products: Vec<_> = (0..PRODUCTS.len()).collect();
            random.shuffle(&mut products);
            products.truncate(random.usize(1..=3));
            let most = random.choice([5, 10, 25, 50, 100, 140]).unwrap();
            products.into_iter().map(|product| (product, random.i64(1..most))).collect::<Vec<_>>()
        };
        let lines = some_seats(random);
        let (anniversary, renewal, subscriptions) = match random.u8(..3) {
            0 => (None, false, Vec::new()),
            1 => (Some(TODAY + random.i32(1..360).days()), false, some_seats(random)),
            _ => (Some(TODAY + random.i32(1..=45).days()), true, lines.clone()),
        };
        let mut held = [0; 4];
        subscriptions.into_iter().for_each(|(product, seats)| held[product] = seats);
        Self { anniversary, renewal, held, lines }
    }

    /// The seats held that count toward a level.
    pub fn counted_held(&self) -> i64 {
        self.held.iter().sum::<i64>() - self.held[ASSISTANT]
    }
}

/// 0 for level 01, and so on to 3 for level 04.
pub fn band(seats: i64) -> usize {
    [10, 50, 100].into_iter().filter(|start| seats >= *start).count()
}

pub fn dollars(cents: i64) -> String {
    format!("{}.{:02}", cents / 100, cents % 100)
}
