use pricedesk_app::{
    export::{CustomerCopyPlan, ExportRequest, Exported},
    table::{Column, TableQuery},
};

commands! {
    fn customer_copy_plan(app, query: TableQuery, columns: Option<Vec<Column>>) -> CustomerCopyPlan {
        Ok(app.shown_table(&query)?.0.customer_copy_plan(columns.as_deref()))
    }
    fn export_table(app, query: TableQuery, request: ExportRequest; job) -> Exported {
        app.export_table(&app.shown_table(&query)?.0, &request, &job)
    }
    fn copy_rows(app, query: TableQuery, ranges: Vec<(usize, usize)>, columns: Option<Vec<Column>>, decimal_comma: bool) -> String {
        app.shown_table(&query)?.0.clipboard_text(&ranges, columns.as_deref(), decimal_comma)
    }
}
