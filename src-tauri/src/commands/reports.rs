use pricedesk_app::{
    Look, Page, Reach,
    core::{
        Note,
        report::{DecidedRenewal, EarningsRow},
    },
    reports::{
        EarningsQuery, EarningsSummary, ForecastReport, ReportExport, ReportSpan, RetentionSummary, RiskPage,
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
    fn forecast(app, reach: Option<Reach>) -> Look<ForecastReport> { app.look_at_forecast(reach.unwrap_or_default()) }
    fn risk_page(app, list: Option<u32>, start: usize, count: usize, reach: Option<Reach>) -> Look<RiskPage> {
        app.look_at_risk(list, start, count, reach.unwrap_or_default())
    }
    fn export_report(app, request: ReportExport; job) -> Vec<Note> { app.export_report(&request, &job) }
}
