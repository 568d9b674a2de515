//! The cheapest draft for a plan on one supply: a code for each line, and the line for the extra seats.

use rust_decimal::Decimal;

use super::{
    Supply,
    obstacles::{Obstacle, obstacle},
    plans::Plan,
};
use crate::{
    Invalid, Money, Quote, QuoteDraft, QuoteLine,
    quote::{Openings, Trial},
};

pub(super) struct Counter<'a> {
    supply: &'a Supply,
    asked: &'a Quote,
    draft: &'a QuoteDraft,
    openings: &'a Openings<'a>,
    /// What to try on each line in place of its own code.
    codes: Vec<Vec<Option<String>>>,
    /// A plan that costs this much would not be shown.
    to_beat: Option<Money>,
    /// The lines of the first plan that was priced, before codes were tried, each with its cost after.
    first: Option<Vec<(QuoteLine, Money)>>,
}

impl<'a> Counter<'a> {
    pub(super) fn new(
        supply: &'a Supply,
        asked: &'a Quote,
        draft: &'a QuoteDraft,
        openings: &'a Openings<'a>,
        codes: Vec<Vec<Option<String>>>,
    ) -> Self {
        let to_beat = asked.three_years.map(|three_years| three_years.cost);
        Self { supply, asked, draft, openings, codes, to_beat, first: None }
    }

    /// The plan's cheapest draft, and its cost over three years.
    pub(super) fn cheapest(&mut self, plan: &Plan) -> Result<Result<(QuoteDraft, Money), Obstacle>, Invalid> {
        let mut draft = QuoteDraft { commit: plan.commit.or(self.draft.commit), ..self.draft.clone() };
        for (place, least) in &plan.high_growth {
            draft.lines[*place].high_growth = Some(*least);
            self.add_seats(&mut draft, *place, least.saturating_sub(self.openings.lines[*place].quantity));
        }
        // The level is the same whichever line has the extra seats, so any shows what a seat costs on each.
        let tried_on = self.takers().next().filter(|_| plan.extra > 0);
        match tried_on {
            Some(place) => self.add_seats(&mut draft, place, plan.extra),
            None if plan.extra > 0 => return Ok(Err(Obstacle::NotAllowed)),
            None => {}
        }
        let trial = self.supply.basis.trial(&draft)?;
        if let Some(obstacle) = obstacle(&trial.quote, self.asked, self.supply) {
            return Ok(Err(obstacle));
        }
        if self
            .least_cost(&trial.quote, plan)
            .zip(self.to_beat)
            .is_some_and(|(least, limit)| least >= limit.0)
        {
            return Ok(Err(Obstacle::Dearer));
        }
        let chosen: Vec<_> =
            (0..trial.quote.lines.len()).map(|place| self.best_code(&trial, place)).collect();
        let lines = trial.quote.lines;
        let (codes, mut costs): (Vec<_>, Vec<_>) = chosen.into_iter().unzip();
        draft.lines.iter_mut().zip(codes).for_each(|(line, code)| line.code = code);

        let cheapest = self.takers().min_by_key(|place| per_seat(costs[*place], &lines[*place]));
        self.first.get_or_insert_with(|| lines.into_iter().zip(costs.clone()).collect());
        if let Some((from, to)) = tried_on.zip(cheapest).filter(|(from, to)| from != to) {
            draft.lines[from].quantity.clone_from(&self.draft.lines[from].quantity);
            self.add_seats(&mut draft, to, plan.extra);
            let quote = self.supply.basis.price_briefly(&draft, &[])?;
            if let Some(obstacle) = obstacle(&quote, self.asked, self.supply) {
                return Ok(Err(obstacle));
            }
            costs = quote.lines.iter().map(cost).collect();
        }
        let Some(total) = self.total(&costs) else { return Ok(Err(Obstacle::Dearer)) };
        if *plan == Plan::default() {
            self.to_beat = self.to_beat.into_iter().chain([total]).min();
        }
        Ok(Ok((draft, total)))
    }

