//! Gathers a basis for each outlet of each draft, and asks the adviser.

use std::{collections::BTreeMap, sync::Arc};

use pricedesk_core::{
    Currency, Customer, LEAST_COMMITTED_LICENCES, Month, Note, Percent, Policy, Promotion, QuoteBasis,
    QuoteDraft, SupplierId,
    adviser::{Advice, Question, Supply},
};

use super::outlets::{Outlet, Outlets};
use crate::{
    App, Date, Result,
    lists::{ListSummary, LoadedList, Market},
};

/// A draft, and the prices that it was asked for at.
pub(crate) struct Asked {
    pub(crate) draft: QuoteDraft,
    pub(crate) basis: QuoteBasis,
    /// The customer as a repricing would find them today.
    pub(crate) customer: Option<Customer>,
    pub(crate) home: Home,
}

/// The list that a draft was asked for from. It may be a file, or have been removed.
#[derive(Clone)]
pub(crate) struct Home {
    pub(crate) list: u32,
    pub(crate) name: String,
    pub(crate) supplier: Option<SupplierId>,
    pub(crate) demo: bool,
    pub(crate) month: Option<Month>,
    pub(crate) market: Market,
}

/// What holds for every list that is compared.
pub(crate) struct Terms {
    pub(crate) policy: Policy,
    /// Whether the policy's rules stand in for the stored ones.
    pub(crate) own_rules: bool,
    /// In place of each supplier's.
    pub(crate) uplift: Option<Percent>,
    pub(crate) promotions: Vec<Promotion>,
    pub(crate) price_rise: Percent,
    /// The list that was asked for, where it is not a stored one.
    pub(crate) file: Option<Arc<LoadedList>>,
    /// In place of the stored 3YC lists of the supplier that was asked for.
    pub(crate) locked: Option<Arc<LoadedList>>,
}

/// One draft on its way to the adviser.
struct Enquiry<'a> {
    asked: &'a Asked,
    /// With its products by id, early and under a commitment, so that its bases get every row that a way may need.
    widest: QuoteDraft,
    by_id: QuoteDraft,
    currency: Currency,
    today: Date,
    outlets: Vec<Outlet<'a>>,
    left_out: Vec<Note>,
    bases: Vec<QuoteBasis>,
}

impl Home {
    pub(crate) fn stored(list: &ListSummary) -> Self {
        let ListSummary { id, supplier, demo, month, .. } = *list;
        Self {
            list: id,
            name: list.name.clone(),
            supplier: Some(supplier),
            demo,
            month,
            market: list.market(),
        }
    }
}

impl App {
    /// Today's stored rules, codes and price rise.
    pub(crate) fn terms(&self, demo: bool) -> Result<Terms> {
        Ok(Terms {
            policy: self.policy()?,
            own_rules: false,
            uplift: None,
            promotions: self.promotions(demo)?,
            price_rise: self.price_rise()?,
            file: None,
            locked: None,
        })
    }

    /// The advice for one draft, and the supplies that its ways are priced on.
    pub(crate) fn advise_one(&self, asked: &Asked, terms: &Terms) -> Result<(Advice, Vec<Supply>)> {
        let stored = self.lists()?;
        let mut enquiries = [self.enquiry(asked, terms, &stored)?];
        self.gather(&mut enquiries, terms, &stored)?;
        let [mut enquiry] = enquiries;
        let supplies = enquiry.supplies(&stored);
        Ok((enquiry.advice(supplies.clone(), terms)?, supplies))
    }

    /// The advice for each draft. Each list is read once for all of them.
    pub(super) fn advise_all(&self, asked: &[Asked], terms: &Terms) -> Result<Vec<Advice>> {
        let stored = self.lists()?;
        let mut enquiries =
            asked.iter().map(|asked| self.enquiry(asked, terms, &stored)).collect::<Result<Vec<_>>>()?;
        self.gather(&mut enquiries, terms, &stored)?;
        let advise = |mut enquiry: Enquiry| {
            let supplies = enquiry.supplies(&stored);
            enquiry.advice(supplies, terms)
        };
        enquiries.into_iter().map(advise).collect()
    }

