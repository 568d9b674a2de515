use std::borrow::Cow;

use jiff::civil::Date;

use super::{
    Quote, QuoteBasis, QuoteDraft, QuoteKind, QuoteLine, QuotePeriod, SeatHint, commitments::Commitments,
    item::Item, particulars::untaxed, term::Term, totals::Sums,
};
use crate::{
    Buyer, Goods, Invalid, Money, Note, Order, Percent, Policy, PriceList, Pricer, Promotion, Segment,
    is_in_early_window,
};

/// One pricing of a draft: all that its lines have in common.
pub(super) struct Calculation<'a> {
    pub(super) basis: &'a QuoteBasis,
    pub(super) draft: &'a QuoteDraft,
    pub(super) known: &'a [Promotion],
    pub(super) buyer: Buyer,
    /// The basis's policy, in the draft's currency.
    policy: Cow<'a, Policy>,
    pub(super) pricer: Pricer,
    /// For a typed cost, which has the uplift and the exchange rate in it already.
    cost_pricer: Pricer,
    /// The same two for each of the basis's other currencies.
    abroad: Vec<(Pricer, Pricer)>,
    /// The day of the order.
    pub(super) date: Date,
    pub(super) term: Result<Term, Note>,
    items: Vec<Result<Item<'a>, Box<QuoteLine>>>,
    /// For a renewal: the licences that count and that are renewed without it.
    pub(super) renewed_already: u32,
    pub(super) commitments: Commitments,
    /// The licences that count at the next renewals, where all are known.
    pub(super) later_licences: Option<u32>,
    /// Whether only the figures and the faults are wanted.
    pub(super) brief: bool,
}

impl<'a> Calculation<'a> {
    pub(super) fn new(
        basis: &'a QuoteBasis,
        draft: &'a QuoteDraft,
        known: &'a [Promotion],
    ) -> Result<Self, Invalid> {
        let customer = &basis.customer;
        let policy = basis.policy_for(draft);
        let (pricer, cost_pricer) = pricers(basis, &policy)?;
        let abroad =
            basis.abroad.iter().map(|other| pricers(other, &other.policy)).collect::<Result<_, _>>()?;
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
        let items: Vec<_> =
            draft.lines.iter().enumerate().map(|(place, line)| Item::read(basis, line, place)).collect();
        let term = plausible(date, basis.date)
            .and_then(|()| Term::new(draft, customer, segment(basis, &items), date));
        let mut new = Self {
            basis,
            draft,
            known,
            buyer,
            policy,
            pricer,
            cost_pricer,
            abroad,
            date,
            term,
            items,
            renewed_already: 0,
            commitments: Commitments::default(),
            later_licences: None,
            brief: false,
        };
        // Each of these builds on the one before.
        new.renewed_already = new.count_renewed();
        new.commitments = new.find_commitments();
        new.later_licences = new.count_later_licences();
        Ok(new)
    }

    pub(super) fn briefly(self) -> Self {
        Self { brief: true, ..self }
    }

    pub(super) fn period(&self) -> Option<QuotePeriod> {
        self.term.as_ref().ok().and_then(|term| term.period)
    }

    /// The day on which the order takes effect: for a renewal, the anniversary.
    pub(super) fn start(&self) -> Date {
        self.period().map_or(self.date, |period| period.from)
    }

    pub(super) fn is_early(&self) -> bool {
        self.draft.kind == QuoteKind::Renewal
            && self.draft.order_date.is_some_and(|day| is_in_early_window(self.start(), day))
    }

    pub(super) fn segment(&self) -> Option<Segment> {
        segment(self.basis, &self.items)
    }

