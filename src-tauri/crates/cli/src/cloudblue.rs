//! `cloudblue`: export, fill and check CloudBlue Commerce price files.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use pricedesk_app::{
    App, Date, Error, Result,
    billing::PriceFileInputs,
    core::{
        Note, Percent, Rule,
        cloudblue::{Gravity, Mode, PriceRule, PriceRules, Problem, Settings},
    },
};
use serde_json::json;

use crate::{
    Outcome, context::Context, findings::Findings, import_flags::ImportFlags, originals::keep_originals,
    output::cell, pricing_flags::PricingFlags,
};

#[derive(Subcommand)]
pub enum CloudBlue {
    /// Write a new price file from a list
    Export(Box<Export>),
    /// Put a list's prices into a copy of your own price file
    Fill(Box<Fill>),
    /// Check a price file against CloudBlue's rules
    Check {
        /// The price file
        file: PathBuf,
    },
}

#[derive(Args)]
pub struct Export {
    /// How CloudBlue matches the rows
    #[arg(long, value_name = "direct|template|account")]
    mode: Mode,
    /// Adobe's Vendor ID in your platform, for template and account mode
    #[arg(long, value_name = "ID")]
    vendor_id: Option<String>,
    /// The service template, for template mode
    #[arg(long, value_name = "N")]
    template_id: Option<u32>,
    /// The service plan, for direct mode
    #[arg(long, value_name = "N")]
    plan_id: Option<u32>,
    #[command(flatten)]
    prices: Prices,
}

#[derive(Args)]
pub struct Fill {
    /// Your own price file, which stays as it is
    #[arg(long, value_name = "THEIRS.xlsx")]
    file: PathBuf,
    /// Give rows that are billed by the month a twelfth of the yearly price
    #[arg(long)]
    monthly_twelfth: bool,
    #[command(flatten)]
    prices: Prices,
}

/// What export and fill share.
#[derive(Args)]
struct Prices {
    /// A price list's file, a stored list's name, or "demo"
    list: String,
    /// The day from which the prices hold
    #[arg(long, value_name = "YYYY-MM-DD")]
    effective: Date,
    /// The file to write
    #[arg(long, value_name = "FILE.xlsx")]
    out: PathBuf,
    /// The wholesale price is cost plus this percentage
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    wholesale_markup: Option<Percent>,
    /// The retail price is cost plus this percentage. With no markup flag at all, it follows your pricing rules
    #[arg(long, value_name = "P", allow_negative_numbers = true, conflicts_with = "rule")]
    retail_markup: Option<Percent>,
    /// The retail price follows your pricing rules, beside prices with a markup flag
    #[arg(long, conflicts_with = "retail_markup")]
    retail_by_rules: bool,
    /// The recommended wholesale price is cost plus this percentage
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    recommended_wholesale_markup: Option<Percent>,
    /// The recommended retail price is cost plus this percentage
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    recommended_retail_markup: Option<Percent>,
    /// Your platform's rating attribute for three-year commitments
    #[arg(long, value_name = "NAME")]
    commitment_attribute: Option<String>,
    /// Your platform's rating attribute for consumables
    #[arg(long, value_name = "NAME")]
    consumable_attribute: Option<String>,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    pricing: PricingFlags,
}

impl CloudBlue {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        match self {
            Self::Export(export) => export.run(context),
            Self::Fill(fill) => fill.run(context),
            Self::Check { file } => check(context, file),
        }
    }
}

impl Export {
    fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let (mut inputs, mut notes) = self.prices.inputs(app)?;
        inputs.settings.mode = self.mode;
        inputs.settings.plan_id = self.plan_id;
        inputs.settings.template_id = self.template_id;
        inputs.settings.vendor_id = self.vendor_id.clone().unwrap_or_default();
        let out = &self.prices.out;
        let export = app.export_price_file(&inputs, Some(out)).map_err(name_the_flag)?;
        notes.extend(export.notes);

        let json = json!({
            "mode": export.mode, "currency": export.currency, "file": out.display().to_string(), "rows": export.rows.len(),
            "left_out": export.left_out, "problems": export.problems, "notes": notes,
        });
        let mut rows = Findings::new(["Left out", "Product", "Reason"]);
        for offer in &export.left_out {
            rows.push([offer.offer_id.to_string(), offer.product.clone(), offer.reason.clone()]);
        }
        notes.extend(export.problems.iter().map(problem_note));
        let sentence = format!(
            "Wrote {}. Rows: {}. Offers left out: {}.",
            out.display(),
            export.rows.len(),
            export.left_out.len()
        );
        rows.show(*format, &json, &notes, &sentence).map(|()| Outcome::Done)
    }
}

