//! Which currency a list is in, from all that its file says.

use pricedesk_core::{Currency, Note};

use super::fields::{COST, CURRENCY, STREET};
use crate::{
    Error,
    currency::{meanings, mentions},
    mapping::{Halt, Header, Question, Table, Topic, listed},
    read::{Cell, Unreadable},
};

/// More distinct signs than there are currencies: the column holds something else.
const MOST_SIGNS: usize = 200;

/// A sign or code as the file writes it, and the currencies that it can mean.
#[derive(Debug, Clone)]
struct Sign {
    written: String,
    meanings: Vec<Currency>,
}

impl Sign {
    fn new(written: &str) -> Self {
        Self { written: written.to_owned(), meanings: meanings(written) }
    }

    fn allows(&self, currency: Option<Currency>) -> bool {
        currency.is_none_or(|currency| self.meanings.contains(&currency))
    }
}

/// The currencies that all of these signs can mean; nothing where there is no sign.
fn common<'a>(signs: impl IntoIterator<Item = &'a Sign>) -> Option<Vec<Currency>> {
    signs.into_iter().map(|sign| sign.meanings.clone()).reduce(both)
}

fn both(mut some: Vec<Currency>, others: Vec<Currency>) -> Vec<Currency> {
    some.retain(|currency| others.contains(currency));
    some
}

fn in_heading(header: &Header, column: usize) -> Option<Sign> {
    mentions(header.heading(column)).last().map(|(_, sign)| Sign::new(sign))
}

/// Of price columns in several currencies, takes those in the chosen one, or the street price in the cost's.
pub(super) fn choose_columns(header: &mut Header, chosen: Option<Currency>) {
    let mut wanted = chosen;
    for field in [COST, STREET] {
        let fits = |column: &usize| in_heading(header, *column).is_none_or(|sign| sign.allows(wanted));
        let fitting: Vec<usize> = header.rivals(&field).iter().copied().filter(fits).collect();
        let foreign = field == STREET
            && !header.is_chosen(&field)
            && header.column(&field).is_some_and(|it| !fits(&it));
        match fitting[..] {
            [only] => header.set(&field, Some(only)),
            _ if foreign => header.set(&field, None),
            _ => {}
        }
        let named = header.column(&field).and_then(|column| in_heading(header, column));
        wanted = wanted.or(named.filter(|sign| sign.meanings.len() == 1).map(|sign| sign.meanings[0]));
    }
}

/// What one sheet says about its currency.
pub(super) struct Signs<'a> {
    table: &'a Table,
    /// The user's word.
    pub(super) chosen: Option<Currency>,
    /// The signs in its cells and in its price headings.
    found: Vec<Sign>,
    /// Whether the price headings of the present table allow the chosen currency.
    table_fits: bool,
    /// The rows left out for being in another currency than the chosen one.
    foreign_rows: usize,
}

impl<'a> Signs<'a> {
    pub(super) fn new(table: &'a Table, chosen: Option<Currency>) -> Self {
        Self { table, chosen, found: Vec::new(), table_fits: true, foreign_rows: 0 }
    }

    pub(super) fn begin_table(&mut self, header: &Header) {
        let signs = [COST, STREET].map(|field| in_heading(header, header.column(&field)?));
        self.table_fits = true;
        for sign in signs.iter().flatten() {
            self.table_fits &= self.note(&sign.written).unwrap_or(true);
        }
    }

    /// Records a sign, and tells whether it allows the chosen currency. Nothing, if it is no currency's.
    fn note(&mut self, written: &str) -> Option<bool> {
        if let Some(known) = self.found.iter().find(|sign| sign.written == written) {
            return Some(known.allows(self.chosen));
        }
        let sign = Some(Sign::new(written))
            .filter(|sign| !sign.meanings.is_empty() && self.found.len() < MOST_SIGNS)?;
        self.found.push(sign);
        self.note(written)
    }

    /// Records a row's currency cell and the signs beside its prices, and tells whether the row is wanted.
    pub(super) fn admit(&mut self, cell: Cell<'_>, beside_prices: [&str; 2]) -> Result<bool, Unreadable> {
        let mut fits = self.table_fits;
        if !cell.is_unknown() {
            fits &= self.note(&cell.text()).ok_or_else(|| cell.unreadable("is not a currency"))?;
        }
        for sign in beside_prices.into_iter().filter(|sign| !sign.is_empty()) {
            fits &= self.note(sign).unwrap_or(true);
        }
        self.foreign_rows += usize::from(!fits);
        Ok(fits)
    }

    /// The signs of the title and the sheet's name: those that it states ("Prices in EUR"), or all that it has.
    fn in_titles(&self, stated: bool) -> Vec<Sign> {
        let line = |cells: Vec<String>| cells.join(" ");
        let titles = self.table.titles().map(|row| line(row.cells().map(|cell| cell.to_string()).collect()));
        let states = |word: &str| {
            ["in", "en", "i"].contains(&word.to_lowercase().as_str()) || CURRENCY.is_headed(word)
        };
        let signs = |text: String| -> Vec<Sign> {
            let wanted = mentions(&text).into_iter().filter(|(before, _)| !stated || states(before));
            wanted.map(|(_, sign)| Sign::new(sign)).collect()
        };
        titles.chain([self.table.sheet.name.clone()]).flat_map(signs).collect()
    }

