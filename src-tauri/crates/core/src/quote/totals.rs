use super::{
    CurrencyTotals, Discount, PricedOwnLine, Quote, QuoteLine, QuoteTotals, ThreeYears,
    calculation::Calculation, discount::Discounted,
};
use crate::{Currency, Figures, Invalid, Money, Note, TaxTreatment};

/// What a quote's lines come to.
pub(super) struct Sums {
    /// In the quote's currency.
    pub(super) own: CurrencyTotals,
    pub(super) other_totals: Vec<CurrencyTotals>,
    pub(super) own_lines: Vec<PricedOwnLine>,
    pub(super) discount_fault: Option<Note>,
    pub(super) notes: Vec<Note>,
}

/// The lines that count in one currency.
struct Bill<'a> {
    currency: Currency,
    lines: Vec<&'a QuoteLine>,
    own_lines: &'a [PricedOwnLine],
}

impl Calculation<'_> {
    /// The sums in the quote's currency, and those in each other. A line then names its currency only if it is another.
    pub(super) fn totals(&self, lines: &mut [QuoteLine], tax: &TaxTreatment) -> Sums {
        let listed = self.pricer.currency();
        let mut currencies = Vec::new();
        for currency in lines.iter().map(|line| line.currency.unwrap_or(listed)) {
            if !currencies.contains(&currency) {
                currencies.push(currency);
            }
        }
        let home = currencies.first().copied().filter(|_| !currencies.contains(&listed)).unwrap_or(listed);
        let own_lines: Vec<_> = self.draft.own_lines.iter().map(|line| self.own_line(line, home)).collect();
        let (mut discount_fault, mut notes) = (None, Vec::new());
        let mut sums = |currency| {
            let counts = |line: &&QuoteLine| !line.retired && line.currency.unwrap_or(listed) == currency;
            let bill = Bill {
                currency,
                lines: lines.iter().filter(counts).collect(),
                own_lines: if currency == home { &own_lines } else { &[] },
            };
            let discount =
                self.draft.discount.filter(|it| currency == home || matches!(it, Discount::Percent(_)));
            let discounted = Discounted::new(bill.subtotal(), discount, currency);
            let totals = bill.totals(&discounted, tax);
            let warning = discounted.reduction.and_then(|_| self.thin_margin(bill.costed(&discounted)));
            notes.extend(warning.into_iter().chain(totals.partial_margin.then(partial_margin)));
            discount_fault = discount_fault.take().or(discounted.fault);
            CurrencyTotals {
                currency,
                totals,
                three_years: ThreeYears::of(&totals, &bill.lines, bill.own_lines),
            }
        };
        let own = sums(home);
        let other_totals = currencies.into_iter().filter(|it| *it != home).map(sums).collect();
        notes.dedup();
        for line in lines {
            line.currency.take_if(|currency| *currency == home);
        }
        Sums { own, other_totals, own_lines, discount_fault, notes }
    }
}

fn partial_margin() -> Note {
    Note::info(
        "margin-partial",
        "An own line has no cost, so the cost and the margin are those of the other lines.",
    )
}

/// Nothing where there are no parts, or where one is unknown.
fn sum(parts: impl Iterator<Item = Option<Money>>) -> Option<Money> {
    parts.reduce(|one, other| Some(one? + other?)).flatten()
}

impl Bill<'_> {
    fn subtotal(&self) -> Option<Money> {
        // One unknown cost of Adobe's makes the quote unknown, even where a typed customer price stands on that line.
        let licences = self.lines.iter().map(|line| line.cost.and(line.customer));
        sum(licences.chain(self.own_lines.iter().map(|line| line.customer)))
    }

    fn costed_own_lines(&self) -> impl Iterator<Item = &PricedOwnLine> {
        self.own_lines.iter().filter(|line| line.unit_cost.is_some())
    }

    fn cost(&self, of_line: fn(&QuoteLine) -> Option<Money>) -> Option<Money> {
        sum(self.lines.iter().copied().map(of_line).chain(self.costed_own_lines().map(|line| line.cost)))
    }

    /// The figures of the lines that have a cost, with their share of the discount.
    fn costed(&self, discounted: &Discounted) -> Figures {
        let licences = self.lines.iter().map(|line| line.customer);
        let price =
            discounted.price.and(sum(licences.chain(self.costed_own_lines().map(|line| line.customer))));
        let customer =
            price.map(|price| discounted.reduction.map_or(price, |it| it.left_of(price, self.currency)));
        Figures { cost: self.cost(|line| line.cost), customer }
    }

    fn totals(&self, discounted: &Discounted, tax: &TaxTreatment) -> QuoteTotals {
        let (net, costed) = (discounted.price, self.costed(discounted));
        let taxable = net.filter(|_| tax.fault().is_none());
        let tax = taxable.zip(tax.rate).map(|(net, rate)| self.currency.round(net.0 * rate.fraction()));
        let renewing = self.lines.iter().filter(|line| !line.credit).map(|line| line.next_year);
        let yearly = self.own_lines.iter().map(|line| Some(line.later_year().customer));
        let checked = self.lines.iter().any(|line| line.adobe.is_some());
        QuoteTotals {
            cost: costed.cost,
            subtotal: self.subtotal(),
            discount: discounted.reduction,
            customer: net,
            partial_margin: self.costed_own_lines().count() < self.own_lines.len(),
            profit: costed.profit(),
            markup: costed.markup(),
            margin: costed.margin(),
            saving: net
                .and(self.lines.iter().filter_map(|line| line.saving).reduce(|one, other| one + other)),
            tax,
            total: taxable.map(|net| net + tax.unwrap_or_default()),
            next_year: net.and(sum(renewing.chain(yearly))).map(|amount| self.currency.pad(amount)),
            local_cost: self
                .cost(|line| line.adobe.as_ref().map_or(line.cost, |check| check.local_cost))
                .filter(|_| checked),
        }
    }
}

