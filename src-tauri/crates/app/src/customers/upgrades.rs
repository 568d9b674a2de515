//! The upgrades that Adobe allows from a customer's subscription.

use pricedesk_core::{Country, CustomerId, Note, ProductId, QuoteBasis, QuoteDraft, QuoteKind, UpgradePath};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::CustomerRecord;
use crate::{App, Error, Result, settings};

const REMEMBERED: &str = "upgrade-paths";

/// The products that a subscription can be upgraded to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UpgradeChoices {
    /// In Adobe's order. Nothing where Adobe has not said; an empty list means that it allows none.
    pub targets: Option<Vec<UpgradeTarget>>,
    /// Why Adobe could not be asked now.
    pub notes: Vec<Note>,
}

/// One of the [`UpgradeChoices`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UpgradeTarget {
    pub product: ProductId,
    /// Nothing where no stored list has the product.
    pub name: Option<String>,
    /// Whether some of the seats may move, and not only all.
    pub partial: bool,
}

/// Adobe's last answer about one product in one country.
#[derive(Serialize, Deserialize)]
struct Answer {
    demo: bool,
    country: Option<Country>,
    from: ProductId,
    paths: Vec<UpgradePath>,
}

impl App {
    /// Asks Adobe what a customer's product can be upgraded to. Without an answer, gives the last one.
    pub async fn upgrade_paths(&self, customer: CustomerId, product: &ProductId) -> Result<UpgradeChoices> {
        let record = self.customer_record(customer)?;
        let (demo, country) = (record.demo, record.customer.country);
        let mut notes = Vec::new();
        match self.ask_for_paths(&record, product).await {
            Ok(paths) => self.store.write(|db| {
                let mut answers: Vec<Answer> = settings::get(db, REMEMBERED)?;
                answers.retain(|old| !old.is_about(demo, country, product));
                answers.push(Answer { demo, country, from: product.clone(), paths });
                settings::set(db, REMEMBERED, &answers)
            })?,
            Err(error) => notes.push(Note::info(&error.code, message!("{error}"))),
        }
        let Some(paths) = self.known_paths(demo, country, product)? else {
            return Ok(UpgradeChoices { targets: None, notes });
        };
        let names = self.names_of_products(paths.iter().map(|path| path.to.clone()), demo)?;
        let target = |path: UpgradePath| UpgradeTarget {
            name: names.get(&path.to).cloned(),
            product: path.to,
            partial: path.partial,
        };
        Ok(UpgradeChoices { targets: Some(paths.into_iter().map(target).collect()), notes })
    }

    /// Gives an upgrade's basis the paths from its product, where Adobe has been asked for them.
    pub(crate) fn take_upgrade_paths(
        &self,
        draft: &QuoteDraft,
        basis: &mut QuoteBasis,
        demo: bool,
    ) -> Result<()> {
        let from = draft.lines.iter().find_map(|line| line.upgrade_from.as_ref()?.parse().ok());
        basis.upgrade_paths = match from.filter(|_| draft.kind == QuoteKind::Upgrade) {
            Some(from) => self.known_paths(demo, basis.customer.country, &from)?,
            None => None,
        };
        Ok(())
    }

    async fn ask_for_paths(&self, record: &CustomerRecord, product: &ProductId) -> Result<Vec<UpgradePath>> {
        let target = self.adobe_target(record.connection.as_deref(), record.demo)?;
        let customer = &record.customer;
        let held = customer.subscription_in(product, None).or(customer.subscription(product));
        let Some((id, subscription)) =
            customer.adobe_id.as_ref().zip(held.and_then(|held| held.adobe_id.as_ref()))
        else {
            let message =
                "Adobe's id of this subscription is not known. Sync the customer to see its upgrades.";
            return Err(Error::input("customer-not-at-adobe", message));
        };
        let mut paths = self.adobe(&target).await?.upgrade_paths(id, subscription).await?;
        paths.retain(|path| path.from == *product);
        Ok(paths)
    }

    fn known_paths(
        &self,
        demo: bool,
        country: Option<Country>,
        from: &ProductId,
    ) -> Result<Option<Vec<UpgradePath>>> {
        let answers: Vec<Answer> = self.store.read(|db| settings::get(db, REMEMBERED))?;
        Ok(answers.into_iter().find(|answer| answer.is_about(demo, country, from)).map(|answer| answer.paths))
    }
}

impl Answer {
    fn is_about(&self, demo: bool, country: Option<Country>, from: &ProductId) -> bool {
        (self.demo, self.country, &self.from) == (demo, country, from)
    }
}
