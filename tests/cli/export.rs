//! `price --out`, opened in LibreOffice and unzipped.

use std::{fmt::Write, fs, io::Read};

use calamine::{Reader, Xlsx, open_workbook};
use pricedesk_app::{
    core::{Decimal, Percent},
    write::{self, Column, Sheet},
};

use crate::{office, support::Desk};

const LIST: &str = "Offer ID,Product Family,Partner Price,Estimated Street Price\n\
                    65304578CA01A12,Photoshop,321.12,401.40\n\
                    65304579CA02A12,Unpriced,,\n";
const PROMOTIONS: &str = r#"{"flexDiscounts": [{"id": "1", "category": "STANDARD", "code": "FIFTEEN", "name": "Fifteen",
    "startDate": "2026-01-01T00:00:00Z", "endDate": "2027-01-01T00:00:00Z", "status": "ACTIVE",
    "outcomes": [{"type": "PERCENTAGE_DISCOUNT", "discountValues": [{"value": 15}]}]}]}"#;
const PRICE: &str =
    "price list.csv --currency EUR --markup 20 --promotions promotions.json --code fifteen --country DE";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("list.csv", LIST).write("promotions.json", PROMOTIONS);
    desk
}

fn records(text: &str) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

fn row<'a>(rows: &'a [Vec<String>], first: &str) -> &'a [String] {
    rows.iter().find(|row| row[0] == first).unwrap_or_else(|| panic!("no row starts with {first}: {rows:?}"))
}

/// What LibreOffice shows for each workbook: with the stored results, or with every formula worked out again.
fn shown<const N: usize>(desk: &Desk, workbooks: [&str; N], recalculate: bool) -> [Vec<Vec<String>>; N] {
    let into = if recalculate { "recalculated" } else { "stored" };
    let folder = office::convert(desk, &workbooks, office::CSV, into, recalculate);
    workbooks.map(|name| records(&fs::read_to_string(folder.join(name).with_extension("csv")).unwrap()))
}

fn unzipped(desk: &Desk, name: &str) -> String {
    let mut archive = zip::ZipArchive::new(fs::File::open(desk.path(name)).unwrap()).unwrap();
    let mut text = String::new();
    for place in 0..archive.len() {
        archive.by_index(place).unwrap().read_to_string(&mut text).unwrap();
    }
    text
}

/// Costs and street prices in cents, whose markup or margin lies exactly between two hundredths of a percent.
fn exact_halves() -> Vec<(i64, i64)> {
    let mut random = fastrand::Rng::with_seed(3);
    let pair = |place: usize| {
        let (units, odd) = (random.i64(1..500), 2 * random.i64(0..2000) + 1);
        let (whole, part) = (20_000 * units, units * odd);
        [(whole, whole + part), (whole - part, whole), (whole, whole - part)][place % 3]
    };
    (0..9000).map(pair).collect()
}

/// `part` of `whole` as a spreadsheet shows it, rounded half away from zero in whole numbers.
fn share(part: i64, whole: i64) -> String {
    let hundredths = (20_000 * part.abs() + whole) / (2 * whole);
    format!("{}{}.{:02}%", if part < 0 { "-" } else { "" }, hundredths / 100, hundredths % 100)
}

