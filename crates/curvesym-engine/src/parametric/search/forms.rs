//! A curve modulo a prime, and the invariants built from it. `docs/soundness.md` has the formulas.

use curvesym_algebra::RationalMap;
use curvesym_algebra::modular::{ModPolynomial, Residues};

use crate::parametric::vector::{cross, dot};

pub type Poly<'r, R> = ModPolynomial<'r, R>;

/// The curve X / w. A plane curve has a third coordinate of zero.
pub struct Reduced<'r, R: Residues> {
    numerators: Vec<Poly<'r, R>>,
    w: Poly<'r, R>,
    degree: usize,
}

impl<'r, R: Residues> Reduced<'r, R> {
    pub fn new(ring: &'r R, map: &RationalMap) -> Option<Self> {
        let mut numerators: Vec<_> =
            map.numerators().iter().map(|x| ring.polynomial(x)).collect::<Option<_>>()?;
        numerators.resize(3, Poly::new(ring, Vec::new()));
        Some(Self { numerators, w: ring.polynomial(map.denominator())?, degree: map.degree() })
    }

    fn map(&self, change: impl Fn(&Poly<'r, R>) -> Poly<'r, R>) -> Self {
        Self {
            numerators: self.numerators.iter().map(&change).collect(),
            w: change(&self.w),
            degree: self.degree,
        }
    }

    /// The same curve in the parameter 1 / t.
    pub fn reversed(&self) -> Self {
        self.map(|p| Poly::new(p.ring(), (0..=self.degree).rev().map(|power| p.coefficient(power)).collect()))
    }

    /// The number of parameters that reach the same point as `t`.
    pub fn preimages(&self, t: &R::Element) -> Option<usize> {
        let level = |x: &Poly<'r, R>| x.scale(&self.w.evaluate(t)) - self.w.scale(&x.evaluate(t));
        let common = self.numerators.iter().try_fold(self.w.times(0), |common, x| common.gcd(&level(x)))?;
        Some(common.degree())
    }

    pub fn forms(&self) -> Forms<'r, R> {
        let (w, slope) = (self.w.clone(), self.w.derivative());
        let velocity: Vec<_> = self.numerators.iter().map(|x| x.derivative() * &w - x * &slope).collect();
        let first: Vec<_> = velocity.iter().map(Poly::derivative).collect();
        let second: Vec<_> = first.iter().map(Poly::derivative).collect();
        let normal = cross(&velocity, &first);
        Forms {
            speed: dot(&velocity, &velocity),
            area: dot(&normal, &normal),
            volume: dot(&normal, &second),
            numerators: self.numerators.clone(),
            velocity,
            degree: self.degree as i64,
            w,
        }
    }

    /// Small stand-ins for the forms, with the same first few derivatives at the roots of `points`.
    pub fn forms_near(&self, points: &Poly<'r, R>, derivatives: usize) -> Forms<'r, R> {
        // The forms themselves hold third derivatives.
        self.map(jets(points, derivatives + 3, self.degree)).forms().near(points, derivatives)
    }
}

/// Shortens polynomials of at most this degree, and keeps some derivatives at the roots of `points`.
fn jets<'r, R: Residues>(
    points: &Poly<'r, R>,
    derivatives: usize,
    degree: usize,
) -> impl Fn(&Poly<'r, R>) -> Poly<'r, R> + use<'r, R> {
    let shortens = (1..=degree).contains(&(points.degree() * (derivatives + 1)));
    let power = shortens.then(|| (0..derivatives).fold(points.clone(), |power, _| power * points));
    move |p| power.as_ref().map_or_else(|| p.clone(), |power| p % power)
}

/// The curve with the forms that every similarity keeps up to a factor.
pub struct Forms<'r, R: Residues> {
    pub numerators: Vec<Poly<'r, R>>,
    pub w: Poly<'r, R>,
    /// V = X′w − Xw′.
    pub velocity: Vec<Poly<'r, R>>,
    /// S = ‖V‖².
    pub speed: Poly<'r, R>,
    /// A = ‖V × V′‖².
    pub area: Poly<'r, R>,
    /// W = det(V, V′, V″).
    pub volume: Poly<'r, R>,
    /// That of the curve.
    degree: i64,
}

impl<'r, R: Residues> Forms<'r, R> {
    /// See [`Reduced::forms_near`].
    pub fn near(&self, points: &Poly<'r, R>, derivatives: usize) -> Self {
        let reduce = &jets(points, derivatives, self.area.degree());
        Self {
            numerators: self.numerators.iter().map(reduce).collect(),
            w: reduce(&self.w),
            velocity: self.velocity.iter().map(reduce).collect(),
            speed: reduce(&self.speed),
            area: reduce(&self.area),
            volume: reduce(&self.volume),
            degree: self.degree,
        }
    }

