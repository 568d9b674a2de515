//! The three-year commitments that a quote is priced under: the customer's, and one that it begins.

use jiff::{ToSpan, civil::Date};

use super::{QuoteKind, calculation::Calculation};
use crate::{
    Commitment, DAYS_TO_COMPLY, Goods, LEAST_COMMITTED_LICENCES, LevelKind, Month, Note, Subscription,
    is_in_early_window,
};

#[derive(Debug, Default)]
pub(super) struct Commitments {
    /// The customer's, each with its last day.
    made: Vec<Commitment>,
    /// The customer's record of one, whatever its status.
    recorded: Option<Commitment>,
    /// The one that this order begins or raises.
    pub(super) agreed: Option<Commitment>,
    /// Whether `agreed` locks the prices of the quote's own list.
    pub(super) locks_this_list: bool,
}

impl Commitments {
    pub(super) fn on(&self, day: Date, goods: Goods) -> Option<&Commitment> {
        self.agreed.iter().chain(&self.made).find(|it| it.covers(goods) && it.in_force(day))
    }

    fn made_on(&self, day: Date) -> Option<&Commitment> {
        self.made.iter().find(|it| it.in_force(day))
    }

    /// Whether there is, was or will be one for these goods.
    pub(super) fn is_known(&self, goods: Goods) -> bool {
        self.recorded.iter().chain(&self.agreed).any(|it| it.covers(goods))
    }

    pub(super) fn is_new(&self, commitment: &Commitment) -> bool {
        self.locks_this_list && self.agreed.as_ref() == Some(commitment)
    }
}