impl QuoteTotals {
    /// The part of the customer's price that `cost` stands against: all of it, unless an own line has no cost.
    pub fn costed_price(&self) -> Option<Money> {
        if self.partial_margin { Some(self.cost? + self.profit?) } else { self.customer }
    }
}

impl Quote {
    /// What the own lines without a cost bring in over three years. It is not known to be profit.
    pub(crate) fn uncosted_in_three_years(&self) -> Money {
        let first = self.totals.customer.zip(self.totals.costed_price()).map(|(all, costed)| all - costed);
        let uncosted = self.own_lines.iter().filter(|line| line.cost.is_none());
        let yearly: Money = uncosted.filter_map(|line| line.next_year).sum();
        first.unwrap_or_default() + yearly + yearly
    }

    /// The sums in each currency, the quote's own first.
    pub fn all_totals(&self) -> impl Iterator<Item = CurrencyTotals> {
        let own =
            CurrencyTotals { currency: self.currency, totals: self.totals, three_years: self.three_years };
        std::iter::once(own).chain(self.other_totals.iter().copied())
    }

    /// Every mistake in the draft, those of a line with its place. Own lines count on from Adobe's.
    pub fn mistakes(&self) -> Vec<Note> {
        let of_lines = self.lines.iter().zip(1..).filter_map(|(line, place)| {
            line.fault.as_ref().map(|fault| Note::warning(&fault.code, message!("Line {place}: {fault}")))
        });
        let of_own_lines = self.own_lines.iter().zip(self.lines.len() + 1..).flat_map(|(line, place)| {
            line.faults.iter().map(move |fault| fault.reworded(message!("Line {place}: {fault}")))
        });
        self.faults.iter().cloned().chain(of_lines).chain(of_own_lines).collect()
    }

    /// Whether each line has a product and a quantity. What we expect Adobe to refuse can still be put to it.
    pub(super) fn can_be_previewed(&self) -> bool {
        // Adobe hears nothing of the reseller's discount.
        self.faults.iter().all(|fault| fault.code == "discount-invalid")
            && !self.lines.is_empty()
            && self.lines.iter().all(|line| line.quantity.is_some())
    }

    /// Refuses a quote with a mistake, or without a price on every line.
    pub fn require_prices(&self) -> Result<(), Invalid> {
        if let Some(mistake) = self.mistakes().into_iter().next() {
            return Err(Invalid::new("quote-invalid", message!("{mistake}")));
        }
        if let Some((line, place)) = self.offered().find(|(line, _)| line.is_on_request()) {
            let message = format!(
                "Line {place} ({}) has 0 in the list, which stands for “on request”. Give its cost, or 0 if it is free.",
                line.description()
            );
            return Err(Invalid::new("quote-unpriced", message));
        }
        if let Some((line, place)) =
            self.offered().find(|(line, _)| line.cost.is_none() || line.customer.is_none())
        {
            let advice = match line.cost {
                _ if line.credit => "Reprice from a list that has it",
                None => "Type its cost",
                Some(_) => "Type its customer price",
            };
            let message =
                format!("Line {place} ({}) has no price. {advice}, or remove the line.", line.description());
            return Err(Invalid::new("quote-unpriced", message));
        }
        if self.offered().next().is_none() && self.own_lines.is_empty() {
            return Err(Invalid::new("quote-empty", "The quote has no lines. Add a product."));
        }
        Ok(())
    }

    /// Refuses a quote that cannot go to the customer: one that lacks a price, or would show a cost.
    pub fn require_fit_for_customer(&self) -> Result<(), Invalid> {
        self.require_prices()?;
        match self.offered().find(|(line, _)| line.reveals_cost) {
            Some((line, place)) => Err(Invalid::new(
                "quote-reveals-cost",
                format!(
                    "Line {place} ({}) is sold at cost, so the customer would see your cost. Set a markup or a margin and reprice, or type its price.",
                    line.description()
                ),
            )),
            None => Ok(()),
        }
    }

    pub(super) fn offered(&self) -> impl Iterator<Item = (&QuoteLine, u32)> {
        self.lines.iter().zip(1..).filter(|(line, _)| !line.retired)
    }
}
