//! `quote`, alone and against the simulator. Today is 90 days before the anniversary.

use std::process::Command;

use pricedesk_app::Date;
use pricedesk_simulator::{Customer, Data, Fault, Offer, Promotion, Simulator, Subscription};
use serde_json::{Value, json};

use crate::{
    support::{Desk, fields, note_codes},
    vendor::*,
};

const LIST: &str = "Offer ID,Product Family,Partner Price,Currency\n\
                    65304578CA01A12,Acrobat Pro,365.00,USD\n\
                    65304578CA02A12,Acrobat Pro,365.00,USD\n\
                    65304578CA14A12,Acrobat Pro,292.00,USD\n\
                    65305158CA01A12,Photoshop,401.50,USD\n\
                    65305158CA02A12,Photoshop,365.00,USD\n";
const ANNIVERSARY: Date = Date::constant(2027, 3, 1);
const ID: &str = "1005000001";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("list.csv", LIST);
    desk
}

fn customer() -> Customer {
    Customer::new(ID, "Paper Lantern").anniversary(ANNIVERSARY)
}

/// Adobe with the list's offers, this customer, and the codes TEN and TWENTY_OFF.
fn adobe_with(customer: Customer, more: impl FnOnce(Data) -> Data) -> Simulator {
    let offer = |line: &str| {
        let cells: Vec<_> = line.split(',').collect();
        Offer::new(cells[0], cells[1], cells[2])
    };
    let retired = Offer::new("65300001CA01A12", "Retired", "120.00").unlisted();
    let codes = [Promotion::percent("TEN", "10"), Promotion::fixed_discount("TWENTY_OFF", "US", "USD", "20")];
    let offers = LIST.lines().skip(1).map(offer).chain([retired]);
    serve(|data| more(data.with_offers(offers).with_promotions(codes).with_customers([customer])))
}

fn checked(vendor: &Simulator, flags: &str) -> Value {
    json(&desk(), &format!("quote list.csv --markup 20 {flags} {} --customer {ID}", adobe(vendor)))
}

fn lines(quote: &Value) -> Vec<String> {
    fields(&quote["lines"], "offer_id days code source cost customer")
}

#[test]
fn a_mid_term_order_is_priced_offline() {
    let desk = desk();
    let vendor = adobe_with(customer(), |data| data);
    json(&desk, &format!("{PROMOTIONS} {}", adobe(&vendor)));
    drop(vendor);
    let quote = desk
        .json("quote list.csv --markup 20 --country US --anniversary 2027-03-01 --line 65304578CA:10:ten");
    assert_eq!(lines(&quote), ["65304578CA02A12 90 TEN local 810.00 972.00"]);
    assert_eq!(
        fields(&json!([quote]), "currency level cost customer margin"),
        ["USD 02 810.00 972.00 16.67"]
    );
}

#[test]
fn a_preview_is_priced_from_the_discounted_price() {
    let quote = checked(&adobe_with(customer(), |data| data), "--line 65304578CA:10:TWENTY_OFF");
    // 438.00 × 345 ÷ 365 = 414.00, and 414.00 × 90 ÷ 365 = 102.08 a seat.
    assert_eq!(lines(&quote), ["65304578CA02A12 90 TWENTY_OFF adobe 850.68 1020.80"]);
}

#[test]
fn a_code_that_adobe_refuses_marks_its_own_line_alone() {
    for in_reply in [false, true] {
        let spent = Promotion::percent("SPENT", "30").spent();
        let vendor =
            adobe_with(customer(), |data| data.with_promotions([spent, Promotion::percent("TEN", "10")]));
        vendor.refuse_codes_in_reply(in_reply);
        let quote = checked(&vendor, "--line 65305158CA:5:SPENT --line 65304578CA:5:TEN");
        assert_eq!(
            lines(&quote),
            ["65305158CA02A12 90 - adobe 450.00 540.00", "65304578CA02A12 90 TEN adobe 405.00 486.00"]
        );
        assert!(quote["lines"][0]["notes"].to_string().contains("SPENT"), "{quote}");
    }
}

#[test]
fn a_country_without_promotions_keeps_standard_prices() {
    let vendor = adobe_with(Customer::new(ID, "First order"), |data| data.with_countries(["CA"]));
    let quote = checked(&vendor, "--line 65304578CA:2:TEN");
    assert_eq!(quote["cost"], "730.00");
    assert!(note_codes(&quote).contains(&"promotions-not-offered"));
}

#[test]
fn a_customer_at_level_14_gets_that_offer() {
    let quote = desk().json("quote list.csv --markup 20 --level 14 --line 65304578CA01A12:2");
    assert_eq!(fields(&quote["lines"], "offer_id cost"), ["65304578CA14A12 584.00"]);
}

#[test]
fn a_commitment_is_priced_from_the_window_that_holds_its_start() {
    let desk = desk();
    desk.write(
        "3yc.csv",
        "Offer ID,Product Family,Partner Price,First Order Date,Last Order Date\n\
         65304578CA14A12,Acrobat Pro,1263.24,2023-11-02,2024-08-01\n\
         65304578CA14A12,Acrobat Pro,1206.84,2022-05-03,2023-11-01\n",
    );
    for (start, cost) in [("2023-06-01", "1206.84"), ("2023-11-02", "1263.24")] {
        let flags = format!("--today 2025-01-10 --level 14 --commit-list 3yc.csv --commit-start {start}");
        assert_eq!(desk.json(&format!("quote list.csv --line 65304578CA:1 {flags}"))["cost"], cost);
    }
    let today = "quote list.csv --line 65304578CA:1 --level 14 --commit-list 3yc.csv --commit-start";
    let (old, coming) =
        (desk.json(&format!("{today} 2023-06-01")), desk.json(&format!("{today} 2027-06-01")));
    assert!(old["cost"] == "1206.84" && note_codes(&old).contains(&"commitment-old"), "{old}");
    assert!(
        coming["cost"] == "365.00" && note_codes(&coming).contains(&"commitment-not-in-force"),
        "{coming}"
    );
}

