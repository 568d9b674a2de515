use std::{fmt::Display, str::FromStr};

use pricedesk_core::Parts;
use rusqlite::{
    ToSql,
    types::{Assign, FromSql, FromSqlError, FromSqlResult, ValueRef},
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::value::{RawValue, to_raw_value};

/// A column that holds a value as it prints: money, a date, an id.
pub(crate) struct Text<T>(pub(crate) T);

/// A column that holds a value as JSON.
pub(crate) struct Json<T>(pub(crate) T);

impl<T: Display> ToSql for Text<T> {
    fn to_sql(&self, place: Assign) -> rusqlite::Result<()> {
        self.0.to_string().to_sql(place)
    }
}

impl<T: FromStr<Err: std::error::Error + Send + Sync + 'static>> FromSql for Text<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        value.as_str()?.parse().map(Self).map_err(FromSqlError::other)
    }
}

/// A value as a [`Json`] column holds it.
pub(crate) fn json(value: &impl Serialize) -> rusqlite::Result<Box<RawValue>> {
    Parts::included(|| to_raw_value(value))
        .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))
}

impl<T: Serialize> ToSql for Json<T> {
    fn to_sql(&self, place: Assign) -> rusqlite::Result<()> {
        json(&self.0)?.get().to_sql(place)
    }
}

impl<T: DeserializeOwned> FromSql for Json<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        serde_json::from_str(value.as_str()?).map(Self).map_err(FromSqlError::other)
    }
}
