//! Finds the line of Adobe's preview that answers a line of the quote.

use rust_decimal::Decimal;

use crate::{
    LinePricing, Money, Note, Order, OrderLine, QuoteLine,
    quote::{calculation::Calculation, item::Item},
    same_code,
};

/// The lines of a preview that no line of the quote has taken yet.
pub(super) struct Answers<'a> {
    pub(super) left: Vec<&'a OrderLine>,
    /// Adobe numbers the lines of an automatic renewal itself.
    numbered: bool,
    /// Whether the preview is of the automatic renewal and the quote is of another, so that only unit prices carry over.
    pub(super) unit_prices_only: bool,
    /// Whether each currency was a preview of its own, which saw only some of the seats that make the level.
    split: bool,
}

impl<'a> Answers<'a> {
    pub(super) fn new(calculation: &Calculation, preview: &'a Order) -> Self {
        let renews_by_itself = calculation.basis.customer.renews_by_itself_as(calculation.draft);
        Self {
            left: preview.lines.iter().collect(),
            numbered: !preview.automatic && !renews_by_itself,
            unit_prices_only: preview.automatic && !renews_by_itself,
            split: preview.currencies().len() > 1,
        }
    }

    /// Takes the answer to a line.
    pub(super) fn take(&mut self, item: &Item, ours: &QuoteLine) -> Option<&'a OrderLine> {
        let subscription = item.subscription.and_then(|held| held.adobe_id.as_ref());
        let fits = |theirs: &&OrderLine| {
            let is_same = match self.numbered {
                true => theirs.number == ours.number,
                false => theirs.offer_id.product() == item.sample.id.product(),
            };
            is_same
                && theirs.currency.is_none_or(|currency| currency == item.basis.currency)
                && (self.unit_prices_only || theirs.quantity == item.quantity)
        };
        // A global customer holds a product once in each deployment.
        let is_another =
            |theirs: &OrderLine| subscription.is_some() && theirs.subscription_id.as_ref() != subscription;
        let fitting = self.left.iter().enumerate().filter(|(_, theirs)| fits(theirs));
        let (place, _) = fitting.min_by_key(|(_, theirs)| is_another(theirs))?;
        Some(self.left.remove(place))
    }

    /// Adobe's line as far as it speaks of ours, or why it does not.
    pub(super) fn applied_to(
        &self,
        item: &Item,
        ours: &QuoteLine,
        theirs: &OrderLine,
    ) -> Result<OrderLine, Note> {
        let unconfirmed = |message| Err(Note::warning("unconfirmed", message));
        let is_same_offer = ours.offer_id.as_ref().is_none_or(|id| *id == theirs.offer_id);
        if self.split && !is_same_offer {
            return unconfirmed(message!(
                "Adobe previews each currency by itself, and for this one alone it gives {}. The line is unconfirmed.",
                theirs.offer_id
            ));
        }
        if !self.unit_prices_only {
            return Ok(theirs.clone());
        }
        if !is_same_offer || !is_same_result(ours, theirs) {
            let code = theirs.applied_code().map_or("no code".into(), |code| message!("the code {code}"));
            return unconfirmed(message!(
                "Today Adobe previews only the automatic renewal, which has {} and {code}. This line differs from that, so it is unconfirmed.",
                theirs.offer_id
            ));
        }
        let at_our_quantity = |pricing: LinePricing| {
            let unit = pricing.discounted.or(pricing.list);
            let total = unit.and_then(|unit| Money::new(unit.0.checked_mul(Decimal::from(item.quantity))?));
            LinePricing { total, ..pricing }
        };
        Ok(OrderLine {
            quantity: item.quantity,
            pricing: theirs.pricing.map(at_our_quantity),
            ..theirs.clone()
        })
    }
}

/// Whether both lines have the same code applied, or none.
pub(super) fn is_same_result(ours: &QuoteLine, theirs: &OrderLine) -> bool {
    match (ours.code.as_deref(), theirs.applied_code()) {
        (Some(one), Some(other)) => same_code(one, other),
        (one, other) => one.is_none() && other.is_none(),
    }
}
