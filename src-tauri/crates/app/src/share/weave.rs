//! Merges two ledgers of one customer. No entry is lost, so all that is left to decide is their order.

use std::collections::{HashMap, VecDeque};

use super::{book::Item, history::Ids};
use crate::Result;

/// An entry with the ids that it has at every desk.
#[derive(Debug, Clone)]
pub(super) struct Thread {
    pub(super) item: Item,
    pub(super) ids: Ids,
}

/// One desk's entries, and the ids of all that it has ever had.
pub(super) struct Strand<'a> {
    pub(super) threads: &'a [Thread],
    pub(super) seen: &'a Ids,
}

/// The entries of both desks: once with the user's own having the last word, and once with the colleague's.
pub(super) type BothWays = [Vec<Thread>; 2];

/// Orders the entries both ways. `differ` tells whether two orders give different customers.
pub(super) fn both_ways(
    mine: &Strand,
    theirs: &Strand,
    differ: impl Fn(BothWays) -> Result<bool>,
) -> Result<BothWays> {
    let mut all = mine.threads.to_vec();
    let mut is_shared = vec![false; all.len()];
    let mut their_order = Vec::new();
    for (thread, twin) in theirs.threads.iter().zip(twins(mine.threads, theirs.threads)) {
        match twin {
            Some(place) => {
                all[place].ids.extend(&thread.ids);
                // It has been known since the first of them said it.
                if thread.item.date() < all[place].item.date() {
                    all[place].item = thread.item.clone();
                }
                is_shared[place] = true;
                their_order.push(place);
            }
            // Seen and no longer there means taken out: an undone import, or a reopened renewal.
            None if thread.ids.is_subset(mine.seen) => {}
            None => {
                their_order.push(all.len());
                all.push(thread.clone());
            }
        }
    }
    let stays = |place: &usize| is_shared[*place] || !all[*place].ids.is_subset(theirs.seen);
    let my_order: Vec<_> = (0..mine.threads.len()).filter(stays).collect();
    let is_shared = |place: &usize| is_shared.get(*place) == Some(&true);
    let own = |order: &[usize]| Vec::from_iter(order.iter().copied().filter(|place| !is_shared(place)));
    let ways = [(&their_order, &my_order), (&my_order, &their_order)];
    let threads = |order: Vec<usize>| Vec::from_iter(order.into_iter().map(|place| all[place].clone()));
    let woven = ways.map(|(first, last)| weave(first, last, is_shared));
    let forced = [0, 1].map(|way| put_behind(&woven[way], &own(ways[way].0), &own(ways[way].1)));
    // With a shared entry between them, one desk's entry follows the other's in both weaves, and would overrule it
    // unasked. Behind all the shared ones, it shows whether the two are about the same thing.
    let shared = Vec::from_iter(my_order.iter().copied().filter(is_shared));
    let clash =
        || differ(ways.map(|(first, last)| threads([shared.clone(), own(first), own(last)].concat())));
    Ok(if forced != woven && clash()? { forced } else { woven }.map(threads))
}

/// The order, with those of `later` moved that stand before any of `earlier`.
fn put_behind(order: &[usize], earlier: &[usize], later: &[usize]) -> Vec<usize> {
    let end = order.iter().position(|place| Some(place) == earlier.last()).map_or(0, |last| last + 1);
    let (moved, staying): (Vec<usize>, Vec<usize>) =
        order[..end].iter().partition(|place| later.contains(place));
    [&staying[..], &moved, &order[end..]].concat()
}

/// For each of `theirs`, the place of the same entry in `mine`: by an id, or else by saying the same.
fn twins(mine: &[Thread], theirs: &[Thread]) -> Vec<Option<usize>> {
    let places = mine.iter().enumerate();
    let by_id: HashMap<_, _> =
        places.flat_map(|(place, it)| it.ids.iter().map(move |id| (id, place))).collect();
    let mut is_free = vec![true; mine.len()];
    let with_same_id = |thread: &Thread| {
        let mut places = thread.ids.iter().filter_map(|id| by_id.get(id).copied());
        places.find(|place| std::mem::take(&mut is_free[*place]))
    };
    let mut twins: Vec<_> = theirs.iter().map(with_same_id).collect();
    let mut alike = HashMap::<_, VecDeque<_>>::new();
    for (place, thread) in mine.iter().enumerate().filter(|(place, _)| is_free[*place]) {
        alike.entry(thread.item.likeness()).or_default().push_back(place);
    }
    for (twin, thread) in twins.iter_mut().zip(theirs).filter(|(twin, _)| twin.is_none()) {
        *twin = alike.get_mut(&thread.item.likeness()).and_then(VecDeque::pop_front);
    }
    twins
}

/// `last` in its own order. What only `first` has goes straight after the shared entry that it followed there.
fn weave(first: &[usize], last: &[usize], is_shared: impl Fn(&usize) -> bool) -> Vec<usize> {
    let (mut following, mut shared) = (HashMap::<_, Vec<_>>::new(), None);
    for &place in first {
        if is_shared(&place) {
            shared = Some(place);
        } else {
            following.entry(shared).or_default().push(place);
        }
    }
    let mut woven = following.remove(&None).unwrap_or_default();
    for &place in last {
        woven.push(place);
        woven.extend(following.remove(&Some(place)).unwrap_or_default());
    }
    woven
}
