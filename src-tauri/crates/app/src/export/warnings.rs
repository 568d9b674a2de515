//! What deserves a second look before a table is exported.

use pricedesk_core::{Money, Note, Offer};

use crate::table::{CodeChoice, Table};

impl Table {
    /// What is wrong with some of the rows shown. A customer's copy has more to check, as it has no notes.
    pub fn export_warnings(&self, customer_copy: bool) -> Vec<Note> {
        let mut warnings = Vec::new();
        let mut check =
            |code: &str, words: &str, is_so: &(dyn Fn(&Offer) -> bool + Sync)| match self.count(is_so) {
                0 => {}
                1 => warnings.push(Note::warning(code, format!("1 row {words}"))),
                many => warnings.push(Note::warning(code, message!("{many} rows {words}"))),
            };
        check(
            "outside-order-dates",
            "cannot be ordered today: see the first and last order dates.",
            &|offer| self.is_outside_order_dates(offer),
        );
        if let Some(segment) = self.inputs.segment {
            let words = format!("cannot be sold to this customer, whose segment is {}.", segment.name());
            check("other-segment", &words, &|offer| offer.id.segment().is_some_and(|own| own != segment));
        }
        check("offer-struck", "may no longer hold: struck through in the list.", &|offer| offer.struck);
        if !customer_copy {
            check("price-on-request", "may be “on request”: the list gives 0.", &Offer::is_on_request);
            return warnings;
        }
        check(
            "price-on-request",
            "may be “on request”: the list gives 0, which is left blank.",
            &Offer::is_on_request,
        );
        let figures = |offer: &Offer| {
            let price = self.pricer.price(offer);
            [price.standard, price.effective()].into_iter().filter(|figures| figures.customer.is_some())
        };
        check(
            "shows-cost",
            "would show your cost as the customer price. Raise the markup or the margin.",
            &|offer| figures(offer).any(|it| it.customer == it.cost && it.cost != Some(Money::ZERO)),
        );
        check(
            "price-zero",
            "would be offered for nothing. Check the code’s amount and the rule.",
            &|offer| !offer.is_on_request() && figures(offer).any(|it| it.customer == Some(Money::ZERO)),
        );
        if let (CodeChoice::Code(_), Some(promotion), 0) =
            (&self.inputs.view.code, self.typed_promotion(), self.covered)
        {
            let why = self.notes.iter().find(|note| note.code.starts_with("promo-"));
            let why = why.map(|note| message!(" {note}")).unwrap_or_default();
            let message = message!(
                "{} applies to none of these rows, so the copy does not name it.{why}",
                promotion.code
            );
            warnings.push(Note::warning("code-unused", message));
        }
        warnings
    }
}
