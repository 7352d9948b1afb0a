//! Where certificates live, and how they are read and written.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use crate::lang::decode;
use curvesym_verify::limits::FILE_BYTES;
use curvesym_verify::v2::VERSION;
use serde::Deserialize;

const CERTIFICATE_EXTENSION: &str = "cert.json";

/// Whether the name ends in `.curve`, in either case.
pub fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("curve"))
}

/// Whether the name ends in `.cert.json`.
pub fn is_certificate(path: &Path) -> bool {
    let name = path.as_os_str().as_encoded_bytes();
    name.strip_suffix(CERTIFICATE_EXTENSION.as_bytes()).is_some_and(|stem| stem.ends_with(b"."))
}

/// `shapes.cert.json` for `shapes.curve`.
pub fn certificate_path(source: &Path) -> PathBuf {
    source.with_extension(CERTIFICATE_EXTENSION)
}

/// The source that stands beside a certificate file, if one does.
pub fn source_path(certificate: &Path) -> Option<PathBuf> {
    let names = fs::read_dir(Path::new(".").join(certificate.parent()?)).ok()?;
    let mut siblings = names.flatten().map(|entry| certificate.with_file_name(entry.file_name()));
    siblings
        .find(|sibling| is_source(sibling) && certificate_path(sibling) == certificate && sibling.is_file())
}

/// The bytes of a certificate file, or enough of them for the verifier to refuse it; `None` if missing.
pub fn read_certificate(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::metadata(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Ok(metadata) if !metadata.is_file() => Err(io::Error::other("it is not a regular file")),
        metadata => {
            let limit = FILE_BYTES as u64 + 1;
            let mut bytes = Vec::with_capacity(metadata?.len().min(limit) as usize);
            File::open(path)?.take(limit).read_to_end(&mut bytes)?;
            Ok(Some(bytes))
        }
    }
}

/// Writes a certificate file, unless the old one is of a newer format, which may say more than ours can.
pub fn write_certificate(path: &Path, text: &str) -> io::Result<Written> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let old = read_certificate(path).ok().flatten().filter(|old| old != text.as_bytes());
    match old.and_then(|old| serde_json::from_str(&decode(&old)).ok()) {
        Some(Header { version }) if version > VERSION => Err(io::Error::other(format!(
            "it has the newer format version {version}, so upgrade curvesym or delete it"
        ))),
        _ => write_atomically(path, text.as_bytes()),
    }
}

/// What [`write_atomically`] did.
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
    let old = fs::metadata(path).ok().filter(fs::Metadata::is_file);
    if old.as_ref().is_some_and(|old| old.len() == contents.len() as u64) && holds(path, contents)? {
        return Ok(Written::Unchanged);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // The usual permissions of a new file, where a temporary one would be private.
    let mut new =
        tempfile::Builder::new().prefix(".curvesym-").make_in(folder, |path| File::create_new(path))?;
    new.as_file_mut().write_all(contents)?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
        // Only a file that replaces another has anything to lose in a power cut.
        new.as_file().sync_data()?;
    }
    new.persist(path)?;
    Ok(Written::Changed)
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
