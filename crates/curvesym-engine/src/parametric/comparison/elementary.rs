//! Comparing two lines or two circles, or parts of them.

use curvesym_algebra::{Number, RationalMap};

use super::{Finding, Problems};
use crate::Error;
use crate::parametric::affine::{self, Affine};
use crate::parametric::elementary::{self, inside, position};
use crate::parametric::projective::{Cone, point, value};
use crate::parametric::vector::{difference, dot, scaled};
use crate::parametric::{Shape, members};

impl Problems {
    /// One map matches their frames, and symmetries give the rest.
    pub(super) fn elementary(&mut self) -> Result<Finding, Error> {
        let [y, z] = self.curves();
        let is_line = y.degree() == 1;
        // For a part of a line: a segment, a ray or two rays.
        let sort = |map: &RationalMap, ends: &Cone| {
            let [start, end] = ends.each_ref().map(|end| value(map.denominator(), 1, end));
            (start * end).sign()
        };
        let sorts = self.parts().filter(|_| is_line).map(|[from, to]| [sort(&y, &from), sort(&z, &to)]);
        if sorts.is_some_and(|[first, second]| first != second) {
            return Ok(Finding::Unlike);
        }
        let has_size = !is_line || sorts.is_some_and(|[sort, _]| sort.is_ne());

        // Each square root may change the field, so all are adjoined before any is used.
        let stretches = |pair: &Self| {
            let [from, to] = pair.frames();
            let stretch = |(a, b): (&Vec<Number>, &Vec<Number>)| Some(dot(b, b) * dot(a, a).inverse()?);
            from.1.iter().zip(&to.1).filter_map(stretch).collect::<Vec<_>>()
        };
        for index in 0..y.degree() {
            self.square_root(&stretches(self)[index])?;
        }
        let stretches =
            stretches(self).iter().map(|square| self.square_root(square)).collect::<Result<Vec<_>, _>>()?;
        let ([y, z], [from, to]) = (self.curves(), self.frames());
        let (dimension, origin) = (y.dimension(), vec![Number::from(0); y.dimension()]);
        let mut map = Affine::scaling(dimension, &1.into());
        for ((a, b), stretch) in from.1.iter().zip(&to.1).zip(&stretches) {
            map = map.then(&Affine::mirror(&origin, &difference(&scaled(&map.turn(a), stretch), b)));
        }
        let ratio = if has_size { stretches[0].clone() } else { 1.into() };
        let map = map.then(&Affine::scaling(dimension, &ratio)).taking(&from.0, &to.0);

        let mut symmetries = None;
        if let (Some([from, to]), Some(shape), true) = (self.parts(), elementary::shape(&z), has_size) {
            if position(&y, &from[1]).map(|end| map.apply(&end)) != position(&z, &to[1]) {
                return Ok(Finding::Unlike);
            }
            symmetries = elementary::symmetries(&z, &shape, &to);
        }
        let is_infinite = symmetries.is_none();
        let maps =
            symmetries.map_or(vec![map.clone()], |all| all.iter().map(|(next, _)| map.then(next)).collect());
        let labelled: Vec<_> = maps
            .into_iter()
            .map(|map| (map.clone(), members::orientation(map.keeps_orientation())))
            .collect();
        let (base_point, maps) = affine::listed(&labelled, &y, &z);
        Ok(Finding::Maps { base_point, maps, is_infinite })
    }

    /// For each line or circle a point and orthogonal vectors that a similarity must match, up to length.
    fn frames(&self) -> [(Vec<Number>, Vec<Vec<Number>>); 2] {
        let curves = self.curves();
        [0, 1].map(|i| {
            let (y, arc) = (&curves[i], self.0[i].part().unwrap_or([point(0, 1), point(1, 0)]));
            let mut points = arc.iter().filter_map(|end| position(y, end)).chain([inside(y, &arc)]);
            let start = points.next().unwrap_or_default();
            match elementary::shape(y) {
                Some(Shape::Circle { centre, .. }) => {
                    (centre.clone(), vec![difference(&start, &centre), elementary::tangent(y, &arc)])
                }
                _ => (start.clone(), vec![difference(&points.next().unwrap_or_default(), &start)]),
            }
        })
    }
}