    /// The currencies that the sheet can be in: none for a mix, and nothing where it does not say.
    /// A title only narrows what the cells say, and a mere mention in it gives way to the user.
    fn possible(&self) -> Option<Vec<Currency>> {
        let mut possible = common(self.found.iter().filter(|sign| sign.allows(self.chosen)));
        let mentioned = if self.chosen.is_none() { self.in_titles(false) } else { Vec::new() };
        for hint in [self.in_titles(true), mentioned].iter().filter_map(common) {
            let narrowed = possible.clone().map_or(hint.clone(), |possible| both(possible, hint));
            if !narrowed.is_empty() {
                possible = Some(narrowed);
            }
        }
        possible
    }

    /// Whether the prices are in a currency without a minor unit, such as the yen.
    pub(super) fn has_no_cents(&self) -> bool {
        let currency = self.chosen.or_else(|| self.possible()?.first().copied());
        currency.or(self.table.header.layout.currency).is_some_and(|currency| currency.places() == 0)
    }
}

/// The error for a file that names one currency while the user has chosen another.
pub fn conflict(named: &str, chosen: Currency) -> Error {
    let message = format!(
        "The file's prices are in {named}, not {chosen}. Leave --currency out; to convert, use --sell-currency and --rate."
    );
    Error::new("currency-conflict", message)
}

/// For a file that gave no offer: fails if that is because all its rows are in another currency.
pub(super) fn check_choice(sheets: &[&Signs<'_>]) -> Result<(), Error> {
    let foreign = sheets.iter().filter(|sheet| sheet.foreign_rows > 0).find_map(|sheet| {
        let sign = sheet.found.iter().find(|sign| !sign.allows(sheet.chosen))?;
        Some(conflict(&sign.written, sheet.chosen?))
    });
    foreign.map_or(Ok(()), Err)
}

/// The list's currency, and a note wherever it rests on more than the file.
pub(super) fn settle(sheets: &[&Signs<'_>]) -> Result<(Currency, Vec<Note>), Halt> {
    let possible = sheets.iter().filter_map(|sheet| sheet.possible()).reduce(both);
    let mut written: Vec<&str> =
        sheets.iter().flat_map(|sheet| &sheet.found).map(|sign| sign.written.as_str()).collect();
    written.sort_unstable();
    written.dedup();
    let ask =
        |cause: String, answers: &[Currency]| Err(Question::new(Topic::Currency, cause, answers).into());
    let remembered = sheets.iter().find_map(|sheet| sheet.table.header.layout.currency);
    let as_before = |currency: Currency| {
        let message = format!(
            "The file does not name its currency. It is read in {currency}, as the last one with these headings was."
        );
        Ok((currency, vec![Note::info("currency-remembered", message)]))
    };

    match (sheets.iter().find_map(|sheet| sheet.chosen), possible.as_deref()) {
        (_, Some([])) if sheets.iter().all(|sheet| sheet.possible().is_none_or(|it| !it.is_empty())) => {
            let names: Vec<&str> = sheets.iter().map(|sheet| sheet.table.sheet.name.as_str()).collect();
            let cause =
                format!("Sheets {} are not all in the same currency, and a list has one.", listed(&names));
            Err(Question::new(Topic::Sheet, cause, names).into())
        }
        (Some(chosen), Some(named @ [first, ..])) if !named.contains(&chosen) => {
            Err(conflict(first.as_str(), chosen).into())
        }
        (Some(chosen), _) => {
            let left_out: usize = sheets.iter().map(|sheet| sheet.foreign_rows).sum();
            let message = format!("Rows in another currency than {chosen} are left out: {left_out}.");
            Ok((chosen, Vec::from_iter((left_out > 0).then(|| Note::warning("currency-mixed", message)))))
        }
        (None, Some([only])) => Ok((*only, Vec::new())),
        (None, Some([])) => {
            let mut usual: Vec<Currency> =
                written.iter().filter_map(|sign| meanings(sign).first().copied()).collect();
            usual.sort_unstable();
            usual.dedup();
            ask(format!("The file mixes currencies ({}), and a list has one.", listed(written)), &usual)
        }
        (None, possible)
            if let Some(currency) = remembered.filter(|it| possible.is_none_or(|all| all.contains(it))) =>
        {
            as_before(currency)
        }
        (None, Some([usual, ..])) if ["USD", "JPY"].contains(&usual.as_str()) => {
            let message = format!(
                "The file's currency sign is taken to mean {usual}. If it is another, choose that currency."
            );
            Ok((*usual, vec![Note::warning("currency-assumed", message)]))
        }
        (None, Some(several)) => ask("The file's currency sign fits several currencies.".into(), several),
        (None, None) => ask("The file does not name its currency.".into(), &[]),
    }
}
