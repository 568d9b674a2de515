use std::path::PathBuf;

use pricedesk_app::import::{
    Choices, CustomersPreview, ImportRequest, ImportedCustomers, ImportedList, ListPreview, OpenedFile,
};

commands! {
    fn open_file(app, path: PathBuf; job) -> OpenedFile { app.open_file(&path, &job) }
    fn preview_list(app, request: ImportRequest; job) -> ListPreview { app.preview_list(&request, &job) }
    fn import_list(app, request: ImportRequest; job) -> ImportedList { app.import_list(&request, &job) }
    fn import_request_of(app, list: u32) -> ImportRequest { app.import_request_of(list) }
    fn preview_customers(app, path: PathBuf, choices: Choices) -> CustomersPreview { app.preview_customers(&path, &choices) }
    fn import_customers_file(app, path: PathBuf, choices: Choices) -> ImportedCustomers { app.import_customers_file(&path, &choices) }
}
