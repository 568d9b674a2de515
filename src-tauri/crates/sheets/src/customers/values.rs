//! Levels, countries, segments and yes-or-no as people type them.

use pricedesk_core::{Country, Level, LevelKind, Segment};

use crate::read::{Cell, DecimalMark, Unreadable, normalize_header};

/// Each code with its three-letter form, its English name and its own.
const COUNTRIES: &str = "US usa unitedstates unitedstatesofamerica,GB uk gbr unitedkingdom greatbritain,\
    DE deu germany deutschland,FR fra france,ES esp spain espana,IT ita italy italia,\
    NL nld netherlands thenetherlands nederland,BE bel belgium belgique belgie,LU lux luxembourg,\
    AT aut austria osterreich,CH che switzerland schweiz suisse svizzera,IE irl ireland,PT prt portugal,\
    SE swe sweden sverige,NO nor norway norge,DK dnk denmark danmark,FI fin finland suomi,IS isl iceland,\
    PL pol poland polska,CZ cze czechia czechrepublic,HU hun hungary,RO rou romania,GR grc greece,\
    CA can canada,MX mex mexico,BR bra brazil brasil,AU aus australia,NZ nzl newzealand,JP jpn japan 日本,\
    KR kor southkorea,SG sgp singapore,HK hkg hongkong,IN ind india,ZA zaf southafrica,IL isr israel,\
    AE are uae unitedarabemirates,SA sau saudiarabia";

const SEGMENTS: &str = "COM commercial business corporate,EDU education educational academic,GOV government";

const ANSWERS: &str = "yes y true 1 on enabled active aktiv x ja wahr oui si はい,no n false 0 off disabled inactive inaktiv nein falsch non nee nej nei いいえ";

const ENDED: &str = "inactive terminated cancelled canceled expired inaktiv gekundigt beendet abgelaufen";

/// The first word of the entry that has the cell's text among its words.
fn look_up(table: &'static str, cell: Cell<'_>) -> Option<&'static str> {
    let wanted = normalize_header(&cell.text());
    let entry =
        table.split(',').find(|entry| entry.split(' ').any(|word| word.eq_ignore_ascii_case(&wanted)))?;
    entry.split(' ').next()
}

/// Nothing for a blank cell, and a complaint for one that `read` makes nothing of.
fn known<T>(
    cell: Cell<'_>,
    fault: &'static str,
    read: impl FnOnce() -> Option<T>,
) -> Result<Option<T>, Unreadable> {
    if cell.is_unknown() { Ok(None) } else { read().map(Some).ok_or_else(|| cell.unreadable(fault)) }
}

pub(super) fn country(cell: Cell<'_>) -> Result<Option<Country>, Unreadable> {
    known(cell, "is not a country's two-letter code, such as US or DE", || {
        look_up(COUNTRIES, cell).unwrap_or(&cell.text()).parse().ok()
    })
}

pub(super) fn segment(cell: Cell<'_>) -> Result<Option<Segment>, Unreadable> {
    known(cell, "is not a segment, such as COM, EDU or GOV", || {
        look_up(SEGMENTS, cell).unwrap_or(&cell.text()).parse().ok()
    })
}

pub(super) fn yes_or_no(cell: Cell<'_>) -> Result<Option<bool>, Unreadable> {
    known(cell, "is neither yes nor no", || look_up(ANSWERS, cell).map(|answer| answer == "yes"))
}

/// Whether a status says that the subscription has ended, or will.
pub(super) fn has_ended(cell: Cell<'_>) -> bool {
    look_up(ENDED, cell).is_some()
}

/// Reads 02, the 2 that a spreadsheet makes of it, "Level 2", and a band such as 10-49.
pub(super) fn level(cell: Cell<'_>) -> Result<Option<Level>, Unreadable> {
    known(cell, "is not a level, such as 01, 02, 12 or T1", || {
        let text = cell.text().to_lowercase();
        let code = text.trim_start_matches("level").split_whitespace().next()?;
        let ladders = [LevelKind::Licences, LevelKind::CommittedLicences].into_iter();
        let mut levels =
            ladders.flat_map(|ladder| [1, 10, 50, 100].map(|quantity| ladder.level_for(quantity))).flatten();
        let band = levels.find(|level| level.label().to_lowercase() == text.replace('-', "–"));
        band.or_else(|| format!("{code:0>2}").parse().ok())
    })
}

pub(super) fn quantity(cell: Cell<'_>, mark: DecimalMark) -> Result<Option<u32>, Unreadable> {
    let whole =
        |number: pricedesk_core::Decimal| u32::try_from(number).ok().filter(|_| number.fract().is_zero());
    let complaint = || cell.unreadable("is not a whole number of licences");
    cell.number(mark)?.map(|number| whole(number).ok_or_else(complaint)).transpose()
}
