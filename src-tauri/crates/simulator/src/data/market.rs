//! The currencies in which the vendor sells, and where.

/// A currency, what 100 US cents come to in its hundredths, its regions and its main countries.
pub(crate) struct Market {
    pub currency: &'static str,
    pub rate: i64,
    regions: &'static [&'static str],
    pub countries: &'static [&'static str],
}

#[rustfmt::skip]
pub(crate) const MARKETS: [Market; 5] = [
    Market { currency: "USD", rate: 100, regions: &["NA", "MX", "LA", "AP", "EE"], countries: &["US", "CA", "MX", "SG"] },
    Market { currency: "EUR", rate: 94, regions: &["WE"], countries: &["DE", "FR", "NL", "ES", "IT", "IE"] },
    Market { currency: "GBP", rate: 82, regions: &["WE"], countries: &["GB"] },
    Market { currency: "AUD", rate: 152, regions: &["PA"], countries: &["AU", "NZ"] },
    Market { currency: "JPY", rate: 13_500, regions: &["JP"], countries: &["JP"] },
];

pub(super) fn sells_to(region: &str, currency: &str) -> bool {
    market(currency).is_some_and(|market| market.regions.contains(&region))
}

pub(crate) fn main_country(currency: &str) -> Option<&'static str> {
    market(currency)?.countries.first().copied()
}

pub(crate) fn market(currency: &str) -> Option<&'static Market> {
    MARKETS.iter().find(|market| market.currency == currency)
}
