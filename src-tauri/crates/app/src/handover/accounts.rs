//! What the user's accounting program calls things.

use pricedesk_core::{Percent, TaxKind, TaxTreatment};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::DayOrder;
use crate::{App, Error, Result, settings};

const KEY: &str = "accounts";
const LONGEST_PAYMENT: u16 = 366;
const LONGEST_NAME: usize = 100;

/// The settings for invoice lines. Any text may be empty until Xero's layout needs it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct AccountsSettings {
    pub account_code: String,
    /// For own lines, where they do not go to the same account.
    pub own_lines_account_code: String,
    pub tax_types: Vec<TaxType>,
    pub date_order: DayOrder,
    /// From an invoice's date to the day on which it is due.
    pub payment_days: u16,
}

/// The accounting program's name for one way of taxing.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct TaxType {
    pub case: TaxCase,
    pub name: String,
}

/// A way of taxing that needs a name of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct TaxCase {
    pub kind: TaxKind,
    pub rate: Option<Percent>,
}

impl Default for AccountsSettings {
    fn default() -> Self {
        Self {
            account_code: String::new(),
            own_lines_account_code: String::new(),
            tax_types: Vec::new(),
            date_order: DayOrder::default(),
            payment_days: 30,
        }
    }
}

impl TaxCase {
    pub(super) fn of(treatment: Option<&TaxTreatment>) -> Self {
        treatment.map_or(Self { kind: TaxKind::None, rate: None }, |it| Self { kind: it.kind, rate: it.rate })
    }

    /// What stands for it on the command line: "19", "reverse-charge" or "none".
    pub fn key(self) -> String {
        match self.rate {
            Some(rate) => rate.decimal().normalize().to_string(),
            None if self.kind == TaxKind::ReverseCharge => "reverse-charge".into(),
            None => "none".into(),
        }
    }

    /// The case that a [`key`](Self::key) stands for.
    pub fn with_key(key: &str) -> Option<Self> {
        Some(match key.trim() {
            "reverse-charge" => Self { kind: TaxKind::ReverseCharge, rate: None },
            "none" => Self::of(None),
            rate => Self { kind: TaxKind::Rate, rate: Some(rate.parse().ok()?) },
        })
    }

    pub(super) fn spoken(self) -> String {
        match self.rate {
            Some(rate) => format!("{} tax", rate.spoken()),
            None if self.kind == TaxKind::ReverseCharge => "reverse charge".into(),
            None => "sales without tax".into(),
        }
    }
}

impl AccountsSettings {
    /// The name for this way of taxing; empty where it has none.
    pub fn tax_type(&self, case: TaxCase) -> &str {
        self.tax_types.iter().find(|it| it.case == case).map_or("", |it| &it.name)
    }

    /// Names a way of taxing, in the place of any earlier name.
    pub fn set_tax_type(&mut self, case: TaxCase, name: &str) {
        self.tax_types.retain(|it| it.case != case);
        self.tax_types.extend((!name.trim().is_empty()).then(|| TaxType { case, name: name.trim().into() }));
    }

    fn tidied(mut self) -> Result<Self> {
        for TaxType { case, name } in std::mem::take(&mut self.tax_types) {
            self.set_tax_type(case, &name);
        }
        self.account_code = self.account_code.trim().into();
        self.own_lines_account_code = self.own_lines_account_code.trim().into();
        let names = self.tax_types.iter().map(|it| &it.name);
        let too_long = names
            .chain([&self.account_code, &self.own_lines_account_code])
            .any(|text| text.chars().count() > LONGEST_NAME);
        let message = if too_long {
            message!("An account code or a tax type is longer than {LONGEST_NAME} characters. Shorten it.")
        } else if self.payment_days > LONGEST_PAYMENT {
            message!("An invoice is due after 0 to {LONGEST_PAYMENT} days. Change the number of days.")
        } else {
            return Ok(self);
        };
        Err(Error::input("invalid-accounts", message))
    }
}

impl App {
    /// The settings for invoice lines.
    pub fn accounts_settings(&self) -> Result<AccountsSettings> {
        self.store.read(|db| settings::get(db, KEY))
    }

    /// Replaces them, unless the new ones are not valid.
    pub fn set_accounts_settings(&self, accounts: AccountsSettings) -> Result<AccountsSettings> {
        let accounts = accounts.tidied()?;
        self.store.write(|db| settings::set(db, KEY, &accounts))?;
        Ok(accounts)
    }
}
