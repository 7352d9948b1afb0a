//! The output of `check`, `diff` and `classify`.

use std::collections::BTreeMap;

use curvesym_model::Kind;

use super::{Diagnostic, Group};

output! {
    /// The output of curvesym check --format json
    pub struct Check {
        /// Whether no diagnostic is an error.
        pub ok: bool,
        /// One for each source that could be read.
        pub files: Vec<CheckedFile>,
        /// All that is wrong.
        pub diagnostics: Vec<Diagnostic>,
    }

    /// A source and its certificate file.
    pub struct CheckedFile {
        /// The source.
        pub file: String,
        /// Where its certificate file belongs.
        pub certificate: String,
        /// Whether `--fix` has just written that file.
        pub refreshed: bool,
        /// Its curves.
        pub curves: Vec<CheckedCurve>,
    }

    /// A curve and its certificate. Only a fresh one has groups.
    pub struct CheckedCurve {
        /// Its name.
        pub name: String,
        /// Of its certificate; `invalid` if its formula has an error.
        #[cfg_attr(test, schemars(extend("enum" = ["fresh", "missing", "stale", "rejected", "invalid"])))]
        pub status: &'static str,
        /// What a fresh certificate proves.
        #[serde(flatten)]
        pub groups: Groups,
    }

    /// The exact groups of a curve, where they are known.
    #[derive(Default)]
    pub struct Groups {
        /// Of the whole curve.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub group: Option<Group>,
        /// The number of its symmetries; null when infinite.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub order: Option<Option<usize>>,
        /// Of the traced part, unless that is the whole curve.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub traced: Option<TracedGroup>,
    }

    /// The group of a traced part.
    pub struct TracedGroup {
        /// Its name.
        pub group: Group,
        /// The number of its symmetries; null when infinite.
        pub order: Option<usize>,
    }

    /// The output of curvesym diff --format json
    pub struct Diff {
        /// The revision or the range, as it was given.
        pub base: String,
        /// Whether any curve has lost a symmetry.
        pub loss: bool,
        /// The files that came, went or were renamed.
        pub files: Vec<FileChange>,
        /// The curves to which something happened.
        pub curves: Vec<CurveChange>,
        /// The `expect` lines that were removed or weakened. Absent if there are none.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        pub expectations: Vec<ExpectationChange>,
        /// What is wrong with the changed files as they are now.
        pub diagnostics: Vec<Diagnostic>,
    }

    /// What happened to a file as a whole.
    pub struct FileChange {
        /// Its present name, or its last.
        pub file: String,
        /// What happened.
        #[cfg_attr(test, schemars(extend("enum" = ["added", "removed", "renamed"])))]
        pub change: &'static str,
        /// The former name of a renamed file.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub from: Option<String>,
    }

    /// What happened to a curve. The keys that are not required need an answer on both sides.
    pub struct CurveChange {
        /// The present name of its file.
        pub file: String,
        /// Its present name, or its last.
        pub name: String,
        /// What happened.
        #[cfg_attr(test, schemars(extend("enum" = ["added", "removed", "renamed", "changed"])))]
        pub change: &'static str,
        /// Null if it was not there.
        pub before: Option<Side>,
        /// Null if it is gone.
        pub after: Option<Side>,
        /// Whether it has lost a symmetry.
        pub loss: bool,
        /// Whether its exact formula differs.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub formula_changed: Option<bool>,
        /// Whether its interval differs.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub interval_changed: Option<bool>,
        /// For the whole curve.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub whole: Option<Shift>,
        /// Present if either side traces only a part.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub traced: Option<Shift>,
        /// For the groups that fit within the tolerance. Between drawings, only this makes a loss.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub near: Option<Shift>,
    }

    /// A curve before or after a change.
    pub struct Side {
        /// Its file.
        pub file: String,
        /// Its name.
        pub name: String,
        /// A curve with an error has none.
        #[serde(flatten)]
        pub groups: Groups,
        /// The group that fits a drawing or a plane Bézier curve within the tolerance.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub near: Option<super::Group>,
    }

    /// The difference between two groups.
    pub struct Shift {
        /// What only the former had.
        pub lost: Tally,
        /// What only the present one has.
        pub gained: Tally,
    }

    /// Symmetries, counted by kind.
    #[serde(untagged)]
    pub enum Tally {
        /// How many there are of each kind.
        Finite(#[cfg_attr(test, schemars(with = "BTreeMap<String, usize>"))] BTreeMap<Kind, usize>),
        /// The word `infinite`.
        Infinite(#[cfg_attr(test, schemars(extend("const" = "infinite")))] &'static str),
    }

    /// An `expect` line that no present line implies.
    pub struct ExpectationChange {
        /// The present name of its file.
        pub file: String,
        /// The line as it was.
        pub before: String,
        /// A present line of the same sort about the same curve; null if there is none.
        pub after: Option<String>,
        /// Whether it stated a symmetry that the curve had, and has lost.
        pub loss: bool,
    }

    /// The output of curvesym classify --format json
    pub struct Classify {
        /// Curves are in one class when they are similar.
        pub classes: Vec<Class>,
        /// What is wrong with the sources, and the comparisons that failed.
        pub diagnostics: Vec<Diagnostic>,
    }

    /// Curves of one shape.
    pub struct Class {
        /// At least one.
        pub curves: Vec<ClassMember>,
    }

    /// A curve in a class.
    pub struct ClassMember {
        /// Its file.
        pub file: String,
        /// Its name.
        pub name: String,
        /// To the first curve of the class.
        #[cfg_attr(test, schemars(with = "String", extend("enum" = ["congruent", "similar"])))]
        pub relation: curvesym_engine::Relation,
        /// Its groups.
        #[serde(flatten)]
        pub groups: Groups,
    }
}

impl From<Option<curvesym_model::Groups>> for Groups {
    fn from(groups: Option<curvesym_model::Groups>) -> Self {
        groups.map_or_else(Self::default, |curvesym_model::Groups { whole, part }| Self {
            group: Some(whole.into()),
            order: Some(whole.order()),
            traced: part.map(|part| TracedGroup { group: part.into(), order: part.order() }),
        })
    }
}
