//! What a line comes to in the terms after this one.

use jiff::{ToSpan, civil::Date};
use rust_decimal::Decimal;

use super::{
    PricedOwnLine, QuoteKind, QuoteLine, QuoteTotals, RowSource, ThreeYears, YearTotals,
    calculation::Calculation,
    item::Item,
    line::Source,
    term::{Share, year_after},
};
use crate::{Commitment, Currency, Goods, Level, Money, Offer, Percent, Precision, Price, Pricer};

/// An item with this term's price.
pub(super) struct Priced<'a> {
    pub(super) item: &'a Item<'a>,
    pub(super) source: &'a Source,
    pub(super) pricer: &'a Pricer,
    pub(super) price: &'a Price,
    pub(super) typed_price: Option<Money>,
}

impl Priced<'_> {
    /// Whether the line still has its code on `day`, or never had one.
    fn code_lasts(&self, day: Date) -> bool {
        self.price
            .promo
            .is_none_or(|promo| self.pricer.promotion(&promo).lock_end.is_some_and(|end| day <= end))
    }
}

impl Calculation<'_> {
    /// The day of the first renewal after this order, or of the second.
    fn renewal(&self, nth: i16) -> Date {
        let first = self.period().map_or_else(|| year_after(self.date), |period| period.anniversary);
        first.saturating_add((nth - 1).years())
    }

    fn commitment_of(&self, item: &Item, day: Date) -> Option<&Commitment> {
        self.commitments.on(day, item.goods.unwrap_or(Goods::Licences))
    }

    /// The customer's unit price for the term after this one: with the code and the lock only if they last until then.
    pub(super) fn next_year(&self, priced: &Priced) -> Option<Money> {
        let Priced { item, source, pricer, .. } = priced;
        let day = self.renewal(1);
        let (now, next) = (self.commitment_of(item, self.start()), self.commitment_of(item, day));
        let lapses = now.is_some() && now != next;
        let other = self.other_offer(priced, day).filter(|_| !source.typed);
        let then = match other.map(|level| self.listed(item, level, day)) {
            Some(Some(other)) if !other.unlisted || lapses => pricer.price(&other.offer),
            Some(None) if lapses => return None,
            _ => *priced.price,
        };
        match item.line.unit_price {
            Some(typed) if priced.code_lasts(day) && !lapses => Some(typed),
            Some(_) if then.reveals_cost() => None,
            _ if priced.code_lasts(day) => then.effective().customer,
            _ => then.standard.customer,
        }
    }

    /// The customer's unit price that a commitment holds for the renewals.
    pub(super) fn locked_price(&self, priced: &Priced) -> Option<Money> {
        let (item, day) = (priced.item, self.renewal(1));
        let commitment = self.commitment_of(item, self.start())?;
        if priced.typed_price.is_none()
            && self.list_for(item.basis, day, Some(commitment)) == RowSource::Later
        {
            let price = priced.pricer.price(&self.listed(item, priced.source.offer.id.level(), day)?.offer);
            return price.standard.customer.filter(|_| !price.reveals_cost());
        }
        match priced.typed_price {
            Some(typed) if priced.price.promo.is_none() => Some(typed),
            _ => priced.price.standard.customer.filter(|_| !priced.price.reveals_cost()),
        }
    }

    /// The licences that count at the next renewals: the quote's, and the customer's others.
    pub(super) fn count_later_licences(&self) -> Option<u32> {
        let quoted = self.seats_in(self.sound_items(), Goods::Licences);
        let others =
            || self.basis.counted_seats(|held| self.basis.customer.seats_after(held, self.renewal(1)));
        match self.draft.kind {
            QuoteKind::Renewal => Some(quoted.saturating_add(self.renewing_later())),
            _ if !self.basis.knows_holdings() => None,
            QuoteKind::Order => Some(quoted.saturating_add(others())),
            QuoteKind::Upgrade => Some(others()),
        }
    }

    pub(super) fn later_years(&self, priced: &Priced) -> Option<[YearTotals; 2]> {
        Some([self.later_year(priced, 1)?, self.later_year(priced, 2)?])
    }

    /// The level to look the item up at for the renewal on `day`; nothing where it keeps this term's row.
    fn other_offer(&self, Priced { item, source, .. }: &Priced, day: Date) -> Option<Option<Level>> {
        let (now, then) = (self.commitment_of(item, self.start()), self.commitment_of(item, day));
        let (level, high_growth) =
            (self.later_level(item, source.offer.id.level(), day), self.high_growth(item, day));
        let is_same = now == then
            && high_growth == source.offer.id.high_growth_minimum()
            && (high_growth.is_some() || level == source.offer.id.level())
            && self.list_for(item.basis, day, then) == RowSource::List;
        (!is_same).then_some(level)
    }

    fn later_year(&self, priced: &Priced, nth: i16) -> Option<YearTotals> {
        let Priced { item, source, pricer, .. } = priced;
        let day = self.renewal(nth);
        let (now, then) = (self.commitment_of(item, self.start()), self.commitment_of(item, day));
        let other = match self.other_offer(priced, day) {
            None => None,
            Some(_) if source.typed => return None,
            Some(level) => Some(self.listed(item, level, day)?),
        };
        let source = other.as_ref().unwrap_or(source);
        // A commitment that is still to come locks the price that the list has by then.
        let rises = match then {
            None => nth,
            Some(_) if source.locked || now == then => 0,
            Some(_) => (1..=nth).find(|nth| self.commitment_of(item, self.renewal(*nth)) == then)?,
        };
        let precision = pricer.precision(&source.offer);
        let risen = |amount, currency| self.risen(amount, rises, precision, currency);
        let in_list = |amount: Option<Money>| risen(amount?, pricer.list_currency());
        let price = pricer.price(&Offer {
            list_price: in_list(source.offer.list_price),
            street: in_list(source.offer.street),
            ..source.offer.clone()
        });
        let unit = if priced.code_lasts(day) { price.effective() } else { price.standard };
        let share = Share { period: None, currency: pricer.currency() };
        let customer =
            match priced.typed_price.filter(|_| priced.code_lasts(day) && (now.is_none() || now == then)) {
                Some(typed) => risen(typed, share.currency),
                None => unit.customer,
            };
        Some(YearTotals {
            cost: share.cost(unit.cost?, item.quantity),
            customer: share.price(customer?, item.quantity),
        })
    }

    /// The level at the renewal on `day`. Where the customer's other seats are not known, the band stays.
    fn later_level(&self, item: &Item, now: Option<Level>, day: Date) -> Option<Level> {
        let (goods, now) = (item.goods?, now?);
        let known = self.later_licences.filter(|_| goods == Goods::Licences);
        match known.or(now.band().map(|(least, _)| least)) {
            Some(seats) => self.level_on(day, QuoteKind::Renewal, goods, Some(now), seats),
            None => Some(now),
        }
    }

    /// An amount after so many yearly rises, rounded each year.
    fn risen(&self, amount: Money, rises: i16, precision: Precision, currency: Currency) -> Option<Money> {
        let Some(rise) = self.draft.price_rise.filter(|rise| !rise.decimal().is_zero()) else {
            return Some(amount);
        };
        if !(Percent::ZERO..=Percent::WHOLE).contains(&rise) {
            return None;
        }
        (0..rises).try_fold(amount, |amount, _| {
            let exact = Money::new(amount.0.checked_mul(Decimal::ONE + rise.fraction())?)?;
            Some(precision.round(exact.0, currency))
        })
    }
}

impl ThreeYears {
    /// Of an order with these totals and lines.
    pub(super) fn of(
        totals: &QuoteTotals,
        lines: &[&QuoteLine],
        own_lines: &[PricedOwnLine],
    ) -> Option<Self> {
        let first = YearTotals { cost: totals.cost?, customer: totals.customer? };
        let renewing = || lines.iter().filter(|line| !line.retired && !line.credit);
        let later = |place: usize| {
            let own = || own_lines.iter().map(|line| Some(line.later_year()));
            let years = || renewing().map(|line| line.later_years.map(|years| years[place])).chain(own());
            Some(YearTotals {
                cost: years().map(|year| year.map(|year| year.cost)).sum::<Option<_>>()?,
                customer: years().map(|year| year.map(|year| year.customer)).sum::<Option<_>>()?,
            })
        };
        let years = [first, later(0)?, later(1)?];
        let (cost, customer) =
            (years.iter().map(|it| it.cost).sum(), years.iter().map(|it| it.customer).sum());
        Some(Self { cost, customer, years })
    }
}
