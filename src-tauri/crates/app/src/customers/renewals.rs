mod export;
mod filter;
mod page;
mod quoting;

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

pub use filter::RenewalFilter;
use jiff::ToSpan;
pub(crate) use page::RenewalsMemo;
pub use page::{OpenRenewal, RenewalPage};
use pricedesk_core::{
    Currency, CurrencyTotals, Customer, CustomerId, Entry, Figures, Goods, Message, Money, Month, Note, Paid,
    Percent, PriceList, Quote, QuoteBasis, QuoteDraft, QuoteKind, QuoteLine, QuoteTotals, RenewalOutcome,
    RenewalState, Severity, SupplierId, Weeks, is_same_anniversary, last_late_day,
};
pub use quoting::RenewalKey;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{CustomerRecord, cards, merge::contradiction_note};
use crate::{
    App, Date, Result,
    lists::{ListSummary, LoadedList},
    quotes::{Among, QuoteSummary},
    reports::last_word,
};

/// Which renewals to show.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
pub struct RenewalQuery {
    /// The list to price them from.
    pub list: u32,
    pub within_days: u32,
    /// Only those with less margin than this, or with a margin that is not known.
    pub margin_below: Option<Percent>,
}

/// The renewals between two days.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RenewalSpan {
    /// The list to price them from; without one, the latest that is in force.
    pub list: Option<u32>,
    /// Without a first day: the overdue renewals, and those from today on.
    pub from: Option<Date>,
    /// Without a last day: 90 days ahead.
    pub to: Option<Date>,
}

/// The renewals that are due, the soonest first.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Renewals {
    pub rows: Vec<Renewal>,
    /// How many are due whatever their margin.
    pub due: usize,
    /// How many rows have no price in this currency, and so are not in the sums. Nor are the lost ones.
    pub unpriced: usize,
    pub cost: Option<Money>,
    pub customer: Option<Money>,
    pub margin: Option<Percent>,
    pub currency: Currency,
    /// What global customers pay in other currencies, on top of `customer`.
    pub other_currencies: Vec<Paid>,
    /// The owners of all customers, to choose from.
    pub owners: Vec<String>,
}

/// What a renewal comes to: as agreed once it is won, and at today's prices until then.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Renewal {
    pub customer: CustomerId,
    pub name: String,
    /// Who looks after the customer; may be empty.
    pub owner: String,
    /// Whom it was bought from, or else whose list prices it; may be empty.
    pub supplier: String,
    #[ts(type = "string")]
    pub anniversary: Date,
    /// 0 once the anniversary has passed.
    pub days_left: u32,
    /// The level that the renewing quantity reaches, as the trade says it.
    pub level_label: Option<String>,
    pub currency: Currency,
    pub totals: QuoteTotals,
    /// A global customer's sums in other currencies.
    pub other_totals: Vec<CurrencyTotals>,
    pub warnings: Vec<Note>,
    /// The won quote, or else the latest one for this renewal.
    pub quote: Option<u32>,
    /// What that quote asks before tax, while it is undecided.
    pub quoted: Option<Paid>,
    /// What that price earns at the cost that will be billed. Only in a page, and for a quote with one option.
    pub quoted_margin: Option<Percent>,
    pub won: bool,
    pub state: RenewalState,
    /// The last day on which Adobe takes an overdue renewal.
    #[ts(type = "string | null")]
    pub late_until: Option<Date>,
    /// What was sold to the customer for the term that ends, in each currency.
    pub last_year: Vec<Paid>,
}

/// One of a customer's anniversaries.
#[derive(Clone, Copy)]
pub(crate) struct Occasion<'a> {
    pub(crate) record: &'a CustomerRecord,
    pub(crate) anniversary: Date,
}

impl App {
    /// The overdue renewals and those due within so many days, each priced from the list for its customer.
    pub fn renewals(&self, query: &RenewalQuery) -> Result<Renewals> {
        self.find_renewals(&RenewalFilter {
            list: Some(query.list),
            within_days: Some(query.within_days),
            margin_below: query.margin_below,
            ..RenewalFilter::default()
        })
    }

    /// The renewals in a span. Those that are past are there if they were won or lost, or are overdue.
    pub fn renewals_between(&self, span: &RenewalSpan) -> Result<Renewals> {
        let RenewalSpan { list, from, to } = *span;
        self.find_renewals(&RenewalFilter { list, from, to, ..RenewalFilter::default() })
    }

