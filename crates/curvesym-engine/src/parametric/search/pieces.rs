//! Splitting the symmetries into families that each have one kind and short formulas.

use curvesym_algebra::modular::Residues;

use super::forms::Poly;
use super::motion::Motion;
use crate::parametric::Kind;

/// The values of b that make one family.
pub struct Piece<P> {
    pub points: P,
    /// For a flat curve in space, the factor across its plane.
    pub side: i64,
    /// The kind of all its maps, if they are symmetries.
    pub kind: Option<Kind>,
}

impl<P> Piece<P> {
    pub fn with<Q>(&self, points: Q) -> Piece<Q> {
        Piece { points, side: self.side, kind: self.kind }
    }
}

/// All values of b, exactly or modulo a prime.
pub struct Points<P> {
    /// The polynomial P(b).
    pub orbit: P,
    /// See [`fixed_points`].
    pub fixed_points: P,
    pub pieces: Vec<Piece<P>>,
}

impl<P> Points<P> {
    pub fn try_map<Q>(&self, convert: impl Fn(&P) -> Option<Q>) -> Option<Points<Q>> {
        let pieces = self.pieces.iter().map(|piece| Some(piece.with(convert(&piece.points)?)));
        Some(Points {
            orbit: convert(&self.orbit)?,
            fixed_points: convert(&self.fixed_points)?,
            pieces: pieces.collect::<Option<_>>()?,
        })
    }
}

/// Removes from `rest` the roots at which all `conditions` vanish, and returns them.
fn take<'r, R: Residues>(rest: &mut Poly<'r, R>, conditions: &[Poly<'r, R>]) -> Option<Poly<'r, R>> {
    let taken = conditions.iter().try_fold(rest.clone(), |common, condition| condition.gcd(&common))?;
    *rest = rest.div_rem(&taken)?.0;
    Some(taken)
}

/// The quadratic whose roots all rotations of the parameter fix; zero unless one has order three or more.
pub fn fixed_points<'r, R: Residues>(motion: &Motion<'r, R>, orbit: &Poly<'r, R>) -> Option<Poly<'r, R>> {
    let ([p, q, r, s], mut turns) = (&motion.moebius, orbit.clone());
    take(&mut turns, &[p + s])?;
    take(&mut turns, &[p - s, q.clone(), r.clone()])?;
    if turns.degree() == 0 {
        return Some(orbit.times(0));
    }
    let over_r = r.inverse_modulo(&turns)?;
    let terms = [-q, s - p, r.clone()].map(|term| (term * &over_r % &turns).coefficient(0));
    Some(Poly::new(orbit.ring(), terms.into()))
}

/// Splits maps of the plane into those that keep orientation and the rest, as far as there are any.
pub fn by_orientation<'r, R: Residues>(
    motion: &Motion<'r, R>,
    orbit: &Poly<'r, R>,
) -> Option<Vec<Poly<'r, R>>> {
    let (matrix, mut opposite) = (motion.matrix(2, 1), orbit.clone());
    let direct = take(&mut opposite, &[&matrix[0][0] - &matrix[1][1], &matrix[0][1] + &matrix[1][0]])?;
    Some([direct, opposite].into_iter().filter(|points| points.degree() > 0).collect())
}

/// Splits by whether the fixed points stay or swap, then by kind. The identity comes first.
pub fn by_kind<'r, R: Residues>(
    motion: &Motion<'r, R>,
    orbit: &Poly<'r, R>,
    fixed_points: &Poly<'r, R>,
    dimension: usize,
    sides: &[i64],
) -> Option<Vec<Piece<Poly<'r, R>>>> {
    let ([p, q, r, s], mut swaps) = (&motion.moebius, orbit.clone());
    let [constant, linear] = [0, 1].map(|power| r.scale(&fixed_points.coefficient(power)));
    let conditions = [q + constant, s - p - linear];
    let keeps = take(&mut swaps, if fixed_points.is_zero() { &[] } else { &conditions })?;

    let integer = |value: i64| Poly::from_integers(orbit.ring(), &[value]);
    let mut pieces = Vec::new();
    for &side in sides {
        let matrix = motion.matrix(dimension, side);
        let trace = (0..dimension).fold(integer(0), |sum, i| sum + &matrix[i][i]);
        let has_trace = |value: i64| &trace - integer(value);
        let tests = [
            (Kind::Identity, has_trace(dimension as i64)),
            (Kind::Rotation, motion.orientation(dimension, side) - integer(1)),
            (Kind::Reflection, has_trace(dimension as i64 - 2)),
            (Kind::Inversion, has_trace(-3)),
            (Kind::Rotoreflection, integer(0)),
        ];
        for mut rest in [keeps.clone(), swaps.clone()] {
            for (kind, test) in &tests {
                if rest.degree() > 0 {
                    let points = take(&mut rest, std::slice::from_ref(test))?;
                    pieces.push(Piece { points, side, kind: Some(*kind) });
                }
            }
        }
    }
    pieces.retain(|piece| piece.points.degree() > 0);
    pieces.sort_by_key(|piece| piece.kind);
    Some(pieces)
}
