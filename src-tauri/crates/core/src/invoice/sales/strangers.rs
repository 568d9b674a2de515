//! Lines for somebody who is not among the customers, but may be one of them under another name.

use foldhash::{HashMap, HashSet};

use super::{
    agreed::{Agreed, Bill},
    directory::Buyer,
    verdicts::Verdicts,
};
use crate::{
    Month, ProductId,
    invoice::{Finding, Subject},
};

/// Gives each line its verdict. One that fits a sale which no line bills is asked about, and not claimed.
pub(super) fn judge(verdicts: &mut Verdicts<'_>, bills: Vec<(Bill<'_>, ProductId)>, sold: &[Agreed<'_>]) {
    if bills.is_empty() {
        return;
    }
    let records = verdicts.records;
    let here: HashSet<_> = verdicts.billed.iter().map(|it| (it.sale.as_str(), it.line)).collect();
    let mut unbilled = HashMap::<_, Vec<_>>::default();
    for agreed in sold.iter().filter(|it| records.is_senders(it) && !it.credit && !it.past.is_billed()) {
        let Some((purchase, _, place)) = agreed.source else { continue };
        if !here.contains(&(purchase.sale.uid.as_str(), place)) {
            let key = (agreed.offer_id.product(), agreed.seats, Month::of(purchase.due()));
            unbilled.entry(key).or_default().push(purchase);
        }
    }
    for (bill, product) in bills {
        let key = (product, bill.seats, Month::of(bill.day));
        match unbilled.get_mut(&key).filter(|_| !bill.is_refund()).and_then(Vec::pop) {
            Some(purchase) => {
                let why = message!(
                    "{} is not among your customers, but the line fits {} for {}. Check whether they are the same.",
                    Subject::of(bill.first()).customer,
                    purchase.quote,
                    records.accounts[purchase.account].name
                );
                verdicts.flag(&bill, Finding::Unclear, &why);
            }
            None => verdicts.without_customer(&bill, Buyer::Stranger, key.0),
        }
    }
}
