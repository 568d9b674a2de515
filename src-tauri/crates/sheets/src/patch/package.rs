//! The zip around a workbook's parts.

use std::{
    collections::BTreeMap,
    fs::File,
    io::{BufReader, Cursor, Read, Write},
    path::Path,
};

use jiff::civil::{Date, date};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{
    Flaw,
    xml::{attribute, attributes_except, elements, splice},
};

const CONTENT_TYPES: &str = "[Content_Types].xml";
/// The unpacked size that the readers accept.
const LARGEST_PART: u64 = 1 << 30;

/// A workbook's zip, and the changes to make to it.
pub(super) struct Package {
    archive: ZipArchive<BufReader<File>>,
    workbook: String,
    /// By part; nothing removes the part.
    changes: BTreeMap<String, Option<String>>,
}

impl Package {
    pub(super) fn open(path: &Path) -> Result<Self, Flaw> {
        let archive = ZipArchive::new(BufReader::new(File::open(path)?))?;
        let mut package = Self { archive, workbook: String::new(), changes: BTreeMap::new() };
        if package.read(CONTENT_TYPES)?.contains("sheet.macroEnabled.main") {
            return Err(Flaw("it is a workbook with macros".into()));
        }
        let workbook = package.related("", "Type", |kind| kind.ends_with("/officeDocument"))?;
        package.workbook = workbook.ok_or_else(|| Flaw("it holds no workbook".into()))?;
        Ok(package)
    }

    /// A part's text, without a byte order mark.
    pub(super) fn read(&mut self, part: &str) -> Result<String, Flaw> {
        let mut text = String::new();
        self.archive.by_name(part)?.take(LARGEST_PART).read_to_string(&mut text)?;
        Ok(text.strip_prefix('\u{feff}').map(str::to_owned).unwrap_or(text))
    }

    pub(super) fn replace(&mut self, part: String, xml: String) {
        self.changes.insert(part, Some(xml));
    }

    /// The part that holds the sheet of this name.
    pub(super) fn sheet_part(&mut self, name: &str) -> Result<String, Flaw> {
        let workbook = self.workbook.clone();
        let xml = self.read(&workbook)?;
        let sheets = elements(&xml, "sheet")?;
        let sheet = sheets.iter().find(|(_, tag)| attribute(tag, "name").as_deref() == Some(name));
        let id = sheet.and_then(|(_, tag)| attribute(tag, "id"));
        let part = self.related(&workbook, "Id", |other| Some(other) == id.as_deref())?;
        part.ok_or_else(|| Flaw(format!("its sheet “{name}” is missing")))
    }

    /// The day that the workbook counts its dates from.
    pub(super) fn epoch(&mut self) -> Result<Date, Flaw> {
        let xml = self.read(&self.workbook.clone())?;
        let from_1904 = elements(&xml, "workbookPr")?
            .iter()
            .any(|(_, tag)| matches!(attribute(tag, "date1904").as_deref(), Some("1" | "true")));
        Ok(if from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) })
    }

    /// Excel calls a workbook damaged when this list names a cell without a formula, and builds a missing one anew.
    pub(super) fn drop_calculation_chain(&mut self) -> Result<(), Flaw> {
        let workbook = self.workbook.clone();
        let Some(chain) = self.related(&workbook, "Type", |kind| kind.ends_with("/calcChain"))? else {
            return Ok(());
        };
        self.changes.insert(chain, None);
        for (part, element, key) in [
            (relationships_of(&workbook), "Relationship", "Type"),
            (CONTENT_TYPES.into(), "Override", "ContentType"),
        ] {
            let xml = self.read(&part)?;
            let mentions = elements(&xml, element)?
                .into_iter()
                .filter(|(_, tag)| attribute(tag, key).is_some_and(|kind| kind.contains("calcChain")))
                .map(|(span, _)| (span, String::new()));
            self.replace(part, splice(&xml, mentions.collect())?);
        }
        Ok(())
    }

    /// Makes a spreadsheet work the formulas out again. One without these settings does so unasked.
    pub(super) fn recalculate_on_load(&mut self) -> Result<(), Flaw> {
        let xml = self.read(&self.workbook.clone())?;
        let settings = elements(&xml, "calcPr")?.into_iter().map(|(span, tag)| {
            let kept = attributes_except(&tag, &["fullCalcOnLoad"]);
            (span, format!("<{}{kept} fullCalcOnLoad=\"1\"/>", tag.name().into_inner()))
        });
        self.replace(self.workbook.clone(), splice(&xml, settings.collect())?);
        Ok(())
    }

    /// The zip again, each unchanged part copied as it was packed.
    pub(super) fn pack(mut self) -> Result<Vec<u8>, Flaw> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for index in 0..self.archive.len() {
            let part = self.archive.by_index_raw(index)?;
            let name = part.name()?.into_owned();
            match self.changes.get(&name) {
                None => zip.raw_copy_file(part)?,
                Some(None) => {}
                Some(Some(xml)) => {
                    zip.start_file(name, SimpleFileOptions::default())?;
                    zip.write_all(xml.as_bytes())?;
                }
            }
        }
        Ok(zip.finish()?.into_inner())
    }

    /// The part that `part` points to with the relationship whose `key` is `wanted`.
    fn related(
        &mut self,
        part: &str,
        key: &str,
        wanted: impl Fn(&str) -> bool,
    ) -> Result<Option<String>, Flaw> {
        let xml = self.read(&relationships_of(part))?;
        let relationships = elements(&xml, "Relationship")?;
        let found =
            relationships.iter().find(|(_, tag)| attribute(tag, key).is_some_and(|value| wanted(&value)));
        let target = found.and_then(|(_, tag)| attribute(tag, "Target"));
        Ok(target.map(|target| match target.strip_prefix('/') {
            Some(from_root) => from_root.to_owned(),
            None => format!("{}{target}", folder_and_name(part).0),
        }))
    }
}

fn folder_and_name(part: &str) -> (&str, &str) {
    part.split_at(part.rfind('/').map_or(0, |slash| slash + 1))
}

fn relationships_of(part: &str) -> String {
    let (folder, name) = folder_and_name(part);
    format!("{folder}_rels/{name}.rels")
}
