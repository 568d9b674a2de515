use jiff::civil::Date;

use super::{DraftLine, Quote, QuoteDraft, QuoteKind};
use crate::{Customer, OverdueRenewal, ProductId, Subscription, is_in_early_window};

impl Customer {
    /// A draft of everything that renews at the anniversary, or of the overdue renewal where there is one.
    pub fn renewal_draft(&self) -> QuoteDraft {
        let held = self.overdue.as_ref().map_or(&self.subscriptions, |overdue| &overdue.subscriptions);
        let seats = |held: &Subscription| match self.due_date().filter(|_| self.overdue.is_none()) {
            _ if self.left => 0,
            Some(day) => self.seats_after(held, day).saturating_sub(held.renewed_quantity),
            None if held.renewing() == 0 => 0,
            None => held.renewing().max(held.high_growth.unwrap_or_default()),
        };
        // A late renewal is ordered by hand, so it has to name the code that was chosen for it.
        let line = |held: &Subscription| DraftLine {
            code: held.opted_code.clone().filter(|_| self.overdue.is_some()),
            deployment: held.deployment_id().map(String::from),
            ..DraftLine::new(held.offer_id.as_str(), seats(held))
        };
        let lines = held.iter().filter(|held| seats(held) > 0).map(line).collect();
        let mut draft =
            QuoteDraft { kind: QuoteKind::Renewal, customer: self.id, lines, ..QuoteDraft::default() };
        draft.number_lines();
        draft
    }

    /// Whether the draft is just what would renew if nobody did anything.
    pub(super) fn renews_by_itself_as(&self, draft: &QuoteDraft) -> bool {
        fn content(draft: &QuoteDraft) -> Vec<impl Ord> {
            let lines = draft.lines.iter().map(|line| {
                let product = line.product.parse::<ProductId>().ok();
                (product, line.quantity.trim(), line.typed_code(), line.high_growth, &line.deployment)
            });
            let mut lines: Vec<_> = lines.collect();
            lines.sort();
            lines
        }
        let (days, automatic) =
            (draft.anniversary.or(self.due_date()).zip(draft.order_date), self.renewal_draft());
        draft.kind == QuoteKind::Renewal
            && !days.is_some_and(|(anniversary, day)| is_in_early_window(anniversary, day))
            && self.overdue.is_none()
            && content(draft) == content(&automatic)
    }

    /// Keeps a renewal that is priced again `today` for the anniversary that it was `quoted` for.
    pub fn keep_term_of(&mut self, quoted: &Quote, today: Date) {
        let term = quoted.period.filter(|_| quoted.kind == QuoteKind::Renewal);
        let Some(anniversary) = term.and_then(|term| self.own_anniversary(term.from)) else { return };
        let subscriptions = self.overdue.take().map(|overdue| overdue.subscriptions).unwrap_or_default();
        self.overdue = (anniversary < today).then_some(OverdueRenewal { anniversary, subscriptions });
    }
}
