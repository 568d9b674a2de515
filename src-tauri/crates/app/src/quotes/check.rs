//! Adobe's preview as a second opinion on a saved quote.

use pricedesk_core::{PreviewRequest, QuoteBasis, QuoteDraft, QuoteKind, Segment};
use pricedesk_partner::new_customer_id;

use super::{
    QuoteView,
    edit::still_open,
    record::{self, Check, QuoteRecord},
};
use crate::{App, Error, Fault, Result, connections::Target};

impl App {
    /// Checks a quote with Adobe, through `connection` or else the one that suits the quote.
    ///
    /// Where Adobe gives no answer the local figures stand, and the view says why they are unconfirmed.
    pub async fn preview_order(&self, id: u32, connection: Option<String>) -> Result<QuoteView> {
        let record = still_open(self.store.read(|db| record::one(db, id))?)?;
        let request = record.preview_request()?;
        let target = self.target_for(&record, connection)?;
        let reply = async { Ok::<_, Error>(self.adobe(&target).await?.preview(&request).await?) };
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
        self.change_quote(id, |record| {
            if record.preview_request()? != request {
                return Err(Error::input(
                    "quote-changed",
                    "The quote changed while Adobe was answering. Check it again.",
                ));
            }
            record.check = Some(Check { date: self.today(), preview });
            self.refigure(record).map(|()| Vec::new())
        })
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
    pub(super) fn preview_request(&self) -> Result<PreviewRequest> {
        preview_request(&self.basis, &self.draft)
    }
}

/// The question for Adobe: under the customer's id, or for a first order under the id of a customer yet to be.
pub(super) fn preview_request(basis: &QuoteBasis, draft: &QuoteDraft) -> Result<PreviewRequest> {
    let customer = &basis.customer;
    if let Some(id) = &customer.adobe_id {
        return Ok(basis.preview_request(draft, id)?);
    }
    // Adobe would price such an order as a first one, and its answer would pass for this customer's.
    let has_past = draft.anniversary.or(customer.anniversary).is_some()
        || draft.level.or(customer.licences.level).is_some_and(|level| level != pricedesk_core::Level::BASE);
    if draft.kind == QuoteKind::Renewal || has_past {
        let message = "Adobe needs the customer's Adobe id to check this quote. Add the id to the customer and reprice, or sync the customers.";
        return Err(Error::input("customer-not-at-adobe", message));
    }
    let mut request = basis.preview_request(draft, "")?;
    let of_offers = request.lines.iter().find_map(|line| line.offer_id.segment());
    request.customer = new_customer_id(customer.segment.or(of_offers).unwrap_or(Segment::COMMERCIAL));
    Ok(request)
}