    /// The line's best code, and its cost with that.
    fn best_code(&self, trial: &Trial, place: usize) -> (Option<String>, Money) {
        let own = self.draft.lines.get(place).and_then(|line| line.code.as_ref());
        let codes = self.codes.get(place).map_or(&[][..], Vec::as_slice);
        let tried = codes.iter().map(Option::as_ref).zip(trial.with_codes(place, codes));
        // A code that does not apply would still displace the one that a subscription brings along.
        let sound = tried
            .filter(|(code, line)| line.later_years.is_some() && (code.is_none() || line.code.is_some()));
        let mut best = (own, cost(&trial.quote.lines[place]));
        for (code, line) in sound.filter(|(_, line)| line.cost.is_some()) {
            if cost(&line) < best.1 {
                best = (code, cost(&line));
            }
        }
        (best.0.cloned(), best.1)
    }

    /// What the plan costs at least, whatever its codes. It spares trying them on a plan that is far too dear.
    ///
    /// No code falls faster than the price that it is taken off. So a seat costs at least what it did in the first
    /// plan with its best code, less what its standard price has fallen since.
    fn least_cost(&self, quote: &Quote, plan: &Plan) -> Option<Decimal> {
        let first = self.first.as_ref().filter(|_| quote.other_totals.is_empty())?;
        let least_of_a_seat = |(line, (before, best)): (&QuoteLine, &(QuoteLine, Money))| {
            if line.code.is_some() || before.code.is_some() {
                return Decimal::ZERO;
            }
            let years = years(before).into_iter().zip(years(line));
            let fallen =
                years.map(|(then, now)| (per_seat(then, before) - per_seat(now, line)).max(Decimal::ZERO));
            // A hundredth is left for rounding.
            (per_seat(*best, before) - fallen.sum::<Decimal>()) * Decimal::new(99, 2)
        };
        let seats: Vec<_> = quote.lines.iter().zip(first).map(least_of_a_seat).collect();
        let mut least =
            self.takers().map(|place| seats[place]).min().unwrap_or_default() * Decimal::from(plan.extra);
        for (place, line) in self.openings.lines.iter().enumerate() {
            let grown =
                plan.high_growth.iter().find(|(grows, _)| *grows == place).map_or(0, |(_, least)| *least);
            least += seats[place] * Decimal::from(line.quantity.max(grown));
        }
        Some(least + self.own_lines_cost().0).filter(|_| quote.lines.iter().all(|line| !line.credit))
    }

    /// The cost in the quote's currency. There is no rate to weigh it against a global customer's other currencies,
    /// so a way that is dearer in one of those is none.
    fn total(&self, costs: &[Money]) -> Option<Money> {
        let lines = || self.asked.lines.iter().zip(costs);
        let own = |currency| {
            lines().filter(|(line, _)| line.currency == currency).map(|(_, cost)| *cost).sum::<Money>()
        };
        let mut others = self.asked.other_totals.iter();
        others
            .all(|asked| asked.three_years.is_none_or(|it| own(Some(asked.currency)) <= it.cost))
            .then(|| own(None) + self.own_lines_cost())
    }

    /// What the reseller's own lines cost over three years. It is the same on every way.
    fn own_lines_cost(&self) -> Money {
        let years = self.asked.own_lines.iter().flat_map(|line| {
            let later = line.later_year().cost;
            [line.cost.unwrap_or_default(), later, later]
        });
        years.sum()
    }

    /// The places of the lines that can take extra seats.
    fn takers(&self) -> impl Iterator<Item = usize> + use<'a> {
        self.openings.lines.iter().enumerate().filter(|(_, line)| line.takes_extra).map(|(place, _)| place)
    }

    fn add_seats(&self, draft: &mut QuoteDraft, place: usize, seats: u32) {
        if seats > 0 {
            draft.lines[place].quantity = (self.openings.lines[place].quantity + seats).to_string();
        }
    }
}

/// Each year's cost of a line that is known to have its prices. An upgrade's credit has only the first.
fn years(line: &QuoteLine) -> [Money; 3] {
    let later = line.later_years.filter(|_| !line.credit);
    let [second, third] = later.map(|years| years.map(|year| year.cost)).unwrap_or_default();
    [line.cost.unwrap_or_default(), second, third]
}

fn cost(line: &QuoteLine) -> Money {
    years(line).into_iter().sum()
}

fn per_seat(amount: Money, line: &QuoteLine) -> Decimal {
    amount.0 / Decimal::from(line.quantity.unwrap_or(1).max(1))
}
