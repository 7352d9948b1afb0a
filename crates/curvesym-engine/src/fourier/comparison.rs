//! The similarities from one curve to another, where at least one is a Fourier curve.

use curvesym_algebra::readable::{Function, Readable};
use curvesym_algebra::{Cyclotomic, Embedding};
use curvesym_model::{Figure, Fourier, Similarity};
use curvesym_verify::Accepted;
use curvesym_verify::format::Relation;
use curvesym_verify::fourier::{self as claim, ByProducts, Map};
use curvesym_verify::v2::{self, Entry, File};

use super::centred::Centred;
use super::maps::{Maps, Step};
use super::unit::Phase;
use super::vector::{dot, quotient};
use super::{Analysis, RATIONAL_LIMITS, attempts, prove, write};
use crate::analysis::Symmetries;
use crate::parametric::write::{field, point};
use crate::verdict::accept;
use crate::{Error, Form, Similarities, parametric};

/// The verified relation of two curves.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// Those of the curves.
    pub names: [String; 2],
    /// Likewise.
    pub degrees: [usize; 2],
    /// `None` if the curves are different.
    found: Option<Box<Found>>,
}

#[derive(Clone, Debug)]
struct Found {
    /// Over one field.
    curves: [Centred; 2],
    dimension: usize,
    /// Those that keep the direction of travel, and those that reverse it, as far as there are any.
    maps: Vec<Maps>,
}

/// Each figure is a Fourier curve or a rational one. Where this method does not serve, both are made rational.
pub(crate) fn compare(pair: [(&str, &Figure); 2]) -> Result<(Accepted<File>, Similarities), Error> {
    let [first, second] = [crate::analyze(pair[0].0, pair[0].1)?, crate::analyze(pair[1].0, pair[1].1)?];
    let (names, degrees) =
        (pair.map(|(name, _)| name.to_string()), [&first, &second].map(|found| found.degree().unwrap_or(0)));
    let fast = [&first, &second]
        .map(|found| if let Form::Fourier(fast) = found.form() { Some(&**fast) } else { None });
    let is_any_fast = fast.iter().any(Option::is_some);
    if is_any_fast && degrees[0] != degrees[1] {
        let entries = [first, second].map(|found| found.certificate().into_inner());
        let file = file(entries, Relation::Different, 0, claim::Comparison::Degrees {});
        let file = accept(file).map_err(|rejection| Error::Unproved(Some(rejection)))?;
        return Ok((file, Similarities::Fourier(Comparison { names, degrees, found: None })));
    }
    // A rational curve may be a Fourier curve too.
    let as_fast = |side: usize| match pair[side] {
        (name, Figure::Parametric(curve)) if is_any_fast => prove(name, &Fourier::of(curve)?).ok(),
        _ => fast[side].cloned(),
    };
    let reason = match as_fast(0).zip(as_fast(1)).map(|(first, second)| by_products([&first, &second])) {
        Some(Ok((file, found))) => {
            return Ok((file, Similarities::Fourier(Comparison { names, degrees, found })));
        }
        Some(Err(reason)) => reason,
        None => "these are not both whole curves of sines and cosines, traced once",
    };
    let rational = |(_, figure): (&str, &Figure)| match figure {
        Figure::Fourier(curve) => curve.parametric(),
        Figure::Parametric(curve) => Some(curve.clone()),
        _ => None,
    };
    let message = || format!("{reason}, and one is past the limits of a rational curve: {RATIONAL_LIMITS}");
    let (first, second) = rational(pair[0]).zip(rational(pair[1])).ok_or_else(|| Error::Limit(message()))?;
    let found = parametric::compare((pair[0].0, &first), (pair[1].0, &second))?;
    Ok((found.file.to_file(), Similarities::Parametric(found)))
}

fn file(entries: [Entry; 2], relation: Relation, count: usize, claim: claim::Comparison) -> File {
    let [first, second] = entries.each_ref().map(|entry| entry.name().to_string());
    let pair = v2::Comparison { first, second, relation, count: Some(count), claim: claim.into() };
    File::new(entries.into(), vec![pair.into()], 2)
}

fn by_products(pair: [&Analysis; 2]) -> Result<(Accepted<File>, Option<Box<Found>>), &'static str> {
    let fields = pair.map(|found| found.curve.field());
    let (joined, into_first, into_second) =
        Embedding::join(&fields[0], &fields[1]).map_err(|_| "no small field holds both curves")?;
    let embeddings = [into_first, into_second];
    let over_both = |side: usize| match fields[side].degree() == 1 || fields[side] == joined {
        true => pair[side].centred.clone(),
        false => Centred::new(&pair[side].curve.embedded(&embeddings[side])).expect("it is the same curve"),
    };
    let [from, to] = [0, 1].map(over_both);
    if from.shifts == 0 || to.shifts == 0 {
        return Err("a circle is compared as a rational curve");
    }
    let are_alike = (from.shifts, from.is_flat()) == (to.shifts, to.is_flat());
    let matching = |sign| Maps::new(&from, &to, sign, from.matching(&to, sign).ok()??).ok();
    let maps: Vec<_> = [1, -1].into_iter().filter(|_| are_alike).filter_map(matching).collect();
    let relation = match maps.is_empty() {
        true => Relation::Different,
        _ if (&to.size * from.weight.pow(3) - &from.size * to.weight.pow(3)).is_zero() => Relation::Congruent,
        _ => Relation::Similar,
    };
    let count =
        pair.iter().filter_map(|found| found.group.order()).filter(|_| !maps.is_empty()).max().unwrap_or(0);
    let with_field = fields.iter().zip(&embeddings).filter(|(field, _)| field.degree() > 1);
    let images: Vec<_> =
        with_field.map(|(own, into)| point(&[into.number(&own.generator()), 1.into()])).collect();
    let lambda = maps.first().map(|maps| &maps.lambda);
    let file = attempts(write::primes(&pair.map(|found| &found.curve), lambda), |prime| {
        let map = maps.first().map(|maps| Map { reverses: maps.reverses, angle: write::angle(&maps.lambda) });
        let proof = ByProducts { field: field(&joined), images: images.clone(), prime, map };
        let entries = pair.map(|found| found.certificate().into_inner());
        accept(file(entries, relation, count, claim::Comparison::Products(proof.into())))
    })?;
    let dimension = pair[0].curve.dimension().max(pair[1].curve.dimension());
    Ok((file, (count > 0).then(|| Found { curves: [from, to], dimension, maps }.into())))
}

