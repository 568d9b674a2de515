use jiff::civil::{Date, date};
use pricedesk_core::{
    Money, Offer, Policy, PriceList, Rule,
    cloudblue::{Column, Entry, FilePricer, Mode, PriceFile, PriceRule, PriceRules, Row, Settings},
};

pub const EFFECTIVE: Date = date(2026, 4, 1);

pub fn money(text: &str) -> Money {
    text.parse().unwrap()
}

pub fn offer(id: &str, price: &str) -> Offer {
    Offer::new(id.parse().unwrap(), "Acrobat Pro", price.parse().ok())
}

pub fn list(offers: impl IntoIterator<Item = Offer>) -> PriceList {
    PriceList::new("USD".parse().unwrap(), offers.into_iter().collect())
}

pub fn markup(percent: &str) -> Option<PriceRule> {
    Some(PriceRule::Own(Rule::Markup(percent.parse().unwrap())))
}

/// Wholesale at 5% markup and retail at 20%, with every id that any mode needs.
pub fn settings(mode: Mode) -> Settings {
    Settings {
        mode,
        plan_id: Some(7),
        template_id: Some(31),
        vendor_id: "VA-100".into(),
        prices: PriceRules { wholesale: markup("5"), retail: markup("20"), ..PriceRules::NONE },
        ..Settings::default()
    }
}

pub fn pricer(list: &PriceList, settings: &Settings) -> FilePricer {
    FilePricer::new(list, &Policy::default(), &settings.prices).unwrap()
}

/// A file whose rows are a valid row, each with some cells typed over.
pub fn file(mode: Mode, rows: &[&[(Column, &str)]]) -> PriceFile {
    let valid = [
        (Column::PlanId, "7"),
        (Column::TemplateId, "31"),
        (Column::BillingPeriod, "1 year(s)"),
        (Column::SubscriptionPeriod, "1 year(s)"),
        (Column::Mpn, "65304578CA"),
        (Column::VendorId, "VA-100"),
        (Column::FeeType, "Recurring"),
        (Column::LowerLimit, "1"),
        (Column::EffectiveDate, "12/4/2024"),
        (Column::Currency, "USD"),
        (Column::Wholesale, "3.5000"),
    ];
    let row = |(number, changes): (u32, &&[(Column, &str)])| {
        let mut row = Row::new(number);
        for (column, text) in valid.iter().chain(*changes).filter(|(column, _)| mode.has(*column)) {
            row.set(*column, Entry::text(text));
        }
        row
    };
    PriceFile::new(mode, (2..).zip(rows).map(row).collect())
}