    /// The renewals that fit, each priced from the list for its customer.
    pub fn find_renewals(&self, filter: &RenewalFilter) -> Result<Renewals> {
        let (from, last) = filter.days(self.today())?;
        let first = from.map_or(self.today(), |from| from.max(self.today()));
        let (list, lists) = (self.list_to_renew_from(filter.list)?, self.lists()?);
        let weeks = from.map_or_else(|| Weeks::due_by(first, last), |from| Weeks::between(from, last));
        let (records, owners) = self.store.read(|db| {
            let all = cards::among(db, list.demo)?;
            let due =
                all.iter().filter(|card| card.renewal_weeks.meets(weeks) && filter.admits_owner(&card.owner));
            Ok((cards::records(db, due, first)?, cards::owners(&all).into_values().collect()))
        })?;
        let mut occasions = Vec::new();
        for record in &records {
            let closed = record.ledger.standing().filter_map(Entry::closes).filter(|_| from.is_some());
            let mut days: Vec<_> = record.open_anniversaries().into_iter().flatten().collect();
            days.extend(closed.map(|day| record.customer.own_anniversary(day).unwrap_or(day)));
            days.retain(|day| from.is_none_or(|from| from <= *day) && *day <= last);
            days.sort();
            days.dedup();
            occasions.extend(days.into_iter().map(|anniversary| Occasion { record, anniversary }));
        }
        if filter.supplier.is_some() {
            occasions.retain(|occasion| self.supplier_of(occasion, &lists, &list) == filter.supplier);
        }
        let mut rows = self.renewals_on(&list, &occasions)?;
        rows.sort_by_cached_key(|row| (row.anniversary, row.name.to_lowercase()));
        let due = rows.len();
        rows.retain(|row| filter.admits_margin(row.totals.margin));
        let currency = self.policy()?.conversion(list.currency)?.0;
        Ok(Renewals { due, owners, ..Renewals::of(rows, currency) })
    }

    /// The list that is named, or else the latest in force. While there is none, one without offers.
    pub(crate) fn list_to_renew_from(&self, named: Option<u32>) -> Result<Arc<LoadedList>> {
        if let Some(id) = named.map_or_else(|| self.list_for_renewals(), |id| Ok(Some(id)))? {
            return self.load_list(id);
        }
        let empty = PriceList::new(self.policy()?.sell_currency.unwrap_or(Currency::USD), Vec::new());
        Ok(LoadedList::unstored("", false, empty).into())
    }

    /// Whom a won renewal was bought from, or else whose list prices it.
    fn supplier_of(
        &self,
        occasion: &Occasion,
        lists: &[ListSummary],
        list: &LoadedList,
    ) -> Option<SupplierId> {
        let CustomerRecord { customer, ledger, .. } = occasion.record;
        let sold = ledger.closing(occasion.anniversary).and_then(Entry::sale).and_then(|sale| sale.supplier);
        sold.or_else(|| match self.list_for_customer(lists, list, customer.supplier, customer) {
            Some(id) => lists.iter().find(|other| other.id == id).map(|other| other.supplier),
            None => list.supplier,
        })
    }

    /// The customers whose renewal is overdue, or due by the `last` day.
    pub(crate) fn customers_due(&self, last: Date, demo: bool) -> Result<Vec<CustomerRecord>> {
        let weeks = Weeks::due_by(self.today(), last);
        let mut records = self
            .store
            .read(|db| cards::fitting(db, demo, self.today(), |card| card.renewal_weeks.meets(weeks)))?;
        records.retain(|record| record.customer.renewal_day(self.today()).is_some_and(|day| day <= last));
        Ok(records)
    }

    /// The latest whole list of standard prices that is in force. The demo's serve while there is nothing real.
    pub(crate) fn list_for_renewals(&self) -> Result<Option<u32>> {
        let mut lists = self.lists()?;
        let demo =
            lists.iter().all(|it| it.demo) && self.store.read(|db| cards::among(db, false))?.is_empty();
        lists.retain(|list| list.demo == demo);
        let this_month = Month::of(self.today());
        let rank = |list: &&ListSummary| {
            let is_locked = list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"));
            let begun = list.month.filter(|month| *month <= this_month);
            (!is_locked, !list.filtered, list.month == begun, begun, list.id)
        };
        Ok(lists.iter().max_by_key(rank).map(|list| list.id))
    }

    /// The renewal of each occasion that has one, in no particular order.
    pub(crate) fn renewals_on(&self, list: &LoadedList, occasions: &[Occasion]) -> Result<Vec<Renewal>> {
        let priced = self.price_occasions(list, occasions, false)?;
        Ok(priced.into_iter().map(|(row, _)| row).collect())
    }

    /// The same, each with its lines where it is priced from the list.
    pub(super) fn price_renewals(
        &self,
        list: &LoadedList,
        occasions: &[Occasion],
    ) -> Result<Vec<(Renewal, Vec<QuoteLine>)>> {
        self.price_occasions(list, occasions, true)
    }

