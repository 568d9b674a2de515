use foldhash::HashMap;
use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Column, Entry, FilePricer, PRICE_PLACES, PriceFile, RECURRING, Row, Settings, Vocabulary, period,
    prices::Combination,
    tier::{RIVAL_PRICES, Tier, WITHDRAWN, preferred},
};
use crate::{Invalid, Level, Money, Note, Offer, OfferId, PriceList, ProductId, round_to};

/// A price file built from a list. Each of the list's offers is a row or is left out with its reason.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Export {
    pub file: PriceFile,
    /// The file's rows, with the offers that they come from.
    pub rows: Vec<ExportRow>,
    pub left_out: Vec<LeftOut>,
    pub notes: Vec<Note>,
}

/// The cells that differ from one exported row to the next.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "PriceFileRow")]
pub struct ExportRow {
    pub row: u32,
    pub offer_id: OfferId,
    pub product: String,
    pub mpn: ProductId,
    pub lower_limit: Option<u32>,
    pub rating_attribute: String,
    pub level_hint: Option<Level>,
    /// Wholesale, retail, recommended wholesale and recommended retail.
    pub prices: [Option<Money>; 4],
}

/// An offer that has no row.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "LeftOutOffer")]
pub struct LeftOut {
    pub offer_id: OfferId,
    pub product: String,
    pub reason: String,
}

/// Builds a price file with one row for each product and tier, in the list's order.
pub fn export(
    list: &PriceList,
    pricer: &FilePricer,
    settings: &Settings,
    effective: Date,
) -> Result<Export, Invalid> {
    let common = common_cells(pricer, settings, effective)?;
    let tier = |offer: &Offer| match offer.is_deleted(effective) {
        true => Err(WITHDRAWN.to_owned()),
        false => Tier::of(offer, list, &settings.vocabulary),
    };
    let tiers: Vec<_> = list.offers.iter().map(tier).collect();
    let mut rivals: HashMap<_, Vec<&Offer>> = HashMap::default();
    for (offer, tier) in list.offers.iter().zip(&tiers) {
        if let Ok(tier) = tier {
            rivals.entry((offer.id.product(), tier)).or_default().push(offer);
        }
    }
    let chosen: HashMap<_, _> =
        rivals.into_iter().map(|(key, offers)| (key, preferred(&offers, effective))).collect();

    let (mut rows, mut left_out, mut exported) = (Vec::new(), Vec::new(), Vec::new());
    for (offer, tier) in list.offers.iter().zip(&tiers) {
        let row = tier.as_ref().map_err(String::clone).and_then(|tier| {
            match chosen.get(&(offer.id.product(), tier)).copied().flatten() {
                Some(chosen) if std::ptr::eq(chosen, offer) => row_for(offer, tier, pricer, rows.len()),
                Some(chosen) => Err(format!(
                    "Another row of the list, for {}, holds this MPN, lower limit and rating attribute on the effective date.",
                    chosen.id
                )),
                None => Err(RIVAL_PRICES.to_owned()),
            }
        });
        match row {
            Ok(row) => {
                rows.push(row);
                exported.push(offer);
            }
            Err(reason) => left_out.push(LeftOut {
                offer_id: offer.id.clone(),
                product: offer.product.to_string(),
                reason,
            }),
        }
    }

    let mut notes = pricer.notes(&exported);
    notes.extend(assumed_attributes(&rows));
    let file = PriceFile::new(settings.mode, rows.iter().map(|row| row.cells(&common)).collect());
    Ok(Export { file, rows, left_out, notes })
}

/// The cells that every row shares. Refuses settings with which no row could be imported.
fn common_cells(pricer: &FilePricer, settings: &Settings, effective: Date) -> Result<Row, Invalid> {
    if Combination::of(|column| pricer.has_rule(column)) == Combination::NoWholesale {
        return Err(Invalid::new(
            "price-combination",
            "CloudBlue takes a recommended price only together with a wholesale price. Give the wholesale price a rule, or leave the recommended prices empty.",
        ));
    }
    let id = |id: Option<u32>| id.map_or(Entry::Blank, |id| Entry::Number(id.into()));
    let mode = settings.mode;
    let mut row = Row::new(0);
    for (column, code, entry) in [
        (Column::PlanId, "plan-id-missing", id(settings.plan_id)),
        (Column::TemplateId, "template-id-missing", id(settings.template_id)),
        (Column::VendorId, "vendor-id-missing", Entry::text(&settings.vendor_id)),
    ] {
        match (mode.has(column), entry) {
            (true, Entry::Blank) => {
                let message =
                    format!("A file in {mode} mode needs the {column} from your CloudBlue platform.");
                return Err(Invalid::new(code, message));
            }
            (true, entry) => row.set(column, entry),
            (false, _) => {}
        }
    }
    if mode.has(Column::BillingPeriod) {
        row.set(Column::BillingPeriod, Entry::text(period::YEAR));
    }
    row.set(Column::SubscriptionPeriod, Entry::text(period::YEAR));
    row.set(Column::FeeType, Entry::text(RECURRING));
    row.set(Column::EffectiveDate, Entry::Date(effective));
    row.set(Column::Currency, Entry::text(pricer.currency().as_str()));
    Ok(row)
}

fn row_for(offer: &Offer, tier: &Tier, pricer: &FilePricer, rows_above: usize) -> Result<ExportRow, String> {
    let prices = pricer.prices(offer, |_| true)?;
    let price = |wanted: Column| {
        let (_, price) = prices.iter().find(|(column, _)| *column == wanted)?;
        Some(Money(round_to(price.decimal(), PRICE_PLACES)))
    };
    Ok(ExportRow {
        row: rows_above as u32 + 2,
        offer_id: offer.id.clone(),
        product: offer.product.to_string(),
        mpn: offer.id.product(),
        lower_limit: tier.lower_limit,
        rating_attribute: tier.attribute.clone(),
        level_hint: tier.hint,
        prices: Column::PRICES.map(price),
    })
}

impl ExportRow {
    fn cells(&self, common: &Row) -> Row {
        let mut row = common.clone();
        row.number = self.row;
        row.set(Column::Mpn, Entry::text(self.mpn.as_str()));
        row.set(Column::LowerLimit, self.lower_limit.map_or(Entry::Blank, |from| Entry::Number(from.into())));
        row.set(Column::RatingAttribute, Entry::text(&self.rating_attribute));
        row.set(Column::LevelHint, self.level_hint.map_or(Entry::Blank, |level| Entry::text(level.as_str())));
        for (column, price) in Column::PRICES.into_iter().zip(self.prices) {
            row.set(column, price.map_or(Entry::Blank, |price| Entry::Number(price.decimal())));
        }
        row
    }
}

/// Says so where rows carry an attribute that is Pricedesk's assumption and not the user's word.
fn assumed_attributes(rows: &[ExportRow]) -> Option<Note> {
    let Vocabulary { commitment_attribute, consumable_attribute, .. } = Vocabulary::default();
    let used: Vec<_> = [commitment_attribute, consumable_attribute]
        .into_iter()
        .filter(|attribute| rows.iter().any(|row| row.rating_attribute == *attribute))
        .collect();
    let message = format!(
        "CloudBlue does not publish the rating attributes for commitments and consumables. This file uses {}: compare with a file exported from your platform.",
        used.join(" and ")
    );
    (!used.is_empty()).then(|| Note::info("attribute-assumed", message))
}
