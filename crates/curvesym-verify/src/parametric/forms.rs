//! The forms that every similarity's Möbius map carries from one curve to the other, up to a factor.
//!
//! The parameter is moved so that the base point is ∞. There the value of a form is its top
//! coefficient, and every other point is an ordinary root of a polynomial.

use std::ops::Deref;

use super::curve::Parametrization;
use super::rules::{ORDINARY, PRIME, STABLE};
use crate::arithmetic::{Exact, Modular, Poly, Residues, Ring, dot};
use crate::format::Constant;
use crate::{Budget, Verdict};

/// A numerator and a denominator of one degree.
pub type Function<'r, R> = (Poly<'r, R>, Poly<'r, R>);

/// For a curve X / w of degree d, with V = X′w − Xw′.
pub struct Forms<'r, R: Ring> {
    pub x: Vec<Poly<'r, R>>,
    pub w: Poly<'r, R>,
    /// ‖V‖², of degree 4d − 4.
    speed: Poly<'r, R>,
    /// ‖V × V′‖², of degree 8d − 12.
    area: Poly<'r, R>,
    /// det(V, V′, V″), of degree 6d − 12; zero in the plane.
    pub volume: Poly<'r, R>,
}

/// The functions that isometries keep, with derivatives by arc length.
#[derive(Clone, Copy)]
pub enum Metric {
    /// κ².
    Curvature,
    /// τ².
    Torsion,
    /// (κ²′ / κ²)².
    CurvatureSlope,
    /// τ′².
    TorsionSlope,
}

/// The functions that similarities keep, with derivatives by the tangent's angle.
#[derive(Clone, Copy)]
pub enum Shape {
    /// (κ²′ / κ²)².
    Growth,
    /// 2 (κ²′ / κ²)′.
    GrowthSlope,
    /// (τ / κ)².
    Twist,
    /// 4 (τ / κ)′².
    TwistSlope,
}

/// The vector (t₀ s + 1, s), which takes the place of t.
pub fn moved<'r, R: Ring>(ring: &'r R, base_point: &Constant) -> [Poly<'r, R>; 2] {
    [ring.poly(base_point) * ring.integers([0, 1]) + ring.integers([1]), ring.integers([0, 1])]
}

impl<'r, R: Ring> Forms<'r, R> {
    pub fn new<E: Exact>(y: &Parametrization<E>, ring: &'r R, base_point: &Constant) -> Self {
        let (images, [p, q]) =
            (y.polynomials.iter().map(|p| y.numbers.map(p, ring)), moved(ring, base_point));
        let mut x = Poly::substitute(&images.collect::<Vec<_>>(), &p, &q, y.degree);
        let w = x.remove(y.dimension());
        let mut v: Vec<_> = x.iter().map(|x| x.derivative() * &w - x * w.derivative()).collect();
        v.resize(3, w.times(0));
        let first: Vec<_> = v.iter().map(Poly::derivative).collect();
        let second: Vec<_> = first.iter().map(Poly::derivative).collect();
        let cross = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &v[i] * &first[j] - &v[j] * &first[i]);
        let [speed, area, volume] =
            [(&v[..], &v[..]), (&cross, &cross), (&cross, &second)].map(|(a, b)| dot(a.iter().zip(b), ring));
        Self { x, w, speed, area, volume }
    }

    pub fn metric_invariant(&self, invariant: Metric) -> Function<'r, R> {
        let Self { w, speed, area, volume, .. } = self;
        let torsion = || volume * w.pow(2);
        match invariant {
            Metric::Curvature => (area * w.pow(4), speed.pow(3)),
            Metric::Torsion => (torsion().pow(2), area.pow(2)),
            Metric::CurvatureSlope => ((self.slope() * w).pow(2), area.pow(2) * speed.pow(3)),
            Metric::TorsionSlope => (
                ((torsion().derivative() * area - torsion() * area.derivative()) * w.pow(2)).pow(2),
                area.pow(4) * speed,
            ),
        }
    }

    pub fn shape_invariant(&self, invariant: Shape) -> Function<'r, R> {
        let Self { w, speed, area, volume, .. } = self;
        match invariant {
            Shape::Growth => (self.slope().pow(2), area.pow(3) * w.pow(2)),
            Shape::GrowthSlope => {
                (speed * log_derivative([(&self.slope(), 2), (area, -3), (w, -2)]), area.pow(3) * w.pow(2))
            }
            Shape::Twist => (volume.pow(2) * speed.pow(3), area.pow(3)),
            Shape::TwistSlope => {
                (log_derivative([(volume, 2), (speed, 3), (area, -3)]).pow(2) * speed.pow(3), area.pow(6))
            }
        }
    }

    /// The numerator of κ²′ / κ², by the parameter.
    fn slope(&self) -> Poly<'r, R> {
        log_derivative([(&self.area, 1), (&self.w, 4), (&self.speed, -3)])
    }
}

