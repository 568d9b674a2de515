use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

use crate::{Error, Result};

/// A file being written beside its destination. It takes the destination's place whole, or is removed.
#[derive(Debug)]
pub struct Draft {
    file: NamedTempFile,
    /// As the user named it, for messages.
    named: PathBuf,
    /// Behind any symbolic link, so that the link survives.
    destination: PathBuf,
}

impl Draft {
    /// Starts a file that will become `path`, or says why it could not.
    pub fn new(path: &Path) -> Result<Self> {
        let destination = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let earlier = fs::metadata(&destination).ok();
        if let Some(earlier) = &earlier {
            check_replaceable(path, &destination, earlier)?;
        }
        // Opened here and not by the library, whose files only their owner may read.
        let create = |path: &Path| File::options().read(true).write(true).create_new(true).open(path);
        let file = tempfile::Builder::new()
            .prefix(".pricedesk-")
            .suffix(".tmp")
            .make_in(folder_of(&destination), create)
            .map_err(|error| failure(path, &error))?;
        if let Some(earlier) = earlier {
            // Some network drives have no permissions to set, and the file is good without them.
            file.as_file().set_permissions(earlier.permissions()).ok();
        }
        Ok(Self { file, named: path.to_owned(), destination })
    }

    /// The file to write to.
    pub fn file(&mut self) -> &mut File {
        self.file.as_file_mut()
    }

    /// Where the draft is, for a writer that opens files itself.
    pub fn path(&self) -> &Path {
        self.file.path()
    }

    /// Puts the draft on the disk and then in the destination's place.
    pub fn commit(self) -> Result<()> {
        let folder = folder_of(&self.destination).to_owned();
        self.commit_among_many(true).map(|()| sync_folder(&folder))
    }

    /// The same for one of many files in a folder, after which [`sync_folder`] is due once.
    /// Unless it may `replace` one, a file that has the name is left as it is.
    pub fn commit_among_many(self, replace: bool) -> Result<()> {
        let Self { file, named, destination } = self;
        file.as_file().sync_all().map_err(|error| failure(&named, &error))?;
        let placed = if replace { file.persist(&destination) } else { file.persist_noclobber(&destination) };
        placed.map(drop).map_err(|refused| match refused.error.kind() {
            ErrorKind::AlreadyExists => {
                let message = format!("“{}” is there already, and was left as it is.", named.display());
                Error::new("file-exists", message).in_file(&named)
            }
            // The folder took the draft, so it is the file itself that Windows denies.
            ErrorKind::PermissionDenied if cfg!(windows) => held_open(&named, ""),
            _ => failure(&named, &refused.error),
        })
    }
}

/// Makes the new names in a folder last through a power cut, on the systems that can open a folder.
pub fn sync_folder(folder: &Path) {
    File::open(folder).and_then(|folder| folder.sync_all()).ok();
}

/// Saves bytes. A failure leaves any earlier file whole.
pub fn save_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut draft = Draft::new(path)?;
    draft.file().write_all(bytes).map_err(|error| failure(path, &error))?;
    draft.commit()
}

/// What the system's refusal to write `path` means, and what to do about it.
pub fn failure(path: &Path, error: &io::Error) -> Error {
    const WINDOWS_SHARING_VIOLATIONS: [i32; 2] = [32, 33];
    if cfg!(windows) && error.raw_os_error().is_some_and(|code| WINDOWS_SHARING_VIOLATIONS.contains(&code)) {
        return held_open(path, "");
    }
    let (file, folder) = (path.display(), folder_of(path).display());
    let (code, message) = match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            ("folder-missing", format!("The folder “{folder}” does not exist. Create it, or choose another."))
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => (
            "folder-read-only",
            format!("The folder “{folder}” is read-only, or you may not write to it. Choose another folder."),
        ),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => (
            "disk-full",
            format!(
                "The disk is full, so “{file}” was not written. Free some space, or choose another disk."
            ),
        ),
        ErrorKind::InvalidFilename => (
            "invalid-file-name",
            format!("“{file}” cannot be a file's name here. Choose a shorter, plainer name."),
        ),
        _ => ("write-failed", format!("“{file}” could not be written: {error}. Try another folder.")),
    };
    Error::new(code, message).in_file(path)
}

fn check_replaceable(named: &Path, destination: &Path, earlier: &fs::Metadata) -> Result<()> {
    let refuse =
        |code, what: &str| Err(Error::new(code, format!("“{}” {what}", named.display())).in_file(named));
    if !earlier.is_file() {
        return refuse("not-a-file", "is a folder or a device, not a file. Choose another name.");
    }
    if earlier.permissions().readonly() {
        return refuse("file-read-only", "is read-only. Allow writing to it, or choose another name.");
    }
    // Windows refuses the rename by itself. Elsewhere only Excel's owner file tells that the file is open.
    let owner_file = format!("~${}", destination.file_name().unwrap_or_default().display());
    if !cfg!(windows) && destination.with_file_name(&owner_file).exists() {
        return Err(held_open(named, &format!(" If it is closed, delete “{owner_file}” beside it.")));
    }
    Ok(())
}

fn held_open(path: &Path, advice: &str) -> Error {
    let message = format!(
        "“{}” is open in Excel or another program. Close it there and try again, or choose another name.{advice}",
        path.display()
    );
    Error::new("file-in-use", message).in_file(path)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
