//! Where certificates live, and how they are read and written.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::lang::{self, decode};
use curvesym_verify::format::FORMAT;
use curvesym_verify::limits::FILE_BYTES;
use curvesym_verify::v2::VERSION;
use serde::Deserialize;

use crate::{Written, write_atomically};

const CERTIFICATE_EXTENSION: &str = "cert.json";

/// Whether the name ends in `.curve`, in either case.
pub fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("curve"))
}

/// Whether the name ends in `.svg` or `.dxf`, in either case.
pub fn is_drawing(path: &Path) -> bool {
    lang::drawing::Format::of_file(path).is_some()
}

/// Whether the name ends in `.cert.json`.
pub fn is_certificate(path: &Path) -> bool {
    let name = path.as_os_str().as_encoded_bytes();
    name.strip_suffix(CERTIFICATE_EXTENSION.as_bytes()).is_some_and(|stem| stem.ends_with(b"."))
}

/// Whether a file that is named like a certificate belongs to some other program.
pub fn is_foreign(certificate: &Path) -> bool {
    read_certificate(certificate).ok().flatten().is_some_and(|bytes| !decode(&bytes).contains(FORMAT))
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

/// The version that a refresh of this file keeps: its own, or 1 if it has none.
pub fn stored_version(path: &Path) -> u64 {
    read_certificate(path).ok().flatten().and_then(|old| version_of(&old)).unwrap_or(1).clamp(1, VERSION)
}

fn version_of(bytes: &[u8]) -> Option<u64> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    serde_json::from_str(&decode(bytes)).ok().map(|Header { version }| version)
}

/// Writes a certificate file, unless the old one is of a newer format, which may say more than ours can.
pub fn write_certificate(path: &Path, text: &str) -> io::Result<Written> {
    let old = read_certificate(path).ok().flatten().filter(|old| old != text.as_bytes());
    // Git may have checked the very same text out with other line ends.
    if old.as_ref().is_some_and(|old| old.iter().copied().filter(|byte| *byte != b'\r').eq(text.bytes())) {
        return Ok(Written::Unchanged);
    }
    match old.and_then(|old| version_of(&old)) {
        Some(version) if version > VERSION => Err(io::Error::other(format!(
            "it has the newer format version {version}, so upgrade curvesym or delete it"
        ))),
        _ => write_atomically(path, text.as_bytes()),
    }
}
