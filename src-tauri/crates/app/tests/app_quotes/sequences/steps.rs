//! Takes each step in the `App` and in the model, and compares the two.

use std::{path::Path, thread};

use fastrand::Rng;
use jiff::{ToSpan, civil::date};
use pricedesk_app::{
    App, Date,
    core::{Customer, CustomerId, DraftLine, QuoteDraft, QuoteKind, RenewalOutcome, Subscription},
    import::ImportMode,
};
use pricedesk_simulator::Simulator;
use tokio::runtime::Runtime;

use super::{PRODUCTS, START, model::*, open, sources::File, store_list};
use crate::shown;

pub const LANTERN: CustomerId = CustomerId(1);
/// The terms after this day hold a 29 February, which the model does not know.
const LAST_DAY: Date = date(2027, 12, 1);

pub struct Run<'a> {
    pub random: Rng,
    pub folder: &'a Path,
    pub vendors: &'a [Simulator],
    pub runtime: &'a Runtime,
    /// The first takes the step. The second stands for another process on the same folder.
    apps: [App; 2],
    pub today: Date,
    /// The newest list, and its daily cost.
    list: (u32, u32),
    pub history: History,
    quotes: Vec<Quote>,
    pub file: File,
    /// What the files had said after each import that is not undone, and whether that was news.
    pub imported: Vec<((i16, Seats), bool)>,
    pub synced: Option<usize>,
    customer_removed: bool,
    log: Vec<String>,
}

impl Drop for Run<'_> {
    fn drop(&mut self) {
        if thread::panicking() {
            eprintln!("{}\n{:?}\n{:?}", self.log.join("\n"), self.history, self.quotes);
        }
    }
}

impl<'a> Run<'a> {
    pub fn new(seed: u64, folder: &'a Path, vendors: &'a [Simulator], runtime: &'a Runtime) -> Self {
        let mut run = Self {
            random: Rng::with_seed(seed),
            folder,
            vendors,
            runtime,
            apps: [open(folder, START), open(folder, START)],
            today: START,
            list: (1, 1),
            history: History::default(),
            quotes: Vec::new(),
            file: File { year: 2025, seats: [Some(8), Some(3)], mode: ImportMode::Replace },
            imported: Vec::new(),
            synced: None,
            customer_removed: false,
            log: vec![format!("seed {seed}")],
        };
        run.import_again();
        run
    }

