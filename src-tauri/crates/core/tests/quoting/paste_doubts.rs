//! Pasted rows that can be read in two ways, or that a simple split would get wrong.

use jiff::civil::date;
use pricedesk_core::*;

fn read(text: &str) -> Vec<String> {
    let told =
        |line: DraftLine| format!("{}|{}|{}", line.product, line.quantity, line.code.unwrap_or_default());
    pasted_lines(text).into_iter().map(told).collect()
}

/// What the quote says about the one line of this row.
fn question(row: &str) -> String {
    let offer = Offer::new("65305191CA01A12".parse().unwrap(), "InDesign", "410".parse().ok());
    let list = PriceList::new(Currency::USD, vec![offer]);
    let mut draft = QuoteDraft { lines: pasted_lines(row), ..QuoteDraft::default() };
    draft.number_lines();
    let mut basis = QuoteBasis::new(&list, Policy::default(), date(2026, 12, 1));
    basis.take_rows(&draft, &Catalogue::new(&list), RowSource::List);
    let quote = basis.price(&draft, &[], None).unwrap();
    assert_eq!(quote.totals.cost, None, "{row}");
    quote.lines[0].fault.clone().unwrap().message
}

#[test]
fn a_mark_within_a_number_is_asked_about() {
    for (row, number) in [
        ("InDesign, 2,500", "2,500"),
        ("InDesign,2,500", "2,500"),
        ("InDesign 2,500", "2,500"),
        ("InDesign,\"2,500\"", "2,500"),
        ("InDesign;2.500", "2.500"),
        ("InDesign\t2\u{a0}500", "2 500"),
        ("Product,Qty\nInDesign,2,500", "2,500"),
    ] {
        assert!(
            question(row).contains(&format!(
                "“{number}” is not a whole number as it stands: it could be 2500, or 2 and"
            )),
            "{row}"
        );
    }
}

#[test]
fn a_row_with_several_numbers_shows_them_all_and_asks() {
    for (row, numbers) in [
        ("InDesign\t410.00\t3", "410.00 or 3"),
        ("InDesign\t410\t3", "410 or 3"),
        ("InDesign;3,00;410,00", "3,00 or 410,00"),
        ("1\tInDesign\t7", "1 or 7"),
        ("InDesign, 3, 410", "3 or 410"),
        ("InDesign 2 500", "2 or 500"),
    ] {
        assert!(question(row).contains(&format!("several numbers. Is the quantity “{numbers}”?")), "{row}");
    }
}

#[test]
fn quoted_cells_stay_whole_and_a_stray_quote_swallows_nothing() {
    assert_eq!(read("\"InDesign\nfor teams\"\t3\nXD\t4"), ["InDesign for teams|3|", "XD|4|"]);
    assert_eq!(read("\"InDesign, English\",3\n\"XD; German\";4"), ["InDesign, English|3|", "XD; German|4|"]);
    assert_eq!(read("\"InDesign\t3\nXD\t4"), ["\"InDesign|3|", "XD|4|"]);
}

#[test]
fn no_part_of_a_row_that_could_matter_is_lost() {
    for (row, line) in [
        ("InDesign, 12", "InDesign|12|"),
        ("InDesign, Enterprise, 12, SPRING", "InDesign Enterprise|12|SPRING"),
        ("InDesign\tLicences\t12", "InDesign Licences|12|"),
        ("InDesign\t12\t410.00\tSAVE_5", "InDesign|12|SAVE_5"),
        ("InDesign\t€410.00\t12", "InDesign|12|"),
        ("InDesign; English; Multi, 12", "InDesign; English; Multi|12|"),
        ("65305191CA01A12,12", "65305191CA01A12|12|"),
        ("12\tInDesign\t65305191CA", "65305191CA|12|"),
        ("Acrobat Classic 2024", "Acrobat Classic 2024||"),
        ("InDesign Edition 4", "InDesign Edition 4||"),
        ("Customer,Product,Qty,Price\nAlder,InDesign,12,410", "InDesign|12|"),
    ] {
        assert_eq!(read(row), [line], "{row}");
    }
}
