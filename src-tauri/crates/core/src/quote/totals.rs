use super::{CurrencyTotals, Quote, QuoteLine, QuoteTotals, ThreeYears, calculation::Calculation};
use crate::{Currency, Figures, Invalid, Money, Note, Percent};

impl Calculation<'_> {
    /// The sums in the quote's currency, and those in each other. A line then names its currency only if it is another.
    pub(super) fn totals(
        &self,
        lines: &mut [QuoteLine],
        tax_is_valid: bool,
    ) -> (CurrencyTotals, Vec<CurrencyTotals>) {
        let listed = self.pricer.currency();
        let mut currencies = Vec::new();
        for currency in lines.iter().map(|line| line.currency.unwrap_or(listed)) {
            if !currencies.contains(&currency) {
                currencies.push(currency);
            }
        }
        let own = currencies.first().copied().filter(|_| !currencies.contains(&listed)).unwrap_or(listed);
        let sums = |currency| {
            let lines: Vec<_> =
                lines.iter().filter(|line| line.currency.unwrap_or(listed) == currency).collect();
            let mut totals = QuoteTotals::of(&lines, self.draft.tax.filter(|_| tax_is_valid), currency);
            totals.total = totals.total.filter(|_| tax_is_valid);
            CurrencyTotals { currency, totals, three_years: ThreeYears::of(&totals, &lines) }
        };
        let all = (sums(own), currencies.into_iter().filter(|it| *it != own).map(sums).collect());
        for line in lines {
            line.currency.take_if(|currency| *currency == own);
        }
        all
    }
}

impl QuoteTotals {
    fn of(lines: &[&QuoteLine], tax_rate: Option<Percent>, currency: Currency) -> Self {
        let counted = || lines.iter().copied().filter(|line| !line.retired);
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
            next_year: figures
                .customer
                .and(sum(|line| if line.credit { Some(Money::ZERO) } else { line.next_year })),
            local_cost: sum(|line| line.adobe.as_ref().map_or(line.cost, |check| check.local_cost))
                .filter(|_| checked),
        }
    }
}

impl Quote {
    /// The sums in each currency, the quote's own first.
    pub fn all_totals(&self) -> impl Iterator<Item = CurrencyTotals> {
        let own =
            CurrencyTotals { currency: self.currency, totals: self.totals, three_years: self.three_years };
        std::iter::once(own).chain(self.other_totals.iter().copied())
    }

    /// Every mistake in the draft, those of a line with its place.
    pub fn mistakes(&self) -> Vec<Note> {
        let of_lines = self.lines.iter().zip(1..).filter_map(|(line, place)| {
            line.fault.as_ref().map(|fault| Note::warning(&fault.code, message!("Line {place}: {fault}")))
        });
        self.faults.iter().cloned().chain(of_lines).collect()
    }

    /// Whether each line has a product and a quantity. What we expect Adobe to refuse can still be put to it.
    pub(super) fn can_be_previewed(&self) -> bool {
        self.faults.is_empty()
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
