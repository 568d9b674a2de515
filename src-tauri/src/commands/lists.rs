use pricedesk_app::lists::{ListChange, ListCorrection, ListSummary, UndoneChange};

commands! {
    fn lists(app) -> Vec<ListSummary> { app.lists() }
    fn newer_list_than(app, list: u32) -> Option<ListSummary> { app.newer_list_than(list) }
    fn rename_list(app, id: u32, name: String) -> ListSummary { app.rename_list(id, &name) }
    fn correct_list(app, id: u32, correction: ListCorrection) -> ListChange { app.correct_list(id, &correction) }
    fn undo_list_change(app, change: u32) -> UndoneChange { app.undo_list_change(Some(change)) }
    fn remove_list(app, id: u32) -> () { app.remove_list(id) }
    fn restore_list(app, id: u32) -> ListSummary { app.restore_list(id) }
    async fn start_demo(app) -> ListSummary { app.start_demo().await }
}
