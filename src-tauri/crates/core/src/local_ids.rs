//! The ids of customers and suppliers hold on one computer only. A record that travels has them translated.

use crate::{Customer, CustomerId, LockedPrice, Quote, QuoteBasis, QuoteDraft, Sale, SupplierId};

/// Gives for each id the one that it has on another computer; nothing where it has none.
pub trait Translation {
    fn customer(&mut self, id: CustomerId) -> Option<CustomerId>;
    fn supplier(&mut self, id: SupplierId) -> Option<SupplierId>;
}

/// A record that names customers or suppliers by their ids.
pub trait HasLocalIds {
    /// Replaces every such id.
    fn translate(&mut self, to: &mut dyn Translation);
}

impl HasLocalIds for Option<CustomerId> {
    fn translate(&mut self, to: &mut dyn Translation) {
        *self = self.and_then(|id| to.customer(id));
    }
}

impl HasLocalIds for Option<SupplierId> {
    fn translate(&mut self, to: &mut dyn Translation) {
        *self = self.and_then(|id| to.supplier(id));
    }
}

impl HasLocalIds for [LockedPrice] {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.iter_mut().for_each(|price| price.supplier.translate(to));
    }
}

impl HasLocalIds for Customer {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.id.translate(to);
        self.supplier.translate(to);
        self.locked_prices.translate(to);
    }
}

impl HasLocalIds for Sale {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.supplier.translate(to);
        self.locked_prices.translate(to);
    }
}

impl HasLocalIds for QuoteDraft {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.customer.translate(to);
        self.supplier.translate(to);
    }
}

impl HasLocalIds for Quote {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.locked_prices.translate(to);
    }
}

impl HasLocalIds for QuoteBasis {
    fn translate(&mut self, to: &mut dyn Translation) {
        // Another customer's rule decides nothing here, and is not for the colleague to see.
        let own = self.customer.id;
        self.policy.rules.retain(|rule| rule.customer.is_none() || rule.customer == own);
        self.customer.translate(to);
        self.policy.rules.retain_mut(|rule| {
            let is_general = rule.customer.is_none();
            rule.customer.translate(to);
            is_general || rule.customer.is_some()
        });
        self.supplier.translate(to);
        self.abroad.iter_mut().for_each(|basis| basis.translate(to));
    }
}
