//! A whole text or file.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use curvesym_engine::Comparison;
use curvesym_model::{Code, quote};
use curvesym_project::lang::Document;
use curvesym_project::lang::drawing::{Format, MAX_BYTES};
use curvesym_project::{Folder, Source, certificate_file, in_parallel, run};
use curvesym_verify::v2::VERSION;

use crate::number::error;
use crate::{Curve, Diagnostic, Options};

/// The curves of a text, and what is wrong with it.
#[derive(Clone, Debug)]
pub struct Analysis {
    curves: Vec<Curve>,
    diagnostics: Vec<Diagnostic>,
    comparisons: Vec<Comparison>,
}

/// Finds and proves the symmetries of every curve in a text, on all cores, and checks its `expect` lines.
/// It reads no file.
///
/// One bad definition does not stop the others:
///
/// ```
/// let analysis = curvesym::analyze("helix(t) = (cos t, sin t, t)\nparabola(t) = (t, t^2)");
/// assert_eq!(analysis.curves()[0].name(), "parabola");
/// assert_eq!(analysis.diagnostics()[0].code, "not-rational");
/// assert_eq!(analysis.certificate(), None);
/// ```
pub fn analyze(text: &str) -> Analysis {
    Analysis::of_text(text, &Options::default())
}

impl Analysis {
    /// Like [`analyze`], with options.
    pub fn of_text(text: &str, options: &Options) -> Self {
        Self::new(Source::new(String::new(), text), options)
    }

    /// Analyzes the `d` attribute of an SVG path, as one drawing.
    ///
    /// ```
    /// use curvesym::{Analysis, Options};
    ///
    /// let options = Options::default().with_tolerance(0.01)?;
    /// let analysis = Analysis::of_path_data("M0 0H1L0.5 0.866z", &options);
    /// let triangle = &analysis.curves()[0];
    /// assert_eq!(triangle.group().name, "D1");
    /// assert_eq!(triangle.near().unwrap().group.name, "D3");
    /// # Ok::<(), curvesym::Diagnostic>(())
    /// ```
    pub fn of_path_data(data: &str, options: &Options) -> Self {
        let document = Document::of_drawing("path", Format::PathData, data.into());
        Self::new(Source { name: String::new(), document }, options)
    }

    /// Analyzes an `.svg` or `.dxf` file, or else a source with the files that it names. Those must lie in its
    /// git repository, or outside git in its folder. It fails only if the file itself cannot be read.
    pub fn of_file(path: impl AsRef<Path>, options: &Options) -> Result<Self, Diagnostic> {
        let (path, mut bytes) = (path.as_ref(), Vec::new());
        let name = path.to_string_lossy();
        let refusal = |code, why| Diagnostic::of(error(code, format!("cannot read {}: {why}", quote(&name))));
        File::open(path)
            .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| refusal(Code::FileAccess, cause.kind().to_string()))?;
        if bytes.len() > MAX_BYTES {
            return Err(refusal(Code::Limit, format!("it is longer than {} MiB", MAX_BYTES >> 20)));
        }
        let folder = Folder::of(path, None);
        Ok(Self::new(Source::of_file(name.to_string(), &bytes).with_files(|name| folder.read(name)), options))
    }

    fn new(source: Source, options: &Options) -> Self {
        let source = Arc::new(source.with_tolerance(&options.tolerance));
        let mut run = run(&source.document, |curve, analysis| Curve::of_text(&source, curve, analysis));
        run.diagnostics.extend(source.emptiness());
        Self {
            curves: run.kept,
            diagnostics: source.locate(run.diagnostics).into_iter().map(Diagnostic::new).collect(),
            comparisons: run.comparisons.into_values().collect(),
        }
    }

    /// The curves that have an answer, in the order of the text.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// The errors and warnings, in the order of the text. A text without a curve has an error.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The certificate file that `curvesym certify` writes; `None` if there is an error.
    pub fn certificate(&self) -> Option<String> {
        self.certificate_from(1)
    }

    /// The same in the newest version of the format. See [`Curve::newest_certificate`].
    pub fn newest_certificate(&self) -> Option<String> {
        self.certificate_from(VERSION)
    }

    fn certificate_from(&self, least_version: u64) -> Option<String> {
        let drafts = || in_parallel(&self.curves, Curve::draft);
        let is_fine = self.diagnostics.iter().all(|diagnostic| !diagnostic.is_error);
        is_fine.then(|| certificate_file(drafts(), &Vec::from_iter(&self.comparisons), least_version))
    }
}