impl Calculation<'_> {
    pub(super) fn find_commitments(&self) -> Commitments {
        let customer = &self.basis.customer;
        let known = self.draft.anniversary.or(customer.anniversary);
        let mut all = Commitments {
            made: customer.commitments(known),
            recorded: customer.commitment.clone(),
            ..Commitments::default()
        };
        let asked = match self.draft.commit {
            Some(minimum) => {
                Some(Commitment { start: None, licences: Some(minimum), ..Commitment::from_start(self.date) })
            }
            None => self.accepted_request().filter(|request| self.missing_seats(request) == 0).cloned(),
        };
        let Some(asked) = asked else { return all };
        (all.agreed, all.locks_this_list) = match all.made_on(self.start()) {
            Some(present) => {
                let licences = asked.licences.max(present.licences);
                let raised = Commitment {
                    licences,
                    consumables: asked.consumables.max(present.consumables),
                    ..present.clone()
                };
                (Some(raised).filter(|raised| raised != present), false)
            }
            None => {
                // Shortly before a renewal it can begin at once, but a recommitment waits for the present one to end.
                let at_once = is_in_early_window(self.start(), self.date) && all.made_on(self.date).is_none();
                let first = if at_once { self.date } else { self.start() };
                let start = asked.start.filter(|start| *start <= first).unwrap_or(first);
                let anniversary = self.period().map(|period| period.anniversary);
                (Some(Commitment { start: Some(start), ..asked }.made(anniversary)), start == first)
            }
        };
        all
    }

    /// The customer's request, while they can still fulfil it.
    fn accepted_request(&self) -> Option<&Commitment> {
        let request = self.basis.customer.commitment_request.as_ref().filter(|it| it.is_accepted())?;
        let day = if self.is_early() { self.date } else { self.start() };
        let in_time = request.start.is_none_or(|start| day <= start.saturating_add(DAYS_TO_COMPLY.days()));
        Some(request)
            .filter(|request| in_time && (request.licences.is_some() || request.consumables.is_some()))
    }

    /// How many more the customer would need, after this order, to have the minimum.
    fn missing_seats(&self, commitment: &Commitment) -> u32 {
        match commitment.licences {
            Some(minimum) => minimum.saturating_sub(self.licences_after()),
            None => {
                let ordered = self.seats_in(self.sound_items(), Goods::Consumables);
                commitment.consumables.unwrap_or_default().saturating_sub(ordered)
            }
        }
    }

    /// The licences that count once this order has taken effect.
    pub(super) fn licences_after(&self) -> u32 {
        let ordered = self.seats_in(self.sound_items(), Goods::Licences);
        match self.draft.kind {
            QuoteKind::Renewal => ordered.saturating_add(self.renewing_later()),
            QuoteKind::Order => ordered.saturating_add(self.basis.counted_seats(Subscription::active)),
            QuoteKind::Upgrade => self.basis.counted_seats(Subscription::active),
        }
    }

    /// Why Adobe would refuse the commitment that the draft asks for, whatever its lines.
    pub(super) fn commitment_fault(&self) -> Option<Note> {
        let (minimum, customer) = (self.draft.commit?, &self.basis.customer);
        let present = self.commitments.made_on(self.start()).and_then(|it| it.licences);
        let level = self.draft.level.or(customer.licences.level);
        let (code, message) = if minimum < LEAST_COMMITTED_LICENCES {
            let message = message!(
                "A commitment starts at {LEAST_COMMITTED_LICENCES} licences, and this one is for {minimum}. Commit to {LEAST_COMMITTED_LICENCES} or more, or quote without one."
            );
            ("commitment-too-small", message)
        } else if customer.linked_membership.is_some() {
            let message = "A member of a linked membership cannot make a three-year commitment. Quote without one, or have them leave the membership first.";
            ("commitment-linked", message.into())
        } else if customer.large_agency || level.is_some_and(|it| it.kind() == LevelKind::LargeGovernment) {
            let message = "A large government agency cannot make a three-year commitment. Quote without one.";
            ("commitment-agency", message.into())
        } else if self.draft.kind == QuoteKind::Upgrade {
            let message = "An upgrade keeps the customer's level, and begins no commitment. Put the commitment on an order or the renewal.";
            ("commitment-on-upgrade", message.into())
        } else {
            let present = present.filter(|present| minimum < *present)?;
            let message = message!(
                "The customer has committed to {present} licences already, and that cannot be lowered. Commit to more, or quote without a new commitment."
            );
            ("commitment-lowered", message)
        };
        Some(Note::warning(code, message))
    }

    /// Why Adobe would refuse so few licences. It is named at the first line that could have more.
    pub(super) fn shortfall(&self) -> Option<Note> {
        let minimum = self.commitments.on(self.start(), Goods::Licences)?.licences?;
        let is_asked = self.draft.commit.is_some();
        if !(is_asked || self.renews_licences()) || self.commitment_fault().is_some() {
            return None;
        }
        let seats = self.licences_after();
        let missing = minimum.checked_sub(seats).filter(|missing| *missing > 0)?;
        Some(if is_asked {
            let message = message!(
                "A commitment to {minimum} needs as many licences that count, and with this quote the customer is known to have {seats}. Add {missing}, or commit to fewer."
            );
            Note::warning("commitment-unmet", message)
        } else {
            let message = message!(
                "Adobe refuses a renewal below the committed {minimum} licences. Renew {missing} more."
            );
            Note::warning("below-commitment", message)
        })
    }

    fn renews_licences(&self) -> bool {
        self.draft.kind == QuoteKind::Renewal
            && self.sound_items().any(|item| item.goods == Some(Goods::Licences))
    }

    /// Whether this is an early renewal that leaves a commitment's last term with no other to follow.
    pub(super) fn leaves_commitment_early(&self) -> bool {
        let holds = |day| {
            [Goods::Licences, Goods::Consumables]
                .into_iter()
                .any(|goods| self.commitments.on(day, goods).is_some())
        };
        self.is_early() && holds(self.date) && !holds(self.start())
    }

    pub(super) fn commitment_notes(&self) -> Vec<Note> {
        let (all, start) = (&self.commitments, self.start());
        let mut notes = Vec::new();
        if all.recorded.is_some() && all.agreed.is_none() && all.made_on(start).is_none() {
            let message = message!(
                "The three-year commitment is not in force on {start}, so its levels and locked prices do not apply."
            );
            notes.push(Note::warning("commitment-not-in-force", message));
        }
        let minimum = all.on(start, Goods::Licences).and_then(|it| it.licences);
        if let Some((short, minimum)) = self.shortfall().filter(|_| self.draft.commit.is_none()).zip(minimum)
        {
            let renewing = self.licences_after();
            notes.push(short.reworded(message!(
                "The customer has committed to {minimum} licences, and this renews {renewing}."
            )));
        }
        match &all.agreed {
            Some(agreed) if self.commitment_fault().is_none() => notes.extend(self.agreement_notes(agreed)),
            Some(_) => {}
            None => notes.extend(self.request_note()),
        }
        notes
    }

    fn agreement_notes(&self, agreed: &Commitment) -> Vec<Note> {
        let mut notes = Vec::new();
        if let Some((minimum, end)) = agreed.licences.zip(agreed.end) {
            let message = message!(
                "The customer commits to at least {minimum} licences until {end}. They have to accept that in Adobe's Admin Console before the order is placed."
            );
            let accepted = message!(
                "This order fulfils the accepted commitment to {minimum} licences, which runs until {end}."
            );
            notes.push(Note::info(
                "commitment-new",
                if self.draft.commit.is_some() { message } else { accepted },
            ));
        }
        let month = self.basis.month_of(self.list_for(self.basis, Date::MAX, Some(agreed)));
        if let Some((start, month)) = agreed.start.map(|day| day.max(self.date)).zip(month)
            && self.commitments.locks_this_list
            && month < Month::of(start)
        {
            let message = message!(
                "The commitment starts on {start} and locks the prices of that day, but this list is for {month}. Reprice when that month's list is out."
            );
            notes.push(Note::warning("lock-later", message));
        }
        notes
    }

    /// Why an accepted request does not price this order.
    fn request_note(&self) -> Option<Note> {
        let request = self.basis.customer.commitment_request.as_ref().filter(|it| it.is_accepted())?;
        let minimum = request.licences?;
        if self.accepted_request().is_none() {
            let message = message!(
                "The commitment to {minimum} licences had to be reached within {DAYS_TO_COMPLY} days of being accepted, so it does not apply. If it was, record it as made."
            );
            return Some(Note::warning("commitment-request-expired", message));
        }
        let missing = Some(self.missing_seats(request)).filter(|missing| *missing > 0)?;
        let message = message!(
            "The customer has accepted a commitment to {minimum} licences. With {missing} more, this order would get its level."
        );
        Some(Note::info("commitment-request-open", message))
    }
}
