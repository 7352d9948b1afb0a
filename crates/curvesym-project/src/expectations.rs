//! Whether `expect` lines are true.

use std::collections::BTreeMap;

use crate::lang::{Claim, Document, Subject};
use curvesym_engine::Relation;
use curvesym_model::{Code, Diagnostic, Edit, Fix, GroupName, Groups, Span};

/// Two indices into a document's curves, the smaller first.
pub type Pair = [usize; 2];

/// The pairs of curves that `expect` lines compare, each with the first line that does.
pub fn expected_pairs(document: &Document) -> BTreeMap<Pair, Span> {
    let mut pairs = BTreeMap::new();
    for expectation in document.expectations() {
        if let Claim::Similar(first, second) | Claim::Congruent(first, second) = &expectation.claim {
            pairs.entry(pair(first, second)).or_insert(expectation.span.clone());
        }
    }
    pairs
}

fn pair(first: &Subject, second: &Subject) -> Pair {
    [first.curve.min(second.curve), first.curve.max(second.curve)]
}

/// An error, with a fix, for each `expect` line that is proved false. What is unknown is passed over.
pub fn check_expectations(
    document: &Document,
    groups: impl Fn(usize) -> Option<Groups>,
    relation: impl Fn(Pair) -> Option<Relation>,
) -> Vec<Diagnostic> {
    let errors = document.expectations().iter().filter_map(|expectation| match &expectation.claim {
        Claim::Group { subject, traced, group, group_span }
            if expectation.at.is_empty() && expectation.within.is_none() =>
        {
            check_group(subject, *traced, *group, group_span, &groups(subject.curve)?)
        }
        Claim::Group { .. } | Claim::Has { .. } => {
            Some(Diagnostic::error(Code::Unsupported, expectation.span.clone(), "this cannot be checked"))
        }
        Claim::Similar(first, second) | Claim::Congruent(first, second) => {
            let (a, b, line) = (&first.name, &second.name, &expectation.span);
            match (relation(pair(first, second))?, &expectation.claim) {
                (Relation::Different, _) => {
                    let message = format!("`{a}` and `{b}` have different shapes");
                    Some(false_line(line, message, "Remove the expectation".into(), line.clone(), ""))
                }
                (Relation::Similar, Claim::Congruent(..)) => {
                    let message = format!("`{a}` and `{b}` are similar, but not congruent");
                    let sign = first.span.end..second.span.start;
                    Some(false_line(line, message, format!("Expect {a} ~ {b}"), sign, " ~ "))
                }
                _ => None,
            }
        }
    });
    errors.collect()
}

fn check_group(
    subject: &Subject,
    traced: bool,
    stated: GroupName,
    span: &Span,
    groups: &Groups,
) -> Option<Diagnostic> {
    let found = if traced { groups.traced() } else { groups.whole };
    if found.is_named(stated) {
        return None;
    }
    let name = &subject.name;
    let what = if traced { format!("the traced part of `{name}`") } else { format!("`{name}`") };
    let message = format!("the group of {what} is {found}, not {stated}");
    let error = false_line(span, message, format!("Expect {found}"), span.clone(), &found.to_string());
    Some(if groups.traced().is_named(stated) {
        error.help(format!("{stated} is the group of the traced part: `expect traced {name}: {stated}`"))
    } else {
        error
    })
}

fn false_line(place: &Span, message: String, title: String, span: Span, replacement: &str) -> Diagnostic {
    let fix = Fix { title, edits: vec![Edit { span, replacement: replacement.into() }] };
    Diagnostic { fix: Some(fix), ..Diagnostic::error(Code::FalseExpectation, place.clone(), message) }
}
