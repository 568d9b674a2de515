//! What the customer paid last year, to stand beside a renewal's lines.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{QuoteBasis, QuoteKind, QuoteLine, calculation::Calculation};
use crate::{Currency, Entry, Ledger, Money, ProductId, Subscription, is_same_anniversary};

/// The price of one unit for a full term in a sale, before any discount.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct PriceSold {
    product: ProductId,
    deployment: Option<String>,
    /// The day from which the sale counts.
    from: Date,
    currency: Currency,
    unit_price: Money,
}

impl QuoteBasis {
    /// A copy with the prices of these sales, in place of any that it has.
    pub fn with_last_prices(&self, ledger: &Ledger) -> Self {
        Self { sold: Some(ledger.prices_sold().collect()), ..self.clone() }
    }

    /// Whether [`QuoteBasis::take_last_prices`] has nothing left to copy.
    pub fn has_last_prices(&self) -> bool {
        self.sold.is_some()
    }

    /// Copies the prices of the customer's sales, unless the basis has them already.
    pub fn take_last_prices(&mut self, ledger: &Ledger) {
        self.sold.get_or_insert_with(|| ledger.prices_sold().collect());
    }
}

impl Ledger {
    /// The price of one unit in the last sale of this subscription that counts by `day`, with its currency.
    pub fn last_price(&self, held: &Subscription, day: Date) -> Option<(Money, Currency)> {
        let (product, deployment) = (held.offer_id.product(), held.deployment_id());
        let sold = self.prices_sold().filter(|sold| {
            sold.product == product && sold.deployment.as_deref() == deployment && sold.from <= day
        });
        sold.max_by_key(|sold| sold.from).map(|last| (last.unit_price, last.currency))
    }

    fn prices_sold(&self) -> impl Iterator<Item = PriceSold> {
        self.standing().filter_map(Entry::sale).flat_map(|sale| {
            sale.lines.iter().filter(|line| !line.credit).filter_map(move |line| {
                Some(PriceSold {
                    product: line.offer_id.as_ref()?.product(),
                    deployment: line.deployment.as_ref().map(|it| it.id.clone()),
                    from: sale.renews().unwrap_or(sale.order_date),
                    currency: line.currency.unwrap_or(sale.currency),
                    unit_price: line.unit_price?,
                })
            })
        })
    }
}

impl Calculation<'_> {
    /// The last sale's price before this renewal, or else the one in the customer's details. A price in another
    /// currency is no comparison.
    pub(super) fn last_price(&self, line: &QuoteLine) -> Option<Money> {
        let product = line.offer_id.as_ref().filter(|_| self.draft.kind == QuoteKind::Renewal)?.product();
        let currency = line.currency.unwrap_or(self.pricer.currency());
        let deployment = line.deployment.as_ref().map(|it| &it.id);
        let is_earlier = |from: Date| match self.period() {
            Some(period) => from < period.from && !is_same_anniversary(from, period.from),
            None => true,
        };
        let sold = self.basis.sold.iter().flatten().filter(|sold| {
            sold.product == product && sold.deployment.as_ref() == deployment && is_earlier(sold.from)
        });
        if let Some(last) = sold.max_by_key(|sold| sold.from) {
            return (last.currency == currency).then_some(last.unit_price);
        }
        let stated = self.basis.customer.profile.last_price(&product)?;
        let usual = self.basis.customer.profile.currency.or(self.basis.policy.sell_currency);
        (stated.currency.or(usual).unwrap_or(self.basis.currency) == currency)
            .then(|| currency.pad(stated.unit_price))
    }
}
