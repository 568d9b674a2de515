//! Moving seats to a dearer product during the term.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{DraftLine, QuoteBasis, QuoteDraft, QuoteKind, QuoteLine, calculation::Calculation, item::Item};
use crate::{
    Currency, Decimal, Entry, Goods, Ledger, Message, Money, Note, ProductId, Step, is_same_anniversary,
};

/// An upgrade that Adobe offers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UpgradePath {
    pub from: ProductId,
    pub to: ProductId,
    /// Whether some of the seats may stay behind.
    pub partial: bool,
}

/// Seats that were sold for the present term.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct PricePaid {
    product: ProductId,
    deployment: Option<String>,
    currency: Currency,
    quantity: u32,
    unit_price: Money,
}

impl QuoteBasis {
    /// Copies the prices that the customer paid for this term, for an upgrade's credit.
    pub fn take_prices_paid(&mut self, draft: &QuoteDraft, ledger: &Ledger) {
        let day = draft.order_date.unwrap_or(self.date);
        let Some(end) = draft.anniversary.or(self.customer.next_anniversary(day)) else { return };
        let sales = ledger.standing().filter_map(Entry::sale);
        let of_term =
            sales.filter(|sale| sale.term.is_some_and(|term| is_same_anniversary(term.anniversary, end)));
        let paid = of_term.flat_map(|sale| {
            let charges = sale.lines.iter().filter(|line| !line.credit);
            charges.filter_map(|line| {
                let (product, unit_price) = (line.offer_id.as_ref()?.product(), sale.net_unit_price(line)?);
                let deployment = line.deployment.as_ref().map(|deployment| deployment.id.clone());
                Some(PricePaid {
                    product,
                    deployment,
                    currency: line.currency.unwrap_or(sale.currency),
                    quantity: line.quantity,
                    unit_price,
                })
            })
        });
        self.paid = paid.collect();
        self.paid.reverse();
    }
}

