use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Currency, Customer, Figures, Goods, Level, Mark, Money, OfferId, ProductId, Quote, QuoteKind, QuoteLine,
    QuotePeriod, QuoteTotals, Redemption, Renewed, Subscription, SupplierId,
};

/// What was agreed when a quote was won. It is never edited, only taken back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Sale {
    /// Unique beyond this computer.
    pub uid: String,
    /// The id of the quote that was won.
    pub quote: u32,
    /// The id of the newest quote at that moment. Quotes up to it were written without knowing of this sale.
    pub newest_quote: u32,
    /// The day on which it was won.
    #[ts(type = "string")]
    pub date: Date,
    /// The day of the order, as quoted.
    #[ts(type = "string")]
    pub order_date: Date,
    pub customer_name: String,
    pub supplier: Option<SupplierId>,
    pub kind: QuoteKind,
    /// Nothing for a renewal whose anniversary is not known.
    pub term: Option<QuotePeriod>,
    pub currency: Currency,
    pub lines: Vec<SaleLine>,
    pub totals: QuoteTotals,
}

/// One line of a [`Sale`]. The fields mean what they do in a [`QuoteLine`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct SaleLine {
    pub product: String,
    pub marks: Vec<Mark>,
    pub offer_id: Option<OfferId>,
    pub level: Option<Level>,
    pub quantity: u32,
    pub code: Option<String>,
    pub unit_cost: Option<Money>,
    pub unit_price: Option<Money>,
    pub cost: Option<Money>,
    pub customer: Option<Money>,
}

/// What a customer paid in one currency, before tax.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Paid {
    pub currency: Currency,
    pub amount: Money,
}

impl Sale {
    /// The quote's figures as won on `date`. The caller fills in the ids, the customer and the supplier.
    pub fn of(quote: &Quote, date: Date) -> Self {
        let line = |line: &QuoteLine| SaleLine {
            product: line.product.clone(),
            marks: line.marks.clone(),
            offer_id: line.offer_id.clone(),
            level: line.level,
            quantity: line.quantity.unwrap_or_default(),
            code: line.code.clone(),
            unit_cost: line.unit_cost,
            unit_price: line.unit_price,
            cost: line.cost,
            customer: line.customer,
        };
        Self {
            uid: String::new(),
            quote: 0,
            newest_quote: 0,
            date,
            order_date: quote.date,
            customer_name: String::new(),
            supplier: None,
            kind: quote.kind,
            term: quote.period,
            currency: quote.currency,
            lines: quote.lines.iter().filter(|line| !line.retired).map(line).collect(),
            totals: quote.totals,
        }
    }

    /// The anniversary that it renews; nothing for an order.
    pub fn renews(&self) -> Option<Date> {
        self.term.filter(|_| self.kind == QuoteKind::Renewal).map(|term| term.from)
    }

    /// The level reached for these goods.
    pub fn level(&self, goods: Goods) -> Option<Level> {
        self.lines.iter().filter_map(|line| line.level).find(|level| Goods::at(*level) == Some(goods))
    }

    /// All that was agreed for one product, as a quote shows it.
    pub fn line_for(&self, product: &ProductId) -> Option<QuoteLine> {
        let lines = || self.licensed().filter(|(offer, _)| offer.product() == *product).map(|(_, line)| line);
        let first = lines().next()?.clone();
        let (cost, customer) = (lines().map(|it| it.cost).sum(), lines().map(|it| it.customer).sum());
        Some(QuoteLine {
            product: first.product,
            marks: first.marks,
            offer_id: first.offer_id,
            level: first.level,
            quantity: Some(lines().map(|it| it.quantity).fold(0, u32::saturating_add)),
            code: first.code,
            unit_cost: first.unit_cost,
            unit_price: first.unit_price,
            cost,
            customer,
            margin: Figures { cost, customer }.margin(),
            ..QuoteLine::default()
        })
    }

    /// The lines that give seats, with their offers.
    pub(super) fn licensed(&self) -> impl Iterator<Item = (&OfferId, &SaleLine)> {
        self.lines.iter().filter_map(|line| Some((line.offer_id.as_ref()?, line)))
    }
}

impl Customer {
    /// Records a won quote: its licences, its levels and its codes. A renewal takes effect at its anniversary.
    pub fn record_won(&mut self, quote: &Quote) {
        self.add_sale(&Sale::of(quote, quote.date));
    }

    pub(super) fn add_sale(&mut self, sale: &Sale) {
        match sale.kind {
            QuoteKind::Order | QuoteKind::Upgrade => {
                self.raise_levels(sale);
                self.anniversary = self.anniversary.or(sale.term.map(|term| term.anniversary));
            }
            QuoteKind::Renewal => {
                self.anniversary = self.anniversary.or(sale.renews());
                let (licences, consumables) = (sale.level(Goods::Licences), sale.level(Goods::Consumables));
                self.renew_nothing();
                self.renewed =
                    self.anniversary.map(|anniversary| Renewed { anniversary, licences, consumables });
            }
        }
        for (offer, line) in sale.licensed() {
            if let Some(code) = line.code.clone() {
                let (product, date) = (Some(offer.product()), Some(sale.order_date));
                self.redeem(Redemption { code, product, date, on_switch: false });
            }
            self.add_seats(sale.kind, offer, line);
        }
    }

    pub(super) fn renew_nothing(&mut self) {
        self.renewed = None;
        for held in &mut self.subscriptions {
            (held.renews, held.renewal_quantity) = (false, None);
        }
    }

    pub(super) fn add_seats(&mut self, kind: QuoteKind, offer: &OfferId, line: &SaleLine) {
        let product = offer.product();
        let known = self.subscriptions.iter().position(|held| held.offer_id.product() == product);
        let place = known.unwrap_or_else(|| {
            let new = Subscription { name: line.product.clone(), ..Subscription::new(offer.clone(), 0) };
            self.subscriptions.push(new);
            self.subscriptions.len() - 1
        });
        let held = &mut self.subscriptions[place];
        match kind {
            QuoteKind::Order | QuoteKind::Upgrade => {
                held.quantity = held.quantity.saturating_add(line.quantity);
                held.renewal_quantity =
                    held.renewal_quantity.map(|seats| seats.saturating_add(line.quantity));
            }
            QuoteKind::Renewal => {
                held.renewal_quantity = Some(held.renewing().saturating_add(line.quantity));
                held.renews = true;
            }
        }
    }

    /// During a term a level never falls, whatever an older quote was priced at.
    pub(super) fn raise_levels(&mut self, sale: &Sale) {
        for (held, goods) in
            [(&mut self.licences.level, Goods::Licences), (&mut self.consumables.level, Goods::Consumables)]
        {
            let reached = sale.level(goods);
            if held.is_none() || reached.and_then(Level::band) > held.and_then(Level::band) {
                *held = reached;
            }
        }
    }
}
