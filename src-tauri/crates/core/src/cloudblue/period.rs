use super::Entry;

/// The period of an Adobe subscription, as CloudBlue spells it.
pub(super) const YEAR: &str = "1 year(s)";

/// The months in a period written `1 month(s)` or `3 year(s)`.
pub(super) fn months(period: &Entry) -> Option<u32> {
    let Entry::Text(text) = period else { return None };
    let (count, unit) = text.split_once(char::is_whitespace)?;
    let count = count.parse::<u16>().ok().filter(|count| *count > 0).map(u32::from)?;
    match unit.trim().to_ascii_lowercase().as_str() {
        "month(s)" => Some(count),
        "year(s)" => Some(count * 12),
        _ => None,
    }
}
