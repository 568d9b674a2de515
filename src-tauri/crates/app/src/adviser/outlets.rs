//! Which stored lists a draft could be bought from, and on which day.

use jiff::ToSpan;
use pricedesk_core::{
    EARLY_DAYS, Month, Note, Policy, Promotion, Quote, QuoteKind, SupplierId, adviser::Holds,
    is_in_early_window,
};

use super::Asked;
use crate::{
    Date,
    lists::{ListSummary, Market, in_force, whole_lists},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Prices<'a> {
    /// Those that the draft has already.
    Own,
    Stored(&'a ListSummary),
}

/// A list to price the draft from.
pub(super) struct Outlet<'a> {
    pub(super) prices: Prices<'a>,
    pub(super) holds: Holds,
    pub(super) early: Option<Date>,
    pub(super) notes: Vec<Note>,
}

/// What one draft's outlets are chosen by.
pub(super) struct Outlets<'a, 'b> {
    /// The latest first.
    pub(super) stored: &'a [ListSummary],
    pub(super) asked: &'b Asked,
    pub(super) quote: &'b Quote,
    /// With the quote's currency to sell in.
    pub(super) policy: &'b Policy,
    pub(super) codes: &'b [Promotion],
    pub(super) today: Date,
}

impl<'a> Outlet<'a> {
    /// Nothing for the draft's own prices.
    pub(super) fn list(&self) -> Option<&'a ListSummary> {
        match self.prices {
            Prices::Own => None,
            Prices::Stored(list) => Some(list),
        }
    }
}