#[test]
fn libreoffice_shows_the_same_figures_before_and_after_a_recalculation() {
    let desk = desk();
    desk.run(&format!("{PRICE} --out prices.xlsx")).exits(0);

    let halves = exact_halves();
    let mut list = String::from("SKU,Product,Cost,MSRP\n");
    for (place, (cost, street)) in halves.iter().enumerate() {
        writeln!(list, "HALF-{place},=1+1,{},{}", Decimal::new(*cost, 2), Decimal::new(*street, 2)).unwrap();
    }
    // Wide enough, with a code's columns, to be written the way that long tables are.
    desk.write("halves.csv", list)
        .run("price halves.csv --currency USD --promotions promotions.json --code fifteen --out halves.xlsx")
        .exits(0);

    let columns = vec![Column::integer("Cost"), Column::integer("Price"), Column::markup("Markup", 0, 1)];
    let stale = Sheet::new("Stale", columns, 1, |_, row| {
        row.push(100).push(150).push(Percent::WHOLE);
    });
    write::save(&desk.path("stale.xlsx"), &[stale]).unwrap();

    for recalculate in [false, true] {
        let [prices, tipping, stale] =
            shown(&desk, ["prices.xlsx", "halves.xlsx", "stale.xlsx"], recalculate);
        assert_eq!(stale[1][2], if recalculate { "50.00%" } else { "100.00%" }, "the setting had no effect");
        assert_eq!(
            row(&prices, "65304578CA01A12")[1..12].join(" "),
            "Photoshop 1–9 €401.40 €321.12 €385.34 20.00% 16.67% €272.95 €327.54 20.00% 16.67%"
        );
        assert_eq!(row(&prices, "65304579CA02A12")[3..12].concat(), "");

        let rows: Vec<_> = tipping.iter().filter(|row| row[0].starts_with("HALF")).collect();
        assert_eq!(rows.len(), halves.len());
        for (row, (cost, street)) in rows.into_iter().zip(&halves) {
            assert_eq!(row[1], "=1+1");
            assert_eq!(row[6..8], [share(street - cost, *cost), share(street - cost, *street)], "{row:?}");
        }
    }
}

#[test]
fn the_header_block_names_the_list_currency_rule_code_and_date() {
    let desk = desk();
    desk.run(&format!("{PRICE} --min-margin 5 --out prices.csv")).exits(0);
    let rows = records(&fs::read_to_string(desk.path("prices.csv")).unwrap());
    assert_eq!(
        ["List", "Currency", "Rule", "Code", "Date"].map(|label| row(&rows, label)[1].as_str()),
        [
            "list.csv",
            "EUR",
            "20% markup; at least 5% margin",
            "FIFTEEN (15% off); the same percentage is passed on",
            "2026-12-01"
        ]
    );
}

#[test]
fn no_cost_is_anywhere_in_a_customers_copy() {
    let desk = desk();
    let secrets = [
        "321.12", "272.95", "16.67", "0.1667", "Cost", "arkup", ">Margin", "% margin", "20%", "list.csv",
        "<f>",
    ];
    let contents = |flags: &str| {
        for name in ["copy.xlsx", "copy.csv"] {
            desk.run(&format!("{PRICE} --min-margin 5 {flags} --out {name}")).exits(0);
        }
        let printed = |format| desk.run(&format!("{PRICE} {flags} --format {format}")).exits(0).out;
        let files = [unzipped(&desk, "copy.xlsx"), fs::read_to_string(desk.path("copy.csv")).unwrap()];
        [&files[..], &["csv", "table", "json"].map(printed)].concat()
    };
    let internal = contents("").concat();
    for text in contents("--customer-copy") {
        assert!(text.contains("385.34") && text.contains("327.54"));
        for secret in secrets {
            assert!(internal.contains(secret), "{secret} would not be found even if it were there");
            assert!(!text.contains(secret), "{secret} is in the customer's copy");
        }
    }
}

#[test]
fn a_customers_copy_is_refused_while_a_row_is_at_cost() {
    let desk = Desk::new();
    desk.write("list.csv", "SKU,Product,Cost\nA-1,Acrobat,100.00\n").write("copy.xlsx", "last month");
    desk.run("price list.csv --currency USD --customer-copy --out copy.xlsx")
        .exits(2)
        .says("would show your cost");
    assert_eq!(fs::read_to_string(desk.path("copy.xlsx")).unwrap(), "last month");
    desk.run("price list.csv --currency USD --customer-copy --out copy.xlsx --markup 10").exits(0);
}

#[test]
fn the_demo_is_marked_in_both_copies() {
    let desk = Desk::new();
    for flags in ["", "--customer-copy"] {
        desk.run(&format!("price demo --markup 20 {flags} --out demo.csv")).exits(0);
        assert!(records(&fs::read_to_string(desk.path("demo.csv")).unwrap())[0][0].contains("Demo"));
    }
}

