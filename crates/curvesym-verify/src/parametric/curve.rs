//! That the proof is about the given curve; and lines and circles.

use super::chain::{Arc, Vector, vector};
use super::numbers::{Numbers, embed};
use super::rules::{CURVE, LINE_OR_CIRCLE};
use super::valid::Valid;
use crate::Verdict;
use crate::arithmetic::{Exact, Poly, determinant, dot};
use crate::format::{Certificate, Circle, Point};

/// The curve as given, x = y ∘ u, over the working field.
pub struct Formula<'r, R: Exact> {
    pub numbers: &'r Numbers<R>,
    /// The numerators of x, then its denominator.
    polynomials: Vec<Poly<'r, R>>,
    /// What t runs over, if not the whole projective line.
    pub domain: Option<Arc<'r, R>>,
    /// The numerator and the denominator of u.
    pub substitution: Vector<'r, R>,
}

/// The proper parametrization y = X / w.
pub struct Parametrization<'r, R: Exact> {
    pub numbers: &'r Numbers<R>,
    pub degree: usize,
    /// X, then w.
    pub polynomials: Vec<Poly<'r, R>>,
    /// The arc that the formula traces, if not the whole projective line.
    pub part: Option<Arc<'r, R>>,
}

impl<'r, R: Exact> Formula<'r, R> {
    pub fn new(certificate: &Valid<Certificate>, numbers: &'r Numbers<R>) -> Self {
        let (ring, curve) = (&numbers.ring, &certificate.curve);
        let end = |point: &Point| point.each_ref().map(|part| embed(certificate, ring, part));
        let polynomials = curve.numerators.iter().chain([&curve.denominator]);
        Self {
            numbers,
            polynomials: polynomials.map(|polynomial| embed(certificate, ring, polynomial)).collect(),
            domain: curve.arc.as_ref().map(|ends| ends.each_ref().map(end)),
            substitution: match &certificate.proper {
                Some(proper) => vector(ring, &proper.substitution),
                None => [ring.integers([0, 1]), ring.integers([1])],
            },
        }
    }

    /// The degree of u.
    pub fn covering(&self) -> usize {
        self.substitution[0].degree().max(self.substitution[1].degree())
    }

    /// The value of u at a point, as a vector.
    pub fn image(&self, point: &Point) -> Vector<'r, R> {
        let point = vector(&self.numbers.ring, point);
        self.substitution.each_ref().map(|form| form.at(&point, self.covering()))
    }

    pub fn parametrization(&self, certificate: &Valid<Certificate>) -> Parametrization<'r, R> {
        let polynomials: Vec<_> = match &certificate.proper {
            Some(y) => {
                y.numerators.iter().chain([&y.denominator]).map(|p| self.numbers.ring.poly(p)).collect()
            }
            None => self.polynomials.clone(),
        };
        Parametrization {
            numbers: self.numbers,
            degree: polynomials.iter().map(Poly::degree).fold(0, usize::max),
            polynomials,
            part: certificate.part().map(|part| part.ends.each_ref().map(|end| self.image(end))),
        }
    }

    /// That y is not a point, and that x = y ∘ u for a u that is not constant.
    pub fn check(&self, certificate: &Certificate, y: &Parametrization<R>) -> Verdict {
        // The quotients p / q are constant if each p is a multiple of q; the top of q gives the factor.
        let varies = |numerators: &[Poly<R>], q: &Poly<R>| {
            let excess = |p: &Poly<R>| (p * q.leading() - q * p.coefficient(q.degree())).terms;
            self.numbers.is_nonzero(&numerators.iter().flat_map(excess).collect::<Vec<_>>())
        };
        CURVE.require(varies(y.numerators(), y.denominator())?, "/curve", "this is a point, not a curve")?;
        if certificate.proper.is_none() {
            return Ok(());
        }
        let [p, q] = &self.substitution;
        let is_function = self.numbers.sign(&q.leading())?.is_ne() && varies(&self.substitution[..1], q)?;
        CURVE.require(is_function, "/proper/substitution", "this is constant")?;
        let (images, last) = (Poly::substitute(&y.polynomials, p, q, y.degree), y.dimension());
        let agrees = |i: usize| {
            (&self.polynomials[i] * &images[last] - &self.polynomials[last] * &images[i]).is_zero()
        };
        CURVE.require((0..last).all(agrees), "/proper", "after the substitution this is not the curve")
    }
}

impl<'r, R: Exact> Parametrization<'r, R> {
    pub fn dimension(&self) -> usize {
        self.polynomials.len() - 1
    }

    fn numerators(&self) -> &[Poly<'r, R>] {
        &self.polynomials[..self.dimension()]
    }

    pub fn denominator(&self) -> &Poly<'r, R> {
        &self.polynomials[self.dimension()]
    }

    /// A plane curve in space lies in z = 0.
    pub fn in_dimension(mut self, dimension: usize) -> Self {
        if self.dimension() < dimension {
            self.polynomials.insert(2, self.numbers.ring.integers([0]));
        }
        self
    }

    /// Zero exactly when w is a power of a linear form: when the curve has one pole, as polynomial curves do.
    pub fn pole_spread(&self) -> Poly<'r, R> {
        let (w, slope) = (self.denominator(), self.denominator().derivative());
        let square = slope.pow(2);
        (&square - w * slope.derivative()).times(self.degree) - square
    }
}

/// A curve of degree one is a line.
pub fn check_line<R: Exact>(y: &Parametrization<R>) -> Verdict {
    LINE_OR_CIRCLE.require(y.degree == 1, "", "the parametrization does not have degree one")
}

/// A curve of degree two is flat, so if it lies on a sphere it is a circle.
pub fn check_circle<R: Exact>(circle: &Circle, y: &Parametrization<R>) -> Verdict {
    LINE_OR_CIRCLE.require(y.degree == 2, "", "the parametrization does not have degree two")?;
    let (ring, w) = (&y.numbers.ring, y.denominator());
    let radial = |(x, centre)| ring.poly(&circle.denominator) * x - ring.poly(centre) * w;
    let radius: Vec<_> = y.numerators().iter().zip(&circle.centre).map(radial).collect();
    let excess = dot(radius.iter().zip(&radius), ring) - ring.poly(&circle.radius_squared) * w * w;
    LINE_OR_CIRCLE.require(excess.is_zero(), "", "the curve is not at this distance from this centre")?;
    let rows: Vec<Vec<_>> =
        radius.iter().map(|r| (0..3).map(|power| r.coefficient(power)).collect()).collect();
    let is_in_plane = rows.len() == 2 || determinant(&rows).is_zero();
    LINE_OR_CIRCLE.require(is_in_plane, "/centre", "this is not in the plane of the curve")
}