    fn enquiry<'a>(&self, asked: &'a Asked, terms: &Terms, stored: &'a [ListSummary]) -> Result<Enquiry<'a>> {
        let (today, quote) = (self.today(), asked.basis.price_briefly(&asked.draft, &[])?);
        let (currency, _) = asked.basis.policy_for(&asked.draft).conversion(asked.basis.currency)?;
        let policy =
            Policy { sell_currency: Some(currency), rates: terms.policy.rates.clone(), ..Policy::default() };
        let (outlets, left_out) =
            Outlets { stored, asked, quote: &quote, policy: &policy, codes: &terms.promotions, today }.all();
        let by_id = asked.draft.with_product_ids(&quote);
        let widest = QuoteDraft {
            commit: by_id.commit.or(Some(LEAST_COMMITTED_LICENCES)),
            order_date: by_id.order_date.or(outlets.iter().find_map(|outlet| outlet.early)),
            ..by_id.clone()
        };
        let bases = outlets.iter().map(|_| asked.basis.clone()).collect();
        Ok(Enquiry { asked, widest, by_id, currency, today, outlets, left_out, bases })
    }

    /// Gives each outlet its basis: a new one from another list, or the draft's own with a commitment's prices.
    fn gather(&self, enquiries: &mut [Enquiry], terms: &Terms, stored: &[ListSummary]) -> Result<()> {
        let mut by_list = BTreeMap::<_, Vec<_>>::new();
        for Enquiry { asked, widest, currency, outlets, bases, .. } in enquiries {
            let is_committed =
                asked.draft.commit.is_some() || asked.basis.customer.commitment_on(self.today()).is_some();
            for (outlet, basis) in outlets.iter().zip(bases) {
                let (list, anew) = outlet.list().map_or((asked.home.list, false), |list| (list.id, true));
                if anew || !is_committed || outlet.early.is_some() {
                    by_list.entry((list, anew, *currency)).or_default().push((*asked, &*widest, basis));
                }
            }
        }
        for ((id, anew, currency), mut group) in by_list {
            let list = match &terms.file {
                _ if stored.iter().any(|list| list.id == id) => self.load_list(id)?,
                Some(file) => file.clone(),
                None => continue,
            };
            let sources = self.sources_on(terms, &list, currency, !anew)?;
            if anew {
                let blank = self.blank_basis(&sources)?;
                for (asked, _, basis) in &mut group {
                    **basis = blank.clone().for_customer(asked.customer.clone());
                    basis.history_known = asked.basis.history_known || asked.draft.customer.is_some();
                }
            }
            let mut parts: Vec<_> = group.into_iter().map(|(_, draft, basis)| (draft, basis)).collect();
            self.assemble(&sources, &mut parts)?;
        }
        Ok(())
    }
}

impl Enquiry<'_> {
    fn supplies(&mut self, stored: &[ListSummary]) -> Vec<Supply> {
        let home = &self.asked.home;
        let of_home = stored.iter().find(|list| Some(list.supplier) == home.supplier);
        let supply = |(outlet, basis): (&Outlet, QuoteBasis)| Supply {
            list: outlet.list().map_or(home.list, |list| list.id),
            list_name: outlet.list().map_or(&home.name, |list| &list.name).clone(),
            supplier: outlet.list().or(of_home).map_or(&home.name, |list| &list.supplier_name).clone(),
            other_supplier: outlet.list().is_some_and(|list| Some(list.supplier) != home.supplier),
            basis,
            holds: outlet.holds,
            early: outlet.early,
            notes: outlet.notes.clone(),
        };
        self.outlets.iter().zip(std::mem::take(&mut self.bases)).map(supply).collect()
    }

    fn advice(self, mut supplies: Vec<Supply>, terms: &Terms) -> Result<Advice> {
        let later = self.outlets[0].list();
        let draft = if later.is_some() { &self.by_id } else { &self.asked.draft };
        let question =
            Question { draft, codes: &terms.promotions, price_rise: terms.price_rise, today: self.today };
        let mut advice = question.advise(supplies.remove(0), supplies)?;
        advice.draft.clone_from(&self.asked.draft);
        if !advice.ways.is_empty() || !advice.left_out.is_empty() {
            advice.left_out.extend(self.left_out);
        }
        if let Some((list, way)) = later.zip(advice.ways.iter_mut().find(|way| way.asked)) {
            let (later, own) = (&list.name, &self.asked.home.name);
            let message = message!("On the anniversary the prices of “{later}” hold, not those of “{own}”.");
            way.strings.insert(0, Note::info("list-later", message));
        }
        Ok(advice)
    }
}
