use serde::Serialize;
use ts_rs::TS;

/// One of Adobe's price regions.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Region {
    pub code: &'static str,
    pub name: &'static str,
    /// Its usual currencies.
    pub currencies: Vec<&'static str>,
}

/// The regions to suggest. Adobe adds more, so a fetch takes any other too.
pub fn regions() -> Vec<Region> {
    [
        ("NA", "North America", vec!["USD"]),
        ("WE", "Western Europe", vec!["EUR", "GBP"]),
        ("EE", "Eastern Europe", vec!["USD"]),
        ("LA", "Latin America", vec!["USD"]),
        ("MX", "Mexico", vec!["USD"]),
        ("AP", "Asia", vec!["USD"]),
        ("PA", "Pacific", vec!["AUD"]),
        ("JP", "Japan", vec!["JPY"]),
    ]
    .map(|(code, name, currencies)| Region { code, name, currencies })
    .into()
}
