//! High-growth offers: Acrobat Pro at a lower price, for a minimum of seats under a commitment.

use jiff::civil::Date;

use super::{Customer, Goods, Subscription};

/// The minimums that Adobe has an offer for.
pub const HIGH_GROWTH_MINIMUMS: [u32; 3] = [100, 250, 500];

/// Whether the product of this name has high-growth offers.
pub fn has_high_growth_offers(name: &str) -> bool {
    is_acrobat(name) && name.to_lowercase().contains("acrobat pro")
}

/// Acrobat Pro or Standard. Lists also call the second just "Acrobat".
fn is_acrobat(name: &str) -> bool {
    const OTHERS: [&str; 8] =
        ["2024", "assistant", "classic", "express", "premium", "services", "sign", "studio"];
    let name = name.to_lowercase();
    name.contains("acrobat") && !OTHERS.iter().any(|word| name.contains(word))
}

impl Customer {
    /// The seats of Acrobat Pro and Standard together, known by the subscriptions' names.
    pub fn acrobat_seats(&self) -> u32 {
        let acrobat = self.subscriptions.iter().filter(|held| is_acrobat(&held.name));
        acrobat.map(Subscription::active).fold(0, u32::saturating_add)
    }

    /// The minimums that the customer may newly take: each at least doubles their seats.
    pub fn high_growth_choices(&self) -> Vec<u32> {
        let seats = self.acrobat_seats();
        HIGH_GROWTH_MINIMUMS.into_iter().filter(|minimum| seats <= minimum / 2).collect()
    }

    /// The minimum of the offer that a subscription has on `day`. It ends with the commitment, where that is known.
    pub fn high_growth_on(&self, held: &Subscription, day: Date) -> Option<u32> {
        let known = self.commitment.as_ref().is_some_and(|commitment| commitment.covers(Goods::Licences));
        let minimum = held.high_growth.or_else(|| held.offer_id.high_growth_minimum());
        minimum.filter(|_| !known || self.commitment_on(day).is_some())
    }
}
