use pricedesk_core::{
    Catalogue, Currency, CustomerId, Figures, MarkKind, Movement, Percent, Policy, Quote, QuoteBasis,
    QuoteDraft, QuoteLine, QuoteTotals, SupplierId, described,
};
use serde::Serialize;
use ts_rs::TS;

use super::record;
use crate::{App, Date, Result, lists::LoadedList};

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

impl App {
    /// The open quotes, and the renewals of the next 90 days, that the new list gives other figures or that hold an
    /// offer which it withdraws. Those of neither list's supplier are left out. No quote is changed.
    pub fn quote_impacts(&self, old: &LoadedList, new: &LoadedList) -> Result<Vec<Impact>> {
        self.impacts_within(old, new, RENEWALS_WITHIN_DAYS)
    }

    /// The same with the renewals of the next so many days.
    pub(crate) fn impacts_within(
        &self,
        old: &LoadedList,
        new: &LoadedList,
        days: u32,
    ) -> Result<Vec<Impact>> {
        let catalogues = [old.catalogue(), new.catalogue()];
        let mut impacts = self.quotes_hit(old, new, &catalogues)?;
        impacts.append(&mut self.renewals_hit(old, new, &catalogues, days)?);
        Ok(impacts)
    }

    fn quotes_hit(
        &self,
        old: &LoadedList,
        new: &LoadedList,
        catalogues: &[Catalogue; 2],
    ) -> Result<Vec<Impact>> {
        let lists = self.lists()?;
        // A quote from a later month has the new list behind it already.
        let is_later = |id| {
            let month = lists.iter().find(|list| list.id == id).and_then(|list| list.month);
            month.zip(new.month).is_some_and(|(own, new)| own > new)
        };
        let mut impacts = Vec::new();
        let policy = self.policy_for(new)?;
        let mut last_hit = None;
        for mut saved in self.store.read(|db| record::open(db))? {
            // A quote counts once, with the first of its options that is hit.
            if last_hit == Some(saved.filing.quote) {
                continue;
            }
            if saved.demo != new.demo || saved.basis.currency != new.currency || is_later(saved.list) {
                continue;
            }
            let supplier = self.supplier_of_list(saved.list)?;
            if is_another(supplier, old) && is_another(supplier, new) {
                continue;
            }
            // The quote may be older than the old list. Adobe's check is left aside, as the new list has none.
            let own = saved.basis.price(&saved.draft, &[], None)?;
            if is_another(supplier, new) {
                saved.basis.policy.uplift = policy.uplift;
            }
            let named = |impact: Impact| Impact {
                quote: Some(saved.id),
                name: saved.number(),
                customer_name: saved.customer_name().into(),
                date: saved.basis.date,
                before: saved.figures.totals,
                margin_at_old_price: margin_kept(&saved.figures.totals, &impact.after),
                ..impact
            };
            if let Some(impact) = impact(&saved.draft, &saved.basis, Some(&own), &policy, catalogues)? {
                impacts.push(named(impact));
                last_hit = Some(saved.filing.quote);
            }
        }
        Ok(impacts)
    }

    fn renewals_hit(
        &self,
        old: &LoadedList,
        new: &LoadedList,
        catalogues: &[Catalogue; 2],
        days: u32,
    ) -> Result<Vec<Impact>> {
        let due = self.customers_due(days, new.demo)?.into_iter().map(|record| record.customer);
        let due = due
            .filter(|customer| !(is_another(customer.supplier, old) && is_another(customer.supplier, new)));
        let (policy, mut impacts) = (self.policy_for(new)?, Vec::new());
        for (draft, basis) in
            self.new_bases(new, due.map(|customer| (customer.renewal_draft(), Some(customer))))?
        {
            impacts.extend(impact(&draft, &basis, None, &policy, catalogues)?);
        }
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
    own: Option<&Quote>,
    policy: &Policy,
    [old, new]: &[Catalogue; 2],
) -> Result<Option<Impact>> {
    let price = |catalogue| {
        let mut basis = basis.on_list(draft, catalogue);
        // Another list may put a product in another family.
        basis.take_rules(draft, policy);
        basis.price(draft, &[], None)
    };
    let (on_old, after) = (price(old)?, price(new)?);
    let before = own.unwrap_or(&on_old);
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
