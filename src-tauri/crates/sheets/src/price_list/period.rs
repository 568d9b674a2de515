//! Whether a list's prices are a month's or a year's, and their turning into a year's.

use pricedesk_core::{Money, Note, Offer, twelve_months};

use super::{
    fields::{COST, PERIOD, STREET},
    offers::Offers,
};
use crate::{
    mapping::{
        Content, Header, Period, PricePer, Question, Table, Topic, months_in, other_term_in, period_in,
        period_of_title,
    },
    read::{Cell, Row, Unreadable},
};

const OTHER_TERM: &str = "is neither a month nor a year, so a year's price is not known";

/// What one sheet says about the period of each offer's prices.
#[derive(Default)]
pub(super) struct Periods {
    /// For each offer, that of the cost and that of the street price's heading.
    said: Vec<(Period, Period)>,
    title: Remark,
    /// The last remark between the rows that named a period, and the number of offers above it.
    remark: (Remark, usize),
    cost: Remark,
    /// The months that the cost's heading names, where they are neither one nor twelve.
    other_term: Option<u32>,
    street: Period,
    /// The column of billing periods, and whether its heading or the user says that it is one.
    column: Option<(usize, bool)>,
    has_monthly_cell: bool,
    /// Neighbouring rows mostly repeat these, and are spared reading them again.
    last_cell: (String, Option<u32>, Period),
    last_name: (String, Period),
    /// Why the first offer in doubt is so.
    doubt: Option<String>,
}

/// A text, and the period that it names.
#[derive(Default)]
struct Remark {
    text: String,
    period: Period,
}

impl Remark {
    fn new(text: &str, period: Period) -> Self {
        Self { text: Cell::Text(text.trim()).excerpt(), period }
    }
}

impl Periods {
    pub(super) fn new(table: &Table) -> Self {
        let titles = table.captions().map(|caption| Remark::new(&caption, period_of_title(&caption)));
        let weight = |title: &Remark| {
            [Period::Year, Period::Unclear, Period::Month].iter().position(|it| *it == title.period)
        };
        Self { title: titles.max_by_key(weight).unwrap_or_default(), ..Self::default() }
    }

    pub(super) fn begin_table(&mut self, header: &Header) {
        let heading = |field| header.column(field).map_or("", |column| header.heading(column));
        let cost = heading(&COST);
        self.other_term = other_term_in(cost).filter(|_| period_in(cost) == Period::Unsaid);
        self.cost = Remark::new(cost, self.other_term.map_or(period_in(cost), |_| Period::Unclear));
        self.street = period_in(heading(&STREET));
        let is_sure = header.is_chosen(&PERIOD) || PERIOD.is_headed(heading(&PERIOD));
        self.column = header.column(&PERIOD).map(|column| (column, is_sure));
    }

    /// Takes a row that is no offer. It may head the rows below it, or be a footnote to all.
    pub(super) fn remark(&mut self, row: Row<'_>) {
        let mut filled = row.cells().filter(|cell| !cell.is_empty());
        if let (Some(Cell::Text(text)), None) = (filled.next(), filled.next()) {
            let remark = Remark::new(text, period_of_title(text).hinted());
            if remark.period != Period::Unsaid {
                self.remark = (remark, self.said.len());
            }
        }
    }

