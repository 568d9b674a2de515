//! `fetch`: price lists and promotions from Adobe or AppXite.

use clap::{Args, Subcommand, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use pricedesk_app::{
    Date, Job, Result,
    core::{Country, Currency, Month, Segment},
    fetch::{PriceApi, PriceFilters, PriceListFetch, PromotionFilters, PromotionsFetch},
    lists::ListSummary,
};

use crate::{Outcome, connection::ConnectionArgs, context::Context, lists, output, promotions};

#[derive(Subcommand)]
pub enum Fetch {
    /// Fetch a price list from Adobe and store it
    Prices(Box<Prices>),
    /// Fetch promotions from Adobe or AppXite and store them
    Promotions(Box<Promotions>),
}

#[derive(Args)]
pub struct Prices {
    /// NA, WE, EE, LA, MX, AP, PA, JP, or another of Adobe's regions
    #[arg(long, value_name = "NA")]
    region: String,
    /// COM, EDU or GOV
    #[arg(long, value_name = "COM")]
    segment: Segment,
    /// A currency that your contract allows in the region
    #[arg(long, value_name = "USD")]
    currency: Currency,
    /// The list's month [default: this month]
    #[arg(long, value_name = "YYYYMM")]
    month: Option<Month>,
    /// STANDARD, 3YC or STD-LGA
    #[arg(long = "type", value_name = "TYPE", default_value = "STANDARD")]
    list_type: String,
    /// The version of Adobe's price list call
    #[arg(long, default_value = "v3")]
    api: Api,
    /// Store the list under this name, in place of any list of that name
    #[arg(long)]
    name: Option<String>,
    /// Ask for the UPC/EAN and GTIN codes too
    #[arg(long)]
    barcodes: bool,
    /// Pages in flight at once [default: 8]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=8))]
    parallel: Option<u8>,
    /// Only this offer
    #[arg(long, visible_alias = "part-number", value_name = "ID", help_heading = "Filters")]
    offer_id: Option<String>,
    /// Only this product family, exactly as Adobe writes it
    #[arg(long, value_name = "NAME", help_heading = "Filters")]
    product_family: Option<String>,
    /// Only this product's offers (v1 only)
    #[arg(long, help_heading = "Filters")]
    sku: Option<String>,
    /// Only offers first sold after this day
    #[arg(long, value_name = "DATE", help_heading = "Filters")]
    first_order_date: Option<Date>,
    /// Only offers still sold on this day
    #[arg(long, value_name = "DATE", help_heading = "Filters")]
    last_order_date: Option<Date>,
    /// Only offers with this high-volume discount code
    #[arg(long, value_name = "CODE", help_heading = "Filters")]
    discount_code: Option<String>,
    #[command(flatten)]
    connection: ConnectionArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Api {
    V3,
    V1,
}

#[derive(Args)]
pub struct Promotions {
    /// COM, EDU or GOV
    #[arg(long, value_name = "COM")]
    segment: Segment,
    /// The buyers' country
    #[arg(long, value_name = "US")]
    country: Country,
    /// Only promotions available on or after this day
    #[arg(long, value_name = "DATE", help_heading = "Filters")]
    start_date: Option<Date>,
    /// Only promotions available on or before this day
    #[arg(long, value_name = "DATE", help_heading = "Filters")]
    end_date: Option<Date>,
    /// Only this code; the way to find a closed one
    #[arg(long, alias = "flex-discount-code", help_heading = "Filters")]
    code: Option<String>,
    /// Only the promotion with this id of Adobe's
    #[arg(long, alias = "flex-discount-id", help_heading = "Filters")]
    id: Option<String>,
    /// Only promotions that cover these offers
    #[arg(long, value_name = "ID,…", value_delimiter = ',', help_heading = "Filters")]
    offer_ids: Vec<String>,
    /// Only these categories: STANDARD, INTRO
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', help_heading = "Filters")]
    categories: Vec<String>,
    /// Leave out reusable promotions that are past their end
    #[arg(long, help_heading = "Filters")]
    skip_reusable: bool,
    #[command(flatten)]
    connection: ConnectionArgs,
}

impl Fetch {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Prices(command) => command.run(context),
            Self::Promotions(command) => command.run(context),
        }?;
        Ok(Outcome::Done)
    }
}

impl Prices {
    fn run(self, context: &Context) -> Result<()> {
        let target = self.connection.required()?;
        let request = PriceListFetch {
            connection: target.label(),
            name: self.name,
            region: self.region,
            segment: self.segment,
            currency: self.currency,
            month: self.month.unwrap_or(Month::of(context.app.today())),
            list_type: self.list_type,
            api: if self.api == Api::V3 { PriceApi::V3 } else { PriceApi::V1 },
            barcodes: self.barcodes,
            filters: PriceFilters {
                offer_id: self.offer_id,
                product_family: self.product_family,
                sku: self.sku,
                first_order_date: self.first_order_date,
                last_order_date: self.last_order_date,
                discount_code: self.discount_code,
            },
        };
        let parallel = self.parallel.map(usize::from);
        let mut fetched = with_progress("offers", |job| {
            context.block_on(context.app.fetch_price_list_from(&target, &request, parallel, job))
        })?;
        let place = |list: &ListSummary| (list.supplier, list.month, list.currency);
        let another = fetched.earlier.as_ref().filter(|earlier| place(earlier) != place(&fetched.list));
        fetched.notes.extend(lists::replacement(another));
        output::show(context.format, &fetched, &fetched.notes, || lists::rows([&fetched.list]))
    }
}

impl Promotions {
    fn run(self, context: &Context) -> Result<()> {
        let target = self.connection.required()?;
        let request = PromotionsFetch {
            connection: target.label(),
            segment: self.segment,
            country: self.country,
            filters: PromotionFilters {
                start_date: self.start_date,
                end_date: self.end_date,
                code: self.code,
                id: self.id,
                offer_ids: self.offer_ids,
                categories: self.categories,
                skip_reusable: self.skip_reusable,
            },
        };
        let fetched = with_progress("promotions", |job| {
            context.block_on(context.app.fetch_promotions_from(&target, &request, job))
        })?;
        let rows = || promotions::rows(&fetched.promotions, context.app.today());
        output::show(context.format, &fetched, &fetched.notes, rows)
    }
}

/// Shows a bar on standard error while `work` runs, if that is a terminal.
fn with_progress<T>(what: &'static str, work: impl FnOnce(&Job) -> T) -> T {
    let style = ProgressStyle::with_template("{bar:40} {human_pos} of {human_len} {msg}");
    let bar = ProgressBar::no_length()
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(what);
    let shown = bar.clone();
    let result = work(&Job::new(move |done, total| {
        shown.update(|state| {
            state.set_len(total.unwrap_or(done) as u64);
            state.set_pos(done as u64);
        });
    }));
    bar.finish_and_clear();
    result
}
