//! An e-mail draft with the quote attached. It has no sender, date or id: the mail program adds those when it sends.

use std::io::{self, Write};

use mail_builder::{MessageBuilder, encoders::base64::base64_encode};

use super::{
    Proposal, Typesetter, mail_addresses, pdf,
    text::{one_line, printable, rows},
    wording::title,
};
use crate::{Error, Result};

/// The longest subject that fits on the line of its header.
const LONGEST_PLAIN_SUBJECT: usize = 68;
/// The bytes that fit in one encoded word (RFC 2047) on such a line.
const ENCODED_WORD_BYTES: usize = 39;

/// The parts of a draft.
#[derive(Debug, Clone)]
pub struct Mail {
    pub to: Vec<String>,
    pub subject: String,
    pub text: String,
    /// The attachment's name, without `.pdf`. It is safe as a file's name on any system.
    pub name: String,
    pub pdf: Vec<u8>,
}

impl Mail {
    /// Refuses a recipient's address that is none.
    pub fn of(quote: &Proposal) -> Result<Self> {
        Self::typeset(quote, &Typesetter::default())
    }

    /// The same for one of many.
    pub fn typeset(quote: &Proposal, typesetter: &Typesetter) -> Result<Self> {
        let to = mail_addresses(&quote.recipient.email)?;
        let words = quote.words();
        let (title, subject) = (title(quote, &words), one_line(&quote.subject));
        let seller = &quote.seller;
        let paragraphs = [
            if quote.demo { words.say("demo") } else { String::new() },
            printable(&quote.message),
            words.with("mail-attached", &[("date", &words.date(quote.valid_until))]),
            words.say("mail-closing"),
            rows([&seller.name].into_iter().chain(&seller.contact)).join("\n"),
        ];
        Ok(Self {
            to,
            name: file_name(&title),
            subject: if subject.is_empty() {
                title
            } else if !quote.number.is_empty() && subject.contains(&quote.number) {
                subject
            } else {
                format!("{title} – {subject}")
            },
            text: paragraphs.into_iter().filter(|it| !it.is_empty()).collect::<Vec<_>>().join("\n\n") + "\n",
            pdf: pdf::render(quote, typesetter)?,
        })
    }

    /// The draft as an `.eml` file.
    pub fn eml(&self) -> Result<Vec<u8>> {
        let mut eml = Vec::new();
        self.write(&mut eml).map_err(|cause| {
            Error::new("eml-failed", format!("The e-mail could not be made: {cause}. Export a PDF instead."))
        })?;
        Ok(eml)
    }

    /// The headers are written here, as the builder would add a date and an id to them.
    fn write(&self, eml: &mut Vec<u8>) -> io::Result<()> {
        write!(eml, "X-Unsent: 1\r\n")?;
        if !self.to.is_empty() {
            write!(eml, "To: {}\r\n", self.to.join(",\r\n "))?;
        }
        write!(eml, "Subject: {}\r\nMIME-Version: 1.0\r\n", header_text(&self.subject)?)?;
        MessageBuilder::new()
            .text_body(self.text.replace('\n', "\r\n"))
            .attachment("application/pdf", format!("{}.pdf", self.name), self.pdf.as_slice())
            .write_body(eml)
    }
}

/// Text for a header. What only looks like an encoded word is encoded too, so that it is read as it was typed.
fn header_text(text: &str) -> io::Result<String> {
    let is_plain = text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) && !text.contains("=?");
    if is_plain && text.len() <= LONGEST_PLAIN_SUBJECT {
        return Ok(text.into());
    }
    let (mut words, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let (word, after) = rest.split_at(rest.floor_char_boundary(ENCODED_WORD_BYTES));
        words.push(format!("=?utf-8?B?{}?=", String::from_utf8_lossy(&base64_encode(word.as_bytes())?)));
        rest = after;
    }
    Ok(words.join("\r\n "))
}

/// Only ASCII, since mail programs disagree on how any other name is encoded.
fn file_name(title: &str) -> String {
    let kept = title.replace(|letter: char| !letter.is_ascii_alphanumeric() && !" -.".contains(letter), "");
    Some(kept.trim_matches([' ', '.'])).filter(|name| !name.is_empty()).unwrap_or("Quote").into()
}
