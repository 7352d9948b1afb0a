//! What `expect` lines assert.

use curvesym_algebra::Rational;

use crate::{GroupName, Span};

/// An `expect` line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expectation {
    /// The whole line, without its comment.
    pub span: Span,
    /// What it asserts.
    pub claim: Claim,
    /// The values that it gives to free constants, as plain formulas.
    pub at: Vec<(String, String)>,
    /// Its tolerance.
    pub within: Option<Within>,
}

/// What an `expect` line asserts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// `expect NAME: GROUP` or `expect traced NAME: GROUP`
    Group {
        /// The curve.
        subject: Subject,
        /// Whether the claim is about the traced part, not the whole curve.
        traced: bool,
        /// The group.
        group: GroupName,
        /// Where the group is written.
        group_span: Span,
    },
    /// `expect NAME has …`
    Has {
        /// The curve.
        subject: Subject,
        /// What its traced part has.
        symmetry: Symmetry,
        /// Where that is written.
        span: Span,
    },
    /// `expect a ~ b`
    Similar(Subject, Subject),
    /// `expect a == b`
    Congruent(Subject, Subject),
}

/// What follows `has`. Its document works a mirror or a turn out to a [`Stated`](crate::Stated).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symmetry {
    /// At least this group.
    Group(GroupName),
    /// A mirror, by its equation.
    Mirror(Formulas),
    /// A rotation, by its fraction of a turn, a fixed point, and in space a direction.
    Turn(Formulas),
}

/// Formulas of a document that are yet to be worked out, by their numbers there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formulas(pub Vec<usize>);

/// A positive tolerance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Within {
    /// The number that is written.
    pub value: Rational,
    /// Whether it is a percentage of the figure's size, and not a length.
    pub is_percentage: bool,
}

/// A curve named in an `expect` line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    /// The curve's name.
    pub name: String,
    /// Where it is written.
    pub span: Span,
    /// An index into its document's curves.
    pub curve: usize,
}

impl Expectation {
    /// The curves that it is about.
    pub fn subjects_mut(&mut self) -> Vec<&mut Subject> {
        match &mut self.claim {
            Claim::Group { subject, .. } | Claim::Has { subject, .. } => vec![subject],
            Claim::Similar(a, b) | Claim::Congruent(a, b) => vec![a, b],
        }
    }

    /// Moves all its places, as into the text that this one was translated from.
    pub fn map_spans(&mut self, place: impl Fn(Span) -> Span) {
        self.span = place(self.span.clone());
        self.subjects_mut().into_iter().for_each(|subject| subject.span = place(subject.span.clone()));
        if let Claim::Group { group_span: span, .. } | Claim::Has { span, .. } = &mut self.claim {
            *span = place(span.clone());
        }
    }
}
