//! One row of a price list.

use jiff::civil::Date;

use crate::Amount;

const CREDIT_PACK: &str = "credit pack";
/// Parts of the names of the products whose licences count toward no level.
const NOT_COUNTED: [&str; 6] =
    ["ai assistant", "acrobat pro 2024", "acrobat classic", "acrobat services", "elements", CREDIT_PACK];

/// A product at one level, with its prices.
#[derive(Clone, Debug)]
pub struct Offer {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) price: Amount,
    pub(crate) street: Amount,
    pub(crate) discount_code: Option<String>,
    /// The commitment starts that this row prices; such a row is in the 3YC list alone.
    pub(crate) window: Option<(Date, Date)>,
    pub(crate) prorated: bool,
    pub(crate) listed: bool,
    pub(crate) change: Option<Change>,
    /// The list's Additional Detail.
    pub(crate) detail: Option<String>,
    /// The only currency that it is sold in.
    pub(crate) currency: Option<String>,
}

/// What happened to a row on the first of its list's month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Added,
    Repriced,
    Deleted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ListType {
    Standard,
    Commitment,
    LargeAgency,
}

impl ListType {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "STANDARD" => Some(Self::Standard),
            "3YC" => Some(Self::Commitment),
            "STD-LGA" => Some(Self::LargeAgency),
            _ => None,
        }
    }
}

impl Offer {
    /// An offer of the standard list at this partner price. Licences are prorated, transactions not.
    #[track_caller]
    pub fn new(id: &str, name: &str, price: &str) -> Self {
        let price = Amount::of(price);
        Self::priced(id.to_owned(), name.to_owned(), price, price)
    }

    pub(crate) fn priced(id: String, name: String, price: Amount, street: Amount) -> Self {
        Self {
            prorated: !OfferId(&id).is_consumable() && !name.to_lowercase().contains(CREDIT_PACK),
            id,
            name,
            price,
            street,
            discount_code: None,
            window: None,
            listed: true,
            change: None,
            detail: None,
            currency: None,
        }
    }

    /// Sets the street price, which is otherwise the partner price.
    #[track_caller]
    pub fn street(mut self, price: &str) -> Self {
        self.street = Amount::of(price);
        self
    }

    /// Reserves the row for customers who hold this high-volume code.
    pub fn discount_code(mut self, code: &str) -> Self {
        self.discount_code = Some(code.to_owned());
        self
    }

    /// Charges the full price whenever in the term it is ordered.
    pub fn unprorated(mut self) -> Self {
        self.prorated = false;
        self
    }

    /// Moves the row to the 3YC list, for commitments that start from `first` to `last`.
    pub fn committed(mut self, first: Date, last: Date) -> Self {
        self.window = Some((first, last));
        self
    }

    /// Takes the row off every list. A renewal preview still prices it.
    pub fn unlisted(mut self) -> Self {
        self.listed = false;
        self
    }

    /// Sets the Additional Detail. `K-12` or `HED` at its start and a minimum such as `(100+)` at its end are rules.
    pub fn detail(mut self, detail: &str) -> Self {
        self.detail = Some(detail.to_owned());
        self
    }

    /// Sells the row in this currency alone.
    pub fn only_in(mut self, currency: &str) -> Self {
        self.currency = Some(currency.to_owned());
        self
    }

    pub(crate) fn is_in(&self, list: ListType, segment: &str) -> bool {
        let id = OfferId(&self.id);
        let home = match self.window {
            Some(_) => ListType::Commitment,
            None if id.is_large_agency() && segment == "GOV" => ListType::LargeAgency,
            None => ListType::Standard,
        };
        self.listed && home == list && id.segment() == segment
    }

    pub(crate) fn is_enterprise(&self) -> bool {
        self.is_named("enterprise")
    }

    pub(crate) fn is_credit_pack(&self) -> bool {
        self.is_named(CREDIT_PACK)
    }

