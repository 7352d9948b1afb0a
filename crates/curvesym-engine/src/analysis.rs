//! The verified symmetries of any figure.

use curvesym_model::{Diagnostic, Figure, GroupName, Groups, Isometry, Stated};
use curvesym_verify::Accepted;
use curvesym_verify::v2::{AnyClaim, Certificate, Entry};

use crate::{Error, implicit, parametric};

/// A figure with its symmetries. Only [`analyze`] makes one, and only from a certificate that the verifier
/// has accepted; it cannot be changed afterwards.
#[derive(Clone, Debug)]
pub struct Analysis {
    figure: Figure,
    form: Form,
    digest: String,
}

/// What was found, for each kind of figure.
#[derive(Clone, Debug)]
pub enum Form {
    /// Of a rational curve.
    Parametric(Box<parametric::Analysis>),
    /// Of an equation.
    Implicit(Box<implicit::Analysis>),
}

/// What the result for every kind of figure can say.
pub(crate) trait Symmetries {
    /// Only the verifier can make this, so no result can do without its verdict.
    fn certificate(&self) -> Accepted<Entry>;

    /// `None` if the figure's numbers are not exact, so that it has no exact group.
    fn groups(&self) -> Option<Groups>;

    /// Two in the plane, three in space.
    fn dimension(&self) -> usize {
        self.groups().map_or(2, |groups| groups.whole.dimension())
    }

    /// The degree of an algebraic curve.
    fn degree(&self) -> Option<usize>;

    /// Those of the whole figure in the order of listing; none if they are infinitely many.
    fn isometries(&self) -> Vec<Isometry>;

    /// Likewise for the traced part, if there is one.
    fn isometries_of_part(&self) -> Vec<Isometry> {
        Vec::new()
    }

    /// Whether what is traced has this symmetry, exactly. It is stated in the figure's own dimension.
    fn has(&self, stated: &Stated) -> Result<bool, Error>;

    /// What a reader of the result should be warned of.
    fn warnings(&self) -> Vec<Diagnostic> {
        Vec::new()
    }
}

/// Finds and proves every symmetry of a figure.
pub fn analyze(name: &str, figure: &Figure) -> Result<Analysis, Error> {
    let form = match figure {
        Figure::Parametric(curve) => Form::Parametric(parametric::analyze(name, curve)?.into()),
        Figure::Implicit(curve) => Form::Implicit(implicit::analyze(name, curve)?.into()),
    };
    Ok(Analysis { figure: figure.clone(), digest: form.symmetries().certificate().digest().into(), form })
}

/// The digest that a certificate of this figure has. This takes no search.
pub fn digest(figure: &Figure) -> String {
    match figure {
        Figure::Parametric(curve) => parametric::statement(curve).digest(),
        Figure::Implicit(curve) => implicit::digest(curve),
    }
}

/// The groups that an accepted certificate states.
pub fn stated_groups(certificate: &Accepted<Entry>) -> Option<Groups> {
    match &**certificate {
        Entry::Parametric(certificate) => parametric::stated_groups(certificate),
        Entry::Claimed(Certificate { claim: AnyClaim::Implicit(claim), order: None, .. }) => {
            Some(Groups { whole: implicit::infinite_group(&claim.proof), part: None })
        }
        // A kind whose group may be infinite, or in space, needs an arm of its own.
        Entry::Claimed(certificate) => {
            let whole = certificate.group.as_ref()?.parse::<GroupName>().ok()?.finite(2)?;
            Some(Groups { whole, part: None })
        }
    }
}

impl Form {
    fn symmetries(&self) -> &dyn Symmetries {
        match self {
            Form::Parametric(found) => &**found,
            Form::Implicit(found) => &**found,
        }
    }
}

impl Analysis {
    fn symmetries(&self) -> &dyn Symmetries {
        self.form.symmetries()
    }

    /// The figure, as it was given.
    pub fn figure(&self) -> &Figure {
        &self.figure
    }

    /// What is particular to its kind.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// A copy of its certificate.
    pub fn certificate(&self) -> Accepted<Entry> {
        self.symmetries().certificate()
    }

    /// The digest of the figure.
    pub fn digest(&self) -> &str {
        &self.digest
    }

    /// Its groups; `None` if its numbers are not exact.
    pub fn groups(&self) -> Option<Groups> {
        self.symmetries().groups()
    }

    /// Two in the plane, three in space.
    pub fn dimension(&self) -> usize {
        self.symmetries().dimension()
    }

    /// Its degree, if it is one algebraic curve.
    pub fn degree(&self) -> Option<usize> {
        self.symmetries().degree()
    }

    /// Every symmetry of the whole figure, the identity first; none if they are infinitely many. This
    /// searches for short forms of their numbers.
    pub fn isometries(&self) -> Vec<Isometry> {
        self.symmetries().isometries()
    }

    /// Likewise for the traced part; none if the whole figure is traced.
    pub fn isometries_of_part(&self) -> Vec<Isometry> {
        self.symmetries().isometries_of_part()
    }

    /// Whether what is traced has this symmetry, exactly. It must be stated in the figure's dimension.
    pub fn has(&self, stated: &Stated) -> Result<bool, Error> {
        self.symmetries().has(stated)
    }

    /// What a reader of the result should be warned of. These have no place yet.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.symmetries().warnings()
    }
}
