//! The quote as a workbook: one sheet, laid out like the PDF, with numbers as numbers and no formulas.

mod columns;

use columns::Column;
use jiff::civil::Date;
use pricedesk_core::{Currency, Money};
use rust_decimal::prelude::ToPrimitive;
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Image, Workbook, Worksheet, XlsxError,
};

use super::{
    CommitmentTerms, Line, Paper, Proposal, Section, Span,
    comparison::Comparison,
    text::printable,
    wording::{CommitmentWording, LineWording, SectionWording, Wording, taken_off},
};
use crate::{Error, Result, words::Words, write::look};

const ACCENT: u32 = 0x2F3391;
const MUTED: u32 = 0x5C6373;
const TINT: u32 = 0xF3F4FA;
const HAIRLINE: u32 = 0xD9DCE4;

const ROW_HEIGHT: f64 = 15.0;
const LOGO_PIXELS: (u32, u32) = (240, 64);
/// The first and the last column of each option in their comparison.
const OPTION_COLUMNS: [(u16, u16); 3] = [(1, 2), (3, 4), (5, 6)];

pub(super) fn render(quote: &Proposal) -> Result<Vec<u8>> {
    workbook(quote).map_err(|cause| {
        Error::new("xlsx-failed", format!("The workbook could not be made: {cause} Export a PDF instead."))
    })
}

fn workbook(quote: &Proposal) -> Result<Vec<u8>, XlsxError> {
    let catalogue = quote.words();
    let words = Wording::of(quote, &catalogue);
    let mut book = Workbook::new();
    book.set_properties(&DocProperties::new().set_title(&words.title).set_author(&words.seller));
    let (sheet, columns) = (book.add_worksheet(), Column::of(quote));
    let mut page = Page { sheet, row: 0, columns, quote, words: &words, catalogue: &catalogue };
    page.set_up()?;
    page.letterhead()?;
    if !words.subject.is_empty() {
        page.text(&words.subject, &Format::new().set_bold().set_font_size(13))?;
    }
    page.paragraph(&words.message)?;
    if let Some(comparison) = &words.comparison {
        page.comparison(comparison)?;
    }
    for (option, words) in quote.options.iter().zip(&words.options) {
        if let Some(heading) = &words.heading {
            page.text(heading, &subheading().set_font_size(13))?;
        }
        page.paragraph(words.occasion.as_deref().unwrap_or_default())?;
        for (section, words) in option.sections.iter().zip(&words.sections) {
            page.section(section, words)?;
        }
        if let Some((terms, words)) = option.commitment.as_ref().zip(words.commitment.as_ref()) {
            page.commitment(terms, words)?;
        }
    }
    if !words.terms.is_empty() {
        page.text(&catalogue.say("terms"), &caption())?;
        page.paragraph(&words.terms)?;
    }
    book.save_to_buffer()
}

/// The sheet, filled from the top down.
struct Page<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
    columns: Vec<Column>,
    quote: &'a Proposal,
    words: &'a Wording,
    catalogue: &'a Words,
}

