//! The demo's price lists, for any month, segment and currency.

use jiff::civil::Date;

use super::products::{self, Product};
use crate::{
    Amount, Offer,
    amount::places,
    calendar::{add_days, add_months},
    data::{Change, Market, market},
};

/// A level, the percent it takes off the street price, and the tenths of a percent it adds to the margin.
type Level = (&'static str, i64, i64);

const VOLUME: [Level; 4] = [("01", 0, 0), ("02", 3, 5), ("03", 7, 10), ("04", 11, 15)];
const COMMITTED: [Level; 3] = [("12", 8, 10), ("13", 12, 15), ("14", 16, 20)];
const AGENCIES: [Level; 4] = [("06", 17, 20), ("07", 19, 20), ("08", 21, 25), ("09", 23, 25)];
#[rustfmt::skip]
const TIERS: [Level; 7] = [("T1", 0, 0), ("T2", 6, 5), ("T3", 12, 5), ("T4", 18, 10), ("T5", 25, 10), ("T6", 32, 15), ("T7", 40, 15)];
#[rustfmt::skip]
const COMMITTED_TIERS: [Level; 7] = [("TA", 5, 5), ("TB", 11, 10), ("TC", 17, 10), ("TD", 23, 15), ("TE", 30, 15), ("TF", 37, 20), ("TG", 45, 20)];
const HIGH_GROWTH: [(&str, i64); 3] = [("X", 20), ("Y", 24), ("Z", 28)];

const YEARLY_RISE_PERCENT: i64 = 4;
/// A commitment lasts three years, so the 3YC list reaches back over so many earlier prices.
const EARLIER_PRICES: i32 = 3;

/// The rows of all of a month's lists. There are none in a currency that the demo lacks.
pub(crate) fn offers(segment: &str, currency: &str, month: Date) -> Vec<Offer> {
    let Some(market) = market(currency) else {
        return Vec::new();
    };
    let list = List { segment, market, month: month.first_of_month() };
    let mut rows = Vec::new();
    for (index, product) in (0..).zip(&products::LICENCES) {
        list.add_product(&mut rows, product, index, &list.licence_levels());
    }
    for (index, product) in (3..).zip(&products::CONSUMABLES) {
        list.add_product(&mut rows, product, index, &[TIERS, COMMITTED_TIERS].concat());
    }
    for (index, product) in (0..).zip(&products::PASSING) {
        let change = match (list.serial() - index).rem_euclid(products::PASSING.len() as i32) {
            0 => Some(Change::Added),
            1 | 2 => None,
            3 => Some(Change::Deleted),
            _ => continue,
        };
        rows.extend(VOLUME.map(|level| Offer { change, ..list.row(product, level, 0) }));
    }
    for (product, detail) in products::FOR_EDUCATION.iter().filter(|_| segment == "EDU") {
        rows.extend(VOLUME.map(|level| list.row(product, level, 0).detail(detail)));
    }
    rows.extend(VOLUME.map(|level| list.row(&products::RETIRED, level, 0).unlisted()));
    rows
}

struct List<'a> {
    segment: &'a str,
    market: &'a Market,
    month: Date,
}

impl List<'_> {
    /// Months since January 2026.
    fn serial(&self) -> i32 {
        (i32::from(self.month.year()) - 2026) * 12 + i32::from(self.month.month()) - 1
    }

    fn licence_levels(&self) -> Vec<Level> {
        match self.segment {
            "EDU" => VOLUME.to_vec(),
            "GOV" => [&VOLUME[..], &COMMITTED, &AGENCIES].concat(),
            _ => [&VOLUME[..], &COMMITTED].concat(),
        }
    }

    fn is_committed(&self, id: &str) -> bool {
        let level = crate::data::OfferId(id).level().unwrap_or_default();
        let among = |levels: &[Level]| levels.iter().any(|own| own.0 == level);
        among(&COMMITTED) || among(&COMMITTED_TIERS) || (self.segment == "EDU" && among(&VOLUME[1..]))
    }

    /// Each product's price moves once a year, in a month of its own.
    fn add_product(&self, rows: &mut Vec<Offer>, product: &Product, index: i32, levels: &[Level]) {
        let since_anchor = self.serial() + (index * 5) % 12;
        let (rises, months_held) = (since_anchor.div_euclid(12), since_anchor.rem_euclid(12));
        let change = (months_held == 0).then_some(Change::Repriced);
        let current = self.product_rows(product, levels, rises);
        rows.extend(current.into_iter().map(|row| Offer { change, ..row }));

        for age in (0..=EARLIER_PRICES).rev() {
            let first = add_months(self.month, -months_held - 12 * age);
            let last = add_days(add_months(first, 12), -1);
            let locked = self.product_rows(product, levels, rises - age).into_iter();
            let locked = locked.filter(|row| self.is_committed(&row.id));
            rows.extend(locked.map(|row| row.committed(first, last)));
        }
    }

    fn product_rows(&self, product: &Product, levels: &[Level], rises: i32) -> Vec<Offer> {
        let mut rows: Vec<_> = levels.iter().map(|level| self.row(product, *level, rises)).collect();
        let acrobat = [products::ACROBAT_PRO.sku, products::ACROBAT_ENTERPRISE.sku];
        if self.segment == "COM" && acrobat.contains(&product.sku) {
            rows.extend(HIGH_GROWTH.map(|(letter, off)| {
                let row = self.row(product, ("14", off, 25), rises);
                Offer { id: row.id.replace("14A12", &format!("14{letter}12")), ..row }
            }));
        }
        if self.segment == "COM" && product.sku == products::ACROBAT_ENTERPRISE.sku {
            rows.push(self.row(product, ("14", 22, 20), rises).discount_code("HVD_L17_PRE"));
        }
        rows
    }

    fn row(&self, product: &Product, (level, off, extra_margin): Level, rises: i32) -> Offer {
        let places = places(self.market.currency);
        // Express gets cheaper, so that not every change is a rise.
        let step = if product.name.contains("Express") { -2 } else { YEARLY_RISE_PERCENT };
        let year_percent = (100 + step * i64::from(rises)).max(40);
        let segment_percent = match self.segment {
            "EDU" => 45,
            "GOV" => 95,
            _ => 100,
        };
        let factor = self.market.rate * year_percent * segment_percent * (100 - off);
        let street = Amount::hundredths(product.street).times(factor).over(100_i64.pow(4)).rounded(places);
        let price = street.less_percent(Amount::hundredths(10 * (product.margin + extra_margin)), places);
        // Adobe's yearly prices are twelve times a monthly one.
        let units = if level.starts_with('T') { 1 } else { 12 };
        let id = product.id(self.segment, level);
        Offer::priced(id, product.name.to_owned(), price.times(units), street.times(units))
    }
}
