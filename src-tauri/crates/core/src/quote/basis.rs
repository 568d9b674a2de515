use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{
    Catalogue, Quote, QuoteDraft, RowSource, UncountedProduct, UpgradePath, calculation::Calculation,
    catalogue::named, last_prices::PriceSold, rows::Row, upgrade::PricePaid,
};
use crate::{
    Currency, Customer, Invalid, Language, Month, Offer, OfferId, Order, Origin, Policy, PriceList,
    ProductId, Promotion, Scope, Segment, SupplierId, same_code,
};

/// How many products an ambiguous name is shown to fit.
const EXAMPLES: usize = 3;

/// A copy of everything that a quote's figures depend on.
///
/// A saved quote keeps its basis, so it can be edited at its own prices whatever becomes of the list, the rules
/// or the customer. Rows, rules and promotions are only ever added; repricing starts a new basis.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuoteBasis {
    /// The day of pricing.
    pub date: Date,
    /// The list's currency.
    pub currency: Currency,
    pub(super) origin: Origin,
    pub(super) segment: Option<Segment>,
    #[serde(default)]
    pub(super) month: Option<Month>,
    /// The month of the rows from [`RowSource::Later`].
    #[serde(default)]
    pub(super) later_month: Option<Month>,
    /// The list's supplier, whose locked prices alone apply.
    #[serde(default)]
    pub supplier: Option<SupplierId>,
    pub policy: Policy,
    /// The company's language, for a customer who has none.
    #[serde(default)]
    pub language: Language,
    pub customer: Customer,
    /// Whether `customer` holds all that was owned and used, so that codes can be judged by it.
    pub history_known: bool,
    pub uncounted: Vec<UncountedProduct>,
    /// Adobe's paths from the product that is upgraded. Nothing where they are not known.
    #[serde(default)]
    pub upgrade_paths: Option<Vec<UpgradePath>>,
    /// What the customer paid for the seats that are upgraded, the latest sale first.
    #[serde(default)]
    pub(super) paid: Vec<PricePaid>,
    /// For a renewal: the prices of the customer's sales. Nothing until they have been copied.
    #[serde(default)]
    pub(super) sold: Option<Vec<PriceSold>>,
    /// For a global customer: a basis for each other currency that a line is bought in.
    #[serde(default)]
    pub abroad: Vec<QuoteBasis>,
    pub(super) promotions: Vec<Promotion>,
    pub(super) rows: Vec<Row>,
    /// The scopes whose rules have been copied into `policy`. Nothing where that was copied whole.
    #[serde(default)]
    pub(super) ruled: Option<Vec<Scope>>,
}

impl QuoteBasis {
    /// A basis for an unknown customer, without rows or promotions yet.
    pub fn new(list: &PriceList, policy: Policy, date: Date) -> Self {
        Self {
            date,
            currency: list.currency,
            origin: list.origin,
            segment: list.segment,
            month: list.month,
            later_month: None,
            supplier: None,
            language: Language::default(),
            paid: Vec::new(),
            sold: None,
            abroad: Vec::new(),
            upgrade_paths: None,
            policy,
            customer: Customer::default(),
            history_known: false,
            uncounted: UncountedProduct::defaults(),
            promotions: Vec::new(),
            rows: Vec::new(),
            ruled: None,
        }
    }

    /// The same basis for this customer, or for an unknown one.
    pub fn for_customer(mut self, customer: Option<Customer>) -> Self {
        self.history_known = customer.is_some();
        (self.paid, self.sold, self.abroad) = (Vec::new(), None, Vec::new());
        self.customer = customer.unwrap_or_default();
        self.customer.join_rows();
        self.policy.rules.retain(|rule| rule.customer.is_none() || rule.customer == self.customer.id);
        self
    }

    /// Copies the rows of the draft's products, unless the basis has them from this source already.
    /// A list in another currency gives none.
    pub fn take_rows(&mut self, draft: &QuoteDraft, catalogue: &Catalogue, source: RowSource) {
        if catalogue.list.currency != self.currency {
            return;
        }
        if source == RowSource::Later {
            self.later_month = self.later_month.or(catalogue.list.month);
        }
        let wanted =
            if source == RowSource::Earlier { self.unlisted_subscriptions(draft) } else { Vec::new() };
        // A commitment locks the prices of all that the customer holds.
        let may_commit = draft.commit.is_some() || self.customer.commitment_request.is_some();
        let held = self
            .customer
            .subscriptions
            .iter()
            .filter(|_| may_commit && [RowSource::List, RowSource::Later].contains(&source));
        let held: Vec<_> = held
            .map(|held| held.offer_id.clone())
            .filter(|id| catalogue.offers(&id.product()).next().is_some())
            .collect();
        for text in draft.products().chain(held.iter().map(OfferId::as_str)) {
            let by_id = text.parse::<ProductId>().ok();
            let products = match source {
                _ if by_id.as_ref().is_some_and(|product| self.has_rows(product, source)) => continue,
                RowSource::Earlier => by_id.into_iter().filter(|product| wanted.contains(product)).collect(),
                RowSource::List => first_products(catalogue.meant_by(text, self.buyer_segment())),
                RowSource::Locked | RowSource::Later => match self.meant_by(text) {
                    listed if listed.is_empty() => by_id.into_iter().collect(),
                    listed => first_products(listed),
                },
            };
            for product in products {
                if !self.has_rows(&product, source) {
                    let copy = |(place, offer)| Row::copied(catalogue, place, offer, source);
                    self.rows.extend(catalogue.offers(&product).map(copy));
                }
            }
        }
        // Whether a subscription counts toward the level goes by its name, which a file or Adobe may not give.
        for held in self.customer.subscriptions.iter_mut().filter(|held| held.name.is_empty()) {
            if let Some((_, offer)) = catalogue.offers(&held.offer_id.product()).next() {
                held.name = offer.product.to_string();
            }
        }
    }

