//! The flags that say where a command's calls go.

use clap::Args;
use pricedesk_app::{
    Error, Result,
    connections::Target,
    core::{Country, Note, PriceList, Promotion, Segment, same_code},
};

use crate::context::Context;

#[derive(Args)]
#[command(next_help_heading = "Connection")]
pub struct ConnectionArgs {
    /// A saved connection, or "demo"
    #[arg(long, value_name = "NAME", conflicts_with_all = ["adobe_url", "token_url", "appxite_url", "referer"])]
    connection: Option<String>,
    /// The root of Adobe's API. Reads PRICEDESK_CLIENT_ID and PRICEDESK_CLIENT_SECRET
    #[arg(long, value_name = "URL", requires = "token_url", conflicts_with_all = ["appxite_url", "referer"])]
    adobe_url: Option<String>,
    /// The address of Adobe's token service
    #[arg(long, value_name = "URL", requires = "adobe_url")]
    token_url: Option<String>,
    /// The root of AppXite's API. Reads PRICEDESK_APPXITE_KEY and PRICEDESK_APPXITE_TOKEN
    #[arg(long, value_name = "URL", requires = "referer")]
    appxite_url: Option<String>,
    /// The address of your AppXite platform
    #[arg(long, value_name = "URL", requires = "appxite_url")]
    referer: Option<String>,
}

impl ConnectionArgs {
    /// The connection, where one was given.
    pub fn target(&self) -> Option<Target> {
        let adobe = self.adobe_url.clone().zip(self.token_url.clone());
        let appxite = self.appxite_url.clone().zip(self.referer.clone());
        (self.connection.clone().map(Target::Saved))
            .or(adobe.map(|(url, token_url)| Target::Adobe { url, token_url }))
            .or(appxite.map(|(url, referer)| Target::AppXite { url, referer }))
    }

    /// The connection, for a command that cannot do without.
    pub fn required(&self) -> Result<Target> {
        self.target().ok_or_else(|| {
            Error::input(
                "connection-needed",
                "Say where to ask: --connection NAME (demo always exists), --adobe-url with --token-url, or \
                 --appxite-url with --referer.",
            )
        })
    }

    /// Asks the connection, if one was given, about a code that is not among the `known`, and adds a find to them.
    /// A note means that the buyer's country has no promotions, so that standard prices stand.
    pub fn look_up(
        &self,
        context: &Context,
        code: &str,
        known: &mut Vec<Promotion>,
        list: &PriceList,
        country: Option<Country>,
    ) -> Result<Option<Note>> {
        let unknown = !known.iter().any(|promotion| same_code(&promotion.code, code));
        let Some(target) = self.target().filter(|_| unknown) else { return Ok(None) };
        let country = country.ok_or_else(|| {
            Error::input(
                "country-needed",
                format!("Looking {code} up needs the buyer's country. Add --country."),
            )
        })?;
        let segment = list.segment.or_else(|| list.offers.iter().find_map(|offer| offer.id.segment()));
        let lookup = context.app.look_up_code(&target, code, segment.unwrap_or(Segment::COMMERCIAL), country);
        match context.block_on(lookup) {
            Err(error) if error.code == "promotions-not-offered" => {
                Ok(Some(Note::warning(&error.code, error.message)))
            }
            found => {
                known.extend(found?);
                Ok(None)
            }
        }
    }
}