    /// The forms that vanish at poles, cusps and flat points.
    pub fn special(&self) -> [&Poly<'r, R>; 3] {
        [&self.w, &self.speed, &self.area]
    }

    pub fn is_ordinary_at(&self, t: &R::Element) -> bool {
        self.special().iter().all(|form| form.ring().inverse(&form.evaluate(t)).is_some())
    }

    /// The numerator and the denominator of an invariant.
    pub fn invariant(&self, invariant: Invariant) -> [Poly<'r, R>; 2] {
        use Invariant::*;
        let Self { w, speed, area, volume, degree, .. } = self;
        if volume.is_zero() && matches!(invariant, Torsion | TorsionSlope | Twist | TwistSlope) {
            return [volume.clone(), Poly::from_integers(w.ring(), &[1])];
        }
        let square = |p: &Poly<'r, R>| p * p;
        let cube = |p: &Poly<'r, R>| p * p * p;
        let slope = || {
            (area.derivative() * w + area * w.derivative().times(4)) * speed
                - area * (w * speed.derivative().times(3))
        };
        match invariant {
            Bulge => {
                let slope = w.derivative();
                [
                    ((w * slope.derivative()).times(*degree) - square(&slope).times(degree - 1)) * square(w),
                    speed.clone(),
                ]
            }
            Curvature => [area * square(&square(w)), cube(speed)],
            Torsion => [square(&(volume * square(w))), square(area)],
            CurvatureSlope => [square(&(slope() * w)), square(area) * cube(speed)],
            TorsionSlope => {
                let torsion = volume * square(w);
                let slope = torsion.derivative() * area - torsion * area.derivative();
                [square(&(slope * square(w))), square(&square(area)) * speed]
            }
            Spiral => [square(&slope()), cube(area) * square(w)],
            SpiralSlope => {
                let (slope, growth) =
                    (slope(), area.derivative() * w.times(3) + area * w.derivative().times(2));
                [speed * (slope.derivative() * area * w.times(2) - slope * growth), cube(area) * square(w)]
            }
            Twist => [square(volume) * cube(speed), cube(area)],
            TwistSlope => {
                let slope = (volume.derivative().times(2) * speed + volume * speed.derivative().times(3))
                    * area
                    - volume * speed * area.derivative().times(3);
                [cube(speed) * square(&slope), square(&cube(area))]
            }
        }
    }
}

/// A rational function of the parameter that maps of some sort keep.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Invariant {
    /// The Hessian of w, times w² / S. It has a third of the degree of κ², but is zero for polynomial curves.
    Bulge,
    /// κ².
    Curvature,
    /// τ².
    Torsion,
    /// (κ′ / κ)², by arc length.
    CurvatureSlope,
    /// τ′², by arc length.
    TorsionSlope,
    /// (κ′ / κ²)², which is constant on a logarithmic spiral.
    Spiral,
    /// The derivative of κ′ / κ² by the turning angle.
    SpiralSlope,
    /// (τ / κ)².
    Twist,
    /// The square of the derivative of τ / κ by the turning angle.
    TwistSlope,
}

impl Invariant {
    /// These tell apart the points that no isometry relates. The cheapest come first.
    pub const OF_ISOMETRIES: &[Self] =
        &[Self::Bulge, Self::Curvature, Self::Torsion, Self::CurvatureSlope, Self::TorsionSlope];
    /// Likewise for similarities.
    pub const OF_SIMILARITIES: &[Self] = &[Self::Spiral, Self::Twist, Self::SpiralSlope, Self::TwistSlope];

    /// The most derivatives of the forms that the second derivative of a guide, or any invariant, holds.
    pub const DEEPEST: usize = 3;

    /// How often its formula differentiates the forms.
    pub fn derivatives(self) -> usize {
        match self {
            Self::Curvature | Self::Torsion | Self::Twist => 0,
            Self::CurvatureSlope | Self::TorsionSlope | Self::Spiral | Self::TwistSlope => 1,
            Self::Bulge | Self::SpiralSlope => 2,
        }
    }

    /// Whether it may fix the Möbius map. Unless a curve is a line or a circle, one such invariant
    /// of each list is not constant.
    pub fn can_guide(self) -> bool {
        matches!(self, Self::Curvature | Self::Torsion | Self::Spiral | Self::Twist)
    }
}

impl<R: Residues> PartialEq for Reduced<'_, R> {
    fn eq(&self, other: &Self) -> bool {
        self.numerators == other.numerators && self.w == other.w
    }
}
