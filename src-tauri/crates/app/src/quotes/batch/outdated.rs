//! What has overtaken a quote since it was priced: another list, or a change to what its customer renews.

use std::collections::{BTreeMap, HashMap};

use pricedesk_core::{Month, Note, ProductId, QuoteDraft, QuoteKind, today::NewCost};

use super::cause;
use crate::{
    App, Date, Result,
    customers::CustomerRecord,
    lists::ListSummary,
    quotes::{Among, QuoteSummary, record::QuoteRecord, waiting::waiting, whole::WholeQuote},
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

    /// Says so where a renewal costs more on a later list, which holds by its anniversary.
    pub(in crate::quotes) fn dearer_by_anniversary(
        &self,
        option: &QuoteRecord,
        own: Option<&ListSummary>,
    ) -> Result<Option<Note>> {
        let Some((own, day)) = own.zip(option.anniversary()).filter(|_| !option.figures.early) else {
            return Ok(None);
        };
        // A list that holds already is offered beside the quote, and needs no warning.
        let later = self.list_superseding(own, Month::of(day))?;
        if later.is_none_or(|list| list.month <= Some(Month::of(self.today()))) {
            return Ok(None);
        }
        self.dearer_note(option.filing.quote)
    }

    /// Says so where an undecided quote costs more on the list that will bill it.
    pub(in crate::quotes) fn dearer_note(&self, quote: u32) -> Result<Option<Note>> {
        let quotes = self.quotes_among(Among::These(&[quote]), "")?;
        let costs = self.costs_by_quote(&quotes)?;
        Ok(quotes.iter().find_map(|quote| dearer_list(quote, costs.get(&quote.id)?)).map(|(_, note)| note))
    }
}

/// The first newer list on which an option costs more, and what that leaves of its margin.
pub(super) fn dearer_list(summary: &QuoteSummary, costs: &[NewCost]) -> Option<(u32, Note)> {
    costs.iter().find_map(|new| {
        let more = new.figures.cost.filter(|cost| *cost > new.quoted_cost)? - new.quoted_cost;
        let (list, currency) = (&new.list_name, summary.gist.currency);
        let subject = if summary.options > 1 { "an option" } else { "it" };
        let rise = message!("On “{list}” {subject} costs you {more} {currency} more");
        let message = match new.figures.margin() {
            Some(margin) => message!("{rise}, and earns {}.", margin.worded()),
            None => message!("{rise}."),
        };
        Some((new.list, Note::warning("list-dearer", message)))
    })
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
