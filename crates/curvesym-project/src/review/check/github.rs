//! The workflow commands of GitHub Actions.

use curvesym_model::Severity;
use curvesym_render::escape::plain;
use curvesym_render::json::Region;

use crate::Finding;

/// One line, like `::error file=shapes.curve,line=3,…::message`.
pub fn annotation(finding: &Finding) -> String {
    let command = match finding.diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Suggestion => "notice",
    };
    // Columns are allowed only within one line, and the last is inclusive.
    let place = match finding.region {
        None => String::new(),
        Some(Region { line, end_line, .. }) if line != end_line => format!(",line={line},endLine={end_line}"),
        Some(Region { line, column, end_column, .. }) => {
            format!(",line={line},col={column},endColumn={}", column.max(end_column - 1))
        }
    };
    let (file, code) = (property(&finding.file), finding.diagnostic.code.as_str());
    format!("::{command} file={file}{place},title=curvesym {code}::{}\n", data(&finding.sentence()))
}

fn data(text: &str) -> String {
    plain(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
