use std::collections::BTreeSet;

use jiff::civil::Date;

use super::{CodeSuggestion, Quote, QuoteBasis, QuoteKind, QuoteLine, calculation::Calculation, item::Item};
use crate::{Buyer, Money, Note, Phase, Promotion, promotions_with_code};

/// The code that a line is priced with.
#[derive(Debug, Clone)]
pub(super) struct LineCode {
    /// As Adobe spells it, where it is known.
    pub(super) code: Option<String>,
    pub(super) promotions: Vec<Promotion>,
    pub(super) buyer: Buyer,
    /// The day on which it must be valid.
    pub(super) day: Date,
    pub(super) notes: Vec<Note>,
}

impl Calculation<'_> {
    /// No code at all.
    pub(super) fn no_code(&self) -> LineCode {
        LineCode {
            code: None,
            promotions: Vec::new(),
            buyer: self.buyer.clone(),
            day: self.date,
            notes: Vec::new(),
        }
    }

    /// The line's own code, or at renewal the one that its subscription brings along.
    pub(super) fn code(&self, item: &Item) -> LineCode {
        if let Some(typed) = item.line.typed_code() {
            let mut code = self.named_code(item, typed);
            if !self.is_early() {
                self.time_for_renewal(&mut code);
            }
            return code;
        }
        let renewing = item.subscription.filter(|_| self.draft.kind == QuoteKind::Renewal);
        let day = if self.is_early() { self.date } else { self.start() };
        match renewing.and_then(|held| self.basis.customer.renewal_code(held, &self.basis.promotions, day)) {
            Some(brought) => {
                let mut code = LineCode { day, ..self.named_code(item, &brought) };
                code.notes
                    .push(Note::info("promo-at-renewal", format!("The subscription renews with {brought}.")));
                code
            }
            None => self.no_code(),
        }
    }

    pub(super) fn named_code(&self, item: &Item, code: &str) -> LineCode {
        let mut found = self.no_code();
        found.buyer.country = item.deployment.and_then(|it| it.country).or(found.buyer.country);
        match promotions_with_code(&self.basis.promotions, code)
            .or_else(|_| promotions_with_code(self.known, code))
        {
            Ok(promotions) => found.promotions = promotions,
            Err(unknown) => found.notes.push(Note::warning(unknown.code, message!("{unknown}"))),
        }
        self.basis.customer.narrow(&mut found.promotions, self.date);
        found.code = Some(found.promotions.first().map_or(code, |promotion| &promotion.code).into());
        // Whoever came to own a product through a reusable introductory code keeps that code.
        let product = item.sample.id.product();
        if let Some(history) = &mut found.buyer.history
            && found.promotions.iter().any(|promotion| promotion.lock_end.is_some())
            && self.basis.customer.has_used(code, &product)
        {
            history.owned.retain(|owned| *owned != product);
        }
        found
    }

    /// A renewal can be ordered early or on the anniversary, so a typed code may be valid on either day.
    fn time_for_renewal(&self, code: &mut LineCode) {
        let Some(promotion) = code.promotions.first() else { return };
        match (promotion.phase(self.date), promotion.end) {
            (Phase::Upcoming, _) => code.day = self.start(),
            (Phase::Live, Some(end)) if end < self.start() => {
                let message = message!(
                    "{} ends on {end}, before the anniversary. Order the renewal by then.",
                    promotion.code
                );
                code.notes.push(Note::warning("promo-ends-early", message));
            }
            (Phase::Locked, _) => code.day = self.start(),
            _ => {}
        }
    }

    /// Gives each line the known code that lowers its cost the most, where one does.
    pub(super) fn suggest_codes(&self, items: &[Result<Item, Box<QuoteLine>>], lines: &mut [QuoteLine]) {
        let products: Vec<_> = items.iter().flatten().map(|item| item.sample.id.product()).collect();
        let covering = self.known.iter().filter(|it| products.iter().any(|product| it.covers(product)));
        let lasting = covering.filter(|promotion| promotion.phase(self.start()) != Phase::Expired);
        let lasting = lasting.filter(|promotion| promotion.may_be_suggested_to(&self.buyer));
        let pricer = self.pricer.clone().with_promotions(lasting.cloned().collect(), &self.buyer, self.date);
        for (item, line) in items.iter().zip(lines) {
            line.suggestion =
                item.as_ref().ok().filter(|item| item.basis.currency == self.basis.currency).and_then(
                    |item| {
                        let source = self.source(item, line.level, self.start());
                        let best = pricer.price(&source.offer).promo.filter(|_| !source.typed)?;
                        let promotion = pricer.promotion(&best);
                        let with_it = self.line(item, &source, &self.named_code(item, &promotion.code));
                        let saving = line.cost? - with_it.cost?;
                        let summary = promotion.worded_summary(self.basis.currency, self.buyer.country);
                        (saving > Money::ZERO).then(|| CodeSuggestion {
                            code: promotion.code.clone(),
                            summary: summary.text,
                            summary_parts: summary.parts,
                            saving,
                        })
                    },
                );
        }
    }
}

impl QuoteBasis {
    /// The codes that the quote uses and that an order on `day` is too late for, each with its last day. A renewal on
    /// its anniversary has notes of its own.
    pub fn codes_ended_by(&self, quote: &Quote, day: Date) -> Vec<(&str, Date)> {
        let is_used = |code: &&str| quote.lines.iter().any(|line| line.code.as_deref() == Some(code));
        let codes: BTreeSet<_> = self.promotions.iter().map(|it| it.code.as_str()).filter(is_used).collect();
        let ended = |code| {
            // One code may have several promotions, and one of them that goes on is enough.
            let ends = self.promotions.iter().filter(|it| it.code == code).map(|it| it.lock_end.or(it.end));
            Some((code, ends.map(|end| end.unwrap_or(Date::MAX)).max().filter(|end| *end < day)?))
        };
        codes
            .into_iter()
            .filter(|_| quote.kind != QuoteKind::Renewal || quote.early)
            .filter_map(ended)
            .collect()
    }
}