impl<'a> Outlets<'a, '_> {
    /// The outlet for the way as asked and then the others; and why any supplier is left out.
    pub(super) fn all(&self) -> (Vec<Outlet<'a>>, Vec<Note>) {
        let home = &self.asked.home;
        let month = self.month_of_prices();
        // Adobe bills a renewal at the prices of its anniversary, so a stored list for that day is the one to beat.
        let is_ahead = self.anniversary().is_some() && month > Month::of(self.today);
        let as_asked = self.own_prices(month).filter(|prices| match prices {
            Prices::Stored(list) => is_ahead && list.month > Some(Month::of(self.today)),
            Prices::Own => true,
        });
        let mut outlets = self.at_supplier(as_asked.unwrap_or(Prices::Own), |month| self.own_prices(month));

        let mut left_out = Vec::new();
        for supplier in self.other_suppliers() {
            let Some(list) = self.their_list(supplier, month) else { continue };
            if self.policy.conversion(list.currency).is_err() {
                left_out.push(self.no_rate(list));
                continue;
            }
            let market = Market { currency: list.currency, ..home.market.clone() };
            let prices_in = |month| self.list_of(supplier, &market, month).map(Prices::Stored);
            outlets.extend(self.at_supplier(Prices::Stored(list), prices_in));
        }

        let newest = outlets[0].list().map_or(home.month, |list| list.month);
        for outlet in &mut outlets {
            let day = outlet.early.or((outlet.holds == Holds::UnderNewCommitment).then_some(self.today));
            let wanted = newest.map(|newest| day.map_or(newest, |day| newest.min(Month::of(day))));
            outlet.notes.extend(outlet.list().zip(wanted).and_then(|(list, wanted)| outdated(list, wanted)));
        }
        (outlets, left_out)
    }

    /// One supplier's outlets, starting with the prices for the day that was asked for.
    fn at_supplier(
        &self,
        usual: Prices<'a>,
        prices_in: impl Fn(Month) -> Option<Prices<'a>>,
    ) -> Vec<Outlet<'a>> {
        let outlet = |prices, holds, early| Outlet { prices, holds, early, notes: Vec::new() };
        let to_lock =
            prices_in(Month::of(self.today)).filter(|now| self.commitment_begins_today() && *now != usual);
        let mut outlets = match to_lock {
            Some(now) => vec![
                outlet(usual, Holds::WithoutNewCommitment, None),
                outlet(now, Holds::UnderNewCommitment, None),
            ],
            None => vec![outlet(usual, Holds::Always, None)],
        };
        let Some(anniversary) = self.anniversary() else { return outlets };
        for day in self.early_days(anniversary) {
            let ends = |code: &Promotion| code.end.is_some_and(|end| day <= end && end < anniversary);
            let gains =
                |prices: &Prices| *prices != usual || to_lock.is_some() || self.codes.iter().any(ends);
            outlets.extend(
                prices_in(Month::of(day))
                    .filter(gains)
                    .map(|prices| outlet(prices, Holds::Always, Some(day))),
            );
        }
        outlets
    }

    /// The coming anniversary of a renewal that names no day for its order.
    fn anniversary(&self) -> Option<Date> {
        let on_the_day = self.quote.kind == QuoteKind::Renewal && self.asked.draft.order_date.is_none();
        self.quote.period.map(|period| period.from).filter(|day| on_the_day && *day > self.today)
    }

    /// The anniversary of a renewal that is ordered after it.
    fn overdue(&self) -> Option<Date> {
        let anniversary = self.quote.period.map(|term| term.from);
        anniversary.filter(|day| self.quote.kind == QuoteKind::Renewal && *day < self.today)
    }

    /// Whether a commitment for the renewal would lock today's prices, and not those of the anniversary.
    fn commitment_begins_today(&self) -> bool {
        let is_near = self.anniversary().is_some_and(|day| is_in_early_window(day, self.today));
        (is_near || self.overdue().is_some()) && self.asked.basis.customer.commitment_on(self.today).is_none()
    }

    /// The month whose lists price the draft as it is. One from a later list is held against that month's.
    fn month_of_prices(&self) -> Month {
        let locks_today = self.commitment_begins_today() && self.quote.commitment.is_some();
        let day = self.anniversary().or(self.overdue()).filter(|_| !locks_today);
        let month = Month::of(day.unwrap_or(self.quote.date.max(self.today)));
        self.asked.home.month.map_or(month, |own| own.max(month))
    }

    /// The first day for an early renewal, and each later one on which a month or a code begins.
    fn early_days(&self, anniversary: Date) -> impl Iterator<Item = Date> {
        let first = anniversary.saturating_sub(EARLY_DAYS.days()).max(self.today);
        let brings_news = move |day: &Date| {
            *day == first || day.day() == 1 || self.codes.iter().any(|code| code.start == Some(*day))
        };
        first.series(1.day()).take_while(move |day| *day < anniversary).filter(brings_news)
    }

    /// The prices that hold in a month with the supplier that was asked for.
    fn own_prices(&self, month: Month) -> Option<Prices<'a>> {
        let home = &self.asked.home;
        let Some(own) = home.month else { return Some(Prices::Own) };
        let stored = home.supplier.and_then(|supplier| self.list_of(supplier, &home.market, month));
        let other = stored.filter(|list| own > month || list.month > Some(own));
        other.map(Prices::Stored).or((own <= month).then_some(Prices::Own))
    }

    fn list_of(&self, supplier: SupplierId, market: &Market, month: Month) -> Option<&'a ListSummary> {
        in_force(whole_lists(self.stored, supplier, market), Some(month))
    }

    fn other_suppliers(&self) -> Vec<SupplierId> {
        // An upgrade's credit comes from the supplier who sold the seats.
        if self.quote.kind == QuoteKind::Upgrade {
            return Vec::new();
        }
        let home = &self.asked.home;
        let others =
            self.stored.iter().filter(|list| list.demo == home.demo && Some(list.supplier) != home.supplier);
        let mut suppliers: Vec<_> = others.map(|list| list.supplier).collect();
        suppliers.sort_by_key(|supplier| supplier.0);
        suppliers.dedup();
        suppliers
    }

    /// The supplier's list for the month: in the same currency, else in one with a rate, else in any.
    fn their_list(&self, supplier: SupplierId, month: Month) -> Option<&'a ListSummary> {
        let own = &self.asked.home.market;
        let theirs = self.stored.iter().filter(|list| list.supplier == supplier);
        let mut currencies: Vec<_> = theirs.map(|list| list.currency).collect();
        currencies.sort_by_key(|it| (*it != own.currency, self.policy.conversion(*it).is_err(), *it));
        currencies.dedup();
        currencies
            .into_iter()
            .find_map(|currency| self.list_of(supplier, &Market { currency, ..own.clone() }, month))
    }

    fn no_rate(&self, list: &ListSummary) -> Note {
        let (supplier, from, to) = (&list.supplier_name, list.currency, self.quote.currency);
        let message =
            message!("{supplier} sells in {from}, and there is no exchange rate from {from} to {to}.");
        Note::info("rate-missing", message.advise("Add one in the window's Settings.", "Add it in Settings."))
    }
}

/// The warning for a list that may look cheap only because it is old.
fn outdated(list: &ListSummary, wanted: Month) -> Option<Note> {
    let month = list.month.filter(|month| *month < wanted)?;
    let message = message!(
        "These are the prices of {month}. Ask {} whether they hold in {wanted}.",
        list.supplier_name
    );
    Some(Note::warning("list-older", message))
}
