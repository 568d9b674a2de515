//! Every grouping adds up to the same totals, which are the sum of the sales. The sums here are in whole cents.

use std::collections::BTreeMap;

use fastrand::Rng;
use jiff::ToSpan;
use pricedesk_app::{
    Date,
    core::{
        CustomerId, Money, Quote, Sale,
        report::{BookedSale, Earned, Earnings, EarningsRow, Grouping, Party},
    },
    handover::SaleSelection,
    reports::ReportSpan,
};
use serde_json::{Value, from_value, json};

use crate::{ACROBAT, Desk, PHOTOSHOP, TODAY};

/// Revenue, cost and profit by currency.
#[derive(Debug, Default, PartialEq, Eq)]
struct Sums(BTreeMap<String, [i64; 3]>);

impl Sums {
    fn add(&mut self, currency: impl ToString, figures: [i64; 3]) {
        let sums = self.0.entry(currency.to_string()).or_default();
        sums.iter_mut().zip(figures).for_each(|(sum, figure)| *sum += figure);
    }

    fn of(figures: impl IntoIterator<Item = Earned>) -> Self {
        let mut sums = Self::default();
        for it in figures {
            assert_eq!(cents(it.customer), cents(it.uncosted) + cents(it.cost) + cents(it.profit), "{it:?}");
            sums.add(it.currency, [cents(it.customer), cents(it.cost), cents(it.profit)]);
        }
        sums
    }

    fn of_rows(rows: &[EarningsRow]) -> Self {
        Self::of(rows.iter().map(|row| row.earned))
    }
}

/// Fails on an amount with a fraction of a cent.
fn cents(amount: impl Into<Option<Money>>) -> i64 {
    let Some(text) = amount.into().map(|amount| amount.to_string()) else { return 0 };
    assert_eq!(text.split_once('.').map(|(_, places)| places.len()), Some(2), "{text}");
    text.replace('.', "").parse().unwrap()
}

fn amount(cents: i64) -> String {
    format!("{}{}.{:02}", if cents < 0 { "-" } else { "" }, cents.abs() / 100, cents.abs() % 100)
}

fn pick<T: Copy>(rng: &mut Rng, among: &[T]) -> T {
    among[rng.usize(..among.len())]
}

#[test]
fn made_up_sales_add_up_in_every_grouping() {
    for seed in 0..150 {
        let (mut rng, mut expected) = (Rng::with_seed(seed), Sums::default());
        let sales = (0..rng.u32(1..15)).map(|number| made_up(&mut rng, number, &mut expected)).collect();
        let earnings = Earnings::new(sales);
        assert_eq!(Sums::of(earnings.totals().iter().map(|it| it.earned)), expected, "seed {seed}");
        let parts = earnings.totals().into_iter().flat_map(|it| [it.licences, it.own_lines]);
        assert_eq!(Sums::of(parts), expected, "seed {seed}");
        let months = earnings.months(TODAY, TODAY.saturating_add(2.years()));
        assert_eq!(Sums::of(months.iter().map(|it| it.earned)), expected, "seed {seed}");
        for by in Grouping::ALL {
            assert_eq!(Sums::of_rows(&earnings.rows(by)), expected, "seed {seed}, by {by:?}");
        }
    }
}

/// A sale with credits, unknown costs and any discount, whose figures are added to `expected`.
fn made_up(rng: &mut Rng, number: u32, expected: &mut Sums) -> BookedSale {
    let currency = pick(rng, &["EUR", "USD"]);
    let (mut lines, mut own_lines, [mut before, mut costed, mut costs]) = (Vec::new(), Vec::new(), [0; 3]);
    for _ in 0..rng.usize(1..7) {
        let (is_own, credit) = pick(rng, &[(false, false), (false, false), (false, true), (true, false)]);
        let sign = if credit { -1 } else { 1 };
        let (price, cost) = (sign * rng.i64(0..90_000), (rng.u8(..5) > 0).then(|| sign * rng.i64(0..90_000)));
        (before, costed, costs) =
            (before + price, costed + cost.map_or(0, |_| price), costs + cost.unwrap_or(0));
        let offer = format!("6530000{}CA0{}A12", rng.u8(..4), rng.u8(1..4));
        let line = json!({
            "text": pick(rng, &["Setup", "setup", "Help"]), "product": "Product", "marks": [], "offer_id": offer,
            "quantity": if is_own { json!("1") } else { json!(1) }, "credit": credit,
            "cost": cost.map(amount), "customer": amount(price),
        });
        if is_own { own_lines.push(line) } else { lines.push(line) }
    }
    let off = if before > 0 && rng.bool() { rng.i64(1..=before) } else { 0 };
    // The lines with a cost bear their share of the discount, rounded half away from zero.
    let share =
        if off > 0 { costed.signum() * ((2 * costed.abs() * off + before) / (2 * before)) } else { 0 };
    expected.add(currency, [before - off, costs, costed - share - costs]);

    let day = TODAY.saturating_add((40 * i64::from(number)).days());
    let discount = (off > 0).then(|| json!({"before": amount(before), "amount": amount(off)}));
    let sale: Sale = from_value(json!({
        "uid": number.to_string(), "quote": number, "newest_quote": 0, "date": day, "order_date": day,
        "customer_name": "", "kind": "order", "currency": currency, "lines": lines, "own_lines": own_lines,
        "totals": {"discount": discount},
    }))
    .unwrap();
    let [customer, supplier, owner] = [5, 2, 3].map(|count| Party::stored(rng.u8(..count), "Namesake"));
    BookedSale { sale: Box::new(sale), number: number.to_string(), customer, supplier, owner }
}

