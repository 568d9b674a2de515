//! Whatever is sold, the quote adds up, and the invoice lines in the written files add up to it.

use std::collections::BTreeMap;

use fastrand::Rng;
use pricedesk_app::{
    App, Date,
    core::{Currency, CustomerId, Decimal, Money, Quote, QuoteDraft, Reduction},
    handover::{AccountsLayout, AccountsSettings, SaleSelection},
};
use serde_json::{Value, from_value, json};

use crate::{handover::records, shop::*, support::TODAY};

const SALES: usize = 80;

/// Half away from zero, worked out apart from the product's own rounding.
fn rounded(exact: Decimal, places: u32) -> Decimal {
    let unit = Decimal::new(1, places);
    let size = (exact.abs() / unit + Decimal::new(5, 1)).floor() * unit;
    if exact < Decimal::ZERO { -size } else { size }
}

fn figure(rng: &mut Rng, most: i64, places: u32) -> String {
    Decimal::new(rng.i64(1..=most), places).to_string()
}

fn discount(rng: &mut Rng) -> Value {
    match rng.u8(..4) {
        0 => json!({"kind": "percent", "value": figure(rng, 10_000, 2)}),
        1 => json!({"kind": "amount", "value": figure(rng, 900, 2)}),
        _ => Value::Null,
    }
}

fn customer(app: &App, rng: &mut Rng, place: usize, global: bool) -> CustomerId {
    let mut held =
        vec![json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 30, "renews": true})];
    let abroad = json!({"id": "west", "country": "US", "currency": "USD"});
    held.extend(global.then(|| {
        json!({"offer_id": format!("{INDESIGN}01A12"), "name": "", "quantity": 3, "renews": true, "deployment": abroad})
    }));
    let tax = rng.choice([
        json!({"rate": "19"}),
        json!({"rate": "8.1"}),
        json!({"kind": "reverse-charge"}),
        Value::Null,
    ]);
    let customer = json!({
        "name": format!("Buyer {place}"), "subscriptions": held, "home_currency": global.then_some("EUR"),
        "anniversary": format!("2027-{:02}-{:02}", rng.u8(1..=11), rng.u8(1..=28)),
        "profile": {"currency": rng.choice(["EUR", "CHF", "JPY"]), "tax": tax},
    });
    app.save_customer(from_value(customer).unwrap()).unwrap()
}

fn draft(app: &App, rng: &mut Rng, place: usize) -> QuoteDraft {
    let kind = ["order", "renewal", "upgrade", "order"][place % 4];
    let global = place % 4 == 3;
    let line = |rng: &mut Rng, product: &str| json!({"product": product, "quantity": figure(rng, 25, 0), "discount": discount(rng)});
    let mut lines = vec![line(rng, PHOTOSHOP)];
    if kind == "upgrade" {
        lines[0]["upgrade_from"] = ACROBAT.into();
    } else {
        lines.push(line(rng, INDESIGN));
        lines[1]["deployment"] = json!(global.then_some("west"));
    }
    let own_lines: Vec<_> = (0..rng.u8(..3))
        .map(|_| {
            let (of_quantity, of_price) = (rng.u32(..3), rng.u32(..5));
            let (quantity, price) = (figure(rng, 999, of_quantity), figure(rng, 999_999, of_price));
            json!({"text": "Care, \"on site\"", "quantity": quantity, "unit_price": price, "discount": discount(rng)})
        })
        .collect();
    let customer = customer(app, rng, place, global);
    let draft = json!({"kind": kind, "customer": customer, "lines": lines, "own_lines": own_lines, "discount": discount(rng)});
    from_value(draft).unwrap()
}

fn exact(amount: Option<Money>) -> Decimal {
    amount.unwrap().decimal()
}

/// The price less its discount, which is checked on the way.
fn less(price: Decimal, discount: Option<Reduction>, currency: Currency) -> Decimal {
    let Some(Reduction { percent, before, amount }) = discount else { return price };
    assert_eq!(before.decimal(), price);
    if let Some(percent) = percent {
        assert_eq!(amount.decimal(), rounded(price * percent.fraction(), currency.places()));
    }
    price - amount.decimal()
}

