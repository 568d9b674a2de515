use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Invalid;

/// How CloudBlue finds the prices that a row changes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "PriceFileMode")]
pub enum Mode {
    /// One price in one plan.
    Direct,
    /// Every plan of a service template.
    Template,
    /// Every plan of the account.
    #[default]
    Account,
}

/// A column of a price file. In JSON it is its heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(rename = "PriceFileColumn", type = "string")]
pub enum Column {
    PlanId,
    TemplateId,
    BillingPeriod,
    SubscriptionPeriod,
    Mpn,
    ProductId,
    VendorId,
    FeeType,
    LowerLimit,
    RatingAttribute,
    LevelHint,
    EffectiveDate,
    Currency,
    Wholesale,
    Retail,
    RecommendedWholesale,
    RecommendedRetail,
    WholesaleSku,
    RetailSku,
}

impl Column {
    /// Every column of any mode. Each mode keeps this order.
    pub const ALL: [Self; 19] = [
        Self::PlanId,
        Self::TemplateId,
        Self::BillingPeriod,
        Self::SubscriptionPeriod,
        Self::Mpn,
        Self::ProductId,
        Self::VendorId,
        Self::FeeType,
        Self::LowerLimit,
        Self::RatingAttribute,
        Self::LevelHint,
        Self::EffectiveDate,
        Self::Currency,
        Self::Wholesale,
        Self::Retail,
        Self::RecommendedWholesale,
        Self::RecommendedRetail,
        Self::WholesaleSku,
        Self::RetailSku,
    ];

    /// The four prices.
    pub const PRICES: [Self; 4] =
        [Self::Wholesale, Self::Retail, Self::RecommendedWholesale, Self::RecommendedRetail];

    /// The heading as CloudBlue spells it.
    pub fn heading(self) -> &'static str {
        match self {
            Self::PlanId => "Service plan ID",
            Self::TemplateId => "Service template ID",
            Self::BillingPeriod => "Billing period",
            Self::SubscriptionPeriod => "Subscription period",
            Self::Mpn => "MPN",
            Self::ProductId => "Product ID",
            Self::VendorId => "Vendor ID",
            Self::FeeType => "Fee type",
            Self::LowerLimit => "Lower limit",
            Self::RatingAttribute => "Rating attribute",
            Self::LevelHint => "Price level hint",
            Self::EffectiveDate => "Price effective date",
            Self::Currency => "Price currency",
            Self::Wholesale => "Wholesale price",
            Self::Retail => "Retail price",
            Self::RecommendedWholesale => "Recommended wholesale price",
            Self::RecommendedRetail => "Recommended retail price",
            Self::WholesaleSku => "Wholesale SKU",
            Self::RetailSku => "Retail SKU",
        }
    }

    /// The column with this heading, whatever its letter case and spacing.
    pub fn headed(heading: &str) -> Option<Self> {
        fn letters(text: &str) -> impl Iterator<Item = char> {
            text.chars().filter(|letter| letter.is_alphanumeric()).map(|letter| letter.to_ascii_lowercase())
        }
        Self::ALL.into_iter().find(|column| letters(column.heading()).eq(letters(heading)))
    }

    /// Whether the column belongs to a feature that a platform may have switched off.
    pub fn is_optional(self) -> bool {
        self >= Self::RecommendedWholesale
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.heading())
    }
}

impl Serialize for Column {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.heading())
    }
}

impl Mode {
    /// Whether a file of this mode has the column.
    pub fn has(self, column: Column) -> bool {
        match column {
            Column::PlanId | Column::ProductId => self == Self::Direct,
            Column::TemplateId => self == Self::Template,
            Column::BillingPeriod | Column::VendorId => self != Self::Direct,
            _ => true,
        }
    }

    /// The mode's columns, in CloudBlue's order.
    pub fn columns(self) -> impl Iterator<Item = Column> {
        Column::ALL.into_iter().filter(move |column| self.has(*column))
    }

    /// The mode whose columns differ least from those found.
    pub(super) fn nearest(found: &[Column]) -> Self {
        let differences = |mode: &Self| {
            Column::ALL.into_iter().filter(|column| mode.has(*column) != found.contains(column)).count()
        };
        [Self::Template, Self::Direct, Self::Account].into_iter().min_by_key(differences).unwrap_or_default()
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Direct => "direct",
            Self::Template => "template",
            Self::Account => "account",
        })
    }
}

impl FromStr for Mode {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let named = |mode: &Self| mode.to_string().eq_ignore_ascii_case(text.trim());
        [Self::Direct, Self::Template, Self::Account].into_iter().find(named).ok_or_else(|| {
            Invalid::new("invalid-mode", format!("“{text}” is not a mode. Use direct, template or account."))
        })
    }
}
