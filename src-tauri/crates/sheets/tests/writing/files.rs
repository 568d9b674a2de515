use std::{fs, io, path::Path};

use pricedesk_sheets::write::{self, Notation};

use crate::{numbered, order};

fn listing(folder: &Path) -> Vec<String> {
    folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn a_cancelled_export_leaves_the_old_file_and_nothing_else() {
    for name in ["prices.xlsx", "prices.csv"] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(name);
        fs::write(&path, "last month").unwrap();
        let halfway = |done, total| done < total / 2;
        let error = write::save_with(&path, &[numbered(20_000, 1)], Notation::Point, &halfway).unwrap_err();
        assert_eq!(error.code, "cancelled");
        assert_eq!(fs::read_to_string(&path).unwrap(), "last month");
        assert_eq!(listing(folder.path()), [name]);
    }
}

#[test]
fn each_unusable_destination_is_refused_by_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name| folder.path().join(name);
    fs::create_dir(at("folder.xlsx")).unwrap();
    fs::write(at("kept.xlsx"), "kept").unwrap();
    let mut permissions = fs::metadata(at("kept.xlsx")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(at("kept.xlsx"), permissions).unwrap();
    for (name, code) in [
        ("prices.pdf", "unknown-extension"),
        ("prices", "unknown-extension"),
        ("nowhere/prices.xlsx", "folder-missing"),
        ("folder.xlsx", "not-a-file"),
        ("kept.xlsx", "file-read-only"),
    ] {
        assert_eq!(write::save(&at(name), &[order()]).unwrap_err().code, code, "{name}");
    }
    assert_eq!(listing(folder.path()).len(), 2);
}

#[test]
fn a_full_disk_and_a_read_only_folder_are_named() {
    let message = |kind| write::failure(Path::new("out/prices.xlsx"), &io::Error::from(kind)).message;
    assert!(message(io::ErrorKind::StorageFull).starts_with("The disk is full"));
    assert!(message(io::ErrorKind::PermissionDenied).starts_with("The folder “out” is read-only"));
}

#[cfg(unix)]
#[test]
fn a_file_that_excel_holds_open_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("prices.xlsx");
    fs::write(&path, "open").unwrap();
    fs::write(folder.path().join("~$prices.xlsx"), "").unwrap();
    assert!(write::save(&path, &[order()]).unwrap_err().message.contains("is open in Excel"));
    assert_eq!(fs::read_to_string(path).unwrap(), "open");
}

#[cfg(windows)]
#[test]
fn a_file_that_excel_holds_open_is_left_alone() {
    use std::os::windows::fs::OpenOptionsExt;
    const OTHERS_MAY_READ: u32 = 1;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("prices.xlsx");
    fs::write(&path, "open").unwrap();
    let _held = fs::File::options().write(true).share_mode(OTHERS_MAY_READ).open(&path).unwrap();
    assert!(write::save(&path, &[order()]).unwrap_err().message.contains("is open in Excel"));
    assert_eq!(fs::read_to_string(path).unwrap(), "open");
    assert_eq!(listing(folder.path()), ["prices.xlsx"]);
}

#[cfg(unix)]
#[test]
fn a_new_file_has_ordinary_permissions_and_a_replaced_one_keeps_its_own() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let at = |name| folder.path().join(name);
    let mode = |name| fs::metadata(at(name)).unwrap().permissions().mode() & 0o777;
    fs::write(at("ordinary"), "").unwrap();
    write::save_bytes(&at("new"), b"first").unwrap();
    assert_eq!(mode("new"), mode("ordinary"));

    fs::set_permissions(at("new"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink(at("new"), at("link")).unwrap();
    write::save_bytes(&at("link"), b"second").unwrap();
    assert_eq!((mode("new"), fs::read(at("new")).unwrap()), (0o640, b"second".to_vec()));
}
