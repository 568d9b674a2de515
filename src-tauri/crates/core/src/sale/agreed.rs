use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Addressee, Commitment, Currency, CurrencyTotals, Customer, Deployment, Figures, Goods, Language, Level,
    LockedPrice, Mark, Money, OfferId, PricedOwnLine, ProductId, Quote, QuoteKind, QuoteLine, QuotePeriod,
    QuoteTotals, Reduction, Subscription, SupplierId, TaxTreatment,
};

/// What was agreed when a quote was won. It is never edited, only taken back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Sale {
    /// Unique beyond this computer.
    pub uid: String,
    /// The id of the quote that was won.
    pub quote: u32,
    /// That quote's number, without its revision.
    #[serde(default)]
    pub number: String,
    /// The quote's revision; 0 or 1 for its first.
    #[serde(default)]
    pub revision: u32,
    /// The id of the newest quote at that moment. Quotes up to it were written without knowing of this sale.
    pub newest_quote: u32,
    /// The day on which it was won.
    #[ts(type = "string")]
    pub date: Date,
    /// The day of the order, as quoted.
    #[ts(type = "string")]
    pub order_date: Date,
    pub customer_name: String,
    /// Who looked after the customer on that day; may be empty.
    #[serde(default)]
    pub owner: String,
    pub supplier: Option<SupplierId>,
    pub kind: QuoteKind,
    /// Nothing for a renewal whose anniversary is not known.
    pub term: Option<QuotePeriod>,
    pub currency: Currency,
    pub lines: Vec<SaleLine>,
    #[serde(default)]
    pub own_lines: Vec<PricedOwnLine>,
    /// Nothing where the quote said nothing about tax, or the sale is older than such records.
    #[serde(default)]
    pub tax_treatment: Option<TaxTreatment>,
    #[serde(default)]
    pub addressee: Addressee,
    /// The quote's, which the invoice is in too.
    #[serde(default)]
    pub language: Language,
    /// Of the lines in `currency`, with the discount and the tax.
    pub totals: QuoteTotals,
    /// Of a global customer's lines in other currencies.
    #[serde(default)]
    pub other_totals: Vec<CurrencyTotals>,
    /// The commitment that began with it, or whose minimum it raised.
    #[serde(default)]
    pub commitment: Option<Commitment>,
    #[serde(default)]
    pub locked_prices: Vec<LockedPrice>,
    /// A renewal that is ordered before its anniversary.
    #[serde(default)]
    pub early: bool,
    /// An early renewal of only some seats. The others are still due.
    #[serde(default)]
    pub leaves_rest: bool,
    /// A late renewal of subscriptions that had lapsed. The others had renewed by themselves.
    #[serde(default)]
    pub only_lapsed: bool,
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
    #[serde(default)]
    pub credit: bool,
    #[serde(default)]
    pub deployment: Option<Deployment>,
    #[serde(default)]
    pub currency: Option<Currency>,
    #[serde(default)]
    pub days: Option<u32>,
    #[serde(default)]
    pub discount: Option<Reduction>,
}

/// What is paid in one currency, before tax.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Paid {
    pub currency: Currency,
    pub amount: Money,
}

