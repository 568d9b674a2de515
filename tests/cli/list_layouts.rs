//! Lists that are laid out in other ways than a row for each offer under one row of headings.

use crate::support::{Desk, note_codes};

const BY_LEVEL: [&str; 4] =
    ["30001001CA01A12 200.00", "30001001CA02A12 190.00", "30001001CA03A12 180.00", "30001001CA04A12 170.00"];

#[test]
fn a_column_for_each_level_gives_an_offer_for_each() {
    let desk = Desk::new();
    for headings in [
        "SKU,Product,Price 1-9,Price 10-49,Price 50-99,Price 100+",
        "SKU,Product,Level 1,Level 2,Level 3,Level 4",
        "SKU,Product,Cost L1,Cost L2,Cost L3,Cost L4",
        "SKU,Produkt,EK ab 1,EK ab 10,EK ab 50,EK ab 100",
        "SKU,Product,1 – 9 seats,10 – 49 seats,50 – 99 seats,100+ seats",
        "SKU,Product,Reseller Price,,,\n,,1-9,10-49,50-99,100+",
        "SKU,Product,,Reseller Price,,\n,,1-9,10-49,50-99,100+",
        ",,Reseller Price,,,\nSKU,Product,1-9,10-49,50-99,100+",
    ] {
        for id in ["30001001CA", "30001001CA01A12"] {
            desk.write("list.csv", format!("{headings}\n{id},Editor,200.00,190.00,180.00,170.00\n"));
            assert_eq!(desk.priced("list.csv --currency EUR", "offer_id cost"), BY_LEVEL, "{headings}");
        }
    }
    assert_eq!(desk.json("quote list.csv --currency EUR --line Editor:70")["cost"], "12600.00");

    desk.write(
        "list.csv",
        "SKU,Cost 10-49,Cost 10-49 3YC,MSRP\n30001001CA,190,175,240\n30001002CB,90,,110\n",
    );
    assert_eq!(
        desk.priced("list.csv --currency EUR", "offer_id cost street"),
        ["30001001CA02A12 190.00 240.00", "30001001CA12A12 175.00 240.00", "30001002CB02A12 90.00 110.00"]
    );
}

#[test]
fn columns_that_are_not_adobes_levels_are_a_question() {
    let desk = Desk::new();
    for list in [
        "SKU,Price 1-4,Price 5-24\n30001001CA,200.00,190.00\n",
        "SKU,Cost Level 1,Cost Level 2\n30001001CA01A12,200.00,190.00\n30001001CA02A12,180.00,170.00\n",
        "SKU,Cost,\n,Old,New\n30001001CA01A12,200.00,190.00\n",
    ] {
        desk.write("list.csv", list).run("price list.csv --currency EUR").exits(2).says("--column");
        assert_eq!(desk.priced("list.csv --currency EUR --column cost=C", "cost")[0], "190.00");
    }
}

#[test]
fn a_column_for_each_currency_asks_for_one_and_remembers_it_wherever_it_stands() {
    let desk = Desk::new();
    desk.write("list.csv", "SKU,Cost,,MSRP,\n,GBP,EUR,GBP,EUR\n30001001CA01A12,170,200,210,240\n");
    desk.run("price list.csv").exits(2).says("--currency");
    assert_eq!(desk.priced("list.csv --currency GBP", "cost street"), ["170.00 210.00"]);
    desk.json("import list.csv --currency EUR");
    desk.write("list.csv", "SKU,Cost,,MSRP,\n,EUR,GBP,EUR,GBP\n30001001CA01A12,205,170,245,210\n");
    assert_eq!(desk.priced("list.csv", "cost street"), ["205.00 245.00"]);
}

#[test]
fn a_heading_that_is_not_merged_holds_for_its_group_in_two_rows_or_three() {
    let desk = Desk::new();
    for (headings, prices) in [
        ("SKU,,Cost EUR,,MSRP EUR\n,Annual,Monthly,Annual,Monthly", "200,18,240,21"),
        ("SKU,Cost,,,,MSRP\n,GBP,,EUR,,EUR\n,Monthly,Annual,Monthly,Annual,Annual", "15,170,18,200,240"),
        (",GBP,,EUR,\nSKU,Cost,MSRP,Cost,MSRP", "170,210,200,240"),
        ("Part,Partner,Street\nNumber,Price,Price", "200,240"),
    ] {
        desk.write("list.csv", format!("{headings}\n30001001CA01A12,{prices}\n"));
        assert_eq!(desk.priced("list.csv --currency EUR", "cost street"), ["200.00 240.00"], "{headings}");
    }
}

