use pricedesk_core::{
    Currency, CurrencyTotals, CustomerId, Message, Money, Month, Movement, Note, Parts, Percent, Quote,
    QuoteChoices, QuoteDraft, QuoteKind,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Loss, QuoteOption, QuoteRevision, QuoteState, revisions::QuoteInContext};
use crate::{App, Date, Result};

/// A saved quote: what was typed, and its figures.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteView {
    pub id: u32,
    /// Unique beyond this computer, which `id` and `number` are not.
    pub uid: String,
    /// With its revision, from the second on: `Q-0004.2`.
    pub number: String,
    pub revision: u32,
    pub state: QuoteState,
    /// Whether it is neither won, lost nor superseded.
    pub editable: bool,
    /// The name of the option that `id`, `draft` and `quote` are of; may be empty.
    pub option_name: String,
    /// All options, this one included.
    pub options: Vec<QuoteOption>,
    /// The day on which this revision was sent.
    #[ts(type = "string | null")]
    pub sent: Option<Date>,
    pub lost: Option<Loss>,
    #[ts(type = "string | null")]
    pub follow_up: Option<Date>,
    /// For the reseller alone.
    pub note: String,
    /// All revisions, the oldest first.
    pub revisions: Vec<QuoteRevision>,
    /// What differs from the revision that was sent before this one.
    pub changes: Vec<Note>,
    /// The last day on which it holds: its own, or the one that the company's number of days gives.
    #[ts(type = "string")]
    pub valid_until: Date,
    /// The last day of a quote that is made today.
    #[ts(type = "string")]
    pub extendable_to: Date,
    #[ts(type = "string")]
    pub created: Date,
    #[ts(type = "string")]
    pub priced_on: Date,
    #[ts(type = "string | null")]
    pub won: Option<Date>,
    /// The day on which Adobe confirmed every line.
    #[ts(type = "string | null")]
    pub checked: Option<Date>,
    pub customer_name: String,
    pub list: u32,
    pub list_name: String,
    /// Whether the list is gone: the lines can be edited, and new products need repricing on another list.
    pub list_removed: bool,
    /// The list's month, where that has passed and the costs of an open quote may no longer be Adobe's.
    pub past_month: Option<Month>,
    /// The same supplier's list that has taken the place of this one by today.
    pub newer_list: Option<u32>,
    /// Whether the prices are made up.
    pub demo: bool,
    pub draft: QuoteDraft,
    pub quote: Quote,
    /// The currency that it should be in. The figures are in another while there is no rate for it.
    pub wanted_currency: Currency,
    /// The draft with the amounts of an earlier currency converted, where it has any and there is a rate.
    pub converted: Option<QuoteDraft>,
    pub choices: QuoteChoices,
    /// What this call moved: by repricing, or on other lines than the ones edited.
    pub moved: Vec<Movement>,
    /// Why this call's check with Adobe failed. The local figures stand.
    pub unconfirmed: Option<String>,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub unconfirmed_parts: Parts,
    /// What came of this call's check with Adobe, where it answered.
    pub verdict: Option<Note>,
    /// Why the quote cannot go to the customer yet. Any of its options may be the cause.
    pub export_refusal: Option<String>,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub export_refusal_parts: Parts,
    /// What to check before it does, in all options.
    pub export_warnings: Vec<Note>,
}

/// A quote in the list of quotes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteSummary {
    /// The id of the chosen option, or else of the first. The figures are that option's.
    pub id: u32,
    /// What all its options and revisions have in common, and a sale names it by.
    pub quote: u32,
    pub number: String,
    pub state: QuoteState,
    pub demo: bool,
    #[ts(type = "string")]
    pub created: Date,
    #[ts(type = "string | null")]
    pub won: Option<Date>,
    #[ts(type = "string | null")]
    pub sent: Option<Date>,
    pub lost: Option<Loss>,
    /// The last day on which it holds.
    #[serde(skip)]
    pub last_day: Date,
    /// Nothing once the quote is decided.
    #[ts(type = "string | null")]
    pub follow_up: Option<Date>,
    pub follow_up_due: bool,
    pub note: String,
    /// Who looks after the customer; may be empty.
    pub owner: String,
    pub options: usize,
    /// Whether it is won, and a later win for the same renewal counts in its place.
    pub replaced: bool,
    #[serde(flatten)]
    pub gist: QuoteGist,
}

