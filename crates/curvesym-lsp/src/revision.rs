//! One version of a buffer.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::{fs, io};

use curvesym_model::Span;
use curvesym_project::Folder;
use curvesym_project::lang::{self, Definition, Document};
use tower_lsp::lsp_types::Url;

use crate::disk::{Disk, Stamp};
use crate::from_proto;
use crate::text::{Encoding, Text};

/// A text that never changes, with what can be read from it without arithmetic.
pub struct Revision {
    pub uri: Url,
    /// `None` if the buffer is no file.
    pub path: Option<PathBuf>,
    pub version: i32,
    pub text: Arc<Text>,
    disk: Disk,
    /// The document, and the drawings that it names as they were when it was read.
    parsed: OnceLock<(Document, Vec<Stamp>)>,
}

impl Revision {
    pub fn new(uri: Url, version: i32, text: Arc<Text>, disk: Disk) -> Self {
        Self { path: from_proto::path(&uri), uri, version, text, disk, parsed: OnceLock::new() }
    }

    /// The text of a file as it is saved.
    pub fn read(path: &Path, encoding: Encoding, disk: &Disk) -> io::Result<Self> {
        let uri = Url::from_file_path(path).map_err(|()| io::ErrorKind::InvalidInput)?;
        Ok(Self::new(uri, 0, Text::new(lang::decode(&fs::read(path)?), encoding).into(), disk.clone()))
    }

    /// The same text, which will read the drawings that it names afresh.
    pub fn renewed(&self) -> Self {
        Self::new(self.uri.clone(), self.version, self.text.clone(), self.disk.clone())
    }

    /// Whether its file holds this text. Editors change line ends, and the last of them, as they save.
    pub fn is_saved(&self) -> bool {
        let saved = self.path.as_ref().and_then(|path| fs::read(path).ok());
        saved.is_some_and(|saved| {
            lang::decode(&saved).trim_end().lines().eq(self.text.as_str().trim_end().lines())
        })
    }

    /// Where this source's certificate belongs; `None` if the buffer is no file.
    pub fn certificate_path(&self) -> Option<PathBuf> {
        self.path.as_deref().map(curvesym_project::certificate_path)
    }

    /// The first call parses the text and reads files, so it belongs on a worker.
    pub fn document(&self) -> &Document {
        &self.parsed.get_or_init(|| self.parse()).0
    }

    /// The drawings that the document names, as it has seen them. There are none until it is parsed.
    pub fn drawings(&self) -> &[Stamp] {
        self.parsed.get().map_or(&[], |(_, stamps)| stamps)
    }

    fn parse(&self) -> (Document, Vec<Stamp>) {
        let (document, mut stamps) = (lang::parse(self.text.as_str()), Vec::new());
        if document.named_files().is_empty() {
            return (document, stamps);
        }
        let folder =
            self.path.as_deref().map(|path| Folder::of(path, self.disk.workspace_of(path).as_deref()));
        let document = document.with_files(|name| {
            let folder = folder.as_ref().ok_or("save this text first, so that it has a folder to look in")?;
            stamps.extend(folder.path(name).map(|path| self.disk.stamp(&path)));
            folder.read(name)
        });
        (document, stamps)
    }

    /// The index of the curve of this name.
    pub fn curve_named(&self, name: &str) -> Option<usize> {
        self.document().curves().iter().position(|curve| curve.name == name)
    }

    /// The index of the curve whose text touches the offset.
    pub fn curve_at(&self, offset: usize) -> Option<usize> {
        self.document().curves().iter().rposition(|curve| touches(&curve.span, &(offset..offset)))
    }

    /// The defined name that touches the offset: its place, and the index of its definition.
    pub fn name_at(&self, offset: usize) -> Option<(Span, usize)> {
        let names = self.names().filter(|(span, _)| touches(span, &(offset..offset)));
        names.max_by_key(|(span, _)| span.start)
    }

    /// Every place where a definition's name is written, in order.
    pub fn occurrences(&self, definition: usize) -> Vec<Span> {
        let mut spans: Vec<_> = self.names().filter(|name| name.1 == definition).map(|name| name.0).collect();
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        spans
    }

    fn names(&self) -> impl Iterator<Item = (Span, usize)> {
        let document = self.document();
        let declared = document.definitions().iter().map(|definition| definition.name_span.clone()).zip(0..);
        declared.chain(document.references().iter().map(|used| (used.span.clone(), used.definition)))
    }
}

/// Whether two spans overlap or meet.
pub fn touches(first: &Span, second: &Span) -> bool {
    first.start <= second.end && second.start <= first.end
}

/// A definition's name with its parameters, like `r(t)`.
pub fn heading(definition: &Definition) -> String {
    match definition.parameters.as_slice() {
        [] => definition.name.clone(),
        parameters => format!("{}({})", definition.name, parameters.join(", ")),
    }
}