    fn price_occasions(
        &self,
        list: &LoadedList,
        occasions: &[Occasion],
        with_lines: bool,
    ) -> Result<Vec<(Renewal, Vec<QuoteLine>)>> {
        let customers: Vec<_> = occasions.iter().map(|occasion| occasion.record.id).collect();
        let saved = self.quotes_among(Among::RenewalsOf(&customers), "")?;
        let suppliers: HashMap<_, _> = self.suppliers()?.into_iter().map(|it| (it.id, it.name)).collect();
        let (known, lists) = (self.promotions(list.demo)?, self.lists()?);
        let mut quotes = HashMap::<_, Vec<_>>::new();
        for quote in saved.iter().filter(|it| it.gist.kind == QuoteKind::Renewal && it.demo == list.demo) {
            quotes.entry(quote.gist.customer).or_default().push(quote);
        }
        let currency = self.policy()?.conversion(list.currency)?.0;
        let (mut priced, mut by_list) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for occasion in occasions {
            let quotes = quotes.get(&Some(occasion.record.id)).map_or(&[][..], Vec::as_slice);
            let Some(mut renewal) = occasion.renewal(quotes, currency, self.today()) else { continue };
            let supplier = self.supplier_of(occasion, &lists, list);
            renewal.supplier = supplier.and_then(|id| suppliers.get(&id)).cloned().unwrap_or_default();
            if occasion.record.ledger.closing(occasion.anniversary).is_some() {
                priced.push((renewal, Vec::new()));
                continue;
            }
            let customer = &occasion.record.customer;
            let other = self.list_for_renewal(&lists, list, customer, occasion.anniversary);
            by_list.entry(other).or_default().push((occasion, renewal));
        }
        let price = |(occasion, renewal): (&Occasion, Renewal), draft: &QuoteDraft, basis: &QuoteBasis| {
            let quote = match with_lines {
                _ if draft.lines.is_empty() => return Ok(None),
                true => basis.with_last_prices(&occasion.record.ledger).price(draft, &known, None)?,
                false => basis.price_briefly(draft, &known)?,
            };
            let renewal = Renewal {
                level_label: quote.level.map(|level| level.label()),
                currency: quote.currency,
                totals: quote.totals,
                other_totals: quote.other_totals.clone(),
                warnings: [renewal.warnings, warnings(&quote)].concat(),
                ..renewal
            };
            Ok(Some((renewal, if with_lines { quote.lines } else { Vec::new() })))
        };
        for (other, open) in by_list {
            let other = other.map(|id| self.load_list(id)).transpose()?;
            let list = other.as_deref().unwrap_or(list);
            let done =
                self.map_bases(list, open, |(occasion, _)| occasion.draft(self.today(), currency), price)?;
            priced.extend(done.into_iter().flatten());
        }
        Ok(priced)
    }
}

impl CustomerRecord {
    /// The overdue anniversary, the renewal date that an early renewal has left, and the coming anniversary.
    pub(super) fn open_anniversaries(&self) -> [Option<Date>; 3] {
        let customer = &self.customer;
        [
            customer.overdue.as_ref().map(|it| it.anniversary),
            customer.renewed_early_for(),
            customer.anniversary,
        ]
    }
}