impl Paid {
    /// Adds it to the sum in its currency.
    pub fn add_to(self, sums: &mut Vec<Self>) {
        match sums.iter_mut().find(|sum| sum.currency == self.currency) {
            Some(sum) => sum.amount = sum.amount + self.amount,
            None => sums.push(self),
        }
    }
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
            credit: line.credit,
            deployment: line.deployment.clone(),
            currency: line.currency,
            days: line.days,
            discount: line.discount,
        };
        Self {
            uid: String::new(),
            quote: 0,
            number: String::new(),
            revision: 0,
            newest_quote: 0,
            date,
            order_date: quote.date,
            customer_name: String::new(),
            owner: String::new(),
            supplier: None,
            kind: quote.kind,
            term: quote.period,
            currency: quote.currency,
            lines: quote.lines.iter().filter(|line| !line.retired).map(line).collect(),
            own_lines: quote.own_lines.clone(),
            tax_treatment: quote.tax_stated.then(|| quote.tax_treatment.clone()),
            addressee: quote.addressee.clone(),
            language: quote.language,
            totals: quote.totals,
            other_totals: quote.other_totals.clone(),
            commitment: quote.commitment.clone(),
            locked_prices: quote.locked_prices.clone(),
            early: quote.early,
            leaves_rest: false,
            only_lapsed: false,
        }
    }

    /// Whether both are for the same things at the same amounts.
    pub fn agrees_with(&self, other: &Self) -> bool {
        // Older sales name neither the days nor the subtotal, which follow from the rest anyway.
        let lines = |sale: &Self| -> Vec<_> {
            sale.lines.iter().map(|line| SaleLine { days: None, ..line.clone() }).collect()
        };
        let totals = |sale: &Self| QuoteTotals { subtotal: None, ..sale.totals };
        let taxed_alike = self
            .tax_treatment
            .as_ref()
            .zip(other.tax_treatment.as_ref())
            .is_none_or(|(one, other)| one == other);
        taxed_alike
            && (lines(self), &self.own_lines, self.term, totals(self))
                == (lines(other), &other.own_lines, other.term, totals(other))
    }

    /// The sums in each currency, the sale's own first.
    pub fn all_totals(&self) -> impl Iterator<Item = (Currency, QuoteTotals)> {
        let others = self.other_totals.iter().map(|other| (other.currency, other.totals));
        std::iter::once((self.currency, self.totals)).chain(others)
    }

    /// The line's price for one unit and a full term, less its share of the discounts.
    pub(crate) fn net_unit_price(&self, line: &SaleLine) -> Option<Money> {
        let (currency, totals) =
            self.all_totals().find(|(it, _)| *it == line.currency.unwrap_or(self.currency))?;
        let discounts = line.discount.into_iter().chain(totals.discount);
        Some(discounts.fold(line.unit_price?, |price, discount| discount.left_of(price, currency)))
    }

    /// The anniversary that it renews; nothing for an order.
    pub fn renews(&self) -> Option<Date> {
        self.term.filter(|_| self.kind == QuoteKind::Renewal).map(|term| term.from)
    }

    /// The level reached for these goods.
    pub fn level(&self, goods: Goods) -> Option<Level> {
        self.lines
            .iter()
            .filter(|line| !line.credit)
            .filter_map(|line| line.level)
            .find(|level| Goods::at(*level) == Some(goods))
    }

    /// All that was agreed for one product, as a quote shows it.
    pub fn line_for(&self, product: &ProductId) -> Option<QuoteLine> {
        self.summed(|line| line.offer_id.as_ref().is_some_and(|offer| offer.product() == *product))
    }

    /// The same for one subscription, of which a global customer has one in each deployment.
    pub fn line_of(&self, held: &Subscription) -> Option<QuoteLine> {
        self.summed(|line| line.is_for(held))
    }

    /// The first day that is charged, where the seats are prorated.
    pub fn prorated_from(&self) -> Option<Date> {
        self.term
            .filter(|term| self.kind != QuoteKind::Renewal && term.days != term.year_days)
            .map(|term| term.from)
    }

    /// What the customer pays in each currency.
    pub fn paid(&self) -> impl Iterator<Item = Paid> {
        self.all_totals().filter_map(|(currency, totals)| Some(Paid { currency, amount: totals.customer? }))
    }

    /// What the supplier is paid in each currency. Own lines are not bought there.
    pub fn licence_costs(&self) -> impl Iterator<Item = Paid> {
        self.all_totals().filter_map(|(currency, _)| {
            let lines = self.lines.iter().filter(|line| line.currency.unwrap_or(self.currency) == currency);
            Some(Paid { currency, amount: lines.map(|line| line.cost).sum::<Option<Money>>()? })
        })
    }

    fn summed(&self, is_wanted: impl Fn(&SaleLine) -> bool) -> Option<QuoteLine> {
        let lines = || self.lines.iter().filter(|line| !line.credit && is_wanted(line));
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
            deployment: first.deployment,
            currency: first.currency,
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

impl SaleLine {
    /// Whether it sells this subscription's product, in its deployment.
    pub(super) fn is_for(&self, held: &Subscription) -> bool {
        self.offer_id.as_ref().is_some_and(|offer| offer.product() == held.offer_id.product())
            && self.deployment.as_ref().map(|it| it.id.as_str()) == held.deployment_id()
    }

    /// The customer's `seats` of its product, in its deployment.
    pub(super) fn seats_of(&self, customer: &Customer, seats: fn(&Subscription) -> u32) -> u32 {
        customer.subscriptions.iter().filter(|held| self.is_for(held)).map(seats).fold(0, u32::saturating_add)
    }

    /// So many seats with this line.
    pub(super) fn added_to(&self, seats: u32) -> u32 {
        if self.credit { seats.saturating_sub(self.quantity) } else { seats.saturating_add(self.quantity) }
    }

    /// So many seats without it.
    pub(super) fn taken_from(&self, seats: u32) -> u32 {
        if self.credit { seats.saturating_add(self.quantity) } else { seats.saturating_sub(self.quantity) }
    }
}
