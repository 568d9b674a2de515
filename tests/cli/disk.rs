//! Disks that are full, read-only or shared.

#![cfg(unix)]

use std::{
    fs::{self, Permissions},
    os::unix::{
        fs::{MetadataExt, PermissionsExt},
        process::CommandExt,
    },
    process::{Command, Stdio},
};

use crate::support::{Desk, Ran};

fn list(rows: u32, price: u32) -> String {
    let rows = (0..rows).map(|row| format!("{row:08}CA01A12,Product {row},{price}.00,USD\n"));
    "SKU,Description,Cost,Currency\n".to_owned() + &rows.collect::<String>()
}

/// Runs a command line where no file can grow past 100 kB, which is how a full disk answers too.
fn on_a_full_disk(desk: &Desk, line: &str) -> Ran {
    let script = format!("trap '' XFSZ; ulimit -f 200; exec \"$0\" --data-dir data {line}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_pricedesk-cli")]).current_dir(desk.path(""));
    shell.output().unwrap().into()
}

#[test]
fn a_full_disk_is_named_and_leaves_what_was_there() {
    let desk = Desk::new();
    desk.write("short.csv", list(3, 10)).write("long.csv", list(9000, 20)).write("table.csv", "earlier");
    desk.json("import short.csv --name prices");

    on_a_full_disk(&desk, "import long.csv --name prices").exits(2).says("full");
    on_a_full_disk(&desk, "price long.csv --out table.csv").exits(2).says("full");
    on_a_full_disk(&desk, "price long.csv --out table.xlsx").exits(2).says("full");

    assert_eq!(desk.json("price prices")["rows"].as_array().unwrap().len(), 3);
    assert_eq!(fs::read_to_string(desk.path("table.csv")).unwrap(), "earlier");
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 4, "only the three files and the data folder");
}

#[test]
fn a_read_only_folder_is_named() {
    let desk = Desk::new();
    for (folder, mode) in [("", 0o755), ("locked", 0o555), ("open", 0o777)] {
        fs::create_dir_all(desk.path(folder)).unwrap();
        fs::set_permissions(desk.path(folder), Permissions::from_mode(mode)).unwrap();
    }
    // Root may write anywhere, so it runs a copy of the program as nobody.
    let (is_root, program) = (desk.path("").metadata().unwrap().uid() == 0, desk.path("pricedesk-cli"));
    assert!(
        Command::new("cp").arg(env!("CARGO_BIN_EXE_pricedesk-cli")).arg(&program).status().unwrap().success()
    );
    let run = |line: &str| {
        let mut command = Command::new(&program);
        if is_root {
            command.uid(65534);
        }
        Ran::from(command.args(line.split(' ')).current_dir(desk.path("")).output().unwrap())
    };
    run("price demo --data-dir locked").exits(2).says("cannot write to the folder");
    run("price demo --data-dir open --out locked/table.xlsx").exits(2).says("read-only");
}

#[test]
fn several_programs_can_start_and_fill_one_data_folder_at_once() {
    let desk = Desk::new();
    let imports: Vec<_> = (1..=6)
        .map(|number| {
            let (file, name) = (format!("{number}.csv"), format!("list{number}"));
            desk.write(&file, list(500, number));
            desk.command()
                .args(["import", &file, "--name", &name])
                .stdout(Stdio::piped())
                .stderr(Stdio::piped())
                .spawn()
                .unwrap()
        })
        .collect();
    for import in imports {
        Ran::from(import.wait_with_output().unwrap()).exits(0);
    }
    for number in 1..=6 {
        assert_eq!(desk.json(&format!("price list{number}"))["rows"][499]["cost"], format!("{number}.00"));
    }
}
