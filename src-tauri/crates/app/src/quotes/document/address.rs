//! Whom a document is addressed to.

use pricedesk_core::{Address, Addressee, Language};
use pricedesk_sheets::{
    quote::{Recipient, one_line},
    words::country_name,
};

/// `name` stands in for the addressee's, unless it is empty.
pub(super) fn recipient(addressee: &Addressee, name: &str, language: Language) -> Recipient {
    Recipient {
        name: if name.trim().is_empty() { addressee.name.clone() } else { name.into() },
        contact: one_line(&addressee.contact),
        address: envelope(addressee, language),
        email: addressee.email.clone(),
        number: addressee.number.clone(),
        vat_id: addressee.vat_id.clone(),
    }
}

/// The address in the order that its country's post expects. A country alone is no address.
fn envelope(addressee: &Addressee, language: Language) -> String {
    let Address { street, postcode, city, region } = &addressee.address;
    let line = |parts: &[&String]| {
        parts.iter().map(|part| part.trim()).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    };
    let code = addressee.country.map(|country| country.to_string()).unwrap_or_default();
    let in_japan = code == "JP" && language == Language::Ja;
    let mut lines = match code.as_str() {
        _ if in_japan => {
            let postcode = postcode.trim().trim_start_matches('〒');
            let marked = if postcode.is_empty() { String::new() } else { format!("〒{postcode}") };
            vec![marked, format!("{}{}", region.trim(), city.trim()), line(&[street])]
        }
        "US" | "CA" | "AU" | "NZ" | "IN" | "SG" | "JP" => {
            vec![line(&[street]), line(&[city, region, postcode])]
        }
        "IT" => vec![line(&[street]), line(&[postcode, city, region])],
        "GB" | "IE" | "ZA" => [street, city, region, postcode].map(|part| line(&[part])).into(),
        _ => vec![line(&[street]), line(&[postcode, city]), line(&[region])],
    };
    lines.retain(|line| !line.is_empty());
    if !lines.is_empty() && !in_japan {
        lines.extend(addressee.country.map(|country| country_name(country, language)));
    }
    lines.join("\n")
}
