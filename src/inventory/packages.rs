//! Finished packages on disk, one or a tree of them: signing, verifying and extracting.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::{output, pool};
use crate::archive::{self, Contents, Depth, MOST_BYTES, Role, Roots, Signing, Verified};
use crate::input::Fault;
use crate::report::sha256;

const RESTORE: &str = "Use another copy of the package. `seiscalc verify` says what is wrong with this one.";

pub struct Package {
    pub path: PathBuf,
    pub verified: Verified,
    sha256: String,
}

/// Reads up to one byte more than `most`, so that the caller can tell that there is more.
pub fn read_file(path: &Path, most: usize) -> Result<Vec<u8>, Fault> {
    let read = || {
        // Opening a pipe or a device could wait for ever.
        if !fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        let mut bytes = Vec::new();
        File::open(path)?.take(most as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    read().map_err(|error| {
        Fault::new(path.display(), format!("it cannot be read: {error}"), "Check its path and permissions.")
    })
}

pub(super) fn recover(path: &Path, file: Arc<Vec<u8>>) -> Result<Contents, Fault> {
    Contents::recover(file).map_err(|cause| Fault::new(path.display(), cause, RESTORE))
}

/// Whether a package is intact, as far as the file alone shows.
pub(super) fn is_intact(file: Arc<Vec<u8>>) -> bool {
    pool::guarded(|| archive::verify(file, &Roots::default(), Depth::File).intact) == Ok(true)
}

/// A file itself, or the PDFs below a folder. Hidden folders, links to folders and what is within `except` are passed over.
fn find(root: &Path, except: Option<&Path>) -> Result<Vec<PathBuf>, Fault> {
    if !root.is_dir() {
        return Ok(vec![root.into()]);
    }
    let except = except.and_then(|path| fs::canonicalize(path).ok());
    let is_wanted = |entry: &walkdir::DirEntry| {
        let is_excepted =
            || entry.file_type().is_dir() && except.is_some() && fs::canonicalize(entry.path()).ok() == except;
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".") && !is_excepted()
    };
    let mut found = Vec::new();
    for entry in WalkDir::new(root).sort_by_file_name().into_iter().filter_entry(is_wanted) {
        let entry = entry.map_err(|error| {
            Fault::new(root.display(), format!("it cannot be read: {error}"), "Check its permissions.")
        })?;
        let is_pdf = entry.path().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf"));
        found.extend((is_pdf && !entry.file_type().is_dir()).then(|| entry.into_path()));
    }
    Ok(found)
}

/// The packages at a path, and the other PDFs of a tree.
pub struct Examined {
    pub packages: Vec<Package>,
    pub others: Vec<PathBuf>,
    pub unread: Vec<Fault>,
}

fn examine(root: &Path, paths: &[PathBuf], roots: &Roots, depth: Depth, jobs: NonZeroUsize) -> Result<Examined, Fault> {
    let one = |path: &PathBuf| {
        let file = Arc::new(read_file(path, MOST_BYTES)?);
        let verified = pool::guarded(|| archive::verify(file.clone(), roots, depth))
            .unwrap_or_else(|fault| Verified { error: Some(fault.cause), ..Verified::default() });
        Ok(Package { path: path.clone(), verified, sha256: sha256(&file) })
    };
    let mut all = Examined { packages: Vec::new(), others: Vec::new(), unread: Vec::new() };
    for found in pool::map(paths, jobs, one)? {
        let is_named_so = |path: &Path| path.file_name().is_some_and(|name| name.to_string_lossy().contains("package"));
        match found {
            Ok(one) if one.verified.is_foreign && one.path != root && !is_named_so(&one.path) => {
                all.others.push(one.path)
            }
            Ok(one) => all.packages.push(one),
            Err(fault) => all.unread.push(fault),
        }
    }
    if all.packages.is_empty() && all.unread.is_empty() {
        return Err(Fault::new(
            root.display(),
            "it holds no package",
            "Name a package's PDF, or a folder that has some below it.",
        ));
    }
    Ok(all)
}

pub fn verify(root: &Path, roots: &Roots, depth: Depth, jobs: NonZeroUsize) -> Result<Examined, Fault> {
    examine(root, &find(root, None)?, roots, depth, jobs)
}

/// A package that is fit to be signed.
pub struct Ready {
    pub package: Package,
    pub role: Role,
    pub out: PathBuf,
}

/// The signed file begins with the whole of the unsigned one, so it may replace the unsigned file.
fn check_replaceable(out: &Path, package: &Package) -> Result<(), Fault> {
    if out.symlink_metadata().is_err() || read_file(out, MOST_BYTES).is_ok_and(|old| sha256(&old) == package.sha256) {
        return Ok(());
    }
    Err(Fault::new(
        out.display(),
        "it exists already, and is not the package that is being signed",
        "Name another with --out.",
    ))
}

fn ready(package: Package, role: Option<Role>, out: PathBuf) -> Result<Ready, Fault> {
    let (Package { path, verified, .. }, free) = (&package, &package.verified.empty_fields);
    if !verified.intact {
        let cause = verified.error.as_deref().unwrap_or("it is not intact");
        return Err(Fault::new(path.display(), cause, "See what `seiscalc verify` says of it, or build it again."));
    }
    let Some(role) = role.map_or(free.first().copied(), |role| free.contains(&role).then_some(role)) else {
        let whose = role.map_or("anyone".into(), |role| format!("the {}", role.title().to_lowercase()));
        return Err(Fault::new(
            path.display(),
            format!("it has no empty field for {whose}, or a signature has locked it"),
            "Choose another with --as, or sign an earlier copy.",
        ));
    };
    let out = if out.is_symlink() { fs::canonicalize(&out).unwrap_or(out) } else { out };
    check_replaceable(&out, &package)?;
    Ok(Ready { package, role, out })
}

/// Each package at a path, with where its signed copy goes or why it can have none.
pub fn prepare(
    root: &Path,
    out: &Path,
    role: Option<Role>,
    jobs: NonZeroUsize,
) -> Result<Vec<Result<Ready, Fault>>, Fault> {
    let mut paths = find(root, Some(out))?;
    paths.retain(|path| path == root || !output::is_outdated(path));
    let Examined { packages, unread, .. } = examine(root, &paths, &Roots::default(), Depth::Results, jobs)?;
    let place = |path: &Path| match path.strip_prefix(root) {
        Ok(below) if root.is_dir() => out.join(below),
        _ if out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator) => {
            out.join(path.file_name().unwrap_or_default())
        }
        _ => out.into(),
    };
    let packages = packages.into_iter().map(|package| {
        let out = place(&package.path);
        ready(package, role, out)
    });
    Ok(packages.chain(unread.into_iter().map(Err)).collect())
}