/// A quote that was won, as the test remembers it.
struct Won {
    id: u32,
    day: Date,
    renews: Option<CustomerId>,
    figures: Quote,
}

#[test]
fn won_quotes_add_up_in_every_grouping_and_agree_with_the_accounts() {
    let (mut replaced, mut currencies) = (0, 0);
    for seed in 0..8 {
        let (mut rng, mut desk, mut won) = (Rng::with_seed(seed), Desk::new(), Vec::<Won>::new());
        let lists = [desk.list, desk.stock("South", "2026-12", "EUR", 97)];
        let (one, other) = (desk.customer("A", "2027-09-10", 40), desk.customer("B", "2027-10-31", 40));
        let customers = [one, other, desk.global_customer("2027-11-15")];
        for step in 0..24 {
            let day = TODAY.saturating_add((5 * step).days());
            desk.on(day);
            if rng.u8(..6) == 0 && !won.is_empty() {
                desk.app.take_back_win(won.remove(rng.usize(..won.len())).id).unwrap();
                continue;
            }
            desk.list = pick(&mut rng, &lists);
            let (draft, renews) = draft(&mut rng, &customers);
            let view = desk.app.win_quote(desk.quote(draft)).unwrap();
            won.push(Won { id: view.id, day, renews, figures: view.quote });
        }
        for _ in 0..4 {
            let from = TODAY.saturating_add(rng.i64(-20..60).days());
            let span = ReportSpan { from, to: from.saturating_add(rng.i64(0..120).days()) };
            let (mut expected, mut billed) = (Sums::default(), Sums::default());
            for (place, sale) in
                won.iter().enumerate().filter(|(_, it)| (span.from..=span.to).contains(&it.day))
            {
                if sale.renews.is_some() && won[place + 1..].iter().any(|later| later.renews == sale.renews) {
                    replaced += 1;
                    continue;
                }
                for part in sale.figures.all_totals() {
                    let sums = part.totals;
                    expected.add(part.currency, [cents(sums.customer), cents(sums.cost), cents(sums.profit)]);
                    billed.add(part.currency, [cents(sums.customer) + cents(sums.tax), 0, 0]);
                }
            }
            currencies = expected.0.len().max(currencies);
            let report = desk.app.earnings(span).unwrap();
            assert_eq!(Sums::of(report.summary.totals.iter().map(|it| it.earned)), expected, "seed {seed}");
            for by in Grouping::ALL {
                assert_eq!(Sums::of_rows(report.rows(by)), expected, "seed {seed}, by {by:?}");
            }
            let (period, mut invoiced) =
                (SaleSelection::Period { from: span.from, to: span.to }, Sums::default());
            for sum in desk.app.preview_invoices(period).unwrap().totals {
                invoiced.add(sum.currency, [cents(sum.total), 0, 0]);
            }
            assert_eq!(invoiced, billed, "seed {seed}");
        }
    }
    assert!(replaced > 0 && currencies == 3, "{replaced} replaced wins, {currencies} currencies");
}

/// An order, an upgrade or a renewal, with the customer whose renewal it is.
fn draft(rng: &mut Rng, customers: &[CustomerId; 3]) -> (Value, Option<CustomerId>) {
    let (customer, kind) = (pick(rng, customers), pick(rng, &["order", "order", "renewal", "upgrade"]));
    let is_global = customer == customers[2];
    let kind = if is_global && kind == "upgrade" { "order" } else { kind };
    let percent =
        |rng: &mut Rng| rng.bool().then(|| json!({"kind": "percent", "value": amount(rng.i64(1..1500))}));
    let line = |rng: &mut Rng, product: &str| json!({"product": product, "quantity": rng.u32(1..30).to_string(), "discount": percent(rng)});
    let mut lines = vec![line(rng, ACROBAT), line(rng, PHOTOSHOP)];
    if kind == "upgrade" {
        lines = vec![
            json!({"product": PHOTOSHOP, "quantity": rng.u32(1..3).to_string(), "upgrade_from": ACROBAT}),
        ];
    } else if is_global {
        lines.push(json!({"product": ACROBAT, "quantity": "2", "deployment": "boston"}));
    }
    let own_lines: Vec<_> = (0..rng.u8(..3))
        .map(|_| {
            let (price, cost) = (amount(rng.i64(1..50_000)), rng.bool().then(|| amount(rng.i64(0..50_000))));
            json!({"text": pick(rng, &["Setup", "Help"]), "quantity": "1.5", "unit_price": price, "unit_cost": cost})
        })
        .collect();
    let off = percent(rng)
        .or_else(|| rng.bool().then(|| json!({"kind": "amount", "value": amount(rng.i64(1..999))})));
    let draft = json!({
        "kind": kind, "customer": customer, "lines": lines, "own_lines": own_lines, "discount": off,
        "tax": rng.bool().then_some("19"), "currency": (!is_global && rng.u8(..4) == 0).then_some("CHF"),
    });
    (draft, (kind == "renewal").then_some(customer))
}
