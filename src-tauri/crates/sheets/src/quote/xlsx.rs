//! The quote as a workbook: one sheet, laid out like the PDF, with numbers as numbers and no formulas.

use jiff::civil::Date;
use pricedesk_core::{Currency, Money};
use rust_decimal::prelude::ToPrimitive;
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Image, Workbook, Worksheet, XlsxError,
};

use super::{
    CommitmentTerms, Paper, Period, QuoteDocument, Section, Supplement,
    wording::{CommitmentWording, SectionWording, Wording},
};
use crate::{Error, Result, write::look};

const ACCENT: u32 = 0x2F3391;
const MUTED: u32 = 0x5C6373;
const TINT: u32 = 0xF3F4FA;
const HAIRLINE: u32 = 0xD9DCE4;

/// Each column's heading and width.
const COLUMNS: [(&str, u8); 10] = [
    ("Product", 42),
    ("Offer ID", 20),
    ("From", 12),
    ("To", 12),
    ("Quantity", 10),
    ("Unit price", 16),
    ("Amount", 19),
    ("Promotion", 22),
    ("Saving", 16),
    ("Next year", 19),
];
const QUANTITY: u16 = 4;
const AMOUNT: u16 = 6;
const PROMOTION: u16 = 7;
const LAST: u16 = 9;

const ROW_HEIGHT: f64 = 15.0;
/// Excel does not grow a merged row to fit, so its lines are counted. This many characters fit for certain.
const PARAGRAPH_WIDTH: usize = 150;
const LOGO_PIXELS: (u32, u32) = (240, 64);

pub(super) fn render(quote: &QuoteDocument, supplement: &Supplement) -> Result<Vec<u8>> {
    workbook(quote, supplement).map_err(|cause| {
        Error::new("xlsx-failed", format!("The workbook could not be made: {cause} Export a PDF instead."))
    })
}

fn workbook(quote: &QuoteDocument, supplement: &Supplement) -> Result<Vec<u8>, XlsxError> {
    let words = Wording::of(quote, supplement);
    let mut book = Workbook::new();
    book.set_properties(&DocProperties::new().set_title(&words.title).set_author(&words.seller));
    let mut page = Page { sheet: book.add_worksheet(), row: 0, quote, words: &words };
    page.set_up()?;
    page.letterhead()?;
    if !words.subject.is_empty() {
        page.text(&words.subject, &Format::new().set_bold().set_font_size(13))?;
    }
    page.paragraph(&words.message)?;
    page.paragraph(words.occasion.as_deref().unwrap_or_default())?;
    for (section, words) in supplement.sections(quote).iter().zip(&words.sections) {
        if let Some(heading) = &words.heading {
            page.text(heading, &subheading())?;
        }
        page.lines(section, words)?;
        page.totals(section, words)?;
        for remark in words.saving.iter().chain(&words.next_year) {
            page.paragraph(remark)?;
        }
    }
    if let Some((terms, words)) = supplement.commitment.as_ref().zip(words.commitment.as_ref()) {
        page.commitment(terms, words)?;
    }
    if !words.terms.is_empty() {
        page.text("Terms", &caption())?;
        page.paragraph(&words.terms)?;
    }
    book.save_to_buffer()
}

/// The sheet, filled from the top down.
struct Page<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
    quote: &'a QuoteDocument,
    words: &'a Wording,
}

