use std::borrow::Cow;

use super::{
    QuoteLine,
    calculation::Calculation,
    codes::LineCode,
    item::Item,
    term::Share,
    warnings::{ON_REQUEST, telling_price},
    working::steps,
    years::Priced,
};
use crate::{Figures, Goods, Money, Note, Offer, Pricer};

/// The offer that a line is priced from.
#[derive(Debug, Clone)]
pub(super) struct Source {
    pub(super) offer: Offer,
    /// Whether the list has no price for it.
    pub(super) unlisted: bool,
    /// Whether the offer's price is the cost that the user typed.
    pub(super) typed: bool,
    /// Whether its price is from the start of a commitment, and not from the quote's list.
    pub(super) locked: bool,
    pub(super) notes: Vec<Note>,
}

impl Calculation<'_> {
    /// The item's pricer, with the code's terms.
    pub(super) fn pricer_for(&self, item: &Item, source: &Source, code: &LineCode) -> Cow<'_, Pricer> {
        let plain = self.pricer_of(item, source.typed);
        if code.promotions.is_empty() {
            return Cow::Borrowed(plain);
        }
        Cow::Owned(plain.clone().with_promotions(code.promotions.clone(), &code.buyer, code.day))
    }

    /// The item's figures from this offer, with this code.
    pub(super) fn line(&self, item: &Item, source: &Source, code: &LineCode) -> QuoteLine {
        let pricer = self.pricer_for(item, source, code);
        let (offer, quantity, currency) = (&source.offer, item.quantity, pricer.currency());
        let price = pricer.price(offer);
        let typed_price = item
            .line
            .unit_price
            .map(|typed| self.pricer_of(item, false).precision(offer).round(typed.0, currency));
        let unit = Figures { customer: typed_price.or(price.effective().customer), ..price.effective() };
        let mut line = QuoteLine {
            number: item.line.number,
            deployment: item.deployment.cloned(),
            currency: Some(currency),
            product: offer.product.to_string(),
            marks: item.marks(offer, self.start()),
            offer_id: Some(offer.id.clone()),
            level: offer.id.level(),
            quantity: Some(quantity),
            code: price.promo.map(|promo| pricer.promotion(&promo).code.clone()),
            unit_cost: unit.cost,
            unit_price: unit.customer,
            needs_cost: source.unlisted,
            reveals_cost: typed_price.is_none() && price.reveals_cost() && !offer.is_on_request(),
            notes: [&item.notes[..], &source.notes, &code.notes].concat(),
            ..QuoteLine::default()
        };
        line.notes.extend(pricer.notes(offer, &price).into_iter().filter(|note| match note.code.as_str() {
            "offer-deleted" => offer.is_deleted(self.start()),
            "price-missing" => source.notes.iter().all(|note| note.code == "outside-order-dates"),
            // A 0 that comes this far was typed, or is Adobe's.
            ON_REQUEST => false,
            "at-cost" => line.reveals_cost,
            name => typed_price.is_none() || !is_about_the_rule(name),
        }));
        line.notes.extend(self.segment_note(offer));
        if !line.reveals_cost && !offer.is_on_request() {
            line.notes.extend(telling_price(unit));
        }
        if typed_price.is_some() {
            line.notes.push(Note::info("price-typed", "The customer price is typed in."));
            line.notes.extend(unit.profit().filter(|profit| *profit < Money::ZERO).map(|_| below_cost()));
        }
        let Ok(term) = &self.term else { return line };

        let annual = offer.annual.unwrap_or(item.goods == Some(Goods::Licences)) && !offer.is_credit_pack();
        let share = Share { period: term.period.filter(|_| term.prorated && annual), currency };
        line.days = share.period.map(|period| period.days);
        line.period_price = unit.customer.map(|each| share.unit_price(each));
        line.customer = unit.customer.map(|each| share.price(each, quantity));
        line.set_cost(unit.cost.map(|each| share.cost(each, quantity)));
        // Where the standard price is the cost, a saving would give the cost away.
        let standard = price.standard.customer.filter(|_| price.promo.is_some() && !price.reveals_cost());
        line.saving = standard
            .zip(line.customer)
            .map(|(each, paid)| share.price(each, quantity) - paid)
            .filter(|saving| *saving > Money::ZERO);
        let priced = Priced { item, source, pricer: &pricer, price: &price, typed_price };
        line.next_year =
            self.next_year(&priced).map(|each| Share { period: None, currency }.price(each, quantity));
        line.later_years = self.later_years(&priced);
        line.locked_price = self.locked_price(&priced);
        if !self.brief {
            line.steps = steps(&pricer, source, &line, share, typed_price.is_some());
        }
        line
    }
}

impl QuoteLine {
    /// Sets the line's cost, and the markup and margin that follow from it.
    pub(super) fn set_cost(&mut self, cost: Option<Money>) {
        let figures = Figures { cost, customer: self.customer };
        (self.cost, self.markup, self.margin) = (cost, figures.markup(), figures.margin());
    }
}

pub(super) fn below_cost() -> Note {
    Note::warning("below-cost", "The customer price is below cost.")
}

/// Whether a note speaks of a customer price that a typed one has replaced.
fn is_about_the_rule(note: &str) -> bool {
    let name = note.strip_prefix("promo-").unwrap_or(note);
    ["below-cost", "above-street", "capped", "raised-to-floor", "street-missing", "rule-currency"]
        .contains(&name)
}
