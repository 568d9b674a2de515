//! Pricing each plan on each supply.

use super::{
    Holds, Question, Supply, codes,
    counter::Counter,
    obstacles::Obstacle,
    plans::{Plan, plans},
};
use crate::{DraftLine, Invalid, Money, Note, Quote, QuoteDraft};

/// A way that Adobe allows, and what it costs over three years.
#[derive(Debug, Clone)]
pub(super) struct Found {
    pub(super) asked: bool,
    /// The supply's place among those that were tried.
    pub(super) supply: usize,
    pub(super) other_supplier: bool,
    pub(super) early: bool,
    pub(super) plan: Plan,
    pub(super) draft: QuoteDraft,
    pub(super) cost: Money,
}

impl Found {
    /// Nothing where the quote has no price.
    pub(super) fn as_asked(draft: &QuoteDraft, quote: &Quote) -> Option<Self> {
        Some(Self {
            asked: true,
            supply: 0,
            other_supplier: false,
            early: false,
            plan: Plan::default(),
            draft: draft.clone(),
            cost: quote.three_years?.cost,
        })
    }
}

pub(super) struct Search<'a> {
    asked: &'a Quote,
    pub(super) found: Vec<Found>,
    pub(super) left_out: Vec<Note>,
}

impl<'a> Search<'a> {
    pub(super) fn new(asked: &'a Quote) -> Self {
        Self { asked, found: Vec::new(), left_out: Vec::new() }
    }

    /// Tries every plan on a supply. Its basis takes the terms of the codes that are tried.
    pub(super) fn try_supply(
        &mut self,
        place: usize,
        supply: &mut Supply,
        draft: &QuoteDraft,
        question: &Question,
    ) -> Result<(), Invalid> {
        let draft = self.draft_for(supply, draft);
        let openings = supply.basis.openings(&draft, question.codes, question.today)?;
        let anniversary = self.asked.period.map(|period| period.anniversary);
        let lines = draft.lines.iter().zip(&openings.lines);
        let codes: Vec<_> =
            lines.map(|(line, open)| codes::worth_trying(line, &open.codes, anniversary)).collect();
        let tried =
            codes.iter().flatten().map(|code| DraftLine { code: code.clone(), ..DraftLine::default() });
        supply
            .basis
            .take_promotions(&QuoteDraft { lines: tried.collect(), ..QuoteDraft::default() }, question.codes);

        let holds = |plan: &Plan| match supply.holds {
            Holds::Always => true,
            only => (only == Holds::UnderNewCommitment) == plan.commit.or(draft.commit).is_some(),
        };
        let (other_supplier, early) = (supply.other_supplier, supply.early.is_some());
        let mut counter = Counter::new(supply, self.asked, &draft, &openings, codes);
        for plan in plans(&openings, self.asked.level).into_iter().filter(holds) {
            // A missing price is worth a word only where the plan is close to the order.
            let is_near = plan.added_seats(&openings) <= openings.now / 2;
            match counter.cheapest(&plan)? {
                Ok((draft, cost)) => {
                    self.found.push(Found {
                        asked: false,
                        supply: place,
                        other_supplier,
                        early,
                        plan,
                        draft,
                        cost,
                    });
                }
                Err(Obstacle::Unpriced(reason)) if is_near && !self.left_out.contains(&reason) => {
                    self.left_out.push(reason)
                }
                Err(_) => {}
            }
        }
        Ok(())
    }

    fn draft_for(&self, supply: &Supply, draft: &QuoteDraft) -> QuoteDraft {
        let mut draft = QuoteDraft { order_date: supply.early.or(draft.order_date), ..draft.clone() };
        // A typed cost is what one supplier asks at one level.
        for (line, priced) in draft.lines.iter_mut().zip(&self.asked.lines) {
            line.unit_cost = line.unit_cost.filter(|_| !supply.other_supplier);
            line.cost_level = line.unit_cost.and(line.cost_level.or(priced.level));
        }
        draft
    }
}
