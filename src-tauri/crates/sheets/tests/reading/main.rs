//! Random price lists, written in random dialects and read back.

mod shapes;

use std::path::Path;

use fastrand::Rng;
use pricedesk_sheets::{mapping::Choices, price_list::ListReader, read::Workbook};

const HEADINGS: [&[&str]; 5] = [
    &["Part Number", "OFFER ID", "sku", "MPN"],
    &["Product Family", "Product\nDescription", "description"],
    &["Partner Price", "DTP per Year /Per TXn", "reseller  price", "Cost"],
    &["Estimated Street Price", "ESP", "MSRP", "SRP"],
    &["Language", "Pool", "Remarks"],
];
const WORDS: [&str; 9] = ["Acrobat", "Pro", "für", "Teams,", "11\"", "Édition", "A;B", "(EU)", "2024"];
/// The mark between thousands, the decimal mark, and what stands before and after a price.
const NOTATIONS: [[&str; 4]; 8] = [
    ["", ".", "", ""],
    ["", ",", "", ""],
    [",", ".", "", ""],
    [".", ",", "", ""],
    [" ", ",", "", " €"],
    ["'", ".", "", ""],
    [",", ".", "€", ""],
    [".", ",", "EUR ", ""],
];

struct Line {
    id: String,
    product: String,
    /// The cost and the street price, in cents.
    prices: [Option<u64>; 2],
}

fn random_line(random: &mut Rng, number: usize) -> Line {
    let words: Vec<_> = (0..random.usize(1..4)).map(|_| random.choice(WORDS).unwrap()).collect();
    let mut price = || {
        let most = random.choice([1_000, 100_000, 200_000_000]).unwrap();
        Some(random.u64(1..most)).filter(|_| number == 0 || random.u8(..10) > 0)
    };
    Line {
        prices: [price(), price()],
        id: format!("{}CA0{}A12", 65_300_000 + number, number % 4 + 1),
        product: format!("Adobe {}", words.join(" ")),
    }
}

fn written(cents: u64, [thousands, mark, before, after]: [&str; 4]) -> String {
    let digits = (cents / 100).to_string();
    let groups: Vec<_> =
        digits.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap()).collect();
    format!("{before}{}{mark}{:02}{after}", groups.join(thousands), cents % 100)
}

/// The list as rows of text, with its columns in any order and some rows that are no offers.
fn table(random: &mut Rng, lines: &[Line], notation: [&str; 4]) -> Vec<Vec<String>> {
    let mut order = [0, 1, 2, 3, 4];
    random.shuffle(&mut order);
    let mut rows = vec![vec!["Price list of Example Distribution".into()], Vec::new()];
    rows.truncate(random.usize(..3));
    rows.push(order.map(|column| random.choice(HEADINGS[column]).unwrap().to_string()).into());
    for line in lines {
        let unknown = random.choice(["", "n/a"]).unwrap();
        let [cost, street] =
            line.prices.map(|price| price.map_or(unknown.into(), |cents| written(cents, notation)));
        let cells = [line.id.clone(), line.product.clone(), cost, street, "Multi".into()];
        rows.push(order.map(|column| cells[column].clone()).into());
        match random.u8(..12) {
            0 => rows.push(Vec::new()),
            1 => rows.push(vec!["Creative Cloud".into()]),
            _ => {}
        }
    }
    rows
}

fn as_text(random: &mut Rng, rows: &[Vec<String>]) -> Vec<u8> {
    let (delimiter, end) =
        (random.choice([",", ";", "\t"]).unwrap(), random.choice(["\n", "\r\n", "\r"]).unwrap());
    let quotes_all = random.bool();
    let field = |cell: &String| match quotes_all || cell.contains(delimiter) || cell.contains(['"', '\n']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.clone(),
    };
    let text: String =
        rows.iter().map(|row| row.iter().map(field).collect::<Vec<_>>().join(delimiter) + end).collect();
    match random.u8(..4) {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => encoding_rs::WINDOWS_1252.encode(&text).0.into(),
    }
}

/// A cell that is a plain number is stored as one, or not, at random.
fn as_workbook(random: &mut Rng, rows: &[Vec<String>]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let (sheet, left) = (book.add_worksheet(), random.u16(..3));
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (left..).zip(cells) {
            match cell.parse::<f64>().ok().filter(|_| random.bool()) {
                Some(number) => sheet.write_number(row, column, number).unwrap(),
                None => sheet.write_string(row, column, cell).unwrap(),
            };
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn any_list_in_any_dialect_gives_its_own_prices() {
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let lines: Vec<_> = (0..random.usize(1..25)).map(|number| random_line(random, number)).collect();
        let notation = random.choice(NOTATIONS).unwrap();
        let rows = table(random, &lines, notation);
        let bytes = if seed % 5 == 0 { as_workbook(random, &rows) } else { as_text(random, &rows) };

        let case = format!("seed {seed}: {rows:?}");
        let book = Workbook::from_bytes(Path::new("list"), bytes).expect(&case);
        let mut reader = ListReader::new(book, &Choices::default(), "EUR".parse().ok(), &[]).expect(&case);
        let reading = reader.read(true, &|_| Ok(())).expect(&case);
        let read = reading.list.offers.iter().map(|offer| {
            let prices = [offer.list_price, offer.street].map(|price| price.map(|price| price.to_string()));
            (offer.id.as_str(), &*offer.product, prices)
        });
        let meant = lines.iter().map(|line| {
            (
                &*line.id,
                &*line.product,
                line.prices.map(|price| price.map(|cents| written(cents, NOTATIONS[0]))),
            )
        });
        assert_eq!(read.collect::<Vec<_>>(), meant.collect::<Vec<_>>(), "{case}");
        assert_eq!(reading.report.count, 0, "{case}");
    }
}
