use super::{DraftLine, Quote, QuoteDraft, QuoteKind, QuoteLine};
use crate::{Customer, Goods, Level, ProductId, Redemption, Renewed, Subscription};

impl Customer {
    /// A draft of everything that renews at the anniversary.
    pub fn renewal_draft(&self) -> QuoteDraft {
        let renewing = self.subscriptions.iter().filter(|held| held.renewing() > 0);
        let lines = renewing.map(|held| DraftLine::new(held.offer_id.as_str(), held.renewing())).collect();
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
        draft.kind == QuoteKind::Renewal && content(draft) == content(&self.renewal_draft())
    }

    /// Records a won quote: its licences, its levels and its codes. A renewal takes effect at its anniversary.
    pub fn record_won(&mut self, quote: &Quote) {
        let lines = || quote.lines.iter().filter(|line| !line.retired);
        let level =
            |goods| lines().filter_map(|line| line.level).find(|level| Goods::at(*level) == Some(goods));
        match quote.kind {
            QuoteKind::Order => {
                raise(&mut self.licences.level, level(Goods::Licences));
                raise(&mut self.consumables.level, level(Goods::Consumables));
                self.anniversary = self.anniversary.or(quote.period.map(|period| period.anniversary));
            }
            QuoteKind::Renewal => {
                self.anniversary = self.anniversary.or(quote.period.map(|period| period.from));
                let (licences, consumables) = (level(Goods::Licences), level(Goods::Consumables));
                self.renewed =
                    self.anniversary.map(|anniversary| Renewed { anniversary, licences, consumables });
                for held in &mut self.subscriptions {
                    (held.renews, held.renewal_quantity) = (false, None);
                }
            }
        }
        lines().for_each(|line| self.record_line(quote, line));
    }

    fn record_line(&mut self, quote: &Quote, line: &QuoteLine) {
        let (Some(offer_id), Some(quantity)) = (&line.offer_id, line.quantity) else { return };
        let product = offer_id.product();
        if let Some(code) = line.code.clone() {
            self.redeem(Redemption {
                code,
                product: Some(product.clone()),
                date: Some(quote.date),
                on_switch: false,
            });
        }
        if self.subscription(&product).is_none() {
            self.subscriptions
                .push(Subscription { name: line.product.clone(), ..Subscription::new(offer_id.clone(), 0) });
        }
        let Some(held) = self.subscriptions.iter_mut().find(|held| held.offer_id.product() == product) else {
            return;
        };
        match quote.kind {
            QuoteKind::Order => {
                held.quantity = held.quantity.saturating_add(quantity);
                held.renewal_quantity =
                    held.renewal_quantity.map(|renewing| renewing.saturating_add(quantity));
            }
            QuoteKind::Renewal => {
                held.renewal_quantity = Some(held.renewing().saturating_add(quantity));
                held.renews = true;
            }
        }
    }
}

/// During a term a level never falls, whatever an older quote was priced at.
fn raise(held: &mut Option<Level>, reached: Option<Level>) {
    if reached.is_some() && (held.is_none() || reached.and_then(Level::band) > held.and_then(Level::band)) {
        *held = reached;
    }
}
