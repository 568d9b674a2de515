//! The demo's promotions: one of every kind, dated around today.

use jiff::civil::Date;

use super::products::*;
use crate::{Amount, Outcome, Promotion, calendar::add_months, data::MARKETS};

pub(crate) fn promotions(today: Date) -> Vec<Promotion> {
    let start = |months| add_months(today, months).first_of_month();
    let end = |months| add_months(today, months).last_of_month();
    vec![
        Promotion::percent("SAVE_10", "10")
            .described("10% off everything", "10% off new seats of any product, once per customer.")
            .between(start(-1), end(3)),
        Promotion::new("PHOTOSHOP_40_OFF", Outcome::FixedDiscount(everywhere(40)))
            .described("Photoshop seat rebate", "A fixed amount off each seat of Photoshop for teams.")
            .between(start(-2), end(1))
            .covering(ids(&[PHOTOSHOP])),
        Promotion::new("EXPRESS_INTRO", Outcome::FixedPrice(everywhere(60)))
            .described(
                "Express for newcomers",
                "One low price for the first year of Adobe Express, at every level.",
            )
            .between(start(-3), end(6))
            .covering([EXPRESS.id("COM", "01"), EXPRESS.id("GOV", "01")])
            .intro(),
        Promotion::percent("LOYALTY_12", "12")
            .described(
                "Creative Cloud loyalty",
                "12% off Creative Cloud Pro, kept for added seats and at renewal.",
            )
            .between(start(-6), end(2))
            .locked_until(end(20))
            .covering(ids(&[CREATIVE_CLOUD, CREATIVE_ENTERPRISE])),
        Promotion::percent("VIDEO_15", "15")
            .described("Video tools", "15% off Premiere Pro and After Effects for teams.")
            .between(start(0), end(4))
            .covering(ids(&[PREMIERE, AFTER_EFFECTS])),
        Promotion::new("STUDIO_UPGRADE", Outcome::FixedPrice(everywhere(240)))
            .described("Step up to Acrobat Studio", "One price for Acrobat Studio for teams, at every level.")
            .between(start(-1), end(5))
            .covering([ACROBAT_STUDIO.id("COM", "01")]),
        Promotion::percent("CAMPUS_20", "20")
            .described("Back to campus", "20% off any product for schools and universities.")
            .between(start(-1), end(2))
            .segment("EDU"),
        Promotion::percent("NEXT_QUARTER_20", "20")
            .described("Firefly launch", "20% off Firefly Pro for teams.")
            .between(start(2), end(4))
            .covering(ids(&[FIREFLY])),
        Promotion::percent("EARLY_BIRD_8", "8")
            .described("Acrobat early bird", "8% off Acrobat Pro, kept by customers who ordered in time.")
            .between(start(-11), end(-4))
            .locked_until(end(14))
            .covering(ids(&[ACROBAT_PRO])),
        Promotion::percent("LAST_SEASON_25", "25")
            .described("Design season", "25% off Illustrator and InDesign for teams.")
            .between(start(-5), end(-2))
            .covering(ids(&[ILLUSTRATOR, INDESIGN])),
        Promotion::percent("PARTNER_ONLY_18", "18")
            .between(start(-1), end(2))
            .covering(ids(&[ACROBAT_PRO, ACROBAT_STANDARD]))
            .closed(),
        Promotion::percent("ONE_TIME_30", "30").spent(),
    ]
}

/// The products' base offers in all segments.
fn ids(products: &[Product]) -> Vec<String> {
    let segments = |product: &Product| ["COM", "EDU", "GOV"].map(|segment| product.id(segment, "01"));
    products.iter().flat_map(segments).collect()
}

/// So many dollars, in whole units of each currency, for its main countries.
fn everywhere(dollars: i64) -> Vec<(String, String, Amount)> {
    let values = MARKETS.iter().flat_map(|market| {
        let value = Amount::hundredths(dollars * market.rate).rounded(0);
        (market.countries.iter()).map(move |country| ((*country).into(), market.currency.into(), value))
    });
    values.collect()
}
