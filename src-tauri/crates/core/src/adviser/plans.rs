//! The quantities and commitments that are worth pricing.
//!
//! Within a level every further seat only adds to the cost. So the only quantities that can beat the one asked for
//! are those at which a level, a commitment or a high-growth offer begins.

use crate::{LEAST_COMMITTED_LICENCES, Level, LevelKind, quote::Openings};

/// A choice of everything but the supplier and the codes.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Plan {
    /// Seats to add to whichever line has the cheapest.
    pub(super) extra: u32,
    pub(super) commit: Option<u32>,
    /// The places of the lines that take a high-growth offer, each with its minimum.
    pub(super) high_growth: Vec<(usize, u32)>,
}

/// The plan that changes nothing, and then the others. `level` is the one that the draft reaches as it is.
pub(super) fn plans(openings: &Openings, level: Option<Level>) -> Vec<Plan> {
    let mut plans = vec![Plan::default()];
    let kind = level.map(Level::kind).filter(|kind| *kind == LevelKind::LargeGovernment);
    let starts =
        kind.unwrap_or(LevelKind::Licences).starts().iter().skip(1).filter(|_| openings.takes_more_seats);
    let short_of =
        |seats: u32| starts.clone().filter(move |start| **start > seats).map(move |start| start - seats);

    let mut extras: Vec<_> = short_of(openings.now).chain(short_of(openings.later)).collect();
    extras.sort();
    extras.dedup();
    plans.extend(extras.into_iter().map(|extra| Plan { extra, ..Plan::default() }));

    let Openings { kept, committed, .. } = *openings;
    let is_higher = |extra: &u32| {
        kept.saturating_add(*extra) >= LEAST_COMMITTED_LICENCES.max(committed.saturating_add(1))
    };
    let to_commit = [0].into_iter().chain(short_of(kept)).filter(is_higher);
    plans.extend(to_commit.map(|extra| Plan { extra, commit: Some(kept + extra), ..Plan::default() }));

    for high_growth in high_growth_choices(openings) {
        let plan = Plan { high_growth, ..Plan::default() };
        let added = plan.added_seats(openings);
        let covered = plan.high_growth.iter().all(|(_, least)| *least <= committed);
        if added == 0 || openings.takes_more_seats {
            plans.push(Plan { commit: (!covered).then_some(kept.saturating_add(added)), ..plan });
        }
    }
    plans
}

impl Plan {
    /// The extra seats, and those that bring a line up to its high-growth offer.
    pub(super) fn added_seats(&self, openings: &Openings) -> u32 {
        let short = |(place, least): &(usize, u32)| least.saturating_sub(openings.lines[*place].quantity);
        self.extra + self.high_growth.iter().map(short).sum::<u32>()
    }
}

/// Each offer on each line that can take one, and each offer on all the lines that are large enough for it.
fn high_growth_choices(openings: &Openings) -> Vec<Vec<(usize, u32)>> {
    let lines = openings.lines.iter().enumerate();
    let single: Vec<_> =
        lines.flat_map(|(place, line)| line.high_growth.iter().map(move |least| (place, *least))).collect();
    let mut choices: Vec<_> = single.iter().map(|choice| vec![*choice]).collect();
    for (_, minimum) in &single {
        let fits =
            |(place, least): &(usize, u32)| least == minimum && openings.lines[*place].quantity >= *least;
        let together: Vec<_> = single.iter().copied().filter(fits).collect();
        if together.len() > 1 && !choices.contains(&together) {
            choices.push(together);
        }
    }
    choices
}
