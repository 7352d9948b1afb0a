//! A curve that is given by an equation.
//!
//! `forms` finds a centre that every symmetry fixes, and `terms` writes the equation about it in z and z̄.
//! `group` reads the symmetries off those terms, and `comparison` the similarities; both solve `powers`.
//! `picture` shows that the real points have the same group, by `modular` irreducibility and by `signs`,
//! which searches lines and `triangles`.

mod comparison;
mod forms;
mod group;
mod modular;
mod picture;
mod placed;
mod powers;
mod signs;
mod terms;
mod triangles;
mod write;

pub(crate) use comparison::compare;
pub use comparison::{Comparison, Map, implicitize};
use curvesym_algebra::Number;
use curvesym_model::{Code, Diagnostic, Group, Groups, Implicit, Infinite, Isometry, Stated};
use curvesym_verify::v2::{Certificate, Entry};
use curvesym_verify::{Accepted, implicit as claim};
pub use group::{Found, find};
pub use picture::Doubt;
pub use placed::Placed;
use signs::Rows;

use crate::Error;
use crate::analysis::Symmetries;
use crate::verdict::accept;

/// An equation with its verified symmetries.
#[derive(Clone, Debug)]
pub struct Analysis {
    curve: Implicit,
    placed: Placed,
    centre: [Number; 2],
    doubt: Option<Doubt>,
    certificate: Accepted<Certificate<claim::Implicit>>,
}

pub(crate) fn analyze(name: &str, curve: &Implicit) -> Result<Analysis, Error> {
    let found = find(curve.equation());
    let (claim, doubt) = claim(curve, &found)?;
    let group = curvesym_verify::Group::new(found.placed.group.to_string(), found.placed.group.order());
    let certificate = accept(Certificate::new(name, Some(group), claim))?;
    Ok(Analysis { curve: curve.clone(), placed: found.placed, centre: found.centre, doubt, certificate })
}

/// The claim that a curve has the symmetries that were found, and why it says nothing of the picture, if so.
pub fn claim(curve: &Implicit, found: &Found) -> Result<(claim::Implicit, Option<Doubt>), Error> {
    let (rows, field) = (Rows::new(curve.equation()), curve.field());
    let needs_one_branch = matches!(found.placed.group, Group::Infinite(Infinite::Circle | Infinite::Line));
    let picture = picture::prove(&rows, &field, needs_one_branch).ok_or_else(|| {
        Error::Refused(
            Code::NotACurve,
            "this equation has no real branch: at most finitely many points satisfy it".into(),
        )
    })?;
    let claim = claim::Implicit {
        field: write::field(&field),
        equation: write::equation(curve.equation()),
        squarefree: modular::squarefree(&rows, &field).ok_or(Error::Unproved(None))?,
        centre: write::point(&found.centre),
        proof: found.proof.clone(),
        picture: picture.clone().ok(),
    };
    Ok((claim, picture.err()))
}

pub(crate) fn digest(curve: &Implicit) -> String {
    claim::digest(write::field(&curve.field()).as_ref(), &write::equation(curve.equation()))
}

/// The group of a proof that lists no terms.
pub(crate) fn infinite_group(proof: &claim::Proof) -> Group {
    Group::Infinite(match proof {
        claim::Proof::Lines { mirror: true } => Infinite::Line,
        claim::Proof::Lines { mirror: false } => Infinite::UnevenLines,
        _ => Infinite::Circle,
    })
}

impl Analysis {
    /// The curve.
    pub fn curve(&self) -> &Implicit {
        &self.curve
    }

    /// The group of the equation, in its place.
    pub fn placed(&self) -> &Placed {
        &self.placed
    }

    /// A point that every symmetry fixes, or for parallel lines keeps on its line.
    pub fn centre(&self) -> &[Number; 2] {
        &self.centre
    }

    /// The accepted claim.
    pub fn claim(&self) -> &claim::Implicit {
        &self.certificate.claim
    }

    /// `None` if the real points are proved to have the same group.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }
}

impl Doubt {
    /// The reason, as a clause.
    pub fn words(self) -> &'static str {
        match self {
            Self::Components => "not every factor of it could be shown to have a real branch",
            Self::UnseenBranch => "no real branch was found for it or for one of its factors",
            Self::NoBranch => "it has a factor with no real branch",
        }
    }
}

impl Symmetries for Analysis {
    fn certificate(&self) -> Accepted<Entry> {
        self.certificate.to_entry()
    }

    fn groups(&self) -> Option<Groups> {
        Some(Groups { whole: self.placed.group, part: None })
    }

    fn degree(&self) -> Option<usize> {
        Some(self.curve.equation().degree())
    }

    fn isometries(&self) -> Vec<Isometry> {
        self.placed.isometries()
    }

    fn has(&self, stated: &Stated) -> Result<bool, Error> {
        self.placed.has(stated)
    }

    fn warnings(&self) -> Vec<Diagnostic> {
        let warning = |doubt: Doubt| {
            let message =
                format!("the picture may have more symmetries than this equation, because {}", doubt.words());
            Diagnostic::warning(Code::PartlyReal, 0..0, message)
                .help("the group shown is that of the equation; leave out factors that draw nothing")
        };
        self.doubt.map(warning).into_iter().collect()
    }
}
