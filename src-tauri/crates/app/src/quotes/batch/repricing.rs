//! Repricing many quotes: first a table of what would move, then just what that table showed.

use std::collections::HashMap;

use pricedesk_core::{Addressee, Currency, Money, Month, Movement, Note, Quote, QuoteTotals};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    AT_ONCE, ChangedQuotes, Skipped, each_once, in_steps, latest,
    undo::{self, Change, digest, fingerprint},
};
use crate::{
    App, Date, Error, Job, Result,
    quotes::{record::QuoteRecord, whole::WholeQuote},
};

/// What repricing would do. Nothing has been changed yet.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct Repricing {
    pub quotes: Vec<Repriced>,
    /// How many would stay as they are.
    pub unchanged: usize,
    pub skipped: Vec<Skipped>,
}

/// What repricing would do to one quote. The sums are those of its first option, in its own currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Repriced {
    pub seen: SeenRepricing,
    pub number: String,
    pub customer_name: String,
    /// The list that it would come from.
    pub list_name: String,
    pub currency: Currency,
    pub before: QuoteTotals,
    pub after: QuoteTotals,
    /// How much more the customer would pay, before tax.
    pub difference: Option<Money>,
    /// Of all its options.
    pub moved: Vec<Movement>,
    /// What else would change.
    pub notes: Vec<Note>,
}

/// A row of the table, handed back to have it applied.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct SeenRepricing {
    pub quote: u32,
    /// Tells whether the quote and its new figures are still those that were shown.
    fingerprint: String,
}

/// A quote as it is stored, and as it would be.
struct Pair {
    before: WholeQuote,
    after: WholeQuote,
    moved: Vec<Movement>,
}

impl App {
    /// Prices each quote afresh as [`App::reprice_quote`] would, from its own supplier's list for `month` or else for
    /// today, and stores nothing. No quote goes back to an earlier list than its own.
    pub fn preview_repricing(&self, quotes: &[u32], month: Option<Month>, job: &Job) -> Result<Repricing> {
        let (newer, validity, mut table) = (self.newer_lists(month)?, self.validity(), Repricing::default());
        in_steps(&each_once(quotes), AT_ONCE, job, |some| {
            for (id, pair) in some.iter().zip(self.pairs(some, &newer)?) {
                match pair {
                    Ok(pair) => {
                        let expired = pair.before.last_day(validity) < validity.today;
                        if !expired && pair.revises_only_the_cost() {
                            table.skipped.push(Skipped::quote(&pair.before, &only_the_cost()));
                            continue;
                        }
                        let mut renewed = pair.after.clone();
                        renewed.life.sendings.clear();
                        match pair.row(expired.then(|| renewed.last_day(validity))) {
                            Some(row) => table.quotes.push(row),
                            None => table.unchanged += 1,
                        }
                    }
                    Err(error) => table.skipped.push(self.skipped_quote(*id, &error)),
                }
            }
            Ok(())
        })?;
        Ok(table)
    }

    /// Stores what [`App::preview_repricing`] showed for the same `month`. A quote that would now come out otherwise is
    /// left as it is. A sent quote becomes its next revision.
    pub fn reprice_quotes(
        &self,
        seen: &[SeenRepricing],
        month: Option<Month>,
        job: &Job,
    ) -> Result<ChangedQuotes> {
        let (newer, mut changed, mut skipped) = (self.newer_lists(month)?, 0, Vec::new());
        let batch = self.run_batch(seen, AT_ONCE, job, |batch, some| {
            let ids: Vec<_> = some.iter().map(|seen| seen.quote).collect();
            let checked = self.pairs(&ids, &newer)?.into_iter().zip(some).map(|(pair, seen)| {
                pair.and_then(|pair| if pair.seen() == *seen { Ok(pair) } else { Err(changed_since()) })
            });
            let checked: Vec<_> = checked.collect();
            let refused = self.store.write(|db| {
                let mut refused = Vec::new();
                for (id, pair) in ids.iter().zip(checked) {
                    match pair.and_then(|pair| Ok((latest(db, *id)?, pair))) {
                        Ok((stored, pair)) if fingerprint(&stored) == fingerprint(&pair.before) => {
                            // The stored life, which may have gained a note.
                            let after = WholeQuote { life: stored.life.clone(), options: pair.after.options };
                            self.store_change(db, stored, after)?;
                            undo::note(db, batch, *id, &Change::Repriced(pair.before.options))?;
                        }
                        Ok(_) => refused.push((*id, changed_since())),
                        Err(error) => refused.push((*id, error)),
                    }
                }
                Ok(refused)
            })?;
            changed += some.len() - refused.len();
            skipped.extend(refused.iter().map(|(id, error)| self.skipped_quote(*id, error)));
            Ok(())
        })?;
        Ok(ChangedQuotes { batch, changed, skipped })
    }

    /// For each list that a later one has replaced by then, that later one.
    fn newer_lists(&self, month: Option<Month>) -> Result<HashMap<u32, u32>> {
        let (month, mut newer) = (month.unwrap_or(Month::of(self.today())), HashMap::new());
        for list in self.lists()? {
            newer.extend(self.list_superseding(&list, month)?.map(|later| (list.id, later.id)));
        }
        Ok(newer)
    }

