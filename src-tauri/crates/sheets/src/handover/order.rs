use std::path::Path;

use jiff::civil::Date;
use pricedesk_core::{Addressee, Decimal, Money, QuoteKind, Sale, SaleLine};

use crate::{
    Result,
    write::{self, Cell, Column, Sheet},
};

/// A sale as its supplier needs it. Any text may be empty.
#[derive(Debug)]
pub struct SupplierOrder<'a> {
    /// Its customer prices, discounts and own lines stay out of the file.
    pub sale: &'a Sale,
    pub purchase_order: &'a str,
    pub date: Date,
    pub reseller: &'a str,
    pub supplier: &'a str,
    pub customer: &'a Addressee,
    pub adobe_id: &'a str,
    pub demo: bool,
}

/// Saves the order as a workbook or as CSV.
pub fn write_order(order: &SupplierOrder, path: &Path) -> Result<()> {
    let SupplierOrder { sale, customer, .. } = order;
    let address = &customer.address;
    let street = address.street.lines().collect::<Vec<_>>().join(", ");
    let country = customer.country.map(|country| country.to_string()).unwrap_or_default();
    let facts = [
        ("From", order.reseller),
        ("To", order.supplier),
        ("Kind of order", kind(sale)),
        ("Customer", customer.name.as_str()),
        ("Adobe ID", order.adobe_id),
        ("Street", street.as_str()),
        ("Postcode", address.postcode.as_str()),
        ("City", address.city.as_str()),
        ("Region", address.region.as_str()),
        ("Country", country.as_str()),
        ("Contact", customer.contact.as_str()),
        ("E-mail", customer.email.as_str()),
    ];
    let sheet = lines(sale)
        .title(if order.demo { "Order (demo: these prices are made up)" } else { "Order" })
        .fact("Purchase order", order.purchase_order)
        .fact("Date", order.date);
    let filled = facts.into_iter().filter(|(_, value)| !value.is_empty());
    let sheet = filled.fold(sheet, |sheet, (label, value)| sheet.fact(label, value.to_owned()));
    write::save(path, &[remarks(sale).into_iter().fold(sheet, Sheet::remark)])
}

fn kind(sale: &Sale) -> &'static str {
    match sale.kind {
        QuoteKind::Order => "New licences",
        QuoteKind::Renewal if sale.early => "Early renewal",
        QuoteKind::Renewal => "Renewal",
        QuoteKind::Upgrade => "Upgrade",
    }
}

fn remarks(sale: &Sale) -> Vec<String> {
    let committed = sale.commitment.as_ref().and_then(|commitment| commitment.licences);
    let commitment =
        committed.map(|licences| format!("Under a three-year commitment to {licences} licences."));
    let sums = sale.licence_costs().filter(|_| !sale.other_totals.is_empty());
    let sums = sums.map(|sum| format!("Total in {}: {}", sum.currency, sum.amount));
    commitment.into_iter().chain(sums).collect()
}

fn lines(sale: &Sale) -> Sheet<'_> {
    let deployed = sale.lines.iter().any(|line| line.deployment.is_some());
    let mixed = !sale.other_totals.is_empty();
    let money =
        |heading| if mixed { Column::general(heading) } else { Column::money(heading, sale.currency) };
    let mut columns = vec![
        Column::text("Offer ID"),
        Column::text("Product"),
        Column::integer("Quantity"),
        Column::text("Code"),
        Column::date("From"),
        Column::date("To"),
        Column::text("Currency"),
        money("Unit cost, full term"),
        money("Cost").summed(),
    ];
    let mut totals = vec![Cell::Blank; columns.len()];
    totals[0] = "Total".into();
    totals[columns.len() - 1] = sale.lines.iter().map(|line| line.cost).sum::<Option<Money>>().into();
    columns.extend(deployed.then(|| Column::text("Deployment")));
    let sheet = Sheet::new("Order", columns, sale.lines.len(), move |place, row| {
        let line: &SaleLine = &sale.lines[place];
        let product =
            if line.credit { format!("Given back: {}", line.description()) } else { line.description() };
        // A supplier who reads only the ID and the quantity must not order the seats that are given back.
        let quantity = Decimal::from(line.quantity);
        row.push(line.offer_id.as_ref().map(|id| id.as_str())).push(product);
        row.push(if line.credit { -quantity } else { quantity }).push(line.code.as_deref());
        row.push(sale.term.map(|term| term.from)).push(sale.term.map(|term| term.to));
        row.push(line.currency.unwrap_or(sale.currency).to_string());
        row.push(line.unit_cost.map(Money::abs)).push(line.cost);
        if deployed {
            row.push(line.deployment.as_ref().map(|deployment| deployment.id.as_str()));
        }
    });
    if mixed { sheet } else { sheet.totals(totals) }
}
