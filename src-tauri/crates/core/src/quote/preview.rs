//! Adobe's preview as a second opinion: its amounts become the cost, and each difference gets its cause.

mod pairing;
mod questions;
mod verdict;

use rust_decimal::Decimal;

use self::pairing::{Answers, is_same_result};
use super::{
    AdobeCheck, QuoteLine,
    calculation::Calculation,
    codes::LineCode,
    item::Item,
    line::{Source, below_cost},
};
use crate::{
    Buyer, Message, Money, Note, OfferId, Order, OrderLine, Outcome, Percent, Policy, Promotion, Step,
    same_code,
};

fn unpriced() -> Note {
    Note::warning("unconfirmed", "Adobe's preview has no price for this line, so it is unconfirmed.")
}

/// The least of the high-growth offers that Adobe says are open, unless the renewal has one already.
fn open_offers(preview: &Order) -> Option<Note> {
    let has_one = preview.lines.iter().any(|line| line.offer_id.high_growth_minimum().is_some());
    let least =
        preview.eligible_offers.iter().filter_map(OfferId::high_growth_minimum).min().filter(|_| !has_one)?;
    let message = message!(
        "Adobe has a high-growth offer of Acrobat Pro for this customer, from {least} licences under a commitment."
    );
    Some(Note::info("high-growth-open", message))
}

