//! From b = φ(t₀) to the whole map, for all roots b of a polynomial at once.

use curvesym_algebra::modular::Residues;

use super::forms::{Forms, Invariant, Poly};
use crate::parametric::vector::{cross, difference, dot, scaled};

/// What the curve does at the roots of a polynomial, as polynomials modulo it.
pub struct Jet<'r, R: Residues> {
    point: Vec<Poly<'r, R>>,
    velocity: Vec<Poly<'r, R>>,
    acceleration: Vec<Poly<'r, R>>,
    torsion: Poly<'r, R>,
    /// The derivative I′ of the guiding invariant, and its inverse.
    slope: [Poly<'r, R>; 2],
    /// I″ / I′.
    bend: Poly<'r, R>,
}

impl<'r, R: Residues> Jet<'r, R> {
    /// `None` if a root is not ordinary, or the invariant is stationary there.
    pub fn new(forms: &Forms<'r, R>, guide: Invariant, points: &Poly<'r, R>) -> Option<Self> {
        let at = |p: &Poly<'r, R>| p % points;
        let times = |a: &Poly<'r, R>, b: &Poly<'r, R>| at(a) * b % points;
        let over_w = forms.w.inverse_modulo(points)?;
        let over_square = times(&over_w, &over_w);
        let drift = times(&forms.w.derivative(), &over_w).times(2);
        let velocity: Vec<_> = forms.velocity.iter().map(|v| times(v, &over_square)).collect();
        let acceleration =
            |(v, velocity): (&Poly<'r, R>, _)| times(&v.derivative(), &over_square) - times(velocity, &drift);

        let [top, bottom] = forms.invariant(guide).map(|p| {
            let slope = p.derivative();
            [at(&p), at(&slope), at(&slope.derivative())]
        });
        let over_bottom = bottom[0].inverse_modulo(points)?;
        let value = times(&top[0], &over_bottom);
        let slope = times(&(&top[1] - &value * &bottom[1]), &over_bottom);
        let second = times(&(&top[2] - &value * &bottom[2] - &slope * bottom[1].times(2)), &over_bottom);
        let over_slope = slope.inverse_modulo(points)?;
        Some(Self {
            point: forms.numerators.iter().map(|x| times(x, &over_w)).collect(),
            acceleration: forms.velocity.iter().zip(&velocity).map(acceleration).collect(),
            velocity,
            torsion: times(
                &forms.volume,
                &times(&(&forms.w * &forms.w), &forms.area.inverse_modulo(points)?),
            ),
            bend: times(&second, &over_slope),
            slope: [slope, over_slope],
        })
    }

    /// Whether the torsion is invertible.
    pub fn twists(&self) -> bool {
        self.torsion.ring().inverse(&self.torsion.coefficient(0)).is_some()
    }
}

/// The maps that take the source at t₀ to the target at each root b, as polynomials in b.
pub struct Motion<'r, R: Residues> {
    points: Poly<'r, R>,
    /// φ as `[p, q, r, s]`.
    pub moebius: [Poly<'r, R>; 4],
    /// The matrix on the osculating plane, and across it up to a factor.
    parts: [Vec<Vec<Poly<'r, R>>>; 2],
    /// That factor: the determinant's sign over the ratio. A flat curve leaves it open.
    across: Option<Poly<'r, R>>,
    from: Vec<Poly<'r, R>>,
    to: Vec<Poly<'r, R>>,
}

impl<'r, R: Residues> Motion<'r, R> {
    pub fn new(
        source: &Jet<'r, R>,
        base_point: i64,
        target: Jet<'r, R>,
        points: &Poly<'r, R>,
    ) -> Option<Self> {
        let ring = points.ring();
        let invert =
            |constant: &Poly<'r, R>| Some(Poly::new(ring, vec![ring.inverse(&constant.coefficient(0))?]));
        let reduce = |vector: Vec<Poly<'r, R>>| vector.iter().map(|p| p % points).collect::<Vec<_>>();

        // Differentiating I(φ(t)) = I(t) twice gives φ(t) = b + Δ (t − t₀) / (1 + c (t − t₀)).
        let delta = &source.slope[0] * &target.slope[1];
        let twice_c = &delta * &target.bend % points - &source.bend;
        let (b, c) = (Poly::from_integers(ring, &[0, 1]), twice_c.scale(&ring.inverse(&ring.integer(2))?));
        let s = Poly::from_integers(ring, &[1]) - c.times(base_point);
        let moebius = [(&b * &c + &delta) % points, (&b * &s - delta.times(base_point)) % points, c, s];

        // The matrix takes the source's velocity and acceleration to those of target ∘ φ.
        let velocity = reduce(scaled(&target.velocity, &delta));
        let stretched = scaled(&target.acceleration, &(&delta * &delta % points));
        let acceleration = reduce(difference(&stretched, &scaled(&velocity, &twice_c)));
        let normal = reduce(cross(&velocity, &acceleration));
        let source_normal = cross(&source.velocity, &source.acceleration);
        let dual_normal = scaled(&source_normal, &invert(&dot(&source_normal, &source_normal))?);
        let duals = [cross(&source.acceleration, &dual_normal), cross(&dual_normal, &source.velocity)];
        let along = |i: usize| {
            (0..3).map(|j| &velocity[i] * &duals[0][j] + &acceleration[i] * &duals[1][j]).collect()
        };
        Some(Self {
            points: points.clone(),
            moebius,
            parts: [(0..3).map(along).collect(), normal.iter().map(|n| scaled(&dual_normal, n)).collect()],
            across: invert(&source.torsion).map(|inverse| target.torsion * inverse),
            from: source.point.clone(),
            to: target.point,
        })
    }

    /// The rows of the matrix. `side` is the factor across the plane of a flat curve.
    pub fn matrix(&self, dimension: usize, side: i64) -> Vec<Vec<Poly<'r, R>>> {
        let ([along, across], factor) = (&self.parts, self.across(side));
        let entry = |i: usize, j: usize| &along[i][j] + &across[i][j] * &factor % &self.points;
        (0..dimension).map(|i| (0..dimension).map(|j| entry(i, j)).collect()).collect()
    }

    pub fn translation(&self, matrix: &[Vec<Poly<'r, R>>]) -> Vec<Poly<'r, R>> {
        matrix.iter().zip(&self.to).map(|(row, to)| to - dot(row, &self.from)).collect()
    }

    /// The determinant, for isometries.
    pub fn orientation(&self, dimension: usize, side: i64) -> Poly<'r, R> {
        if dimension == 2 { self.parts[1][2][2].clone() } else { self.across(side) }
    }

    fn across(&self, side: i64) -> Poly<'r, R> {
        self.across.clone().unwrap_or_else(|| Poly::from_integers(self.points.ring(), &[side]))
    }
}

/// The same ratios modulo `points`, as short as possible: the numerators, then their denominator.
/// Rotations and mirrors are rational functions of low degree in b, however many there are.
pub fn shortened<'r, R: Residues>(values: &[Poly<'r, R>], points: &Poly<'r, R>) -> Option<Vec<Poly<'r, R>>> {
    let values: Vec<_> = values.iter().map(|value| value % points).collect();
    let one = Poly::from_integers(points.ring(), &[1]);
    let over = |denominator: Poly<'r, R>| {
        let mut all: Vec<_> = values.iter().map(|value| value * &denominator % points).collect();
        all.push(denominator);
        all
    };
    if points.degree() <= 2 || values.iter().all(|value| value.degree() == 0) {
        return Some(over(one));
    }
    let mixture = values.iter().fold(one, |sum, value| sum.times(1009) + value);
    let length = |(top, bottom): &(Poly<'r, R>, Poly<'r, R>)| top.degree().max(bottom.degree());
    let shortest = mixture.remainder_sequence(points)?.into_iter().min_by_key(length)?;
    let short = over(shortest.1.monic()?);
    let is_short =
        short.iter().all(|p| p.degree() <= length(&shortest)) && shortest.1.gcd(points)?.degree() == 0;
    // Failing that, the derivative is the denominator that keeps the coefficients small.
    Some(if is_short { short } else { over(points.derivative()) })
}
