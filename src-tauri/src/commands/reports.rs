use pricedesk_app::{
    Page,
    core::{
        Note,
        report::{DecidedRenewal, EarningsRow},
    },
    reports::{
        EarningsQuery, EarningsSummary, ForecastReport, ReportExport, ReportSpan, RetentionSummary, RiskRow,
        RiskSummary,
    },
};

commands! {
    fn earnings_summary(app, span: ReportSpan) -> EarningsSummary { Ok(app.earnings(span)?.summary.clone()) }
    fn earnings_page(app, span: ReportSpan, query: EarningsQuery, start: usize, count: usize) -> Page<EarningsRow> {
        Ok(app.earnings(span)?.page(&query, start, count))
    }
    fn retention_summary(app, span: ReportSpan) -> RetentionSummary { Ok(app.retention(span)?.summary.clone()) }
    fn retention_page(app, span: ReportSpan, start: usize, count: usize) -> Page<DecidedRenewal> {
        Ok(app.retention(span)?.page(start, count))
    }
    fn forecast(app) -> ForecastReport { app.forecast() }
    fn risk_summary(app, list: Option<u32>) -> RiskSummary { Ok(app.risk(list)?.summary.clone()) }
    fn risk_page(app, list: Option<u32>, start: usize, count: usize) -> Page<RiskRow> {
        Ok(app.risk(list)?.page(start, count))
    }
    fn export_report(app, request: ReportExport; job) -> Vec<Note> { app.export_report(&request, &job) }
}