    /// Records the period of the next offer, whose cost is in `column` of `row`.
    pub(super) fn record(&mut self, offer: &Offer, row: Row<'_>, column: usize) -> Result<(), Unreadable> {
        use Period::*;
        if self.other_term.is_some_and(|months| months < 12) {
            return Err(Cell::Text(&self.cost.text).unreadable(OTHER_TERM));
        }
        let id = offer.id.as_str();
        let by_id = match id.strip_suffix("-M") {
            Some(_) if Content::OfferId.fits(Cell::Text(id)) => Month,
            Some(_) => Unclear,
            None => Unsaid,
        };
        let by_format = if row.look(column).per_month { Month } else { Unsaid };
        let (by_cell, by_name) = (self.by_cell(row)?, self.by_name(&offer.product));
        let witnesses = [
            (by_id, id),
            (by_format, "per month"),
            (by_cell, &self.last_cell.0),
            (by_name, &offer.product),
            (self.remark.0.period, &self.remark.0.text),
        ];
        let (own, words) =
            witnesses.into_iter().find(|(period, _)| *period != Unsaid).unwrap_or((Unsaid, ""));
        let (cost, title) = (&self.cost, &self.title);
        let (period, one, other) = match (cost.period, title.period, own) {
            (Month | Unclear, ..) => (cost.period, &*cost.text, None),
            (Year, Month, _) => (Unclear, &*title.text, Some(&*cost.text)),
            (Year, _, Month) => (Unclear, words, Some(&*cost.text)),
            (Year, ..) => (Year, "", None),
            (_, Year, Month) | (_, Month, Year) => (Unclear, words, Some(&*title.text)),
            (_, Month, _) | (_, _, Unsaid) => (title.period, &*title.text, None),
            _ => (own, words, None),
        };
        if period == Unclear && self.doubt.is_none() {
            let says = format!("says “{}”", Cell::Text(one).excerpt());
            let but = other.map(|other| format!(", but also “{other}”")).unwrap_or_default();
            self.doubt = Some(format!("For row {} the file {says}{but}.", row.number));
        }
        self.said.push((period, self.street));
        Ok(())
    }

    fn by_cell(&mut self, row: Row<'_>) -> Result<Period, Unreadable> {
        let Some((column, is_sure)) = self.column else { return Ok(Period::Unsaid) };
        let cell = row.shown(column);
        let text = cell.text();
        if self.last_cell.0 != text {
            let period = match &*text {
                "12" => Period::Year,
                "1" | "M" => Period::Unclear,
                text => period_in(text),
            };
            self.last_cell = (text.to_string(), months_in(&text), period);
        }
        let period = match self.last_cell.1 {
            Some(1) => Period::Month,
            Some(12) => Period::Year,
            _ if self.cost.period != Period::Unsaid => Period::Unsaid,
            Some(..12) => return Err(cell.unreadable(OTHER_TERM)),
            // Adobe's three-year commitments are priced by the year, but another's may not be.
            Some(_) => Period::Unclear,
            None => self.last_cell.2,
        };
        self.has_monthly_cell |= period == Period::Month;
        Ok(if is_sure { period } else { period.hinted() })
    }

    /// "Acrobat Pro (monthly)" is a hint. "Annual" in a name is not: it is there for the contract, however billed.
    fn by_name(&mut self, name: &str) -> Period {
        if self.last_name.0 != name {
            let may_be_monthly = |at: usize| {
                let letters = name.get(at + 1..at + 4).unwrap_or_default();
                ["ont", "ona", "ens", "aan"].iter().any(|rest| rest.eq_ignore_ascii_case(letters))
            };
            let is_monthly = memchr::memchr2_iter(b'm', b'M', name.as_bytes()).any(may_be_monthly)
                && matches!(period_in(name), Period::Month | Period::Unclear);
            name.clone_into(&mut self.last_name.0);
            self.last_name.1 = if is_monthly { Period::Unclear } else { Period::Unsaid };
        }
        self.last_name.1
    }

    fn has(&self, period: Period) -> bool {
        self.said.iter().any(|(said, _)| *said == period)
    }

    /// Puts the rows that say nothing in doubt, where that is odd in this file.
    fn doubt_the_silent(&mut self, file_has_months: bool) {
        let (footnote, above) = &self.remark;
        let cause = if footnote.period == Period::Unclear && *above == self.said.len() {
            format!("Below the prices the file says “{}”.", footnote.text)
        } else if self.has_monthly_cell || (file_has_months && !self.has(Period::Month)) {
            "Some rows have a month's price, and others do not say.".into()
        } else {
            return;
        };
        for (said, _) in self.said.iter_mut().filter(|(said, _)| *said == Period::Unsaid) {
            *said = Period::Unclear;
            self.doubt.get_or_insert_with(|| cause.clone());
        }
    }
}

/// What came of settling a list's periods.
pub(super) struct Settled {
    pub(super) notes: Vec<Note>,
    /// Whether the file speaks of a month at all.
    pub(super) has_hint: bool,
}

