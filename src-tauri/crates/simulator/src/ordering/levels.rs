//! Volume levels for licences and tiers for transactions.

use jiff::civil::Date;

use crate::{Customer, Offer, data::OfferId};

const LICENCES_FROM: [u64; 4] = [1, 10, 50, 100];
const TRANSACTIONS_FROM: [u64; 7] = [1, 1_000, 2_500, 5_000, 15_000, 50_000, 100_000];

const VOLUME: [&str; 4] = ["01", "02", "03", "04"];
/// A commitment is for ten licences at least, so its lowest level stands for two bands.
const COMMITTED: [&str; 4] = ["12", "12", "13", "14"];
const TIERS: [&str; 7] = ["T1", "T2", "T3", "T4", "T5", "T6", "T7"];
const COMMITTED_TIERS: [&str; 7] = ["TA", "TB", "TC", "TD", "TE", "TF", "TG"];

const NOT_COUNTED: [&str; 3] = ["ai assistant", "acrobat pro 2024", "elements"];

/// What an order's lines add up to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Volume {
    licences: u64,
    transactions: u64,
}

impl Volume {
    pub fn add(&mut self, offer: &Offer, quantity: u32) {
        let (id, name) = (OfferId(&offer.id), offer.name.to_lowercase());
        let exempt = NOT_COUNTED.iter().any(|product| name.contains(product))
            || (id.segment() == "EDU" && name.contains("express"));
        if id.is_consumable() {
            self.transactions += u64::from(quantity);
        } else if !exempt {
            self.licences += u64::from(quantity);
        }
    }
}

/// The level and the tier at which an order is priced.
pub(crate) struct Levels<'a> {
    licences: &'a str,
    transactions: &'a str,
}

impl<'a> Levels<'a> {
    /// During a term a customer never falls below the level already held.
    pub fn in_term(customer: &'a Customer, volume: Volume, today: Date) -> Self {
        let (level, tier) = (customer.level.as_deref(), customer.tier.as_deref());
        let committed = committed_volume(customer, today);
        let held = |names: &[&str], own| names.iter().rposition(|name| Some(*name) == own);
        let (held_level, held_tier) = (held(&COMMITTED, level), held(&COMMITTED_TIERS, tier));
        let band = held_level.or(held(&VOLUME, level)).unwrap_or(0);
        let tier_band = held_tier.or(held(&TIERS, tier)).unwrap_or(0);
        Self::of(
            customer,
            (
                band.max(reached(&LICENCES_FROM, volume.licences)),
                held_level.is_some() || committed.licences > 0,
            ),
            (
                tier_band.max(reached(&TRANSACTIONS_FROM, volume.transactions)),
                held_tier.is_some() || committed.transactions > 0,
            ),
        )
    }

    /// At renewal only what renews, and what was committed to, counts.
    pub fn at_renewal(customer: &'a Customer, volume: Volume, anniversary: Date) -> Self {
        let committed = committed_volume(customer, anniversary);
        let licences = volume.licences.max(committed.licences);
        let transactions = volume.transactions.max(committed.transactions);
        Self::of(
            customer,
            (reached(&LICENCES_FROM, licences), committed.licences > 0),
            (reached(&TRANSACTIONS_FROM, transactions), committed.transactions > 0),
        )
    }

    /// Each pair is a quantity band and whether it is under a commitment.
    fn of(customer: &'a Customer, licences: (usize, bool), transactions: (usize, bool)) -> Self {
        let names = if licences.1 && customer.segment != "EDU" { COMMITTED } else { VOLUME };
        let tiers = if transactions.1 { COMMITTED_TIERS } else { TIERS };
        Self {
            licences: match customer.level.as_deref() {
                Some(agency @ ("06" | "07" | "08" | "09")) => agency,
                _ => names[licences.0],
            },
            transactions: tiers[transactions.0],
        }
    }

    /// The offer that is charged in place of the one asked for. A high-growth offer stays as named.
    pub fn offer_id(&self, asked: &str) -> String {
        match OfferId(asked) {
            id if id.growth_minimum().is_some() => asked.to_owned(),
            id if id.is_consumable() => id.at_level(self.transactions),
            id => id.at_level(self.licences),
        }
    }
}

fn committed_volume(customer: &Customer, day: Date) -> Volume {
    customer.commitment_on(day).map_or_else(Volume::default, |commitment| Volume {
        licences: commitment.licences.into(),
        transactions: commitment.transactions.into(),
    })
}

fn reached(thresholds: &[u64], quantity: u64) -> usize {
    thresholds.iter().rposition(|from| quantity >= *from).unwrap_or(0)
}

/// A level in a price list's words: `Level 2 10 - 49`.
pub(crate) fn details(id: OfferId) -> String {
    let level = id.level().unwrap_or_default();
    let band = |names: &[&str]| names.iter().rposition(|name| *name == level);
    let range = |from: &[u64], band: usize| match from.get(band + 1) {
        Some(next) => format!("{} - {}", from[band], next - 1),
        None => format!("{}+", from[band]),
    };
    let number = level.trim_start_matches('0');
    let words = if let Some(minimum) = id.growth_minimum() {
        format!("Level {number} {minimum}+ MOQ")
    } else if let Some(band) = band(&VOLUME).or(band(&COMMITTED)) {
        format!("Level {number} {}", range(&LICENCES_FROM, band))
    } else if let Some(band) = band(&TIERS).or(band(&COMMITTED_TIERS)) {
        format!("Tier {} {} Transactions", band + 1, range(&TRANSACTIONS_FROM, band))
    } else {
        format!("Level {number}")
    };
    match band(&COMMITTED).or(band(&COMMITTED_TIERS)) {
        Some(_) => format!("{words} (3 year commit)"),
        None => words,
    }
}
