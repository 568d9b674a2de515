//! Pricing each plan on each supply, with the best code on each line.

use rust_decimal::Decimal;

use super::{
    Holds, Question, Supply, codes,
    obstacles::{Obstacle, obstacle},
    plans::{Plan, plans},
};
use crate::{DraftLine, Invalid, Money, Note, Quote, QuoteDraft, QuoteLine, quote::Openings};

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

/// One supply, with what is open to the draft there.
struct Counter<'a> {
    supply: &'a Supply,
    asked: &'a Quote,
    draft: QuoteDraft,
    openings: Openings<'a>,
    /// What to try as each line's code, starting with its own.
    codes: Vec<Vec<Option<String>>>,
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

        let counter = Counter { supply, asked: self.asked, draft, openings, codes };
        let holds = |plan: &Plan| match supply.holds {
            Holds::Always => true,
            only => (only == Holds::UnderNewCommitment) == plan.commit.or(counter.draft.commit).is_some(),
        };
        for plan in plans(&counter.openings, self.asked.level).into_iter().filter(holds) {
            match counter.cheapest(&plan)? {
                Ok((draft, cost)) => {
                    let (other_supplier, early) = (supply.other_supplier, supply.early.is_some());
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
                Err(Obstacle::Unpriced(reason))
                    if counter.is_near(&plan) && !self.left_out.contains(&reason) =>
                {
                    self.left_out.push(reason);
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

impl Counter<'_> {
    /// The plan's cheapest draft, and its cost over three years.
    fn cheapest(&self, plan: &Plan) -> Result<Result<(QuoteDraft, Money), Obstacle>, Invalid> {
        let mut draft = QuoteDraft { commit: plan.commit.or(self.draft.commit), ..self.draft.clone() };
        for (place, least) in &plan.high_growth {
            draft.lines[*place].high_growth = Some(*least);
            self.add_seats(&mut draft, *place, least.saturating_sub(self.openings.lines[*place].quantity));
        }
        // The level is the same whichever line has the extra seats, so any shows what a seat costs on each.
        let counting = || (0..self.codes.len()).filter(|place| self.openings.lines[*place].takes_extra);
        let first = counting().next().filter(|_| plan.extra > 0);
        match first {
            Some(first) => self.add_seats(&mut draft, first, plan.extra),
            None if plan.extra > 0 => return Ok(Err(Obstacle::NotAllowed)),
            None => {}
        }
        let quote = self.price(&draft)?;
        if let Some(obstacle) = obstacle(&quote, self.asked, self.supply) {
            return Ok(Err(obstacle));
        }
        let mut lines = self.choose_codes(&mut draft, quote)?;
        let cheapest = counting().min_by_key(|place| cost_of_a_seat(&lines[*place]));
        if let Some((first, cheapest)) = first.zip(cheapest).filter(|(first, cheapest)| first != cheapest) {
            draft.lines[first].quantity.clone_from(&self.draft.lines[first].quantity);
            self.add_seats(&mut draft, cheapest, plan.extra);
            let quote = self.price(&draft)?;
            if let Some(obstacle) = obstacle(&quote, self.asked, self.supply) {
                return Ok(Err(obstacle));
            }
            lines = quote.lines;
        }
        Ok(self.total(&lines).map(|cost| (draft, cost)).ok_or(Obstacle::NotAllowed))
    }

    /// Gives each line of the draft its best code, and returns the lines as priced with them. A code moves no other
    /// line, so one pricing tries a code on every line at once.
    fn choose_codes(&self, draft: &mut QuoteDraft, as_typed: Quote) -> Result<Vec<QuoteLine>, Invalid> {
        let (mut best, mut trial) = (as_typed.lines, draft.clone());
        for round in 1..self.codes.iter().map(Vec::len).max().unwrap_or(0) {
            for (line, codes) in trial.lines.iter_mut().zip(&self.codes) {
                line.code = codes.get(round).cloned().flatten();
            }
            for (place, line) in self.price(&trial)?.lines.into_iter().enumerate() {
                let Some(code) = self.codes.get(place).and_then(|codes| codes.get(round)) else { continue };
                // A code that does not apply would still displace the one that a subscription brings along.
                let applies = line.fault.is_none() && (code.is_none() || line.code.is_some());
                if applies && cost(&line).is_some_and(|own| Some(own) < cost(&best[place])) {
                    draft.lines[place].code.clone_from(code);
                    best[place] = line;
                }
            }
        }
        Ok(best)
    }

    /// The cost in the quote's currency. There is no rate to weigh it against a global customer's other currencies,
    /// so a way that is dearer in one of those is none.
    fn total(&self, lines: &[QuoteLine]) -> Option<Money> {
        let sum = |lines: &[QuoteLine], currency| -> Option<Money> {
            lines.iter().filter(|line| line.currency == currency).map(cost).sum()
        };
        let mut others = self.asked.other_totals.iter().map(|totals| Some(totals.currency));
        sum(lines, None)
            .filter(|_| others.all(|currency| sum(lines, currency) <= sum(&self.asked.lines, currency)))
    }

    /// Whether the plan is close enough to the order for its missing price to be worth a word.
    fn is_near(&self, plan: &Plan) -> bool {
        plan.added_seats(&self.openings) <= self.openings.now / 2
    }

    fn add_seats(&self, draft: &mut QuoteDraft, place: usize, seats: u32) {
        if seats > 0 {
            draft.lines[place].quantity = (self.openings.lines[place].quantity + seats).to_string();
        }
    }

    fn price(&self, draft: &QuoteDraft) -> Result<Quote, Invalid> {
        self.supply.basis.price_briefly(draft, &[])
    }
}

/// Over three years.
fn cost(line: &QuoteLine) -> Option<Money> {
    let later = if line.credit { Money::ZERO } else { line.later_years?.iter().map(|year| year.cost).sum() };
    Some(line.cost? + later)
}

fn cost_of_a_seat(line: &QuoteLine) -> Option<Decimal> {
    cost(line)?.decimal().checked_div(line.quantity?.into())
}
