//! Where quotes meet the adviser: asking it about a quote, and making one of its ways the quote.

use std::sync::Arc;

use pricedesk_core::{
    Currency, ExchangeRate, Movement, Note, Policy, PriceList,
    adviser::{Advice, Supply},
};

use super::{
    QuoteRequest, QuoteView, UnsavedQuote,
    bases::Sources,
    record::{self, NO_LIST, QuoteRecord},
};
use crate::{
    App, Error, Result,
    adviser::{Asked, ChosenWay, Home, Terms},
    edits::Edit,
    lists::{LoadedList, Market},
    policy::PolicyOverrides,
};

/// The advice for a quote that is in no store.
#[derive(Debug)]
pub struct UnsavedAdvice {
    pub advice: Advice,
    /// The cheapest way as a quote; the quote as asked where no way has a price.
    pub cheapest: UnsavedQuote,
    /// What could not be asked of the connection, and which list stood in for the one that was named.
    pub notes: Vec<Note>,
}

impl App {
    /// The ways to buy that beat an open quote. Those from its own list keep the prices that it was saved with.
    pub fn advise_quote(&self, id: u32) -> Result<Advice> {
        let record = self.store.read(|db| record::one(db, id))?;
        record.require_open()?;
        let mut terms = self.terms(record.demo)?;
        if let Some(own) = record.basis.own_policy() {
            (terms.policy, terms.own_rules) = (terms.policy.selling_by(own), true);
        }
        // As in a repricing, the quote's own rate holds where there is none today.
        let from = record.basis.currency;
        let (to, rate) = record.basis.policy_for(&record.draft).conversion(from)?;
        if from != to && terms.policy.rates.iter().all(|kept| (kept.from, kept.to) != (from, to)) {
            terms.policy.rates.push(ExchangeRate { from, to, rate });
        }
        let mut customer = self.current_customer(&record)?;
        customer.iter_mut().for_each(|customer| customer.keep_term_of(&record.figures, self.today()));
        let home = self.home_of(&record, None)?;
        Ok(self.advise_one(&Asked { draft: record.draft, basis: record.basis, customer, home }, &terms)?.0)
    }

    /// Makes a way the quote. Whatever else has been edited since the advice stays.
    pub fn take_way(&self, id: u32, way: ChosenWay) -> Result<QuoteView> {
        self.change_quote(id, |record| self.put_on_way(record, way))
    }

    /// Saves a new quote for one of the ways that [`App::advise_renewal`] gave with this list.
    pub fn quote_renewal_way(&self, list: u32, way: ChosenWay) -> Result<QuoteView> {
        let customer =
            way.asked.customer.map(|id| self.customer_record(id)).transpose()?.map(|it| it.customer);
        let list = self.list_for_draft(self.load_list(list)?, &way.asked, customer.as_ref())?;
        let mut record = self.priced_today(list, self.with_usual_tax(way.asked.clone())?, customer, None)?;
        self.put_on_way(&mut record, way)?;
        self.store_new(record)
    }

    /// The ways to buy what a request asks for. Its mistakes are errors, as in [`App::quote_overruled`].
    pub async fn advise_once(
        &self,
        request: QuoteRequest,
        overrides: &PolicyOverrides,
    ) -> Result<UnsavedAdvice> {
        let (list, policy, locked) =
            (request.list.clone(), request.policy.clone(), request.commit_list.clone());
        let quoted = self.quote_overruled(request, overrides).await?;
        let record = &quoted.record;
        let terms = Terms {
            own_rules: overrides.rule.is_some() || policy.rules != self.policy()?.rules,
            uplift: overrides.uplift,
            promotions: quoted.promotions.clone(),
            price_rise: self.price_rise()?,
            locked: match locked {
                None if list.demo => Some(Arc::new(self.demo_locked_list()?)),
                given => given,
            },
            file: Some(list.clone()),
            policy: Policy { uplift: self.policy()?.uplift, ..policy },
        };
        let asked = Asked {
            draft: record.draft.clone(),
            basis: record.basis.clone(),
            customer: Some(record.basis.customer.clone()),
            home: self.home_of(record, Some(&list))?,
        };
        let (advice, supplies) = self.advise_one(&asked, &terms)?;
        let notes =
            quoted.quote.notes.iter().filter(|note| !record.figures.notes.contains(note)).cloned().collect();
        Ok(UnsavedAdvice { cheapest: cheapest(quoted, &advice, supplies)?, advice, notes })
    }

    /// A list with the adviser's terms, selling in `currency`.
    pub(crate) fn sources_on<'a>(
        &self,
        terms: &Terms,
        list: &'a LoadedList,
        currency: Currency,
        is_asked: bool,
    ) -> Result<Sources<'a>> {
        let uplift = terms.uplift.unwrap_or(self.policy_for(list)?.uplift);
        Ok(Sources {
            list,
            locked: terms.locked.clone().filter(|_| is_asked),
            policy: Policy { uplift, sell_currency: Some(currency), ..terms.policy.clone() },
            own_rules: terms.own_rules,
            promotions: terms.promotions.clone(),
        })
    }

    pub(super) fn put_on_way(&self, record: &mut QuoteRecord, way: ChosenWay) -> Result<Vec<Movement>> {
        let draft = Edit::new(way.asked, way.draft).apply(&record.draft)?;
        record.check = None;
        if way.list == record.list {
            self.edit(record, draft)?;
        } else {
            let list = self.load_list(way.list)?;
            if list.demo != record.demo {
                return Err(outdated());
            }
            self.keeping_own_rules(record, |it| self.reprice(it, list, draft, self.current_customer(it)?))?;
        }
        let holds = record.figures.three_years.is_some_and(|three_years| three_years.cost == way.cost);
        // The user has just seen what the way moves.
        if holds && record.figures.mistakes().is_empty() { Ok(Vec::new()) } else { Err(outdated()) }
    }

    /// The quote's list, which may be `file`, or may have been removed.
    fn home_of(&self, record: &QuoteRecord, file: Option<&LoadedList>) -> Result<Home> {
        if let Some(list) = self.lists()?.iter().find(|list| list.id == record.list) {
            return Ok(Home::stored(list));
        }
        let file = file.filter(|_| record.list == NO_LIST);
        let blank = PriceList::new(record.basis.currency, Vec::new());
        Ok(Home {
            list: record.list,
            name: record.list_name.clone(),
            supplier: file.map_or(record.basis.supplier, |file| file.supplier),
            demo: record.demo,
            month: file.and_then(|file| file.month),
            market: Market::of(file.map_or(&blank, |file| file)),
        })
    }
}

fn cheapest(mut quoted: UnsavedQuote, advice: &Advice, supplies: Vec<Supply>) -> Result<UnsavedQuote> {
    let Some(way) = advice.best() else { return Ok(quoted) };
    let Some(mut supply) = supplies.into_iter().find(|supply| supply.list == way.list) else {
        return Ok(quoted);
    };
    supply.basis.take_promotions(&way.draft, &quoted.promotions);
    quoted.quote = supply.basis.price(&way.draft, &quoted.promotions, None)?;
    *quoted.record = QuoteRecord {
        list: way.list,
        list_name: supply.list_name,
        draft: way.draft.clone(),
        basis: supply.basis,
        check: None,
        figures: quoted.quote.clone(),
        ..*quoted.record
    };
    Ok(quoted)
}

fn outdated() -> Error {
    let message =
        "The quote or its prices have changed since this way was worked out. Choose from the new advice.";
    Error::input("way-outdated", message)
}
