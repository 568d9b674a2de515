//! Closed codes are in no list: a service finds them only when asked by name.

use pricedesk_core::{Country, Note, Promotion, Segment, same_code};
use pricedesk_partner::PromotionQuery;
use serde::Serialize;
use ts_rs::TS;

use crate::{
    App, Result,
    connections::{DEMO, Target},
    promotions::PromotionSource,
};

/// What asking the connections about a code gave.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CodeLookup {
    /// Whether Pricedesk now knows a promotion that it did not, so that pricing again is worthwhile.
    pub found: bool,
    /// Why a connection could not tell.
    pub notes: Vec<Note>,
}

impl App {
    /// Asks `target` about a code and stores what it finds. Nothing means that the code is unknown there.
    pub async fn look_up_code(
        &self,
        target: &Target,
        code: &str,
        segment: Segment,
        country: Country,
    ) -> Result<Vec<Promotion>> {
        let client = self.client(target).await?;
        // The documents do not say that the service ignores letter case, and its codes are in capitals.
        let mut spellings = vec![code.trim().to_uppercase(), code.trim().to_owned()];
        spellings.dedup();
        for spelling in spellings.into_iter().filter(|spelling| !spelling.is_empty()) {
            let query = PromotionQuery { code: Some(spelling), ..PromotionQuery::new(segment, country) };
            let mut found = client.promotions(&query, &|_, _| {}).await?;
            found.retain(|promotion| same_code(&promotion.code, code));
            if !found.is_empty() {
                self.store_promotions(&found, PromotionSource::Lookup, target.is_demo(), None)?;
                self.read_clock(&mut found);
                return Ok(found);
            }
        }
        Ok(Vec::new())
    }

    /// Asks about a code wherever promotions have been fetched from, and in the demo if that is in use.
    pub async fn look_up_code_anywhere(&self, code: &str) -> Result<CodeLookup> {
        let mut markets = self.known_markets()?;
        if self.lists()?.iter().any(|list| list.demo) {
            markets.push((Target::Saved(DEMO.into()), Segment::COMMERCIAL, "US".parse()?));
        }
        let known = self.promotions(true)?;
        let mut lookup = CodeLookup { found: false, notes: Vec::new() };
        let mut failed = Vec::new();
        for (target, segment, country) in markets {
            if failed.contains(&target) {
                continue;
            }
            match self.look_up_code(&target, code, segment, country).await {
                Ok(found) => lookup.found |= found.iter().any(|promotion| !known.contains(promotion)),
                Err(error) => {
                    lookup.notes.push(Note::warning(&error.code, message!("{}: {error}", target.label())));
                    failed.push(target);
                }
            }
        }
        Ok(lookup)
    }
}
