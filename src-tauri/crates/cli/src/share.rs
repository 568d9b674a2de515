//! `share`: customers handed over to a colleague, a colleague's file merged, and the prefix of one's quote numbers.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};
use pricedesk_app::{
    Error, Job, Result,
    core::Note,
    share::{ShareAnswers, ShareEffect, SharePreview, ShareSide, SharedKind},
};
use serde_json::json;

use crate::{
    Outcome,
    context::Context,
    output::{self, Rows},
};

#[derive(Subcommand)]
pub enum Share {
    /// Write a file with customers and their quotes, sales and rules
    Export {
        /// The file to write, such as customers.desk
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
        /// A customer's name, number or Adobe id; may be repeated. All customers if left out
        #[arg(long, value_name = "NAME")]
        buyer: Vec<String>,
    },
    /// Merge a colleague's file. Nothing is stored while a record that you both changed is unsettled
    Import(Import),
    /// Show or set what the numbers of your new quotes begin with
    Prefix {
        /// Such as your initials
        prefix: Option<String>,
    },
}

#[derive(Args)]
pub struct Import {
    /// The file that your colleague's “share export” wrote
    file: PathBuf,
    /// Show what would be changed and asked, and store nothing
    #[arg(long, alias = "dry-run")]
    preview: bool,
    /// Whose version stands wherever you both changed a record
    #[arg(long, value_name = "WHOSE")]
    keep: Option<Whose>,
    /// Keep your version in the question with this id; may be repeated
    #[arg(long, value_name = "ID")]
    mine: Vec<String>,
    /// Take your colleague's version in the question with this id; may be repeated
    #[arg(long, value_name = "ID")]
    theirs: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Whose {
    Mine,
    Theirs,
}

impl Share {
    pub fn run(self, context @ Context { app, format }: &Context) -> Result<Outcome> {
        match self {
            Self::Export { out, buyer } => export(&out, &buyer, context),
            Self::Import(import) => import.run(context),
            Self::Prefix { prefix } => {
                let prefix =
                    prefix.map_or_else(|| app.quote_prefix(), |prefix| app.set_quote_prefix(&prefix))?;
                let sentence = format!("The numbers of your new quotes begin with {prefix}.");
                output::done(*format, &json!({ "prefix": prefix }), &[], &sentence)
            }
        }?;
        Ok(Outcome::Done)
    }
}

fn export(out: &Path, buyers: &[String], Context { app, format }: &Context) -> Result<()> {
    let chosen = buyers.iter().map(|name| app.buyer_named(name, false)).collect::<Result<Vec<_>>>()?;
    let file = app.export_share((!chosen.is_empty()).then_some(&chosen), out, &Job::default())?;
    let sentence = format!(
        "Wrote {}. Customers: {}. Quotes: {}. Sales: {}. Rules: {}.",
        out.display(),
        file.customers,
        file.quotes,
        file.sales,
        file.rules
    );
    output::done(*format, &file, &file.notes, &sentence)
}

impl Import {
    fn run(&self, Context { app, format }: &Context) -> Result<()> {
        let (answers, job) = (self.answers()?, Job::default());
        let attempt = (!self.preview).then(|| app.import_share(&self.file, &answers, &job));
        let (mut outcome, stored) = match attempt {
            Some(Ok(done)) => (done, true),
            Some(Err(error)) if error.code != "share-conflict" => return Err(error),
            _ => (app.preview_share(&self.file, &answers, &job)?, false),
        };
        let is_refused = !stored && !self.preview;
        if is_refused {
            // What else would have changed must not bury the questions.
            (outcome.changes, outcome.notes) = Default::default();
        }
        let mut json = json!(outcome);
        json["stored"] = stored.into();
        let SharePreview { added, changed, removed, notes, backup, .. } = &outcome;
        let counts = format!("Records added: {added}. Changed: {changed}. Removed: {removed}.");
        if stored {
            let sentence = match backup {
                Some(backup) => {
                    format!("{counts} To take this back: pricedesk-cli restore \"{}\"", backup.display())
                }
                None => "The file changes nothing.".into(),
            };
            return output::done(*format, &json, notes, &sentence);
        }
        output::show(*format, &json, notes, || rows(&outcome))?;
        if is_refused {
            return outcome.require_answers();
        }
        output::say(&format!(
            "Nothing is stored. {counts} Changed on both sides: {}.",
            outcome.questions.len()
        ));
        Ok(())
    }

    fn answers(&self) -> Result<ShareAnswers> {
        if let Some(id) = self.mine.iter().find(|id| self.theirs.contains(id)) {
            return Err(Error::input(
                "answer-twice",
                format!("{id} is given with --mine and with --theirs. Give it once."),
            ));
        }
        let mine = self.mine.iter().map(|id| (id.clone(), ShareSide::Mine));
        let each = mine.chain(self.theirs.iter().map(|id| (id.clone(), ShareSide::Theirs))).collect();
        let side = |whose| match whose {
            Whose::Mine => ShareSide::Mine,
            Whose::Theirs => ShareSide::Theirs,
        };
        Ok(ShareAnswers { each, others: self.keep.map(side) })
    }
}

fn rows(preview: &SharePreview) -> Rows {
    let mut rows = Rows::new(["Id", "Kind", "Record", "Change", "With your colleague's version"]);
    let mut push = |id: &str, kind, name: &str, change: &str, details: &[Note]| {
        let kind = match kind {
            SharedKind::Customer => "customer",
            SharedKind::Quote => "quote",
            SharedKind::Rule => "rule",
        };
        let details: Vec<_> = details.iter().map(|note| note.message.as_str()).collect();
        rows.push([id, kind, name, change, &details.join(" ")].map(String::from));
    };
    for question in &preview.questions {
        let change = match question.answer {
            None => "changed by both",
            Some(ShareSide::Mine) => "yours stands",
            Some(ShareSide::Theirs) => "theirs stands",
        };
        push(&question.id, question.kind, &question.name, change, &question.differences);
    }
    for change in &preview.changes {
        let effect = match change.effect {
            ShareEffect::Added => "added",
            ShareEffect::Changed => "changed",
            ShareEffect::Removed => "removed",
            ShareEffect::BroughtBack => "comes back",
        };
        push("", change.kind, &change.name, effect, &change.details);
    }
    rows
}
