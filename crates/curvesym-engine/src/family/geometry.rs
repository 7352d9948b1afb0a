//! Where the general group is: its centre, an axis, and the direction of a mirror or half-turn about that axis.

use curvesym_algebra::{Embedding, Multivariate};
use curvesym_model::{Family, Stated};

use super::normal::{Coefficient, NormalForm};
use super::ring::{Ring, Vector, integer, is_zero, pairs};
use super::{curve, equation};
use crate::Error;
use crate::revolution::{field_of, order_of};

/// All entries are polynomials in the constants. A plane figure lies in z = 0.
pub struct Placement {
    /// Three coordinates and their denominator.
    pub centre: Vector,
    /// A direction that every symmetry keeps or reverses: the main axis, unless the group has several alike.
    pub axis: Vector,
    /// The angle about the axis, from [`Self::across`], of a line that every symmetry keeps or moves to its like.
    pub fan: Option<Fan>,
}

/// The angle arg(x + iy·|axis|) / divisor, which is known up to π / divisor.
pub struct Fan {
    pub vector: Vector,
    pub divisor: usize,
}

impl Placement {
    fn upright(centre: Vector, fan: Option<Fan>) -> Self {
        Self { centre, axis: [0, 0, 1].map(integer).into(), fan }
    }

    pub fn of_equation(generators: &equation::Generators) -> Self {
        let mut centre = generators.centre.clone().unwrap_or_else(|| [0, 0, 1].map(integer).into());
        centre.insert(2, Multivariate::zero());
        let fan = generators.reversal.as_ref().map(|ratio| {
            let i = generators.ring.root();
            Fan::new(&ratio[1], &ratio[0], &i, generators.turns, &generators.ring)
        });
        Self::upright(centre, fan)
    }

    pub fn of_curve(generators: &curve::Generators, dimension: usize) -> Self {
        let curve::Generators { plane, turns, reversal, .. } = generators;
        let Some(form) = &generators.form else {
            let Some(plane) = plane else { return Self::upright([0, 0, 0, 1].map(integer).into(), None) };
            let (ring, normal) = (Ring::rational(), &plane[..3]);
            let foot = [ring.scaled(normal, &-&plane[3]), vec![ring.dot(normal, normal)]].concat();
            return Self {
                centre: Multivariate::cancelled(&foot),
                axis: Multivariate::cancelled(normal),
                fan: None,
            };
        };
        let ring = form.ring();
        // The turn of the parameter multiplies these vectors by roots of unity other than 1; and those by others than ±1.
        let moved = |factor: isize| -> Vec<_> {
            let is_moved = |own: &&Coefficient| !(factor * own.weight).unsigned_abs().is_multiple_of(*turns);
            form.coefficients.iter().filter(is_moved).map(|own| &own.vectors[0]).collect()
        };
        let moved = moved(if *turns > 2 { 2 } else { 1 });
        let normal = pairs(&moved).find_map(|(a, b)| ring.direction(&ring.cross(a, b)));
        let mirror = moved.first().filter(|_| normal.is_none()).and_then(|vector| ring.direction(vector));
        let turn_axis = match &normal {
            Some(normal) => {
                moved.iter().all(|vector| ring.dot(vector, normal).is_zero()).then(|| normal.clone())
            }
            None => mirror.clone(),
        };
        let mut placement = Self::upright(form.centre(), None);
        match (plane, turn_axis, reversal) {
            _ if dimension == 2 => {}
            (Some(plane), ..) => placement.axis = Multivariate::cancelled(&plane[..3]),
            (None, Some(axis), _) => placement.axis = axis,
            (None, None, ratio) => {
                placement.axis = ratio
                    .as_ref()
                    .and_then(|ratio| reversal_axis(form, *turns, ratio))
                    .unwrap_or(placement.axis);
                return placement;
            }
        }
        placement.fan = match mirror.filter(|_| dimension == 2 || plane.is_some()) {
            Some(normal) => {
                let [x, y] = placement.in_plane(&normal, ring);
                let length = ring.dot(&placement.axis, &placement.axis);
                Some(Fan { vector: Multivariate::cancelled(&[-&(y * length), x]), divisor: 1 })
            }
            None => reversal.as_ref().and_then(|ratio| placement.reversal_fan(form, *turns, ratio)),
        };
        placement
    }

    /// A vector perpendicular to the axis.
    pub fn across(&self) -> Vector {
        let level = [-&self.axis[1], self.axis[0].clone(), integer(0)];
        if is_zero(&level) { [1, 0, 0].map(integer).into() } else { Multivariate::cancelled(&level) }
    }

    /// A positive multiple of the vector's part across the axis is x + iy·|axis|, with `across` for 1.
    fn in_plane(&self, vector: &[Multivariate], ring: &Ring) -> [Multivariate; 2] {
        let (first, length) = (self.across(), ring.dot(&self.axis, &self.axis));
        [ring.dot(vector, &first) * length, ring.dot(vector, &ring.cross(&self.axis, &first))]
    }