impl Fill {
    fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let (mut inputs, mut notes) = self.prices.inputs(app)?;
        inputs.settings.monthly_twelfth = self.monthly_twelfth;
        let out = &self.prices.out;
        let fill = app.fill_price_file(&inputs, &self.file, Some(out))?;
        notes.extend(fill.notes);

        let json = json!({
            "mode": fill.mode, "currency": fill.currency, "file": out.display().to_string(), "filled": fill.filled,
            "unmatched": fill.unmatched, "problems": fill.problems, "notes": notes,
        });
        let mut rows = Findings::new(["Row not filled", "MPN", "Column", "Reason"]);
        for row in &fill.unmatched {
            rows.push([row.row.to_string(), row.mpn.clone(), row.column.to_string(), row.reason.clone()]);
        }
        notes.extend(fill.problems.iter().map(problem_note));
        let sentence = format!(
            "Wrote {}. Rows filled: {}. Not filled: {}.",
            out.display(),
            fill.filled.len(),
            fill.unmatched.len()
        );
        rows.show(*format, &json, &notes, &sentence).map(|()| Outcome::Done)
    }
}

fn check(context: &Context, file: &Path) -> Result<Outcome> {
    let check = context.app.check_price_file(file)?;
    let mut rows = Findings::new(["Row", "Column", "Severity", "Problem"]);
    for Problem { row, column, severity, message, .. } in &check.problems {
        let severity = if *severity == Gravity::Error { "error" } else { "warning" };
        rows.push([row.to_string(), cell(column.as_ref()), severity.into(), message.clone()]);
    }
    let sentence = format!(
        "Mode: {}. Rows: {}. Errors: {}. Warnings: {}.",
        check.mode, check.rows, check.errors, check.warnings
    );
    rows.show(context.format, &check, &check.notes, &sentence)?;
    Ok(if check.errors > 0 { Outcome::Faults } else { Outcome::Done })
}

impl Prices {
    /// Of the window's settings only the platform's known values count, so that a script's flags say it all.
    fn inputs(&self, app: &App) -> Result<(PriceFileInputs, Vec<Note>)> {
        keep_originals([&self.list], &self.out)?;
        let opened = app.open_list(&self.list, &self.import.options()?)?;
        let mut vocabulary = app.price_file_settings()?.vocabulary;
        vocabulary.commitment_attribute =
            self.commitment_attribute.clone().unwrap_or(vocabulary.commitment_attribute);
        vocabulary.consumable_attribute =
            self.consumable_attribute.clone().unwrap_or(vocabulary.consumable_attribute);
        let inputs = PriceFileInputs {
            settings: Settings { prices: self.rules(), vocabulary, ..Settings::default() },
            effective: self.effective,
            policy: self.pricing.policy(app, &opened.list)?,
            promotions: self.pricing.promotions(app, opened.list.demo)?,
            code: self.pricing.code.clone(),
            country: self.pricing.country,
            list: opened.list,
        };
        Ok((inputs, opened.notes))
    }

    fn rules(&self) -> PriceRules {
        let own = |markup: Option<Percent>| markup.map(Rule::Markup).map(PriceRule::Own);
        let by_rules = self.retail_by_rules || self.pricing.rule().is_some();
        let rules = PriceRules {
            wholesale: own(self.wholesale_markup),
            retail: own(self.retail_markup).or(by_rules.then_some(PriceRule::PricingRules)),
            recommended_wholesale: own(self.recommended_wholesale_markup),
            recommended_retail: own(self.recommended_retail_markup),
        };
        if rules == PriceRules::NONE { PriceRules::default() } else { rules }
    }
}

/// An error's code such as `plan-id-missing` names its flag.
fn name_the_flag(error: Error) -> Error {
    match error.code.strip_suffix("-id-missing") {
        Some(id) => Error { message: format!("{} Give it with --{id}-id.", error.message), ..error },
        None => error,
    }
}

fn problem_note(Problem { row, column, severity, message, .. }: &Problem) -> Note {
    let code = if *severity == Gravity::Error { "import-error" } else { "import-warning" };
    let column = column.as_ref().map(|column| format!(", {column}")).unwrap_or_default();
    Note::warning(code, format!("Row {row}{column}: {message}"))
}
