//! A customer's contact and billing details, from a file and back into one.

use pricedesk_app::{
    core::{Customer, TaxKind},
    import::{Choices, ImportMode},
};

use crate::{
    sales::{FILE, LANTERN, Shop},
    shown,
};

const GERMAN: &str = "Kd.-Nr.;Firma;Ansprechpartnerin;E-Mail;Straße;PLZ;Ort;Land;USt-IdNr.;Sprache;Währung;MwSt.;\
Stichtag;Artikelnummer;Anzahl;VK letztes Jahr;Betreuer;Bemerkung\n\
K-7;Paper Lantern;Einkauf;einkauf@lantern.example;\"Hof 2\nAm Ufer 1\";01067;Dresden;DE;DE999999999;Deutsch;EUR;19 %;\
28.12.2026;65304578CA01A12;8;1.004,40;AB;Zahlt spät\n\
K-7;Paper Lantern;Einkauf;einkauf@lantern.example;;;;DE;;;;;28.12.2026;65305158CA01A12;3;270,00;CD;\n\
K-8;Moon Cheese;;;;;Wien;AT;ATU99999999;Klingonisch;;Reverse Charge;01.03.2027;;;;;\n";

fn import(shop: &Shop, text: &str) -> Vec<String> {
    let path = shop.folder.path().join("profiles.csv");
    std::fs::write(&path, text).unwrap();
    let imported = shop.app.import_customers_file(&path, &Choices::default()).unwrap();
    assert_eq!(imported.report.count, 0, "{:?}", imported.report);
    imported.effect.notes.into_iter().map(|note| note.message).collect()
}

#[test]
fn a_german_table_gives_the_profile_and_names_the_cells_that_it_passes_over() {
    let shop = Shop::new();
    let [owner, language] = import(&shop, GERMAN).try_into().unwrap();
    assert!(owner.contains("“CD” differs") && language.contains("Klingonisch"), "{owner} {language}");
    let [cheese, lantern] = shop.app.customers().unwrap().try_into().unwrap();
    let profile = lantern.profile;
    assert_eq!(
        [profile.number, profile.contact, profile.email, profile.vat_id, profile.owner, profile.notes],
        ["K-7", "Einkauf", "einkauf@lantern.example", "DE999999999", "AB", "Zahlt spät"]
    );
    let address = profile.address;
    assert_eq!([address.street, address.postcode, address.city], ["Hof 2\nAm Ufer 1", "01067", "Dresden"]);
    assert_eq!(
        [shown(profile.language), shown(profile.currency), shown(profile.tax.unwrap().rate)],
        ["de", "EUR", "19"]
    );
    assert_eq!(
        Vec::from_iter(profile.last_prices.iter().map(|it| it.unit_price)),
        ["1004.40", "270"].map(|it| it.parse().unwrap())
    );
    assert_eq!(cheese.profile.tax.unwrap().kind, TaxKind::ReverseCharge);
    assert_eq!(shop.app.buyer_named("k-7", false), Ok(LANTERN));
    assert!(shop.app.buyer_named("lant", false).unwrap_err().message.ends_with("Lantern”?"));
}

#[test]
fn what_was_typed_outlives_the_same_file_a_plainer_one_and_a_change_beside_it() {
    let shop = Shop::new();
    import(&shop, GERMAN);
    let lantern = || shop.app.get_customer(LANTERN, None).unwrap().customer;
    let mut typed = lantern();
    typed.profile.contact = "Accounts".into();
    shop.app.save_customer(typed).unwrap();
    import(&shop, GERMAN);
    import(&shop, &GERMAN.replace("einkauf@", "office@"));
    shop.import(FILE, ImportMode::Add);
    let profile = lantern().profile;
    assert_eq!(
        [profile.contact, profile.email, profile.number],
        ["Accounts", "office@lantern.example", "K-7"]
    );
}

#[test]
fn a_supplier_is_found_by_the_start_of_its_name_and_an_unknown_one_is_named() {
    let shop = Shop::new();
    let supplier = shop.app.suppliers().unwrap()[0].id;
    shop.app.rename_supplier(supplier, "North Distribution AB").unwrap();
    let [note] =
        import(&shop, "Customer,Distributor\nPaper Lantern,north\nMoon Cheese,South\nTin Kite,South\n")
            .try_into()
            .unwrap();
    assert!(note.contains("“South”"), "{note}");
    assert_eq!(
        Vec::from_iter(shop.app.customers().unwrap().iter().map(|it| it.supplier)),
        [None, Some(supplier), None]
    );
}

#[test]
fn an_export_imports_as_the_same_customers() {
    let shop = Shop::new();
    import(&shop, GERMAN);
    import(
        &shop,
        "Customer,Anniversary,Renewal date,SKU,Seats,Renewed quantity,Renews,Deployment ID,Currency,3YC start,3YC minimum,Tax,Linked membership\n\
         Tin Kite,2027-12-28,2026-12-28,65304578CA01A12,120,40,,,USD,2025-12-28,100,none,\n\
         Tin Kite,2027-12-28,2026-12-28,65304578CA01A12,20,,no,D1,EUR,2025-12-28,100,none,\n\
         Valley School,2027-04-23,,65305158CA01A12,31,,,,,,,7.7%,yes\n",
    );
    let all = |shop: &Shop| {
        Vec::from_iter(shop.app.customers().unwrap().into_iter().map(|it| Customer { id: None, ..it }))
    };
    for name in ["out.xlsx", "out.csv"] {
        let (path, other) = (shop.folder.path().join(name), Shop::new());
        assert_eq!(shop.app.export_customers(false, &path), Ok(4));
        let imported = other.app.import_customers_file(&path, &Choices::default()).unwrap();
        assert_eq!((imported.report.count, imported.effect.notes), (0, vec![]));
        assert_eq!(all(&other), all(&shop), "{name}");
        assert_eq!(shop.app.import_customers_file(&path, &Choices::default()).unwrap().effect.changed, 0);
    }
}

#[test]
fn a_tax_of_none_replaces_a_rate() {
    let shop = Shop::new();
    for (cell, kind) in [("19", TaxKind::Rate), ("None", TaxKind::None)] {
        import(&shop, &format!("Customer,Tax\nPaper Lantern,{cell}\n"));
        assert_eq!(shop.app.customers().unwrap().remove(0).profile.tax.unwrap().kind, kind);
    }
}

#[test]
fn numbers_lose_the_decimals_that_a_spreadsheet_gave_them_and_a_bad_email_is_kept() {
    let shop = Shop::new();
    import(
        &shop,
        "Customer,Customer number,Postcode,Adobe ID,E-mail\nMoon Cheese,10044.0,80331.0,1005100108.0,a@\nTin Kite,10.000,,,\n",
    );
    let named = |name| shop.app.customers().unwrap().into_iter().find(|it| it.name == name).unwrap();
    let (cheese, kite) = (named("Moon Cheese"), named("Tin Kite"));
    let profile = cheese.profile;
    assert_eq!(
        [
            profile.number,
            profile.address.postcode,
            cheese.adobe_id.unwrap(),
            profile.email,
            kite.profile.number
        ],
        ["10044", "80331", "1005100108", "a@", "10.000"]
    );
}
