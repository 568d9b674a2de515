use std::collections::{BTreeSet, HashMap, HashSet};

use pricedesk_core::{
    Catalogue, Currency, Customer, CustomerId, Figures, MarkKind, Movement, Percent, Policy, Quote,
    QuoteBasis, QuoteDraft, QuoteKind, QuoteLine, QuoteTotals, RuleIndex, SupplierId, described,
    today::WaitingQuote,
};
use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Among,
    record::{self, OpenOption},
};
use crate::{App, Date, Result, lists::LoadedList, span::days_after};

const RENEWALS_WITHIN_DAYS: u32 = 90;

/// What another list does to an open quote or a coming renewal.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Impact {
    /// Nothing for a renewal.
    pub quote: Option<u32>,
    pub customer: Option<CustomerId>,
    /// The quote's number, or "Renewal".
    pub name: String,
    pub customer_name: String,
    /// The day of the quote, or the anniversary.
    #[ts(type = "string")]
    pub date: Date,
    pub currency: Currency,
    /// A quote's own figures, or a renewal's on the old list.
    pub before: QuoteTotals,
    pub after: QuoteTotals,
    /// The margin that is left at the new cost if the customer price stays.
    pub margin_at_old_price: Option<Percent>,
    pub moved: Vec<Movement>,
    /// The products that the new list withdraws, or no longer has.
    pub withdrawn: Vec<String>,
}

/// Today's rules for the new list.
struct Rules {
    policy: Policy,
    index: RuleIndex,
    today: Date,
}

impl Rules {
    fn for_list(app: &App, list: &LoadedList) -> Result<Self> {
        let policy = app.policy_for(list)?;
        Ok(Self { index: RuleIndex::new(&policy.rules), policy, today: app.today() })
    }
}

impl App {
    /// The open quotes, and the renewals of the next 90 days, that the new list gives other figures or that hold an
    /// offer which it withdraws. Those of neither list's supplier are left out, and so are the quotes that expired
    /// months ago. No quote is changed.
    pub fn quote_impacts(&self, old: &LoadedList, new: &LoadedList) -> Result<Vec<Impact>> {
        let waiting = self.quotes_in_mind(new.demo)?;
        let mut impacts = self.quotes_hit(old, new, &Vec::from_iter(waiting.iter().map(|it| it.id)), &[])?;
        // A renewal that has been quoted is hit through its quote, and must not count twice.
        let quoted: HashSet<_> =
            waiting.iter().filter_map(|it| Some((Some(it.customer?), it.renews?))).collect();
        let renewals = self.renewals_hit(old, new, days_after(self.today(), RENEWALS_WITHIN_DAYS))?;
        impacts.extend(renewals.into_iter().filter(|it| !quoted.contains(&(it.customer, it.date))));
        Ok(impacts)
    }

    /// The undecided quotes that have not been given up, the latest first.
    pub(crate) fn quotes_in_mind(&self, demo: bool) -> Result<Vec<WaitingQuote>> {
        let (mut waiting, _) = self.unwon_quotes(Among::Open, demo)?;
        waiting.retain(|quote| !quote.is_forgotten(self.today()));
        Ok(waiting)
    }

    /// What the new list does to any option of the `open` quotes, and then to the `won` options.
    pub(crate) fn quotes_hit(
        &self,
        old: &LoadedList,
        new: &LoadedList,
        open: &[u32],
        won: &[u32],
    ) -> Result<Vec<Impact>> {
        let catalogues = &[old.catalogue(), new.catalogue()];
        let mut options = self.store.read(|db| record::options_beside(db, open))?;
        options.extend(self.store.read(|db| record::options_with(db, won))?);
        let lists = self.lists()?;
        // A quote from a later month has the new list behind it already.
        let is_later = |id| {
            let month = lists.iter().find(|list| list.id == id).and_then(|list| list.month);
            month.zip(new.month).is_some_and(|(own, new)| own > new)
        };
        let rules = Rules::for_list(self, new)?;
        let mut suppliers = HashMap::new();
        for list in options.iter().map(|option| option.list).collect::<BTreeSet<_>>() {
            suppliers.insert(list, self.supplier_of_list(list)?);
        }
        let is_of_neither = |list| is_another(suppliers[&list], old) && is_another(suppliers[&list], new);
        options.retain(|option| !is_later(option.list) && !is_of_neither(option.list));

        let hit = |option: &OpenOption| -> Result<Option<Impact>> {
            // One that is damaged, or was removed meanwhile, must not hide the others.
            let saved = self.store.read(|db| record::one(db, option.id)).ok();
            let Some(mut saved) = saved.filter(|it| it.basis.currency == new.currency) else {
                return Ok(None);
            };
            // The quote may be older than the old list. Adobe's check is left aside, as the new list has none.
            let own = saved.basis.price_briefly(&saved.draft, &[])?;
            if is_another(suppliers[&option.list], new) {
                saved.basis.policy.uplift = rules.policy.uplift;
            }
            Ok(impact(&saved.draft, &saved.basis, Some(own), &rules, catalogues)?.map(|impact| Impact {
                quote: Some(saved.id),
                name: saved.number(),
                customer_name: saved.customer_name().into(),
                date: saved.basis.date,
                before: saved.figures.totals,
                margin_at_old_price: margin_kept(&saved.figures.totals, &impact.after),
                ..impact
            }))
        };
        // A quote counts once, with the first of its options that is hit.
        let quotes = options.par_chunk_by(|one, other| one.quote == other.quote);
        quotes.filter_map(|options| options.iter().find_map(|option| hit(option).transpose())).collect()
    }

