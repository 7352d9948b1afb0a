//! The keys that a rational curve has in JSON.

use curvesym_algebra::readable::Readable;
use curvesym_algebra::{Number, RationalMap};
use curvesym_engine::parametric::{Readers, Shape, is_pythagorean_hodograph};

use super::formulas::{formulas, in_ratio};
use super::listing::Listing;
use super::prose::leading_one;
use super::words::part_words;
use super::{Curve, closed};
use crate::describe::json::{generator, numbers, symmetries};
use crate::json::{self, Double, Exact, Plain};

impl Curve<'_> {
    pub(super) fn add_keys(&self, curve: &mut json::Curve) {
        let analysis = self.analysis;
        curve.pythagorean_hodograph = Some(is_pythagorean_hodograph(&analysis.proper));
        curve.parameter = Some(self.parameters.own.clone());
        curve.substitution = self.parameters.substitution();
        curve.generator = generator(&analysis.proper.field());
        curve.proper = analysis.substitution.as_ref().map(|substitution| self.proper(substitution));
        curve.families = refer_to_families(&mut curve.symmetries, &self.whole);
        improve_plain(&mut curve.symmetries, &self.whole);
        match &analysis.shape {
            Shape::Line { point, direction } => {
                curve.line = Some(json::StraightLine::new(&readable(point), &leading_one(direction)));
            }
            Shape::Circle { centre, radius_squared, normal } => {
                let (radius, normal) =
                    (Readable::square_root(radius_squared), normal.as_deref().map(leading_one));
                curve.circle = Some(json::Circle::new(&readable(centre), &radius, normal.as_deref()));
            }
            Shape::Finite(_) => {}
        }
        curve.traced =
            analysis.part.as_ref().zip(part_words(analysis)).zip(self.ends()).map(|((part, words), ends)| {
                let (mut symmetries, mut families) = (symmetries(&self.part.rows), Vec::new());
                if part.enclosure.is_none() {
                    families = refer_to_families(&mut symmetries, &self.part);
                    improve_plain(&mut symmetries, &self.part);
                }
                let ends = ends.each_ref().map(Option::as_ref);
                json::Part {
                    group: part.group.into(),
                    order: part.group.order(),
                    words,
                    arc: ends.map(|end| end.map_or(Exact(Some("∞".into())), Exact::from)),
                    plain: json::PlainArc { arc: ends.map(|end| Plain(end.and_then(Readable::plain))) },
                    symmetries,
                    families,
                }
            });
    }

    fn proper(&self, substitution: &RationalMap) -> json::Proper {
        let mut numerators = in_ratio(self.analysis.proper.polynomials(), &self.parameters.proper);
        json::Proper {
            parameter: self.parameters.proper.clone(),
            substitution: in_ratio(substitution.polynomials(), &self.parameters.rational),
            denominator: numerators.pop().unwrap_or_default(),
            numerators,
        }
    }
}

/// Gives formulas in b to the symmetries that have a number with no exact form of its own.
fn refer_to_families(symmetries: &mut [json::Symmetry], listing: &Listing) -> Vec<json::Family> {
    let mut needed = NeededFamilies::default();
    for (index, symmetry) in symmetries.iter_mut().enumerate() {
        let entries = symmetry.matrix.iter().flatten().chain(&symmetry.translation);
        if entries.chain(symmetry.moebius.iter().flatten().flatten()).any(|entry| entry.0.is_none()) {
            symmetry.formulas = Some(needed.refer(listing.family(index), &listing.root(index)));
        }
    }
    needed.formulas(&listing.readers)
}

/// The families whose formulas are needed, in order of first need.
#[derive(Default)]
pub(super) struct NeededFamilies(Vec<usize>);

impl NeededFamilies {
    /// A reference to the formulas of a family at one root.
    pub fn refer(&mut self, family: usize, root: &Readable) -> json::Formulas {
        let position = self.0.iter().position(|known| *known == family).unwrap_or(self.0.len());
        self.0.extend((position == self.0.len()).then_some(family));
        json::Formulas { family: position, root: Double(root.to_f64()) }
    }

    pub fn formulas(&self, readers: &Readers) -> Vec<json::Family> {
        self.0
            .iter()
            .filter_map(|index| readers.iter().nth(*index))
            .map(|(family, _)| formulas(family))
            .collect()
    }
}

/// Gives other programs closed forms where people get a decimal or a root.
fn improve_plain(symmetries: &mut [json::Symmetry], listing: &Listing) {
    for (symmetry, isometry) in symmetries.iter_mut().zip(closed::isometries(listing).unwrap_or_default()) {
        symmetry.plain = json::Numbers { moebius: symmetry.plain.moebius.take(), ..numbers(&isometry) };
    }
}

fn readable(numbers: &[Number]) -> Vec<Readable> {
    numbers.iter().map(Readable::from).collect()
}
