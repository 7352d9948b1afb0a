//! The maps from one rational curve to another.

use curvesym_algebra::readable::{AtRoot, Readable};
use curvesym_algebra::{Field, Polynomial};
use curvesym_engine::parametric::{Comparison, Family, Map, Orientation, Readers, Relation, Segment};
use curvesym_model::Similarity;
use curvesym_verify::format::{Certificate, Proof, Reason, Traced};

use super::json::NeededFamilies;
use super::parameter::moebius;
use crate::describe::comparison::{Listed, Listing, sort};
use crate::describe::json::generator;

/// If `is_thorough`, the maps are in the same order, but fewer of their numbers are decimals.
pub fn similarities(comparison: &Comparison, is_thorough: bool) -> Listing {
    let readers = Readers::new(&comparison.maps, &Field::rationals());
    let at = |map| if is_thorough { readers.at(map).1.thorough() } else { readers.at(map).1 };
    let ratio = comparison.maps.iter().min_by_key(|map| map.family.polynomial.degree()).map(|map| {
        let Family { matrix, denominator, .. } = &*map.family;
        let square = matrix[0].iter().fold(Polynomial::zero(), |sum, entry| sum + entry * entry);
        match comparison.relation {
            Relation::Congruent => Readable::from(1),
            _ => at(map).square_root(&square, &denominator.pow(2)),
        }
    });
    let mut maps: Vec<_> = comparison.maps.iter().map(|map| (read(map, &readers.at(map).1), map)).collect();
    sort(&mut maps, |(listed, _)| &listed.similarity);
    let mut needed = NeededFamilies::default();
    for (listed, map) in &mut maps {
        if is_thorough {
            listed.similarity = similarity(map, &at(map));
        }
        let entries = listed.similarity.matrix.iter().flatten().chain(&listed.similarity.translation);
        if !entries.chain(listed.moebius.iter().flatten()).chain(&ratio).all(Readable::is_exact) {
            let (family, at) = readers.at(map);
            listed.formulas =
                Some(needed.refer(family, &at.approximate(&Polynomial::variable(), &Polynomial::one())));
        }
    }
    let [a, b] = [0, 1].map(|index| &comparison.file.certificates[index]);
    Listing {
        names: [a, b].map(|certificate| certificate.name.clone()),
        count: (!comparison.is_infinite).then_some(maps.len()),
        maps: maps.into_iter().map(|(listed, _)| listed).collect(),
        ratio,
        difference: difference([a, b], &comparison.file.comparisons[0].proof),
        compares_parts: is_part(a) && is_part(b),
        generator: generator(&readers.field()),
        families: needed.formulas(&readers),
    }
}

fn read(map: &Map<Orientation>, at: &AtRoot) -> Listed {
    Listed {
        similarity: similarity(map, at),
        moebius: Some(moebius(&map.family.moebius, at)),
        formulas: None,
    }
}

fn similarity(Map { kind, family, .. }: &Map<Orientation>, at: &AtRoot) -> Similarity {
    let read = |row: &Vec<Polynomial>| row.iter().map(|p| at.read(p, &family.denominator)).collect();
    let (matrix, translation) = (family.matrix.iter().map(read).collect(), read(&family.translation));
    Similarity { is_direct: *kind == Orientation::Direct, matrix, translation }
}

/// The reason that the certificate gives, or the plainest that the two curves show.
fn difference([a, b]: [&Certificate; 2], reason: &Reason) -> String {
    let is_finite = |certificate: &Certificate| matches!(certificate.proof, Proof::Finite(_));
    match reason {
        _ if a.degree != b.degree => format!("their degrees are {} and {}", a.degree, b.degree),
        _ if is_finite(a) != is_finite(b) => "only one is a circle".into(),
        _ if is_part(a) != is_part(b) => "only one traces the whole of its curve".into(),
        Reason::Arcs(_) => "the whole curves are similar, but the traced parts are not".into(),
        Reason::Invariants(_) => "their curvature invariants do not match".into(),
        _ if is_finite(a) => "only one has a polynomial parametrization".into(),
        _ if a.degree == 1 => "they are different kinds of part of a line".into(),
        _ => "the arcs span different angles".into(),
    }
}

fn is_part(certificate: &Certificate) -> bool {
    matches!(certificate.traced, Some(Traced::Part(_)))
}

/// The four similarities from one plane segment to another.
pub fn between_segments([from, to]: &[Segment; 2], names: [&str; 2]) -> Listing {
    let (ratio, maps) = from.similarities(to);
    let mut maps: Vec<_> =
        maps.into_iter().map(|similarity| Listed { similarity, moebius: None, formulas: None }).collect();
    sort(&mut maps, |listed| &listed.similarity);
    let (names, count) = (names.map(String::from), Some(maps.len()));
    Listing { names, count, maps, ratio: Some(ratio), compares_parts: true, ..Listing::default() }
}
