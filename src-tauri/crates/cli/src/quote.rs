//! `quote`: an order's price, checked with Adobe where there is a connection.

use std::path::{Path, PathBuf};

use clap::Args;
use pricedesk_app::{
    App, Date, Error, Result,
    core::{Discount, DraftLine, Language, Level, Money, Note, Percent, ProductId, QuoteDraft, QuoteKind},
    import::ImportOptions,
    quotes::{Addressing, QuoteRequest, QuoteView, UnsavedQuote},
    write,
};

use crate::{
    Outcome, connection::ConnectionArgs, context::Context, import_flags::ImportFlags,
    originals::keep_originals, output, own_lines, pricing_flags::PricingFlags, quote_output,
};

#[derive(Args)]
pub struct Quote {
    /// A price list's file, a stored list's name, or "demo"
    list: String,
    /// A line. PRODUCT is an offer id, its first ten characters, or a name
    #[arg(long = "line", value_name = "PRODUCT:QUANTITY[:CODE]", required_unless_present_any = ["renewal", "upgrade", "own", "own_yearly"])]
    lines: Vec<String>,
    /// A line of your own that is charged once, such as a service. QUANTITY may be a fraction
    #[arg(long, value_name = "TEXT:QUANTITY:PRICE[:COST]")]
    own: Vec<String>,
    /// A line of your own that is charged each year
    #[arg(long, value_name = "TEXT:QUANTITY:PRICE[:COST]")]
    own_yearly: Vec<String>,
    /// Your discount on the whole quote, as a percentage
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    discount: Option<Percent>,
    /// Your discount on the whole quote, as an amount
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true, conflicts_with = "discount")]
    discount_amount: Option<Money>,
    /// The language of the documents, in place of the customer's
    #[arg(long, value_name = "de")]
    language: Option<Language>,
    /// Leave next year's price out of the documents
    #[arg(long)]
    no_next_year: bool,
    /// The customer's level
    #[arg(long, value_name = "02")]
    level: Option<Level>,
    /// The customer's next anniversary; without one, this is a first order
    #[arg(long, value_name = "DATE")]
    anniversary: Option<Date>,
    /// The list of prices locked by three-year commitments, in place of the stored ones
    #[arg(long, value_name = "LIST")]
    commit_list: Option<String>,
    /// The day on which the customer's three-year commitment started
    #[arg(long, value_name = "DATE")]
    commit_start: Option<Date>,
    /// A product that the customer has or once had
    #[arg(long, value_name = "PRODUCT")]
    owns: Vec<String>,
    /// Quote a renewal; without lines, of all that the customer renews
    #[arg(long)]
    renewal: bool,
    /// Order the renewal today, in the 30 days before its anniversary
    #[arg(long, requires = "renewal")]
    early: bool,
    /// Move seats of the product FROM to the dearer product TO, for the rest of the term
    #[arg(long, value_name = "FROM:TO:QUANTITY[:CODE]", conflicts_with_all = ["lines", "renewal"])]
    upgrade: Option<String>,
    /// Quote under a new three-year commitment to so many licences, which starts with this order
    #[arg(long, value_name = "LICENCES")]
    commit: Option<u32>,
    /// How much list prices are taken to rise each year, as a percentage, for the cost over three years
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    price_rise: Option<Percent>,
    /// The first term is meant to be longer than a year
    #[arg(long)]
    extended_term: bool,
    /// The global customer's deployment that the lines are for
    #[arg(long, value_name = "ID")]
    deployment: Option<String>,
    /// A stored customer, by name or number
    #[arg(long, value_name = "NAME", conflicts_with = "customer")]
    buyer: Option<String>,
    /// Save the quote under the next number
    #[arg(long)]
    save: bool,
    /// Adobe's id of the customer
    #[arg(long, value_name = "ID")]
    customer: Option<String>,
    /// The cost of one unit for a full term, for a line that the list has no price for; 0 confirms a list's 0
    #[arg(long = "cost", value_name = "PRODUCT:AMOUNT")]
    costs: Vec<String>,
    /// The customer's price for one unit and a full term, in place of the rule's
    #[arg(long = "price", value_name = "PRODUCT:AMOUNT")]
    prices: Vec<String>,
    /// The tax to add, as a percentage, in place of the customer's or the company's
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    tax: Option<Percent>,
    /// The customer's name, for the file
    #[arg(long = "for", value_name = "NAME")]
    addressee: Option<String>,
    /// Write the customer's copy to an .xlsx or .pdf file
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    pub pricing: PricingFlags,
    #[command(flatten)]
    connection: ConnectionArgs,
}