/// Signs a package, and verifies the result before writing it.
fn sign_one(ready: &Ready, signing: &Signing<'_>) -> Result<(), Fault> {
    let Ready { package: Package { path, sha256: seen, .. }, role, out } = ready;
    let file = Arc::new(read_file(path, MOST_BYTES)?);
    if sha256(&file) != *seen {
        return Err(Fault::new(path.display(), "it changed after it was examined", "Run the command again."));
    }
    let fix = if signing.authority.is_some() { "Try again, or use another --tsa." } else { "Build it again." };
    let signed = archive::sign(file, &Signing { role: *role, ..*signing });
    let signed =
        Arc::new(signed.map_err(|cause| Fault::new(path.display(), format!("it was not signed: {cause}"), fix))?);
    if !is_intact(signed.clone()) {
        return Err(pool::internal(format!("the signed copy of {} does not verify", path.display())));
    }
    out.parent().map_or(Ok(()), output::create_folder)?;
    output::write_for_good(out, &signed, || check_replaceable(out, &ready.package))
}

pub fn sign(all: &[Ready], signing: &Signing<'_>, jobs: NonZeroUsize) -> Result<Vec<Result<(), Fault>>, Fault> {
    pool::map(all, jobs, |ready| pool::guarded(|| sign_one(ready, signing))?)
}

/// Refuses a name that is taken, and a folder on the way to it that is really a link or a file.
fn check_free(out: &Path, name: &str) -> Result<(), Fault> {
    let (mut path, mut parts) = (out.to_owned(), name.split('/').peekable());
    while let Some(part) = parts.next() {
        path.push(part);
        if path.symlink_metadata().is_ok_and(|there| !there.is_dir() || parts.peek().is_none()) {
            return Err(Fault::new(path.display(), "it exists already", "Extract into a new folder."));
        }
    }
    Ok(())
}

/// Writes all of a package's inputs, or none. Returns them, and whether the package is intact.
pub fn extract(path: &Path, out: &Path) -> Result<(Contents, bool), Fault> {
    let file = Arc::new(read_file(path, MOST_BYTES)?);
    let contents = pool::guarded(|| recover(path, file.clone()))??;
    contents.folder.files.iter().try_for_each(|file| check_free(out, &file.name))?;
    let mut written = Vec::new();
    for input in &contents.folder.files {
        let target = out.join(&*input.name);
        let created = fs::create_dir_all(target.parent().unwrap_or(out)).and_then(|()| File::create_new(&target));
        written.extend(created.is_ok().then(|| target.clone()));
        if let Err(error) = created.and_then(|mut new| new.write_all(&input.bytes)) {
            written.iter().for_each(|path| _ = fs::remove_file(path));
            return Err(Fault::new(
                target.display(),
                format!("it cannot be written: {error}"),
                "Extract into another folder.",
            ));
        }
    }
    Ok((contents, is_intact(file)))
}