/// The net amount and the tax in one currency, worked out from the quote's unit prices.
fn multiplied_out(quote: &Quote, currency: Currency, discount: Option<Reduction>) -> [Decimal; 2] {
    let round = |amount| rounded(amount, currency.places());
    let lines = quote.lines.iter().filter(|line| line.currency.unwrap_or(quote.currency) == currency);
    let licences = lines.map(|it| {
        less(round(exact(it.period_price) * Decimal::from(it.quantity.unwrap())), it.discount, currency)
    });
    let own = quote.own_lines.iter().filter(|_| currency == quote.currency);
    let own = own.map(|it| less(round(exact(it.unit_price) * it.quantity.unwrap()), it.discount, currency));
    let net = less(licences.chain(own).sum(), discount, currency);
    [net, round(net * quote.tax_treatment.rate.unwrap_or_default().fraction())]
}

#[test]
fn lines_discounts_and_tax_add_up_on_the_quote_and_in_both_files() {
    let (desk, app, _) = shop();
    let list = stock(&app, "east 2026-12 EUR CA", 137).id;
    stock(&app, "east 2026-12 USD CA", 151);
    let rates = [("CHF", "0.9371"), ("JPY", "163.27")]
        .map(|(to, rate)| json!({"from": "EUR", "to": to, "rate": rate}));
    set_policy(&app, json!({"rules": [markup("all", 7, None)], "uplift": "1.3", "rates": rates}));

    let (mut rng, mut sold, mut seen) = (Rng::with_seed(20_261_201), BTreeMap::new(), [0; 5]);
    for place in 0..SALES {
        let view = app.create_quote(list, draft(&app, &mut rng, place)).unwrap();
        let quote = &view.quote;
        if let Some(mistake) = quote.mistakes().first() {
            assert_eq!(mistake.code, "discount-invalid", "{}", mistake.message);
            continue;
        }
        app.win_quote(view.id).unwrap();
        for sums in quote.all_totals() {
            let [net, tax] = multiplied_out(quote, sums.currency, sums.totals.discount);
            let stated = [sums.totals.customer, Some(sums.totals.tax.unwrap_or_default()), sums.totals.total];
            assert_eq!(stated.map(exact), [net, tax, net + tax], "{}", view.number);
            sold.insert((view.number.clone(), sums.currency.to_string()), [net, tax]);
        }
        let kinds = [
            quote.lines[0].days.is_some(),
            quote.lines.iter().any(|line| line.credit),
            quote.totals.discount.is_some(),
            quote.currency.places() == 0,
            !quote.other_totals.is_empty(),
        ];
        seen.iter_mut().zip(kinds).for_each(|(count, is)| *count += u32::from(is));
    }
    assert!(seen.iter().all(|count| *count >= 8), "too few of some kind: {seen:?}");

    let today: Date = TODAY.parse().unwrap();
    let period = SaleSelection::Period { from: today, to: today };
    let mut accounts = AccountsSettings { account_code: "200".into(), ..AccountsSettings::default() };
    for case in app.preview_invoices(period).unwrap().tax_cases {
        accounts.set_tax_type(case, &case.key());
    }
    app.set_accounts_settings(accounts).unwrap();
    for (layout, [number, quantity, unit, tax, rate]) in [
        (AccountsLayout::Xero, ["*InvoiceNumber", "*Quantity", "*UnitAmount", "TaxAmount", "*TaxType"]),
        (AccountsLayout::Table, ["Invoice", "Quantity", "Unit price", "Tax", "Tax type"]),
    ] {
        app.export_invoices(period, layout, &desk.path("lines.csv")).unwrap();
        let (mut billed, mut currencies) = (BTreeMap::<_, [Decimal; 2]>::new(), BTreeMap::new());
        for row in records(&desk, "lines.csv") {
            let read = |heading: &str| row[heading].parse::<Decimal>().unwrap();
            let currency = &row["Currency"];
            assert_eq!(currencies.entry(row[number].clone()).or_insert(currency.clone()), currency);
            // Xero keeps two places of a unit amount, and rounds each line by itself.
            let amount = rounded(read(quantity) * rounded(read(unit), 2), 2);
            let own_tax = amount * row[rate].parse::<Decimal>().unwrap_or_default() / Decimal::ONE_HUNDRED;
            let minor_unit = currency.parse::<Currency>().unwrap().minor_unit().decimal();
            assert!((read(tax) - own_tax).abs() <= minor_unit, "{row:?}");
            let key = (row[number][.."Q-0000".len()].to_owned(), currency.clone());
            if layout == AccountsLayout::Xero {
                assert_eq!(read("Total"), sold[&key][0] + sold[&key][1]);
            }
            let sums = billed.entry(key).or_default();
            *sums = [sums[0] + amount, sums[1] + read(tax)];
        }
        assert_eq!(billed, sold);
    }
}