/// What a quote is about, and what it comes to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct QuoteGist {
    pub title: String,
    pub customer: Option<CustomerId>,
    pub customer_name: String,
    pub kind: QuoteKind,
    /// The first day covered.
    #[ts(type = "string | null")]
    pub starts: Option<Date>,
    /// The day on which Adobe confirmed every line.
    #[ts(type = "string | null")]
    pub checked: Option<Date>,
    pub lines: usize,
    pub currency: Currency,
    #[ts(type = "string | null")]
    pub priced_on: Option<Date>,
    /// The last valid day, where the quote names its own.
    #[ts(type = "string | null")]
    pub valid_until: Option<Date>,
    pub cost: Option<Money>,
    pub before_tax: Option<Money>,
    pub total: Option<Money>,
    pub margin: Option<Percent>,
    /// A global customer's sums in other currencies, which the figures above leave out.
    #[serde(default)]
    pub other_totals: Vec<CurrencyTotals>,
}

impl App {
    /// The option with this id, or else the first.
    pub(super) fn quote_view(
        &self,
        read: &QuoteInContext,
        id: u32,
        moved: Vec<Movement>,
    ) -> Result<QuoteView> {
        let whole = &read.quote;
        let mut record = whole.options[whole.place_of(id).unwrap_or(0)].clone();
        let lists = self.lists()?;
        let list = lists.iter().find(|list| list.id == record.list).cloned();
        if record.basis.lacks_descriptions() {
            let loaded = list.as_ref().map(|list| self.load_list(list.id)).transpose()?;
            let catalogue = loaded.as_ref().map(|list| list.catalogue());
            record.basis.describe(&record.draft, &mut record.figures, catalogue.as_ref());
        }
        let this_month = record.current_month(self.today());
        let month = list.as_ref().and_then(|list| list.month);
        let newer = list.as_ref().map(|list| self.list_superseding(list, this_month)).transpose()?.flatten();
        let validity = self.validity();
        let valid_until = whole.last_day(validity);
        let (superseded, past) = (record.filing.copy_of.is_some(), valid_until < validity.today);
        let state = QuoteState::of(superseded, record.won, &whole.life, whole.sending(), past);
        let settled =
            !state.is_undecided() || record.checked().is_some_and(|day| Month::of(day) >= this_month);
        let (export_refusal, export_refusal_parts) =
            Message::unzip(whole.require_fit_for_customer().err().map(|refusal| message!("{refusal}")));
        let mut export_warnings = self.export_warnings(whole)?;
        if let Some(email) = self.todays_email(&record) {
            record.figures.addressee.email = email;
        }
        if state.is_undecided() {
            export_warnings.extend(self.stationery_warning(whole)?);
            export_warnings.extend(record.codes_ending_before(valid_until));
            export_warnings.extend(self.dearer_by_anniversary(whole, &lists)?);
        }
        let mut choices = record.basis.choices(&record.figures);
        if !record.figures.early {
            // The basis knows only the day on which it was priced.
            let is_ahead = |day: &Date| record.figures.period.is_none_or(|term| *day < term.from);
            choices.early_from = choices.early_from.map(|day| day.max(validity.today)).filter(is_ahead);
        }
        Ok(QuoteView {
            uid: record.uid.clone(),
            revision: whole.revision(),
            state,
            editable: state.is_undecided(),
            option_name: record.filing.name.clone(),
            options: whole.option_gists(),
            sent: whole.sending().map(|sending| sending.date),
            lost: whole.life.lost.clone().filter(|_| state == QuoteState::Lost),
            follow_up: whole.life.follow_up,
            note: whole.life.note.clone(),
            revisions: read.revisions.clone(),
            changes: read.changes.clone(),
            valid_until,
            extendable_to: validity.last_day(validity.today, None),
            past_month: month.filter(|month| *month < this_month && !settled && !record.demo),
            newer_list: newer.map(|list| list.id),
            id: record.id,
            number: record.number(),
            created: record.created,
            priced_on: record.basis.date,
            won: record.won,
            checked: record.checked(),
            customer_name: record.customer_name().into(),
            list: record.list,
            list_removed: list.is_none(),
            list_name: list.map_or(record.list_name, |list| list.name),
            demo: record.demo,
            export_refusal,
            export_refusal_parts,
            export_warnings,
            choices,
            wanted_currency: record.basis.wanted_currency(&record.draft),
            converted: record.basis.with_amounts_converted(&record.draft, &record.figures),
            draft: record.draft,
            quote: record.figures,
            moved,
            unconfirmed: None,
            verdict: None,
            unconfirmed_parts: Parts::default(),
        })
    }
}
