use pricedesk_core::{CustomerId, Entry, Message, RenewalOutcome, Settlement};

use crate::{
    App, Date, Error, Result,
    customers::record,
    quotes,
    store::{Json, Text},
};

impl App {
    /// Marks the coming or the overdue renewal as lost, or an overdue one as renewed without a quote.
    pub fn settle_renewal(
        &self,
        customer: CustomerId,
        anniversary: Date,
        outcome: RenewalOutcome,
    ) -> Result<()> {
        self.store.write(|db| {
            let stored = record::one(db, customer, self.today())?;
            let name = &stored.customer.name;
            let closed = |advice: Message| Err(Error::input("renewal-closed", advice));
            match stored.ledger.closing(anniversary) {
                Some(Entry::Sale(sale)) => {
                    let number = quotes::sold_number(sale);
                    return closed(message!(
                        "This renewal of {name} was won with {number}. Take that win back first."
                    ));
                }
                Some(Entry::Settlement(earlier)) if earlier.outcome == outcome => return Ok(()),
                Some(_) => {
                    return closed(message!("This renewal of {name} is settled already. Reopen it first."));
                }
                None => {}
            }
            let is_overdue = stored.customer.overdue.as_ref().is_some_and(|it| it.anniversary == anniversary);
            let is_coming = stored.customer.anniversary == Some(anniversary);
            if !(is_overdue || is_coming && outcome == RenewalOutcome::Lost) {
                let message =
                    message!("{name} has no such renewal on {anniversary}. Look at their renewals again.");
                return Err(Error::input("renewal-missing", message));
            }
            let settlement = Settlement { date: self.today(), anniversary, outcome };
            db.execute(
                "INSERT INTO settlements (customer_id, position, anniversary, details) VALUES (?, ?, ?, ?)",
                (customer.0, record::next_position(db, customer)?, Text(anniversary), Json(settlement)),
            )?;
            Ok(())
        })
    }

    /// Undoes [`App::settle_renewal`].
    pub fn reopen_renewal(&self, customer: CustomerId, anniversary: Date) -> Result<()> {
        self.store.write(|db| {
            let delete = "DELETE FROM settlements WHERE customer_id = ? AND anniversary = ?";
            db.execute(delete, (customer.0, Text(anniversary)))?;
            Ok(())
        })
    }
}
