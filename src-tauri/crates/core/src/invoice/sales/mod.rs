//! Holds an invoice against the sales: billed but not sold, sold but not billed, and billed otherwise than agreed.

mod agreed;
mod balance;
mod compare;
mod credits;
mod directory;
mod names;
mod needs;
mod pairing;
mod past;
mod records;
mod remainder;
mod returned;
mod risen;
mod strangers;
mod summary;
mod unquoted;
mod unsold;
mod verdicts;
mod without_sale;

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;

use self::{
    agreed::{Agreed, Bill},
    directory::{Buyer, Directory},
    past::Pasts,
    summary::Held,
    unsold::Costs,
    verdicts::Verdicts,
};
pub use self::{
    needs::Eves,
    records::{Account, BilledSeats, OtherInvoice, Purchase, Records, SalesCheck},
};
use super::{CheckedLine, Evidence, Finding, Form, Invoice, Line, Problem};
use crate::{Money, OfferId, Percent, ProductId, SupplierId};

/// The lines of the sales, by their customer's place and their product.
type Sold<'a, 'b> = HashMap<(usize, ProductId), Vec<&'b Agreed<'a>>>;

/// Gives each line its verdict. `uplift` is what the invoice's prices include.
pub(super) fn hold<'a>(
    invoice: &'a Invoice,
    records: &'a Records,
    evidence: &Evidence<'a>,
    uplift: Percent,
    lines: &mut [CheckedLine],
    problems: &mut [Option<Box<Problem>>],
) -> Held {
    let pasts = past::of(records);
    let all = agreed::of(records, &pasts, invoice.currency);
    let sold = by_buyer(&all);
    let costs = Costs::new(evidence.senders_lists.iter().copied().chain(evidence.list), uplift);
    let own_costs = Costs::new(evidence.senders_lists.iter().copied(), uplift);
    let mut verdicts =
        Verdicts::new(records, &pasts, invoice.currency, evidence.orders.is_some(), lines, problems);
    let products: BTreeSet<&ProductId> = sold.keys().map(|(_, product)| product).collect();
    let mut directory = Directory::new(records);
    let mut groups = BTreeMap::<_, Vec<Bill<'a>>>::new();
    let mut strangers = Vec::new();
    for (place, line) in invoice.lines.iter().enumerate() {
        if line.form == Form::Supplier && line.is_adjustment() && line.amount > Money::ZERO {
            verdicts.note(place, summary::FEE);
        }
        let Some(product) = product_of(line) else { continue };
        // Adobe's own numbers show a duplicate for certain.
        if line.form == Form::Adobe && verdicts.finding(place) == Some(Finding::Duplicate) {
            continue;
        }
        if !line.offer_id.as_ref().is_some_and(OfferId::is_adobe) && !products.contains(&product) {
            verdicts.note(place, summary::NOT_ADOBES);
            continue;
        }
        let (buyer, ordered) = directory.find(line);
        let bill = bill(place, line, ordered, records);
        match buyer {
            Buyer::Known(account) => groups.entry((account, product)).or_default().push(bill),
            Buyer::Stranger if line.form == Form::Supplier => strangers.push((bill, product)),
            other => verdicts.without_customer(&bill, other, product),
        }
    }
    for (key, bills) in groups {
        let theirs = sold.get(&key).map_or(&[][..], Vec::as_slice);
        let own: Vec<&Agreed<'a>> = theirs.iter().copied().filter(|it| records.is_senders(it)).collect();
        let (pairings, rest) = pairing::pair(Bill::joined(bills), &own, invoice.currency);
        pairings.iter().for_each(|pairing| verdicts.with_sale(pairing, &own_costs));
        verdicts.without_sale(rest, &records.accounts[key.0], theirs, &costs);
    }
    strangers::judge(&mut verdicts, strangers, &all);
    summary::of(verdicts, &all, invoice)
}

fn product_of(line: &Line) -> Option<ProductId> {
    line.offer_id.as_ref().filter(|_| !line.is_adjustment() && line.quantity.is_some()).map(OfferId::product)
}

fn bill<'a>(place: usize, line: &'a Line, ordered: Vec<usize>, records: &Records) -> Bill<'a> {
    let day = line.first_day().or(records.month.map(|month| month.first_day())).unwrap_or(records.today);
    Bill { lines: vec![(place, line)], seats: line.quantity.unwrap_or(0), amount: line.amount, day, ordered }
}

fn by_buyer<'a, 'b>(all: &'b [Agreed<'a>]) -> Sold<'a, 'b> {
    let mut sold = Sold::default();
    for agreed in all {
        if let Some(purchase) = agreed.purchase() {
            sold.entry((purchase.account, agreed.offer_id.product())).or_default().push(agreed);
        }
    }
    sold
}

impl Records {
    /// The supplier of the sales that the invoice's lines could be for, if that is always the same one.
    pub fn likely_supplier(&self, invoice: &Invoice) -> Option<SupplierId> {
        let all = agreed::of(self, &Pasts::default(), invoice.currency);
        let (sold, mut directory) = (by_buyer(&all), Directory::new(self));
        let mut suppliers = BTreeSet::new();
        for (place, line) in invoice.lines.iter().enumerate() {
            let (Some(product), (Buyer::Known(account), ordered)) = (product_of(line), directory.find(line))
            else {
                continue;
            };
            let bill = bill(place, line, ordered, self);
            let near = sold.get(&(account, product)).into_iter().flatten().filter(|it| it.is_near(&bill));
            let counting = near.filter_map(|agreed| agreed.purchase()).filter(|purchase| purchase.counts);
            suppliers.extend(counting.filter_map(|purchase| purchase.sale.supplier));
        }
        suppliers.first().copied().filter(|_| suppliers.len() == 1)
    }

    /// Whether the sale counts, and can be this supplier's to bill. An old one may name no supplier.
    fn is_senders(&self, agreed: &Agreed<'_>) -> bool {
        agreed
            .purchase()
            .is_some_and(|it| it.counts && it.sale.supplier.is_none_or(|id| Some(id) == self.supplier))
    }
}
