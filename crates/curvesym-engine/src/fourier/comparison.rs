//! The similarities from one curve to another, where at least one is a Fourier curve.

use std::f64::consts::{PI, TAU};

use curvesym_algebra::readable::{Function, Readable};
use curvesym_algebra::{Cyclotomic, Embedding, Rational};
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
use crate::analysis::{Symmetries, analyze_form};
use crate::comparison::compare_rational;
use crate::drawing::Tolerance;
use crate::parametric::write::{field, point};
use crate::verdict::accept;
use crate::{Error, Form, Similarities};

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
    count: usize,
    /// Those that keep the direction of travel, and those that reverse it, as far as there are any.
    maps: Vec<Maps>,
}

/// Each figure is a Fourier curve or a rational one. Where this method does not serve, both are made rational.
pub(crate) fn compare(pair: [(&str, &Figure); 2]) -> Result<(Accepted<File>, Similarities), Error> {
    let solve = |(name, figure)| analyze_form(name, figure, &Tolerance::default());
    let [first, second] = [solve(pair[0])?, solve(pair[1])?];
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
    compare_rational((pair[0].0, &first), (pair[1].0, &second))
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
    Ok((file, (count > 0).then(|| Found { curves: [from, to], dimension, count, maps }.into())))
}

impl Comparison {
    /// The ratio of the similarities, if there are any.
    pub fn ratio(&self) -> Option<Readable> {
        let [from, to] = &self.found.as_ref()?.curves;
        Some(quotient(&(&to.size * from.weight.pow(3)), &(&from.size * to.weight.pow(3))).sqrt())
    }

    /// The number of similarities.
    pub fn count(&self) -> usize {
        self.found.as_ref().map_or(0, |found| found.count)
    }

    /// At most so many similarities of each orientation, with what they do to the parameter. Those nearest to a
    /// mere scaling are chosen. A plane curve beside a space curve lies in z = 0.
    pub fn similarities(&self, each: usize) -> Vec<(Similarity, Step)> {
        let Some((found, ratio)) = self.found.as_ref().zip(self.ratio()) else { return Vec::new() };
        let across = found.across(&ratio);
        let rows: Vec<_> = found.maps.iter().map(|maps| found.rows(maps)).collect();
        let mut ranked = found.ranked(&rows, &across, &ratio);
        ranked.sort_by(|a, b| a.is_direct.cmp(&b.is_direct).then(b.trace.total_cmp(&a.trace)));
        let chosen =
            || ranked.chunk_by(|a, b| a.is_direct == b.is_direct).flat_map(|like| like.iter().take(each));
        let mut all = Vec::new();
        for (sort, (maps, rows)) in found.maps.iter().zip(&rows).enumerate() {
            let own = || chosen().filter(|choice| choice.sort == sort);
            for (choice, step) in own().zip(maps.steps(&Vec::from_iter(own().map(|choice| choice.number)))) {
                let phase = maps.phase(choice.number);
                let entry = |i: usize, j: usize| {
                    across[choice.side]
                        .iter()
                        .map(|rows| rows[i][j].clone())
                        .chain([rows[i][j].at(&phase)])
                        .sum()
                };
                let size = 0..found.dimension;
                let matrix = size.clone().map(|i| size.clone().map(|j| entry(i, j)).collect()).collect();
                let translation = size.map(|i| entry(i, 3)).collect();
                all.push((Similarity { is_direct: choice.is_direct, matrix, translation }, step));
            }
        }
        all
    }
}

/// One similarity, and what doubles show of its matrix over its ratio.
struct Choice {
    /// Which of the `maps`, which map of those, and which way across a flat curve.
    sort: usize,
    number: i64,
    side: usize,
    is_direct: bool,
    trace: f64,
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
                let turned = |(r, c): &(i64, Cyclotomic)| c * Cyclotomic::root(a * Rational::from(-r));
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

    fn ranked(
        &self,
        rows: &[Rows<Wave>],
        across: &[Option<Rows<Readable>>],
        ratio: &Readable,
    ) -> Vec<Choice> {
        let unit = |entry: &Readable| (entry.rounded() / ratio).to_f64();
        let across: Vec<_> = across
            .iter()
            .map(|rows| square(|i, j| rows.as_ref().map_or(0.0, |rows| unit(&rows[i][j]))))
            .collect();
        let mut choices = Vec::new();
        for (sort, (maps, rows)) in self.maps.iter().zip(rows).enumerate() {
            let waves = square(|i, j| {
                let Wave { terms, below } = &rows[i][j];
                let term = |(r, c): &(i64, Cyclotomic)| {
                    (*r as f64, [c, &c.im()].map(|part| unit(&quotient(part, below))))
                };
                Vec::from_iter(terms.iter().map(term))
            });
            let first = maps.phase(0).to_f64() * PI;
            for (number, side) in (0..maps.count).flat_map(|m| (0..across.len()).map(move |side| (m, side))) {
                let angle = first + TAU * number as f64 / maps.count as f64;
                let term = |(r, [re, im]): &(f64, [f64; 2])| re * (r * angle).cos() + im * (r * angle).sin();
                let q = square(|i, j| match i.max(j) < self.dimension {
                    true => across[side][i][j] + waves[i][j].iter().map(term).sum::<f64>(),
                    false => f64::from(i == j),
                });
                // The determinant of an orthogonal matrix is ±1, so doubles show its sign.
                let cofactor =
                    |j: usize| q[1][(j + 1) % 3] * q[2][(j + 2) % 3] - q[1][(j + 2) % 3] * q[2][(j + 1) % 3];
                let is_direct = (0..3).map(|j| q[0][j] * cofactor(j)).sum::<f64>() > 0.0;
                choices.push(Choice { sort, number, side, is_direct, trace: (0..3).map(|i| q[i][i]).sum() });
            }
        }
        choices
    }
}

fn square<T>(entry: impl Fn(usize, usize) -> T) -> [[T; 3]; 3] {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)))
}
