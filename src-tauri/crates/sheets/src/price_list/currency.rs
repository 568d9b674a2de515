//! Which currency a list is in, from all that its file says.

use pricedesk_core::{Currency, Note};

use super::fields::{COST, CURRENCY, STREET};
use crate::{
    Error,
    currency::{is_sign, meanings, mentions},
    mapping::{Content, Field, Halt, Header, Question, Survey, Table, Topic, listed},
    read::{Cell, Row, Rows, Unreadable, Written},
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

/// The sign that a price shows: in its text, or by its cell's format.
fn beside(row: Row<'_>, column: usize) -> Option<&str> {
    match row.shown(column) {
        Cell::Text(text) => Written::parse(text).map(|price| price.symbol).filter(|sign| !sign.is_empty()),
        Cell::Number(_) => row.look(column).sign,
        _ => None,
    }
}

/// The currencies that a column can be in, if its heading or all of its first prices name one.
pub(crate) fn of_column(header: &Header, head: &Rows, column: usize) -> Option<Vec<Currency>> {
    let prices = head.iter().filter(|row| row.number > header.row && Content::Amount.fits(row.shown(column)));
    let signs = prices.map(|row| beside(row, column).map(meanings));
    let shown = || signs.reduce(|one, other| one.zip(other).map(|(one, other)| both(one, other)))?;
    in_heading(header, column).map(|sign| sign.meanings).or_else(shown).filter(|all| !all.is_empty())
}

/// Of a field's columns in several currencies, keeps the cost's in the chosen one, and the street price's in the cost's.
pub(super) fn choose_column(header: &mut Header, head: &Rows, field: &Field, chosen: Option<Currency>) {
    let of_cost = header.column(&COST).and_then(|cost| of_column(header, head, cost));
    let remembered = header.layout.currency.filter(|_| question(header, head).is_some());
    let Some(wanted) = of_cost.clone().or(chosen.or(remembered).map(|currency| vec![currency])) else {
        return;
    };
    let fits = |header: &Header, column: usize| {
        of_column(header, head, column).is_none_or(|possible| !both(possible, wanted.clone()).is_empty())
    };
    header.prefer(field, fits);
    // The first prices alone do not rule a column out: the rows below them may be in the chosen currency.
    let is_foreign = |column: &usize| {
        !fits(header, *column) && (of_cost.is_some() || in_heading(header, *column).is_some())
    };
    let columns: Vec<usize> =
        header.column(field).into_iter().chain(header.rivals(field).iter().copied()).collect();
    if *field == STREET && !header.is_chosen(field) && columns.iter().all(is_foreign) {
        header.set(field, None);
    }
}

/// Asks for the currency where the cost has a column for each of several.
pub(super) fn question(header: &Header, head: &Rows) -> Option<Question> {
    let rivals = header.rivals(&COST);
    let usual = |column: &usize| of_column(header, head, *column)?.first().copied();
    let mut currencies: Vec<Currency> = rivals.iter().map(usual).collect::<Option<_>>()?;
    currencies.sort_unstable();
    currencies.dedup();
    let cause = format!(
        "The cost is given in {}, and a list has one currency.",
        listed(currencies.iter().map(Currency::as_str))
    );
    let is_open = currencies.len() > 1 && !rivals.iter().any(|column| header.hidden.contains(column));
    is_open.then(|| Question::new(Topic::Currency, cause, currencies))
}

/// The signs that a text states ("Prices in EUR", "Currency: EUR"), or all that it has.
fn in_text(text: &str, stated: bool) -> Vec<Sign> {
    let states =
        |word: &str| ["in", "en", "i"].contains(&word.to_lowercase().as_str()) || CURRENCY.is_headed(word);
    let wanted = mentions(text).into_iter().filter(|(before, _)| !stated || states(before));
    wanted.map(|(_, sign)| Sign::new(sign)).collect()
}

/// The currencies that the sheets without prices state for the workbook, in a line or under a heading.
pub(super) fn on_other_sheets(survey: &Survey) -> Option<Vec<Currency>> {
    let is_notes =
        |table: &&Table| !table.used && !table.sheet.hidden && table.header.column(&COST).is_none();
    let mut signs = Vec::new();
    for table in survey.tables.iter().filter(is_notes) {
        let rows: Vec<Row<'_>> = table.head.iter().collect();
        for (place, row) in rows.iter().enumerate() {
            signs.extend(in_text(&row.cells().map(Cell::excerpt).collect::<Vec<_>>().join(" "), true));
            if let Some(column) = row.cells().position(|cell| CURRENCY.is_headed(&cell.text())) {
                let below = rows[place + 1..].iter().map(|row| row.cell(column).text());
                signs.extend(below.take_while(|text| is_sign(text)).map(|text| Sign::new(&text)));
            }
        }
    }
    common(&signs).filter(|possible| !possible.is_empty())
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
    /// Whether they name a currency at all.
    table_names_one: bool,
    /// The signs that the title states.
    stated: Vec<Sign>,
    /// The rows left out for being in another currency than the chosen one.
    foreign_rows: usize,
    /// "$" is what an American spreadsheet gives any amount. As the only format, it gives way to the user's word.
    dollar_gives_way: bool,
    /// Whether prices that are formatted in dollars are read in the chosen currency all the same.
    overrules_format: bool,
}

impl<'a> Signs<'a> {
    pub(super) fn new(table: &'a Table, chosen: Option<Currency>) -> Self {
        let stated = table.captions().flat_map(|caption| in_text(&caption, true)).collect();
        let cost = table.header.column(&COST);
        let mut signs = table.body().filter_map(|row| beside(row, cost?));
        Self {
            table,
            chosen,
            found: Vec::new(),
            table_fits: true,
            table_names_one: false,
            stated,
            foreign_rows: 0,
            dollar_gives_way: !Sign::new("$").allows(chosen) && signs.all(|sign| sign == "$"),
            overrules_format: false,
        }
    }

    pub(super) fn begin_table(&mut self, header: &Header) {
        let signs = [COST, STREET].map(|field| in_heading(header, header.column(&field)?));
        (self.table_fits, self.table_names_one) = (true, signs.iter().any(Option::is_some));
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

    /// Records a row's currency cell and the signs in its prices' text and formats, and tells whether the row is wanted.
    pub(super) fn admit(
        &mut self,
        cell: Cell<'_>,
        beside_prices: [&str; 2],
        formats: [Option<&str>; 2],
    ) -> Result<bool, Unreadable> {
        let (mut fits, chosen) = (self.table_fits, self.chosen);
        if !cell.is_unknown() {
            fits &= self.note(&cell.text()).ok_or_else(|| cell.unreadable("is not a currency"))?;
        }
        for sign in beside_prices.into_iter().filter(|sign| !sign.is_empty()) {
            fits &= self.note(sign).unwrap_or(true);
        }
        // A format is easily left over from another list. Where it contradicts the file's words, the user decides.
        let has_words = self.table_names_one || !cell.is_unknown() || !self.stated.is_empty();
        for sign in formats.into_iter().flatten().filter(|_| !has_words || chosen.is_none()) {
            if sign == "$" && self.dollar_gives_way && self.found.is_empty() {
                self.overrules_format = true;
                continue;
            }
            if self.found.is_empty() {
                self.found.extend(self.stated.first().cloned());
            }
            fits &= self.note(sign).unwrap_or(true);
        }
        self.foreign_rows += usize::from(!fits);
        Ok(fits)
    }

    /// The currencies that the sheet can be in: none for a mix, and nothing where it does not say.
    /// A title only narrows what the cells say, and a mere mention in it gives way to the user.
    fn possible(&self) -> Option<Vec<Currency>> {
        let mut possible = common(self.found.iter().filter(|sign| sign.allows(self.chosen)));
        let captions = self.table.captions().filter(|_| self.chosen.is_none());
        let mentioned: Vec<Sign> = captions.flat_map(|caption| in_text(&caption, false)).collect();
        for hint in [&self.stated, &mentioned].into_iter().filter_map(common) {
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
    let message = message!("The file's prices are in {named}, not {chosen}.")
        .advise("Leave --currency out; to convert, use --sell-currency and --rate.", "");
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
pub(super) fn settle(
    sheets: &[&Signs<'_>],
    elsewhere: Option<Vec<Currency>>,
) -> Result<(Currency, Vec<Note>), Halt> {
    let possible = sheets.iter().filter_map(|sheet| sheet.possible()).reduce(both);
    // Another sheet's word only fills a gap or narrows a sign, and gives way to the user's.
    let elsewhere = elsewhere.filter(|_| sheets.iter().all(|sheet| sheet.chosen.is_none()));
    let narrowed = elsewhere.map(|stated| possible.iter().cloned().fold(stated, both));
    let possible = narrowed.filter(|narrowed| !narrowed.is_empty()).or(possible);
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
            let message = message!("Rows in another currency than {chosen} are left out: {left_out}.");
            let mut notes = Vec::from_iter((left_out > 0).then(|| Note::warning("currency-mixed", message)));
            if sheets.iter().any(|sheet| sheet.overrules_format) {
                let message = message!("Prices that are formatted with “$” are read in {chosen}, as chosen.");
                notes.push(Note::warning("currency-overruled", message));
            }
            Ok((chosen, notes))
        }
        (None, Some([only])) if sheets.iter().all(|sheet| sheet.possible().is_none()) => {
            let message =
                message!("The prices are read in {only}, which only another sheet of the file names.");
            Ok((*only, vec![Note::warning("currency-elsewhere", message)]))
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
