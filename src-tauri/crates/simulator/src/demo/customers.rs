//! The demo's customers: fictional companies whose terms end around today.

use jiff::civil::Date;

use super::{account::Account, products::*};
use crate::{Customer, Subscription, calendar::add_days};

pub(crate) fn customers(today: Date) -> Vec<Customer> {
    [ordinary(today), special(today)].concat()
}

fn ordinary(today: Date) -> Vec<Customer> {
    let account = |number, name, segment, level, days_left| {
        Account::new(today, number, name, segment, level, days_left)
    };
    [
        account(1, "Paper Lantern Studio", "COM", "02", 90)
            .renewed(&[(ACROBAT_PRO, 14), (PHOTOSHOP, 6)])
            .added(ILLUSTRATOR, 3, 110, Some("LAST_SEASON_25")),
        account(2, "Moon Cheese Dairy", "COM", "01", 12).renewed(&[(ACROBAT_STANDARD, 5), (STOCK, 2)]),
        account(3, "Flying Teapot Films", "COM", "02", 26)
            .renewed(&[(PREMIERE, 9), (AFTER_EFFECTS, 5)])
            .added(CREATIVE_CLOUD, 8, 100, Some("LOYALTY_12")),
        account(4, "Atlantis Harbour Logistics", "COM", "13", 47)
            .committed(60)
            .renewed(&[(ACROBAT_ENTERPRISE, 55), (CREATIVE_ENTERPRISE, 12)])
            .added(ACROBAT_ENTERPRISE, 10, 140, None),
        account(5, "Square Wheel Cycles", "COM", "02", 55).renewed(&[
            (INDESIGN, 7),
            (ILLUSTRATOR, 4),
            (RETIRED, 3),
        ]),
        account(6, "Invisible Ink Legal", "COM", "03", 78)
            .renewed(&[(ACROBAT_STANDARD, 52), (AI_ASSISTANT, 20), (SIGN, 1200)])
            .added(ACROBAT_PRO, 12, 200, Some("EARLY_BIRD_8")),
        account(7, "Dragonfly Dirigibles", "COM", "02", 84)
            .renewed(&[(CAPTIVATE, 11), (STOCK, 4)])
            .added(SUBSTANCE, 2, 60, None)
            .returned(),
        account(8, "Perpetual Motion Works", "COM", "04", 214)
            .renewed(&[(ACROBAT_PRO, 120), (CREATIVE_CLOUD, 18)])
            .added(EXPRESS, 25, 20, Some("SAVE_10")),
        account(9, "Lilliput College of Art", "EDU", "03", 150)
            .renewed(&[(CREATIVE_CLOUD, 70), (ACROBAT_PRO, 15)]),
        account(10, "City of Nowhere", "GOV", "02", 301).renewed(&[(ACROBAT_PRO, 32), (INDESIGN, 2)]),
    ]
    .map(|account| account.customer)
    .into()
}

/// A customer for each of the programme's special rules.
fn special(today: Date) -> Vec<Customer> {
    let account = |number, name, segment, level, days_left| {
        Account::new(today, number, name, segment, level, days_left)
    };
    let linked = |customer: Customer| customer.linked("Twin Comet Group");
    [
        // Ten seats, of which only five count, and an order that was wholly returned.
        account(11, "Clockwork Orchard", "COM", "01", 170)
            .renewed(&[(PHOTOSHOP, 5), (AI_ASSISTANT, 5)])
            .cancelled(FIREFLY, 3, 40),
        // Four more seats complete the commitment.
        account(12, "Snow Globe Architects", "COM", "01", 190)
            .renewed(&[(INDESIGN, 6)])
            .with(|customer| customer.accepted(add_days(today, -5), 10)),
        account(13, "Hourglass Mutual Insurance", "COM", "12", 125)
            .committed_in_term(3, 20)
            .renewed(&[(ACROBAT_PRO, 24)])
            .with(|customer| customer.recommitted(20)),
        account(14, "Beanstalk Freight", "COM", "14", 240)
            .committed(100)
            .renewed(&[(ACROBAT_PRO, 100)])
            .on_high_growth_offer(),
        account(15, "Early Worm Bakery", "COM", "02", 18)
            .renewed(&[(PHOTOSHOP, 30)])
            .renewed_early(PHOTOSHOP, 10),
        account(16, "Sleepy Tortoise Couriers", "COM", "02", -5)
            .renewed(&[(ACROBAT_STANDARD, 12)])
            .with_last(Subscription::lapsed),
        // A first term of more than two years.
        account(17, "Long Shadow Observatory", "COM", "02", 700).added(ACROBAT_PRO, 16, 150, None),
        account(18, "Twin Comet North", "COM", "04", 135).renewed(&[(ACROBAT_PRO, 70)]).with(linked),
        account(19, "Twin Comet South", "COM", "04", 135).renewed(&[(ACROBAT_PRO, 31)]).with(linked),
        // Has grown into level 07, which comes at the renewal.
        account(20, "Department of Lost Socks", "GOV", "06", 160)
            .renewed(&[(ACROBAT_ENTERPRISE, 900)])
            .added(ACROBAT_ENTERPRISE, 300, 90, None)
            .with(Customer::large_agency),
        account(21, "Seven League Boots", "COM", "02", 110)
            .renewed(&[(ACROBAT_PRO, 10)])
            .abroad(ACROBAT_PRO, 20),
        account(22, "Gingerbread School District", "EDU", "03", 200)
            .renewed(&[(SHARED_DEVICE, 60)])
            .with(|customer| customer.education("K_12")),
        account(23, "Stepladder Surveyors", "COM", "02", 180).renewed(&[(ACROBAT_STANDARD, 20)]).upgraded(
            ACROBAT_STANDARD,
            ACROBAT_PRO,
            5,
            30,
        ),
        // A commitment would pay, and so would a high-growth offer if they grew.
        account(24, "Tipping Point Press", "COM", "02", 100).renewed(&[(ACROBAT_PRO, 46)]),
    ]
    .map(|account| account.customer)
    .into()
}