    /// What the new list does to the renewals that are due by the `last` day, the soonest first.
    pub(crate) fn renewals_hit(&self, old: &LoadedList, new: &LoadedList, last: Date) -> Result<Vec<Impact>> {
        let catalogues = &[old.catalogue(), new.catalogue()];
        let due = self.customers_due(last, new.demo)?.into_iter().map(|record| record.customer);
        let due = due
            .filter(|customer| !(is_another(customer.supplier, old) && is_another(customer.supplier, new)));
        let rules = Rules::for_list(self, new)?;
        let draft_of = |customer: &Customer| (customer.renewal_draft(), customer.clone());
        let hit = |_, draft: &QuoteDraft, basis: &QuoteBasis| impact(draft, basis, None, &rules, catalogues);
        let mut impacts =
            Vec::from_iter(self.map_bases(new, due.collect(), draft_of, hit)?.into_iter().flatten());
        impacts.sort_by_key(|impact| impact.date);
        Ok(impacts)
    }
}

/// Whether a supplier is known, and is not the list's.
fn is_another(supplier: Option<SupplierId>, list: &LoadedList) -> bool {
    supplier.zip(list.supplier).is_some_and(|(one, other)| one != other)
}

/// The draft on the new list against its `own` figures, or else against the old list's. It is named as a renewal.
/// Nothing where no line is hit.
fn impact(
    draft: &QuoteDraft,
    basis: &QuoteBasis,
    own: Option<Quote>,
    rules: &Rules,
    [old, new]: &[Catalogue; 2],
) -> Result<Option<Impact>> {
    let price = |catalogue| {
        let mut basis = basis.on_list(draft, catalogue);
        // Another list may put a product in another family.
        basis.take_indexed_rules(draft, &rules.policy, &rules.index);
        basis.price_briefly(draft, &[])
    };
    let after = price(new)?;
    let anniversary = after.period.filter(|_| draft.kind == QuoteKind::Renewal).map(|term| term.from);
    // The month that bills a renewal may come before the list's.
    let billed = anniversary.map(|day| draft.month_that_bills(day, rules.today));
    if billed.zip(new.month()).is_some_and(|(billed, month)| billed < month) {
        return Ok(None);
    }
    // Beside a quote's own figures, the old list's only tell what the new one has lost.
    let is_listed = |line: &QuoteLine| {
        line.cost.is_some()
            && line.offer_id.as_ref().is_some_and(|id| new.offers(&id.product()).next().is_some())
    };
    let on_old = if own.is_some() && after.lines.iter().all(is_listed) { None } else { Some(price(old)?) };
    let on_old = on_old.as_ref().unwrap_or(&after);
    let before = own.as_ref().unwrap_or(on_old);
    let mut moved = after.moved_since(before);
    // A line that neither list prices is from another segment's list, of which these two say nothing.
    let is_on_old = |number| on_old.lines.iter().any(|line| line.number == number && line.cost.is_some());
    moved.retain(|movement| movement.new_cost.is_some() || is_on_old(movement.line));
    let lines = on_old.lines.iter().zip(&after.lines);
    let withdrawn: Vec<_> = lines.filter_map(|(was, now)| withdrawn_product(was, now, new)).collect();
    Ok((!moved.is_empty() || !withdrawn.is_empty()).then(|| Impact {
        quote: None,
        customer: draft.customer,
        name: "Renewal".into(),
        customer_name: basis.customer.name.clone(),
        date: after.period.map_or(after.date, |period| period.from),
        currency: after.currency,
        margin_at_old_price: margin_kept(&before.totals, &after.totals),
        before: before.totals,
        after: after.totals,
        moved,
        withdrawn,
    }))
}

fn withdrawn_product(was: &QuoteLine, now: &QuoteLine, new: &Catalogue) -> Option<String> {
    if now.notes.iter().any(|note| note.code == "offer-deleted") {
        return Some(name_of(now));
    }
    let product = was.offer_id.as_ref().filter(|_| was.cost.is_some())?.product();
    new.offers(&product).next().is_none().then(|| name_of(was))
}

/// The line's description, without saying again that it is withdrawn.
fn name_of(line: &QuoteLine) -> String {
    let marks: Vec<_> = line.marks.iter().filter(|mark| mark.kind != MarkKind::Withdrawn).cloned().collect();
    described(&line.product, &marks).into_owned()
}

fn margin_kept(before: &QuoteTotals, after: &QuoteTotals) -> Option<Percent> {
    Figures { cost: after.cost, customer: before.costed_price() }.margin()
}