impl Calculation<'_> {
    /// Puts Adobe's amounts on the lines that its preview prices, and says what could not be matched.
    pub(super) fn merge(
        &self,
        items: &[Result<Item, Box<QuoteLine>>],
        lines: &mut [QuoteLine],
        preview: &Order,
    ) -> Vec<Note> {
        let is_quoted =
            |currency| self.basis.abroad.iter().chain([self.basis]).any(|basis| basis.currency == currency);
        if let Some(other) = preview.currencies().into_iter().find(|currency| !is_quoted(*currency)) {
            let message = format!(
                "Adobe answered in {other}, and the list is in {}. Its figures are not used.",
                self.basis.currency
            );
            return vec![Note::warning("preview-currency", message)];
        }
        let mut answers = Answers::new(self, preview);
        for (item, line) in items.iter().zip(lines.iter_mut()) {
            let Ok(item) = item else { continue };
            let theirs = answers.take(item, line);
            let answer =
                theirs.ok_or_else(unpriced).and_then(|theirs| answers.applied_to(item, line, theirs));
            match answer.and_then(|answer| self.confirmed(item, line, &answer).ok_or_else(unpriced)) {
                Ok(confirmed) => {
                    *line = confirmed;
                    line.notes.retain(|note| note.code != "lock-missing");
                }
                Err(why) => line.notes.push(why),
            }
            if theirs.is_some_and(OrderLine::is_retired) {
                line.retired = true;
                // What is not sold needs no cost and no rule.
                (line.suggestion, line.needs_cost) = (None, false);
                line.notes.clear();
                line.notes.push(Note::warning(
                    "product-retired",
                    "Adobe has retired this product. It will not renew, and is left out of the totals.",
                ));
            }
        }
        for (credit, item) in lines.iter_mut().filter(|line| line.credit).zip(items.iter().flatten()) {
            self.confirm_credit(item, credit, preview.cancelled.first());
        }
        let mut notes = Vec::from_iter(open_offers(preview));
        if answers.unit_prices_only {
            let message = "Today Adobe previews only the automatic renewal, so its unit prices are held against this quote.";
            notes.push(Note::info("preview-automatic", message));
            return notes;
        }
        let extra = answers.left.into_iter().filter(|theirs| !theirs.is_retired()).map(|theirs| {
            let message = message!(
                "Adobe's preview also has {} × {}, which is not on this quote. Sync the customer.",
                theirs.quantity,
                theirs.offer_id
            );
            Note::warning("preview-extra-line", message)
        });
        notes.extend(
            extra.chain(preview.cost().notes.into_iter().filter(|note| note.code == "summary-differs")),
        );
        notes
    }

    /// The line at Adobe's cost. Its customer price stays, unless the level or the code's result changed.
    fn confirmed(&self, item: &Item, ours: &QuoteLine, theirs: &OrderLine) -> Option<QuoteLine> {
        let cost = as_cost(self.policy_of(item), item, theirs.total()?).filter(|_| self.term.is_ok())?;
        let pricing = theirs.pricing?;
        let same_result = is_same_result(ours, theirs);
        // A high-growth offer shares its level with the ordinary one.
        let growth = ours.offer_id.as_ref().and_then(OfferId::high_growth_minimum);
        let same_level =
            ours.level == theirs.offer_id.level() && growth == theirs.offer_id.high_growth_minimum();
        let mut line = if same_result && same_level && ours.customer.is_some() && ours.cost.is_some() {
            ours.clone()
        } else {
            self.repriced(item, theirs)
        };
        line.notes.extend(theirs.codes.iter().filter(|result| !result.applied).map(|refused| {
            let reason = refused.reason.as_deref().map(|reason| format!(" {reason}")).unwrap_or_default();
            Note::warning(
                "promo-refused",
                format!("Adobe refused {}, so the standard price stands.{reason}", refused.code),
            )
        }));
        line.suggestion = ours
            .suggestion
            .clone()
            .filter(|_| same_result && same_level)
            .filter(|better| !theirs.codes.iter().any(|tried| same_code(&tried.code, &better.code)));
        line.set_cost(Some(cost));
        line.unit_cost = pricing
            .discounted
            .or(pricing.list)
            .and_then(|list| self.unit_cost(item, list))
            .or(line.unit_cost);
        if line.customer.is_some_and(|customer| customer < cost)
            && !line.notes.iter().any(|note| note.code.ends_with("below-cost"))
        {
            line.notes.push(below_cost());
        }
        let currency = self.pricer_of(item, false).currency();
        let detail = "From its preview; this is the cost";
        line.steps
            .push(Step { result: true, ..Step::new("Adobe's line cost", detail, Some(cost), currency) });

        let difference = ours.cost.map(|local| cost - local).filter(|gap| gap.abs() > currency.minor_unit());
        let mut causes = self.causes(item, ours, theirs, same_level, same_result);
        match difference {
            None if same_level && same_result => causes.clear(),
            Some(_) if causes.is_empty() => causes.push(Note::info(
                "differs-other",
                "Level, days, list price and code agree. What remains is rounding, or a discount that Adobe does not name.",
            )),
            _ => {}
        }
        line.adobe = Some(AdobeCheck { local_cost: ours.cost, days: theirs.days, difference, causes });
        Some(line)
    }

    /// Puts Adobe's credit for the seats that an upgrade replaces on their line. The customer's credit stays.
    fn confirm_credit(&self, item: &Item, line: &mut QuoteLine, theirs: Option<&OrderLine>) {
        let credit = theirs.and_then(|theirs| as_cost(self.policy_of(item), item, theirs.total()?.abs()));
        let Some((theirs, cost)) = theirs.zip(credit.map(|credit| -credit)) else {
            return line.notes.push(unpriced());
        };
        let (currency, local_cost) = (self.pricer_of(item, false).currency(), line.cost);
        let difference = local_cost.map(|local| cost - local).filter(|gap| gap.abs() > currency.minor_unit());
        let cause = |_| {
            let message = message!(
                "Adobe credits these seats as {}. Check the level and the price that they were bought at.",
                theirs.offer_id
            );
            Note::info("differs-other", message)
        };
        line.set_cost(Some(cost));
        line.notes.retain(|note| note.code != "lock-missing");
        let detail = "From its preview; this is the cost";
        line.steps.push(Step { result: true, ..Step::new("Adobe's credit", detail, Some(cost), currency) });
        let causes = difference.map(cause).into_iter().collect();
        line.adobe = Some(AdobeCheck { local_cost, days: theirs.days, difference, causes });
    }

    /// The line from Adobe's offer, list price and verdict on the code.
    fn repriced(&self, item: &Item, theirs: &OrderLine) -> QuoteLine {
        let pricing = theirs.pricing.unwrap_or_default();
        let mut source = self.source(item, theirs.offer_id.level(), self.start());
        if let Some(list) = pricing.list {
            if source.unlisted {
                source.notes = vec![Note::info(
                    "price-from-adobe",
                    "The list has no price for this offer, so Adobe's is used.",
                )];
            }
            source.offer.id = theirs.offer_id.clone();
            (source.offer.list_price, source.offer.per_month) = (Some(list), false);
            source = Source { unlisted: false, typed: false, ..source };
        }
        let Some(code) = theirs.applied_code() else { return self.line(item, &source, &self.no_code()) };
        let on_our_terms = self.line(item, &source, &self.named_code(item, code));
        let share_off = || {
            let kept = pricing.discounted?.0.checked_div(pricing.list?.0)?;
            (Decimal::ONE - kept)
                .checked_mul(Decimal::ONE_HUNDRED)?
                .round_dp(12)
                .to_string()
                .parse::<Percent>()
                .ok()
        };
        match share_off() {
            // Adobe took a code that we do not know or would refuse: its own reduction stands in for the terms.
            Some(percent) if on_our_terms.code.is_none() => {
                let promotions = vec![Promotion::new(code, Outcome::Percentage { percent })];
                let granted = LineCode { promotions, buyer: Buyer::default(), ..self.no_code() };
                let mut line = self.line(item, &source, &granted);
                line.steps
                    .iter_mut()
                    .filter(|step| step.label == "Promotion")
                    .for_each(|step| step.set_detail(message!("{code}: as Adobe applied it")));
                line
            }
            _ => on_our_terms,
        }
    }

    fn causes(
        &self,
        item: &Item,
        ours: &QuoteLine,
        theirs: &OrderLine,
        same_level: bool,
        same_result: bool,
    ) -> Vec<Note> {
        let mut causes = Vec::new();
        let mut cause = |name: &str, message: Message| causes.push(Note::info(name, message));
        let pricing = theirs.pricing.unwrap_or_default();
        let source = self.source(item, ours.level, self.start());
        let listed = source.offer.list_price.map(|list| item.basis.currency.pad(list));
        let same_list = listed.zip(pricing.list).is_none_or(|(ours, theirs)| ours == theirs);
        match (ours.level.zip(theirs.offer_id.level()), listed.zip(pricing.list)) {
            (Some((own, level)), _) if !same_level && own == level => {
                cause("differs-level", message!("Adobe prices this line as the offer {}.", theirs.offer_id))
            }
            (Some((ours, theirs)), _) if !same_level => {
                cause("differs-level", message!("Adobe prices this line at level {theirs}, not {ours}."))
            }
            (_, Some((ours, theirs))) if !same_list => {
                let (currency, theirs) = (item.basis.currency, item.basis.currency.pad(theirs));
                cause(
                    "differs-list-price",
                    message!("Adobe's list price is {theirs} {currency}, not {ours} {currency}."),
                );
            }
            _ => {}
        }
        match (ours.days, theirs.days) {
            (Some(ours), Some(theirs)) if ours != theirs => cause(
                "differs-days",
                message!("Adobe charges for {theirs} days, not {ours}. Check the anniversary."),
            ),
            (None, Some(theirs)) if (1..365).contains(&theirs) && pricing.prorated != pricing.discounted => {
                cause(
                    "differs-days",
                    message!("Adobe charges for {theirs} days, not a full term. Check the anniversary."),
                );
            }
            (Some(ours), None) if pricing.prorated == pricing.discounted => {
                cause("differs-days", message!("Adobe charges for a full term, not {ours} days."))
            }
            _ => {}
        }
        let unit_cost = pricing.discounted.and_then(|list| self.unit_cost(item, list));
        match (theirs.applied_code(), &ours.code) {
            (Some(code), _) if !same_result => {
                cause("differs-code", message!("Adobe applies {code}, which Pricedesk did not."))
            }
            (None, Some(code)) => cause("differs-code", message!("Adobe does not apply {code}.")),
            (Some(code), _)
                if same_level && same_list && unit_cost.is_some() && unit_cost != ours.unit_cost =>
            {
                cause("differs-code", message!("Adobe takes off another amount for {code}."));
            }
            _ => {}
        }
        causes
    }

    fn unit_cost(&self, item: &Item, list: Money) -> Option<Money> {
        let pricer = self.pricer_of(item, false);
        pricer.cost_at(list, pricer.precision(&item.sample))
    }
}

/// An amount of Adobe's after the uplift and the exchange rate.
fn as_cost(policy: &Policy, item: &Item, amount: Money) -> Option<Money> {
    let (currency, rate) = policy.conversion(item.basis.currency).ok()?;
    let exact = amount.0.checked_mul(Decimal::ONE + policy.uplift.fraction())?.checked_mul(rate.decimal())?;
    Money::new(exact).filter(|cost| *cost >= Money::ZERO).map(|cost| currency.round(cost.0))
}
