//! Times the adviser beside one pricing of the same quote, and prints both medians in milliseconds, as JSON.

use std::{error::Error, hint::black_box, time::Instant};

use fastrand::Rng;
use jiff::civil::{Date, date};
use pricedesk_core::{
    adviser::{Question, Supply},
    *,
};

type Fallible<T> = Result<T, Box<dyn Error>>;

const TODAY: Date = date(2026, 12, 1);
const PRODUCTS: u32 = 1_000;
const LINES: u32 = 20;
const SUPPLIERS: usize = 3;
const CODES: u32 = 50;
const ROUNDS: usize = 51;

fn product(number: u32) -> String {
    format!("{}CA", 65_300_000 + number)
}

/// Seven levels of each product, and the three high-growth offers of the first.
fn list(random: &mut Rng) -> Fallible<PriceList> {
    let mut offers = Vec::new();
    for number in 0..PRODUCTS {
        let name = if number == 0 { "Acrobat Pro".into() } else { format!("Product {number}") };
        let base = 200 + number * 37 % 700 + random.u32(..10);
        let levels =
            [("01A", 100), ("02A", 96), ("03A", 92), ("04A", 88), ("12A", 93), ("13A", 89), ("14A", 85)];
        let high_growth = [("14X", 70), ("14Y", 65), ("14Z", 60)].into_iter().filter(|_| number == 0);
        for (level, share) in levels.into_iter().chain(high_growth) {
            let price = Money::new(Decimal::new((base * share).into(), 2));
            offers.push(Offer::new(format!("{}{level}12", product(number)).parse()?, name.as_str(), price));
        }
    }
    Ok(PriceList::new(Currency::USD, offers))
}

/// Live codes of all three kinds. Each covers about a quarter of the lines, and a third of them are locked.
fn code(random: &mut Rng, number: u32) -> Fallible<Promotion> {
    let country = "US".parse()?;
    let fixed = |amount: u32| -> Fallible<_> {
        Ok(vec![FixedValue { country, currency: Currency::USD, amount: amount.to_string().parse()? }])
    };
    let outcome = match number % 3 {
        0 => Outcome::Percentage { percent: random.u32(2..25).to_string().parse()? },
        1 => Outcome::FixedDiscount { values: fixed(random.u32(5..80))? },
        _ => Outcome::FixedPrice { values: fixed(random.u32(180..800))? },
    };
    let covered = (0..LINES).filter(|line| *line == number % LINES || random.u8(..4) == 0);
    Ok(Promotion {
        products: covered.map(|line| product(line).parse()).collect::<Result<_, _>>()?,
        lock_end: (random.u8(..3) == 0).then(|| date(random.i16(2028..2030), 6, 30)),
        ..Promotion::new(&format!("CODE_{number}"), outcome)
    })
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn timed<T>(work: impl FnOnce() -> Result<T, Invalid>) -> Fallible<f64> {
    let start = Instant::now();
    black_box(work()?);
    Ok(start.elapsed().as_secs_f64() * 1000.0)
}

fn main() -> Fallible<()> {
    let mut random = Rng::with_seed(1);
    let lists = (0..SUPPLIERS).map(|_| list(&mut random)).collect::<Fallible<Vec<_>>>()?;
    let catalogues: Vec<_> = lists.iter().map(Catalogue::new).collect();
    let codes = (0..CODES).map(|number| code(&mut random, number)).collect::<Fallible<Vec<_>>>()?;
    let lines = (0..LINES).map(|line| DraftLine::new(product(line), 1 + line % 3)).collect();
    let mut draft = QuoteDraft { country: Some("US".parse()?), lines, ..QuoteDraft::default() };
    draft.number_lines();
    let policy = Policy::with_rule(Rule::Markup("8".parse()?));
    let question = Question { draft: &draft, codes: &codes, price_rise: "5".parse()?, today: TODAY };

    let basis = |supplier: usize| {
        let mut basis = QuoteBasis::new(&lists[supplier], policy.clone(), TODAY);
        basis.take_rows(&draft, &catalogues[supplier], RowSource::List);
        basis
    };
    let advise = || {
        let other = |supplier| Supply { other_supplier: true, ..Supply::new(basis(supplier)) };
        question.advise(Supply::new(basis(0)), (1..SUPPLIERS).map(other).collect())
    };
    if advise()?.best().is_none() {
        return Err("The adviser found no cheaper way, so its time would mean nothing.".into());
    }
    let (mut advice, mut quote) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        advice.push(timed(advise)?);
        quote.push(timed(|| basis(0).price(&draft, &codes, None))?);
    }
    println!(r#"{{"advice": {:.2}, "quote": {:.2}}}"#, median(advice), median(quote));
    Ok(())
}
