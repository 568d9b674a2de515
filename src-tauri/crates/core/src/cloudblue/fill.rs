use foldhash::HashMap;
use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Column, Entry, FilePricer, Mode, PRICE_PLACES, PriceFile, RECURRING, Row, Settings, period,
    tier::{RIVAL_PRICES, Tier, WITHDRAWN, preferred},
};
use crate::{Money, Note, Offer, OfferId, Percent, PriceList, ProductId, round_to};

/// What filling does to the user's file. Each of its rows is filled or is listed with its reason.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fill {
    /// The file with its new prices and dates.
    pub file: PriceFile,
    pub filled: Vec<FilledRow>,
    pub unmatched: Vec<Unfilled>,
    pub notes: Vec<Note>,
}

/// A row that gets the effective date and new prices.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct FilledRow {
    pub row: u32,
    pub offer_id: OfferId,
    pub product: String,
    /// The level as the trade says it.
    pub level: Option<String>,
    pub prices: Vec<PriceChange>,
}

/// A price before and after.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "FilledPrice")]
pub struct PriceChange {
    pub column: Column,
    pub old: Money,
    pub new: Money,
    /// The rise as a share of the old price.
    pub change: Option<Percent>,
}

/// A row that stays as it is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "UnmatchedRow")]
pub struct Unfilled {
    pub row: u32,
    pub mpn: String,
    /// The cell that stands in the way.
    pub column: Column,
    pub reason: String,
}

type Obstacle = (Column, String);

/// An offer with its tier, or with why a price file cannot express it.
type Tiered<'a> = (&'a Offer, Result<Tier, String>);

struct Filler<'a> {
    offers: HashMap<ProductId, Vec<Tiered<'a>>>,
    pricer: &'a FilePricer,
    mode: Mode,
    monthly_twelfth: bool,
    effective: Date,
}

/// Puts the list's prices and the date on each row that names one of its offers.
pub fn fill(
    mut file: PriceFile,
    list: &PriceList,
    pricer: &FilePricer,
    settings: &Settings,
    effective: Date,
) -> Fill {
    let mut offers: HashMap<_, Vec<_>> = HashMap::default();
    for offer in &list.offers {
        offers
            .entry(offer.id.product())
            .or_default()
            .push((offer, Tier::of(offer, list, &settings.vocabulary)));
    }
    let filler =
        Filler { offers, pricer, mode: file.mode(), monthly_twelfth: settings.monthly_twelfth, effective };

    let (mut filled, mut unmatched, mut used) = (Vec::new(), Vec::new(), Vec::new());
    let mut unruled = Column::PRICES.map(|column| (column, 0));
    for row in &mut file.rows {
        match filler.new_prices(row) {
            Ok((offer, prices)) => {
                for price in &prices {
                    row.set(price.column, Entry::Number(price.new.decimal()));
                }
                row.set(Column::EffectiveDate, Entry::Date(effective));
                for (column, count) in &mut unruled {
                    *count += usize::from(row.has(*column) && !pricer.has_rule(*column));
                }
                used.push(offer);
                filled.push(FilledRow {
                    row: row.number,
                    offer_id: offer.id.clone(),
                    product: offer.product.to_string(),
                    level: offer.id.level().map(|level| level.label()),
                    prices,
                });
            }
            Err((column, reason)) => unmatched.push(Unfilled {
                row: row.number,
                mpn: row.get(Column::Mpn).to_string(),
                column,
                reason,
            }),
        }
    }

    let mut notes = pricer.notes(&used);
    notes.extend(unruled.into_iter().filter(|(_, count)| *count > 0).map(|(column, count)| {
        let all = filled.len();
        Note::warning(
            "price-kept",
            message!("{column} has no rule, so {count} of {all} filled rows keep the old one."),
        )
    }));
    Fill { file, filled, unmatched, notes }
}

