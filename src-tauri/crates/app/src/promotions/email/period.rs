//! The first and the last day.

use std::collections::BTreeSet;

use super::{
    Reading,
    dates::{Spelled, dates_in},
    text::{NEGATIONS, Sentence},
};
use crate::Date;

const STARTS: &str = "from, start, starts, starting, begins, beginning, effective, ab, vom, von, beginn, beginnt, \
    startet, startdatum";
const ENDS: &str = "until, till, through, thru, by, end, ends, ending, expires, expiry, deadline, bis, ende, endet, \
    enddatum";
const RANGE_WORDS: &str = "to, until, till, through, thru, bis, –, —";
/// May stand between a date and the word that says what it is.
const FILLERS: &str = "on, the, date, and, including, am, dem, den, zum, einschließlich, einschl, spätestens, monday, \
    tuesday, wednesday, thursday, friday, saturday, sunday, montag, dienstag, mittwoch, donnerstag, freitag, samstag, \
    sonntag, mon, tue, wed, thu, fri, sat, sun";
/// May come before a date that makes a sentence by itself. "Reply by" and "Pay by" are about something else.
const OPENERS: &str = "only, just, now, good, hurry, when, dates, validity, nur, noch, jetzt, wann, dauer";
const HEADERS: &str = "sent, date, gesendet, datum";
const PERIOD_WORDS: &str = "runs, period, order, orders, ends, expires, available, läuft, laufzeit, zeitraum, \
    aktionszeitraum, gültigkeit, bestellen, bestellungen, endet, einlösbar";
const OTHER_EVENTS: &str = "webinar, office, closed, register, increase, rise, price list, büro, geschlossen, \
    anmeldung, anmelden, steigen, preiserhöhung, preisliste";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Role {
    Start,
    End,
    Unknown,
}

struct Mention {
    role: Role,
    spelled: Spelled,
    words: String,
}

