//! The texts of an invoice's rows.

use pricedesk_core::{InvoiceWords, Language, Percent, QuotePeriod, Revenue, SaleLine};

use super::Words;

impl InvoiceWords for Words {
    fn licences(&self, line: &SaleLine, term: Option<QuotePeriod>) -> String {
        let product = self.described(&line.product, &line.marks);
        let text = if line.credit { self.with("credit", &[("product", &product)]) } else { product };
        // English is read in many countries, and only this order means the same in all.
        let day = |day: jiff::civil::Date| {
            if self.language == Language::En { day.to_string() } else { self.date(day) }
        };
        term.map_or(text.clone(), |term| format!("{text}, {} – {}", day(term.from), day(term.to)))
    }

    fn discount(&self, percent: Option<Percent>, subject: Option<&str>) -> String {
        let name = self.say("discount");
        let discount = percent.map_or(name.clone(), |percent| format!("{name} {}", self.percent(percent)));
        match subject {
            Some(subject) => self.with("discount-on", &[("discount", &discount), ("subject", subject)]),
            None => discount,
        }
    }

    fn revenue(&self, revenue: Revenue) -> String {
        self.say(match revenue {
            Revenue::Licences => "all-licences",
            Revenue::OwnLines => "all-services",
        })
    }
}
