//! Volume levels for licences and tiers for transactions.

use std::{collections::HashMap, ops::Add};

use jiff::civil::Date;

use crate::{
    Customer, Data, Offer,
    data::{OfferId, product_in},
};

const LICENCES_FROM: [u64; 4] = [1, 10, 50, 100];
const TRANSACTIONS_FROM: [u64; 7] = [1, 1_000, 2_500, 5_000, 15_000, 50_000, 100_000];

const VOLUME: [&str; 4] = ["01", "02", "03", "04"];
/// A commitment is for ten licences at least, so its lowest level stands for two bands.
const COMMITTED: [&str; 4] = ["12", "12", "13", "14"];
const TIERS: [&str; 7] = ["T1", "T2", "T3", "T4", "T5", "T6", "T7"];
const COMMITTED_TIERS: [&str; 7] = ["TA", "TB", "TC", "TD", "TE", "TF", "TG"];

const AGENCIES_FROM: [u64; 4] = [LEAST_OF_AN_AGENCY, 1_000, 5_000, 10_000];
const AGENCIES: [&str; 4] = ["06", "07", "08", "09"];

pub(crate) const LEAST_OF_AN_AGENCY: u64 = 100;

/// What some seats count toward a level and a tier.
#[derive(Clone, Copy, Default)]
pub(crate) struct Volume {
    pub licences: u64,
    pub transactions: u64,
}

impl Volume {
    /// The volume of so many units of each offer.
    pub fn of<'a>(offers: &[Offer], quantities: impl Iterator<Item = (&'a str, u32)>) -> Self {
        let mut volume = Self::default();
        for (offer, quantity) in
            quantities.filter_map(|(id, quantity)| Some((product_in(offers, id)?, quantity)))
        {
            if OfferId(&offer.id).is_consumable() {
                volume.transactions += u64::from(quantity);
            } else if offer.counts_as_licence() {
                volume.licences += u64::from(quantity);
            }
        }
        volume
    }
}

impl Add for Volume {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            licences: self.licences + other.licences,
            transactions: self.transactions + other.transactions,
        }
    }
}

/// Raises each linked member to the level of all the members' seats together.
pub(crate) fn pool(data: &mut Data) {
    let mut pooled = HashMap::<String, u64>::new();
    for member in &data.customers {
        if let Some(membership) = &member.linked_membership {
            let offers = data.offers(&member.segment, &member.currency, data.today);
            let seats = member.active().map(|held| (held.offer_id.as_str(), held.quantity));
            *pooled.entry(membership.clone()).or_default() += Volume::of(&offers, seats).licences;
        }
    }
    for member in &mut data.customers {
        if let Some(seats) = member.linked_membership.as_ref().and_then(|name| pooled.get(name)) {
            let (names, from) =
                if member.is_agency() { (AGENCIES, AGENCIES_FROM) } else { (VOLUME, LICENCES_FROM) };
            let own = band_among(&names, member.level.as_deref()).unwrap_or(0);
            member.level = Some(names[own.max(reached(&from, *seats))].to_owned());
        }
    }
}

/// The level and the tier at which an order is priced.
pub(crate) struct Levels<'a> {
    licences: &'a str,
    transactions: &'a str,
}

impl<'a> Levels<'a> {
    /// During a term a customer never falls below the level already held. An agency's level moves only at renewal.
    pub fn in_term(customer: &'a Customer, volume: Volume, today: Date) -> Self {
        let (level, tier) = (customer.level.as_deref(), customer.tier.as_deref());
        let committed = committed_volume(customer, today);
        let (held_level, held_tier) = (band_among(&COMMITTED, level), band_among(&COMMITTED_TIERS, tier));
        let band = held_level.or(band_among(&VOLUME, level)).unwrap_or(0);
        let tier_band = held_tier.or(band_among(&TIERS, tier)).unwrap_or(0);
        let agency = band_among(&AGENCIES, level).unwrap_or(reached(&AGENCIES_FROM, volume.licences));
        let earned = reached(&LICENCES_FROM, volume.licences.max(committed.licences));
        let earned_tier = reached(&TRANSACTIONS_FROM, volume.transactions.max(committed.transactions));
        // An ordinary level of a higher band is better than the commitment's, and stays.
        Self::of(
            customer,
            (band.max(earned), held_level.is_some() || (committed.licences > 0 && earned >= band)),
            (
                tier_band.max(earned_tier),
                held_tier.is_some() || (committed.transactions > 0 && earned_tier >= tier_band),
            ),
            agency,
        )
    }

    /// At renewal only what renews, and what was committed to, counts. A linked member keeps the group's level.
    pub fn at_renewal(customer: &'a Customer, volume: Volume, anniversary: Date) -> Self {
        let committed = committed_volume(customer, anniversary);
        let licences = volume.licences.max(committed.licences);
        let transactions = volume.transactions.max(committed.transactions);
        let band = |names: &[&str], from: &[u64], quantity, own: &Option<String>| {
            let pooled = band_among(names, own.as_deref()).filter(|_| customer.linked_membership.is_some());
            reached(from, quantity).max(pooled.unwrap_or(0))
        };
        Self::of(
            customer,
            (band(&VOLUME, &LICENCES_FROM, licences, &customer.level), committed.licences > 0),
            (band(&TIERS, &TRANSACTIONS_FROM, transactions, &customer.tier), committed.transactions > 0),
            band(&AGENCIES, &AGENCIES_FROM, licences, &customer.level),
        )
    }

    /// Each pair is a quantity band and whether it is under a commitment. A large agency has bands of its own.
    fn of(
        customer: &'a Customer,
        licences: (usize, bool),
        transactions: (usize, bool),
        agency: usize,
    ) -> Self {
        let names = if licences.1 && customer.segment != "EDU" { COMMITTED } else { VOLUME };
        let tiers = if transactions.1 { COMMITTED_TIERS } else { TIERS };
        Self {
            licences: if customer.is_agency() { AGENCIES[agency] } else { names[licences.0] },
            transactions: tiers[transactions.0],
        }
    }

    /// The offer that is charged in place of the one asked for.
    pub fn offer_id(&self, asked: &str) -> String {
        match OfferId(asked) {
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

fn band_among(names: &[&str], level: Option<&str>) -> Option<usize> {
    names.iter().rposition(|name| Some(*name) == level)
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
