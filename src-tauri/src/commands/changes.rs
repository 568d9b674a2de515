use std::path::PathBuf;

use pricedesk_app::{
    Look, Reach,
    changes::{ChangePage, ChangeQuery, ChangeSummary, ImpactPage, ListPair, OfferKey, PriceHistory},
    export::Exported,
    quotes::Impact,
};

commands! {
    fn usual_pair(app, list: u32) -> Option<ListPair> { app.usual_pair(list) }
    fn change_summary(app, pair: ListPair) -> ChangeSummary { Ok(app.changes(pair)?.summary()) }
    fn change_page(app, pair: ListPair, query: ChangeQuery, start: usize, count: usize) -> ChangePage {
        Ok(app.changes(pair)?.page(&query, start, count))
    }
    fn change_impacts(app, pair: ListPair) -> Vec<Impact> { app.change_impacts(&*app.changes(pair)?) }
    fn impact_page(app, pair: ListPair, start: usize, count: usize, reach: Option<Reach>) -> Look<ImpactPage> {
        app.look_at_impacts(pair, start, count, reach.unwrap_or_default())
    }
    fn price_history(app, list: u32, offer: OfferKey) -> PriceHistory { app.price_history(list, offer) }
    fn export_changes(app, pair: ListPair, path: PathBuf, decimal_comma: bool; job) -> Exported {
        app.export_changes(&*app.changes(pair)?, &path, decimal_comma, &job)
    }
}
