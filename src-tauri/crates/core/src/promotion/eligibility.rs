use jiff::civil::Date;
use rust_decimal::Decimal;

use super::{
    Buyer, Category, Outcome, Phase, Promotion,
    terms::{fixed_value, is_discount},
};
use crate::{Country, Currency, Message, Money, Note, ProductId, Segment};

/// Why a code does not apply, from the reason furthest from applying to the nearest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Refusal {
    OtherCountry,
    OtherSegment,
    NotStarted,
    Expired,
    NotCovered,
    Unsupported,
    NoValue,
    IntroOwned,
    AlreadyUsed,
}

impl Refusal {
    /// The code of the note that explains it.
    pub fn code(self) -> &'static str {
        match self {
            Self::NotStarted => "promo-not-started",
            Self::Expired => "promo-expired",
            Self::OtherCountry | Self::OtherSegment | Self::NotCovered => "promo-not-covered",
            Self::Unsupported => "promo-unsupported",
            Self::NoValue => "promo-no-value",
            Self::IntroOwned => "promo-intro-owned",
            Self::AlreadyUsed => "promo-already-used",
        }
    }

    /// The reason in a few words, for a table's cell.
    pub fn label(self) -> &'static str {
        match self {
            Self::OtherCountry => "Not offered in this country",
            Self::OtherSegment | Self::NotCovered => "Not covered by this code",
            Self::NotStarted => "This code has not started",
            Self::Expired => "This code has expired",
            Self::Unsupported => "This code changes no price",
            Self::NoValue => "No amount for this country and currency",
            Self::IntroOwned => "The customer has owned this product",
            Self::AlreadyUsed => "The customer has used this code",
        }
    }
}

/// An outcome with its value chosen.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Effect {
    Times(Decimal),
    Less(Money),
    Becomes(Money),
}

impl Effect {
    /// The promotional list price, unrounded.
    pub(crate) fn on(self, list: Money) -> Decimal {
        match self {
            Self::Times(factor) => list.0 * factor,
            Self::Less(amount) => (list.0 - amount.0).max(Decimal::ZERO),
            Self::Becomes(price) => price.0,
        }
    }
}

/// A promotion with everything decided that does not depend on the offer.
#[derive(Debug, Clone)]
pub(crate) struct Candidate {
    pub(crate) promotion: Promotion,
    effect: Result<Effect, Refusal>,
    out_of_date: Option<Refusal>,
    spent: bool,
    currency: Currency,
    pub(crate) country: Option<Country>,
}

impl Candidate {
    pub(crate) fn new(promotion: Promotion, currency: Currency, buyer: &Buyer, today: Date) -> Self {
        let mut uses = buyer
            .history
            .iter()
            .flat_map(|history| &history.used)
            .filter(|used| promotion.was_used(&used.code, used.date));
        let spent = promotion.lock_end.is_none() && uses.clone().next().is_some();
        let used_in_time =
            uses.any(|used| used.date.zip(promotion.end).is_none_or(|(date, end)| date <= end));
        let out_of_date = match promotion.phase(today) {
            Phase::Upcoming => Some(Refusal::NotStarted),
            Phase::Live => None,
            Phase::Locked if used_in_time => None,
            Phase::Locked | Phase::Expired => Some(Refusal::Expired),
        };
        let effect = effect(&promotion, currency, buyer.country);
        Self { promotion, effect, out_of_date, spent, currency, country: buyer.country }
    }

    /// What the promotion does to this product, or the first condition that fails. The caller knows whether it
    /// `is_covered`, which would take a pass over the promotion's products here.
    pub(crate) fn try_on(
        &self,
        product: &ProductId,
        is_covered: bool,
        segment: Option<Segment>,
        buyer: &Buyer,
    ) -> Result<Effect, Refusal> {
        let promotion = &self.promotion;
        if let Some(refusal) = self.out_of_date {
            return Err(refusal);
        }
        if promotion.country.is_some() && promotion.country != self.country {
            return Err(Refusal::OtherCountry);
        }
        if promotion.segment.is_some() && promotion.segment != segment {
            return Err(Refusal::OtherSegment);
        }
        if !is_covered {
            return Err(Refusal::NotCovered);
        }
        let effect = self.effect?;
        let owned = || buyer.history.as_ref().is_some_and(|history| history.owned.contains(product));
        if promotion.category == Category::Intro && owned() {
            return Err(Refusal::IntroOwned);
        }
        if self.spent { Err(Refusal::AlreadyUsed) } else { Ok(effect) }
    }

    /// The refusal as a sentence.
    pub(crate) fn explain(&self, refusal: Refusal) -> Note {
        let Promotion { code, start, end, lock_end, country, segment, .. } = &self.promotion;
        let message = match (refusal, self.country) {
            (Refusal::NotStarted, _) => message!("{code} has not started: it applies from {}.", day(start)),
            (Refusal::Expired, _) if lock_end.is_some() => message!(
                "{code} has expired: it ended on {}. Only customers who used it by then keep it, until {}.",
                day(end),
                day(lock_end)
            ),
            (Refusal::Expired, _) => message!("{code} has expired: it ended on {}.", day(end)),
            (Refusal::NotCovered, _) => message!("Not covered by {code}."),
            (Refusal::OtherSegment, _) => {
                message!("Not covered by {code}, which is for the {} segment.", shown(segment))
            }
            (Refusal::OtherCountry, Some(buyer)) => {
                message!("{code} is for buyers in {}, not in {buyer}.", shown(country))
            }
            (Refusal::OtherCountry, None) => {
                message!("{code} is for buyers in {}. Choose the buyer's country.", shown(country))
            }
            (Refusal::NoValue, Some(buyer)) => {
                message!("{code} has no amount in {} for buyers in {buyer}.", self.currency)
            }
            (Refusal::NoValue, None) => {
                message!("{code} has a different amount in each country. Choose the buyer's country.")
            }
            (Refusal::Unsupported, _) => {
                message!("{code} is of a kind that Pricedesk cannot price. Standard prices stand.")
            }
            (Refusal::IntroOwned, _) => {
                message!("{code} is only for customers who never owned this product.")
            }
            (Refusal::AlreadyUsed, _) => {
                message!("The customer has already used {code}, which works only once.")
            }
        };
        match refusal {
            Refusal::NotCovered | Refusal::OtherSegment => Note::info(refusal.code(), message),
            _ => Note::warning(refusal.code(), message),
        }
    }
}

fn day(date: &Option<Date>) -> Message {
    date.map(|date| message!("{date}")).unwrap_or_default()
}

fn shown(value: &Option<impl ToString>) -> String {
    value.as_ref().map(ToString::to_string).unwrap_or_default()
}

fn effect(promotion: &Promotion, currency: Currency, country: Option<Country>) -> Result<Effect, Refusal> {
    let fixed = |values| match fixed_value(values, currency, country) {
        Some(amount) if amount >= Money::ZERO => Ok(amount),
        Some(_) => Err(Refusal::Unsupported),
        None => Err(Refusal::NoValue),
    };
    match &promotion.outcome {
        _ if promotion.category == Category::DealRegistration => Err(Refusal::Unsupported),
        Outcome::Percentage { percent } if is_discount(*percent) => {
            Ok(Effect::Times(Decimal::ONE - percent.fraction()))
        }
        Outcome::FixedDiscount { values } => fixed(values).map(Effect::Less),
        Outcome::FixedPrice { values } => fixed(values).map(Effect::Becomes),
        Outcome::Percentage { .. } | Outcome::Unsupported { .. } => Err(Refusal::Unsupported),
    }
}
