use jiff::civil::Date;

use super::{
    QuoteLine, RowSource,
    calculation::Calculation,
    codes::LineCode,
    item::Item,
    levels::uncommitted,
    rows::Wanted,
    term::{Share, year_after},
    warnings::{ON_REQUEST, on_request, telling_price},
    working::steps,
};
use crate::{Figures, Goods, Level, Money, Note, Offer, Price, Pricer};

/// The offer that a line is priced from.
#[derive(Debug, Clone)]
pub(super) struct Source {
    pub(super) offer: Offer,
    /// Whether the list has no price for it.
    pub(super) unlisted: bool,
    /// Whether the offer's price is the cost that the user typed.
    pub(super) typed: bool,
    pub(super) notes: Vec<Note>,
}

impl Calculation<'_> {
    /// The item's offer at `level` for an order that takes effect on `day`.
    pub(super) fn source(&self, item: &Item, level: Option<Level>, day: Date) -> Source {
        let mut source = self.listed(item, level, day).unwrap_or_else(|| {
            let id = item.named.as_ref().unwrap_or(&item.sample.id);
            let id = level.map_or_else(|| id.clone(), |level| id.at_level(level));
            let note = match level {
                Some(level) if !item.rows.is_empty() => Note::warning(
                    "level-missing",
                    format!("The list has no offer at level {level} ({}). Type the cost.", level.label()),
                ),
                _ if id.segment().zip(self.basis.segment).is_some_and(|(own, listed)| own != listed) => Note::warning(
                    "offer-unlisted",
                    "This offer is of another segment than the price list. Fetch or open that segment's list.",
                ),
                _ => Note::warning(
                    "offer-unlisted",
                    "This offer is not in the price list. Check with Adobe, or type the cost.",
                ),
            };
            let like = &item.sample;
            let offer = Offer {
                family: like.family.clone(),
                annual: like.annual,
                ..Offer::new(id, like.product.clone(), None)
            };
            Source { offer, unlisted: true, typed: false, notes: vec![note] }
        });
        let for_this_level =
            item.line.cost_level.is_none_or(|typed_at| Some(typed_at) == source.offer.id.level());
        if let Some(cost) = item.line.unit_cost.filter(|_| source.unlisted && for_this_level) {
            (source.offer.list_price, source.offer.per_month) = (Some(cost), false);
            source.offer.street =
                source.offer.street.filter(|_| self.pricer.currency() == self.basis.currency);
            source.typed = true;
            source.notes.retain(|note| note.code == "outside-order-dates");
            source.notes.push(Note::info(
                "cost-typed",
                "The list has no price for this offer, so the typed cost is used.",
            ));
        }
        source
    }

    fn listed(&self, item: &Item, level: Option<Level>, day: Date) -> Option<Source> {
        let customer = &self.basis.customer;
        let goods = item.goods.unwrap_or(Goods::Licences);
        let discount_code = customer.standing(goods).discount_code.as_deref();
        let wanted = Wanted { level, named: item.named.as_ref(), discount_code, day };
        let commitment = customer
            .commitment
            .as_ref()
            .filter(|commitment| commitment.in_force(day) && commitment.covers(goods));
        let start = commitment.and_then(|commitment| commitment.start);
        let locked =
            start.and_then(|start| Wanted { day: start, ..wanted }.choose(&item.rows, RowSource::Locked));
        let standard = wanted.choose(&item.rows, RowSource::List);
        let (offer, repeated) =
            locked.or(standard).or_else(|| wanted.choose(&item.rows, RowSource::Earlier))?;

        let mut notes = Vec::new();
        let earlier = locked.or(standard).is_none();
        match (locked, start) {
            _ if earlier => notes.push(Note::warning(
                "last-known-price",
                "This product has left the price list, so this is its last known price. Check with Adobe, or type the cost.",
            )),
            (Some(_), Some(start)) => notes.push(Note::info("price-locked", message!("The price is locked by the commitment that started on {start}."))),
            _ if commitment.is_some() => notes.push(Note::warning(
                "lock-missing",
                "No stored 3YC list has this commitment's locked price, so the standard list applies. Fetch or open the 3YC list, or check with Adobe.",
            )),
            _ => {}
        }
        if repeated {
            notes.push(Note::warning(
                "offer-repeated",
                "The list has this offer more than once, at different prices. The first is used.",
            ));
        }
        let mut offer = offer.clone();
        if let Some((standard, _)) = standard {
            offer.street = offer.street.or(standard.street);
            offer.annual = offer.annual.or(standard.annual);
        }
        if offer.is_on_request() {
            (offer.list_price, offer.street) = (None, offer.street.filter(|street| *street != Money::ZERO));
            notes.push(on_request());
        }
        // A locked row's dates are those of the commitment's start, and an earlier list's are out of date anyway.
        if locked.is_none() && !earlier {
            notes.extend(offer.order_date_note(day));
        }
        Some(Source { unlisted: earlier || offer.list_price.is_none(), offer, typed: false, notes })
    }

    fn pricer_for(&self, source: &Source, code: &LineCode) -> Pricer {
        let plain = if source.typed { &self.cost_pricer } else { &self.pricer };
        plain.clone().with_promotions(code.promotions.clone(), &code.buyer, code.day)
    }

    /// The item's figures from this offer, with this code.
    pub(super) fn line(&self, item: &Item, source: &Source, code: &LineCode) -> QuoteLine {
        let (offer, quantity, currency) = (&source.offer, item.quantity, self.pricer.currency());
        let pricer = self.pricer_for(source, code);
        let price = pricer.price(offer);
        let typed_price =
            item.line.unit_price.map(|typed| self.pricer.precision(offer).round(typed.0, currency));
        let unit = Figures { customer: typed_price.or(price.effective().customer), ..price.effective() };
        let mut line = QuoteLine {
            number: item.line.number,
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

        let annual = offer.annual.unwrap_or(item.goods == Some(Goods::Licences));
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
        let next =
            self.next_year(item, source, &pricer, &price, term.period.map(|period| period.anniversary));
        line.next_year = next.map(|each| Share { period: None, currency }.price(each, quantity));
        line.steps = steps(&pricer, source, &line, share, typed_price.is_some());
        line
    }

    /// The customer's unit price for the term after this one: with the code and the lock only if they last until then.
    fn next_year(
        &self,
        item: &Item,
        source: &Source,
        pricer: &Pricer,
        price: &Price,
        anniversary: Option<Date>,
    ) -> Option<Money> {
        let day = anniversary.unwrap_or_else(|| year_after(self.date));
        let commitment = self.basis.customer.commitment.as_ref();
        let lapses = commitment
            .is_some_and(|commitment| commitment.in_force(self.start()) && !commitment.in_force(day));
        let then = if lapses && !source.typed {
            pricer.price(&self.listed(item, source.offer.id.level().map(uncommitted), day)?.offer)
        } else {
            *price
        };
        let code_lasts =
            price.promo.is_none_or(|promo| pricer.promotion(&promo).lock_end.is_some_and(|end| day <= end));
        match item.line.unit_price {
            Some(typed) if code_lasts && !lapses => Some(typed),
            Some(_) if then.reveals_cost() => None,
            _ if code_lasts => then.effective().customer,
            _ => then.standard.customer,
        }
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