impl Page<'_> {
    fn set_up(&mut self) -> Result<(), XlsxError> {
        const EXCEL_LETTER: u8 = 1;
        const EXCEL_A4: u8 = 9;
        let paper = if self.quote.paper == Paper::Letter { EXCEL_LETTER } else { EXCEL_A4 };
        self.sheet.set_name("Quote")?.set_screen_gridlines(false).set_paper_size(paper).set_landscape();
        self.sheet.set_print_fit_to_pages(1, 0).set_footer("&RPage &P of &N");
        if let Some(demo) = self.words.demo {
            self.sheet.set_header(format!("&C{demo}"));
        }
        for (column, (_, width)) in (0..).zip(COLUMNS) {
            self.sheet.set_column_width(column, width)?;
        }
        Ok(())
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
        if let Some(demo) = words.demo {
            self.text(demo, &Format::new().set_bold())?;
        }

        let top = self.row + 1;
        let mut bottom = top + 3;
        let parties = [
            (0, "Prepared for", &words.customer, &words.customer_details),
            (2, "From", &words.seller, &words.seller_details),
        ];
        for (column, role, name, details) in parties {
            if name.is_empty() && details.is_empty() {
                continue;
            }
            self.sheet.write_string_with_format(top, column, role, &caption())?;
            self.sheet.write_string_with_format(top + 1, column, name, &Format::new().set_bold())?;
            for (row, detail) in (top + 2..).zip(details) {
                self.sheet.write_string(row, column, detail)?;
                bottom = bottom.max(row + 1);
            }
        }
        for (row, label) in (top..).zip(["Date", "Valid until", "Currency"]) {
            self.sheet.write_string_with_format(row, LAST - 1, label, &caption())?;
        }
        let right = Format::new().set_align(FormatAlign::Right);
        self.date(top, LAST, Some(quote.date), &right)?;
        self.date(top + 1, LAST, Some(quote.valid_until), &right)?;
        self.sheet.write_string_with_format(top + 2, LAST, &words.currency, &right)?;
        self.row = bottom + 1;
        Ok(())
    }

    fn lines(&mut self, section: &Section, words: &SectionWording) -> Result<(), XlsxError> {
        let (currency, (left, right)) = (section.currency, table_cells());
        for (column, (heading, _)) in (0..).zip(COLUMNS) {
            let format = if column < QUANTITY || column == PROMOTION { &left } else { &right };
            let format = format.clone().set_bold().set_background_color(TINT);
            self.sheet.write_string_with_format(self.row, column, heading, &format)?;
        }
        self.sheet.set_row_height(self.row, 22)?.set_repeat_rows(self.row, self.row)?;

        let text = left.clone().set_num_format("@").set_text_wrap();
        for (line, words) in section.lines.iter().zip(&words.lines) {
            self.row += 1;
            let row = self.row;
            let code = line.saving.as_ref().map_or("", |saving| &saving.code);
            self.sheet.set_row_height(row, height_for(&words.product))?;
            for (column, value) in [(0, words.product.as_str()), (1, &line.offer_id), (PROMOTION, code)] {
                self.sheet.write_string_with_format(row, column, value, &text)?;
            }
            self.date(row, 2, line.period.map(|Period { first, .. }| first), &left)?;
            self.date(row, 3, line.period.map(|Period { last, .. }| last), &left)?;
            self.sheet.write_with_format(
                row,
                QUANTITY,
                line.quantity,
                &right.clone().set_num_format("#,##0"),
            )?;
            self.money(AMOUNT - 1, Some(line.unit_price), currency, &right)?;
            self.money(AMOUNT, Some(line.amount), currency, &right.clone().set_bold())?;
            self.money(LAST - 1, line.saving.as_ref().map(|saving| saving.amount), currency, &right)?;
            self.money(LAST, line.next_year, currency, &right)?;
        }
        self.row += 1;
        Ok(())
    }

    fn totals(&mut self, section: &Section, words: &SectionWording) -> Result<(), XlsxError> {
        let plain = Format::new().set_align(FormatAlign::VerticalCenter);
        let strong = plain.clone().set_bold().set_background_color(TINT);
        let mut sums = Vec::new();
        if let (Some(tax), Some((label, _))) = (&section.tax, &words.tax) {
            sums.extend([("Subtotal", section.subtotal, &plain), (label.as_str(), tax.amount, &plain)]);
        }
        sums.push((words.total_label, section.total, &strong));
        for (label, amount, format) in sums {
            self.sheet.set_row_height(self.row, 21)?.write_string_with_format(
                self.row,
                AMOUNT - 1,
                label,
                format,
            )?;
            self.money(AMOUNT, Some(amount), section.currency, format)?;
            self.row += 1;
        }
        self.row += 1;
        Ok(())
    }

    fn commitment(&mut self, terms: &CommitmentTerms, words: &CommitmentWording) -> Result<(), XlsxError> {
        self.text(words.heading, &subheading())?;
        self.paragraph(&words.promise)?;
        let (left, right) = table_cells();
        if !terms.prices.is_empty() {
            for (column, heading, format) in [(0, COLUMNS[0].0, &left), (1, words.price_heading, &right)] {
                let format = format.clone().set_bold().set_background_color(TINT);
                self.sheet.write_string_with_format(self.row, column, heading, &format)?;
            }
            self.sheet.set_row_height(self.row, 22)?;
            self.row += 1;
        }
        let text = left.set_num_format("@").set_text_wrap();
        for (price, (product, _)) in terms.prices.iter().zip(&words.prices) {
            self.sheet.set_row_height(self.row, height_for(product))?;
            self.money(1, Some(price.unit_price), price.currency, &right)?;
            self.text(product, &text)?;
        }
        self.row += 1;
        self.paragraph(words.acceptance)
    }

    fn text(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.sheet.write_string_with_format(self.row, 0, text, format)?;
        self.row += 1;
        Ok(())
    }

    /// Running text across the page, and a blank row after it.
    fn paragraph(&mut self, text: &str) -> Result<(), XlsxError> {
        let format = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        for line in text.lines() {
            let wrapped = line.len().div_ceil(PARAGRAPH_WIDTH).max(1);
            self.sheet.merge_range(self.row, 0, self.row, LAST, line, &format)?;
            self.sheet.set_row_height(self.row, ROW_HEIGHT * wrapped as f64)?;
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

    fn date(&mut self, row: u32, column: u16, date: Option<Date>, format: &Format) -> Result<(), XlsxError> {
        let date = date.map(|date| ExcelDateTime::parse_from_str(&date.to_string())).transpose()?;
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

/// The height of a row whose product's name may wrap.
fn height_for(product: &str) -> f64 {
    let wrapped = product.chars().count().div_ceil(usize::from(COLUMNS[0].1) - 4).max(1);
    ROW_HEIGHT * wrapped as f64 + 6.0
}
