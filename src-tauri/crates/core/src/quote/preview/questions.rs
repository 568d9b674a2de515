//! What to ask Adobe about a draft, and what Adobe cannot answer.

use std::collections::BTreeMap;

use jiff::{ToSpan, civil::Date};

use crate::{
    Customer, EARLY_DAYS, Invalid, PreviewKind, PreviewLine, PreviewRequest, Question, Quote, QuoteBasis,
    QuoteDraft, QuoteKind, QuoteLine, Subscription, is_in_early_window, quote::calculation::Calculation,
};

impl QuoteBasis {
    /// The question for the draft's first currency, on any day. Refuses a draft with a mistake in it.
    pub fn preview_request(&self, draft: &QuoteDraft, customer: &str) -> Result<PreviewRequest, Invalid> {
        let first = self.line_questions(draft, customer)?.into_iter().next();
        Ok(match first.filter(|_| !self.customer.renews_by_itself_as(draft)) {
            Some(question) => question.request,
            None => self.automatic_renewal(customer),
        })
    }

    /// The draft's lines as Adobe is asked about them: a question for each currency.
    pub fn line_questions(&self, draft: &QuoteDraft, customer: &str) -> Result<Vec<Question>, Invalid> {
        Ok(self.priced_questions(draft, customer)?.1)
    }

    /// The questions that Adobe answers on `day`, or why it has no answer.
    ///
    /// Adobe takes a renewal's lines only near the anniversary. At other times it is asked for the automatic renewal.
    pub fn questions(&self, draft: &QuoteDraft, customer: &str, day: Date) -> Result<Vec<Question>, Invalid> {
        let (quote, by_lines) = self.priced_questions(draft, customer)?;
        self.customer.require_accepted(draft)?;
        if draft.kind != QuoteKind::Renewal {
            return Ok(by_lines);
        }
        let start = quote.period.map(|period| period.from);
        let takes_lines = start.is_some_and(|start| self.customer.takes_lines(&quote, start, day));
        if !self.renews_in_one_currency() {
            return takes_lines.then_some(by_lines).ok_or_else(|| several_currencies(start, day));
        }
        Ok(match takes_lines && !self.customer.renews_by_itself_as(draft) {
            true => by_lines,
            false => vec![self.automatic_renewal(customer).into()],
        })
    }

    fn priced_questions(
        &self,
        draft: &QuoteDraft,
        customer: &str,
    ) -> Result<(Quote, Vec<Question>), Invalid> {
        let calculation = Calculation::new(self, draft, &[])?;
        let quote = calculation.quote(None);
        if !quote.can_be_previewed() {
            quote.require_prices()?;
        }
        let kind = match draft.kind {
            QuoteKind::Order => PreviewKind::Order,
            QuoteKind::Renewal => PreviewKind::Renewal,
            QuoteKind::Upgrade => PreviewKind::Switch,
        };
        let replaced = quote.lines.iter().find(|line| line.credit);
        let mut questions: Vec<Question> = Vec::new();
        let mut places = BTreeMap::new();
        for (item, line) in calculation.items().iter().flatten().zip(&quote.lines) {
            let Some(offer_id) = line.offer_id.clone() else { continue };
            let held = match kind {
                PreviewKind::Order => None,
                PreviewKind::Renewal => item.subscription,
                PreviewKind::Switch => replaced.and_then(|credit| self.customer.subscription_of(credit)),
            };
            let currency = item.basis.currency;
            let place = *places.entry(currency).or_insert_with(|| {
                questions.push(
                    PreviewRequest { kind, customer: customer.into(), currency, lines: Vec::new() }.into(),
                );
                questions.len() - 1
            });
            let question = &mut questions[place];
            question.deployments.extend(line.deployment.as_ref().map(|site| (line.number, site.id.clone())));
            question.request.lines.push(PreviewLine {
                number: line.number,
                offer_id,
                quantity: item.quantity,
                code: calculation.code(item).code,
                subscription_id: held.and_then(|held| held.adobe_id.clone()),
            });
        }
        Ok((quote, questions))
    }

    fn automatic_renewal(&self, customer: &str) -> PreviewRequest {
        PreviewRequest {
            kind: PreviewKind::Renewal,
            customer: customer.into(),
            currency: self.currency,
            lines: Vec::new(),
        }
    }

    fn renews_in_one_currency(&self) -> bool {
        let home = self.customer.home_currency.unwrap_or(self.currency);
        let renewing =
            self.customer.subscriptions.iter().filter(|held| held.renewing() > held.renewed_quantity);
        let mut currencies =
            renewing.map(|held| held.deployment.as_ref().and_then(|it| it.currency).unwrap_or(home));
        currencies.next().is_none_or(|first| currencies.all(|other| other == first))
    }
}

impl Customer {
    /// The subscription that a priced line renews, or takes seats from.
    fn subscription_of(&self, line: &QuoteLine) -> Option<&Subscription> {
        let product = line.offer_id.as_ref()?.product();
        self.subscription_in(&product, line.deployment.as_ref().map(|deployment| deployment.id.as_str()))
    }

    /// Adobe would price the draft without its commitment, and that answer would pass for the quote's.
    fn require_accepted(&self, draft: &QuoteDraft) -> Result<(), Invalid> {
        let Some(minimum) = draft.commit else { return Ok(()) };
        let accepted =
            self.commitment_request.iter().chain(&self.recommitment_request).filter(|it| it.is_accepted());
        if accepted.into_iter().any(|request| request.licences == Some(minimum)) {
            return Ok(());
        }
        let message = message!(
            "Adobe cannot preview a commitment that the customer has not accepted yet. Request the commitment to {minimum} licences at Adobe. Once it is accepted, sync the customer, reprice and check again."
        );
        Err(Invalid::new("commitment-not-accepted", message))
    }

    /// Whether Adobe takes the lines of this renewal, whose term runs from `start`, as one order on `day`.
    fn takes_lines(&self, quote: &Quote, start: Date, day: Date) -> bool {
        let held = |line: &QuoteLine| self.subscription_of(line);
        if start <= day {
            return start < day || quote.lines.iter().all(|line| held(line).is_some_and(|held| held.lapsed));
        }
        let is_last_committed_term = self.commitment_on(day).is_some() && self.commitment_on(start).is_none();
        let unrenewed =
            |line| held(line).map_or(0, |held| held.quantity.saturating_sub(held.renewed_quantity));
        // More seats and other products are a second order, once all that is held has been renewed.
        let is_one_order =
            quote.lines.iter().all(|line| line.quantity.is_some_and(|seats| seats <= unrenewed(line)))
                || quote.lines.iter().all(|line| unrenewed(line) == 0);
        is_in_early_window(start, day) && !is_last_committed_term && is_one_order
    }
}

fn several_currencies(start: Option<Date>, day: Date) -> Invalid {
    let opens = start.map(|start| start.saturating_sub(EARLY_DAYS.days())).filter(|opens| day < *opens);
    let advice = match opens {
        Some(opens) => message!("Check this quote from {opens} on."),
        None => "It does not take these lines as one early order.".into(),
    };
    let message = message!(
        "Adobe prices a renewal in several currencies only as an early or a late one, a currency at a time. {advice}"
    );
    Invalid::new("renewal-not-previewable", message)
}