impl Occasion<'_> {
    /// Where the renewal stands, with figures only if it is won. Nothing where it renewed without a quote.
    fn renewal(&self, quotes: &[&QuoteSummary], currency: Currency, today: Date) -> Option<Renewal> {
        let Self { record, anniversary } = *self;
        let closing = record.ledger.closing(anniversary);
        let sale = closing.and_then(Entry::sale);
        let starts_then = |quote: &&QuoteSummary| {
            quote.gist.starts.is_some_and(|day| is_same_anniversary(day, anniversary))
        };
        let is_for_it = |quote: &&&QuoteSummary| match sale {
            Some(sale) => quote.quote == sale.quote,
            None => quote.state.is_undecided() && starts_then(quote),
        };
        let quote = quotes.iter().find(is_for_it);
        let declined = last_word(&Vec::from_iter(quotes.iter().copied().filter(starts_then)));
        let state = match closing {
            Some(Entry::Settlement(it)) if it.outcome == RenewalOutcome::Renewed => return None,
            Some(Entry::Settlement(_)) => RenewalState::Lost,
            Some(_) => RenewalState::Won,
            None if anniversary < today => RenewalState::Overdue,
            None if record.customer.renewed.is_some_and(|it| it.anniversary == anniversary) => {
                RenewalState::Won
            }
            None if quote.is_some() => RenewalState::Quoted,
            None => RenewalState::Due,
        };
        Some(Renewal {
            customer: record.id,
            name: record.customer.name.clone(),
            owner: record.customer.profile.owner.trim().into(),
            supplier: String::new(),
            anniversary,
            days_left: anniversary.since(today).ok()?.get_days().try_into().unwrap_or_default(),
            level_label: sale.and_then(|sale| sale.level(Goods::Licences)).map(|level| level.label()),
            currency: sale.map_or(currency, |sale| sale.currency),
            totals: sale.map(|sale| sale.totals).unwrap_or_default(),
            other_totals: sale.map(|sale| sale.other_totals.clone()).unwrap_or_default(),
            warnings: (record.contradictions.iter())
                .filter(|it| sale.is_some_and(|sale| sale.quote == it.quote))
                .map(|it| contradiction_note(&record.customer.name, it))
                .chain(declined.filter(|_| closing.is_none()).map(declined_note))
                .collect(),
            quote: quote.map(|quote| quote.id),
            quoted: quote.filter(|_| closing.is_none()).and_then(|QuoteSummary { gist, .. }| {
                Some(Paid { currency: gist.currency, amount: gist.before_tax? })
            }),
            quoted_margin: None,
            won: state == RenewalState::Won,
            state,
            late_until: (state == RenewalState::Overdue).then(|| last_late_day(anniversary)),
            last_year: record.ledger.paid_until(anniversary),
        })
    }

    fn draft(&self, today: Date, currency: Currency) -> (QuoteDraft, Customer) {
        let mut customer = self.record.customer.clone();
        customer.overdue.take_if(|overdue| overdue.anniversary != self.anniversary);
        if let Some(day) = customer.renewed_early_for().filter(|day| *day < self.anniversary) {
            customer.roll_forward(day.saturating_add(1.day()));
        }
        // Adobe takes no order more than a year ahead, so a later renewal is priced as of its own day.
        let order_date = Some(self.anniversary).filter(|day| *day > today.saturating_add(1.year()));
        let draft = QuoteDraft { order_date, ..customer.renewal_draft() };
        (self.record.with_yearly_lines(draft, self.anniversary, currency), customer)
    }
}

impl Renewals {
    fn of(rows: Vec<Renewal>, currency: Currency) -> Self {
        let counted = || rows.iter().filter(|row| row.state != RenewalState::Lost);
        let in_currency = || counted().filter(|row| row.currency == currency);
        let known = || in_currency().filter_map(|row| row.totals.cost.zip(row.totals.customer));
        let (cost, customer) = known().reduce(|sum, row| (sum.0 + row.0, sum.1 + row.1)).unzip();
        let costed = in_currency().filter_map(|row| row.totals.cost.and(row.totals.costed_price()));
        let margin = Figures { cost, customer: costed.reduce(|one, other| one + other) }.margin();
        let (due, unpriced) = (rows.len(), counted().count() - known().count());
        let mut abroad = BTreeMap::<_, Money>::new();
        for (currency, amount) in in_currency()
            .flat_map(|row| &row.other_totals)
            .filter_map(|it| Some((it.currency, it.totals.customer?)))
        {
            abroad.entry(currency).and_modify(|sum| *sum = *sum + amount).or_insert(amount);
        }
        let other_currencies =
            abroad.into_iter().map(|(currency, amount)| Paid { currency, amount }).collect();
        Self { due, unpriced, cost, customer, margin, currency, other_currencies, rows, owners: Vec::new() }
    }
}

fn declined_note(quote: &QuoteSummary) -> Note {
    let message = message!(
        "{} was lost, so the reports count this renewal as lost. Quote again, or mark it as lost here too.",
        quote.number.as_str()
    );
    Note::warning("renewal-declined", message)
}

/// The quote's warnings, each said once, with the products that it is about.
pub(crate) fn warnings(quote: &Quote) -> Vec<Note> {
    let mut of_lines: Vec<(&Note, Vec<&str>)> = Vec::new();
    for line in &quote.lines {
        for note in line.fault.iter().chain(&line.notes) {
            match of_lines.iter_mut().find(|(same, _)| *same == note) {
                Some((_, products)) => products.push(&line.product),
                None => of_lines.push((note, vec![&line.product])),
            }
        }
    }
    let named = of_lines.into_iter().map(|(note, products)| Note {
        severity: note.severity,
        ..Note::warning(&note.code, message!("{}: {note}", Message::join(products, ", ")))
    });
    quote
        .faults
        .iter()
        .chain(&quote.notes)
        .cloned()
        .chain(named)
        .filter(|note| note.severity == Severity::Warning)
        .collect()
}
