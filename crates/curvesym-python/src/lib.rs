//! The library and the two commands, for the Python package. Results cross as JSON, and `python/curvesym`
//! makes objects of them. `_native.pyi` there states the types of all that is here.

#![cfg(feature = "module")]

mod work;

use std::ffi::OsString;
use std::io::{Write, stdout};
use std::path::PathBuf;
use std::sync::Arc;

use curvesym::{Diagnostic, Options, Rejection};
use curvesym_verify::accept_unless;
use curvesym_verify::v2::File;
use pyo3::prelude::*;

use crate::work::{attempt, interruptible, raised};

#[cfg(feature = "wheel")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The fields of the Python class `Diagnostic`.
type Remark = (&'static str, String, Option<(usize, usize)>, bool);
/// A name, a digest, and the groups of the whole figure and of its traced part.
type Proved = (String, String, Option<String>, Option<String>);
/// Two names, their relation and the number of maps.
type Related = (String, String, String, Option<usize>);

fn remark(Diagnostic { code, message, position, is_error, .. }: Diagnostic) -> Remark {
    (code, message, position, is_error)
}

fn options(tolerance: Option<String>) -> Result<Options, Diagnostic> {
    tolerance.map_or_else(|| Ok(Options::default()), |tolerance| Options::default().with_tolerance(tolerance))
}

#[pyclass(frozen)]
struct Analysis(Arc<curvesym::Analysis>);

#[pymethods]
impl Analysis {
    #[staticmethod]
    fn of_text(py: Python, text: String, tolerance: Option<String>) -> PyResult<Self> {
        attempt(py, move || Ok(Self(curvesym::Analysis::of_text(&text, &options(tolerance)?).into())))
    }

    #[staticmethod]
    fn of_path_data(py: Python, data: String, tolerance: Option<String>) -> PyResult<Self> {
        attempt(py, move || Ok(Self(curvesym::Analysis::of_path_data(&data, &options(tolerance)?).into())))
    }

    #[staticmethod]
    fn of_file(py: Python, path: PathBuf, tolerance: Option<String>) -> PyResult<Self> {
        attempt(py, move || Ok(Self(curvesym::Analysis::of_file(path, &options(tolerance)?)?.into())))
    }

    fn curves(&self) -> Vec<Curve> {
        self.0.curves().iter().map(|curve| Curve(curve.clone().into())).collect()
    }

    fn diagnostics(&self) -> Vec<Remark> {
        self.0.diagnostics().iter().cloned().map(remark).collect()
    }

    fn certificate(&self, py: Python, newest: bool) -> PyResult<Option<String>> {
        let analysis = self.0.clone();
        interruptible(py, move || if newest { analysis.newest_certificate() } else { analysis.certificate() })
    }
}

#[pyclass(frozen)]
struct Curve(Arc<curvesym::Curve>);

#[pymethods]
impl Curve {
    fn name(&self) -> &str {
        self.0.name()
    }

    fn json(&self, py: Python) -> PyResult<String> {
        let curve = self.0.clone();
        interruptible(py, move || curve.json())
    }

    fn svg(&self, py: Python) -> PyResult<String> {
        let curve = self.0.clone();
        interruptible(py, move || curve.svg())
    }

    fn warnings(&self, py: Python) -> PyResult<Vec<Remark>> {
        let curve = self.0.clone();
        interruptible(py, move || curve.warnings().into_iter().map(remark).collect())
    }

    fn certificate(&self, py: Python, newest: bool) -> PyResult<String> {
        let curve = self.0.clone();
        interruptible(py, move || if newest { curve.newest_certificate() } else { curve.certificate() })
    }

    fn at(&self, py: Python, values: Vec<(String, String)>) -> PyResult<Self> {
        let family = self.0.clone();
        attempt(py, move || {
            let values: Vec<_> = values.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
            Ok(Self(family.at(&values)?.into()))
        })
    }

    fn compare(&self, py: Python, other: &Self) -> PyResult<Comparison> {
        let (first, second) = (self.0.clone(), other.0.clone());
        attempt(py, move || Ok(Comparison(first.compare(&second)?.into())))
    }
}

#[pyclass(frozen)]
struct Comparison(Arc<curvesym::Comparison>);

#[pymethods]
impl Comparison {
    fn relation(&self) -> String {
        format!("{:?}", self.0.relation()).to_lowercase()
    }

    fn json(&self, py: Python) -> PyResult<String> {
        let comparison = self.0.clone();
        interruptible(py, move || comparison.json())
    }

    fn certificate(&self, py: Python, newest: bool) -> PyResult<String> {
        let found = self.0.clone();
        interruptible(py, move || if newest { found.newest_certificate() } else { found.certificate() })
    }
}

/// The version of a certificate file, and all that it proves.
#[pyfunction]
fn verify(py: Python, certificate: &[u8]) -> PyResult<(u64, Vec<Proved>, Vec<Related>)> {
    let bytes = certificate.to_vec();
    let verdict =
        interruptible(py, move || accept_unless(File::read(&bytes)?, curvesym_engine::stop_if_cancelled))?;
    let file = verdict
        .map_err(|why: Rejection| raised(py, "Rejected", (why.to_string(), why.place, why.position)))?;
    let curves = file.certificates.iter().map(|entry| {
        let [whole, traced] = [entry.group(), entry.traced()].map(|group| group.map(|group| group.name));
        (entry.name().into(), entry.digest().into(), whole, traced)
    });
    let comparisons = file.comparisons.iter().map(|pair| {
        let ([first, second], proved) = (pair.names(), pair.summary());
        (first.into(), second.into(), format!("{:?}", proved.relation).to_lowercase(), proved.count)
    });
    Ok((file.version, curves.collect(), comparisons.collect()))
}

/// Runs `curvesym`, or else `curvesym-verify`, and gives its exit status.
#[pyfunction]
fn run_command(py: Python, is_verifier: bool, arguments: Vec<OsString>) -> u8 {
    py.detach(|| {
        let status =
            if is_verifier { curvesym_verify::main(arguments) } else { curvesym_cli::main(arguments) };
        // Only a Rust program does this when it ends. A closed pipe is no reason to fail.
        let _ = stdout().flush();
        status
    })
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Analysis>()?;
    module.add_class::<Curve>()?;
    module.add_class::<Comparison>()?;
    module.add_function(wrap_pyfunction!(verify, module)?)?;
    module.add_function(wrap_pyfunction!(run_command, module)?)
}