impl Calculation<'_> {
    /// The upgrade's one item, and a line for the seats that it replaces.
    fn upgraded(&self) -> Option<(&Item<'_>, DraftLine)> {
        let new = self.sound_items().next().filter(|_| self.draft.kind == QuoteKind::Upgrade)?;
        let from = new.line.upgrade_from.as_deref().filter(|from| !from.trim().is_empty())?;
        // Of several products that a name fits, the customer's own is meant.
        let is_held = |product: &ProductId| self.basis.customer.subscription(product).is_some();
        let fitting = new.basis.meant_by(from).into_iter().map(|offer| offer.id.product());
        let product = match &fitting.filter(is_held).collect::<Vec<_>>()[..] {
            [only] => only.to_string(),
            _ => from.into(),
        };
        let old = DraftLine {
            number: new.line.number,
            deployment: new.line.deployment.clone(),
            ..DraftLine::new(product, new.quantity)
        };
        Some((new, old))
    }

    /// The credit for the seats that leave their product.
    pub(super) fn credit_line(&self) -> Option<QuoteLine> {
        let (_, old) = self.upgraded()?;
        let item = Item::read(self.basis, &old, 0).ok()?;
        let level = item.goods.and_then(|goods| self.level(self.sound_items(), goods));
        let source = self.source(&item, level, self.start());
        let mut line = self.line(&item, &source, &self.no_code());
        if let Some(unit_price) = self.price_paid(&item, &line) {
            let as_paid = DraftLine { unit_price: Some(unit_price), ..old.clone() };
            line = self.line(&Item { line: &as_paid, ..item }, &source, &self.no_code());
            line.notes.retain(|note| !["price-typed", "below-cost"].contains(&note.code.as_str()));
            line.notes
                .push(Note::info("credit-as-paid", "The credit is at the price that the customer paid."));
            for step in line.steps.iter_mut().filter(|step| step.label == "Typed price") {
                step.label = "Price paid".into();
            }
        }
        for note in line.notes.iter_mut().filter(|note| source.unlisted && source.notes.contains(note)) {
            *note = note.reworded("The list has no price for this product at the customer's level. Reprice from one that has, or check with Adobe.");
        }
        Some(line.into_credit(self.pricer.currency()))
    }

    /// The average price of the seats that leave, the last bought first. Those of no known sale are at the rule's.
    fn price_paid(&self, item: &Item, by_rule: &QuoteLine) -> Option<Money> {
        let (product, currency) = (item.sample.id.product(), by_rule.currency?);
        let is_meant = |paid: &&PricePaid| {
            (&paid.product, &paid.deployment, paid.currency) == (&product, &item.line.deployment, currency)
        };
        let (mut sum, mut open) = (Decimal::ZERO, item.quantity);
        for paid in self.basis.paid.iter().filter(is_meant) {
            let seats = paid.quantity.min(open);
            (sum, open) = (sum + paid.unit_price.0 * Decimal::from(seats), open - seats);
        }
        if open == item.quantity {
            return None;
        }
        if open > 0 {
            sum += by_rule.unit_price?.0 * Decimal::from(open);
        }
        Some(currency.round(sum / Decimal::from(item.quantity)))
    }

    /// Names what Adobe would refuse in an upgrade, or says that it is unconfirmed.
    pub(super) fn judge_upgrade(&self, lines: &mut [QuoteLine]) {
        if self.draft.kind != QuoteKind::Upgrade {
            return;
        }
        let credit = lines.iter().find(|line| line.credit).map(|line| (line.cost, line.customer));
        let mut charges = lines.iter_mut().filter(|line| !line.credit);
        let Some(first) = charges.next() else { return };
        for further in charges {
            let message = "An upgrade moves one product to one other. Put this line on a quote of its own.";
            further.fault = Some(Note::warning("upgrade-one-line", message));
        }
        if first.quantity.is_none() {
            return;
        }
        let (cost, customer) = credit.unwrap_or_default();
        let refund = |charge: Option<Money>, credit: Option<Money>| {
            Some(-(charge? + credit?)).filter(|net| *net > Money::ZERO)
        };
        let for_refund = refund(first.cost, cost).map(|_| {
            let message = "The credit is more than the charge, and Adobe takes no upgrade for a refund. Choose a dearer product, or change it at the renewal.";
            Note::warning("upgrade-refund", message)
        });
        first.fault = self.upgrade_objection().or(for_refund).or(first.fault.take());
        if first.fault.is_some() {
            return;
        }
        if let Some(net) = refund(first.customer, customer) {
            let message = message!(
                "The customer's credit is {net} more than their charge. Check the new product's price."
            );
            first.notes.push(Note::warning("upgrade-pays-customer", message));
        }
        if self.basis.upgrade_paths.is_none() && first.adobe.is_none() {
            let message = "Unconfirmed: Adobe's upgrade paths are not known. Ask your supplier whether it offers this one.";
            first.notes.push(Note::warning("upgrade-unconfirmed", message));
        }
    }

    fn upgrade_objection(&self) -> Option<Note> {
        let refused = |code, message: Message| Some(Note::warning(code, message));
        let Some((new, old)) = self.upgraded() else {
            return refused(
                "upgrade-from-missing",
                "The upgrade does not say which product the seats leave. Choose one that the customer has."
                    .into(),
            );
        };
        if let Some(day) = self.basis.customer.renewal_date.filter(|day| self.date < *day) {
            return refused(
                "upgrade-renewed-early",
                message!(
                    "The customer has renewed early, and Adobe takes no upgrade until {day}. Order it from that day on."
                ),
            );
        }
        let old = match Item::read(self.basis, &old, 0) {
            Ok(old) => old,
            Err(faulty) => return faulty.fault,
        };
        let (name, from, to) = (&*old.sample.product, old.sample.id.product(), new.sample.id.product());
        let is_known = self.basis.knows_holdings() || self.basis.customer.id.is_some();
        let held = is_known.then(|| old.subscription.map_or(0, |held| held.active()));
        let is_sign =
            name.split(|letter: char| !letter.is_alphabetic()).any(|word| word.eq_ignore_ascii_case("sign"));
        let path = self
            .basis
            .upgrade_paths
            .as_ref()
            .map(|paths| paths.iter().find(|it| it.from == from && it.to == to));
        match (held, path) {
            _ if from == to => {
                refused("upgrade-same", "The seats have this product already. Choose a dearer one.".into())
            }
            (Some(0), _) => refused(
                "upgrade-not-held",
                message!("The customer has no {name}. Choose a product that they have, or quote an order."),
            ),
            (Some(held), _) if new.quantity > held => refused(
                "upgrade-more-seats",
                message!(
                    "The customer has {held} of {name}. Upgrade at most {held}, and quote the other {} as an order.",
                    new.quantity - held
                ),
            ),
            _ if old.sample.is_credit_pack() || is_sign || old.goods == Some(Goods::Consumables) => refused(
                "upgrade-not-offered",
                message!("Adobe takes no upgrade from {name}. Quote the new product as an order."),
            ),
            _ if self.high_growth(&old, self.start()).is_some() => refused(
                "upgrade-not-offered",
                "Adobe takes no upgrade from a high-growth offer. Quote the new product as an order.".into(),
            ),
            (_, Some(None)) => refused(
                "upgrade-not-offered",
                message!(
                    "Adobe has no upgrade from {name} to this product. Choose another, or quote it as an order."
                ),
            ),
            (Some(held), Some(Some(path))) if !path.partial && new.quantity < held => refused(
                "upgrade-all-seats",
                message!("Adobe takes this upgrade only for all seats. Upgrade all {held}."),
            ),
            _ => None,
        }
    }
}

impl QuoteLine {
    fn into_credit(mut self, usual: Currency) -> Self {
        for amount in [&mut self.period_price, &mut self.cost, &mut self.customer] {
            *amount = amount.map(|amount| -amount);
        }
        if !self.steps.is_empty() {
            let credit = Step::new(
                "Credit",
                "For the seats that leave",
                self.customer,
                self.currency.unwrap_or(usual),
            );
            self.steps.push(Step { result: true, ..credit });
        }
        // The product is not bought, so what would keep it from being ordered does not matter.
        self.notes.retain(|note| {
            !["offer-deleted", "outside-order-dates", "level-uncounted"].contains(&note.code.as_str())
        });
        Self {
            credit: true,
            needs_cost: false,
            next_year: None,
            later_years: None,
            locked_price: None,
            ..self
        }
    }
}
