//! An e-mail draft for the user's mail program. Pricedesk sends nothing.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::mpsc,
    thread,
    time::Duration,
};

use pricedesk_sheets::{
    quote::{Mail, mail_addresses},
    write,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Error, Result};

/// In the data folder. It has a folder for each quote, which holds its latest draft.
const DRAFTS: &str = "drafts";
const KEPT_FOR: Duration = Duration::from_secs(7 * 24 * 60 * 60);
/// Some launchers return only when the program is closed. One that has not failed by now has started it.
const LAUNCH_TIME: Duration = Duration::from_secs(2);

/// A draft that lies ready.
#[derive(Debug, Clone, Serialize, TS)]
pub struct MailDraft {
    pub to: Vec<String>,
    pub subject: String,
    pub text: String,
    pub eml: PathBuf,
    pub pdf: PathBuf,
}

/// What there is to open of a draft.
#[derive(Debug, Clone, Copy, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DraftPart {
    /// The `.eml` file, in the mail program.
    Mail,
    /// The folder with the PDF, from where it can be dragged into a message.
    Folder,
}

impl App {
    /// Writes a quote's e-mail and its PDF into the data folder, where they stay for a week.
    pub fn draft_quote_mail(
        &self,
        id: u32,
        locale: Option<String>,
        even_if_expired: bool,
    ) -> Result<MailDraft> {
        if !even_if_expired {
            self.require_unexpired(id)?;
        }
        let mail = Mail::of(&self.saved_proposal(id, locale)?)?;
        let folder = self.draft_folder(id);
        remove_old_drafts(&self.data_dir().join(DRAFTS));
        // The draft of an earlier revision has another name, and must not be picked up by mistake.
        fs::remove_dir_all(&folder).ok();
        let (eml, pdf) =
            (folder.join(format!("{}.eml", mail.name)), folder.join(format!("{}.pdf", mail.name)));
        fs::create_dir_all(&folder).map_err(|error| write::failure(&eml, &error))?;
        write::save_bytes(&eml, &mail.eml()?)?;
        write::save_bytes(&pdf, &mail.pdf)?;
        Ok(MailDraft { to: mail.to, subject: mail.subject, text: mail.text, eml, pdf })
    }

    /// Why no draft could go to these addresses. They can be stored all the same.
    pub fn email_fault(&self, addresses: &str) -> Option<String> {
        mail_addresses(addresses).err().map(|fault| fault.to_string())
    }

    /// Hands a part of the quote's latest draft to the program that the system has for it.
    pub fn open_quote_mail(&self, id: u32, part: DraftPart) -> Result<()> {
        let folder = self.draft_folder(id);
        let drafts = entries(&folder).filter(|path| path.extension().is_some_and(|it| it == "eml"));
        let eml = drafts.max_by_key(|path| path.metadata().and_then(|file| file.modified()).ok());
        let eml = eml.ok_or_else(|| Error::input("draft-missing", "The draft is gone. Make it again."))?;
        let (path, refusal) = match part {
            DraftPart::Mail => {
                (eml, "No mail program opened the draft. Copy the text and attach the PDF instead.".into())
            }
            DraftPart::Folder => {
                let refusal = format!("No file manager opened. The PDF is in “{}”.", folder.display());
                (folder, refusal)
            }
        };
        let (report, outcome) = mpsc::channel();
        thread::spawn(move || report.send(open::that(path)).ok());
        match outcome.recv_timeout(LAUNCH_TIME) {
            Ok(Err(_)) => Err(Error::input("open-failed", refusal)),
            _ => Ok(()),
        }
    }

    fn draft_folder(&self, id: u32) -> PathBuf {
        self.data_dir().join(DRAFTS).join(id.to_string())
    }
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// One that cannot be removed, as a program holds it open, goes the next time.
fn remove_old_drafts(drafts: &Path) {
    for folder in entries(drafts) {
        let age = folder.metadata().and_then(|it| it.modified()).ok().and_then(|time| time.elapsed().ok());
        if age.is_some_and(|age| age > KEPT_FOR) {
            fs::remove_dir_all(folder).ok();
        }
    }
}
