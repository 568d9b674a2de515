//! What a draft takes from the company and its customer when it is made, and when it changes hands.

use std::sync::Arc;

use pricedesk_core::{Customer, Note, Quote, QuoteDraft, TaxTreatment};

use super::{record::QuoteRecord, whole::WholeQuote};
use crate::{App, Error, Result, company::Stationery, lists::LoadedList};

impl App {
    /// A new quote's draft, with the company's tax unless it or its stored customer has their own.
    pub(super) fn with_usual_tax(&self, draft: QuoteDraft) -> Result<QuoteDraft> {
        let customer = self.customer_if_any(draft.customer)?.map(|record| record.customer);
        self.taxed_for(draft, customer.as_ref())
    }

    /// The same for a customer who need not be stored.
    pub(super) fn taxed_for(&self, draft: QuoteDraft, customer: Option<&Customer>) -> Result<QuoteDraft> {
        let usual = self.company()?.tax.filter(|_| !has_own_tax(customer));
        Ok(QuoteDraft { tax: draft.tax.or(usual), ..draft })
    }

    /// A saved quote's draft for another customer, or for the same one as they are today. The company's tax gives way
    /// to theirs, and comes back without it. An address that was typed for somebody else goes.
    pub(super) fn handed_to(
        &self,
        mut draft: QuoteDraft,
        customer: Option<&Customer>,
        before: &QuoteRecord,
    ) -> Result<QuoteDraft> {
        if draft.customer != before.draft.customer && draft.addressee == before.draft.addressee {
            draft.addressee = None;
        }
        match (has_own_tax(Some(&before.basis.customer)), has_own_tax(customer)) {
            (true, false) => self.taxed_for(draft, customer),
            (false, true) if draft.tax == self.company()?.tax => Ok(QuoteDraft { tax: None, ..draft }),
            _ => Ok(draft),
        }
    }

    /// Today's list of the supplier that the draft names, or else of the customer's usual one.
    pub(super) fn list_for_draft(
        &self,
        list: Arc<LoadedList>,
        draft: &QuoteDraft,
        customer: Option<&Customer>,
    ) -> Result<Arc<LoadedList>> {
        if draft.supplier.is_none() {
            return self.usual_list(list, customer);
        }
        let buyer = Customer { supplier: draft.supplier, ..customer.cloned().unwrap_or_default() };
        let list = self.usual_list(list, Some(&buyer))?;
        if list.supplier != draft.supplier {
            let message = message!(
                "That supplier has no list in {} for this customer. Import one, or reprice from another of their lists.",
                list.currency
            );
            return Err(Error::input("supplier-list-missing", message));
        }
        Ok(list)
    }

    /// The figures of a won quote in the currency that its supplier bills, where it was sold in another.
    pub(crate) fn figures_as_bought(&self, id: u32) -> Result<Option<Quote>> {
        let whole = self.store.read(|db| WholeQuote::of(db, id))?;
        let QuoteRecord { basis, draft, check, .. } = whole.main();
        let preview = check.as_ref().map(|check| &check.preview);
        Ok(basis.unconverted(draft).map(|draft| basis.price(&draft, &[], preview)).transpose()?)
    }

    /// What to check before the quote goes to the customer.
    pub(super) fn export_warnings(&self, quote: &Quote) -> Result<Vec<Note>> {
        Ok(quote.export_warnings().into_iter().chain(quote.vat_id_warning(&self.company()?.tax_id)).collect())
    }

    /// Says so where a sent quote still goes out with company details that have changed since.
    pub(super) fn stationery_warning(&self, quote: &WholeQuote) -> Result<Option<Note>> {
        let Some(kept) = quote.sending().and_then(|sending| sending.letterhead) else { return Ok(None) };
        let today = self.store.read(|db| Stationery::of_today(db))?.id();
        let message = message!(
            "{} is kept as it was sent, with that day's company details and terms. Revise it to use today's.",
            quote.number()
        );
        Ok((kept != today).then(|| Note::warning("sent-with-earlier-details", message)))
    }
}

fn has_own_tax(customer: Option<&Customer>) -> bool {
    customer.and_then(|customer| customer.profile.tax.as_ref()).is_some_and(TaxTreatment::is_complete)
}
