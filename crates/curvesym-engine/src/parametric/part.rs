//! The maps that take one arc of parameters to another.

use std::sync::Arc;

use curvesym_algebra::Polynomial;

use crate::parametric::projective::Cone;
use crate::parametric::vector::{dot, gap};
use crate::parametric::{Family, Map};

/// Consecutive maps that share a family.
pub fn by_family<L>(maps: &[Map<L>]) -> impl Iterator<Item = &[Map<L>]> {
    maps.chunk_by(|a, b| Arc::ptr_eq(&a.family, &b.family))
}

/// Those of `maps` that take the arc `from` to the arc `to`, in families of their own.
pub fn restrict<L: Copy>(maps: &[Map<L>], from: &Cone, to: &Cone) -> Vec<Map<L>> {
    let [from, [start, end]] = [from, to].map(|cone| cone.clone().map(|end| end.map(Polynomial::from)));
    let mut kept = Vec::new();
    for members in by_family(maps) {
        let family = &members[0].family;
        let images = from.each_ref().map(|end| family.moebius.each_ref().map(|row| dot(row, end)));
        for ends in [[&start, &end], [&end, &start]] {
            let misses = [0, 1].map(|i| gap(&images[i], ends[i]));
            let matching = Polynomial::gcd_of(&[&family.polynomial, &misses[0], &misses[1]]);
            // Matching ends is not enough: with one vector reversed, the image is the rest of the line.
            let agreement = dot(&images[0], ends[0]) * dot(&images[1], ends[1]);
            for factor in matching.over(misses[0].field()).factors() {
                let narrowed = Arc::new(family.modulo(&factor));
                let holders = members.iter().filter(|member| member.root.is_root_of_factor(&factor));
                for (member, root) in holders.zip(factor.real_roots()) {
                    if root.sign_of(&agreement).is_gt() {
                        kept.push(Map { kind: member.kind, root, family: narrowed.clone() });
                    }
                }
            }
        }
    }
    kept
}

impl Family {
    /// The maps at the roots of a factor of its polynomial.
    fn modulo(&self, factor: &Polynomial) -> Self {
        let reduce = |entry: &Polynomial| entry.div_rem(factor).1;
        Self {
            polynomial: factor.clone(),
            moebius: self.moebius.each_ref().map(|row| row.each_ref().map(reduce)),
            matrix: self.matrix.iter().map(|row| row.iter().map(reduce).collect()).collect(),
            translation: self.translation.iter().map(reduce).collect(),
            denominator: reduce(&self.denominator),
        }
    }
}
