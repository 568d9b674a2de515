use pricedesk_core::pasted_lines;

fn read(text: &str) -> Vec<String> {
    let told = |line: pricedesk_core::DraftLine| {
        format!("{}|{}|{}", line.product, line.quantity, line.code.unwrap_or_default())
    };
    pasted_lines(text).into_iter().map(told).collect()
}

#[test]
fn rows_are_a_product_a_quantity_and_perhaps_a_code() {
    assert_eq!(
        read("65304578CA\t10\tSAVE_10\r\n\r\nPhotoshop\t2.00\r\n"),
        ["65304578CA|10|SAVE_10", "Photoshop|2|"]
    );
    assert_eq!(
        read("Acrobat Pro;3\nAcrobat Pro, 4\nAcrobat Pro 2024 5"),
        ["Acrobat Pro|3|", "Acrobat Pro|4|", "Acrobat Pro 2024|5|"]
    );
}

#[test]
fn an_offer_id_beats_a_name_and_a_price_is_no_code() {
    assert_eq!(read("Acrobat Pro\t65304578CA01A12\t12\t365.00"), ["65304578CA01A12|12|"]);
    assert_eq!(read("12\tAcrobat Pro"), ["Acrobat Pro|12|"]);
}

#[test]
fn headings_say_which_column_is_which() {
    assert_eq!(read("Code\tPrice\tProduct\tQty\nTEN\t365\tAcrobat Pro\t7"), ["Acrobat Pro|7|TEN"]);
}

#[test]
fn what_cannot_be_read_is_kept_to_be_questioned() {
    assert_eq!(
        read("Acrobat\t1.000\nPhotoshop\n\"Sign\"\t-2"),
        ["Acrobat|1.000|", "Photoshop||", "Sign|-2|"]
    );
}
