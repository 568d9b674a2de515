//! How a workbook looks: colours, number formats and widths.

use pricedesk_core::{Currency, Decimal};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::{Cell, Column, column::Kind};

const INK: u32 = 0x1F2937;
const MUTED: u32 = 0x5B6472;
const ACCENT: u32 = 0x4B4FD9;
const PAPER: u32 = 0xFFFFFF;
const TOTALS: u32 = 0xF1F3F7;
/// Excel's built-in format that follows the reader's regional settings.
pub(crate) const SHORT_DATE: u8 = 14;

pub(super) const TITLE_HEIGHT: f64 = 26.0;
pub(super) const HEADING_HEIGHT: f64 = 22.0;
/// The characters that a date needs in any region.
const DATE_WIDTH: usize = 11;
const WIDEST: usize = 70;

pub(super) fn title() -> Format {
    Format::new().set_bold().set_font_size(15).set_font_color(INK).set_align(FormatAlign::VerticalCenter)
}

pub(super) fn label() -> Format {
    Format::new().set_font_color(MUTED)
}

pub(super) fn fact() -> Format {
    Format::new().set_font_color(INK).set_align(FormatAlign::Left)
}

pub(super) fn heading(column: &Column) -> Format {
    let format = Format::new()
        .set_bold()
        .set_font_color(PAPER)
        .set_background_color(if column.accented { ACCENT } else { INK })
        .set_align(FormatAlign::VerticalCenter);
    match column.kind {
        Kind::General => format,
        Kind::Text | Kind::Date => format.set_align(FormatAlign::Left).set_indent(1),
        // The indent keeps the heading clear of its filter button.
        Kind::Money(_) | Kind::Percent | Kind::Integer => format.set_align(FormatAlign::Right).set_indent(2),
    }
}

/// The format of a column's own kind of cell.
pub(super) fn body(column: &Column) -> Format {
    let left = Format::new().set_align(FormatAlign::Left).set_indent(1);
    let right = Format::new().set_align(FormatAlign::Right).set_indent(2);
    let format = match column.kind {
        Kind::General => Format::new(),
        Kind::Text => left.set_num_format("@"),
        Kind::Date => left.set_num_format_index(SHORT_DATE),
        Kind::Money(currency) => right.set_num_format(money(currency, currency.places())),
        Kind::Percent => right.set_num_format("0.00%"),
        Kind::Integer => right.set_num_format("#,##0"),
    };
    match &column.number_format {
        Some(own) => format.set_num_format(own),
        None => format,
    }
}

pub(super) fn total(column: &Column) -> Format {
    body(column).set_bold().set_background_color(TOTALS).set_border_top(FormatBorder::Thin)
}

/// A date or a percentage would show as a bare number in a format that was not made for it,
/// and a unit price would lose the places that it has beyond its currency's.
pub(super) fn fitted(format: &Format, cell: &Cell<'_>, column: Option<&Column>) -> Option<Format> {
    let suits = |kind| column.is_some_and(|column| column.kind == kind || column.number_format.is_some());
    match cell {
        Cell::Date(_) if !suits(Kind::Date) => Some(format.clone().set_num_format("yyyy-mm-dd")),
        Cell::Percent(_) if !suits(Kind::Percent) => Some(format.clone().set_num_format("0.00%")),
        Cell::Number(number) => match column? {
            Column { kind: Kind::Money(currency), number_format: None, .. }
                if number.scale() > currency.places() =>
            {
                Some(format.clone().set_num_format(money(*currency, number.scale())))
            }
            _ => None,
        },
        _ => None,
    }
}

pub(crate) fn money(currency: Currency, places: u32) -> String {
    let digits = if places == 0 { "#,##0".into() } else { format!("#,##0.{}", "0".repeat(places as usize)) };
    match currency.as_str() {
        "USD" => format!("[$$-409]{digits}"),
        "EUR" => format!("[$€-1809]{digits}"),
        "GBP" => format!("[$£-809]{digits}"),
        "JPY" => format!("[$¥-411]{digits}"),
        code => format!("[${code}]\\ {digits}"),
    }
}

/// About how many digits wide a cell shows. Generous for numbers, which turn to #### where they do not fit.
pub(super) fn characters(cell: &Cell<'_>) -> usize {
    let whole_digits = |number: Decimal| {
        let digits = number.mantissa().unsigned_abs().checked_ilog10().unwrap_or(0) + 1;
        digits.saturating_sub(number.scale()).max(1) as usize
    };
    match cell {
        Cell::Blank => 0,
        // Bytes, since the scripts that take more of them are also wider.
        Cell::Text(text) => text.len(),
        Cell::Number(number) => {
            whole_digits(*number) * 4 / 3 + "-CHF .".len() + number.scale().clamp(2, 4) as usize
        }
        Cell::Percent(percent) => whole_digits(percent.decimal()) + "-.00% ".len(),
        Cell::Date(_) => DATE_WIDTH,
    }
}

/// The width for a column whose longest cell has this many characters.
pub(super) fn width(column: &Column, longest: usize) -> f64 {
    const FILTER_BUTTON: usize = 3;
    let characters = longest.max(column.heading.len() + FILTER_BUTTON).min(WIDEST);
    // Capitals, which ids are full of, are wider than the digit that Excel measures in.
    characters as f64 + 2.0 + characters.min(20) as f64 * 0.1
}