#[test]
fn a_further_table_has_its_own_subheadings() {
    let desk = Desk::new();
    let first = "SKU,Cost EUR,\n,Monthly,Annual\n30001001CA01A12,18,200";
    desk.write("list.csv", format!("{first}\n\nSKU,Cost EUR,\n,Annual,Monthly\n30001002CA01A12,310,28\n"));
    assert_eq!(desk.priced("list.csv", "cost"), ["200.00", "310.00"]);
    assert_eq!(desk.priced("list.csv --price-per month", "cost"), ["216.00", "336.00"]);
}

#[test]
fn a_billing_platforms_export_has_short_ids_periods_and_its_currency_elsewhere() {
    let desk = Desk::new();
    let items = "ID|Item Name|Item Vendor ID|Billing Frequency|Lower limit|Unit LP|Unit PP
ITM-01|Editor|30001001CA|1m|#1|#21|#18
ITM-02|Editor|30001001CA|1y|#1|#240|#200
ITM-03|Editor|30001001CA|1y|#10|#230|#190
ITM-04|Painter|30001002CA|1m||#30|#26";
    for general in ["Price list|PRC-77\nCurrency|SEK", "Price list|Currency\nPRC-77|SEK"] {
        desk.workbook("list.xlsx", &[("General", general), ("Items", items)]);
        assert_eq!(desk.json("price list.xlsx")["currency"], "SEK");
        assert_eq!(
            desk.priced("list.xlsx", "offer_id cost street"),
            ["30001001CA01A12 200.00 240.00", "30001001CA02A12 190.00 230.00", "30001002CA 312.00 360.00"]
        );
    }
}

#[test]
fn a_column_is_judged_by_its_values_too() {
    let desk = Desk::new();
    desk.write(
        "list.csv",
        "SKU,Thing,Cost,Reseller Price,Unit\n30001001CA01A12,Photo editor,net,200.00,CHF\n",
    );
    assert_eq!(desk.priced("list.csv", "product cost"), ["Photo editor 200.00"]);
    assert_eq!(desk.json("price list.csv")["currency"], "CHF");
}

#[test]
fn placeholders_are_unknown_but_zero_and_a_real_row_of_nines_stay() {
    let desk = Desk::new();
    let list = |prices: &[&str]| -> String {
        let rows =
            (1..).zip(prices).map(|(number, price)| format!("3000100{number}CA01A12;{price};0000-00-00\n"));
        format!("SKU;Cost EUR;Last Order Date\n{}", rows.collect::<String>())
    };
    desk.write("list.csv", list(&["200.00", "999999", "9999.99", "0.01", "Contact us", "999.99", "0"]));
    let app = pricedesk_app::App::new(Some(desk.path("data")), None).unwrap();
    let offers = app.read_list_file(&desk.path("list.csv"), &Default::default()).unwrap().list.offers;
    let prices: Vec<_> =
        offers.iter().map(|offer| offer.list_price.map_or("-".into(), |it| it.to_string())).collect();
    assert_eq!(prices, ["200.00", "-", "-", "-", "-", "999.99", "0.00"]);
    assert!(note_codes(&desk.json("price list.csv")).contains(&"price-placeholder"));
    desk.write("list.csv", list(&["84000", "99999"]));
    assert_eq!(desk.priced("list.csv", "cost"), ["84000.00", "99999.00"]);
}

#[test]
fn the_month_is_that_from_which_the_list_is_valid() {
    for (title, month) in [
        ("Stand 20.03.2027, gültig ab 01.04.2027", "2027-04"),
        ("Gültig ab 01.04.2027 (Stand 20.03.2027)", "2027-04"),
        ("Printed 20 March 2027\nPrices for April 2027", "2027-04"),
        ("Created 2027-03-20, effective 2027-04-01", "2027-04"),
        ("Valid from 1 December to 31 January 2027", "2026-12"),
        ("Stand 20.03.2027", "2027-03"),
        ("Preisliste vom 20.03.2027 für April 2027", "2027-04"),
        ("Date: 20 March 2027\nPrice list April 2027", "2027-04"),
        ("March 2027 edition\nEffective date: 1 April 2027", "2027-04"),
        ("Preisliste April 2027\nAktion gültig ab 15.01.2027", "2027-04"),
        ("Price list April 2027\nExchange rate from 15 March 2027", "2027-04"),
        ("Promo prices valid from 1 April 2027", "2027-04"),
    ] {
        let desk = Desk::new();
        desk.write("list.csv", format!("{title}\nSKU;Cost EUR\n30001001CA01A12;200\n"));
        assert_eq!(desk.json("import list.csv")["month"], month, "{title}");
    }
}
