use rusqlite::{Connection, TransactionBehavior};

use super::failure;
use crate::{Error, Result, sales, suppliers};

pub(super) type Migrations = &'static [&'static [Step]];

/// One part of a migration.
pub(super) enum Step {
    Sql(&'static str),
    /// For what takes more judgement than SQL has.
    Code(fn(&Connection) -> Result<()>),
}

/// Marks a SQLite file as Pricedesk's: "PDSK".
const APPLICATION_ID: u32 = 0x5044_534B;

/// Migration `n` takes a store from format version `n - 1` to `n`. A released one never changes.
pub(super) const MIGRATIONS: Migrations = &[
    &[
        Step::Sql(include_str!("schema/settings.sql")),
        Step::Sql(include_str!("schema/lists.sql")),
        Step::Sql(include_str!("schema/promotions.sql")),
        Step::Sql(include_str!("schema/customers.sql")),
        Step::Sql(include_str!("schema/quotes.sql")),
    ],
    &[
        Step::Sql(include_str!("schema/2/offers.sql")),
        Step::Sql(include_str!("schema/2/quotes.sql")),
        Step::Sql(include_str!("schema/2/suppliers.sql")),
        Step::Code(suppliers::sort_lists),
        Step::Sql(include_str!("schema/2/sales.sql")),
        Step::Code(sales::record_won_quotes),
        Step::Sql(include_str!("schema/2/quote_lives.sql")),
        Step::Sql(include_str!("schema/2/share.sql")),
        Step::Sql(include_str!("schema/2/batches.sql")),
        Step::Sql(include_str!("schema/2/invoices.sql")),
        Step::Sql(include_str!("schema/2/customer_cards.sql")),
        Step::Sql(include_str!("schema/2/quote_gists.sql")),
        Step::Sql(include_str!("schema/2/sale_days.sql")),
    ],
];

/// Brings a store to the newest format, in one step or not at all.
pub(super) fn run(connection: &mut Connection, migrations: Migrations) -> Result<()> {
    let db = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for step in migrations[version(&db, migrations)?..].iter().copied().flatten() {
        match step {
            Step::Sql(sql) => db.execute_batch(sql)?,
            Step::Code(run) => run(&db)?,
        }
    }
    db.pragma_update(None, "application_id", APPLICATION_ID)?;
    db.pragma_update(None, "user_version", migrations.len())?;
    Ok(db.commit()?)
}

/// The store's format version; 0 for an empty file. Refuses a newer store, and another program's database.
pub(super) fn version(connection: &Connection, migrations: Migrations) -> Result<usize> {
    let (version, application, tables): (i64, i64, i64) = connection.query_row(
        "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema)
         FROM pragma_user_version, pragma_application_id",
        [],
        |row| row.try_into(),
    )?;
    match usize::try_from(version) {
        Ok(0) if tables == 0 => Ok(0),
        Ok(version) if version > migrations.len() => Err(Error::input(
            "store-newer",
            "This data was saved by a newer Pricedesk, and has been left as it is. Update Pricedesk to open it.",
        )),
        Ok(version @ 1..) if application == i64::from(APPLICATION_ID) => Ok(version),
        _ => Err(failure::damaged()),
    }
}
