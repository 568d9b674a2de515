use jiff::civil::Date;

use super::{
    Quote, QuoteBasis, QuoteDraft, QuoteKind, QuoteLine, QuoteTotals, RowSource, SeatHint,
    item::Item,
    levels::{Ladder, Position},
    term::Term,
};
use crate::{
    Buyer, Goods, Invalid, Level, Money, Note, Order, Percent, Policy, PriceList, Pricer, Promotion, Segment,
};

/// One pricing of a draft: all that its lines have in common.
pub(super) struct Calculation<'a> {
    pub(super) basis: &'a QuoteBasis,
    pub(super) draft: &'a QuoteDraft,
    pub(super) known: &'a [Promotion],
    pub(super) buyer: Buyer,
    pub(super) pricer: Pricer,
    /// For a typed cost, which has the uplift and the exchange rate in it already.
    pub(super) cost_pricer: Pricer,
    /// The day of the order.
    pub(super) date: Date,
    pub(super) term: Result<Term, Note>,
}

type Items<'a> = [Result<Item<'a>, Box<QuoteLine>>];

impl<'a> Calculation<'a> {
    pub(super) fn new(
        basis: &'a QuoteBasis,
        draft: &'a QuoteDraft,
        known: &'a [Promotion],
    ) -> Result<Self, Invalid> {
        let customer = &basis.customer;
        let list = PriceList {
            origin: basis.origin,
            segment: basis.segment,
            ..PriceList::new(basis.currency, Vec::new())
        };
        let pricer = Pricer::new(&list, &basis.policy, customer.id)?;
        let as_typed = Policy { uplift: Percent::ZERO, sell_currency: None, ..basis.policy.clone() };
        let cost_pricer =
            Pricer::new(&PriceList { currency: pricer.currency(), ..list }, &as_typed, customer.id)?;
        let mut buyer = Buyer {
            country: draft.country.or(customer.country),
            history: customer.buyer().history.filter(|_| basis.history_known),
        };
        // Whoever renews a product owns it, whatever else is known of them.
        if draft.kind == QuoteKind::Renewal {
            let renewed = draft.lines.iter().flat_map(|line| basis.meant_by(&line.product));
            buyer.history.get_or_insert_default().owned.extend(renewed.map(|offer| offer.id.product()));
        }
        let date = draft.order_date.unwrap_or(basis.date);
        let term = plausible(date, basis.date).and_then(|()| Term::new(draft, customer, date));
        Ok(Self { basis, draft, known, buyer, pricer, cost_pricer, date, term })
    }

    /// The day on which the order takes effect: for a renewal, the anniversary.
    pub(super) fn start(&self) -> Date {
        self.term.as_ref().ok().and_then(|term| term.period).map_or(self.date, |period| period.from)
    }

