//! Desks edit and exchange files at random. They must end equal, with nothing lost.
//!
//! The test keeps its own account of every write to a field, and of the writes that each desk has heard of.
//! A write may be gone in the end only if a later one knew of it, or a question about its record was answered.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use jiff::ToSpan;
use pricedesk_app::{
    core::{QuoteKind, RenewalOutcome, Scope, ScopedRule, Subscription},
    share::SharedKind,
};
use serde_json::{Value, json};

use crate::*;

/// A record's name and one of its fields.
type Field = (String, &'static str);

/// The writes that a desk, or a file, has heard of: their places in [`Office::writes`].
type Heard = BTreeSet<usize>;

#[derive(Debug)]
struct Write {
    field: Field,
    before: String,
    value: String,
    knew: Heard,
    /// Taken back at its own desk before any file held it.
    is_void: bool,
}

struct Office {
    desks: Vec<Desk>,
    heard: Vec<Heard>,
    /// Every file ever sent. Any may arrive anywhere, at any time and more than once.
    files: Vec<(Sent, Heard)>,
    writes: Vec<Write>,
    /// The quotes, and the customers' fields, that a question was about.
    asked: BTreeSet<String>,
    random: Rng,
}

impl Office {
    fn new(people: usize, seed: u64) -> Self {
        let desks: Vec<_> = (0..people).map(|_| Desk::new()).collect();
        for (desk, prefix) in desks.iter().zip(["A", "B", "C"]) {
            desk.app.set_quote_prefix(prefix).unwrap();
            // So that no customer has the same id at two desks.
            (0..usize::from(prefix.as_bytes()[0] - b'A'))
                .for_each(|more| add_customer(desk, &format!("{prefix}{more}")));
            // Only one copy of the spreadsheet has an Adobe ID. Nobody types Harbour Print's seats of Acrobat.
            let sheet = format!("{BOTH}{HARBOUR},,2026-12-28,{ACROBAT}01A12,1\n");
            desk.import_customers(&if prefix == "B" {
                sheet.replace("Print,,", "Print,P100,")
            } else {
                sheet
            });
        }
        let (heard, random) = (vec![Heard::new(); people], Rng::with_seed(seed));
        Self { desks, heard, files: Vec::new(), writes: Vec::new(), asked: BTreeSet::new(), random }
    }

    fn step(&mut self, at: usize) {
        let before = fields(&self.desks[at]);
        match self.random.u8(..20) {
            0..=2 => return self.files.push((self.desks[at].sends(), self.heard[at].clone())),
            3..=5 if !self.files.is_empty() => {
                let recent = self.files.len().saturating_sub(4);
                let (file, heard) = self.files[self.random.usize(recent..self.files.len())].clone();
                return self.deliver(&file, &heard, at);
            }
            // An edit may be refused, as of a won quote. It then writes nothing.
            6..=10 => edit_customer(&self.desks[at], &mut self.random).ok(),
            _ => edit_quote(&self.desks[at], &mut self.random).ok(),
        };
        let after = fields(&self.desks[at]);
        for field in BTreeSet::from_iter(before.keys().chain(after.keys())) {
            let [before, value] = [&before, &after].map(|all| all.get(field).cloned().unwrap_or_default());
            if before != value {
                let knew = self.heard[at].clone();
                self.note(at, Write { field: field.clone(), before, value, knew, is_void: false });
            }
        }
    }

    fn note(&mut self, at: usize, write: Write) {
        let is_unsent = |place: &usize| self.files.iter().all(|(_, heard)| !heard.contains(place));
        let mut unsent: Vec<_> = self.heard[at].iter().copied().filter(is_unsent).collect();
        unsent.retain(|place| self.writes[*place].field == write.field && !self.writes[*place].is_void);
        if let Some(first) = unsent.iter().position(|place| self.writes[*place].before == write.value) {
            unsent[first..].iter().for_each(|place| self.writes[*place].is_void = true);
        } else {
            self.heard[at].insert(self.writes.len());
            self.writes.push(write);
        }
    }

    fn deliver(&mut self, file: &Path, heard: &Heard, at: usize) {
        let (desk, side) =
            (&self.desks[at], if self.random.bool() { ShareSide::Mine } else { ShareSide::Theirs });
        for question in desk.imports(file, Some(side)).unwrap().questions {
            let words: Vec<_> = question.differences.iter().map(|note| note.message.as_str()).collect();
            match question.kind {
                SharedKind::Quote => {
                    self.asked.insert(question.name.split([' ', '.']).next().unwrap().into())
                }
                SharedKind::Rule => {
                    self.asked.insert(format!("rule of {}", question.name.split(',').next().unwrap()))
                }
                SharedKind::Customer => {
                    let fields =
                        ["contact", "owner"].into_iter().filter(|field| words.concat().contains(field));
                    self.asked.extend(fields.map(|field| format!("{field} of {}", question.name)));
                    true
                }
            };
        }
        self.heard[at].extend(heard);
        assert_eq!(desk.takes(file), SharePreview::default(), "a second import changes nothing");
    }

    /// One file goes from desk to desk, and back.
    fn go_round(&mut self) {
        let last = self.desks.len() - 1;
        for (from, to) in (0..last).map(|at| (at, at + 1)).chain((0..last).map(|at| (last, at))) {
            self.deliver(&self.desks[from].sends(), &self.heard[from].clone(), to);
        }
    }

    fn assert_nothing_lost(&self, seed: u64) {
        let end = fields(&self.desks[0]);
        for (place, write) in self.writes.iter().enumerate().filter(|(_, write)| !write.is_void) {
            let all = self.writes.iter().enumerate();
            let rivals: Vec<_> = all.filter(|(_, it)| it.field == write.field && !it.is_void).collect();
            // Where two people wrote the same by themselves, whoever knew of the one knew what the other said.
            let same = rivals.iter().filter(|(other, it)| {
                it.value == write.value && !it.knew.contains(&place) && !write.knew.contains(other)
            });
            let is_overwritten =
                same.into_iter().any(|(same, _)| rivals.iter().any(|(_, it)| it.knew.contains(same)));
            let (record, field) = &write.field;
            let was_asked =
                self.asked.contains(record) || self.asked.contains(&format!("{field} of {record}"));
            let stands = end.get(&write.field).cloned().unwrap_or_default() == write.value;
            assert!(
                stands || is_overwritten || was_asked,
                "seed {seed}: {field} of {record} lost “{}” among {rivals:#?}",
                write.value
            );
        }
    }
}

/// Every won quote has its sale, and every order's seats are held. Gives the seats that were ordered.
fn assert_sales_count(desk: &Desk, seed: u64) -> u32 {
    let sales = |name| desk.app.get_customer(desk.id(name), None).unwrap().sales;
    let (lantern, harbour) = (sales(LANTERN), sales(HARBOUR));
    for quote in desk.app.list_quotes("").unwrap() {
        let own = lantern.iter().chain(&harbour).filter(|sale| sale.number == quote.number);
        assert_eq!(own.count(), usize::from(quote.won.is_some()), "seed {seed}: {}", quote.number);
    }
    let orders = harbour.iter().filter(|it| it.sale.kind == QuoteKind::Order);
    let ordered: u32 = orders.flat_map(|it| &it.sale.lines).map(|line| line.quantity).sum();
    let held = desk.customer(HARBOUR).subscriptions.into_iter().find(|held| is_of(held, ACROBAT));
    assert_eq!(held.unwrap().quantity, 1 + ordered, "seed {seed}");
    ordered
}

fn is_of(held: &Subscription, product: &str) -> bool {
    held.offer_id.product().as_str() == product
}

fn add_customer(desk: &Desk, name: &str) {
    desk.app.save_customer(Customer { name: name.into(), ..Customer::default() }).unwrap();
}

fn edit_customer(desk: &Desk, random: &mut Rng) -> Result<()> {
    let (app, word) = (&desk.app, random.u32(..).to_string());
    let mut customer = desk.customer([LANTERN, HARBOUR][random.usize(..2)]);
    let id = customer.id.unwrap();
    match random.u8(..10) {
        0 | 1 => customer.profile.contact = word,
        2 => customer.profile.owner = word,
        3 => {
            let typed = if customer.name == HARBOUR { PHOTOSHOP } else { ACROBAT };
            let held = customer.subscriptions.iter_mut().find(|held| is_of(held, typed));
            held.unwrap().quantity = random.u32(1..9);
        }
        4 => customer = Customer { name: format!("Studio {word}"), ..Customer::default() },
        5 => return app.settle_renewal(id, ANNIVERSARY, RenewalOutcome::Lost),
        6 => return app.reopen_renewal(id, ANNIVERSARY),
        7 => {
            return app
                .change_policy(|policy| policy.rules.retain(|rule| rule.customer != Some(id)))
                .map(drop);
        }
        _ => {
            let rule = Rule::Markup(random.u8(1..99).to_string().parse().unwrap());
            return app
                .change_policy(|it| it.set_rule(ScopedRule { customer: Some(id), scope: Scope::All, rule }))
                .map(drop);
        }
    }
    app.save_customer(customer).map(drop)
}

fn edit_quote(desk: &Desk, random: &mut Rng) -> Result<()> {
    let (app, name) = (&desk.app, [LANTERN, HARBOUR][random.usize(..2)]);
    let (quotes, choice) = (app.list_quotes("")?, random.u8(..16));
    if choice >= 14 {
        return app.win_quote(desk.quote(HARBOUR, random.u32(1..4)).id).map(drop);
    }
    let Some(id) = random.choice(&quotes).map(|quote| quote.id).filter(|_| choice > 1) else {
        return if choice == 0 {
            app.quote_renewal(desk.id(name), desk.list).map(drop)
        } else {
            desk.quote(name, 2);
            Ok(())
        };
    };
    match choice {
        2..=4 => {
            let mut draft = app.get_quote(id)?.draft;
            draft.lines.iter_mut().for_each(|line| line.quantity = random.u32(1..9).to_string());
            app.save_quote(id, draft)
        }
        5 => app.set_quote_note(id, &random.u32(..).to_string()),
        6 => app.mark_sent(id),
        7 => app.add_option(id, ""),
        8 | 9 => app.win_quote(id),
        10 => app.lose_quote(id, "Too dear"),
        11 => app.reopen_quote(id),
        12 => app.remove_option(id),
        _ => return app.remove_quote(id),
    }
    .map(drop)
}

/// What people wrote, as the app shows it.
fn fields(desk: &Desk) -> BTreeMap<Field, String> {
    let (mut fields, rules) = (BTreeMap::new(), desk.app.policy().unwrap().rules);
    for Customer { id, name, profile, .. } in desk.app.customers().unwrap() {
        let rule =
            rules.iter().find(|rule| rule.customer == id).map(|it| it.rule.to_string()).unwrap_or_default();
        let own =
            [("name", name.clone()), ("contact", profile.contact), ("owner", profile.owner), ("rule", rule)];
        fields.extend(own.map(|(field, value)| ((name.clone(), field), value)));
    }
    for quote in desk.app.list_quotes("").unwrap() {
        let shown = json!([
            quote.number,
            quote.won,
            quote.sent,
            quote.lost,
            quote.note,
            quote.options,
            quote.gist.total
        ]);
        fields.insert((quote.number.split('.').next().unwrap().into(), "contents"), shown.to_string());
    }
    fields.retain(|_, value| !value.is_empty());
    fields
}

/// All that can be seen at a desk, without the ids that hold only there.
fn everything(desk: &Desk) -> Value {
    let customer = |it: Customer| {
        let page = desk.app.get_customer(it.id.unwrap(), None).unwrap();
        let sales = Vec::from_iter(
            page.sales.iter().map(|it| json!([it.number, it.replaced, it.sale.uid, it.sale.totals])),
        );
        json!([Customer { id: None, ..it }, sales, page.settlements])
    };
    let mut quotes = BTreeMap::new();
    for listed in desk.app.find_quotes(&Default::default()).unwrap().quotes {
        let option = |it: QuoteView| {
            json!([it.uid, it.customer_name, it.state, it.list_removed, it.draft.lines, it.quote])
        };
        quotes.insert(
            listed.number,
            Vec::from_iter(desk.app.quote_options(listed.id).unwrap().into_iter().map(option)),
        );
    }
    let customers: Vec<_> = desk.app.customers().unwrap().into_iter().map(customer).collect();
    json!([Vec::from_iter(fields(desk)), customers, quotes])
}

fn run(people: usize, seeds: std::ops::Range<u64>) {
    let (mut questions, mut writes, mut ordered) = (0, 0, 0);
    for seed in seeds {
        let mut office = Office::new(people, seed);
        for step in 0..90 {
            if step % 30 == 0 {
                office.desks.iter_mut().for_each(|desk| desk.on(TODAY + (step / 30).days()));
            }
            let at = office.random.usize(..people);
            office.step(at);
        }
        office.go_round();
        let first = everything(&office.desks[0]);
        for desk in &office.desks {
            assert_eq!(everything(desk), first, "seed {seed}");
        }
        for (file, _) in office.files.iter().step_by(4) {
            assert_eq!(
                office.desks[0].takes(file),
                SharePreview::default(),
                "seed {seed}: an old file is no news"
            );
        }
        office.assert_nothing_lost(seed);
        ordered += assert_sales_count(&office.desks[0], seed);
        (questions, writes) = (questions + office.asked.len(), writes + office.writes.len());
    }
    assert!(
        questions > 0 && writes > 4 * questions && ordered > 0,
        "{questions} records were asked about, after {writes} writes and {ordered} ordered seats"
    );
}

#[test]
fn two_desks_end_equal_with_nothing_lost() {
    run(2, 0..4);
}

#[test]
fn three_desks_end_equal_with_nothing_lost() {
    run(3, 100..103);
}
