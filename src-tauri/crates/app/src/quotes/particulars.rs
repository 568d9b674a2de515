//! What a draft takes from the company and its customer when it is made, and when it changes hands.

use std::sync::Arc;

use pricedesk_core::{Addressee, Customer, Language, Note, Profile, Quote, QuoteDraft, TaxTreatment};
use pricedesk_sheets::words::country_name;

use super::{record::QuoteRecord, whole::WholeQuote};
use crate::{
    App, Error, Result,
    company::{Company, Stationery},
    lists::LoadedList,
};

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
    /// to theirs, and comes back without it. An address or a tax treatment that was typed for somebody else goes.
    pub(super) fn handed_to(
        &self,
        mut draft: QuoteDraft,
        customer: Option<&Customer>,
        before: &QuoteRecord,
    ) -> Result<QuoteDraft> {
        if draft.customer != before.draft.customer {
            if draft.addressee == before.draft.addressee {
                draft.addressee = None;
            }
            if before.draft.customer.is_some() && draft.tax_treatment == before.draft.tax_treatment {
                draft.tax_treatment = None;
            }
        }
        match (has_own_tax(Some(&before.basis.customer)), has_own_tax(customer)) {
            (true, false) => self.taxed_for(draft, customer),
            (false, true) if draft.tax == self.company()?.tax => Ok(QuoteDraft { tax: None, ..draft }),
            _ => Ok(draft),
        }
    }

    /// The list of the supplier that the draft names, or else of the customer's usual one, for the customer's segment.
    /// It is today's, or for a renewal that of the month which bills it.
    pub(super) fn list_for_draft(
        &self,
        list: Arc<LoadedList>,
        draft: &QuoteDraft,
        customer: Option<&Customer>,
    ) -> Result<Arc<LoadedList>> {
        let (stored, nobody) = (self.lists()?, Customer::default());
        let named =
            draft.supplier.map(|id| Customer { supplier: Some(id), ..customer.unwrap_or(&nobody).clone() });
        let theirs = named.as_ref().or(customer).and_then(|buyer| {
            // A file that the user names is an offer to be priced, whoever the customer usually buys from.
            self.list_for_customer(&stored, &list, buyer.supplier.filter(|_| list.stored.is_some()), buyer)
        });
        let other = self.list_that_bills(&stored, (&list, theirs), draft, customer);
        let list = other.map_or(Ok(list), |id| self.load_list(id))?;
        if draft.supplier.is_some() && list.supplier != draft.supplier {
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

    /// What to check before the quote goes to the customer. The document holds every option, whichever is shown.
    pub(super) fn export_warnings(&self, quote: &WholeQuote) -> Result<Vec<Note>> {
        let mut warnings = Vec::new();
        for (place, option) in quote.options.iter().enumerate() {
            let named = |note: Note| match quote.options.len() {
                1 => note,
                _ => note.reworded(message!("{}: {note}", quote.option_label(place))),
            };
            warnings.extend(option.figures.export_warnings().into_iter().map(named));
        }
        let QuoteRecord { draft, basis, figures, .. } = quote.first();
        warnings.extend(self.company()?.tax_warnings(draft, &basis.customer, figures));
        Ok(warnings)
    }

    /// Where a quote without an address of its own is sent to. No page shows it, so a sent quote need not keep it.
    pub(super) fn todays_email(&self, record: &QuoteRecord) -> Option<String> {
        let id = record.draft.customer.filter(|_| record.draft.addressee.is_none());
        // A damaged customer must not keep their quote from opening.
        Some(self.customer_if_any(id).ok()??.customer.profile.email)
    }

    /// Who a quote is sold to. Somebody who is not stored yet gets all that the quote says of them.
    pub(super) fn buyer_of(&self, record: &QuoteRecord) -> Result<Customer> {
        let QuoteRecord { draft, basis, figures, .. } = record;
        let (name, known) = (record.customer_name().to_owned(), basis.customer.clone());
        if draft.customer.is_some() {
            return Ok(Customer {
                id: draft.customer,
                name,
                country: known.country.or(draft.country),
                ..known
            });
        }
        let Addressee { number, contact, email, address, vat_id, country, .. } = figures.addressee.clone();
        // The company's rate is nothing to know about a customer, and must go on following the company's.
        let has_own_tax =
            draft.tax_treatment.is_some() || (draft.tax.is_some() && draft.tax != self.company()?.tax);
        let profile = Profile {
            number,
            contact,
            email,
            address,
            vat_id,
            language: draft.language.or(known.profile.language),
            currency: draft.currency.or(known.profile.currency),
            tax: has_own_tax.then(|| figures.tax_treatment.clone()).or(known.profile.tax.clone()),
            ..known.profile.clone()
        };
        let country = known.country.or(country).or(draft.country);
        let supplier = draft.supplier.or(known.supplier).or(self.supplier_of_list(record.list)?);
        Ok(Customer { id: None, name, country, supplier, profile, ..known })
    }

    /// Says so where a sent quote still goes out with company details that have changed since.
    pub(super) fn stationery_warning(&self, quote: &WholeQuote) -> Result<Option<Note>> {
        let Some(kept) = quote.sending().and_then(|sending| sending.stationery) else { return Ok(None) };
        let today = self.store.read(|db| Stationery::todays_id(db))?;
        let message = message!(
            "{} is kept as it was sent, with that day's company details and terms. Revise it to use today's.",
            quote.number()
        );
        Ok((kept != today).then(|| Note::warning("sent-with-earlier-details", message)))
    }
}

impl Company {
    /// Whether a reverse charge lacks an ID, or the company's rate goes abroad without anyone having chosen that.
    pub(super) fn tax_warnings(&self, draft: &QuoteDraft, customer: &Customer, quote: &Quote) -> Vec<Note> {
        let is_chosen = draft.tax_treatment.is_some() || has_own_tax(Some(customer));
        let rate = quote.tax_treatment.rate.filter(|rate| !is_chosen && self.is_own_rate(*rate));
        let abroad =
            quote.addressee.country.filter(|country| self.country().is_some_and(|own| own != *country));
        let exported = rate.zip(abroad).map(|(rate, country)| {
            let message = message!(
                "The customer is abroad ({}) and is charged your usual {} tax. Give them a tax treatment and reprice, or choose one for this quote.",
                country_name(country, Language::En),
                rate.worded()
            );
            Note::warning("tax-abroad", message)
        });
        quote.vat_id_warning(&self.tax_id).into_iter().chain(exported).collect()
    }
}

fn has_own_tax(customer: Option<&Customer>) -> bool {
    customer.and_then(|customer| customer.profile.tax.as_ref()).is_some_and(TaxTreatment::is_complete)
}
