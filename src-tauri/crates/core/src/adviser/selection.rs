//! Of all the ways that were priced, the few that the user should see.

use super::search::Found;

/// Beside the way as asked.
const MOST_WAYS: usize = 5;

/// The cheapest first, and the way as asked last.
pub(super) fn worth_showing(mut found: Vec<Found>, asked: Option<Found>) -> Vec<Found> {
    found.retain(|way| asked.as_ref().is_none_or(|asked| way.cost < asked.cost));
    // Among equals the one that asks least comes first, and so hides the others.
    found.sort_by_key(|way| {
        (way.cost, way.plan.commit, way.plan.high_growth.len(), way.plan.extra, way.other_supplier, way.early)
    });
    let mut shown: Vec<Found> = Vec::new();
    for way in found {
        if !shown.iter().any(|cheaper| cheaper.asks_no_more_than(&way)) {
            shown.push(way);
        }
    }
    // Whoever will not commit, or will not change supplier, still sees their best way.
    let best = |wanted: fn(&Found) -> bool| shown.iter().position(wanted);
    let needed = [best(|_| true), best(|way| way.plan.commit.is_none()), best(|way| !way.other_supplier)];
    let mut places: Vec<_> = (0..shown.len()).collect();
    places.sort_by_key(|place| !needed.contains(&Some(*place)));
    places.truncate(MOST_WAYS);
    let kept = shown.into_iter().enumerate().filter(|(place, _)| places.contains(place));
    kept.map(|(_, way)| way).chain(asked).collect()
}

impl Found {
    /// Commitments to different minimums count as different choices, as each has a level of its own.
    fn asks_no_more_than(&self, other: &Self) -> bool {
        let (own, theirs) = (&self.plan, &other.plan);
        (own.commit.is_none() || own.commit == theirs.commit)
            && (own.high_growth.is_empty() || own.high_growth == theirs.high_growth)
            && own.extra <= theirs.extra
            && self.other_supplier <= other.other_supplier
            && self.early <= other.early
    }
}
