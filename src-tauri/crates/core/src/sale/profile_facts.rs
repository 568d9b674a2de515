//! The parts of a customer's profile. Each is stated by itself, so that a new e-mail address undoes no typed note.

use serde::{Deserialize, Serialize};

use crate::{ProductId, Profile};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum ProfileFact {
    Number,
    Contact,
    Email,
    Street,
    Postcode,
    City,
    Region,
    VatId,
    Owner,
    Notes,
    Language,
    Currency,
    Tax,
    LastPrice(ProductId),
}

impl Profile {
    /// The facts in which `new` differs.
    pub(super) fn changes_to(&self, new: &Self) -> Vec<ProfileFact> {
        if self == new {
            return Vec::new();
        }
        let mut facts = self.facts();
        let added = new.last_prices.iter().filter(|last| self.last_price(&last.product).is_none());
        facts.extend(added.map(|last| ProfileFact::LastPrice(last.product.clone())));
        facts.retain(|fact| self.with(fact, new) != *self);
        facts
    }

    /// Takes from `known` whatever it leaves blank.
    pub(super) fn complete_from(&mut self, known: &Self) {
        for fact in self.changes_to(known) {
            let is_blank = self.with(&fact, &Self::default()) == *self;
            if is_blank {
                self.take(&fact, known);
            }
        }
    }

    pub(super) fn take(&mut self, fact: &ProfileFact, says: &Self) {
        match fact {
            ProfileFact::Number => self.number.clone_from(&says.number),
            ProfileFact::Contact => self.contact.clone_from(&says.contact),
            ProfileFact::Email => self.email.clone_from(&says.email),
            ProfileFact::Street => self.address.street.clone_from(&says.address.street),
            ProfileFact::Postcode => self.address.postcode.clone_from(&says.address.postcode),
            ProfileFact::City => self.address.city.clone_from(&says.address.city),
            ProfileFact::Region => self.address.region.clone_from(&says.address.region),
            ProfileFact::VatId => self.vat_id.clone_from(&says.vat_id),
            ProfileFact::Owner => self.owner.clone_from(&says.owner),
            ProfileFact::Notes => self.notes.clone_from(&says.notes),
            ProfileFact::Language => self.language = says.language,
            ProfileFact::Currency => self.currency = says.currency,
            ProfileFact::Tax => self.tax.clone_from(&says.tax),
            ProfileFact::LastPrice(product) => {
                let all = &mut self.last_prices;
                let place = all.iter().position(|last| last.product == *product);
                let old = place.map_or(all.len()..all.len(), |place| place..place + 1);
                all.splice(old, says.last_price(product).cloned());
            }
        }
    }

    fn with(&self, fact: &ProfileFact, says: &Self) -> Self {
        let mut changed = self.clone();
        changed.take(fact, says);
        changed
    }

    fn facts(&self) -> Vec<ProfileFact> {
        use ProfileFact::*;
        let fixed = [
            Number, Contact, Email, Street, Postcode, City, Region, VatId, Owner, Notes, Language, Currency,
            Tax,
        ];
        fixed.into_iter().chain(self.last_prices.iter().map(|last| LastPrice(last.product.clone()))).collect()
    }
}
