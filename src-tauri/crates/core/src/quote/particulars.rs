//! What a quote takes from its customer unless the draft says otherwise: currency, tax, language and addressee.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Quote, QuoteBasis, QuoteDraft};
use crate::{
    Address, Country, Currency, Customer, Language, Money, Note, Percent, Policy, Precision, Profile,
    TaxKind, TaxTreatment,
};

/// Whom a quote and its invoice go to. Any text may be empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Addressee {
    pub name: String,
    /// The reseller's customer number.
    pub number: String,
    pub contact: String,
    pub email: String,
    pub address: Address,
    pub country: Option<Country>,
    pub vat_id: String,
}

impl Addressee {
    /// The customer's name and address.
    pub fn of(customer: &Customer) -> Self {
        let profile = &customer.profile;
        Self {
            name: customer.name.clone(),
            number: profile.number.clone(),
            contact: profile.contact.clone(),
            email: profile.email.clone(),
            address: profile.address.clone(),
            country: customer.country,
            vat_id: profile.vat_id.clone(),
        }
    }
}

impl Customer {
    /// The currency that their quotes are in, if they have one. A global customer pays for each deployment in its own.
    pub fn quote_currency(&self) -> Option<Currency> {
        self.profile.currency.filter(|_| self.subscriptions.iter().all(|held| held.deployment.is_none()))
    }
}

impl QuoteBasis {
    /// The currency that the draft is to be sold in, whether or not there is a rate for it.
    pub fn wanted_currency(&self, draft: &QuoteDraft) -> Currency {
        let usual = self.customer.quote_currency();
        draft.currency.or(usual).or(self.policy.sell_currency).unwrap_or(self.currency)
    }

