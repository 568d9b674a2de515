//! A reader with a calculator finds that the printed figures add up.

use calamine::Data;
use fastrand::Rng;
use pricedesk_app::core::{Decimal, Language};
use serde_json::{Value, json};

use super::{Office, PRODUCTS};

fn discount(random: &mut Rng) -> Value {
    match random.u8(..4) {
        0 => json!({"kind": "percent", "value": format!("{}.{}", random.u8(1..40), random.u8(..10))}),
        1 => json!({"kind": "amount", "value": format!("{}.{:02}", random.u8(1..5), random.u8(..100))}),
        _ => Value::Null,
    }
}

/// The fields in which options differ.
fn lines(random: &mut Rng) -> Value {
    let products = PRODUCTS.iter().take(random.usize(1..=3));
    let lines: Vec<_> = products
        .map(|(_, name, _)| json!({"product": name, "quantity": random.u32(1..120).to_string(), "discount": discount(random)}))
        .collect();
    let own_lines: Vec<_> = (0..random.u8(..3))
        .map(|_| {
            json!({
                "text": "Service", "quantity": format!("{}.{}5", random.u8(..4), random.u8(2..10)), "yearly": random.bool(),
                "unit_price": format!("{}.{:02}", random.u32(50..2000), random.u8(..100)), "discount": discount(random),
            })
        })
        .collect();
    json!({"lines": lines, "own_lines": own_lines, "discount": discount(random)})
}

/// One option as it is printed: the amounts of its lines, and the sums below them.
#[derive(Debug, Default, PartialEq)]
struct Printed {
    lines: Vec<Decimal>,
    sums: Vec<Decimal>,
}

impl Printed {
    /// Adds the lines up, goes through the sums, and returns the total.
    fn check(&self, reduced: bool, taxed: bool) -> Decimal {
        let (mut running, mut sums) = (self.lines.iter().sum::<Decimal>(), self.sums.iter().copied());
        let mut next = || sums.next().unwrap_or_else(|| panic!("too few sums in {self:?}"));
        for step in [reduced, taxed] {
            if step {
                assert_eq!(next(), running, "{self:?}");
                running += next();
            }
        }
        assert_eq!((next(), sums.next()), (running, None), "{self:?}");
        running
    }
}

/// Sorts amounts into options: a line after a sum begins the next.
fn options(rows: impl Iterator<Item = (bool, Decimal)>) -> Vec<Printed> {
    let mut options: Vec<Printed> = Vec::new();
    for (is_line, amount) in rows {
        if is_line && options.last().is_none_or(|last| !last.sums.is_empty()) {
            options.push(Printed::default());
        }
        if let Some(option) = options.last_mut() {
            let amounts = if is_line { &mut option.lines } else { &mut option.sums };
            amounts.push(amount);
        }
    }
    options
}

fn is_line(text: &str) -> bool {
    PRODUCTS
        .iter()
        .map(|(_, name, _)| *name)
        .chain(["Service"])
        .any(|name| text.trim_start().starts_with(name))
}

/// The last figure of each line and of each row that ends in an amount with its currency. All have two decimals.
fn from_pdf(layout: &str) -> Vec<Printed> {
    options(layout.lines().filter_map(|row| {
        let last = row.trim_end().rsplit("  ").next()?;
        let is_figure = !last.replace("EUR", "").contains(char::is_alphabetic);
        let cents =
            last.replace(|letter: char| !letter.is_ascii_digit() && letter != '-', "").parse().ok()?;
        (is_figure && (is_line(row) || last.contains("EUR"))).then(|| (is_line(row), Decimal::new(cents, 2)))
    }))
}

/// The last column, as no line has a promotion.
fn from_workbook(rows: &[Vec<Data>]) -> Vec<Printed> {
    options(rows.iter().filter_map(|row| match row.last()? {
        Data::Float(amount) => Some((is_line(&row[0].to_string()), amount.to_string().parse().unwrap())),
        _ => None,
    }))
}

#[test]
fn lines_discount_and_tax_add_up_to_the_total_in_the_pdf_and_the_workbook() {
    let office = Office::new();
    for seed in 0..8 {
        let mut random = Rng::with_seed(seed);
        let rate = random.choice([None, Some("19"), Some("8.1"), Some("25.5")]).unwrap();
        let mut fields = lines(&mut random);
        fields["language"] = json!(Language::ALL[seed as usize % Language::ALL.len()]);
        fields["tax_treatment"] = json!({"kind": if rate.is_some() { "rate" } else { "none" }, "rate": rate});
        fields["anniversary"] = json!(random.bool().then(|| format!("2027-{:02}-11", random.u8(2..12))));
        fields["hide_next_year"] = json!(true);
        let quote = office.quote(fields);
        for _ in 0..random.u8(..3) {
            office.add_option(quote, "", lines(&mut random));
        }

        let (printed, views) = (from_pdf(&office.layout(quote)), office.app.quote_options(quote).unwrap());
        assert_eq!(printed, from_workbook(&office.cells(quote)), "seed {seed}");
        assert_eq!(printed.len(), views.len(), "seed {seed}");
        for (option, view) in printed.iter().zip(views) {
            assert_eq!(
                option.lines.len(),
                view.draft.lines.len() + view.draft.own_lines.len(),
                "seed {seed}"
            );
            let total = option.check(view.draft.discount.is_some(), rate.is_some());
            assert_eq!(total, view.quote.totals.total.unwrap().decimal(), "seed {seed}");
        }
    }
}
