use std::cmp::Reverse;

use super::Promotion;
use crate::Invalid;

/// Whether two codes are the same, whatever their letter case and surrounding spaces.
pub fn same_code(one: &str, other: &str) -> bool {
    fn capitals(code: &str) -> impl Iterator<Item = char> {
        code.trim().chars().flat_map(char::to_uppercase)
    }
    capitals(one).eq(capitals(other))
}

/// The promotions with this code: one for each segment and country that it was fetched for, the latest first.
pub fn promotions_with_code(known: &[Promotion], code: &str) -> Result<Vec<Promotion>, Invalid> {
    let mut found: Vec<_> =
        known.iter().filter(|promotion| same_code(&promotion.code, code)).cloned().collect();
    found.sort_by_key(|promotion| Reverse(promotion.start));
    if !found.is_empty() {
        return Ok(found);
    }
    let advice = match nearest_codes(known, code).as_slice() {
        [] if known.is_empty() => {
            "No promotions are loaded: fetch them, import a saved reply or type the promotion in.".into()
        }
        [] => "Check its spelling, or add the promotion.".into(),
        nearest => format!("Did you mean {}?", nearest.join(" or ")),
    };
    Err(Invalid::new("promo-unknown", format!("The code “{}” is not known. {advice}", code.trim())))
}

/// Up to three known codes that `code` could be a slip for, the likeliest first.
pub fn nearest_codes(known: &[Promotion], code: &str) -> Vec<String> {
    let letters =
        |code: &str| code.chars().filter(|c| c.is_alphanumeric()).take(64).collect::<String>().to_uppercase();
    let typed = letters(code);
    let mut near: Vec<_> = known
        .iter()
        .filter_map(|promotion| {
            let candidate = letters(&promotion.code);
            let slips = strsim::damerau_levenshtein(&typed, &candidate);
            let partly_typed = typed.len() >= 3 && candidate.contains(&typed);
            (partly_typed || slips * 3 <= candidate.len()).then(|| (slips, promotion.code.clone()))
        })
        .collect();
    near.sort();
    near.dedup();
    near.into_iter().take(3).map(|(_, code)| code).collect()
}
