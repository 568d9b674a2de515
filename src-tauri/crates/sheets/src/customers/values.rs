//! A customer's facts as people type them: levels, countries, segments, yes or no.

use pricedesk_core::{
    Country, Currency, Decimal, Language, Level, LevelKind, Percent, Segment, SubSegment, TaxKind,
    TaxTreatment,
};

use super::fields::{ADOBE_ID, NUMBER, POSTCODE};
use crate::{
    currency,
    mapping::Field,
    read::{Cell, DecimalMark, Unreadable, normalize_header},
};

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

const COMMITMENT_STATES: &str = "COMMITTED,ACTIVE aktiv,ACCEPTED angenommen,REQUESTED angefragt beantragt,\
    DECLINED abgelehnt,EXPIRED abgelaufen,NONCOMPLIANT";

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

/// A number that names something, without the decimals that a spreadsheet gave it: 10044 for 10044.0.
/// Three zeros stay, as they may be thousands.
pub(super) fn as_typed(field: &Field, text: String) -> String {
    if ![NUMBER.key, POSTCODE.key, ADOBE_ID.key].contains(&field.key) {
        return text;
    }
    match text.split_once(['.', ',']) {
        Some((whole, "0" | "00")) if whole.parse::<u64>().is_ok() => whole.into(),
        _ => text,
    }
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

/// Adobe's word for a commitment's state. "No" is no commitment, and "yes" one that is made.
pub(super) fn commitment_status(cell: Cell<'_>) -> Result<Option<&'static str>, Unreadable> {
    match (look_up(COMMITMENT_STATES, cell), yes_or_no(cell)) {
        (Some(status), _) => Ok(Some(status)),
        (None, Ok(answer)) => Ok(answer.filter(|yes| *yes).map(|_| "COMMITTED")),
        (None, Err(_)) if is_none(cell) => Ok(None),
        (None, Err(_)) => Err(cell.unreadable("is not a commitment's status, such as COMMITTED or ACCEPTED")),
    }
}

/// The minimum in 100, "100+" or MOQ_100.
pub(super) fn high_growth(cell: Cell<'_>) -> Result<Option<u32>, Unreadable> {
    if is_none(cell) {
        return Ok(None);
    }
    known(cell, "is not a high-growth offer. Give 100, 250 or 500", || {
        let digits: String = cell.text().matches(|c: char| c.is_ascii_digit()).collect();
        digits.parse().ok().filter(|minimum| [100, 250, 500].contains(minimum))
    })
}

/// Reads "yes", and the MANUAL_RENEWAL among Adobe's allowed actions.
pub(super) fn open_to_late_renewal(cell: Cell<'_>) -> Result<bool, Unreadable> {
    let text = normalize_header(&cell.text());
    Ok(text.contains("manualrenewal") || (!text.is_empty() && yes_or_no(cell)? == Some(true)))
}

/// The sub-segments of education that the cell names. Others, such as a government's FEDERAL, change no price.
pub(super) fn sub_segments(cell: Cell<'_>) -> Vec<SubSegment> {
    cell.text().split([',', ';', '/', '|']).filter_map(SubSegment::read).collect()
}

pub(super) fn currency(cell: Cell<'_>) -> Result<Option<Currency>, Unreadable> {
    known(cell, "is not a currency's code, such as USD or EUR", || match currency::meanings(&cell.text())[..]
    {
        [only] => Some(only),
        _ => None,
    })
}

pub(super) fn language(cell: Cell<'_>) -> Result<Option<Language>, Unreadable> {
    const IN_GERMAN: &str = "en englisch,fr franzosisch,es spanisch,it italienisch,nl niederlandisch,pt portugiesisch,ja japanisch";
    known(cell, "is none of the languages that quotes are written in", || {
        look_up(IN_GERMAN, cell).unwrap_or(&cell.text()).parse().ok()
    })
}

/// A rate such as 19 or "19 %", "reverse charge", or "none".
pub(super) fn tax(cell: Cell<'_>, sentence: String) -> Result<Option<TaxTreatment>, Unreadable> {
    const KINDS: &str = "reversecharge rc autoliquidation verlegd,none notax no exempt keine steuerfrei";
    // In any other column, "none" stands for a blank.
    if look_up(KINDS, cell) == Some("none") {
        return Ok(Some(TaxTreatment { kind: TaxKind::None, rate: None, sentence }));
    }
    known(cell, "is not a tax rate, “reverse charge” or “no tax”", || {
        let (kind, rate) = match look_up(KINDS, cell) {
            Some(_) => (TaxKind::ReverseCharge, None),
            None => (TaxKind::Rate, Some(tax_rate(cell)?)),
        };
        Some(TaxTreatment { kind, rate, sentence })
    })
}

fn tax_rate(cell: Cell<'_>) -> Option<Percent> {
    let text = cell.text().replace(',', ".").replace(char::is_whitespace, "");
    let number = text.parse::<Percent>().ok()?.decimal();
    // A spreadsheet keeps 19% as 0.19, and no country has a rate under 1%.
    let is_share = number < Decimal::ONE && !text.ends_with('%');
    let rate = if is_share { (number * Decimal::ONE_HUNDRED).normalize() } else { number };
    rate.to_string().parse().ok().filter(|rate| (Percent::ZERO..=Percent::WHOLE).contains(rate))
}

fn is_none(cell: Cell<'_>) -> bool {
    yes_or_no(cell) == Ok(Some(false)) || look_up("none keine kein", cell).is_some()
}
