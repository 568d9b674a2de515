use std::path::PathBuf;

use pricedesk_app::{
    billing::{
        ExportResult, FillResult, InvoiceOptions, InvoiceRequest, InvoiceRows, InvoiceTable, InvoiceView,
        PriceFileRequest,
    },
    core::{
        cloudblue::{Check, Settings},
        invoice::Report,
    },
};

commands! {
    fn price_file_settings(app) -> Settings { app.price_file_settings() }
    fn set_price_file_settings(app, settings: Settings) -> () { app.set_price_file_settings(&settings) }
    fn export_price_file(app, request: PriceFileRequest, out: Option<PathBuf>) -> ExportResult { app.export_price_file(&app.price_file_inputs(request)?, out.as_deref()) }
    fn fill_price_file(app, request: PriceFileRequest, path: PathBuf, out: Option<PathBuf>) -> FillResult { app.fill_price_file(&app.price_file_inputs(request)?, &path, out.as_deref()) }
    fn check_price_file(app, path: PathBuf) -> Check { app.check_price_file(&path) }
    async fn invoice_report(app, request: InvoiceRequest; job) -> Report { app.invoice_report(request, &job).await }
    fn export_invoice_report(app, request: InvoiceRequest, out: PathBuf) -> () { app.export_invoice_report(&request, &out) }
    async fn view_invoice(app, request: InvoiceRequest, options: InvoiceOptions; job) -> InvoiceView { app.view_invoice(request, &options, &job).await }
    fn invoice_rows(app, check: u32, table: InvoiceTable, start: usize, count: usize) -> InvoiceRows { app.invoice_rows(check, table, start, count) }
    fn export_invoice_claim(app, check: u32, out: PathBuf) -> () { app.export_invoice_claim(check, &out) }
    fn forget_invoice(app, name: String) -> usize { app.forget_invoice(&name) }
}
