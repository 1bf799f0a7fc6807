//! The output folder: atomic writes, withdrawal of outdated files, and a lock. A signed PDF is left as it is.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::archive::checksum;
use crate::input::Fault;
use crate::report::sha256;

const LOCK: &str = ".seiscalc-lock";

fn fault(path: &Path, error: &io::Error) -> Fault {
    let fix = "Check the disk's space and permissions, close the file if it is open, and run the same command again.";
    Fault::new(path.display(), format!("it cannot be written: {error}"), fix)
}

pub fn create_folder(path: &Path) -> Result<(), Fault> {
    fs::create_dir_all(path).map_err(|error| fault(path, &error))
}

/// The folder of a project that a manifest names, unless the name would lead out of `root`.
pub fn below(root: &Path, name: &str) -> Option<PathBuf> {
    Path::new(name).components().all(|part| matches!(part, Component::Normal(_))).then(|| root.join(name))
}

fn beside(path: &Path, before: &str, after: &str) -> PathBuf {
    path.with_file_name([before, &path.file_name().unwrap_or_default().to_string_lossy(), after].concat())
}

/// `package.pdf` becomes `outdated-package.pdf`.
pub fn outdated(path: &Path) -> PathBuf {
    beside(path, "outdated-", "")
}

pub fn is_outdated(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"outdated-"))
}

/// A PDF that cannot be read may be signed.
fn is_signed(path: &Path) -> bool {
    let is_pdf = path.extension().is_some_and(|extension| extension == "pdf");
    is_pdf && path.is_file() && fs::read(path).map_or(true, |bytes| checksum::is_signed(&bytes))
}

pub fn check_unsigned(path: &Path) -> Result<(), Fault> {
    let fix = "Move it to where you keep signed packages, or give another --out.";
    if is_signed(path) { Err(Fault::new(path.display(), "it is signed, so it is not replaced", fix)) } else { Ok(()) }
}

/// Writes beside the file and renames over it, so that the file is always whole.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Fault> {
    check_unsigned(path)?;
    let partial = beside(path, ".", ".partial");
    let written = File::create(&partial).and_then(|mut file| file.write_all(bytes));
    written.and_then(|()| fs::rename(&partial, path)).map_err(|error| {
        let _ = fs::remove_file(&partial);
        fault(path, &error)
    })
}

/// Writes a file that cannot be made again. The bytes are on the disk before `may_replace` is asked of the old file.
pub fn write_for_good(path: &Path, bytes: &[u8], may_replace: impl FnOnce() -> Result<(), Fault>) -> Result<(), Fault> {
    let partial = beside(path, ".", &format!(".{}.partial", std::process::id()));
    let mut file = File::create_new(&partial).map_err(|error| fault(path, &error))?;
    let written = file.write_all(bytes).and_then(|()| file.sync_all()).map_err(|error| fault(path, &error));
    drop(file);
    // A link is made only where nothing is, even if another run is at the same point.
    let placed = written.and_then(|()| {
        fs::hard_link(&partial, path).or_else(|_| {
            may_replace()?;
            let _ = fs::metadata(path).and_then(|old| fs::set_permissions(&partial, old.permissions()));
            fs::rename(&partial, path).map_err(|error| fault(path, &error))
        })
    });
    let _ = fs::remove_file(&partial);
    placed
}

fn if_present(path: &Path, result: io::Result<()>) -> Result<(), Fault> {
    result.or_else(|error| if error.kind() == ErrorKind::NotFound { Ok(()) } else { Err(fault(path, &error)) })
}

pub fn remove(path: &Path) -> Result<(), Fault> {
    if is_signed(path) { Ok(()) } else { if_present(path, fs::remove_file(path)) }
}

/// Renames a file that no longer matches its inputs. The file is kept until a new one has been written.
pub fn retire(path: &Path) -> Result<(), Fault> {
    match () {
        () if is_signed(path) => Ok(()),
        () if is_signed(&outdated(path)) => remove(path),
        () => if_present(path, fs::rename(path, outdated(path))),
    }
}

/// A file that was written, and what it held.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Written {
    pub file: String,
    pub sha256: String,
}

impl Written {
    /// Writes a file in place of any outdated one.
    pub fn new(folder: &Path, file: &str, bytes: &[u8]) -> Result<Self, Fault> {
        let path = folder.join(file);
        path.parent().filter(|_| file.contains('/')).map_or(Ok(()), create_folder)?;
        write(&path, bytes)?;
        remove(&outdated(&path))?;
        Ok(Self { file: file.into(), sha256: sha256(bytes) })
    }

    /// The content of a file, if it is still what was written, with or without signatures. This is what guards
    /// against a loss of power.
    pub fn intact_at(&self, path: &Path) -> Option<Vec<u8>> {
        let was_signed = |bytes: &[u8]| {
            checksum::is_signed(bytes)
                && checksum::as_built(bytes).is_some_and(|end| sha256(&bytes[..end]) == self.sha256)
        };
        fs::read(path).ok().filter(|bytes| sha256(bytes) == self.sha256 || was_signed(bytes))
    }
}

/// A file system that has no locks is used without one.
fn held(out: &Path, file: File, result: Result<(), TryLockError>) -> Result<File, Fault> {
    match result {
        Err(TryLockError::WouldBlock) => Err(Fault::new(
            out.display(),
            "another run is writing to this folder",
            "Wait for it, or give each run its own --out.",
        )),
        _ => Ok(file),
    }
}

/// Takes the output folder for one run of a tree. The lock ends with the process, however that ends.
pub fn lock(out: &Path) -> Result<File, Fault> {
    create_folder(out)?;
    let path = out.join(LOCK);
    let file =
        File::options().create(true).append(true).read(true).open(&path).map_err(|error| fault(&path, &error))?;
    let result = file.try_lock();
    held(out, file, result)
}

/// Runs of single projects may share a folder with each other, but not with a run of a tree.
pub fn lock_if_present(out: &Path) -> Result<Option<File>, Fault> {
    let Ok(file) = File::open(out.join(LOCK)) else { return Ok(None) };
    let result = file.try_lock_shared();
    held(out, file, result).map(Some)
}
