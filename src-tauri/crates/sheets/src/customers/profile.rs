//! What a row says of whom to write to, and how the customer is billed.

use pricedesk_core::{Customer, LastPrice, Money};

use super::{fields::*, row::RowReader, values};
use crate::{
    mapping::{Field, UnreadRow},
    read::DecimalMark,
};

impl RowReader<'_> {
    /// Adds the row's facts. Where a customer's rows disagree, the first counts and the other is named.
    pub(super) fn add_profile(&self, Customer { profile, .. }: &mut Customer) {
        let address = &mut profile.address;
        let texts = [
            (&mut profile.number, &NUMBER),
            (&mut profile.contact, &CONTACT),
            (&mut profile.email, &EMAIL),
            (&mut address.street, &STREET),
            (&mut address.postcode, &POSTCODE),
            (&mut address.city, &CITY),
            (&mut address.region, &REGION),
            (&mut profile.vat_id, &VAT_ID),
            (&mut profile.owner, &OWNER),
        ];
        texts.into_iter().for_each(|(fact, field)| self.fill_text(fact, field));
        for line in self.lines(&NOTES) {
            if !profile.notes.lines().any(|known| known == line) {
                profile.notes = [profile.notes.as_str(), &line].join("\n").trim().into();
            }
        }
        self.or_pass_over(self.fill(&mut profile.language, &LANGUAGE, values::language));
        let is_deployments = self.has_column(&DEPLOYMENT) || self.has_column(&QUOTE_CURRENCY);
        let currency = if is_deployments { &QUOTE_CURRENCY } else { &CURRENCY };
        self.or_pass_over(self.fill(&mut profile.currency, currency, values::currency));
        let sentence = self.text(&TAX_SENTENCE).unwrap_or_default();
        self.or_pass_over(self.fill(&mut profile.tax, &TAX, |cell| values::tax(cell, sentence)));

        let product = self.text(&OFFER_ID).and_then(|id| id.parse().ok());
        if let Some((product, unit_price)) = product.zip(self.or_pass_over(self.last_price()))
            && profile.last_price(&product).is_none()
        {
            profile.last_prices.push(LastPrice { product, unit_price, currency: profile.currency });
        }
    }

    /// Fills in a text that is empty so far.
    pub(super) fn fill_text(&self, fact: &mut String, field: &Field) {
        let said =
            Some(values::as_typed(field, self.lines(field).join("\n"))).filter(|text| !text.is_empty());
        let mut known = Some(std::mem::take(fact)).filter(|text| !text.is_empty());
        self.or_pass_over(self.fill_with(&mut known, field, said));
        *fact = known.unwrap_or_default();
    }

    fn lines(&self, field: &Field) -> Vec<String> {
        let text = Some(self.cell(field)).filter(|cell| !cell.is_unknown()).map(|cell| cell.text());
        let tidy = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        text.unwrap_or_default().lines().map(tidy).filter(|line| !line.is_empty()).collect()
    }

    fn last_price(&self) -> Result<Option<Money>, UnreadRow> {
        self.read(&LAST_PRICE, |cell| {
            let number = match self.price_mark {
                Some(mark) => cell.number(mark)?,
                None => match (cell.number(DecimalMark::Point), cell.number(DecimalMark::Comma)) {
                    (Ok(one), Ok(other)) if one == other => one,
                    _ => return Err(cell.unreadable("could have a decimal point or a decimal comma")),
                },
            };
            let price = |number| Money::new(number).filter(|price| *price >= Money::ZERO);
            number.map(|number| price(number).ok_or_else(|| cell.unreadable("is not a price"))).transpose()
        })
    }
}
