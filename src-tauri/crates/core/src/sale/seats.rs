//! What one sale does to a customer: their seats, levels, commitment and codes.

use jiff::ToSpan;

use super::{Sale, SaleLine};
use crate::{
    Customer, Goods, Level, OfferId, ProductId, Quote, QuoteKind, Redemption, Renewed, Subscription,
    is_same_anniversary,
};

impl Customer {
    /// Records a won quote: its licences, its levels and its codes. A renewal takes effect at its anniversary.
    pub fn record_won(&mut self, quote: &Quote) {
        let sale = Sale::of(quote, quote.date);
        self.add_sale(&Sale { leaves_rest: self.has_seats_due_after(&sale), ..sale });
    }

    /// Whether `sale` is an early renewal of only some of the seats that are to renew.
    pub fn has_seats_due_after(&self, sale: &Sale) -> bool {
        if !sale.early {
            return false;
        }
        let mut after = self.clone();
        after.add_sale(&Sale { leaves_rest: true, ..sale.clone() });
        after.subscriptions.iter().any(|held| held.renewing() > held.renewed_quantity)
    }

    pub(super) fn add_sale(&mut self, sale: &Sale) {
        if sale.early || sale.kind == QuoteKind::Upgrade {
            self.join_rows();
        }
        match sale.kind {
            QuoteKind::Order | QuoteKind::Upgrade => self.add_order(sale),
            QuoteKind::Renewal => self.add_renewal(sale),
        }
        self.add_terms(sale);
    }

    /// Records all that was agreed but the seats and the levels.
    pub(super) fn add_terms(&mut self, sale: &Sale) {
        self.left = false;
        if let Some(commitment) = &sale.commitment {
            self.enter_commitment(commitment, sale.date);
        }
        self.keep_prices(&sale.locked_prices);
        for (offer, line) in sale.licensed().filter(|(_, line)| !line.credit) {
            if let Some(code) = line.code.clone() {
                let (product, date) = (Some(offer.product()), Some(sale.order_date));
                self.redeem(Redemption { code, product, date, on_switch: sale.kind == QuoteKind::Upgrade });
            }
            let held = self.subscribed(offer, line);
            held.high_growth = offer.high_growth_minimum().or(held.high_growth);
        }
    }

    fn add_order(&mut self, sale: &Sale) {
        self.raise_levels(sale);
        let end = sale.term.map(|term| term.anniversary);
        // The reseller's own services begin no term at Adobe.
        if self.anniversary.is_none() && sale.licensed().next().is_some() {
            self.anniversary = end;
            self.extended_term |= end > Some(sale.order_date.saturating_add(1.year()));
        }
        // An order on the anniversary, or after an early renewal, pays for the coming term too.
        let coming_end = self.due_date().map(|due| due.saturating_add(1.year()));
        let is_prepaid = end.zip(coming_end).is_some_and(|(end, coming)| is_same_anniversary(end, coming));
        let mut renewing_moved = 0;
        for (offer, line) in sale.licensed().filter(|(_, line)| line.credit) {
            renewing_moved += self.give_up(offer, line, is_prepaid);
        }
        for (offer, line) in sale.licensed().filter(|(_, line)| !line.credit) {
            let held = self.subscribed(offer, line);
            let renewing = held.renewing();
            held.quantity = held.quantity.saturating_add(line.quantity);
            if is_prepaid {
                held.renewed_quantity = held.renewed_quantity.saturating_add(line.quantity);
                held.renew(renewing.saturating_add(line.quantity));
            } else if sale.kind == QuoteKind::Upgrade {
                held.renew(renewing.saturating_add(renewing_moved));
            } else {
                held.renewal_quantity =
                    held.renewal_quantity.map(|seats| seats.saturating_add(line.quantity));
            }
        }
    }

    /// Takes an upgrade's seats from the old product, and gives how many of them were to renew.
    fn give_up(&mut self, offer: &OfferId, line: &SaleLine, is_prepaid: bool) -> u32 {
        let held = self.subscribed(offer, line);
        let renewing = held.renewing();
        let moved = renewing.min(line.quantity);
        held.quantity = held.quantity.saturating_sub(line.quantity);
        held.renewed_quantity =
            held.renewed_quantity.saturating_sub(if is_prepaid { line.quantity } else { 0 });
        held.renewed_quantity = held.renewed_quantity.min(renewing - moved);
        held.renew(renewing - moved);
        self.subscriptions.retain(|held| held.quantity > 0 || held.renewing() > 0);
        self.remember_if_ended(offer.product());
        moved
    }

