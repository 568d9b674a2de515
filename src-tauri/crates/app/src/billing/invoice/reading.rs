//! Reading an invoice's file with what is remembered of its supplier.

use std::path::Path;

use pricedesk_core::{
    Currency, Month, SupplierId,
    invoice::{Form, Invoice},
};
use pricedesk_sheets::{
    invoice::InvoiceReader,
    mapping::{Choices, Halt, Layout, MappingView},
    price_list::Letterhead,
    read::Workbook,
};
use rusqlite::Connection;
use serde::Deserialize;
use ts_rs::TS;

use crate::{
    App, Result,
    import::memory::{self, INVOICE_LAYOUTS},
    suppliers::{Memory, Sender, record},
};

/// What the user says about an invoice, where it cannot say so itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
pub struct InvoiceOptions {
    /// A stored supplier's name. Without one, the supplier is recognised from the file and the sales,
    /// and Adobe's own forms are not held against the sales.
    pub supplier: Option<String>,
    pub currency: Option<Currency>,
    pub choices: Choices,
    /// The month whose sales it should bill. Without one, that in which most of its charges start.
    pub month: Option<Month>,
}

/// An attempt to read an invoice.
pub(super) struct Reading {
    pub(super) outcome: Result<Invoice, Halt>,
    pub(super) mapping: Option<MappingView>,
    pub(super) supplier: Option<SupplierId>,
    /// Whether its title names a company.
    pub(super) is_signed: bool,
    pub(super) answers: Answers,
}

/// What the user has said that holds for the next invoice too.
#[derive(Default)]
pub(super) struct Answers {
    layouts: Vec<Layout>,
    /// Only where the user has said whose it is.
    letterhead: Option<Letterhead>,
}

impl App {
    /// Whether the file is in one of Adobe's own forms, and so needs no choices.
    pub fn is_adobes_invoice(&self, path: &Path) -> Result<bool> {
        Ok(InvoiceReader::new(Workbook::open(path)?, &Choices::default(), &[])?.form() == Form::Adobe)
    }

    pub(super) fn read_invoice(&self, path: &Path, options: &InvoiceOptions) -> Result<Reading> {
        let named = options.supplier.as_deref().map(|name| self.supplier_named(name)).transpose()?;
        let (suppliers, shared) =
            self.store.read(|db| Ok((record::all(db)?, memory::layouts(db, INVOICE_LAYOUTS)?)))?;
        let memories = || suppliers.iter().filter_map(|it| Some((it.id, it.memory.invoices.as_deref()?)));
        let mut layouts: Vec<Layout> = memories().flat_map(|(_, it)| it.layouts.clone()).collect();
        layouts.extend(shared.iter().cloned());
        let mut reader = InvoiceReader::new(Workbook::open(path)?, &options.choices, &layouts)?;
        let letterhead = reader.letterhead();

        let supplier = match (&named, by_invoices(memories(), &letterhead)) {
            (Some(named), _) => Some(named.id),
            (None, Some(known)) => Some(known),
            (None, None) => {
                self.store.read(|db| Sender::recognised(db, &letterhead, &[]))?.known().map(|known| known.id)
            }
        };
        // Another supplier's answers, such as the currency, do not hold for the same headings here.
        if let Some(supplier) = supplier {
            let own = memories().filter(|(id, _)| *id == supplier).flat_map(|(_, it)| it.layouts.clone());
            let own: Vec<Layout> = own.chain(shared).collect();
            if own != layouts {
                reader = reader.with_layouts(&own)?;
            }
        }
        let (outcome, is_signed) = (reader.read(options.currency), letterhead.is_signed());
        // Adobe's forms have a check of their own, whose outcome the sales change only on request.
        let supplier = supplier.filter(|_| named.is_some() || reader.form() == Form::Supplier);
        let answers = Answers {
            layouts: reader.survey().layouts(options.currency),
            letterhead: named.map(|_| letterhead),
        };
        Ok(Reading { outcome, mapping: reader.survey().view(), supplier, is_signed, answers })
    }
}

/// The one supplier whose invoices look most like this one.
fn by_invoices<'a>(
    memories: impl Iterator<Item = (SupplierId, &'a Memory)>,
    letterhead: &Letterhead,
) -> Option<SupplierId> {
    let likeness = |memory: &Memory| memory.letterheads.iter().filter_map(|it| letterhead.likeness(it)).max();
    let mut alike: Vec<_> = memories.filter_map(|(id, memory)| Some((likeness(memory)?, id))).collect();
    alike.sort();
    let (best, id) = alike.pop()?;
    alike.last().is_none_or(|(next, _)| *next < best).then_some(id)
}

impl Answers {
    pub(super) fn is_empty(&self) -> bool {
        self.layouts.is_empty() && self.letterhead.is_none()
    }

    pub(super) fn remember(&self, db: &Connection, supplier: Option<SupplierId>) -> Result<()> {
        if self.is_empty() {
            return Ok(());
        }
        let Some(id) = supplier else {
            return memory::remember_layouts(db, INVOICE_LAYOUTS, self.layouts.clone());
        };
        for mut other in record::all(db)? {
            let before = other.memory.clone();
            if other.id == id {
                let own = other.memory.invoices.get_or_insert_default();
                self.layouts.iter().for_each(|layout| own.learn_layout(layout.clone()));
                self.letterhead.iter().for_each(|letterhead| own.learn_letterhead(letterhead));
            } else if let Some(theirs) = &mut other.memory.invoices {
                // The user has corrected whose it is.
                theirs.letterheads.retain(|known| Some(known) != self.letterhead.as_ref());
            }
            if other.memory != before {
                record::put(db, &other)?;
            }
        }
        Ok(())
    }
}