    fn pairs(&self, ids: &[u32], newer: &HashMap<u32, u32>) -> Result<Vec<Result<Pair>>> {
        let stored: Vec<Result<WholeQuote>> =
            self.store.read(|db| Ok(ids.iter().map(|id| latest(db, *id)?.editable()).collect()))?;
        let options = stored.iter().flatten().flat_map(|quote| &quote.options);
        let lists = self.lists()?;
        let wanted = options.map(|option| {
            let stand_in = self.list_standing_in(&lists, option);
            self.option_today(option, newer.get(&stand_in.unwrap_or(option.list)).copied().or(stand_in))
        });
        let mut fresh = self.all_priced(wanted.collect())?.into_iter();
        let pair = |quote: Result<WholeQuote>| {
            let before = quote?;
            let own = fresh.by_ref().take(before.options.len()).collect();
            Pair::new(before, own)
        };
        Ok(stored.into_iter().map(pair).collect())
    }
}

impl Pair {
    fn new(before: WholeQuote, fresh: Vec<Result<QuoteRecord>>) -> Result<Self> {
        let (mut after, mut moved) = (before.clone(), Vec::new());
        for (place, fresh) in fresh.into_iter().enumerate() {
            let fresh = fresh.and_then(|fresh| still_priced(&before.options[place].figures, fresh));
            let fresh = fresh.map_err(|error| before.in_option(place, error))?;
            for mut movement in after.options[place].take_prices(fresh) {
                if before.options.len() > 1 {
                    movement.product = format!("{}: {}", before.option_label(place), movement.product);
                }
                moved.push(movement);
            }
        }
        Ok(Self { before, after, moved })
    }

    fn seen(&self) -> SeenRepricing {
        let figures =
            self.after.options.iter().map(|it| (it.list, it.figures.totals, &it.figures.other_totals));
        let shown = (fingerprint(&self.before), figures.collect::<Vec<_>>(), &self.moved);
        SeenRepricing { quote: self.before.id(), fingerprint: digest(&shown) }
    }

    /// Whether a sent quote would become a revision that tells its customer nothing new.
    fn revises_only_the_cost(&self) -> bool {
        let reads_alike = |(old, new): (&QuoteRecord, &QuoteRecord)| {
            old.figures.totals.total == new.figures.totals.total
                && !particulars_differ(&old.figures, &new.figures)
        };
        self.before.sending().is_some()
            && !self.moved.is_empty()
            && self.moved.iter().all(|line| line.old_customer == line.new_customer)
            && self.before.options.iter().zip(&self.after.options).all(reads_alike)
    }

    /// Nothing where there is no cause to touch the quote. `valid_again` is the new last day of an expired one.
    fn row(self, valid_again: Option<Date>) -> Option<Repriced> {
        let options = || self.before.options.iter().zip(&self.after.options);
        let (old, new, is_sent) = (self.before.first(), self.after.first(), self.before.sending().is_some());
        let mut notes = Vec::from_iter(valid_again.map(|day| {
            Note::info("valid-again", message!("It had expired. Repriced, it holds until {day}."))
        }));
        if options().any(|(old, new)| particulars_differ(&old.figures, &new.figures)) {
            notes.push(Note::info(
                "particulars-differ",
                "The customer's address, language or tax has changed.",
            ));
        }
        if self.moved.is_empty() && notes.is_empty() {
            // Another list with the same prices is no cause to send the customer a revision.
            if is_sent || options().all(|(old, new)| old.list == new.list) {
                return None;
            }
            notes.push(Note::info("list-differs", "The newer list has the same prices."));
        }
        notes.extend(self.before.own_rules_dropped());
        notes.extend(is_sent.then(|| Note::info("revised", "It was sent, so this makes its next revision.")));
        let (before, after) = (old.figures.totals, new.figures.totals);
        let amounts =
            after.customer.zip(before.customer).filter(|_| old.figures.currency == new.figures.currency);
        Some(Repriced {
            seen: self.seen(),
            number: self.before.number(),
            customer_name: new.customer_name().into(),
            list_name: new.list_name.clone(),
            currency: new.figures.currency,
            before,
            after,
            difference: amounts.map(|(after, before)| after - before),
            moved: self.moved,
            notes,
        })
    }
}

/// Among many, nobody would notice that one quote has lost its price, or can no longer be ordered.
fn still_priced(before: &Quote, fresh: QuoteRecord) -> Result<QuoteRecord> {
    if let Some(note) = fresh.figures.notes.iter().find(|note| note.code == "renewal-too-late") {
        return Err(Error::input(&note.code, message!("{note}")));
    }
    match fresh.figures.require_fit_for_customer() {
        Err(fault) if before.require_fit_for_customer().is_ok() => {
            Err(Error::input(fault.code, message!("Reprice this one by itself. {fault}")))
        }
        _ => Ok(fresh),
    }
}

fn particulars_differ(one: &Quote, other: &Quote) -> bool {
    // No page shows the e-mail address, and a draft goes to today's.
    let addressee = Addressee { email: other.addressee.email.clone(), ..one.addressee.clone() };
    (&addressee, one.language, &one.tax_treatment) != (&other.addressee, other.language, &other.tax_treatment)
}

fn only_the_cost() -> Error {
    let message =
        "It was sent, and only your cost moves. To make a revision all the same, reprice it by itself.";
    Error::input("only-cost-moves", message)
}

fn changed_since() -> Error {
    Error::input(
        "quote-changed",
        "It or its prices have changed since the table was shown. Reprice it again.",
    )
}
