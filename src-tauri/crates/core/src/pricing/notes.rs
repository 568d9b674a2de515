use super::{Figures, Limit, Price, Pricer, PromoPrice, Rule};
use crate::{Category, Change, Money, Note, Offer, Origin, Outcome, Refusal, Severity};

impl Pricer {
    /// Everything the user should know about a price that this pricer gave for this offer.
    pub fn notes(&self, offer: &Offer, price: &Price) -> Vec<Note> {
        let mut notes = Vec::new();
        if offer.change == Some(Change::Delete) {
            let from = offer.change_date.map(|date| message!(" from {date}")).unwrap_or_default();
            notes.push(Note::warning("offer-deleted", message!("Adobe withdraws this offer{from}.")));
        }
        if offer.struck {
            let message =
                "This row is struck through in the list. Ask your distributor whether it still holds.";
            notes.push(Note::warning("offer-struck", message));
        }
        if offer.is_on_request() {
            let message = "The list gives 0, which usually stands for “on request”. Ask your distributor for the price.";
            notes.push(Note::warning("price-on-request", message));
        }
        notes.extend(self.gap(offer, price));
        if price.reveals_cost() {
            notes.push(Note::warning(
                "at-cost",
                "Sold at cost: there is no street price and no rule. Set a markup or a margin.",
            ));
        }
        notes.extend(standing(price.standard, price.limit, price.street).map(|(code, words, severity)| {
            Note::new(code, format!("The customer price {words}."), severity)
        }));
        notes.extend(price.refusal.map(|refusal| self.refusal_note(refusal)));
        if let Some(promo) = &price.promo {
            self.promo_notes(offer, price, promo, &mut notes);
        }
        notes
    }

    /// Why a promotion that this pricer tried did not apply.
    pub fn refusal_note(&self, (place, refusal): (usize, Refusal)) -> Note {
        self.candidates[place].explain(refusal)
    }

    /// Why a figure is blank.
    fn gap(&self, offer: &Offer, price: &Price) -> Option<Note> {
        let rule = price.rule.map(|place| self.policy.rules[place].rule);
        let promo_lost = || match price.promo {
            Some(promo) => promo.figures.customer.is_none(),
            None => price.refusal.is_none() && self.is_covered(offer),
        };
        let (code, message) = match rule {
            _ if offer.list_price.is_none() => ("price-missing", "The list has no price for this offer. Ask your distributor for it.".into()),
            Some(Rule::OffStreet(_)) if offer.street.is_none() => {
                ("street-missing", "The rule starts from the street price, and this offer has none. Give it a markup or a margin.".into())
            }
            Some(Rule::Fixed { currency, .. }) if currency != self.currency() => (
                "rule-currency",
                format!("The fixed price is in {currency}, and this list sells in {}. Change the rule.", self.currency()),
            ),
            _ if price.standard.profit().is_none() || promo_lost() => {
                ("price-out-of-range", "The price comes out below 0 or at ten billion or more. Check the list and the rule.".into())
            }
            _ => return None,
        };
        Some(Note::warning(code, message))
    }

    fn promo_notes(&self, offer: &Offer, price: &Price, promo: &PromoPrice, notes: &mut Vec<Note>) {
        let promotion = self.promotion(promo);
        let code = &promotion.code;
        if promotion.category == Category::Intro && self.buyer.history.is_none() {
            notes.push(Note::info(
                "promo-new-customers-only",
                format!("{code} is only for customers who never owned this product."),
            ));
        }
        let fixed = matches!(promotion.outcome, Outcome::FixedDiscount { .. } | Outcome::FixedPrice { .. });
        if fixed
            && offer
                .list_price
                .is_some_and(|list| promo.list > self.precision(offer).round(list.0, self.list_currency))
        {
            notes.push(Note::warning(
                "promo-above-list",
                format!("The fixed price of {code} is above the list price. Order without the code."),
            ));
        }
        if fixed && promo.list == Money::ZERO && !offer.is_on_request() {
            notes.push(Note::warning(
                "promo-leaves-nothing",
                format!("{code} takes off the whole list price. Check its amount and its currency."),
            ));
        }
        if fixed && self.origin == Origin::Distributor {
            notes.push(Note::info(
                "promo-estimate",
                format!("An estimate: the amount of {code} is Adobe's, and your distributor's may differ."),
            ));
        }
        notes.extend(standing(promo.figures, promo.limit, price.street).map(|(name, words, severity)| {
            Note::new(&format!("promo-{name}"), format!("With {code} the customer price {words}."), severity)
        }));
    }
}

/// How a customer price stands to cost, street, cap and floor: a note's code, words and severity.
fn standing(
    figures: Figures,
    limit: Option<Limit>,
    street: Option<Money>,
) -> impl Iterator<Item = (&'static str, &'static str, Severity)> {
    let above = |high: Option<Money>, low: Option<Money>| high.zip(low).is_some_and(|(high, low)| high > low);
    [
        above(figures.cost, figures.customer).then_some(("below-cost", "is below cost", Severity::Warning)),
        above(figures.customer, street).then_some((
            "above-street",
            "is above the street price",
            Severity::Info,
        )),
        (limit == Some(Limit::Cap)).then_some(("capped", "is capped at the street price", Severity::Info)),
        (limit == Some(Limit::Floor)).then_some((
            "raised-to-floor",
            "is raised to give the minimum margin",
            Severity::Info,
        )),
    ]
    .into_iter()
    .flatten()
}
