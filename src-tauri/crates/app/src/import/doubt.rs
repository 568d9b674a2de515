//! The question about a list whose costs are hard to believe.

use pricedesk_core::{Doubt, Message, Note, Parts, PriceList, Yardstick};
use serde::Serialize;
use ts_rs::TS;

use super::{ImportOptions, PricePer};
use crate::{
    App, Error, Result,
    lists::{ListSummary, Market, file, in_force, whole_lists},
    suppliers::Sender,
};

/// Costs that are not used until the user has had a look.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct PriceDoubt {
    /// What is off, against what, with an example.
    pub cause: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub cause_parts: Parts,
    /// The reading of the prices that would put them right, where they are about twelve times off.
    pub price_per: Option<PricePer>,
}

/// What holding a list against its street prices and its supplier's previous list gave.
#[derive(Default)]
pub(super) struct Verdict {
    pub(super) doubt: Option<PriceDoubt>,
    /// About a few rows, or about costs that the user has accepted.
    pub(super) note: Option<Note>,
    /// Whether the user stands by costs that are in doubt.
    pub(super) accepted: bool,
}

impl PriceDoubt {
    /// The doubt as an error: the cause, and for the command line the flag that settles it.
    pub(super) fn into_error(self) -> Error {
        let (code, remedy) = match self.price_per {
            Some(PricePer::Month) => (
                "price-per-needed",
                "If they are a month's, add --price-per month; if they are right as they are, --price-per year.",
            ),
            Some(PricePer::Year) => (
                "price-per-needed",
                "They are read as a month's. If they are a year's, add --price-per year; if they are right, --accept-prices.",
            ),
            None => (
                "prices-doubted",
                "Check the cost's column (--column) and the decimal mark (--decimal-mark). If they are right, add --accept-prices.",
            ),
        };
        Error::input(code, Message::of(&self.cause, &self.cause_parts).advise(remedy, ""))
    }
}

impl App {
    /// Checks a list that has been read. `itself` is the stored list that came from the same file.
    pub(super) fn verdict_on(
        &self,
        list: &PriceList,
        sender: &Sender,
        options: &ImportOptions,
        itself: Option<u32>,
    ) -> Result<Verdict> {
        let summary = self.list_before(list, sender, itself)?;
        let previous = summary.as_ref().map(|previous| self.load_list(previous.id)).transpose()?;
        let Some(doubt) = Doubt::about(list, previous.as_deref().map(|it| &**it)) else {
            return Ok(Verdict::default());
        };
        let cause = cause(&doubt, list, summary.as_ref());
        if !doubt.is_widespread() {
            return Ok(Verdict { note: Some(Note::warning("prices-odd", cause)), ..Verdict::default() });
        }

        let monthly = list.offers.iter().any(|offer| offer.id == doubt.example.0 && offer.per_month);
        let price_per = match (doubt.factor, doubt.too_high, monthly) {
            (Some(12), false, false) => Some(PricePer::Month),
            (Some(12), true, true) if doubt.yardstick == Yardstick::Previous => Some(PricePer::Year),
            _ => None,
        };
        let said_yearly =
            price_per == Some(PricePer::Month) && options.choices.price_per == Some(PricePer::Year);
        // A supplier whose costs stood so to street last time, by the user's word, is not asked about again.
        let as_before = match summary.zip(previous) {
            Some((summary, previous)) if doubt.yardstick == Yardstick::Street => {
                let kind = |doubt: &Doubt| (doubt.too_high, doubt.factor);
                let accepted = self
                    .store
                    .read(|db| file::of(db, summary.id))?
                    .is_some_and(|it| it.options.accept_prices);
                accepted && Doubt::about(&previous, None).is_some_and(|then| kind(&then) == kind(&doubt))
            }
            _ => false,
        };
        Ok(if options.accept_prices || said_yearly || as_before {
            let note = Note::info("prices-accepted", message!("{cause} They are used as they are."));
            Verdict { doubt: None, note: Some(note), accepted: true }
        } else {
            Verdict {
                doubt: Some(PriceDoubt { cause: cause.text, cause_parts: cause.parts, price_per }),
                ..Verdict::default()
            }
        })
    }

    /// The supplier's list that holds in this one's month, or else its earliest.
    fn list_before(
        &self,
        list: &PriceList,
        sender: &Sender,
        itself: Option<u32>,
    ) -> Result<Option<ListSummary>> {
        let Some(supplier) = sender.known() else { return Ok(None) };
        let (stored, market) = (self.lists()?, Market::of(list));
        let others = whole_lists(&stored, supplier.id, &market).filter(|other| Some(other.id) != itself);
        Ok(in_force(others.clone(), list.month).or(others.last()).cloned())
    }
}

fn cause(doubt: &Doubt, list: &PriceList, previous: Option<&ListSummary>) -> Message {
    let Doubt { offers, compared, example: (id, cost, other), .. } = doubt;
    let yardstick = match previous.filter(|_| doubt.yardstick == Yardstick::Previous) {
        Some(previous) => message!("those of “{}”", previous.name),
        None => "the street prices".into(),
    };
    let how = match (doubt.factor, doubt.too_high) {
        (None, _) => "above".into(),
        (Some(factor), true) => message!("about {factor} times"),
        (Some(factor), false) => message!("about {factor} times lower than"),
    };
    let which = if offers == compared {
        "The costs".into()
    } else {
        message!("For {offers} of {compared} offers, the costs")
    };
    let currency = list.currency;
    message!("{which} are {how} {yardstick}: {id} costs {cost} {currency} against {other} {currency}.")
}
