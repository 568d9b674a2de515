//! Which month's list prices a renewal. Adobe never bills from a list for a month after the anniversary's.

use pricedesk_core::{Customer, Month, QuoteDraft, QuoteKind, last_late_day};

use super::{ListSummary, LoadedList, in_force, whole_lists};
use crate::{App, Date};

impl App {
    /// The stored list that prices a customer's renewal, if it is not `asked`.
    pub(crate) fn list_for_renewal(
        &self,
        stored: &[ListSummary],
        asked: &LoadedList,
        customer: &Customer,
        anniversary: Date,
    ) -> Option<u32> {
        let theirs = self.list_for_customer(stored, asked, customer.supplier, customer);
        self.list_billed_by(Month::of(anniversary), stored, asked, theirs)
    }

    /// The stored list that prices a draft, if it is not `asked`. `theirs` is the customer's, where they need another
    /// supplier or segment. It stands as it is unless the draft is a renewal.
    pub(crate) fn list_that_bills(
        &self,
        stored: &[ListSummary],
        (asked, theirs): (&LoadedList, Option<u32>),
        draft: &QuoteDraft,
        customer: Option<&Customer>,
    ) -> Option<u32> {
        let Some(last) = self.month_that_bills(draft, customer) else { return theirs };
        let own = asked.stored.as_ref().map(|own| own.id);
        let is_overdue = || self.anniversary_of(draft, customer).is_some_and(|day| day < self.today());
        // A new commitment must not stay on the list of an anniversary that has passed.
        let theirs = theirs.or(own.filter(|_| draft.commit.is_some() && is_overdue()));
        self.list_billed_by(last, stored, asked, theirs).filter(|id| Some(*id) != own)
    }

    /// Nothing unless the draft is a renewal with a known anniversary.
    pub(crate) fn month_that_bills(&self, draft: &QuoteDraft, customer: Option<&Customer>) -> Option<Month> {
        Some(draft.month_that_bills(self.anniversary_of(draft, customer)?, self.today()))
    }

    fn anniversary_of(&self, draft: &QuoteDraft, customer: Option<&Customer>) -> Option<Date> {
        let (today, own) = (self.today(), customer.and_then(|it| it.renewal_day(self.today())));
        // A typed day that is long past tells no month, unless the quote is kept for that term.
        let typed = draft
            .anniversary
            .map(|day| if last_late_day(day) < today && own != Some(day) { today } else { day });
        let anniversary = typed.or(own);
        anniversary.filter(|_| draft.kind == QuoteKind::Renewal)
    }

    /// Where `asked` is for a month to come, `theirs` is taken for the same month. Neither may be for one after `last`.
    fn list_billed_by(
        &self,
        last: Month,
        stored: &[ListSummary],
        asked: &LoadedList,
        theirs: Option<u32>,
    ) -> Option<u32> {
        let own = asked.stored.as_ref();
        let chosen = theirs.map_or(own, |id| stored.iter().find(|it| it.id == id))?;
        let month = own.and_then(|own| own.month).max(Some(Month::of(self.today()))).min(Some(last));
        let is_off = chosen.month > month || (theirs.is_some() && chosen.month < month);
        let billed = is_off.then(|| in_force(whole_lists(stored, chosen.supplier, &chosen.market()), month));
        billed.flatten().map(|billed| billed.id).or(theirs)
    }
}
