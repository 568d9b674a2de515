use foldhash::HashMap;

use super::{
    CheckedLine, Evidence, Finding, Form, Line, Problem,
    bill_on::Biller,
    charge::Charge,
    months,
    orders::OrderBook,
    prices::{Basis, Prices},
};
use crate::{
    Currency, Decimal, Level, Message, Money, Note, Offer, OfferId, Order, OrderLine, Percent, PriceList,
    Segment,
};

/// Checks an invoice's lines in their order, and remembers those it has seen.
pub(super) struct LineChecker<'a> {
    currency: Currency,
    list: Option<&'a PriceList>,
    prices: Prices<'a>,
    orders: Option<OrderBook<'a>>,
    biller: Option<&'a Biller>,
    first_rows: HashMap<[String; 3], u32>,
}

impl<'a> LineChecker<'a> {
    pub(super) fn new(
        currency: Currency,
        evidence: &Evidence<'a>,
        uplift: Percent,
        biller: Option<&'a Biller>,
    ) -> Self {
        Self {
            currency,
            list: evidence.list,
            prices: Prices::new(evidence.list, evidence.promotions, currency, uplift),
            orders: evidence.orders.map(OrderBook::new),
            biller,
            first_rows: HashMap::default(),
        }
    }

    /// The verdict on a line, with its one weightiest problem.
    pub(super) fn check(&mut self, line: &Line) -> (CheckedLine, Option<Problem>) {
        let mut checked = CheckedLine {
            line: line.clone(),
            days: line.days(),
            expected: None,
            finding: None,
            code: None,
            bill_on: None,
            quote: None,
            notes: Vec::new(),
        };
        let problem = if let Some(duplicate) = self.duplicate(line) {
            checked.bill_on = self.biller.map(|biller| biller.currency().round(Decimal::ZERO));
            Some(duplicate)
        } else if line.is_adjustment() {
            checked.bill_on = self.biller.and_then(|biller| biller.adjustment(line));
            self.adjustment(line)
        } else {
            let problem = self.sale(line, &mut checked).unwrap_or_else(|cause| {
                Some(Problem::new(line.row, Finding::Unclear, line.amount, None, cause))
            });
            problem.filter(|problem| problem.finding == Finding::NotOrdered || !self.is_right_otherwise(line))
        };
        checked.finding = problem.as_ref().map(|problem| problem.finding);
        checked.expected = problem.as_ref().map_or(Some(line.amount), |problem| problem.expected);
        (checked, problem)
    }

    /// Whether a supplier's line is right in a way of writing that Adobe does not use: without a unit price, with
    /// one for the days charged, or ending on the anniversary itself.
    fn is_right_otherwise(&self, line: &Line) -> bool {
        let Some(quantity) = line.quantity.filter(|_| line.form == Form::Supplier) else { return false };
        let listed = self.prices.listed(line);
        let a_day_less = Line { end: line.end.and_then(|end| end.yesterday().ok()), ..line.clone() };
        let dated = [line, &a_day_less].map(|line| Charge::of(line, None, self.currency).ok());
        let fits = |unit: Money| dated.iter().flatten().any(|charge| charge.gives(unit, line.amount.abs()));
        match line.unit_price.map(Money::abs) {
            None => true,
            Some(_) if listed.iter().any(|basis| fits(basis.unit)) => true,
            Some(unit) if listed.is_empty() || months::other_price(line, self.list, &listed).is_some() => {
                let in_full = Charge::in_full(quantity, self.currency);
                fits(unit) || (dated[0].is_some() && in_full.gives(unit, line.amount.abs()))
            }
            Some(_) => false,
        }
    }

    fn duplicate(&mut self, line: &Line) -> Option<Problem> {
        if line.form == Form::Supplier {
            return self.repetition(line);
        }
        let item = match (line.item.as_str(), &line.offer_id) {
            ("", Some(offer_id)) => offer_id.as_str(),
            (item, _) => item,
        };
        let key =
            [&line.order, item, &line.charge_type].map(|part| part.trim_start_matches('0').to_uppercase());
        let first = *self.first_rows.entry(key).or_insert(line.row);
        (first != line.row && !line.order.is_empty()).then(|| {
            let message = format!(
                "Row {first} already bills line {item} of order {} as {}.",
                line.order, line.charge_type
            );
            Problem::new(
                line.row,
                Finding::Duplicate,
                line.amount,
                Some(self.currency.round(Decimal::ZERO)),
                message,
            )
        })
    }

    /// Suppliers number their lines through, so only a line that repeats another in all else is a duplicate.
    fn repetition(&mut self, line: &Line) -> Option<Problem> {
        let Line { order, customer, offer_id, quantity, amount, start, end, .. } = line;
        let charge = format!("{:?}", (offer_id.as_ref()?, quantity, amount, start, end));
        let first =
            *self.first_rows.entry([order.clone(), customer.key().into(), charge]).or_insert(line.row);
        (first != line.row && !order.is_empty() && !line.is_refund()).then(|| {
            let message = message!("Row {} already bills the same for order {order}.", first.to_string());
            let nothing = self.currency.round(Decimal::ZERO);
            Problem::new(line.row, Finding::Duplicate, line.amount, Some(nothing), message)
        })
    }