#[test]
fn awkward_product_names_stay_text_in_every_export() {
    let names = ["=1+1", "<img src=x>", "'; DROP TABLE"];
    let list = |cost| {
        format!(
            "SKU,Product,Cost\nA-0,{},{cost}\nA-1,{},{cost}\nA-2,{},{cost}\n",
            names[0], names[1], names[2]
        )
    };
    let desk = Desk::new();
    desk.write("old.csv", list("1.50")).write("new.csv", list("2.50"));
    for (command, column) in [
        ("price old.csv --markup 5", 1),
        ("price old.csv --markup 5 --customer-copy", 1),
        ("compare old.csv new.csv", 2),
    ] {
        let run = |output: &str| desk.run(&format!("{command} --currency USD {output}")).exits(0).out;
        let products = |rows: Vec<Vec<String>>| {
            rows[rows.len() - 3..].iter().map(|row| row[column].clone()).collect::<Vec<_>>()
        };
        run("--out out.xlsx");
        let mut workbook: Xlsx<_> = open_workbook(desk.path("out.xlsx")).unwrap();
        let cells = workbook.worksheet_range_at(0).unwrap().unwrap();
        assert_eq!(
            products(cells.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()),
            names
        );

        run("--out out.csv");
        for text in [fs::read_to_string(desk.path("out.csv")).unwrap(), run("--format csv")] {
            assert_eq!(products(records(&text)), ["'=1+1", names[1], names[2]], "{command}");
        }
    }
}

/// A limit on file sizes stands in for a disk that fills up.
#[cfg(unix)]
#[test]
fn a_full_disk_is_one_sentence_and_leaves_the_old_file() {
    let desk = Desk::new();
    for (rows, name) in [(3_000, "short.xlsx"), (15_000, "long.xlsx"), (15_000, "long.csv")] {
        let lines: String =
            (0..rows).map(|place| format!("A-{place},Product {place},{place}.50\n")).collect();
        desk.write("list.csv", format!("SKU,Product,Cost\n{lines}")).run("price demo").exits(0);
        fs::create_dir_all(desk.path("out")).unwrap();
        desk.write(&format!("out/{name}"), "last month");
        let ran: crate::support::Ran = std::process::Command::new("bash")
            .args([
                "-c",
                r#"trap "" XFSZ; ulimit -f 64; exec "$@""#,
                "bash",
                env!("CARGO_BIN_EXE_pricedesk-cli"),
            ])
            .args([
                "price",
                "list.csv",
                "--currency=USD",
                "--markup=5",
                "--data-dir=data",
                &format!("--out=out/{name}"),
            ])
            .current_dir(desk.path(""))
            .output()
            .unwrap()
            .into();
        let ran = ran.exits(2).says("error[disk-full]");
        assert_eq!(ran.err.lines().count(), 1, "{}", ran.err);
        assert_eq!(fs::read_to_string(desk.path("out").join(name)).unwrap(), "last month");
        fs::remove_file(desk.path("out").join(name)).unwrap();
        assert_eq!(desk.path("out").read_dir().unwrap().count(), 0);
    }
}

#[test]
fn no_command_writes_over_the_list_that_it_reads() {
    let desk = desk();
    desk.workbook("list.xlsx", &[("Prices", "SKU|Cost|Currency\n65304578CA01A12|#365|USD")]);
    let before = fs::read(desk.path("list.xlsx")).unwrap();
    let cloudblue = "cloudblue export list.xlsx --mode account --vendor-id V --effective 2027-01-01";
    for command in
        ["price list.xlsx", "quote list.xlsx --line 65304578CA:1", "compare demo list.xlsx", cloudblue]
    {
        desk.run(&format!("{command} --out ./list.xlsx")).exits(2).says("never changes");
    }
    assert_eq!(fs::read(desk.path("list.xlsx")).unwrap(), before);
}