#[test]
fn a_customer_without_a_level_gets_the_one_that_the_order_reaches() {
    let vendor = adobe_with(customer(), |data| data);
    assert_eq!(checked(&vendor, "--line 65305158CA:2")["level"], "01");
    assert_eq!(checked(&vendor, "--line 65305158CA:6 --line 65304578CA:4")["level"], "02");
}

#[test]
fn a_product_that_left_the_list_renews_at_adobes_price_and_is_marked() {
    let held = customer()
        .subscribed(Subscription::new("s1", "65304578CA01A12", 2))
        .subscribed(Subscription::new("s2", "65300001CA01A12", 3));
    let quote = checked(&adobe_with(held, |data| data), "--renewal");
    assert_eq!(fields(&quote["lines"], "source cost"), ["adobe 730.00", "adobe 360.00"]);
    assert!(note_codes(&quote["lines"][0]).is_empty() || note_codes(&quote["lines"][0]) == ["promo-better"]);
    assert!(quote["lines"][1]["notes"].to_string().contains("list"), "{quote}");
}

#[test]
fn a_difference_from_adobe_is_shown_with_its_cause() {
    let dearer = [Offer::new("65304578CA01A12", "Acrobat Pro", "401.50")];
    let quote = checked(&adobe_with(customer(), |data| data.with_offers(dearer)), "--line 65304578CA:2");
    assert_eq!(fields(&quote["lines"], "cost local_cost customer"), ["198.00 180.00 216.00"]);
    assert!(note_codes(&quote["lines"][0]).contains(&"differs-list-price"));
    assert!(quote["lines"][0].to_string().contains("list price is 401.50 USD, not 365.00 USD."));
}

#[test]
fn when_adobe_does_not_answer_the_local_figures_stand_as_unconfirmed() {
    let vendor = adobe_with(customer(), |data| data);
    vendor.inject(Fault::reply(503, "").retry_after(0).on("/orders").always());
    let quote = checked(&vendor, "--line 65304578CA:10");
    assert_eq!(lines(&quote), ["65304578CA02A12 90 - local 900.00 1080.00"]);
    assert!(note_codes(&quote).contains(&"unconfirmed"));
}

#[test]
fn a_missing_level_exits_1_without_totals_or_a_file() {
    let desk = desk();
    let line = "quote list.csv --markup 20 --line 65305158CA:60 --out quote.pdf --format json";
    let quote = desk.run(line).exits(1).says("was not written").json();
    assert!(quote["cost"].is_null() && note_codes(&quote["lines"][0]).contains(&"level-missing"));
    assert!(!desk.path("quote.pdf").exists());
    assert_eq!(desk.run(&format!("{line} --cost 65305158CA:300")).exits(0).json()["cost"], "18000.00");
}

#[test]
fn each_mistake_is_named_at_its_line() {
    let desk = desk();
    for mistake in
        ["65304578CA:0", "65304578CA:-1", "65304578CA:2.5", "65304578CA:200001", "Lightroom:1", "o:1"]
    {
        desk.run(&format!("quote list.csv --line 65305158CA:1 --line {mistake}")).exits(2).says("Line 2");
    }
    for day in ["2026-11-30", "2027-12-02"] {
        desk.run(&format!("quote list.csv --line 65305158CA:1 --anniversary {day}"))
            .exits(2)
            .says("anniversary");
    }
    desk.run(&format!("quote list.csv {}", "--line 65305158CA:1 ".repeat(500))).exits(2).says("499");
}

#[test]
fn the_customers_copy_has_the_price_and_no_cost() {
    let desk = desk();
    for file in ["quote.pdf", "quote.xlsx"] {
        desk.json(&format!(
            "quote list.csv --markup 20 --anniversary 2027-03-01 --line 65304578CA:7 --for =1+1 --out {file}"
        ));
    }
    let pdf = Command::new("pdftotext").arg(desk.path("quote.pdf")).arg("-").output().unwrap().stdout;
    for text in [String::from_utf8(pdf).unwrap(), desk.sheet("quote.xlsx", 0).join("\n")] {
        // 7 × 108.00 for the customer, at a cost of 7 × 90.00.
        assert!(text.contains("756") && text.contains("=1+1"), "{text}");
        assert!(!["630", "365.00", "argin", "arkup"].iter().any(|secret| text.contains(secret)), "{text}");
    }
}

#[test]
fn an_intro_code_is_not_for_a_product_that_is_owned_or_renewed() {
    let desk = Desk::new();
    let line = "quote demo --country US --line 65328841CA:1:EXPRESS_INTRO";
    assert_eq!(desk.json(line)["cost"], "60.00");
    for flags in ["--owns 65328841CA", "--owns 65328841ca02a12", "--renewal"] {
        let quote = desk.json(&format!("{line} {flags}"));
        assert!(
            note_codes(&quote["lines"][0]).contains(&"promo-intro-owned") && quote["cost"] == "99.84",
            "{quote}"
        );
    }
    let by_name =
        desk.command().args(line.split(' ')).args(["--owns", "Adobe Express for teams"]).output().unwrap();
    crate::support::Ran::from(by_name).exits(0).says("promo-intro-owned");
    desk.run(&format!("{line} --owns Expresso")).exits(2).says("--owns “Expresso”");
}

#[test]
fn a_cost_that_the_list_overrules_is_pointed_out() {
    desk().run("quote list.csv --line 65304578CA:1 --cost 65304578CA:90").exits(0).says("--cost is not used");
}
