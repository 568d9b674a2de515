//! LibreOffice, as a second opinion on files.

use std::{fs, path::PathBuf, process::Command};

use crate::support::Desk;

/// Saves files in another format, into the folder `into`, with the stored results or with every formula worked out again.
pub fn convert(desk: &Desk, files: &[&str], format: &str, into: &str, recalculate: bool) -> PathBuf {
    let folder = desk.path(into);
    fs::create_dir_all(folder.join("profile/user")).unwrap();
    let settings = format!(
        r#"<oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
        <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>{}</value></prop></item></oor:items>"#,
        u8::from(!recalculate)
    );
    fs::write(folder.join("profile/user/registrymodifications.xcu"), settings).unwrap();
    let address = folder.display().to_string().replace('\\', "/");
    let status = Command::new("soffice")
        .env("LC_ALL", "en_US.UTF-8")
        .arg(format!("-env:UserInstallation=file:///{}/profile", address.trim_start_matches('/')))
        .args(["--headless", "--convert-to", format, "--outdir"])
        .arg(&folder)
        .args(files.iter().map(|name| desk.path(name)))
        .output()
        .expect("LibreOffice is needed: scripts/test installs it");
    assert!(status.status.success());
    folder
}

/// Comma-separated UTF-8, with each cell as it is shown.
pub const CSV: &str = "csv:Text - txt - csv (StarCalc):44,34,76";
