//! `promotions`: the stored promotions.

use std::path::PathBuf;

use clap::Subcommand;
use pricedesk_app::{
    Date, Error, Result,
    backup::RecordKind,
    core::{Category, Currency, Outcome as Effect, Phase, Promotion, same_code},
};
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Subcommand, Default)]
pub enum Promotions {
    /// Show the stored promotions (the default)
    #[default]
    List,
    /// Show the promotions that apply to the demo's lists
    Demo,
    /// Store the promotions of a saved reply
    Import { file: PathBuf },
    /// Remove a promotion, for every segment and country
    Remove { code: String },
}

impl Promotions {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        match self {
            Self::List | Self::Demo => {
                let promotions = app.promotions(matches!(self, Self::Demo))?;
                let notes = unreadable_notes(app, Some(RecordKind::Promotion))?;
                output::show(*format, &json!({"promotions": promotions, "notes": notes}), &notes, || {
                    rows(&promotions, app.today())
                })
            }
            Self::Import { file } => {
                let count = app.import_promotions(&file)?;
                output::done(*format, &json!({"stored": count}), &[], &format!("Promotions stored: {count}."))
            }
            Self::Remove { code } => {
                let known = app.known_promotions(true)?;
                let matching = known.iter().filter(|known| same_code(&known.terms.code, &code));
                let ids: Vec<_> = matching.filter_map(|known| known.id).collect();
                if ids.is_empty() {
                    let advice = format!(
                        "No stored promotion has the code “{code}”. See them with: pricedesk-cli promotions"
                    );
                    return Err(Error::input("promo-unknown", advice));
                }
                ids.into_iter().try_for_each(|id| app.remove_promotion(id))?;
                output::done(*format, &json!({"removed": code}), &[], &format!("Removed {code}."))
            }
        }?;
        Ok(Outcome::Done)
    }
}

pub fn rows(promotions: &[Promotion], today: Date) -> Rows {
    let mut rows = Rows::new([
        "Code",
        "Effect",
        "Products",
        "For",
        "Segment",
        "Country",
        "Start",
        "End",
        "Kept until",
        "Today",
    ]);
    for promotion in promotions {
        let buyers = match promotion.category {
            Category::Standard => "everyone",
            Category::Intro => "new customers",
            Category::DealRegistration => "registered deals",
            Category::Closed => "one customer",
        };
        let phase = match promotion.phase(today) {
            Phase::Upcoming => "not started",
            Phase::Live => "live",
            Phase::Locked => "past users only",
            Phase::Expired => "expired",
        };
        rows.push([
            promotion.code.clone(),
            effect(promotion),
            if promotion.products.is_empty() { "all".into() } else { promotion.products.len().to_string() },
            buyers.into(),
            cell(promotion.segment),
            cell(promotion.country),
            cell(promotion.start),
            cell(promotion.end),
            cell(promotion.lock_end),
            phase.into(),
        ]);
    }
    rows
}

/// A fixed amount is shown for the country that it was fetched for, or else for the first that it names.
fn effect(promotion: &Promotion) -> String {
    let value = match &promotion.outcome {
        Effect::FixedDiscount { values } | Effect::FixedPrice { values } => {
            values.iter().find(|value| promotion.country.is_none_or(|country| country == value.country))
        }
        _ => None,
    };
    promotion.summary(value.map_or(Currency::USD, |value| value.currency), value.map(|value| value.country))
}
