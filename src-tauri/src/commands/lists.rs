use pricedesk_app::lists::ListSummary;

commands! {
    fn lists(app) -> Vec<ListSummary> { app.lists() }
    fn rename_list(app, id: u32, name: String) -> ListSummary { app.rename_list(id, &name) }
    fn remove_list(app, id: u32) -> () { app.remove_list(id) }
    fn restore_list(app, id: u32) -> ListSummary { app.restore_list(id) }
    async fn start_demo(app) -> ListSummary { app.start_demo().await }
}
