//! What each screen asks for before it can be drawn, and the saves that a user waits for.

use pricedesk_app::{
    App,
    core::{CustomerId, DraftLine, QuoteDraft, Rule},
    customers::{CustomerQuery, RenewalFilter},
    edits::Edit,
    quotes::QuoteQuery,
    reports::ReportSpan,
    table::TableQuery,
};
use serde_json::{Value, json};

use crate::{
    Fallible,
    making::{SUPPLIERS, TODAY, product},
    stopwatch::{Stopwatch, given},
};

/// As many as the window asks for at first.
pub const ROWS: usize = 160;
/// Every desk has them, and they have no commitment.
pub const CUSTOMER: CustomerId = CustomerId(2);

/// The first supplier's list for a month.
pub fn list_of(app: &App, month: u8) -> Fallible<u32> {
    Ok(app.list_named(&format!("{} {month}", SUPPLIERS[0]))?.ok_or("The desk lacks a list.")?.id)
}

pub fn this_year() -> ReportSpan {
    ReportSpan { from: TODAY.first_of_year(), to: TODAY }
}

pub fn order() -> QuoteDraft {
    let lines = (0..3).map(|number| DraftLine::new(product(number), 12)).collect();
    QuoteDraft { customer: Some(CUSTOMER), lines, ..QuoteDraft::default() }
}

pub fn all(watch: &mut Stopwatch) -> Fallible {
    let list = list_of(&watch.app, 12)?;
    watch.screen("Start: settings, lists and rules", |app| {
        Ok((app.preferences()?, app.lists()?, app.policy()?, app.has_customers_or_quotes()?))
    })?;
    watch.look("Today", |app, reach| app.look_at_today(None, reach))?;
    prices(watch, list)?;
    customers(watch, list)?;
    quotes(watch, list)?;
    reports(watch, list)?;

    watch.screen("Palette: a search", |app| {
        let customers = app.customer_page(&CustomerQuery { demo: None, search: "oak".into() }, 0, 6, None)?;
        let quotes = app.quote_page(&QuoteQuery { search: "oak".into(), ..Default::default() }, 0, 6)?;
        Ok((app.find_products(list, "oak".into(), 6)?, customers, quotes))
    })?;
    watch.screen("Rules", |app| app.rule_page(Some(list), "", 0, ROWS))?;
    watch.screen("Rules: a save", |app| {
        let before = app.policy()?;
        let mut after = before.clone();
        after.rules[1].rule = Rule::Markup("13".parse()?);
        app.edit_policy(Edit::new(before, after))
    })
}

fn prices(watch: &mut Stopwatch, list: u32) -> Fallible {
    let query = |view: Value| -> TableQuery { given(json!({"list": list, "view": view})) };
    let plain = query(json!({}));
    let best = query(json!({"code": {"kind": "best"}, "country": "US"}));
    let searched = query(json!({"code": {"kind": "best"}, "country": "US", "search": "product 1"}));
    let sorted =
        query(json!({"code": {"kind": "best"}, "sort": {"column": "promo_margin", "descending": true}}));
    watch.screen("Prices", |app| Ok((app.table_page(&plain, 0, 64, None)?, app.list_facets(list)?)))?;
    watch.screen("Prices: a row's details", |app| app.row_detail(&best, 0))?;
    watch.screen("Prices: the best code", |app| app.table_page(&best, 0, 64, None))?;
    watch.screen("Prices: a search with the best code", |app| app.table_page(&searched, 0, 64, None))?;
    watch.screen("Prices: the best code, by margin", |app| app.table_page(&sorted, 0, 64, None))?;
    watch.screen("Prices: the available promotions", |app| app.available_promotions(&plain))?;
    watch.screen("Promotions", |app| {
        let listed = app.listed_promotions(false)?;
        Ok((app.promotion_effect(list, listed[0].known.terms.clone(), None)?, listed))
    })
}

fn customers(watch: &mut Stopwatch, list: u32) -> Fallible {
    let search = CustomerQuery { demo: Some(false), search: "oak mill".into() };
    let soon = RenewalFilter { list: Some(list), ..Default::default() };
    watch.screen("Customers", |app| app.customer_page(&CustomerQuery::default(), 0, ROWS, None))?;
    watch.screen("Customers: a search, or a picker", |app| app.customer_page(&search, 0, ROWS, None))?;
    watch.screen("Customers: one", |app| app.get_customer(CUSTOMER, Some(list)))?;
    watch.screen("Customers: the adviser", |app| app.advise_renewal(CUSTOMER, list))?;
    watch.screen("Customers: a save", |app| {
        app.save_customer(given(json!({"name": "Yew", "adobe_id": "P1"})))
    })?;
    watch.look("Renewals of 90 days", |app, reach| app.look_at_renewals(&soon, &[], 0, ROWS, reach))
}

fn quotes(watch: &mut Stopwatch, list: u32) -> Fallible {
    let search = QuoteQuery { search: "oak mill".into(), ..Default::default() };
    watch.screen("Quotes", |app| {
        Ok((app.has_quotes(false)?, app.quote_page(&QuoteQuery::default(), 0, ROWS)?))
    })?;
    watch.screen("Quotes: a search", |app| app.quote_page(&search, 0, ROWS))?;
    watch.screen("Quote: a new one", |app| app.create_quote(list, order()))?;

    let id = watch
        .app
        .create_quote(list, QuoteDraft { customer: None, customer_name: "Elm".into(), ..order() })?
        .id;
    watch.screen("Quote: opening", |app| app.get_quote(id))?;
    watch.screen("Quote: a product search", |app| app.search_products(list, "product 1", Some(CUSTOMER)))?;
    watch.screen("Quote: another line", |app| app.paste_quote_lines(id, &format!("{}\t5", product(7))))?;
    watch.screen("Quote: the adviser", |app| app.advise_quote(id))?;
    watch.screen("Quote: repricing", |app| app.reprice_quote(id, None))?;
    watch.screen("Quote: the preview", |app| app.quote_pages(id, None))?;
    watch.screen("Quote: a win for a typed name", |app| Ok((app.preview_win(id)?, app.win_quote(id)?)))?;
    watch.screen("Quote: removing", |app| app.remove_quote(id))
}

fn reports(watch: &mut Stopwatch, list: u32) -> Fallible {
    let pair = watch.app.usual_pair(list)?.ok_or("The desk has no earlier list.")?;
    let repriced = given(json!({"kind": "repriced", "search": "", "order": "largest-rise"}));
    watch.screen("Changes", |app| app.changes(pair).map(|it| (it.summary(), it.page(&repriced, 0, ROWS))))?;
    watch.look("Changes: quotes and renewals hit", |app, reach| app.look_at_impacts(pair, 0, ROWS, reach))?;

    let rows = given(json!({"by": "customer", "currency": "USD", "search": "", "order": "most-profit"}));
    watch.screen("Reports: a year's earnings", |app| {
        app.earnings(this_year()).map(|it| (it.summary.clone(), it.page(&rows, 0, ROWS)))
    })?;
    watch.screen("Reports: kept and lost", |app| {
        app.retention(this_year()).map(|it| (it.summary.clone(), it.page(0, ROWS)))
    })?;
    watch.look("Reports: the coming year", |app, reach| app.look_at_forecast(reach))?;
    watch.look("Reports: at risk", |app, reach| app.look_at_risk(Some(list), 0, ROWS, reach))?;
    let month = given(json!({"kind": "period", "from": "2026-11-01", "to": "2026-11-30"}));
    watch.screen("A month's invoice lines", |app| app.preview_invoices(month))
}