    /// A memo's amount is Adobe's to decide, so it need only multiply out, for its days or in full.
    fn adjustment(&self, line: &Line) -> Option<Problem> {
        let (unit, quantity) = (line.unit_price?.abs(), line.quantity?);
        let for_days = Charge::of(line, None, self.currency).ok().and_then(|charge| charge.cost(unit));
        if for_days.map(|cost| line.signed(cost)) == Some(line.amount) {
            return None;
        }
        let in_full = Charge::in_full(quantity, self.currency);
        Problem::of_amount(line, line.signed(in_full.cost(unit)?), || in_full.working(unit))
    }

    /// The problem of a purchase, renewal or return, if it has one; or why it cannot be checked.
    fn sale(&mut self, line: &Line, checked: &mut CheckedLine) -> Result<Option<Problem>, Message> {
        let (Some(id), Some(billed_unit)) = (&line.offer_id, line.unit_price) else {
            return Err("The line has no SKU or no Product Price, so it cannot be checked.".into());
        };
        let at_price = |offer: Offer, unit| Basis {
            offer: Offer { list_price: Some(unit), ..offer },
            promotion: None,
            unit,
        };
        let mut bases = self.prices.listed(line);
        let listed = !bases.is_empty();
        if let Some(note) = months::other_price(line, self.list, &bases)
            && Charge::of(line, Some(&bases[0].offer), self.currency)
                .is_ok_and(|charge| self.prices.explain(line, charge, &bases).is_none())
        {
            checked.notes.push(note);
            bases = vec![at_price(bases[0].offer.clone(), billed_unit.abs())];
        }
        if !listed {
            bases.push(at_price(Offer::new(id.clone(), line.product.as_str(), None), billed_unit.abs()));
        }
        if !listed && self.list.is_some() {
            checked.notes.push(Note::warning("not-in-list", format!("The list has no price for {id}.")));
        }
        let likeliest = bases.iter().find(|basis| basis.unit == billed_unit.abs()).unwrap_or(&bases[0]);
        let mut charge = Charge::of(line, Some(&likeliest.offer), self.currency)?;

        let explained = self.prices.explain(line, charge, &bases);
        let mut basis = explained.clone().unwrap_or_else(|| likeliest.clone());
        checked.code = basis.promotion.map(|(promotion, _)| promotion.code.clone());
        let mut problem = if explained.is_some() { None } else { Some(price_problem(line, charge, &basis)?) };

        match self.orders.as_mut().map(|orders| orders.claim(line)) {
            None => {}
            Some(Err(unordered)) => problem = Some(*unordered),
            Some(Ok((order, ordered))) => {
                charge.quantity = ordered.quantity;
                let expected =
                    order.line_cost(ordered).or_else(|| Some(line.signed(charge.cost(basis.unit)?)));
                let priced = ordered.total().is_some();
                // The order knows of codes and of locked prices, which a list does not.
                let knows_better = priced && (ordered.applied_code().is_some() || may_be_locked(id));
                if knows_better || Some(ordered.quantity) != line.quantity || (priced && problem.is_none()) {
                    problem = expected
                        .filter(|expected| !charge.allows(billed_unit, line.amount, *expected))
                        .and_then(|expected| {
                            Problem::of_amount(line, expected, || as_ordered(order, ordered, expected))
                        });
                }
                if let Some(pricing) = ordered.pricing.filter(|_| knows_better) {
                    checked.code = ordered.applied_code().map(str::to_owned);
                    let unit = pricing
                        .discounted
                        .or(pricing.list)
                        .map(Money::abs)
                        .filter(|unit| *unit != basis.unit);
                    basis = unit.map_or(basis.clone(), |unit| at_price(basis.offer, unit));
                }
            }
        }
        checked.bill_on =
            self.biller.and_then(|biller| biller.line(line, charge, &basis, &mut checked.notes));
        Ok(problem)
    }
}

/// Whether a commitment may have locked the offer's price. In education a commitment has no levels of its own.
pub(super) fn may_be_locked(id: &OfferId) -> bool {
    let in_education = id.segment() == Some(Segment::EDUCATION);
    id.level().is_some_and(|level| level.is_committed() || (in_education && level != Level::BASE))
}

/// What is wrong with a line that no list price or promotion accounts for.
fn price_problem(line: &Line, charge: Charge, basis: &Basis<'_>) -> Result<Problem, Message> {
    let expected = line
        .signed(charge.cost(basis.unit).ok_or("The line's price and quantity are too large to be true.")?);
    let billed_unit = line.unit_price.unwrap_or_default().abs();
    let mut why = charge.working(basis.unit);
    if billed_unit != basis.unit {
        let advice = if may_be_locked(&basis.offer.id) {
            " A commitment may have locked an older price: check against the 3YC list."
        } else if billed_unit < basis.unit {
            " If a promotion applied, add it and check again."
        } else {
            ""
        };
        why = message!("The unit price is {billed_unit}, and the list's is {}. {why}{advice}", basis.unit);
    } else if line.is_return() && line.amount > Money::ZERO {
        why = message!("{why} A return is negative.");
    }
    let unit_alone = || Problem::new(line.row, Finding::UnitPrice, line.amount, Some(expected), why.clone());
    Ok(Problem::of_amount(line, expected, || why.clone()).unwrap_or_else(unit_alone))
}

fn as_ordered(order: &Order, ordered: &OrderLine, expected: Money) -> Message {
    let code = ordered.applied_code().map(|code| format!(" with {code}")).unwrap_or_default();
    message!(
        "Order {} has {} × {}{code}, for {}.",
        order.id,
        ordered.quantity,
        ordered.offer_id,
        expected.abs()
    )
}