/// Makes every price a year's.
///
/// The user's word settles what is in doubt, and overrules what the file says of all its prices alike. Rows that the
/// file tells apart keep their periods. Last time's answer serves only where the file leaves the matter open.
pub(super) fn settle(sheets: &mut [Offers<'_>], chosen: Option<PricePer>) -> Result<Settled, Question> {
    use Period::*;
    let has = |sheets: &[Offers<'_>], period| sheets.iter().any(|sheet| sheet.periods.has(period));
    let has_months = has(sheets, Month);
    sheets.iter_mut().for_each(|sheet| sheet.periods.doubt_the_silent(has_months));
    let [has_doubt, has_years, has_silent] = [Unclear, Year, Unsaid].map(|period| has(sheets, period));
    let has_hint = has_months || has_doubt;
    let layouts = sheets.iter().map(|sheet| &sheet.table.header.layout);
    let remembered =
        layouts.filter(|it| has_doubt || !it.price_per_needs_hint).find_map(|layout| layout.price_per);
    let answer = chosen.or(remembered);
    if let (None, Some(doubt)) = (answer, sheets.iter().find_map(|sheet| sheet.periods.doubt.as_ref())) {
        let cause = format!("{doubt} It is not clear whether such prices are a month's or a year's.");
        return Err(Question::new(Topic::PricePer, cause, ["month", "year"]));
    }
    let overruled = match chosen {
        Some(PricePer::Month) => has_years && !has_hint,
        Some(PricePer::Year) => has_months && !(has_doubt || has_years || has_silent),
        None => false,
    };
    let is_monthly = |said: Period| match said {
        Month => !overruled,
        Year => overruled,
        Unclear => answer == Some(PricePer::Month),
        Unsaid => answer == Some(PricePer::Month) && !has_hint,
    };
    let monthly: usize = sheets.iter_mut().map(|sheet| to_years(sheet, &is_monthly, overruled)).sum();

    let period = if answer == Some(PricePer::Month) { "a month's" } else { "a year's" };
    let mut notes = Vec::new();
    if overruled {
        let message = format!("The prices are taken as {period}, as chosen, though the file says otherwise.");
        notes.push(Note::warning("price-per-overruled", message));
    }
    if chosen.is_none() && (has_doubt || (has_silent && is_monthly(Unsaid))) {
        let message = format!(
            "Prices that the file leaves open are taken as {period}, as in the last one with these headings."
        );
        notes.push(Note::info("price-per-remembered", message));
    }
    if monthly > 0 {
        let message = message!("Offers with a month's price, which is multiplied by 12: {monthly}.");
        notes.push(Note::info("prices-monthly", message));
    }
    Ok(Settled { notes, has_hint })
}

/// Multiplies a sheet's monthly prices, and gives the number of offers that had them.
fn to_years(sheet: &mut Offers<'_>, is_monthly: &dyn Fn(Period) -> bool, overruled: bool) -> usize {
    let said = &sheet.periods.said;
    // Beside a month's cost, a street price is either a little more or some fourteen times as much.
    let vote = |offer: &Offer| {
        let yearly = twelve_months(offer.list_price.filter(|cost| *cost > Money::ZERO)?)?;
        offer.street.map(|street| if street < yearly - street { 1 } else { -1 })
    };
    let monthly = sheet.offers.iter().zip(said).filter(|(_, (cost, _))| is_monthly(*cost));
    let votes: i64 = monthly.filter_map(|(offer, _)| vote(offer)).sum();
    let mut count = 0;
    for (offer, (cost, street)) in sheet.offers.iter_mut().zip(said) {
        offer.per_month = is_monthly(*cost);
        let street_is_monthly = match street {
            Period::Month => !overruled || offer.per_month,
            Period::Year if !overruled => false,
            _ => offer.per_month && votes >= 0,
        };
        if offer.per_month {
            offer.list_price = offer.list_price.and_then(twelve_months);
            count += 1;
        }
        if street_is_monthly {
            offer.street = offer.street.and_then(twelve_months);
        }
    }
    count
}