    pub(super) fn items(&self) -> Vec<Result<Item<'a>, Box<QuoteLine>>> {
        self.items.clone()
    }

    /// The items of the lines that have no mistake.
    pub(super) fn sound_items(&self) -> impl Iterator<Item = &Item<'a>> {
        self.items.iter().flatten()
    }

    /// The pricer for the item's list prices, or for a cost that was `typed`.
    pub(super) fn pricer_of(&self, item: &Item, typed: bool) -> &Pricer {
        let place = self.basis.abroad.iter().position(|basis| basis.currency == item.basis.currency);
        let abroad = place.and_then(|place| self.abroad.get(place));
        let (listed, for_cost) = abroad.map_or((&self.pricer, &self.cost_pricer), |pair| (&pair.0, &pair.1));
        if typed { for_cost } else { listed }
    }

    /// The policy that converts the item's costs.
    pub(super) fn policy_of<'b>(&'b self, item: &'b Item) -> &'b Policy {
        if item.basis.currency == self.basis.currency { &self.policy } else { &item.basis.policy }
    }

    pub(super) fn quote(&self, preview: Option<&Order>) -> Quote {
        let mut lines = self.lines(&self.items);
        let mut notes = self.notes();
        let mut hint = None;
        if !self.brief {
            hint = self.hint(&lines);
            self.suggest_codes(&self.items, &mut lines);
        }
        lines.extend(self.credit_line());
        if let Some(preview) = preview {
            notes.extend(self.merge(&self.items, &mut lines, preview));
        }
        self.name_refusals(&self.items, &mut lines);
        self.discount_lines(&mut lines);
        for line in &mut lines {
            line.last_price = self.last_price(line);
        }
        let tax = self.basis.tax_for(self.draft);
        let (tax_stated, tax_treatment) = (tax.is_some(), tax.unwrap_or_else(untaxed));
        let bad_rise = out_of_range(self.draft.price_rise, "price-rise-invalid", "a yearly price rise");
        let licence_level = |line: &QuoteLine| {
            line.level.filter(|level| !line.retired && Goods::at(*level) == Some(Goods::Licences))
        };
        let level =
            lines.iter().find_map(licence_level).or_else(|| self.level(self.sound_items(), Goods::Licences));
        let Sums { own, other_totals, own_lines, discount_fault, notes: of_sums } =
            self.totals(&mut lines, &tax_treatment);
        notes.extend(of_sums);
        let faults = [
            self.term.clone().err(),
            self.commitment_fault(),
            self.renewal_fault(),
            tax_treatment.fault(),
            bad_rise,
            self.basis.rate_fault(self.draft),
            self.basis.currency_fault(self.draft, own.currency),
            discount_fault,
        ];
        Quote {
            kind: self.draft.kind,
            currency: own.currency,
            date: self.date,
            level,
            period: self.period(),
            hint: hint.filter(|_| {
                lines.iter().all(|line| line.adobe.as_ref().is_none_or(|check| check.difference.is_none()))
            }),
            lines,
            own_lines,
            totals: own.totals,
            three_years: own.three_years,
            other_totals,
            commitment: self.commitments.agreed.clone(),
            locked_prices: if self.brief { Vec::new() } else { self.prices_to_keep() },
            early: self.is_early(),
            list_currency: Some(self.basis.currency),
            language: self.basis.language_for(self.draft),
            addressee: self.basis.addressee_for(self.draft),
            tax_treatment,
            tax_stated,
            hide_next_year: self.draft.hide_next_year,
            faults: faults.into_iter().flatten().collect(),
            notes,
        }
    }

    fn lines(&self, items: &[Result<Item, Box<QuoteLine>>]) -> Vec<QuoteLine> {
        let licences = self.level(items.iter().flatten(), Goods::Licences);
        let consumables = self.level(items.iter().flatten(), Goods::Consumables);
        let price = |item: &Item| {
            let level =
                item.goods.and_then(|goods| if goods == Goods::Licences { licences } else { consumables });
            self.line(item, &self.source(item, level, self.start()), &self.code(item))
        };
        items.iter().map(|item| item.as_ref().map_or_else(|faulty| (**faulty).clone(), price)).collect()
    }

    /// The seats that reach the next level, added to the cheapest line, if the whole order then costs less.
    fn hint(&self, lines: &[QuoteLine]) -> Option<SeatHint> {
        if self.draft.kind == QuoteKind::Upgrade || self.is_early() || !self.abroad.is_empty() {
            return None;
        }
        let cost = |lines: &[QuoteLine]| lines.iter().map(|line| line.cost).sum::<Option<Money>>();
        let (_, top) = self.level(self.sound_items(), Goods::Licences)?.band()?;
        let seats = (top? + 1).checked_sub(self.seats_in(self.sound_items(), Goods::Licences))?;
        let counting = self.items.iter().zip(lines).enumerate().filter(|(_, (item, _))| {
            item.as_ref().is_ok_and(|item| item.counts && item.goods == Some(Goods::Licences))
        });
        let (place, _) = counting.min_by_key(|(_, (_, line))| line.unit_cost)?;
        let mut larger = self.items();
        let grown = larger.get_mut(place)?.as_mut().ok()?;
        grown.quantity += seats;
        let (line, quantity) = (grown.line.number, grown.quantity);
        let larger_lines = self.lines(&larger);
        let saving = cost(lines)? - cost(&larger_lines)?;
        let listed = larger_lines.iter().all(|line| !line.needs_cost);
        let level = self.level(larger.iter().flatten(), Goods::Licences)?;
        (listed && saving > Money::ZERO).then_some(SeatHint { line, seats, quantity, level, saving })
    }

    fn notes(&self) -> Vec<Note> {
        let customer = &self.basis.customer;
        let term = self.term.as_ref().ok();
        let mut notes = Vec::from_iter(term.and_then(|term| term.late_note(self.date)));
        notes.extend(term.and_then(|term| term.long_note(customer, self.date)));
        notes.extend(self.renewal_notes());
        notes.extend(self.commitment_notes());
        notes.extend(self.level_note());
        notes.extend(self.basis.home_currency_note(self.draft));
        if self.draft.kind != QuoteKind::Renewal
            && self.draft.anniversary.or(customer.anniversary) == Some(self.date)
        {
            notes.push(Note::info(
                "anniversary-today",
                "The order falls on the anniversary, so it pays for the whole new term.",
            ));
        }
        if customer.left {
            let message =
                "The customer has left, so Adobe takes no order for them until they are transferred back.";
            notes.push(Note::warning("customer-left", message));
        }
        notes
    }
}

/// The pricers for a basis's list prices and for typed costs.
fn pricers(basis: &QuoteBasis, policy: &Policy) -> Result<(Pricer, Pricer), Invalid> {
    let list = PriceList {
        origin: basis.origin,
        segment: basis.segment,
        ..PriceList::new(basis.currency, Vec::new())
    };
    let pricer = Pricer::new(&list, policy, basis.customer.id)?;
    let as_typed = Policy { uplift: Percent::ZERO, sell_currency: None, ..policy.clone() };
    let cost_pricer =
        Pricer::new(&PriceList { currency: pricer.currency(), ..list }, &as_typed, basis.customer.id)?;
    Ok((pricer, cost_pricer))
}

/// The customer's segment, or else that of what they buy.
fn segment(basis: &QuoteBasis, items: &[Result<Item, Box<QuoteLine>>]) -> Option<Segment> {
    basis.buyer_segment().or_else(|| items.iter().flatten().find_map(|item| item.sample.id.segment()))
}

fn out_of_range(percent: Option<Percent>, code: &str, what: &str) -> Option<Note> {
    let percent = percent.filter(|percent| !(Percent::ZERO..=Percent::WHOLE).contains(percent))?;
    Some(Note::warning(code, message!("{} is not {what}. Give 0% to 100%.", percent.worded())))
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
