//! Which curve the user means, with the cursor at some place.
//!
//! A curve that is being typed is often no curve for a moment. Its neighbour must not take its place then.

use curvesym_model::{Diagnostic, Span};
use curvesym_project::lang::{Claim, Definition, DefinitionKind, Expectation};

use crate::revision::Revision;

pub enum Subject {
    /// An index into the document's curves.
    Curve(usize),
    /// A statement that belongs to no curve, with the name that it defines and its first line.
    Stray { name: Option<String>, line: u32, reason: String },
}

#[derive(Clone, Copy)]
enum Statement<'a> {
    Curve(usize),
    Expectation(&'a Expectation),
    Definition(&'a Definition),
    /// Text that is known only by what is wrong with it.
    Unreadable(&'a Diagnostic),
}

/// The subject of the statement that holds the offset, or else of the nearest by lines.
pub fn at(revision: &Revision, offset: usize) -> Option<Subject> {
    let document = revision.document();
    let curves = (0..).zip(document.curves()).map(|(index, curve)| (&curve.span, Statement::Curve(index)));
    let statements = curves
        .chain(document.expectations().iter().map(|line| (&line.span, Statement::Expectation(line))))
        .chain(document.definitions().iter().map(|found| (&found.span, Statement::Definition(found))))
        .chain(document.diagnostics().iter().map(|found| (&found.span, Statement::Unreadable(found))));
    let (span, statement) = statements.min_by_key(|(span, statement)| {
        let (lines, is_below, characters) = distance(revision, span, offset);
        (lines, is_below, matches!(statement, Statement::Unreadable(_)), characters)
    })?;
    let stray = |name, reason| Subject::Stray { name, line: revision.text.position(span.start).line, reason };
    Some(match statement {
        Statement::Curve(index)
        | Statement::Definition(&Definition { kind: DefinitionKind::Curve(index), .. }) => {
            Subject::Curve(index)
        }
        Statement::Expectation(line) => Subject::Curve(match &line.claim {
            Claim::Group { subject, .. } | Claim::Has { subject, .. } => subject.curve,
            Claim::Similar(first, second) | Claim::Congruent(first, second) => {
                if offset < second.span.start { first } else { second }.curve
            }
        }),
        Statement::Definition(definition) => nearest_user(revision, definition, offset).map_or_else(
            || stray(Some(definition.name.clone()), why_no_curve(revision, definition)),
            Subject::Curve,
        ),
        Statement::Unreadable(diagnostic) => stray(None, diagnostic.message.clone()),
    })
}

/// In lines first. On a tie the span above wins, since a line below a curve is more often about it.
fn distance(revision: &Revision, span: &Span, offset: usize) -> (u32, bool, usize) {
    let closest = offset.clamp(span.start, span.end);
    let [theirs, ours] = [closest, offset].map(|offset| revision.text.position(offset).line);
    (theirs.abs_diff(ours), theirs > ours, closest.abs_diff(offset))
}

/// The nearest curve that depends on a definition.
fn nearest_user(revision: &Revision, definition: &Definition, offset: usize) -> Option<usize> {
    let (document, curves) = (revision.document(), revision.document().curves());
    let mut indices: Vec<_> = (0..curves.len()).collect();
    indices.sort_by_cached_key(|&index| distance(revision, &curves[index].span, offset));
    indices.into_iter().find(|&index| {
        document.dependencies(&curves[index]).iter().any(|span| span.contains(&definition.name_span.start))
    })
}

fn why_no_curve(revision: &Revision, definition: &Definition) -> String {
    let lines = revision.text.lines(&definition.span);
    let mut errors = revision.document().diagnostics().iter().filter(|found| found.is_error());
    errors.find(|error| lines.contains(&revision.text.position(error.span.start).line)).map_or_else(
        || format!("`{}` is not a curve, and no curve uses it", definition.name),
        |error| error.message.clone(),
    )
}
