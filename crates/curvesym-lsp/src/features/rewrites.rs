//! Edits that a curve's analysis calls for. Each is tried before it is offered, because a new line can change
//! how pasted text around it is read.

use curvesym_engine::{Analysis, Form};
use curvesym_model::{Edit, Fix};
use curvesym_project::lang;
use curvesym_project::lang::{Claim, DefinitionKind, Document, Highlight};

use crate::revision::Revision;

/// Adds the `expect` lines that name the curve's groups, where it lacks them.
pub fn expectation(revision: &Revision, index: usize, analysis: &Analysis) -> Option<Fix> {
    let document = revision.document();
    let (name, groups) = (&document.curves()[index].name, analysis.groups()?);
    let is_stated = |wanted: bool| {
        document.expectations().iter().filter(|line| line.at.is_empty() && line.within.is_none()).any(|line| {
            matches!(&line.claim, Claim::Group { subject, traced, .. } if subject.curve == index && *traced == wanted)
        })
    };
    let whole = (!is_stated(false)).then(|| format!("expect {name}: {}", groups.whole));
    let part = groups.part.filter(|_| !is_stated(true)).map(|part| format!("expect traced {name}: {part}"));
    let lines: Vec<_> = part.into_iter().chain(whole).collect();
    insertion(revision, index, format!("Add `{}`", lines.join("` and `")), &lines)
}

/// Adds `expect … has` lines for the present symmetries, which fail when one of them moves.
pub fn pins(revision: &Revision, index: usize, analysis: &Analysis) -> Option<Fix> {
    let document = revision.document();
    let name = &document.curves()[index].name;
    let is_written = |line: &String| {
        let mut written = document.expectations().iter().map(|known| &document.source()[known.span.clone()]);
        written.any(|known| known.split_whitespace().eq(line.split_whitespace()))
    };
    let lines: Vec<_> =
        curvesym_project::pinned(name, analysis).into_iter().filter(|line| !is_written(line)).collect();
    insertion(revision, index, format!("Pin the symmetries of `{name}` with `expect {name} has …`"), &lines)
}

/// Replaces all the text with its plain form, which has the same curves and names.
pub fn conversion(revision: &Revision) -> Option<Fix> {
    let (document, text) = (revision.document(), &revision.text);
    document.not_plain()?;
    let replacement = document.converted()?.lines().flat_map(|line| [line, text.line_end()]).collect();
    Some(Fix {
        title: "Convert to plain".into(),
        edits: vec![Edit { span: 0..text.as_str().len(), replacement }],
    })
}

/// Puts `expect` lines below a curve, or else at the end of the file.
fn insertion(revision: &Revision, index: usize, title: String, lines: &[String]) -> Option<Fix> {
    let (document, text) = (revision.document(), &revision.text);
    let replacement: String = lines.iter().flat_map(|line| [text.line_end(), line]).collect();
    let below = text.line(text.position(document.curves()[index].span.end).line).end;
    [below, text.as_str().trim_end().len()].into_iter().filter(|_| !lines.is_empty()).find_map(|at| {
        let fix = Fix {
            title: title.clone(),
            edits: vec![Edit { span: at..at, replacement: replacement.clone() }],
        };
        let edited = tried(document, &fix, None)?;
        (edited.expectations().len() == document.expectations().len() + lines.len()).then_some(fix)
    })
}

/// Replaces a formula that traces its curve more than once with one that traces it once.
pub fn proper(revision: &Revision, index: usize, analysis: &Analysis) -> Option<Fix> {
    let Form::Parametric(analysis) = analysis.form() else { return None };
    let document = revision.document();
    analysis.substitution.as_ref()?;
    let curve = &document.curves()[index];
    let is_replaced = |at| curve.span.contains(&at);
    let mut others = document.definitions().iter().filter(|other| other.kind != DefinitionKind::Curve(index));
    // An interval that is left behind would apply to another parameter.
    if others.any(|other| is_replaced(other.span.start))
        || curve.interval_span.iter().any(|span| !is_replaced(span.start))
    {
        return None;
    }
    let tuple = lang::print(&analysis.proper, &curve.parameter);
    let formula = match &curve.name_span {
        Some(name) => format!("{}({}) = {tuple}", &document.source()[name.clone()], curve.parameter),
        None => tuple,
    };
    // Comments from inside the old formula go above the new one.
    let highlights = document.highlights().into_iter();
    let comments = highlights.filter(|(span, kind)| *kind == Highlight::Comment && is_replaced(span.start));
    let comments = comments.flat_map(|(span, _)| [&document.source()[span], revision.text.line_end()]);
    let replacement = comments.collect::<String>() + &formula;
    let title = match analysis.part {
        None => "Rewrite as a proper parametrization",
        Some(_) => "Rewrite as a proper parametrization of the whole curve",
    };
    let fix = Fix { title: title.into(), edits: vec![Edit { span: curve.span.clone(), replacement }] };
    let edited = tried(document, &fix, Some(index))?;
    edited.evaluate(&edited.curves()[index]).is_ok().then_some(fix)
}

/// The document after a fix, unless the fix adds a diagnostic or changes any curve but `changed`.
fn tried(document: &Document, fix: &Fix, changed: Option<usize>) -> Option<Document> {
    let edited = document.edited(&fix.apply(document.source()));
    let outline = |document: &Document| -> Vec<_> {
        let curves = document.curves().iter().enumerate();
        curves
            .map(|(index, curve)| (curve.name.clone(), (changed != Some(index)).then_some(curve.fingerprint)))
            .collect()
    };
    (edited.diagnostics().len() <= document.diagnostics().len() && outline(&edited) == outline(document))
        .then_some(edited)
}