impl<'a> Filler<'a> {
    fn new_prices(&self, row: &Row) -> Result<(&'a Offer, Vec<PriceChange>), Obstacle> {
        if !row.get(Column::FeeType).is(RECURRING) {
            return Err((Column::FeeType, "Only recurring fees have a price in the list.".into()));
        }
        let offer = self.offer(row)?;
        let (currency, written) = (self.pricer.currency(), row.get(Column::Currency));
        if !written.is(currency.as_str()) {
            return Err((
                Column::Currency,
                format!("The row's currency is “{written}”, and the prices are in {currency}."),
            ));
        }
        let bills_a_year = self.bills_a_year(row)?;
        let yearly = self.pricer.prices(offer, |column| row.has(column)).map_err(|why| (Column::Mpn, why))?;
        if yearly.is_empty() {
            let held = Column::PRICES.into_iter().find(|column| row.has(*column));
            return Err(match held {
                Some(column) => (column, format!("{column} has no rule. Give it one to fill this row.")),
                None => (Column::Wholesale, "The row has no price to replace.".into()),
            });
        }
        let change = |(column, yearly): (Column, Money)| {
            let written = row.get(column);
            let old = written.amount().ok_or_else(|| {
                (column, format!("“{written}” is not a price. Enter a number, or clear the cell."))
            })?;
            let new = Money(round_to(yearly.decimal() / bills_a_year, PRICE_PLACES));
            let (old, new) = (currency.pad(old), currency.pad(new));
            Ok(PriceChange { column, old, new, change: Percent::of(new - old, old) })
        };
        Ok((offer, yearly.into_iter().map(change).collect::<Result<_, _>>()?))
    }

    fn offer(&self, row: &Row) -> Result<&'a Offer, Obstacle> {
        let refuse = |reason: &str| (Column::Mpn, reason.to_owned());
        let mpn: OfferId =
            row.get(Column::Mpn).to_string().parse().map_err(|_| refuse("The row has no MPN to match."))?;
        let offers =
            self.offers.get(&mpn.product()).ok_or_else(|| refuse("The list has no such product."))?;
        let untiered =
            [Column::LowerLimit, Column::RatingAttribute].into_iter().all(|column| !row.has(column));
        let meant = |offer: &Offer, tier: &Tier| match mpn.is_adobe() {
            // A whole offer id names its level by itself.
            true => {
                offer.id == mpn && ((untiered && offer.discount_code.is_none()) || tier.answers(offer, row))
            }
            false => tier.answers(offer, row),
        };
        let (withdrawn, rivals): (Vec<_>, Vec<_>) = offers
            .iter()
            .filter(|(offer, tier)| tier.as_ref().is_ok_and(|tier| meant(offer, tier)))
            .map(|(offer, _)| *offer)
            .partition(|offer| offer.is_deleted(self.effective));
        match (rivals.as_slice(), withdrawn.as_slice(), offers.as_slice()) {
            ([_, ..], ..) => preferred(&rivals, self.effective).ok_or_else(|| refuse(RIVAL_PRICES)),
            (_, [_, ..], _) => Err(refuse(WITHDRAWN)),
            (.., [(_, Err(inexpressible))]) => Err(refuse(inexpressible)),
            _ => Err((Column::LowerLimit, no_such_tier(row))),
        }
    }

    /// What a yearly price is divided by on this row.
    fn bills_a_year(&self, row: &Row) -> Result<Decimal, Obstacle> {
        let column =
            if self.mode == Mode::Direct { Column::SubscriptionPeriod } else { Column::BillingPeriod };
        let written = row.get(column);
        let reason = match period::months(written) {
            Some(12) => return Ok(Decimal::ONE),
            Some(1) if self.monthly_twelfth => return Ok(Decimal::from(12)),
            Some(1) => "The row is billed by the month, and list prices are yearly. Choose a twelfth for monthly rows to fill it.".into(),
            Some(_) => format!("The row is billed every {written}, and list prices are yearly."),
            None => format!("“{written}” is not a period such as {}.", period::YEAR),
        };
        Err((column, reason))
    }
}

fn no_such_tier(row: &Row) -> String {
    let cells: Vec<_> = [Column::LowerLimit, Column::RatingAttribute, Column::LevelHint]
        .into_iter()
        .filter(|column| row.has(*column))
        .map(|column| format!("{} “{}”", column.heading().to_lowercase(), row.get(column)))
        .collect();
    match cells.is_empty() {
        true => "The list has this product, but not at the first level.".into(),
        false => format!("The list has this product, but not with {}.", cells.join(", ")),
    }
}