impl Quote {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let app = &context.app;
        let (request, notes, demo) = self.request(app)?;
        let costed: Vec<_> = request
            .draft
            .lines
            .iter()
            .filter(|line| line.unit_cost.is_some())
            .map(|line| line.number)
            .collect();
        let mut priced = context.block_on(app.quote_overruled(request, &self.pricing.overrides()))?;
        if self.early && !priced.quote.early {
            let message = "Adobe takes an early renewal only in the 30 days before the anniversary. Check that, or leave out --early.";
            return Err(Error::input("renewal-not-early", message));
        }
        priced.quote.notes.extend(notes);
        for (line, place) in
            priced.quote.lines.iter().zip(1..).filter(|(line, _)| costed.contains(&line.number))
        {
            if line.notes.iter().all(|note| note.code != "cost-typed") {
                let message = format!("Line {place} has a price in the list, so its --cost is not used.");
                priced.quote.notes.push(Note::warning("cost-unused", message));
            }
        }
        if demo {
            priced.quote.notes.push(Note::info("demo", "Demo: these prices are made up."));
        }
        let unpriced = priced.quote.require_prices().err();
        let out = self.out.as_deref().filter(|_| unpriced.is_none());
        let saved = self.save_and_write(app, &priced, out, demo)?;
        if out.is_some() {
            priced.quote.notes.extend(app.sender_warning()?);
        }
        if let Some((path, gap)) = self.out.as_ref().zip(unpriced.as_ref()) {
            output::say(&format!(
                "{} was not written. {gap} The flags for that are --cost and --price.",
                path.display()
            ));
        }
        if let Some(saved) = &saved {
            priced.quote.notes.push(Note::info("quote-saved", format!("Saved as {}.", saved.number)));
        }
        quote_output::show(context.format, &priced.quote, saved.as_ref(), self.price_rise.is_some())?;
        Ok(if unpriced.is_some() { Outcome::Faults } else { Outcome::Done })
    }

    /// What the flags ask for, the notes from reading the list, and whether the prices are the demo's.
    pub fn request(&self, app: &App) -> Result<(QuoteRequest, Vec<Note>, bool)> {
        self.check_flags()?;
        let mut draft = self.draft()?;
        draft.order_date = self.early.then(|| app.today());
        draft.number_lines();
        let opened = app.open_list(&self.list, &self.import.options()?)?;
        let list = opened.list;
        let connection = if self.customer.is_some() {
            Some(self.connection.required()?)
        } else {
            self.connection.target()
        };
        let demo = list.demo || connection.as_ref().is_some_and(|target| target.is_demo());
        draft.customer = self.buyer.as_deref().map(|name| app.buyer_named(name, demo)).transpose()?;
        let same_currency = ImportOptions { currency: Some(list.currency), ..ImportOptions::default() };
        let commit_list =
            self.commit_list.as_deref().map(|name| app.open_list(name, &same_currency)).transpose()?;
        let request = QuoteRequest {
            commit_list: commit_list.map(|opened| opened.list),
            commit_start: self.commit_start,
            policy: app.policy_for_quote(&list, draft.customer, &self.pricing.overrides())?,
            promotions: self.pricing.promotions(app, list.demo)?,
            list,
            draft,
            owns: self.owns.clone(),
            connection,
            customer: self.customer.clone(),
        };
        Ok((request, opened.notes, demo))
    }

    /// Saves the quote if asked, and writes its document to `out`: both or neither.
    pub fn save_and_write(
        &self,
        app: &App,
        priced: &UnsavedQuote,
        out: Option<&Path>,
        demo: bool,
    ) -> Result<Option<QuoteView>> {
        let keep = || self.save.then(|| app.keep_quote(priced)).transpose();
        let Some(path) = out else { return keep() };
        priced.quote.require_fit_for_customer()?;
        let saved = keep()?;
        let addressing = Addressing {
            number: saved.as_ref().map(|saved| saved.number.clone()).unwrap_or_default(),
            customer: self.addressee.clone().unwrap_or_else(|| priced.customer_name.clone()),
            valid_until: saved.as_ref().and_then(|saved| saved.draft.valid_until),
            tax: priced.tax,
            demo,
            ..Addressing::default()
        };
        if let Err(error) = app.write_quote(&priced.quote, &addressing, path) {
            saved.iter().try_for_each(|saved| app.remove_quote(saved.id))?;
            return Err(error);
        }
        Ok(saved)
    }

    fn check_flags(&self) -> Result<()> {
        if let Some(path) = &self.out {
            write::extension(path, &["xlsx", "pdf"])?;
            keep_originals([&self.list].into_iter().chain(&self.commit_list), path)?;
        }
        let has_customer = self.customer.is_some() || self.buyer.is_some();
        if self.renewal && self.lines.is_empty() && !has_customer {
            let message = "There is nothing to renew. Give a --line, or name whose renewal it is with --buyer or --customer.";
            return Err(Error::input("quote-empty", message));
        }
        if self.deployment.is_some() && self.lines.is_empty() && self.upgrade.is_none() {
            let message = "--deployment is for the lines that you give. Add a --line, or leave it out to renew everywhere.";
            return Err(Error::input("invalid-line", message));
        }
        if self.commit_list.is_some() && self.commit_start.is_none() && !has_customer {
            let message = "--commit-list needs the day on which the commitment started. Add --commit-start.";
            return Err(Error::input("commit-start-needed", message));
        }
        Ok(())
    }

    fn upgrade_line(&self) -> Result<Option<DraftLine>> {
        let Some(text) = &self.upgrade else { return Ok(None) };
        let parts: Vec<_> = text.splitn(4, ':').collect();
        let [from, to, quantity, code @ ..] = &parts[..] else {
            let message = format!(
                "--upgrade {text} needs two products and a quantity. Write it like 65304578CA:30013207CA:10."
            );
            return Err(Error::input("invalid-line", message));
        };
        let code = code.first().map(ToString::to_string).or_else(|| self.pricing.code.clone());
        Ok(Some(DraftLine { upgrade_from: Some(from.to_string()), code, ..DraftLine::new(*to, quantity) }))
    }

    fn draft(&self) -> Result<QuoteDraft> {
        let read = |(text, place): (&String, u32)| {
            let mut parts = text.splitn(3, ':');
            let (product, quantity) = parts.next().zip(parts.next()).ok_or_else(|| {
                Error::input("invalid-line", format!("Line {place}: “{text}” has no quantity. Write it like 65304578CA:10 or 65304578CA:10:CODE."))
            })?;
            let code = parts.next().map(String::from).or_else(|| self.pricing.code.clone());
            Ok(DraftLine { code, ..DraftLine::new(product, quantity) })
        };
        let mut lines = self.lines.iter().zip(1..).map(read).collect::<Result<Vec<_>>>()?;
        lines.extend(self.upgrade_line()?);
        lines.iter_mut().for_each(|line| line.deployment.clone_from(&self.deployment));
        set_amounts(&mut lines, "--cost", &self.costs, |line| &mut line.unit_cost)?;
        set_amounts(&mut lines, "--price", &self.prices, |line| &mut line.unit_price)?;
        Ok(QuoteDraft {
            kind: match self.upgrade {
                Some(_) => QuoteKind::Upgrade,
                None if self.renewal => QuoteKind::Renewal,
                None => QuoteKind::Order,
            },
            commit: self.commit,
            price_rise: self.price_rise,
            extended_term: self.extended_term,
            country: self.pricing.country,
            level: self.level,
            anniversary: self.anniversary,
            tax: self.tax,
            customer_name: self.addressee.clone().unwrap_or_default(),
            lines,
            own_lines: own_lines::read(&self.own, &self.own_yearly)?,
            discount: self.discount.map(Discount::Percent).or(self.discount_amount.map(Discount::Amount)),
            language: self.language,
            hide_next_year: self.no_next_year,
            ..QuoteDraft::default()
        })
    }
}

/// Puts each PRODUCT:AMOUNT of a flag on the lines of that product.
fn set_amounts(
    lines: &mut [DraftLine],
    flag: &str,
    given: &[String],
    field: fn(&mut DraftLine) -> &mut Option<Money>,
) -> Result<()> {
    for text in given {
        let no_line = || {
            Error::input(
                "invalid-line",
                format!(
                    "{flag} {text} fits no --line. Write it like 65304578CA:365.00, with a line's product."
                ),
            )
        };
        let (product, amount) = text.rsplit_once(':').ok_or_else(no_line)?;
        let (product, amount): (ProductId, Money) = (product.parse()?, amount.parse()?);
        let mut fitting =
            lines.iter_mut().filter(|line| line.product.parse().as_ref() == Ok(&product)).peekable();
        fitting.peek().ok_or_else(no_line)?;
        fitting.for_each(|line| *field(line) = Some(amount));
    }
    Ok(())
}
