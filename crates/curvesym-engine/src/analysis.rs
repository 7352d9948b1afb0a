//! The verified symmetries of any figure.

use curvesym_model::{Code, Diagnostic, Figure, Group, GroupName, Groups, Infinite, Isometry, Stated};
use curvesym_verify::Accepted;
use curvesym_verify::v2::{AnyClaim, Certificate, Entry};

use crate::drawing::{self, Goal, Near, Tolerance, Within};
use crate::{Error, family, fourier, implicit, parametric};

/// A figure with its symmetries. Only [`analyze`] makes one, and only from a certificate that the verifier
/// has accepted; it cannot be changed afterwards.
#[derive(Clone, Debug)]
pub struct Analysis {
    figure: Figure,
    form: Form,
    digest: String,
    /// For a plane Bézier curve. It has a certificate of its own, which is not stored.
    near: Option<Box<Near>>,
}

/// What was found, for each kind of figure.
#[derive(Clone, Debug)]
pub enum Form {
    /// Of a rational curve.
    Parametric(Box<parametric::Analysis>),
    /// Of a curve of sines and cosines.
    Fourier(Box<fourier::Analysis>),
    /// Of an equation.
    Implicit(Box<implicit::Analysis>),
    /// Of a drawing.
    Drawing(Box<drawing::Analysis>),
    /// Of a curve with constants.
    Family(Box<family::Analysis>),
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
    analyze_within(name, figure, &Tolerance::default())
}

/// The same, with the tolerance for a drawing or a Bézier curve.
pub fn analyze_within(name: &str, figure: &Figure, tolerance: &Tolerance) -> Result<Analysis, Error> {
    let analysis = match figure {
        Figure::Parametric(curve) => {
            Analysis::new(figure, Form::Parametric(parametric::enclosed::analyze(name, curve)?.into()))
        }
        _ => analyze_form(name, figure, tolerance)?,
    };
    let near = match (figure, analysis.groups()) {
        (Figure::Parametric(curve), Some(groups)) => {
            drawing::near_bezier(name, curve, groups.traced(), tolerance)?
        }
        _ => None,
    };
    Ok(Analysis { near: near.map(Box::new), ..analysis })
}

/// The same, without what holds of a Bézier curve within the tolerance. A rational curve gets a certificate
/// of version 1.
pub(crate) fn analyze_form(name: &str, figure: &Figure, tolerance: &Tolerance) -> Result<Analysis, Error> {
    let form = match figure {
        Figure::Parametric(curve) => Form::Parametric(parametric::analyze(name, curve)?.into()),
        Figure::Fourier(curve) => fourier::analyze(name, curve)?,
        Figure::Family(own) => Form::Family(family::analyze(name, own)?.into()),
        Figure::Implicit(curve) => Form::Implicit(implicit::analyze(name, curve)?.into()),
        Figure::Drawing(pieces) => Form::Drawing(drawing::analyze(name, pieces, tolerance)?.into()),
    };
    Ok(Analysis::new(figure, form))
}

/// The digest that a certificate of this figure has. This takes no search.
pub fn digest(figure: &Figure) -> String {
    match figure {
        Figure::Parametric(curve) => parametric::statement(curve).digest(),
        Figure::Fourier(curve) => fourier::statement(curve).digest(),
        Figure::Family(own) => family::digest(own),
        Figure::Implicit(curve) => implicit::digest(curve),
        Figure::Drawing(pieces) => drawing::digest(pieces),
    }
}

/// The groups that an accepted certificate states.
pub fn stated_groups(certificate: &Accepted<Entry>) -> Option<Groups> {
    match &**certificate {
        Entry::Parametric(certificate) => parametric::stated_groups(certificate),
        Entry::Claimed(Certificate { claim: AnyClaim::Implicit(claim), order: None, .. }) => {
            Some(Groups { whole: implicit::infinite_group(&claim.proof), part: None })
        }
        Entry::Claimed(Certificate { claim: AnyClaim::Drawing(_), group: Some(_), order: None, .. }) => {
            Some(Group::Infinite(Infinite::Circle).into())
        }
        Entry::Claimed(Certificate { claim: AnyClaim::Fourier(claim), group, .. }) => {
            Some(fourier::stated_groups(claim, group.as_ref()?.parse().ok()?))
        }
        Entry::Claimed(own @ Certificate { claim: AnyClaim::Family(claim), .. }) => {
            family::stated_groups(claim, own.group.as_ref()?)
        }
        Entry::Claimed(Certificate { claim: AnyClaim::Enclosed(claim), order, .. }) => {
            let part = Some(parametric::enclosed::part_group(order.is_none(), claim.curve.numerators.len()));
            Some(Groups { part, ..parametric::stated_groups(&claim.whole)? })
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
            Form::Fourier(found) => &**found,
            Form::Implicit(found) => &**found,
            Form::Drawing(found) => &**found,
            Form::Family(found) => &**found,
        }
    }
}

impl Analysis {
    /// Without what holds within a tolerance.
    pub(crate) fn new(figure: &Figure, form: Form) -> Self {
        let digest = form.symmetries().certificate().digest().into();
        Self { figure: figure.clone(), form, digest, near: None }
    }

    fn symmetries(&self) -> &dyn Symmetries {
        self.form.symmetries()
    }

    /// For a family, the same with the values at which its group changes, and with their certificates in its
    /// own. That search may take seconds. `None` if there is nothing to add.
    pub fn with_special_values(&self) -> Option<Self> {
        let Form::Family(found) = &self.form else { return None };
        Some(Self { form: Form::Family(found.with_special_values()?.into()), ..self.clone() })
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

    /// What holds within the tolerance, for a drawing or a plane Bézier curve.
    pub fn near(&self) -> Option<&Near> {
        if let Form::Drawing(found) = &self.form { Some(found.near()) } else { self.near.as_deref() }
    }

    /// Whether a drawing or a plane Bézier curve has a group or a symmetry within a tolerance.
    pub fn within(&self, goal: Goal, tolerance: &Tolerance) -> Result<Within, Error> {
        let refusal = || {
            Error::Refused(Code::Unsupported, "only drawings and plane Bézier curves have a tolerance".into())
        };
        let near = self.near().ok_or_else(refusal)?;
        let is_exact = match (goal, self.groups().map(Groups::traced)) {
            (Goal::Group(Group::Cyclic(1)), _) => true,
            (Goal::Group(group), Some(own)) => own == group || own.contains(group),
            (Goal::Symmetry(stated), Some(_)) => self.has(stated).unwrap_or(false),
            (_, None) => false,
        };
        if is_exact { Ok(Within::Holds) } else { near.within(goal, tolerance) }
    }
}
