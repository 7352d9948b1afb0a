//! From families to their members, one for each real root.

use std::sync::Arc;

use curvesym_algebra::RealRoot;

use crate::parametric::angles::Angles;
use crate::parametric::search::Found;
use crate::parametric::vector::determinant;
use crate::parametric::{Map, Orientation};

/// `None` if a root is not real. Every complex symmetry is real, so the base point was special.
pub fn symmetries(found: &Found) -> Option<Vec<Map>> {
    let count = found.families.iter().map(|(family, _)| family.polynomial.degree()).sum();
    let angles = found.fixed_points.as_ref().map(|quadratic| Angles::new(quadratic, count));
    let mut maps = Vec::new();
    for (family, kind) in &found.families {
        let polynomial = &family.polynomial;
        let roots =
            angles.as_ref().filter(|_| polynomial.degree() > 2).and_then(|angles| angles.roots(polynomial));
        let roots = roots.unwrap_or_else(|| polynomial.real_roots());
        let (kind, family) = (kind.filter(|_| roots.len() == polynomial.degree())?, Arc::new(family.clone()));
        maps.extend(roots.into_iter().map(|root| Map { kind, root, family: family.clone() }));
    }
    Some(maps)
}

pub fn similarities(found: &Found) -> Vec<Map<Orientation>> {
    let mut maps = Vec::new();
    for (family, _) in &found.families {
        let sign = determinant(&family.matrix) * family.denominator.pow(family.matrix.len() as u64 % 2);
        let family = Arc::new(family.clone());
        let member = |root: RealRoot| Map {
            kind: orientation(root.sign_of(&sign).is_gt()),
            root,
            family: family.clone(),
        };
        maps.extend(family.polynomial.real_roots().into_iter().map(member));
    }
    maps
}

pub fn orientation(is_kept: bool) -> Orientation {
    if is_kept { Orientation::Direct } else { Orientation::Opposite }
}
