//! What a row says of Adobe's programme: commitments, groups, early renewals and deployments.

use jiff::{ToSpan, civil::Date};
use pricedesk_core::{Commitment, Customer, Deployment, LinkedMembership, Subscription, is_same_anniversary};

use super::{fields::*, row::RowReader, values};
use crate::mapping::{Field, UnreadRow};

/// The columns that together give one commitment.
struct CommitmentColumns {
    status: Field,
    start: Field,
    licences: Field,
    /// The status where none is given.
    usual: &'static str,
}

const PRESENT: CommitmentColumns = CommitmentColumns {
    status: COMMITMENT_STATUS,
    start: COMMITMENT_START,
    licences: COMMITTED_QUANTITY,
    usual: "COMMITTED",
};
const NEXT: CommitmentColumns = CommitmentColumns {
    status: RECOMMITMENT_STATUS,
    start: RECOMMITMENT_START,
    licences: RECOMMITTED_QUANTITY,
    usual: "ACCEPTED",
};

impl RowReader<'_> {
    /// Adds the row's facts about the customer. Its subscription has been added before.
    pub(super) fn add_programme(&self, customer: &mut Customer, today: Date) -> Result<(), UnreadRow> {
        self.add_commitments(customer)?;
        self.or_pass_over(self.fill(&mut customer.linked_membership, &LINKED_MEMBERSHIP, |cell| {
            let name = match values::yes_or_no(cell) {
                Ok(Some(true)) => String::new(),
                Ok(_) => return Ok(None),
                Err(_) => cell.text().into_owned(),
            };
            Ok(Some(LinkedMembership { id: None, name }))
        }));
        for sub_segment in values::sub_segments(self.cell(&SUB_SEGMENT)) {
            if !customer.sub_segments.contains(&sub_segment) {
                customer.sub_segments.push(sub_segment);
            }
        }
        let is_yes = |field| self.or_pass_over(self.read(field, values::yes_or_no)) == Some(true);
        customer.large_agency |= is_yes(&LARGE_AGENCY);
        customer.extended_term |= is_yes(&EXTENDED_TERM);
        customer.left |= is_yes(&LEFT);
        if self.has_column(&DEPLOYMENT) && self.text(&DEPLOYMENT).is_none() {
            self.or_pass_over(self.fill(&mut customer.home_currency, &CURRENCY, values::currency));
        }
        self.add_renewal_date(customer, today);
        Ok(())
    }

    /// The subscription with what the row says of its offer, its early renewal and its deployment.
    pub(super) fn with_programme(&self, held: Subscription) -> Subscription {
        // Without a column of its own, the country in a deployment's row is the deployment's.
        let country = if self.has_column(&DEPLOYMENT_COUNTRY) { &DEPLOYMENT_COUNTRY } else { &COUNTRY };
        let deployment = |id| Deployment {
            id,
            country: self.or_pass_over(self.read(country, values::country)),
            currency: self.or_pass_over(self.read(&CURRENCY, values::currency)),
        };
        let high_growth = self.or_pass_over(self.read(&HIGH_GROWTH, values::high_growth));
        Subscription {
            high_growth: high_growth.or(held.offer_id.high_growth_minimum()),
            renewed_quantity: self.or_pass_over(self.quantity(&RENEWED_QUANTITY)).unwrap_or_default(),
            deployment: self.text(&DEPLOYMENT).map(deployment),
            lapsed: self.or_pass_over(self.read(&LATE_RENEWAL, values::open_to_late_renewal)),
            ..held
        }
    }

    fn add_commitments(&self, customer: &mut Customer) -> Result<(), UnreadRow> {
        let mut present = customer.commitment.take().or(customer.commitment_request.take());
        self.add_commitment(&mut present, &PRESENT)?;
        if let Some(Commitment { end, consumables, .. }) = &mut present {
            self.or_pass_over(
                self.date(&COMMITMENT_END).and_then(|day| self.fill_with(end, &COMMITMENT_END, day)),
            );
            let least = self.quantity(&COMMITTED_TRANSACTIONS);
            self.or_pass_over(
                least.and_then(|least| self.fill_with(consumables, &COMMITTED_TRANSACTIONS, least)),
            );
        }
        let is_asked_for =
            present.as_ref().is_some_and(|it| ["REQUESTED", "ACCEPTED"].contains(&&*it.status));
        *if is_asked_for { &mut customer.commitment_request } else { &mut customer.commitment } = present;
        self.or_pass_over(self.add_commitment(&mut customer.recommitment_request, &NEXT));
        Ok(())
    }

    /// Adds what the row says to a commitment. There is one where a status or a start is given.
    fn add_commitment(
        &self,
        known: &mut Option<Commitment>,
        columns: &CommitmentColumns,
    ) -> Result<(), UnreadRow> {
        let status = self.or_pass_over(self.read(&columns.status, values::commitment_status));
        let (start, licences) = (self.date(&columns.start)?, self.quantity(&columns.licences)?);
        if known.is_none() && status.is_none() && start.is_none() {
            return Ok(());
        }
        let commitment = known.get_or_insert_with(|| Commitment {
            status: status.unwrap_or(columns.usual).into(),
            start: None,
            end: None,
            licences: None,
            consumables: None,
        });
        self.or_pass_over(self.fill_with(&mut Some(commitment.status.as_str()), &columns.status, status));
        self.fill_with(&mut commitment.start, &columns.start, start)?;
        self.fill_with(&mut commitment.licences, &columns.licences, licences)
    }

    /// After an early renewal, the other seats renew a year before the anniversary. Any other renewal date tells nothing.
    fn add_renewal_date(&self, customer: &mut Customer, today: Date) {
        let Some(year_before) = customer.anniversary.map(|day| day.saturating_sub(1.year())) else { return };
        let given =
            self.or_pass_over(self.date(&RENEWAL_DATE)).filter(|day| is_same_anniversary(*day, year_before));
        let is_implied =
            year_before >= today && customer.subscriptions.iter().any(|it| it.renewed_quantity > 0);
        customer.renewal_date = given.or(customer.renewal_date).or(is_implied.then_some(year_before));
    }
}