impl Comparison {
    /// The ratio of the similarities, if there are any.
    pub fn ratio(&self) -> Option<Readable> {
        let [from, to] = &self.found.as_ref()?.curves;
        Some(quotient(&(&to.size * from.weight.pow(3)), &(&from.size * to.weight.pow(3))).sqrt())
    }

    /// Every similarity, with what it does to the parameter. A plane curve beside a space curve lies in z = 0.
    pub fn similarities(&self) -> Vec<(Similarity, Step)> {
        let Some((found, ratio)) = self.found.as_ref().zip(self.ratio()) else { return Vec::new() };
        let across = found.across(&ratio);
        let mut all = Vec::new();
        for maps in &found.maps {
            let rows = found.rows(maps);
            for (m, step) in (0..).zip(maps.steps()) {
                let phase = maps.phase(m);
                let within = rows.each_ref().map(|row| row.each_ref().map(|entry| entry.at(&phase)));
                all.extend(
                    across.iter().map(|across| (found.similarity(&within, across, &ratio), step.clone())),
                );
            }
        }
        all
    }
}

/// The number Σ e^(−ira) · c / `below`, over the (r, c) of `terms`, as a function of a. It is real.
struct Wave {
    terms: Vec<(i64, Cyclotomic)>,
    below: Cyclotomic,
}

impl Wave {
    fn at(&self, phase: &Phase) -> Readable {
        let term = |(r, c): &(i64, Cyclotomic)| {
            let [cos, sin] =
                [Function::Cos, Function::Sin].map(|function| phase.times(*r, 1).apply(function));
            [quotient(c, &self.below) * cos, quotient(&c.im(), &self.below) * sin]
        };
        match phase {
            Phase::OfPi(a) => {
                let turned = |(r, c): &(i64, Cyclotomic)| {
                    c * Cyclotomic::root(a * curvesym_algebra::Rational::from(-r))
                };
                quotient(&self.terms.iter().map(turned).sum(), &self.below)
            }
            Phase::Other(_) => self.terms.iter().flat_map(term).sum(),
        }
    }
}

/// The rows of a matrix, each with its entry of the translation.
type Rows<T> = [[T; 4]; 3];

impl Found {
    /// What the maps do within the span of the first curve.
    fn rows(&self, maps: &Maps) -> Rows<Wave> {
        let [from, to] = &self.curves;
        let row = |i: usize| {
            let rows = || maps.parts.iter().map(move |(r, part)| (*r, &part[i]));
            let entry = |j: usize| Wave {
                terms: rows().map(|(r, row)| (r, row[j].clone())).collect(),
                below: maps.below.clone(),
            };
            let moved = rows().map(|(r, row)| (r, -&(dot(row, &from.centre) * &to.weight)));
            let terms = moved.chain([(0, &to.centre[i] * &maps.below * &from.weight)]).collect();
            [entry(0), entry(1), entry(2), Wave { terms, below: &maps.below * &from.weight * &to.weight }]
        };
        [0, 1, 2].map(row)
    }

    /// What they may do across that span: two things for a flat curve in space, else nothing.
    fn across(&self, ratio: &Readable) -> Vec<Option<Rows<Readable>>> {
        let [from, to] = &self.curves;
        if self.dimension == 2 || !from.is_flat() {
            return vec![None];
        }
        let (own, other) = (from.normal(), to.normal());
        let scale = ratio / Readable::real_part(&(dot(&own, &own) * dot(&other, &other))).sqrt();
        let height = -&quotient(&dot(&own, &from.centre), &from.weight);
        let [x, y, z] = own.each_ref().map(Readable::real_part);
        let side = |scale: &Readable| {
            Some(
                other
                    .each_ref()
                    .map(|entry| [&x, &y, &z, &height].map(|own| Readable::real_part(entry) * own * scale)),
            )
        };
        vec![side(&scale), side(&-&scale)]
    }

    fn similarity(
        &self,
        within: &Rows<Readable>,
        across: &Option<Rows<Readable>>,
        ratio: &Readable,
    ) -> Similarity {
        let entry = |i: usize, j: usize| {
            across.iter().chain([within]).map(|rows| rows[i][j].clone()).sum::<Readable>()
        };
        let size = 0..self.dimension;
        let matrix: Vec<Vec<_>> = size.clone().map(|i| size.clone().map(|j| entry(i, j)).collect()).collect();
        // The determinant of an orthogonal matrix is ±1, so doubles show its sign.
        let unit = |i: usize, j: usize| {
            let entry = matrix.get(i % 3).and_then(|row| row.get(j % 3));
            entry.map_or(f64::from(i % 3 == j % 3), |entry| (entry.rounded() / ratio).to_f64())
        };
        let determinant: f64 = (0..3)
            .map(|j| unit(0, j) * (unit(1, j + 1) * unit(2, j + 2) - unit(1, j + 2) * unit(2, j + 1)))
            .sum();
        Similarity { is_direct: determinant > 0.0, matrix, translation: size.map(|i| entry(i, 3)).collect() }
    }
}
