//! Options: alternatives within one quote. Each is priced by itself, and one of them can be won.

use pricedesk_core::{Currency, Level, Message, Movement, QuoteDraft, QuoteTotals, ThreeYears};
use serde::Serialize;
use ts_rs::TS;

use super::{
    QuoteView,
    life::limited,
    record::{self, QuoteRecord},
    whole::WholeQuote,
};
use crate::{App, Error, Result, adviser::ChosenWay};

/// As many as stand side by side on a page.
pub(super) const MOST_OPTIONS: usize = 3;
pub(super) const LONGEST_NAME: usize = 80;

/// One of a quote's alternatives. A plain quote has one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteOption {
    pub id: u32,
    /// May be empty: the option then goes by its place.
    pub name: String,
    /// Whether it is the one that was won.
    pub chosen: bool,
    pub currency: Currency,
    pub level: Option<Level>,
    pub list_name: String,
    pub totals: QuoteTotals,
    pub three_years: Option<ThreeYears>,
}

impl App {
    /// All options of the revision that has this one, in their order.
    pub fn quote_options(&self, id: u32) -> Result<Vec<QuoteView>> {
        let read = self.store.read(|db| WholeQuote::of(db, id)?.in_context(db))?;
        read.quote.options.iter().map(|option| self.quote_view(&read, option.id, Vec::new())).collect()
    }

    /// The option that stands for the quote: the chosen one if it is won, or else the first.
    pub fn main_option(&self, id: u32) -> Result<QuoteView> {
        let read = self.store.read(|db| WholeQuote::of(db, id)?.in_context(db))?;
        self.quote_view(&read, read.quote.main().id, Vec::new())
    }

    /// Adds a copy of this option to its quote, and gives the copy.
    pub fn add_option(&self, id: u32, name: &str) -> Result<QuoteView> {
        self.add_changed_copy(id, name, |_| Ok(()))
    }

    /// The same, where the copy takes one of the ways that [`App::advise_quote`] gave.
    pub fn add_way_as_option(&self, id: u32, way: ChosenWay, name: &str) -> Result<QuoteView> {
        self.add_changed_copy(id, name, |copy| self.put_on_way(copy, way).map(drop))
    }

    /// The same, where the copy is priced today from `list` if one is given, and then edited.
    pub fn add_edited_option(
        &self,
        id: u32,
        name: &str,
        list: Option<u32>,
        edit: impl FnOnce(&mut QuoteDraft),
    ) -> Result<QuoteView> {
        self.add_changed_copy(id, name, |copy| {
            let mut draft = copy.draft.clone();
            edit(&mut draft);
            self.edit(copy, draft)?;
            if let Some(list) = list {
                self.keeping_own_rules(copy, |copy| self.reprice_option(copy, Some(list)))?;
            }
            copy.figures.mistakes().first().map_or(Ok(()), |it| Err(Error::input(&it.code, message!("{it}"))))
        })
    }

    /// Gives an option the name that the customer reads.
    pub fn rename_option(&self, id: u32, name: &str) -> Result<QuoteView> {
        self.change_whole(id, |_, quote| {
            let place = quote.place_of(id)?;
            quote.options[place].filing.name = quote.free_name(name, Some(id))?;
            Ok((id, Vec::new()))
        })
    }

    /// Removes an option, and gives the first that is left. [`App::restore_option`] undoes it.
    pub fn remove_option(&self, id: u32) -> Result<QuoteView> {
        self.change_whole(id, |_, quote| {
            let place = quote.place_of(id)?;
            if quote.options.len() == 1 {
                let message =
                    message!("This is all that {} offers. Remove the quote instead.", quote.number());
                return Err(Error::input("last-option", message));
            }
            quote.options.remove(place);
            Ok((quote.first().id, Vec::new()))
        })
    }

    /// Brings a removed option back to its place.
    pub fn restore_option(&self, id: u32) -> Result<QuoteView> {
        self.change_whole(id, |db, quote| {
            if quote.place_of(id).is_err() {
                quote.require_room()?;
                let mut option = record::one(db, id)?;
                quote.free_name(&option.filing.name, None)?;
                self.follow(&mut option, quote.first())?;
                quote.options.push(option);
                quote.options.sort_by_key(|option| option.id);
            }
            Ok((id, Vec::new()))
        })
    }

    /// Changes one option in one write, and the others in what they share with it. `change` says which lines it moved.
    pub(super) fn change_quote(
        &self,
        id: u32,
        change: impl FnOnce(&mut QuoteRecord) -> Result<Vec<Movement>>,
    ) -> Result<QuoteView> {
        self.change_whole(id, |_, quote| {
            let place = quote.place_of(id)?;
            let moved = quote.options[place].change(change)?;
            self.all_follow(quote, place)?;
            Ok((id, moved))
        })
    }

