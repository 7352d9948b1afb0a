//! What is found of a rational curve, and of two.

use std::sync::Arc;

use curvesym_algebra::{Field, Number, Polynomial, ProjectiveArc, RationalMap, RealRoot};
use curvesym_model::{Group, Groups, Isometry, Parametric, Stated};
use curvesym_verify::v2::Entry;
use curvesym_verify::{Accepted, format};

use super::{Enclosure, Readers, read};
use crate::Error;
use crate::analysis::Symmetries;

use crate::parametric::{Kind, Orientation, Relation};

/// The verified symmetries of a curve. Its numbers may be written over a larger field than the curve's.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// The curve, as it was given.
    pub curve: Parametric,
    /// The accepted certificate; of the whole curve alone, if the part has an `enclosure`.
    pub certificate: Accepted<format::Certificate>,
    /// The group of the whole curve.
    pub group: Group,
    /// The proper parametrization y, in whose parameter the Möbius maps are given.
    pub proper: RationalMap,
    /// The function u with x = y ∘ u, unless y is x itself.
    pub substitution: Option<RationalMap>,
    /// The symmetries of the whole curve.
    pub shape: Shape,
    /// What the formula traces, unless that is the whole curve.
    pub part: Option<Part>,
}

impl Analysis {
    /// The maps of the whole curve; none for a line or a circle.
    pub fn maps(&self) -> &[Map] {
        if let Shape::Finite(maps) = &self.shape { maps } else { &[] }
    }

    /// The maps of the traced part; none if there is no part, or they are infinitely many.
    pub fn maps_of_part(&self) -> &[Map] {
        self.part.as_ref().and_then(|part| part.symmetries.as_deref()).unwrap_or_default()
    }

    /// The true ends of the traced part, if the field does not hold them.
    pub fn enclosure(&self) -> Option<&Enclosure> {
        self.part.as_ref()?.enclosure.as_deref()
    }

    fn exact(&self, maps: &[Map]) -> Vec<Isometry> {
        let readers = Readers::new(maps, &self.proper.field());
        read(maps, &readers).into_iter().map(|reading| reading.isometry).collect()
    }
}

impl Symmetries for Analysis {
    fn certificate(&self) -> Accepted<Entry> {
        self.enclosure().map_or_else(|| self.certificate.to_entry(), |found| found.certificate.to_entry())
    }

    fn groups(&self) -> Option<Groups> {
        Some(Groups { whole: self.group, part: self.part.as_ref().map(|part| part.group) })
    }

    fn degree(&self) -> Option<usize> {
        Some(self.certificate.degree)
    }

    fn isometries(&self) -> Vec<Isometry> {
        self.exact(self.maps())
    }

    fn isometries_of_part(&self) -> Vec<Isometry> {
        let enclosed = self.enclosed_symmetries().map(|all| all.into_iter().map(|(map, _)| map).collect());
        enclosed.unwrap_or_else(|| self.exact(self.maps_of_part()))
    }

    fn has(&self, stated: &Stated) -> Result<bool, Error> {
        super::stated::has(self, stated)
    }
}

/// The symmetries of a whole curve.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A line.
    Line {
        /// One of its points.
        point: Vec<Number>,
        /// A vector along it.
        direction: Vec<Number>,
    },
    /// A circle.
    Circle {
        /// Its centre.
        centre: Vec<Number>,
        /// The square of its radius.
        radius_squared: Number,
        /// In space, a vector across its plane.
        normal: Option<Vec<Number>>,
    },
    /// Any other curve, with all its symmetries. The identity is first, and the order is the certificate's.
    Finite(Vec<Map>),
}

/// The part of a curve that a formula traces.
#[derive(Clone, Debug)]
pub struct Part {
    /// The values of the proper parameter. With an `enclosure`, it falls a little short of them.
    pub arc: ProjectiveArc,
    /// Its group.
    pub group: Group,
    /// Its symmetries, the identity first; `None` if infinitely many, as for a segment in space, or if
    /// there is an `enclosure`.
    pub symmetries: Option<Vec<Map>>,
    /// Its true ends, if the field does not hold them.
    pub enclosure: Option<Box<Enclosure>>,
}

/// A symmetry, or with `L` = [`Orientation`] a similarity: a family's formulas at one real root b.
#[derive(Clone, Debug)]
pub struct Map<L = Kind> {
    /// What sort of map it is.
    pub kind: L,
    /// The number b = φ(t₀), a root of the family's polynomial.
    pub root: RealRoot,
    /// The formulas, shared with the other roots.
    pub family: Arc<Family>,
}

/// Polynomials in b with (matrix · y(t) + translation) / denominator = z(φ(t)) at each root of
/// `polynomial`. For symmetries z is y.
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    /// Monic and squarefree, and not always irreducible.
    pub polynomial: Polynomial,
    /// φ(t) = (p t + q) / (r t + s) as `[[p, q], [r, s]]`.
    pub moebius: [[Polynomial; 2]; 2],
    /// The rows of the matrix, times the denominator.
    pub matrix: Vec<Vec<Polynomial>>,
    /// The translation, times the denominator.
    pub translation: Vec<Polynomial>,
    /// Not zero at any root.
    pub denominator: Polynomial,
}

impl Family {
    /// The field that its polynomials are written over.
    pub fn field(&self) -> Field {
        let entries = self.moebius.iter().flatten().chain(self.matrix.iter().flatten());
        let all = entries.chain(&self.translation).chain([&self.denominator, &self.polynomial]);
        all.map(Polynomial::field).max_by_key(|field| field.degree()).cloned().unwrap_or_default()
    }
}

/// The verified relation of two curves.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The accepted certificates of both curves and of their relation.
    pub file: Accepted<format::File>,
    /// How they are related.
    pub relation: Relation,
    /// The similarities from the first to the second. A plane curve beside a space curve lies in z = 0.
    pub maps: Vec<Map<Orientation>>,
    /// Whether there are infinitely many, of which `maps` has one.
    pub is_infinite: bool,
}
