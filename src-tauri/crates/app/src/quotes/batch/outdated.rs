//! What has overtaken a quote since it was priced: another list, or a change to what its customer renews.

use std::collections::{BTreeMap, HashMap};

use pricedesk_core::{
    Currency, Figures, Money, Month, Note, Percent, ProductId, QuoteDraft, QuoteKind, same_code,
    today::NewCost,
};

use super::cause;
use crate::{
    App, Date, Result,
    customers::CustomerRecord,
    lists::ListSummary,
    quotes::{
        Among, QuoteSummary,
        record::QuoteRecord,
        waiting::{on_list, waiting},
        whole::WholeQuote,
    },
};

impl App {
    /// For each undecided quote that a newer list may concern, what its options cost there.
    pub(super) fn costs_by_quote(&self, quotes: &[QuoteSummary]) -> Result<HashMap<u32, Vec<NewCost>>> {
        let undecided = quotes.iter().filter(|quote| quote.state.is_undecided());
        let undecided: Vec<_> = undecided.map(|quote| waiting(quote, String::new())).collect();
        let mut costs = HashMap::<_, Vec<_>>::new();
        for (quote, cost) in self.new_costs(&Vec::from_iter(&undecided))? {
            costs.entry(quote.id).or_default().push(cost);
        }
        Ok(costs)
    }

    /// What those of these quotes that have one option earn at their price, on the list that will bill them.
    pub(crate) fn margins_when_billed(&self, ids: &[u32]) -> Result<HashMap<u32, Percent>> {
        let mut quotes = self.quotes_among(Among::These(ids), "")?;
        quotes.retain(|quote| quote.options == 1);
        let costs = self.costs_by_quote(&quotes)?;
        let margin = |quote: &QuoteSummary| {
            let new = costs.get(&quote.id).and_then(|costs| costs.first());
            Some((quote.id, new.map_or(quote.gist.margin, |new| new.figures.margin())?))
        };
        Ok(quotes.iter().filter_map(margin).collect())
    }

    /// Says so where an option of a renewal costs more on a later list, which holds by its anniversary.
    pub(in crate::quotes) fn dearer_by_anniversary(
        &self,
        quote: &WholeQuote,
        lists: &[ListSummary],
    ) -> Result<Option<Note>> {
        let today = self.today();
        let subject = if quote.options.len() > 1 { "an option" } else { "it" };
        let dearer = |option: &QuoteRecord| {
            let own = lists.iter().find(|list| list.id == option.list);
            let Some((own, day)) = own.zip(option.anniversary()) else { return Ok(None) };
            let later = self.list_superseding(own, option.draft.month_that_bills(day, today))?;
            // A list that holds already is offered beside the quote, and needs no warning.
            self.dearer_on(later.filter(|list| list.month > Some(Month::of(today))), option, subject)
        };
        quote.options.iter().find_map(|option| dearer(option).transpose()).transpose()
    }

    /// Says so where an option that is ordered now costs more on the list that will bill it, or because its code has ended.
    pub(in crate::quotes) fn dearer_when_ordered(&self, option: &QuoteRecord) -> Result<Option<Note>> {
        let Some(own) = self.lists()?.into_iter().find(|list| list.id == option.list) else {
            return Ok(None);
        };
        let ordered = option.draft.order_date.map_or(self.today(), |day| day.max(self.today()));
        let renewal = option.anniversary().map(|day| option.draft.month_that_bills(day, self.today()));
        let month = renewal.unwrap_or(Month::of(ordered));
        let newer = self.list_superseding(&own, month)?;
        let ended = option.basis.codes_ended_by(&option.figures, ordered);
        let Some((code, end)) = ended.first() else { return self.dearer_on(newer, option, "it") };
        let mut without = option.clone();
        for line in &mut without.draft.lines {
            line.code.take_if(|typed| ended.iter().any(|(code, _)| same_code(code, typed.trim())));
        }
        let dearer = self.dearer_on(newer.or(Some(own)), &without, "it")?;
        Ok(dearer.map(|note| note.reworded(message!("{code} ended on {end}. {note}"))))
    }

