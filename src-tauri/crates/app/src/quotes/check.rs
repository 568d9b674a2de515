//! Adobe's preview as a second opinion on a saved quote.

use pricedesk_core::{Order, Question, QuoteBasis, QuoteDraft, QuoteKind, Segment};
use pricedesk_partner::{Adobe, new_customer_id};

use super::{
    QuoteView,
    record::{self, Check, QuoteRecord},
};
use crate::{App, Date, Error, Fault, Result, connections::Target};

impl App {
    /// Checks a quote with Adobe, through `connection` or else the one that suits the quote.
    ///
    /// Where Adobe gives no answer the local figures stand, and the view says why they are unconfirmed.
    pub async fn preview_order(&self, id: u32, connection: Option<String>) -> Result<QuoteView> {
        let record = self.store.read(|db| record::one(db, id))?;
        record.require_open()?;
        let request = record.preview_request()?;
        let questions = questions(&record.basis, &record.draft, self.today())?;
        let target = self.target_for(&record, connection)?;
        let reply = async { Ok::<_, Error>(ask(&self.adobe(&target).await?, &questions).await?) };
        let preview = match reply.await {
            Ok(preview) => preview,
            Err(error) if error.fault == Fault::Service => {
                return Ok(QuoteView {
                    unconfirmed: Some(error.message),
                    unconfirmed_parts: *error.parts,
                    ..self.get_quote(id)?
                });
            }
            Err(error) => return Err(error),
        };
        let view = self.change_quote(id, |record| {
            if record.preview_request()? != request {
                return Err(Error::input(
                    "quote-changed",
                    "The quote changed while Adobe was answering. Check it again.",
                ));
            }
            record.check = Some(Check { date: self.today(), preview });
            self.refigure(record).map(|()| Vec::new())
        })?;
        Ok(QuoteView { verdict: Some(view.quote.verdict()), ..view })
    }

    fn target_for(&self, record: &QuoteRecord, connection: Option<String>) -> Result<Target> {
        let customer = self.customer_if_any(record.draft.customer)?;
        let target = match connection {
            Some(name) => Target::Saved(name),
            None => self
                .adobe_target(customer.as_ref().and_then(|found| found.connection.as_deref()), record.demo)?,
        };
        if target.is_demo() != record.demo || customer.is_some_and(|found| found.demo && !record.demo) {
            let message = "The demo's made-up prices and customers cannot be checked against real ones. Use the demo's list, customers and connection together, or none of them.";
            return Err(Error::input("demo-mismatch", message));
        }
        Ok(target)
    }
}

impl QuoteRecord {
    /// All that Adobe's answer depends on. A check holds for as long as this stays the same.
    pub(super) fn preview_request(&self) -> Result<(Vec<Question>, Option<u32>)> {
        let customer = adobe_id(&self.basis, &self.draft)?;
        Ok((self.basis.line_questions(&self.draft, &customer)?, self.draft.commit))
    }
}

/// The questions that Adobe answers about a draft today.
pub(super) fn questions(basis: &QuoteBasis, draft: &QuoteDraft, today: Date) -> Result<Vec<Question>> {
    Ok(basis.questions(draft, &adobe_id(basis, draft)?, today)?)
}

/// Adobe's answers, as one preview.
pub(super) async fn ask(adobe: &Adobe, questions: &[Question]) -> Result<Order, pricedesk_partner::Error> {
    let mut answers = Vec::new();
    for question in questions {
        answers.push(adobe.ask(question).await?);
    }
    Ok(answers.into_iter().reduce(Order::join).unwrap_or_default())
}

/// The customer's id, or for a first order the id of a customer yet to be.
fn adobe_id(basis: &QuoteBasis, draft: &QuoteDraft) -> Result<String> {
    let customer = &basis.customer;
    if let Some(id) = &customer.adobe_id {
        return Ok(id.clone());
    }
    // Adobe would price such an order as a first one, and its answer would pass for this customer's.
    let has_past = draft.anniversary.or(customer.anniversary).is_some()
        || draft.level.or(customer.licences.level).is_some_and(|level| level != pricedesk_core::Level::BASE);
    if draft.kind != QuoteKind::Order || has_past {
        let message = "Adobe needs the customer's Adobe id to check this quote. Add the id to the customer and reprice, or sync the customers.";
        return Err(Error::input("customer-not-at-adobe", message));
    }
    let of_offers = basis.preview_request(draft, "")?.lines.iter().find_map(|line| line.offer_id.segment());
    Ok(new_customer_id(customer.segment.or(of_offers).unwrap_or(Segment::COMMERCIAL)))
}
