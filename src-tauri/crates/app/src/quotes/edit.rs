use pricedesk_core::{Customer, Movement, QuoteDraft, pasted_lines};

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
        let draft = QuoteDraft { tax: draft.tax.or(self.company()?.tax), ..draft };
        let list = self.usual_list(list, customer.as_ref())?;
        self.store_new(self.priced_today(list, numbered(draft)?, customer)?)
    }

    /// Saves a copy under a new number, priced today; with the same figures where its list has been removed.
    pub fn duplicate_quote(&self, id: u32) -> Result<QuoteView> {
        let original = self.store.read(|db| record::one(db, id))?;
        let draft = QuoteDraft { order_date: None, valid_until: None, ..original.draft.clone() };
        let copy = if self.has_list(original.list)? {
            self.priced_today(original.list, draft, self.current_customer(&original)?)?
        } else {
            QuoteRecord { id: 0, created: self.today(), won: None, ..original.clone() }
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

    /// Prices the quote afresh, from today's rules and customer and from `list` or its own, and says what moved.
    pub fn reprice_quote(&self, id: u32, list: Option<u32>) -> Result<QuoteView> {
        self.change_quote(id, |record| {
            let order_date = record.draft.order_date.filter(|date| *date >= self.today());
            let draft = QuoteDraft { order_date, ..record.draft.clone() };
            self.reprice(record, list.unwrap_or(record.list), draft, self.current_customer(record)?)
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

    fn edit(&self, record: &mut QuoteRecord, draft: QuoteDraft) -> Result<Vec<Movement>> {
        let draft = numbered(draft)?;
        let listed = self.has_list(record.list)?;
        let before = record.clone();
        if draft.customer != before.draft.customer {
            let customer =
                draft.customer.map(|id| self.customer_record(id)).transpose()?.map(|found| found.customer);
            if listed {
                return self.reprice(
                    record,
                    self.usual_list(before.list, customer.as_ref())?,
                    draft,
                    customer,
                );
            }
            record.basis = before.basis.clone().for_customer(customer);
        }
        let is_new = |product: &String| before.draft.lines.iter().all(|old| old.product != *product);
        if listed && draft.lines.iter().any(|line| is_new(&line.product)) {
            self.take_rows(&*self.load_list(record.list)?, None, &mut [(&draft, &mut record.basis)])?;
        }
        record.draft = draft;
        if record.check.is_some() && record.preview_request().ok() != before.preview_request().ok() {
            record.check = None;
        }
        self.refigure(record)?;

        // A line that the user changed is expected to move, and so are all after a change to the order's terms.
        let terms = |draft: &QuoteDraft| {
            (draft.kind, draft.country, draft.level, draft.anniversary, draft.order_date)
        };
        let untouched = |number| {
            let line = |draft: &QuoteDraft| draft.lines.iter().find(|line| line.number == number).cloned();
            line(&before.draft) == line(&record.draft)
        };
        let mut moved = record.figures.moved_since(&before.figures);
        moved.retain(|movement| terms(&before.draft) == terms(&record.draft) && untouched(movement.line));
        Ok(moved)
    }

    fn reprice(
        &self,
        record: &mut QuoteRecord,
        list: u32,
        draft: QuoteDraft,
        customer: Option<Customer>,
    ) -> Result<Vec<Movement>> {
        let fresh = self.priced_today(list, draft, customer)?;
        let moved = fresh.figures.moved_since(&record.figures);
        *record = QuoteRecord { id: record.id, created: record.created, ..fresh };
        Ok(moved)
    }

    fn priced_today(&self, list: u32, draft: QuoteDraft, customer: Option<Customer>) -> Result<QuoteRecord> {
        let segment = customer.as_ref().and_then(|customer| customer.segment);
        let id =
            self.list_for_customer(&self.lists()?, &*self.load_list(list)?, None, segment).unwrap_or(list);
        let list = self.load_list(id)?;
        let known = self.promotions(list.demo)?;
        let mut basis = self.blank_basis(&list, self.policy_for(&list)?)?.for_customer(customer);
        basis.take_promotions(&draft, &known);
        self.take_rows(&list, None, &mut [(&draft, &mut basis)])?;
        let figures = basis.price(&draft, &known, None)?;
        Ok(QuoteRecord {
            id: 0,
            list: id,
            list_name: list.name.clone(),
            demo: list.demo,
            created: self.today(),
            won: None,
            draft,
            basis,
            check: None,
            figures,
        })
    }

    /// Today's list of the customer's usual supplier, unless `list` is that supplier's or there is none.
    fn usual_list(&self, list: u32, customer: Option<&Customer>) -> Result<u32> {
        let (supplier, segment) = customer.map(|it| (it.supplier, it.segment)).unwrap_or_default();
        Ok(self.list_for_customer(&self.lists()?, &*self.load_list(list)?, supplier, segment).unwrap_or(list))
    }

    fn store_new(&self, mut record: QuoteRecord) -> Result<QuoteView> {
        self.store.write(|db| record.put(db))?;
        self.quote_view(record, Vec::new())
    }

    /// The quote's customer as stored today, or as the quote remembers one that has been removed.
    fn current_customer(&self, record: &QuoteRecord) -> Result<Option<Customer>> {
        let stored = self.customer_if_any(record.draft.customer)?.map(|found| found.customer);
        Ok(stored.or_else(|| record.draft.customer.map(|_| record.basis.customer.clone())))
    }

    fn has_list(&self, id: u32) -> Result<bool> {
        Ok(self.lists()?.iter().any(|list| list.id == id))
    }
}

fn numbered(mut draft: QuoteDraft) -> Result<QuoteDraft> {
    if draft.lines.len() > MOST_SAVED_LINES {
        let message = format!(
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
            format!(
                "Quote {} was won on {day}, and stays as it is. Duplicate it to quote again.",
                number(record.id)
            ),
        )),
        None => Ok(record),
    }
}