    fn dearer_on(
        &self,
        list: Option<ListSummary>,
        option: &QuoteRecord,
        subject: &str,
    ) -> Result<Option<Note>> {
        let Some(list) = list.map(|list| self.load_list(list.id)).transpose()? else { return Ok(None) };
        let costs = on_list(option, &list.catalogue());
        Ok(costs.and_then(|costs| dearer_note(subject, &list.name, costs, option.figures.currency)))
    }
}

/// The first newer list on which an option costs more.
pub(super) fn dearer_list(summary: &QuoteSummary, costs: &[NewCost]) -> Option<(u32, Note)> {
    let subject = if summary.options > 1 { "an option" } else { "it" };
    costs.iter().find_map(|new| {
        let note =
            dearer_note(subject, &new.list_name, (new.quoted_cost, new.figures), summary.gist.currency);
        Some((new.list, note?))
    })
}

/// How much more than the `quoted` cost a list asks, and what that leaves of the margin.
fn dearer_note(
    subject: &str,
    list: &str,
    (quoted, new): (Money, Figures),
    currency: Currency,
) -> Option<Note> {
    let more = new.cost.filter(|cost| *cost > quoted)? - quoted;
    let rise = message!("On “{list}” {subject} costs you {more} {currency} more");
    let message = match new.margin() {
        Some(margin) => message!("{rise}, and earns {}.", margin.worded()),
        None => message!("{rise}."),
    };
    Some(Note::warning("list-dearer", message))
}

/// Where neither a list nor Adobe has told this month's cost.
pub(super) fn past_month(
    option: &QuoteRecord,
    lists: &[ListSummary],
    costs: &[NewCost],
    today: Date,
) -> Option<Note> {
    let own = lists.iter().find(|list| list.id == option.list && !list.demo)?.month?;
    let mut known = costs.iter().map(|cost| cost.month).chain(option.checked().map(Month::of)).chain([own]);
    known.all(|month| month < option.current_month(today)).then(|| {
        let message = message!("These are the prices of {own}. Import this month's list, and reprice.");
        Note::warning("list-past", message)
    })
}

/// Where the renewal has been closed otherwise, or no option has the seats that the customer renews today.
pub(super) fn changed_renewal(quote: &WholeQuote, buyer: &CustomerRecord, today: Date) -> Option<Note> {
    let main = quote.main();
    // An early renewal may be for a part of the seats.
    let term =
        main.figures.period.filter(|_| main.draft.kind == QuoteKind::Renewal && !main.figures.early)?;
    let renewing = match buyer.renewal_until(term.from, today) {
        Ok(draft) => Seats::of(&draft),
        // An earlier renewal that is still open says nothing against this one.
        Err(error) => return (error.code != "renewal-missing").then(|| cause(&error)),
    };
    if quote.options.iter().any(|option| Seats::of(&option.draft).agree_with(&renewing)) {
        return None;
    }
    let message = match (Seats::of(&main.draft).total(), renewing.total()) {
        (quoted, held) if quoted == held => message!("The customer renews other products than these."),
        (quoted, held) => message!("The customer renews another number of seats: {held}, not {quoted}."),
    };
    Some(Note::warning("seats-differ", message))
}

/// A draft's seats of each product. Those of products that were typed by name are under `None`.
struct Seats(BTreeMap<Option<ProductId>, u32>);

impl Seats {
    fn of(draft: &QuoteDraft) -> Self {
        let mut seats = BTreeMap::<_, u32>::new();
        for line in &draft.lines {
            let sum = seats.entry(line.product.parse().ok()).or_default();
            *sum = sum.saturating_add(line.quantity.trim().parse().unwrap_or_default());
        }
        Self(seats)
    }

    fn total(&self) -> u32 {
        self.0.values().copied().fold(0, u32::saturating_add)
    }

    fn agree_with(&self, other: &Self) -> bool {
        self.0 == other.0 || (self.0.contains_key(&None) && self.total() == other.total())
    }
}
