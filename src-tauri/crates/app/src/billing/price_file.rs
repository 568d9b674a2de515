use std::{path::Path, sync::Arc};

use jiff::civil::Date;
use pricedesk_core::{
    Buyer, Country, Currency, Message, Month, Note, Policy, Promotion,
    cloudblue::{
        self, Check, ExportRow, FilePricer, FilledRow, LeftOut, Mode, PriceFile, Problem, Settings, Unfilled,
    },
    promotions_with_code,
};
use pricedesk_sheets::{self as sheets, Formulas};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Error, Result, lists::LoadedList, settings};

const KEY: &str = "price-files";

/// What the window asks a price file to be made from.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct PriceFileRequest {
    /// A stored list.
    pub list: u32,
    pub settings: Settings,
    #[ts(type = "string")]
    pub effective: Date,
    pub code: Option<String>,
    pub country: Option<Country>,
}

/// Everything that a price file's prices depend on.
pub struct PriceFileInputs {
    pub list: Arc<LoadedList>,
    pub settings: Settings,
    pub effective: Date,
    pub policy: Policy,
    /// The promotions that `code` is looked for among.
    pub promotions: Vec<Promotion>,
    pub code: Option<String>,
    pub country: Option<Country>,
}

/// A new price file, with the check's verdict on it.
#[derive(Debug, Clone, Serialize, TS)]
#[ts(rename = "PriceFileExport")]
pub struct ExportResult {
    pub mode: Mode,
    pub currency: Currency,
    pub rows: Vec<ExportRow>,
    pub left_out: Vec<LeftOut>,
    pub problems: Vec<Problem>,
    pub notes: Vec<Note>,
}

/// The user's file with new prices, with the check's verdict on it.
#[derive(Debug, Clone, Serialize, TS)]
#[ts(rename = "PriceFileFill")]
pub struct FillResult {
    pub mode: Mode,
    pub currency: Currency,
    pub filled: Vec<FilledRow>,
    pub unmatched: Vec<Unfilled>,
    pub problems: Vec<Problem>,
    pub notes: Vec<Note>,
}

impl App {
    /// The settings last used for a price file.
    pub fn price_file_settings(&self) -> Result<Settings> {
        self.store.read(|db| settings::get(db, KEY))
    }

    /// Remembers the settings for next month.
    pub fn set_price_file_settings(&self, new: &Settings) -> Result<()> {
        self.store.write(|db| settings::set(db, KEY, new))
    }

    /// The stored list, rules and promotions that a request names.
    pub fn price_file_inputs(&self, request: PriceFileRequest) -> Result<PriceFileInputs> {
        let PriceFileRequest { list, settings, effective, code, country } = request;
        let list = self.load_list(list)?;
        let promotions = self.promotions(list.demo)?;
        let policy = self.policy_for(&list)?;
        Ok(PriceFileInputs { list, settings, effective, policy, promotions, code, country })
    }

    /// Builds a price file from a list, and writes it if there is an `out`.
    pub fn export_price_file(&self, inputs: &PriceFileInputs, out: Option<&Path>) -> Result<ExportResult> {
        let pricer = inputs.pricer()?;
        let export = cloudblue::export(&inputs.list, &pricer, &inputs.settings, inputs.effective)?;
        if let Some(out) = out {
            if export.rows.is_empty() {
                let first =
                    export.left_out.first().map(|offer| format!(" {}: {}", offer.offer_id, offer.reason));
                let message =
                    format!("No offer of the list can go into a price file.{}", first.unwrap_or_default());
                return Err(Error::input("price-file-empty", message));
            }
            sheets::cloudblue::write(&export.file, out)?;
        }
        let Check { mode, problems, notes, .. } = self.verdict(&export.file, inputs, export.notes)?;
        Ok(ExportResult {
            mode,
            currency: pricer.currency(),
            rows: export.rows,
            left_out: export.left_out,
            problems,
            notes,
        })
    }

    /// Puts a list's prices into the user's own file, and writes the result as a copy if there is an `out`.
    pub fn fill_price_file(
        &self,
        inputs: &PriceFileInputs,
        theirs: &Path,
        out: Option<&Path>,
    ) -> Result<FillResult> {
        let pricer = inputs.pricer()?;
        let source = sheets::cloudblue::read(theirs)?;
        source.require_fillable()?;
        let mut fill =
            cloudblue::fill(source.file.clone(), &inputs.list, &pricer, &inputs.settings, inputs.effective);
        if let Some(out) = out {
            let formulas = sheets::cloudblue::write_filled(&source, &fill, out)?;
            fill.notes.extend(formula_notes(formulas));
        }
        let Check { mode, problems, notes, .. } = self.verdict(&fill.file, inputs, fill.notes)?;
        Ok(FillResult {
            mode,
            currency: pricer.currency(),
            filled: fill.filled,
            unmatched: fill.unmatched,
            problems,
            notes,
        })
    }

    /// Applies CloudBlue's rules to any price file.
    pub fn check_price_file(&self, path: &Path) -> Result<Check> {
        let file = sheets::cloudblue::read(path)?.file;
        Ok(cloudblue::check(&file, &self.price_file_settings()?.vocabulary, self.today()))
    }

    /// The check of a file just made, with the notes from making it in front.
    fn verdict(&self, file: &PriceFile, inputs: &PriceFileInputs, mut notes: Vec<Note>) -> Result<Check> {
        let mut check = cloudblue::check(file, &inputs.settings.vocabulary, self.today());
        if inputs.list.demo {
            notes
                .insert(0, Note::warning("demo", "These are the demo's made-up prices. Do not import them."));
        }
        notes.extend(self.age_warning(&inputs.list, Month::of(inputs.effective))?);
        notes.append(&mut check.notes);
        Ok(Check { notes, ..check })
    }

    /// Warns of a list that a later one has replaced by the month of the new prices, or whose month has passed.
    fn age_warning(&self, list: &LoadedList, effective: Month) -> Result<Option<Note>> {
        let Some(month) = list.month.filter(|month| *month < effective) else { return Ok(None) };
        let later = list.stored.as_ref().map(|own| self.list_superseding(own, effective)).transpose()?;
        let advice = match later.flatten() {
            Some(later) => format!("“{}” is newer: choose that list.", later.name),
            None if month < Month::of(self.today()) => "Open or fetch a newer list first.".into(),
            None => return Ok(None),
        };
        let month =
            Message::default().advise(month.first_day().strftime("%B %Y").to_string(), message!("{month}"));
        Ok(Some(Note::warning("list-old", message!("These are the prices of {month}. {advice}"))))
    }
}

impl PriceFileInputs {
    fn pricer(&self) -> Result<FilePricer> {
        let pricer = FilePricer::new(&self.list, &self.policy, &self.settings.prices)?;
        let Some(code) = self.code.as_deref().filter(|code| !code.trim().is_empty()) else {
            return Ok(pricer);
        };
        let buyer = Buyer { country: self.country, history: None };
        Ok(pricer.with_promotions(&promotions_with_code(&self.promotions, code)?, &buyer, self.effective))
    }
}

fn formula_notes(Formulas { replaced, kept }: Formulas) -> impl Iterator<Item = Note> {
    let replaced = (replaced > 0).then(|| {
        Note::info(
            "formulas-replaced",
            message!("New prices and dates took the place of formulas in {replaced} of the cells."),
        )
    });
    let kept = (kept > 0).then(|| {
        let message = "The sheet has formulas, which still show their old results. Open the copy in Excel and save it before you import it.";
        Note::warning("formulas-kept", message)
    });
    replaced.into_iter().chain(kept)
}