    fn add_renewal(&mut self, sale: &Sale) {
        self.anniversary = self.anniversary.or(sale.renews());
        let due = self.due_date();
        if !sale.leaves_rest {
            let (licences, consumables) = (sale.level(Goods::Licences), sale.level(Goods::Consumables));
            self.renew_nothing();
            self.renewed = due.map(|anniversary| Renewed { anniversary, licences, consumables });
            sale.licensed().for_each(|(offer, line)| self.renew_more(offer, line));
        }
        if sale.early {
            (self.renewal_date, self.anniversary) = (due, due.map(|due| due.saturating_add(1.year())));
            for (offer, line) in sale.licensed() {
                let held = self.subscribed(offer, line);
                held.renewed_quantity = held.renewed_quantity.saturating_add(line.quantity);
                if held.renewed_quantity > held.renewing() {
                    held.renew(held.renewed_quantity);
                }
            }
        }
    }

    /// Ends every subscription at the anniversary, but for the seats that are paid for beyond it.
    pub(super) fn renew_nothing(&mut self) {
        self.renewed = None;
        for held in &mut self.subscriptions {
            let paid = held.renewed_quantity;
            (held.renews, held.renewal_quantity) = (paid > 0, Some(paid).filter(|paid| *paid > 0));
        }
    }

    /// Adds the line's seats to those that renew; a credit takes them away.
    pub(super) fn renew_more(&mut self, offer: &OfferId, line: &SaleLine) {
        let held = self.subscribed(offer, line);
        let seats = line.added_to(held.renewing());
        (held.renews, held.renewal_quantity) = (seats > 0, Some(seats).filter(|seats| *seats > 0));
    }

    /// Brings the subscriptions that Adobe let lapse back as far as `sale` renews them, and ends the rest of them.
    /// The others have renewed by themselves.
    pub(super) fn renew_lapsed(&mut self, sale: Option<&Sale>) {
        let lapsed: Vec<_> =
            self.subscriptions.iter().filter(|it| it.lapsed).map(|it| it.offer_id.product()).collect();
        for held in self.subscriptions.iter_mut().filter(|held| held.lapsed) {
            (held.quantity, held.lapsed, held.renews, held.renewal_quantity) = (0, false, true, None);
        }
        for (offer, line) in sale.into_iter().flat_map(Sale::licensed) {
            let held = self.subscribed(offer, line);
            let is_back = lapsed.contains(&offer.product());
            held.quantity =
                if is_back { line.added_to(held.quantity) } else { held.quantity.max(line.quantity) };
        }
        self.subscriptions.retain(|held| held.quantity > 0 || held.renewing() > 0);
        lapsed.into_iter().for_each(|product| self.remember_if_ended(product));
        sale.into_iter().for_each(|sale| self.add_terms(sale));
    }

    /// Counts the product among those once owned, if the customer holds it no more.
    pub(super) fn remember_if_ended(&mut self, product: ProductId) {
        if self.subscription(&product).is_none() && !self.once_owned.contains(&product) {
            self.once_owned.push(product);
        }
    }

    /// The subscription that the line is for. A new one has no seats yet.
    pub(super) fn subscribed(&mut self, offer: &OfferId, line: &SaleLine) -> &mut Subscription {
        let known = self.subscriptions.iter().position(|held| !held.lapsed && line.is_for(held));
        let place = known.unwrap_or_else(|| {
            let (name, deployment) = (line.product.clone(), line.deployment.clone());
            self.subscriptions.push(Subscription {
                name,
                deployment,
                ..Subscription::new(offer.with_high_growth(None), 0)
            });
            self.subscriptions.len() - 1
        });
        &mut self.subscriptions[place]
    }

    /// During a term a level never falls, whatever an older quote was priced at.
    pub(super) fn raise_levels(&mut self, sale: &Sale) {
        for (held, goods) in
            [(&mut self.licences.level, Goods::Licences), (&mut self.consumables.level, Goods::Consumables)]
        {
            let reached = sale.level(goods);
            let rank = |level: Option<Level>| level.map(|level| (level.band(), level.is_committed()));
            if rank(reached) > rank(*held) {
                *held = reached;
            }
        }
    }
}

impl Subscription {
    /// Sets the seats that renew, as plainly as they can be said.
    fn renew(&mut self, seats: u32) {
        let is_special = seats > 0 && (seats != self.quantity || self.renewal_quantity.is_some());
        (self.renews, self.renewal_quantity) = (seats > 0, is_special.then_some(seats));
    }
}