    /// The policy that prices the draft: in the wanted currency if there is a rate for it, and else as it was copied.
    pub fn policy_for(&self, draft: &QuoteDraft) -> Cow<'_, Policy> {
        let (from, to) = (self.currency, self.wanted_currency(draft));
        let own_rate = draft.exchange_rate.filter(|rate| from != to && (rate.from, rate.to) == (from, to));
        if own_rate.is_none() && to == self.policy.sell_currency.unwrap_or(from) {
            return Cow::Borrowed(&self.policy);
        }
        let mut policy = Policy { sell_currency: Some(to), ..self.policy.clone() };
        if let Some(rate) = own_rate {
            policy.rates.retain(|kept| (kept.from, kept.to) != (from, to));
            policy.rates.push(rate);
        }
        if policy.conversion(from).is_ok() { Cow::Owned(policy) } else { Cow::Borrowed(&self.policy) }
    }

    /// Whether there is no rate from the list's currency to the wanted one.
    pub fn lacks_rate(&self, draft: &QuoteDraft) -> bool {
        let reached = self.policy_for(draft).conversion(self.currency).map(|(currency, _)| currency);
        reached != Ok(self.wanted_currency(draft))
    }

    /// Copies the rate that the draft needs, if the basis lacks it and `policy` has it.
    pub fn take_rate(&mut self, draft: &QuoteDraft, policy: &Policy) {
        if self.lacks_rate(draft) {
            let wanted = (self.currency, self.wanted_currency(draft));
            self.policy.rates.extend(policy.rates.iter().filter(|rate| (rate.from, rate.to) == wanted));
        }
    }

    /// The draft with its costs in the list's currency, as the supplier bills them. Nothing where they are already.
    pub fn unconverted(&self, draft: &QuoteDraft) -> Option<QuoteDraft> {
        let (_, rate) =
            self.policy_for(draft).conversion(self.currency).ok().filter(|(to, _)| *to != self.currency)?;
        let mut draft = QuoteDraft { currency: Some(self.currency), ..draft.clone() };
        for line in &mut draft.lines {
            if self.customer.currency_of(line).is_none_or(|currency| currency == self.currency) {
                line.unit_cost =
                    line.unit_cost.and_then(|typed| Money::new(typed.0.checked_div(rate.decimal())?));
                line.unit_cost = line.unit_cost.map(|cost| Precision::Fine.round(cost.0, self.currency));
            }
        }
        Some(draft)
    }

    pub(super) fn rate_fault(&self, draft: &QuoteDraft) -> Option<Note> {
        self.lacks_rate(draft).then(|| {
            let (from, to) = (self.currency, self.wanted_currency(draft));
            let message = message!("There is no exchange rate from {from} to {to}.").advise(
                message!("Give it with --sell-currency {to} and --rate."),
                "Give the rate, or choose another currency.",
            );
            Note::warning("rate-missing", message)
        })
    }

    /// How the draft is taxed; nothing where nobody has said. Only [`TaxKind::Rate`] comes with a rate.
    pub(super) fn tax_for(&self, draft: &QuoteDraft) -> Option<TaxTreatment> {
        let usual = self.customer.profile.tax.as_ref();
        let treatment = match (&draft.tax_treatment, draft.tax) {
            (Some(own), _) => TaxTreatment { rate: own.rate.or(draft.tax), ..own.clone() },
            (None, Some(rate)) => {
                let fits =
                    |it: &&TaxTreatment| it.kind == TaxKind::Rate && it.rate.is_none_or(|own| own == rate);
                TaxTreatment { rate: Some(rate), ..usual.filter(fits).cloned().unwrap_or_default() }
            }
            (None, None) => usual.filter(|usual| usual.is_complete())?.clone(),
        };
        Some(TaxTreatment { rate: treatment.rate.filter(|_| treatment.kind == TaxKind::Rate), ..treatment })
    }

    pub(super) fn language_for(&self, draft: &QuoteDraft) -> Language {
        draft.language.or(self.customer.profile.language).unwrap_or(self.language)
    }

    pub(super) fn addressee_for(&self, draft: &QuoteDraft) -> Addressee {
        let mut addressee = draft.addressee.clone().unwrap_or_else(|| Addressee {
            name: String::new(),
            country: self.customer.country.or(draft.country),
            ..Addressee::of(&self.customer)
        });
        if addressee.name.trim().is_empty() {
            let typed =
                Some(draft.customer_name.trim()).filter(|name| draft.customer.is_none() && !name.is_empty());
            addressee.name = typed.unwrap_or(&self.customer.name).into();
        }
        addressee
    }

    /// Takes the name, address and contact from the customer as they are today. No amount changes.
    pub fn readdress(&mut self, today: &Customer, draft: &QuoteDraft, quote: &mut Quote) {
        let Addressee { name, number, contact, email, address, country, vat_id } = Addressee::of(today);
        (self.customer.name, self.customer.country) = (name, country);
        let profile = &mut self.customer.profile;
        *profile = Profile { number, contact, email, address, vat_id, ..profile.clone() };
        quote.addressee = self.addressee_for(draft);
    }

    /// Fills in the particulars of figures that were saved before quotes had any. No amount changes.
    pub fn add_particulars(&self, draft: &QuoteDraft, quote: &mut Quote) {
        if quote.list_currency.is_none() {
            let tax = self.tax_for(draft);
            (quote.tax_stated, quote.tax_treatment) = (tax.is_some(), tax.unwrap_or_else(untaxed));
            (quote.addressee, quote.list_currency) = (self.addressee_for(draft), Some(self.currency));
            let others = quote.other_totals.iter_mut().map(|other| &mut other.totals);
            others.chain([&mut quote.totals]).for_each(|totals| totals.subtotal = totals.customer);
        }
    }
}

impl TaxTreatment {
    /// Whether it settles the tax: not so a [`TaxKind::Rate`] that leaves the rate open.
    pub fn is_complete(&self) -> bool {
        self.kind != TaxKind::Rate || self.rate.is_some()
    }

    pub(super) fn fault(&self) -> Option<Note> {
        let message = match self.rate {
            Some(rate) if !(Percent::ZERO..=Percent::WHOLE).contains(&rate) => {
                message!("{} is not a tax rate. Give 0% to 100%.", rate.worded())
            }
            _ if !self.is_complete() => "Give the tax rate, or choose no tax.".into(),
            _ => return None,
        };
        Some(Note::warning("tax-invalid", message))
    }
}

pub(super) fn untaxed() -> TaxTreatment {
    TaxTreatment { kind: TaxKind::None, ..TaxTreatment::default() }
}

impl Quote {
    /// The warning for a reverse charge that cannot name both VAT ids.
    pub fn vat_id_warning(&self, sellers_id: &str) -> Option<Note> {
        let lacking = match (sellers_id.trim().is_empty(), self.addressee.vat_id.trim().is_empty()) {
            _ if self.tax_treatment.kind != TaxKind::ReverseCharge => return None,
            (false, false) => return None,
            (true, false) => "Add yours to your company's details.",
            (false, true) => "Add the customer's to their details and reprice.",
            (true, true) => "Add yours to your company's details, and the customer's to theirs and reprice.",
        };
        Some(Note::warning("vat-id-missing", format!("A reverse charge needs both VAT IDs. {lacking}")))
    }
}
