//! Offers of one name, told apart on the command line.

use calamine::{Reader, Xlsx, open_workbook};

use crate::support::{Desk, fields};

const LIST: &str = "Part Number,Product,Language,Remarks,Cost,Currency
70000001CA01A12,Acrobat Pro,English,,100.00,EUR
70000002CA01A12,Acrobat Pro,Czech,,110.00,EUR
70000003CB01A12,Acrobat Pro,Czech,,50.00,EUR
70000004CA01A12,Stock,Czech,Contract A,70.00,EUR
70000004CA01A12,Stock,Czech,Contract B,80.00,EUR
";

#[test]
fn a_file_is_described_as_the_stored_list_is_and_a_customer_sees_no_remark() {
    let desk = Desk::new();
    desk.write("list.csv", LIST).run("import list.csv --name stored").exits(0);
    for list in ["list.csv", "stored"] {
        let described =
            |flags| fields(&desk.json(&format!("price {list} --markup 10 {flags}"))["rows"], "description");
        let acrobats = ["Acrobat Pro · English", "Acrobat Pro · Czech", "Acrobat Pro · Czech · EDU"];
        assert_eq!(
            described(""),
            [&acrobats[..], &["Stock · Remarks: Contract A", "Stock · Remarks: Contract B"]].concat()
        );
        assert_eq!(described("--customer-copy")[3..], ["Stock · Variant 1", "Stock · Variant 2"]);
        assert!(desk.run(&format!("price {list} --search czech")).exits(0).out.contains(acrobats[2]));
    }
}

#[test]
fn a_quote_and_its_document_tell_the_language() {
    let desk = Desk::new();
    let quote =
        desk.write("list.csv", LIST).json("quote list.csv --markup 10 --line 70000002CA:3 --out quote.xlsx");
    assert_eq!(fields(&quote["lines"], "product description"), ["Acrobat Pro Acrobat Pro · Czech"]);
    let mut workbook: Xlsx<_> = open_workbook(desk.path("quote.xlsx")).unwrap();
    let cells = workbook.worksheet_range_at(0).unwrap().unwrap();
    assert!(cells.cells().any(|(_, _, cell)| cell == "Acrobat Pro · Czech"));
}

#[test]
fn a_whole_amount_in_a_describing_column_does_not_reach_a_customer() {
    let desk = Desk::new();
    for remark in ["net 250 €", "$250", "EUR 250", "250円"] {
        let rows =
            format!("70000001CA01A12,Stock,Small,100.00,EUR\n70000002CA01A12,Stock,{remark},110.00,EUR");
        desk.write("list.csv", format!("Part Number,Product,Version,Cost,Currency\n{rows}"));
        let copy = desk.run("price list.csv --markup 10 --customer-copy").exits(0).out;
        assert!(copy.contains("121.00") && !copy.contains("250"), "{copy}");
    }
}
