//! What an import changes, what it has to ask, and the user's answers.

use std::{collections::BTreeMap, path::PathBuf};

use pricedesk_core::{Message, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::history::{History, Standing, Versions, fingerprint};
use crate::{Error, Result};

/// More changes than anyone would read. Removals come first.
const CHANGES_LISTED: usize = 1_000;

/// Whose version of a record stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ShareSide {
    Mine,
    Theirs,
}

/// The user's word on the records that were changed on both sides.
#[derive(Debug, Clone, Default, Deserialize, TS)]
#[serde(default)]
pub struct ShareAnswers {
    /// By the question's id.
    pub each: BTreeMap<String, ShareSide>,
    /// For all other questions.
    pub others: Option<ShareSide>,
}

/// The kinds of record that are merged. A sale goes with its quote.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum SharedKind {
    Customer,
    Quote,
    Rule,
}

/// What becomes of a record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ShareEffect {
    Removed,
    /// It had been removed here.
    BroughtBack,
    Changed,
    Added,
}

/// One record that an import changes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ShareChange {
    pub kind: SharedKind,
    pub name: String,
    pub effect: ShareEffect,
    pub details: Vec<Note>,
}

/// A record that was changed on both sides.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ShareQuestion {
    /// Holds until either side changes the record again, so that no answer goes to a question that was not seen.
    pub id: String,
    pub kind: SharedKind,
    pub name: String,
    /// What the colleague's version would change.
    pub differences: Vec<Note>,
    pub answer: Option<ShareSide>,
}

/// What importing a hand-over file does. A question without an answer counts as if the user's version stood.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct SharePreview {
    /// With those that are brought back.
    pub added: usize,
    pub changed: usize,
    pub removed: usize,
    /// The first thousand.
    pub changes: Vec<ShareChange>,
    pub questions: Vec<ShareQuestion>,
    pub notes: Vec<Note>,
    /// After an import that changed something: the backup that takes it back.
    pub backup: Option<PathBuf>,
}

/// A record of the file beside the user's.
pub(super) struct Encounter<'a> {
    pub(super) kind: SharedKind,
    pub(super) name: String,
    /// Tells it from the file's other records.
    pub(super) uid: &'a str,
    pub(super) mine: &'a History,
    pub(super) theirs: &'a Versions,
    /// Whether the user has it, and whether the colleague has.
    pub(super) is_held: (bool, bool),
}

impl Encounter<'_> {
    pub(super) fn standing(&self) -> Standing {
        self.theirs.standing_to(&self.mine.versions)
    }

    /// The versions afterwards, where both had the same contents or not.
    pub(super) fn versions(&self, is_same: bool) -> Versions {
        match self.standing() {
            Standing::Newer => self.mine.versions.followed_by(self.theirs),
            _ if is_same => self.mine.versions.joined_with(self.theirs),
            _ => self.mine.versions.settled_with(self.theirs),
        }
    }
}

impl SharePreview {
    /// Whether the colleague's differing version takes the place of the user's. It asks where neither is the newer.
    pub(super) fn takes(
        &mut self,
        met: &Encounter,
        differences: Vec<Message>,
        answers: &ShareAnswers,
    ) -> bool {
        let takes = met.standing() == Standing::Newer
            || self.ask(met, differences.clone(), answers) == ShareSide::Theirs;
        if takes {
            self.list(met, differences);
        }
        takes
    }

    pub(super) fn ask(
        &mut self,
        met: &Encounter,
        mut differences: Vec<Message>,
        answers: &ShareAnswers,
    ) -> ShareSide {
        match met.is_held {
            (true, false) => differences.insert(0, "It is removed, as your colleague has removed it.".into()),
            (false, true) => {
                let said = "It comes back. You have removed it, and your colleague has changed or kept it.";
                differences.insert(0, said.into());
            }
            _ if differences.is_empty() => differences.push("Some details change.".into()),
            _ => {}
        }
        let id = format!("{:010x}", fingerprint(&(met.uid, met.mine.fingerprint, met.theirs)) >> 88);
        let answer = answers.each.get(&id).copied().or(answers.others);
        self.questions.push(ShareQuestion {
            id,
            kind: met.kind,
            name: met.name.clone(),
            differences: notes(differences),
            answer,
        });
        answer.unwrap_or(ShareSide::Mine)
    }

    pub(super) fn list(&mut self, met: &Encounter, details: Vec<Message>) {
        let (effect, count) = match met.is_held {
            (true, true) => (ShareEffect::Changed, &mut self.changed),
            (true, false) => (ShareEffect::Removed, &mut self.removed),
            (false, true) if met.mine.versions.seen.is_empty() => (ShareEffect::Added, &mut self.added),
            (false, true) => (ShareEffect::BroughtBack, &mut self.added),
            (false, false) => return,
        };
        *count += 1;
        self.changes.push(ShareChange {
            kind: met.kind,
            name: met.name.clone(),
            effect,
            details: notes(details),
        });
    }

    /// Warns of what the user might not expect, and cuts the list of changes short.
    pub(super) fn finish(&mut self) {
        self.changes.sort_by_key(|change| (change.effect, change.kind));
        self.questions.sort_by_key(|question| question.kind);
        let count = |effect| self.changes.iter().filter(|change| change.effect == effect).count();
        let (removed, back) = (count(ShareEffect::Removed), count(ShareEffect::BroughtBack));
        if removed > 0 {
            let said = message!("Records that your colleague has removed, and that go here too: {removed}.");
            self.notes.push(Note::warning("share-removes", said));
        }
        if back > 0 {
            self.notes.push(Note::warning(
                "share-brings-back",
                message!("Removed records that come back: {back}."),
            ));
        }
        self.changes.truncate(CHANGES_LISTED);
    }

    /// Refuses while a question has no answer.
    pub fn require_answers(&self) -> Result<()> {
        let open = self.questions.iter().filter(|question| question.answer.is_none()).count();
        if open == 0 {
            return Ok(());
        }
        let message = message!("Nothing was imported. Records that you and your colleague have both changed: {open}.").advise(
            "Say whose version stands: --keep mine or --keep theirs for all, or --mine ID and --theirs ID for each.",
            "Choose whose version stands for each.",
        );
        Err(Error::input("share-conflict", message))
    }
}

fn notes(sentences: Vec<Message>) -> Vec<Note> {
    sentences.into_iter().map(|sentence| Note::info("differs", sentence)).collect()
}
