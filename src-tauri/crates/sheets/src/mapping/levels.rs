//! Volume levels, as headings and cells name them.

use pricedesk_core::{Level, LevelKind};

use crate::read::{Cell, is_among, month_named, tokens};

pub(super) const LEVEL_WORDS: &str = "level lvl tier band stufe staffel nivel niveau livello";

/// The level that a text names by its number or its quantities: "Level 2", "10-49 3YC", "100+".
pub(crate) fn level_in(text: &str) -> Option<Level> {
    if text.len() > 200 || !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let text = text.to_lowercase().replace([',', '.'], "");
    let tokens = tokens(&text.replace("3yc", " "));
    let is_year = |number: &u32| (2015..2100).contains(number);
    let numbers: Vec<u32> =
        tokens.iter().filter_map(|it| it.parse().ok()).filter(|it| !is_year(it)).collect();
    let named = tokens.windows(2).find_map(|pair| match pair[0].as_str() {
        "t" => known(&format!("T{}", pair[1])),
        word if word == "l" || is_among(word, LEVEL_WORDS) => known(&format!("{:0>2}", pair[1])),
        _ => None,
    });
    let is_open_ended =
        text.contains(['+', '≥', '>']) || tokens.iter().any(|it| is_among(it, "ab from more plus"));
    let is_dated = tokens.iter().any(|token| month_named(token).is_some());
    let level = match numbers[..] {
        [_, from, ..] if named.is_some_and(|level| level.band().is_some_and(|band| band.0 == from)) => named
            .filter(|level| level.is_committed() || numbers.len() == 2)
            .or_else(|| band(from, numbers.get(2))),
        [.., from, ref to] => band(from, Some(to)),
        [from] => named.or_else(|| band(from, None).filter(|_| is_open_ended && !is_dated)),
        [] => None,
    }?;
    if text.contains("3yc") { committed(level) } else { Some(level) }
}

/// The level in a column of levels, where a bare "02" or a least quantity of 50 will do.
pub(crate) fn level_of(cell: Cell<'_>) -> Option<Level> {
    let text = cell.text();
    known(&format!("{text:0>2}"))
        .or_else(|| band(text.parse::<u32>().ok()?.max(1), None))
        .or_else(|| level_in(&text))
}

fn known(code: &str) -> Option<Level> {
    code.parse::<Level>().ok().filter(|level| level.kind() != LevelKind::Other)
}

/// The level whose quantities start at `from`, and end at `to` if that is given.
fn band(from: u32, to: Option<&u32>) -> Option<Level> {
    let fits = |(first, last): (u32, Option<u32>)| {
        first == from && to.is_none_or(|to| last.is_none_or(|it| it == *to))
    };
    let levels = [LevelKind::Licences, LevelKind::Transactions].map(|kind| kind.level_for(from));
    levels.into_iter().flatten().find(|level| level.band().is_some_and(fits))
}

/// The level for the same quantities under a three-year commitment.
fn committed(level: Level) -> Option<Level> {
    let ladder = match level.kind() {
        LevelKind::Licences => LevelKind::CommittedLicences,
        LevelKind::Transactions => LevelKind::CommittedTransactions,
        _ => return Some(level),
    };
    ladder.level_for(level.band()?.0).filter(|other| other.band() == level.band())
}
