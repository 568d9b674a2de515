use std::collections::HashSet;

use pricedesk_core::{Movement, QuoteDraft, QuoteKind, pasted_lines};

use super::{
    QuoteView,
    record::{self, QuoteRecord, number},
};
use crate::{App, Error, Result, edits::Edit};

/// Far above what Adobe takes, so that the lines too many can be named, and far below what would stall the window.
const MOST_SAVED_LINES: usize = 2_000;

impl App {
    /// Saves a new quote, priced today from `list`, or from the list for the customer's supplier and segment.
    pub fn create_quote(&self, list: u32, draft: QuoteDraft) -> Result<QuoteView> {
        let customer =
            draft.customer.map(|id| self.customer_record(id)).transpose()?.map(|record| record.customer);
        let list = self.usual_list(self.load_list(list)?, customer.as_ref())?;
        self.store_new(self.priced_today(list, numbered(self.with_usual_tax(draft)?)?, customer, None)?)
    }

    /// Saves a copy under a new number, priced today; with the same figures where its list has been removed.
    pub fn duplicate_quote(&self, id: u32) -> Result<QuoteView> {
        let original = self.store.read(|db| record::one(db, id))?;
        let draft = QuoteDraft {
            order_date: self.early_today(&original),
            valid_until: None,
            ..original.draft.clone()
        };
        let copy = if self.has_list(original.list)? {
            let list = self.load_list(original.list)?;
            self.priced_today(list, draft, self.current_customer(&original)?, Some(&original))?
        } else {
            QuoteRecord { won: None, ..original.clone() }
        };
        let moved = copy.figures.moved_since(&original.figures);
        Ok(QuoteView { moved, ..self.store_new(copy)? })
    }

    /// Saves an edit. Products that the quote had keep their prices, rules and day; another customer reprices it.
    pub fn save_quote(&self, id: u32, draft: QuoteDraft) -> Result<QuoteView> {
        self.edit_quote(id, Edit::whole(draft))
    }

    /// Like [`App::save_quote`], but saves only what the edit changed.
    pub fn edit_quote(&self, id: u32, edit: Edit<QuoteDraft>) -> Result<QuoteView> {
        self.change_quote(id, |record| self.edit(record, edit.apply(&record.draft)?))
    }

    /// Adds the rows copied from a spreadsheet as lines.
    pub fn paste_quote_lines(&self, id: u32, text: &str) -> Result<QuoteView> {
        let pasted = pasted_lines(text);
        if pasted.is_empty() {
            return Err(Error::input(
                "paste-empty",
                "There are no rows to paste. Copy rows with a product and a quantity.",
            ));
        }
        self.change_quote(id, |record| {
            let mut draft = record.draft.clone();
            draft.lines.extend(pasted);
            self.edit(record, draft)
        })
    }

    /// Changes an open quote in one write. `change` says which lines it moved.
    pub(super) fn change_quote(
        &self,
        id: u32,
        change: impl FnOnce(&mut QuoteRecord) -> Result<Vec<Movement>>,
    ) -> Result<QuoteView> {
        let (record, moved) = self.store.write(|db| {
            let mut record = still_open(record::one(db, id)?)?;
            let moved = change(&mut record)?;
            record.put(db)?;
            Ok((record, moved))
        })?;
        self.quote_view(record, moved)
    }

    /// Works the figures out again from the record's own basis.
    pub(super) fn refigure(&self, record: &mut QuoteRecord) -> Result<()> {
        let known = self.promotions(record.demo)?;
        record.basis.take_promotions(&record.draft, &known);
        record.figures =
            record.basis.price(&record.draft, &known, record.check.as_ref().map(|check| &check.preview))?;
        Ok(())
    }

    pub(super) fn edit(&self, record: &mut QuoteRecord, draft: QuoteDraft) -> Result<Vec<Movement>> {
        let draft = numbered(draft)?;
        let listed = self.has_list(record.list)?;
        let before = record.clone();
        if draft.customer != before.draft.customer {
            self.check_customer_for_prices(draft.customer, record.demo)?;
            let customer =
                draft.customer.map(|id| self.customer_record(id)).transpose()?.map(|found| found.customer);
            if listed {
                let list = self.usual_list(self.load_list(before.list)?, customer.as_ref())?;
                return self.reprice(record, list, draft, customer);
            }
            record.basis = before.basis.clone().for_customer(customer).without_rules();
        }
        if !listed {
            record.basis.take_rules(&draft, &self.policy()?);
        } else if needs_more(&draft, &before.draft) {
            self.assemble(
                &self.sources(&*self.load_list(record.list)?)?,
                &mut [(&draft, &mut record.basis)],
            )?;
        }
        record.draft = draft;
        if record.check.is_some() && record.preview_request().ok() != before.preview_request().ok() {
            record.check = None;
        }
        self.refigure(record)?;

        // A line that the user changed is expected to move, and so are all after a change to the order's terms.
        let terms = |draft: &QuoteDraft| {
            (
                draft.kind,
                draft.country,
                draft.level,
                draft.anniversary,
                draft.order_date,
                draft.commit,
                draft.extended_term,
            )
        };
        let untouched = |number| {
            let line = |draft: &QuoteDraft| draft.lines.iter().find(|line| line.number == number).cloned();
            line(&before.draft) == line(&record.draft)
        };
        let mut moved = record.figures.moved_since(&before.figures);
        moved.retain(|movement| terms(&before.draft) == terms(&record.draft) && untouched(movement.line));
        Ok(moved)
    }

    /// Stores a quote under the next number.
    pub(super) fn store_new(&self, mut record: QuoteRecord) -> Result<QuoteView> {
        (record.uid, record.created) = (uuid::Uuid::new_v4().simple().to_string(), self.today());
        self.store.write(|db| {
            record.id = self.store.next_quote_number(db)?;
            record.put(db)
        })?;
        self.quote_view(record, Vec::new())
    }

    fn has_list(&self, id: u32) -> Result<bool> {
        Ok(self.lists()?.iter().any(|list| list.id == id))
    }
}

/// Whether a draft needs rows or prices that the one before it did not.
fn needs_more(draft: &QuoteDraft, before: &QuoteDraft) -> bool {
    let products: HashSet<_> = before.products().collect();
    let deployments: HashSet<_> = before.lines.iter().map(|line| (&line.product, &line.deployment)).collect();
    draft.products().any(|product| !products.contains(product))
        || draft.lines.iter().any(|line| !deployments.contains(&(&line.product, &line.deployment)))
        || (draft.commit.is_some() && before.commit.is_none())
        || (draft.kind == QuoteKind::Renewal && draft.order_date.is_some() && before.order_date.is_none())
        || (draft.kind == QuoteKind::Upgrade
            && (before.kind, before.anniversary) != (draft.kind, draft.anniversary))
}

fn numbered(mut draft: QuoteDraft) -> Result<QuoteDraft> {
    if draft.lines.len() > MOST_SAVED_LINES {
        let message = message!(
            "That makes {} lines, and Adobe takes at most {} in an order. Split them over several quotes.",
            draft.lines.len(),
            pricedesk_core::MOST_LINES
        );
        return Err(Error::input("too-many-lines", message));
    }
    draft.number_lines();
    Ok(draft)
}

pub(super) fn still_open(record: QuoteRecord) -> Result<QuoteRecord> {
    match record.won {
        Some(day) => Err(Error::input(
            "quote-won",
            message!(
                "Quote {} was won on {day}, and stays as it is. Duplicate it to quote again.",
                number(record.id)
            ),
        )),
        None => Ok(record),
    }
}
