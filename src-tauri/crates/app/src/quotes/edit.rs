use std::{collections::HashSet, sync::Arc};

use pricedesk_core::{Customer, Month, Movement, QuoteDraft, QuoteKind, pasted_lines};
use rusqlite::Connection;

use super::{
    QuoteView,
    life::Life,
    pricing::ToPrice,
    record::{self, Filing, QuoteRecord},
    whole::WholeQuote,
};
use crate::{App, Date, Error, Result, edits::Edit, lists::LoadedList};

/// Far above what Adobe takes, so that the lines too many can be named, and far below what would stall the window.
pub(super) const MOST_SAVED_LINES: usize = 2_000;

impl App {
    /// Saves a new quote, priced today from `list`, or from the list for the customer's supplier and segment.
    pub fn create_quote(&self, list: u32, draft: QuoteDraft) -> Result<QuoteView> {
        let customer =
            draft.customer.map(|id| self.customer_record(id)).transpose()?.map(|record| record.customer);
        self.store_new(self.priced(self.new_quote(self.load_list(list)?, draft, customer)?)?)
    }

    /// What a new quote is priced from: the list for its customer, and the draft with the usual tax.
    pub(super) fn new_quote(
        &self,
        list: Arc<LoadedList>,
        draft: QuoteDraft,
        customer: Option<Customer>,
    ) -> Result<ToPrice<'static>> {
        let list = self.list_for_draft(list, &draft, customer.as_ref())?;
        let draft = numbered(self.taxed_for(draft, customer.as_ref())?)?;
        Ok(ToPrice { list, draft, customer, earlier: None })
    }

    /// Saves a copy with all options under a new number, priced today; with the same figures where a list has been
    /// removed.
    pub fn duplicate_quote(&self, id: u32) -> Result<QuoteView> {
        let originals = self.store.read(|db| WholeQuote::of(db, id))?.options;
        let copies = originals.iter().map(|original| self.duplicate_option(original));
        let copy = self.store_options(copies.collect::<Result<_>>()?)?;
        let moved = copy.quote.moved_since(&originals[0].figures);
        Ok(QuoteView { moved, ..copy })
    }

    fn duplicate_option(&self, original: &QuoteRecord) -> Result<QuoteRecord> {
        if !self.has_list(original.list)? {
            return Ok(QuoteRecord { won: None, ..original.clone() });
        }
        let draft = QuoteDraft {
            order_date: self.early_today(original),
            valid_until: None,
            ..original.draft.clone()
        };
        let list = self.current_list(original)?;
        let mut copy = self.priced_today(list, draft, self.current_customer(original)?, Some(original))?;
        copy.remember_currencies(&original.amounts());
        Ok(QuoteRecord { filing: original.filing.clone(), ..copy })
    }

    /// Saves an edit. Products that the quote had keep their prices, rules and day; another customer reprices it.
    pub fn save_quote(&self, id: u32, draft: QuoteDraft) -> Result<QuoteView> {
        self.edit_quote(id, Edit::whole(draft))
    }

    /// Like [`App::save_quote`], but saves only what the edit changed.
    pub fn edit_quote(&self, id: u32, edit: Edit<QuoteDraft>) -> Result<QuoteView> {
        self.change_quote(id, |record| {
            let anniversary = record.anniversary();
            let moved = self.edit(record, edit.apply(&record.draft)?)?;
            record.follow_anniversary(anniversary, self.today());
            Ok(moved)
        })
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

    /// Works the figures out again from the record's own basis.
    pub(super) fn refigure(&self, record: &mut QuoteRecord) -> Result<()> {
        let known = self.promotions(record.demo)?;
        record.basis.take_promotions(&record.draft, &known);
        if record.basis.lacks_rate(&record.draft) {
            record.basis.take_rate(&record.draft, &self.policy()?);
        }
        record.figures =
            record.basis.price(&record.draft, &known, record.check.as_ref().map(|check| &check.preview))?;
        Ok(())
    }

    pub(super) fn edit(&self, record: &mut QuoteRecord, draft: QuoteDraft) -> Result<Vec<Movement>> {
        let mut draft = numbered(draft)?;
        let listed = self.has_list(record.list)?;
        let before = record.clone();
        if draft.customer != before.draft.customer {
            self.check_customer_for_prices(draft.customer, record.demo)?;
            let customer =
                draft.customer.map(|id| self.customer_record(id)).transpose()?.map(|found| found.customer);
            if listed {
                let list = self.list_for_draft(self.current_list(&before)?, &draft, customer.as_ref())?;
                return self.reprice(record, list, draft, customer);
            }
            draft = self.handed_to(draft, customer.as_ref(), &before)?;
            record.basis = before.basis.clone().for_customer(customer).without_rules();
        } else if draft.supplier != before.draft.supplier {
            return self.change_supplier(record, draft);
        } else if listed && billed_by(&draft) != billed_by(&before.draft) {
            let (list, customer) = (self.load_list(record.list)?, self.current_customer(record)?);
            let is_late = |draft| {
                self.month_that_bills(draft, customer.as_ref())
                    .is_some_and(|month| month < Month::of(self.today()))
            };
            // Only an overdue renewal is billed from a past month's list.
            let asked = if is_late(&before.draft) && !is_late(&draft) {
                self.current_list(record)?
            } else {
                list.clone()
            };
            let billing = self.list_that_bills(&self.lists()?, (&asked, None), &draft, customer.as_ref());
            if billing.is_some() || !Arc::ptr_eq(&asked, &list) {
                return self.keeping_own_rules(record, |it| self.reprice(it, asked, draft, customer));
            }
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
    pub(super) fn store_new(&self, record: QuoteRecord) -> Result<QuoteView> {
        self.store_options(vec![record])
    }

    /// The same for a quote with these options.
    fn store_options(&self, mut options: Vec<QuoteRecord>) -> Result<QuoteView> {
        options[0].hold_until_renewal(self.today());
        let last_day = options[0].draft.valid_until;
        options.iter_mut().for_each(|option| option.draft.valid_until = last_day);
        let stored =
            self.store.write(|db| self.put_new(db, self.file_new_quote(db)?, options)?.in_context(db))?;
        self.quote_view(&stored, stored.quote.id(), Vec::new())
    }

    /// Stores a new quote under a number that this write has been given.
    pub(super) fn put_new(
        &self,
        db: &Connection,
        filing: Filing,
        mut options: Vec<QuoteRecord>,
    ) -> Result<WholeQuote> {
        for (place, option) in options.iter_mut().enumerate() {
            option.id = if place == 0 { filing.quote } else { record::next_further_id(db)? };
            (option.uid, option.created) = (record::new_uid(), self.today());
            option.filing = Filing { name: option.filing.name.clone(), ..filing.clone() };
            option.put(db)?;
        }
        Ok(WholeQuote { life: Life::default(), options })
    }

    /// The quote's list, or the one that has taken its place by today.
    fn current_list(&self, record: &QuoteRecord) -> Result<Arc<LoadedList>> {
        self.load_list(self.newer_list(record)?.unwrap_or(record.list))
    }

    fn has_list(&self, id: u32) -> Result<bool> {
        Ok(self.lists()?.iter().any(|list| list.id == id))
    }
}

/// What tells the month in which a draft is billed.
fn billed_by(draft: &QuoteDraft) -> (QuoteKind, Option<Date>, Option<Date>, bool) {
    (draft.kind, draft.anniversary, draft.order_date, draft.commit.is_some())
}

/// Whether a draft needs rows or prices that the one before it did not.
fn needs_more(draft: &QuoteDraft, before: &QuoteDraft) -> bool {
    let products: HashSet<_> = before.products().collect();
    let deployments: HashSet<_> = before.lines.iter().map(|line| (&line.product, &line.deployment)).collect();
    draft.products().any(|product| !products.contains(product))
        || draft.lines.iter().any(|line| !deployments.contains(&(&line.product, &line.deployment)))
        || (draft.kind == QuoteKind::Renewal && before.kind != draft.kind)
        || (draft.commit.is_some() && before.commit.is_none())
        || (draft.kind == QuoteKind::Renewal && draft.order_date.is_some() && before.order_date.is_none())
        || (draft.kind == QuoteKind::Upgrade
            && (before.kind, before.anniversary) != (draft.kind, draft.anniversary))
}

fn numbered(mut draft: QuoteDraft) -> Result<QuoteDraft> {
    let lines = draft.lines.len() + draft.own_lines.len();
    if lines > MOST_SAVED_LINES {
        let message = message!(
            "That makes {} lines, and Adobe takes at most {} in an order. Split them over several quotes.",
            lines,
            pricedesk_core::MOST_LINES
        );
        return Err(Error::input("too-many-lines", message));
    }
    draft.number_lines();
    Ok(draft)
}