    /// Gives every option the shared fields of the one at `place`.
    pub(super) fn all_follow(&self, quote: &mut WholeQuote, place: usize) -> Result<()> {
        let leader = quote.options[place].clone();
        quote.options.iter_mut().try_for_each(|option| self.follow(option, &leader))
    }

    fn follow(&self, option: &mut QuoteRecord, leader: &QuoteRecord) -> Result<()> {
        let draft = share(&leader.draft, &option.draft);
        if draft != option.draft {
            option.change(|option| self.edit(option, draft))?;
        }
        // An option that was priced on a later day may know a newer address, language or tax treatment.
        if option.basis.customer.profile != leader.basis.customer.profile {
            option.change(|option| {
                option.basis.customer.profile.clone_from(&leader.basis.customer.profile);
                self.refigure(option)
            })?;
        }
        Ok(())
    }

    fn add_changed_copy(
        &self,
        id: u32,
        name: &str,
        change: impl FnOnce(&mut QuoteRecord) -> Result<()>,
    ) -> Result<QuoteView> {
        self.change_whole(id, |db, quote| {
            quote.require_room()?;
            let mut copy = quote.options[quote.place_of(id)?].clone();
            copy.change(change)?;
            self.follow(&mut copy, quote.first())?;
            copy.filing.name = quote.free_name(name, None)?;
            (copy.id, copy.uid) = (record::next_further_id(db)?, record::new_uid());
            let added = copy.id;
            quote.options.push(copy);
            Ok((added, Vec::new()))
        })
    }
}

/// An option's `own` draft, with what all options of a quote have in common taken from `leader`.
pub(super) fn share(leader: &QuoteDraft, own: &QuoteDraft) -> QuoteDraft {
    QuoteDraft {
        title: leader.title.clone(),
        remarks: leader.remarks.clone(),
        customer: leader.customer,
        customer_name: leader.customer_name.clone(),
        country: leader.country,
        valid_until: leader.valid_until,
        tax: leader.tax,
        tax_treatment: leader.tax_treatment.clone(),
        language: leader.language,
        currency: leader.currency,
        exchange_rate: leader.exchange_rate,
        addressee: leader.addressee.clone(),
        hide_next_year: leader.hide_next_year,
        ..own.clone()
    }
}

impl WholeQuote {
    pub(super) fn option_gists(&self) -> Vec<QuoteOption> {
        let gist = |option: &QuoteRecord| QuoteOption {
            id: option.id,
            name: option.filing.name.clone(),
            chosen: option.won.is_some() && option.id == self.main().id,
            currency: option.figures.currency,
            level: option.figures.level,
            list_name: option.list_name.clone(),
            totals: option.figures.totals,
            three_years: option.figures.three_years,
        };
        self.options.iter().map(gist).collect()
    }

    /// The option's name, or else "Option 2".
    pub(super) fn option_label(&self, place: usize) -> Message {
        match self.options[place].filing.name.as_str() {
            "" => message!("Option {}", place + 1),
            name => message!("“{name}”"),
        }
    }

    /// The error, with the option that it is about where there are several.
    pub(super) fn in_option(&self, place: usize, error: Error) -> Error {
        if self.options.len() == 1 {
            return error;
        }
        let message = message!("{}: {error}", self.option_label(place));
        error.reworded(message)
    }

    /// Refuses a quote of which any option cannot go to the customer.
    pub(super) fn require_fit_for_customer(&self) -> Result<()> {
        self.options.iter().enumerate().try_for_each(|(place, option)| {
            option.figures.require_fit_for_customer().map_err(|fault| self.in_option(place, fault.into()))
        })
    }

    fn require_room(&self) -> Result<()> {
        if self.options.len() < MOST_OPTIONS {
            return Ok(());
        }
        let message = message!(
            "Quote {} has {MOST_OPTIONS} options, the most it can. Remove one first.",
            self.number()
        );
        Err(Error::input("too-many-options", message))
    }

    /// The name on one line, unless an option other than `own` has it.
    fn free_name(&self, name: &str, own: Option<u32>) -> Result<String> {
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        let name = limited(&name, "option's name", LONGEST_NAME)?;
        let has_it = |other: &QuoteRecord| other.filing.name.to_lowercase() == name.to_lowercase();
        if !name.is_empty() && self.options.iter().any(|other| Some(other.id) != own && has_it(other)) {
            let message = message!("Another option is called “{name}”. Choose a name that tells them apart.");
            return Err(Error::input("option-name-taken", message));
        }
        Ok(name)
    }
}