    pub(super) fn items(&self) -> Vec<Result<Item<'a>, Box<QuoteLine>>> {
        self.draft.lines.iter().enumerate().map(|(place, line)| Item::read(self.basis, line, place)).collect()
    }

    pub(super) fn quote(&self, preview: Option<&Order>) -> Quote {
        let items = self.items();
        let mut lines = self.lines(&items);
        let mut notes = self.notes(&items);
        let hint = self.hint(&items, &lines);
        self.suggest_codes(&items, &mut lines);
        if let Some(preview) = preview {
            notes.extend(self.merge(&items, &mut lines, preview));
        }
        let bad_tax =
            self.draft.tax.filter(|tax| !(Percent::ZERO..=Percent::WHOLE).contains(tax)).map(|tax| {
                Note::warning("tax-invalid", message!("{} is not a tax rate. Give 0% to 100%.", tax.worded()))
            });
        let mut totals =
            QuoteTotals::of(&lines, self.draft.tax.filter(|_| bad_tax.is_none()), self.pricer.currency());
        totals.total = totals.total.filter(|_| bad_tax.is_none());
        let licence_level = |line: &QuoteLine| {
            line.level.filter(|level| !line.retired && Goods::at(*level) == Some(Goods::Licences))
        };
        Quote {
            kind: self.draft.kind,
            currency: self.pricer.currency(),
            date: self.date,
            level: lines.iter().find_map(licence_level).or_else(|| self.level(&items, Goods::Licences)),
            period: self.term.as_ref().ok().and_then(|term| term.period),
            hint: hint.filter(|_| {
                lines.iter().all(|line| line.adobe.as_ref().is_none_or(|check| check.difference.is_none()))
            }),
            lines,
            totals,
            three_years: None,
            other_totals: Vec::new(),
            commitment: None,
            locked_prices: Vec::new(),
            early: false,
            faults: self.term.clone().err().into_iter().chain(bad_tax).collect(),
            notes,
        }
    }

    fn lines(&self, items: &Items) -> Vec<QuoteLine> {
        let licences = self.level(items, Goods::Licences);
        let consumables = self.level(items, Goods::Consumables);
        let price = |item: &Item| {
            let level =
                item.goods.and_then(|goods| if goods == Goods::Licences { licences } else { consumables });
            self.line(item, &self.source(item, level, self.start()), &self.code(item))
        };
        items.iter().map(|item| item.as_ref().map_or_else(|faulty| (**faulty).clone(), price)).collect()
    }

    fn level(&self, items: &Items, goods: Goods) -> Option<Level> {
        let customer = &self.basis.customer;
        let typed = self.draft.level.filter(|level| Goods::at(*level).unwrap_or(Goods::Licences) == goods);
        let commitment = customer.commitment.as_ref();
        // With neither a level nor a minimum to go by, the locked list shows which levels the commitment has.
        let locked = || {
            self.basis
                .rows
                .iter()
                .filter(|row| row.source == RowSource::Locked)
                .filter_map(|row| row.offer.id.level())
        };
        let own_levels = match commitment.and_then(|commitment| commitment.minimum(goods)) {
            _ if goods == Goods::Licences && self.basis.buyer_segment() == Some(Segment::EDUCATION) => false,
            Some(_) => true,
            None => locked().any(Level::is_committed) && !locked().any(|level| level == Level::BASE),
        };
        let position =
            Position { goods, level: typed.or(customer.standing(goods).level), commitment, own_levels };
        Ladder::new(&position, self.draft.kind, self.start()).reached(counted(items, goods))
    }

    /// The seats that reach the next level, added to the cheapest line, if the whole order then costs less.
    fn hint(&self, items: &Items, lines: &[QuoteLine]) -> Option<SeatHint> {
        let cost = |lines: &[QuoteLine]| lines.iter().map(|line| line.cost).sum::<Option<Money>>();
        let (_, top) = self.level(items, Goods::Licences)?.band()?;
        let seats = (top? + 1).checked_sub(counted(items, Goods::Licences))?;
        let counting = items.iter().zip(lines).enumerate().filter(|(_, (item, _))| {
            item.as_ref().is_ok_and(|item| item.counts && item.goods == Some(Goods::Licences))
        });
        let (place, _) = counting.min_by_key(|(_, (_, line))| line.unit_cost)?;
        let mut larger = items.to_vec();
        let grown = larger.get_mut(place)?.as_mut().ok()?;
        grown.quantity += seats;
        let (line, quantity) = (grown.line.number, grown.quantity);
        let larger_lines = self.lines(&larger);
        let saving = cost(lines)? - cost(&larger_lines)?;
        let listed = larger_lines.iter().all(|line| !line.needs_cost);
        let level = self.level(&larger, Goods::Licences)?;
        (listed && saving > Money::ZERO).then_some(SeatHint { line, seats, quantity, level, saving })
    }

    fn notes(&self, items: &Items) -> Vec<Note> {
        let customer = &self.basis.customer;
        let mut notes = Vec::from_iter(self.term.as_ref().ok().and_then(|term| term.late_note(self.date)));
        if customer.commitment.as_ref().is_some_and(|commitment| !commitment.in_force(self.start())) {
            let message = message!(
                "The three-year commitment is not in force on {}, so its levels and locked prices do not apply.",
                self.start()
            );
            notes.push(Note::warning("commitment-not-in-force", message));
        }
        let promised = customer.commitment.as_ref().filter(|commitment| commitment.in_force(self.start()));
        let renewing = counted(items, Goods::Licences);
        if let Some(least) = promised.and_then(|commitment| commitment.licences)
            && self.draft.kind == QuoteKind::Renewal
            && (1..least).contains(&renewing)
        {
            let message = message!(
                "The customer has committed to {least} licences, and this renews {renewing}. Adobe may end the commitment and its prices."
            );
            notes.push(Note::warning("below-commitment", message));
        }
        let before = self.draft.level.or(customer.licences.level);
        if let Some((before, now)) = before.zip(self.level(items, Goods::Licences))
            && self.draft.kind == QuoteKind::Renewal
            && counted(items, Goods::Licences) > 0
            && now.band() < before.band()
        {
            let message = format!("At renewal the level falls from {} to {}.", before.label(), now.label());
            notes.push(Note::warning("level-falls", message));
        }
        if self.draft.kind == QuoteKind::Order
            && self.draft.anniversary.or(customer.anniversary) == Some(self.date)
        {
            notes.push(Note::info(
                "anniversary-today",
                "The order falls on the anniversary, so it pays for the whole new term.",
            ));
        }
        notes
    }
}

/// Refuses an order date that can only be a slip of the hand, or that leaves the calendar no room for its terms.
fn plausible(order_date: Date, today: Date) -> Result<(), Note> {
    const MOST_YEARS: i16 = 10;
    if (order_date.year() - today.year()).abs() <= MOST_YEARS
        && order_date.year() < Date::MAX.year() - MOST_YEARS
    {
        return Ok(());
    }
    let message =
        message!("The order date {order_date} is more than {MOST_YEARS} years away. Check its year.");
    Err(Note::warning("order-date-far", message))
}

fn counted(items: &Items, goods: Goods) -> u32 {
    let counting = items.iter().flatten().filter(|item| item.counts && item.goods == Some(goods));
    counting.map(|item| item.quantity).sum()
}