pub(super) fn read(sentences: &[Sentence<'_>]) -> (Reading<Date>, Reading<Date>) {
    let mentions: Vec<_> = sentences.iter().flat_map(mentions_in).collect();
    let words_of =
        |role| mentions.iter().filter(|it| it.role == role).map(|it| it.words.clone()).collect::<Vec<_>>();
    let (unknown, days) =
        (words_of(Role::Unknown), mentions.iter().map(|it| (it.spelled.month, it.spelled.day)));
    let too_many = !unknown.is_empty() && days.collect::<BTreeSet<_>>().len() > 2;
    let [start, end] = [Role::Start, Role::End].map(|role| {
        let own = mentions.iter().filter(|mention| mention.role == role);
        let reading =
            Reading::agreed(own.map(|it| resolve(it, &mentions)).collect(), "The e-mail gives several.");
        if too_many && reading.value.is_some() {
            Reading::blank([reading.source.words, unknown.clone()].concat(), "The e-mail has further dates.")
        } else if reading.source.words.is_empty() && role == Role::End && !unknown.is_empty() {
            Reading::blank(unknown.clone(), "The e-mail does not call this the last day.")
        } else {
            reading
        }
    });
    if start.value.zip(end.value).is_some_and(|(start, end)| start > end) {
        let why = "It would end before it starts.";
        return (Reading::blank(start.source.words, why), Reading::blank(end.source.words, why));
    }
    (start, end)
}

/// The mention's date. One such as 01/31/2027 shows how the e-mail's other dates with slashes are meant.
fn resolve(mention: &Mention, all: &[Mention]) -> Reading<Date> {
    let (spelled, words) = (&mention.spelled, vec![mention.words.clone()]);
    if spelled.year.is_none() {
        return Reading::blank(words, "The year is not given.");
    }
    let mut dates = BTreeSet::from_iter(spelled.date());
    if spelled.slashed {
        let slashed = || all.iter().map(|other| &other.spelled).filter(|other| other.slashed);
        let day_first = slashed().all(|other| other.date().is_some());
        let month_first = slashed().all(|other| other.swapped().date().is_some());
        dates.retain(|_| day_first || !month_first);
        dates.extend(spelled.swapped().date().filter(|_| month_first || !day_first));
    }
    match Vec::from_iter(dates)[..] {
        [date] => Reading::found(date, words),
        [] => Reading::blank(words, "There is no such day."),
        _ => Reading::blank(words, "Day and month could be either way round."),
    }
}

fn mentions_in(sentence: &Sentence<'_>) -> Vec<Mention> {
    let mut mentions = Vec::new();
    let mut dates = dates_in(sentence).into_iter().peekable();
    while let Some(first) = dates.next() {
        let cue = cue_before(sentence, first.places.start);
        let has_cue = |phrases| cue.is_some_and(|cue| sentence.has_at(cue, phrases));
        let from = cue.filter(|_| has_cue(STARTS) || has_cue(ENDS)).unwrap_or(first.places.start);
        let opens_sentence = from == 0 || (from == 1 && sentence.has_at(0, OPENERS));
        // "Does not start until" names the first day with a word for the last.
        let is_negated = sentence.before(from, 4, NEGATIONS).is_some();
        let is_relevant = !sentence.says(OTHER_EVENTS)
            && !is_negated
            && (sentence.is_about_the_offer() || sentence.says(PERIOD_WORDS) || opens_sentence);
        let role = |role| if is_relevant { role } else { Role::Unknown };
        if let Some(second) = dates.next_if(|second| is_range(sentence, &first, second)) {
            let words = sentence.quote_of(from..second.places.end);
            let (first, second) = completed(first, second);
            mentions.push(Mention { role: role(Role::Start), spelled: first, words: words.clone() });
            mentions.push(Mention { role: role(Role::End), spelled: second, words });
        } else if first.month.is_some() {
            let own = match cue {
                _ if has_cue(STARTS) => Role::Start,
                _ if has_cue(ENDS) => Role::End,
                Some(cue) if has_cue("to") && sentence.before(cue, 1, "valid, up, extended").is_some() => {
                    Role::End
                }
                _ if is_header(sentence, first.places.start) => continue,
                _ => Role::Unknown,
            };
            let words = sentence.quote_of(from..first.places.end);
            mentions.push(Mention { role: role(own), spelled: first, words });
        }
    }
    mentions
}

/// The place of the nearest earlier word that is no filler.
fn cue_before(sentence: &Sentence<'_>, at: usize) -> Option<usize> {
    (0..at).rev().find(|place| !sentence.words[*place].is(FILLERS))
}

/// Whether the date is the day on which the e-mail was sent.
fn is_header(sentence: &Sentence<'_>, at: usize) -> bool {
    sentence.before(at, 2, HEADERS).is_some_and(|label| sentence.words[label.start].gap.contains(':'))
}

fn is_range(sentence: &Sentence<'_>, first: &Spelled, second: &Spelled) -> bool {
    let between = &sentence.words[first.places.end..second.places.start];
    let is_joined = match between.split_first() {
        None => sentence.words[first.places.end - 1].gap.contains('-'),
        Some((word, rest)) => {
            let is_between =
                word.is("and, und") && sentence.before(first.places.start, 2, "between, zwischen").is_some();
            (word.is(RANGE_WORDS) || is_between) && rest.iter().all(|word| word.is(FILLERS))
        }
    };
    // In "Level 2 until 31 March" the 2 is no day.
    let is_day = first.month.is_some()
        || between.first().is_none_or(|word| word.is("–, —"))
        || sentence.before(first.places.start, 2, "from, between, vom, von, zwischen").is_some();
    let has_month = second.month.is_some() || (first.month.is_some() && second.year.is_some());
    is_joined && is_day && has_month && !is_header(sentence, first.places.start)
}

/// Fills in what a range says only once, as in "1 December to 31 January 2027".
fn completed(mut first: Spelled, mut second: Spelled) -> (Spelled, Spelled) {
    (first.month, second.month) = (first.month.or(second.month), second.month.or(first.month));
    let new_years = i16::from(first.month > second.month);
    first.year = first.year.or(second.year.map(|year| year - new_years));
    second.year = second.year.or(first.year.map(|year| year + new_years));
    (first, second)
}