    /// Across the axis a reversal is z ↦ w z̄. It takes each coefficient to the reversed one, which gives wⁿ.
    fn reversal_fan(&self, form: &NormalForm, turns: usize, ratio: &[Multivariate]) -> Option<Fan> {
        let (ring, i) = form.ring().with_root(-&form.ring().dot(&self.axis, &self.axis));
        let images = |Coefficient { weight, vectors }: &Coefficient| {
            let [[x, y], [image_x, image_y]] = vectors.each_ref().map(|vector| self.in_plane(vector, &ring));
            let pair = [x - y * &i, image_x + image_y * &i];
            (!pair[0].is_zero()).then(|| (*weight, ring.without_content(&pair)))
        };
        let (weight, pair) =
            form.coefficients.iter().filter_map(images).min_by_key(|(weight, _)| weight.abs())?;
        let [from, to] = [0, 1].map(|side| {
            let power = ring.times_power(&integer(1), &pair[side], turns);
            ring.times_power(&power, &ratio[if weight < 0 { 1 - side } else { side }], weight.unsigned_abs())
        });
        Some(Fan::new(&from, &to, &i, turns, &ring))
    }

    /// Whether a symmetry that the sample has is one for general values; `None` if that is not decided.
    pub fn keeps(&self, stated: &Stated, family: &Family) -> Result<Option<bool>, Error> {
        let is_fixed = |vector: &Vector| vector.iter().all(|entry| entry.as_constant().is_some());
        let is_steady = self.fan.as_ref().is_none_or(|fan| is_fixed(&fan.vector));
        let (_, into_own, into_stated) = Embedding::join(&family.field(), &field_of(stated))?;
        let centre: Vector = self.centre.iter().map(|p| p.map(|c| into_own.number(c))).collect();
        let in_space = |own: &[_]| -> Vector {
            (0..3).map(|i| own.get(i).map_or(integer(0), |c| into_stated.number(c).into())).collect()
        };
        let ring = Ring::rational();
        Ok(match stated {
            Stated::Turn { turn, .. } if order_of(turn) == Some(1) => Some(true),
            _ if !is_fixed(&self.axis) => None,
            Stated::Mirror { .. } if !is_steady => (family.polynomials().len() < 4).then_some(false),
            Stated::Mirror { normal, offset } => {
                Some(ring.dot(&in_space(normal), &centre) == centre[3].scale(&into_stated.number(offset)))
            }
            Stated::Turn { axis: Some(_), .. } if !is_steady => None,
            Stated::Turn { point, axis, .. } => {
                let gap: Vector =
                    in_space(point).iter().zip(&centre).map(|(p, c)| p * &centre[3] - c).collect();
                Some(is_zero(&axis.as_ref().map_or(gap.clone(), |axis| ring.cross(&gap, &in_space(axis)))))
            }
        })
    }
}

impl Fan {
    /// The lines at the angles α for which e^(2i·divisor·α) takes `from` to `to`. That number is (x + iy) / (x − iy)
    /// for the vector sought, and this equation is linear in x and y.
    fn new(from: &Multivariate, to: &Multivariate, i: &Multivariate, divisor: usize, ring: &Ring) -> Self {
        let vector = ring.direction(&[ring.reduce((from + to) * i), to - from]);
        Self { vector: vector.unwrap_or_else(|| [1, 0].map(integer).into()), divisor }
    }
}

/// The axis or the normal of a reversal of a curve that is not flat, if the turns show none. All weights are then
/// congruent, so Cramer's rule gives a multiple R of its matrix, and R less its trace has rank one.
fn reversal_axis(form: &NormalForm, turns: usize, ratio: &[Multivariate]) -> Option<Vector> {
    let (ring, all) = (form.ring(), &form.coefficients);
    let volume =
        |[a, b, c]: &[&Coefficient; 3]| ring.dot(&a.vectors[0], &ring.cross(&b.vectors[0], &c.vectors[0]));
    let basis = pairs(all)
        .flat_map(|(a, b)| all.iter().map(move |c| [a, b, c]))
        .find(|basis| !volume(basis).is_zero())?;
    let pairs = basis.map(|Coefficient { weight, vectors }| {
        let power = weight.div_euclid(turns as isize);
        let factor = |side: usize| &ratio[if power < 0 { 1 - side } else { side }];
        [0, 1].map(|side| {
            ring.scaled(&vectors[side], &ring.times_power(&integer(1), factor(side), power.unsigned_abs()))
        })
    });
    let duals = [(1, 2), (2, 0), (0, 1)].map(|(a, b)| ring.cross(&pairs[a][0], &pairs[b][0]));
    let entry = |i: usize, j: usize| {
        ring.reduce((0..3).fold(integer(0), |sum, k| sum + &pairs[k][1][i] * &duals[k][j]))
    };
    let trace = entry(0, 0) + entry(1, 1) + entry(2, 2);
    let column = |j: usize| {
        (0..3).map(|i| if i == j { entry(i, j) - &trace } else { entry(i, j) }).collect::<Vec<_>>()
    };
    (0..3).find_map(|j| ring.direction(&column(j)))
}
