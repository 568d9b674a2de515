use std::cell::RefCell;

use jiff::civil::Date;
use pricedesk_core::{Customer, Goods, Subscription, message::PartKind};

use super::{fields::*, values};
use crate::{
    mapping::{Field, Table, UnreadRow},
    read::{Cell, DateOrder, DecimalMark, Row, Unreadable},
};

/// One row, with the conventions of its columns of [`QUANTITIES`] and [`DATES`].
pub(super) struct RowReader<'a> {
    pub(super) table: &'a Table,
    pub(super) row: Row<'a>,
    pub(super) marks: [DecimalMark; QUANTITIES.len()],
    /// Nothing for a column whose dates do not tell it.
    pub(super) orders: [Option<DateOrder>; DATES.len()],
    /// Of last year's prices; nothing where they do not tell it.
    pub(super) price_mark: Option<DecimalMark>,
    /// The cells that were passed over, where the row can be read without them.
    pub(super) passed_over: RefCell<Vec<UnreadRow>>,
}

impl<'a> RowReader<'a> {
    pub(super) fn cell(&self, field: &Field) -> Cell<'a> {
        self.table.header.column(field).map_or(Cell::Empty, |column| self.row.cell(column))
    }

    pub(super) fn has_column(&self, field: &Field) -> bool {
        self.table.header.column(field).is_some()
    }

    pub(super) fn text(&self, field: &Field) -> Option<String> {
        // A line break or a no-break space must not make a second customer of one name.
        let tidy = |cell: Cell<'_>| cell.text().split_whitespace().collect::<Vec<_>>().join(" ");
        Some(self.cell(field))
            .filter(|cell| !cell.is_unknown())
            .map(|cell| values::as_typed(field, tidy(cell)))
    }

    /// Whether the row has what no remark has: a subscription, Adobe's id or a country.
    pub(super) fn shows_a_customer(&self) -> bool {
        let is_figures = |id: String| id.len() >= 10 && id.chars().skip(1).all(|c| c.is_ascii_digit());
        self.text(&QUANTITY).and(self.text(&OFFER_ID)).is_some()
            || (self.text(&NAME).is_some() && self.text(&ADOBE_ID).is_some_and(is_figures))
            || matches!(values::country(self.cell(&COUNTRY)), Ok(Some(_)))
    }

    pub(super) fn unread(&self, field: &Field, reason: impl ToString) -> UnreadRow {
        let header = &self.table.header;
        let column = header.column(field).or(header.column(&NAME)).unwrap_or(0);
        self.table.unread(header, self.row, column, reason)
    }

    pub(super) fn read<T>(
        &self,
        field: &Field,
        read: impl FnOnce(Cell<'a>) -> Result<T, Unreadable>,
    ) -> Result<T, UnreadRow> {
        read(self.cell(field)).map_err(|fault| self.unread(field, fault))
    }

    pub(super) fn quantity(&self, field: &Field) -> Result<Option<u32>, UnreadRow> {
        let place = QUANTITIES.iter().position(|it| it.key == field.key).unwrap_or_default();
        self.read(field, |cell| values::quantity(cell, self.marks[place]))
    }

    pub(super) fn date(&self, field: &Field) -> Result<Option<Date>, UnreadRow> {
        let place = DATES.iter().position(|it| it.key == field.key).unwrap_or_default();
        self.read(field, |cell| match self.orders[place] {
            Some(order) => cell.date(order),
            None => match (cell.date(DateOrder::DayFirst)?, cell.date(DateOrder::MonthFirst)?) {
                (one, other) if one == other => Ok(one),
                _ => Err(cell.unreadable("could have the day or the month first")),
            },
        })
    }

    /// What was read, or else nothing, with a warning: a further column's odd cell must not cost the row its seats.
    pub(super) fn or_pass_over<T: Default>(&self, read: Result<T, UnreadRow>) -> T {
        read.unwrap_or_else(|unread| {
            self.passed_over.borrow_mut().push(unread);
            T::default()
        })
    }

    /// Fills in a fact about the customer, which the customer's rows must agree on.
    pub(super) fn fill<T: PartialEq>(
        &self,
        fact: &mut Option<T>,
        field: &Field,
        read: impl FnOnce(Cell<'a>) -> Result<Option<T>, Unreadable>,
    ) -> Result<(), UnreadRow> {
        self.fill_with(fact, field, self.read(field, read)?)
    }

    /// The same with a value that has been read.
    pub(super) fn fill_with<T: PartialEq>(
        &self,
        fact: &mut Option<T>,
        field: &Field,
        value: Option<T>,
    ) -> Result<(), UnreadRow> {
        match (value, &*fact) {
            (Some(value), Some(earlier)) if value != *earlier => {
                Err(self
                    .unread(field, self.cell(field).unreadable("differs from this customer's earlier rows")))
            }
            (value, _) => {
                *fact = value.or(fact.take());
                Ok(())
            }
        }
    }

    /// The customer as known so far, with what this row adds.
    pub(super) fn merged_into(&self, known: Option<&Customer>, today: Date) -> Result<Customer, UnreadRow> {
        self.table.check_shape(&self.table.header, self.row)?;
        let mut customer = match (known, self.text(&NAME)) {
            (Some(known), _) => known.clone(),
            (None, Some(name)) => Customer { name, ..Customer::default() },
            (None, None) => return Err(self.unread(&NAME, "the row names no customer")),
        };
        customer.adobe_id = customer.adobe_id.or(self.text(&ADOBE_ID));
        if self.text(&DEPLOYMENT).is_none() || self.has_column(&DEPLOYMENT_COUNTRY) {
            self.fill(&mut customer.country, &COUNTRY, values::country)?;
        }
        self.fill(&mut customer.segment, &SEGMENT, values::segment)?;
        self.fill_with(&mut customer.anniversary, &ANNIVERSARY, self.date(&ANNIVERSARY)?)?;
        let standing = match self.read(&LEVEL, values::level)?.and_then(Goods::at) {
            Some(Goods::Consumables) => &mut customer.consumables,
            _ => &mut customer.licences,
        };
        self.fill(&mut standing.level, &LEVEL, values::level)?;

        customer.subscriptions.extend(self.subscription()?);
        self.add_programme(&mut customer, today)?;
        self.add_profile(&mut customer);
        customer.validate(today).map_err(|invalid| {
            let has_date = invalid.parts.iter().any(|part| part.kind == PartKind::Date);
            let field = if has_date { &ANNIVERSARY } else { &QUANTITY };
            let reason = message!("{invalid}").without_full_stop();
            UnreadRow { reason_parts: reason.parts, ..self.unread(field, reason.text.as_str()) }
        })?;
        Ok(customer)
    }

    fn subscription(&self) -> Result<Option<Subscription>, UnreadRow> {
        let quantity = self.quantity(&QUANTITY)?;
        let (offer_id, quantity) = match (self.text(&OFFER_ID).and_then(|id| id.parse().ok()), quantity) {
            (Some(offer_id), Some(quantity)) => (offer_id, quantity),
            (Some(_), None) => return Err(self.unread(&QUANTITY, "the subscription has no quantity")),
            (None, Some(1..)) if self.has_column(&OFFER_ID) => {
                return Err(self.unread(&OFFER_ID, "the subscription has no offer id"));
            }
            (None, _) => return Ok(None),
        };
        let held = Subscription {
            adobe_id: self.text(&SUBSCRIPTION_ID),
            name: self.text(&PRODUCT).unwrap_or_default(),
            renews: self.read(&RENEWS, values::yes_or_no)?.unwrap_or(true)
                && !values::has_ended(self.cell(&STATUS)),
            renewal_quantity: self.quantity(&RENEWAL_QUANTITY)?,
            ..Subscription::new(offer_id, quantity)
        };
        Ok(Some(self.with_programme(held)))
    }
}
