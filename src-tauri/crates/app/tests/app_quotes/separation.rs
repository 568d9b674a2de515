//! What may be chosen beside the demo's records, and beside real ones.

use pricedesk_app::customers::{CustomerQuery, CustomerSummary};
use pricedesk_app::{
    core::QuoteDraft,
    table::{TableQuery, TableView},
};
use pricedesk_simulator::Data;

use super::{Desk, TODAY};

#[tokio::test]
async fn each_side_is_offered_only_its_own_and_refuses_the_other() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let (app, demo_list) = (&desk.app, desk.app.start_demo().await.unwrap().id);
    for (demo, own_list, other_list) in [(false, desk.list, demo_list), (true, demo_list, desk.list)] {
        let customers = customers_to_choose(app, demo);
        assert!(customers.iter().all(|it| it.demo == demo));
        let customer = Some(customers[0].id);
        let suppliers = app.suppliers_to_choose(customer).unwrap();
        assert!(!suppliers.is_empty() && suppliers.iter().all(|it| it.demo == demo));

        let table =
            |list| app.table(&TableQuery { list, view: TableView { customer, ..TableView::default() } });
        assert!(table(own_list).is_ok());
        assert_eq!(table(other_list).err().unwrap().code, "demo-and-real");
    }
    assert!(app.suppliers_to_choose(None).unwrap().iter().all(|it| !it.demo));
}

#[tokio::test]
async fn a_demo_quote_whose_list_is_gone_takes_no_real_customer() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let list = desk.app.start_demo().await.unwrap().id;
    let quote = desk.app.create_quote(list, QuoteDraft::default()).unwrap();
    desk.app.remove_list(list).unwrap();
    let customer = Some(customers_to_choose(&desk.app, false)[0].id);
    let refusal = desk.app.save_quote(quote.id, QuoteDraft { customer, ..quote.draft }).unwrap_err();
    assert_eq!(refusal.code, "demo-and-real");
}

fn customers_to_choose(app: &pricedesk_app::App, demo: bool) -> Vec<CustomerSummary> {
    let page = app.customer_page(&CustomerQuery { demo: Some(demo), ..Default::default() }, 0, 100, None);
    page.unwrap().page.rows.into_iter().map(|row| row.summary).collect()
}