    /// The same basis with another list's rows for the draft. Locked prices stay.
    pub fn on_list(&self, draft: &QuoteDraft, catalogue: &Catalogue) -> Self {
        let mut basis = self.clone();
        basis.rows.retain(|row| row.source == RowSource::Locked);
        basis.later_month = None;
        basis.take_rows(draft, catalogue, RowSource::List);
        basis
    }

    /// Copies the terms of the codes that the draft and the customer name, unless the basis has them already.
    pub fn take_promotions(&mut self, draft: &QuoteDraft, known: &[Promotion]) {
        let typed = draft.lines.iter().filter_map(|line| line.typed_code());
        let opted = self.customer.subscriptions.iter().filter_map(|held| held.opted_code.as_deref());
        let used = self.customer.used_codes.iter().map(|used| used.code.as_str());
        for code in typed.chain(opted).chain(used) {
            if !self.promotions.iter().any(|kept| same_code(&kept.code, code)) {
                self.promotions
                    .extend(known.iter().filter(|promotion| same_code(&promotion.code, code)).cloned());
            }
        }
    }

    /// The draft's products that the customer subscribes to and that the basis has no row for.
    pub fn unlisted_subscriptions(&self, draft: &QuoteDraft) -> Vec<ProductId> {
        let products = draft.products().filter_map(|text| text.parse::<ProductId>().ok());
        let held = products.filter(|product| self.customer.subscription(product).is_some());
        held.filter(|product| self.rows_of(product).next().is_none()).collect()
    }

    /// Prices the draft. `known` serves to suggest codes; where `preview` prices a line, its amount is the cost.
    ///
    /// Only a policy that gives no prices is an error: mistakes in the draft are named in the quote.
    pub fn price(
        &self,
        draft: &QuoteDraft,
        known: &[Promotion],
        preview: Option<&Order>,
    ) -> Result<Quote, Invalid> {
        Ok(Calculation::new(self, draft, known)?.quote(preview))
    }

    /// The same figures and faults as [`QuoteBasis::price`], sooner: without the working, the hint, the suggestions and the prices to keep.
    pub fn price_briefly(&self, draft: &QuoteDraft, known: &[Promotion]) -> Result<Quote, Invalid> {
        Ok(Calculation::new(self, draft, known)?.briefly().quote(None))
    }

    /// Whether the customer's subscriptions are known, so that a line can be held against them.
    pub(super) fn knows_holdings(&self) -> bool {
        !self.customer.subscriptions.is_empty()
    }

    pub(super) fn buyer_segment(&self) -> Option<Segment> {
        self.customer.segment.or(self.segment)
    }

    pub(super) fn rows_of<'a>(&'a self, product: &ProductId) -> impl Iterator<Item = &'a Row> {
        // The cheap test first: this runs for every line over every row.
        let start = product.as_str().as_bytes();
        let begins = move |row: &&Row| {
            row.offer
                .id
                .as_str()
                .as_bytes()
                .get(..start.len())
                .is_some_and(|own| own.eq_ignore_ascii_case(start))
        };
        self.rows.iter().filter(begins).filter(|row| row.offer.id.product() == *product)
    }

    /// One offer of each kept product that `text` could mean.
    pub(super) fn meant_by(&self, text: &str) -> Vec<&Offer> {
        match text.parse().ok().and_then(|product| self.rows_of(&product).next()) {
            Some(row) => vec![&row.offer],
            None => named(
                self.rows.iter().map(|row| (&row.offer, row.product_line())),
                text,
                self.buyer_segment(),
            ),
        }
    }

    fn has_rows(&self, product: &ProductId, source: RowSource) -> bool {
        self.rows_of(product).any(|row| row.source == source)
    }
}

fn first_products(offers: Vec<&Offer>) -> Vec<ProductId> {
    offers.into_iter().take(EXAMPLES).map(|offer| offer.id.product()).collect()
}
