//! Whether an imported list is new, or takes the place of a stored one.

use std::{collections::HashSet, path::Path};

use jiff::ToSpan;
use pricedesk_core::{Month, PriceList, SupplierId};
use pricedesk_sheets::price_list::period_in_name;
use rusqlite::Connection;

use super::{ImportRequest, file_name};
use crate::{
    Date, Result,
    lists::{ListSummary, Market, SourceFile, file, offer_ids, summary},
};

/// A file without a month that comes again under its name is mended within so many days, and later a new month's.
const DAYS_TO_MEND: i8 = 7;

/// A list that is about to be stored.
pub(super) struct Arrival<'a> {
    pub(super) request: &'a ImportRequest,
    /// With the month that the file suggests.
    pub(super) list: &'a PriceList,
    pub(super) file_hash: &'a str,
    pub(super) sheets: &'a [String],
    /// Nothing for a supplier that is not stored yet.
    pub(super) supplier: Option<SupplierId>,
    pub(super) today: Date,
}

/// Where it goes.
#[derive(Default)]
pub(super) struct Placement {
    /// The stored list that it replaces.
    pub(super) old: Option<ListSummary>,
    /// That list's file, where this is the same list again or mended, and not another that takes its name.
    pub(super) old_file: Option<SourceFile>,
    /// A list for the same month and offers that came in another file, and stays unless the user says otherwise.
    pub(super) twin: Option<ListSummary>,
}

impl Arrival<'_> {
    pub(super) fn placement(&self, db: &Connection) -> Result<Placement> {
        if let Some(id) = self.request.replaces {
            return Ok(Placement {
                old: Some(summary::one(db, id)?),
                old_file: file::of(db, id)?,
                twin: None,
            });
        }
        if let Some(name) = self.request.given_name() {
            let old = summary::all(db)?.into_iter().find(|old| old.is_named(name));
            return Ok(Placement { old, ..Placement::default() });
        }
        let mut theirs = file::all(db)?;
        theirs.retain(|(old, source)| {
            Some(old.supplier) == self.supplier && source.options.choices.sheets == self.sheets
        });
        let same = |(old, source): (ListSummary, SourceFile)| Placement {
            old: Some(old),
            old_file: Some(source),
            twin: None,
        };
        if let Some(again) = theirs.iter().find(|(old, source)| self.is_again(old, source)) {
            return Ok(same(again.clone()));
        }
        let (market, mut twin) = (Market::of(self.list), None);
        for (old, source) in theirs {
            let same_file = old.source_name == file_name(&self.request.path);
            let same_month = match self.month() {
                Some(month) => {
                    old.month == Some(month)
                        || (self.request.month.is_none() && source.guessed_month == Some(month))
                }
                None => same_file && source.guessed_month.is_none() && self.is_recent(&old, &source),
            };
            if same_month && market.holds(&old) && self.shares_offers_with(db, &old)? {
                if same_file {
                    return Ok(same((old, source)));
                }
                twin = twin.or(Some(old));
            }
        }
        Ok(Placement { twin, ..Placement::default() })
    }

    fn month(&self) -> Option<Month> {
        self.request.month.or(self.list.month)
    }

    /// The same bytes are the same list, unless the user or the file's name says that they are another month's.
    fn is_again(&self, old: &ListSummary, source: &SourceFile) -> bool {
        let period = period_in_name(&self.request.path);
        source.file_hash == self.file_hash
            && self.request.month.zip(old.month).is_none_or(|(given, stored)| given == stored)
            && (period.is_empty() || period == period_in_name(Path::new(&old.source_name)))
    }

    fn is_recent(&self, old: &ListSummary, source: &SourceFile) -> bool {
        let opened = source.opened_on.or_else(|| old.stored_at.get(.."2026-12-01".len())?.parse().ok());
        opened.is_some_and(|opened| self.today < opened.saturating_add(DAYS_TO_MEND.days()))
    }

    /// A supplier may send a month's offers in several files, under one name too.
    fn shares_offers_with(&self, db: &Connection, old: &ListSummary) -> Result<bool> {
        let own: HashSet<&str> = self.list.offers.iter().map(|offer| offer.id.as_str()).collect();
        let theirs = offer_ids(db, old.id)?;
        let shared = theirs.iter().filter(|id| own.contains(id.as_str())).count();
        Ok(shared * 2 >= theirs.len())
    }
}

impl Placement {
    /// The user's name for the list, or else the one it has, or else its file's.
    pub(super) fn name(&self, request: &ImportRequest) -> String {
        let stem = request.path.file_stem().unwrap_or_default().to_string_lossy();
        match (request.given_name(), &self.old, &request.options.choices.sheets[..]) {
            (Some(name), Some(old), _) if request.replaces.is_none() && old.is_named(name) => {
                old.name.clone()
            }
            (Some(name), ..) => name.into(),
            (None, Some(old), _) => old.name.clone(),
            (None, None, [sheet]) => format!("{stem}, {sheet}"),
            (None, None, _) => stem.into_owned(),
        }
    }

    /// The user's month for the list, or else the one that they gave it before, or else the file's.
    pub(super) fn month(&self, request: &ImportRequest, guessed: Option<Month>) -> Option<Month> {
        let old = self.old.as_ref().zip(self.old_file.as_ref());
        let corrected = old.and_then(|(old, file)| old.month.filter(|_| old.month != file.guessed_month));
        request.month.or(corrected).or(guessed).or(old.and_then(|(old, _)| old.month))
    }
}
