use jiff::civil::Date;

use super::{DraftLine, Quote, QuoteDraft, QuoteKind};
use crate::{Customer, OverdueRenewal, ProductId, Subscription};

impl Customer {
    /// A draft of everything that renews at the anniversary, or of the overdue renewal where there is one.
    pub fn renewal_draft(&self) -> QuoteDraft {
        let held = self.overdue.as_ref().map_or(&self.subscriptions, |overdue| &overdue.subscriptions);
        // A late renewal is ordered by hand, so it has to name the code that was chosen for it.
        let line = |held: &Subscription| DraftLine {
            code: held.opted_code.clone().filter(|_| self.overdue.is_some()),
            ..DraftLine::new(held.offer_id.as_str(), held.renewing())
        };
        let lines = held.iter().filter(|held| held.renewing() > 0).map(line).collect();
        let mut draft =
            QuoteDraft { kind: QuoteKind::Renewal, customer: self.id, lines, ..QuoteDraft::default() };
        draft.number_lines();
        draft
    }

    /// Whether the draft is just what would renew if nobody did anything.
    pub(super) fn renews_by_itself_as(&self, draft: &QuoteDraft) -> bool {
        fn content(draft: &QuoteDraft) -> Vec<(Option<ProductId>, &str, Option<&str>)> {
            let lines = draft
                .lines
                .iter()
                .map(|line| (line.product.parse().ok(), line.quantity.trim(), line.typed_code()));
            let mut lines: Vec<_> = lines.collect();
            lines.sort();
            lines
        }
        draft.kind == QuoteKind::Renewal
            && self.overdue.is_none()
            && content(draft) == content(&self.renewal_draft())
    }

    /// Keeps a renewal that is priced again `today` for the anniversary that it was `quoted` for.
    pub fn keep_term_of(&mut self, quoted: &Quote, today: Date) {
        let term = quoted.period.filter(|_| quoted.kind == QuoteKind::Renewal);
        let Some(anniversary) = term.and_then(|term| self.own_anniversary(term.from)) else { return };
        let subscriptions = self.overdue.take().map(|overdue| overdue.subscriptions).unwrap_or_default();
        self.overdue = (anniversary < today).then_some(OverdueRenewal { anniversary, subscriptions });
    }
}
