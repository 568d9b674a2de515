use std::path::Path;

use pricedesk_core::{Note, Paid, QuoteKind, Sale, last_late_day};
use pricedesk_sheets::handover::{SupplierOrder, write_order};
use serde::Serialize;
use ts_rs::TS;

use super::Sold;
use crate::{App, Error, Result, sales::days_passed};

const LONGEST_NUMBER: usize = 100;

/// Whom an order goes to, and what it comes to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct OrderSummary {
    /// Empty where the supplier is not known.
    pub supplier: String,
    pub costs: Vec<Paid>,
    /// The number that it was last saved with, or else the quote's.
    pub purchase_order: String,
}

impl App {
    /// What [`App::export_order`] would write.
    pub fn order_summary(&self, quote: u32) -> Result<OrderSummary> {
        let sold = self.sold_with(quote)?;
        let (supplier, sale) = self.as_bought(quote, &sold)?;
        let purchase_order = self.purchase_order_of(&sold.sale)?.unwrap_or(sold.number);
        Ok(OrderSummary { supplier, costs: sale.licence_costs().collect(), purchase_order })
    }

    /// The supplier's name, and the sale in the currency that they bill.
    fn as_bought(&self, quote: u32, sold: &Sold) -> Result<(String, Sale)> {
        let supplier = self.suppliers()?.into_iter().find(|supplier| Some(supplier.id) == sold.sale.supplier);
        let sale = self.figures_as_bought(quote)?.map(|figures| Sale::of(&figures, sold.sale.date));
        Ok((supplier.map(|it| it.name).unwrap_or_default(), sale.unwrap_or_else(|| Sale::clone(&sold.sale))))
    }

    /// Writes a won quote's order for its supplier, and says what to check. Without a purchase order number it has the
    /// last one, or else the quote's.
    pub fn export_order(&self, quote: u32, purchase_order: &str, path: &Path) -> Result<Vec<Note>> {
        let sold = self.sold_with(quote)?;
        if sold.sale.lines.is_empty() {
            let message =
                message!("Quote {} has only lines of your own, so there is nothing to order.", sold.number);
            return Err(Error::input("order-empty", message));
        }
        let last = self.purchase_order_of(&sold.sale)?;
        let purchase_order = Some(purchase_order.trim())
            .filter(|it| !it.is_empty())
            .or(last.as_deref())
            .unwrap_or(&sold.number);
        if purchase_order.chars().count() > LONGEST_NUMBER {
            let message =
                message!("The purchase order number is longer than {LONGEST_NUMBER} characters. Shorten it.");
            return Err(Error::input("purchase-order-invalid", message));
        }
        let (supplier, sale) = self.as_bought(quote, &sold)?;
        let (company, adobe_id) = (self.company()?, sold.adobe_id.as_deref());
        let order = SupplierOrder {
            sale: &sale,
            purchase_order,
            date: self.today(),
            reseller: &company.name,
            supplier: &supplier,
            customer: &sold.customer,
            adobe_id: adobe_id.unwrap_or_default(),
            demo: sold.demo,
        };
        write_order(&order, path)?;
        self.remember_purchase_order(&sold.sale, purchase_order)?;

        let mut notes = Vec::new();
        if adobe_id.is_none() && sold.sale.kind != QuoteKind::Order {
            let message = "The order has no Adobe ID for the customer. Add it to their details.";
            notes.push(Note::warning("adobe-id-missing", message));
        } else if adobe_id.is_none() && sold.customer.address.street.is_empty() {
            let message = "The order has neither an Adobe ID nor an address for the customer. Add one to their details.";
            notes.push(Note::warning("address-missing", message));
        }
        if let Some(last) = sale.renews().map(last_late_day).filter(|last| *last < self.today()) {
            let message = message!(
                "Adobe took this renewal only until {last}. Ask your supplier what can still be done."
            );
            notes.insert(0, Note::warning("renewal-too-late", message));
        }
        notes.extend(self.codes_ended(quote)?);
        notes.extend(days_passed(&sale, self.today()).map(|said| Note::info("days-passed", said)));
        Ok(notes)
    }
}
