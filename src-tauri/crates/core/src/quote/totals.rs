use super::{Quote, QuoteLine, QuoteTotals};
use crate::{Currency, Figures, Invalid, Money, Note, Percent};

impl QuoteTotals {
    pub(super) fn of(lines: &[QuoteLine], tax_rate: Option<Percent>, currency: Currency) -> Self {
        let counted = || lines.iter().filter(|line| !line.retired);
        let sum = |part: fn(&QuoteLine) -> Option<Money>| {
            counted().next().and_then(|_| counted().map(part).sum::<Option<Money>>())
        };
        // One unknown cost makes the quote unknown, even where a typed customer price stands on that line.
        let cost = sum(|line| line.cost);
        let figures = Figures { cost, customer: cost.and(sum(|line| line.customer)) };
        let tax = figures.customer.zip(tax_rate).map(|(net, rate)| currency.round(net.0 * rate.fraction()));
        let checked = counted().any(|line| line.adobe.is_some());
        Self {
            cost,
            customer: figures.customer,
            profit: figures.profit(),
            markup: figures.markup(),
            margin: figures.margin(),
            saving: figures
                .customer
                .and(counted().filter_map(|line| line.saving).reduce(|one, other| one + other)),
            tax,
            total: figures.customer.map(|net| net + tax.unwrap_or_default()),
            next_year: figures.customer.and(sum(|line| line.next_year)),
            local_cost: sum(|line| line.adobe.as_ref().map_or(line.cost, |check| check.local_cost))
                .filter(|_| checked),
        }
    }
}

impl Quote {
    /// Every mistake in the draft, those of a line with its place.
    pub fn mistakes(&self) -> Vec<Note> {
        let of_lines = self.lines.iter().zip(1..).filter_map(|(line, place)| {
            line.fault.as_ref().map(|fault| Note::warning(&fault.code, message!("Line {place}: {fault}")))
        });
        self.faults.iter().cloned().chain(of_lines).collect()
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
            let advice = if line.cost.is_none() { "Type its cost" } else { "Type its customer price" };
            let message =
                format!("Line {place} ({}) has no price. {advice}, or remove the line.", line.description());
            return Err(Invalid::new("quote-unpriced", message));
        }
        match self.offered().next() {
            Some(_) => Ok(()),
            None => Err(Invalid::new("quote-empty", "The quote has no lines. Add a product.")),
        }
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