    pub fn step(&mut self) {
        type Step<'a> = (u32, &'static str, fn(&mut Run<'a>));
        let steps: [Step; 17] = [
            (9, "quote", Self::quote),
            (3, "edit", Self::edit),
            (3, "reprice", Self::reprice),
            (12, "win", Self::win),
            (4, "take back", Self::take_back),
            (2, "import again", Self::import_again),
            (3, "import another file", Self::import_another),
            (2, "undo an import", Self::undo_import),
            (1, "sync", Self::sync),
            (2, "type seats", Self::type_seats),
            (1, "lose or reopen", Self::lose_or_reopen),
            (2, "remove or restore a quote", Self::remove_or_restore_quote),
            (1, "remove the customer", Self::remove_customer),
            (1, "new list", Self::new_list),
            (6, "days pass", Self::days_pass),
            (1, "restart", Self::restart),
            (2, "other process", |run| run.apps.swap(0, 1)),
        ];
        let weighted: Vec<_> = steps.iter().flat_map(|step| (0..step.0).map(move |_| step)).collect();
        let (_, name, step) = *weighted[self.random.usize(..weighted.len())];
        self.log.push(format!("{} {name}", self.today));
        // A win brings a removed customer back by itself.
        if self.customer_removed && name != "win" {
            self.app().restore_customer(LANTERN).unwrap();
            self.customer_removed = false;
        }
        step(self);
        self.compare();
    }

    pub fn app(&self) -> &App {
        &self.apps[0]
    }

    pub fn happen(&mut self, event: Event) {
        self.history.0.push((self.today, event));
    }

    fn pick(&mut self, wanted: fn(&Quote) -> bool) -> Option<usize> {
        let places: Vec<_> = (0..self.quotes.len()).filter(|place| wanted(&self.quotes[*place])).collect();
        self.random.choice(places)
    }

    fn quote(&mut self) {
        let seats = [[1, 0], [0, 1], [1, 1]][self.random.usize(..3)].map(|has| has * self.random.u32(1..15));
        let year = self.history.overdue(self.today).unwrap_or(coming_year(self.today));
        let kind = [Kind::Order, Kind::Order, Kind::Renewal(year), Kind::Renewal(year), Kind::Stranger];
        let kind = kind[self.random.usize(..kind.len())];
        let lines = PRODUCTS
            .iter()
            .zip(seats)
            .filter(|line| line.1 > 0)
            .map(|(id, seats)| DraftLine::new(*id, seats));
        let draft = QuoteDraft {
            kind: if kind == Kind::Renewal(year) { QuoteKind::Renewal } else { QuoteKind::Order },
            customer: Some(LANTERN).filter(|_| kind != Kind::Stranger),
            customer_name: if kind == Kind::Stranger { "Moon Cheese".into() } else { String::new() },
            lines: lines.collect(),
            ..QuoteDraft::default()
        };
        let id = self.app().create_quote(self.list.0, draft).unwrap().id;
        let (priced_on, daily_cost) = (self.today, self.list.1);
        self.quotes.push(Quote {
            id,
            kind,
            seats,
            priced_on,
            knew: self.held(),
            daily_cost,
            won: false,
            removed: false,
            later_orders: vec![],
        });
    }

    fn edit(&mut self) {
        let Some(place) = self.pick(|quote| !quote.removed) else { return };
        let (seats, quote) = (self.random.u32(1..15), &mut self.quotes[place]);
        let mut draft = self.apps[0].get_quote(quote.id).unwrap().draft;
        draft.lines[0].quantity = seats.to_string();
        assert_eq!(self.apps[0].save_quote(quote.id, draft).is_err(), quote.won);
        if !quote.won {
            quote.seats[usize::from(quote.seats[0] == 0)] = seats;
        }
    }

    fn reprice(&mut self) {
        let Some(place) = self.pick(|it| !it.removed && !it.won && it.kind != Kind::Stranger) else { return };
        self.app().reprice_quote(self.quotes[place].id, Some(self.list.0)).unwrap();
        self.quotes[place].knew = self.held();
        (self.quotes[place].priced_on, self.quotes[place].daily_cost) = (self.today, self.list.1);
    }

    fn win(&mut self) {
        let Some(place) = self.pick(|quote| !quote.removed && !quote.won) else { return };
        let Quote { id, kind, seats, priced_on, knew, .. } = self.quotes[place];
        let refusal = self.app().win_or_ask(id).err().map(|error| error.code);
        match kind {
            Kind::Renewal(year) if (year + 1..2029).any(|later| self.history.is_closed(later)) => {
                return assert_eq!(refusal.as_deref(), Some("renewal-closed"));
            }
            Kind::Renewal(year) => {
                let (was_closed, before) = (self.history.is_closed(year), self.seats_from(year));
                self.happen(Event::Renewal { quote: Some(id), year, seats });
                let later = &self.quotes[place].later_orders;
                let was_ordered = |product: usize| {
                    self.quotes.iter().any(|it| it.won && later.contains(&it.id) && it.seats[product] > 0)
                };
                let after = self.seats_from(year);
                let must_ask = was_closed
                    || (0..2).any(|product| after[product] < before[product] && was_ordered(product));
                assert!(refusal.is_some() || !must_ask, "quote {id} was won without a question");
                if let Some(code) = refusal {
                    assert_eq!(code, "win-differs");
                    self.app().win_quote(id).unwrap();
                }
            }
            Kind::Order => {
                let has_them =
                    |it: usize| self.history.last_stated(it).min(self.held()[it]) >= knew[it] + seats[it];
                assert_eq!(refusal.is_some(), (0..2).any(|it| seats[it] > 0 && has_them(it)), "quote {id}");
                if let Some(code) = refusal {
                    assert_eq!(code, "win-differs");
                    self.app().win_quote(id).unwrap();
                }
                self.happen(Event::Order { quote: id, ordered: priced_on, seats });
                self.quotes.iter_mut().for_each(|quote| quote.later_orders.push(id));
            }
            Kind::Stranger => assert_eq!(refusal, None),
        }
        self.quotes[place].won = true;
        self.customer_removed &= kind == Kind::Stranger;
    }

    fn held(&self) -> Seats {
        self.history.account(self.today).products.map(|product| product.held)
    }

    /// The seats of the term that begins in this year.
    fn seats_from(&self, year: i16) -> Seats {
        let account = self.history.account(self.today);
        account.products.map(|product| if year < account.year { product.held } else { product.renewing() })
    }

    fn take_back(&mut self) {
        let Some(place) = self.pick(|quote| quote.won && !quote.removed) else { return };
        let id = self.app().take_back_win(self.quotes[place].id).unwrap().id;
        self.quotes[place].won = false;
        self.history.0.retain(|(_, event)| {
            !matches!(event, Event::Order { quote, .. } | Event::Renewal { quote: Some(quote), .. } if *quote == id)
        });
    }

    fn type_seats(&mut self) {
        let (place, held) = (self.random.usize(..2), self.random.u32(1..20));
        let old = self.history.account(self.today).products[place];
        if old.held == 0 || old.held == held {
            return;
        }
        let mut customer = self.app().get_customer(LANTERN, None).unwrap().customer;
        let is_it = |it: &&mut Subscription| it.offer_id.as_str().starts_with(PRODUCTS[place]);
        customer.subscriptions.iter_mut().find(is_it).unwrap().quantity = held;
        self.app().save_customer(customer).unwrap();
        self.happen(Event::Typed { place, product: Product { held, ..old } });
    }

    fn lose_or_reopen(&mut self) {
        let lost = self.history.0.iter().enumerate().find_map(|(place, (_, event))| match event {
            Event::Renewal { quote: None, year, .. } => Some((place, *year)),
            _ => None,
        });
        if let Some((place, year)) = lost {
            self.history.0.remove(place);
            return self.app().reopen_renewal(LANTERN, anniversary(year)).unwrap();
        }
        let year = self.history.overdue(self.today).unwrap_or(coming_year(self.today));
        let outcome = self.app().settle_renewal(LANTERN, anniversary(year), RenewalOutcome::Lost);
        assert_eq!(outcome.is_err(), self.history.is_closed(year));
        if outcome.is_ok() {
            self.happen(Event::Renewal { quote: None, year, seats: [0, 0] });
        }
    }

    fn remove_or_restore_quote(&mut self) {
        let Some(place) = self.pick(|quote| quote.removed).or_else(|| self.pick(|_| true)) else { return };
        let Quote { id, removed, .. } = self.quotes[place];
        if removed { self.app().restore_quote(id).map(drop) } else { self.app().remove_quote(id) }.unwrap();
        self.quotes[place].removed = !removed;
    }

    fn remove_customer(&mut self) {
        self.app().remove_customer(LANTERN).unwrap();
        self.customer_removed = true;
    }

    fn new_list(&mut self) {
        self.list = (store_list(self.app(), self.list.1 + 1), self.list.1 + 1);
    }

    fn days_pass(&mut self) {
        let left = (anniversary(coming_year(self.today)) - self.today).get_days();
        let days = match self.random.u8(..4) {
            0 if left > 40 => left - 8,
            0 if left > 0 => left,
            _ => self.random.i32(1..15),
        };
        self.today = (self.today + days.days()).min(LAST_DAY);
        self.restart();
    }

    fn restart(&mut self) {
        self.apps = [open(self.folder, self.today), open(self.folder, self.today)];
    }

    fn compare(&self) {
        let app = self.app();
        let listed = app.list_quotes("").unwrap().into_iter().rev();
        let listed: Vec<_> = listed.map(|it| (it.id, it.won.is_some(), shown(it.gist.total))).collect();
        let expected = self.quotes.iter().filter(|quote| !quote.removed);
        assert_eq!(listed, Vec::from_iter(expected.map(|it| (it.id, it.won, it.figures()[1].clone()))));

        let won =
            |stranger| self.quotes.iter().filter(move |it| it.won && (it.kind == Kind::Stranger) == stranger);
        let accounts = app.customer_accounts().unwrap();
        let account_of = |id| accounts.iter().find(|account| account.customer.id == Some(id));
        let sold_to = |id, stranger| {
            let detail = account_of(id).unwrap();
            let sales = detail
                .sales
                .iter()
                .map(|it| (it.sale.quote, [it.sale.totals.cost, it.sale.totals.customer].map(shown)));
            let mut sales: Vec<_> = sales.collect();
            sales.sort();
            assert_eq!(sales, Vec::from_iter(won(stranger).map(|quote| (quote.id, quote.figures()))));
            &detail.customer
        };
        if won(true).next().is_some() || accounts.iter().any(|it| it.customer.id != Some(LANTERN)) {
            let ordered = [0, 1].map(|place| won(true).map(|quote| quote.seats[place]).sum());
            assert_eq!(seats(sold_to(CustomerId(2), true)), ordered.map(|seats| (seats, seats)));
        }
        if self.customer_removed {
            return assert_eq!(account_of(LANTERN), None);
        }
        let (customer, account) = (sold_to(LANTERN, false), self.history.account(self.today));
        assert_eq!(seats(customer), account.products.map(|it| (it.held, it.renewing())));
        assert_eq!(
            (customer.anniversary, customer.overdue.as_ref().map(|overdue| overdue.anniversary)),
            (Some(anniversary(account.year)), self.history.overdue(self.today).map(anniversary))
        );
    }
}

/// The seats of each product that are held, and that renew.
fn seats(customer: &Customer) -> [(u32, u32); 2] {
    PRODUCTS.map(|product| {
        let all = customer.subscriptions.iter().filter(|held| held.offer_id.as_str().starts_with(product));
        all.fold((0, 0), |sum, held| (sum.0 + held.quantity, sum.1 + held.renewing()))
    })
}
