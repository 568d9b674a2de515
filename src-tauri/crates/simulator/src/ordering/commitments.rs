//! When an accepted request becomes a commitment.

use jiff::civil::Date;

use super::levels::Volume;
use crate::{Commitment, Customer};

/// The customer as an order on `day` leaves them, if it brings what they hold to the minimum that they accepted.
/// Licences and transactions each reach their own minimum.
pub(crate) fn complying(customer: &Customer, after: Volume, day: Date) -> Option<Customer> {
    let request = customer.commitment_request.as_ref().filter(|request| request.awaits_order_on(day))?;
    let met = |minimum: u32, held: u64| if held >= minimum.into() { minimum } else { 0 };
    let licences = met(request.licences, after.licences);
    let transactions = met(request.transactions, after.transactions);
    if (licences, transactions) == (0, 0) || customer.is_linked_or_agency() {
        return None;
    }
    let commitment = match customer.commitment_on(day) {
        // A larger minimum leaves the term and the locked prices as they are.
        Some(made) => Commitment {
            licences: made.licences.max(licences),
            transactions: made.transactions.max(transactions),
            ..made.clone()
        },
        None => Commitment { licences, transactions, ..request.clone() },
    };
    let commitment = Some(Commitment { status: "COMMITTED".to_owned(), ..commitment });
    Some(Customer { commitment, commitment_request: None, ..customer.clone() })
}
