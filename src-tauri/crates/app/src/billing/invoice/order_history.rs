use std::collections::BTreeMap;

use jiff::{ToSpan, civil::Date};
use pricedesk_core::{Note, Order, invoice::Invoice, with_returned_prices};

use crate::{App, Error, Job, Result, connections::Target};

/// An order is made before the day that it is billed from: a renewal by up to a month.
const DAYS_OF_LEAD: i64 = 45;

impl App {
    /// The orders of every customer on an invoice, with a note for each customer that Adobe does not know.
    pub(super) async fn invoiced_orders(
        &self,
        invoice: &Invoice,
        target: &Target,
        job: &Job,
    ) -> Result<(Vec<Order>, Vec<Note>)> {
        let mut earliest: BTreeMap<&str, Date> = BTreeMap::new();
        for line in invoice.lines.iter().filter(|line| !line.is_adjustment()) {
            if line.customer.id.is_empty() {
                let message = format!(
                    "Row {} has no “Ship To Customer ID”, so its order cannot be looked up. Check the invoice without a connection.",
                    line.row
                );
                return Err(Error { row: Some(line.row), ..Error::input("customer-id-missing", message) });
            }
            let day = line.priced_on().unwrap_or_else(|| self.today());
            earliest.entry(&line.customer.id).and_modify(|first| *first = day.min(*first)).or_insert(day);
        }
        let adobe = self.adobe(target).await?;
        let (mut orders, mut notes) = (Vec::new(), Vec::new());
        for (done, (customer, first)) in earliest.iter().enumerate() {
            job.report(done, Some(earliest.len()));
            match adobe.orders(customer, Some(first.saturating_sub(DAYS_OF_LEAD.days()))).await {
                Ok(found) => orders.extend(with_returned_prices(&found)),
                Err(error) if error.status() == Some(404) => {
                    let message = format!("Adobe knows no customer {customer} under {}.", target.label());
                    notes.push(Note::warning("customer-unknown", message));
                }
                Err(error) => return Err(error.into()),
            }
        }
        Ok((orders, notes))
    }
}