impl Page<'_> {
    fn set_up(&mut self) -> Result<(), XlsxError> {
        const EXCEL_LETTER: u8 = 1;
        const EXCEL_A4: u8 = 9;
        let paper = if self.quote.paper == Paper::Letter { EXCEL_LETTER } else { EXCEL_A4 };
        self.sheet.set_name(self.catalogue.say("quote"))?;
        self.sheet.set_screen_gridlines(false).set_paper_size(paper).set_landscape();
        self.sheet.set_print_fit_to_pages(1, 0).set_footer(format!("&R{}", self.catalogue.workbook_page()));
        if let Some(demo) = &self.words.demo {
            self.sheet.set_header(format!("&C{demo}"));
        }
        for (place, column) in (0..).zip(&self.columns) {
            self.sheet.set_column_width(place, column.width() as f64)?;
        }
        Ok(())
    }

    fn last_column(&self) -> u16 {
        self.columns.len() as u16 - 1
    }

    fn letterhead(&mut self) -> Result<(), XlsxError> {
        let (quote, words) = (self.quote, self.words);
        if let Some(logo) = &quote.seller.logo {
            let (width, height) = LOGO_PIXELS;
            let image = Image::new_from_buffer(logo.bytes())?.set_scale_to_size(width, height, true);
            self.sheet.set_row_height_pixels(0, height + 10)?;
            self.sheet.insert_image_with_offset(0, 0, &image.set_alt_text("Logo"), 2, 4)?;
            self.row += 1;
        }
        self.sheet.set_row_height(self.row, 30)?;
        self.text(&words.title, &Format::new().set_bold().set_font_size(20).set_font_color(ACCENT))?;
        if let Some(demo) = &words.demo {
            self.text(demo, &Format::new().set_bold())?;
        }

        let top = self.row + 1;
        let mut bottom = top + words.facts.len() as u32;
        let parties = [
            (0, "prepared-for", &words.customer, &words.customer_details),
            (2, "seller", &words.seller, &words.seller_details),
        ];
        for (column, role, name, details) in parties {
            if name.is_empty() && details.is_empty() {
                continue;
            }
            self.sheet.write_string_with_format(top, column, self.catalogue.say(role), &caption())?;
            self.sheet.write_string_with_format(top + 1, column, name, &Format::new().set_bold())?;
            for (row, detail) in (top + 2..).zip(details) {
                self.sheet.write_string(row, column, detail)?;
                bottom = bottom.max(row + 1);
            }
        }
        let (last, right) = (self.last_column(), Format::new().set_align(FormatAlign::Right));
        for (row, fact) in (top..).zip(&words.facts) {
            self.sheet.write_string_with_format(row, last - 1, &fact.label, &caption())?;
            match fact.id {
                "date" => self.date(row, last, quote.date, &right)?,
                "valid-until" => self.date(row, last, quote.valid_until, &right)?,
                _ => self.sheet.write_string_with_format(row, last, &fact.value, &right).map(drop)?,
            }
        }
        self.row = bottom + 1;
        Ok(())
    }

    fn comparison(&mut self, comparison: &Comparison) -> Result<(), XlsxError> {
        self.text(&comparison.heading, &subheading().set_font_size(13))?;
        let cell = table_cells().0.set_text_wrap();
        let names =
            comparison.options.iter().map(|(number, name)| format!("{number}\n{name}").trim_end().into());
        self.side_by_side("", names.collect(), &cell.clone().set_bold().set_background_color(TINT))?;
        self.row += 1;
        for row in &comparison.rows {
            let format = if row.strong { cell.clone().set_bold() } else { cell.clone() };
            self.side_by_side(&row.label, row.cells.iter().map(|lines| lines.join("\n")).collect(), &format)?;
            if let Some((currency, amounts)) = &row.amounts {
                for ((column, _), amount) in OPTION_COLUMNS.into_iter().zip(amounts) {
                    self.money(column, *amount, *currency, &format)?;
                }
            }
            self.row += 1;
        }
        self.paragraph(&comparison.note)
    }

    fn side_by_side(&mut self, label: &str, cells: Vec<String>, format: &Format) -> Result<(), XlsxError> {
        self.sheet.write_string_with_format(self.row, 0, label, format)?;
        let mut height = height_for(label, Column::Product.width());
        for ((first, last), text) in OPTION_COLUMNS.into_iter().zip(cells) {
            self.sheet.merge_range(self.row, first, self.row, last, &text, format)?;
            let spanned = &self.columns[usize::from(first)..=usize::from(last)];
            height = height.max(height_for(&text, spanned.iter().map(|column| column.width()).sum()));
        }
        self.sheet.set_row_height(self.row, height).map(drop)
    }

    fn section(&mut self, section: &Section, words: &SectionWording) -> Result<(), XlsxError> {
        if let Some(heading) = &words.heading {
            self.text(heading, &subheading())?;
        }
        let (left, right) = table_cells();
        for (place, column) in (0..).zip(&self.columns) {
            let format = if column.is_text() { &left } else { &right };
            let format = format.clone().set_bold().set_background_color(TINT);
            self.sheet.write_string_with_format(
                self.row,
                place,
                self.catalogue.say(column.look().0),
                &format,
            )?;
        }
        self.sheet.set_row_height(self.row, 22)?;
        // Above another table, repeated headings would stand in the wrong place.
        if self.quote.sections().count() == 1 {
            self.sheet.set_repeat_rows(self.row, self.row)?;
        }
        self.row += 1;
        for (line, words) in section.lines.iter().zip(&words.lines) {
            self.line(line, words, section.currency)?;
        }
        self.sums(section, words)?;
        let mut remarks = words.tax_note.iter().chain(&words.saving).chain(&words.next_year);
        remarks.try_for_each(|remark| self.paragraph(remark))
    }

    fn line(&mut self, line: &Line, words: &LineWording, currency: Currency) -> Result<(), XlsxError> {
        let (row, (left, right)) = (self.row, table_cells());
        let saving = line.saving.as_ref();
        let code = saving.map(|saving| printable(&saving.code)).unwrap_or_default();
        self.sheet.set_row_height(row, height_for(&words.product, Column::Product.width()))?;
        for (place, column) in (0..).zip(self.columns.clone()) {
            match (column, line.span) {
                (Column::Product, _) => self.text_cell(place, &words.product),
                (Column::OfferId, _) => self.text_cell(place, &words.offer_id),
                (Column::From, Some(Span::Days(period))) => self.date(row, place, period.first, &left),
                (Column::To, Some(Span::Days(period))) => self.date(row, place, period.last, &left),
                (Column::From, _) => self.text_cell(place, words.duration.as_deref().unwrap_or_default()),
                (Column::To, _) => self.text_cell(place, ""),
                (Column::Quantity, _) => {
                    let digits = if line.quantity.is_integer() { "#,##0" } else { "#,##0.0###" };
                    let format = right.clone().set_num_format(digits);
                    self.sheet.write_with_format(row, place, line.quantity.to_f64(), &format).map(drop)
                }
                (Column::UnitPrice, _) => self.money(place, Some(line.unit_price), currency, &right),
                (Column::Discount, _) => {
                    self.money(place, line.discount.as_ref().map(taken_off), currency, &right)
                }
                (Column::Amount, _) => {
                    self.money(place, Some(line.amount), currency, &right.clone().set_bold())
                }
                (Column::Promotion, _) => self.text_cell(place, &code),
                (Column::Saving, _) => {
                    self.money(place, saving.map(|saving| saving.amount), currency, &right)
                }
                (Column::NextYear, _) => self.money(place, line.next_year, currency, &right),
            }?;
        }
        self.row += 1;
        Ok(())
    }

    fn sums(&mut self, section: &Section, words: &SectionWording) -> Result<(), XlsxError> {
        let amounts = self.columns.iter().take_while(|column| **column != Column::Amount).count() as u16;
        let plain = Format::new().set_align(FormatAlign::VerticalCenter);
        let strong = plain.clone().set_bold().set_background_color(TINT);
        for (count, sum) in (1..).zip(&words.sums) {
            let format = if count == words.sums.len() { &strong } else { &plain };
            self.sheet.set_row_height(self.row, 21)?;
            self.sheet.write_string_with_format(self.row, amounts - 1, &sum.label, format)?;
            self.money(amounts, Some(sum.amount), section.currency, format)?;
            self.row += 1;
        }
        self.row += 1;
        Ok(())
    }

    fn text_cell(&mut self, column: u16, text: &str) -> Result<(), XlsxError> {
        let format = table_cells().0.set_num_format("@").set_text_wrap();
        self.sheet.write_string_with_format(self.row, column, text, &format).map(drop)
    }

    fn commitment(&mut self, terms: &CommitmentTerms, words: &CommitmentWording) -> Result<(), XlsxError> {
        self.text(&words.heading, &subheading())?;
        self.paragraph(&words.promise)?;
        let (left, right) = table_cells();
        if !terms.prices.is_empty() {
            for (column, heading, format) in
                [(0, &self.catalogue.say("product"), &left), (1, &words.price_heading, &right)]
            {
                let format = format.clone().set_bold().set_background_color(TINT);
                self.sheet.write_string_with_format(self.row, column, heading, &format)?;
            }
            self.sheet.set_row_height(self.row, 22)?;
            self.row += 1;
        }
        let text = left.set_num_format("@").set_text_wrap();
        for (price, (product, _)) in terms.prices.iter().zip(&words.prices) {
            self.sheet.set_row_height(self.row, height_for(product, Column::Product.width()))?;
            self.money(1, Some(price.unit_price), price.currency, &right)?;
            self.text(product, &text)?;
        }
        self.row += 1;
        self.paragraph(&words.acceptance)
    }

    fn text(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.sheet.write_string_with_format(self.row, 0, text, format)?;
        self.row += 1;
        Ok(())
    }

    /// Running text across the page, and a blank row after it.
    fn paragraph(&mut self, text: &str) -> Result<(), XlsxError> {
        let format = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let (last, width) = (self.last_column(), self.columns.iter().map(|column| column.width()).sum());
        for line in text.lines() {
            self.sheet.merge_range(self.row, 0, self.row, last, line, &format)?;
            self.sheet.set_row_height(self.row, ROW_HEIGHT * lines_in(line, width) as f64)?;
            self.row += 1;
        }
        self.row += u32::from(!text.is_empty());
        Ok(())
    }

    fn money(
        &mut self,
        column: u16,
        amount: Option<Money>,
        currency: Currency,
        format: &Format,
    ) -> Result<(), XlsxError> {
        let places = currency.pad(amount.unwrap_or_default()).decimal().scale();
        let format = format.clone().set_num_format(look::money(currency, places));
        // A workbook has no decimals: this is the nearest float, and nothing is computed from it.
        let number = amount.and_then(|amount| amount.decimal().to_f64());
        self.sheet.write_with_format(self.row, column, number, &format).map(drop)
    }

    fn date(&mut self, row: u32, column: u16, date: Date, format: &Format) -> Result<(), XlsxError> {
        let date = ExcelDateTime::parse_from_str(&date.to_string())?;
        let format = format.clone().set_num_format_index(look::SHORT_DATE);
        self.sheet.write_with_format(row, column, date, &format).map(drop)
    }
}

fn caption() -> Format {
    Format::new().set_font_color(MUTED)
}

fn subheading() -> Format {
    Format::new().set_bold().set_font_size(12).set_font_color(ACCENT)
}

/// A table's cells for text, and for figures.
fn table_cells() -> (Format, Format) {
    let cell = Format::new().set_align(FormatAlign::VerticalCenter).set_border_bottom(FormatBorder::Thin);
    let cell = cell.set_border_bottom_color(HAIRLINE);
    (cell.clone().set_align(FormatAlign::Left).set_indent(1), cell.set_align(FormatAlign::Right))
}

/// The height of a table's row whose text may wrap.
fn height_for(text: &str, width: usize) -> f64 {
    ROW_HEIGHT * lines_in(text, width) as f64 + 6.0
}

/// Excel does not grow a merged row to fit, so its lines are counted. A Japanese character is two digits wide.
fn lines_in(text: &str, width: usize) -> usize {
    let length =
        |line: &str| line.chars().map(|letter| if letter < '\u{2e80}' { 1 } else { 2 }).sum::<usize>();
    text.split('\n').map(|line| length(line).div_ceil(width - 4).max(1)).sum()
}
