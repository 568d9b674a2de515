use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    difference::{counterparts, products, to},
    profile_facts::ProfileFact,
};
use crate::{Customer, HasLocalIds, ProductId, Redemption, Subscription, Translation};

/// What somebody said about a customer on a day.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statement {
    pub date: Date,
    pub source: StatementSource,
    /// All that the source has said up to now. Its next statement is compared with this.
    pub(super) says: Customer,
    /// The parts of `says` that are news. The others are not applied, so that they undo no sale.
    pub(super) news: Vec<Fact>,
    /// Whether its import has been undone. It then counts for nothing, and only keeps its place.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) undone: bool,
}

/// Who made a statement.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum StatementSource {
    Typed,
    Imported,
    Synced,
    /// The customer's record as a release without sales kept it.
    Upgraded,
}

/// A part of a customer that can be stated by itself.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Fact {
    Name,
    AdobeId,
    Profile(ProfileFact),
    Country,
    Segment,
    SubSegments,
    LargeAgency,
    LinkedMembership,
    HomeCurrency,
    Left,
    Supplier,
    LicenceLevel,
    ConsumableLevel,
    DiscountCodes,
    Commitment,
    CommitmentRequest,
    RecommitmentRequest,
    /// Further locked prices. No statement takes any away.
    LockedPrices,
    ExtendedTerm,
    /// With the renewal date that an early renewal leaves.
    Anniversary,
    /// All about a product's subscriptions, or that there are none.
    Subscription(ProductId),
    /// The same within one deployment of a global customer, or at their home.
    Deployed(ProductId, Option<String>),
    /// That there are no subscriptions but the statement's.
    NoOthers,
    Seats(ProductId),
    Renewing(ProductId),
    /// A subscription's name and ids.
    Labels(ProductId),
    OnceOwned(ProductId),
    UsedCode(Redemption),
}

impl Statement {
    /// States just what was changed from `shown` to `wanted`; nothing where they are the same.
    pub fn of_change(
        shown: &Customer,
        wanted: &Customer,
        source: StatementSource,
        date: Date,
    ) -> Option<Self> {
        let mut news = changed_details(shown, wanted);
        news.extend((shown.dates() != wanted.dates()).then_some(Fact::Anniversary));
        let mut seen = Vec::new();
        for product in wanted.subscriptions.iter().chain(&shown.subscriptions).map(|it| it.offer_id.product())
        {
            if !seen.contains(&product) {
                news.extend(changed_subscription(shown, wanted, &product));
                seen.push(product);
            }
        }
        let says = Customer { id: None, renewed: None, overdue: None, ..wanted.clone() };
        (!news.is_empty()).then_some(Self { date, source, says, news, undone: false })
    }

    /// All that the source has said up to now.
    pub fn says(&self) -> &Customer {
        &self.says
    }

    /// The customer's name, where that is news.
    pub fn new_name(&self) -> Option<&str> {
        self.news.contains(&Fact::Name).then_some(self.says.name.as_str())
    }

    /// Whether it says how many seats of the product are held.
    pub(super) fn states_seats(&self, product: &ProductId) -> bool {
        self.news.iter().any(|fact| match fact {
            Fact::Subscription(stated) | Fact::Deployed(stated, _) | Fact::Seats(stated) => stated == product,
            other => *other == Fact::NoOthers,
        })
    }
}

impl HasLocalIds for Statement {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.says.translate(to);
    }
}

/// The facts that differ, other than the anniversary and the subscriptions.
pub(super) fn changed_details(old: &Customer, new: &Customer) -> Vec<Fact> {
    let codes = |it: &Customer| (it.licences.discount_code.clone(), it.consumables.discount_code.clone());
    let details = [
        (Fact::Name, old.name != new.name),
        (Fact::AdobeId, old.adobe_id != new.adobe_id),
        (Fact::Country, old.country != new.country),
        (Fact::Segment, old.segment != new.segment),
        (Fact::SubSegments, old.sub_segments != new.sub_segments),
        (Fact::LargeAgency, old.large_agency != new.large_agency),
        (Fact::LinkedMembership, old.linked_membership != new.linked_membership),
        (Fact::HomeCurrency, old.home_currency != new.home_currency),
        (Fact::Left, old.left != new.left),
        (Fact::ExtendedTerm, old.extended_term != new.extended_term),
        (Fact::RecommitmentRequest, old.recommitment_request != new.recommitment_request),
        (Fact::LockedPrices, new.locked_prices.iter().any(|price| !old.locked_prices.contains(price))),
        (Fact::Supplier, old.supplier != new.supplier),
        (Fact::LicenceLevel, old.licences.level != new.licences.level),
        (Fact::ConsumableLevel, old.consumables.level != new.consumables.level),
        (Fact::DiscountCodes, codes(old) != codes(new)),
        (Fact::Commitment, old.commitment != new.commitment),
        (Fact::CommitmentRequest, old.commitment_request != new.commitment_request),
    ];
    let details = details.into_iter().filter_map(|(fact, differs)| differs.then_some(fact));
    let details = details.chain(old.profile.changes_to(&new.profile).into_iter().map(Fact::Profile));
    let owned = in_one_only(&old.once_owned, &new.once_owned).map(Fact::OnceOwned);
    details.chain(owned).chain(in_one_only(&old.used_codes, &new.used_codes).map(Fact::UsedCode)).collect()
}

fn in_one_only<'a, T: PartialEq + Clone>(one: &'a [T], other: &'a [T]) -> impl Iterator<Item = T> + 'a {
    one.iter().filter(|it| !other.contains(it)).chain(other.iter().filter(|it| !one.contains(it))).cloned()
}

