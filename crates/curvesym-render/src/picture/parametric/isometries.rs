//! The symmetries of a rational curve, in the picture's coordinates.

use std::collections::HashMap;
use std::sync::Arc;

use curvesym_algebra::{Number, Polynomial};
use curvesym_engine::parametric::{Family, Map, approximate};
use curvesym_model::Isometry;

use crate::picture::chart::Chart;

pub fn isometries(maps: &[Map], chart: &Chart) -> Vec<Isometry<f64>> {
    let mut families = HashMap::new();
    let moved = maps.iter().map(|map| {
        let family = families.entry(Arc::as_ptr(&map.family)).or_insert_with(|| in_chart(&map.family, chart));
        Map { family: family.clone(), ..map.clone() }
    });
    approximate(&moved.collect::<Vec<_>>())
}

/// The move to the chart is exact, since far from the origin it cancels most digits of a translation.
fn in_chart(family: &Family, chart: &Chart) -> Arc<Family> {
    let (origin, scale) = (chart.origin(), Number::from(chart.unit()).inverse().expect("a unit is positive"));
    let moved = |((row, translation), own): ((&Vec<Polynomial>, &Polynomial), &Number)| {
        let image = row.iter().zip(&origin).fold(translation.clone(), |sum, (entry, c)| sum + entry.scale(c));
        (image - family.denominator.scale(own)).scale(&scale)
    };
    let translation = family.matrix.iter().zip(&family.translation).zip(&origin).map(moved).collect();
    Arc::new(Family { translation, ..family.clone() })
}
