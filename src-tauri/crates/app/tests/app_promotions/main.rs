//! The use cases of the Promotions screen.

mod effect;
mod email;
mod email_wordings;
mod released_paths;

use pricedesk_app::{
    App,
    core::{Offer, Outcome, PriceList, Promotion, Rule},
    lists::{ListSource, NewList},
};

/// An app with a markup of 20% and one list, and that list's id.
fn desk() -> (App, u32, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let app = App::new(Some(folder.path().into()), Some(jiff::civil::date(2026, 3, 16))).unwrap();
    let offers = [
        ("65304578CA01A12", "Acrobat Pro for teams", "365.00"),
        ("65305162CA01A12", "Photoshop for teams", "380.00"),
        ("65305162CA02A12", "Photoshop for teams", "300.00"),
        ("65322504CA01A12", "Photoshop for enterprise", "455.00"),
    ];
    let offers = offers.map(|(id, name, price)| Offer::new(id.parse().unwrap(), name, price.parse().ok()));
    let list = PriceList::new("USD".parse().unwrap(), offers.into());
    let stored = app.store_list(&list, &NewList::new("March", ListSource::File, "march.csv")).unwrap();
    app.set_default_rule(Some(Rule::Markup("20".parse().unwrap()))).unwrap();
    (app, stored.id, folder)
}

fn ten_percent(code: &str) -> Promotion {
    Promotion::new(code, Outcome::Percentage { percent: "10".parse().unwrap() })
}

fn text(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

#[test]
fn live_promotions_come_first_and_the_one_that_ends_soonest_leads() {
    let (app, _, _folder) = desk();
    for (code, start, end) in [
        ("OVER", "", "2026-03-15"),
        ("COMING", "2026-03-17", ""),
        ("ENDLESS", "", ""),
        ("SUMMER", "", "2026-08-31"),
        ("TODAY", "", "2026-03-16"),
    ] {
        let terms = Promotion { start: start.parse().ok(), end: end.parse().ok(), ..ten_percent(code) };
        app.save_promotion(None, &terms).unwrap();
    }
    let codes: Vec<_> =
        app.listed_promotions(false).unwrap().into_iter().map(|it| it.known.terms.code).collect();
    assert_eq!(codes, ["TODAY", "SUMMER", "ENDLESS", "COMING", "OVER"]);
}