    /// By the whole word, which InDesign is not.
    pub(crate) fn is_sign(&self) -> bool {
        self.name.split(' ').any(|word| word.eq_ignore_ascii_case("sign"))
    }

    /// Whether it is Acrobat Pro or Standard, whose seats decide the high-growth offers.
    pub(crate) fn is_acrobat(&self) -> bool {
        (self.is_named("acrobat pro") || self.is_named("acrobat standard")) && self.counts_as_licence()
    }

    /// Whether its seats count toward a level and toward a commitment's minimum.
    pub(crate) fn counts_as_licence(&self) -> bool {
        let id = OfferId(&self.id);
        let exempt = NOT_COUNTED.iter().any(|name| self.is_named(name))
            || (self.is_sign() && (id.segment() == "GOV" || self.is_named("transaction")))
            || (id.segment() == "EDU" && self.is_named("express"));
        !exempt && !id.is_consumable()
    }

    /// The only education sub-segment that may buy it.
    pub(crate) fn sub_segment(&self) -> Option<&'static str> {
        match self.detail.as_ref()?.split(' ').next()? {
            "K-12" => Some("K_12"),
            "HED" => Some("HIGHER_ED"),
            _ => None,
        }
    }

    /// The fewest seats that a customer may have of it.
    pub(crate) fn least_quantity(&self) -> u32 {
        let stated = |detail: &String| detail.strip_suffix("+)")?.rsplit_once('(')?.1.parse().ok();
        self.detail.as_ref().and_then(stated).unwrap_or(1)
    }

    fn is_named(&self, part: &str) -> bool {
        self.name.to_lowercase().contains(part)
    }
}

/// Any row of the product that an id names.
pub(crate) fn product_in<'a>(offers: &'a [Offer], offer_id: &str) -> Option<&'a Offer> {
    let product = OfferId(offer_id).product();
    offers.iter().find(|offer| OfferId(&offer.id).product() == product)
}

const SEGMENTS: [(&str, &str); 3] = [("COM", "CA"), ("EDU", "CB"), ("GOV", "CC")];

/// The two letters that stand for a market segment in an offer id.
pub(crate) fn segment_letters(segment: &str) -> Option<&'static str> {
    SEGMENTS.iter().find(|(name, _)| *name == segment).map(|(_, letters)| *letters)
}

/// Reads the parts of an id such as `65304578CA02A12`.
#[derive(Clone, Copy)]
pub(crate) struct OfferId<'a>(pub &'a str);

impl<'a> OfferId<'a> {
    /// Names the product at any level.
    pub fn product(self) -> &'a str {
        self.0.get(..10).unwrap_or(self.0)
    }

    pub fn sku(self) -> &'a str {
        self.0.get(..8).unwrap_or(self.0)
    }

    pub fn segment(self) -> &'static str {
        let letters = self.0.get(8..10);
        SEGMENTS.iter().find(|(_, own)| Some(*own) == letters).map_or("COM", |(name, _)| name)
    }

    pub fn level(self) -> Option<&'a str> {
        self.0.get(10..12).filter(|_| self.0.len() == 15)
    }

    pub fn at_level(self, level: &str) -> String {
        match (self.level(), self.0.get(12..)) {
            (Some(_), Some(tail)) => format!("{}{level}{tail}", self.product()),
            _ => self.0.to_owned(),
        }
    }

    pub fn is_consumable(self) -> bool {
        self.level().is_some_and(|level| level.starts_with('T'))
    }

    pub fn is_large_agency(self) -> bool {
        matches!(self.level(), Some("06" | "07" | "08" | "09"))
    }

    /// The least quantity of a high-growth offer.
    pub fn growth_minimum(self) -> Option<u32> {
        match self.level().and(self.0.get(12..13))? {
            "X" => Some(100),
            "Y" => Some(250),
            "Z" => Some(500),
            _ => None,
        }
    }
}
