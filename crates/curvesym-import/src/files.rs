//! The drawings that a document takes from outside its own syntax: path data, and the files that it names.

use std::collections::BTreeMap;
use std::sync::Arc;

use curvesym_model::drawing::{Format, Imported};
use curvesym_model::{Code, Diagnostic, Fallible, Span, quote};

use crate::{decode, drawing};

/// The most bytes in all the files that one document names.
const MAX_BYTES: usize = 4 * drawing::MAX_BYTES;

/// The text of each named file, or why there is none. Copies share the texts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Files(Arc<BTreeMap<String, Result<String, String>>>);

impl Files {
    pub fn read<'a>(
        names: impl IntoIterator<Item = &'a str>,
        mut read: impl FnMut(&str) -> Result<Vec<u8>, String>,
    ) -> Self {
        let mut total = 0;
        let file = |name: &str| {
            let bytes = match total {
                0..=MAX_BYTES => read(name).inspect(|bytes| total += bytes.len()),
                _ => Err(format!("the files that one source names may have {} MiB in all", MAX_BYTES >> 20)),
            };
            (name.into(), bytes.map(|bytes| decode(&bytes)))
        };
        Self(Arc::new(names.into_iter().map(file).collect()))
    }

    /// A fingerprint that also depends on what is in the named files.
    pub fn fingerprint<'a>(&self, own: [u8; 32], names: impl IntoIterator<Item = &'a str>) -> [u8; 32] {
        names.into_iter().filter_map(|name| self.0.get(name)).fold(own, |hash, file| {
            let (Ok(text) | Err(text)) = file;
            blake3::keyed_hash(&hash, text.as_bytes()).into()
        })
    }

    /// Reads the string of `path`, `svg` or `dxf`, whose content begins at `start` in the source.
    pub fn import(&self, format: Format, string: &str, start: usize) -> Fallible<Imported> {
        let quoted = start - 1..start + string.len() + 1;
        if format == Format::PathData {
            return placed(drawing::read(format, string), |found| {
                let Span { start: from, end: to } = found.span;
                found.at(if to == 0 { quoted.clone() } else { start + from..start + to })
            });
        }
        let unreadable = |why: &str| {
            Diagnostic::error(
                Code::FileAccess,
                quoted.clone(),
                format!("cannot read {}: {why}", quote(string)),
            )
        };
        let file = self.0.get(string).ok_or_else(|| unreadable("this text has no folder to look in"))?;
        let text = file.as_ref().map_err(|why| unreadable(why))?;
        placed(drawing::read(format, text), |found| {
            let line = text[..found.span.start].matches('\n').count() + 1;
            let line = if found.span.end == 0 { String::new() } else { format!(", line {line}") };
            let message = format!("in {}{line}: {}", quote(string), found.message);
            Diagnostic { message, fix: None, ..found.at(quoted.clone()) }
        })
    }
}

fn placed(read: Fallible<Imported>, place: impl Fn(Diagnostic) -> Diagnostic) -> Fallible<Imported> {
    let Imported { drawing, warnings } = read.map_err(&place)?;
    Ok(Imported { drawing, warnings: warnings.into_iter().map(place).collect() })
}
