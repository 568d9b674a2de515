//! Titles and file names as distributors write them, which must neither merge two suppliers nor split one.

use crate::support::{Desk, Ran};

const HEADINGS: [&str; 2] = ["Part Number;Product;Partner Price EUR", "SKU;Description;Cost EUR"];

/// A file's name, its title, and which of the headings it has.
type File = (&'static str, &'static str, usize);

/// Whether two files get one supplier, which must not depend on their order.
fn have_one_supplier(files: [File; 2]) -> bool {
    let [forwards, backwards] = [files, [files[1], files[0]]].map(|files| {
        let (desk, mut cost) = (Desk::new(), 200);
        let [first, second] = files.map(|(name, title, headings)| {
            let file = format!("{name}.csv");
            cost += 1;
            desk.write(&file, format!("{title}\n{}\n30001001CA01A12;Editor;{cost}\n", HEADINGS[headings]));
            let ran = desk.command().args(["import", &file, "--format", "json"]).output();
            Ran::from(ran.unwrap()).exits(0).json()["supplier"].clone()
        });
        first == second
    });
    assert_eq!(forwards, backwards, "{files:?}");
    forwards
}

#[test]
fn words_that_any_list_may_have_do_not_merge_two_suppliers() {
    for files in [
        [("Adobe_WE_Teams", "Northwind", 0), ("Adobe_WE_Teams", "Southgate", 0)],
        [("Adobe_Benelux", "Northwind", 0), ("Adobe_Benelux", "Southgate", 1)],
        [("Northwind_Nordics", "", 0), ("Adobe_Nordics", "", 1)],
        [("list", "Creative Cloud prices - Northwind", 0), ("list", "Creative Cloud prices - Southgate", 0)],
        [("NW_Adobe_2027-04", "", 0), ("SG_Adobe_2027-04", "", 0)],
        [("north", "© 2027 Adobe Ireland Limited", 0), ("south", "© 2027 Adobe Ireland Limited", 0)],
        [("north", "NORDIC PRICING AS OF MAY 2027", 0), ("south", "NORDIC PRICING AS OF MAY 2027", 0)],
    ] {
        assert!(!have_one_supplier(files), "{files:?}");
    }
}

#[test]
fn the_readers_own_company_does_not_merge_two_suppliers() {
    for title in [
        "Adobe price list for Example Licensing Ltd",
        "Reseller: Example Licensing Ltd",
        "Customer name;Example Licensing Ltd",
    ] {
        assert!(!have_one_supplier([("north", title, 0), ("south", title, 0)]), "{title}");
    }
    for [one, other] in [
        ["Example Ltd\nNorthwind Ltd", "Example Ltd\nSouthgate plc"],
        ["Preisliste für Fachhändler - Nordwind GmbH", "Preisliste für Fachhändler - Südtor AG"],
    ] {
        assert!(!have_one_supplier([("list", one, 0), ("list", other, 0)]), "{one}");
    }
}

#[test]
fn what_changes_by_the_month_does_not_split_a_supplier() {
    for files in [
        [
            ("a", "Nordwind GmbH - Preisliste Mai 2027", 0),
            ("b", "Frische Preise ab Juni 2027 Nordwind GmbH", 0),
        ],
        [("Adobe Mai", "Nordwind GmbH", 0), ("Sonderliste Juni", "Nordwind GmbH", 1)],
        [
            ("north-05", "Easter deals Limited time only", 0),
            ("north-06", "Holiday deals Limited time only", 0),
        ],
        [("North Wind May", "", 0), ("North_June_promo", "", 0)],
        [("north-05", "", 0), ("north-06", "", 1)],
        [("export_7c0ffee2", "", 0), ("export_91abef04", "", 0)],
    ] {
        assert!(have_one_supplier(files), "{files:?}");
    }
}
