//! What could be chosen differently in a draft. The adviser tries these, and pricing has the last word on each.

use jiff::{ToSpan, civil::Date};

use super::{
    QuoteBasis, QuoteDraft, QuoteKind, calculation::Calculation, item::Item, manual_renewal::NOTICE_DAYS,
};
use crate::{Buyer, Candidate, Customer, Effect, Goods, Invalid, Phase, Promotion, Subscription, same_code};

pub(crate) struct Openings<'a> {
    /// One for each line of the draft.
    pub(crate) lines: Vec<LineOpenings<'a>>,
    /// The licences that set this order's level.
    pub(crate) now: u32,
    /// Those that set the level of the next renewals.
    pub(crate) later: u32,
    /// Those that the customer has after this order and goes on to renew: the most that they can commit to.
    pub(crate) kept: u32,
    /// The minimum that they are committed to; 0 without one.
    pub(crate) committed: u32,
    pub(crate) takes_more_seats: bool,
}

#[derive(Default)]
pub(crate) struct LineOpenings<'a> {
    pub(crate) quantity: u32,
    /// Whether further seats would count toward the level, and be paid in the quote's currency.
    pub(crate) takes_extra: bool,
    /// The minimums of the high-growth offers that the list has and that the line does not take already.
    pub(crate) high_growth: Vec<u32>,
    /// The promotions that apply to it.
    pub(crate) codes: Vec<(&'a Promotion, Effect)>,
}

impl QuoteBasis {
    /// What is open to the draft on `today`, which for a saved quote can be after its day of pricing.
    pub(crate) fn openings<'a>(
        &self,
        draft: &QuoteDraft,
        known: &'a [Promotion],
        today: Date,
    ) -> Result<Openings<'a>, Invalid> {
        let calculation = Calculation::new(self, draft, known)?;
        let (start, early) = (calculation.start(), calculation.is_early());
        // An automatic renewal takes the codes that hold on its anniversary.
        let day = if early { calculation.date } else { calculation.date.max(start) };
        let open = known.iter().filter(|promotion| {
            let phase = promotion.phase(day);
            matches!(phase, Phase::Live | Phase::Locked)
                && phase == promotion.phase(day.max(today))
                && promotion.may_be_suggested_to(&calculation.buyer)
        });
        let candidate =
            |promotion: &Promotion| Candidate::new(promotion.clone(), self.currency, &calculation.buyer, day);
        let open: Vec<_> = open.map(|promotion| (promotion, candidate(promotion))).collect();

        let items = calculation.items();
        let minimums = calculation.high_growth_minimums();
        let line = |item: &Item| calculation.line_openings(item, &open, day, &minimums);
        let now = calculation.seats_in(calculation.sound_items(), Goods::Licences);
        let later = calculation.later_licences.unwrap_or(now);
        Ok(Openings {
            lines: items.iter().map(|item| item.as_ref().map(line).unwrap_or_default()).collect(),
            now,
            later,
            kept: calculation.licences_after().min(later),
            committed: calculation
                .commitments
                .on(start, Goods::Licences)
                .and_then(|it| it.licences)
                .unwrap_or(0),
            takes_more_seats: match draft.kind {
                QuoteKind::Order => true,
                QuoteKind::Upgrade => false,
                QuoteKind::Renewal if calculation.period().is_none() => true,
                QuoteKind::Renewal => !early && today.saturating_add(NOTICE_DAYS.days()) <= start,
            },
        })
    }
}

impl Calculation<'_> {
    /// The high-growth offers that the customer may take. Whoever renews seats holds them, if no more is known.
    fn high_growth_minimums(&self) -> Vec<u32> {
        let held = |item: &Item| Subscription {
            name: item.sample.product.to_string(),
            ..Subscription::new(item.sample.id.clone(), item.quantity)
        };
        match self.draft.kind {
            QuoteKind::Upgrade => Vec::new(),
            QuoteKind::Renewal if !self.basis.knows_holdings() => {
                Customer { subscriptions: self.sound_items().map(held).collect(), ..Customer::default() }
                    .high_growth_choices()
            }
            _ => self.basis.customer.high_growth_choices(),
        }
    }

    fn line_openings<'a>(
        &self,
        item: &Item,
        open: &[(&'a Promotion, Candidate)],
        day: Date,
        minimums: &[u32],
    ) -> LineOpenings<'a> {
        if item.basis.currency != self.basis.currency {
            return LineOpenings { quantity: item.quantity, ..LineOpenings::default() };
        }
        let taken = self.high_growth(item, self.start());
        let mut high_growth: Vec<_> =
            item.rows.iter().filter_map(|row| row.offer.id.high_growth_minimum()).collect();
        high_growth.retain(|minimum| Some(*minimum) > taken && minimums.contains(minimum));
        high_growth.sort();
        high_growth.dedup();

        let (product, segment) = (item.sample.id.product(), item.sample.id.segment().or(self.basis.segment));
        let effect = |candidate: &Candidate, buyer: &Buyer| {
            candidate.try_on(&product, candidate.promotion.covers(&product), segment, buyer).ok()
        };
        let codes = open.iter().filter_map(|(promotion, candidate)| {
            let is_used =
                self.basis.customer.used_codes.iter().any(|used| same_code(&used.code, &promotion.code));
            if !is_used && item.deployment.is_none() {
                return Some((*promotion, effect(candidate, &self.buyer)?));
            }
            // Here the code's terms depend on the line: on what it was used for, or on the deployment's country.
            let code = self.named_code(item, &promotion.code);
            let candidate = |terms| Candidate::new(terms, self.basis.currency, &code.buyer, day);
            let found =
                code.promotions.iter().cloned().find_map(|terms| effect(&candidate(terms), &code.buyer));
            Some((*promotion, found?))
        });
        LineOpenings {
            quantity: item.quantity,
            takes_extra: item.counts && item.goods == Some(Goods::Licences),
            high_growth,
            codes: codes.collect(),
        }
    }
}
