//! Upgrades are tried with made-up formats, which only a test inside the crate can supply.

use rusqlite::Connection;
use tempfile::TempDir;

use super::{
    BackupReason, Store,
    migrations::{Migrations, Step},
};

const FIRST: &[Step] = &[Step::Sql(
    "CREATE TABLE seats (id INTEGER PRIMARY KEY AUTOINCREMENT, count INTEGER); INSERT INTO seats VALUES (1, 12);",
)];
const SECOND: &[Step] = &[Step::Sql("UPDATE seats SET count = count * 2;")];
const BROKEN: &[Step] = &[Step::Sql("UPDATE seats SET count = 0;"), Step::Sql("not SQL")];

fn store(folder: &TempDir, migrations: Migrations) -> Store {
    Store { migrations, ..Store::new(folder.path()) }
}

fn seats(db: &Connection) -> crate::Result<u32> {
    Ok(db.query_row("SELECT count FROM seats", [], |row| row.get(0))?)
}

#[test]
fn an_upgrade_runs_once_after_a_backup_that_can_be_restored() {
    let folder = TempDir::new().unwrap();
    assert_eq!(store(&folder, &[FIRST]).read(|db| seats(db)), Ok(12));
    for _ in 0..2 {
        assert_eq!(store(&folder, &[FIRST, SECOND]).read(|db| seats(db)), Ok(24));
    }

    let upgraded = store(&folder, &[FIRST, SECOND]);
    let [backup] = upgraded.backups().try_into().unwrap();
    assert_eq!(backup.reason, BackupReason::BeforeUpgrade);
    upgraded.write(|db| Ok(db.execute("UPDATE seats SET count = 1", [])?)).unwrap();
    upgraded.restore(Some(&backup.path)).unwrap();
    assert_eq!(upgraded.read(|db| seats(db)), Ok(24));
    assert_eq!(seats(&Connection::open(&backup.path).unwrap()), Ok(12));
}

#[test]
fn a_failed_upgrade_leaves_the_store_as_it_was() {
    let folder = TempDir::new().unwrap();
    store(&folder, &[FIRST]).read(|db| seats(db)).unwrap();
    assert!(store(&folder, &[FIRST, BROKEN]).read(|db| seats(db)).is_err());
    assert_eq!(store(&folder, &[FIRST]).read(|db| seats(db)), Ok(12));
}

#[test]
fn a_store_that_cannot_be_upgraded_is_set_aside_by_a_restore() {
    let folder = TempDir::new().unwrap();
    let old = store(&folder, &[FIRST]);
    let sound = old.back_up(None).unwrap();
    old.write(|db| Ok(db.execute("ALTER TABLE seats RENAME COLUMN count TO garbled", [])?)).unwrap();
    drop(old);

    let new = store(&folder, &[FIRST, SECOND]);
    assert_eq!(new.read(|db| seats(db)).unwrap_err().code, "store-damaged");
    let before_upgrade = new.backups().remove(0).path;
    assert_eq!(new.restore(Some(&before_upgrade)).unwrap_err().code, "backup-unusable");
    let restored = new.restore(Some(&sound)).unwrap();
    assert!(restored.damaged && restored.earlier.join("pricedesk.db").is_file());
    assert_eq!(new.read(|db| seats(db)), Ok(24));
}
