use std::path::PathBuf;

use pricedesk_app::customers::UndoneImport;
use pricedesk_app::import::{
    Choices, CustomersPreview, ImportMode, ImportRequest, ImportedCustomers, ImportedList, ListPreview,
    OpenedFile,
};

commands! {
    fn open_file(app, path: PathBuf; job) -> OpenedFile { app.open_file(&path, &job) }
    fn preview_list(app, request: ImportRequest; job) -> ListPreview { app.preview_list(&request, &job) }
    fn import_list(app, request: ImportRequest; job) -> ImportedList { app.import_list(&request, &job) }
    fn import_request_of(app, list: u32) -> ImportRequest { app.import_request_of(list) }
    fn preview_customers(app, path: PathBuf, choices: Choices, mode: Option<ImportMode>) -> CustomersPreview {
        app.preview_customers_as(&path, &choices, mode.unwrap_or_default())
    }
    fn import_customers_file(app, path: PathBuf, choices: Choices, mode: Option<ImportMode>; job) -> ImportedCustomers {
        app.import_customers_job(&path, &choices, mode.unwrap_or_default(), &job)
    }
    fn undo_customer_import(app, id: Option<u32>) -> UndoneImport { app.undo_customer_import(id) }
}
