//! A call's query parameters.

use std::str::FromStr;

use axum::{
    extract::{FromRequestParts, Query},
    http::request::Parts,
};
use jiff::civil::Date;

use super::Refusal;
use crate::calendar::read_date;

/// How the faults in force bend this call's page.
#[derive(Clone, Copy, Default)]
pub(crate) struct Paging {
    pub most: Option<usize>,
    pub miscount: i64,
    pub endless: bool,
}

/// The parameters, and how this call's pages are to be cut.
pub(super) struct Params {
    pairs: Vec<(String, String)>,
    pub paging: Paging,
    pub uri: String,
}

impl<S: Sync> FromRequestParts<S> for Params {
    type Rejection = Refusal;

    async fn from_request_parts(head: &mut Parts, _: &S) -> Result<Self, Refusal> {
        let Query(pairs) = Query::try_from_uri(&head.uri).map_err(|_| Refusal::invalid("query"))?;
        let paging = head.extensions.get().copied().unwrap_or_default();
        Ok(Self { pairs, paging, uri: head.uri.to_string() })
    }
}

impl Params {
    pub fn text(&self, name: &str) -> Option<&str> {
        self.all(name).into_iter().next()
    }

    /// Every value of a parameter that may be repeated.
    pub fn all(&self, name: &str) -> Vec<&str> {
        let named = self.pairs.iter().filter(|(own, value)| own == name && !value.is_empty());
        named.map(|(_, value)| value.as_str()).collect()
    }

    /// The values of a parameter that is a comma-separated list.
    pub fn list(&self, name: &str) -> Vec<&str> {
        self.text(name).map(|list| list.split(',').map(str::trim).collect()).unwrap_or_default()
    }

    pub fn parsed<T: FromStr>(&self, name: &str) -> Result<Option<T>, Refusal> {
        self.text(name).map(|text| text.parse().map_err(|_| Refusal::invalid(name))).transpose()
    }

    pub fn flag(&self, name: &str) -> Result<bool, Refusal> {
        Ok(self.parsed(name)?.unwrap_or(false))
    }

    pub fn date(&self, name: &str) -> Result<Option<Date>, Refusal> {
        self.text(name).map(|text| read_date(text).ok_or_else(|| Refusal::invalid(name))).transpose()
    }

    /// Refuses any parameter but these and the paging ones, so that a misspelt name shows.
    pub fn allow(&self, names: &[&str]) -> Result<(), Refusal> {
        let known = |name: &str| names.contains(&name) || ["offset", "limit"].contains(&name);
        match self.pairs.iter().find(|(name, _)| !known(name)) {
            Some((name, _)) => Err(Refusal::invalid(name)),
            None => Ok(()),
        }
    }
}

/// Whether a value passes a filter that may be empty.
pub(super) fn passes(filter: &[&str], value: &str) -> bool {
    filter.is_empty() || filter.contains(&value)
}
