//! Writing files so that no failure loses one.

use std::fs::{self, File, Metadata};
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// What a write did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    /// The file has new contents.
    Changed,
    /// The file had these contents, and was not touched.
    Unchanged,
}

/// Gives a file these contents, or on an error leaves it whole. It keeps its permissions.
///
/// A symbolic link is replaced and not followed, so a repository cannot aim a write outside itself.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<Written> {
    let (old, name) = (fs::metadata(path).ok().filter(Metadata::is_file), draft_name(path));
    if old.as_ref().is_some_and(|old| old.len() == contents.len() as u64) && holds(path, contents)? {
        return Ok(Written::Unchanged);
    }
    let draft = draft(path, &name, contents, old.as_ref())?;
    if let Some(old) = &old {
        // Only the superuser may give a file away; anyone else's new file is theirs.
        _ = keep_owner(draft.as_file(), old);
    }
    draft.persist(path)?;
    Ok(Written::Changed)
}

/// Gives new contents to a file that a person keeps. Its owner and all of its names stay, and a file that is
/// read-only is refused.
pub fn rewrite(path: &Path, contents: &[u8]) -> io::Result<()> {
    let path = &fs::canonicalize(path)?;
    let old = fs::metadata(path)?;
    if old.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let mut file = File::options().write(true).open(path)?;
    let draft = draft(path, &draft_name(path), contents, Some(&old))?;
    if has_one_name(&old) && keep_owner(draft.as_file(), &old).is_ok() {
        draft.persist(path)?;
        return Ok(());
    }
    // A new file would lose the owner or the other names. The draft stands by until this one is whole.
    file.write_all(contents).and_then(|()| file.set_len(contents.len() as u64)).map_err(|error| {
        match draft.keep() {
            Ok((_, copy)) => io::Error::other(format!("{error}; its new text is in {}", copy.display())),
            Err(_) => error,
        }
    })
}

/// The name under which the new contents of a file are written. It is always the same, so that what an
/// interrupted write left there is found, and this removes that.
fn draft_name(path: &Path) -> String {
    let hash = blake3::hash(path.file_name().unwrap_or_default().as_encoded_bytes());
    let name = format!(".curvesym-{}", &hash.to_hex()[..16]);
    let left = path.with_file_name(&name);
    // A writer that is still at work holds a lock.
    let is_file = fs::symlink_metadata(&left).is_ok_and(|metadata| metadata.is_file());
    if is_file && File::open(&left).is_ok_and(|file| file.try_lock().is_ok()) {
        _ = fs::remove_file(left);
    }
    name
}

fn draft(path: &Path, name: &str, contents: &[u8], old: Option<&Metadata>) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // With the usual permissions of a new file, where a temporary one would be private.
    let create = |random| {
        tempfile::Builder::new()
            .prefix(name)
            .rand_bytes(random)
            .make_in(folder, |path| File::create_new(path))
    };
    let mut draft = create(0).or_else(|_| create(6))?;
    _ = draft.as_file().try_lock();
    draft.as_file_mut().write_all(contents)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
        // Only a file that replaces another has anything to lose in a power cut.
        draft.as_file().sync_data()?;
    }
    Ok(draft)
}

/// Compares piece by piece, so that a large file is not held twice.
fn holds(path: &Path, mut contents: &[u8]) -> io::Result<bool> {
    let mut file = BufReader::with_capacity(1 << 16, File::open(path)?);
    loop {
        let piece = file.fill_buf()?;
        let length = piece.len();
        match contents.strip_prefix(piece) {
            Some(rest) if length > 0 => contents = rest,
            rest => return Ok(rest.is_some_and(<[u8]>::is_empty)),
        }
        file.consume(length);
    }
}

#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    fchown(file, Some(old.uid()), Some(old.gid()))
}

#[cfg(unix)]
fn has_one_name(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) == 1
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

#[cfg(not(unix))]
fn has_one_name(_: &Metadata) -> bool {
    false
}