/// f g h times the logarithmic derivative of f^i g^j h^k.
fn log_derivative<'r, R: Ring>([(f, i), (g, j), (h, k)]: [(&Poly<'r, R>, i32); 3]) -> Poly<'r, R> {
    (f.derivative().times(i) * g + f * g.derivative().times(j)) * h + f * g * h.derivative().times(k)
}

/// Zero wherever `function` takes the value that `other` has at ∞.
pub fn level<'r, R: Ring>(function: &Function<'r, R>, other: &Function<'r, R>) -> Poly<'r, R> {
    other.1.leading() * &function.0 - other.0.coefficient(other.1.degree()) * &function.1
}

pub fn residues(prime: u64, budget: &Budget) -> Verdict<Residues> {
    Residues::new(prime, budget)
        .ok_or_else(|| PRIME.failed("/prime", "this is not a prime between 2^20 and 2^23"))
}

impl<'r, M: Modular> Forms<'r, M> {
    /// That the forms have their full degrees, with units on top.
    pub fn check_ordinary(&self, d: usize, place: &str) -> Verdict {
        let is_ordinary =
            self.w.is_unit_at(d) && self.speed.is_unit_at(4 * d - 4) && self.area.is_unit_at(8 * d - 12);
        ORDINARY.require(is_ordinary, place, "modulo the prime this is a pole, a cusp or a flat point")
    }
}

/// Forms that have passed [`check_stable`], so that a Möbius map takes ordinary points to ordinary points.
pub struct Stable<'a, 'r, M: Ring>(&'a Forms<'r, M>);

impl<'r, M: Ring> Deref for Stable<'_, 'r, M> {
    type Target = Forms<'r, M>;

    fn deref(&self) -> &Self::Target {
        self.0
    }
}

impl<'r, M: Modular> Stable<'_, 'r, M> {
    /// The common roots of two polynomials that are ordinary points.
    pub fn narrow(&self, candidates: &Poly<'r, M>, level: &Poly<'r, M>) -> Verdict<Poly<'r, M>> {
        let mut candidates = unit(level.gcd(candidates))?;
        for mut shared in [&self.w, &self.speed, &self.area].map(Poly::clone) {
            while !candidates.is_zero() && shared.degree() > 0 {
                shared = unit(candidates.gcd(&shared))?;
                candidates = unit(candidates.divide(&shared))?.0;
            }
        }
        Ok(candidates)
    }
}

/// That no Möbius map between two curves of one degree, or from one to itself, degenerates modulo the prime.
/// If one did, then for each form two points, one on each side, would together hold as many roots as its degree.
pub fn check_stable<'a, 'r, R: Exact, M: Modular, const N: usize>(
    curves: [(&Parametrization<R>, &'a Forms<'r, M>); N],
) -> Verdict<[Stable<'a, 'r, M>; N]> {
    let is_spread = |form: fn(&'a Forms<'r, M>) -> &'a Poly<'r, M>| {
        let heaviest: Verdict<usize> =
            curves.iter().map(|(_, forms)| Ok(heaviest_roots(form(forms))?.0)).sum();
        Ok(2 * heaviest? < curves.len() * form(curves[0].1).degree())
    };
    let is_stable = if is_spread(|forms| &forms.w)? {
        true
    } else if curves.iter().all(|(y, _)| y.pole_spread().is_zero()) {
        // The one pole holds half the roots of the speed. It must hold no more, and no other point as many.
        let heaviest: Vec<_> =
            curves.iter().map(|(_, forms)| heaviest_roots(&forms.speed)).collect::<Verdict<_>>()?;
        heaviest.iter().all(|roots| *roots == (2 * curves[0].0.degree - 2, 1))
    } else {
        is_spread(|forms| &forms.speed)? || is_spread(|forms| &forms.area)?
    };
    STABLE.require(is_stable, "/prime", "a Möbius map could degenerate modulo this prime")?;
    Ok(curves.map(|(_, forms)| Stable(forms)))
}

/// The highest multiplicity of a root, and how many roots have it.
fn heaviest_roots<M: Modular>(form: &Poly<M>) -> Verdict<(usize, usize)> {
    let (mut repeated, mut heaviest) = (form.clone(), (0, 0));
    while repeated.degree() > 0 {
        // A power of the variable would only lose one degree at each step.
        if repeated.terms[..repeated.degree()].iter().all(|term| *term == M::Element::default()) {
            return unit(
                repeated.is_unit_at(repeated.degree()).then_some((heaviest.0 + repeated.degree(), 1)),
            );
        }
        heaviest = (heaviest.0 + 1, repeated.degree());
        repeated = unit(repeated.gcd(&repeated.derivative()))?;
    }
    Ok(heaviest)
}

/// The result of a division or a gcd.
pub fn unit<T>(result: Option<T>) -> Verdict<T> {
    result.ok_or_else(|| PRIME.failed("/prime", "a leading coefficient is a zero divisor modulo this prime"))
}
