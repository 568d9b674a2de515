use pricedesk_app::{
    App, Date,
    changes::OfferKey,
    core::{Currency, Customer, CustomerId, Offer, PriceList, QuoteDraft},
    customers::RenewalQuery,
    lists::{ListSource, ListSummary, NewList},
};
use serde_json::{from_value, json};
use tempfile::TempDir;

const ACROBAT: &str = "65304578CA01A12";

fn store(app: &App, supplier: &str, month: &str, id: &str, cost: &str) -> ListSummary {
    let offers = vec![Offer::new(id.parse().unwrap(), "Acrobat Pro", cost.parse().ok())];
    let list = PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, offers) };
    app.store_list(
        &list,
        &NewList::new(format!("{supplier} {month}"), ListSource::File, format!("{supplier}.csv")),
    )
    .unwrap()
}

/// North's December and January, South's November to January, and a customer who buys from South.
fn desk() -> (App, [ListSummary; 5], CustomerId, TempDir) {
    let folder = TempDir::new().unwrap();
    let app = App::new(Some(folder.path().into()), Some(Date::constant(2026, 12, 15))).unwrap();
    let lists = [
        ("north", "2026-12", "100"),
        ("north", "2027-01", "104"),
        ("south", "2026-11", "190"),
        ("south", "2026-12", "200"),
        ("south", "2027-01", "210"),
    ]
    .map(|(supplier, month, cost)| store(&app, supplier, month, ACROBAT, cost));
    app.set_supplier_uplift(lists[2].supplier, "1.5".parse().ok()).unwrap();
    let customer = json!({
        "name": "Paper Lantern", "supplier": lists[2].supplier, "anniversary": "2027-01-10",
        "subscriptions": [{"offer_id": ACROBAT, "name": "", "quantity": 2, "renews": true}],
    });
    let customer = app.save_customer(from_value(customer).unwrap()).unwrap();
    (app, lists, customer, folder)
}

#[test]
fn a_customer_is_priced_from_the_usual_suppliers_list_for_the_day_unless_another_is_asked_for() {
    let (app, [north, ..], customer, _folder) = desk();
    let cost = |view: &pricedesk_app::quotes::QuoteView| view.quote.totals.cost.unwrap().to_string();
    // Two seats at 200.00 and 1.5% uplift.
    let quote = app.quote_renewal(customer, north.id).unwrap();
    assert_eq!((&*quote.list_name, &*cost(&quote)), ("south 2026-12", "406.00"));
    let renewals =
        app.renewals(&RenewalQuery { list: north.id, within_days: 60, margin_below: None }).unwrap();
    assert_eq!(renewals.cost, quote.quote.totals.cost);

    assert_eq!(cost(&app.reprice_quote(quote.id, Some(north.id)).unwrap()), "200.00");
    assert_eq!(cost(&app.reprice_quote(quote.id, None).unwrap()), "200.00");

    let stranger = app.create_quote(north.id, QuoteDraft { customer: None, ..quote.draft.clone() }).unwrap();
    assert_eq!(stranger.list, north.id);
    assert_eq!(app.save_quote(stranger.id, quote.draft).unwrap().list_name, "south 2026-12");
}

#[test]
fn importing_a_customer_again_keeps_the_usual_supplier() {
    let (app, [.., south], _, _folder) = desk();
    app.import_customers(vec![Customer { name: "Paper Lantern".into(), ..Customer::default() }]).unwrap();
    assert_eq!(app.customers().unwrap()[0].supplier, Some(south.supplier));
}

#[test]
fn a_product_that_a_supplier_lacks_is_not_priced_from_anothers_list() {
    let (app, _, customer, _folder) = desk();
    let west = store(&app, "west", "2026-12", "65304479CA01A12", "50");
    app.save_customer(Customer { supplier: None, ..app.customers().unwrap().remove(0) }).unwrap();
    assert_eq!(app.quote_renewal(customer, west.id).unwrap().quote.totals.cost, None);
}

#[test]
fn price_history_and_the_other_suppliers_lists_keep_to_their_series() {
    let (app, [north, north_later, south_first, south, south_later], _, _folder) = desk();
    let key = OfferKey {
        offer_id: ACROBAT.parse().unwrap(),
        discount_code: None,
        first_order_date: None,
        last_order_date: None,
    };
    let history = app.price_history(north.id, key).unwrap();
    assert_eq!(history.points.iter().map(|point| point.list).collect::<Vec<_>>(), [north.id, north_later.id]);

    assert_eq!(app.other_suppliers_lists(north.id).unwrap(), std::slice::from_ref(&south));
    assert_eq!(app.other_suppliers_lists(south_first.id).unwrap(), []);
    app.remove_list(south_later.id).unwrap();
    assert_eq!(app.other_suppliers_lists(north_later.id).unwrap(), [south]);
}