fn changed_subscription(old: &Customer, new: &Customer, product: &ProductId) -> Vec<Fact> {
    match (to(&old.subscriptions, product).as_slice(), to(&new.subscriptions, product).as_slice()) {
        (old, new) if old == new => Vec::new(),
        ([old], [new]) => {
            let renewing = |it: &Subscription| {
                (
                    it.renews,
                    it.renewal_quantity,
                    it.opted_code.clone(),
                    it.high_growth,
                    it.renewed_quantity,
                    it.lapsed,
                )
            };
            let labels = |it: &Subscription| {
                (it.name.clone(), it.adobe_id.clone(), it.offer_id.clone(), it.deployment.clone())
            };
            let parts = [
                (old.quantity != new.quantity).then(|| Fact::Seats(product.clone())),
                (renewing(old) != renewing(new)).then(|| Fact::Renewing(product.clone())),
                (labels(old) != labels(new)).then(|| Fact::Labels(product.clone())),
            ];
            parts.into_iter().flatten().collect()
        }
        _ => vec![Fact::Subscription(product.clone())],
    }
}

impl Customer {
    /// The anniversary, and the renewal date after an early renewal.
    pub(super) fn dates(&self) -> (Option<Date>, Option<Date>) {
        (self.anniversary, self.renewal_date)
    }

    /// Takes one fact over from `says`.
    pub(super) fn take_fact(&mut self, fact: &Fact, says: &Self) {
        match fact {
            Fact::Name => self.name.clone_from(&says.name),
            Fact::AdobeId => self.adobe_id.clone_from(&says.adobe_id),
            Fact::Profile(fact) => self.profile.take(fact, &says.profile),
            Fact::Country => self.country = says.country,
            Fact::Segment => self.segment = says.segment,
            Fact::SubSegments => self.sub_segments.clone_from(&says.sub_segments),
            Fact::LargeAgency => self.large_agency = says.large_agency,
            Fact::LinkedMembership => self.linked_membership.clone_from(&says.linked_membership),
            Fact::HomeCurrency => self.home_currency = says.home_currency,
            Fact::Left => self.left = says.left,
            Fact::ExtendedTerm => self.extended_term = says.extended_term,
            Fact::RecommitmentRequest => self.recommitment_request.clone_from(&says.recommitment_request),
            Fact::LockedPrices => self.keep_prices(&says.locked_prices),
            Fact::Supplier => self.supplier = says.supplier,
            Fact::LicenceLevel => self.licences.level = says.licences.level,
            Fact::ConsumableLevel => self.consumables.level = says.consumables.level,
            Fact::DiscountCodes => {
                self.licences.discount_code.clone_from(&says.licences.discount_code);
                self.consumables.discount_code.clone_from(&says.consumables.discount_code);
            }
            Fact::Commitment => self.commitment.clone_from(&says.commitment),
            Fact::CommitmentRequest => self.commitment_request.clone_from(&says.commitment_request),
            Fact::Anniversary => (self.anniversary, self.renewal_date) = says.dates(),
            Fact::Subscription(product) => self.take_subscriptions(product, says),
            Fact::Deployed(product, site) => {
                self.take_rows(says, |held| {
                    held.offer_id.product() == *product && held.deployment_id() == site.as_deref()
                });
            }
            Fact::NoOthers => {
                let stated = products(&says.subscriptions);
                self.subscriptions.retain(|held| stated.contains(&held.offer_id.product()));
            }
            Fact::Seats(product) if self.subscription(product).is_none() => {
                self.take_subscriptions(product, says);
            }
            Fact::Seats(product) => self.take_part(product, says, |held, said| held.quantity = said.quantity),
            Fact::Renewing(product) => self.take_part(product, says, |held, said| {
                (held.renews, held.renewal_quantity) = (said.renews, said.renewal_quantity);
                held.opted_code.clone_from(&said.opted_code);
                (held.high_growth, held.renewed_quantity, held.lapsed) =
                    (said.high_growth, said.renewed_quantity, said.lapsed);
            }),
            Fact::Labels(product) => self.take_part(product, says, |held, said| {
                held.name.clone_from(&said.name);
                held.adobe_id.clone_from(&said.adobe_id);
                held.offer_id.clone_from(&said.offer_id);
                held.deployment.clone_from(&said.deployment);
            }),
            Fact::OnceOwned(product) => follow(&mut self.once_owned, &says.once_owned, product),
            Fact::UsedCode(used) => follow(&mut self.used_codes, &says.used_codes, used),
        }
    }

    fn take_subscriptions(&mut self, product: &ProductId, says: &Self) {
        self.take_rows(says, |held| held.offer_id.product() == *product);
    }

    fn take_rows(&mut self, says: &Self, is_it: impl Fn(&Subscription) -> bool) {
        let place = self.subscriptions.iter().position(&is_it).unwrap_or(self.subscriptions.len());
        self.subscriptions.retain(|held| !is_it(held));
        self.subscriptions
            .splice(place..place, says.subscriptions.iter().filter(|said| is_it(said)).cloned());
    }

    fn take_part(&mut self, product: &ProductId, says: &Self, take: fn(&mut Subscription, &Subscription)) {
        let pairs = counterparts(&mut self.subscriptions, &says.subscriptions);
        pairs
            .filter(|(held, _)| held.offer_id.product() == *product)
            .for_each(|(held, said)| take(held, said));
    }
}

/// Puts `item` in `own` or takes it out, as `theirs` has it or not.
fn follow<T: PartialEq + Clone>(own: &mut Vec<T>, theirs: &[T], item: &T) {
    if !theirs.contains(item) {
        own.retain(|other| other != item);
    } else if !own.contains(item) {
        own.push(item.clone());
    }
}
