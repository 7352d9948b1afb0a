//! Maps that are known exactly, as those of lines and circles are.

use std::sync::Arc;

use curvesym_algebra::{Number, Polynomial, RationalMap};

use crate::parametric::projective::{Point, point};
use crate::parametric::proper::fibre;
use crate::parametric::vector::{determinant, difference, dot, gap, scaled};
use crate::parametric::{Family, Map};

/// x ↦ matrix · x + translation.
#[derive(Clone)]
pub struct Affine {
    matrix: Vec<Vec<Number>>,
    translation: Vec<Number>,
}

impl Affine {
    /// Scaling about the origin.
    pub fn scaling(dimension: usize, ratio: &Number) -> Self {
        let row = |i| (0..dimension).map(|j| if i == j { ratio.clone() } else { 0.into() }).collect();
        Self { matrix: (0..dimension).map(row).collect(), translation: vec![0.into(); dimension] }
    }

    /// The mirror through `point` across `normal`; the identity if the normal is zero.
    pub fn mirror(point: &[Number], normal: &[Number]) -> Self {
        let identity = Self::scaling(point.len(), &1.into());
        let Some(inverse) = dot(normal, normal).inverse() else { return identity };
        let push = scaled(normal, &(inverse * Number::from(2)));
        let rows =
            identity.matrix.iter().zip(&push).map(|(row, push)| difference(row, &scaled(normal, push)));
        Self { matrix: rows.collect(), translation: scaled(&push, &dot(point, normal)) }
    }

    /// The matrix applied to a vector.
    pub fn turn(&self, vector: &[Number]) -> Vec<Number> {
        self.matrix.iter().map(|row| dot(row, vector)).collect()
    }

    pub fn apply(&self, point: &[Number]) -> Vec<Number> {
        self.turn(point).iter().zip(&self.translation).map(|(a, b)| a + b).collect()
    }

    /// This map followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        let column = |j: usize| self.matrix.iter().map(|row| row[j].clone()).collect::<Vec<_>>();
        let row = |row: &Vec<Number>| (0..row.len()).map(|j| dot(row, &column(j))).collect();
        Self { matrix: next.matrix.iter().map(row).collect(), translation: next.apply(&self.translation) }
    }

    /// The map with the same matrix that takes `from` to `to`.
    pub fn taking(self, from: &[Number], to: &[Number]) -> Self {
        Self { translation: difference(to, &self.turn(from)), ..self }
    }

    pub fn keeps_orientation(&self) -> bool {
        determinant(&self.matrix).sign().is_gt()
    }

    /// The Möbius map φ with self ∘ source = target ∘ φ, from three points. The curves have no double point.
    fn moebius(&self, source: &RationalMap, target: &RationalMap) -> [Point; 2] {
        let pair = |t: i64| {
            let fibre = fibre(target, &self.apply(&source.evaluate(Some(&t.into()))?));
            Some((point(t, 1), [-&fibre.coefficient(0), fibre.coefficient(1)]))
        };
        let (from, to): (Vec<_>, Vec<_>) = (0..).filter_map(pair).take(3).unzip();
        // The image of t is a · gap(t, from₁) · to₀ + b · gap(from₀, t) · to₁, with a and b fixed by the third point.
        let a = gap(&to[2], &to[1]) * gap(&from[0], &from[2]);
        let b = gap(&to[0], &to[2]) * gap(&from[2], &from[1]);
        let entry =
            |i: usize, t: Point| &a * gap(&t, &from[1]) * &to[0][i] + &b * gap(&from[0], &t) * &to[1][i];
        [0, 1].map(|i| [entry(i, point(1, 0)), entry(i, point(0, 1))])
    }
}

/// The maps as families of one, with a base point that tells their Möbius maps apart.
pub fn listed<L: Copy>(
    maps: &[(Affine, L)],
    source: &RationalMap,
    target: &RationalMap,
) -> (i64, Vec<Map<L>>) {
    let moebius: Vec<_> = maps.iter().map(|(map, _)| map.moebius(source, target)).collect();
    let images = |t: i64| -> Option<Vec<Number>> {
        let image =
            |[top, bottom]: &[Point; 2]| Some(dot(top, &point(t, 1)) * dot(bottom, &point(t, 1)).inverse()?);
        moebius.iter().map(image).collect()
    };
    let are_distinct = |images: &Vec<Number>| {
        let key = |i: usize| (maps[i].0.keeps_orientation(), &images[i]);
        (0..maps.len()).all(|i| (0..i).all(|j| key(i) != key(j)))
    };
    let (base_point, images) =
        (0..).find_map(|t| Some((t, images(t).filter(are_distinct)?))).expect("few points are special");

    let constants = |row: &[Number]| row.iter().cloned().map(Polynomial::from).collect();
    let listed = maps.iter().zip(moebius).zip(images).map(|(((map, kind), moebius), b)| {
        let polynomial = Polynomial::variable() - Polynomial::from(b);
        let root = polynomial.real_roots().remove(0);
        let family = Family {
            polynomial,
            moebius: moebius.map(|row| row.map(Polynomial::from)),
            matrix: map.matrix.iter().map(|row| constants(row)).collect(),
            translation: constants(&map.translation),
            denominator: Polynomial::one(),
        };
        Map { kind: *kind, root, family: Arc::new(family) }
    });
    (base_point, listed.collect())
}
